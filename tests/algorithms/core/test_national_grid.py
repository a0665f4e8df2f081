import csv

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsExpression
from support.files import shared
from support.qgis_runs import Log, column, points_layer, refused, run
from support.reference import ED50, MM, SICILY, assert_near_degrees, proj, run_steps

from roma40 import Transformer

pytestmark = pytest.mark.usefixtures("national")
PLACES = {
    "Rome": ((12.49, 41.89), 0.2), "Trieste": ((13.77, 45.65), 0.2), "Ponza": ((12.96, 40.9), 0.2),
    "Bari": ((16.87, 41.12), 0.3),
    "Cagliari": ((9.11, 39.22), 0.3), "Palermo": ((13.36, 38.12), 0.3),
    "Milazzo": ((15.23, 38.27), 0.3), "Lecce": ((18.17, 40.35), 1), "Lipari": ((14.95, 38.47), 10),
    "Pantelleria": ((11.95, 36.83), 10), "Lampedusa": ((12.6, 35.5), 10),
}  # fmt: skip
ABROAD = [
    (7.26, 43.7),
    (8.95, 46.1),
    (9.45, 42.7),
    (14.5, 46.05),
    (14.5, 35.9),
    (11.5, 40.0),
    (14.2, 43.4),
]


def through(points, source=4265, target=6706):
    return np.column_stack(
        Transformer.from_crs(source, target, "national").transform(*np.transpose(points))
    )


@pytest.mark.parametrize(
    ("name", "crss", "columns", "limit"),
    [
        ("tuscany", (4265, 6706), ("roma40_lon", "roma40_lat", "rdn2008_lon", "rdn2008_lat"), 0.17),
        ("genoa", (3003, 7791), ("gb_e", "gb_n", "rdn2008_e", "rdn2008_n"), 0.11),
    ],
)
def test_against_igm(tmp_path, name, crss, columns, limit):
    given = dict(
        zip(
            ("SOURCE_X", "SOURCE_Y", "TARGET_X", "TARGET_Y", "SOURCE_CRS", "TARGET_CRS"),
            columns + crss,
        )
    )
    result = run(
        "check",
        INPUT=shared(f"double-points/{name}.csv"),
        TRANSFORMATION="national",
        REPORT=tmp_path / "r.html",
        **given,
    )
    assert result["RMS"] <= limit
    assert "Roma40 altered it" in (tmp_path / "r.html").read_text(encoding="utf-8")


def test_single_points():
    codes = {"Roma40": 4265, "ED50": 4230, "RDN2008": 6706, "ETRF89": 4670}
    with shared("double-points/italy-singles.csv").open() as file:
        for _, first, x, y, second, *expected in list(csv.reader(file))[1:]:
            assert_near_degrees(
                through([(float(x), float(y))], codes[first], codes[second]), [expected], 0.11
            )


def test_the_rebuilt_east_and_its_seam():
    old = [(16.87, 41.12), (16.25, 39.30), (15.55, 38.19), (15.28, 37.07)]
    new = [
        (16.8699930, 41.1206819),
        (16.2499946, 39.3006226),
        (15.5499970, 38.1906305),
        (15.2799747, 37.0706293),
    ]
    assert_near_degrees(through(old), new, 0.05)
    lat = np.concatenate([np.arange(36.75, 38.15, 0.05), np.arange(40.25, 42, 0.05)])
    places = [np.column_stack([0 * lat + lon, lat]) for lon in (14.9, 14.95, 15.0)]
    before, last, first = (through(points) - points for points in places)
    assert_near_degrees(places[2] + first, places[2] + 2 * last - before, 0.2)


@pytest.mark.parametrize("crss", [(4265, 6706), (4230, 6706), (4265, 4230)])
def test_there_and_back_closes_everywhere(crss):
    points = [place for place, _ in PLACES.values()] + [
        (14.95, lat) for lat in np.arange(38.2, 38.4, 0.003)
    ]
    assert_near_degrees(through(through(points, *crss), *crss[::-1]), points, 0.1 * MM)


def test_each_feature_gets_its_error_and_the_far_islands_get_epsg():
    points, errors = zip(*PLACES.values())
    given = {"INPUT": points_layer(points, 4265), "TARGET_CRS": 6706, "ERROR_FIELD": "e"}
    result = run("transformlayer", log := Log(), TRANSFORMATION="national", **given)
    assert (column(result["OUTPUT"], "e"), result["ACCURACY"]) == (list(errors), 10)
    assert log.warned("Pantelleria")
    assert_near_degrees(through(points[-3:]), proj(4265, 6706, points[-3:], SICILY), MM)
    assert_near_degrees(through(points[-3:], 4230), proj(4230, 6706, points[-3:], ED50), MM)


@pytest.mark.parametrize("place", ABROAD)
def test_abroad_and_the_open_sea_are_outside(place):
    refused(
        "transformlayer",
        "outside",
        INPUT=points_layer([place], 4265),
        TARGET_CRS=6706,
        TRANSFORMATION="national",
    )


@pytest.mark.parametrize("crss", [(4265, 6706), (4230, 6706)])
def test_exports_the_project_and_expressions(project, tmp_path, crss):
    given = {"SOURCE_CRS": crss[0], "TARGET_CRS": crss[1], "TRANSFORMATION": "national"}
    points = [place for place, _ in PLACES.values()]
    expected = through(points, *crss)
    pipeline = run("export", OUTPUT=tmp_path / "a.tif", **given)["PIPELINE"]
    assert_near_degrees(run_steps(pipeline.split(" +step ")[1:], points), expected, 2 * MM)
    again = Transformer.from_crs(*crss, tmp_path / "a.tif")
    assert_near_degrees(np.column_stack(again.transform(*np.transpose(points))), expected, 2 * MM)
    project.setFileName(str(tmp_path / "a.qgz"))
    run("useinproject", **given)
    drawn = QgsCoordinateTransform(
        *(QgsCoordinateReferenceSystem(f"EPSG:{c}") for c in crss), project
    )
    assert_near_degrees([tuple(drawn.transform(*point)) for point in points], expected, 3 * MM)
    text = f"roma40_transform(make_point{points[3]}, {crss[0]}, {crss[1]}, 'national')"
    assert_near_degrees([tuple(QgsExpression(text).evaluate().asPoint())], expected[3:4], 0.01 * MM)


def test_globos_own_file_is_told_of():
    given = {"INPUT": points_layer([(12.49, 41.89)], 4265), "TARGET_CRS": 6706}
    run("transformlayer", log := Log(), TRANSFORMATION=shared("grids/NadRoma40.gsb"), **given)
    assert log.warned("“national”")
