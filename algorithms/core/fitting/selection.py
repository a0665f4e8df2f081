"""Fitting every model that the points support, and choosing among them by validation."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array, rms
from ..coordinates.local import plan_distances
from ..errors import FitError
from ..messages import metres, tr
from ..models.model import Model
from ..progress import SILENT, Progress
from .collocation import estimator as collocation
from .estimate import Estimate, ModelKind, Observations
from .least_squares import UndeterminedError
from .linear_models import fit_bursa_wolf, fit_polynomial, fit_translation, is_level
from .vector_method import fit_vector

SIMPLEST_FIRST = (
    ModelKind.TRANSLATION,
    ModelKind.BURSA_WOLF,
    ModelKind.CONFORMAL,
    ModelKind.CONFORMAL_AS_PUBLISHED,
    ModelKind.VECTOR,
    ModelKind.QUADRATIC,
    ModelKind.COLLOCATION,
)
_SAME_PLACE_M = 0.01
# Width over length. Any narrower, and the rotation about the line rests on the points' noise.
_MIN_ASPECT = 0.005
# Applying the vector method costs time for each point, so it is not tried unasked on more.
_MAX_FOR_VECTOR = 200
# A model is clearly beaten by one that halves its error, or cuts it by a twentieth with 95 %
# confidence, provided that the gain is at least this.
_MIN_GAIN_M = 0.0005
_T_95 = 1.645


@dataclass(frozen=True)
class Trial:
    kind: ModelKind
    estimate: Estimate | None
    objection: str = ""  # why it was not fitted, or cannot be chosen automatically


def _points_needed(kind: ModelKind, observations: Observations) -> int:
    return {
        ModelKind.BURSA_WOLF: 3,
        ModelKind.CONFORMAL: 4,
        ModelKind.CONFORMAL_AS_PUBLISHED: 4,
        ModelKind.QUADRATIC: 6 if is_level(observations) else 10,
        ModelKind.COLLOCATION: collocation.MIN_POINTS,
    }.get(kind, 1)


def _shortfall(kind: ModelKind, observations: Observations) -> str:
    needed, count = _points_needed(kind, observations), len(observations)
    if count < needed:
        return tr(
            "{model} needs {needed} double points; {count} were found.",
            model=kind.label,
            needed=needed,
            count=count,
        )
    distinct = len(np.unique(np.round(observations.places / _SAME_PLACE_M), axis=0))
    length, width = observations.extents_m
    if distinct < needed or (needed > 1 and length < 100 * _SAME_PLACE_M):
        return tr(
            "{model} needs {needed} double points in different places, and some of these coincide.",
            model=kind.label,
            needed=needed,
        )
    if needed > 1 and width < _MIN_ASPECT * length:
        return tr(
            "{model} needs points spread over an area, and these are collinear: they lie within "
            "{width} of one line.",
            model=kind.label,
            width=metres(width),
        )
    return ""


def attempt(kind: ModelKind, observations: Observations, progress: Progress = SILENT) -> Trial:
    shortfall = _shortfall(kind, observations)
    if shortfall:
        return Trial(kind, None, shortfall)
    try:
        if kind is ModelKind.TRANSLATION:
            return Trial(kind, fit_translation(observations))
        if kind is ModelKind.BURSA_WOLF:
            return Trial(kind, fit_bursa_wolf(observations))
        if kind is ModelKind.VECTOR:
            return Trial(kind, fit_vector(observations, progress))
        if kind is ModelKind.COLLOCATION:
            return Trial(kind, collocation.fit_collocation(observations, progress))
        return Trial(kind, fit_polynomial(observations, kind))
    except UndeterminedError:
        reason = tr(
            "{model} is not determined by the layout of these points: it needs them spread more "
            "widely, in plan and in height.",
            model=kind.label,
        )
        return Trial(kind, None, reason)


def require(kind: ModelKind, observations: Observations) -> None:
    """Refuse at once a model that the points cannot support, and name one that they can."""
    quick = {ModelKind.COLLOCATION: ModelKind.BURSA_WOLF, ModelKind.VECTOR: ModelKind.TRANSLATION}
    objection = (
        _shortfall(kind, observations) or attempt(quick.get(kind, kind), observations).objection
    )
    if objection:
        simpler = attempt(ModelKind.BURSA_WOLF, observations).estimate
        raise FitError(
            "{objection} Add points, or choose {instead}.",
            objection=objection,
            instead=ModelKind.BURSA_WOLF.label
            if simpler
            else tr("the vector method or a translation"),
        )


def height_effect_m(model: Model, observations: Observations) -> float:
    """How far the plan positions move when the points' heights are taken as zero."""
    source, onto = observations.source, observations.target.ellipsoid
    flat = model.forward(source.at_height(None), onto)
    return rms(plan_distances(model.forward(source, onto), flat)) or 0.0


def try_all(observations: Observations, asked: ModelKind, progress: Progress) -> list[Trial]:
    trials = []
    for kind in SIMPLEST_FIRST:
        if kind is ModelKind.VECTOR and asked is not kind and len(observations) > _MAX_FOR_VECTOR:
            reason = tr("Not tried on more than {count} points.", count=_MAX_FOR_VECTOR)
            trials.append(Trial(kind, None, reason))
            continue
        stage = progress.part(0.3, 1) if kind is ModelKind.COLLOCATION else progress.part(0, 0.3)
        stage(0)
        trial = attempt(kind, observations, stage)
        if trial.estimate:
            trial = Trial(kind, trial.estimate, _objection(trial.estimate, observations))
        trials.append(trial)
    return trials


def _objection(estimate: Estimate, observations: Observations) -> str:
    if not estimate.validated:
        return tr("Too few points to validate it.")
    if estimate.kind is ModelKind.QUADRATIC:
        # Layers without Z are transformed at height zero, where validation has not looked.
        effect = height_effect_m(estimate.build(SILENT), observations)
        expected = height_effect_m(fit_translation(observations).build(SILENT), observations)
        if effect > max(2 * expected, rms(np.hypot(*estimate.left_out[:, :2].T)) or 0):
            return tr("Its terms in h are unsafe at other heights.")
    return ""


def choose(trials: list[Trial], judges: Array) -> Estimate:
    """The simplest model that no other clearly beats, on the points in `judges`."""
    fitted = {trial.kind: trial.estimate for trial in trials if trial.estimate}
    eligible = [trial.estimate for trial in trials if trial.estimate and not trial.objection]
    if not eligible:
        return fitted[ModelKind.VECTOR]
    squares = {e.kind: np.nan_to_num(e.left_out[judges]) ** 2 for e in eligible}
    for estimate in eligible:
        mine = squares[estimate.kind]
        if not any(
            _clearly_better(theirs[:, :axes].sum(axis=1), mine[:, :axes].sum(axis=1))
            for theirs in squares.values()
            for axes in (2, 3)
        ):
            return estimate
    return min(eligible, key=lambda estimate: squares[estimate.kind].sum())


def _clearly_better(theirs: Array, mine: Array) -> bool:
    """A paired test on squared leave-one-out errors."""
    their_rms, my_rms = np.sqrt(theirs.mean()), np.sqrt(mine.mean())
    if my_rms - their_rms < max(_MIN_GAIN_M, 0.05 * my_rms):
        return False
    # On distances rather than their squares, which a few bad points would rule.
    gains = np.sqrt(mine) - np.sqrt(theirs)
    confident = gains.mean() * np.sqrt(len(gains) - 1) > _T_95 * gains.std()
    return bool(confident or my_rms > 2 * their_rms)
