"""Collocation for a few dozen points or fewer, with the rotation and scale estimated inside it.

Fitting Bursa-Wolf first, as the patchwork does, lets a cluster of points outvote a lone one.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Array
from ...messages import tr
from ...models.model import Model
from ...progress import Progress
from ..estimate import Estimate, Method, Observations, unit_sigma
from ..linear_models import TRANSLATION, fit_translation
from . import kriging
from .kriging import Kriging
from .patchwork import PATCH_POINTS
from .trend import Trend, east_north


@dataclass(frozen=True)
class Spread:
    """How values at some points spread over their plane. With `level`, no slope is assumed."""

    points: Observations
    plan: Kriging
    height: Kriging | None

    @classmethod
    def of(
        cls, points: Observations, warp: Array, lift: Array, level: bool, used: Array | None = None
    ) -> Spread:
        used = np.ones(len(points), dtype=bool) if used is None else used
        trend = kriging.level if level or used.sum() < 3 else kriging.similarity
        plan = Kriging(
            points.places[used], warp[used] @ [1, 1j], points.sigmas_m[used, 0], trend, span(points)
        )
        known = used & points.has_height
        if not known.any():
            return cls(points, plan, None)
        trend = kriging.along if points[known].narrow else kriging.slope
        trend = kriging.level if level or known.sum() < 5 else trend
        places, sigmas = points.places[known] @ points.axes, points.sigmas_m[known, 2]
        return cls(points, plan, Kriging(places, lift[known], sigmas, trend, span(points)))

    def warp(self, places: Array, progress: Progress | None = None) -> Array:
        if progress:
            progress(0)
        values = self.plan.values(places)
        return np.column_stack([values.real, values.imag])

    def lift(self, places: Array, _: Progress | None = None) -> Array:
        if self.height is None:
            return np.full((len(places), 1), np.nan)
        return self.height.values(places @ self.points.axes)[:, None]

    def values(self, places: Array) -> Array:
        return np.column_stack([self.warp(places), self.lift(places)])

    def variances(self, places: Array) -> Array:
        """(n, 2): in plan and in height."""
        turned = places @ self.points.axes
        heights = self.height.variances(turned) if self.height else np.full(len(places), np.nan)
        return np.column_stack([self.plan.variances(places), heights])


def span(points: Observations) -> float:
    return 1.5 * max(points.extents_m[0], 1.0)


def _fit(observations: Observations, method: Method, progress: Progress) -> Estimate:
    level = method is ON_A_SHIFT
    trend = Trend.of(observations, fit_translation) if level else Trend.safest(observations)
    warp, lift = trend.leftovers(observations)
    spread, places = Spread.of(observations, warp, lift, level), observations.places

    def errors(predicted: Array) -> Array:
        found = np.column_stack([warp, lift]) - predicted
        found[:, :2] = east_north(observations, found[:, :2])
        return np.where(observations.measured, found, np.nan)

    unseen = np.empty((len(observations), 3))
    for index, others in enumerate(~np.eye(len(observations), dtype=bool)):
        progress(index / len(observations))
        unseen[index] = Spread.of(observations, warp, lift, level, others).values(places[~others])
    residuals, left_out = errors(spread.values(places)), errors(unseen)
    redundancy = np.full(residuals.shape, np.nan)
    redundancy[:, :2] = spread.plan.redundancy[:, None]
    if spread.height:
        redundancy[observations.has_height, 2] = spread.height.redundancy

    def build(stage: Progress) -> Model:
        # Between clusters the field is known far less well than in them, and needs no finer tiles.
        between = np.sqrt(np.median(spread.variances((places + places.mean(axis=0)) / 2), axis=0))
        sizes = np.fmax(np.abs(left_out), between[[0, 0, 1]] / 10) / 2
        return trend.collocated(spread.warp, spread.lift, sizes, stage)

    sigma0 = unit_sigma(observations, residuals, redundancy)
    flat = trend.flat
    return Estimate(
        method, build, residuals, left_out, redundancy, sigma0, flat.parameters, flat.covariance
    )


AVERAGED: Method = Method(
    "collocation",
    lambda: tr("Collocation for few points"),
    lambda observations, progress: _fit(observations, AVERAGED, progress),
    points_needed=lambda _: 3,
    complexity=65,
    quick_test=TRANSLATION,
    most_points_unasked=PATCH_POINTS,
    needs_area=False,
)
ON_A_SHIFT: Method = replace(
    AVERAGED,
    label=lambda: tr("Translation with collocation"),
    fit=lambda observations, progress: _fit(observations, ON_A_SHIFT, progress),
)
