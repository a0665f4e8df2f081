"""The parameters that give a table of double points, and reading them."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ...core.coordinates.planes import UNPLACED
from ...core.messages import tr
from ...core.tables.angles import Angles
from ..tables.parameters import angles_parameter, decimal_parameter
from . import parameters
from .job import Job

if TYPE_CHECKING:
    from ...core.fitting.points.double_points import DoublePoints
    from ...reports.signing import Signature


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


def second_table_parameters() -> list[parameters.Parameter]:
    second = parameters.table(
        "TARGET_INPUT",
        tr("Second table, with the target side"),
        tr("Where the two sides are in two tables. They are joined by id."),
    )
    labels = {
        "ID": tr("Second table: point id"),
        "X": tr("Second table: easting or longitude"),
        "Y": tr("Second table: northing or latitude"),
        "Z": tr("Second table: height"),
    }
    usual = tr("Left empty, a column with a usual name is used.")
    columns = (
        parameters.column(f"TARGET_INPUT_{key}", label, usual, "TARGET_INPUT")
        for key, label in labels.items()
    )
    return parameters.advanced(*parameters.optional(second), *columns)


def weight_parameters(heights: bool = True) -> list[parameters.Parameter]:
    of_heights = parameters.column(
        "SIGMA_Z_FIELD",
        tr("Standard deviation of the height (m)"),
        tr("Left empty, it is that of the other coordinates."),
    )
    return parameters.advanced(
        parameters.column(
            "SIGMA_FIELD",
            tr("Standard deviation (m)"),
            tr("Of each coordinate. Left empty, all points weigh the same."),
        ),
        *[of_heights] * heights,
        parameters.column(
            "CHECK_FIELD",
            tr("Check point"),
            tr("Points with 1, yes or check here are kept out of the fit, to test it."),
        ),
    )


def signature_parameters() -> list[parameters.Parameter]:
    help_text = tr("For the report. It may be left empty.")
    labels = {"TITLE": tr("Title of the report"), "AUTHOR": tr("Author"), "PLACE": tr("Place")}
    return parameters.advanced(*(parameters.text(*entry, help_text) for entry in labels.items()))


def read_signature(job: Job) -> Signature:
    from ...reports.signing import Signature

    return Signature(job.text("TITLE"), job.text("AUTHOR"), job.text("PLACE"))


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
    """A side whose CRS is not given, as in the fit of a local plane, is read as plain numbers."""
    from ...core.fitting.points.double_points import MAX_POINTS, read_double_points
    from ...core.fitting.points.joining import read_joined
    from ...core.fitting.points.layout import Layout
    from ..proj.crs import read_crs
    from ..tables.displacements import add_line_ends
    from ..tables.reading import read_table

    source, target = (
        read_crs(job, name) if job.given(name) or job.requires(name) else UNPLACED
        for name in ("SOURCE_CRS", "TARGET_CRS")
    )
    job.warn([*source.notes, *target.notes])
    given = read_table(job, "INPUT", MAX_POINTS)
    layout = Layout(
        job.text("ID_FIELD"),
        tuple(job.text(f"SOURCE_{axis}") for axis in "XYZ"),
        tuple(job.text(f"TARGET_{axis}") for axis in "XYZ"),
        Angles(job.choice("ANGLES")),
        any_heights=job.algorithm.parameterDefinition("SOURCE_HEIGHTS") is not None,
        **extra_columns,  # type: ignore[arg-type]
    )
    if job.given("TARGET_INPUT"):
        other = read_table(job, "TARGET_INPUT", MAX_POINTS)
        named = tuple(
            job.text(f"TARGET_INPUT_{axis}") or own for axis, own in zip("XYZ", layout.target)
        )
        target_id = job.text("TARGET_INPUT_ID")
        if not target_id and layout.id in other.table.names:
            target_id = layout.id
        return read_joined(
            (given.table, other.table),
            (given.geometry(), other.geometry()),
            (source, target),
            replace(layout, target=named),
            target_id,
        )
    if both_sides and not any((*layout.source, *layout.target)):
        add_line_ends(job, given, (source, target))
    return read_double_points(
        given.table, (source, target), layout, given.geometry(both_sides), both_sides
    )
