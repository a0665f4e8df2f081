"""A GeoPackage's spatial index, packed in bulk.

SQLite inserts boxes one by one, which takes several times as long as writing the features and
cannot be cancelled. Here full nodes are written straight into the R*Tree's own tables, in
Sort-Tile-Recursive order (Leutenegger, Lopez and Edgington, "STR: A Simple and Efficient Algorithm
for R-Tree Packing").
"""

from __future__ import annotations

import math
import sqlite3
import struct
from collections.abc import Iterator
from contextlib import closing
from functools import lru_cache
from pathlib import Path

import numpy as np

from ...arrays import Array
from ...progress import Progress
from .rows import Draft
from .sql import statement

_CELL = np.dtype([("key", ">i8"), ("box", "4>f4")])
_ROOT = 1
_RUN_ROWS = 8192
# Leaves are packed from about this many rows at a time, which keeps memory flat.
_PACKED_ROWS = 1 << 17


@lru_cache(maxsize=None)
def can_pack() -> bool:
    """Some builds of SQLite lack the R*Tree, or keep its tables read-only."""
    with closing(sqlite3.connect(":memory:")) as db:
        try:
            db.executescript("CREATE VIRTUAL TABLE t USING rtree(id, a, b); DELETE FROM t_parent")
        except sqlite3.Error:
            return False
    return True


class SpatialIndex:
    """Fills an index anew, and finds the extent. With no name, it does only that."""

    def __init__(self, db: sqlite3.Connection, name: str) -> None:
        self._db, self._name, self._extent = db, name, np.full(4, np.nan)
        self._tree = _Tree(db, name) if name and can_pack() else None
        self._waiting: list[Array] = []
        if name and not self._tree:
            db.execute(statement("DELETE FROM {t}", t=name))

    def add(self, keys: Array, boxes: Array) -> None:
        """Boxes are west, east, south and north; NaN for what is empty."""
        held = np.isfinite(boxes).all(axis=1)
        keys, boxes = keys[held], boxes[held]
        self._extent = _around(np.vstack([self._extent, boxes]), np.zeros(1, dtype=int))[0]
        if self._tree:
            self._waiting.append(_cells(keys, boxes))
            if sum(map(len, self._waiting)) >= _PACKED_ROWS:
                self._pack(self._tree)
        elif self._name:
            insert = statement("INSERT INTO {t} VALUES (?, ?, ?, ?, ?)", t=self._name)
            self._db.executemany(insert, zip(keys.tolist(), *boxes.T.tolist()))

    def _pack(self, tree: _Tree) -> None:
        if self._waiting:
            tree.add(np.concatenate(self._waiting))
        self._waiting = []

    def finish(self) -> list[float]:
        if self._tree:
            self._pack(self._tree)
            self._tree.finish()
        return self._extent.tolist()


def add_spatial_index(draft: Draft, twin: Path, progress: Progress) -> None:
    """`twin` is the same layer, empty and indexed: it shows how this GDAL declares an index."""
    name = f"rtree_{draft.table}_{draft.geometry}"
    draft.db.execute("BEGIN")
    _declare(draft.db, twin, name)
    index = SpatialIndex(draft.db, name)
    for keys, boxes in draft.boxes(_RUN_ROWS):
        progress(0)
        index.add(keys, boxes)
    draft.describe(index.finish())
    draft.db.commit()


def _declare(db: sqlite3.Connection, twin: Path, index: str) -> None:
    """Copy the index's table and its registration, and every trigger that the draft lacks."""
    have = {name for (name,) in db.execute("SELECT name FROM sqlite_master")}
    with closing(sqlite3.connect(str(twin))) as model:
        for kind, name, declaration in model.execute("SELECT type, name, sql FROM sqlite_master"):
            if name not in have and (kind == "trigger" or name in (index, "gpkg_extensions")):
                db.execute(declaration)
        rows = model.execute(
            "SELECT * FROM gpkg_extensions WHERE extension_name = 'gpkg_rtree_index'"
        )
        db.executemany("INSERT INTO gpkg_extensions VALUES (?, ?, ?, ?, ?)", rows)


