"""Reading a layer in batches whose vertices are arrays."""

from __future__ import annotations

from collections.abc import Container, Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.coordinates.crs import Crs
from ...core.datasets.wkb import WkbBatch
from ...core.errors import FileError
from ...core.messages import tr
from ...core.operations.operation import Outcome
from ...core.progress import Progress
from ..containers import is_generic
from ..gdal_calls import attempt
from ..processing.job import Job
from ..processing.overwriting import layer_place
from ..proj.crs import to_core
from .schema import Schema

BATCH_FEATURES = 4096
BATCH_BYTES = 1 << 20
_READ_AHEAD = 32
_WIDENINGS = (
    (QgsWkbTypes.isCurvedType, QgsWkbTypes.curveType),
    (QgsWkbTypes.isMultiType, QgsWkbTypes.multiType),
    (QgsWkbTypes.hasZ, QgsWkbTypes.addZ),
    (QgsWkbTypes.hasM, QgsWkbTypes.addM),
)


@dataclass(frozen=True)
class Batch:
    features: list[QgsFeature]
    vertices: WkbBatch

    def id_of(self, index: int) -> int:
        return self.features[index].id()

    def place(self, outcome: Outcome, but: Container[int] = ()) -> None:
        """Give the features their new coordinates, but for those at some indices."""
        shapes = self.vertices.rewritten(outcome.x, outcome.y, outcome.z)
        # Null and empty geometries have no vertices, and stay the very objects that were read.
        for index in np.flatnonzero(np.diff(self.vertices.bounds)).tolist():
            if index not in but:
                self.features[index].setGeometry(geometry_of(shapes[index]))


def open_source(job: Job, name: str = "INPUT") -> QgsProcessingFeatureSource:
    source = job.algorithm.parameterAsSource(job.parameters, name, job.context)
    if source is None:
        raise FileError("{file} cannot be opened as a vector layer.", file=job.plain(name))
    return source


def layer_crs(
    job: Job, own: QgsCoordinateReferenceSystem, name: str
) -> tuple[QgsCoordinateReferenceSystem, Crs]:
    """The layer's CRS, unless SOURCE_CRS overrides it."""
    override = job.crs("SOURCE_CRS")
    layer = job.layer("INPUT")
    if isinstance(layer, QgsVectorLayer) and not own.isValid() and not layer.isSpatial():
        # QGIS 3.22 gives no CRS to a layer of mixed geometries, although its provider has one.
        own = layer.dataProvider().crs()
    chosen = override if override.isValid() else own
    return chosen, to_core(chosen, tr("The layer “{name}”", name=name))


def is_narrowed(job: Job, name: str) -> bool:
    """Whether the user asked for a selection, a limit or a filter on a source."""
    value = job.parameters[name]
    return isinstance(value, QgsProcessingFeatureSourceDefinition) and bool(
        value.selectedFeaturesOnly
        or value.featureLimit >= 0
        or getattr(value, "filterExpression", "")
    )


def _is_keyed(job: Job) -> bool:
    """Whether the layer's fid field is a GeoPackage's key, and so can be one again."""
    layer = job.layer("INPUT")
    if not isinstance(layer, QgsVectorLayer) or layer.storageType() != "GPKG" or layer.isModified():
        return False
    return [layer.fields()[index].name() for index in layer.primaryKeyAttributes()] == ["fid"]


def read_features(
    source: QgsProcessingFeatureSource, request: QgsFeatureRequest | None = None
) -> Iterator[QgsFeature]:
    """Every feature, invalid geometries too. QGIS alone would pass over a file's damaged part."""
    features = source.getFeatures(
        request or QgsFeatureRequest(),
        QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks,
    )
    while True:
        some, failure = attempt(list, islice(features, _READ_AHEAD))
        if failure:
            raise damaged_layer(source.sourceName(), failure)
        if not some:
            return
        yield from some


def damaged_layer(name: str, reason: object) -> FileError:
    return FileError(
        "The layer “{name}” is damaged, and cannot be read whole: {reason}. Restore it from "
        "a copy.",
        name=name,
        reason=str(reason).rstrip("."),
    )


def schema_like(
    job: Job, source: QgsProcessingFeatureSource, crs: QgsCoordinateReferenceSystem
) -> Schema:
    """What an output needs in order to hold every feature of INPUT, in some CRS."""
    return Schema(source.fields(), _geometry_type(job, source), crs, _is_keyed(job))


def _geometry_type(job: Job, source: QgsProcessingFeatureSource) -> Any:
    """A type that holds every feature, which QGIS's guess from the first one may not."""
    layer, guess = job.layer("INPUT"), source.wkbType()
    if (
        not isinstance(layer, QgsVectorLayer)
        or layer.providerType() != "ogr"
        or not is_generic(*layer_place(layer))
    ):
        return guess
    kinds = set()
    for feature in read_features(source, QgsFeatureRequest().setNoAttributes()):
        job.progress(0)
        if feature.hasGeometry():
            kinds.add(feature.geometry().wkbType())
    families = {QgsWkbTypes.geometryType(kind) for kind in kinds}
    if len(families) != 1:
        return QgsWkbTypes.Type.Unknown if families else guess
    widest = min(kinds, key=int)
    for has, add in _WIDENINGS:
        widest = add(widest) if any(map(has, kinds)) else widest
    return widest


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
        if size > BATCH_BYTES or len(features) == BATCH_FEATURES:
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
