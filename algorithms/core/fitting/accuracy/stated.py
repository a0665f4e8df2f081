"""The accuracy that a transformation file states: the least flattering that the evidence allows."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...messages import metres, tr
from ...models.error_field import ErrorField
from ...models.model import Model
from ...progress import Progress
from ..estimate import Method, Observations
from ..kinds.setup import Setup
from .assessment import Figures
from .expected import MOST_AT_ONCE, Judge, tiled, within_hull

# Of the spacing that the points would have if evenly spread. Points scattered at random come this
# close to another in about one case in fourteen.
_HUDDLE = 0.15
# Of the points. With more of them huddled than this, leave-one-out flatters the fit.
_HUDDLED_SHARE = 0.3
_MAX_FOR_GROUPS = 2000
_FEW = 8
# Of the mean square error, where leave-one-out is worse than the prediction.
_VALIDATION_SHARE = 0.25
# Of the distortion that the points show. However smooth it looks, a kink may lie between them.
_UNEXPLAINED = 0.08
# Of the error between the points to that at them: more is no chance.
_GAPS = 1.5
# Check points contradict an accuracy when they are this many times worse, and by a millimetre.
_CONTRADICTION, _NOTICEABLE_M = 3.0, 0.001


@dataclass(frozen=True)
class StatedAccuracy:
    plan_m: float | None
    height_m: float | None
    field: ErrorField | None
    basis: str | None  # the name of the evidence, as the file records it
    warnings: tuple[str, ...] = ()


def state_accuracy(
    method: Method,
    model: Model,
    left_out: Array,
    witnesses: Observations,
    setup: Setup,
    check_errors: Array,
    progress: Progress,
) -> StatedAccuracy:
    """`witnesses` are the fitted points that were really measured, and `left_out` their errors.

    `check_errors` are (n, 3), at the check points that were really measured.
    """
    checked = Figures.of(check_errors)
    floor = setup.least_error_m(len(witnesses))
    if len(witnesses) < 2:
        basis = "check points" if checked.rms is not None else "base" if floor else None
        return StatedAccuracy(
            max(checked.rms or 0, floor) if basis else None, checked.rms_height, None, basis
        )
    judge, validated = setup.judge_of(method, model, witnesses), Figures.of(left_out)
    dense, hull = len(witnesses) > MOST_AT_ONCE, within_hull(witnesses.places)
    relief = np.array([0.0 if dense else judge.loss_to_relief(model), 0.0])

    def predicted(places: Array) -> Array:
        if dense:
            return np.sqrt(judge.in_dense_network(left_out, places))
        return np.sqrt(judge.doubt(places) + judge.excess(model, places) + relief)

    least = np.array([floor, 0.0])
    warnings = _cautions(witnesses, judge)
    own, raised = np.array([validated.rms, validated.rms_height], dtype=float), np.ones(2)
    if dense:
        usual = np.median([predicted(place[None])[0] for place in hull[::4]], axis=0)
        nominal = np.where(usual > _GAPS * own, usual, own)
        basis = "leave-one-out" if nominal[0] == own[0] else "collocation"
    else:
        nominal, basis = np.sqrt((predicted(hull) ** 2).mean(axis=0)), "collocation"
        raised = margins(judge, nominal, own)
        nominal *= raised
    limit = _CONTRADICTION * (validated.rms or nominal[0]) + _NOTICEABLE_M
    if checked.rms is not None and checked.rms > max(limit, 2 * nominal[0]):
        warnings.append(
            tr(
                "The check points are {check} off, far more than the {own} found among the other "
                "points. Find the cause before using this transformation.",
                check=metres(checked.rms),
                own=metres(validated.rms or nominal[0]),
            )
        )
        # The median, so that one mistyped check point does not condemn the fit.
        if np.median(np.hypot(*check_errors[:, :2].T)) > limit:
            least[0], basis = max(checked.rms, floor), "check points"
    plan, height = tiled(
        lambda places: np.maximum(raised * predicted(places), least), witnesses, progress
    )
    plan_m, height_m = np.maximum(nominal, least).tolist()
    heights = witnesses.has_height.sum() > 1 and bool(np.isfinite(height_m))
    most = max(setup.most_error_m, *(float(tile.max()) for tile in plan.tiles))
    field = ErrorField(witnesses.plane, plan, height if heights else None, most)
    return StatedAccuracy(plan_m, height_m if heights else None, field, basis, (*warnings,))


def margins(judge: Judge, predicted: Array, validated: Array) -> Array:
    """Factors of one or more, on the errors predicted in plan and in height.

    A covariance takes the whole network to be equally rough, so a rough corner shows only in
    leave-one-out, which is too harsh at the edges to be believed outright.
    """
    if len(judge.points) < _FEW:
        return np.ones(2)
    others = np.array([validated, [_UNEXPLAINED * judge.scatter_m, 0]])
    ratios = np.nan_to_num(others / np.maximum(predicted, _NOTICEABLE_M / 10))
    left_out, kink = np.clip(ratios, 1, _CONTRADICTION)
    return np.maximum(np.sqrt(1 + _VALIDATION_SHARE * (left_out**2 - 1)), kink)


def _cautions(witnesses: Observations, judge: Judge) -> list[str]:
    warnings, groups = [], _groups(witnesses)
    if len(witnesses) < _FEW:
        warnings.append(
            tr(
                "With only {count} points the accuracy stated is itself uncertain: the true error "
                "may well be two or three times as large. Check it on further points.",
                count=len(witnesses),
            )
        )
    if groups < len(witnesses):
        warnings.append(
            tr(
                "The points lie in {count} close groups, whose members vouch for each other, so "
                "the leave-one-out figures are too good. The accuracy stated allows for the gaps.",
                count=groups,
            )
        )
    if judge.tilt_unknown:
        warnings.append(
            tr(
                "The points with heights lie along a line, so the tilt across it is undetermined. "
                "Away from the line, heights may be off by 0.1 m for each kilometre. Add a point "
                "on each side."
            )
        )
    return warnings


def _groups(observations: Observations) -> int:
    """The number of close groups; that of the points, unless many are in such groups."""
    count, places = len(observations), observations.places
    if not 2 < count <= _MAX_FOR_GROUPS:
        return count
    length, width = observations.extents_m
    reach = _HUDDLE * max((length * width / count) ** 0.5, length / count)
    kept = np.ones(count, dtype=bool)
    for index in range(count):
        if kept[index]:
            kept[index + 1 :] &= np.hypot(*(places[index + 1 :] - places[index]).T) > reach
    return int(kept.sum()) if np.mean(~kept) > _HUDDLED_SHARE else count
