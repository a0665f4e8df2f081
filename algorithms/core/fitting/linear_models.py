"""Estimators for the translation, Bursa-Wolf and the polynomials."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..arrays import Array, rms, triple
from ..coordinates.ellipsoid import ARCSEC
from ..coordinates.local import plan_distances
from ..messages import listing, tr
from ..models.helmert import Convention, Helmert, cross_matrix
from ..models.model import Model
from ..models.polynomial import (
    CONFORMAL_TERMS,
    QUADRATIC_TERMS,
    Arguments,
    Frame,
    Polynomial,
    monomials,
    term_table,
)
from ..progress import SILENT
from .estimate import Estimate, Method, Observations, Parameter
from .least_squares import Solution, solve

_PPM = 1e-6
# Heights that vary less than this say nothing about terms in h.
_MIN_RELIEF_M = 1.0
_CENTRE_AXES = {
    Arguments.CARTESIAN: (("x", "y", "z"), ("m", "m", "m")),
    Arguments.GEODETIC: (("lat", "lon", "h"), ("deg", "deg", "m")),
}


def _parameters(
    names: Sequence[str],
    values: Sequence[float] | Array,
    covariance: Array | None,
    units: Sequence[str],
) -> list[Parameter]:
    sigmas = [None] * len(names) if covariance is None else np.sqrt(np.diag(covariance)).tolist()
    return [Parameter(n, float(v), s, u) for n, v, s, u in zip(names, values, sigmas, units)]


def _covariance(solution: Solution) -> Array | None:
    return None if solution.sigma0 is None else solution.sigma0**2 * solution.cofactors


def _estimate(
    method: Method,
    model: Model,
    solution: Solution,
    parameters: Sequence[Parameter],
    covariance: Array | None,
    notes: Sequence[str] = (),
) -> Estimate:
    return Estimate(
        method,
        lambda _: model,
        solution.residuals,
        solution.left_out,
        solution.redundancy,
        solution.sigma0,
        tuple(parameters),
        covariance,
        tuple(notes),
    )


def solve_translation(observations: Observations) -> Solution:
    return solve(observations, np.tile(np.eye(3), (len(observations), 1, 1)))


def fit_translation(observations: Observations) -> Estimate:
    solution = solve_translation(observations)
    covariance = _covariance(solution)
    parameters = _parameters(("tx", "ty", "tz"), solution.values, covariance, "mmm")
    model = Helmert(triple(solution.values))
    return _estimate(TRANSLATION, model, solution, parameters, covariance)


def _similarity_design(xyz: Array) -> Array:
    """Columns for t in metres, (1 + s) r in arc-seconds and s in ppm, in which it is linear."""
    turns = [np.cross(axis, xyz) * ARCSEC for axis in np.eye(3)]
    shifts = [np.broadcast_to(axis, xyz.shape) for axis in np.eye(3)]
    return np.stack([*shifts, *turns, xyz * _PPM], axis=2)


def solve_similarity(observations: Observations, scaled: bool = True) -> Solution:
    """Bursa-Wolf about the centroid, where it is well conditioned."""
    xyz = observations.source.rows()
    design = _similarity_design(xyz - xyz.mean(axis=0))
    if scaled:
        return solve(observations, design)
    held = solve(observations, design[:, :, :6])
    return replace(held, values=np.append(held.values, 0), cofactors=np.pad(held.cofactors, (0, 1)))


def fit_bursa_wolf(observations: Observations, scaled: bool = True) -> Estimate:
    solution = solve_similarity(observations, scaled)
    centroid = observations.source.rows().mean(axis=0)
    at_centroid, scale = solution.values[:3], float(solution.values[6])
    rotation = solution.values[3:6] / (1 + scale * _PPM)
    model = Helmert(
        triple(at_centroid), triple(rotation), scale, Convention.POSITION_VECTOR, triple(centroid)
    ).about((0.0, 0.0, 0.0))
    centred = covariance = _covariance(solution)
    if centred is not None:
        jacobian = np.eye(7)
        jacobian[:3, 3:6], jacobian[:3, 6] = cross_matrix(centroid) * ARCSEC, -centroid * _PPM
        covariance = jacobian @ centred @ jacobian.T
    names, seconds = ("tx", "ty", "tz", "rx", "ry", "rz", "s"), ["arcsec"] * 3
    values = [*model.translation_m, *rotation, scale]
    parameters = _parameters(names, values, covariance, [*"mmm", *seconds, "ppm"])
    parameters += [Parameter(f"{p.name}_frame", -p.value, p.sigma, p.unit) for p in parameters[3:6]]
    parameters += _parameters(
        [f"{name}_centroid" for name in names[:3]], at_centroid, centred, "mmm"
    )
    parameters += _parameters(("x_centroid", "y_centroid", "z_centroid"), centroid, None, "mmm")
    return _estimate(BURSA_WOLF if scaled else RIGID, model, solution, parameters, covariance)


def _frame(observations: Observations, arguments: Arguments) -> Frame:
    source, plane = observations.source, observations.plane
    centre = triple(source.rows().mean(axis=0))
    if arguments is Arguments.GEODETIC:
        centre = (plane.lat_deg, plane.lon_deg, float(source.heights.mean()))
    return Frame(arguments, centre, float(f"{max(observations.extents_m[0] / 2, 1.0):.2g}"))


def _is_level(observations: Observations) -> bool:
    return bool(np.ptp(observations.source.heights) < _MIN_RELIEF_M)


def _fit_polynomial(observations: Observations, method: Method) -> Estimate:
    arguments = Arguments.CARTESIAN if method is CONFORMAL else Arguments.GEODETIC
    names, notes = list(QUADRATIC_TERMS if method is QUADRATIC else CONFORMAL_TERMS), []
    if method is QUADRATIC and _is_level(observations):
        dropped = [name for name in names if "w" in name]
        names = [name for name in names if name not in dropped]
        notes.append(_dropped_note(listing(dropped)))
    elif method is CONFORMAL_AS_PUBLISHED and observations.plan:
        notes.append(_dropped_note("Ah, Ch, Dh, Eh², Fh², Gh², 2Eφh, 2Fλh, 2Gφh, 2Gλh"))
    frame = _frame(observations, arguments)
    powers = np.column_stack(list(monomials(frame.of(observations.source)).values()))
    solution = solve(observations, np.stack([powers @ term_table(n).T for n in names], axis=2))
    model = Polynomial(frame, dict(zip(names, solution.values.tolist())))
    covariance = _covariance(solution)
    parameters = _parameters(names, solution.values, covariance, "m" * len(names))
    axes, units = _CENTRE_AXES[arguments]
    parameters += _parameters([f"{axis}_centre" for axis in axes], frame.centre, None, units)
    parameters.append(Parameter("argument_unit", frame.unit_m, None, "m"))
    return _estimate(method, model, solution, parameters, covariance, notes)


def _dropped_note(terms: str) -> str:
    return tr(
        "The points have no differences in height, so the terms in h are dropped: {terms}.",
        terms=terms,
    )


def height_effect_m(model: Model, observations: Observations) -> float:
    """How far the plan positions move when the points' heights are taken as zero."""
    source, onto = observations.source, observations.target.ellipsoid
    flat = model.forward(source.at_height(None), onto)
    return rms(plan_distances(model.forward(source, onto), flat)) or 0.0


