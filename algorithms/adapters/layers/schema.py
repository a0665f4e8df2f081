"""What an output layer is to hold, and the options that make each format hold it."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsFields, QgsVectorFileWriter, QgsWkbTypes

from ...core.errors import FileError
from ...core.messages import tr
from ..processing.job import Job
from ..proj.crs import to_core
from .fields import unused_name
from .styles import Style

# Formats that hold WGS 84 only, so that GDAL would transform into it behind the user's back.
ALWAYS_WGS84 = ("KML", "LIBKML", "GPX", "GeoRSS", "GeoJSONSeq")
WORKBOOKS, DRAWINGS = ("XLSX", "ODS"), ("DXF", "DGN")


@dataclass(frozen=True)
class Schema:
    fields: QgsFields
    geometry: Any = QgsWkbTypes.Type.NoGeometry
    crs: QgsCoordinateReferenceSystem | None = None
    keyed: bool = False  # whether a field named fid holds unique, ascending keys
    style: Style | None = None

    @property
    def spatial(self) -> bool:
        return self.geometry != QgsWkbTypes.Type.NoGeometry


def without_foreign_fields(driver: str, schema: Schema) -> Schema:
    """A drawing has fixed fields, so it takes only those that came from a drawing."""
    if driver in DRAWINGS and "EntityHandle" not in schema.fields.names():
        return replace(schema, fields=QgsFields())
    return schema


def driver_of(path: str) -> str:
    return QgsVectorFileWriter.driverForExtension(Path(path).suffix.lower())


def layer_options(driver: str, schema: Schema) -> list[str]:
    chosen = dict(
        option.split("=", 1) for option in QgsVectorFileWriter.defaultLayerOptions(driver)
    )
    names = schema.fields.names()
    if driver == "GPKG":
        chosen["FID"] = "fid" if schema.keyed else unused_name("fid", names)
        chosen["GEOMETRY_NAME"] = unused_name("geom", names)
    elif driver == "SQLite":
        chosen.update(FID=unused_name("ogc_fid", names), LAUNDER="NO")
        # QGIS's default is an empty one, which GDAL takes for no CRS.
        chosen.pop("SRID", None)
    elif driver == "CSV" and schema.spatial:
        chosen["GEOMETRY"] = "AS_WKT"
    elif driver == "FlatGeobuf":
        # Its index would reorder the features, and drop those with no geometry.
        chosen["SPATIAL_INDEX"] = "NO"
    return [f"{key}={value}" for key, value in chosen.items()]


def writer_options(job: Job, name: str, path: str, schema: Schema) -> Any:
    options = QgsVectorFileWriter.SaveVectorOptions()
    driver = options.driverName = driver_of(path)
    if not driver:
        raise FileError(
            "{file} has the extension of no vector format. End it in .gpkg, for example.", file=path
        )
    placed = schema.spatial and schema.crs
    if driver in ALWAYS_WGS84 and placed and not to_core(schema.crs, name).datum.modern:
        raise FileError(
            "{file} is in a format that holds WGS 84 only. Choose EPSG:4326 as the CRS, or "
            "another format.",
            file=path,
        )
    options.fileEncoding = "UTF-8"
    options.layerName = getattr(job.parameters[name], "createOptions", {}).get("layerName") or ""
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(driver)
    options.layerOptions = layer_options(driver, schema)
    file = Path(path).name
    if driver in WORKBOOKS and schema.spatial:
        job.warn(
            [tr("{file} is a workbook, so it gets the attributes and no geometry.", file=file)]
        )
    elif driver in DRAWINGS:
        loss = tr(
            "{file} is a drawing, so it gets the geometry alone: attributes, texts and styles "
            "are not kept.",
            file=file,
        )
        job.warn([loss])
    return options
