"""A result that looks like its input, says where it came from, and is told to the desktop."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsMapLayer,
    QgsPalLayerSettings,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProperty,
    QgsReadWriteContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtXml import QDomDocument

from ...core.coordinates.everyday import everyday_name
from ...core.messages import tr
from ...core.resources import version
from ..processing import events
from ..processing.algorithm import Algorithm
from ..processing.job import Job

if TYPE_CHECKING:
    from ...core.operations.batch_transformer import BatchTransformer

_CHOICES = ("TRANSFORMATION", "GRID_FOLDER", "REGION", "DIRECTION", "EPOCH")


def _categories() -> Any:
    kind = QgsMapLayer.StyleCategory
    # The rest would bring the old CRS, extent or joins along.
    return (
        kind.Symbology
        | kind.Labeling
        | kind.Fields
        | kind.Forms
        | kind.Actions
        | kind.MapTips
        | kind.Diagrams
        | kind.AttributeTable
        | kind.Rendering
    )


@dataclass(frozen=True)
class Arrival:
    input_id: str
    layer: QgsMapLayer
    vertex: tuple[float, ...]  # x, y in the input, and x, y in the result
    choices: dict[str, Any]  # the parameters that chose the transformation


@dataclass(frozen=True)
class Look:
    layer_id: str
    name: str
    style: QDomDocument
    metadata: Any

    @classmethod
    def of(cls, layer: QgsMapLayer) -> Look:
        style = QDomDocument("qgis")
        layer.exportNamedStyle(style, QgsReadWriteContext(), _categories())
        return cls(layer.id(), layer.name(), style, layer.metadata().clone())


class KeepsLook(Algorithm):
    """An algorithm whose OUTPUT is its INPUT, moved."""

    _look: Look | None = None

    def prepareAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> bool:
        # A layer of the project may be read only here, on the main thread.
        layer = Job(self, parameters, context, feedback).layer("INPUT")
        self._look = None if layer is None else Look.of(layer)
        return True

    def dress(self, job: Job, source: QgsMapLayer | None, transformer: BatchTransformer) -> None:
        from .styles import apply_on_loading

        look = self._look or (None if source is None else Look.of(source))
        if look is None:
            return
        crs = job.crs("TARGET_CRS")
        title = f"{look.name} ({everyday_name(str(transformer.operation.target))})"
        history = tr(
            "Roma40 {version}: {operation}", version=version(), operation=transformer.description
        )
        choices = {name: job.parameters[name] for name in _CHOICES if job.given(name)}
        chosen = (
            getattr(job.parameters["OUTPUT"], "destinationName", "")
            or str(job.plain("OUTPUT")).partition("memory:")[2]
        )
        named = chosen not in (
            "",
            job.label("OUTPUT"),
            "OUTPUT",
            Path(str(job.plain("OUTPUT"))).stem,
        )

        def style(layer: QgsMapLayer) -> None:
            layer.importNamedStyle(look.style, _categories())
            _free_labels(layer)
            metadata = look.metadata.clone()
            metadata.setCrs(crs)
            metadata.setExtent(type(metadata.extent())())
            metadata.addHistoryItem(history)
            layer.setMetadata(metadata)
            if not named:
                layer.setName(title)

        def announce(layer: QgsMapLayer) -> None:
            for vertex in transformer.extremes[:1]:
                events.result_loaded.emit(Arrival(look.layer_id, layer, vertex, choices))

        job.on_main_thread(partial(apply_on_loading, job, "OUTPUT", style, announce))


def _free_labels(layer: QgsMapLayer) -> None:
    """Labels placed by hand would go to their old coordinates, which the fields still hold."""
    labelling = layer.labeling() if isinstance(layer, QgsVectorLayer) else None
    if labelling is None:
        return
    for provider in labelling.subProviders():
        settings, key = labelling.settings(provider), QgsPalLayerSettings.Property
        rules = settings.dataDefinedProperties()
        if rules.property(key.PositionX).asExpression() not in ("", "$x"):
            for which in (key.PositionX, key.PositionY):
                rules.setProperty(which, QgsProperty())
            labelling.setSettings(settings, provider)
