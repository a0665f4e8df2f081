"""Reading a layer in batches, and moving each batch's vertices as arrays."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsVectorLayer,
)

from ..core.arrays import Array
from ..core.coordinates.crs import Crs
from ..core.errors import CoordinateError, FileError
from ..core.formats.wkb import WkbBatch
from ..core.messages import tr
from ..core.operations.diagnosis import Fault
from ..core.operations.operation import Operation, Outcome, Outside
from ..core.progress import Progress
from .crs import to_core
from .job import Job

_BATCH_FEATURES = 2000
_BATCH_BYTES = 1 << 20


@dataclass(frozen=True)
class Batch:
    features: list[QgsFeature]
    vertices: WkbBatch


def open_source(job: Job, name: str = "INPUT") -> QgsProcessingFeatureSource:
    source = job.algorithm.parameterAsSource(job.parameters, name, job.context)
    if source is None:
        raise FileError("{file} cannot be opened as a vector layer.", file=job.plain(name))
    return source


def layer_crs(job: Job, own: QgsCoordinateReferenceSystem, name: str) -> tuple[QgsCoordinateReferenceSystem, Crs]:
    """The layer's CRS, unless SOURCE_CRS overrides it."""
    override = job.crs("SOURCE_CRS")
    chosen = override if override.isValid() else own
    return chosen, to_core(chosen, tr("The layer “{name}”", name=name))


def is_keyed(job: Job, name: str = "INPUT") -> bool:
    """Whether the layer's fid field is a GeoPackage's key, and so can be one again."""
    layer = job.layer(name)
    if not isinstance(layer, QgsVectorLayer) or layer.storageType() != "GPKG" or layer.isModified():
        return False
    return [layer.fields()[index].name() for index in layer.primaryKeyAttributes()] == ["fid"]


def read_features(source: QgsProcessingFeatureSource) -> Iterator[QgsFeature]:
    """Every feature, invalid geometries too."""
    return source.getFeatures(QgsFeatureRequest(), QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks)


def batches(source: QgsProcessingFeatureSource, progress: Progress) -> Iterator[Batch]:
    total, done = max(source.featureCount(), 1), 0
    features: list[QgsFeature] = []
    shapes: list[bytes] = []
    size = 0
    for feature in read_features(source):
        shape = feature.geometry().asWkb().data()
        features.append(feature)
        shapes.append(shape)
        size += len(shape)
        if size > _BATCH_BYTES or len(features) == _BATCH_FEATURES:
            progress(done / total)
            yield Batch(features, WkbBatch(shapes))
            done += len(features)
            features, shapes, size = [], [], 0
    if features:
        yield Batch(features, WkbBatch(shapes))


def geometry_of(shape: bytes) -> QgsGeometry:
    geometry = QgsGeometry()
    geometry.fromWkb(shape)
    return geometry


class Mover:
    """Runs an operation on batches, and keeps count of what falls outside its area."""

    def __init__(self, operation: Operation, outside: Outside) -> None:
        self._operation, self._outside = operation, outside
        self.extrapolated = 0
        self.first_extrapolated = ""
        self.worst_fault = 0

    def run(self, vertices: WkbBatch, ids: Callable[[int], object]) -> tuple[Outcome, dict[int, str]]:
        """The new coordinates, and the reason for each geometry that is rejected."""
        x, y = vertices.plan()
        outcome = self._operation.run(x, y, vertices.heights() if self._operation.changes_z else None)
        reasons: dict[int, str] = {}
        if not outcome.faults.any():
            return outcome, reasons
        self.worst_fault = max(self.worst_fault, int(outcome.faults.max()))
        for owner, vertex in _first_of_each(vertices, self._outside.refuses(outcome.faults)):
            reasons[owner] = self._operation.explain(outcome.faults[vertex], x[vertex], y[vertex])
            if self._outside is not Outside.REJECT:
                raise refusal(ids(owner), reasons[owner], outcome.faults[vertex])
        if self._outside is Outside.EXTRAPOLATE:
            beyond = _first_of_each(vertices, outcome.faults > 0)
            if not self.extrapolated:
                vertex = beyond[0][1]
                self.first_extrapolated = self._operation.explain(outcome.faults[vertex], x[vertex], y[vertex])
            self.extrapolated += len(beyond)
        return outcome, reasons

    def move(self, batch: Batch) -> tuple[list[QgsFeature], list[tuple[QgsFeature, str]]]:
        """The features transformed, and those rejected, unchanged, with their reasons."""
        outcome, reasons = self.run(batch.vertices, lambda index: batch.features[index].id())
        shapes = batch.vertices.rewritten(outcome.x, outcome.y, outcome.z)
        # Null and empty geometries have no vertices, and stay the very objects that were read.
        for index in np.flatnonzero(np.diff(batch.vertices.bounds)).tolist():
            if index not in reasons:
                batch.features[index].setGeometry(geometry_of(shapes[index]))
        if not reasons:
            return batch.features, []
        moved = [feature for index, feature in enumerate(batch.features) if index not in reasons]
        return moved, [(batch.features[index], reason) for index, reason in reasons.items()]


def _first_of_each(vertices: WkbBatch, chosen: Array) -> list[tuple[int, int]]:
    """For each geometry that has a chosen vertex: its index, and that of the first such vertex."""
    indices = np.flatnonzero(chosen)
    owners, first = np.unique(vertices.owners(indices), return_index=True)
    return list(zip(owners.tolist(), indices[first].tolist()))


def refusal(feature_id: object, reason: str, fault: int) -> CoordinateError:
    if fault >= Fault.IMPOSSIBLE:
        return CoordinateError("Feature {id}: {reason}", id=feature_id, reason=reason)
    return CoordinateError(
        "Feature {id}: {reason} Use a transformation that covers it, or choose what to do under "
        "“Outside the area of validity”.",
        id=feature_id,
        reason=reason,
    )
