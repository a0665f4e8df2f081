"""A field's values as they were read back, against those that were meant."""

from __future__ import annotations

import json
from collections.abc import Sequence
from contextlib import suppress
from datetime import datetime, timedelta
from typing import Any

from ....core.messages import tr
from ..ogr_values import moment_parts
from ..schema import INTEGERS, LISTS, MOMENTS, REALS, Column, Kind
from .losses import Losses

_SHOWN = 30


def compare_values(
    losses: Losses, column: Column, meant: Sequence[Any], found: Sequence[Any], computed: bool
) -> None:
    """The last digits of `computed` numbers are noise, and NULL is all one with empty text."""
    if list(meant) == list(found):
        return
    for before, after in zip(meant, found):
        if before != after and (loss := _loss(column.kind, before, after, computed)):
            losses.of_name(loss, column.name, f"{_shown(before)} → {_shown(after)}")


def _shown(value: Any) -> str:
    if not isinstance(value, str):
        return "NULL" if value is None else str(value)[: 2 * _SHOWN]
    return f"“{value}”" if len(value) <= _SHOWN else f"“{value[:_SHOWN]}…”, {len(value)}"


def _loss(kind: Kind, before: Any, after: Any, computed: bool) -> str:
    """Empty if the value is the same, though it may be spelt otherwise."""
    if before in (None, "", []) and after in (None, "", []):
        return "" if computed else tr("empty values and NULL are not told apart in these fields")
    if before is None:
        return tr("NULL becomes a value in these fields")
    if after is None:
        return tr("values are lost from these fields")
    loss = None
    with suppress(ValueError, TypeError, OverflowError):
        if kind is Kind.TEXT:
            loss = _text_loss(str(before), after)
        elif kind in MOMENTS:
            loss = _moment_loss(before, after)
        elif kind in (Kind.JSON, *LISTS):
            loss = "" if _parsed(before) == _parsed(after) else None
        elif kind in (Kind.BOOLEAN, *INTEGERS, *REALS):
            loss = _number_loss(before, after, computed)
    return tr("values change in these fields") if loss is None else loss


def _parsed(value: Any) -> Any:
    with suppress(ValueError):
        return json.loads(value) if isinstance(value, str) else value
    return value


def _text_loss(before: str, after: Any) -> str | None:
    if before == str(after):
        return ""
    if before.strip() == after.strip() if isinstance(after, str) else False:
        return tr("spaces around the text are dropped in these fields")
    if isinstance(after, str) and before.startswith(after):
        return tr("text is truncated in these fields")
    return None


def _number_loss(before: float, after: Any, computed: bool) -> str | None:
    if isinstance(after, str):
        after = int(after) if after.strip().lstrip("-").isdigit() else float(after)
    if before == after or (before != before and after != after):
        return ""
    gap = abs(before - after)
    if computed and gap <= 1e-9 * max(abs(before), 1):
        return ""
    return tr("numbers are rounded in these fields") if gap <= 1e-6 * abs(before) + 0.5 else None


def _moment_loss(before: str, after: str) -> str | None:
    first, second = moment_parts(before), moment_parts(after)
    if not (first and second):
        return None
    if first == second:
        return ""
    if first[:6] == second[:6] and not (first[6] and second[6]):
        return tr("times lose their time zone, or are given one, in these fields")
    if first[6] and second[6] and _instant(first) == _instant(second):
        return tr("times keep their instant but not their time zone in these fields")
    if first[:5] == second[:5]:
        return tr("times lose their milliseconds in these fields")
    return None


def _instant(parts: Any) -> datetime:
    return datetime(*parts[:5]) + timedelta(seconds=parts[5], minutes=-15 * parts[6])
