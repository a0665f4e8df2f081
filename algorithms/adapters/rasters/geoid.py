"""Geoid rasters: any that GDAL reads, a window at a time, and those that we write."""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np
from osgeo import gdal, osr

from ...core.arrays import Array
from ...core.coordinates.positions import Positions
from ...core.errors import FileError
from ...core.formats.geotiff_grid import ACCURACY_ITEM
from ...core.messages import metres, tr
from ...core.models.geoid import MAX_UNDULATION_M, Geoid
from ...core.models.lattice import Lattice, bilinear, split_index
from ..gdal_calls import attempt, spatial_reference
from ..proj.grid_images import lattice_image, save_grid_image
from ..proj.projection import convert

_MAX_WINDOW = 4_000_000
# In pixels: about a centimetre on the usual grids.
_EDGE = 1e-6
_NO_DATA = -32768.0


class RasterGeoid(Geoid):
    """Each pixel's value holds at its centre."""

    def __init__(self, path: str) -> None:
        self.name = Path(path).name
        self._raster, failure = attempt(gdal.OpenEx, path, gdal.OF_RASTER)
        if not self._raster or not self._raster.RasterCount:
            raise self._unusable(failure or tr("it is not a raster"))
        placement = self._raster.GetGeoTransform(can_return_null=True)
        self._to_pixel = placement and gdal.InvGeoTransform(placement)
        self._size = self._raster.RasterXSize, self._raster.RasterYSize
        if not self._to_pixel or min(self._size) < 2:
            raise self._unusable(tr("it is not georeferenced"))
        kinds = self._raster.GetMetadataItem("TYPE"), self._raster.GetDriver().ShortName
        if kinds[0] == "HORIZONTAL_OFFSET" or kinds[1] == "NTv2":
            raise self._unusable(tr("it is a grid of horizontal shifts"))
        stated = self._raster.GetMetadataItem(ACCURACY_ITEM) or ""
        if re.fullmatch(r"[0-9]+\.[0-9]+", stated):
            self.name = tr(
                "{name}, good to about {accuracy}", name=self.name, accuracy=metres(float(stated))
            )
        reference = (
            spatial_reference(self._raster.GetProjection())
            if self._raster.GetProjection()
            else None
        )
        self._project = None
        if reference and reference.IsProjected():
            base = reference.CloneGeogCS()
            base.SetAxisMappingStrategy(reference.GetAxisMappingStrategy())
            self._project = osr.CoordinateTransformation(base, reference)
        self._west = placement[0] + placement[1] / 2
        self._wraps = not self._project and abs(placement[1] * self._size[0] - 360) < 1e-6

    def _unusable(self, reason: str) -> FileError:
        return FileError("{file} cannot serve as a geoid: {reason}.", file=self.name, reason=reason)

    def undulations(self, points: Positions) -> Array:
        x, y = points.degrees()
        if self._project:
            x, y = convert(self._project, x, y)
        else:
            x = x - 360 * np.floor((x - self._west + 1e-7) / 360)
        c0, cx, cy, r0, rx, ry = self._to_pixel
        column, row = c0 + cx * x + cy * y - 0.5, r0 + rx * x + ry * y - 0.5
        last_column, last_row = self._size[0] - 1 + self._wraps, self._size[1] - 1
        inside = (
            (np.minimum(column, row) >= -_EDGE)
            & (column <= last_column + _EDGE)
            & (row <= last_row + _EDGE)
        )
        result = np.full(len(points), np.nan)
        if inside.any():
            result[inside] = self._interpolate(
                *split_index(column[inside], last_column), *split_index(row[inside], last_row)
            )
        if (np.abs(result) > MAX_UNDULATION_M).any():
            raise self._unusable(
                tr(
                    "it holds values such as {value:.0f} m, which no geoid has",
                    value=np.nanmax(np.abs(result)),
                )
            )
        return result

    def _interpolate(self, column: Array, across: Array, row: Array, down: Array) -> Array:
        left, top = int(column.min()), int(row.min())
        width, height = int(column.max()) - left + 2, int(row.max()) - top + 2
        if width * height > _MAX_WINDOW:
            half = column < left + width // 2 - 1 if width > height else row < top + height // 2 - 1
            result = np.empty(len(column))
            for part in (half, ~half):
                result[part] = self._interpolate(column[part], across[part], row[part], down[part])
            return result
        held = min(width, self._size[0] - left)
        nodes = self._read(left, top, held, height)
        if held < width:
            nodes = np.hstack([nodes, self._read(0, top, 1, height)])
        corner = ((row - top) * width + column - left).astype(np.intp)
        return bilinear(nodes.ravel(), corner, corner + width, across, down)

    def _read(self, left: int, top: int, width: int, height: int) -> Array:
        band = self._raster.GetRasterBand(1)
        data, failure = attempt(
            band.ReadRaster, left, top, width, height, buf_type=gdal.GDT_Float64
        )
        if data is None or failure:
            raise self._unusable(failure)
        nodes = np.frombuffer(data, float).reshape(height, width)
        missing = np.isclose(
            nodes, np.nan if band.GetNoDataValue() is None else band.GetNoDataValue(), rtol=1e-6
        )
        return np.where(missing, np.nan, nodes * (band.GetScale() or 1) + (band.GetOffset() or 0))


def write_geoid(path: Path, lattice: Lattice, description: str, accuracy_m: float | None) -> None:
    """In PROJ's Geodetic TIFF Grid profile."""
    image = lattice_image(lattice, 1, spatial_reference("EPSG:6706"))
    tags = {
        "TYPE": "VERTICAL_OFFSET_GEOGRAPHIC_TO_VERTICAL",
        "AREA_OR_POINT": "Point",
        "TIFFTAG_IMAGEDESCRIPTION": description,
        **({} if accuracy_m is None else {ACCURACY_ITEM: f"{accuracy_m:.4f}"}),
    }
    image.SetMetadata(tags)
    band = image.GetRasterBand(1)
    band.SetDescription("geoid_undulation")
    band.SetUnitType("metre")
    band.SetNoDataValue(_NO_DATA)
    values = np.nan_to_num(lattice.values[0, ::-1], nan=_NO_DATA).astype(np.float32)
    band.WriteRaster(0, 0, *values.shape[::-1], values.tobytes())
    save_grid_image(path, image, [])
