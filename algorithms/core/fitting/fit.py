"""The whole fit: screen the points, try the models, choose one, and state what it is worth."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import FitError
from ..messages import listing, metres, tr
from ..models.transformation import (
    ELLIPSOIDAL,
    DatumStep,
    HeightKinds,
    ModelTransformation,
    TransformationInfo,
)
from ..progress import SILENT, Progress
from . import selection
from .accuracy.assessment import Assessment, Figures, derived_warning, outside_warning, residuals_of
from .accuracy.outliers import Screening, find_outliers
from .accuracy.stated import state_accuracy
from .accuracy.tests import RatioTest, global_test
from .blas import one_thread
from .estimate import Estimate, Observations
from .kinds.setup import Setup
from .linear_models import height_effect_m
from .points.double_points import DoublePoints

# Heights on fewer points than this, among others without, would leave the tilt free.
_MIN_HEIGHTS = 3
_POOR_HEIGHTS_M = 1.0


@dataclass(frozen=True)
class FitResult:
    transformation: ModelTransformation
    estimate: Estimate
    trials: list[selection.Trial]
    automatic: bool
    assessment: Assessment

    @property
    def _axes(self) -> slice:
        return slice(2 * self.assessment.points.vertical, 3)

    @property
    def freedom(self) -> float:
        """Fractional for collocation, which spends only part of each observation."""
        return round(float(np.nansum(self.estimate.redundancy[:, self._axes])), 3)

    @property
    def sigma0(self) -> float | None:
        sigmas = self.assessment.points.sigmas_m
        scaled = self.estimate.residuals / (1 if sigmas is None else sigmas[self.assessment.used])
        return (
            float(np.nansum(scaled[:, self._axes] ** 2) / self.freedom) ** 0.5
            if self.freedom
            else None
        )

    @property
    def global_test(self) -> RatioTest | None:
        return global_test(self.sigma0, self.freedom, self.assessment.points.sigmas_m is not None)

    @property
    def fitted(self) -> Figures:
        return Figures.of(self.assessment.residuals[self.assessment.used])

    @property
    def validated(self) -> Figures:
        return Figures.of(self.estimate.left_out)

    @property
    def checked(self) -> Figures:
        return Figures.of(self.assessment.residuals[self.assessment.points.check])


@one_thread()
def fit_points(
    points: DoublePoints,
    setup: Setup,
    exclude_outliers: bool = False,
    height_kinds: HeightKinds = ELLIPSOIDAL,
    progress: Progress = SILENT,
) -> FitResult:
    offered = ~points.check
    if not offered.any():
        raise FitError("Every point is marked as a check point, which leaves none to fit.")
    outlier = np.zeros(len(points), dtype=bool)

    def supported(chosen: Array) -> Observations:
        found = _observations(points, chosen)[chosen]
        if setup.asked:
            selection.require(setup.asked, found, setup.advice)
        return found

    screened, screening = supported(offered), Screening(outlier[offered], ())
    if len(screened) >= setup.tested_from:
        screening = find_outliers(setup.aligned(screened), progress.part(0, 0.45))
    outlier[offered] = screening.flagged
    used = offered & ~outlier if exclude_outliers else offered
    everything, observations = _observations(points, used), supported(used)
    trials = selection.try_all(
        setup.candidates, observations, setup.asked, progress.part(0.45, 0.7)
    )
    asked = next((trial.estimate for trial in trials if trial.method is setup.asked), None)
    estimate = asked or setup.choose(trials, observations, ~outlier[used])
    model = estimate.build(progress.part(0.7, 0.95))
    area = setup.area(estimate.method, observations)

    crss = points.source.crs, points.target.crs
    heights = None if observations.plan else height_kinds
    name = setup.name(estimate.method, int(used.sum()))
    draft = ModelTransformation(
        TransformationInfo(name, crss[0].datum, crss[1].datum, None), model, area
    )
    residuals, inside = residuals_of(DatumStep(draft), everything)
    check_errors = residuals[points.check & ~points.derived]
    witnesses = ~points.derived[used]
    stated = state_accuracy(
        estimate.method,
        model,
        estimate.left_out[witnesses],
        observations[witnesses],
        setup,
        check_errors,
        progress.part(0.95, 1),
    )
    info = replace(
        draft.info,
        accuracy_m=stated.plan_m,
        heights=heights,
        height_accuracy_m=stated.height_m,
        credit=setup.credit,
    )
    origin = _origin(points, used, outlier, estimate, stated.basis)
    transformation = ModelTransformation(
        info, model, area, _covariance(estimate), origin, stated.field
    )

    def spread(values: Array) -> Array:
        full = np.full((len(points), 3), np.nan)
        full[used] = values
        return full

    warnings = (
        *points.warnings,
        *stated.warnings,
        *_warnings(points, used, outlier, inside, observations, transformation),
    )
    assessment = Assessment(
        points,
        residuals,
        spread(estimate.left_out),
        spread(estimate.redundancy),
        used,
        outlier,
        inside,
        (*warnings, *estimate.notes, *setup.remarks(estimate)),
        tuple(test.among(offered) for test in screening.tests),
    )
    return FitResult(transformation, estimate, trials, setup.asked is None, assessment)


def _observations(points: DoublePoints, used: Array) -> Observations:
    known = points.has_height[used]
    return Observations.of(points, bool(known.all() or known.sum() >= _MIN_HEIGHTS))


def _covariance(estimate: Estimate) -> dict[str, Any] | None:
    if estimate.covariance is None:
        return None
    parameters = estimate.parameters[: len(estimate.covariance)]
    return {
        "parameters": [parameter.name for parameter in parameters],
        "units": [parameter.unit for parameter in parameters],
        "matrix": estimate.covariance.tolist(),
    }


def _origin(
    points: DoublePoints, used: Array, outlier: Array, estimate: Estimate, basis: str | None
) -> dict[str, Any]:
    return {
        "table": points.table.name,
        "source_crs": str(points.source.crs),
        "target_crs": str(points.target.crs),
        "model": estimate.method.key,
        "points": int(used.sum()),
        "check_points": int(points.check.sum()),
        "derived_points": int((points.derived & used).sum()),
        "outliers": points.named(outlier),
        "excluded": points.named(outlier & ~used),
        "sigma0": estimate.sigma0,
        "accuracy_from": basis,
    }


def _warnings(
    points: DoublePoints,
    used: Array,
    outlier: Array,
    inside: Array,
    observations: Observations,
    transformation: ModelTransformation,
) -> list[str]:
    warnings, accuracy = [], transformation.info.accuracy_m
    if accuracy is None:
        warnings.append(
            tr("The accuracy is unknown: there are too few independent points to validate the fit.")
        )
    if (outlier & used).any():
        warnings.append(
            tr(
                "Flagged as outliers, and still in the fit: {ids}. Correct them, or fit again and "
                "exclude outliers.",
                ids=listing(points.named(outlier)),
            )
        )
    elif outlier.any():
        warnings.append(tr("Excluded as outliers: {ids}.", ids=listing(points.named(outlier))))
    if (points.derived & used).any():
        warnings.append(derived_warning(int((points.derived & used).sum())))
    if (points.check & ~inside).any():
        warnings.append(outside_warning(points.named(points.check & ~inside)))
    some_height = np.isfinite(points.source.z) | np.isfinite(points.target.z)
    if observations.plan and some_height.any():
        warnings.append(
            tr(
                "Fewer than {count} points have a height on both sides, so the fit is in plan "
                "only and will not transform heights.",
                count=_MIN_HEIGHTS,
            )
        )
    elif not observations.plan and not observations.has_height.all():
        lacking = points.named(used & ~points.has_height)
        warnings.append(tr("Used in plan only, for lack of a height: {ids}.", ids=listing(lacking)))
    zeros = used & ((points.source.z == 0) | (points.target.z == 0))
    if zeros.any() and (transformation.info.height_accuracy_m or 0) > _POOR_HEIGHTS_M:
        warnings.append(
            tr(
                "The heights fit badly, and these points have a height of exactly zero: {ids}. If "
                "that stands for no height, leave those cells empty.",
                ids=listing(points.named(zeros)),
            )
        )
    effect = height_effect_m(transformation.model, observations)
    if accuracy is not None and effect > max(accuracy, 0.005):
        warnings.append(
            tr(
                "When Z is kept, plan positions are computed at height zero, which at these "
                "points' heights moves them by {distance}. To avoid that, transform the heights "
                "too, or fit without heights.",
                distance=metres(effect),
            )
        )
    return warnings
