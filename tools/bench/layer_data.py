"""Synthetic layers and transformations for the benchmarks."""

from __future__ import annotations

import struct
from pathlib import Path

import numpy as np
import pyproj
from osgeo import ogr, osr

from ..headless import plugin_loaded
from .arrays import HIGH, LOW, PIPELINE


def write_layer(path: Path, count: int, corners: int) -> Path:
    """Points, or polygons of so many vertices, with three attributes."""
    random, reference = np.random.default_rng(count), osr.SpatialReference()
    reference.ImportFromEPSG(3003)
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    layer = dataset.CreateLayer(
        "input", reference, ogr.wkbPoint if corners == 1 else ogr.wkbPolygon
    )
    for name, kind in (("number", ogr.OFTInteger), ("name", ogr.OFTString), ("value", ogr.OFTReal)):
        layer.CreateField(ogr.FieldDefn(name, kind))
    turn = np.linspace(0, 2 * np.pi, corners)
    ring = 100 * np.column_stack([np.cos(turn), np.sin(turn)])
    ring[-1] = ring[0]
    header = struct.pack("<BI", 1, 1) if corners == 1 else struct.pack("<BIII", 1, 3, 1, corners)
    layer.StartTransaction()
    for number, centre in enumerate(random.uniform(LOW, HIGH, (count, 2))):
        feature = ogr.Feature(layer.GetLayerDefn())
        for index, value in enumerate((number, f"feature {number}", number / 7)):
            feature.SetField(index, value)
        feature.SetGeometryDirectly(ogr.CreateGeometryFromWkb(header + (centre + ring).tobytes()))
        layer.CreateFeature(feature)
    layer.CommitTransaction()
    return path


def first_vertices(path: Path) -> np.ndarray:
    """One vertex of each of 500 features spread over a layer, after its count of features."""
    dataset = ogr.Open(str(path))
    layer = dataset.GetLayer(0)
    rows = [(layer.GetFeatureCount(), 0)]
    for key in np.linspace(1, layer.GetFeatureCount() - 1, 500).astype(int).tolist():
        feature = layer.GetFeature(key)
        geometry = feature.GetGeometryRef()
        while geometry.GetGeometryCount():
            geometry = geometry.GetGeometryRef(0)
        rows.append(geometry.GetPoint_2D(0))
    return np.array(rows)


def write_transformations(folder: str) -> None:
    """A collocation of 3,000 points with decimetres of distortion, and the same as a grid."""
    random = np.random.default_rng(3)
    source = random.uniform(np.subtract(LOW, 1000), np.add(HIGH, 1000), (3000, 2))
    target = np.column_stack(pyproj.Transformer.from_pipeline(PIPELINE).transform(*source.T))
    target += 0.3 * np.sin(source[:, ::-1] / 9000) + random.normal(0, 0.01, source.shape)
    with plugin_loaded() as processing:
        import roma40

        roma40.fit(source, target, 3003, 7791, model="collocation").save(
            f"{folder}/collocation.json"
        )
        crss = {"SOURCE_CRS": "EPSG:3003", "TARGET_CRS": "EPSG:7791"}
        processing.run(
            "roma40:export",
            {
                "TRANSFORMATION": f"{folder}/collocation.json",
                "OUTPUT": f"{folder}/grid.gsb",
                **crss,
            },
        )
