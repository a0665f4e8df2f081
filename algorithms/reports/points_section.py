"""What the reports of a fit and of a check share: figures, the map, and the table of points."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..core.arrays import Array
from ..core.fitting.accuracy.assessment import Assessment, Figures
from ..core.fitting.accuracy.tests import RatioTest
from ..core.fitting.fit import FitResult
from ..core.fitting.points.double_points import DoublePoints
from ..core.messages import listing, metres, tr
from .arrows import arrows_for
from .figures import histogram, residual_map
from .markup import MAX_ROWS, Markup, join, note, number, section, table
from .signing import coordinate_cells, crs_fact, input_facts
from .tests_section import global_rows, point_rows, tests_section


def origin_facts(points: DoublePoints) -> list[tuple[str, object]]:
    second = points.target_table
    return [
        *input_facts(tr("Double points ({count})", count=len(points)), points.table),
        *(input_facts(tr("Second table, with the target side"), second) if second else []),
        crs_fact(tr("Source CRS"), points.source.crs),
        crs_fact(tr("Target CRS"), points.target.crs),
    ]


def adjustment_facts(result: FitResult) -> list[tuple[str, object]]:
    assessment, sigma0 = result.assessment, result.sigma0
    points = assessment.points
    weighted = points.sigmas_m is not None
    reasons = {
        tr("Excluded as outliers: {ids}.", ids="{}"): ~assessment.used & ~points.check,
        tr("Kept out as check points: {ids}.", ids="{}"): points.check,
    }
    excluded = " ".join(
        text.replace("{}", listing(points.named(which), limit=MAX_ROWS))
        for text, which in reasons.items()
        if which.any()
    )
    return [
        (tr("Area of validity"), result.transformation.validity),
        (tr("Weights"), tr("from the standard deviations given") if weighted else tr("equal")),
        (tr("Points not used"), excluded or tr("none")),
        (tr("Degrees of freedom"), number(result.freedom, int(result.freedom % 1 > 1e-3))),
        ("σ₀", number(sigma0, 4) + ("" if weighted or sigma0 is None else " m")),
    ]


def point_tests(assessment: Assessment, overall: RatioTest | None = None) -> Markup:
    tests = assessment.shown_tests
    notes = [
        tr(
            "The level is that for one point, such that a sound set has any point flagged once in "
            "a hundred. The smallest blunder is that which would be found four times in five."
        ),
        *(
            tr(
                "No error under {least} is flagged {where}.",
                least=metres(test.least_m),
                where=tr("in plan") if test.size == 2 else tr("in height"),
            )
            for test in tests
            if test.least_m
        ),
    ]
    weighted = assessment.points.sigmas_m is not None or not assessment.used.any()
    return tests_section(
        [*global_rows(overall), *point_rows(tests, bool(assessment.outlier.any()))],
        weighted,
        *notes,
    )


def both_sides(points: DoublePoints) -> Markup:
    sides = {tr("Source"): points.source, tr("Target"): points.target}
    columns = {
        name: [c.x, c.y, *([c.z] if np.isfinite(c.z).any() else [])] for name, c in sides.items()
    }
    headers = [f"{name} {axis}" for name, axes in columns.items() for axis in "xyz"[: len(axes)]]
    sigmas = np.empty((len(points), 0)) if points.sigmas_m is None else points.sigmas_m[:, 1:]
    rows = [
        [
            points.ids[n],
            *(
                cell
                for name, axes in columns.items()
                for cell in coordinate_cells(sides[name].crs, axes, n)
            ),
            *(number(sigma, 4) for sigma in sigmas[n]),
        ]
        for n in range(min(len(points), MAX_ROWS))
    ]
    omitted = tr(
        "Only the first {count} rows are listed. The checksum identifies the whole.", count=MAX_ROWS
    )
    return section(
        tr("Coordinates"),
        note(omitted) if len(points) > MAX_ROWS else "",
        table([tr("Point"), *headers, *["σ", "σ z"][: sigmas.shape[1]]], rows),
    )


def figures_table(groups: Mapping[str, Figures]) -> Markup:
    headers = ["", tr("Points"), tr("Horizontal RMS (m)"), tr("Largest (m)"), tr("Height RMS (m)")]
    rows = [
        [name, number(f.count, 0), number(f.rms, 4), number(f.largest, 4), number(f.rms_height, 4)]
        for name, f in groups.items()
        if f.count
    ]
    return table(headers, rows)


def worst_rows(sizes: Array, flagged: Array) -> tuple[Array, Markup]:
    """The rows to print, in their own order, and a note if some are left out."""
    if len(sizes) <= MAX_ROWS:
        return np.arange(len(sizes)), Markup()
    text = tr(
        "Of {count} rows, these are the outliers and the largest others. The output layers have "
        "them all.",
        count=len(sizes),
    )
    return np.sort(np.lexsort((np.nan_to_num(sizes), flagged))[-MAX_ROWS:]), note(text)


def points_sections(assessment: Assessment) -> Markup:
    arrows = arrows_for(assessment)
    residuals, left_out = assessment.residuals, assessment.left_out
    columns = {
        tr("East"): residuals[:, 0],
        tr("North"): residuals[:, 1],
        tr("Up"): residuals[:, 2],
        tr("Horizontal"): np.hypot(*residuals[:, :2].T),
        tr("Left out, horizontal"): np.hypot(*left_out[:, :2].T),
        tr("Left out, up"): left_out[:, 2],
        tr("Redundancy"): assessment.redundancy[:, :2].mean(axis=1),
    }
    if assessment.points.vertical:
        columns = {
            tr("Up"): residuals[:, 2],
            tr("Left out, up"): left_out[:, 2],
            tr("Redundancy"): assessment.redundancy[:, 2],
        }
    for test in assessment.shown_tests:
        where = tr("in plan") if test.size == 2 else tr("in height")
        columns[f"F {where}"] = test.statistics
        columns[tr("Smallest blunder {where}", where=where)] = test.detectable_m
    columns = {name: values for name, values in columns.items() if not np.isnan(values).all()}
    words = {"fit": "", "check": tr("check point"), "excluded": tr("excluded")}
    roles, points = assessment.roles, assessment.points

    def remarks(n: int) -> str:
        found = [
            tr("outlier") if assessment.outlier[n] else "",
            words[roles[n]] if assessment.used.any() else "",
            tr("derived") if points.derived[n] else "",
            "" if assessment.inside[n] else tr("outside the area"),
        ]
        return ", ".join(filter(None, found))

    shown, omitted = worst_rows(np.hypot(*arrows.errors.T), assessment.outlier)
    rows = [
        [
            points.ids[n],
            *(number(v[n], 1 if name[:2] == "F " else 3) for name, v in columns.items()),
            remarks(n),
        ]
        for n in shown
    ]
    classes = ["outlier" if assessment.outlier[n] else "" for n in shown]
    return join(
        [
            section(tr("Map and histogram"), residual_map(assessment, arrows), histogram(arrows)),
            section(
                tr("Points"),
                note(tr("Residuals are observed minus computed, in metres.")),
                omitted,
                table([tr("Point"), *columns, tr("Remarks")], rows, classes),
            ),
        ]
    )
