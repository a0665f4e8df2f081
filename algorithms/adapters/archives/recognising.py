"""Files in formats that the core does not copy: whether they hold coordinates, and of what kind."""

from __future__ import annotations

from pathlib import Path

from osgeo import gdal

from ...core.datasets.transfer import ListOptions, damaged, side_cars
from ...core.errors import FileError, Roma40Error
from ...core.messages import tr
from ...core.tables.importing import likely_coordinates, point_columns
from ...core.tables.table import MAX_ROWS
from ..containers import layers_of, open_vector
from ..gdal_calls import attempt
from ..tables import workbook

VECTOR, RASTER = "vector", "raster"
_PROJECTS = (".qgs", ".qgz")
_UNMOVABLE = (
    *(".dwg", ".dwf", ".mdb", ".accdb", ".e57", ".ply", ".rcp", ".ifc", ".cxf", ".vrt", ".points"),
    *(".mxd", ".aprx", ".wor", ".qlr", ".mbtiles", ".shx", ".tfw", ".jgw", ".pgw", ".wld"),
)
_PACKED = (".7z", ".rar", ".tar", ".gz", ".tgz", ".bz2", ".xz")
_SPATIAL = (
    *(".tab", ".mif", ".gml", ".kml", ".kmz", ".gpx", ".fgb", ".dgn", ".gdb", ".geojsonl"),
    *(".ecw", ".sid", ".bil", ".flt", ".parquet"),
)
# Descriptions of services, which GDAL would go and ask; and grids that belong to no one CRS.
_NOT_DATA = ("WMS", "WMTS", "WCS", "WFS", "OAPIF", "OGCAPI", "NTv2", "GTX", "CSV", "SVG")


def kind_of(path: Path, lists: ListOptions) -> str:
    """VECTOR, RASTER, or empty for a file with no coordinates. What cannot be moved is refused."""
    suffix = path.suffix.lower()
    if suffix in _PROJECTS:
        raise FileError("It is a project: use “Transform project” (roma40:transformproject).")
    if suffix in _PACKED:
        raise FileError("It may hold datasets, but only ZIP files are opened. Unpack it first.")
    if suffix in _UNMOVABLE:
        raise unmovable()
    if suffix in workbook.SUFFIXES:
        _refuse_list(path, lists)
        return ""
    driver, _ = attempt(gdal.IdentifyDriverEx, str(path))
    if driver is None or driver.ShortName in _NOT_DATA:
        if suffix in _SPATIAL:
            raise damaged(path, tr("GDAL cannot open it"))
        return ""
    if driver.ShortName in ("VRT", "OGR_VRT"):
        raise unmovable()
    dataset = open_vector(str(path), flags=gdal.OF_RASTER)
    if dataset is None and suffix in (*_SPATIAL, ".sqlite", ".img", ".asc", ".jp2"):
        raise damaged(path, tr("GDAL cannot open it"))
    if any(layer.GetLayerDefn().GetGeomFieldCount() for layer in layers_of(dataset)):
        return VECTOR
    placed = dataset and (dataset.GetGeoTransform(can_return_null=True) or dataset.GetGCPCount())
    if dataset and not placed and dataset.GetSubDatasets() and driver.ShortName != "PDF":
        raise unmovable()
    return RASTER if placed else ""


def unmovable() -> FileError:
    return FileError(
        "It holds coordinates that cannot be moved here. Make it again from the transformed data, "
        "or save it in another format, such as GeoPackage or DXF."
    )


def _refuse_list(path: Path, lists: ListOptions) -> None:
    dataset = open_vector(str(path))
    for sheet in [layer.GetName() for layer in layers_of(dataset)]:
        try:
            table = workbook.read_workbook(str(path), sheet, MAX_ROWS)
            if len(likely_coordinates(table)) < 2:
                point_columns(table, [*lists.columns[:2], ""], False)
        except Roma40Error:
            continue
        raise FileError(
            "It is a workbook with coordinates: use “Transform list of coordinates” "
            "(roma40:transformtable)."
        )


def companions(path: Path) -> list[Path]:
    dataset = open_vector(str(path), flags=gdal.OF_RASTER)
    listed = [Path(file) for file in (dataset.GetFileList() if dataset else None) or ()]
    files = [
        *listed,
        *side_cars(path, ".prj", ".xsd", ".gfs", ".mid", ".dat", ".map", ".id", ".ind"),
    ]
    return [file for file in dict.fromkeys(files) if file != path and file.parent == path.parent]
