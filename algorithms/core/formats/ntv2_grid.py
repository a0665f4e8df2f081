"""Which CRSs an NTv2 grid serves, and in which direction.

Its datum names are unreliable, so a grid is not a transformation until it has been checked against
two CRSs.
"""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..coordinates.crs import Crs
from ..coordinates.datums import Datum
from ..coordinates.ellipsoid import GRS80, HAYFORD, Ellipsoid
from ..errors import CrsError
from ..messages import metres, tr
from ..models.builtin import has_builtin
from ..models.choice import (
    Choice,
    Direction,
    TransformationSource,
    against_direction,
    ambiguous,
    other_datums,
)
from ..models.grid import GridTransformation
from ..models.lattice import Mosaic
from ..models.plausibility import distances_from_builtin, doubts_about_grid
from ..models.transformation import DatumStep, TransformationInfo

# Medians over a grid's nodes. The wrong direction, or another pair of datums, is over 100 m off.
_GRID_FROM_BUILTIN_M = 50.0
_GRID_BETWEEN_MODERN_M = 5.0
_GRID_ANY_DATUMS_M = 2000.0
# Headers round the axes, sometimes to the metre.
_HEADER_AXES_M = 1.0


@dataclass(frozen=True)
class Ntv2Grid(TransformationSource):
    path: Path
    shifts: Mosaic
    source: Ellipsoid | None  # None where the header states none
    target: Ellipsoid | None
    accuracy_m: float | None
    for_proj: bool  # whether PROJ can read the file
    defects: tuple[str, ...] = ()

    @property
    def name(self) -> str:
        return self.path.name

    @property
    def proj_grid(self) -> str | None:
        return str(self.path) if self.for_proj else None

    def join(self, source: Crs, target: Crs, direction: Direction) -> Choice:
        step = _directed(self, source.datum, target.datum, direction)
        info = step.transformation.info
        doubts = doubts_about_grid(self.name, self.shifts, info.source, info.target)
        return Choice(step, (*self.defects, *doubts))


def _directed(grid: Ntv2Grid, first: Datum, second: Datum, direction: Direction) -> DatumStep:
    ends = {False: (first, second), True: (second, first)}
    shaped = [
        reverse
        for reverse, datums in ends.items()
        if all(
            stated is None or stated.resembles(datum.ellipsoid, _HEADER_AXES_M)
            for stated, datum in zip((grid.source, grid.target), datums)
        )
    ]
    if not shaped:
        before, after = map(_ellipsoid_name, (grid.source, grid.target))
        joins = tr("the ellipsoids {first} and {second}", first=before, second=after)
        if before == after:
            joins = tr("two datums whose ellipsoids are both {name}", name=before)
        raise other_datums(grid.name, joins, first, second)
    limit = _GRID_ANY_DATUMS_M
    if has_builtin(first, second):
        limit = _GRID_FROM_BUILTIN_M
    elif first.serves_for(second):
        limit = _GRID_BETWEEN_MODERN_M
    distances = {reverse: _median_distance(grid, *ends[reverse]) for reverse in shaped}
    sized = [reverse for reverse in shaped if distances[reverse] <= limit]
    if not sized:
        nearest = min(distances.values())
        if np.isinf(nearest):
            raise other_datums(grid.name, str(grid.shifts.bounds), first, second)
        raise CrsError(
            "The shifts in {name} are about {distance} from those expected between {first} and "
            "{second}, so it is a grid for other datums. Supply a grid between these two, or "
            "correct the CRSs.",
            name=grid.name,
            distance=metres(nearest),
            first=first,
            second=second,
        )
    allowed = [reverse for reverse in sized if direction.allows(reverse)]
    if len(allowed) != 1:
        raise (ambiguous if allowed else against_direction)(grid.name, first, second)
    name = tr("NTv2 grid {file}", file=grid.name)
    if grid.path.suffix.lower() in (".tif", ".tiff"):
        name = tr("GeoTIFF grid {file}", file=grid.name)
    info = TransformationInfo(name, *ends[allowed[0]], grid.accuracy_m, None)
    return DatumStep(GridTransformation(info, grid.shifts), allowed[0])


def _median_distance(grid: Ntv2Grid, source: Datum, target: Datum) -> float:
    """The median, because grids are often padded with wild values out at sea."""
    compared = [distances_from_builtin(part, source, target) for part in grid.shifts.lattices]
    distances = np.concatenate([values[valid & np.isfinite(values)] for values, valid in compared])
    return float(np.median(distances)) if distances.size else np.inf


def _ellipsoid_name(shape: Ellipsoid | None) -> str:
    if shape and shape.resembles(HAYFORD, _HEADER_AXES_M):
        return "Hayford (Roma40, ED50)"
    if shape and shape.resembles(GRS80, _HEADER_AXES_M):
        return "GRS80 (WGS 84, RDN2008)"
    return f"({shape.name})" if shape else "?"
