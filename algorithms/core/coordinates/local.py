"""Local frames: east, north and up at each point, and one plane for a whole network."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Array, Vectors, multiply
from .ellipsoid import GRS80, MEAN_RADIUS_M
from .positions import Positions

AXES = ("east", "north", "up")


def local_axes(points: Positions) -> Array:
    """(n, 3, 3): the east, north and up unit vectors of each point, as rows."""
    up = np.column_stack(points.normal)
    east = np.column_stack([-np.sin(points.lon), np.cos(points.lon), np.zeros(len(points))])
    return np.stack([east, np.cross(up, east), up], axis=1)


def to_local(points: Positions, vectors: Array) -> Array:
    """(n, 3) geocentric vectors as east, north and up at `points`."""
    return np.einsum("nij,nj->ni", local_axes(points), vectors)


def offsets(observed: Positions, computed: Positions) -> Array:
    """(n, 3) observed minus computed: east and north on the ellipsoid, then the heights."""
    result = to_local(observed, observed.at_height(None).rows() - computed.at_height(None).rows())
    result[:, 2] = np.nan if observed.plan or computed.plan else observed.heights - computed.heights
    return result


def plan_distances(first: Positions, second: Positions) -> Array:
    """Chords between points dropped onto the ellipsoid."""
    return np.linalg.norm(first.at_height(None).rows() - second.at_height(None).rows(), axis=1)


@dataclass(frozen=True)
class Plane:
    """Projections of the unit normals about a centre, in units close to metres."""

    lon_deg: float
    lat_deg: float

    @classmethod
    def about(cls, points: Positions) -> Plane:
        x, y, z = (float(np.mean(component)) for component in points.normal)
        lon, lat = np.degrees([np.arctan2(y, x), np.arctan2(z, np.hypot(x, y))])
        return cls(round(float(lon), 6), round(float(lat), 6))

    @cached_property
    def axes(self) -> Array:
        return local_axes(Positions.from_degrees(GRS80, self.lon_deg, self.lat_deg))[0]

    def stereographic(self, normal: Vectors) -> tuple[Array, Array]:
        """Conformal, so that a covariance can be the same in every direction."""
        east, north, up = multiply(self.axes, normal)
        up += 1
        scale = (2 * MEAN_RADIUS_M) / up
        east *= scale
        north *= scale
        return east, north

    def from_stereographic(self, u: Array, v: Array) -> Vectors:
        east, north = u * (0.5 / MEAN_RADIUS_M), v * (0.5 / MEAN_RADIUS_M)
        scale = east * east
        scale += north * north
        scale += 1
        scale = 2 / scale
        east *= scale
        north *= scale
        scale -= 1
        return multiply(self.axes.T, (east, north, scale))

    def gnomonic(self, normal: Vectors) -> tuple[Array, Array]:
        """Great circles are straight lines. The far hemisphere goes a very long way off."""
        east, north, up = multiply(self.axes, normal)
        scale = MEAN_RADIUS_M / np.maximum(up, 1e-30)
        east *= scale
        north *= scale
        return east, north

    def from_gnomonic(self, u: Array, v: Array) -> Vectors:
        scale = 1 / np.sqrt(u * u + v * v + MEAN_RADIUS_M**2)
        return multiply(self.axes.T, (u * scale, v * scale, MEAN_RADIUS_M * scale))
