"""What a vector file holds, as GDAL sees it before QGIS has chosen a layer or a geometry type."""

from __future__ import annotations

import os
import sqlite3
from collections.abc import Sequence
from contextlib import closing
from pathlib import Path

from osgeo import gdal, ogr

from ..core.datasets.geopackage.sql import open_read_only
from .gdal_calls import attempt

_ARCHIVES = ("/vsizip/", "/vsigzip/", "/vsitar/", "/vsimem/")


def open_vector(path: str, options: Sequence[str] = (), flags: int = 0) -> gdal.Dataset | None:
    if not (os.path.exists(path) or path.startswith(_ARCHIVES)):
        return None
    # GML's driver would otherwise write a .gfs beside the file. The others ignore the option.
    quiet = [*options, "@WRITE_GFS=NO", "@DOWNLOAD_SCHEMA=NO"]
    return attempt(gdal.OpenEx, path, gdal.OF_VECTOR | flags, open_options=quiet)[0]


def layers_of(dataset: gdal.Dataset | None) -> list[ogr.Layer]:
    """They live only as long as the dataset does."""
    return list(map(dataset.GetLayer, range(dataset.GetLayerCount()))) if dataset else []


def table_names(path: str) -> list[str]:
    """In order: QGIS opens the first when it is given no name."""
    dataset = open_vector(path)
    return [layer.GetName() for layer in layers_of(dataset)]


def raster_names(path: str) -> list[str]:
    """The tile and coverage tables of a GeoPackage."""
    query = "SELECT table_name FROM gpkg_contents WHERE data_type NOT IN (?, ?, ?)"
    try:
        with closing(open_read_only(Path(path))) as db:
            return [name for (name,) in db.execute(query, ["features", "attributes", "aspatial"])]
    except sqlite3.Error:
        return []


def is_spatialite(path: str) -> bool:
    query = (
        "SELECT 1 FROM pragma_table_info('geometry_columns') WHERE name = 'spatial_index_enabled'"
    )
    with closing(open_read_only(Path(path))) as db:
        return bool(db.execute(query).fetchone())
