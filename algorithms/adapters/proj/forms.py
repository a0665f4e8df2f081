"""Our operations in the forms that PROJ runs: exact steps where there are any, or else a grid."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from osgeo import osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
)

from ...core.arrays import Array
from ...core.coordinates.positions import Positions
from ...core.formats.ntv2 import ntv2_bytes
from ...core.messages import tr
from ...core.models.areas.shapes import Box
from ...core.models.regional import RegionalTransformation
from ...core.operations.diagnosis import home_of
from ...core.operations.gridding import Gridded, scatter, to_grid
from ...core.operations.operation import Operation
from ...core.operations.pipeline import exact_steps, grid_steps, inverted, off_the_plane
from ...core.progress import Progress
from ..gdal_calls import attempt
from .crs import reference_of
from .projection import convert

_SAMPLES = 4000
_ROME_DEG = (12.45, 41.92)
_AGREEMENT_M = 0.01


@dataclass(frozen=True)
class ProjForm:
    steps: list[str]
    grid: Gridded | None = None


def proj_form(
    operation: Operation,
    extent: Box | None,
    tolerance_m: float,
    progress: Progress,
    store: Callable[[bytes], str],
) -> ProjForm:
    """`store` keeps an NTv2 grid, if one is needed, and returns its path for PROJ."""
    exact = exact_steps(operation)
    if exact is not None:
        return ProjForm(exact)
    head: list[str] = []
    rest = operation.forwards()
    if rest.source.datum.local:
        head, bent = off_the_plane(rest)
        rest, extent = bent or rest, None
    grid = to_grid(rest, extent, tolerance_m, progress)
    steps = [*head, *grid_steps(store(ntv2_bytes(grid.lattices, grid.info)), reverse=False)]
    return ProjForm(inverted(steps) if operation.datum_step.reverse else steps, grid)


def losses(operation: Operation, gridded: bool) -> list[str]:
    """What other software will not know of the transformation."""
    found = [tr("Only plan positions are transformed: heights pass through unchanged.")]
    if operation.datum_step.transformation.bounds and not gridded:
        found.append(
            tr("The area of validity is not enforced: far-off points get a result with no warning.")
        )
    elif operation.datum_step.transformation.bounds:
        found.append(
            tr(
                "A grid covers a rectangle, and gives no warning in its parts beyond the area of "
                "validity ({area}).",
                area=operation.datum_step.transformation.validity,
            )
        )
    if gridded and isinstance(operation.datum_step.transformation.main, RegionalTransformation):
        found.append(
            tr(
                "The jump of several metres between regions is spread over one cell, at sea. The "
                "error stated leaves those cells out."
            )
        )
    return found


def north_first(crs: QgsCoordinateReferenceSystem) -> bool:
    """Whether a CRS's official axis order is y then x."""
    return list(reference_of(crs).GetDataAxisToSRSAxisMapping()[:2]) == [2, 1]


def run_in_proj(definition: str, x: Array, y: Array) -> Array:
    """(2, n) results of a pipeline or a WKT operation, as GDAL runs it; NaN where it fails."""
    options = osr.CoordinateTransformationOptions()
    options.SetOperation(definition)
    transformation, _ = attempt(osr.CreateCoordinateTransformation, None, None, options)
    return convert(transformation, x, y) if transformation else np.full((2, len(x)), np.nan)


def proj_error_m(
    operation: Operation, extent: Box | None, run: Callable[[Array, Array], Array]
) -> float:
    """The largest distance between our result and `run`'s, over the area of validity."""
    home, source = home_of(operation.source, operation.target), operation.source
    box = (
        extent
        or operation.datum_step.transformation.bounds
        or (home.bounds if home else None)
        or Box(-180, -80, 180, 80)
    )
    places = Positions.from_degrees(source.datum.ellipsoid, *scatter(box, _SAMPLES))
    step = operation.datum_step
    if step.reverse and step.transformation.info.source.local:
        places, _ = step.backwards().run(
            places.on(operation.target.datum.ellipsoid), places.ellipsoid
        )
    x, y, _ = source.system.from_positions(places)
    ours = operation.run(x, y)
    sound = (ours.faults == 0) & np.isfinite(ours.x)
    errors = operation.distances((ours.x[sound], ours.y[sound]), run(x[sound], y[sound]))
    return float(np.nan_to_num(errors, nan=np.inf).max(initial=0.0))


def qgis_agrees(
    operation: Operation, source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem
) -> bool:
    """Even within one datum it may not: it misreads EPSG:26591, and obeys an embedded TOWGS84."""
    rome = Positions.from_degrees(operation.source.datum.ellipsoid, *np.array(_ROME_DEG)[:, None])
    x, y, _ = operation.source.system.from_positions(rome)
    ours = operation.run(x, y)
    transform = QgsCoordinateTransform(source, target, QgsCoordinateTransformContext())
    try:
        theirs = np.array(tuple(transform.transform(float(x[0]), float(y[0]))))[:, None]
    except QgsCsException:
        return bool(ours.faults.any())
    return not operation.distances((ours.x, ours.y), theirs)[0] > _AGREEMENT_M
