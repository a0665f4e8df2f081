"""The example project and the example models."""

from __future__ import annotations

import shutil
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingModelAlgorithm,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ..algorithms.core.files import unwritable
from ..algorithms.core.messages import tr

SAMPLE = Path(__file__).parent / "sample"
MODELS = Path(__file__).parent / "models"
# The entries of a model file that users read.
MODEL_TEXTS = ("model_name", "model_group", "description", "component_description", "ALG_DESC")


def open_example(iface: Any) -> str:
    """A new project, on a copy of the sample so that the installed one cannot be edited."""
    if not iface.newProject(True):
        return ""
    folder = Path(QgsProcessingUtils.generateTempFilename("sample"))
    shutil.copytree(SAMPLE, folder)
    project, layers = QgsProject.instance(), []
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:7791"))
    for file, title, colour in (
        ("parcels_roma40.geojson", tr("Parcels (synthetic)"), "#f3dca0"),
        ("corners_rdn2008.geojson", tr("True corners (synthetic)"), "#c62828"),
        ("double_points.csv", tr("Double points (synthetic)"), ""),
    ):
        layer = QgsVectorLayer(str(folder / file), title, "ogr")
        if colour:
            layer.renderer().symbol().setColor(QColor(colour))
        layers.append(project.addMapLayer(layer))
    # QGIS gives an empty project the CRS of its first layer, once it is idle.
    QgsApplication.processEvents()
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:7791"))
    iface.setActiveLayer(layers[0])
    iface.mapCanvas().zoomToFullExtent()
    iface.mapCanvas().zoomByFactor(1.3)
    iface.messageBar().clearWidgets()
    project.setDirty(False)
    return tr("The parcels are 70 m off. Fit the double points, then transform the parcels.")


def _in_own_language(entry: Any, key: str = "") -> Any:
    if isinstance(entry, dict):
        return {name: _in_own_language(value, name) for name, value in entry.items()}
    return tr(entry) if key in MODEL_TEXTS and isinstance(entry, str) and entry else entry


def _name_outputs_as_described(model: QgsProcessingModelAlgorithm) -> None:
    """The designer labels an output with its name, which is also a key, so it is changed apart."""
    for step in model.childAlgorithms().values():
        outputs = step.modelOutputs()
        for output in outputs.values():
            output.setName(output.description())
        step.setModelOutputs({output.name(): output for output in outputs.values()})
        model.setChildAlgorithm(step)
    model.updateDestinationParameters()


def install_models() -> str:
    """Copy them among the user's own models, where they can be edited. None is overwritten."""
    folder = Path(QgsApplication.qgisSettingsDirPath(), "processing", "models")
    for file in sorted(MODELS.glob("*.model3")):
        copy, model = folder / f"roma40_{file.name}", QgsProcessingModelAlgorithm()
        if copy.exists():
            continue
        model.fromFile(str(file))
        model.loadVariant(_in_own_language(model.toVariant()))
        _name_outputs_as_described(model)
        try:
            folder.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise unwritable(folder, error) from error
        if not model.toFile(str(copy)):
            raise unwritable(copy, "?")
    provider = QgsApplication.processingRegistry().providerById("model")
    if provider:
        provider.refreshAlgorithms()
    return tr("The example models are in the Processing toolbox, under Models.")
