"""Transformations by grids of latitude and longitude shifts, and chains of them."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..coordinates.ellipsoid import MEAN_RADIUS_M, Ellipsoid
from ..coordinates.positions import Positions
from .areas.shapes import Area, Box
from .lattice import Mosaic
from .model import undo_shift
from .transformation import DatumStep, ErrorMap, Moved, Transformation, TransformationInfo

_DEGREE_M = math.radians(MEAN_RADIUS_M)


@dataclass(frozen=True)
class GridTransformation(Transformation):
    """target = source + shift, read at the source position.

    The components are degrees east, degrees north and, where the grid has them, metres up.
    """

    info: TransformationInfo
    shifts: Mosaic
    area: Area | None = None  # within the lattices, if it does not hold all over them
    error_map: ErrorMap | None = None

    def _holds(self, points: Positions, lon: Array, lat: Array) -> Array:
        return self.area.contains(points) if self.area else self.shifts.contains(lon, lat)

    def forward(self, points: Positions, onto: Ellipsoid) -> Moved:
        lon, lat = points.degrees()
        east, north, *up = self.shifts.sample(lon, lat)
        height = points.heights + up[0] if up and not points.plan else points.height
        return points.shifted(onto, east, north, height), self._holds(points, lon, lat)

    def inverse(self, points: Positions, onto: Ellipsoid) -> Moved:
        def shift(position: list[Array]) -> list[Array]:
            return self.shifts.sample(position[0], position[1])[:2]

        goal = list(points.degrees())
        # Starting from the middle node's shift usually saves a pass.
        nodes = self.shifts.lattices[-1].values
        typical = nodes[:2, nodes.shape[1] // 2, nodes.shape[2] // 2].tolist()
        guess = [value - usual for value, usual in zip(goal, typical)]
        lon, lat = undo_shift(shift, goal, guess, _DEGREE_M)
        height = points.height
        if height is not None and len(nodes) > 2:
            height = height - self.shifts.sample(lon, lat)[2]
        result = points.shifted(onto, lon - goal[0], lat - goal[1], height)
        return result, self._holds(result, lon, lat)

    @property
    def bounds(self) -> Box:
        return self.shifts.bounds

    @property
    def validity(self) -> str:
        return str(self.area or self.bounds)


@dataclass(frozen=True)
class Chain(Transformation):
    """Several transformations in a row, valid where all of them are."""

    info: TransformationInfo
    steps: tuple[DatumStep, ...]

    def forward(self, points: Positions, onto: Ellipsoid) -> Moved:
        return _run(list(self.steps), points, onto)

    def inverse(self, points: Positions, onto: Ellipsoid) -> Moved:
        return _run([datum_step.backwards() for datum_step in reversed(self.steps)], points, onto)

    @property
    def bounds(self) -> Box | None:
        common = self.steps[0].transformation.bounds
        for datum_step in self.steps[1:]:
            box = datum_step.transformation.bounds
            common = (common.intersection(box) or common) if common and box else common or box
        return common

    @property
    def main(self) -> Transformation:
        return self.steps[0].transformation


def _run(steps: list[DatumStep], points: Positions, onto: Ellipsoid) -> Moved:
    inside = np.ones(len(points), dtype=bool)
    for datum_step in steps:
        points, valid = datum_step.run(
            points, onto if datum_step is steps[-1] else datum_step.datums[1].ellipsoid
        )
        inside &= valid
    return points, inside
