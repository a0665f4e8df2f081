"""The parameters that give a table of double points, and reading them."""

from __future__ import annotations

from ...core.fitting.points.double_points import (
    MAX_POINTS,
    DoublePoints,
    Layout,
    read_double_points,
)
from ...core.messages import tr
from ...core.tables.angles import Angles
from ..proj.crs import read_crs
from ..tables.reading import angles_parameter, decimal_parameter, read_table
from . import parameters
from .job import Job


def double_point_parameters(label: str, help_text: str) -> list[parameters.Parameter]:
    def side(prefix: str, labels: tuple[str, str, str]) -> list[parameters.Parameter]:
        geometry = tr("With no such column, the layer's points are used.")
        return [
            parameters.named_column(f"{prefix}_{axis}", text, extra)
            for axis, text, extra in zip(
                "XYZ", labels, (geometry, geometry, tr("Heights may be missing."))
            )
        ]

    crs_help = tr("Projected, geographic or geocentric.")
    source = (
        tr("Source easting or longitude"),
        tr("Source northing or latitude"),
        tr("Source height"),
    )
    target = (
        tr("Target easting or longitude"),
        tr("Target northing or latitude"),
        tr("Target height"),
    )
    return [
        parameters.table("INPUT", label, help_text),
        parameters.needed_crs("SOURCE_CRS", tr("Source CRS"), crs_help),
        parameters.needed_crs("TARGET_CRS", tr("Target CRS"), crs_help),
        *parameters.advanced(
            parameters.named_column("ID_FIELD", tr("Point id")),
            *side("SOURCE", source),
            *side("TARGET", target),
            angles_parameter(),
            decimal_parameter(),
        ),
    ]


def report_parameter() -> parameters.Parameter:
    help_text = tr("A page that stands alone and can be printed, with the verdict first.")
    return parameters.file_output("REPORT", tr("Report"), help_text, "HTML (*.html)")


def residuals_parameter(name: str) -> parameters.Parameter:
    help_text = tr("Every point, with observed minus computed in metres, drawn as arrows.")
    return parameters.sink(name, tr("Residuals"), help_text, parameters.Kind.TypeVectorPoint)


def outliers_parameter() -> parameters.Parameter:
    help_text = tr("Excluded observations stay in every output, marked as such.")
    return parameters.choice(
        "OUTLIERS", tr("Outliers"), help_text, [tr("flag"), tr("flag and exclude")]
    )


def read_points(job: Job, both_sides: bool = True, **extra_columns: str) -> DoublePoints:
    source, target = (read_crs(job, name) for name in ("SOURCE_CRS", "TARGET_CRS"))
    job.warn([*source.notes, *target.notes])
    given = read_table(job, "INPUT", MAX_POINTS)
    layout = Layout(
        job.text("ID_FIELD"),
        tuple(job.text(f"SOURCE_{axis}") for axis in "XYZ"),
        tuple(job.text(f"TARGET_{axis}") for axis in "XYZ"),
        Angles(job.choice("ANGLES")),
        **extra_columns,
    )
    return read_double_points(
        given.table, (source, target), layout, given.geometry(both_sides), both_sides
    )
