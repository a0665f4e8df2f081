"""Output layers that appear whole or not at all."""

from __future__ import annotations

import itertools
import json
from dataclasses import replace
from typing import Callable, List

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsProcessing,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsWkbTypes,
)

from ...core.datasets.geopackage.rtree import can_pack
from ..processing.job import Job
from ..processing.overwriting import is_file_destination, text_place
from .fields import is_null, json_as_text
from .file_sink import FileSink, not_taken
from .schema import Schema, driver_of, layer_options
from .styles import apply_on_loading

Write = Callable[[List[QgsFeature]], None]


def open_sink(job: Job, name: str, schema: Schema) -> Write | None:
    """A function that writes features to an output; None if the user skipped it."""
    destination = job.plain(name)
    if not isinstance(destination, str):
        return None
    if schema.style:
        job.afterwards.callback(lambda: apply_on_loading(job, name, schema.style))
    fields, nested = json_as_text(schema.fields)
    write = _open(job, name, destination, replace(schema, fields=fields))

    def write_as_text(features: list[QgsFeature]) -> None:
        for feature, index in itertools.product(features, nested):
            if not is_null(feature[index]):
                feature[index] = json.dumps(feature[index], ensure_ascii=False, default=_null)
        write(features)

    return write_as_text if nested else write


def _null(_value: object) -> None:
    """Qt 5's NULL is the one thing in a parsed JSON value that Python cannot write again."""


def _open(job: Job, name: str, destination: str, schema: Schema) -> Write:
    if _is_new_file(job, name):
        return FileSink(job, name, destination, schema).write
    if destination != QgsProcessing.TEMPORARY_OUTPUT and not destination.startswith("memory:"):
        return _database_sink(job, name, schema)
    if schema.geometry == QgsWkbTypes.Type.Unknown:
        # A layer in memory takes one family of geometries only.
        path = QgsProcessingUtils.generateTempFilename(f"{name}.gpkg")
        return FileSink(job, name, path, schema).write
    return _processing_sink(job, name, schema)


def _database_sink(job: Job, name: str, schema: Schema) -> Write:
    # A table in a database cannot be drafted aside, so it is not touched until all is computed.
    held: list[QgsFeature] = []
    job.afterwards.callback(lambda: _processing_sink(job, name, schema)(held))
    return held.extend


def main_sink(job: Job, schema: Schema) -> Write:
    return job.main(open_sink(job, "OUTPUT", schema))


def open_geopackage(job: Job, name: str, schema: Schema) -> FileSink | None:
    """The output, if it is a new GeoPackage file that SQLite alone can fill and index."""
    destination = job.plain(name)
    if (
        isinstance(destination, str)
        and _is_new_file(job, name)
        and destination.lower().endswith(".gpkg")
    ):
        plain = replace(schema, fields=json_as_text(schema.fields)[0])
        return FileSink(job, name, destination, plain) if can_pack() else None
    return None


def _is_new_file(job: Job, name: str) -> bool:
    definition = job.parameters[name]
    appends = (
        isinstance(definition, QgsProcessingOutputLayerDefinition) and definition.useRemapping()
    )
    return is_file_destination(job.plain(name)) and not appends


def _processing_sink(job: Job, name: str, schema: Schema) -> Write:
    crs = schema.crs or QgsCoordinateReferenceSystem()
    destination = job.plain(name)
    driver = driver_of(text_place(destination)[0]) if destination.startswith("ogr:") else ""
    try:
        sink, job.results[name] = job.algorithm.parameterAsSink(
            job.parameters,
            name,
            job.context,
            schema.fields,
            schema.geometry,
            crs,
            createOptions={"layerOptions": layer_options(driver, schema)} if driver else {},
        )
    except QgsProcessingException as error:
        raise not_taken(destination, str(error)) from error

    def write(features: list[QgsFeature]) -> None:
        if sink is None or not (
            sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert) and sink.flushBuffer()
        ):
            raise not_taken(destination, sink.lastError() if sink else "?")

    return write
