"""Which of several polygons holds each point, mostly by one table lookup."""

from __future__ import annotations

from typing import Sequence, Tuple

import numpy as np

from ...arrays import Array
from ...coordinates.ellipsoid import GRS80
from ...coordinates.local import Plane
from ...coordinates.positions import Positions

Ring = Sequence[Tuple[float, float]]  # longitude and latitude in degrees, not closed

_CELLS = 192
_UNDECIDED = 255
_FEW = 1000


def ring_positions(ring: Ring) -> Positions:
    lon, lat = np.array(ring, dtype=float).T
    return Positions.from_degrees(GRS80, lon, lat)


class Zones:
    """Polygons with great-circle sides. A point's zone is the first that holds it, or their count.

    Cells that no side comes near hold their answer; points in the others are tested exactly.
    """

    def __init__(self, rings: Sequence[Ring]) -> None:
        self._plane = Plane.about(ring_positions([corner for ring in rings for corner in ring]))
        self._rings = [
            np.column_stack(self._plane.gnomonic(ring_positions(ring).normal)) for ring in rings
        ]
        corners = np.concatenate(self._rings)
        # Three spare cells all round, so that the outermost cells are clear of every polygon.
        self._cell = max(float(np.ptp(corners, axis=0).max()), 1e-3) / (_CELLS - 6)
        self._origin = corners.min(axis=0) - 3 * self._cell
        centres = (np.arange(_CELLS) + 0.5) * self._cell
        u, v = np.meshgrid(self._origin[0] + centres, self._origin[1] + centres)
        self._table = self._exact(u.ravel(), v.ravel())
        for ring in self._rings:
            for start, end in zip(ring, np.roll(ring, -1, axis=0)):
                steps = int(2 * np.hypot(*(end - start)) / self._cell) + 2
                crossed = self._cells(*np.linspace(start, end, steps).T)
                for offset in np.add.outer([-_CELLS, 0, _CELLS], [-1, 0, 1]).ravel():
                    self._table[crossed + offset] = _UNDECIDED

    def locate(self, points: Positions) -> tuple[Array, Array]:
        """Each point's zone, and the indices of those within about a cell of a border."""
        u, v = self._plane.gnomonic(points.normal)
        sole = self._sole_zone(u, v) if len(u) > _FEW else _UNDECIDED
        if sole != _UNDECIDED:
            return np.full(len(u), sole, dtype=np.uint8), np.empty(0, dtype=np.intp)
        zones = self._table.take(self._cells(u, v))
        near = np.flatnonzero(zones == _UNDECIDED)
        if near.size:
            zones[near] = self._exact(u[near], v[near])
        return zones, near

    def _sole_zone(self, u: Array, v: Array) -> int:
        """Most batches lie well inside one zone, which their range shows more cheaply."""
        ends = np.array([[u.min(), u.max()], [v.min(), v.max()]])
        if not np.isfinite(ends).all():
            return _UNDECIDED
        (south, north), (west, east) = np.divmod(self._cells(*ends), _CELLS)
        window = self._table.reshape(_CELLS, _CELLS)[south : north + 1, west : east + 1]
        return int(window[0, 0]) if window.min() == window.max() else _UNDECIDED

    def _cells(self, u: Array, v: Array) -> Array:
        def index(values: Array, origin: float) -> Array:
            scaled = values - origin
            scaled *= 1 / self._cell
            # fmax sends NaN to the first cell, which lies outside every polygon.
            return np.minimum(np.fmax(scaled, 0.0, out=scaled), _CELLS - 1.0).astype(np.intp)

        cells = index(v, self._origin[1])
        cells *= _CELLS
        cells += index(u, self._origin[0])
        return cells

    def _exact(self, u: Array, v: Array) -> Array:
        zones = np.full(len(u), len(self._rings), dtype=np.uint8)
        for number, ring in reversed(list(enumerate(self._rings))):
            (west, south), (east, north) = ring.min(axis=0), ring.max(axis=0)
            boxed = np.flatnonzero((u >= west) & (u <= east) & (v >= south) & (v <= north))
            if boxed.size:
                zones[boxed[_encloses(ring, u[boxed], v[boxed])]] = number
        return zones


def _encloses(ring: Array, u: Array, v: Array) -> Array:
    """The even-odd rule, with one row for each side that is not level."""
    start, end = ring, np.roll(ring, -1, axis=0)
    sloping = start[:, 1] != end[:, 1]
    (u1, v1), (u2, v2) = start[sloping].T[:, :, None], end[sloping].T[:, :, None]
    crossings = ((v1 > v) != (v2 > v)) & (u < u1 + (v - v1) * ((u2 - u1) / (v2 - v1)))
    return np.logical_xor.reduce(crossings, axis=0)
