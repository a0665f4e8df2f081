"""Estimators from a local plane: shift, rigid, similarity, affine, and a Cassini origin."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Callable, cast

import numpy as np

from ..arrays import Array
from ..coordinates.cassini import Cassini
from ..coordinates.crs import Crs
from ..coordinates.local import offsets
from ..coordinates.planes import LocalPlane
from ..models.plane import PlaneModel
from .estimate import Estimate, Method, Observations, Parameter, unit_sigma
from .least_squares import UndeterminedError, solve_local

_Make = Callable[[Array], PlaneModel]
_ROUNDS, _SETTLED_M = 12, 1e-7
# By unit: a change that moves a site by about a metre or less, for derivatives.
_STEPS = {"m": 1.0, "deg": 1e-5, "": 1e-5}


def turning(clockwise_deg: float, scale: float) -> Array:
    cos, sin = np.cos(np.radians(clockwise_deg)), np.sin(np.radians(clockwise_deg))
    return scale * np.array([[cos, sin], [-sin, cos]])


def _misfit(points: Observations, model: PlaneModel) -> Array:
    found = offsets(points.target, model.forward(points.source, points.target.ellipsoid))
    if not np.isfinite(found[:, :2]).all():
        raise UndeterminedError
    return np.where(points.measured, found, 0)


def _adjusted(
    method: Method,
    points: Observations,
    make: _Make,
    start: Sequence[Parameter],
    held: Sequence[Parameter] = (),
) -> Estimate:
    """Gauss-Newton. A shift in height is added to the unknowns where there are heights."""
    unknown = [*start, *([] if points.plan else [Parameter("up", 0.0, None, "m")])]

    def model(values: Array) -> PlaneModel:
        flat = make(values)
        return (
            flat if points.plan else replace(flat, shift_m=np.append(flat.shift_m[:2], values[-1]))
        )

    values = np.array([one.value for one in unknown])
    steps = np.diag([_STEPS[one.unit] for one in unknown])
    for _ in range(_ROUNDS):
        slopes = [
            (_misfit(points, model(values - s)) - _misfit(points, model(values + s)))
            / (2 * s.sum())
            for s in steps
        ]
        design = np.stack(slopes, axis=2)
        solution = solve_local(points, design, _misfit(points, model(values)))
        values = values + solution.values
        if np.abs(design @ solution.values).max() < _SETTLED_M:
            break
    sigma0 = solution.sigma0
    covariance = None if sigma0 is None else sigma0**2 * solution.cofactors
    found = [
        replace(
            one,
            value=float(value),
            sigma=None if covariance is None else float(covariance[n, n] ** 0.5),
        )
        for n, (one, value) in enumerate(zip(unknown, values))
    ]
    in_gon = [
        Parameter("rotation_gon", one.value / 0.9, one.sigma and one.sigma / 0.9, "gon")
        for one in (*found, *held)
        if one.name == "rotation"
    ]
    parameters, result = (*found, *in_gon, *held), model(values)
    return Estimate(
        method,
        lambda _: result,
        solution.residuals,
        solution.left_out,
        solution.redundancy,
        sigma0,
        parameters,
        covariance,
    )


@dataclass(frozen=True)
class Site:
    """Double points whose target side is laid on a plane of true scale, about their middle."""

    points: Observations
    plane: LocalPlane
    ground: Cassini | LocalPlane
    source: Array  # complex, east + i north
    target: Array

    @classmethod
    def of(cls, points: Observations, crss: tuple[Crs, Crs]) -> Site:
        plane, ground = cast(LocalPlane, crss[0].system), crss[1].system
        if not isinstance(ground, LocalPlane):
            middle = replace(points, source=points.target).plane
            ground = Cassini(middle.lon_deg, middle.lat_deg)
        (x, y, _), (u, v, _) = (
            plane.from_positions(points.source),
            ground.from_positions(points.target),
        )
        return cls(points, plane, ground, x + 1j * y, u + 1j * v)

    @property
    def factor(self) -> complex:
        """The rotation and scale that fit best, with equal weights."""
        arms = self.source - self.source.mean()
        spread = np.vdot(arms, arms).real
        return complex(np.vdot(arms, self.target) / spread) if spread > 1e-9 else 1.0

    def _fitted(
        self,
        method: Method,
        matrix: Callable[[Array], Array],
        free: Sequence[Parameter],
        held: Sequence[Parameter] = (),
    ) -> Estimate:
        start, end = self.source.mean(), self.target.mean()
        centre = np.array([start.real, start.imag])

        def make(values: Array) -> PlaneModel:
            linear = matrix(values[2:])
            return PlaneModel(
                self.plane, self.ground, linear, np.append(values[:2] - linear @ centre, 0)
            )

        place = [Parameter("east", end.real, None, "m"), Parameter("north", end.imag, None, "m")]
        fixed = [
            *held,
            *(Parameter(f"{axis}_centre", float(v), None, "m") for axis, v in zip("xy", centre)),
        ]
        if isinstance(self.ground, Cassini):
            fixed += _origin(self.ground)
        return _adjusted(method, self.points, make, [*place, *free], fixed)

    def _rotation(self) -> Parameter:
        return Parameter("rotation", -float(np.degrees(np.angle(self.factor))), None, "deg")

    def shift(self, method: Method, rotation_deg: float, scale: float) -> Estimate:
        held = [
            Parameter("rotation", rotation_deg, None, "deg"),
            Parameter("scale", scale, None, ""),
        ]
        return self._fitted(method, lambda _: turning(rotation_deg, scale), [], held)

    def rigid(self, method: Method, scale: float) -> Estimate:
        held = [Parameter("scale", scale, None, "")]
        return self._fitted(method, lambda free: turning(free[0], scale), [self._rotation()], held)

    def similarity(self, method: Method) -> Estimate:
        scale = Parameter("scale", abs(self.factor), None, "")
        return self._fitted(method, lambda free: turning(*free[:2]), [self._rotation(), scale])

    def affine(self, method: Method) -> Estimate:
        start = turning(self._rotation().value, abs(self.factor)).ravel().tolist()
        terms = [
            Parameter(name, value, None, "")
            for name, value in zip(("a11", "a12", "a21", "a22"), start)
        ]
        return self._fitted(method, lambda free: free[:4].reshape(2, 2), terms)

    def cassini(self, method: Method) -> Estimate:
        gap = np.array([self.target.mean() - self.source.mean()])
        lon, lat = self.ground.to_positions(
            self.points.target.ellipsoid, gap.real, gap.imag, None
        ).degrees()
        if not np.isfinite(lon + lat).all():
            raise UndeterminedError

        def make(values: Array) -> PlaneModel:
            return about_origin(self.plane, Cassini(float(values[1]), float(values[0])))

        return _adjusted(method, self.points, make, _origin(Cassini(float(lon[0]), float(lat[0]))))

    def given(self, method: Method, origin: Cassini) -> Estimate:
        """Nothing is estimated, so every point is a test."""
        points, model = self.points, about_origin(self.plane, origin)
        residuals = np.where(points.measured, _misfit(points, model), np.nan)
        redundancy = np.where(points.measured, 1.0, np.nan)
        sigma0 = unit_sigma(points, residuals, redundancy)
        return Estimate(
            method, lambda _: model, residuals, residuals, redundancy, sigma0, (*_origin(origin),)
        )


def about_origin(plane: LocalPlane, origin: Cassini) -> PlaneModel:
    return PlaneModel(plane, origin, np.eye(2), np.zeros(3))


def _origin(origin: Cassini) -> list[Parameter]:
    return [
        Parameter("origin_lat", origin.lat_deg, None, "deg"),
        Parameter("origin_lon", origin.lon_deg, None, "deg"),
    ]
