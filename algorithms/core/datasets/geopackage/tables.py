"""What a GeoPackage says of a feature table, beyond what GDAL passes on."""

from __future__ import annotations

import re
import sqlite3
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

from .sql import open_read_only, statement

_TOKEN = re.compile(
    r"""--[^\n]*|/\*.*?\*/|'(?:[^']|'')*'|"(?:[^"]|"")*"|`[^`]*`|\[[^]]*]|\w+|\S""", re.DOTALL
)
_STANDARD_TRIGGER = re.compile(r"rtree_|trigger_(insert|delete)_feature_count_|fg(ti|tu|si|su)_")
# By declared type: the values that GDAL reads as something else.
_MISREAD = {
    r".*INT.*|BOOLEAN": "typeof({c}) NOT IN ('integer', 'null')",
    r"REAL|DOUBLE|FLOAT": "typeof({c}) IN ('text', 'blob')",
    r"DATE": "{c} <> '' AND date({c}) IS NULL",
    r"DATETIME": "{c} <> '' AND date({c}) IS NULL OR {c} GLOB '*.[0-9][0-9][0-9][0-9]*'",
}


@dataclass(frozen=True)
class FeatureTable:
    path: Path
    name: str
    geometry: str
    z: int  # 0 prohibited, 1 mandatory, 2 optional
    m: int
    types: dict[str, str]  # of the other columns, by name
    key: str  # empty unless one column of whole numbers is the primary key
    rules: tuple[str, ...]  # in SQL, the constraints that belong to no one column, and triggers

    @property
    def fields(self) -> list[str]:
        return list(self.types)

    @classmethod
    def read(cls, path: Path, name: str) -> FeatureTable | None:
        """None for a view, or a file that SQLite cannot open."""
        query = (
            "SELECT m.name, m.sql, g.column_name, g.z, g.m FROM sqlite_master m JOIN "
            "gpkg_geometry_columns g ON g.table_name = m.name COLLATE NOCASE "
            "WHERE m.type = 'table' AND m.name = ? COLLATE NOCASE"
        )
        try:
            with closing(open_read_only(path)) as db:
                found = db.execute(query, [name]).fetchone()
                if not found:
                    return None
                name, declaration, geometry, z, m = found
                columns = db.execute("SELECT name, type, pk FROM pragma_table_info(?)", [name])
                types, keys = {}, []
                for column, kind, in_key in columns:
                    types[column] = kind.upper()
                    keys += [column] * bool(in_key)
                key = keys[0] if len(keys) == 1 and "INT" in types[keys[0]] else ""
                rules = (*_checks(declaration), *_other_rules(db, name, key))
        except sqlite3.Error:
            return None
        fields = {c: kind for c, kind in types.items() if c.lower() != geometry.lower()}
        return cls(path, name, geometry, z, m, fields, key, rules)

    def misread_fields(self) -> list[str]:
        """Those with microseconds, or with values of another type, as SQLite allows."""
        tests = {
            name: statement(f"max({test})", c=name)
            for name, kind in self.types.items()
            for pattern, test in _MISREAD.items()
            if re.fullmatch(pattern, kind) and name != self.key
        }
        if not tests:
            return []
        query = " ".join(["SELECT", ", ".join(tests.values()), statement("FROM {t}", t=self.name)])
        try:
            with closing(open_read_only(self.path)) as db:
                return [name for name, some in zip(tests, db.execute(query).fetchone()) if some]
        except sqlite3.Error:
            return []  # Reading the features will say what is damaged.


def _checks(declaration: str) -> Iterator[str]:
    start, depth = None, 0
    for token in _TOKEN.finditer(declaration):
        if start is None:
            start = token.start() if token[0].upper() == "CHECK" else None
        elif token[0] in "()":
            depth += 1 if token[0] == "(" else -1
            if not depth:
                yield declaration[start : token.end()]
                start = None


def _other_rules(db: sqlite3.Connection, table: str, key: str) -> Iterator[str]:
    query = 'SELECT name, origin, partial FROM pragma_index_list(?) WHERE "unique"'
    for index, origin, partial in db.execute(query, [table]).fetchall():
        names = [name for (name,) in db.execute("SELECT name FROM pragma_index_info(?)", [index])]
        if partial or not all(names):
            yield statement("INDEX {name}", name=index)
        elif len(names) > 1 or (origin == "pk" and not key):
            yield statement("UNIQUE ({names})", names=names)
    query = 'SELECT "from", "table" FROM pragma_foreign_key_list(?)'
    for column, other in db.execute(query, [table]):
        yield statement("FOREIGN KEY ({c}) REFERENCES {t}", c=column, t=other)
    query = "SELECT name FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?"
    for (name,) in db.execute(query, [table]):
        if not _STANDARD_TRIGGER.match(name):
            yield statement("TRIGGER {name}", name=name)
