"""The report of a fit."""

from __future__ import annotations

import math

import numpy as np

from ..core.fitting.accuracy.assessment import Figures
from ..core.fitting.collocation.estimator import COLLOCATION
from ..core.fitting.estimate import Estimate, Parameter
from ..core.fitting.fit import FitResult
from ..core.messages import metres, tr
from .figures import error_map
from .markup import Markup, facts, join, note, number, section, table, tag, verdict
from .points_section import (
    adjustment_facts,
    both_sides,
    figures_table,
    origin_facts,
    point_tests,
    points_sections,
)
from .signing import Signature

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
    sentences += on_check_points(result.checked.count, result.checked.rms)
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


def on_check_points(count: int, rms: float | None) -> list[str]:
    sentence = tr(
        "On the check points ({count}), which took no part in the fit, the RMS error is {rms}.",
        count=count,
        rms=metres(rms),
    )
    return [] if rms is None else [sentence]


def fit_report(result: FitResult, signature: Signature) -> str:
    assessment, credit = result.assessment, result.transformation.info.credit
    summary = [
        *origin_facts(assessment.points),
        *adjustment_facts(result),
        *[(tr("Credit"), credit)] * bool(credit),
    ]
    groups = {
        tr("Residuals of the fit"): result.fitted,
        tr("Leave-one-out errors"): result.validated,
        tr("Check points"): result.checked,
    }
    return signature.page(
        tr("Fit of a local system")
        if assessment.points.source.crs.datum.local
        else tr("Fit of a datum transformation"),
        verdict(fit_verdict(result), assessment.warnings),
        facts(summary),
        figures_table(groups),
        expected_errors(result),
        comparison(result),
        _parameters(result.estimate),
        point_tests(assessment, result.global_test),
        points_sections(assessment),
        both_sides(assessment.points),
    )


def expected_errors(result: FitResult) -> Markup:
    points = result.assessment.points
    used = points.positions[0][result.assessment.used]
    kinds = [True] if points.vertical else [False, True]
    maps = join(error_map(result.transformation, used, heights) for heights in kinds)
    return section(tr("Expected error"), maps) if maps else maps


def comparison(result: FitResult) -> Markup:
    rows, vertical = [], result.assessment.points.vertical
    for trial in result.trials:
        estimate, nothing = trial.estimate, Figures(0, None, None, None)
        fitted = Figures.of(estimate.residuals) if estimate else nothing
        left_out = Figures.of(estimate.left_out) if estimate else nothing
        values: tuple[float | None, ...] = (
            fitted.rms,
            left_out.rms,
            left_out.largest,
            left_out.rms_height,
        )
        values = (fitted.rms_height, left_out.rms_height) if vertical else values
        remark = tr("used") if estimate is result.estimate else trial.objection
        rows.append([trial.method.label(), *(number(value, 4) for value in values), remark])
    headers = [
        tr("Model"),
        tr("Residual RMS (m)"),
        tr("Leave-one-out RMS (m)"),
        *([] if vertical else [tr("Largest (m)"), tr("Height RMS (m)")]),
        tr("Remarks"),
    ]
    how = tr("The model was set by the user.")
    if result.automatic:
        how = tr("The model is the simplest that the points show to be as good as any other.")
    why = tr(
        "Residuals shrink with every term that a model gains, so the leave-one-out figures say "
        "more. Among few or clustered points, the expected error says more still."
    )
    classes = ["chosen" if trial.estimate is result.estimate else "" for trial in result.trials]
    return section(tr("Comparison of models"), table(headers, rows, classes), note(f"{how} {why}"))


def _parameter_table(parameters: list[Parameter]) -> Markup:
    def row(p: Parameter) -> list[object]:
        decimals = {"m": 4, "deg": 8, "": 8}.get(p.unit, 6)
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
    if COLLOCATION.key in estimate.method.key:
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
    if any(p.name == "x_centre" for p in own) and any(p.name == "east" for p in own):
        parts.append(
            note(
                tr(
                    "The centre goes to east and north, and rotations are clockwise. For a target "
                    "CRS, these are on a Cassini plane about the origin given, so north is true "
                    "north."
                )
            )
        )
    parts.append(_parameter_table(own))
    for ending, title in titles.items():
        group = [p for p in estimate.parameters if p.name.endswith(ending)]
        parts += [tag("p", title), _parameter_table(group)] if group else []
    return section(tr("Parameters"), *parts, _correlations(estimate))


def _correlations(estimate: Estimate) -> Markup:
    covariance = estimate.covariance
    if covariance is None or not (np.diag(covariance) > 0).any():
        return Markup()
    free = np.flatnonzero(np.diag(covariance) > 0)
    sigmas = np.sqrt(np.diag(covariance)[free])
    matrix = covariance[np.ix_(free, free)] / np.outer(sigmas, sigmas)
    names = [estimate.parameters[n].name for n in free]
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
