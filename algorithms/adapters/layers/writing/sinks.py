"""Output layers, which are written once all is computed, and appear whole or not at all."""

from __future__ import annotations

import re
from functools import partial
from pathlib import Path
from typing import Callable, List

from osgeo import gdal
from qgis.core import QgsDataSourceUri, QgsProcessing, QgsProcessingUtils, QgsVectorLayer

from ....core.progress import Progress
from ...processing.job import Job
from ...processing.overwriting import is_file_destination, refuse_replacing_container
from ..schema import Schema
from ..styles import apply_on_loading
from .databases import write_into_file
from .files import write_file
from .fitting_shapes import require_datum
from .formats import format_of
from .postgis import write_into_postgis
from .providers import has_one_family, write_through_qgis
from .spool import Spool

_PROVIDER = re.compile(r"(ogr|postgis|postgres):(?://)?(.*)", re.DOTALL)
_VECTOR = QgsProcessingUtils.LayerHint.Vector

_Deliver = Callable[[Spool, Progress], List[str]]


def open_sink(job: Job, name: str, schema: Schema) -> Spool | None:
    """Where to add the rows of an output; None if the user skipped it."""
    destination = job.plain(name)
    if not isinstance(destination, str):
        return None
    if schema.style:
        job.afterwards.callback(apply_on_loading, job, name, schema.style)
    deliver, spool = _route(job, name, destination, schema), Spool(schema, job.progress)
    job.writers.append(lambda progress: job.warn(deliver(spool, progress)))
    return spool


def main_sink(job: Job, schema: Schema) -> Spool:
    return job.main(open_sink(job, "OUTPUT", schema))


def new_file(job: Job, name: str) -> str:
    """The path of an output that is a whole file; else empty."""
    destination = job.plain(name)
    if (
        not isinstance(destination, str)
        or job.appends(name)
        or not is_file_destination(destination)
    ):
        return ""
    return _spelt_for_gdal(destination)


def is_temporary(job: Job, name: str) -> bool:
    destination = str(job.plain(name))
    return destination == QgsProcessing.TEMPORARY_OUTPUT or destination.startswith("memory:")


def _spelt_for_gdal(path: str) -> str:
    """The path that will be written: GDAL spells these extensions in lower case."""
    if path.lower().endswith((".shp", ".tab", ".mif")):
        return path[:-4] + path[-4:].lower()
    return path if Path(path).suffix else f"{path}.gpkg"


def open_draft(job: Job, name: str, path: str) -> Path:
    refuse_replacing_container(path)
    draft = job.draft(path)
    job.load_when_done(name, path, _VECTOR)
    return draft


def table_name(job: Job, name: str, path: str) -> str:
    return getattr(job.parameters[name], "createOptions", {}).get("layerName") or Path(path).stem


def _route(job: Job, name: str, destination: str, schema: Schema) -> _Deliver:
    if path := new_file(job, name):
        return _to_file(job, name, path, table_name(job, name, path), schema)
    if is_temporary(job, name):
        return partial(_to_memory, job, name)
    given = None if job.appends(name) else _PROVIDER.fullmatch(destination)
    uri = QgsDataSourceUri(given[2] if given else "")
    if given and given[1] != "ogr" and gdal.GetDriverByName("PostgreSQL"):
        job.load_when_done(name, destination, _VECTOR)
        return partial(write_into_postgis, job, uri)
    if given and given[1] == "ogr":
        path = _spelt_for_gdal(uri.database() or given[2])
        form = format_of(path)
        if uri.table() and form.key:
            uri.setDatabase(path)
            job.load_when_done(name, f"{path}|layername={uri.table()}", _VECTOR)
            return partial(write_into_file, job, uri, form)
        return _to_file(job, name, path, uri.table() or Path(path).stem, schema)
    return partial(write_through_qgis, job, name)


def _to_file(job: Job, name: str, path: str, table: str, schema: Schema) -> _Deliver:
    form = format_of(path)
    require_datum(form, schema, path)
    draft = open_draft(job, name, path)

    def deliver(spool: Spool, progress: Progress) -> list[str]:
        warnings = write_file(draft, form, {table: spool}, progress)
        if schema.style:
            layer = QgsVectorLayer(str(draft), "", "ogr")
            schema.style(layer)
            layer.saveNamedStyle(str(draft.with_suffix(".qml")))
        return warnings

    return deliver


def _to_memory(job: Job, name: str, spool: Spool, progress: Progress) -> list[str]:
    if has_one_family(spool):
        return write_through_qgis(job, name, spool, progress)
    path = QgsProcessingUtils.generateTempFilename(f"{name}.gpkg")
    return _to_file(job, name, path, name, spool.schema)(spool, progress)
