"""Fitting every model that the points support, and choosing among them by validation."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import FitError
from ..messages import metres, tr
from ..progress import SILENT, Progress
from .estimate import Estimate, Method, Observations
from .least_squares import UndeterminedError
from .linear_models import BURSA_WOLF
from .methods import SIMPLEST_FIRST
from .vector_method import VECTOR

_SAME_PLACE_M = 0.01
# Width over length. Any narrower, and the rotation about the line rests on the points' noise.
_MIN_ASPECT = 0.005
# A model is clearly beaten by one that halves its error, or cuts it by a twentieth with 95 %
# confidence, provided that the gain is at least this.
_MIN_GAIN_M = 0.0005
_T_95 = 1.645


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
    if needed > 1 and width < _MIN_ASPECT * length:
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


def require(method: Method, observations: Observations) -> None:
    """Refuse at once a model that the points cannot support, and name one that they can."""
    objection = (
        _shortfall(method, observations)
        or attempt(method.quick_test or method, observations).objection
    )
    if objection:
        simpler = attempt(BURSA_WOLF, observations).estimate
        raise FitError(
            "{objection} Add points, or choose {instead}.",
            objection=objection,
            instead=BURSA_WOLF.label() if simpler else tr("the vector method or a translation"),
        )


def try_all(observations: Observations, asked: Method | None, progress: Progress) -> list[Trial]:
    trials = []
    for method in SIMPLEST_FIRST:
        most = method.most_points_unasked
        if most and asked is not method and len(observations) > most:
            reason = tr("Not tried on more than {count} points.", count=most)
            trials.append(Trial(method, None, reason))
            continue
        # The most complex method takes most of the time.
        stage = progress.part(0.3, 1) if method is SIMPLEST_FIRST[-1] else progress.part(0, 0.3)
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


def choose(trials: list[Trial], judges: Array) -> Estimate:
    """The simplest model that no other clearly beats, on the points in `judges`."""
    fitted = {trial.method: trial.estimate for trial in trials if trial.estimate}
    eligible = [trial.estimate for trial in trials if trial.estimate and not trial.objection]
    if not eligible:
        return fitted[VECTOR]
    squares = {e.method: np.nan_to_num(e.left_out[judges]) ** 2 for e in eligible}
    for estimate in eligible:
        mine = squares[estimate.method]
        if not any(
            _clearly_better(theirs[:, :axes].sum(axis=1), mine[:, :axes].sum(axis=1))
            for theirs in squares.values()
            for axes in (2, 3)
        ):
            return estimate
    return min(eligible, key=lambda estimate: squares[estimate.method].sum())


def _clearly_better(theirs: Array, mine: Array) -> bool:
    """A paired test on squared leave-one-out errors."""
    their_rms, my_rms = np.sqrt(theirs.mean()), np.sqrt(mine.mean())
    if my_rms - their_rms < max(_MIN_GAIN_M, 0.05 * my_rms):
        return False
    # On distances rather than their squares, which a few bad points would rule.
    gains = np.sqrt(mine) - np.sqrt(theirs)
    confident = gains.mean() * np.sqrt(len(gains) - 1) > _T_95 * gains.std()
    return bool(confident or my_rms > 2 * their_rms)
