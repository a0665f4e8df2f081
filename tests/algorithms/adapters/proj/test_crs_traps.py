"""Monte Mario as people really hold it."""

import pytest
from osgeo import ogr
from pyproj import CRS
from pyproj.crs import ProjectedCRS
from qgis.core import QgsCoordinateReferenceSystem
from support.files import shared
from support.qgis_runs import Log, opened, points_layer, refused, run, transformed, vertices
from support.reference import ED50, MAINLAND, MM, assert_near, dms, proj, run_steps

PLACE = [(11.9, 44.4)]
WEST, EAST = proj(4265, 3003, PLACE), proj(4265, 3004, PLACE)
FROM_ROME = [(11.9 - dms(12, 27, 8.4), 44.4)]
EXPECTED = proj(4265, 7791, PLACE, MAINLAND)
PRJ = {
    "26591_with_Esri_central_meridian": WEST,
    "26592_with_Esri_central_meridian": EAST,
    "EPSG_26591": WEST,
    "EPSG_26592": EAST,
    "ESRI_102093": EAST,
    "ESRI_102094": WEST,
    "Monte Mario (Rome)": FROM_ROME,
    "Monte Mario Italy 1": WEST,
    "Monte Mario Italy 2": EAST,
    "Monte Mario": PLACE,
    "UTM32CTR": WEST + [500_053 - 1_500_000, 180],
    "UTMRER": WEST + [500_053 - 1_500_000, -3_999_820],
    "UTMA": WEST + [-1_000_000, -4_000_000],
    "postgis_3003_towgs84": WEST,
}


@pytest.mark.parametrize("name", PRJ)
def test_a_shapefile_with_this_prj_lands_in_the_right_place(tmp_path, name):
    prj = shared(f"layers/prj/{name}.prj").read_bytes()
    dataset = ogr.GetDriverByName("ESRI Shapefile").CreateDataSource(str(tmp_path / "a.shp"))
    layer = dataset.CreateLayer("a", geom_type=ogr.wkbPoint)
    feature = ogr.Feature(layer.GetLayerDefn())
    feature.SetGeometry(ogr.CreateGeometryFromWkt("POINT ({:.12f} {:.12f})".format(*PRJ[name][0])))
    layer.CreateFeature(feature)
    del feature, layer, dataset
    (tmp_path / "a.prj").write_bytes(prj)
    output = run("transformlayer", INPUT=opened(tmp_path / "a.shp"), TARGET_CRS=7791)["OUTPUT"]
    assert_near(
        vertices(output), proj(4230, 7791, PLACE, ED50) if name == "UTMA" else EXPECTED, 0.1 * MM
    )


@pytest.mark.parametrize(("code", "rows"), [(26591, WEST), (26592, EAST), (4806, FROM_ROME)])
def test_codes_that_count_from_rome(code, rows):
    assert_near(transformed(rows, code, 7791), EXPECTED, 0.1 * MM)


def test_an_embedded_shift_is_noted_and_never_applied():
    text = (
        CRS(3003).to_wkt("WKT1_GDAL").replace('"7022"]],', '"7022"]],TOWGS84[-225,-65,9,0,0,0,0],')
    )
    log = Log()
    assert_near(
        transformed(WEST, QgsCoordinateReferenceSystem.fromWkt(text), 7791, log=log),
        EXPECTED,
        0.1 * MM,
    )
    assert log.warned("TOWGS84")


def test_the_hayford_ellipsoid_alone_names_no_datum():
    crs = QgsCoordinateReferenceSystem.fromProj(
        "+proj=tmerc +lon_0=9 +k=0.9996 +x_0=600000 +ellps=intl +units=m"
    )
    refused(
        "transformlayer",
        "no built-in parameters",
        INPUT=points_layer([(700_000, 4_900_000)], crs),
        TARGET_CRS=7791,
    )


def test_cassini_on_monte_mario():
    cassini = "+proj=cass +lat_0=44.3 +lon_0=11.8 +ellps=intl"
    wkt = ProjectedCRS(
        CRS(cassini).coordinate_operation, "Cassini", geodetic_crs=CRS(4265)
    ).to_wkt()
    rows = run_steps([cassini], PLACE)
    assert_near(
        transformed(rows, QgsCoordinateReferenceSystem.fromWkt(wkt), 7791), EXPECTED, 0.1 * MM
    )
