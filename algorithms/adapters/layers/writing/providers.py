"""Layers that QGIS writes for us: in memory, appended to another, or through other providers."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureSink,
    QgsProcessingException,
    QgsProcessingUtils,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ....core.datasets import wkb
from ....core.progress import Progress
from ...processing.job import Job
from ..comparing.comparison import Comparison, require_count
from ..comparing.losses import Losses
from ..qgis_values import column_of, features_of, fields_of, from_qgis, qgis_type
from ..schema import Kind, Rows, Schema
from .files import note_unchecked
from .formats import MEMORY
from .layout import Layout
from .ogr_tables import not_taken
from .spool import Spool


def has_one_family(spool: Spool) -> bool:
    """Points, lines or polygons: a layer in memory takes one of them only."""
    kinds = spool.kinds or {spool.schema.geometry} - {None}
    families = {QgsWkbTypes.geometryType(qgis_type(kind)) for kind in kinds}
    return len(families) <= 1 and wkb.ANY not in {(kind or 0) % 1000 for kind in kinds}


def open_provider_sink(job: Job, name: str, schema: Schema) -> QgsFeatureSink:
    try:
        sink, job.results[name] = job.algorithm.parameterAsSink(
            job.parameters,
            name,
            job.context,
            fields_of(schema.columns),
            qgis_type(schema.geometry),
            schema.crs or QgsCoordinateReferenceSystem(),
        )
    except QgsProcessingException as error:
        raise not_taken(job.label(name), str(error)) from error
    if sink is None:
        raise not_taken(job.label(name), "")
    return sink


def write_through_qgis(job: Job, name: str, spool: Spool, progress: Progress) -> list[str]:
    layout = Layout(spool, MEMORY, Losses(f"“{job.label(name)}”"))
    schema = replace(layout.schema, columns=tuple(layout.columns), geometry=_widest(layout))
    sink = open_provider_sink(job, name, schema)
    for rows, _ in layout.batches(progress.part(0, 0.5)):
        features = features_of(layout.columns, replace(rows, values=layout.stored(rows)))
        if not (sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert) and sink.flushBuffer()):
            raise not_taken(job.label(name), sink.lastError())
    del sink
    layout.lose_rules()
    layer = QgsProcessingUtils.mapLayerFromString(job.results[name], job.context, False)
    if layer and layer.providerType() == "memory" and not job.appends(name):
        _compare(layout, layer, progress.part(0.5, 1))
    else:
        note_unchecked(layout.losses)
    return layout.losses.warnings()


def _widest(layout: Layout) -> int | None:
    """For curves among straight geometries, which other formats take as any geometry."""
    declared, kinds = layout.schema.geometry, [qgis_type(kind) for kind in layout.spool.kinds]
    if declared is None or declared % 1000 or not (kinds and has_one_family(layout.spool)):
        return declared
    widest = QgsWkbTypes.curveType(QgsWkbTypes.linearType(QgsWkbTypes.flatType(kinds[0])))
    if any(map(QgsWkbTypes.isMultiType, kinds)):
        widest = QgsWkbTypes.multiType(widest)
    return declared + int(widest)


def _compare(layout: Layout, layer: QgsVectorLayer, progress: Progress) -> None:
    require_count(layout.losses, layout.spool.count, layer.featureCount())
    columns = [column_of(field) for field in layer.fields()]
    found = [replace(column, alias=column.label) for column in columns]
    comparison = Comparison(layout.losses, layout.schema, found, layout.form.habits)
    features = layer.getFeatures()
    for rows, _ in layout.batches(progress):
        some = [feature for _, feature in zip(rows.ids, features)]
        shapes = [feature.geometry().asWkb().data() for feature in some]
        cells = zip(*(feature.attributes() for feature in some))
        comparison.add(rows, Rows(rows.ids, shapes, [from_qgis(Kind.TEXT, c) for c in cells]))
    comparison.conclude()
