"""Small datasets written by other libraries, and running transformfiles on them."""

import numpy as np
from osgeo import gdal, ogr

from support.contents import reference, wkt
from support.qgis_runs import TEMPORARY, Log, column, run

USUAL, USUAL_THERE = (1680000.123, 4850000.456), (679969.7648, 4849984.6158)


def transform_files(source, output, log=None, **more):
    """The results, with the summary under "rows", by dataset."""
    given = {"INPUT_FOLDER" if source.is_dir() else "INPUT": source, "TARGET_CRS": 7791, **more}
    result = run("transformfiles", log or Log(), OUTPUT=output, SUMMARY=TEMPORARY, **given)
    names = result["SUMMARY"].fields().names()
    rows = zip(*(column(result["SUMMARY"], name) for name in names))
    return {**result, "rows": {row[0]: dict(zip(names, row)) for row in rows}}


def copied(source, log=None, **more):
    """The copy of one file, in the folder "out" beside it."""
    transform_files(source, source.parent / "out", log, OVERWRITE=True, **more)
    return source.parent / "out" / source.name


def listed(folder):
    return sorted(
        file.relative_to(folder).as_posix() for file in folder.rglob("*") if file.is_file()
    )


def write_vector(path, shapes=("POINT (A)",), crs=3003, driver="ESRI Shapefile", options=()):
    path.parent.mkdir(parents=True, exist_ok=True)
    geometries = [text and ogr.CreateGeometryFromWkt(wkt(text)) for text in shapes]
    kind = next(geometry.GetGeometryType() for geometry in geometries if geometry)
    dataset = ogr.GetDriverByName(driver).CreateDataSource(str(path))
    layer = dataset.CreateLayer(path.stem, crs and reference(crs), kind, list(options))
    layer.CreateField(ogr.FieldDefn("nome"))
    for number, geometry in enumerate(geometries):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetField(0, f"n{number}")
        feature.SetGeometry(geometry)
        layer.CreateFeature(feature)
    return path


def write_image(path, driver="GTiff", pixel=1.0, crs=3003, options=(), **metadata):
    """200 by 100 pixels of noise, with its corner at the usual point."""
    image = gdal.GetDriverByName("MEM").Create("", 200, 100)
    image.WriteRaster(
        0, 0, 200, 100, np.random.default_rng(1).integers(1, 255, 20_000, "u1").tobytes()
    )
    image.SetGeoTransform((USUAL[0], pixel, 0, USUAL[1], 0, -pixel))
    image.SetMetadata(metadata)
    if crs:
        image.SetSpatialRef(reference(crs))
    gdal.GetDriverByName(driver).CreateCopy(str(path), image, options=list(options))
    return path


def write_cloud(path, version="1.2", kind=3, scale=0.01, count=50, crs=None):
    import laspy

    random, header = np.random.default_rng(2), laspy.LasHeader(version=version, point_format=kind)
    header.scales, header.offsets = [scale] * 3, [1_680_000, 4_850_000, 0]
    header.vlrs.append(laspy.VLR("theirs", 7, "", b"kept"))
    if crs:
        header.add_crs(crs)
    cloud = laspy.LasData(header)
    cloud.x, cloud.y, cloud.z = (random.uniform(0, 200, (count, 3)) + header.offsets).T
    cloud.intensity = random.integers(0, 60_000, count)
    cloud.write(str(path))
    return path
