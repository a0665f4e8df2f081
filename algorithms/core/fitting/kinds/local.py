"""A fit from a local plane: a site's grid, or a cadastral map."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ...arrays import Array
from ...coordinates.cassini import Cassini
from ...coordinates.ellipsoid import MEAN_RADIUS_M
from ...coordinates.planes import UNPLACED, plane_of
from ...errors import FitError
from ...messages import tr
from ...models.areas.shapes import Area, Hull, convex_hull
from ...models.model import Model
from ...models.succession import Stage
from ...progress import SILENT, Progress
from .. import selection
from ..accuracy.expected import Judge
from ..accuracy.tests import RatioTest
from ..collocation.averaged import AVERAGED
from ..collocation.estimator import COLLOCATION
from ..collocation.patch import squared_distances
from ..collocation.patchwork import PATCH_POINTS
from ..estimate import Estimate, Method, Observations
from ..plane_models import Site
from ..points.double_points import DoublePoints
from ..points.plane_checks import odd_scale, refuse_mirrored
from .corrections import after, moved
from .local_names import (
    AFFINE,
    AUTOMATIC,
    CASSINI,
    COLLOCATED,
    RIGID,
    SHIFT,
    SIMILARITY,
    local_labels,
)
from .origin import ORIGIN_REACH_M, origin_area, origin_name
from .setup import Setup, discs

_KEYS = ("shift", "rigid", "similarity", "affine", "cassini origin", "similarity with collocation")
# An origin holds over a whole comune.
_COMUNE_M, _SITE_M = 5000.0, 1000.0
# A model gains a parameter only on strong evidence, since it pays for a wrong one far from the
# points.
_LEVEL, _LEAST_GAIN_M, _NO_MAP_IS_WORSE_M = 0.005, 0.0005, 2.0
_FEWEST_UNASKED = {AFFINE: 6, COLLOCATED: 8}


def _squares(estimate: Estimate) -> float:
    return float((estimate.residuals[:, :2] ** 2).sum())


class OfPlane(Setup):
    """`points` have their source, and perhaps their target, on planes from `plane_of`."""

    tested_from = 4  # with fewer, the alignment spends the redundancy that the test would count on

    def __init__(self, points: DoublePoints, model: int, origin: Cassini | None = None) -> None:
        self._crss, self._origin = (points.source.crs, points.target.crs), origin
        self._far = float(np.hypot(points.source.x, points.source.y).max()) > ORIGIN_REACH_M
        model = CASSINI if origin and model == AUTOMATIC else model
        if origin and model != CASSINI:
            raise FitError(
                "An origin serves the model “Cassini origin” alone. Choose that, or leave the "
                "origin empty."
            )
        if model == CASSINI and (self._far or self._crss[1].datum.local):
            raise FitError(
                "A Cassini origin needs a target CRS, and coordinates within 250 km of zero. "
                "Give the CRS, or choose another model."
            )
        refuse_mirrored(points)
        self._scale_warning = odd_scale(points)
        if self._scale_warning and model not in (SIMILARITY, AFFINE, COLLOCATED):
            raise FitError("{problems}", problems=self._scale_warning)
        self._scales = _ground_scales(points)
        self._methods = {number: self._method(number) for number in range(SHIFT, COLLOCATED + 1)}
        if self._far or self._crss[1].datum.local:
            del self._methods[CASSINI]
        self.candidates, self.asked = list(self._methods.values()), self._methods.get(model)

    def _method(self, number: int) -> Method:
        def fit(observations: Observations, progress: Progress) -> Estimate:
            site = Site.of(observations, self._crss)
            if number == COLLOCATED:
                plain = AVERAGED if len(observations) <= PATCH_POINTS else COLLOCATION
                trend = site.similarity(method)
                start = [Stage(trend.build(SILENT), False, observations.target.ellipsoid)]
                own = after(lambda: start, plain).fit(observations, progress)
                return replace(
                    own, method=method, parameters=trend.parameters, covariance=trend.covariance
                )
            options: dict[int, Callable[[], list[Estimate]]] = {
                SHIFT: lambda: [
                    site.shift(method, r, s) for r in self._norths(site) for s in self._scales
                ],
                RIGID: lambda: [site.rigid(method, scale) for scale in self._scales],
                SIMILARITY: lambda: [site.similarity(method)],
                AFFINE: lambda: [site.affine(method)],
                CASSINI: lambda: [
                    site.given(method, self._origin) if self._origin else site.cassini(method)
                ],
            }
            return min(options[number](), key=lambda estimate: round(_squares(estimate), 9))

        method = Method(
            _KEYS[number - 1],
            lambda: local_labels()[number],
            fit,
            lambda _: {RIGID: 2, SIMILARITY: 2, AFFINE: 3, COLLOCATED: 4}.get(number, 1),
            number,
            quick_test=self._method(SIMILARITY) if number == COLLOCATED else None,
            needs_area=number == AFFINE,
        )
        return method

    def _norths(self, site: Site) -> list[float]:
        """A site that is oriented follows true north, or else the target grid's."""
        target = self._crss[1]
        if target.geographic or target.geocentric or target.datum.local:
            return [0.0]
        along = site.ground.to_positions(
            target.datum.ellipsoid, np.zeros(2), np.array([-50.0, 50.0]), None
        )
        x, y, _ = target.system.from_positions(along)
        return [0.0, -float(np.degrees(np.arctan2(x[1] - x[0], y[1] - y[0])))]

    def _smooth(self, observations: Observations) -> Model:
        """The freest of the conformal models that still leaves some redundancy."""
        number = SIMILARITY if len(observations) > 2 or self._scale_warning else RIGID
        fitted = (
            selection.attempt(self._methods[n], observations).estimate for n in (number, SHIFT)
        )
        return next(filter(None, fitted)).build(SILENT)

    def aligned(self, observations: Observations) -> Observations:
        return moved(
            observations, [Stage(self._smooth(observations), False, observations.target.ellipsoid)]
        )

    def advice(self, observations: Observations) -> str:
        return local_labels()[SIMILARITY if len(observations) > 2 else SHIFT]

    def judge_of(self, method: Method, model: Model | None, observations: Observations) -> Judge:
        oriented = method.complexity in (SHIFT, CASSINI) and not self._origin
        reference = model if model and oriented else self._smooth(observations)
        return Judge(observations, (reference, reference), level=oriented)

    def choose(self, trials: list[selection.Trial], points: Observations, sound: Array) -> Estimate:
        fitted = {
            t.method.complexity: t.estimate
            for t in trials
            if t.estimate and len(points) >= _FEWEST_UNASKED.get(t.method.complexity, 1)
        }
        best = fitted.get(CASSINI, fitted[SHIFT])
        if 4 * _squares(fitted[SHIFT]) + _LEAST_GAIN_M**2 < _squares(best):
            best = fitted[SHIFT]
        for number in (RIGID, SIMILARITY, AFFINE):
            if number in fitted and _proven(fitted[number], best, points):
                best = fitted[number]
        bent = fitted.get(COLLOCATED)
        return bent if bent and selection.beats(bent, best, sound) else best

    def area(self, method: Method, observations: Observations) -> Area:
        """Surveyors accept a third of the longest diagonal beyond the control points."""
        corners = convex_hull(observations.places)
        margin = float(squared_distances(corners, corners).max()) ** 0.5 / 3
        least = _COMUNE_M if method.complexity == CASSINI else 1.0 if margin > 1 else _SITE_M
        if self._origin:
            return origin_area(self._crss[0])
        return (
            Hull.around(observations.source, float(f"{max(margin, least):.2g}"))
            if margin > 1
            else discs(observations, least)
        )

    def name(self, method: Method, count: int) -> str:
        return origin_name(self._origin) if self._origin else super().name(method, count)

    def remarks(self, estimate: Estimate) -> list[str]:
        found = [self._scale_warning] * bool(self._scale_warning)
        if len(estimate.residuals) == 1 and not self._origin:
            found.append(
                tr(
                    "One point says nothing of the orientation: the plane is taken to be turned "
                    "to the north."
                )
            )
        return found