def _cells(keys: Array, boxes: Array) -> Array:
    """Single precision, rounded outward."""
    rounded, outward = boxes.astype(np.float32), np.array([-1, 1, -1, 1], dtype=np.float32)
    cells = np.empty(len(keys), _CELL)
    cells["key"] = keys
    cells["box"] = np.where(
        (rounded - boxes) * outward < 0, np.nextafter(rounded, outward * np.inf), rounded
    )
    return cells


def _around(boxes: Array, starts: Array) -> Array:
    """The box round each run of boxes."""
    return np.where(
        [True, False] * 2, np.fmin.reduceat(boxes, starts), np.fmax.reduceat(boxes, starts)
    )


class _Tree:
    def __init__(self, db: sqlite3.Connection, name: str) -> None:
        self._db, self._name, self._next = db, name, _ROOT + 1
        (self._size,) = db.execute(
            statement("SELECT length(data) FROM {t}", t=f"{name}_node")
        ).fetchone()
        for part in ("node", "parent", "rowid"):
            db.execute(statement("DELETE FROM {t}", t=f"{name}_{part}"))
        self._capacity = (self._size - 4) // _CELL.itemsize
        self._loose = np.empty(0, _CELL)
        self._leaves: list[Array] = []

    def _store(self, table: str, rows: Iterator[tuple[int, object]]) -> None:
        self._db.executemany(
            statement("REPLACE INTO {t} VALUES (?, ?)", t=f"{self._name}_{table}"), rows
        )

    def _write(self, cells: Array, first: int, links: str, depth: int = 0) -> None:
        """Nodes numbered from `first`, and the table that leads from each cell to its node."""
        cells = cells.astype(_CELL)  # Joining arrays gives them the machine's byte order.
        parts = (
            cells[at : at + self._capacity] for at in range(0, len(cells) or 1, self._capacity)
        )
        nodes = (struct.pack(">HH", depth, len(part)) + part.tobytes() for part in parts)
        self._store("node", enumerate((node.ljust(self._size, b"\0") for node in nodes), first))
        order = np.argsort(cells["key"])
        self._store(
            links, zip(cells["key"][order].tolist(), (first + order // self._capacity).tolist())
        )

    def _pack(self, cells: Array, links: str) -> Array:
        """Write one level of nodes, and return the cells that stand for them in the next."""
        if not len(cells):
            return cells
        starts, boxes = np.arange(0, len(cells), self._capacity), cells["box"].astype(float)
        strips = np.empty(len(cells), dtype=int)
        per_strip = self._capacity * math.ceil(math.sqrt(len(starts)))
        strips[np.argsort(boxes[:, 0] + boxes[:, 1])] = np.arange(len(cells)) // per_strip
        order = np.lexsort((boxes[:, 2] + boxes[:, 3], strips))
        first, self._next = self._next, self._next + len(starts)
        self._write(cells[order], first, links)
        return _cells(np.arange(first, self._next), _around(boxes[order], starts))

    def add(self, cells: Array) -> None:
        self._loose = np.concatenate([self._loose, cells])
        # SQLite cannot delete from a root with one child, so a few cells wait to be the root.
        if len(self._loose) > self._capacity:
            self._leaves.append(self._pack(self._loose, "rowid"))
            self._loose = np.empty(0, _CELL)

    def finish(self) -> None:
        if not self._leaves:
            self._write(self._loose, _ROOT, "rowid")
            return
        cells, depth = np.concatenate([*self._leaves, self._pack(self._loose, "rowid")]), 1
        while len(cells) > self._capacity:
            cells, depth = self._pack(cells, "parent"), depth + 1
        self._write(cells, _ROOT, "parent", depth)
