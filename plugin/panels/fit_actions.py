"""The buttons under the panel's fit: save, report, apply, and use in the project."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingUtils,
    QgsProject,
)
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QMenu, QToolButton

from ...algorithms.adapters.processing.defaults import offer_next
from ...algorithms.adapters.proj.crs import to_core, wkt_of
from ...algorithms.core.coordinates.crs_text import states_nothing
from ...algorithms.core.coordinates.planes import plane_wkt
from ...algorithms.core.errors import Roma40Error
from ...algorithms.core.files import write_text
from ...algorithms.core.fitting.fit import FitResult
from ...algorithms.core.fitting.points.worksheet import Worksheet
from ...algorithms.core.formats.transformation_file import write_transformation
from ...algorithms.core.messages import tr
from ...algorithms.reports.fit_report import fit_report
from ...algorithms.reports.signing import Signature
from ..running import (
    algorithm_for,
    keep_transformation,
    run_algorithm,
    run_and_load,
    telling_errors,
)
from .widgets import button


class FitActions:
    def __init__(self, iface: Any) -> None:
        self._iface, self._sheet, self._path = iface, Worksheet(), ""
        self._result: FitResult | None = None
        guarded = partial(telling_errors, iface)
        self.save = button(tr("Save transformation…"), "mActionFileSave.svg", guarded(self._save))
        self.report = button(tr("Open report"), "mIconHtml.svg", guarded(self._report))
        self.apply = button(tr("Apply to layer"), "mActionStart.svg")
        self.use = button(tr("Use in the project"), "mActionSetProjection.svg", guarded(self._use))
        self.buttons = [self.save, self.report, self.apply, self.use]
        self.layers = QMenu(self.apply)
        self.layers.aboutToShow.connect(self._list_layers)
        self.apply.setMenu(self.layers)
        self.apply.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)

    def offer(self, result: FitResult | None, sheet: Worksheet) -> None:
        self._result, self._sheet, self._path = result, sheet, ""
        for one in self.buttons:
            one.setEnabled(result is not None)
        # QGIS cannot draw a plane that has no datum over a map that has one.
        self.use.setEnabled(
            result is not None and bool(sheet.source) and sheet.source != sheet.target
        )

    def _file(self) -> str:
        if self._result and not self._path:
            self._path = QgsProcessingUtils.generateTempFilename("transformation.json")
            write_transformation(self._path, self._result.transformation)
        offer_next(self._path)
        return self._path

    def _save(self) -> None:
        self._path = keep_transformation(self._iface, self._file()) or self._path

    def _report(self) -> None:
        if self._result:
            path = QgsProcessingUtils.generateTempFilename("report.html")
            write_text(path, fit_report(self._result, Signature()))
            QDesktopServices.openUrl(QUrl.fromLocalFile(path))

    def _use(self) -> None:
        crss = {"SOURCE_CRS": self._sheet.source, "TARGET_CRS": self._sheet.target}
        run_algorithm(self._iface, "useinproject", {"TRANSFORMATION": self._file(), **crss})

    def _is_on_source(self, layer: QgsMapLayer) -> bool:
        if not (self._result and layer.isSpatial()) or layer.providerType() == "wms":
            return False
        source = self._result.transformation.info.source
        try:
            return (
                source.local
                if states_nothing(wkt_of(layer.crs()))
                else to_core(layer.crs(), "").datum.serves_for(source)
            )
        except Roma40Error:
            return False

    def _list_layers(self) -> None:
        self.layers.clear()
        layers = list(
            filter(self._is_on_source, QgsProject.instance().layerTreeRoot().layerOrder())
        )
        options = [(layer.name().replace("&", "&&"), [layer]) for layer in layers]
        for text, chosen in options + [(tr("All these layers"), layers)] * (len(layers) > 1):
            self.layers.addAction(text).triggered.connect(
                telling_errors(self._iface, partial(self._apply, chosen))
            )
        if not layers:
            self.layers.addAction(tr("No layer of the project is in the source system")).setEnabled(
                False
            )

    def _apply(self, layers: list[QgsMapLayer]) -> None:
        if self._result is None:
            return
        target = QgsCoordinateReferenceSystem(
            self._sheet.target or plane_wkt(self._result.transformation.info.target)
        )
        for layer in layers:
            given = {"INPUT": layer.id(), "TARGET_CRS": target, "TRANSFORMATION": self._file()}
            run_and_load(self._iface, algorithm_for(layer), given)
