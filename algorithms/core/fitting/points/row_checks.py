"""Mistakes in double points that have a name: these are refused, not left to the outlier test."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Tuple

import numpy as np

from ...arrays import Array
from ...coordinates.local import to_local
from ...coordinates.transverse_mercator import TransverseMercator
from ...errors import TableError
from ...messages import metres, tr
from ...models.builtin import builtin_step, has_builtin
from ...operations.diagnosis import Fault, home_of, readings
from ...tables.angles import Angles
from ...tables.coordinates import Coordinates
from ...tables.table import Table, refuse_rows

Pair = Tuple[Coordinates, Coordinates]

# A pair closer than this to where it is expected needs no explanation.
NEAR_M = 30.0
# No two datums on Earth differ by more.
FAR_M = 5000.0
# How much nearer another reading must bring a pair before it is named as the cause.
_GAIN = 5.0


def _gaps(source: Coordinates, target: Coordinates) -> Array:
    """(n, 2) east and north to each target, from where any built-in parameters put its source."""
    first, second = source.crs.datum, target.crs.datum
    start, end = source.positions().at_height(None), target.positions().at_height(None)
    with np.errstate(all="ignore"):
        if has_builtin(first, second):
            start, _ = builtin_step(first, second).run(start, end.ellipsoid)
        chord = end.rows() - start.on(end.ellipsoid).rows()
        gaps = to_local(end, chord)[:, :2]
        # The full chord, since a point on the far side of the Earth is mostly "down".
        return gaps * (np.linalg.norm(chord, axis=1) / np.fmax(np.hypot(*gaps.T), 1e-9))[:, None]


def _usual_gap(pair: Pair, gaps: Array) -> Array:
    """What a sound pair's gap is: nothing where parameters are known, or else what most have."""
    near = gaps[np.hypot(*gaps.T) < FAR_M]
    if _shift_is_known(pair) or len(near) < 3:
        return np.zeros(2)
    return np.median(near, axis=0)


def _shift_is_known(pair: Pair) -> bool:
    first, second = (side.crs.datum for side in pair)
    return has_builtin(first, second) or (first.modern and second.modern)


def _distances(gaps: Array, usual: Array) -> Array:
    return np.nan_to_num(np.hypot(*(gaps - usual).T), nan=np.inf)


def typical_distance(pair: Pair) -> float:
    gaps = _gaps(*pair)
    distances = _distances(gaps, _usual_gap(pair, gaps))[pair[0].given & pair[1].given]
    return float(np.median(distances)) if distances.size else 0.0


def check_angle_unit(
    tables: tuple[Table, Table], pair: Pair, unit: Angles, reread: Callable[[Angles], Pair]
) -> None:
    """Refuse the choice of packed, decimal or gon where the points show that it is wrong."""
    angular = [
        (table, side.columns)
        for table, side in zip(tables, pair)
        if side.crs.geographic and side.columns
    ]
    if not angular:
        return
    now = 0.0 if pair[0].crs.datum.local else typical_distance(pair)
    others = {
        Angles.DEGREES: tr("degrees"),
        Angles.PACKED: tr("packed angles"),
        Angles.GON: tr("gon"),
    }
    settled = now < NEAR_M and _shift_is_known(pair) and (pair[0].given & pair[1].given).any()
    others.pop(unit, None)
    for other, name in others.items() if now > NEAR_M else ():
        try:
            then = typical_distance(reread(other))
        except TableError:
            continue
        if then * _GAIN < now and then < FAR_M:
            raise TableError(
                "As read, the two sides disagree by about {now}; with the angles read as {unit}, "
                "by {then}. Choose {unit} under “Angles”.",
                now=metres(now),
                then=metres(then),
                unit=name,
            )
    # A projected side that agrees with the angles is better evidence than their digits.
    if not (settled and len(angular) == 1):
        for table, columns in angular:
            table.refuse_packed_look(columns, unit)


def _rereadings(source: Coordinates, target: Coordinates) -> Iterator[tuple[Pair, int, str]]:
    """Other ways to read a pair: the pair so read, the side at fault, and the cause."""
    swapped = (replace(target, crs=source.crs), replace(source, crs=target.crs))
    yield swapped, 0, tr("The source and the target look swapped.")
    both = (source.with_axes_swapped(), target.with_axes_swapped())
    yield both, 0, Fault.SWAPPED_AXES.cause()
    for number, side in enumerate((source, target)):
        options = [(system, turned, fault.cause()) for fault, system, turned in readings(side.crs)]
        if isinstance(side.crs.system, TransverseMercator):
            meridian = side.crs.system.central_meridian_deg
            cause = tr("The coordinates look like those of a neighbouring zone.")
            zones = (replace(side.crs.system, central_meridian_deg=meridian + d) for d in (-6, 6))
            options += [(zone, False, cause) for zone in zones]
        for system, turned, cause in options:
            other = replace(
                side.with_axes_swapped() if turned else side, crs=replace(side.crs, system=system)
            )
            yield ((source, other) if number else (other, target)), number, cause


def check_pairs(table: Table, source: Coordinates, target: Coordinates) -> tuple[str, ...]:
    """Refuse pairs that another reading explains; return warnings about the rest."""
    if source.crs.datum.local:
        if not target.crs.datum.local:
            target.refuse_misplaced(table, home_of(target.crs))
        return ()
    pair, paired = (source, target), source.given & target.given
    gaps = _gaps(*pair)
    usual = _usual_gap(pair, gaps)
    distances = _distances(gaps, usual)
    vouched = _shift_is_known(pair) or usual.any()
    doubtful = paired & (distances > (NEAR_M if vouched else FAR_M))
    problems: dict[int, str] = {}
    home = home_of(source.crs, target.crs)
    # The wrong unit explains more than any other reading, which might only happen to come nearer.
    for coordinates in pair:
        faults = coordinates.faults(home)
        for index in np.flatnonzero(
            np.isin(faults, (Fault.DEGREES_AS_METRES, Fault.METRES_AS_DEGREES))
        ):
            problems.setdefault(
                index, coordinates.misplaced(table, index, Fault(faults[index]).cause())
            )
    for other, side, cause in _rereadings(*pair) if doubtful.any() else ():
        then = _distances(_gaps(*other), usual)
        for index in np.flatnonzero(doubtful & (then * _GAIN < distances) & (then < FAR_M)):
            problems.setdefault(index, pair[side].misplaced(table, index, cause))
    for coordinates in pair:
        faults = coordinates.faults(home)
        for index in np.flatnonzero(faults >= Fault.IMPOSSIBLE):
            cause = Fault(faults[index]).cause()
            problems.setdefault(index, coordinates.misplaced(table, index, cause))
    refuse_rows([problems[index] for index in sorted(problems)])
    typical = float(np.median(distances[paired])) if paired.any() else 0.0
    if typical <= (NEAR_M if _shift_is_known(pair) else FAR_M):
        return ()
    message = tr(
        "The two sides lie about {distance} from where their datums would put them. Check the "
        "two CRSs, the columns and the choice under “Angles”.",
        distance=metres(typical),
    )
    if typical > FAR_M and _shift_is_known(pair):
        raise TableError("{problems}", problems=message)
    return (message,)
