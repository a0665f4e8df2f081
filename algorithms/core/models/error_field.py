"""A fit's expected error, by position."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..coordinates.local import Plane
from ..coordinates.positions import Positions
from ..json_values import MAX_LENGTH_M, Json, Node
from .tiles import TiledField


@dataclass(frozen=True)
class ErrorField:
    """RMS errors in metres, over `plane` on the source datum.

    Beyond the tiles they grow in step with the distance, and in plan up to `most_m`.
    """

    plane: Plane
    plan: TiledField
    height: TiledField | None
    most_m: float = MAX_LENGTH_M

    def at(self, points: Positions) -> Array:
        return np.minimum(self._sample(self.plan, points), self.most_m)

    def heights_at(self, points: Positions) -> Array:
        return self._sample(self.height, points) if self.height else np.full(len(points), np.nan)

    def _sample(self, field: TiledField, points: Positions) -> Array:
        u, v = self.plane.stereographic(points.normal)
        errors = field.sample(u, v)[0]
        sides = field.sides_m
        (west, south), (east, north) = field.origin_m, field.origin_m + sides
        if len(u) and not (
            west <= u.min() <= u.max() <= east and south <= v.min() <= v.max() <= north
        ):
            beyond = np.hypot(u - np.clip(u, west, east), v - np.clip(v, south, north))
            errors *= 1 + 2 * beyond / sides.max()
        return errors

    def stored(self) -> Json:
        return {
            "plane_centre_deg": [self.plane.lon_deg, self.plane.lat_deg],
            "most_m": self.most_m,
            "plan": self.plan.stored(),
            "height": self.height.stored() if self.height else None,
        }

    @classmethod
    def from_stored(cls, node: Node) -> ErrorField:
        height = None if node["height"].null else TiledField.from_stored(node["height"], 1)
        plan = TiledField.from_stored(node["plan"], 1)
        node["plan"].require(all((tile >= 0).all() for tile in plan.tiles))
        most = node["most_m"].number(0, MAX_LENGTH_M)
        return cls(Plane(*node["plane_centre_deg"].place()), plan, height, most)