def _unsafe_heights(estimate: Estimate, observations: Observations) -> str:
    # Layers without Z are transformed at height zero, where validation has not looked.
    effect = height_effect_m(estimate.build(SILENT), observations)
    expected = height_effect_m(fit_translation(observations).build(SILENT), observations)
    if effect > max(2 * expected, rms(np.hypot(*estimate.left_out[:, :2].T)) or 0):
        return tr("Its terms in h are unsafe at other heights.")
    return ""


TRANSLATION = Method(
    "translation",
    lambda: tr("Translation"),
    lambda observations, _: fit_translation(observations),
    points_needed=lambda _: 1,
    complexity=10,
    formula=True,
)
BURSA_WOLF = Method(
    "bursa-wolf",
    lambda: tr("Bursa-Wolf"),
    lambda observations, _: fit_bursa_wolf(observations),
    points_needed=lambda _: 3,
    complexity=20,
    formula=True,
)
RIGID = replace(
    BURSA_WOLF,
    label=lambda: tr("Bursa-Wolf with the scale held at 1"),
    fit=lambda observations, _: fit_bursa_wolf(observations, scaled=False),
)
CONFORMAL: Method = Method(
    "conformal",
    lambda: tr("Conformal polynomial"),
    lambda observations, _: _fit_polynomial(observations, CONFORMAL),
    points_needed=lambda _: 4,
    complexity=30,
)
CONFORMAL_AS_PUBLISHED: Method = Method(
    "conformal as published",
    lambda: tr("Conformal polynomial as published"),
    lambda observations, _: _fit_polynomial(observations, CONFORMAL_AS_PUBLISHED),
    points_needed=lambda _: 4,
    complexity=40,
)
QUADRATIC: Method = Method(
    "quadratic",
    lambda: tr("General quadratic"),
    lambda observations, _: _fit_polynomial(observations, QUADRATIC),
    points_needed=lambda observations: 6 if _is_level(observations) else 10,
    complexity=60,
    objection=_unsafe_heights,
)
