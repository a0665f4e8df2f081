"""Output layers in files, written as drafts."""

from __future__ import annotations

import re
import sqlite3
from collections import deque
from collections.abc import Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ...core.datasets.geopackage.rows import Draft
from ...core.datasets.geopackage.rtree import add_spatial_index, can_pack
from ...core.errors import FileError
from ...core.files import unwritable
from ...core.messages import tr
from ...core.tables.angles import is_value
from ..gdal_calls import listening
from ..processing.job import Job
from ..processing.overwriting import refuse_replacing_container
from .read_back import read_back
from .schema import Schema, without_foreign_fields, writer_options

_FORMULA = re.compile(r"\s*[=+\-@]|[\t\r]")
_REMARKS = 5
_FAST = QgsFeatureSink.Flag.FastInsert


def file_destination(destination: str) -> str:
    """The path that will be written: GDAL spells a shapefile's extension in lower case."""
    if destination.lower().endswith(".shp"):
        return f"{destination[:-4]}.shp"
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


def not_taken(destination: str, reason: str) -> FileError:
    return FileError(
        "{file} cannot be written: {reason}. If its format cannot hold this layer, choose "
        "another, such as GeoPackage.",
        file=destination,
        reason=reason.rstrip(". "),
    )


class FileSink:
    """Writes a draft in its own thread, while the caller reads and computes the next batch."""

    def __init__(self, job: Job, name: str, destination: str, schema: Schema) -> None:
        self._path = file_destination(destination)
        refuse_replacing_container(self._path)
        self._draft = job.draft(self._path)
        options = writer_options(job, name, self._path, schema)
        schema = without_foreign_fields(options.driverName, schema)
        self._guards_text = options.driverName == "CSV"
        self._job, self._schema, self._guarded = job, schema, 0
        self._twin, self._faithful = None, options.driverName == "GPKG"
        self._count, self._vertex = 0, None
        self._remarks: deque[str] = deque(maxlen=_REMARKS)
        if self._faithful and schema.spatial and can_pack():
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
        # What GDAL says here is about names and the CRS, which reading back tells of better.
        with listening(lambda _: None):
            writer = QgsVectorFileWriter.create(
                str(path), schema.fields, schema.geometry, crs, context, options
            )
        if writer.hasError():
            reason = writer.errorMessage().replace(str(path), self._path)
            del writer
            raise not_taken(self._path, reason)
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
        self._count += len(features)
        if self._vertex is None and self._schema.spatial:
            shapes = (feature.geometry() for feature in features)
            self._vertex = next((s.vertexAt(0) for s in shapes if not s.isEmpty()), None)
        self._wait()
        self._pending = self._thread.submit(self._add, features)

    def _add(self, features: list[QgsFeature]) -> None:
        with listening(self._remarks.append):
            added = self._writer.addFeatures(features, _FAST)
        if not added:
            raise not_taken(self._path, self._writer.errorMessage() or self._writer.lastError())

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
        if not self._faithful:
            self._job.warn(read_back(self._draft, self._schema, self._count, self._vertex))
        self._job.warn(
            tr("While writing {file}, GDAL said: {words}", file=self._draft.name, words=words)
            for words in self._remarks
        )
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
