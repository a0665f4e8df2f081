"""Transformations by grids of latitude and longitude shifts, and chains of them."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..coordinates.ellipsoid import MEAN_RADIUS_M, Ellipsoid
from ..coordinates.positions import Positions
from ..json_values import Json, Node
from .areas.shapes import Area, Box
from .lattice import Lattice, Mosaic
from .model import Model, undo_shift
from .succession import Succession
from .transformation import DatumStep, ErrorMap, Moved, Transformation, TransformationInfo

_DEGREE_M = math.radians(MEAN_RADIUS_M)


@dataclass(frozen=True)
class GridShift(Model):
    """target = source + shift, read at the source position.

    The components are degrees east, degrees north and, where the grid has them, metres up.
    """

    TYPE, VERSION = "grid", 2

    shifts: Mosaic

    def forward(self, points: Positions, onto: Ellipsoid) -> Positions:
        lon, lat = points.degrees()
        east, north, *up = self.shifts.sample(lon, lat)
        height = points.heights + up[0] if up and not points.plan else points.height
        return points.shifted(onto, east, north, height)

    def inverse(self, points: Positions, onto: Ellipsoid) -> Positions:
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
        return points.shifted(onto, lon - goal[0], lat - goal[1], height)

    def stored(self) -> Json:
        return {"lattices": [lattice.stored() for lattice in self.shifts.lattices]}

    @classmethod
    def from_stored(cls, node: Node) -> GridShift:
        lattices = [Lattice.from_stored(item) for item in node["lattices"].items()]
        node["lattices"].require({len(part.values) for part in lattices} in ({2}, {3}))
        return cls(Mosaic(lattices))


@dataclass(frozen=True)
class GridTransformation(Transformation):
    info: TransformationInfo
    shifts: Mosaic
    area: Area | None = None  # within the lattices, if it does not hold all over them
    error_map: ErrorMap | None = None

    def _holds(self, points: Positions) -> Array:
        return self.area.contains(points) if self.area else self.shifts.contains(*points.degrees())

    def forward(self, points: Positions, onto: Ellipsoid) -> Moved:
        return GridShift(self.shifts).forward(points, onto), self._holds(points)

    def inverse(self, points: Positions, onto: Ellipsoid) -> Moved:
        result = GridShift(self.shifts).inverse(points, onto)
        return result, self._holds(result)

    def as_model(self, box: Box) -> Model:
        parts = [part for part in self.shifts.lattices if part.bounds.intersection(box)]
        return GridShift(Mosaic([part.cut(box) for part in parts or self.shifts.lattices]))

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

    def as_model(self, box: Box) -> Model:
        return Succession(tuple(stage for step in self.steps for stage in step.stages(box)))


def _run(steps: list[DatumStep], points: Positions, onto: Ellipsoid) -> Moved:
    inside = np.ones(len(points), dtype=bool)
    for datum_step in steps:
        points, valid = datum_step.run(
            points, onto if datum_step is steps[-1] else datum_step.datums[1].ellipsoid
        )
        inside &= valid
    return points, inside
