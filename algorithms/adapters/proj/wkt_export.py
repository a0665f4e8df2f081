"""An operation as WKT2, checked by having PROJ run it."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem

from ...core.arrays import Array, triple
from ...core.coordinates.positions import Positions
from ...core.errors import Roma40Error
from ...core.formats.wkt import chained_wkt, helmert_wkt
from ...core.models.areas.shapes import Box
from ...core.models.builtin import EUROPE
from ...core.models.helmert import ZERO, Helmert
from ...core.models.transformation import Unchanged
from ...core.operations.operation import Operation
from .crs import reference_of
from .forms import north_first, proj_error_m, run_in_proj

_FORMAT = ["FORMAT=WKT2_2019", "MULTILINE=YES"]
# Only a CRS that PROJ reads otherwise than we do gives a difference like this.
_MISREAD_M = 0.5


def export_wkt(
    operation: Operation, crss: list[QgsCoordinateReferenceSystem], extent: Box | None
) -> tuple[str, float]:
    """The text, and its largest distance from our own result."""
    info, box = (
        operation.datum_step.transformation.info,
        extent or operation.datum_step.transformation.bounds,
    )
    references = [reference_of(crs) for crs in crss]
    geographic = [reference.CloneGeogCS().ExportToWkt(_FORMAT) for reference in references]
    step = helmert_wkt(_helmert(operation, box or EUROPE), info, geographic, box)
    text = chained_wkt(
        step, info, [reference.ExportToWkt(_FORMAT) for reference in references], box
    )
    before, after = (-1 if north_first(crs) else 1 for crs in crss)

    def run(x: Array, y: Array) -> Array:
        return run_in_proj(text, *(x, y)[::before])[::after]

    error = proj_error_m(operation, extent, run)
    if error > _MISREAD_M:
        raise Roma40Error(
            "PROJ would misread these CRSs in WKT. Export between two plain geographic CRSs, such "
            "as EPSG:4265 and EPSG:6706, or export a pipeline."
        )
    return text, error


def _helmert(operation: Operation, box: Box) -> Helmert:
    transformation = operation.datum_step.transformation
    if isinstance(transformation, Unchanged):
        return Helmert(ZERO)
    helmert = transformation.as_helmert()
    if helmert is None:
        raise Roma40Error(
            "“{name}” has no exact form in WKT, which holds one set of Helmert parameters. Export "
            "a grid (.gsb or .tif) or, for the built-in parameters, choose one region.",
            name=transformation.info.name,
        )
    if not operation.datum_step.reverse:
        return helmert
    middle = (box.west + box.east) / 2, (box.south + box.north) / 2
    return helmert.opposite(
        triple(Positions.from_degrees(transformation.info.source.ellipsoid, *middle).rows()[0])
    )
