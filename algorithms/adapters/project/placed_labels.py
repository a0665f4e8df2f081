"""Labels, diagrams and callouts that were placed by hand: coordinates kept in fields."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import closing
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from ...core.datasets.geopackage.sql import statement
from ...core.operations.operation import Operation
from ..containers import open_vector
from ..gdal_calls import attempt
from .document import below, children
from .sources import ProjectLayer

_AUXILIARY = "auxiliary_storage_"
_PLACES = ("Position", "position", "Origin", "Destination")


def placing_fields(layer: ProjectLayer) -> set[tuple[str, str]]:
    """The fields of each x and y. Where an expression gives one, its name is empty."""

    def pairs() -> Iterator[tuple[str, str]]:
        for option in below(layer.element, "Option"):
            if option.attribute("name") != "properties":
                continue
            properties = {
                one.attribute("name"): {
                    e.attribute("name"): e.attribute("value") for e in children(one)
                }
                for one in children(option)
            }
            for place in _PLACES:
                x, y = (properties.get(place + axis, {}) for axis in "XY")
                if x.get("active") == "true":
                    yield x.get("field", ""), y.get("field", "")
            if properties.get("PositionPoint", {}).get("active") == "true":
                yield "", ""

    return set(pairs())


def _moved(operation: Operation, rows: Sequence[Sequence[Any]]) -> list[tuple[float, float, Any]]:
    """From each row's key, x and y to its new x, y and key."""
    x, y = np.array([row[1:] for row in rows], dtype=float).reshape(-1, 2).T
    outcome = operation.in_plan().run(x, y)
    moved = zip(outcome.x.tolist(), outcome.y.tolist(), (row[0] for row in rows))
    return [row for row, fault in zip(moved, outcome.faults) if fault <= 1 and row[0] == row[0]]


def is_auxiliary(fields: tuple[str, str]) -> bool:
    return all(name.startswith(_AUXILIARY) for name in fields)


def move_auxiliary(
    database: Path, layer: ProjectLayer, fields: tuple[str, str], operation: Operation
) -> bool:
    names = {"t": layer.id, "x": fields[0][len(_AUXILIARY) :], "y": fields[1][len(_AUXILIARY) :]}
    try:
        with closing(sqlite3.connect(str(database))) as db, db:
            rows = db.execute(
                statement("SELECT rowid, {t}.{x}, {t}.{y} FROM {t}", **names)
            ).fetchall()
            update = statement("UPDATE {t} SET {x} = ?, {y} = ? WHERE rowid = ?", **names)
            db.executemany(update, _moved(operation, rows))
    except (sqlite3.Error, ValueError):
        return False
    return True


def move_in_data(
    draft: Path, layer: ProjectLayer, fields: tuple[str, str], operation: Operation
) -> bool:
    def move() -> bool:
        dataset = (
            open_vector(str(draft), flags=gdal.OF_UPDATE)
            if layer.provider != "delimitedtext"
            else None
        )
        table = dataset and (dataset.GetLayerByName(layer.table) or dataset.GetLayer(0))
        if (
            not (dataset and table is not None)
            or min(map(table.GetLayerDefn().GetFieldIndex, fields)) < 0
        ):
            return False
        rows = [(f.GetFID(), *map(f.GetField, fields)) for f in table]
        table.StartTransaction()
        for *values, key in _moved(operation, rows):
            feature = table.GetFeature(key)
            for name, value in zip(fields, values):
                feature.SetField(name, value)
            table.SetFeature(feature)
        return not table.CommitTransaction()

    try:
        done, failure = attempt(move)
    except ValueError:
        return False
    return bool(done) and not failure
