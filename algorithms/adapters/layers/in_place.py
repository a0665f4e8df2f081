"""QGIS's mode of editing a layer in place, which asks an algorithm for one feature at a time."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingFeatureSource,
    QgsVectorLayer,
)

from ...core.errors import CrsError, Roma40Error
from ...core.messages import tr
from ..processing.job import Job
from ..processing.operation_parameters import read_operation, results_where_run
from .looks import KeepsLook


class EditsInPlace(KeepsLook):
    """All the features are moved beforehand, so that either all of them change or none does."""

    _in_place = False

    def flags(self) -> Any:
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagSupportsInPlaceEdits

    def supportInPlaceEdit(self, layer: Any) -> bool:
        return isinstance(layer, QgsVectorLayer) and layer.isSpatial()

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        self._in_place = bool((configuration or {}).get("IN_PLACE"))
        self._shapes: dict[int, QgsGeometry] = {}
        super().initAlgorithm(configuration)

    def prepareAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> bool:
        if not self._in_place:
            return super().prepareAlgorithm(parameters, context, feedback)
        job = Job(self, parameters, context, feedback)
        try:
            with np.errstate(all="ignore"):
                self._shapes = _moved_shapes(job)
        except Roma40Error as error:
            layer = job.layer("INPUT")
            # On a failure QGIS drops every edit that is not saved, the user's own too.
            if layer is None or not layer.isModified():
                raise QgsProcessingException(str(error)) from None
            job.feedback.reportError(str(error), True)
        return True

    def processFeature(self, feature: QgsFeature, *_: Any) -> list[QgsFeature]:
        if feature.id() in self._shapes:
            feature.setGeometry(self._shapes[feature.id()])
        return [feature]

    def sourceFlags(self) -> Any:
        return QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks

    def outputFields(self, unchanged: Any) -> Any:
        return unchanged

    outputWkbType = outputCrs = outputFields


def _moved_shapes(job: Job) -> dict[int, QgsGeometry]:
    from ...core.operations.batch_transformer import BatchTransformer
    from ...core.operations.operation import Outside
    from ..proj.crs import read_crs
    from .moving import run_on
    from .qgis_values import geometry_of
    from .reading.features import layer_crs
    from .reading.source import LayerSource

    source, target = LayerSource.of(job), read_crs(job, "TARGET_CRS")
    _, crs = layer_crs(job, source.crs, source.name)
    if crs != target or (source.crs.isValid() and source.crs != job.crs("TARGET_CRS")):
        raise CrsError(
            "Editing in place cannot change a layer's CRS, so nothing was moved. Set the target "
            "CRS to {crs}, or turn off editing in place.",
            crs=source.crs.authid() or crs,
        )
    transformer = BatchTransformer(read_operation(job, crs, target), Outside(job.choice("OUTSIDE")))
    shapes: dict[int, bytes] = {}
    left: list[str] = []
    for rows in source.batches(job.progress.part(0, 0)):
        vertices, outcome, reasons = run_on(transformer, rows)
        moved = enumerate(zip(rows.ids, vertices.rewritten(outcome.x, outcome.y, outcome.z)))
        shapes.update(pair for index, pair in moved if index not in reasons)
        left += reasons.values()
    job.warn(transformer.conclude())
    if left:
        job.warn(
            [
                tr(
                    "Features left where they were: {count}. {reason}",
                    count=len(left),
                    reason=left[0],
                )
            ]
        )
    results_where_run(job, transformer)
    return {number: geometry_of(shape) for number, shape in shapes.items() if shape}
