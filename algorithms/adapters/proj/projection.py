"""Projections that the core does not have. PROJ converts them, within one datum only."""

from __future__ import annotations

import numpy as np
from osgeo import osr

from ...core.arrays import Array
from ...core.coordinates.ellipsoid import Ellipsoid
from ...core.coordinates.positions import Positions
from ...core.coordinates.systems import Coordinates, Geographic, System
from ...core.errors import CrsError
from ..gdal_calls import attempt

_DATUM_KEYS = {
    "datum",
    "ellps",
    "a",
    "b",
    "rf",
    "R",
    "towgs84",
    "nadgrids",
    "geoidgrids",
    "vunits",
    "no_defs",
    "type",
    "wktext",
}
# In the CRS's units. Coordinates that do not come back this closely are off the projection's map.
_MAX_ROUND_TRIP = 10.0


def convert(transformation: osr.CoordinateTransformation, x: Array, y: Array) -> Array:
    """(2, n) results, with NaN where PROJ has none."""
    result, finite = np.full((2, len(x)), np.nan), np.isfinite(x + y)
    points = list(zip(x[finite].tolist(), y[finite].tolist()))
    converted, failure = attempt(transformation.TransformPoints, points) if points else ([], "")
    if converted is None and failure and len(x) > 1:
        # With GDAL's exceptions on, one bad point loses the whole call.
        halves = zip(np.array_split(x, 2), np.array_split(y, 2))
        return np.concatenate([convert(transformation, *half) for half in halves], axis=1)
    if converted:
        result[:, finite] = np.array(converted)[:, :2].T
    return np.where(np.isfinite(result), result, np.nan)


class ForeignProjection(System):
    thread_safe = False  # GDAL's transformations keep state

    def __init__(self, reference: osr.SpatialReference, base: Geographic, name: str) -> None:
        geographic = reference.CloneGeogCS()
        geographic.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
        self._base = base
        self._project, _ = attempt(osr.CreateCoordinateTransformation, geographic, reference)
        self._unproject, _ = attempt(osr.CreateCoordinateTransformation, reference, geographic)
        self._definition = attempt(reference.ExportToProj4)[0] or ""
        if not self._project or not self._unproject:
            raise CrsError(
                "PROJ cannot compute the projection of {crs} both ways. Choose another CRS.",
                crs=name,
            )

    def to_positions(self, ellipsoid: Ellipsoid, x: Array, y: Array, z: Array | None) -> Positions:
        # Some of PROJ's inverses are series that miss by a millimetre; one correction closes them.
        first = convert(self._unproject, x, y)
        miss = convert(self._project, *first) - (x, y)
        miss[:, ~(np.hypot(*miss) < _MAX_ROUND_TRIP)] = np.nan
        lon, lat = convert(self._unproject, x - miss[0], y - miss[1])
        return self._base.to_positions(ellipsoid, lon, lat, z)

    def from_positions(self, points: Positions) -> Coordinates:
        lon, lat, height = self._base.from_positions(points)
        x, y = convert(self._project, lon, lat)
        return x, y, height

    def proj_steps(self, ellipsoid: Ellipsoid) -> list[str]:
        words = [w for w in self._definition.split() if w[1:].split("=")[0] not in _DATUM_KEYS]
        return [" ".join([*words, ellipsoid.proj])]
