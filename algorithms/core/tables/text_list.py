"""A text file as the rows that it really holds, so that cells can change and all else stay."""

from __future__ import annotations

import codecs
import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import TextIO

from .encoding import mend_text
from .text_file import cell_spans, parse_text_table

_SAMPLE_BYTES = 1 << 20
_MOST_LINES_IN_A_CELL = 100


@dataclass
class Row:
    line: int
    text: str  # with its line end
    spans: list[tuple[int, int]]


class TextList:
    """`table` is the start of the file, or all of it, as our reader of tables understands it."""

    def __init__(self, path: Path, limit_bytes: int = _SAMPLE_BYTES) -> None:
        self.path = path
        with path.open("rb") as file:
            data = file.read(limit_bytes)
            if file.read(1):
                data = _whole_lines(data)
        self.table, self.separator, self._encoding = parse_text_table(data, path.name, lenient=True)
        self.spaced = not self.separator.strip(" ")
        # A mark of byte order is then a character like any other, and stray bytes pass through.
        self._codec = "utf-8"
        if self._encoding.startswith(("utf-16", "utf-32")):
            big = data.startswith((codecs.BOM_UTF16_BE, codecs.BOM_UTF32_BE))
            self._codec = f"{self._encoding[:6]}-{'be' if big or 'be' in self._encoding else 'le'}"
        mark = re.escape(self.separator)
        self._open_quote = re.compile(
            rf'(?:(?: *"(?:[^"]|"")*"|(?! *")[^{mark}]*){mark})* *"(?:[^"]|"")*'
        )

    @contextmanager
    def opened(self, path: Path, writing: bool = False) -> Iterator[TextIO]:
        with path.open("wb") if writing else path.open("rb") as file:
            text = io.TextIOWrapper(file, self._codec, "surrogateescape", newline="")
            yield text
            text.detach()

    def rows(self, file: TextIO) -> Iterator[Row]:
        number, lines = 1, _lines(file)
        waiting: list[str] = []
        while text := waiting.pop(0) if waiting else next(lines, ""):
            count = 1
            if '"' in text and not self.spaced and self._open_quote.fullmatch(text):
                waiting += islice(lines, _MOST_LINES_IN_A_CELL - len(waiting))
                closing = next((n for n, line in enumerate(waiting, 1) if line.count('"') % 2), 0)
                joined = text + "".join(waiting[:closing])
                # A stray quote must not swallow the rows after it.
                if closing and len(cell_spans(joined, self.separator)) <= self.table.width:
                    text, waiting, count = joined, waiting[closing:], closing + 1
            yield Row(number, text, cell_spans(text, self.separator))
            number += count

    def span(self, row: Row, column: int) -> tuple[int, int]:
        """Empty if the row is too short. Names split at their spaces push the other cells along."""
        place = self.table.places[column]
        if self.spaced and place:
            place += max(len(row.spans) - self.table.width, 0)
        return row.spans[place] if place < len(row.spans) else (0, 0)

    def cell(self, row: Row, column: int) -> str:
        text = row.text[slice(*self.span(row, column))].strip("\ufeff \t")
        if len(text) > 1 and text[0] == text[-1] == '"':
            text = text[1:-1].replace('""', '"')
        return text if text.isascii() else mend_text(text.encode("utf-8", "surrogateescape"))

    def as_cell(self, text: str, quoted: bool = False) -> str:
        """In the file's own encoding, and in quotes if it needs them."""
        if self._encoding == "windows-1252":
            plain = text.translate({0x2032: "'", 0x2033: '"', 0x2192: ">"})
            text = plain.encode(self._encoding, "replace").decode("ascii", "surrogateescape")
        needed = self.separator in text or "\n" in text or text.startswith('"')
        return '"{}"'.format(text.replace('"', '""')) if quoted or needed else text


def _whole_lines(data: bytes) -> bytes:
    end = max(data.rfind(b"\n"), data.rfind(b"\r"))
    # In UTF-16 and UTF-32 a line end has zero bytes before or after it.
    return data[: end - end % 4] if b"\0" in data else data[: end + 1]


def _lines(file: TextIO) -> Iterator[str]:
    """With CR CR LF, which a doubled conversion leaves, as one line end."""
    held = ""
    for line in file:
        if held.endswith("\r") and line == "\r\n":
            held += line
            continue
        if held:
            yield held
        held = line
    if held:
        yield held


def append_columns(text: TextList, target: Path, columns: dict[str, list[str]]) -> None:
    """Write the whole list again, with further cells after those of its header and its rows."""
    table = text.table
    added = dict(zip(table.rows, zip(*columns.values())))
    if table.header_line:
        added[table.header_line] = tuple(columns)
    with text.opened(text.path) as old, text.opened(target, writing=True) as new:
        for row in text.rows(old):
            body = row.text.rstrip("\r\n\x1a")
            if cells := added.get(row.line):
                # Between spaces, an empty cell would leave no trace.
                spelt = [text.as_cell(cell or "-" * text.spaced) for cell in cells]
                gap = [""] * (table.width - len(row.spans)) * (not text.spaced)
                new.write(text.separator.join([body, *gap, *spelt]) + row.text[len(body) :])
            else:
                new.write(row.text)
