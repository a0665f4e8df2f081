"""Which transformation joins two CRSs, and in which direction. There is no fallback."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ..coordinates.crs import Crs
from ..coordinates.datums import WGS84, Datum
from ..errors import CrsError
from ..formats.igm_sheets import IgmSheets
from ..formats.ntv2 import Ntv2Grid
from ..formats.sources import Supplied
from ..messages import metres, tr
from ..models.builtin import BY_POSITION, builtin_step, has_builtin
from ..models.grid import GridTransformation
from ..models.plausibility import distances_from_builtin, doubts_about_grid
from ..models.transformation import DatumStep, ModelTransformation, TransformationInfo, Unchanged

STAND_IN_ACCURACY_M = 1.0
# Medians over a grid's nodes. The wrong direction, or another pair of datums, is over 100 m off.
_GRID_FROM_BUILTIN_M = 50.0
_GRID_BETWEEN_MODERN_M = 5.0
_GRID_ANY_DATUMS_M = 2000.0
# Headers round the axes, sometimes to the metre.
_HEADER_AXES_M = 1.0


class Direction(IntEnum):
    FROM_CRS = 0
    FORWARD = 1
    REVERSE = 2

    def allows(self, reverse: bool) -> bool:
        return self in (Direction.FROM_CRS, Direction.REVERSE if reverse else Direction.FORWARD)


@dataclass(frozen=True)
class Choice:
    datum_step: DatumStep
    notes: tuple[str, ...] = ()


def choose(
    source: Crs,
    target: Crs,
    supplied: Supplied | None = None,
    region: int = BY_POSITION,
    direction: Direction = Direction.FROM_CRS,
) -> Choice:
    first, second = source.datum, target.datum
    if supplied is None:
        datum_step = _unaided(first, second, region)
    elif isinstance(supplied, IgmSheets):
        datum_step = _from_sheets(supplied, first, second)
    elif isinstance(supplied, Ntv2Grid):
        datum_step = _from_ntv2(supplied, first, second, direction)
    else:
        datum_step = _from_file(supplied, source, target, direction)
    stated = datum_step.datums
    if isinstance(datum_step.transformation, Unchanged):
        stated = (first, first)
    elif supplied is None:
        # The built-in parameters were published for WGS 84.
        stated = (WGS84 if first.modern else first, WGS84 if second.modern else second)
    notes = [_stand_in_note(*pair) for pair in zip(stated, (first, second))]
    if isinstance(supplied, Ntv2Grid):
        ends = datum_step.transformation.info.source, datum_step.transformation.info.target
        notes += doubts_about_grid(supplied.name, supplied.shifts, *ends)
    own_file = isinstance(supplied, ModelTransformation) and direction is Direction.FROM_CRS
    if own_file and stated[0].same_as(stated[1]):
        notes.append(
            tr(
                "Both sides of this transformation are on one datum, so the CRSs do not prove its "
                "direction. Check the direction stated above, and set it if it is wrong."
            )
        )
    return Choice(datum_step, tuple(note for note in notes if note))


def _unaided(first: Datum, second: Datum, region: int) -> DatumStep:
    if first.same_as(second):
        return DatumStep(Unchanged(TransformationInfo(tr("no datum change"), first, second, 0.0)))
    if first.modern and second.modern:
        return DatumStep(
            Unchanged(TransformationInfo(tr("no datum shift"), first, second, STAND_IN_ACCURACY_M))
        )
    return builtin_step(first, second, region)


def _other_datums(name: str, joins: str, first: Datum, second: Datum) -> CrsError:
    return CrsError(
        "{name} is for {joins}, but the CRSs are on the datums {first} and {second}. Supply a "
        "transformation between these two, or correct the CRSs.",
        name=name,
        joins=joins,
        first=first,
        second=second,
    )


def _ambiguous(name: str, first: Datum, second: Datum) -> CrsError:
    return CrsError(
        "Nothing in {name} tells whether going from {first} to {second} is its forward or its "
        "reverse direction. Say which, under “Direction of the transformation”.",
        name=name,
        first=first,
        second=second,
    )


def _against_direction(name: str, first: Datum, second: Datum) -> CrsError:
    return CrsError(
        "The direction asked for is the opposite of the one in which {name} goes from {first} to "
        "{second}. Let the direction follow from the CRSs.",
        name=name,
        first=first,
        second=second,
    )


def _from_sheets(sheets: IgmSheets, first: Datum, second: Datum) -> DatumStep:
    start, end = sheets.nearest_datum(first), sheets.nearest_datum(second)
    if start == end:
        return _unaided(first, second, BY_POSITION)
    transformation = sheets.between(start, end)
    if transformation is None:
        raise _other_datums(sheets.name, "Roma40, ED50, IGM95, RDN2008", first, second)
    return DatumStep(transformation, reverse=transformation.info.source != start)


def _likeness(stated: Datum, given: Datum) -> int:
    """2 for the same datum, 1 for one that may serve for it, 0 for another."""
    if stated.same_as(given):
        return 2
    nameless = stated.anonymous or given.anonymous
    same_shape = stated.ellipsoid.resembles(given.ellipsoid)
    return int((stated.modern and given.modern) or (nameless and same_shape))


def _from_file(
    file: ModelTransformation, source: Crs, target: Crs, direction: Direction
) -> DatumStep:
    first, second, info = source.datum, target.datum, file.info
    scores = {
        datum_step.reverse: _likeness(datum_step.datums[0], first)
        * _likeness(datum_step.datums[1], second)
        for datum_step in (DatumStep(file), DatumStep(file, reverse=True))
    }
    name = f"“{info.name}”"
    if not any(scores.values()):
        raise _other_datums(name, f"{info.source} ↔ {info.target}", first, second)
    if direction is not Direction.FROM_CRS:
        if scores[direction is Direction.REVERSE] < max(scores.values()):
            raise _against_direction(name, first, second)
        return DatumStep(file, direction is Direction.REVERSE)
    if scores[False] != scores[True]:
        return DatumStep(file, scores[True] > scores[False])
    if not info.source.same_as(info.target):
        raise _ambiguous(name, first, second)
    # A file within one datum, such as a correction of a local network: the CRSs may still tell.
    fitted = [(file.fitted_from or {}).get(key) for key in ("source_crs", "target_crs")]
    return DatumStep(file, fitted == [str(target), str(source)] and fitted[0] != fitted[1])


def _from_ntv2(grid: Ntv2Grid, first: Datum, second: Datum, direction: Direction) -> DatumStep:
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
        shapes = (shape.name if shape else "?" for shape in (grid.source, grid.target))
        joins = tr(
            "the ellipsoids ({first}) and ({second})", first=next(shapes), second=next(shapes)
        )
        raise _other_datums(grid.name, joins, first, second)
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
            raise _other_datums(grid.name, str(grid.shifts.bounds), first, second)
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
        raise (_ambiguous if allowed else _against_direction)(grid.name, first, second)
    name = tr("NTv2 grid {file}", file=grid.name)
    info = TransformationInfo(name, *ends[allowed[0]], grid.accuracy_m, None)
    return DatumStep(GridTransformation(info, grid.shifts), allowed[0])


def _median_distance(grid: Ntv2Grid, source: Datum, target: Datum) -> float:
    """The median, because grids are often padded with wild values out at sea."""
    compared = [distances_from_builtin(part, source, target) for part in grid.shifts.lattices]
    distances = np.concatenate([values[valid & np.isfinite(values)] for values, valid in compared])
    return float(np.median(distances)) if distances.size else np.inf


def _stand_in_note(stated: Datum, given: Datum) -> str:
    if stated.same_as(given):
        return ""
    if stated.modern and given.modern:
        return tr(
            "{given} stands in for {stated}. WGS 84, ETRS89, IGM95 and RDN2008 differ by up to "
            "about a metre.",
            given=given,
            stated=stated,
        )
    return tr(
        "“{given}” is taken to be “{stated}” only because they share an ellipsoid. Check that "
        "they are the same datum.",
        given=given,
        stated=stated,
    )
