"""The CRS that an output states, against the one that was meant."""

from __future__ import annotations

import numpy as np
from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ....core.coordinates.crs_text import states_nothing
from ....core.coordinates.local import plan_distances
from ....core.errors import CrsError, FileError
from ....core.messages import tr
from ...proj.crs import from_reference, to_core, wkt_of
from .losses import Losses

# Formats round a projection's parameters, which must not move a point by more than this.
_SAME_PLACE_M = 0.002


def compare_crs(
    losses: Losses,
    meant: QgsCoordinateReferenceSystem,
    found: osr.SpatialReference | None,
    vertex: tuple[float, float],
) -> None:
    """`vertex` is where the data lies."""
    if states_nothing(wkt_of(meant)):
        return
    if found is None:
        name = str(to_core(meant, losses.output))
        losses.of_layer(tr("there is no CRS: the coordinates are in {crs}", crs=name))
        return
    stated = from_reference(found)
    if not _same_place(stated, meant, vertex):
        raise FileError(
            "The format of {file} cannot state the CRS {crs}, so the file would open in the wrong "
            "place. Choose another, such as GeoPackage.",
            file=losses.output,
            crs=to_core(meant, losses.output),
        )


def _same_place(
    stated: QgsCoordinateReferenceSystem,
    meant: QgsCoordinateReferenceSystem,
    vertex: tuple[float, float],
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
    x, y, z = np.array([*vertex, 0.0])[:, None]
    here, there = (crs.to_positions(x, y, z).at_height(None) for crs in (first, second))
    return bool(plan_distances(here.on(there.ellipsoid), there)[0] < _SAME_PLACE_M)
