"""A table in a database: written, read back and compared inside one transaction."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsDataSourceUri

from ....core.datasets.geopackage.sql import quoted, statement
from ....core.files import unwritable
from ....core.progress import Progress
from ...gdal_calls import attempt, configured
from ...processing.job import Job
from ..comparing.losses import Losses
from ..schema import Kind
from .files import create_dataset, write_table
from .fitting_columns import has_zones
from .formats import Format, format_named
from .layout import Layout
from .ogr_tables import OgrTable, refusing_failures
from .spool import Spool


@contextmanager
def _transaction(
    dataset: gdal.Dataset | None, failure: str, name: str
) -> Iterator[list[gdal.Dataset]]:
    """The dataset, in a list that is emptied at the end so that it closes."""
    if dataset is None:
        raise unwritable(name, " ".join(failure.split()).rstrip("."))
    held = [dataset]
    del dataset
    try:
        with refusing_failures(name):
            held[0].StartTransaction()
        yield held
        with refusing_failures(name):
            held[0].CommitTransaction()
    except BaseException:
        attempt(held[0].RollbackTransaction)
        raise
    finally:
        attempt(held.clear)


def _open(source: str) -> tuple[gdal.Dataset | None, str]:
    return attempt(gdal.OpenEx, source, gdal.OF_VECTOR | gdal.OF_UPDATE | gdal.OF_VERBOSE_ERROR)


def write_into_file(
    job: Job, uri: QgsDataSourceUri, form: Format, spool: Spool, progress: Progress
) -> list[str]:
    """A table of a GeoPackage or an SQLite file, whose other tables stay."""
    path = uri.database()

    def connect() -> list[gdal.Dataset]:
        if os.path.exists(path):
            return job.drafts.enter_context(_transaction(*_open(path), path))
        draft = job.draft(path)
        return job.drafts.enter_context(_transaction(create_dataset(draft, form, {}), "", path))

    losses = Losses(f"{Path(path).name} ({uri.table()})")
    layout = Layout(spool, form, losses, geometry_name=uri.geometryColumn())
    table = OgrTable(layout, uri.table(), {"OVERWRITE": "YES"})
    # That thread would build the index in a connection of its own, outside the transaction.
    with configured(OGR_GPKG_ALLOW_THREADED_RTREE="NO"):
        (dataset,) = job.shared(os.path.realpath(path), connect)
        layer = write_table(dataset, table, progress.part(0, 0.5))
        table.compare(dataset, layer, progress.part(0.5, 1))
    return losses.warnings()


def write_into_postgis(
    job: Job, uri: QgsDataSourceUri, spool: Spool, progress: Progress
) -> list[str]:
    connection, space = uri.connectionInfo(True), uri.schema() or "public"
    name = f"{space}.{uri.table()}"
    (dataset,) = job.shared(
        connection, lambda: job.drafts.enter_context(_transaction(*_open(f"PG:{connection}"), name))
    )

    def execute(*sql: str) -> None:
        with refusing_failures(name):
            for one in sql:
                if (result := dataset.ExecuteSQL(one)) is not None:
                    dataset.ReleaseResultSet(result)

    losses = Losses(name)
    layout = Layout(
        spool, format_named("PostgreSQL"), losses, uri.keyColumn().strip('"'), uri.geometryColumn()
    )
    layout.columns = [
        replace(c, default=f"'{c.default}'")
        if c.kind is Kind.BOOLEAN and c.default.isdigit()
        else c
        for c in layout.columns
    ]
    options = {"SCHEMA": space, "EXTRACT_SCHEMA_FROM_LAYER_NAME": "NO", "SPATIAL_INDEX": "NONE"}
    table = OgrTable(layout, uri.table(), {**options, "FID64": "YES", "OVERWRITE": "YES"})
    target = f"{quoted(space)}.{quoted(uri.table())}"
    # GDAL's own way to overwrite would drop the views that depend on the table, unasked.
    execute(
        "SET LOCAL lock_timeout = '20s'",
        "SET LOCAL TIME ZONE 'UTC'",
        f"DROP TABLE IF EXISTS {target}",
    )
    layer = table.create(dataset)
    for index, column in enumerate(layout.columns):
        if column.kind is Kind.DATETIME and not has_zones(layout.spool, index):
            execute(f"ALTER TABLE {target} ALTER {quoted(column.name)} TYPE timestamp")
    with configured(PG_USE_COPY="YES"):
        table.fill(layer, progress.part(0, 0.5))
    layout.lose_rules()
    literals = ["'{}'".format(text.replace("'", "''")) for text in (target, layout.key)]
    sequence = f"pg_get_serial_sequence({', '.join(literals)})"
    highest = statement("greatest(max({key}), 0) + 1", key=layout.key)
    execute(" ".join([f"SELECT setval({sequence}, {highest}, false)", "FROM", target]))
    table.compare(dataset, layer, progress.part(0.5, 1))
    if layout.schema.spatial:
        execute(f"CREATE INDEX ON {target} USING gist ({quoted(layout.geometry_name)})")
    return losses.warnings()
