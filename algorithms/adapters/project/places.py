"""The places that a project remembers: views, bookmarks, annotations and layout maps."""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable, Sequence

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsRectangle, QgsUnitTypes
from qgis.PyQt.QtXml import QDomElement

from ...core.arrays import Array
from ...core.datasets.wkb import WkbBatch
from ...core.errors import CrsError
from ...core.messages import tr
from ...core.operations.local_shape import local_similarity, moved_in_plan
from ...core.operations.operation import Operation
from ..layers.qgis_values import geometry_of
from .document import attributes, below, crs_in, everything, made, set_crs, set_text

_SIDES = ("xmin", "ymin", "xmax", "ymax")
_LAYOUT_MAP = "65639"
# Below these, a map keeps its north up and its round scale.
_LEAST_TURN_DEG, _LEAST_STRETCH = 0.05, 0.002


class Places:
    def __init__(
        self,
        root: QDomElement,
        target: QgsCoordinateReferenceSystem,
        operation_from: Callable[[QgsCoordinateReferenceSystem], Operation],
    ) -> None:
        self._root, self._target, self._operation_from = root, target, operation_from
        self._old = crs_in(root.firstChildElement("projectCrs"))
        self.remarks: list[str] = []
        self.other_crss: list[QgsCoordinateReferenceSystem] = []  # that something stays in
        self.seen: list[complex] = []  # old coordinates

    def move_all(self) -> None:
        root = self._root
        for element in below(root, "mapcanvas"):
            self._attempt(
                self._canvas, element, made(element, "destinationsrs"), tr("the map view")
            )
        for element in (*below(root, "DefaultViewExtent"), *below(root, "PresetFullExtent")):
            self._attempt(self._view, element, element, tr("the map view"))
        for element in below(root, "Bookmark"):
            self._attempt(self._bookmark, element, element, element.attribute("name"))
        for element in everything(root.firstChildElement("Annotations")):
            if element.attribute("mapPositionFixed") == "1":
                self._attempt(self._annotation, element, element, tr("an annotation"))
        drawn = (e for e in below(root, "maplayer") if e.attribute("type") == "annotation")
        for element in (*below(root, "main-annotation-layer"), *drawn):
            if below(element, "item"):
                self._attempt(self._drawn_items, element, made(element, "srs"), tr("an annotation"))
        for element in below(root, "LayoutItem"):
            if element.attribute("type") == _LAYOUT_MAP:
                name = element.attribute("id") or tr("a layout map")
                self._attempt(self._layout_map, element, element.firstChildElement("crs"), name)
        set_crs(made(root, "projectCrs"), self._target)
        enabled = made(root, "properties", "SpatialRefSys", "ProjectionsEnabled")
        enabled.setAttribute("type", "int")
        set_text(enabled, "1")

    def _attempt(
        self,
        move: Callable[[QDomElement, Operation], None],
        element: QDomElement,
        holder: QDomElement,
        name: str,
    ) -> None:
        """`holder` has the CRS, unless the element follows the project's."""
        crs = crs_in(holder) if crs_in(holder).isValid() else self._old
        try:
            move(element, self._operation_from(crs))
        except (CrsError, ValueError):
            self.remarks.append(
                tr("This could not be moved, and should be checked: {name}.", name=name)
            )
            self.other_crss.append(crs)
        else:
            if not holder.isNull():
                set_crs(holder, self._target)

    def _moved(self, operation: Operation, places: Sequence[complex] | Array) -> Array:
        """Views often reach beyond the area of validity, and need no accuracy there."""
        moved = moved_in_plan(operation, np.array(places, dtype=complex))
        if not np.isfinite(moved).all():
            raise ValueError(places)
        self.seen.extend(places[:100])
        return moved

    def _box(self, operation: Operation, sides: Sequence[object]) -> list[float]:
        west, south, east, north = (float(str(side)) for side in sides)
        lattice = np.add.outer(np.linspace(west, east, 3), 1j * np.linspace(south, north, 3))
        moved = self._moved(operation, lattice.ravel())
        return [float(end(part)) for end in (min, max) for part in (moved.real, moved.imag)]

    def _canvas(self, element: QDomElement, operation: Operation) -> None:
        sides = [made(element, "extent", side) for side in _SIDES]
        for side, value in zip(sides, self._box(operation, [side.text() for side in sides])):
            set_text(side, repr(value))
        set_text(made(element, "units"), QgsUnitTypes.encodeUnit(self._target.mapUnits()))

    def _view(self, element: QDomElement, operation: Operation) -> None:
        _set_sides(element, self._box(operation, list(map(element.attribute, _SIDES))))

    def _bookmark(self, element: QDomElement, operation: Operation) -> None:
        box = QgsRectangle.fromWkt(element.attribute("extent"))
        sides = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
        element.setAttribute("extent", QgsRectangle(*self._box(operation, sides)).asWktPolygon())

    def _point(self, element: QDomElement, operation: Operation, x: str, y: str) -> None:
        place = complex(float(element.attribute(x)), float(element.attribute(y)))
        (moved,) = self._moved(operation, [place]).tolist()
        element.setAttribute(x, repr(moved.real))
        element.setAttribute(y, repr(moved.imag))

    def _annotation(self, element: QDomElement, operation: Operation) -> None:
        self._point(element, operation, "mapPosX", "mapPosY")

    def _drawn_items(self, layer: QDomElement, operation: Operation) -> None:
        for item in below(layer, "item"):
            given = attributes(item)
            for key in {"wkt", "calloutAnchor"} & set(given):
                vertices = WkbBatch([QgsGeometry.fromWkt(given[key]).asWkb().data()])
                moved = self._moved(operation, vertices.plan()[0] + 1j * vertices.plan()[1])
                item.setAttribute(
                    key, geometry_of(vertices.rewritten(moved.real, moved.imag)[0]).asWkt()
                )
            for x, y in (("x", "y"), ("xMin", "yMin"), ("xMax", "yMax")):
                if x in given:
                    self._point(item, operation, x, y)
        drop_extents(layer)

    def _layout_map(self, element: QDomElement, operation: Operation) -> None:
        """It shows the same ground in the same frame, so it turns as the grid north does."""
        extent = element.firstChildElement("Extent")
        west, south, east, north = (float(extent.attribute(side)) for side in _SIDES)
        half, old = complex(east - west, north - south) / 2, complex(west + east, south + north) / 2
        (centre,) = self._moved(operation, [old]).tolist()
        if operation.source.geographic or operation.target.geographic:
            box = self._box(operation, (west, south, east, north))
            stretch, turn = (
                max((box[2] - box[0]) / half.real, (box[3] - box[1]) / half.imag) / 2,
                0.0,
            )
        else:
            stretch, turn = cmath.polar(local_similarity(operation, np.array([old]))[1][0])
        stretch = 1.0 if abs(stretch - 1) < _LEAST_STRETCH else stretch
        low, high = centre - half * stretch, centre + half * stretch
        _set_sides(extent, [low.real, low.imag, high.real, high.imag])
        if abs(math.degrees(turn)) > _LEAST_TURN_DEG:
            angle = float(element.attribute("mapRotation", "0")) + math.degrees(turn)
            element.setAttribute("mapRotation", repr(angle))
        own = crs_in(element.firstChildElement("crs"))
        for grid in below(element, "ComposerMapGrid"):
            self._grid(grid, own if own.isValid() else self._old, stretch)

    def _grid(
        self, grid: QDomElement, of_map: QgsCoordinateReferenceSystem, stretch: float
    ) -> None:
        """One in a CRS of its own, such as a graticule, keeps it."""
        crs = crs_in(grid)
        if crs.isValid() and crs != of_map:
            self.other_crss.append(crs)
            return
        if crs.isValid():
            set_crs(grid, self._target)
        if grid.attribute("gridUnits", "0") == "0" and not 0.5 < stretch < 2:
            for key in ("intervalX", "intervalY", "offsetX", "offsetY"):
                grid.setAttribute(key, f"{float(grid.attribute(key, '0')) * stretch:.1g}")


def drop_extents(layer: QDomElement) -> None:
    """QGIS works them out again."""
    for tag in ("extent", "extent3D", "wgs84extent"):
        layer.removeChild(layer.firstChildElement(tag))


def _set_sides(element: QDomElement, values: Sequence[float]) -> None:
    for side, value in zip(_SIDES, values):
        element.setAttribute(side, repr(float(value)))
