"""Sampling a fitted field onto tiles, finely enough that the sampling error does not matter.

A transformation file holds the tiles and not the estimator. So applying it costs the same for any
number of double points, and gives the same result in every later release.
"""

from __future__ import annotations

import math
from typing import Callable

import numpy as np

from ...arrays import Array
from ...models.tiles import FIELD_UNIT_M, TiledField
from ...progress import Progress

Field = Callable[[Array, Progress], Array]  # from (n, 2) places to (n, components)

# Of the local validated error. Added in quadrature, that is about a part in a thousand.
_SHARE = 0.04
_FINEST_TOLERANCE_M = 5e-5
_LEVELS = 8
_MAX_NODES = 1_200_000


def tile_field(
    field: Field, places: Array, errors: Array, box: tuple[Array, Array], progress: Progress
) -> TiledField:
    """`errors` are the sizes of the leave-one-out errors at the points, which are at `places`."""
    origin, extent = box[0], box[1] - box[0]
    size = float(extent.max()) / min(max(round(math.sqrt(len(errors)) / 2), 2), 96)
    columns, rows = np.maximum(np.ceil(extent / size - 1e-9), 1).astype(int).tolist()
    count = columns * rows
    corners = origin + size * np.column_stack(np.divmod(np.arange(count), columns)[::-1])
    cell = np.clip(((places - origin) // size).astype(int), 0, [columns - 1, rows - 1])
    owner = cell[:, 1] * columns + cell[:, 0]
    held = np.bincount(owner, minlength=count)

    def rms_by_tile(values: Array) -> Array:
        return np.sqrt(np.bincount(owner, values**2, count) / np.maximum(held, 1))

    def assembled() -> TiledField:
        return TiledField((float(origin[0]), float(origin[1])), size, columns, tiles)

    # Where there are no points the field is known no better than the network's worst parts.
    local = np.where(held > 0, rms_by_tile(errors), np.quantile(errors, 0.95))
    tolerance = np.maximum(_SHARE * np.maximum(local, np.median(errors)), _FINEST_TOLERANCE_M)
    at_points = field(places, progress.part(0, 0.1))
    tiles: list[Array] = [np.zeros((at_points.shape[1], 2, 2))] * count
    pending, change = np.arange(count), np.zeros(count)
    for level in range(1, _LEVELS + 1):
        side = 2**level + 1
        steps = np.linspace(0, size, side)
        nodes = corners[pending, None] + np.stack(np.meshgrid(steps, steps), axis=2).reshape(-1, 2)
        # The last tile may overhang the box, beyond which the field is not defined.
        nodes = np.minimum(nodes.reshape(-1, 2), origin + extent.max())
        stage = progress.part(0.1 + 0.9 * (level - 1) / _LEVELS, 0.1 + 0.9 * level / _LEVELS)
        sampled = field(nodes, stage).reshape(len(pending), side, side, -1)
        for number, values in zip(pending, sampled.transpose(0, 3, 1, 2)):
            change[number] = np.sqrt(((values - _doubled(tiles[number])) ** 2).sum(axis=0).mean())
            tiles[number] = values
        missed = np.column_stack(assembled().sample(*places.T)) - at_points
        # Halving the step quarters a bilinear error, so a third of the change is what remains.
        excess = np.maximum(change / 3, rms_by_tile(np.linalg.norm(missed, axis=1))) / tolerance
        pending = pending[np.argsort(-excess[pending], kind="stable")]
        room = (_MAX_NODES - sum(tile[0].size for tile in tiles)) // (3 * side * side)
        pending = pending[excess[pending] > 1][: max(room, 0)]
        if not pending.size:
            break
    _stitch(tiles, columns)
    tiles = [np.rint(tile / FIELD_UNIT_M) * FIELD_UNIT_M for tile in tiles]
    return assembled()


def _doubled(tile: Array) -> Array:
    """The same bilinear surface on nodes half as far apart."""
    for axis in (1, 2):
        halves = np.arange(2 * tile.shape[axis] - 1)
        tile = (tile.take(halves // 2, axis) + tile.take((halves + 1) // 2, axis)) / 2
    return tile


def _stitch(tiles: list[Array], columns: int) -> None:
    """Make the finer of two neighbours follow the coarser along their edge: no gaps, no steps."""
    edges = [(tiles[n][:, -1, :], tiles[n + columns][:, 0, :]) for n in range(len(tiles) - columns)]
    edges += [
        (tiles[n][:, :, -1], tiles[n + 1][:, :, 0]) for n in range(len(tiles)) if (n + 1) % columns
    ]
    for pair in edges:
        coarse, fine = sorted(pair, key=lambda edge: edge.shape[1])
        known, wanted = (np.linspace(0, 1, edge.shape[1]) for edge in (coarse, fine))
        fine[:] = [np.interp(wanted, known, component) for component in coarse]
