"""A first answer to a fit, quick enough to follow a user's clicks. It builds no field."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import FitError
from ..progress import SILENT, Progress
from . import selection
from .accuracy.assessment import Figures
from .accuracy.expected import within_hull
from .accuracy.stated import margins
from .blas import one_thread
from .collocation.patchwork import PATCH_POINTS
from .estimate import Observations
from .fit import FitResult
from .kinds.setup import Setup
from .points.double_points import DoublePoints

_SLOW_OR_RARE = ("conformal", "conformal as published", "quadratic", "vector")


@dataclass(frozen=True)
class Preview:
    model: str
    errors: Array  # (n, 2): each point's error when left out; NaN where that is not known
    residuals: Array
    accuracy_m: float | None
    outlier: Array
    result: FitResult | None = None  # once the whole fit is done

    @classmethod
    def of(cls, result: FitResult) -> Preview:
        found = result.assessment
        return cls(
            result.estimate.method.label(),
            found.unseen_errors[:, :2],
            found.residuals[:, :2],
            result.transformation.info.accuracy_m,
            found.outlier,
            result,
        )


@one_thread()
def preview(points: DoublePoints, setup: Setup, progress: Progress) -> Preview:
    """In plan, with no search for outliers, and without the check points."""
    used = ~points.check
    if not used.any():
        raise FitError("Every point is marked as a check point, which leaves none to fit.")
    observations = Observations.of(points, False)[used]
    methods = [method for method in setup.candidates if method.key not in _SLOW_OR_RARE]
    if len(observations) <= PATCH_POINTS and [m.key for m in methods].count("collocation") > 1:
        methods.pop()
    if setup.asked:
        selection.require(setup.asked, observations, setup.advice)
    trials = selection.try_all(
        [setup.asked] if setup.asked else methods, observations, setup.asked, progress
    )
    estimate = (setup.asked and trials[0].estimate) or setup.choose(
        trials, observations, used[used]
    )
    accuracy = None
    if len(observations) > 1:
        bent = "collocation" in estimate.method.key
        model = None if bent else estimate.build(SILENT)
        judge = setup.judge_of(estimate.method, model, observations)
        hull = within_hull(observations.places, 64)
        squares = judge.doubt(hull) + (judge.excess(model, hull) if model else 0)
        predicted, own = np.sqrt(squares.mean(axis=0)), Figures.of(estimate.left_out).rms
        predicted *= margins(judge, predicted, np.array([own, None], dtype=float))
        accuracy = max(float(predicted[0]), setup.least_error_m(len(observations)))
    errors, residuals = np.full((2, len(points), 2), np.nan)
    errors[used], residuals[used] = estimate.left_out[:, :2], estimate.residuals[:, :2]
    return Preview(estimate.method.label(), errors, residuals, accuracy, np.zeros_like(used))
