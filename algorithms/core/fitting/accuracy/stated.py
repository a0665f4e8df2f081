"""The accuracy that a transformation file states: the least flattering that the evidence allows."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...messages import metres, tr
from ...progress import Progress
from .. import selection
from ..estimate import Estimate, Method, Observations
from .assessment import Figures

# Of the spacing that the points would have if evenly spread. Points scattered at random come this
# close to another in about one case in fourteen.
_HUDDLE = 0.15
# Of the points. With more of them huddled than this, leave-one-out flatters the fit.
_HUDDLED_SHARE = 0.3
# Larger networks are dense where people work, and fitting them twice would take too long.
_MAX_FOR_THINNING = 2000
# Check points contradict an accuracy when they are this many times worse, and by a millimetre.
_CONTRADICTION, _NOTICEABLE_M = 3.0, 0.001


@dataclass(frozen=True)
class StatedAccuracy:
    figures: Figures
    basis: str | None  # the name of the evidence, as the file records it
    warnings: tuple[str, ...] = ()


def state_accuracy(
    estimate: Estimate,
    observations: Observations,
    derived: Array,
    check_errors: Array,
    progress: Progress,
) -> StatedAccuracy:
    """`check_errors` are (n, 3), at the check points that were really measured."""
    figures, basis, warnings = Figures.of(estimate.left_out), "leave-one-out", []
    # Derived points repeat what the known ones say, and so does a point right beside another.
    witnesses = np.flatnonzero(~derived)
    apart = _apart(observations[witnesses]) if len(witnesses) > 2 else np.arange(len(witnesses))
    if len(apart) < len(observations):
        own = _left_out(estimate.method, observations[witnesses[apart]], progress)
        if own.rms is None or own.rms > (figures.rms or 0):
            figures, basis = own, "leave-one-out on the independent points"
            if len(apart) < len(witnesses):
                warnings.append(
                    tr(
                        "The points lie in {count} close groups, whose members vouch for each "
                        "other, so the leave-one-out figures are too good. The accuracy stated "
                        "comes from one point of each group.",
                        count=len(apart),
                    )
                )
    checked = Figures.of(check_errors)
    if figures.rms is None:
        return StatedAccuracy(
            checked, None if checked.rms is None else "check points", (*warnings,)
        )
    limit = _CONTRADICTION * figures.rms + _NOTICEABLE_M
    if checked.rms is not None and checked.rms > limit:
        warnings.append(
            tr(
                "The check points are {check} off, far more than the {own} found among the other "
                "points. Find the cause before using this transformation.",
                check=metres(checked.rms),
                own=metres(figures.rms),
            )
        )
        # The median, so that one mistyped check point does not condemn the fit.
        if np.median(np.hypot(*check_errors[:, :2].T)) > limit:
            figures, basis = checked, "check points"
    return StatedAccuracy(figures, basis, (*warnings,))


def _apart(observations: Observations) -> Array:
    """The indices of one point from each close group; of all, unless many are in such groups."""
    count, places = len(observations), observations.places
    if count > _MAX_FOR_THINNING:
        return np.arange(count)
    length, width = observations.extents_m
    reach = _HUDDLE * max((length * width / count) ** 0.5, length / count)
    kept = np.ones(count, dtype=bool)
    for index in range(count):
        if kept[index]:
            kept[index + 1 :] &= np.hypot(*(places[index + 1 :] - places[index]).T) > reach
    return np.flatnonzero(kept) if np.mean(~kept) > _HUDDLED_SHARE else np.arange(count)


def _left_out(method: Method, observations: Observations, progress: Progress) -> Figures:
    """Of this model or, where these points are too few for it, of the one that they support."""
    if len(observations) < 2:
        return Figures.of(np.empty((0, 3)))
    estimate = selection.attempt(method, observations, progress).estimate
    if estimate is None or not estimate.validated:
        trials = selection.try_all(observations, None, progress)
        estimate = selection.choose(trials, np.ones(len(observations), dtype=bool))
    return Figures.of(estimate.left_out)
