"""The Processing provider."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..algorithms.baselines import Baselines
from ..algorithms.check import Check
from ..algorithms.core.messages import tr
from ..algorithms.cross_check import CrossCheck
from ..algorithms.datum_change import DatumChange
from ..algorithms.export import Export
from ..algorithms.fit import Fit
from ..algorithms.fit_geoid import FitGeoid
from ..algorithms.fit_local import FitLocal
from ..algorithms.from_parameters import FromParameters
from ..algorithms.import_cxf import ImportCxf
from ..algorithms.import_libretto import ImportLibretto
from ..algorithms.import_table import ImportTable
from ..algorithms.install_grid import InstallGrid
from ..algorithms.transform_files import TransformFiles
from ..algorithms.transform_layer import TransformLayer
from ..algorithms.transform_project import TransformProject
from ..algorithms.transform_raster import TransformRaster
from ..algorithms.transform_table import TransformTable
from ..algorithms.trig_height import TrigHeight
from ..algorithms.use_in_project import UseInProject

ALGORITHMS = (
    TransformLayer, TransformRaster, TransformFiles, TransformProject, TransformTable,
    UseInProject, Export, Fit, FitGeoid, Check, FromParameters, CrossCheck, Baselines, TrigHeight,
    DatumChange, ImportTable, InstallGrid, FitLocal, ImportCxf, ImportLibretto,
)  # fmt: skip


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "roma40"

    def name(self) -> str:
        return "Roma40"

    def longName(self) -> str:
        return tr("Roma40: transformations between Italy's datums")

    def svgIconPath(self) -> str:
        return str(Path(__file__).parent / "icons" / "roma40.svg")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff"]

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[tuple[str, str]]:
        """What QGIS 4 asks instead."""
        return [("GTiff", extension) for extension in self.supportedOutputRasterLayerExtensions()]

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
