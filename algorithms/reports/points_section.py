"""What the reports of a fit and of a check share: figures, the map, and the table of points."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..core.arrays import Array
from ..core.fitting.accuracy.assessment import Assessment, Figures
from ..core.fitting.points.double_points import DoublePoints
from ..core.messages import tr
from .arrows import arrows_for
from .figures import histogram, residual_map
from .markup import MAX_ROWS, Markup, join, note, number, section, table


def origin_facts(points: DoublePoints) -> list[tuple[str, object]]:
    return [
        (tr("Double points"), f"{points.table.name} ({len(points)})"),
        (tr("Source CRS"), f"{points.source.crs}, {points.source.crs.datum}"),
        (tr("Target CRS"), f"{points.target.crs}, {points.target.crs.datum}"),
    ]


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
    columns = {name: values for name, values in columns.items() if np.isfinite(values).any()}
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
        [points.ids[n], *(number(values[n]) for values in columns.values()), remarks(n)]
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
