"""Talking to SQLite about tables whose names are the user's."""

from __future__ import annotations

import sqlite3
from collections.abc import Sequence
from pathlib import Path


def quoted(name: str) -> str:
    return '"{}"'.format(name.replace('"', '""'))


def statement(template: str, **names: str | Sequence[str]) -> str:
    """SQL with quoted names in its {fields}, since names cannot be bound as parameters."""
    return template.format(
        **{
            key: ", ".join(map(quoted, [value] if isinstance(value, str) else value))
            for key, value in names.items()
        }
    )


def read_only(path: Path) -> str:
    return f"{path.absolute().as_uri()}?mode=ro"


def open_read_only(path: Path) -> sqlite3.Connection:
    return sqlite3.connect(read_only(path), uri=True)
