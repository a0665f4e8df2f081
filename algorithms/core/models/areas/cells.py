"""Values that are constant over each cell of a lattice, such as whether it is in an area."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...coordinates.positions import Positions
from .shapes import Area, Box

_FEW, _SLACK = 1000, np.array([-1e-9, 1e-9])


@dataclass(frozen=True, eq=False)
class Cells:
    """`values` is (rows from the south, columns from the west). The rim serves beyond the box."""

    box: Box
    values: Array

    def at(self, points: Positions) -> Array:
        x, y, z = points.normal
        if len(x) > _FEW and x.min() > 0:
            # Most batches lie where the value is one, which their range shows more cheaply.
            tangents = y / x
            lon, lat = np.arctan([tangents.min(), tangents.max()]), np.arcsin([z.min(), z.max()])
            (west, east), (south, north) = self._indices(lon + _SLACK, lat + _SLACK)
            window = self.values[south : north + 1, west : east + 1]
            if window.size < len(x) * 8 and window.min() == window.max():
                return np.full(len(x), window[0, 0])
        columns, rows = self._indices(points.lon, points.lat)
        return self.values[rows, columns]

    def _indices(self, lon: Array, lat: Array) -> tuple[Array, Array]:
        box, (rows, columns) = self.box, self.values.shape

        def index(radians: Array, low: float, high: float, count: int) -> Array:
            scaled = (radians - np.radians(low)) * (count / np.radians(high - low))
            return np.minimum(np.fmax(scaled, 0.0), count - 1.0).astype(np.intp)

        return index(lon, box.west, box.east, columns), index(lat, box.south, box.north, rows)

    def centres(self) -> tuple[Array, Array]:
        """Longitudes as a row and latitudes as a column."""
        box, (rows, columns) = self.box, self.values.shape
        lon = box.west + (np.arange(columns) + 0.5) * (box.east - box.west) / columns
        return lon, (box.south + (np.arange(rows) + 0.5) * (box.north - box.south) / rows)[:, None]


@dataclass(frozen=True, eq=False)
class Mask(Area):
    """The cells that are true. None on the rim is."""

    cells: Cells

    def contains(self, points: Positions) -> Array:
        return self.cells.at(points)

    @property
    def bounds(self) -> Box:
        return self.cells.box


def within(box: Box, lon: Array, lat: Array) -> Array:
    return (lon >= box.west) & (lon <= box.east) & (lat >= box.south) & (lat <= box.north)
