"""Tables from files or layers. Text files and workbooks always go through our own reader."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.coordinates.crs import Crs
from ...core.datasets.registry import naming_faults
from ...core.datasets.wkb import WkbBatch
from ...core.errors import CrsError
from ...core.files import refuse_oversize
from ...core.messages import tr
from ...core.tables import georeferencer
from ...core.tables.column_types import typed_column
from ...core.tables.coordinates import Coordinates
from ...core.tables.numbers import COMMA, POINT
from ...core.tables.table import MAX_ROWS, Cell, Table, require_size
from ...core.tables.text_file import LIMIT_MB, read_text_table
from ...core.tables.text_list import TextList
from ..layers.reading.features import is_narrowed
from ..layers.reading.source import LayerSource
from ..layers.schema import KIND_OF_TYPE, Rows, Schema
from ..processing.job import Job
from ..processing.overwriting import place_of
from ..proj.crs import to_core
from . import workbook

TEXT_SUFFIXES = (".csv", ".tsv", ".txt", ".dat", ".asc", ".psv", ".prn", "")


@dataclass(frozen=True)
class InputTable:
    table: Table
    source: LayerSource | None = None
    rows: Rows | None = None
    text: TextList | None = None  # for a text file that is read leniently

    def geometry(self, required: bool = True) -> Callable[[Crs], Coordinates] | None:
        """What gives the points in a CRS; None if there are none.

        Points on another datum are refused or, when not `required`, count as absent.
        """
        source, shapes = (
            self.source.features if self.source else None,
            self.rows.shapes if self.rows else [],
        )
        if (
            source is None
            or QgsWkbTypes.geometryType(source.wkbType()) != QgsWkbTypes.GeometryType.PointGeometry
        ):
            return None

        def in_crs(crs: Crs) -> Coordinates:
            x, y, z = WkbBatch(shapes).single_points()
            if crs.datum.local:
                return Coordinates(crs, x, y, z)
            own = (
                to_core(source.sourceCrs(), self.table.name)
                if source.sourceCrs().isValid()
                else crs
            )
            if own.datum.serves_for(crs.datum):
                if own.system != crs.system:
                    x, y, height = crs.system.from_positions(
                        own.to_positions(x, y, z).on(crs.datum.ellipsoid)
                    )
                    z = z if height is None else height
                return Coordinates(crs, x, y, z)
            if not required:
                return Coordinates.absent(crs, len(shapes))
            raise CrsError(
                "The side in {crs} has no columns, and the layer's points cannot serve for it: "
                "they are in {own}, on another datum. Choose its columns, or correct the CRSs.",
                crs=crs,
                own=own,
            )

        return in_crs

    def attributes(self, job: Job) -> tuple[Schema, Sequence[Sequence[Any]]]:
        """The table's own fields and their values, to carry into an output."""
        if self.source is not None and self.rows is not None:
            return Schema(self.source.schema.columns), self.rows.values
        return typed_columns(job, self.table)


def typed_columns(
    job: Job, table: Table, numeric: dict[int, list[Any]] | None = None
) -> tuple[Schema, Sequence[Sequence[Any]]]:
    """Fields and values for a table of text. `numeric` gives the columns that are already read."""
    kinds, columns = [], []
    for index, name in enumerate(table.names):
        job.progress(0)
        kind, values, doubt = (
            (float, numeric[index], None)
            if numeric and index in numeric
            else typed_column(table, index)
        )
        if doubt:
            job.warn(
                [
                    tr(
                        "The column {column} is kept as text. {reason}",
                        column=name,
                        reason=str(doubt).split("\n")[0],
                    )
                ]
            )
        kinds.append((name, KIND_OF_TYPE[kind]))
        columns.append(values)
    return Schema().followed_by(kinds), columns


def open_table(path: str, sheet: str = "", max_rows: int = MAX_ROWS) -> Table:
    suffix = Path(path).suffix.lower()
    if suffix in workbook.SUFFIXES:
        table = workbook.read_workbook(path, sheet, max_rows)
    elif suffix == georeferencer.SUFFIX:
        table = georeferencer.read_control_points(path, max_rows)
    else:
        table = read_text_table(path, max_rows)
    table.checksum = hashlib.sha256(Path(path).read_bytes()).hexdigest()
    return table


def read_file(job: Job, path: str, sheet: str = "", max_rows: int = MAX_ROWS) -> Table:
    table = open_table(path, sheet, max_rows)
    if Path(path).suffix.lower() in workbook.SUFFIXES:
        job.warn(workbook.doubts_about_workbook(path))
    return _prepared(job, table)


def _prepared(job: Job, table: Table) -> Table:
    table.decimal = ("", POINT, COMMA)[job.choice("DECIMAL")]
    table.tell, table.warn = job.inform, lambda text: job.warn([text])
    job.inform(*table.notes)
    return table


def read_table(job: Job, name: str, max_rows: int = MAX_ROWS, lenient: bool = False) -> InputTable:
    """A `lenient` table keeps the rows of a text file that have too many or too few cells."""
    path, sheet = place_of(job, name)
    ours = os.path.isfile(path) and Path(path).suffix.lower() in (
        *TEXT_SUFFIXES,
        *workbook.SUFFIXES,
        georeferencer.SUFFIX,
    )
    if ours and _is_whole_file(job, name):
        if lenient and Path(path).suffix.lower() in TEXT_SUFFIXES:
            refuse_oversize(Path(path).name, os.path.getsize(path), LIMIT_MB)
            with naming_faults(Path(path)):
                text = TextList(Path(path), os.path.getsize(path))
            return InputTable(_prepared(job, text.table), text=text)
        return InputTable(read_file(job, path, sheet, max_rows))
    source = LayerSource.of(job, name)
    require_size(source.name, source.features.featureCount(), 0, max_rows)
    ids: list[int] = []
    shapes: list[bytes] = []
    values: list[list[Any]] = [[] for _ in source.schema.columns]
    for rows in source.batches(job.progress.part(0, 0)):
        for whole, part in zip((ids, shapes, *values), (rows.ids, rows.shapes, *rows.values)):
            whole.extend(part)  # type: ignore[attr-defined]
        require_size(source.name, len(ids), 0, max_rows)
    cells = [list(map(_cell, column)) for column in values]
    numbers = list(range(1, len(ids) + 1))
    table = Table(source.name, source.schema.names, cells, numbers, usual_decimal=POINT)
    return InputTable(_prepared(job, table), source, Rows(ids, shapes, values))


def _is_whole_file(job: Job, name: str) -> bool:
    """Whether the layer is its file and no more: no geometry, selection, filter, edit or join."""
    given = job.plain(name)
    if is_narrowed(job, name):
        return False
    if isinstance(given, str) and os.path.isfile(given.split("|layername=")[0]):
        return True
    layer = job.layer(name)
    if not isinstance(layer, QgsVectorLayer):
        return False
    extended = layer.isValid() and layer.fields().count() != layer.dataProvider().fields().count()
    return not (layer.isSpatial() or layer.subsetString() or layer.isModified() or extended)


def _cell(value: Any) -> Cell:
    return str(value) if isinstance(value, (list, dict)) else value
