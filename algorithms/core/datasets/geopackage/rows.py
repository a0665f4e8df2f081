"""A GeoPackage's rows and geometry blobs, through SQLite alone (OGC 12-128, clause 2.1.3)."""

from __future__ import annotations

import sqlite3
import struct
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path

import numpy as np

from ...arrays import Array
from ...messages import tr
from ...operations.batch_transformer import feature
from ..transfer import damaged
from ..wkb import WkbBatch, standardised
from .sql import read_only, statement
from .tables import FeatureTable

# By the envelope code in the flags: where the WKB starts.
_HEADER_BYTES = (8, 40, 56, 56, 72, 8, 8, 8)
_BATCH_ROWS, _BATCH_BYTES = 4096, 1 << 20
_LITTLE_ENDIAN, _WITH_BOX, _EMPTY = 1, 2, 16
# The start of a blob that has a box. One without holds a point, whose x and y follow at byte 13.
_START = np.dtype(
    {"names": ["flags", "box", "point"], "formats": ["u1", "4<f8", "2<f8"], "offsets": [3, 8, 13]}
)


def shape_in(blob: bytes | None) -> bytes:
    """A blob's WKB. One that ends within its header is passed on whole, to fail as WKB."""
    return (len(blob) > 8 and blob[_HEADER_BYTES[blob[3] >> 1 & 7] :]) or blob if blob else b""


def read_shapes(shapes: list[bytes], table: str) -> WkbBatch:
    try:
        with suppress(KeyError, ValueError, struct.error):
            return WkbBatch(shapes)
        return WkbBatch([shape and standardised(shape) for shape in shapes])
    except (KeyError, ValueError, struct.error) as error:
        raise damaged(table, tr("a geometry is cut short or unreadable")) from error


def name_of(keys: Sequence[int], index: int) -> str:
    return feature(keys[index])


def make_blobs(shapes: Sequence[bytes], boxes: Array, srs: int, kind: str) -> list[bytes | None]:
    """`kind` is the name of the table's type of geometry."""
    plain, boxed, empty = (
        struct.pack("<2sBBi", b"GP", 0, _LITTLE_ENDIAN | flag, srs)
        for flag in (0, _WITH_BOX, _EMPTY)
    )
    blobs: list[bytes | None]
    if kind == "POINT" and max(map(len, shapes)) < _START.itemsize:
        blobs = [plain + shape for shape in shapes]
    else:
        packed = boxes.astype("<f8").view("V32").ravel().tolist()
        blobs = [boxed + box + shape for box, shape in zip(packed, shapes)]
    for index in np.flatnonzero(np.isnan(boxes[:, 0])).tolist():
        blobs[index] = empty + shapes[index] if shapes[index] else None
    return blobs


def in_batches(rows: Iterable[tuple[int, bytes | None]]) -> Iterator[tuple[list[int], list[bytes]]]:
    """Keys, and WKB that is empty where there is no geometry."""
    keys: list[int] = []
    shapes: list[bytes] = []
    size = 0
    for key, blob in rows:
        shape = shape_in(blob)
        keys.append(key)
        shapes.append(shape)
        size += len(shape)
        if size > _BATCH_BYTES or len(keys) == _BATCH_ROWS:
            yield keys, shapes
            keys, shapes, size = [], [], 0
    if keys:
        yield keys, shapes


