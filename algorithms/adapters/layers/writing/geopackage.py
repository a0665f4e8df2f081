"""A new GeoPackage of one layer, declared by GDAL and then filled and indexed through SQLite."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path

from osgeo import gdal

from ....core.datasets import wkb
from ....core.datasets.geopackage.merging import absorb
from ....core.datasets.geopackage.rows import Draft, shape_in
from ....core.datasets.geopackage.rtree import add_spatial_index, can_pack
from ....core.files import unwritable
from ....core.progress import Progress
from ...containers import open_vector
from ...gdal_calls import attempt
from ..comparing.comparison import Comparison
from ..schema import Kind, Rows
from .layout import Layout
from .ogr_tables import OgrTable, not_taken

_OPTIONAL = 2


def suits_sqlite(layout: Layout) -> bool:
    """Curves need an extension declared, which GDAL does."""
    straight = all(kind % 1000 in wkb.STRAIGHT for kind in layout.spool.kinds)
    return layout.form.driver == "GPKG" and layout.schema.spatial and straight and can_pack()


def dimension_flags(layout: Layout) -> tuple[int, int]:
    """For Z and for M: 0 prohibited, 1 mandatory, 2 optional."""
    kinds = layout.spool.kinds or {layout.schema.geometry or 0}
    z, m = ({kind // 1000 // bit % 2 for kind in kinds} for bit in (1, 2))
    return (_OPTIONAL if len(z) > 1 else min(z)), (_OPTIONAL if len(m) > 1 else min(m))


def state_dimensions(dataset: gdal.Dataset, table: OgrTable) -> None:
    """GDAL would call Z mandatory where only some geometries have it, which is invalid."""
    z, m = dimension_flags(table.layout)
    name = table.name.replace("'", "''")
    words = [
        "UPDATE gpkg_geometry_columns SET",
        f"z = {z}, m = {m}",
        f"WHERE table_name = '{name}'",
    ]
    dataset.ExecuteSQL(" ".join(words))


def _declare(path: Path, table: OgrTable, indexed: bool) -> None:
    table.options["SPATIAL_INDEX"] = "YES" if indexed else "NO"
    dataset, failure = attempt(
        gdal.GetDriverByName("GPKG").Create, str(path), 0, 0, 0, gdal.GDT_Unknown
    )
    if dataset is None:
        raise not_taken(table.layout.losses.output, failure)
    table.create(dataset)


@contextmanager
def through_sqlite(
    path: Path, table: OgrTable, dimensions: tuple[int, int], progress: Progress
) -> Iterator[tuple[Draft, Comparison]]:
    """The empty table, to be filled; and the comparison, begun with its fields and CRS."""
    twin = path.with_name(f"twin-{path.name}")
    _declare(twin, table, indexed=True)
    _declare(path, table, indexed=False)
    dataset = open_vector(str(path))
    comparison = table.comparison(dataset, dataset.GetLayer(0))  # type: ignore[union-attr]
    del dataset
    try:
        with closing(Draft(path)) as draft:
            draft.db.execute("UPDATE gpkg_geometry_columns SET z = ?, m = ?", dimensions)
            table.layout.lose_rules(list(filter(draft.constrain, table.layout.schema.rules)))
            yield draft, comparison
            draft.db.commit()
            add_spatial_index(draft, twin, progress)
    except sqlite3.Error as error:
        raise unwritable(table.layout.losses.output, error) from error
    twin.unlink()
    comparison.conclude()


def write_geopackages(path: Path, tables: Sequence[OgrTable], shares: Sequence[Progress]) -> None:
    """Layers in one CRS. Each is written as a file of its own, which the first then takes in."""
    _write(path, tables[0], shares[0])
    part = path.with_name(f"part-{path.name}")
    for table, share in zip(tables[1:], shares[1:]):
        _write(part, table, share)
        try:
            absorb(path, part)
        except sqlite3.Error as error:
            raise unwritable(table.layout.losses.output, error) from error
        part.unlink()


def _write(path: Path, table: OgrTable, progress: Progress) -> None:
    layout = table.layout
    others = [n for n in range(len(layout.columns)) if n != layout.key_index]
    binary = [n for n in others if layout.columns[n].kind is Kind.BINARY]
    names = [layout.key, layout.geometry_name, *(layout.columns[n].name for n in others)]
    indexing = progress.part(0.9, 1)
    with through_sqlite(path, table, dimension_flags(layout), indexing) as (draft, comparison):
        for rows, keys in layout.batches(progress.part(0, 0.9)):
            vertices, values = wkb.WkbBatch(rows.shapes), layout.stored(rows)
            for n in binary:
                values[n] = [None if text is None else bytes.fromhex(text) for text in values[n]]
            blobs = draft.blobs(rows.shapes, vertices.boxes(*vertices.plan()))
            stored = draft.insert(names, zip(keys, blobs, *(values[n] for n in others)))
            found_keys, found_blobs, *found = zip(*stored)
            if layout.key_index is not None:
                found.insert(layout.key_index, found_keys)
            for n in binary:
                found[n] = tuple(None if data is None else data.hex() for data in found[n])
            comparison.add(rows, Rows(found_keys, list(map(shape_in, found_blobs)), found))
