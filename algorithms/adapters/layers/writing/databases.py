"""A table in a database file: written, read back and compared inside one transaction."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsDataSourceUri

from ....core.files import unwritable
from ....core.progress import Progress
from ...containers import layers_of
from ...gdal_calls import attempt, configured
from ...processing.job import Job
from ..comparing.losses import Losses
from .files import create_dataset, write_table
from .formats import Format
from .layout import Layout
from .ogr_tables import OgrTable, refusing_failures
from .spool import Spool


@contextmanager
def transaction(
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


def open_for_update(source: str) -> tuple[gdal.Dataset | None, str]:
    return attempt(gdal.OpenEx, source, gdal.OF_VECTOR | gdal.OF_UPDATE | gdal.OF_VERBOSE_ERROR)


def write_into_file(
    job: Job, uri: QgsDataSourceUri, form: Format, spool: Spool, progress: Progress
) -> list[str]:
    """A table of a GeoPackage or an SQLite file, whose other tables stay."""
    path = uri.database()

    def connect() -> list[gdal.Dataset]:
        if os.path.exists(path):
            return job.drafts.enter_context(transaction(*open_for_update(path), path))
        draft = job.draft(path)
        return job.drafts.enter_context(transaction(create_dataset(draft, form, {}), "", path))

    losses = Losses(f"{Path(path).name} ({uri.table()})")
    layout = Layout(spool, form, losses, geometry_name=uri.geometryColumn())
    table = OgrTable(layout, uri.table(), {"OVERWRITE": "YES"})
    # That thread would build the index in a connection of its own, outside the transaction.
    with configured(OGR_GPKG_ALLOW_THREADED_RTREE="NO"):
        (dataset,) = held = job.shared(os.path.realpath(path), connect)
        job.drafts.push(partial(_forget_on_failure, held, uri.table()))
        layer = write_table(dataset, table, progress.part(0, 0.5))
        table.compare(dataset, layer, progress.part(0.5, 1))
    return losses.warnings()


def _forget_on_failure(held: list[gdal.Dataset], table: str, failure: object, *_: object) -> None:
    """After a rollback, GDAL would still write the new layer's count and extent as it closed."""
    if failure:
        for index, name in enumerate([layer.GetName() for layer in layers_of(held[0])]):
            if name == table:
                attempt(held[0].DeleteLayer, index)
