"""Polynomial shifts of X, Y and Z.

After Habib and Abu Rabah, "An Alternative Approach for Making Maps Compatible with GPS":
equations (14) to (16) are the conformal polynomial, and (10) to (12) the general quadratic.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import Enum
from typing import Mapping, Tuple

import numpy as np

from ..arrays import Array, Triple, Vectors
from ..coordinates.ellipsoid import MEAN_RADIUS_M, Ellipsoid
from ..coordinates.positions import Positions
from ..json_values import MAX_LENGTH_M, Json, Node
from .model import Model

# A coefficient's share of the X, Y and Z shifts: factors on monomials of the arguments u, v, w.
Term = Tuple[Mapping[str, float], Mapping[str, float], Mapping[str, float]]

CONFORMAL_TERMS: dict[str, Term] = {
    "A0": ({"": 1}, {}, {}),
    "B0": ({}, {"": 1}, {}),
    "C0": ({}, {}, {"": 1}),
    "A": ({"u": 1}, {"v": 1}, {"w": 1}),
    "B": ({"v": 1}, {"u": -1}, {}),
    "C": ({"w": -1}, {}, {"u": 1}),
    "D": ({}, {"w": 1}, {"v": -1}),
    "E": ({"uu": 1, "vv": -1, "ww": -1}, {"uv": 2}, {"uw": 2}),
    "F": ({"uv": 2}, {"uu": -1, "vv": 1, "ww": -1}, {"vw": 2}),
    "G": ({"uw": 2}, {"vw": 2}, {"uu": -1, "vv": -1, "ww": 1}),
}
_MONOMIALS = ("", "u", "v", "w", "uu", "vv", "ww", "uv", "uw", "vw")
QUADRATIC_TERMS: dict[str, Term] = {
    f"{axis}_{monomial or 1}": (
        {monomial: 1} if axis == "x" else {},
        {monomial: 1} if axis == "y" else {},
        {monomial: 1} if axis == "z" else {},
    )
    for axis in "xyz"
    for monomial in _MONOMIALS
}
TERMS = {**CONFORMAL_TERMS, **QUADRATIC_TERMS}


class Arguments(Enum):
    CARTESIAN = "cartesian"  # X, Y, Z
    GEODETIC = "geodetic"  # φ, λ, h


@dataclass(frozen=True)
class Frame:
    """Centres and scales the arguments, so that u, v and w stay near one over the network.

    The paper gives no units for φ, λ and h. Here the angles become lengths on the ground at the
    centre, so that all three arguments share one unit.
    """

    arguments: Arguments
    centre: Triple  # X, Y, Z in metres, or φ and λ in degrees and h in metres
    unit_m: float

    def of(self, points: Positions) -> Vectors:
        if self.arguments is Arguments.CARTESIAN:
            u, v, w = (c - centre for c, centre in zip(points.geocentric(), self.centre))
        else:
            lat, lon = math.radians(self.centre[0]), math.radians(self.centre[1])
            east = points.lon - lon
            east -= 2 * np.pi * np.round(east / (2 * np.pi))
            u, v = (points.lat - lat) * MEAN_RADIUS_M, east * (MEAN_RADIUS_M * math.cos(lat))
            w = points.heights - self.centre[2]
        return u / self.unit_m, v / self.unit_m, w / self.unit_m


def monomials(arguments: Vectors) -> dict[str, Array]:
    u, v, w = arguments
    return dict(
        zip(_MONOMIALS, (np.ones(len(u)), u, v, w, u * u, v * v, w * w, u * v, u * w, v * w))
    )


def term_table(name: str) -> Array:
    """(3, monomials): what one unit of a coefficient adds to each axis."""
    return np.array([[share.get(m, 0.0) for m in _MONOMIALS] for share in TERMS[name]], dtype=float)


@dataclass(frozen=True)
class Polynomial(Model):
    TYPE = "polynomial"

    frame: Frame
    coefficients_m: Mapping[str, float]

    def forward(self, points: Positions, onto: Ellipsoid) -> Positions:
        table = sum(value * term_table(name) for name, value in self.coefficients_m.items())
        xyz = points.geocentric()
        for factors, monomial in zip(
            np.transpose(table), monomials(self.frame.of(points)).values()
        ):
            for component, factor in zip(xyz, factors):
                if factor:
                    component += factor * monomial
        return Positions.from_geocentric(onto, xyz, points.plan)

    def stored(self) -> Json:
        return {
            "arguments": self.frame.arguments.value,
            "centre": list(self.frame.centre),
            "unit_m": self.frame.unit_m,
            "coefficients_m": dict(self.coefficients_m),
        }

    @classmethod
    def from_stored(cls, node: Node) -> Polynomial:
        frame = Frame(
            Arguments(node["arguments"].text([kind.value for kind in Arguments])),
            node["centre"].triple(MAX_LENGTH_M),
            node["unit_m"].number(1e-3, MAX_LENGTH_M),
        )
        terms = node["coefficients_m"]
        terms.require(terms.mapping() and set(terms.mapping()) <= set(TERMS))
        return cls(frame, {name: terms[name].number(-1e15, 1e15) for name in terms.mapping()})
