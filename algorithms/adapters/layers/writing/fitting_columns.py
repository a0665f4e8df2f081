"""Names, types and widths under which a format holds as much of each column as it can."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import replace
from decimal import Decimal
from typing import Any

from ....core.messages import tr
from ....core.tables.angles import is_value
from ..comparing.losses import Losses
from ..ogr_values import moment_parts
from ..qgis_values import as_json
from ..schema import INTEGERS, LISTS, REALS, Column, Kind, Rows
from .formats import Format
from .spool import Spool

_FORMULA = re.compile(r"\s*[=+\-@]|[\t\r]")
_USUAL_TEXT_WIDTH, _USUAL_DECIMALS, _MOST_DECIMALS = 80, 15, 24
_INT32 = 2**31


def fit_values(spool: Spool, form: Format, losses: Losses) -> Spool:
    """The spool with the changes to rows and columns that the format forces."""
    schema = spool.schema
    if form.drawing and schema.spatial and "EntityHandle" not in schema.names:
        losses.of_layer(
            tr("there is the geometry alone: attributes, texts and styles are not kept")
        )
        bare = replace(schema, columns=(), key="", own_ids=False, rules=())
        return spool.changed(lambda rows: replace(rows, values=[]), bare)
    if schema.own_ids and not (form.ids or form.key):
        wider = replace(schema.with_further("id", Kind.INT64), own_ids=False)
        losses.of_name(tr("the features' ids are put in a new field"), wider.names[-1])
        spool = spool.changed(lambda rows: rows.followed_by([rows.ids]), wider)
    if form.driver == "CSV":
        spool = spool.changed(lambda rows: _without_formulas(rows, spool, losses))
    if form.sheet and (form.driver != "CSV" or len(schema.columns) + schema.spatial < 2):
        spool = spool.changed(lambda rows: _without_blank_rows(rows, losses))
    return spool


def _without_formulas(rows: Rows, spool: Spool, losses: Losses) -> Rows:
    def guarded(name: str, text: Any) -> Any:
        if not (isinstance(text, str) and len(text) > 1 and _FORMULA.match(text)) or is_value(text):
            return text
        loss = tr(
            "text that a spreadsheet would run as a formula gets an apostrophe in these fields"
        )
        losses.of_name(loss, name)
        return f"'{text}"

    values = [
        [guarded(column.name, cell) for cell in cells] if column.kind is Kind.TEXT else cells
        for column, cells in zip(spool.schema.columns, rows.values)
    ]
    return replace(rows, values=values)


def _without_blank_rows(rows: Rows, losses: Losses) -> Rows:
    filled = [
        bool(shape) or any(cell not in (None, "") for cell in record)
        for shape, record in zip(rows.shapes, rows.records())
    ]
    blank = [key for key, some in zip(rows.ids, filled) if not some]
    losses.of_features(tr("rows that are wholly empty are left out"), blank)
    return rows.take([index for index, some in enumerate(filled) if some])


def choose_encoding(spool: Spool, form: Format) -> str:
    """The format's first, unless only Windows-1252, with its shorter accents, makes all fit."""
    if len(form.encodings) < 2:
        return next(iter(form.encodings), "utf-8")

    def texts() -> Iterable[tuple[str, int]]:
        for index, column in enumerate(spool.schema.columns):
            yield column.name, form.name_bytes
            if column.kind is Kind.TEXT:
                yield from ((str(text), form.text_bytes) for text in spool.values(index))

    gains = False
    for text, room in texts():
        if not text.isascii():
            if text.encode("windows-1252", "replace").decode("windows-1252") != text:
                return "utf-8"
            gains = gains or len(text) <= room < len(text.encode())
    return "windows-1252" if gains else "utf-8"


def cut(text: str, room: int, encoding: str) -> str:
    """To a number of bytes, between characters."""
    return text.encode(encoding, "replace")[:room].decode(encoding, "ignore") if room else text


def fit_names(names: Iterable[str], form: Format, encoding: str) -> list[str]:
    """Unique whatever their case. A name that can stay as it is does."""
    given, fitted, taken = list(names), {}, set()
    short = [cut(name, form.name_bytes, encoding) for name in given]
    for index in sorted(range(len(given)), key=lambda n: short[n] != given[n]):
        name, number = short[index], 1
        while not name or name.casefold() in taken:
            number += 1
            room = form.name_bytes and form.name_bytes - len(f"_{number}")
            name = f"{cut(given[index], room, encoding)}_{number}"
        fitted[index] = name
        taken.add(name.casefold())
    return [fitted[index] for index in range(len(given))]


def fit_column(spool: Spool, index: int, form: Format, encoding: str) -> Column:
    column = spool.schema.columns[index]
    column = replace(column, required=column.required and spool.is_full(index))
    if _needs_text(spool, index, form):
        kind = Kind.JSON if form.json and column.kind in LISTS else Kind.TEXT
        column = replace(column, kind=kind, width=0, precision=0, default="", domain=None)
    if column.kind in INTEGERS | REALS and not form.sizes_numbers:
        return replace(column, width=0, precision=0)
    if column.kind is Kind.INT64 and not form.holds_long_integers:
        column = replace(column, kind=Kind.INT32, width=0)
    if column.kind in INTEGERS and (column.width or form.text_bytes):
        digits = max((len(str(value)) for value in spool.values(index)), default=1)
        # GDAL reads a fixed-width integer as long from 10 digits, and as a real from 19.
        usual = 18 if column.kind is Kind.INT64 else 9
        return replace(column, width=max(column.width or usual, digits))
    if column.kind in REALS and (column.width or form.text_bytes):
        return _fit_real(column, spool.values(index), form, spool.schema.computed)
    if column.kind in (Kind.TEXT, Kind.JSON) and (column.width or form.text_bytes):
        texts = map(as_text, spool.values(index))
        if not form.text_bytes:
            fits = all(len(text) <= column.width for text in texts)
            return column if fits else replace(column, width=0)
        needed = max((len(text.encode(encoding, "replace")) for text in texts), default=0)
        return replace(
            column, width=min(max(column.width or _USUAL_TEXT_WIDTH, needed), form.text_bytes)
        )
    return column


def _needs_text(spool: Spool, index: int, form: Format) -> bool:
    kind = spool.schema.columns[index].kind
    if not form.holds(kind):
        return True
    if kind is Kind.DATETIME and not form.zones:
        return has_zones(spool, index)
    if kind is Kind.INT64 and not form.holds_long_integers:
        return any(not -_INT32 <= value < _INT32 for value in spool.values(index))
    return False


def has_zones(spool: Spool, index: int) -> bool:
    return any((moment_parts(text) or [0])[-1] for text in spool.values(index))


def _fit_real(column: Column, values: Iterable[float], form: Format, computed: bool) -> Column:
    whole, decimals = 1, 0
    for value in values:
        _, digits, exponent = Decimal(repr(value)).normalize().as_tuple()
        if isinstance(exponent, int):
            whole, decimals = (
                max(whole, len(digits) + exponent + (value < 0)),
                max(decimals, -exponent),
            )
    if (
        column.width
        and decimals <= column.precision
        and whole + bool(column.precision) + column.precision <= column.width
    ):
        return column
    if not form.decimal_reals:
        return replace(column, width=0, precision=0)
    precision = _USUAL_DECIMALS if computed else min(max(decimals, _USUAL_DECIMALS), _MOST_DECIMALS)
    return replace(
        column, width=min(max(whole, 8) + 1 + precision, form.text_bytes), precision=precision
    )


def as_text(value: Any) -> Any:
    return value if value is None or isinstance(value, str) else as_json(value)