def _ground_scales(points: DoublePoints) -> list[float]:
    """A site's metres are those at its own height, if that is known, or else on the ellipsoid."""
    heights = points.positions[1].heights
    if points.target.crs.datum.local or not np.isfinite(heights).any():
        return [1.0]
    return [MEAN_RADIUS_M / (MEAN_RADIUS_M + float(np.nanmean(heights))), 1.0]


def _proven(freer: Estimate, plainer: Estimate, points: Observations) -> bool:
    before, now = (
        float(((e.residuals / points.sigmas_m)[:, :2] ** 2).sum()) for e in (plainer, freer)
    )
    spent, left = (round(float(e.redundancy[:, :2].sum())) for e in (plainer, freer))
    old, new = ((_squares(e) / len(points)) ** 0.5 for e in (plainer, freer))
    if left < 1 or old - new < _LEAST_GAIN_M:
        return False
    test = RatioTest(
        (before - now) / (spent - left) / max(now / left, 1e-300), spent - left, left, _LEVEL
    )
    return test.fails or old > max(_NO_MAP_IS_WORSE_M, 5 * new)


def on_planes(points: DoublePoints) -> DoublePoints:
    """With a plane of its own for each side that was read on `UNPLACED`."""
    source, target = (
        replace(side, crs=plane_of(side.x, side.y, name)) if side.crs == UNPLACED else side
        for name, side in (("source", points.source), ("target", points.target))
    )
    return replace(points, source=source, target=target)
