"""The changes to geometries that a format forces, made by us so that they are small and told."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from osgeo import ogr
from qgis.core import QgsAbstractGeometry, QgsCoordinateReferenceSystem

from ....core.datasets import wkb
from ....core.errors import FileError
from ....core.messages import listing, tr
from ....core.operations.operation import Operation
from ...proj.crs import to_core
from ..comparing.losses import Losses
from ..ogr_values import shape_of
from ..qgis_values import geometry_of
from ..schema import Rows, Schema
from .formats import Format
from .spool import Spool

_CHORD_M = 0.005
_CURVED = range(8, 13)
_WGS84 = "EPSG:4326"


def require_datum(form: Format, schema: Schema, output: str) -> None:
    """GDAL would take an old datum to WGS 84 in its own way, behind the user's back."""
    if (
        form.wgs84
        and schema.spatial
        and schema.crs
        and not to_core(schema.crs, output).datum.modern
    ):
        raise FileError(
            "{file} is in a format that holds WGS 84 only. Choose EPSG:4326 as the CRS, or "
            "another format.",
            file=output,
        )


def fit_shapes(spool: Spool, form: Format, losses: Losses) -> Spool:
    """The spool as the format can take it. Its schema declares a type that holds every row."""
    if not spool.schema.spatial:
        return spool
    if not form.curves and any(kind % 1000 in (wkb.COLLECTION, *_CURVED) for kind in spool.kinds):
        spool = _straightened(spool, losses)
    if form.wgs84 and spool.schema.crs and spool.schema.crs.authid() != _WGS84:
        spool = _in_wgs84(spool, losses)
    if form.drawing:
        spool = _in_single_parts(spool, losses)
    flat = {kind % 1000 for kind in spool.kinds}
    if form.typed and flat in ({1, 4}, {2, 5}, {3, 6}):
        if flat == {1, 4} or not form.habits.merges_multi:
            losses.of_layer(tr("single geometries become multi-part ones, like the others"))
        spool = _with_each_shape(spool, wkb.as_multi)
    declared = _layer_type(spool.schema.geometry or wkb.ANY, spool.kinds, form)
    if form.typed and form.habits.merges_multi and spool.kinds and declared % 1000 in (0, 7):
        raise FileError(
            "{file} takes one kind of geometry, and the layer has these: {kinds}. Choose another "
            "format, such as GeoPackage.",
            file=losses.output,
            kinds=listing(map(ogr.GeometryTypeToName, sorted(flat))),
        )
    spool.schema = replace(spool.schema, geometry=declared)
    return spool


def _layer_type(declared: int, kinds: set[int], form: Format) -> int:
    base, flat = declared % 1000, {kind % 1000 for kind in kinds}
    if not form.curves:
        base = ogr.GT_Flatten(ogr.GT_GetLinear(base))
    if not kinds:
        return declared - declared % 1000 + base
    if base == wkb.ANY or not all(ogr.GT_IsSubClassOf(kind, base) for kind in flat):
        base = min(flat) if len(flat) == 1 else wkb.ANY
    if form.exact:
        base = min(flat) if len(kinds) == 1 else wkb.ANY
    with_z, with_m = (any(kind // 1000 & bit for kind in kinds) for bit in (1, 2))
    return base + wkb.WITH_Z * with_z + wkb.WITH_M * with_m


def _with_each_shape(spool: Spool, change: Callable[[bytes], bytes]) -> Spool:
    return spool.changed(lambda rows: replace(rows, shapes=[s and change(s) for s in rows.shapes]))


def _straightened(spool: Spool, losses: Losses) -> Spool:
    tolerance = _CHORD_M / spool.schema.unit_m
    by_distance = QgsAbstractGeometry.SegmentationToleranceType.MaximumDifference

    def straight(shape: bytes) -> bytes:
        flat = wkb.type_of(shape) % 1000
        if flat not in _CURVED and not (
            flat == wkb.COLLECTION and ogr.CreateGeometryFromWkb(shape).HasCurveGeometry()
        ):
            return shape
        losses.of_layer(tr("curves become straight segments, within 5 mm of them"))
        geometry = geometry_of(shape)
        return geometry.constGet().segmentize(tolerance, by_distance).asWkb().data()

    return _with_each_shape(spool, straight)


def _in_wgs84(spool: Spool, losses: Losses) -> Spool:
    target = QgsCoordinateReferenceSystem(_WGS84)
    operation = Operation.between(to_core(spool.schema.crs, ""), to_core(target, ""))
    losses.of_layer(tr("coordinates are written as WGS 84 degrees, which is all the format holds"))

    def move(rows: Rows) -> Rows:
        vertices = wkb.WkbBatch(rows.shapes)
        outcome = operation.run(*vertices.plan(), vertices.heights())
        return replace(rows, shapes=vertices.rewritten(outcome.x, outcome.y, outcome.z))

    return spool.changed(move, replace(spool.schema, crs=target))


def _parts(geometry: ogr.Geometry) -> list[bytes]:
    if ogr.GT_Flatten(geometry.GetGeometryType()) in wkb.COLLECTIONS:
        return [shape for part in geometry for shape in _parts(part)]
    return [] if geometry.IsEmpty() else [shape_of(geometry)]


def _in_single_parts(spool: Spool, losses: Losses) -> Spool:
    def split(rows: Rows) -> Rows:
        parts = [_parts(ogr.CreateGeometryFromWkb(shape)) if shape else [] for shape in rows.shapes]
        counts = list(zip(rows.ids, map(len, parts)))
        losses.of_features(
            tr("features with no geometry are left out"), [key for key, n in counts if not n]
        )
        losses.of_features(
            tr("each part of a multi-part geometry becomes an entity of its own"),
            [key for key, n in counts if n > 1],
        )
        repeated = rows.take([index for index, some in enumerate(parts) for _ in some])
        return replace(repeated, shapes=[shape for some in parts for shape in some])

    return spool.changed(split)
