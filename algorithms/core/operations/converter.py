"""Typed coordinates in all the everyday systems at once."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..coordinates.crs import Crs, crs_from_code
from ..coordinates.everyday import everyday_name, zone_code
from ..coordinates.systems import Geographic
from ..errors import CrsError, Roma40Error, TableError
from ..messages import listing, metres, tr, with_decimal_mark
from ..models.builtin_errors import AROUND_ITALY
from ..models.choice import TransformationSource
from ..models.geoid import egm2008
from ..national.grid import near_italy
from ..tables.angles import LATITUDE, LONGITUDE, Angles, format_angle
from ..tables.coordinates import Coordinates
from ..tables.table import Cell, Table, refuse_rows
from ..tables.typed import Typed, read_typed, without_letter
from .heights import Heights
from .operation import Operation

MAX_LINES = 1000
# In order of likelihood, where the numbers suit several.
_SUGGESTED = (3003, 3004, 7791, 7792, 6706, 4806, 6875)


@dataclass(frozen=True)
class Answer:
    name: str
    lines: list[str]  # one for each point, with tabs between its values
    accuracy: str
    operation: str  # or the reason why there are no lines


@dataclass(frozen=True)
class Conversion:
    source: Crs
    remark: str
    answers: list[Answer]
    places: Array  # (2, n): in the last of the further CRSs, or else empty


def _read(typed: Sequence[Typed], crs: Crs, angles: Angles, swapped: bool) -> Coordinates:
    rows = [
        [*(one.cells[1::-1] if swapped and not one.ordered else one.cells[:2]), *one.cells[2:], ""][
            :3
        ]
        for one in typed
    ]
    columns: list[list[Cell]] = [
        [cell if crs.geographic else without_letter(cell) for cell in c] for c in zip(*rows)
    ]
    table = Table("", ["x", "y", "z"], columns, list(range(1, len(rows) + 1)))
    return Coordinates.read(table, crs, 0, 1, 2, angles)


def _in_italy(typed: Sequence[Typed], crs: Crs, angles: Angles) -> Coordinates | None:
    """Each line in whichever order puts it there. None if most are in neither."""
    try:
        plain, turned = (_read(typed, crs, angles, swapped) for swapped in (False, True))
    except TableError:
        return None
    first, second = (AROUND_ITALY.contains(points.positions()) for points in (plain, turned))
    x, y = np.where(second & ~first, [turned.x, turned.y], [plain.x, plain.y])
    return replace(plain, x=x, y=y) if np.mean(first | second) > 0.5 else None


def _suggest(typed: Sequence[Typed], angles: Angles) -> tuple[Coordinates, str]:
    found = [
        points for code in _SUGGESTED if (points := _in_italy(typed, crs_from_code(code), angles))
    ]
    likely = [points for points in found if near_italy(points.positions()).mean() > 0.5] or found
    if not likely:
        raise TableError("These numbers suit no usual Italian system. Choose theirs from the list.")
    best, *others = (everyday_name(str(points.crs)) for points in likely)
    remark = tr("From its numbers, it is taken to be {name}.", name=best)
    if others:
        remark += " " + tr("It could also be {names}.", names=listing(others))
    if likely[0].crs.datum.modern:
        remark += " " + tr(
            "The numbers cannot show the datum: if it is ED50 or Roma40, choose that."
        )
    return likely[0], remark


def _operation(
    source: Crs, target: Crs, sources: Sequence[TransformationSource | None], points: Coordinates
) -> Operation:
    """By the first of `sources` that serves these points. The answer says which that was."""
    refusal: Roma40Error = CrsError("{problems}", problems=source)
    for supplied in [None] if source.datum.serves_for(target.datum) else sources:
        try:
            operation = Operation.between(source, target, supplied)
        except CrsError as error:
            refusal = error
            continue
        faults = operation.in_plan().run(points.x, points.y).faults
        if not faults.any():
            return operation.in_plan()
        worst = int(faults.argmax())
        refusal = CrsError(
            "{problems}",
            problems=operation.explain(faults[worst], points.x[worst], points.y[worst]),
        )
    raise refusal


def _written(crs: Crs, x: float, y: float, sexagesimal: bool) -> str:
    if not crs.geographic:
        return with_decimal_mark(f"{x:.3f}\t{y:.3f}")
    unit, decimals = (Angles.DEGREES, 4) if sexagesimal else (Angles.DECIMAL, 8)
    return with_decimal_mark(
        "\t".join(
            format_angle(v, unit, decimals, axis) for v, axis in ((y, LATITUDE), (x, LONGITUDE))
        )
    )


def _heights(modern: Operation, points: Coordinates, sea_level: bool) -> list[Answer]:
    if np.isnan(points.z).all():
        return []
    kind = Heights.SEA_LEVEL_TO_ELLIPSOIDAL if sea_level else Heights.ELLIPSOIDAL_TO_SEA_LEVEL
    operation = Operation.between(modern.target, modern.target, heights=kind, geoid=egm2008())
    there = modern.run(points.x, points.y)
    other = np.asarray(operation.run(there.x, there.y, points.z).z)
    level, above = (points.z, other) if sea_level else (other, points.z)
    return [
        Answer(
            name,
            [
                with_decimal_mark(f"{value:.3f}") if value == value else ""
                for value in values.tolist()
            ],
            "" if values is points.z else metres(0.5),
            tr("As given.")
            if values is points.z
            else operation.height_plan.describe(operation.datum_step),
        )
        for name, values in (
            (tr("Height above sea level"), level),
            (tr("Ellipsoidal height"), above),
        )
    ]


def convert_typed(
    text: str,
    source: Crs | None,
    further: Sequence[tuple[str, Crs]],
    sources: Sequence[TransformationSource | None],
    angles: Angles = Angles.DEGREES,
    sexagesimal: bool = True,
    sea_level: bool = True,
) -> Conversion:
    """With no `source`, it is suggested. `further` are named CRSs beyond the everyday ones."""
    lines = [line for line in text.splitlines() if line.strip()]
    if len(lines) > MAX_LINES:
        refuse_rows(
            [
                tr(
                    "For more than {count} lines, use “Transform list of coordinates”.",
                    count=MAX_LINES,
                )
            ]
        )
    typed, remark = list(map(read_typed, lines)), ""
    if source is None:
        points, remark = _suggest(typed, angles)
    else:
        points = _in_italy(typed, source, angles) or _read(typed, source, angles, False)
    if source and source.geocentric:
        x, y, z = crs_from_code(6706).system.from_positions(points.positions())
        points, sea_level = (
            Coordinates(replace(source, system=Geographic()), x, y, np.asarray(z)),
            False,
        )
    modern = _operation(points.crs, crs_from_code(6706), sources, points)
    lon = float(np.median(modern.run(points.x, points.y).x))
    codes = (
        zone_code(3003, lon),
        zone_code(7791, lon),
        6706,
        4265,
        4806,
        zone_code(23032, lon),
        4230,
    )
    answers, places = [], np.empty((2, 0))
    for name, target in (
        *((everyday_name(f"EPSG:{code}"), crs_from_code(code)) for code in codes),
        *further,
    ):
        try:
            operation = _operation(points.crs, target, sources, points)
        except Roma40Error as error:
            answers.append(Answer(name, [], "", str(error)))
            places = np.empty((2, 0))
            continue
        moved = operation.run(points.x, points.y, with_errors=True)
        worst, places = float(np.max(np.asarray(moved.errors))), np.array([moved.x, moved.y])
        accuracy = worst if worst == worst else None
        written = [_written(target, x, y, sexagesimal) for x, y in places.T.tolist()]
        answers.append(Answer(name, written, metres(accuracy), operation.described(accuracy)))
    answers += _heights(modern, points, sea_level)
    return Conversion(points.crs, remark, answers, places if further else np.empty((2, 0)))
