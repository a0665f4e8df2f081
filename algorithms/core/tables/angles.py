"""Angles as people write them."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from enum import IntEnum

from ..errors import TableError
from .numbers import is_number, tidy


class Angles(IntEnum):
    DEGREES = 0  # decimal, or sexagesimal with its marks
    PACKED = 1  # DD.MMSSsss
    GON = 2
    DECIMAL = 3  # as DEGREES, for values that look packed and are not


LONGITUDE, LATITUDE = "EW", "NS"  # the letters for the positive and the negative side

_MARKS = str.maketrans(
    {**dict.fromkeys("º˚⁰ᵒ", "°"), **dict.fromkeys("′’‘´`ʹ", "'"), **dict.fromkeys("″”“ʺ", '"')}
)
_PLAIN = re.compile(r"([0-9]+\.?[0-9]*|\.[0-9]+)(E[-+]?[0-9]{1,2})?")
# Most cells of a long table, which need none of the tidying.
_DIGITS = re.compile(r"[0-9]{1,3}\.[0-9]{1,20}")
_SIGNED = re.compile(r"([NSEWO]?) ?([-+]?) ?(.*?) ?([NSEWO]?)")
# One part: whole digits, decimals before or after the mark, and the mark or a bare separator.
_PART = re.compile(r"([0-9]{1,3})(\.[0-9]*)?(?: ?([°'\"])(\.[0-9]+)? ?| ?: ?(?=[0-9])| |$)")
_RANKS = {"°": 0, "'": 1, '"': 2}
_LONGEST = 60


def parse_angle(value: str | float, unit: Angles = Angles.DEGREES, axis: str = "") -> float:
    """Degrees. With `axis`, a hemisphere letter must belong to that axis."""
    plain = isinstance(value, str) and _DIGITS.fullmatch(value)
    sign, body = (1, str(value)) if plain else _sign_and_body(value, axis)
    if unit is Angles.GON:
        body = re.sub(r" ?G(ON)?$", "", body)
    if _PLAIN.fullmatch(body):
        number = float(body)
        if unit is Angles.PACKED:
            return sign * _unpack(value, number)
        return sign * number * (0.9 if unit is Angles.GON else 1)
    degrees = _combine(value, _parts(value, body))
    if unit is Angles.GON:
        raise TableError(
            "“{value}” is in degrees, but gon were chosen under “Angles”.", value=value
        )
    return sign * degrees


def is_value(cell: str) -> bool:
    """Whether a cell is a number or an angle, even one with impossible minutes."""
    text = tidy(cell)
    if is_number(text):
        return True
    # N1 or E2 is a name, and "5 2" the debris of a split at the wrong mark.
    if re.fullmatch(r"[A-Za-z] ?[0-9]+|[0-9]+ [0-9]+", text):
        return False
    try:
        parse_angle(text)
    except TableError as error:
        return "minutes" in error.facts or "seconds" in error.facts
    return True


def _not_an_angle(value: object) -> TableError:
    return TableError(
        "“{value}” is not an angle. Write it as 12.0460288 or as 12°02′45.70″; if a spreadsheet "
        "has altered it, go back to the original.",
        value=str(value)[:_LONGEST],
    )


def _sign_and_body(value: str | float, axis: str) -> tuple[int, str]:
    text = tidy(value) if isinstance(value, str) else repr(float(value))
    text = re.sub(r"(?<=[0-9])(m ?[0-9.,]+) s\b", r"\1s", text)
    text = text.translate(_MARKS).upper().replace("''", '"').replace(",", ".")
    # In 12d02m45s the last letter is a mark, not a hemisphere.
    text = re.sub(r"(?<=[0-9])M( ?[0-9.]+)S", r"'\1" + '"', text)
    text = re.sub(r"(?<=[0-9]) ?D(EG)?", "°", text)
    if "°" in text:
        text = re.sub(r"(?<=[0-9])M", "'", text)
    # Old data sheets let the seconds' mark stand for the decimal point.
    text = re.sub(r"(?<=[0-9])\"(?=[0-9])", '".', text)
    match = _SIGNED.fullmatch(text) if len(text) <= _LONGEST else None
    if not match:
        raise _not_an_angle(value)
    before, sign, body, after = match.groups()
    letter = (before or after).replace("O", "W")
    if (before and after) or (letter and sign == "-") or (sign and letter in ("W", "S")):
        raise TableError(
            "“{value}” gives its side twice. Keep either the sign or one hemisphere letter.",
            value=value,
        )
    if axis and letter not in axis:
        raise TableError(
            "The hemisphere letter in “{value}” belongs to the other axis, so the axes look "
            "swapped: x is the longitude and y the latitude.",
            value=value,
        )
    return -1 if sign == "-" or letter in ("W", "S") else 1, body


def _parts(value: str | float, body: str) -> list[float]:
    parts, rank, at = [0.0, 0.0, 0.0], -1, 0
    while at < len(body) or rank < 0:
        match = _PART.match(body, at)
        if not match:
            raise _not_an_angle(value)
        whole, early, mark, late = match.groups()
        previous, rank, at = rank, _RANKS.get(mark, rank + 1), match.end()
        # Only the last part may have decimals, and the first must be the degrees.
        misplaced = (early and late) or ((early or late) and at < len(body))
        if not previous < rank < 3 or (previous < 0 < rank) or misplaced:
            raise _not_an_angle(value)
        parts[rank] = float(whole + (early or late or ""))
    return parts


def _combine(value: str | float, parts: list[float]) -> float:
    degrees, minutes, seconds = parts
    if minutes >= 60:
        raise TableError(
            "“{value}” has {minutes:g} minutes, and there must be fewer than 60.",
            value=value,
            minutes=minutes,
        )
    if seconds >= 60:
        raise TableError(
            "“{value}” has {seconds:g} seconds, and there must be fewer than 60.",
            value=value,
            seconds=seconds,
        )
    return degrees + minutes / 60 + seconds / 3600


def _packed_parts(number: float) -> list[float]:
    # Through text, because in binary 12.3 is 12.2999…, which would read as 29′ 99″.
    degrees, digits = f"{number:.12f}".split(".")
    return [float(degrees), float(digits[:2]), float(f"{digits[2:4]}.{digits[4:]}")]


def _unpack(value: str | float, number: float) -> float:
    degrees, minutes, seconds = _packed_parts(number)
    if max(minutes, seconds) >= 60:
        raise TableError(
            "“{value}” cannot be a packed angle: it would have {minutes:g} minutes and {seconds:g} "
            "seconds. If it is in decimal degrees, choose degrees under “Angles”.",
            value=value,
            minutes=minutes,
            seconds=seconds,
        )
    return degrees + minutes / 60 + seconds / 3600


def chance_of_looking_packed(cells: Iterable[str | float]) -> float:
    """The chance that decimal degrees would pass as packed as well as these do; 0.6 a digit.

    Returns infinity if any cannot be packed. Close points share their leading digits, so only
    those in different minutes count as separate evidence.
    """
    minutes: dict[tuple[float, float], list[float]] = {}
    for cell in cells:
        body = _sign_and_body(cell, "")[1]
        if not _PLAIN.fullmatch(body):
            return math.inf
        whole, minute, second = _packed_parts(float(body))
        if max(minute, second) >= 60:
            return math.inf
        if second:
            minutes.setdefault((whole, minute), []).append(second)
    degrees, seconds = {whole for whole, _ in minutes}, set().union(*minutes.values())
    # Within one minute, the wider the seconds spread, the less room they have below 60.
    spreads = [max(within) - min(within) for within in minutes.values()][: len(seconds)]
    return 0.6 ** len(degrees) * math.prod((60 - spread) / (100 - spread) for spread in spreads)


def format_angle(
    degrees: float, unit: Angles = Angles.DEGREES, decimals: int = 4, axis: str = ""
) -> str:
    """Sexagesimal with marks, packed, gon or decimal; `decimals` are those of the last part."""
    if not abs(degrees) < 1000 or not 0 <= decimals <= 12:
        raise TableError(
            "An angle of {value} degrees cannot be written with {decimals} decimals.",
            value=degrees,
            decimals=decimals,
        )
    if unit in (Angles.GON, Angles.DECIMAL):
        text = f"{abs(degrees) / (0.9 if unit is Angles.GON else 1):.{decimals}f}"
    else:
        # Round first, so that 59.99996″ carries into the minutes.
        whole, fraction = divmod(round(abs(degrees) * 3600 * 10**decimals), 10**decimals)
        d, m, s = whole // 3600, whole // 60 % 60, whole % 60
        digits = f"{fraction:0{decimals}d}" if decimals else ""
        if unit is Angles.PACKED:
            text = f"{d}.{m:02d}{s:02d}{digits}"
        else:
            text = f"{d}°{m:02d}′{s:02d}{'.' if decimals else ''}{digits}″"
    negative = degrees < 0 and bool(re.search("[1-9]", text))
    return f"{text} {axis[negative]}" if axis else "-" * negative + text
