"""Bursa-Wolf with least-squares collocation of its residuals."""

from __future__ import annotations

from dataclasses import dataclass
from typing import cast

import numpy as np

from ...arrays import Array
from ...coordinates.local import offsets
from ...coordinates.positions import Positions
from ...messages import tr
from ...models.collocation import Collocation
from ...models.helmert import Helmert
from ...models.model import Model
from ...progress import SILENT, Progress
from ..estimate import Estimate, Method, Observations, unit_sigma
from ..linear_models import BURSA_WOLF, fit_bursa_wolf
from .patchwork import PATCH_POINTS, Patchwork
from .tiling import tile_field

MIN_POINTS = 8


@dataclass(frozen=True)
class Distortion:
    """What Bursa-Wolf leaves over, as fields on the source datum."""

    box: tuple[Array, Array]
    plan: Patchwork
    height: Patchwork | None  # on the points that have heights, when they are enough

    @classmethod
    def beyond(cls, helmert: Model, observations: Observations, progress: Progress) -> Distortion:
        places, sigmas, known = observations.places, observations.sigmas_m, observations.has_height
        back = helmert.inverse(observations.target, observations.source.ellipsoid)
        warp = np.column_stack(observations.plane.stereographic(back.normal)) - places
        margin = 1.1 * observations.margin_m
        box = places.min(axis=0) - margin, places.max(axis=0) + margin
        # Tiles start at the lower corner and may overhang the upper one, up to a square.
        square = box[0], box[0] + np.max(box[1] - box[0])
        height = None
        if known.sum() >= MIN_POINTS:
            lift = (back.heights - observations.source.heights)[known, None]
            height = Patchwork(places[known], lift, sigmas[known, 2], square, progress)
        return cls(box, Patchwork(places, warp, sigmas[:, 0], square, progress), height)


def fit_collocation(observations: Observations, progress: Progress) -> Estimate:
    trend = fit_bursa_wolf(observations)
    helmert = cast(Helmert, trend.build(SILENT))
    fields = Distortion.beyond(helmert, observations, progress)
    known = observations.has_height
    share = 0.5 if fields.height else 1.0
    plan = fields.plan.validate(progress.part(0, share))
    left_out, redundancy = trend.left_out.copy(), trend.redundancy.copy()
    residuals, notes = trend.residuals.copy(), []
    left_out[:, :2] = _east_north(observations, plan.left_out)
    redundancy[:, :2] = plan.redundancy[:, None]
    residuals[:, :2] = _east_north(observations, fields.plan.misfit())
    if fields.height:
        height = fields.height.validate(progress.part(share, 1))
        left_out[known, 2], redundancy[known, 2] = height.left_out[:, 0], height.redundancy
        residuals[known, 2] = fields.height.misfit()[:, 0]
    elif known.any():
        notes.append(tr("Too few points have heights to collocate them: they follow Bursa-Wolf."))

    if len(observations) <= PATCH_POINTS:
        left_out[:, : 3 if fields.height else 2] = _without_each(observations, progress.part(1, 1))

    def build(stage: Progress) -> Model:
        warp = tile_field(fields.plan, np.hypot(*plan.left_out.T), fields.box, stage.part(0, share))
        lift = None
        if fields.height:
            errors = np.abs(left_out[known, 2])
            lift = tile_field(fields.height, errors, fields.box, stage.part(share, 1))
        return Collocation(helmert, observations.plane, warp, lift)

    sigma0 = unit_sigma(observations, residuals, redundancy)
    return Estimate(
        COLLOCATION,
        build,
        residuals,
        left_out,
        redundancy,
        sigma0,
        trend.parameters,
        trend.covariance,
        tuple(notes),
    )


def _without_each(observations: Observations, progress: Progress) -> Array:
    """Leave-one-out errors with the trend fitted again too: among few points, each one sways it."""
    steps, lifts = np.empty((len(observations), 2)), np.full(len(observations), np.nan)
    known = observations.has_height
    for index in range(len(observations)):
        helmert = fit_bursa_wolf(observations[np.arange(len(observations)) != index]).build(SILENT)
        fields = Distortion.beyond(helmert, observations, progress)
        steps[index] = fields.plan.validate().left_out[index]
        if fields.height and known[index]:
            lifts[index] = fields.height.validate().left_out[known[:index].sum(), 0]
    return np.column_stack([_east_north(observations, steps), *([lifts] if fields.height else [])])


def _east_north(observations: Observations, steps: Array) -> Array:
    """Small steps in the plane, at each point, as metres east and north."""
    u, v = (observations.places - steps).T
    stepped = Positions(observations.source.ellipsoid, observations.plane.from_stereographic(u, v))
    return offsets(observations.source, stepped)[:, :2]


COLLOCATION = Method(
    "collocation",
    lambda: tr("Bursa-Wolf with collocation"),
    fit_collocation,
    points_needed=lambda _: MIN_POINTS,
    complexity=70,
    quick_test=BURSA_WOLF,
)
