"""A GeoPackage copied page by page, with its geometries then changed in place."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from functools import partial
from pathlib import Path

import numpy as np

from ...messages import tr
from ...operations.batch_transformer import BatchTransformer
from ...progress import Progress
from ..transfer import Transfer, damaged, needs_qgis, side_cars
from .reference_systems import register_crs, stated_crs
from .rows import in_batches, make_blobs, name_of, read_shapes
from .rtree import SpatialIndex
from .sql import open_read_only, statement

SUFFIXES = (".gpkg",)
_PAGES_AT_A_TIME = 4096
_EXTENT = "min_x = ?, max_x = ?, min_y = ?, max_y = ?"
_OF_TILES = {
    "gpkg_2d_gridded_tile_ancillary": "tpudt_name",
    "gpkg_2d_gridded_coverage_ancillary": "tile_matrix_set_name",
    "gpkg_tile_matrix": "table_name",
    "gpkg_tile_matrix_set": "table_name",
    "gpkg_extensions": "table_name",
    "gpkg_contents": "table_name",
}


def companions(path: Path) -> list[Path]:
    return side_cars(path, *(path.suffix + ending for ending in ("-wal", "-shm", "-journal")))


def copy(source: Path, target: Path, transfer: Transfer) -> None:
    try:
        with closing(sqlite3.connect(str(target), isolation_level=None)) as db:
            _copy_pages(source, db, transfer.progress.part(0, 0.1))
            db.execute("BEGIN")
            rasters = _take_out_rasters(source, db, transfer)
            _move_layers(source, db, transfer)
            db.execute("COMMIT")
    except sqlite3.Error as error:
        raise damaged(source, error) from error
    for table in rasters:
        if transfer.rasters:
            transfer.rasters.warp_tiles(source, table, target, transfer)


def _copy_pages(source: Path, db: sqlite3.Connection, progress: Progress) -> None:
    """Through SQLite, which also takes the changes that still wait in a journal."""

    def report(status: int, left: int, pages: int) -> None:
        if status in (5, 6):  # Busy or locked, which Python would wait out for ever.
            raise sqlite3.OperationalError(tr("another program is writing to it"))
        progress(1 - left / max(pages, 1))

    db.executescript("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF")
    with closing(open_read_only(source)) as original:
        original.backup(db, pages=_PAGES_AT_A_TIME, progress=report)
    db.executescript("PRAGMA journal_mode = OFF; PRAGMA trusted_schema = OFF")


def _names(db: sqlite3.Connection, kind: str) -> set[str]:
    rows = db.execute("SELECT name FROM sqlite_master WHERE type = ?", [kind])
    return {name.lower() for (name,) in rows}


def _take_out_rasters(source: Path, db: sqlite3.Connection, transfer: Transfer) -> list[str]:
    """Those that are not in the target CRS, which have to be warped and added again."""
    query = "SELECT table_name, data_type, srs_id FROM gpkg_contents"
    taken, tables = [], _names(db, "table")
    for table, kind, srs in db.execute(query).fetchall():
        if kind.lower() in ("features", "attributes", "aspatial"):
            continue
        if transfer.source_crs(table, stated_crs(db, srs), table) == transfer.target:
            continue
        if not transfer.rasters:
            raise needs_qgis(source, tr("has rasters that must be warped"))
        taken.append(table)
        db.execute(statement("DROP TABLE {t}", t=table))
        for name, column in _OF_TILES.items():
            if name in tables:
                db.execute(statement("DELETE FROM {t} WHERE {c} = ?", t=name, c=column), [table])
    return taken


def _move_layers(source: Path, db: sqlite3.Connection, transfer: Transfer) -> None:
    tables, views = _names(db, "table"), _names(db, "view")
    if "gpkg_geometry_columns" not in tables:
        return
    query = "SELECT table_name, column_name, geometry_type_name, srs_id FROM gpkg_geometry_columns"
    # Views come last, since they show the tables' geometries.
    layers = sorted(db.execute(query).fetchall(), key=lambda row: row[0].lower() in views)
    for done, (table, column, kind, old_srs) in enumerate(layers):
        progress = transfer.progress.part(0.1, 1).part(done / len(layers), (done + 1) / len(layers))
        if table.lower() in views:
            if not transfer.runs:
                continue
            srs, extent = register_crs(db, transfer.target_text), _extent_of_view(db, table, column)
        elif transformer := transfer.begin(
            f"{source.name} ({table})", stated_crs(db, old_srs), table
        ):
            srs, index = register_crs(db, transfer.target_text), f"rtree_{table}_{column}"
            spatial = SpatialIndex(db, index if index.lower() in tables else "")
            with _without_triggers(db, table):
                blobs = partial(make_blobs, srs=srs, kind=kind.upper())
                _move_table(db, table, column, transformer, blobs, spatial, progress)
            extent = spatial.finish()
        else:
            continue
        change = "UPDATE gpkg_geometry_columns SET srs_id = ? WHERE table_name = ?"
        db.execute(change, [srs, table])
        change = " ".join(
            ["UPDATE gpkg_contents SET", _EXTENT, ", srs_id = ? WHERE table_name = ?"]
        )
        db.execute(change, [*extent, srs, table])


@contextmanager
def _without_triggers(db: sqlite3.Connection, table: str) -> Iterator[None]:
    """They would take the change for an edit: stamp dates, fill logs, or call what we lack."""
    query = "SELECT name, sql FROM sqlite_master WHERE type = ? AND tbl_name = ? COLLATE NOCASE"
    triggers = db.execute(query, ["trigger", table]).fetchall()
    for name, _ in triggers:
        db.execute(statement("DROP TRIGGER {name}", name=name))
    yield
    for _, declaration in triggers:
        db.execute(declaration)


def _key_of(db: sqlite3.Connection, table: str) -> str:
    """What the spatial index knows the rows by."""
    keys = db.execute("SELECT name, type FROM pragma_table_info(?) WHERE pk", [table]).fetchall()
    if len(keys) == 1 and "INT" in keys[0][1].upper():
        odd = statement("SELECT 1 FROM {t} WHERE typeof({k}) <> 'integer'", t=table, k=keys[0][0])
        if keys[0][1].upper() == "INTEGER" or not db.execute(odd).fetchone():
            return keys[0][0]
    return "_rowid_"


def _move_table(
    db: sqlite3.Connection,
    table: str,
    column: str,
    transformer: BatchTransformer,
    blobs: partial[list[bytes | None]],
    index: SpatialIndex,
    progress: Progress,
) -> None:
    names = {"t": table, "g": column, "k": _key_of(db, table)}
    (total,) = db.execute(statement("SELECT count(*) FROM {t}", **names)).fetchone()
    select = statement(
        "SELECT {k}, CAST({t}.{g} AS BLOB) FROM {t} WHERE {k} >= ? ORDER BY {k}", **names
    )
    update, start = statement("UPDATE {t} SET {g} = ? WHERE {k} = ?", **names), -(2**63)
    while transformer.feature_count < total:
        progress(transformer.feature_count / total)
        # SQLite does not say what a query sees of changes made while it is open.
        with closing(db.execute(select, [start])) as rows:
            keys, shapes = next(in_batches(rows), ([], []))
        if not keys:
            raise damaged(table, tr("some of its rows cannot be read"))
        vertices = read_shapes(shapes, table)
        moved, _ = transformer.run(vertices, partial(name_of, keys))
        boxes = vertices.boxes(moved.x, moved.y)
        db.executemany(
            update, zip(blobs(vertices.rewritten(moved.x, moved.y, moved.z), boxes), keys)
        )
        index.add(np.array(keys), boxes)
        transformer.feature_count += len(keys)
        start = keys[-1] + 1


def _extent_of_view(db: sqlite3.Connection, view: str, column: str) -> list[float]:
    """Unknown where the view calls functions that only GDAL has."""
    extent = SpatialIndex(db, "")
    with suppress(sqlite3.OperationalError):
        rows = db.execute(statement("SELECT 0, CAST({g} AS BLOB) FROM {t}", t=view, g=column))
        for keys, shapes in in_batches(rows):
            vertices = read_shapes(shapes, view)
            extent.add(np.array(keys), vertices.boxes(*vertices.plan()))
    return extent.finish()
