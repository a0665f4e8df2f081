"""Spreadsheets through GDAL, as text, so that they get the same care as a CSV file."""

from __future__ import annotations

import re
import zipfile
import zlib
from pathlib import Path

from osgeo import gdal

from ...core.errors import FileError, TableError
from ...core.files import refuse_oversize
from ...core.messages import listing, tr
from ...core.tables.layout import SAMPLE, build_table
from ...core.tables.numbers import POINT
from ...core.tables.table import Table, require_size
from ...core.tables.text_file import LIMIT_MB
from ..containers import layers_of
from ..gdal_calls import attempt, configured

SUFFIXES = (".xlsx", ".xlsm", ".ods", ".xls")
_UNREADABLE = (zipfile.BadZipFile, OSError, ValueError, RuntimeError)
_ELAPSED_TIME = re.compile(rb'<xf [^>]*numFmtId="46"|formatCode="[^"]*\[[hH]+\]')
_AS_TEXT = {
    f"OGR_{driver}_{key}": value
    for driver in ("XLSX", "ODS", "XLS")
    for key, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}


def read_workbook(path: str, sheet: str, max_rows: int) -> Table:
    """The named sheet, or else the first that holds something."""
    name = Path(path).name
    refuse_oversize(name, _unpacked_size(path), 2 * LIMIT_MB)
    with configured(**_AS_TEXT):
        book, failure = attempt(gdal.OpenEx, path, gdal.OF_VECTOR, ["XLSX", "ODS", "XLS"])
        if not book:
            raise _unopened(name, failure)
        filled = [layer for layer in layers_of(book) if attempt(layer.GetFeatureCount)[0]]
        chosen = next((layer for layer in filled if sheet in ("", layer.GetName())), None)
        names = [layer.GetName() for layer in filled]
        if chosen is None:
            raise TableError(
                "{file} has no sheet “{sheet}” with data. Those with data are: {sheets}.",
                file=name,
                sheet=sheet or "…",
                sheets=listing(names) or "–",
            )
        width = chosen.GetLayerDefn().GetFieldCount()
        require_size(name, chosen.GetFeatureCount() // 2 - SAMPLE, width, max_rows)
        records, failure = attempt(
            lambda: [
                (row.GetFID(), [row.GetFieldAsString(n) for n in range(width)]) for row in chosen
            ]
        )
    if records is None or failure:
        raise _unopened(name, failure)
    table = build_table(name, records)
    require_size(name, len(table), len(table.names), max_rows)
    table.usual_decimal, table.stores_numbers = POINT, True
    table.notes.insert(
        0,
        tr(
            "{table}: {rows} rows from the sheet “{sheet}”, among: {sheets}.",
            table=name,
            rows=len(table),
            sheet=chosen.GetName(),
            sheets=listing(names),
        ),
    )
    return table


def doubts_about_workbook(path: str) -> list[str]:
    """Excel stores 44:13:43 as 1.84 days, and GDAL does not say which cells are shown that way."""
    try:
        with zipfile.ZipFile(path) as archive:
            styles = archive.read("xl/styles.xml")
    except (KeyError, zlib.error, *_UNREADABLE):
        return []
    if not _ELAPSED_TIME.search(styles):
        return []
    return [
        tr(
            "{file} has cells formatted as hours, minutes and seconds. If those hold angles, they "
            "are read 24 times too small: save the sheet as CSV, and give that.",
            file=Path(path).name,
        )
    ]


def _unpacked_size(path: str) -> int:
    """GDAL loads a whole sheet, so this is the size that counts."""
    try:
        with zipfile.ZipFile(path) as archive:
            return sum(entry.file_size for entry in archive.infolist())
    except _UNREADABLE:
        return 0  # An old XLS file, or a damaged one, which GDAL will report.


def _unopened(name: str, reason: str) -> FileError:
    return FileError("{file} cannot be opened as a workbook: {reason}", file=name, reason=reason)
