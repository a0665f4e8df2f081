"""roma40:transformtable"""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingUtils

from .adapters.processing import parameters
from .adapters.processing.algorithm import Algorithm
from .adapters.processing.job import Job
from .adapters.processing.operation_parameters import (
    error_field_parameter,
    height_parameters,
    operation_outputs,
    outside_parameter,
    read_operation,
    results_where_run,
    target_crs,
    transformation_parameters,
)
from .adapters.tables.parameters import angles_parameter, column_parameters, decimal_parameter
from .core.messages import tr
from .core.tables.angles import Angles

_ADDED = ("target_x", "target_y", "target_z")


class TransformTable(Algorithm):
    ID, GROUP, PAGE = "transformtable", "transform", "coordinate"

    def displayName(self) -> str:
        return tr("Transform list of coordinates")

    def about(self) -> tuple[str, str]:
        return tr(
            "Gives a list of coordinates back with the new coordinates beside the old.\n\n"
            "It reads text files, workbooks and tables. A text file written as .csv or .txt keeps "
            "its separator, decimal mark, encoding and titles. A row that cannot be read is kept, "
            "with the reason."
        ), tr(
            "For a list with the columns Est and Nord in Gauss-Boaga, set the source CRS to "
            "EPSG:3003 and the target CRS to EPSG:6706, and choose degrees, minutes and seconds."
        )

    def keywords(self) -> str:
        return tr("CSV,Excel,list,points,convert,sexagesimal,text")

    def declare(self) -> Iterable[Any]:
        yield parameters.table(
            "INPUT", tr("List of coordinates"), tr("CSV, TSV, TXT, XLSX or ODS.")
        )
        yield parameters.needed_crs(
            "SOURCE_CRS", tr("Source CRS"), tr("The CRS that the list is in.")
        )
        yield target_crs()
        yield from transformation_parameters()
        yield from column_parameters()
        yield angles_parameter()
        yield parameters.choice(
            "OUTPUT_ANGLES",
            tr("Write angles as"),
            tr("For a geographic target CRS. Sexagesimal and packed angles are text."),
            [
                tr("decimal degrees"),
                tr("degrees, minutes and seconds"),
                tr("packed: DD.MMSSsss"),
                tr("gon"),
            ],
        )
        yield from parameters.advanced(
            decimal_parameter(),
            *height_parameters(),
            error_field_parameter(),
            outside_parameter(
                tr("What to do with a row where the transformation does not hold."),
                tr("keep the row, with the reason"),
            ),
        )
        yield parameters.sink(
            "OUTPUT",
            tr("Transformed list"),
            tr("The list's columns, then target_x, target_y, target_z and reason."),
            parameters.Kind.TypeVector,
        )
        yield parameters.number_output("FAILED_COUNT", tr("Rows with no result"))
        yield from operation_outputs()

    def execute(self, job: Job) -> dict[str, Any]:
        from .adapters.layers.result_layers import write_columns
        from .adapters.layers.schema import unused_name
        from .adapters.layers.writing.sinks import new_file
        from .adapters.proj.crs import read_crs
        from .adapters.tables.reading import read_table
        from .core.operations.operation import Outside
        from .core.tables.converting import convert
        from .core.tables.numbers import POINT
        from .core.tables.text_list import append_columns
        from .core.tables.writing import AngleStyle, decimal_mark_of, number_text

        operation = read_operation(job, read_crs(job, "SOURCE_CRS"), read_crs(job, "TARGET_CRS"))
        given, style = (
            read_table(job, "INPUT", lenient=True),
            AngleStyle(job.choice("OUTPUT_ANGLES")),
        )
        table = given.table
        table.find_ids()
        names, angles = [job.text(f"{axis}_COLUMN") for axis in "XYZ"], Angles(job.choice("ANGLES"))
        result = convert(table, names, angles, operation, Outside(job.choice("OUTSIDE")))
        job.warn(result.warnings())
        reasons = [result.reasons.get(row) for row in range(len(table))]
        path, error_field = new_file(job, "OUTPUT"), job.text("ERROR_FIELD").strip()
        errors = (
            {unused_name(error_field, [*_ADDED, "reason"]): result.errors} if error_field else {}
        )
        if given.text and Path(path).suffix.lower() in (".csv", ".txt"):
            mark = decimal_mark_of(
                table, (result.source.columns or [0])[0], operation.source.geographic
            )
            cells = [*result.as_text(style, mark), [reason or "" for reason in reasons]]
            heads = [unused_name(name, table.names) for name in (*_ADDED, "reason", *errors)]
            cells += [
                [number_text(v, mark) if v == v else "" for v in result.errors.tolist()]
            ] * len(errors)
            append_columns(given.text, job.draft(path), dict(zip(heads, cells)))
            job.load_when_done("OUTPUT", path, QgsProcessingUtils.LayerHint.Vector)
        else:
            columns: dict[str, Any] = dict(zip(_ADDED, result.values))
            if operation.target.geographic and style is AngleStyle.GON:
                columns.update(zip(_ADDED, result.values[:2] / 0.9))
            elif operation.target.geographic and style is not AngleStyle.DECIMAL:
                texts = result.as_text(style, POINT)[:2]
                columns.update(
                    (n, [cell or None for cell in cells]) for n, cells in zip(_ADDED, texts)
                )
            table.problems = None
            schema, values = given.attributes(job)
            write_columns(
                job, "OUTPUT", {**columns, "reason": reasons, **errors}, schema, carried=values
            )
        return {"FAILED_COUNT": len(result.reasons), **results_where_run(job, result.transformer)}
