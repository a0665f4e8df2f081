"""Bursa-Wolf, preceded by the network's distortion as collocation predicts it."""

from __future__ import annotations

from dataclasses import dataclass

from ..arrays import Array
from ..coordinates.ellipsoid import Ellipsoid
from ..coordinates.local import Plane
from ..coordinates.positions import Positions
from .helmert import Helmert
from .model import Model, undo_shift
from .tiles import TiledField


@dataclass(frozen=True)
class Collocation(Model):
    """The fields lie on the source datum, in `plane`'s stereographic projection."""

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
