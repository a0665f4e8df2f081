"""Areas of validity."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import Array, blocks
from ...coordinates.ellipsoid import GRS80, MEAN_RADIUS_M
from ...coordinates.local import Plane
from ...coordinates.positions import Positions
from ...messages import metres, tr
from .zones import Ring, Zones, ring_positions


class Area(ABC):
    @abstractmethod
    def contains(self, points: Positions) -> Array:
        """Whether each point lies in the area."""

    @property
    @abstractmethod
    def bounds(self) -> Box | None:
        """A box round the area; None when it has no limit."""

    def __str__(self) -> str:
        return str(self.bounds)


@dataclass(frozen=True)
class Everywhere(Area):
    def contains(self, points: Positions) -> Array:
        return np.ones(len(points), dtype=bool)

    @property
    def bounds(self) -> None:
        return None

    def __str__(self) -> str:
        return tr("no stated limit")


@dataclass(frozen=True)
class Box(Area):
    """Degrees from Greenwich. `east` passes 180 in a box across the antimeridian."""

    west: float
    south: float
    east: float
    north: float

    @classmethod
    def around(cls, points: Positions, margin_m: float = 0.0) -> Box:
        lon, lat = points.degrees()
        lon = lon - 360 * np.round((lon - Plane.about(points).lon_deg) / 360)
        margin = math.degrees(margin_m / MEAN_RADIUS_M)
        south, north = max(float(lat.min()) - margin, -90), min(float(lat.max()) + margin, 90)
        wider = min(margin / math.cos(math.radians(max(-south, north))), 90)
        return cls(float(lon.min()) - wider, south, float(lon.max()) + wider, north)

    def contains(self, points: Positions) -> Array:
        lon, lat = points.degrees()
        between = (lon - self.west) % 360 <= self.east - self.west
        return between & (lat >= self.south) & (lat <= self.north)

    @property
    def bounds(self) -> Box:
        return self

    def union(self, other: Box) -> Box:
        west, south = min(self.west, other.west), min(self.south, other.south)
        return Box(west, south, max(self.east, other.east), max(self.north, other.north))

    def intersection(self, other: Box) -> Box | None:
        west, south = max(self.west, other.west), max(self.south, other.south)
        east, north = min(self.east, other.east), min(self.north, other.north)
        return Box(west, south, east, north) if west < east and south < north else None

    def __str__(self) -> str:
        return tr(
            "longitude {west:.3f}° to {east:.3f}°, latitude {south:.3f}° to {north:.3f}°",
            west=self.west,
            east=self.east,
            south=self.south,
            north=self.north,
        )


@dataclass(frozen=True)
class Polygon(Area):
    ring: Ring

    @cached_property
    def _zones(self) -> Zones:
        return Zones([self.ring])

    def contains(self, points: Positions) -> Array:
        return self._zones.locate(points)[0] == 0

    @property
    def bounds(self) -> Box:
        # A great circle bulges towards the pole, so the corners alone would not do.
        corners = ring_positions(self.ring)
        plane = Plane.about(corners)
        u, v = (np.linspace(c, np.roll(c, -1), 33).ravel() for c in plane.gnomonic(corners.normal))
        return Box.around(Positions(GRS80, plane.from_gnomonic(u, v)))


@dataclass(frozen=True)
class Hull(Polygon):
    """The convex hull of some points; `ring` already includes the margin."""

    margin_m: float

    @classmethod
    def around(cls, points: Positions, margin_m: float) -> Hull:
        plane = Plane.about(points)
        corners = convex_hull(np.column_stack(plane.gnomonic(points.normal)))
        # A 16-gon drawn round each corner's circle, so that the margin is never less than stated.
        turn = np.arange(16) * np.pi / 8
        circle = margin_m / math.cos(np.pi / 16) * np.column_stack([np.cos(turn), np.sin(turn)])
        u, v = convex_hull((corners[:, None] + circle).reshape(-1, 2)).T
        lon, lat = Positions(GRS80, plane.from_gnomonic(u, v)).degrees()
        return cls(tuple(zip(lon.round(8).tolist(), lat.round(8).tolist())), margin_m)

    def __str__(self) -> str:
        return tr(
            "the hull of the double points and {margin} around it, within {box}",
            margin=metres(self.margin_m),
            box=self.bounds,
        )


@dataclass(frozen=True)
class Discs(Area):
    centres: Ring
    radius_m: float

    @cached_property
    def _centres(self) -> Positions:
        return ring_positions(self.centres)

    def contains(self, points: Positions) -> Array:
        nearest = np.full(len(points), -1.0)
        for block in blocks(len(self._centres), 32):
            cosines = sum(map(np.multiply.outer, self._centres[block].normal, points.normal))
            nearest = np.maximum(nearest, np.max(cosines, axis=0))
        return nearest >= math.cos(self.radius_m / MEAN_RADIUS_M)

    @property
    def bounds(self) -> Box:
        return Box.around(self._centres, self.radius_m)

    def __str__(self) -> str:
        return tr(
            "{radius:.0f} km around each double point, within {box}",
            radius=self.radius_m / 1000,
            box=self.bounds,
        )


def convex_hull(points: Array) -> Array:
    """The corners of the hull of (n, 2) points, anticlockwise (Andrew's monotone chain)."""
    ordered = np.unique(points, axis=0).tolist()

    def half(run: list[list[float]]) -> list[list[float]]:
        chain: list[list[float]] = []
        for x, y in run:
            while len(chain) > 1:
                (x1, y1), (x2, y2) = chain[-2:]
                if (x2 - x1) * (y - y1) > (y2 - y1) * (x - x1):
                    break
                chain.pop()
            chain.append([x, y])
        return chain[:-1]

    return np.array(half(ordered) + half(ordered[::-1]) or ordered)
