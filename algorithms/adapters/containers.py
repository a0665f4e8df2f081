"""What a vector file holds, as GDAL sees it before QGIS has chosen a layer or a geometry type."""

from __future__ import annotations

import os

from osgeo import gdal, ogr

from .gdal_calls import attempt


def open_vector(path: str) -> gdal.Dataset | None:
    return attempt(gdal.OpenEx, path, gdal.OF_VECTOR)[0] if os.path.exists(path) else None


def layers_of(dataset: gdal.Dataset | None) -> list[ogr.Layer]:
    """They live only as long as the dataset does."""
    return list(map(dataset.GetLayer, range(dataset.GetLayerCount()))) if dataset else []


def table_names(path: str) -> list[str]:
    """In order: QGIS opens the first when it is given no name."""
    dataset = open_vector(path)
    return [layer.GetName() for layer in layers_of(dataset)]


def is_generic(path: str, table: str) -> bool:
    """Whether a table allows any geometry type, so that QGIS guesses one from its first feature."""
    dataset = open_vector(path)
    named = [layer for layer in layers_of(dataset) if table in ("", layer.GetName())]
    return bool(named) and ogr.GT_Flatten(named[0].GetGeomType()) == ogr.wkbUnknown
