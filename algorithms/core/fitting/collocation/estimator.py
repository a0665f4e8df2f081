"""Bursa-Wolf with least-squares collocation of its residuals."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np

from ...arrays import Array
from ...messages import tr
from ...models.model import Model
from ...progress import Progress
from ..estimate import Estimate, Method, Observations, unit_sigma
from ..linear_models import BURSA_WOLF
from .patchwork import PATCH_POINTS, Patchwork
from .trend import Trend, east_north

_MIN_POINTS = 8


@dataclass(frozen=True)
class Distortion:
    """What a formula leaves over, as fields on the source datum."""

    plan: Patchwork
    height: Patchwork | None  # on the points that have heights, when they are enough

    @classmethod
    def of(
        cls, observations: Observations, warp: Array, lift: Array, progress: Progress
    ) -> Distortion:
        places, sigmas, known = observations.places, observations.sigmas_m, observations.has_height
        low, high = observations.box
        # Tiles start at the lower corner and may overhang the upper one, up to a square.
        square = low, low + np.max(high - low)
        height = None
        if known.sum() >= _MIN_POINTS:
            height = Patchwork(places[known], lift[known, None], sigmas[known, 2], square, progress)
        return cls(Patchwork(places, warp, sigmas[:, 0], square, progress), height)

    @classmethod
    def beyond(cls, helmert: Model, observations: Observations, progress: Progress) -> Distortion:
        back = helmert.inverse(observations.target, observations.source.ellipsoid)
        warp = np.column_stack(observations.plane.stereographic(back.normal)) - observations.places
        return cls.of(observations, warp, back.heights - observations.source.heights, progress)


def fit_collocation(observations: Observations, progress: Progress) -> Estimate:
    trend = Trend.of(observations).joined_if_likelier()
    fields = Distortion.of(observations, *trend.leftovers(observations), progress)
    known, spatial = observations.has_height, trend.spatial
    share = 0.5 if fields.height else 1.0
    plan = fields.plan.validate(progress.part(0, share))
    left_out, redundancy = spatial.left_out.copy(), spatial.redundancy.copy()
    residuals, notes = spatial.residuals.copy(), []
    left_out[:, :2] = east_north(observations, plan.left_out)
    redundancy[:, :2] = plan.redundancy[:, None]
    residuals[:, :2] = east_north(observations, fields.plan.misfit())
    if fields.height:
        height = fields.height.validate(progress.part(share, 1))
        left_out[known, 2], redundancy[known, 2] = height.left_out[:, 0], height.redundancy
        residuals[known, 2] = fields.height.misfit()[:, 0]
    elif known.any():
        notes.append(tr("Too few points have heights to collocate them: they follow Bursa-Wolf."))

    errors = np.column_stack([plan.left_out, left_out[:, 2]])
    if len(observations) <= PATCH_POINTS:
        left_out[:, : 3 if fields.height else 2] = _without_each(
            observations, trend.flat is spatial, progress.part(1, 1)
        )
        errors[:, 2] = left_out[:, 2]
    lift = fields.height.predict if fields.height else None
    return Estimate(
        COLLOCATION,
        partial(trend.collocated, fields.plan.predict, lift, errors),
        residuals,
        left_out,
        redundancy,
        unit_sigma(observations, residuals, redundancy),
        trend.flat.parameters,
        trend.flat.covariance,
        tuple(notes),
    )


def _without_each(observations: Observations, joined: bool, progress: Progress) -> Array:
    """Leave-one-out errors with the trend fitted again too: among few points, each one sways it."""
    steps, lifts = np.empty((len(observations), 2)), np.full(len(observations), np.nan)
    known = observations.has_height
    for index in range(len(observations)):
        trend = Trend.of(observations[np.arange(len(observations)) != index])
        trend = trend.joined() if joined else trend
        fields = Distortion.of(observations, *trend.leftovers(observations), progress)
        steps[index] = fields.plan.validate().left_out[index]
        if fields.height and known[index]:
            lifts[index] = fields.height.validate().left_out[known[:index].sum(), 0]
    return np.column_stack([east_north(observations, steps), *([lifts] if fields.height else [])])


COLLOCATION = Method(
    "collocation",
    lambda: tr("Bursa-Wolf with collocation"),
    fit_collocation,
    points_needed=lambda _: _MIN_POINTS,
    complexity=70,
    quick_test=BURSA_WOLF,
)
