"""GeoPackage to GeoPackage without making features, which is where most of the time would go."""

from __future__ import annotations

import struct
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingFeatureSource,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.datasets.geopackage.rows import Draft, RowCopier, is_plain_table
from ...core.datasets.wkb import WkbBatch
from ...core.messages import tr
from ..containers import table_names
from ..processing.job import Job
from ..processing.overwriting import layer_place
from .batch_transformer import BatchTransformer, Rejected
from .features import (
    BATCH_BYTES,
    BATCH_FEATURES,
    damaged_layer,
    geometry_of,
    is_narrowed,
    read_features,
)

_STRAIGHT = range(1, 7)  # from points to multi-polygons


@dataclass(frozen=True)
class PlainTable:
    """A layer that is all of one GeoPackage table, and nothing else."""

    path: Path
    name: str
    source: QgsProcessingFeatureSource

    @classmethod
    def of(cls, job: Job, source: QgsProcessingFeatureSource) -> PlainTable | None:
        layer = job.layer("INPUT")
        if (
            not isinstance(layer, QgsVectorLayer)
            or layer.providerType() != "ogr"
            or layer.storageType() != "GPKG"
        ):
            return None
        altered = layer.isEditable() or layer.subsetString() or is_narrowed(job, "INPUT")
        if (
            altered
            or "geometrytype=" in layer.source()
            or QgsWkbTypes.flatType(source.wkbType()) not in _STRAIGHT
        ):
            return None
        path, name = layer_place(layer)
        name = name or next(iter(table_names(path)), "")
        return (
            cls(Path(path), name, source)
            if is_plain_table(Path(path), name, source.fields().names())
            else None
        )

    def move_into(
        self,
        job: Job,
        draft: Draft,
        transformer: BatchTransformer,
        reject: Callable[[Rejected], None],
    ) -> None:
        copier = RowCopier(draft, self.path, self.name, self.source.fields().names())
        total, done = max(self.source.featureCount(), 1), 0
        for keys, shapes in copier.batches(BATCH_FEATURES, BATCH_BYTES):
            job.progress(0.9 * done / total)
            done += len(keys)
            vertices = _vertices(shapes, self.name)
            outcome, reasons = transformer.run(vertices, keys.__getitem__)
            moved = vertices.rewritten(outcome.x, outcome.y, outcome.z)
            copier.write(keys, draft.blobs(vertices, moved, outcome.x, outcome.y), reasons)
            if reasons:
                why = {keys[index]: reason for index, reason in reasons.items()}
                features = read_features(self.source, QgsFeatureRequest().setFilterFids(list(why)))
                reject([(f, why[f.id()]) for f in sorted(features, key=lambda f: f.id())])
        draft.db.commit()


def _vertices(shapes: list[bytes], name: str) -> WkbBatch:
    try:
        return WkbBatch(shapes)
    except (KeyError, ValueError, struct.error):
        # Big-endian or otherwise unusual WKB: QGIS writes it again in the usual way.
        usual = [geometry_of(shape).asWkb().data() if shape else shape for shape in shapes]
    if any(before and not after for before, after in zip(shapes, usual)):
        raise damaged_layer(name, tr("a geometry is cut short or unreadable"))
    return WkbBatch(usual)
