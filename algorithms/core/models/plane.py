"""From a local plane to the ground, or to another plane."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..coordinates.cassini import Cassini
from ..coordinates.ellipsoid import Ellipsoid
from ..coordinates.planes import LocalPlane
from ..coordinates.positions import Positions
from ..json_values import MAX_LENGTH_M, Json, Node
from .model import Model


@dataclass(frozen=True, eq=False)
class PlaneModel(Model):
    """target = matrix · source + shift, in two systems whose metres are metres on the ground."""

    TYPE, VERSION = "plane", 2

    source: LocalPlane
    target: Cassini | LocalPlane
    matrix: Array
    shift_m: Array  # east, north and up

    def forward(self, points: Positions, onto: Ellipsoid) -> Positions:
        x, y, z = self.source.from_positions(points)
        (a, b), (c, d) = self.matrix.tolist()
        east, north, up = self.shift_m.tolist()
        height = None if z is None else z + up
        return self.target.to_positions(onto, a * x + b * y + east, c * x + d * y + north, height)

    def inverse(self, points: Positions, onto: Ellipsoid) -> Positions:
        x, y, z = self.target.from_positions(points)
        (a, b), (c, d) = np.linalg.inv(self.matrix).tolist()
        east, north, up = self.shift_m.tolist()
        x, y, height = x - east, y - north, None if z is None else z - up
        return self.source.to_positions(onto, a * x + b * y, c * x + d * y, height)

    def proj_steps(self, source: Ellipsoid, target: Ellipsoid) -> list[str]:
        """In plan, from radians to radians."""
        values = zip(
            ("s11", "s12", "s21", "s22", "xoff", "yoff"), [*self.matrix.flat, *self.shift_m]
        )
        affine = " ".join(
            ["+proj=affine", *(f"+{name}={float(value)!r}" for name, value in values)]
        )
        return [
            *self.source.proj_steps(source),
            affine,
            f"+inv {self.target.proj_steps(target)[0]}",
        ]

    def stored(self) -> Json:
        target = self.target
        return {
            "source_middle_m": [self.source.east_m, self.source.north_m],
            "matrix": self.matrix.tolist(),
            "shift_m": self.shift_m.tolist(),
            **(
                {"cassini_origin_deg": [target.lon_deg, target.lat_deg]}
                if isinstance(target, Cassini)
                else {"target_middle_m": [target.east_m, target.north_m]}
            ),
        }

    @classmethod
    def from_stored(cls, node: Node) -> PlaneModel:
        def plane(key: str) -> LocalPlane:
            return LocalPlane(*node[key].array((2,), 1e12).tolist())

        origin, matrix = node.optional("cassini_origin_deg"), node["matrix"].array((2, 2), 1e6)
        node["matrix"].require(np.linalg.det(matrix) != 0)
        target = plane("target_middle_m") if origin.null else Cassini(*origin.place())
        return cls(
            plane("source_middle_m"), target, matrix, node["shift_m"].array((3,), MAX_LENGTH_M)
        )
