"""A continuous field on a plane, held as square tiles that are each as fine as they need to be."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..arrays import Array
from ..json_values import MAX_LENGTH_M, Json, Node
from .lattice import bilinear, split_index

# Fields are stored as whole numbers of this unit, which keeps large files small.
FIELD_UNIT_M = 1e-6


class TiledField:
    """`tiles` run row by row from the south-west; each is (components, k + 1, k + 1) nodes.

    Beyond the tiles the field keeps the value on their nearest edge.
    """

    def __init__(
        self, origin_m: tuple[float, float], tile_m: float, columns: int, tiles: Sequence[Array]
    ) -> None:
        self.origin_m, self.tile_m, self.columns, self.tiles = origin_m, tile_m, columns, tiles
        self._nodes = np.concatenate([tile.reshape(len(tile), -1) for tile in tiles], axis=1)
        self._cells = np.array([tile.shape[1] - 1.0 for tile in tiles])
        self._starts = np.cumsum((self._cells + 1) ** 2) - (self._cells + 1) ** 2

    @property
    def sides_m(self) -> Array:
        return self.tile_m * np.array([self.columns, len(self.tiles) // self.columns])

    def sample(self, u: Array, v: Array) -> list[Array]:
        rows = len(self.tiles) // self.columns
        column, across = split_index((u - self.origin_m[0]) * (1 / self.tile_m), self.columns)
        row, up = split_index((v - self.origin_m[1]) * (1 / self.tile_m), rows)
        row *= self.columns
        row += column
        tile = row.astype(np.intp)
        cells = self._cells.take(tile)
        # Just short of the whole tile, so that its far edge falls in its last cell.
        reach = cells * (1 - 1e-13)
        across *= reach
        up *= reach
        column, row = np.floor(across), np.floor(up)
        across -= column
        up -= row
        cells += 1
        row *= cells
        row += column
        row += self._starts.take(tile)
        cells += row
        corner, above = row.astype(np.intp), cells.astype(np.intp)
        return [bilinear(nodes, corner, above, across, up) for nodes in self._nodes]

    def stored(self) -> Json:
        whole = (np.rint(tile / FIELD_UNIT_M).astype(np.int64) for tile in self.tiles)
        return {
            "origin_m": list(self.origin_m),
            "tile_m": self.tile_m,
            "columns": self.columns,
            "unit_m": FIELD_UNIT_M,
            "tiles": [tile.ravel().tolist() for tile in whole],
        }

    @classmethod
    def from_stored(cls, node: Node, components: int) -> TiledField:
        unit = node["unit_m"].number(1e-12, 1)
        tiles = []
        for tile in node["tiles"].items():
            values = tile.array((None,), MAX_LENGTH_M / unit) * unit
            side = math.isqrt(len(values) // components)
            tile.require(side > 1 and components * side * side == len(values))
            tiles.append(values.reshape(components, side, side))
        columns = int(node["columns"].number(1, len(tiles)))
        node["columns"].require(len(tiles) % columns == 0)
        u, v = node["origin_m"].array((2,), MAX_LENGTH_M).tolist()
        return cls((u, v), node["tile_m"].number(1e-3, MAX_LENGTH_M), columns, tiles)
