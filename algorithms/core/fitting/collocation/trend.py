"""The formula under a collocation, fitted apart in plan and in height.

One formula for both would tilt the ellipsoid to follow the geoid, and so move each point in plan by
an amount that depends on its height. That is right only where the points show such a dependence.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Callable, cast

import numpy as np

from ...arrays import Array
from ...coordinates.local import offsets
from ...models.collocation import Collocation
from ...models.helmert import Helmert
from ...progress import SILENT, Progress
from ..estimate import Estimate, Observations
from ..least_squares import UndeterminedError
from ..linear_models import fit_bursa_wolf, fit_translation
from .kriging import Kriging, similarity
from .patchwork import PATCH_POINTS
from .tiling import Field, tile_field

_Fit = Callable[[Observations], Estimate]
_MIN_TO_JOIN, _CONVINCING = 5, 6.0  # points, and twice the logarithm of the odds


@dataclass(frozen=True)
class Trend:
    observations: Observations
    flat: Estimate  # whose plan positions are followed
    spatial: Estimate  # whose heights are followed

    @classmethod
    def of(cls, observations: Observations, fit: _Fit = fit_bursa_wolf) -> Trend:
        flat = fit(observations.in_plan())
        return cls(observations, flat, flat if observations.plan else fit(observations))

    @classmethod
    def safest(cls, observations: Observations) -> Trend:
        """Bursa-Wolf where the layout of the points determines it, and otherwise a translation."""

        def fit(points: Observations) -> Estimate:
            known = points if points.plan else points[points.has_height]
            length, width = known.extents_m
            try:
                if width > length / 200 if points.plan else not known.narrow:
                    return fit_bursa_wolf(points)
            except UndeterminedError:
                pass
            return fit_translation(points)

        return cls.of(observations, fit).joined_if_likelier()

    def joined(self) -> Trend:
        return replace(self, flat=self.spatial)

    def joined_if_likelier(self) -> Trend:
        points = self.observations
        if points.plan or len(points) < _MIN_TO_JOIN:
            return self
        near = np.argsort(np.hypot(*points.places.T))[:PATCH_POINTS]
        places, sigmas = points.places[near], points.sigmas_m[near, 0]
        span = 1.5 * max(float(np.ptp(places, axis=0).max()), 1.0)
        apart, joined = (
            Kriging(places, trend.leftovers(points)[0][near] @ [1, 1j], sigmas, similarity, span)
            for trend in (self, self.joined())
        )
        return self.joined() if joined.deviance < apart.deviance - _CONVINCING else self

    @property
    def helmert(self) -> Helmert:
        return cast(Helmert, self.flat.build(SILENT))

    def rise(self, places: Array) -> Array:
        """What the heights gain on `helmert`'s by following the fit in space."""
        start, onto = self.observations.at(places), self.observations.target.ellipsoid
        end = self.spatial.build(SILENT).forward(start, onto)
        return self.helmert.inverse(end, start.ellipsoid).heights - start.heights

    def leftovers(self, points: Observations) -> tuple[Array, Array]:
        """The (n, 2) warp in the points' plane, and the lift, that the trend does not explain."""
        onto = points.source.ellipsoid
        joined = self.flat is self.spatial
        back = self.helmert.inverse(
            points.target if joined else points.target.at_height(None), onto
        )
        warp = np.column_stack(points.plane.stereographic(back.normal)) - points.places
        if points.plan:
            return warp, np.zeros(len(points))
        lift = self.helmert.inverse(points.target, onto).heights - points.source.heights
        own = np.column_stack(self.observations.plane.stereographic(points.source.normal))
        return warp, lift - self.rise(own)

    def collocated(
        self, warp: Field, lift: Field | None, errors: Array, progress: Progress
    ) -> Collocation:
        """`errors` are (n, 3), and set how finely the fields are sampled."""
        points, sizes = self.observations, np.abs(np.nan_to_num(errors))
        share = 1.0 if points.plan else 0.5

        def heights(places: Array, stage: Progress) -> Array:
            return self.rise(places)[:, None] + (lift(places, stage) if lift else 0)

        plan = np.hypot(*sizes[:, :2].T)
        warped = tile_field(warp, points.places, plan, points.box, progress.part(0, share))
        lifted, known = None, points.has_height
        if not points.plan:
            stage = progress.part(share, 1)
            lifted = tile_field(heights, points.places[known], sizes[known, 2], points.box, stage)
        return Collocation(self.helmert, points.plane, warped, lifted)


def east_north(observations: Observations, steps: Array) -> Array:
    """Small steps in the plane, at each point, as metres east and north."""
    return offsets(observations.source, observations.at(observations.places - steps))[:, :2]
