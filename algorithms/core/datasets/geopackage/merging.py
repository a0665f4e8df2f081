"""Joining GeoPackages that we have just written, each of one layer and all in one CRS."""

from __future__ import annotations

import sqlite3
from contextlib import closing
from pathlib import Path

from .sql import statement

_REGISTERS = ("gpkg_contents", "gpkg_geometry_columns", "gpkg_extensions", "gpkg_ogr_contents")
_NAMES = "SELECT name FROM main.sqlite_master"
_OTHERS = "SELECT type, name, sql FROM other.sqlite_master WHERE sql NOT NULL ORDER BY rowid"


def absorb(path: Path, other: Path) -> None:
    """The spatial index comes along as it is, through the tables that hold its nodes."""
    with closing(sqlite3.connect(str(path))) as db:
        db.executescript("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF")
        db.execute("ATTACH ? AS other", [str(other)])
        had = {name for (name,) in db.execute(_NAMES)}
        entries = db.execute(_OTHERS).fetchall()
        for kind, name, declaration in sorted(entries, key=lambda entry: entry[0] != "table"):
            if name in had and name not in _REGISTERS:
                continue
            if (name,) not in db.execute(_NAMES).fetchall():
                db.execute(declaration)
            if kind == "table" and not declaration.upper().startswith("CREATE VIRTUAL"):
                db.execute(
                    statement("INSERT OR REPLACE INTO main.{t} SELECT * FROM other.{t}", t=name)
                )
        db.commit()
