"""Sentences for users, translated as a whole and filled in afterwards."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from string import Formatter
from typing import Any

_translators: list[Callable[[str], str]] = []


def set_translator(translator: Callable[[str], str] | None) -> None:
    """Route every sentence through `translator`; None restores English."""
    _translators[:] = [translator] if translator else []


def tr(template: str, /, **facts: object) -> str:
    """Translate a sentence, then put the facts into its {fields}."""
    text = _translators[0](template) if _translators else template
    return _Filler().format(text, **facts) if facts else text


class _Filler(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        text = format(value, format_spec)
        return with_decimal_mark(text) if isinstance(value, float) else text


def with_decimal_mark(number: str) -> str:
    """A number as the user's language writes it."""
    return number.replace(".", tr("0.5")[1])


def listing(items: Iterable[object], separator: str = ", ", limit: int = 12) -> str:
    """Join items for a message, counting those that do not fit."""
    texts = [str(item) for item in items]
    shown = separator.join(texts[:limit])
    if len(texts) <= limit:
        return shown
    return tr(
        "{items} and {count} more",
        items=shown + "\n" * (separator == "\n"),
        count=len(texts) - limit,
    )


def metres(value: float | None) -> str:
    """A length to about three figures, as accuracies are quoted."""
    if value is None:
        return tr("unknown")
    size = abs(value)
    if size >= 100 or value == round(value):
        return f"{value:.0f} m"
    return with_decimal_mark(f"{value:.{2 if size >= 1 else 3 if size >= 0.01 else 4}f} m")
