"""Lists of coordinates in text files. Only the cells of the coordinates change."""

from __future__ import annotations

import re
from dataclasses import replace
from itertools import islice
from pathlib import Path

import numpy as np

from ..errors import FileError, TableError
from ..messages import listing, tr
from ..operations.batch_transformer import BatchTransformer, Points
from ..tables.angles import LATITUDE, LONGITUDE, is_value
from ..tables.coordinates import Coordinates
from ..tables.importing import likely_coordinates, point_columns
from ..tables.layout import wrong_width
from ..tables.table import refuse_rows
from ..tables.text_list import Row, TextList
from ..tables.writing import AngleStyle, angle_like, decimal_mark_of, number_text
from .transfer import ListOptions, Transfer, needs_qgis, side_cars, stated_in_prj

SUFFIXES = (".csv", ".tsv", ".txt", ".xyz", ".psv", ".prn", ".pts", ".asc", ".dat")
_ROWS_AT_A_TIME = 8192
_WKT = re.compile(r"\s*(MULTI)?(POINT|LINESTRING|POLYGON)\s*(Z?M?\s*)\(", re.IGNORECASE)
_PAIR = re.compile(rb"(?<![\d.,])\d{6,7}[.,]\d+[^\d\n]{1,12}[345]\d{6}[.,]\d")
_OF_A_GRID = re.compile(rb"\s*ncols\s", re.IGNORECASE)


def holds_coordinates(path: Path, options: ListOptions) -> bool:
    """Whether by its columns' names or by their numbers, so that none passes for plain text."""
    with path.open("rb") as file:
        start = file.read(1 << 16)
    if _OF_A_GRID.match(start):
        return False
    try:
        table = TextList(path).table
    except (TableError, FileError):
        return bool(_PAIR.search(start))
    try:
        x, y, _ = point_columns(table, [*options.columns[:2], ""], False)
    except TableError:
        return len(likely_coordinates(table)) > 1 or has_wkt(path) or bool(_PAIR.search(start))
    return any(is_value(str(cell)) for cell in (*table.columns[x], *table.columns[y]))


def has_wkt(path: Path) -> bool:
    return any(
        _WKT.match(str(cell)) for column in TextList(path).table.columns for cell in column[:20]
    )


def companions(path: Path) -> list[Path]:
    return side_cars(path, ".prj", ".csvt")


def copy(source: Path, target: Path, transfer: Transfer) -> None:
    if has_wkt(source):
        raise needs_qgis(source, tr("holds geometries as WKT"))
    text = TextList(source)
    columns = point_columns(text.table, transfer.lists.columns, False)
    transformer = transfer.begin(source.name, stated_in_prj(source))
    if transformer is None:
        transfer.copy_along([source, *companions(source)], source, target)
        return
    rewriter = _Rewriter(text, columns, transformer, transfer)
    size, done = max(source.stat().st_size, 1), 0
    with text.opened(source) as old, text.opened(target, writing=True) as new:
        rows = text.rows(old)
        while some := list(islice(rows, _ROWS_AT_A_TIME)):
            transfer.progress(done / size)
            rewriter.rewrite([row for row in some if rewriter.is_data(row)])
            done += new.write("".join(row.text for row in some))
    transfer.copy_along(side_cars(source, ".csvt"), source, target)
    for prj in side_cars(source, ".prj"):
        target.with_suffix(prj.suffix).write_bytes(transfer.target_text.esri.encode())
    others = [text.table.names[n] for n in likely_coordinates(text.table) if n not in columns]
    if len(others) > 1:
        transfer.warn(
            tr(
                "These columns seem to hold coordinates too, and stay as they were: {names}.",
                names=listing(others),
            )
        )


class _Rewriter:
    def __init__(
        self,
        text: TextList,
        columns: tuple[int, int, int | None],
        transformer: BatchTransformer,
        transfer: Transfer,
    ) -> None:
        self._text, self._transformer, self._angles = text, transformer, transfer.lists.angles
        operation, table = transformer.operation, text.table
        self._columns = [n for n in columns[: 2 + operation.changes_z] if n is not None]
        table.warn = transfer.warn
        self._mark = decimal_mark_of(table, self._columns[0], operation.source.geographic)
        if operation.source.geographic:
            Coordinates.read(table, operation.source, *columns[:2], None, self._angles, False)
            table.refuse_packed_look(self._columns[:2], self._angles)

    def is_data(self, row: Row) -> bool:
        """Titles, headers, units, comments and rows with no position are left as they are."""
        text = self._text
        if row.line < text.table.rows[0]:
            return False
        cells = [text.cell(row, column) for column in self._columns[:2]]
        if row.text.lstrip().startswith("#") and not any(map(is_value, cells)):
            return False
        names = [text.table.names[column] for column in self._columns[:2]]
        return (cells != names and bool(re.search(r"\d", "".join(cells)))) or bool(
            not any(cells)
            and len(row.spans) < text.table.width
            and _PAIR.search(row.text.encode("ascii", "ignore"))
        )

    def rewrite(self, rows: list[Row]) -> None:
        text, operation = self._text, self._transformer.operation
        refuse_rows(
            [wrong_width(r.line, len(r.spans), text.table.width) for r in rows if not self._fits(r)]
        )
        table = replace(
            text.table,
            names=[text.table.names[column] for column in self._columns],
            columns=[[text.cell(row, column) for row in rows] for column in self._columns],
            rows=[row.line for row in rows],
            decimal=self._mark,
            id_column=None,
            problems=None,
            _spellings={},
        )
        z = 2 if len(self._columns) > 2 else None
        points = Coordinates.read(table, operation.source, 0, 1, z, self._angles)
        moved, _ = self._transformer.run(Points(points.x, points.y, points.z), table.where)
        self._transformer.feature_count += len(rows)
        values = np.column_stack([moved.x, moved.y, points.z if moved.z is None else moved.z])
        for row, olds, news in zip(rows, zip(*table.columns), values.tolist()):
            spans = [text.span(row, column) for column in self._columns]
            for (start, end), old, new, axis in sorted(
                zip(spans, olds, news, range(3)), reverse=True
            ):
                if new == new:
                    raw = row.text[start:end]
                    bare = raw.strip("\ufeff \t")
                    cell = text.as_cell(self._spelt(str(old), new, axis), bare.startswith('"'))
                    row.text = row.text[:start] + raw.replace(bare, cell) + row.text[end:]

    def _fits(self, row: Row) -> bool:
        text, width = self._text, self._text.table.width
        extra = [row.text[start:end] for start, end in row.spans]
        if not text.spaced:
            return not "".join(extra[width:]).strip()
        return len(extra) >= width and not any(
            map(is_value, extra[: len(extra) - width + 1] * (len(extra) > width))
        )

    def _spelt(self, old: str, value: float, axis: int) -> str:
        operation = self._transformer.operation
        if axis == 2 or not operation.target.geographic:
            return number_text(value, self._mark)
        style, sides = AngleStyle.for_reading(self._angles), (LONGITUDE, LATITUDE)[axis]
        return angle_like(
            old if operation.source.geographic else "0", value, style, self._mark, sides
        )
