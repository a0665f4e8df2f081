"""Lattices as GeoTIFF files in PROJ's Geodetic TIFF Grid profile."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from osgeo import gdal, osr

from ...core.files import unwritable
from ...core.formats.geotiff_grid import ACCURACY_ITEM
from ...core.models.lattice import Lattice
from ...core.operations.gridding import Gridded
from ...core.operations.operation import Operation
from ..gdal_calls import attempt
from .crs import geographic_companion, reference_of, wkt_of


def lattice_image(lattice: Lattice, bands: int, reference: osr.SpatialReference) -> gdal.Dataset:
    """Empty, in memory, with a pixel centred on each node."""
    _, rows, columns = lattice.values.shape
    image = gdal.GetDriverByName("MEM").Create("", columns, rows, bands, gdal.GDT_Float32)
    left, top = lattice.west - lattice.lon_step / 2, lattice.bounds.north + lattice.lat_step / 2
    image.SetGeoTransform((left, lattice.lon_step, 0, top, 0, -lattice.lat_step))
    image.SetSpatialRef(reference)
    return image


def save_grid_image(path: Path, image: gdal.Dataset, options: list[str]) -> None:
    options = ["COMPRESS=DEFLATE", "PREDICTOR=3", "INTERLEAVE=BAND", *options]
    options += ["TILED=YES"] * (max(image.RasterXSize, image.RasterYSize) > 256)
    # The copy is dropped inside the call, because GDAL finishes the file only then.
    _, failure = attempt(
        lambda: bool(gdal.GetDriverByName("GTiff").CreateCopy(str(path), image, 0, options))
    )
    if failure:
        raise unwritable(path.name, failure)


def write_geotiff_grid(path: Path, operation: Operation, grid: Gridded) -> None:
    """One image for each lattice; PROJ nests them."""
    source, target = (geographic_companion(crs) for crs in (operation.source, operation.target))
    tags = {
        "TYPE": "HORIZONTAL_OFFSET",
        "AREA_OR_POINT": "Point",
        "TIFFTAG_IMAGEDESCRIPTION": grid.info.name,
        **({"TIFFTAG_COPYRIGHT": grid.info.credit} if grid.info.credit else {}),
        **({ACCURACY_ITEM: repr(grid.info.accuracy_m)} if grid.info.accuracy_m else {}),
    }
    if target.authid().startswith("EPSG:"):
        tags["target_crs_epsg_code"] = target.authid().partition(":")[2]
    else:
        tags["target_crs_wkt"] = wkt_of(target)
    for number, lattice in enumerate(grid.lattices):
        _, rows, columns = lattice.values.shape
        image = lattice_image(lattice, 2, reference_of(source))
        image.SetMetadata(tags)
        for index, name in enumerate(("latitude_offset", "longitude_offset")):
            band = image.GetRasterBand(index + 1)
            band.SetDescription(name)
            band.SetUnitType("arc-second")
            seconds = lattice.values[1 - index, ::-1] * 3600
            band.WriteRaster(0, 0, columns, rows, seconds.astype(np.float32).tobytes())
        band.SetMetadataItem("positive_value", "east")
        save_grid_image(path, image, ["APPEND_SUBDATASET=YES"] * bool(number))
