"""Output layers that appear whole or not at all."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsProcessing,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
)

from ..core.errors import Roma40Error
from ..core.formats.files import unwritable
from ..core.formats.rtree import can_pack
from .file_sink import FileSink, Schema
from .job import Job
from .overwriting import is_file_destination
from .styles import apply_on_loading

Write = Callable[[list[QgsFeature]], None]


def open_sink(job: Job, name: str, schema: Schema) -> Write | None:
    """A function that writes features to an output; None if the user skipped it."""
    destination = job.plain(name)
    if not isinstance(destination, str):
        return None
    if schema.style:
        job.afterwards.callback(lambda: apply_on_loading(job, name, schema.style))
    if _is_new_file(job, name):
        return FileSink(job, name, destination, schema).write
    if destination == QgsProcessing.TEMPORARY_OUTPUT or destination.startswith("memory:"):
        return _processing_sink(job, name, schema)
    # A table in a database cannot be drafted aside, so it is not touched until all is computed.
    held: list[QgsFeature] = []
    job.afterwards.callback(lambda: _processing_sink(job, name, schema)(held))
    return held.extend


def main_sink(job: Job, schema: Schema) -> Write:
    """OUTPUT, which cannot be skipped."""
    write = open_sink(job, "OUTPUT", schema)
    if write is None:
        raise Roma40Error("Say where to write “{name}”.", name=job.label("OUTPUT"))
    return write


def open_geopackage(job: Job, name: str, schema: Schema) -> FileSink | None:
    """The output, if it is a new GeoPackage file that SQLite alone can fill and index."""
    destination = job.plain(name)
    if (
        isinstance(destination, str)
        and _is_new_file(job, name)
        and destination.lower().endswith(".gpkg")
    ):
        return FileSink(job, name, destination, schema) if can_pack() else None
    return None


def _is_new_file(job: Job, name: str) -> bool:
    definition = job.parameters[name]
    appends = (
        isinstance(definition, QgsProcessingOutputLayerDefinition) and definition.useRemapping()
    )
    return is_file_destination(job.plain(name)) and not appends


def _processing_sink(job: Job, name: str, schema: Schema) -> Write:
    crs = schema.crs or QgsCoordinateReferenceSystem()
    try:
        sink, job.results[name] = job.algorithm.parameterAsSink(
            job.parameters, name, job.context, schema.fields, schema.geometry, crs
        )
    except QgsProcessingException as error:
        raise unwritable(job.plain(name), error) from error

    def write(features: list[QgsFeature]) -> None:
        if sink is None or not (
            sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert) and sink.flushBuffer()
        ):
            raise unwritable(job.plain(name), sink.lastError() if sink else "?")

    return write
