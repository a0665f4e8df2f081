"""Values on a regular lattice, interpolated bilinearly."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Array
from ..json_values import Json, Node
from .areas.shapes import Box

# In cells: about a centimetre, so that a point given on the edge is not lost to rounding.
_EDGE = 1e-6


def split_index(position: Array, cells: int | Array) -> tuple[Array, Array]:
    """A position along an axis as a cell and a fraction of it, held to the axis's ends."""
    fraction = np.minimum(np.fmax(position, 0.0), cells)
    whole = np.minimum(np.floor(fraction), cells - 1)
    fraction -= whole
    return whole, fraction


def bilinear(nodes: Array, corner: Array, above: Array, across: Array, up: Array) -> Array:
    """Interpolate flat `nodes` in the cells whose left corners are at `corner` and `above`."""
    low, high = nodes.take(corner), nodes.take(above)
    for left, index in ((low, corner), (high, above)):
        rise = nodes[1:].take(index)
        rise -= left
        rise *= across
        left += rise
    high -= low
    high *= up
    low += high
    return low


@dataclass(frozen=True, eq=False)
class Lattice:
    """Nodes in degrees. `values` is (components, rows from the south, columns from the west)."""

    west: float
    south: float
    lon_step: float
    lat_step: float
    values: Array
    covered: Array | None = None  # (rows − 1, columns − 1): the cells that were supplied

    @cached_property
    def bounds(self) -> Box:
        _, rows, columns = self.values.shape
        east = self.west + (columns - 1) * self.lon_step
        return Box(self.west, self.south, east, self.south + (rows - 1) * self.lat_step)

    @cached_property
    def _flat(self) -> Array:
        return np.ascontiguousarray(self.values, dtype=float).reshape(len(self.values), -1)

    def nodes(self, numbers: Array) -> tuple[Array, Array]:
        """The longitudes and latitudes of some nodes, which are numbered row by row."""
        rows, columns = np.divmod(numbers, self.values.shape[2])
        return self.west + columns * self.lon_step, self.south + rows * self.lat_step

    def cut(self, box: Box) -> Lattice:
        """The nodes that serve within a box, and a row more all round."""

        def run(low: float, high: float, start: float, step: float, count: int) -> slice:
            first = int(np.clip((low - start) // step - 1, 0, count - 2))
            return slice(first, int(np.clip((high - start) // step + 3, first + 2, count)))

        rows = run(box.south, box.north, self.south, self.lat_step, self.values.shape[1])
        columns = run(box.west, box.east, self.west, self.lon_step, self.values.shape[2])
        corner = self.west + columns.start * self.lon_step, self.south + rows.start * self.lat_step
        return Lattice(*corner, self.lon_step, self.lat_step, self.values[:, rows, columns])

    def stored(self) -> Json:
        return {
            "origin_deg": [self.west, self.south],
            "step_deg": [self.lon_step, self.lat_step],
            "values": np.nan_to_num(self.values).astype(float).round(11).tolist(),
        }

    @classmethod
    def from_stored(cls, node: Node) -> Lattice:
        steps, values = node["step_deg"].array((2,), 180), node["values"].array((None,) * 3, 1000)
        node["step_deg"].require((steps > 1e-9).all())
        node["values"].require(min(values.shape[1:]) > 1)
        return cls(*node["origin_deg"].place(), float(steps[0]), float(steps[1]), values)

    def _position(self, lon: Array, lat: Array) -> tuple[Array, Array]:
        box = self.bounds
        if box.east > 180 or box.west < -180:
            lon = lon - 360 * np.round((lon - (box.west + box.east) / 2) / 360)
        return (lon - self.west) / self.lon_step, (lat - self.south) / self.lat_step

    def sample(self, lon: Array, lat: Array) -> list[Array]:
        """Beyond the lattice, the value on its nearest edge."""
        _, rows, columns = self.values.shape
        x, y = self._position(lon, lat)
        (column, across), (row, up) = split_index(x, columns - 1), split_index(y, rows - 1)
        corner = (row * columns + column).astype(np.intp)
        above = corner + columns
        return [bilinear(nodes, corner, above, across, up) for nodes in self._flat]

    def contains(self, lon: Array, lat: Array) -> Array:
        _, rows, columns = self.values.shape
        x, y = self._position(lon, lat)
        inside = (x >= -_EDGE) & (x <= columns - 1 + _EDGE) & (y >= -_EDGE)
        inside &= y <= rows - 1 + _EDGE
        if self.covered is None:
            return inside
        doubtful = np.flatnonzero(inside)
        for dx, dy in ((1, 1), (1, -1), (-1, 1), (-1, -1)):
            column, _ = split_index(x[doubtful] + dx * _EDGE, columns - 1)
            row, _ = split_index(y[doubtful] + dy * _EDGE, rows - 1)
            doubtful = doubtful[~self.covered[row.astype(np.intp), column.astype(np.intp)]]
        inside[doubtful] = False
        return inside

    def distance(self, lon: Array, lat: Array) -> Array:
        """How far each point is beyond the lattice, in degrees."""
        box = self.bounds
        x, y = np.clip(lon, box.west, box.east), np.clip(lat, box.south, box.north)
        return np.hypot(lon - x, lat - y)


class Mosaic:
    """Lattices that may nest or adjoin. The finest that holds a point answers for it."""

    def __init__(self, lattices: Sequence[Lattice]) -> None:
        self.lattices = sorted(lattices, key=lambda part: part.lon_step * part.lat_step)
        self.bounds = lattices[0].bounds
        for lattice in lattices[1:]:
            self.bounds = self.bounds.union(lattice.bounds)

    def contains(self, lon: Array, lat: Array) -> Array:
        return np.logical_or.reduce([part.contains(lon, lat) for part in self.lattices])

    def sample(self, lon: Array, lat: Array) -> list[Array]:
        if len(self.lattices) == 1:
            return self.lattices[0].sample(lon, lat)
        owner = np.zeros(len(lon), dtype=np.intp)
        left = np.arange(len(lon))
        for number, lattice in enumerate(self.lattices):
            held = lattice.contains(lon[left], lat[left])
            owner[left[held]] = number
            left = left[~held]
        if left.size:
            distances = [part.distance(lon[left], lat[left]) for part in self.lattices]
            owner[left] = np.argmin(distances, axis=0)
        result = np.empty((len(self.lattices[0].values), len(lon)))
        for number in np.unique(owner):
            mine = owner == number
            result[:, mine] = self.lattices[number].sample(lon[mine], lat[mine])
        return list(result)
