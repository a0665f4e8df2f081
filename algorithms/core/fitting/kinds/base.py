"""A fit that corrects an existing transformation."""

from __future__ import annotations

import math

import numpy as np

from ...arrays import Array, rms
from ...coordinates.positions import Positions
from ...errors import FitError
from ...messages import listing, tr
from ...models.areas.cells import Cells, Mask
from ...models.areas.shapes import Area, Box
from ...models.transformation import DatumStep
from ...progress import SILENT
from ..accuracy.expected import Judge
from ..collocation.averaged import ON_A_SHIFT
from ..collocation.estimator import COLLOCATION
from ..estimate import Estimate, Method, Observations
from ..linear_models import TRANSLATION
from ..points.double_points import DoublePoints
from .corrections import after, moved
from .setup import Setup, discs

# A shift does no great harm at any distance. This bounds how much of the base a file must hold.
_REACH_M = 100_000.0
_CELLS = 160
_ENOUGH_TO_BETTER = 4
_MUCH_WORSE_M = 0.5


class OnBase(Setup):
    def __init__(
        self, base: DatumStep, points: DoublePoints, asked: Method | None, hold_scale: bool = False
    ) -> None:
        super().__init__(asked, hold_scale)
        self._base, self._onto = base, points.target.crs.datum.ellipsoid
        source, transformation = points.positions[0].at_height(None), base.transformation
        outside = ~base.run(source, self._onto)[1] & ~points.check
        if outside.any():
            raise FitError(
                "These points are outside the base's area ({area}): {ids}. Remove them, choose a "
                "base that covers them, or fit with no base.",
                area=transformation.validity,
                ids=listing(points.named(outside)),
            )
        self._stages = base.stages(Box.around(source, 1.05 * _REACH_M))
        at_points = float(np.nan_to_num(self._errors(source)[~points.check]).max(initial=0))
        self._worst_m = at_points + _MUCH_WORSE_M
        _, around = self._survey(self._within_base(Box.around(source, _REACH_M)))
        self._error_m = max(at_points, round(rms(around) or 0.0, 3))
        plain = list(self.candidates if hold_scale else (TRANSLATION, ON_A_SHIFT, COLLOCATION))
        plain += [self.asked] if self.asked and self.asked not in plain else []
        self.candidates = [after(lambda: self._stages, method) for method in plain]
        self.asked = self.asked and self.candidates[plain.index(self.asked)]
        self._far_reaching = self.candidates[: 1 if hold_scale else 2]
        self.credit = transformation.info.credit
        # Far away, the base's error there and its error at the points are unrelated, and add up.
        self.most_error_m = math.sqrt(2) * self._error_m or self.most_error_m

    def _errors(self, source: Positions) -> Array:
        own = self._base.run(source, self._onto)[0] if self._base.reverse else source
        return self._base.transformation.errors(own)

    def _within_base(self, box: Box) -> Box:
        limit = self._base.transformation.bounds
        return (box.intersection(limit) if limit else None) or box

    def _survey(self, box: Box) -> tuple[Positions, Array]:
        """The corners of cells over a box and one more all round, and the base's error at each.

        That is NaN where the base does not hold, or is much worse than at the points.
        """
        steps = np.arange(-1, _CELLS + 2) / _CELLS
        lon, lat = np.meshgrid(
            box.west + steps * (box.east - box.west), box.south + steps * (box.north - box.south)
        )
        corners = Positions.from_degrees(self._base.datums[0].ellipsoid, lon.ravel(), lat.ravel())
        errors = np.nan_to_num(self._errors(corners))
        good = self._base.run(corners, self._onto)[1] & (errors <= self._worst_m)
        return corners, np.where(good, errors, np.nan)

    def aligned(self, observations: Observations) -> Observations:
        return moved(observations, self._stages)

    def judge(self, observations: Observations) -> Judge:
        flat, spatial = (
            self.candidates[0].fit(points, SILENT).build(SILENT)
            for points in (observations.in_plan(), observations)
        )
        return Judge(observations, (flat, spatial), level=True)

    def least_error_m(self, count: int) -> float:
        return self._error_m if count < _ENOUGH_TO_BETTER else 0.0

    def area(self, method: Method, observations: Observations) -> Area:
        """Where both the correction and the base hold, the base about as well as at the points."""
        far = method in self._far_reaching
        own = discs(observations, _REACH_M) if far else super().area(method, observations)
        corners, errors = self._survey(
            self._within_base(own.bounds or Box.around(observations.source, _REACH_M))
        )
        good = (own.contains(corners) & np.isfinite(errors)).reshape(_CELLS + 3, -1)
        cells = good[1:, 1:] | good[1:, :-1] | good[:-1, 1:] | good[:-1, :-1]
        return Mask(Cells(Box.around(corners), np.pad(cells[1:-1, 1:-1], 1)))

    def name(self, method: Method, count: int) -> str:
        return tr(
            "{base}, corrected: {fit}",
            base=self._base.transformation.info.name,
            fit=super().name(method, count),
        )

    def remarks(self, estimate: Estimate) -> list[str]:
        if len(estimate.residuals) > 1:
            return []
        return [tr("One point cannot be checked: any error in it goes into every result.")]
