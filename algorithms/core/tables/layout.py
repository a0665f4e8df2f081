"""From rows of text to a table: finding the title, the header and the data."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from typing import List, Tuple

from ..errors import TableError
from ..messages import tr
from .angles import is_value
from .numbers import tidy
from .table import Cell, Table, name_key, refuse_rows, require_rows, require_size

Record = Tuple[int, List[str]]  # a line number and its cells

SAMPLE = 200
_TITLE_ROWS = 4
_UNIT = re.compile(r"[(\[]?(m|mm|cm|km|metri|metres|meters|°|deg|gradi|degrees|gon|-)?[)\]]?")


def _filled(cells: Sequence[str]) -> int:
    return sum(bool(cell.strip()) for cell in cells)


def _reach(cells: Sequence[str]) -> int:
    """The number of cells up to the last that holds something."""
    return next((n for n in range(len(cells), 0, -1) if cells[n - 1].strip()), 0)


def usual_width(records: Sequence[Record]) -> int:
    """The commonest number of cells; on a tie the larger, since titles are short."""
    counts = Counter(len(cells) for _, cells in records)
    return max(counts, key=lambda width: (counts[width] * (1 if width > 1 else 0.3), width))


def wrong_width(line: int, found: int, width: int) -> str:
    return tr(
        "Row {row} has {found} cells where {width} are expected. Look for a missing cell, "
        "or for a separator or decimal comma that is not in quotes.",
        row=line,
        found=found,
        width=width,
    )


def build_table(
    name: str, records: Sequence[Record], exact_width: bool = False, lenient: bool = False
) -> Table:
    """`exact_width` is for files in which an empty cell leaves no trace.

    A `lenient` table keeps the rows that cannot be read, and notes why.
    """
    records = [record for record in records if _filled(record[1])]
    if not records:
        raise TableError("{table} is empty.", table=name)
    require_size(name, 0, max(_reach(cells) for _, cells in records[:SAMPLE]))
    header, start = _find_header(records[:SAMPLE])
    skipped = [record for n, record in enumerate(records[:start]) if n != header]
    heading = [] if header is None else records[header][1]
    data: list[Record] = []
    for record in records[start:]:
        cells = record[1]
        comment = cells[0].lstrip().startswith("#") and not any(map(is_value, cells[1:]))
        units = not data and all(_UNIT.fullmatch(cell.strip().lower()) for cell in cells)
        (skipped if comment or units or cells == heading else data).append(record)
    require_rows(name, len(data))
    width = max(len(heading), usual_width(data) if header is None else 0)
    misfits = {
        index: wrong_width(line, len(cells), width)
        for index, (line, cells) in enumerate(data)
        if _reach(cells) > width or (exact_width and len(cells) != width)
    }
    if not lenient:
        refuse_rows(list(misfits.values()))
    for index in misfits:
        line, cells = data[index]
        data[index] = line, [*cells[: width - 1], " ".join(cells[width - 1 :])]
    heading = heading + [""] * (width - len(heading))
    columns: list[list[Cell]] = [
        [cells[n] if n < len(cells) else "" for _, cells in data] for n in range(width)
    ]
    kept = [
        n for n in range(width) if heading[n].strip() or any(str(c).strip() for c in columns[n])
    ]
    names = [tidy(heading[n]).lstrip("# ") or f"field_{n + 1}" for n in kept]
    table = Table(name, names, [columns[n] for n in kept], [line for line, _ in data])
    table.headed, table.places, table.width = header is not None, kept, width
    table.header_line = 0 if header is None else records[header][0]
    table.problems = misfits if lenient else None
    for line, cells in skipped[:SAMPLE]:
        text = " ".join(cell for cell in cells if cell.strip())[:80]
        table.notes.append(tr("Row {row} is not read as data: “{text}”.", row=line, text=text))
    return table


def _find_header(sample: Sequence[Record]) -> tuple[int | None, int]:
    """The index of the header, if there is one, and of the first record after it."""
    width = usual_width(sample)
    bulk = [cells for _, cells in sample if len(cells) == width]
    widest = max(map(_filled, bulk))
    bulk = [cells for cells in bulk if 2 * _filled(cells) > widest]
    bulk = bulk[len(bulk) // 2 :]
    numeric = [
        n
        for n, column in enumerate(zip(*bulk))
        if sum(map(is_value, column)) > 0.5 * _filled(column)
    ]

    def values_in(cells: Sequence[str]) -> int:
        return sum(n < len(cells) and is_value(cells[n]) for n in numeric)

    counts = [values_in(cells) for _, cells in sample]
    first_data = next((n for n, count in enumerate(counts) if count > 0.6 * len(numeric)), None)
    above = range(len(sample) if first_data is None else first_data)
    candidates = [
        n
        for n in above
        if _filled(sample[n][1]) >= max(min(2, widest), 0.5 * widest)
        and 2 * counts[n] < _filled(sample[n][1])
        and not all(_UNIT.fullmatch(cell.strip().lower()) for cell in sample[n][1])
        # A row with a value in it is a header only if words stand over most of the numbers.
        and (not counts[n] or _words_over(sample[n][1], numeric) >= counts[n])
    ]
    # A title with numbers in it passes for data, but not with a full header right below.
    candidates = candidates or [
        n
        for n in range(min(_TITLE_ROWS, len(sample) - 1))
        if numeric and not counts[n] and _words_over(sample[n][1], numeric) == len(numeric)
    ]
    if not candidates:
        return None, next((n for n, count in enumerate(counts) if count), 0)
    # The best fit to the data's width; of equals the one nearest the data, below any title.
    nearest = 1 if numeric else -1
    header = max(
        candidates,
        key=lambda n: (
            -abs(_reach(sample[n][1]) - max(map(_reach, bulk))) * (len(sample[n][1]) != width),
            _words_over(sample[n][1], numeric),
            len({name_key(cell) for cell in sample[n][1]} - {""}),
            nearest * n,
        ),
    )
    return header, header + 1


def _words_over(cells: Sequence[str], numeric: Sequence[int]) -> int:
    return sum(n < len(cells) and cells[n].strip()[:1].isalpha() for n in numeric)
