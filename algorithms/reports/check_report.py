"""The report of a check."""

from __future__ import annotations

import numpy as np

from ..core.arrays import rms
from ..core.fitting.accuracy.assessment import Assessment, Figures
from ..core.messages import metres, tr
from ..core.operations.operation import Operation
from .markup import facts, number, verdict
from .points_section import both_sides, figures_table, origin_facts, point_tests, points_sections
from .signing import Signature

# An RMS from a few points easily comes out half as large again as the true one.
_WORSE = 1.5


def _stated_there(assessment: Assessment, operation: Operation) -> float | None:
    step = operation.datum_step
    errors = step.transformation.errors(assessment.points.positions[step.reverse])
    return rms(errors[assessment.inside]) or operation.accuracy_m


def check_verdict(assessment: Assessment, operation: Operation) -> list[str]:
    found, stated = Figures.of(assessment.residuals), _stated_there(assessment, operation)
    sentences = [
        tr(
            "On these points ({count}) the transformation is off by {rms} in plan (RMS), and by "
            "{largest} at worst.",
            count=found.count,
            rms=metres(found.rms),
            largest=metres(found.largest),
        )
    ]
    if stated is not None and found.rms is not None:
        if found.rms > _WORSE * stated + 0.001:
            sentences.append(
                tr("That is worse than its stated accuracy, {accuracy}.", accuracy=metres(stated))
            )
        else:
            sentences.append(
                tr("That agrees with its stated accuracy, {accuracy}.", accuracy=metres(stated))
            )
    east, north = np.mean(assessment.residuals[:, :2], axis=0).tolist()
    sentences.append(
        tr(
            "The mean residual is {east} east and {north} north.",
            east=metres(east),
            north=metres(north),
        )
    )
    if found.rms_height is not None:
        sentences.append(tr("The heights are off by {rms} (RMS).", rms=metres(found.rms_height)))
    return [*sentences, tr("Outliers found: {count}.", count=int(assessment.outlier.sum()))]


def check_report(assessment: Assessment, operation: Operation, signature: Signature) -> str:
    groups = {tr("All points"): Figures.of(assessment.residuals)}
    if assessment.outlier.any():
        groups[tr("Without the outliers")] = Figures.of(assessment.residuals[~assessment.outlier])
    transformation = operation.datum_step.transformation
    summary = [
        *origin_facts(assessment.points),
        (tr("Transformation"), transformation.info.name),
        (tr("Area of validity"), transformation.validity),
        (tr("Degrees of freedom"), number(np.isfinite(assessment.residuals).sum(), 0)),
        *([(tr("Credit"), operation.credit)] if operation.credit else []),
    ]
    return signature.page(
        tr("Check of a datum transformation"),
        verdict(check_verdict(assessment, operation), [*assessment.warnings, *operation.notes]),
        facts(summary),
        figures_table(groups),
        point_tests(assessment),
        points_sections(assessment),
        both_sides(assessment.points),
    )
