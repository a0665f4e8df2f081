"""The similarity transformation of geocentric coordinates."""

from __future__ import annotations

from abc import abstractmethod
from dataclasses import dataclass, replace
from enum import Enum
from functools import cached_property

import numpy as np

from ..arrays import Array, Triple, Vectors, columns, dot, multiply, triple, unit
from ..coordinates.ellipsoid import ARCSEC, Ellipsoid
from ..coordinates.positions import Positions
from ..errors import Roma40Error
from ..json_values import MAX_LENGTH_M, Json, Node
from .model import Model

ZERO: Triple = (0.0, 0.0, 0.0)


class Convention(Enum):
    """The values are PROJ's names."""

    POSITION_VECTOR = "position_vector"
    COORDINATE_FRAME = "coordinate_frame"


def cross_matrix(vector: Triple | Array) -> Array:
    x, y, z = vector
    return np.array([[0.0, -z, y], [z, 0.0, -x], [-y, x, 0.0]])


class MayBeHelmert(Model):
    """A model that some Helmert transformation may equal, so that other software can run it."""

    @abstractmethod
    def as_helmert(self) -> Helmert | None: ...


@dataclass(frozen=True)
class Helmert(MayBeHelmert):
    """target = t + p + (1 + s) R (source − p), with R for small angles.

    These are EPSG's methods 1032 and 1033 or, with a pivot p, 1034 and 1061.
    """

    TYPE = "helmert"

    translation_m: Triple
    rotation_arcsec: Triple = ZERO
    scale_ppm: float = 0.0
    convention: Convention | None = None
    pivot_m: Triple = ZERO

    def __post_init__(self) -> None:
        if self.convention is None and any(self.rotation_arcsec):
            raise Roma40Error(
                "The rotations have no convention. Choose position vector or coordinate frame, "
                "as the source of the parameters says: the two differ in the rotations' signs, "
                "and the wrong one can move points by hundreds of metres."
            )

    @property
    def position_vector_arcsec(self) -> Triple:
        sign = -1.0 if self.convention is Convention.COORDINATE_FRAME else 1.0
        return triple([sign * angle + 0.0 for angle in self.rotation_arcsec])

    @cached_property
    def _matrix(self) -> Array:
        rotation = np.eye(3) + cross_matrix(self.position_vector_arcsec) * ARCSEC
        return (1 + self.scale_ppm * 1e-6) * rotation

    @cached_property
    def _inverse_matrix(self) -> Array:
        # The small-angle R is not orthogonal: its transpose would be millimetres off.
        return np.linalg.inv(self._matrix)

    @cached_property
    def _offset(self) -> Triple:
        return triple(self.translation_m + (np.eye(3) - self._matrix) @ self.pivot_m)

    def about(self, pivot_m: Triple) -> Helmert:
        """The same transformation, written about another pivot."""
        translation = self._offset + (self._matrix - np.eye(3)) @ pivot_m
        return replace(self, translation_m=triple(translation), pivot_m=pivot_m)

    def opposite(self, place_m: Triple) -> Helmert:
        """Parameters for the other direction, exact at a geocentric place on the source datum.

        No small-angle matrix is the inverse of another, so the error grows away from that place.
        """
        scale = 1e6 / (1 + self.scale_ppm * 1e-6) - 1e6
        rotation = triple([0.0 - angle for angle in self.rotation_arcsec])
        turned = replace(self, translation_m=ZERO, rotation_arcsec=rotation, scale_ppm=scale)
        there_and_back = np.ravel(turned.apply(self.apply(columns(np.array([place_m])))))
        return replace(turned, translation_m=triple(place_m - there_and_back))

    def apply(self, xyz: Vectors) -> Vectors:
        moved = multiply(self._matrix, xyz)
        for component, offset in zip(moved, self._offset):
            component += offset
        return moved

    def undo(self, xyz: Vectors) -> Vectors:
        tx, ty, tz = self._offset
        return multiply(self._inverse_matrix, (xyz[0] - tx, xyz[1] - ty, xyz[2] - tz))

    def forward(self, points: Positions, onto: Ellipsoid) -> Positions:
        return Positions.from_geocentric(onto, self.apply(points.geocentric()), points.plan)

    def inverse(self, points: Positions, onto: Ellipsoid) -> Positions:
        start = self.undo(points.geocentric())
        if not points.plan:
            return Positions.from_geocentric(onto, start)
        # The target's normal, carried back, meets the source ellipsoid at the point wanted.
        # Stretching z by a / b turns that into a line meeting a sphere.
        direction = multiply(self._inverse_matrix, points.normal)
        stretch = onto.a / onto.b
        for _, _, z in (start, direction):
            z *= stretch
        along, excess = dot(start, direction), dot(start, start) - onto.a**2
        excess /= along + np.sqrt(along * along - dot(direction, direction) * excess)
        for component, step in zip(start, direction):
            step *= excess
            component -= step
        return Positions(onto, unit((start[0], start[1], start[2] * stretch)))

    def as_helmert(self) -> Helmert:
        return self

    def proj_steps(self) -> list[str]:
        """On geocentric coordinates."""

        def named(prefix: str, values: Triple) -> str:
            return " ".join(f"+{prefix}{axis}={value!r}" for axis, value in zip("xyz", values))

        step = named("", self.translation_m)
        if any(self.rotation_arcsec) or self.scale_ppm or any(self.pivot_m):
            convention = self.convention or Convention.POSITION_VECTOR
            step += f" {named('r', self.rotation_arcsec)} +s={self.scale_ppm!r}"
            step += f" +convention={convention.value}"
        if any(self.pivot_m):
            return [f"+proj=molobadekas {step} {named('p', self.pivot_m)}"]
        return [f"+proj=helmert {step}"]

    def stored(self) -> Json:
        return {
            "translation_m": list(self.translation_m),
            "rotation_arcsec": list(self.rotation_arcsec),
            "scale_ppm": self.scale_ppm,
            "convention": self.convention.value if self.convention else None,
            "pivot_m": list(self.pivot_m),
        }

    @classmethod
    def from_stored(cls, node: Node) -> Helmert:
        stated = node.mapping().get("convention") is not None
        return cls(
            node["translation_m"].triple(MAX_LENGTH_M),
            node["rotation_arcsec"].triple(648_000),
            node["scale_ppm"].number(-5e5, 1e6),
            Convention(node["convention"].text([c.value for c in Convention])) if stated else None,
            node["pivot_m"].triple(MAX_LENGTH_M),
        )
