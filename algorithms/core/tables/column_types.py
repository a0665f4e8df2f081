"""The type that a column of text should have in a layer."""

from __future__ import annotations

import re

from ..errors import TableError
from .numbers import is_number, tidy
from .table import POINT_NAMES, Table, name_key

# Digits that a number would lose: leading zeros, or more than a double holds.
_CODE = re.compile(r"\+[0-9]{9,}|[-+]?0[0-9]+|[-+]?[0-9]{16,}|[0-9]+[eE][0-9]+")
_ID_NAMES = {"id", "from", "to", *POINT_NAMES}


def typed_column(table: Table, column: int) -> tuple[type, list, TableError | None]:
    """int, float or str; the values, with None for empty cells; and why numbers stayed text."""
    texts = table.texts(column)
    as_text = [text or None for text in texts]
    filled = [tidy(text) for text in texts if text]
    numeric = sum(map(is_number, filled))
    named = column == table.id_column or name_key(table.names[column]) in _ID_NAMES
    if named or 2 * numeric <= len(filled) or any(map(_CODE.fullmatch, filled)):
        return str, as_text, None
    try:
        values = table.numbers(column, limit=1e300).tolist()
    except TableError as problem:
        return str, as_text, problem
    mark = table.decimal_mark(column)
    whole = not any(mark in text or "e" in text.lower() for text in filled if is_number(text))
    whole = whole and all(value.is_integer() for value in values if value == value)
    kind = int if whole and all(abs(value) < 2**53 for value in values if value == value) else float
    return kind, [kind(value) if value == value else None for value in values], None
