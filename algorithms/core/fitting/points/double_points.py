"""Points known in two datums, and how a table gives them."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...arrays import Array
from ...coordinates.crs import Crs
from ...coordinates.positions import Positions
from ...errors import TableError
from ...messages import tr
from ...models.transformation import HeightKinds
from ...tables.angles import Angles
from ...tables.coordinates import Coordinates
from ...tables.table import Table, refuse_rows, require_rows
from .layout import Layout
from .recognising import recognised
from .row_checks import Pair, check_angle_unit, check_pairs

MAX_POINTS = 50_000
SIDES = ("source", "target")
COLUMNS = ("id", *(f"{side}_{axis}" for side in SIDES for axis in "xyz"))
DERIVED = "derived"  # marks points that were computed from others


@dataclass(frozen=True)
class DoublePoints:
    table: Table
    ids: list[str]
    source: Coordinates
    target: Coordinates
    sigmas_m: Array | None  # (n, 3): east, north and up
    check: Array  # kept out of the fit, to test it
    derived: Array
    warnings: tuple[str, ...] = ()
    target_table: Table | None = None  # where the target side has a table of its own
    height_kinds: HeightKinds | None = None  # where the table showed them
    vertical: bool = False  # whether only the heights differ between the sides

    def __len__(self) -> int:
        return len(self.ids)

    def named(self, chosen: Array) -> list[str]:
        return [self.ids[index] for index in np.flatnonzero(chosen)]

    def take(self, rows: Array) -> DoublePoints:
        return replace(
            self,
            table=self.table.take(rows),
            ids=[self.ids[row] for row in rows],
            source=self.source.take(rows),
            target=self.target.take(rows),
            sigmas_m=None if self.sigmas_m is None else self.sigmas_m[rows],
            check=self.check[rows],
            derived=self.derived[rows],
        )

    @cached_property
    def positions(self) -> tuple[Positions, Positions]:
        return self.source.positions(), self.target.positions()

    @property
    def has_height(self) -> Array:
        return np.isfinite(self.positions[0].heights + self.positions[1].heights)


def read_double_points(
    table: Table,
    crss: tuple[Crs, Crs],
    layout: Layout,
    geometry: Callable[[Crs], Coordinates] | None = None,
    both_sides: bool = True,
) -> DoublePoints:
    """Read and check the points. A side with no columns takes `geometry`."""
    require_rows(table.name, len(table))
    if not any((layout.id, *layout.source, *layout.target)):
        table.assume_names(COLUMNS, [name for name in COLUMNS if not name.endswith("z")])
    table.find_ids(layout.id)
    ids = point_ids(table)
    columns = _columns(table, layout)
    found = [x is not None and y is not None for x, y, _ in columns]
    unchosen = not any((*layout.source[:2], *layout.target[:2]))
    if both_sides and unchosen and not (all(found) or (any(found) and geometry)):
        layout = recognised(table, crss, layout) or layout
        columns = _columns(table, layout)
    if all(x is None and y is None for x, y, _ in columns) and (both_sides or not geometry):
        raise table.missing("source_x")

    def sides(angles: Angles) -> Pair:
        first, second = (
            read_side(table, side, crs, found, angles, geometry, both_sides)
            for side, crs, found in zip(SIDES, crss, columns)
        )
        return first, second

    return checked_points((table, table), ids, sides, layout)


def _columns(table: Table, layout: Layout) -> list[list[int | None]]:
    return [
        [table.find(name, f"{side}_{axis}") for name, axis in zip(names, "xyz")]
        for side, names in zip(SIDES, (layout.source, layout.target))
    ]


def checked_points(
    tables: tuple[Table, Table], ids: list[str], sides: Callable[[Angles], Pair], layout: Layout
) -> DoublePoints:
    """`tables` are those of the two sides, row for row."""
    table, (source, target) = tables[0], sides(layout.angles)
    check_angle_unit(tables, (source, target), layout.angles, sides)
    warnings = check_pairs(table, source, target)
    check = table.flags(table.find(layout.check))
    derived = table.flags(table.find("", DERIVED))
    return DoublePoints(
        table,
        ids,
        source,
        target,
        _sigmas(table, layout),
        check,
        derived,
        warnings,
        height_kinds=layout.height_kinds,
    )


def read_side(
    table: Table,
    side: str,
    crs: Crs,
    columns: list[int | None],
    angles: Angles,
    geometry: Callable[[Crs], Coordinates] | None,
    required: bool,
) -> Coordinates:
    x, y, z = columns
    if x is not None and y is not None:
        if crs.geocentric and z is None:
            raise table.missing(f"{side}_z")
        return Coordinates.read(table, crs, x, y, z, angles, required)
    if x is not None or y is not None or (required and not geometry):
        raise table.missing(f"{side}_x" if x is None else f"{side}_y")
    if not geometry:
        return Coordinates.absent(crs, len(table))
    points = geometry(crs)
    empty = np.flatnonzero(~points.given & required)
    refuse_rows([tr("{row} has no point geometry.", row=table.where(n)) for n in empty])
    return points if z is None else Coordinates(crs, points.x, points.y, table.numbers(z))


def point_ids(table: Table) -> list[str]:
    texts = [""] * len(table) if table.id_column is None else table.texts(table.id_column)
    first: dict[str, int] = {}
    problems = [
        tr(
            "{row} repeats the id of row {first}. Give each point its own id.",
            row=table.where(index),
            first=table.rows[first[text]],
        )
        for index, text in enumerate(texts)
        if text and first.setdefault(text, index) != index
    ]
    refuse_rows(problems)
    if table.id_column is None:
        table.tell(tr("No column of ids was found, so the points are numbered in order, from 1."))
    prefix = "" if table.id_column is None else "#"
    return [text or f"{prefix}{number}" for number, text in enumerate(texts, 1)]


def _sigmas(table: Table, layout: Layout) -> Array | None:
    plan, height = table.find(layout.sigma), table.find(layout.sigma_z)
    if plan is None:
        if height is not None:
            raise TableError(
                "Standard deviations for the heights need those for the plan position as well, "
                "so that the two can be weighed against each other."
            )
        return None
    across = table.positive(plan)
    up = across if height is None else table.positive(height, required=False)
    return np.column_stack([across, across, np.where(np.isnan(up), across, up)])
