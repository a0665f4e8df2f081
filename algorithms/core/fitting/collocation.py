"""Bursa-Wolf with least-squares collocation of its residuals."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..coordinates.local import offsets
from ..coordinates.positions import Positions
from ..messages import tr
from ..models.collocation import Collocation
from ..models.helmert import Helmert
from ..models.model import Model
from ..progress import SILENT, Progress
from .estimate import Estimate, ModelKind, Observations, unit_sigma
from .linear_models import fit_bursa_wolf
from .patchwork import Patchwork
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
    helmert = trend.build(SILENT)
    if not isinstance(helmert, Helmert):
        raise TypeError(type(helmert))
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

    def build(stage: Progress) -> Model:
        warp = tile_field(fields.plan, np.hypot(*plan.left_out.T), fields.box, stage.part(0, share))
        lift = None
        if fields.height:
            errors = np.abs(left_out[known, 2])
            lift = tile_field(fields.height, errors, fields.box, stage.part(share, 1))
        return Collocation(helmert, observations.plane, warp, lift)

    sigma0 = unit_sigma(observations, residuals, redundancy)
    return Estimate(
        ModelKind.COLLOCATION,
        build,
        residuals,
        left_out,
        redundancy,
        sigma0,
        trend.parameters,
        trend.covariance,
        tuple(notes),
    )


def _east_north(observations: Observations, steps: Array) -> Array:
    """Small steps in the plane, at each point, as metres east and north."""
    u, v = (observations.places - steps).T
    stepped = Positions(observations.source.ellipsoid, observations.plane.from_stereographic(u, v))
    return offsets(observations.source, stepped)[:, :2]
