"""Finding and reading the coordinates of a table that is imported whole."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np

from ..arrays import Array
from ..coordinates.crs import Crs
from ..coordinates.datums import WGS84
from ..coordinates.systems import Geographic
from ..errors import TableError
from ..messages import listing, tr
from ..operations.diagnosis import Fault, home_of
from .angles import Angles, is_value
from .coordinates import Coordinates
from .headers import AXIS_WORDS, USUAL_NAMES, column_pairs, read_pair, sample_of
from .numbers import is_number, tidy
from .table import Table, name_key, refuse_rows

_FULL_TURN = 400
# Words in the names of columns that are, and are not, a point's longitude and latitude.
_GEOGRAPHIC = {word for axis in AXIS_WORDS for word in axis if word.startswith(("lon", "lat"))}
_PLACES = {"source", "target", "known", "approx"}
_NO_PLACE = {"sigma", "sqm", "d", "delta", "diff", "err", "error", "errore", "scarto"}
# Five digits or more before the decimals, grouped or not.
_MAP_COORDINATE = re.compile(r"[-+]?[1-9](?:[0-9]{4}|[0-9]{0,2}[ .,'][0-9]{3}[ .,'][0-9])")


def point_columns(
    table: Table,
    names: Sequence[str],
    with_z: bool,
    crs: Crs | None = None,
    angles: Angles = Angles.DEGREES,
) -> tuple[int, int, int | None]:
    """With a `crs`, columns that have no usual name are recognised, if only one pair suits it."""
    unnamed = not any(names[:2]) and any(
        table.find("", *usual) is None for usual in USUAL_NAMES[:2]
    )
    if crs and unnamed and not crs.geocentric:
        sample = sample_of(table)
        found = [pair for pair in column_pairs(sample) if read_pair(sample, pair, crs, angles)]
        if len(found) == 1:
            names = [table.names[found[0].x], table.names[found[0].y], names[2]]
            table.tell(
                tr("The coordinates are taken from the columns {names}.", names=listing(names[:2]))
            )
    x, y = (table.require(name, *usual) for name, usual in zip(names, USUAL_NAMES[:2]))
    if x == y:
        raise TableError("The column {column} is given for both x and y.", column=table.names[x])
    return x, y, table.require(names[2], "z") if names[2] or with_z else None


def likely_coordinates(table: Table) -> list[int]:
    """The columns whose cells look like map coordinates, or like longitudes and latitudes."""

    def precise(cell: str) -> bool:
        return bool(re.fullmatch(r"[-+]?[0-9]{1,2}[.,][0-9]{5,}", cell))

    def mapped(cell: str) -> bool:
        digits = re.match(r"[0-9]*", re.sub(r"[ .,'](?=[0-9]{3}[ .,'])|^[-+]", "", cell))
        return is_number(cell) and 6 <= len(digits[0]) <= 7  # type: ignore[index]

    def likely(column: int) -> bool:
        cells = _sample(table, column)
        mostly = any(2 * sum(map(test, cells)) > len(cells) for test in (precise, mapped))
        return mostly or _marked_angles(table, column)

    return list(filter(likely, range(len(table.names))))


def read_points(table: Table, crs: Crs, names: Sequence[str], angles: Angles) -> Coordinates:
    """The points in the named columns, or else in those with the usual names. Rows may lack one."""
    x, y, z = point_columns(table, names, crs.geocentric, crs, angles)
    points = Coordinates.read(table, crs, x, y, z, angles, required=False)
    if crs.geographic:
        table.refuse_packed_look((x, y), angles)
    points.refuse_misplaced(table, home_of(crs))
    return points


def other_coordinates(table: Table, taken: Sequence[int], angles: Angles) -> dict[int, Array]:
    """Further columns that hold coordinates or marked angles: read strictly, angles as degrees."""
    found: dict[int, Array] = {}
    converted: list[int] = []
    for x, y in _pairs(table):
        if x in taken or y in taken or not (_mostly_values(table, x) and _mostly_values(table, y)):
            continue
        if _angular(table, x) and _angular(table, y):
            found.update({column: table.angles(column, angles) for column in (x, y)})
            table.refuse_packed_look((x, y), angles)
            converted += [x, y]
        elif _on_a_map(table, x) and _on_a_map(table, y):
            found.update({column: table.numbers(column) for column in (x, y)})
        else:
            continue  # Sigmas, residuals and the like.
        pair = Coordinates(Crs(WGS84, Geographic()), found[x], found[y], found[x])
        refuse_rows([table.at(index, x, Fault.SWAPPED_AXES.cause()) for index in pair.strays()])
    for column in range(len(table.names)):
        if column not in (*taken, *found, table.id_column) and _marked_angles(table, column):
            found[column] = table.angles(column, Angles.DEGREES)
            converted.append(column)
    if converted:
        names = listing(table.names[column] for column in converted)
        table.tell(tr("Read as angles, and written in decimal degrees: {columns}.", columns=names))
    return found


def _pairs(table: Table) -> list[tuple[int, int]]:
    """Columns such as target_x and target_y, or lon_wgs84 and lat_wgs84."""
    sides: list[dict[str, int]] = [{}, {}]
    for column, name in enumerate(table.names):
        words = name_key(name).split("_")
        for side, usual in zip(sides, AXIS_WORDS):
            rest = [word for word in words if word not in usual]
            if len(rest) == len(words) - 1:
                side["_".join(rest)] = column
    return [(x, sides[1][rest]) for rest, x in sides[0].items() if sides[1].get(rest, x) != x]


def _sample(table: Table, column: int) -> list[str]:
    filled = [tidy(text) for text in table.texts(column) if text]
    return filled[:: 1 + len(filled) // 200]


def _mostly_values(table: Table, column: int) -> bool:
    cells = _sample(table, column)
    return 2 * sum(map(is_value, cells)) > len(cells)


def _angular(table: Table, column: int) -> bool:
    """Whether most cells are angles with marks or, under a name for a place, small numbers."""
    words = set(name_key(table.names[column]).split("_"))
    place = not words & _NO_PLACE and (words & _GEOGRAPHIC or words - {"x", "y"} <= _PLACES)

    def small(cell: str) -> bool:
        whole = re.match(r"[-+]?([0-9]{1,3})([.,][0-9]{4,})$", cell)
        return bool(place and whole and int(whole[1]) <= _FULL_TURN)

    return bool(
        np.mean([small(cell) or not is_number(cell) for cell in _sample(table, column)]) > 0.5
    )


def _on_a_map(table: Table, column: int) -> bool:
    cells = _sample(table, column)
    large = list(filter(_MAP_COORDINATE.match, cells))
    return 2 * len(large) > len(cells)


def _marked_angles(table: Table, column: int) -> bool:
    """Degrees alone may be a temperature or a floor, so minutes must follow them."""
    cells = _sample(table, column)
    marked = [cell for cell in cells if re.search(r"[0-9] ?[°º˚] ?[0-9]", cell) and is_value(cell)]
    return 2 * len(marked) > len(cells)