class Draft:
    """A GeoPackage of one layer that is still ours alone, so that it needs no journal."""

    def __init__(self, path: Path) -> None:
        # URIs are allowed for the sake of attaching; a plain path is still a path.
        self.db = sqlite3.connect(str(path), uri=True)
        self.db.executescript("PRAGMA main.journal_mode = OFF; PRAGMA main.synchronous = OFF")
        query = (
            "SELECT table_name, column_name, srs_id, geometry_type_name FROM gpkg_geometry_columns"
        )
        self.table, self.geometry, self._srs, self._kind = self.db.execute(query).fetchone()
        # These count the features row by row. Indexing the draft puts them back.
        query = "SELECT name FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?"
        for (trigger,) in self.db.execute(query, [self.table]).fetchall():
            self.db.execute(statement("DROP TRIGGER {name}", name=trigger))

    def close(self) -> None:
        self.db.close()

    def constrain(self, clause: str) -> bool:
        """Add a CHECK or UNIQUE clause to the table while it is empty, if SQLite takes it."""
        query = "SELECT sql FROM sqlite_master WHERE type = 'table' AND name = ?"
        (declaration,) = self.db.execute(query, [self.table]).fetchone()
        if not clause.upper().startswith(("CHECK", "UNIQUE")):
            return False
        self.db.execute(statement("DROP TABLE {t}", t=self.table))
        try:
            self.db.execute(f"{declaration.rstrip()[:-1]}, {clause})")
        except (sqlite3.Error, sqlite3.Warning):
            self.db.execute(declaration)
            return False
        return True

    def insert(self, names: Sequence[str], records: Iterable[Sequence[object]]) -> list[tuple]:
        """Add records, each with its key first, and read them back."""
        listed = list(records)
        insert = statement("INSERT INTO {t} ({names}) VALUES ", t=self.table, names=names)
        self.db.executemany(f"{insert}({', '.join('?' * len(names))})", listed)
        select = statement(
            "SELECT {names} FROM {t} WHERE {k} IN ", t=self.table, names=names, k=names[0]
        )
        keys = [record[0] for record in listed]
        found = {row[0]: row for row in self.db.execute(f"{select}({','.join(map(str, keys))})")}
        return [found[key] for key in keys if key in found]

    def describe(self, extent: Sequence[float]) -> None:
        """Record the layer's west, east, south and north, and its count of features."""
        self.db.execute(
            "UPDATE gpkg_contents SET min_x = ?, max_x = ?, min_y = ?, max_y = ?", extent
        )
        count = "UPDATE gpkg_ogr_contents SET feature_count = (SELECT count(*) FROM {t})"
        self.db.execute(statement(count, t=self.table))

    def blobs(self, shapes: Sequence[bytes], boxes: Array) -> list[bytes | None]:
        return make_blobs(shapes, boxes, self._srs, self._kind)

    def boxes(self, size: int) -> Iterator[tuple[Array, Array]]:
        """In runs of rows: the keys, and the west, east, south and north, of what is not empty."""
        query = statement(
            "SELECT rowid, substr({g}, 1, 40) FROM main.{t} WHERE {g} NOT NULL",
            g=self.geometry,
            t=self.table,
        )
        cursor = self.db.execute(query)
        while rows := cursor.fetchmany(size):
            starts = np.frombuffer(
                b"".join([row[1].ljust(_START.itemsize) for row in rows]), _START
            )
            boxes = np.where(
                starts["flags"][:, None] & 14, starts["box"], starts["point"].repeat(2, axis=1)
            )
            held = (starts["flags"] & _EMPTY == 0) & np.isfinite(boxes).all(axis=1)
            yield np.array([row[0] for row in rows])[held], boxes[held]


class RowCopier:
    """Copies another GeoPackage's rows with new geometries. Attributes never leave SQLite."""

    def __init__(self, draft: Draft, source: FeatureTable) -> None:
        self._db = draft.db
        self._blobs: dict[int, bytes | None] = {}
        self._db.create_function("new_blob", 1, self._blobs.get)
        self._db.create_function("is_kept", 1, self._blobs.__contains__)
        self._db.execute("ATTACH ? AS source", [read_only(source.path)])
        names = {"k": source.key, "g": source.geometry, "t": source.name}
        self._select = statement(
            "SELECT {k}, CAST({g} AS BLOB) FROM source.{t} ORDER BY {k}", **names
        )
        self._insert = statement(
            "INSERT INTO main.{new} ({all}) SELECT {fields}, new_blob({k}) FROM source.{t} "
            "WHERE {k} BETWEEN ? AND ? AND (? OR is_kept({k})) ORDER BY {k}",
            new=draft.table,
            all=[*source.fields, draft.geometry],
            fields=source.fields,
            **names,
        )

    def batches(self) -> Iterator[tuple[list[int], list[bytes]]]:
        return in_batches(self._db.execute(self._select))

    def write(self, keys: Sequence[int], blobs: Sequence[bytes | None], but: Iterable[int]) -> None:
        """One batch's rows, but for those at some indices."""
        self._blobs.clear()
        self._blobs.update(zip(keys, blobs))
        for index in but:
            del self._blobs[keys[index]]
        self._db.execute(self._insert, [keys[0], keys[-1], len(self._blobs) == len(keys)])
