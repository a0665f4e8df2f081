"""Refusing an output that would destroy an input, or another output."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Tuple

from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessing,
    QgsProviderRegistry,
)

from ...core.errors import FileError
from ...core.files import same_file
from ...core.messages import listing
from .job import Job

_READS_FILES = ("source", "raster", "vector", "file")
_CONTAINERS = (".gpkg", ".sqlite", ".xlsx", ".ods")
_PROVIDER_PREFIX = re.compile(r"([a-z]{3,}):(?://)?(.*)", re.DOTALL)

Place = Tuple[str, str]  # a file or database, and a table in it or ""


def is_file_destination(destination: str) -> bool:
    return destination != QgsProcessing.TEMPORARY_OUTPUT and not _PROVIDER_PREFIX.match(destination)


def layer_place(layer: QgsMapLayer) -> Place:
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    if parts.get("path"):
        return _named(str(parts["path"]), str(parts.get("layerName") or ""), parts.get("layerId"))
    return _database_place(layer.source())


def _named(path: str, table: str, index: object) -> Place:
    """With the table's name, where only its position in the file was given."""
    from ..containers import table_names

    if not table and str(index).isdigit():
        table = "".join(table_names(path)[int(str(index)) :][:1])
    return path, table


def _database_place(uri: str) -> Place:
    parsed = QgsDataSourceUri(uri)
    return parsed.database(), parsed.table()


def text_place(text: str) -> Place:
    prefixed = _PROVIDER_PREFIX.match(text)
    if prefixed:
        return _database_place(prefixed[2])
    path, *options = text.split("|")
    given = dict(option.partition("=")[::2] for option in options)
    return _named(path, given.get("layername", ""), given.get("layerid"))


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
    from ..containers import table_names

    def main_file(path: str) -> str:
        return str(Path(path).with_suffix(".shp")) if path.lower().endswith(".dbf") else path

    if not first[0] or not second[0] or not same_file(main_file(first[0]), main_file(second[0])):
        return False
    if not first[1]:
        return True
    # With no name, an output's table is named after its file, and an input is the first table.
    tables = [second[1]] if second[1] else [Path(second[0]).stem, *table_names(second[0])[:1]]
    return first[1].lower() in map(str.lower, tables)


def refuse_replacing_container(path: str, rewritten: Sequence[str] = ()) -> None:
    """Writing a file replaces all of it, which is seldom meant when it holds several layers.

    `rewritten` are the layers of an output that has several itself.
    """
    from ..containers import raster_names, table_names

    if Path(path).suffix.lower() not in _CONTAINERS:
        return
    tables = [name for name in table_names(path) if name != "layer_styles"]
    rasters = raster_names(path)
    if (len(tables) > 1 and set(tables) != set(rewritten)) or rasters:
        raise FileError(
            "{file} holds the layers {names}, and writing it would destroy them. Choose “Save to "
            "GeoPackage” to add a layer to it, or choose another file.",
            file=path,
            names=listing([*tables, *rasters]),
        )


def would_destroy(path: str, other: str) -> FileError:
    return FileError(
        "{file} is also given as “{other}”, and writing it would destroy that. Choose "
        "another output.",
        file=path,
        other=other,
    )


def refuse_overwriting(job: Job, extra: str = "") -> None:
    """Check every output parameter, or else the one further path `extra`."""
    definitions = job.algorithm.parameterDefinitions()
    taken = [(d.name(), place_of(job, d.name())) for d in definitions if d.type() in _READS_FILES]
    outputs = [(d.name(), place_of(job, d.name())) for d in definitions if d.isDestination()]
    for name, place in [("", (extra, ""))] if extra else outputs:
        for other, held in taken:
            whole_file = not held[1] and other in dict(outputs)
            if _collide(place, held) or (whole_file and _collide(held, place)):
                raise would_destroy(place[0], job.label(other))
        taken.append((name, place))
