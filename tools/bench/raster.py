"""transformraster against gdalwarp, on a large scanned sheet."""

from __future__ import annotations

import subprocess
from collections.abc import Iterator
from pathlib import Path
from statistics import fmean

import numpy as np
from osgeo import gdal

from ..headless import import_plugin, plugin_loaded
from .arrays import PIPELINE
from .measuring import Row, isolated, require, timed

_SIDE = 20_000


def write_sheet(path: str) -> None:
    """Patches of sixteen colours, with specks, so that it compresses about as a scan does."""
    sheet = gdal.GetDriverByName("GTiff").Create(
        path, _SIDE, _SIDE, options=["TILED=YES", "COMPRESS=DEFLATE"]
    )
    sheet.SetGeoTransform((1_670_000, 1, 0, 4_860_000, 0, -1))
    sheet.SetProjection("EPSG:3003")
    palette, random = gdal.ColorTable(), np.random.default_rng(2)
    palette.CreateColorRamp(0, (0, 0, 0, 255), 15, (255, 240, 200, 255))
    sheet.GetRasterBand(1).SetColorTable(palette)
    for top in range(0, _SIDE, 500):
        strip = (
            random.integers(16, size=(10, _SIDE // 50), dtype=np.uint8).repeat(50, 0).repeat(50, 1)
        )
        strip.ravel()[random.integers(strip.size, size=strip.size // 100)] = 0
        sheet.WriteRaster(0, top, _SIDE, 500, strip.tobytes())


def warp(source: str, output: str) -> float:
    with plugin_loaded() as processing:
        given = {"INPUT": source, "TARGET_CRS": "EPSG:7791", "OUTPUT": output}
        return timed(lambda: processing.run("roma40:transformraster", given))[0]


def _gdalwarp(source: Path, ours: Path, output: Path) -> float:
    import_plugin()
    from roma40.algorithms.adapters.rasters import warping

    like = gdal.Open(str(ours))
    left, width, _, top, _, height = like.GetGeoTransform()
    bounds = left, top + height * like.RasterYSize, left + width * like.RasterXSize, top
    command = ["gdalwarp", "-q", "-overwrite", "-multi", "-t_srs", "EPSG:7791", "-ct", PIPELINE]
    command += ["-te", *bounds, "-ts", like.RasterXSize, like.RasterYSize, "-wm", warping.WARP_MB]
    command += ["--config", "GDAL_CACHEMAX", warping.CACHE_MB]
    command += [word for option in warping.CREATION for word in ("-co", option)]
    command += [word for option in warping.WARPING for word in ("-wo", option)]
    return timed(lambda: subprocess.run([*map(str, command), source, output], check=True))[0]


def rows(folder: Path) -> Iterator[Row]:
    source, ours, theirs = (folder / f"{name}.tif" for name in ("sheet", "ours", "gdalwarp"))
    isolated(write_sheet, source)
    runs = [(isolated(warp, source, ours), _gdalwarp(source, ours, theirs)) for _ in range(5)]
    windows = [
        np.frombuffer(gdal.Open(str(path)).ReadRaster(9000, 9000, 2000, 2000), np.uint8)
        for path in (ours, theirs)
    ]
    require(np.mean(windows[0] != windows[1]) < 1e-4, "raster")
    mine, other, peak = (
        fmean(run.value for run, _ in runs),
        fmean(t for _, t in runs),
        max(run.peak_mb for run, _ in runs),
    )
    yield Row(
        "20,000 × 20,000 sheet / gdalwarp",
        f"{mine:.1f} s; gdalwarp {other:.1f} s",
        mine / other,
        1.2,
    )
    yield Row("the same: peak memory / 1 GB", f"{peak:.0f} MB", peak / 1000, 1)
