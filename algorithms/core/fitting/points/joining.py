"""Double points whose two sides are in two tables."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Callable

import numpy as np

from ...arrays import Array
from ...coordinates.crs import Crs
from ...errors import TableError
from ...messages import listing, tr
from ...tables.angles import Angles
from ...tables.coordinates import Coordinates
from ...tables.headers import USUAL_NAMES
from ...tables.table import Table, refuse_rows, require_rows
from .double_points import SIDES, DoublePoints, checked_points, point_ids, read_side
from .layout import Layout
from .row_checks import Pair

Geometry = Callable[[Crs], Coordinates]


def _ids(table: Table, given: str) -> list[str]:
    require_rows(table.name, len(table))
    table.assume_names(("id", "x", "y"), ("id", "x", "y", "z"))
    table.find_ids(given)
    if table.id_column is None:
        raise table.missing("id")
    empty = [n for n, text in enumerate(table.texts(table.id_column)) if not text]
    refuse_rows([table.empty_cell(n, table.id_column) for n in empty])
    return point_ids(table)


def read_joined(
    tables: Sequence[Table],
    geometries: Sequence[Geometry | None],
    crss: tuple[Crs, Crs],
    layout: Layout,
    target_id: str,
) -> DoublePoints:
    ids = [_ids(table, name) for table, name in zip(tables, (layout.id, target_id))]
    places = {name: row for row, name in enumerate(ids[1])}
    shared = [(row, places[name]) for row, name in enumerate(ids[0]) if name in places]
    if not shared:
        raise TableError(
            "The two tables have no id in common: {first} has {first_ids}, and {second} has "
            "{second_ids}. The ids must match exactly.",
            first=tables[0].name,
            first_ids=listing(ids[0], limit=5),
            second=tables[1].name,
            second_ids=listing(ids[1], limit=5),
        )
    rows = np.array(shared).T
    first, second = (table.take(own) for table, own in zip(tables, rows))

    def side(number: int, angles: Angles) -> Coordinates:
        table, prefix, geometry = (first, second)[number], SIDES[number], geometries[number]
        names = (layout.source, layout.target)[number]
        columns = [
            table.find(name, f"{prefix}_{axis}", *(() if geometry else usual))
            for name, axis, usual in zip(names, "xyz", USUAL_NAMES)
        ]
        points = _taking(geometry, rows[number]) if geometry else None
        try:
            return read_side(table, prefix, crss[number], columns, angles, points, True)
        except TableError as error:
            raise TableError("{file}: {problem}", file=table.name, problem=error) from error

    def sides(angles: Angles) -> Pair:
        return side(0, angles), side(1, angles)

    points = checked_points((first, second), [ids[0][row] for row in rows[0]], sides, layout)
    matched = set(points.ids)
    alone = [
        tr(
            "Only in {table}, and so left out: {ids}.",
            table=table.name,
            ids=listing(lone, limit=200),
        )
        for table, own in zip(tables, ids)
        if (lone := [name for name in own if name not in matched])
    ]
    return replace(points, warnings=(*alone, *points.warnings), target_table=second)


def _taking(geometry: Geometry, rows: Array) -> Geometry:
    return lambda crs: geometry(crs).take(rows)
