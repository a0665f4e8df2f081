"""Layers into a new file, which is then read back and compared."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import AbstractContextManager
from pathlib import Path

from osgeo import gdal, ogr

from ....core.messages import tr
from ....core.progress import Progress
from ...containers import layers_of, open_vector
from ...gdal_calls import attempt, closing_on_failure, configured
from ..comparing.comparison import require_count
from ..comparing.losses import Losses
from .formats import Format
from .geopackage import state_dimensions, suits_sqlite, write_geopackages
from .layout import Layout
from .ogr_tables import OgrTable, as_options, not_taken, refusing_failures
from .spool import Spool


def write_file(
    path: Path, form: Format, layers: Mapping[str, Spool], progress: Progress
) -> list[str]:
    """Write a draft, and return the warnings about it."""
    losses = Losses(path.name)
    tables = [OgrTable(Layout(spool, form, losses), name) for name, spool in layers.items()]
    shares = [progress.part(n / len(tables), (n + 1) / len(tables)) for n in range(len(tables))]
    one_crs = all(spool.schema.crs == tables[0].layout.schema.crs for spool in layers.values())
    if one_crs and all(suits_sqlite(table.layout) for table in tables):
        write_geopackages(path, tables, shares)
        return losses.warnings()
    # GDAL reports a full disk, among other things, only as it closes the file.
    with _recoding(tables[0]), refusing_failures(path.name), closing_on_failure():
        _write(path, tables, [share.part(0, 0.5) for share in shares])
    if not path.exists():
        raise not_taken(path.name, tr("its format needs more than a layer, such as a data model"))
    if form.readable:
        with _recoding(tables[0]), refusing_failures(path.name):
            _compare(path, tables, [share.part(0.5, 1) for share in shares])
    else:
        note_unchecked(losses)
    return losses.warnings()


def _recoding(table: OgrTable) -> AbstractContextManager[None]:
    """QGIS turns GDAL's recoding of shapefiles off, for the whole process."""
    return configured(SHAPE_ENCODING="UTF-8" if table.layout.encoding == "utf-8" else "CP1252")


def note_unchecked(losses: Losses) -> None:
    losses.of_layer(
        tr(
            "nothing can be read back, so check it yourself: types, time zones, domains, "
            "constraints, curves, Z and M may be lost"
        )
    )


def create_dataset(path: Path, form: Format, options: Mapping[str, str]) -> gdal.Dataset:
    chosen = as_options({**form.options_for_dataset(), **options})
    create = gdal.GetDriverByName(form.driver).Create
    dataset, failure = attempt(create, str(path), 0, 0, 0, gdal.GDT_Unknown, chosen)
    if dataset is None:
        raise not_taken(path.name, failure)
    return dataset


def write_table(dataset: gdal.Dataset, table: OgrTable, progress: Progress) -> ogr.Layer:
    layer = table.create(dataset)
    table.fill(layer, progress)
    table.layout.lose_rules()
    if table.layout.form.driver == "GPKG" and table.layout.schema.spatial:
        layer.SyncToDisk()
        state_dimensions(dataset, table)
    return layer


def _write(path: Path, tables: Sequence[OgrTable], shares: Sequence[Progress]) -> None:
    form = tables[0].layout.form
    # DGN takes its units as it makes the file.
    dataset = create_dataset(path, form, tables[0].options if form.drawing else {})
    in_transaction = dataset.TestCapability(ogr.ODsCTransactions)
    if in_transaction:
        dataset.StartTransaction()
    for table, share in zip(tables, shares):
        write_table(dataset, table, share)
    if in_transaction:
        dataset.CommitTransaction()


def _compare(path: Path, tables: Sequence[OgrTable], shares: Sequence[Progress]) -> None:
    with configured(OGR_XLSX_HEADERS="FORCE", OGR_ODS_HEADERS="FORCE"):
        dataset = open_vector(str(path))
        layers = layers_of(dataset)
        for table, share in zip(tables, shares):
            layer = _layer_for(table, layers, alone=len(tables) == 1)
            if layer is None:
                require_count(table.layout.losses, table.layout.spool.count, 0)
                table.layout.losses.of_layer(tr("there is no layer, since there are no features"))
            else:
                table.compare(dataset, layer, share)


def _layer_for(table: OgrTable, layers: Sequence[ogr.Layer], alone: bool) -> ogr.Layer | None:
    """Some formats have fixed layers, and choose among them by the type of geometry."""
    if not alone:
        return next((layer for layer in layers if layer.GetName() == table.name), None)
    filled = (layer for layer in layers if len(layers) == 1 or layer.GetFeatureCount())
    return next(filled, None)
