"""One of IGM's Verto grid files (GR1, GR2, GK1, GK2).

The layout follows the Environment Ministry's specification and has not been confirmed on a real
file, so every count, label and origin is checked rather than trusted.
"""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path
from typing import NoReturn

import numpy as np

from ..arrays import Array
from ..coordinates.systems import ROME_MERIDIAN_DEG
from ..errors import FileError
from ..files import PathLike, read_bytes
from ..messages import tr
from ..tables.encoding import decode_text

SUFFIXES = (".gr1", ".gr2", ".gr3", ".gk1", ".gk2", ".gk3")
# For FOGLIO and PUNTO: the side of the shift blocks, then the geoid's rows and columns.
_SIZES = {"F": (6, 10, 14), "P": (4, 8, 10)}
_NUMBER = re.compile(r"[-+]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)([E][-+]?[0-9]{1,2})?")
# In degrees. Origins written to three decimals pass; one that is a node or a datum off does not.
_ORIGIN_ROUNDING = 0.002


@dataclass(frozen=True)
class NationalLattice:
    west: float
    south: float
    lon_step: float
    lat_step: float


ROMA40_LATTICE = NationalLattice(ROME_MERIDIAN_DEG - 6.5, 35.0, 7.5 / 60, 5 / 60)
FRAME_LATTICE = NationalLattice(5.9522, 35.0006, 7.5 / 60, 5 / 60)
GEOID_LATTICE = NationalLattice(6.0, 35 + 20 / 60, 2 / 60, 2 / 60)


@dataclass(frozen=True, eq=False)
class Block:
    """Nodes as (components, rows from the south, columns), placed on a national lattice."""

    row: int
    column: int
    values: Array


@dataclass(frozen=True)
class Sheet:
    """Shifts are in degrees east and north; the frame block adds metres up."""

    name: str
    to_ed50: Block
    to_igm95: Block
    to_rdn2008: Block | None
    geoid: Block
    geoid_edition: str  # the last character of the file's name


class _Items:
    def __init__(self, name: str, text: str) -> None:
        self._name = name
        lines = enumerate((line.strip(" \t\x1a") for line in text.splitlines()), 1)
        # A year may be left empty, in its quotes.
        self._items = [(n, line.strip("\"' ").upper() or "-") for n, line in lines if line]
        self._at = 0

    def refuse(self, expected: str) -> NoReturn:
        if self._at >= len(self._items):
            raise FileError(
                "{file} is truncated: it ends where {expected} should follow. Obtain it again.",
                file=self._name,
                expected=expected,
            )
        number, line = self._items[self._at]
        raise FileError(
            "{file} does not have the layout of an IGM grid: line {line} holds “{found}” where "
            "{expected} should be.",
            file=self._name,
            line=number,
            found=line[:40],
            expected=expected,
        )

    def peek(self) -> str:
        return self._items[self._at][1] if self._at < len(self._items) else ""

    def take(self, pattern: str | re.Pattern[str], expected: str) -> str:
        item = self.peek()
        if not re.fullmatch(pattern, item):
            self.refuse(expected)
        self._at += 1
        return item

    def heading(self, label: str, labelled: bool) -> None:
        if labelled:
            self.take(label.replace("-", " *- *") + ".*", label)
        self.take(".+", tr("the year of block {label}", label=label))

    def numbers(self, *shape: int) -> Array:
        items = [self.take(_NUMBER, tr("a number")) for _ in range(int(np.prod(shape)))]
        return np.array([float(item.replace(",", ".")) for item in items]).reshape(shape)

    def origin(self, lattice: NationalLattice) -> tuple[int, int]:
        indices = []
        for start, step in ((lattice.south, lattice.lat_step), (lattice.west, lattice.lon_step)):
            offset = float(self.numbers(1)[0]) - start
            index = round(offset / step)
            if not -1 < offset < 14 or abs(offset - index * step) > _ORIGIN_ROUNDING:
                self._at -= 1
                self.refuse(tr("an origin on the national lattice"))
            indices.append(index)
        return indices[0], indices[1]


def read_sheet(path: PathLike) -> Sheet:
    file = Path(path)
    items = _Items(file.name, decode_text(read_bytes(path, 1), file.name)[0])
    side, rows, columns = _SIZES[items.take("(FOGLIO|PUNTO).*", tr("FOGLIO or PUNTO"))[0]]
    labelled = items.peek().startswith("K") or file.suffix.lower().startswith(".gk")
    if labelled:
        items.take("K.*", tr("a line that begins with K"))

    def shifts() -> Array:
        return items.numbers(2, side, side)[::-1] / 3600

    items.heading("ED50-ROMA40", labelled)
    to_ed50 = shifts()
    items.heading("ETRF89-ROMA40", labelled)
    to_igm95 = shifts()
    origin = items.origin(ROMA40_LATTICE)
    to_rdn2008 = None
    if labelled:
        items.heading("ETRF89-ETRF2000", labelled)
        values = np.concatenate([shifts(), items.numbers(1, side, side)])
        to_rdn2008 = Block(*items.origin(FRAME_LATTICE), values)
    items.heading("GEOIDE", labelled)
    undulations = items.numbers(1, rows, columns)[:, ::-1]
    geoid = Block(*items.origin(GEOID_LATTICE), undulations)
    return Sheet(
        file.name,
        Block(*origin, to_ed50),
        Block(*origin, to_igm95),
        to_rdn2008,
        geoid,
        file.name[-1:],
    )
