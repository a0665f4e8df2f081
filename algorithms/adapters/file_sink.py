"""Output layers in files, written as drafts."""

from __future__ import annotations

import re
import sqlite3
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ..core.errors import FileError
from ..core.formats.files import unwritable
from ..core.formats.geopackage import Draft
from ..core.formats.rtree import add_spatial_index, can_pack
from ..core.messages import tr
from ..core.tables.angles import is_value
from .crs import to_core
from .fields import unused_name
from .job import Job
from .styles import Style

# Formats that hold WGS 84 only, so that GDAL would transform into it behind the user's back.
_ALWAYS_WGS84 = ("KML", "LIBKML", "GPX", "GeoRSS", "GeoJSONSeq")
_FORMULA = re.compile(r"\s*[=+\-@]|[\t\r]")
_FAST = QgsFeatureSink.Flag.FastInsert


@dataclass(frozen=True)
class Schema:
    fields: QgsFields
    geometry: Any = QgsWkbTypes.Type.NoGeometry
    crs: QgsCoordinateReferenceSystem | None = None
    keyed: bool = False  # whether a field named fid holds unique, ascending keys
    style: Style | None = None


def file_destination(destination: str) -> str:
    """The path, with the default extension if it has none."""
    return destination if Path(destination).suffix else f"{destination}.gpkg"


def load_when_done(job: Job, name: str, path: str, hint: Any) -> None:
    """Have QGIS load a file that we wrote ourselves, if the user asked for that."""
    job.results[name] = path
    definition = job.parameters[name]
    if isinstance(definition, QgsProcessingOutputLayerDefinition) and definition.destinationProject:
        title = definition.destinationName or job.label(name)
        details = QgsProcessingContext.LayerDetails(
            title, definition.destinationProject, name, hint
        )
        job.afterwards.callback(job.context.addLayerToLoadOnCompletion, path, details)


class FileSink:
    """Writes a draft in its own thread, while the caller reads and computes the next batch."""

    def __init__(self, job: Job, name: str, destination: str, schema: Schema) -> None:
        self._path = file_destination(destination)
        self._draft = job.draft(self._path)
        options = _options(job, name, self._path, schema)
        self._guards_text = options.driverName == "CSV"
        self._job, self._schema, self._guarded = job, schema, 0
        self._twin = None
        if (
            options.driverName == "GPKG"
            and schema.geometry != QgsWkbTypes.Type.NoGeometry
            and can_pack()
        ):
            options.layerName = options.layerName or self._draft.stem
            self._twin = job.scratch("twin.gpkg")
            self._create(self._twin, options)
            indexed = (o for o in options.layerOptions if not o.startswith("SPATIAL_INDEX"))
            options.layerOptions = [*indexed, "SPATIAL_INDEX=NO"]
        self._writer = self._create(self._draft, options)
        self._thread = ThreadPoolExecutor(1)
        self._pending: Future[None] | None = None
        job.writers.push(self._close)
        load_when_done(job, name, self._path, QgsProcessingUtils.LayerHint.Vector)

    def _create(self, path: Path, options: Any) -> QgsVectorFileWriter:
        schema = self._schema
        crs, context = (
            schema.crs or QgsCoordinateReferenceSystem(),
            self._job.context.transformContext(),
        )
        writer = QgsVectorFileWriter.create(
            str(path), schema.fields, schema.geometry, crs, context, options
        )
        if writer.hasError():
            reason = writer.errorMessage().replace(str(path), self._path)
            del writer
            raise unwritable(self._path, reason)
        return writer

    @contextmanager
    def as_database(self) -> Iterator[Draft]:
        """The GeoPackage through SQLite. After this, it takes no more features."""
        self._writer = None
        try:
            with closing(Draft(self._draft)) as draft:
                yield draft
        except sqlite3.Error as error:
            raise unwritable(self._path, error) from error

    def write(self, features: list[QgsFeature]) -> None:
        if self._guards_text:
            self._guarded += sum(map(_guard_text, features))
        self._wait()
        self._pending = self._thread.submit(self._add, features)

    def _add(self, features: list[QgsFeature]) -> None:
        if not self._writer.addFeatures(features, _FAST):
            raise unwritable(self._path, self._writer.errorMessage() or self._writer.lastError())

    def _wait(self) -> None:
        pending, self._pending = self._pending, None
        if pending:
            pending.result()

    def _close(self, failure: object, *_: object) -> None:
        try:
            if failure is None:
                self._wait()
        finally:
            self._thread.shutdown()
            # QGIS commits and closes the file when the writer is destroyed.
            self._writer = None
        if failure is not None:
            return
        if self._twin:
            with self.as_database() as draft:
                add_spatial_index(draft, self._twin, self._job.progress)
        if self._guarded:
            self._job.inform(
                tr(
                    "Features with text that a spreadsheet would run as a formula: {count}. An "
                    "apostrophe was put before that text.",
                    count=self._guarded,
                )
            )
        if self._schema.style:
            layer = QgsVectorLayer(str(self._draft), "", "ogr")
            self._schema.style(layer)
            layer.saveNamedStyle(str(self._draft.with_suffix(".qml")))


def _options(job: Job, name: str, path: str, schema: Schema) -> Any:
    options = QgsVectorFileWriter.SaveVectorOptions()
    driver = options.driverName = QgsVectorFileWriter.driverForExtension(Path(path).suffix.lower())
    if not driver:
        raise unwritable(path, tr("no vector format has this extension"))
    spatial = schema.geometry != QgsWkbTypes.Type.NoGeometry
    if (
        driver in _ALWAYS_WGS84
        and spatial
        and schema.crs
        and not to_core(schema.crs, name).datum.modern
    ):
        raise FileError(
            "{file} is in a format that holds WGS 84 only. Choose EPSG:4326 as the CRS, or "
            "another format.",
            file=path,
        )
    asked = getattr(job.parameters[name], "createOptions", {})
    options.fileEncoding = "UTF-8"
    options.layerName = asked.get("layerName") or ""
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(driver)
    chosen = dict(
        option.split("=", 1) for option in QgsVectorFileWriter.defaultLayerOptions(driver)
    )
    names = schema.fields.names()
    if driver == "GPKG":
        chosen["FID"] = "fid" if schema.keyed else unused_name("fid", names)
        chosen["GEOMETRY_NAME"] = unused_name("geom", names)
    elif driver == "CSV" and spatial:
        chosen["GEOMETRY"] = "AS_WKT"
    elif driver in ("XLSX", "ODS") and spatial:
        job.warn(
            [
                tr(
                    "{file} is a workbook, so it gets the attributes and no geometry.",
                    file=Path(path).name,
                )
            ]
        )
    options.layerOptions = [f"{key}={value}" for key, value in chosen.items()]
    return options


def _guard_text(feature: QgsFeature) -> bool:
    """Keep text from becoming a formula in a spreadsheet; say whether any had to change."""
    changed = False
    for index, value in enumerate(feature.attributes()):
        if (
            isinstance(value, str)
            and len(value) > 1
            and _FORMULA.match(value)
            and not is_value(value)
        ):
            changed = feature.setAttribute(index, f"'{value}")
    return changed
