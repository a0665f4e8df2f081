"""Finding pairs of coordinate columns by their names, and by the size of their numbers."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np

from ..coordinates.crs import Crs
from ..errors import TableError
from ..operations.diagnosis import Fault, home_of
from .angles import Angles, is_value
from .coordinates import Coordinates
from .table import Table

AXIS_WORDS = (
    ("x", "est", "east", "easting", "lon", "long", "longitude", "longitudine", "coordx", "coord_x"),
    ("y", "nord", "north", "northing", "lat", "latitude", "latitudine", "coordy", "coord_y"),
)
USUAL_NAMES = ((*AXIS_WORDS[0], "e"), (*AXIS_WORDS[1], "n"), ("z", "h", "quota"))
_SAMPLE = 60


@dataclass(frozen=True)
class ColumnPair:
    x: int
    y: int
    words: frozenset[str] = frozenset()  # the rest of their names, such as gb in E_GB


def words_of(name: str) -> list[str]:
    """EstGB, est_gb and “Est (GB)” are all est and gb."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=^[A-Za-z])(?=[0-9])", " ", name)
    return [word for word in re.findall(r"[^\W_]+", spaced.lower()) if word != "m"]


def sample_of(table: Table) -> Table:
    """A few rows, whose faults are not refused."""
    rows = np.arange(0, len(table), 1 + len(table) // _SAMPLE)
    return replace(table.take(rows), problems={}, tell=lambda _: None, warn=lambda _: None)


def _holds_values(table: Table, column: int) -> bool:
    cells = list(filter(None, table.texts(column)))
    return column != table.id_column and 2 * sum(map(is_value, cells)) > len(cells)


def column_pairs(table: Table) -> list[ColumnPair]:
    """Those that their names pair off or, with no header, any two neighbours in either order."""
    numeric = [column for column in range(len(table.names)) if _holds_values(table, column)]
    sides: list[dict[tuple[int, frozenset[str]], int]] = [{}, {}]
    for column in numeric:
        words = frozenset(words_of(table.names[column]))
        for side, usual in zip(sides, USUAL_NAMES):
            for word in words & set(usual):
                # One table may have lon and lat, x and y, and est and nord.
                family = 0 if word[0] == "l" else 1 if word[0] in "xyc" else 2
                side.setdefault((family, words - set(usual)), column)
    pairs = [
        ColumnPair(x, sides[1][key], key[1])
        for key, x in sides[0].items()
        if sides[1].get(key, x) != x
    ]
    pairs = list(dict.fromkeys(pairs))
    rest = set(numeric) - {column for pair in pairs for column in (pair.x, pair.y)}
    neighbours = [
        (column, column + 1) for column in sorted(rest) if column + 1 in rest and not table.headed
    ]
    return pairs + [ColumnPair(*ends) for both in neighbours for ends in (both, both[::-1])]


def read_pair(sample: Table, pair: ColumnPair, crs: Crs, angles: Angles) -> Coordinates | None:
    """None unless most of its rows can be in this CRS."""
    try:
        points = Coordinates.read(sample, crs, pair.x, pair.y, None, angles, required=False)
    except TableError:
        return None
    sound, home = points.given & np.isfinite(points.y), home_of(crs)
    if not crs.datum.local:
        sound &= points.faults(home) == Fault.NONE
        sound &= home.contains(points.positions()) if home else True
    return points if 2 * sound.sum() > points.given.sum() else None
