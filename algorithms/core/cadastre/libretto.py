"""The GNSS rows of a PreGeo libretto. Row 0 names the surveyor, and is never read or quoted."""

from __future__ import annotations

import math
import re
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from ..arrays import Array
from ..errors import FileError, TableError
from ..files import read_bytes
from ..messages import listing, tr
from ..survey.baselines import is_invertible
from ..tables.encoding import decode_text
from ..tables.table import refuse_rows

_LIMIT_MB = 20
_EARTH_M = 6.34e6, 6.40e6  # from its centre


@dataclass(frozen=True)
class Station:
    id: str
    line: int
    xyz: Array
    antenna_m: float
    note: str
    base: str | None = None  # None for a base itself
    vector: Array | None = None
    covariance: Array | None = None  # None if the row has none that can be used
    stated: bool = False  # whether it has a matrix that is not all zeros


@dataclass
class Libretto:
    stations: list[Station] = field(default_factory=list)
    skipped: dict[str, list[int]] = field(default_factory=dict)  # lines, by the type of row

    @property
    def vectors(self) -> list[Station]:
        return [station for station in self.stations if station.base is not None]

    @property
    def weighted(self) -> bool:
        return bool(self.vectors) and all(one.covariance is not None for one in self.vectors)

    def warnings(self) -> list[str]:
        found = [
            tr(
                "Rows of type {type} ({what}) are not computed: {count}, on lines {lines}.",
                type=kind,
                what=_row_name(kind),
                count=len(lines),
                lines=listing(lines),
            )
            for kind, lines in sorted(self.skipped.items())
        ]
        bad = [one.id for one in self.vectors if one.stated and one.covariance is None]
        if bad:
            found.append(
                tr(
                    "The covariances of {ids} are not positive definite in the order xx, xy, xz, "
                    "yy, yz, zz, which is unverified. The positions are kept, and the baselines "
                    "have no weights.",
                    ids=listing(bad),
                )
            )
        elif self.weighted:
            found.append(
                tr(
                    "The covariances are read in the order xx, xy, xz, yy, yz, zz, which is "
                    "unverified."
                )
            )
        elif any(one.stated for one in self.vectors):
            found.append(
                tr("Only some vectors have covariances, so the baselines have no weights.")
            )
        if raised := [one.id for one in self.stations if one.antenna_m]:
            found.append(
                tr(
                    "Antenna heights are given for {ids}, and are not taken off: whether the "
                    "vectors are already reduced to the ground is unverified. Check the heights.",
                    ids=listing(raised),
                )
            )
        if twice := [
            name for name, count in Counter(one.id for one in self.stations).items() if count > 1
        ]:
            found.append(
                tr(
                    "Measured more than once, and given once for each time: {ids}.",
                    ids=listing(twice),
                )
            )
        return found


def _row_name(kind: str) -> str:
    names = {
        "0": tr("heading"),
        "1": tr("total station"),
        "2": tr("total station"),
        "3": tr("traverse"),
        "4": tr("alignments and levelling"),
        "5": tr("alignments and levelling"),
        "6": tr("comments"),
        "7": tr("outlines"),
        "8": tr("fiducial points"),
        "9": tr("precisions"),
    }
    return names.get(kind, tr("unknown"))


def _numbers(text: str, *counts: int) -> Array:
    try:
        values = [float(part) for part in text.split(",")]
    except ValueError:
        values = []
    if len(values) not in counts or not all(abs(value) < 1e8 for value in values):
        raise TableError(
            "“{value}” is not {count} numbers parted by commas.", value=text[:60], count=counts[0]
        )
    return np.array(values)


def _antenna(text: str) -> float:
    return float(_numbers(text.replace(",", ".") or "0", 1)[0])


def _base(cells: list[str], line: int, earlier: list[Station]) -> tuple[Station, bool]:
    """The base, and whether it is a new point."""
    xyz = _numbers(cells[2], 3)
    same = [one for one in earlier if one.id == cells[1]]
    if same and (not xyz.any() or (xyz == same[-1].xyz).all()):
        return same[-1], False
    if not _EARTH_M[0] < np.linalg.norm(xyz) < _EARTH_M[1]:
        raise TableError(
            "The base {id} is not on the Earth's surface. Give its geocentric X, Y and Z.",
            id=cells[1][:40],
        )
    return Station(cells[1], line, xyz, _antenna(cells[3]), cells[4]), True


def _rover(cells: list[str], line: int, base: Station | None) -> Station:
    if base is None:
        raise TableError("The vector to {id} has no GNSS base before it.", id=cells[1][:40])
    vector, terms = _numbers(cells[2], 3), _numbers(cells[3] or "0,0,0,0,0,0", 6, 7)
    if not _EARTH_M[0] < np.linalg.norm(base.xyz + vector) < _EARTH_M[1]:
        raise TableError(
            "The vector to {id} does not end on the Earth's surface.", id=cells[1][:40]
        )
    matrix = terms[[0, 1, 2, 1, 3, 4, 2, 4, 5]].reshape(3, 3) * math.prod(terms[6:]) ** 2
    usable = matrix if is_invertible(matrix[None])[0] else None
    return Station(
        cells[1],
        line,
        base.xyz + vector,
        _antenna(cells[5]),
        cells[6],
        base.id,
        vector,
        usable,
        bool(terms.any()),
    )


def read_libretto(path: Path) -> Libretto:
    text, _ = decode_text(read_bytes(path, _LIMIT_MB), path.name)
    book, base, problems = Libretto(), None, []
    for line, row in enumerate(re.split(r"\r\n|\r|\n", text), 1):
        cells = [cell.strip() for cell in row.split("|")] + [""] * 7
        # One comma alone may be a decimal mark, in a total station's row.
        gnss = cells[0] in ("1", "2") and (cells[2].count(",") > 1 or {*",."} <= {*cells[2]})
        try:
            if gnss and not (cells[1] and row.rstrip().endswith("|")):
                raise TableError("The row is cut short, or has no id.")
            if gnss and cells[0] == "1":
                base, new = _base(cells, line, book.stations)
                book.stations += [base] * new
            elif gnss:
                book.stations.append(_rover(cells, line, base))
            elif row.strip():
                base = None if cells[0] == "1" else base
                kind = cells[0] if re.fullmatch("[0-9]", cells[0]) else "?"
                book.skipped.setdefault(kind, []).append(line)
        except TableError as problem:
            base = None if cells[0] == "1" else base
            problems.append(
                tr("{file}, line {line}: {problem}", file=path.name, line=line, problem=problem)
            )
    refuse_rows(problems)
    if not book.stations:
        raise FileError("{file} has no GNSS rows, and only those are computed.", file=path.name)
    return book
