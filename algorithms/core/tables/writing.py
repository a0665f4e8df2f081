"""Coordinates as text, good to 0.1 mm."""

from __future__ import annotations

import re
from enum import IntEnum

from .angles import Angles, format_angle
from .numbers import POINT, is_number, tidy
from .table import Table

_METRE_DECIMALS, _DEGREE_DECIMALS, _SECOND_DECIMALS = 4, 10, 6
_PARTS = re.compile(r"[0-9]+(?:[.,][0-9]+)?")
_SIDE = re.compile(r"^\s*([NSEWO])(?![a-z])|([NSEWO])\s*$")


class AngleStyle(IntEnum):
    DECIMAL = 0
    SEXAGESIMAL = 1
    PACKED = 2
    GON = 3

    @classmethod
    def for_reading(cls, angles: Angles) -> AngleStyle:
        return {Angles.PACKED: cls.PACKED, Angles.GON: cls.GON}.get(angles, cls.DECIMAL)


def number_text(value: float, mark: str) -> str:
    return f"{value:.{_METRE_DECIMALS}f}".replace(".", mark)


def angle_text(degrees: float, style: AngleStyle, mark: str) -> str:
    unit = (Angles.DECIMAL, Angles.DEGREES, Angles.PACKED, Angles.GON)[style]
    decimals = _SECOND_DECIMALS if unit in (Angles.DEGREES, Angles.PACKED) else _DEGREE_DECIMALS
    return format_angle(degrees, unit, decimals).replace(".", mark)


def angle_like(old: str, degrees: float, style: AngleStyle, mark: str, axis: str) -> str:
    """With the marks and the hemisphere letter of the cell that it replaces."""
    if is_number(tidy(old)):
        return angle_text(degrees, style, mark)
    side = _SIDE.search(old)
    body = (old[: side.start()] + old[side.end() :] if side else old).strip("+-− ")
    between = _PARTS.split(body)
    mark = "," if "," in body else "." if "." in body else mark
    if len(between) > 2:
        parts = _PARTS.findall(angle_text(abs(degrees), AngleStyle.SEXAGESIMAL, mark))
        marks = (
            between[1:4]
            if len(between) == 4
            else [
                between[1],
                *(between[2:3] if between[2] else between[1:2]),
                '"' * bool(between[2]),
            ]
        )
        text = "".join(part + after for part, after in zip(parts, marks))
    else:
        text = angle_text(abs(degrees), style, mark) + between[-1]
    if not side:
        return "-" * (degrees < 0) + text
    letter = axis[degrees < 0].replace("W", "O" if "O" in side[0] else "W")
    gap = " " * (
        old[side.end() :].startswith(" ") if side[1] else old[: side.start()].endswith(" ")
    )
    return letter + gap + text if side[1] else text + gap + letter


def decimal_mark_of(table: Table, column: int, angular: bool) -> str:
    """That of a column of coordinates or, if it has only whole numbers, of the other columns."""
    own = table.spelling(column)
    if own.doubtful and not angular:
        return table.decimal_mark(column)
    marks = (table.spelling(n).proven for n in (column, *range(len(table.names))))
    return next(filter(None, marks), table.decimal or POINT)
