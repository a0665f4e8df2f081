"""GeoPackage to GeoPackage without making features, which is where most of the time would go."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from qgis.core import QgsFeatureRequest

from ...core.datasets import wkb
from ...core.datasets.geopackage.rows import RowCopier, name_of, read_shapes
from ...core.datasets.geopackage.rtree import can_pack
from ...core.datasets.geopackage.tables import FeatureTable
from ...core.operations.batch_transformer import BatchTransformer
from ..processing.job import Job
from .comparing.losses import Losses
from .reading.source import LayerSource
from .rejects import Rejects
from .writing.formats import format_named
from .writing.geopackage import through_sqlite
from .writing.layout import Layout
from .writing.ogr_tables import OgrTable
from .writing.sinks import new_file, open_draft, table_name
from .writing.spool import Spool


def whole_table(job: Job, source: LayerSource) -> FeatureTable | None:
    """The input's table, if the layer is all of it and the output is a new GeoPackage."""
    table, schema = source.table, source.schema
    straight = source.original and (source.original.geometry or 0) % 1000 in wkb.STRAIGHT
    wanted = new_file(job, "OUTPUT").lower().endswith(".gpkg") and can_pack()
    if not (table and straight and wanted and source.is_whole and schema.key):
        return None
    return table if sorted(table.fields) == sorted(schema.names) else None


def copy_table(
    job: Job,
    source: LayerSource,
    table: FeatureTable,
    transformer: BatchTransformer,
    rejects: Rejects,
) -> None:
    path = new_file(job, "OUTPUT")
    draft = open_draft(job, "OUTPUT", path)
    declared = source.original.geometry if source.original else None
    schema = replace(source.schema, crs=job.crs("TARGET_CRS"), geometry=declared)
    layout = Layout(Spool(schema), format_named("GPKG"), Losses(draft.name))
    target = OgrTable(layout, table_name(job, "OUTPUT", path))
    total, done = max(source.features.featureCount(), 1), 0
    indexing = job.progress.part(0.9, 1)
    with through_sqlite(draft, target, (table.z, table.m), indexing) as (database, _):
        copier = RowCopier(database, table)
        for keys, shapes in copier.batches():
            job.progress(0.9 * done / total)
            done += len(keys)
            vertices = read_shapes(shapes, table.name)
            outcome, reasons = transformer.run(vertices, partial(name_of, keys))
            moved = vertices.rewritten(outcome.x, outcome.y, outcome.z)
            copier.write(keys, database.blobs(moved, vertices.boxes(outcome.x, outcome.y)), reasons)
            why = {keys[index]: reason for index, reason in reasons.items()}
            for rows in source.select(QgsFeatureRequest().setFilterFids(list(why))) if why else ():
                order = sorted(range(len(rows)), key=rows.ids.__getitem__)
                rejects.add(rows, {index: why[rows.ids[index]] for index in order})
    job.warn(layout.losses.warnings())
