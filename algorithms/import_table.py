"""roma40:importtable"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import numpy as np

from .adapters.processing import parameters
from .adapters.processing.algorithm import Algorithm
from .adapters.processing.job import Job
from .adapters.tables.parameters import angles_parameter, column_parameters, decimal_parameter
from .core.messages import listing, tr
from .core.tables.angles import Angles


class ImportTable(Algorithm):
    ID, GROUP = "importtable", "tables"

    def displayName(self) -> str:
        return tr("Import table or points")

    def about(self) -> tuple[str, str]:
        return tr(
            "Reads a text file or a workbook as people really save them, and gives points or a "
            "clean table.\n\n"
            "It finds the encoding, the separator, the header and each column's decimal mark, and "
            "reads sexagesimal angles. What is ambiguous is refused by row and column. The other "
            "algorithms read their tables in the same way, so this step is not needed before them."
        ), tr(
            "For an Excel file with Gauss-Boaga coordinates in the columns Est and Nord, choose "
            "the file and the CRS EPSG:3003. With no CRS you get a table."
        )

    def keywords(self) -> str:
        return tr("CSV,Excel,XLSX,ODS,text,sexagesimal,decimal comma,field book")

    def declare(self) -> Iterable[Any]:
        kinds = tr("Tables") + " (*.csv *.tsv *.txt *.xlsx *.xls *.ods)"
        yield parameters.file(
            "INPUT", tr("File"), tr("CSV, TSV, TXT, XLSX or ODS."), kinds, optional=False
        )
        yield parameters.crs(
            "CRS",
            tr("CRS of the points"),
            tr("Leave it empty to get a table with no geometry."),
            optional=True,
        )
        yield from column_parameters()
        yield angles_parameter()
        yield from parameters.advanced(
            decimal_parameter(),
            parameters.text(
                "SHEET",
                tr("Sheet"),
                tr("Of a workbook. Left empty, the first sheet with data is used."),
            ),
        )
        yield parameters.sink(
            "OUTPUT",
            tr("Imported"),
            tr("Every row and column, with angles in decimal degrees."),
            parameters.Kind.TypeVector,
        )

    def execute(self, job: Job) -> dict[str, Any]:
        from .adapters.layers.qgis_values import plain_values
        from .adapters.layers.result_layers import point_shapes, write_columns
        from .adapters.proj.crs import read_crs
        from .adapters.tables.reading import read_file, typed_columns
        from .core.datasets import wkb
        from .core.tables.importing import other_coordinates, read_points

        table = read_file(job, job.file("INPUT"), job.text("SHEET"))
        table.find_ids()
        names, angles = [job.text(f"{axis}_COLUMN") for axis in "XYZ"], Angles(job.choice("ANGLES"))
        points, read = None, {}
        if any(names) or job.crs("CRS").isValid():
            points = read_points(table, read_crs(job, "CRS"), names, angles)
            read = dict(zip(points.columns or (), (points.x, points.y)))
            job.warn(points.crs.notes)
        read.update(other_coordinates(table, list(read), angles))
        schema, values = typed_columns(
            job, table, {n: plain_values(values) for n, values in read.items()}
        )
        if points is None:
            write_columns(job, "OUTPUT", {}, schema, carried=values)
            return {}
        with_z = bool(names[2]) or points.crs.geocentric
        for lacking, warning in (
            (
                ~points.given,
                tr("These rows have no coordinates, and get no geometry: {rows}.", rows="{}"),
            ),
            (
                points.given & np.isnan(points.z) & with_z,
                tr("These rows have no height, so their Z is NaN: {rows}.", rows="{}"),
            ),
        ):
            if lacking.any():
                job.warn([warning.format(listing(table.rows[n] for n in np.flatnonzero(lacking)))])
        schema = replace(schema, geometry=wkb.POINT + wkb.WITH_Z * with_z, crs=job.crs("CRS"))
        shapes = point_shapes(points.x, points.y, points.z if with_z else None)
        write_columns(job, "OUTPUT", {}, schema, shapes, values)
        return {}
