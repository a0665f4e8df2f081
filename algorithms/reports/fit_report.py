"""The report of a fit."""

from __future__ import annotations

import math

import numpy as np

from ..core.fitting.accuracy.assessment import Figures
from ..core.fitting.collocation.estimator import COLLOCATION
from ..core.fitting.estimate import Estimate, Parameter
from ..core.fitting.fit import FitResult
from ..core.messages import metres, tr
from .markup import Markup, facts, join, note, number, page, section, table, tag, verdict
from .points_section import figures_table, origin_facts, points_sections

_UNITS = {"arcsec": "″", "deg": "°"}
_MAX_CORRELATION_TABLE = 10


def fit_verdict(result: FitResult) -> list[str]:
    """The outcome in plain words, the most important first."""
    stated, assessment = result.transformation.info, result.assessment
    if stated.accuracy_m is None:
        sentences = [tr("{name}. Its accuracy is unknown.", name=stated.name)]
    else:
        sentences = [
            tr(
                "{name}. Expect errors of about {accuracy} in plan (RMS) on new points among them.",
                name=stated.name,
                accuracy=metres(stated.accuracy_m),
            )
        ]
    if result.validated.rms is not None:
        sentences.append(
            tr(
                "Each point was predicted from the others: the RMS error was {rms}, and the "
                "largest {largest}.",
                rms=metres(result.validated.rms),
                largest=metres(result.validated.largest),
            )
        )
    if result.checked.rms is not None:
        sentences.append(
            tr(
                "On the check points ({count}), which took no part in the fit, the RMS error is "
                "{rms}.",
                count=result.checked.count,
                rms=metres(result.checked.rms),
            )
        )
    if stated.heights is None:
        sentences.append(tr("It holds in plan only, and will not transform heights."))
    else:
        sentences.append(
            tr(
                "Heights go from {before} to {after}; their accuracy is {accuracy}.",
                before=stated.heights[0],
                after=stated.heights[1],
                accuracy=metres(stated.height_accuracy_m),
            )
        )
    sentences.append(tr("Outliers found: {count}.", count=int(assessment.outlier.sum())))
    return sentences


def fit_report(result: FitResult) -> str:
    assessment, sigma0 = result.assessment, result.estimate.sigma0
    weighted = assessment.points.sigmas_m is not None
    summary = [
        *origin_facts(assessment.points),
        (tr("Area of validity"), result.transformation.validity),
        (tr("Weights"), tr("from the standard deviations given") if weighted else tr("equal")),
        ("σ₀", number(sigma0, 4) + ("" if weighted or sigma0 is None else " m")),
    ]
    groups = {
        tr("Residuals of the fit"): result.fitted,
        tr("Leave-one-out errors"): result.validated,
        tr("Check points"): result.checked,
    }
    return page(
        tr("Fit of a datum transformation"),
        verdict(fit_verdict(result), assessment.warnings),
        facts(summary),
        figures_table(groups),
        _comparison(result),
        _parameters(result.estimate),
        points_sections(assessment),
    )


def _comparison(result: FitResult) -> Markup:
    rows = []
    for trial in result.trials:
        estimate, nothing = trial.estimate, Figures(0, None, None, None)
        fitted = Figures.of(estimate.residuals) if estimate else nothing
        left_out = Figures.of(estimate.left_out) if estimate else nothing
        values = (fitted.rms, left_out.rms, left_out.largest, left_out.rms_height)
        remark = tr("used") if estimate is result.estimate else trial.objection
        rows.append([trial.method.label(), *(number(value, 4) for value in values), remark])
    headers = [
        tr("Model"),
        tr("Residual RMS (m)"),
        tr("Leave-one-out RMS (m)"),
        tr("Largest (m)"),
        tr("Height RMS (m)"),
        tr("Remarks"),
    ]
    how = tr("The model was set by the user.")
    if result.automatic:
        how = tr(
            "The model is the simplest that no other clearly beats in leave-one-out validation."
        )
    why = tr(
        "Residuals shrink with every term that a model gains, so only the leave-one-out figures "
        "tell how it will do on new points."
    )
    classes = ["chosen" if trial.estimate is result.estimate else "" for trial in result.trials]
    return section(tr("Comparison of models"), table(headers, rows, classes), note(f"{how} {why}"))


def _parameter_table(parameters: list[Parameter]) -> Markup:
    def row(p: Parameter) -> list[object]:
        decimals = 4 if p.unit == "m" else 6
        return [
            p.name,
            number(p.value, decimals),
            number(p.sigma, decimals),
            _UNITS.get(p.unit, p.unit),
        ]

    return table([tr("Parameter"), tr("Value"), "σ", tr("Unit")], [row(p) for p in parameters])


def _parameters(estimate: Estimate) -> Markup:
    titles = {
        "_frame": tr("The same rotations in the coordinate frame convention"),
        "_centroid": tr(
            "About the centroid (Molodensky-Badekas): the same rotations and scale, with"
        ),
    }
    parts: list[object] = []
    if estimate.method is COLLOCATION:
        parts.append(
            note(
                tr(
                    "These parameters are only the trend. The collocated distortion is in the "
                    "transformation file, and without it they do not reach the accuracy stated."
                )
            )
        )
    own = [p for p in estimate.parameters if not p.name.endswith(tuple(titles))]
    if len(own) < len(estimate.parameters):
        parts.append(tag("p", tr("About the Earth's centre, in the position vector convention")))
    parts.append(_parameter_table(own))
    for ending, title in titles.items():
        group = [p for p in estimate.parameters if p.name.endswith(ending)]
        parts += [tag("p", title), _parameter_table(group)] if group else []
    return section(tr("Parameters"), *parts, _correlations(estimate))


def _correlations(estimate: Estimate) -> Markup:
    covariance = estimate.covariance
    if covariance is None or not (np.diag(covariance) > 0).all():
        return Markup()
    sigmas = np.sqrt(np.diag(covariance))
    matrix = covariance / np.outer(sigmas, sigmas)
    names = [p.name for p in estimate.parameters[: len(matrix)]]
    if len(names) <= _MAX_CORRELATION_TABLE:
        rows = [[name, *(number(value, 2) for value in row)] for name, row in zip(names, matrix)]
        return join([tag("p", tr("Correlations")), table(["", *names], rows)])
    pairs = sorted(zip(*np.triu_indices(len(names), 1)), key=lambda pair: -math.fabs(matrix[pair]))
    rows = [
        [f"{names[i]}, {names[j]}", number(matrix[i, j], 2)]
        for i, j in pairs[:_MAX_CORRELATION_TABLE]
    ]
    title = tr("The strongest correlations; the transformation file has the whole covariance")
    return join([tag("p", title), table([tr("Parameters"), tr("Value")], rows)])
