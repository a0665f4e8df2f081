"""Fitting every model that the points support, and choosing among them by validation."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array, rms
from ..errors import FitError
from ..messages import metres, tr
from ..progress import SILENT, Progress
from .accuracy.expected import Judge, within_hull
from .collocation.patchwork import PATCH_POINTS
from .estimate import Estimate, Method, Observations
from .least_squares import UndeterminedError
from .vector_method import VECTOR

_SAME_PLACE_M = 0.01
# Width over length. Any narrower, and the rotation about the line rests on the points' noise.
_MIN_ASPECT = 0.005
# A model is clearly beaten by one that halves its error, or cuts it by a twentieth with 95 %
# confidence, provided that the gain is at least this.
_MIN_GAIN_M = 0.0005
_T_95 = 1.645
# A formula will do if it adds no more than this share to the mean square error that is unavoidable.
_EXCESS = 0.2
_ENOUGH_TO_VALIDATE = 16


@dataclass(frozen=True)
class Trial:
    method: Method
    estimate: Estimate | None
    objection: str = ""  # why it was not fitted, or cannot be chosen automatically


def _shortfall(method: Method, observations: Observations) -> str:
    needed, count = method.points_needed(observations), len(observations)
    if count < needed:
        return tr(
            "{model} needs {needed} double points; {count} were found.",
            model=method.label(),
            needed=needed,
            count=count,
        )
    distinct = len(np.unique(np.round(observations.places / _SAME_PLACE_M), axis=0))
    length, width = observations.extents_m
    if distinct < needed or (needed > 1 and length < 100 * _SAME_PLACE_M):
        return tr(
            "{model} needs {needed} double points in different places, and some of these coincide.",
            model=method.label(),
            needed=needed,
        )
    if needed > 1 and method.needs_area and width < _MIN_ASPECT * length:
        return tr(
            "{model} needs points spread over an area, and these are collinear: they lie within "
            "{width} of one line.",
            model=method.label(),
            width=metres(width),
        )
    return ""


def attempt(method: Method, observations: Observations, progress: Progress = SILENT) -> Trial:
    shortfall = _shortfall(method, observations)
    if shortfall:
        return Trial(method, None, shortfall)
    try:
        return Trial(method, method.fit(observations, progress))
    except UndeterminedError:
        reason = tr(
            "{model} is not determined by the layout of these points: it needs them spread more "
            "widely, in plan and in height.",
            model=method.label(),
        )
        return Trial(method, None, reason)


def require(
    method: Method, observations: Observations, advice: Callable[[Observations], str]
) -> None:
    """Refuse at once a model that the points cannot support, and name one that they can."""
    objection = (
        _shortfall(method, observations)
        or attempt(method.quick_test or method, observations).objection
    )
    if objection:
        raise FitError(
            "{objection} Add points, or choose {instead}.",
            objection=objection,
            instead=advice(observations),
        )


def try_all(
    methods: Sequence[Method], observations: Observations, asked: Method | None, progress: Progress
) -> list[Trial]:
    trials = []
    for method in methods:
        most = method.most_points_unasked
        if most and asked is not method and len(observations) > most:
            reason = tr("Not tried on more than {count} points.", count=most)
            trials.append(Trial(method, None, reason))
            continue
        # The most complex method takes most of the time.
        stage = progress.part(0.3, 1) if method is methods[-1] else progress.part(0, 0.3)
        stage(0)
        trial = attempt(method, observations, stage)
        if trial.estimate:
            trial = Trial(method, trial.estimate, _objection(trial.estimate, observations))
        trials.append(trial)
    return trials


def _objection(estimate: Estimate, observations: Observations) -> str:
    if not estimate.validated:
        return tr("Too few points to validate it.")
    objection = estimate.method.objection
    return objection(estimate, observations) if objection else ""


def choose(
    trials: list[Trial],
    points: Observations,
    sound: Array,
    judge: Callable[[Observations], Judge],
    vertical: bool = False,
) -> Estimate:
    """Leave-one-out decides among many points. Among few it can prove nothing, so there the
    question is turned round: a formula has to show that it is as good as collocation.
    """
    fitted = [trial.estimate for trial in trials if trial.estimate]
    validated = simplest_unbeaten(trials, sound)
    if not 2 < len(points) <= PATCH_POINTS or len(fitted) == 1:
        return validated
    default = next((e for e in fitted if e.method.key == "collocation"), None)
    judged, hull = judge(points), within_hull(points.places)
    doubt = judged.doubt(hull).mean(axis=0)
    excess = {}
    for estimate in (e for e in fitted if e.method.formula):
        model = estimate.build(SILENT)
        found = judged.excess(model, hull).mean(axis=0)
        found[0] += judged.loss_to_relief(model)
        # Great doubt, as between two clusters, is no reason to let a formula stray.
        own = np.square(
            [rms(np.hypot(*estimate.residuals[:, :2].T)) or 0, rms(estimate.residuals[:, 2]) or 0]
        )
        allowed = _EXCESS * np.minimum(doubt, own) + _MIN_GAIN_M**2
        excess[estimate.method] = np.nanmax((found / allowed)[int(vertical) :])
        proven = estimate is validated and _no_worse(estimate, default, sound)
        if excess[estimate.method] <= 1 or proven:
            return estimate
    if default and len(points) >= _ENOUGH_TO_VALIDATE:
        rivals = (t.estimate for t in trials if t.estimate and not t.objection)
        return next(
            (e for e in rivals if beats(e, default, sound) and not beats(default, e, sound)),
            default,
        )
    return default or min((e for e in fitted if e.method in excess), key=lambda e: excess[e.method])


def _squares(estimate: Estimate, judges: Array, axes: int) -> Array:
    return (np.nan_to_num(estimate.left_out[judges, :axes]) ** 2).sum(axis=1)


def beats(first: Estimate, second: Estimate, judges: Array) -> bool:
    return any(
        _clearly_better(_squares(first, judges, axes), _squares(second, judges, axes))
        for axes in (2, 3)
    )


def _no_worse(first: Estimate, second: Estimate | None, judges: Array) -> bool:
    if second is None or judges.sum() < _ENOUGH_TO_VALIDATE:
        return False
    return all(
        _squares(first, judges, axes).mean() < 1.1 * _squares(second, judges, axes).mean()
        for axes in (2, 3)
    )


def simplest_unbeaten(trials: list[Trial], judges: Array) -> Estimate:
    """The simplest model that no other clearly beats, on the points in `judges`."""
    eligible = [trial.estimate for trial in trials if trial.estimate and not trial.objection]
    if not eligible:
        fitted = [trial.estimate for trial in trials if trial.estimate]
        return next((e for e in fitted if e.method is VECTOR), fitted[0])
    unbeaten = (e for e in eligible if not any(beats(other, e, judges) for other in eligible))
    return next(unbeaten, min(eligible, key=lambda e: _squares(e, judges, 3).sum()))


def _clearly_better(theirs: Array, mine: Array) -> bool:
    """A paired test on squared leave-one-out errors."""
    their_rms, my_rms = np.sqrt(theirs.mean()), np.sqrt(mine.mean())
    if my_rms - their_rms < max(_MIN_GAIN_M, 0.05 * my_rms):
        return False
    # On distances rather than their squares, which a few bad points would rule.
    gains = np.sqrt(mine) - np.sqrt(theirs)
    confident = gains.mean() * np.sqrt(len(gains) - 1) > _T_95 * gains.std()
    return bool(confident or my_rms > 2 * their_rms)
