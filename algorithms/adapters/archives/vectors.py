"""A vector file that has no copier of its own: rebuilt layer by layer, and compared."""

from __future__ import annotations

import shutil
from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsProcessingFeatureSource, QgsVectorLayer

from ...core.datasets.transfer import Transfer, damaged, stated_in_prj
from ...core.errors import FileError
from ...core.messages import tr
from ...core.progress import Progress
from ..containers import is_spatialite, layers_of, open_vector, raster_names
from ..layers.moving import move_rows
from ..layers.reading.scope import left_out
from ..layers.reading.source import LayerSource
from ..layers.schema import Kind, Rows
from ..layers.writing.files import write_file
from ..layers.writing.formats import Format, format_named
from ..layers.writing.spool import Spool
from ..processing.job import Job
from ..proj.crs import stated_by
from .recognising import companions, unmovable


def rebuild(job: Job, source: Path, target: Path, transfer: Transfer) -> None:
    # QGIS may write beside a file that it opens, and the input is never changed.
    twin = job.scratch(source.name)
    if source.is_dir():
        shutil.copytree(source, twin)
    else:
        transfer.copy_along([source, *companions(source)], source, twin)
    form, stated = _survey(twin)
    crss = [
        transfer.source_crs(source.name, text, name)
        for name, text in stated.items()
        if text is not None
    ]
    in_degrees = form.wgs84 and transfer.target.geographic and transfer.target.datum.modern
    there = all(text is None or transfer.is_stated_target(text) for text in stated.values())
    if (in_degrees or there) and all(crs.datum.serves_for(transfer.target.datum) for crs in crss):
        for file in twin.parent.iterdir():
            shutil.move(str(file), target.parent)
        return
    if form.wgs84:
        raise FileError(
            "{file} is in a format that holds WGS 84 only. Choose EPSG:4326 as the CRS, or "
            "another format.",
            file=source.name,
        )
    layers, rejected = {}, {}
    for done, (name, text) in enumerate(stated.items()):
        share = transfer.progress.part(done / len(stated) / 2, (done + 1) / len(stated) / 2)
        layers[name], rejects = _spooled(job, twin, name, text, transfer, share)
        if rejects.count:
            rejected[name] = rejects
    transfer.warn(*write_file(target, form, layers, transfer.progress.part(0.5, 1)))
    if form.key:
        transfer.warn(
            tr("The file was rebuilt from its layers: its views and triggers are not kept.")
        )
    if rejected:
        aside = target.with_name(f"{target.stem}_rejected.gpkg")
        transfer.warn(
            *write_file(aside, format_named("GPKG"), rejected, transfer.progress.part(1, 1))
        )
        count = sum(spool.count for spool in rejected.values())
        transfer.warn(
            tr("Features rejected, and put in {file}: {count}.", file=aside.name, count=count)
        )
    shutil.rmtree(twin.parent, ignore_errors=True)


def _survey(path: Path) -> tuple[Format, dict[str, str | None]]:
    """By layer, the CRS that it states; None for a plain table."""
    dataset = open_vector(str(path))
    if dataset is None:
        raise damaged(path, tr("GDAL cannot open it"))
    driver = dataset.GetDriver()
    if not driver.GetMetadataItem(gdal.DCAP_CREATE) or raster_names(str(path)):
        raise unmovable()
    form = format_named(driver.ShortName)
    if driver.ShortName == "SQLite" and is_spatialite(str(path)):
        form = replace(form, dataset_options={"SPATIALITE": "YES"})
    return form, {
        layer.GetName(): stated_by(layer.GetSpatialRef()) or stated_in_prj(path)
        if layer.GetLayerDefn().GetGeomFieldCount()
        else None
        for layer in layers_of(dataset)
    }


def _spooled(
    job: Job, path: Path, name: str, stated: str | None, transfer: Transfer, progress: Progress
) -> tuple[Spool, Spool]:
    """The layer in the target CRS, and what was rejected."""
    options = "|option:KEEP_GEOM_COLUMNS=NO" * (path.suffix.lower() == ".csv")
    layer = QgsVectorLayer(f"{path}|layername={name}{options}", name, "ogr")
    if not layer.isValid():
        raise damaged(path, tr("GDAL cannot open it"))
    source = LayerSource(QgsProcessingFeatureSource(layer, job.context), layer, transfer.warn)
    transfer.warn(*left_out(source))
    crs = job.crs("TARGET_CRS") if stated is not None else None
    spool = Spool(replace(source.schema, crs=crs), progress)
    old = source.crs if source.crs.isValid() and not transfer.overrides else None
    rejects = Spool(replace(source.schema.with_further("reason", Kind.TEXT), crs=old), progress)
    transformer = (
        None if stated is None else transfer.begin(path.name, stated, name, rejecting=True)
    )
    if transformer:
        move_rows(source, transformer, spool, partial(_reject, rejects), progress)
    else:
        for rows in source.batches(progress):
            spool.add(rows)
    return spool, rejects


def _reject(spool: Spool, rows: Rows, reasons: Mapping[int, str]) -> None:
    spool.add(rows.take(list(reasons)).followed_by([list(reasons.values())]))
