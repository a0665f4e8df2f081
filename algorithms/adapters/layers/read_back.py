"""Opening a file that was just written, to learn what its format did to the layer."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from osgeo import ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsPoint

from ...core.coordinates.local import plan_distances
from ...core.errors import CrsError, FileError
from ...core.messages import listing, tr
from ..containers import layers_of, open_vector
from ..proj.crs import to_core
from .schema import ALWAYS_WGS84, DRAWINGS, WORKBOOKS, Schema, driver_of

# Formats round a projection's parameters, which must not move a point by more than this.
_SAME_PLACE_M = 0.002


def read_back(draft: Path, schema: Schema, count: int, vertex: QgsPoint | None) -> list[str]:
    """Refuse a file that lost features or states another CRS; return warnings about the rest.

    `count` features were written, and `vertex` is one of their vertices.
    """
    driver, dataset = driver_of(draft.name), open_vector(str(draft))
    layers = layers_of(dataset)
    if not layers or driver in WORKBOOKS:
        return []
    held = sum(layer.GetFeatureCount() for layer in layers)
    # A CSV file writes a row of empty cells as an empty line, which its reader then skips.
    if held < count and driver != "CSV":
        raise FileError(
            "{file} would hold only {held} of the {count} features: its format cannot take the "
            "others. Choose another, such as GeoPackage.",
            file=draft.name,
            held=held,
            count=count,
        )
    warnings = [] if driver in DRAWINGS else _lost_fields(draft.name, layers[0], schema)
    if vertex is None or not schema.crs or driver in ALWAYS_WGS84:
        return warnings
    reference = layers[0].GetSpatialRef()
    if reference is None:
        lacking = tr(
            "{file} states no CRS. Its coordinates are in {crs}.",
            file=draft.name,
            crs=to_core(schema.crs, draft.name),
        )
        return [*warnings, lacking]
    stated = QgsCoordinateReferenceSystem.fromWkt(reference.ExportToWkt(["FORMAT=WKT2"]))
    if not _same_place(stated, schema.crs, vertex):
        raise FileError(
            "The format of {file} cannot state the CRS {crs}, so the file would open in the wrong "
            "place. Choose another, such as GeoPackage.",
            file=draft.name,
            crs=to_core(schema.crs, draft.name),
        )
    return warnings


def _lost_fields(file: str, layer: ogr.Layer, schema: Schema) -> list[str]:
    held = {name.casefold() for name in (layer.GetFIDColumn(), *(f.name for f in layer.schema))}
    lost = [name for name in schema.fields.names() if name.casefold() not in held]
    if not lost:
        return []
    return [
        tr(
            "The format of {file} renames or leaves out these fields: {names}.",
            file=file,
            names=listing(lost),
        )
    ]


def _same_place(
    stated: QgsCoordinateReferenceSystem, meant: QgsCoordinateReferenceSystem, vertex: QgsPoint
) -> bool:
    try:
        first, second = to_core(stated, ""), to_core(meant, "")
    except CrsError:
        return False
    datums = first.datum, second.datum
    # Old formats know few datums by name, so only one of ours in place of another is a fault.
    renamed = datums[0].ellipsoid.resembles(datums[1].ellipsoid) and not all(d.code for d in datums)
    if not (renamed or datums[0].serves_for(datums[1])):
        return False
    if first.system == second.system:
        return True
    x, y, z = np.nan_to_num([[vertex.x()], [vertex.y()], [vertex.z()]])
    here, there = (crs.to_positions(x, y, z).at_height(None) for crs in (first, second))
    return bool(plan_distances(here.on(there.ellipsoid), there)[0] < _SAME_PLACE_M)
