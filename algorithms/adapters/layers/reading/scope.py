"""What a run on one layer leaves out or leaves behind, which the user must hear of."""

from __future__ import annotations

import re
from typing import Any

import numpy as np
from qgis.core import QgsFeatureRequest

from ....core.arrays import Array
from ....core.coordinates.crs import Crs
from ....core.datasets.wkb import WkbBatch
from ....core.errors import Roma40Error
from ....core.messages import listing, tr
from ...containers import layers_of, raster_names
from ..schema import INTEGERS, REALS, Kind
from .source import LayerSource

_SAMPLE = 200
_NUMBER = re.compile(r"-?\d+(?:[.,]\d+)?")
# Columns are often rounded to the metre, or to four decimals of a degree.
_REACH_M, _REACH_DEG = 1.0, 1e-4
_MOST = 0.8


def require_geometry(source: LayerSource) -> None:
    if not source.schema.spatial:
        raise Roma40Error(
            "“{name}” has no geometry, so there is nothing to move. For a list of coordinates, "
            "use “Transform list of coordinates” (roma40:transformtable), or make points of it "
            "with “Import table or points” (roma40:importtable).",
            name=source.name,
        )


def left_out(source: LayerSource) -> list[str]:
    """Warnings of the parts of the layer's file that no output will get."""
    original, found = source.original, []
    if not (original and source.layer):
        return []
    if not re.search(r"\|layer(name|id)=", source.layer.source()):
        others = [
            layer.GetName()
            for layer in layers_of(original.dataset)[1:]
            if layer.GetName() != "layer_styles" and layer.GetNextFeature() is not None
        ]
        others += raster_names(original.dataset.GetDescription())
        if others:
            found.append(
                tr(
                    "The file holds several layers, and only “{name}” was transformed. Left out: "
                    "{others}. “Transform files or a folder” does them all.",
                    name=original.layer.GetName(),
                    others=listing(others),
                )
            )
    if len(original.geometry_names) > 1:
        names = listing(original.geometry_names[1:])
        found.append(tr("These further geometry columns are left out: {names}.", names=names))
    if source.extras.members:
        names = listing(source.extras.members)
        found.append(tr("These members of the features are left out: {names}.", names=names))
    if source.extras.styled:
        found.append(
            tr(
                "“{name}” is read as plain features: the colours, symbols, text sizes and blocks "
                "in its file are not kept.",
                name=source.name,
            )
        )
    return found


def old_coordinates(source: LayerSource, crs: Crs) -> list[str]:
    """A warning of the columns that say where the first features lie."""
    rows = next(source.select(QgsFeatureRequest().setLimit(_SAMPLE)), None)
    if rows is None:
        return []
    vertices = WkbBatch(rows.shapes)
    x, y = vertices.plan()
    axes = [(values, _REACH_DEG if crs.geographic else _REACH_M) for values in (x, y)]
    if not (crs.geographic or crs.geocentric or crs.datum.local):
        axes += [(values, _REACH_DEG) for values in crs.to_positions(x, y).degrees()]
    spans = [
        (-vertices.largest(-v) - reach, vertices.largest(v) + reach, reach) for v, reach in axes
    ]
    names = [
        column.name
        for column, values in zip(source.schema.columns, rows.values)
        if column.kind in {Kind.TEXT, *INTEGERS, *REALS} and _follows(values, spans)
    ]
    if not names:
        return []
    return [
        tr(
            "These fields seem to hold the old coordinates, and stay as they were: {names}. "
            "Compute them again from the geometry.",
            names=listing(names),
        )
    ]


def _follows(values: Any, spans: list[tuple[Array, Array, float]]) -> bool:
    numbers = np.array([_first_number(value) for value in values])
    for low, high, reach in spans:
        known = np.isfinite(numbers + low) & (numbers != 0)
        # Small whole numbers fall within a large feature's span by chance.
        telling = np.abs(numbers) > 1000 if reach == _REACH_M else numbers != np.round(numbers)
        if (
            known.any()
            and np.mean((telling & (low <= numbers) & (numbers <= high))[known]) >= _MOST
        ):
            return True
    return False


def _first_number(value: Any) -> float:
    if isinstance(value, str):
        found = _NUMBER.search(value, 0, 60)
        return float(found[0].replace(",", ".")) if found else np.nan
    return float(value) if isinstance(value, (int, float)) else np.nan
