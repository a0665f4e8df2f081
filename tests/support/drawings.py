"""Drawings near the border of the two zones, and how GDAL draws them."""

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem
from scipy.spatial import cKDTree

from support.contents import corners, reference
from support.reference import MAINLAND, proj

AT_THE_BORDER = np.array([1_750_000.0, 4_720_000.0])


def moved_origin(x=0.0, y=0.0):
    """A CRS on Monte Mario in which x, y is at the border."""
    text = reference(3003).ExportToWkt(["FORMAT=WKT1_ESRI"]).replace("Monte_Mario_Italy_1", "moved")
    for name, old, new in zip(("Easting", "Northing"), (1_500_000.0, 0.0), [x, y] - AT_THE_BORDER):
        text = text.replace(f'"False_{name}",{old}', f'"False_{name}",{old + float(new)}')
    return QgsCoordinateReferenceSystem.fromWkt(text)


def through_proj(points):
    """From that CRS with its origin at 0, 0, to EPSG:7792."""
    return proj(3003, 7792, np.add(points, AT_THE_BORDER), MAINLAND)


def drawn(path):
    """For each feature of model space: its handle, its vertices, and its geometry."""
    options = {"OGR_ARC_STEPSIZE": "0.25", "DXF_MERGE_BLOCK_GEOMETRIES": "FALSE"}
    for key, value in options.items():
        gdal.SetConfigOption(key, value)
    try:
        dataset = ogr.Open(str(path))
        return [
            (f["EntityHandle"], corners(f.GetGeometryRef())[:, :3], f.GetStyleString())
            for f in dataset.GetLayer(0)
            if f.GetGeometryRef() and not f["PaperSpace"]
        ]
    finally:
        for key in options:
            gdal.SetConfigOption(key, None)


def gap(first, second):
    """The farthest that a vertex of one is from the other, taken as lines through its vertices."""

    def one_way(points, line):
        nearest = cKDTree(line).query(points, k=[*range(1, min(len(line), 4) + 1)])[1]
        starts = line[np.hstack([nearest, (nearest - 1).clip(0)])]
        steps = (
            line[(np.hstack([nearest, (nearest - 1).clip(0)]) + 1).clip(max=len(line) - 1)] - starts
        )
        offsets = points[:, None] - starts
        along = ((offsets * steps).sum(axis=2) / ((steps**2).sum(axis=2) + 1e-30)).clip(0, 1)
        return np.linalg.norm(offsets - along[..., None] * steps, axis=2).min(axis=1).max()

    return max(one_way(first, second), one_way(second, first))


def gaps_from_proj(source, output, origin=(0, 0)):
    """By handle: how far GDAL draws each entity from its old self sent through PROJ."""
    before, after, gaps = drawn(source), drawn(output), {}
    assert [row[0] for row in before] == [row[0] for row in after]
    for (handle, old, _), (_, new, _) in zip(before, after):
        if len(old):
            old[:, :2] = through_proj(old[:, :2] - origin)
            gaps[handle] = max(gap(old, new), gaps.get(handle, 0))
    return gaps
