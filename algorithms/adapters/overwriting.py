"""Refusing an output that would destroy an input, or another output."""

from __future__ import annotations

import os
import re
from pathlib import Path

from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessing,
    QgsProviderRegistry,
)

from ..core.errors import FileError
from ..core.formats.files import same_file
from .job import Job

_READS_FILES = ("source", "raster", "vector", "file")
_PROVIDER_PREFIX = re.compile(r"([a-z]{3,}):(?://)?(.*)", re.DOTALL)

Place = tuple[str, str]  # a file or database, and a table in it or ""


def is_file_destination(destination: str) -> bool:
    return destination != QgsProcessing.TEMPORARY_OUTPUT and not _PROVIDER_PREFIX.match(destination)


def layer_place(layer: QgsMapLayer) -> Place:
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    if parts.get("path"):
        return str(parts["path"]), str(parts.get("layerName") or "")
    return _database_place(layer.source())


def _database_place(uri: str) -> Place:
    parsed = QgsDataSourceUri(uri)
    return parsed.database(), parsed.table()


def text_place(text: str) -> Place:
    prefixed = _PROVIDER_PREFIX.match(text)
    if prefixed:
        return _database_place(prefixed[2])
    path, *options = text.split("|")
    tables = [option.partition("=")[2] for option in options if option.startswith("layername=")]
    return path, tables[0] if tables else ""


def place_of(job: Job, name: str) -> Place:
    """Where a parameter's data lies; empty for memory and temporary layers."""
    value = job.plain(name)
    if value is None or value == QgsProcessing.TEMPORARY_OUTPUT:
        return "", ""
    if isinstance(value, QgsMapLayer):
        return layer_place(value)
    if job.algorithm.parameterDefinition(name).isDestination() or os.path.exists(
        text_place(value)[0]
    ):
        return text_place(value)
    layer = job.layer(name)
    return layer_place(layer) if layer else text_place(value)


def _collide(first: Place, second: Place) -> bool:
    def main_file(path: str) -> str:
        return str(Path(path).with_suffix(".shp")) if path.lower().endswith(".dbf") else path

    if not first[0] or not second[0] or not same_file(main_file(first[0]), main_file(second[0])):
        return False
    # A container opened without a layer's name holds, as a rule, one named after itself.
    return not first[1] or first[1].lower() == (second[1] or Path(second[0]).stem).lower()


def refuse_overwriting(job: Job, extra: str = "") -> None:
    """Check every output parameter, or else the one further path `extra`."""
    definitions = job.algorithm.parameterDefinitions()
    taken = [(d.name(), place_of(job, d.name())) for d in definitions if d.type() in _READS_FILES]
    outputs = [(d.name(), place_of(job, d.name())) for d in definitions if d.isDestination()]
    for name, place in [("", (extra, ""))] if extra else outputs:
        for other, held in taken:
            whole_file = not held[1] and other in dict(outputs)
            if _collide(place, held) or (whole_file and _collide(held, place)):
                raise FileError(
                    "{file} is also given as “{other}”, and writing it would destroy that. Choose "
                    "another output.",
                    file=place[0],
                    other=job.label(other),
                )
        taken.append((name, place))
