"""Picking points from the map, and marking them on it."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsGeometry,
    QgsPointXY,
    QgsProject,
    QgsSnappingConfig,
    QgsTolerance,
    QgsWkbTypes,
)
from qgis.gui import (
    QgsMapCanvas,
    QgsMapCanvasSnappingUtils,
    QgsMapTool,
    QgsRubberBand,
    QgsSnapIndicator,
)
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QAbstractButton

_SNAP_PX = 12


def as_drawn(
    point: Any, source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem
) -> complex | None:
    """Where this project puts a point of one CRS in another. With no CRS, it stays as it is."""
    with suppress(QgsCsException):
        return complex(
            *QgsCoordinateTransform(source, target, QgsProject.instance()).transform(
                QgsPointXY(*point)
            )
        )
    return None


class Picker(QgsMapTool):
    """Gives a point and its CRS: that of the layer, where it has snapped to a vertex."""

    picked, dropped = pyqtSignal(object, object), pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas, switch: QAbstractButton) -> None:
        super().__init__(canvas)
        self._indicator, self._snapper = (
            QgsSnapIndicator(canvas),
            QgsMapCanvasSnappingUtils(canvas, self),
        )
        self.setCursor(Qt.CursorShape.CrossCursor)
        switch.setCheckable(True)
        switch.clicked.connect(self._switched)
        self.setButton(switch)

    def _switched(self, on: bool) -> None:
        (self.canvas().setMapTool if on else self.canvas().unsetMapTool)(self)

    def _match(self, event: Any) -> Any:
        """By the project's own snapping where that is on, and else to any vertex."""
        if self.canvas().snappingUtils().config().enabled():
            return self.canvas().snappingUtils().snapToMap(event.pos())
        config = QgsSnappingConfig(QgsProject.instance())
        config.setEnabled(True)
        config.setMode(type(config.mode()).AllLayers)
        config.setTolerance(_SNAP_PX)
        config.setUnits(QgsTolerance.UnitType.Pixels)
        self._snapper.setConfig(config)
        return self._snapper.snapToMap(event.pos())

    def canvasMoveEvent(self, event: Any) -> None:
        self._indicator.setMatch(self._match(event))

    def canvasReleaseEvent(self, event: Any) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            self.dropped.emit()
            return
        match, settings = self._match(event), self.canvas().mapSettings()
        if match.isValid() and match.layer():
            self.picked.emit(
                settings.mapToLayerCoordinates(match.layer(), match.point()), match.layer().crs()
            )
        else:
            self.picked.emit(event.mapPoint(), settings.destinationCrs())

    def keyPressEvent(self, event: Any) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.dropped.emit()

    def deactivate(self) -> None:
        self._indicator.setVisible(False)
        self.dropped.emit()
        super().deactivate()

    def release(self) -> None:
        self.canvas().unsetMapTool(self)
        del self._indicator
        self.deleteLater()


class Marks:
    """Dots and arrows over the map. Places are complex numbers, in the map's CRS."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        self._canvas = canvas
        self._bands: list[QgsRubberBand] = []

    def clear(self) -> None:
        while self._bands:
            self._canvas.scene().removeItem(self._bands.pop())

    def _add(self, geometry: QgsGeometry, colour: str) -> None:
        band = QgsRubberBand(self._canvas, geometry.type())
        band.setColor(QColor(colour))
        band.setWidth(2)
        if geometry.type() == QgsWkbTypes.GeometryType.PointGeometry:
            band.setIconSize(9)
        band.setToGeometry(geometry, None)
        self._bands.append(band)

    def dots(self, places: Sequence[complex], colour: str) -> None:
        if places:
            self._add(
                QgsGeometry.fromMultiPointXY([QgsPointXY(p.real, p.imag) for p in places]), colour
            )

    def arrows(self, arrows: Sequence[tuple[complex, complex]], colour: str) -> None:
        """Each is a start and a step."""
        corners = (0, 1, 0.8 + 0.1j, 1, 0.8 - 0.1j)
        lines = [
            [start + step * corner for corner in corners] for start, step in arrows if abs(step) > 0
        ]
        if lines:
            self._add(
                QgsGeometry.fromMultiPolylineXY(
                    [[QgsPointXY(p.real, p.imag) for p in line] for line in lines]
                ),
                colour,
            )
