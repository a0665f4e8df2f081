"""Reading a CXF sheet, after the Agenzia delle Entrate's specification: one value to a line."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import NoReturn

import numpy as np

from ..arrays import Array
from ..errors import FileError
from ..files import read_bytes
from ..messages import tr
from ..tables.encoding import decode_text

LAYERS = (
    "parcels",
    "buildings",
    "roads",
    "waters",
    "boundary",
    "lines",
    "symbols",
    "texts",
    "fiducials",
)
_HEADINGS = ("MAPPA", "MAPPA FONDIARIO", "QUADRO D'UNIONE")
_LIMIT_MB, _LARGEST_M = 200, 1e8
_TEXT_UNIT_M = 1e-4  # on paper
_OUTLINES = re.compile(r"(?P<roads>STRADA|S[0-9]+)|(?P<waters>ACQUA|A[0-9]+)|(?P<buildings>.*\+)")
_RASTER, _SURVEY = "RIFERIMENTO_RASTER", "LIBRETTO"


@dataclass
class Element:
    layer: str
    line: int
    code: str  # a parcel's number, a text, or the code of a stroke or a symbol
    parts: list[Array]  # (n, 2) each: rings, or one line or point
    label: Array | None = None  # (1, 2): where its text stands
    angle: float = 0.0  # radians, anticlockwise from east
    height_m: float = 0.0  # of its text, on the ground
    detail: str = ""  # a fiducial point's symbol, or the file or protocol behind a line
    outside: bool = False  # the sheet's boundary


@dataclass
class Sheet:
    name: str
    scale: float
    elements: list[Element] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    @property
    def identity(self) -> list[str | None]:
        """Comune, section, sheet, allegato and sviluppo; all None for a name of another form."""
        found = re.fullmatch(r"([A-Z][0-9]{3})(\w)(\w{4})(\w)(\w)", self.name)
        if not found:
            return [None] * 5
        comune, section, sheet, annex, detail = found.groups()
        return [
            comune,
            section.strip("_") or None,
            sheet.lstrip("0") or "0",
            annex.strip("0") or None,
            detail.strip("0") or None,
        ]


def _number(line: str) -> float:
    try:
        return float(line)
    except ValueError:
        return math.nan


class _Lines:
    def __init__(self, name: str, text: str) -> None:
        self._name, self._lines = name, re.split(r"\r\n|\r|\n", text.rstrip())
        self._values = np.array(list(map(_number, self._lines)))
        self._bad = [0, *np.cumsum(~(np.abs(self._values) < _LARGEST_M)).tolist()]  # so far
        self.at = 0  # the lines read so far

    @property
    def more(self) -> bool:
        return self.at < len(self._lines)

    def refuse(self, problem: str) -> NoReturn:
        raise FileError(
            "{file}, line {line}: {problem}", file=self._name, line=self.at, problem=problem
        )

    def _skip(self, count: int) -> None:
        self.at += count
        if self.at > len(self._lines):
            self.at = len(self._lines)
            self.refuse(tr("the sheet is cut short, or a count before this line is wrong."))

    def text(self) -> str:
        self._skip(1)
        return self._lines[self.at - 1].strip()

    def _run(self, count: int) -> Array:
        start = self.at
        if self._bad[min(start + count, len(self._lines))] > self._bad[start]:
            self.at = self._bad.index(self._bad[start] + 1, start)
            self.refuse(
                tr(
                    "“{text}” stands where a number should. A count before it may be wrong.",
                    text=self._lines[self.at - 1].strip()[:40],
                )
            )
        self._skip(count)
        return self._values[start : self.at]

    def numbers(self, count: int) -> list[float]:
        return self._run(count).tolist()

    def count(self, least: int = 0) -> int:
        (value,) = self.numbers(1)
        if value < least or not value.is_integer():
            self.refuse(tr("the count {count:g} is impossible here.", count=value))
        return int(value)

    def points(self, count: int = 1) -> Array:
        return self._run(2 * count).reshape(count, 2)


def _border(lines: _Lines, sheet: Sheet) -> Element:
    line, code = lines.at, lines.text().upper()
    height, angle = lines.numbers(2)
    label, _ = lines.points(), lines.points()
    holes, total = lines.count(), lines.count(4)
    sizes = [lines.count(4) for _ in range(holes)]
    if total - sum(sizes) < 4:
        lines.refuse(tr("the holes have more vertices than the whole outline."))
    rings = []
    for size in (total - sum(sizes), *sizes):
        rings.append(lines.points(size))
        if rings[-1][0].tolist() != rings[-1][-1].tolist():
            lines.refuse(
                tr(
                    "a ring of {code} does not close, so its count is probably wrong.",
                    code=code[:40],
                )
            )
    kind = _OUTLINES.fullmatch(code)
    layer = "boundary" if code == sheet.name else str(kind.lastgroup) if kind else "parcels"
    return Element(
        layer, line, code.rstrip("+"), rings, label, angle, height * _TEXT_UNIT_M * sheet.scale
    )


def _text(lines: _Lines, sheet: Sheet) -> Element:
    line, text, (height, angle), place = lines.at, lines.text(), lines.numbers(2), lines.points()
    return Element("texts", line, text, [place], place, angle, height * _TEXT_UNIT_M * sheet.scale)


def _symbol(lines: _Lines, _: Sheet) -> Element:
    line, code, (angle,), place = lines.at, lines.count(), lines.numbers(1), lines.points()
    return Element("symbols", line, str(code), [place], place, angle)


def _fiducial(lines: _Lines, sheet: Sheet) -> Element:
    line, number, symbol, place, label = (
        lines.at,
        lines.text(),
        lines.count(),
        lines.points(),
        lines.points(),
    )
    # The file gives no height for this number, so it gets the usual 2 mm.
    return Element("fiducials", line, number, [place], label, 0.0, 0.002 * sheet.scale, str(symbol))


def _line(lines: _Lines, _: Sheet) -> Element:
    return Element("lines", lines.at, str(lines.count()), [lines.points(lines.count(2))])


def _survey(lines: _Lines, sheet: Sheet) -> Element:
    protocol, element = lines.text(), _line(lines, sheet)
    element.detail = f"{_SURVEY} {protocol}"
    return element


def _raster(lines: _Lines, _: Sheet) -> Element:
    line, name, corners = lines.at, lines.text(), lines.points(4)
    return Element("lines", line, "12", [corners[[0, 1, 2, 3, 0]]], detail=f"{_RASTER} {name}")


_READERS: dict[str, Callable[[_Lines, Sheet], Element]] = {
    "BORDO": _border,
    "TESTO": _text,
    "SIMBOLO": _symbol,
    "FIDUCIALE": _fiducial,
    "LINEA": _line,
    _SURVEY: _survey,
    _RASTER: _raster,
}


def read_cxf(path: Path) -> Sheet:
    lines = _Lines(path.name, decode_text(read_bytes(path, _LIMIT_MB), path.name)[0])
    if " ".join(lines.text().upper().replace("’", "'").split()) not in _HEADINGS:
        lines.refuse(tr("it does not begin as a CXF sheet does, with MAPPA."))
    sheet = Sheet(lines.text().upper(), lines.numbers(1)[0])
    while (word := lines.text().upper()) != "EOF":
        reader = _READERS.get(word.rstrip("\\ "))
        if reader is None:
            lines.refuse(
                tr(
                    "“{text}” is no keyword of CXF. If it is a number, the count before it is "
                    "wrong.",
                    text=word[:40],
                )
            )
        sheet.elements.append(reader(lines, sheet))
        sheet.elements[-1].outside = word.endswith("\\")
    if lines.more:
        sheet.warnings.append(tr("What follows EOF, on line {line}, is not read.", line=lines.at))
    if any(element.detail.startswith((_SURVEY, _RASTER)) for element in sheet.elements):
        sheet.warnings.append(
            tr(
                "LIBRETTO and RIFERIMENTO_RASTER are read as lines, by a layout that is "
                "unverified: check them."
            )
        )
    return sheet
