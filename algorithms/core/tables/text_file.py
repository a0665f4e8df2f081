"""CSV, TSV and TXT files, with the separator found from the contents."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from ..errors import TableError
from ..files import PathLike, read_bytes
from ..messages import tr
from .angles import is_value
from .encoding import decode_text
from .layout import SAMPLE, Record, build_table, usual_width
from .numbers import POINT
from .table import MAX_ROWS, Table, require_size

LIMIT_MB = 200
_WIDE_GAPS, _SPACES = "  ", " "
# In order of preference: the later ones also occur inside cells.
_SEPARATORS = ("\t", ";", "|", ",", _WIDE_GAPS, _SPACES)
# The spaces in 44° 13' 43.10" N.
_WITHIN_ANGLE = re.compile(
    r"(?<=[0-9][°º]) (?=[0-9.,]{1,9}['′’])|(?<=[0-9]['′’]) (?=[0-9.,]{1,9}[\"″”'])"
    r"|(?<=[0-9'][\"″”'′’]) (?=[NSEWO](?!\S))"
)
_WORD = re.compile(r'"((?:[^"]|"")*)"(?![^ \t])|([^ \t]+)')


def read_text_table(path: PathLike, max_rows: int = MAX_ROWS) -> Table:
    return parse_text_table(read_bytes(path, LIMIT_MB), Path(path).name, max_rows)[0]


def parse_text_table(
    data: bytes, name: str, max_rows: int = MAX_ROWS, lenient: bool = False
) -> tuple[Table, str, str]:
    """The table, its separator and its encoding."""
    text, encoding = decode_text(data, name)
    text = re.sub(r"\r*\n|\r", "\n", text)
    # Twice the limit leaves room for empty rows, and spares reading a file that is far too long.
    require_size(name, text.count("\n") // 2 - SAMPLE, 0, max_rows)
    declared = re.match(r'\s*"?sep=(.)"?[;,\t ]*\n', text, re.IGNORECASE)
    if declared:
        text = "\n" * declared[0].count("\n") + text[declared.end() :]
    try:
        separator = declared[1] if declared else _find_separator(text)
        records = list(_records(text, separator))
    except (csv.Error, ValueError) as error:
        raise TableError(
            "{table} cannot be split into cells: {reason}.", table=name, reason=error
        ) from error
    if separator == _SPACES and records:
        records = _join_names(records)
    table = build_table(name, records, separator in (_WIDE_GAPS, _SPACES), lenient)
    require_size(name, len(table), len(table.names), max_rows)
    table.usual_decimal = POINT if separator == "," else ""
    shown = {"\t": tr("tabs"), _SPACES: tr("spaces"), _WIDE_GAPS: tr("spaces")}
    summary = tr(
        "{table}: {rows} rows in {encoding}, separated by {separator}.",
        table=name,
        rows=len(table),
        encoding=encoding.upper(),
        separator=shown.get(separator, f"“{separator}”"),
    )
    table.notes.insert(0, summary)
    return table, separator, encoding


def cell_spans(record: str, separator: str) -> list[tuple[int, int]]:
    """Where each cell of a row lies in it, with its quotes and without its line end."""
    text = record.rstrip("\r\n")
    if separator == _SPACES:
        return [word.span() for word in _WORD.finditer(_WITHIN_ANGLE.sub("_", text))]
    if separator == _WIDE_GAPS:
        return [cell.span() for cell in re.finditer(r"[^ \t]+(?: [^ \t]+)*", text)]
    mark = re.escape(separator)
    cells = re.finditer(rf'( *"(?:[^"]|"")*"[^{mark}]*|[^{mark}]*){mark}', text + separator)
    return [cell.span(1) for cell in cells]


def _records(text: str, separator: str) -> Iterator[Record]:
    if separator in (_WIDE_GAPS, _SPACES):
        for number, line in enumerate(text.split("\n"), 1):
            if line.strip():
                yield number, _split_at_spaces(line.strip(" \t"), separator)
        return
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True)
    done = 0
    try:
        for cells in reader:
            yield done + 1, cells
            done = reader.line_num
    except csv.Error:
        # A stray quote must not swallow the rows after it: from here on, a row is a line.
        for number, line in enumerate(text.split("\n")[done:], done + 1):
            yield number, next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])


def _split_at_spaces(line: str, separator: str) -> list[str]:
    if separator == _SPACES:
        line = _WITHIN_ANGLE.sub("\N{NO-BREAK SPACE}", line)
        return [bare or quoted.replace('""', '"') for quoted, bare in _WORD.findall(line)]
    cells = re.split(r"[ \t]{2,}|\t", line)
    return [c[1:-1].replace('""', '"') if re.fullmatch('".*"', c) else c for c in cells]


def _find_separator(text: str) -> str:
    """The one that gives rows of one width, and leaves the digits in whole numbers."""
    start = text.lstrip()[:200_000]

    def merit(separator: str) -> float:
        records = [r for r in islice(_records(start, separator), SAMPLE) if "".join(r[1]).strip()]
        if separator == _SPACES and records:
            records = _join_names(records)
        width = usual_width(records) if records else 0
        if width < 2:
            return 0.0
        regular = [cells for _, cells in records if len(cells) == width]
        digits = [
            (sum(map(str.isdigit, c)), is_value(c)) for _, cells in records for c in cells[:99]
        ]
        whole = sum(n for n, value in digits if value) / max(sum(n for n, _ in digits), 1)
        return len(regular) / len(records) + 2 * whole - 0.03 * _SEPARATORS.index(separator)

    return max(_SEPARATORS, key=merit)


def _join_names(records: list[Record]) -> list[Record]:
    """Put together again the names, such as Monte Fumaiolo, that a split at spaces has broken."""

    def joined(cells: list[str]) -> list[str]:
        words = next((n for n, cell in enumerate(cells) if is_value(cell)), 0)
        return [" ".join(cells[:words]), *cells[words:]] if words > 1 else cells

    def regularity(rows: list[Record]) -> int:
        width = usual_width(rows[:SAMPLE])
        return sum(len(cells) == width for _, cells in rows[:SAMPLE])

    # Two columns of words, as in a table of baselines, are already regular and stay apart.
    sample = [(line, joined(cells)) for line, cells in records[:SAMPLE]]
    if regularity(sample) <= regularity(records):
        return records
    return [(line, joined(cells)) for line, cells in records]
