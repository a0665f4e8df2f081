"""The vector method: a geocentric vector is the same in both datums.

After Gargiulo and Vassallo, "Network transformation from local geodetic system (Roma 40) to
WGS 84, for an international map of geocentric ellipsoid".
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Array, Vectors, triple
from ..coordinates.ellipsoid import MEAN_RADIUS_M, Ellipsoid
from ..coordinates.positions import Positions
from ..json_values import MAX_LENGTH_M, Json, Node
from .areas.zones import Ring, ring_positions
from .helmert import Helmert, MayBeHelmert

# The paper's evidence reaches 24 km.
REACH_M = 30_000.0
# Keeps the weight finite on a double point, where it still outweighs all the others.
_CORE = (1e-4 / MEAN_RADIUS_M) ** 2


def blend_weights(normal: Vectors, centre: Vectors | list[float]) -> Array:
    """The inverse square of the distance in plan."""
    squared = (normal[0] - centre[0]) ** 2
    squared += (normal[1] - centre[1]) ** 2
    squared += (normal[2] - centre[2]) ** 2
    squared += _CORE
    return 1 / squared


@dataclass(frozen=True, eq=False)
class VectorBlend(MayBeHelmert):
    """The double points' shifts, blended by distance: continuous, and exact at each point."""

    TYPE = "vector"

    points: Ring  # on the source datum
    shifts_m: Array  # (n, 3), geocentric

    @cached_property
    def _centres(self) -> list[list[float]]:
        return np.column_stack(ring_positions(self.points).normal).tolist()

    def forward(self, points: Positions, onto: Ellipsoid) -> Positions:
        total, blended = np.zeros(len(points)), np.zeros((3, len(points)))
        for centre, shift in zip(self._centres, self.shifts_m):
            weight = blend_weights(points.normal, centre)
            total += weight
            blended += shift[:, None] * weight
        x, y, z = points.geocentric() + blended / total
        return Positions.from_geocentric(onto, (x, y, z), points.plan)

    def as_helmert(self) -> Helmert | None:
        return Helmert(triple(self.shifts_m[0])) if len(self.points) == 1 else None

    def stored(self) -> Json:
        return {"points_deg": self.points, "shifts_m": self.shifts_m.tolist()}

    @classmethod
    def from_stored(cls, node: Node) -> VectorBlend:
        points = node["points_deg"].places()
        return cls(points, node["shifts_m"].array((len(points), 3), MAX_LENGTH_M))
