"""Any transformation as a grid of shifts, fine enough for a tolerance."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array, blocks
from ..coordinates.local import plan_distances
from ..coordinates.positions import Positions
from ..errors import Roma40Error
from ..messages import metres
from ..models.areas import italy
from ..models.areas.shapes import Box
from ..models.grid import GridTransformation
from ..models.lattice import Lattice, Mosaic
from ..models.regional import RegionalTransformation
from ..models.transformation import DatumStep, TransformationInfo
from ..progress import Progress
from .operation import Operation

_MAX_NODES = 8_000_000
_SAMPLES = 200_000
# PROJ, going backwards, first looks the shifted position up, so that must be on the grid too.
_RIM_DEG = 0.005
# The worst of a sample falls a little short of the true worst.
_SAFETY = 0.8
# With regions, in degrees: fine enough that no cell across a border touches land, except in the
# Strait of Messina, which gets a finer grid of its own.
_REGIONAL_STEP, _STRAIT_DIVISIONS = 2 / 60, 8


@dataclass(frozen=True)
class Gridded:
    lattices: list[Lattice]  # the coarsest first
    info: TransformationInfo
    max_error_m: float


def scatter(box: Box, count: int) -> tuple[Array, Array]:
    """Points spread evenly over a box, on no lattice (Roberts's R2 sequence)."""
    across, up = (np.arange(count) * [[0.7548776662466927], [0.5698402909980532]] + 0.5) % 1
    return box.west + across * (box.east - box.west), box.south + up * (box.north - box.south)


def plan_run(operation: Operation, lon: Array, lat: Array) -> tuple[Array, Array, Array]:
    """The datum step alone, in degrees: longitudes, latitudes, and which are in the area."""
    result = np.empty((3, len(lon)))
    for block in blocks(len(lon)):
        points = Positions.from_degrees(operation.source.datum.ellipsoid, lon[block], lat[block])
        with np.errstate(all="ignore"):
            moved, inside = operation.datum_step.run(points, operation.target.datum.ellipsoid)
        result[:, block] = *moved.degrees(), inside
    return result[0], result[1], result[2].astype(bool)


def to_grid(
    operation: Operation, extent: Box | None, tolerance_m: float, progress: Progress
) -> Gridded:
    """The coarsest grid whose error, within the area of validity, meets the tolerance."""
    box = extent or operation.datum_step.transformation.bounds
    if box is None:
        raise Roma40Error(
            "This transformation has no area of validity to make a grid of. Give an extent."
        )
    lon, lat = scatter(box, _SAMPLES)
    *exact, inside = plan_run(operation, lon, lat)
    if inside.any():
        lon, lat, exact = lon[inside], lat[inside], [values[inside] for values in exact]
    ellipsoid = operation.target.datum.ellipsoid
    truth = Positions.from_degrees(ellipsoid, exact[0], exact[1])
    error = math.inf
    for lattices in _finer_and_finer(operation, box, extent is None, progress):
        east, north = Mosaic(lattices).sample(lon, lat)
        errors = plan_distances(truth, Positions.from_degrees(ellipsoid, lon + east, lat + north))
        if isinstance(operation.datum_step.transformation.main, RegionalTransformation):
            errors = errors[~_beside_border(lon, lat, lattices, truth)]
        error = float(errors.max(initial=0.0))
        if error <= _SAFETY * tolerance_m:
            source, target = operation.source.datum, operation.target.datum
            own = operation.datum_step.transformation.info
            info = TransformationInfo(own.name, source, target, own.accuracy_m, credit=own.credit)
            return Gridded(lattices, info, error)
    raise Roma40Error(
        "A grid of the largest size, {nodes} nodes, would still be {error} from the "
        "transformation. Allow a larger tolerance, or choose a smaller extent.",
        nodes=_MAX_NODES,
        error=metres(error),
    )


def _finer_and_finer(
    operation: Operation, box: Box, whole: bool, progress: Progress
) -> Iterator[list[Lattice]]:
    transformation = operation.datum_step.transformation
    if (
        whole
        and isinstance(transformation, GridTransformation)
        and not operation.datum_step.reverse
    ):
        yield [
            replace(own, values=_as_stored(own.values[:2]))
            for own in transformation.shifts.lattices[::-1]
        ]
        return
    regional = isinstance(transformation.main, RegionalTransformation)
    anchor = _first_lattice(operation.datum_step, box, regional)
    strait = box.intersection(italy.STRAIT_OF_MESSINA) if regional else None
    box = Box(
        box.west - _RIM_DEG,
        max(box.south - _RIM_DEG, -90),
        box.east + _RIM_DEG,
        min(box.north + _RIM_DEG, 90),
    )
    for level in itertools.count():
        stage, divisions = progress.part(1 - 0.8**level, 1), 2**level
        lattices = [_sample(operation, box, anchor, divisions, stage)]
        if strait:
            window = _aligned(strait, anchor, divisions)
            lattices.append(
                _sample(operation, window, anchor, divisions * _STRAIT_DIVISIONS, stage)
            )
        yield lattices
        if 4 * lattices[0].values[0].size > _MAX_NODES:
            return


def _as_stored(shifts: Array) -> Array:
    """Files hold arc-seconds in single precision, and that rounding is part of the error."""
    return (shifts * 3600).astype(np.float32).astype(float) / 3600


def _first_lattice(datum_step: DatumStep, box: Box, regional: bool) -> Lattice:
    """The origin and the coarsest steps. A grid's own are kept, since it has kinks along them."""
    transformation = datum_step.transformation.main.main
    if isinstance(transformation, GridTransformation):
        return transformation.shifts.lattices[-1]
    size = max(box.east - box.west, box.north - box.south)
    step = _REGIONAL_STEP if regional else 2.0 ** math.floor(math.log2(size / 16))
    return Lattice(0.0, 0.0, step, step, np.zeros((2, 2, 2)))


def _aligned(box: Box, anchor: Lattice, divisions: int) -> Box:
    def limits(low: float, high: float, origin: float, step: float) -> tuple[float, float]:
        first = math.floor((low - origin) / step + 1e-6)
        last = max(math.ceil((high - origin) / step - 1e-6), first + 1)
        return origin + first * step, origin + last * step

    west, east = limits(box.west, box.east, anchor.west, anchor.lon_step / divisions)
    south, north = limits(box.south, box.north, anchor.south, anchor.lat_step / divisions)
    return Box(west, south, east, north)


def _sample(
    operation: Operation, box: Box, anchor: Lattice, divisions: int, progress: Progress
) -> Lattice:
    box = _aligned(box, anchor, divisions)
    lon_step, lat_step = anchor.lon_step / divisions, anchor.lat_step / divisions
    rows, columns = (
        round((box.north - box.south) / lat_step) + 1,
        round((box.east - box.west) / lon_step) + 1,
    )
    values = np.empty((2, rows * columns))
    for block in blocks(rows * columns, 65_536):
        progress(0.2 * block.start / (rows * columns))
        row, column = np.divmod(np.arange(block.start, block.stop), columns)
        lon, lat = box.west + column * lon_step, box.south + row * lat_step
        new_lon, new_lat, _ = plan_run(operation, lon, lat)
        values[:, block] = _as_stored(np.array([(new_lon - lon + 180) % 360 - 180, new_lat - lat]))
    return Lattice(box.west, box.south, lon_step, lat_step, values.reshape(2, rows, columns))


def _beside_border(lon: Array, lat: Array, lattices: list[Lattice], truth: Positions) -> Array:
    """Points within a cell of a border between regions, where no grid can follow the jump."""
    own = italy.locate(truth)[0]
    beside = np.zeros(len(lon), dtype=bool)
    step = np.where(lattices[-1].contains(lon, lat), lattices[-1].lon_step, lattices[0].lon_step)
    # A little more than a cell, since in reverse the border is on the other datum.
    for east in (-1, 1):
        for north in (-1, 1):
            x, y = lon + east * (step + 0.003), lat + north * (step + 0.003)
            beside |= italy.locate(Positions.from_degrees(truth.ellipsoid, x, y))[0] != own
    return beside
