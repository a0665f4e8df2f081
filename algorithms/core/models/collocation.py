"""Bursa-Wolf, preceded by the network's distortion as collocation predicts it."""

from __future__ import annotations

from dataclasses import dataclass

from ..arrays import Array
from ..coordinates.ellipsoid import Ellipsoid
from ..coordinates.local import Plane
from ..coordinates.positions import Positions
from ..json_values import Json, Node
from .helmert import Helmert
from .model import Model, undo_shift
from .tiles import TiledField


@dataclass(frozen=True)
class Collocation(Model):
    """The fields lie on the source datum, in `plane`'s stereographic projection."""

    TYPE = "collocation"

    helmert: Helmert
    plane: Plane
    warp: TiledField  # metres along the plane's two axes
    lift: TiledField | None  # metres up

    def forward(self, points: Positions, onto: Ellipsoid) -> Positions:
        u, v = self.plane.stereographic(points.normal)
        du, dv = self.warp.sample(u, v)
        height = points.height
        if height is not None and self.lift:
            height = height + self.lift.sample(u, v)[0]
        warped = Positions(points.ellipsoid, self.plane.from_stereographic(u + du, v + dv), height)
        return self.helmert.forward(warped, onto)

    def inverse(self, points: Positions, onto: Ellipsoid) -> Positions:
        def shift(position: list[Array]) -> list[Array]:
            return self.warp.sample(*position)

        warped = self.helmert.inverse(points, onto)
        u, v = undo_shift(shift, list(self.plane.stereographic(warped.normal)))
        height = warped.height
        if height is not None and self.lift:
            height = height - self.lift.sample(u, v)[0]
        return Positions(onto, self.plane.from_stereographic(u, v), height)

    def stored(self) -> Json:
        return {
            "helmert": self.helmert.as_json(),
            "plane_centre_deg": [self.plane.lon_deg, self.plane.lat_deg],
            "warp": self.warp.stored(),
            "lift": self.lift.stored() if self.lift else None,
        }

    @classmethod
    def from_stored(cls, node: Node) -> Collocation:
        plane = Plane(*node["plane_centre_deg"].place())
        lift = None if node["lift"].null else TiledField.from_stored(node["lift"], 1)
        warp = TiledField.from_stored(node["warp"], 2)
        return cls(Helmert.from_stored(node["helmert"]), plane, warp, lift)
