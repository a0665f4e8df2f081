"""Geometries as they were read back, vertex by vertex against those that were meant."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from osgeo import ogr

from ....core.arrays import Array
from ....core.datasets import wkb
from ....core.errors import FileError
from ....core.messages import tr
from .losses import Losses

REFUSED_M, UNNOTICED_M = 0.05, 0.0001
_WITH_RINGS = (3, 6, 10, 12, 17)


@dataclass(frozen=True)
class Habits:
    """What a format does to every geometry, with no loss of meaning."""

    merges_multi: bool = False  # a line or polygon and a collection of one are the same to it
    always_3d: bool = False


class _Vertices:
    def __init__(self, shapes: Sequence[bytes], unit_m: float) -> None:
        self.batch = wkb.WkbBatch(shapes)
        x, y = self.batch.plan()
        self.plan = (x + 1j * y) * unit_m
        self.z, self.m = self.batch.heights(), self.batch.measures()
        self.bounds, self.counts = self.batch.bounds, np.diff(self.batch.bounds)
        self.owners = np.repeat(np.arange(len(shapes)), self.counts)
        self.empty = np.isnan(self.batch.largest(x))
        self.pieces = np.diff(np.searchsorted(self.batch.runs, self.bounds))

    def of(self, owner: int) -> Array:
        index = np.arange(self.bounds[owner], self.bounds[owner + 1])
        return index[np.isfinite(self.plan[index])]

    def gaps(self, mine: Array, other: _Vertices, theirs: Array) -> Array:
        rise = np.nan_to_num(self.z[mine] - other.z[theirs])
        return np.abs(self.plan[mine] - other.plan[theirs]) + 1e-3 * np.abs(rise)


class ShapeComparison:
    def __init__(self, losses: Losses, unit_m: float, habits: Habits) -> None:
        self._losses, self._unit_m, self._habits = losses, unit_m, habits
        self._rounding_m = 0.0

    def add(self, ids: Sequence[int], meant: Sequence[bytes], found: Sequence[bytes]) -> None:
        unlike = [row for row in zip(ids, meant, found) if row[1] != row[2]]
        if unlike:
            keys, meant, found = zip(*unlike)
            self._compare(np.array(keys), meant, found)

    def conclude(self) -> None:
        if self._rounding_m > UNNOTICED_M:
            self._losses.of_layer(
                tr(
                    "positions are rounded by up to {millimetres:.1f} mm",
                    millimetres=1000 * self._rounding_m,
                )
            )

    def _compare(self, ids: Array, meant: Sequence[bytes], found: Sequence[bytes]) -> None:
        first, second = _Vertices(meant, self._unit_m), _Vertices(found, self._unit_m)
        if (lost := second.empty & ~first.empty).any():
            raise FileError(
                "{file} would lose the geometry of feature {id}: its format cannot hold it. "
                "Choose another, such as GeoPackage.",
                file=self._losses.output,
                id=ids[lost][0],
            )
        self._refuse_moved(ids[first.empty & ~second.empty])
        blurred = [n for n in np.flatnonzero(first.empty) if bool(meant[n]) != bool(found[n])]
        self._note(tr("empty and missing geometries are not told apart"), ids[blurred])
        for owner in np.flatnonzero(~first.empty).tolist():
            self._compare_types(meant[owner], found[owner])
        parts = [np.array([wkb.part_count(s) if s else 0 for s in side]) for side in (meant, found)]
        regrouped = ~first.empty & ((parts[0] != parts[1]) | (first.pieces != second.pieces))
        self._note(tr("parts or holes of geometries are grouped otherwise"), ids[regrouped])

        ringed = np.array([bool(s) and wkb.type_of(s) % 1000 in _WITH_RINGS for s in meant])
        mine, theirs, others = _pairs_in_order(first, second, ringed)
        self._compare_vertices(ids, first, mine, second, theirs)
        for owner in others.tolist():
            ours, found_again = first.of(owner), second.of(owner)
            mine = np.append(ours, _nearest(second, found_again, first, ours))
            theirs = np.append(_nearest(first, ours, second, found_again), found_again)
            self._compare_vertices(ids, first, mine, second, theirs)
        self._note(tr("vertices are repeated, merged or put in another order"), ids[others])

    def _compare_types(self, meant: bytes, found: bytes) -> None:
        kinds = wkb.type_of(meant) % 1000, wkb.type_of(found) % 1000
        merged = self._habits.merges_multi and sorted(kinds) in ([2, 5], [3, 6])
        if kinds[0] != kinds[1] and not merged:
            names = " → ".join(map(ogr.GeometryTypeToName, kinds))
            self._losses.of_name(tr("geometries change type"), names)

    def _compare_vertices(
        self, ids: Array, first: _Vertices, mine: Array, second: _Vertices, theirs: Array
    ) -> None:
        def owning(chosen: Array) -> Array:
            return ids[np.unique(first.owners[mine[chosen]])]

        z, found_z, m, found_m = first.z[mine], second.z[theirs], first.m[mine], second.m[theirs]
        flattened = ~(np.abs(z) <= UNNOTICED_M) & np.isfinite(z) & (found_z == 0)
        rise = np.where(flattened, 0, np.abs(z - found_z))
        gaps = np.fmax(np.abs(first.plan[mine] - second.plan[theirs]), rise)
        self._refuse_moved(owning(gaps > REFUSED_M))
        self._rounding_m = np.fmax.reduce(gaps, initial=self._rounding_m)
        self._note(tr("Z is lost"), owning(flattened | (np.isfinite(z) & np.isnan(found_z))))
        if not self._habits.always_3d:
            invented = np.isnan(z) & np.isfinite(found_z)
            self._note(tr("vertices that have no Z get a Z of 0"), owning(invented))
        kept = np.isclose(m, found_m, rtol=1e-14, atol=0)
        self._note(tr("M is lost or changed"), owning(np.isfinite(m) & ~kept))
        self._note(tr("vertices that have no M get one"), owning(np.isnan(m) & (found_m > -1e38)))

    def _note(self, loss: str, ids: Array) -> None:
        self._losses.of_features(loss, ids.tolist())

    def _refuse_moved(self, ids: Array) -> None:
        if len(ids):
            raise FileError(
                "{file} would move feature {id} by more than 5 cm: its format cannot hold the "
                "position. Choose another, such as GeoPackage.",
                file=self._losses.output,
                id=ids[0],
            )


def _pairs_in_order(
    first: _Vertices, second: _Vertices, ringed: Array
) -> tuple[Array, Array, Array]:
    """Indices of vertices that correspond, and of the geometries where order tells nothing.

    Formats have their own rule for which way a ring runs, so a ring may come back reversed.
    """
    alike = (first.counts == second.counts) & ~first.empty
    mine = np.flatnonzero(alike[first.owners])
    owners, runs = first.owners[mine], first.batch.runs
    shift = (second.bounds - first.bounds)[owners]
    run = np.searchsorted(runs, mine, side="right") - 1
    ways = mine + shift, runs[run] + runs[run + 1] - 1 - mine + shift
    costs = [np.bincount(run, np.nan_to_num(first.gaps(mine, second, way))) for way in ways]
    theirs = np.where(ringed[owners] & (costs[1] < costs[0])[run], ways[1], ways[0])
    apart = np.abs(first.plan[mine] - second.plan[theirs]) > REFUSED_M
    alike[owners[apart | (np.isnan(first.plan[mine]) != np.isnan(second.plan[theirs]))]] = False
    return mine[alike[owners]], theirs[alike[owners]], np.flatnonzero(~alike & ~first.empty)


def _nearest(first: _Vertices, mine: Array, second: _Vertices, theirs: Array) -> Array:
    """For each of `mine`, the nearest of `theirs`; any of them where none is within reach."""
    # Sorted along a slant, since drawn lines often follow an axis.
    along, others = (
        (v.plan[at] * np.exp(0.7j)).real for v, at in ((first, mine), (second, theirs))
    )
    order = np.argsort(others)
    low, high = (np.searchsorted(others[order], along + sign * REFUSED_M) for sign in (-1, 1))
    best, least = np.full(len(mine), theirs[0]), np.full(len(mine), np.inf)
    open_ = np.flatnonzero(low < high)
    while len(open_):
        candidates = theirs[order[low[open_]]]
        gaps = first.gaps(mine[open_], second, candidates)
        better = gaps < least[open_]
        best[open_[better]], least[open_[better]] = candidates[better], gaps[better]
        low[open_] += 1
        open_ = open_[low[open_] < high[open_]]
    return best
