"""A layer that is a whole file, copied with only its coordinates changed."""

from __future__ import annotations

import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsFeatureRequest, QgsProcessingUtils, QgsVectorLayer

from ...core.datasets import dbase, registry
from ...core.datasets.geopackage.sql import statement
from ...core.datasets.transfer import Transfer, side_car
from ...core.errors import CancelledError, CoordinateError, Roma40Error
from ...core.operations.batch_transformer import BatchTransformer
from ...core.operations.operation import Operation, Outside
from ...core.progress import Progress
from ..containers import layers_of, open_vector, raster_names
from ..gdal_calls import attempt, execute_sql
from ..processing.job import Job
from ..processing.overwriting import layer_place, refuse_replacing_container
from ..proj.crs import definition_of
from .comparing.comparison import require_count
from .comparing.losses import Losses
from .reading.features import damaged_layer
from .reading.source import LayerSource
from .writing.ogr_tables import refusing_failures
from .writing.sinks import is_temporary, new_file, table_name

_BY_DRIVER = {
    "ESRI Shapefile": registry.SHAPEFILE,
    "GPKG": registry.GEOPACKAGE,
    "GeoJSON": registry.GEOJSON,
    "DXF": registry.DXF,
}


def copy_whole_file(job: Job, source: LayerSource, operation: Operation) -> BatchTransformer | None:
    """What moved its vertices; None if the features have to be rebuilt instead."""
    if not (source.layer and source.original and source.is_whole):
        return None
    path, form = Path(layer_place(source.layer)[0]), _BY_DRIVER.get(source.original.driver)
    if not (form and path.suffix.lower() in form.suffixes and path.is_file()):
        return None
    names = {layer.GetName() for layer in layers_of(source.original.dataset)} - {"layer_styles"}
    if len(names) > 1 or "|option:" in source.layer.source():
        return None
    if form is registry.GEOPACKAGE and (raster_names(str(path)) or not source.table):
        return None
    output = new_file(job, "OUTPUT")
    if Path(output).suffix.lower() in form.suffixes:
        refuse_replacing_container(output)
        draft = job.draft(output)
        transformer = _copy(job, form, path, draft, operation, job.progress)
        if transformer:
            if form is registry.GEOPACKAGE:
                _name_table(draft, names.pop(), table_name(job, "OUTPUT", output))
            job.load_when_done("OUTPUT", output, QgsProcessingUtils.LayerHint.Vector)
        return transformer
    if (
        form is registry.SHAPEFILE
        and is_temporary(job, "OUTPUT")
        and _reads_well(job, source, path)
    ):
        return _into_memory(job, source, path, operation)
    return None


def _copy(
    job: Job,
    form: registry.FileFormat,
    path: Path,
    draft: Path,
    operation: Operation,
    progress: Progress,
) -> BatchTransformer | None:
    outside = Outside(job.choice("OUTSIDE"))
    transfer = Transfer(
        lambda _: operation,
        operation.target,
        definition_of(job.crs("TARGET_CRS")),
        overrides={"": operation.source},
        restates=True,
        outside=outside,
        progress=progress,
    )
    if operation.source.geocentric or operation.target.geocentric:
        return None
    try:
        registry.copy_dataset(form, path, draft, transfer)
    except Roma40Error as error:
        placing = isinstance(error, CoordinateError)
        rebuilt = outside is Outside.REJECT if placing else form is registry.DXF
        if isinstance(error, CancelledError) or not rebuilt:
            raise
        if not placing:
            job.warn([str(error)])
        shutil.rmtree(draft.parent)
        draft.parent.mkdir()
        return None
    job.warn(transfer.warnings)
    return transfer.runs[0]


def _name_table(path: Path, old: str, new: str) -> None:
    """After its file, and with a spatial index, as in any other output."""
    with refusing_failures(path.name):
        dataset = open_vector(str(path), flags=gdal.OF_UPDATE)
        # SQLite takes names that differ only in case for one.
        steps = [old, *[f"{old}_"] * (old.lower() == new.lower()), new] if old != new else []
        for first, second in zip(steps, steps[1:]):
            execute_sql(dataset, statement("ALTER TABLE {a} RENAME TO {b}", a=first, b=second))
        layer = dataset.GetLayerByName(new)  # type: ignore[union-attr]
        if not layer.TestCapability("FastSpatialFilter"):
            literals = (text.replace("'", "''") for text in (new, layer.GetGeometryColumn()))
            execute_sql(dataset, "SELECT CreateSpatialIndex('{}', '{}')".format(*literals))
        styled = "layer_styles" in (one.GetName() for one in layers_of(dataset))
        del layer, dataset
    if styled:
        with closing(sqlite3.connect(str(path))) as db, db:
            db.execute(
                "UPDATE layer_styles SET f_table_name = ? WHERE f_table_name = ?", [new, old]
            )


def _reads_well(job: Job, source: LayerSource, path: Path) -> bool:
    """Whether QGIS reads all of a shapefile's text, so that there is nothing to mend."""
    table = side_car(path, ".dbf")
    if not (table and source.layer and source.schema.geometry and source.schema.geometry % 1000):
        return False
    in_utf8 = source.layer.dataProvider().encoding().upper() in ("UTF-8", "SYSTEM")
    return not (in_utf8 and dbase.count_characters(table, job.progress.part(0, 0))[1])


def _into_memory(
    job: Job, source: LayerSource, path: Path, operation: Operation
) -> BatchTransformer | None:
    """QGIS reads the moved file into the layer, and no feature is taken apart on the way."""
    moved = job.scratch(path.name)
    transformer = _copy(job, registry.SHAPEFILE, path, moved, operation, job.progress.part(0, 0))
    if transformer is None or source.layer is None:
        return None
    layer = QgsVectorLayer(str(moved), "", "ogr", QgsVectorLayer.LayerOptions(False))
    layer.setProviderEncoding(source.layer.dataProvider().encoding())
    result, failure = attempt(layer.dataProvider().materialize, QgsFeatureRequest(), job.feedback)
    job.progress(1)
    if failure:
        raise damaged_layer(source.name, failure)
    require_count(Losses(job.label("OUTPUT")), layer.featureCount(), result.featureCount())
    result.setCrs(job.crs("TARGET_CRS"))
    result.setName(str(job.plain("OUTPUT")).partition("memory:")[2] or "output")
    for column in source.schema.columns:
        result.setFieldAlias(result.fields().indexOf(column.name), column.label)
    job.context.temporaryLayerStore().addMapLayer(result)
    job.load_when_done("OUTPUT", result.id(), QgsProcessingUtils.LayerHint.Vector)
    return transformer
