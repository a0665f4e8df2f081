import os

import numpy as np
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingFeatureSourceDefinition,
    QgsWkbTypes,
)
from support.files import SAMPLE, shared
from support.qgis_runs import (
    TEMPORARY,
    Log,
    cancelling,
    column,
    layer_of,
    opened,
    points_layer,
    refused,
    run,
    transformed,
    vertices,
)
from support.reference import MAINLAND, MM, SARDINIA, SICILY, assert_near, assert_near_degrees, proj

FLORENCE, PARIS = (1_681_000.0, 4_849_000.0), (1_012_000.0, 5_432_000.0)
SHAPES = {
    "Point": "(A)",
    "LineString": "(A, B, C)",
    "Polygon": "((A, B, C, A), (D, E, F, D))",
    "Triangle": "((A, B, C, A))",
    "MultiPoint": "((A), (B))",
    "MultiLineString": "((A, B), (C, D, E))",
    "MultiPolygon": "(((A, B, C, A)), ((D, E, F, D)))",
    "CircularString": "(A, B, C)",
    "CompoundCurve": "(CircularString# (A, B, C), (C, D))",
    "CurvePolygon": "(CompoundCurve# (CircularString# (A, B, C), (C, A)), (D, E, F, D))",
    "MultiCurve": "((A, B), CircularString# (C, D, E))",
    "MultiSurface": "(CurvePolygon# (CircularString# (A, B, C, D, A)), Polygon# ((D, E, F, D)))",
    "GeometryCollection": "(Point# (A), GeometryCollection# (LineString# (B, C)))",
}


def random_wkt(kind, extra, random):
    corners = {
        letter: " ".join(
            map(
                repr,
                (random.uniform(-9000, 9000, 4) + (*FLORENCE, 0, 0))[: 2 + len(extra)].tolist(),
            )
        )
        for letter in "ABCDEF"
    }
    body = SHAPES[kind]
    for letter, text in corners.items():
        body = body.replace(f"{letter},", f"{text},").replace(f"{letter})", f"{text})")
    return f"{kind}# {body}".replace("#", extra)


@pytest.mark.parametrize("extra", ["", "Z", "M", "ZM"])
@pytest.mark.parametrize("kind", SHAPES)
def test_every_geometry_type_keeps_its_shape_its_z_and_its_m(kind, extra):
    random = np.random.default_rng(len(kind))
    layer = layer_of([random_wkt(kind, extra, random) for _ in range(3)], 3003)
    output = run("transformlayer", INPUT=layer, TARGET_CRS=7791)["OUTPUT"]
    assert_near(vertices(output), proj(3003, 7791, vertices(layer), MAINLAND), 0.01 * MM)
    assert vertices(output, extra.lower()).tolist() == vertices(layer, extra.lower()).tolist()
    assert output.wkbType() == layer.wkbType()
    back = run("transformlayer", INPUT=output, TARGET_CRS=3003)["OUTPUT"]
    assert_near(vertices(back), vertices(layer), 0.1 * MM)
    assert [f.geometry().asWkt(0) for f in back.getFeatures()] == [
        f.geometry().asWkt(0) for f in layer.getFeatures()
    ]


@pytest.mark.parametrize("output", [TEMPORARY, "out.gpkg", "out.shp", "out.geojson"])
def test_null_empty_and_invalid_geometries_pass_in_order(tmp_path, output):
    bow_tie = "Polygon ((168e4 484e4, 169e4 485e4, 169e4 484e4, 168e4 485e4, 168e4 484e4))"
    layer = layer_of([bow_tie, None, "Polygon EMPTY", bow_tie], 3003)
    result = run(
        "transformlayer",
        INPUT=layer,
        TARGET_CRS=7791,
        OUTPUT=output if output == TEMPORARY else tmp_path / output,
    )
    assert column(result["OUTPUT"], "name") == ["f0", "f1", "f2", "f3"]
    assert [f.geometry().isEmpty() for f in opened(result["OUTPUT"]).getFeatures()] == [
        False,
        True,
        True,
        False,
    ]
    assert opened(result["OUTPUT"]).crs().authid() == "EPSG:7791"


def test_one_layer_over_three_regions_and_back():
    rows = np.array([(12.5, 41.9), (9.1, 39.2), (13.4, 38.1)])
    expected = [
        proj(4265, 4326, [row], helmert)[0]
        for row, helmert in zip(rows, (MAINLAND, SARDINIA, SICILY))
    ]
    there = transformed(rows, 4265, 4326)
    assert_near_degrees(there, expected, 0.01 * MM)
    assert_near_degrees(transformed(there, 4326, 4265), rows, 0.1 * MM)


def test_a_line_across_the_strait_changes_region_at_its_vertices():
    line = layer_of(["LineString (15.652 38.268, 15.636 38.221)"], 4265)
    found = vertices(run("transformlayer", INPUT=line, TARGET_CRS=7792)["OUTPUT"])
    ends = vertices(line)
    assert_near(
        found, [proj(4265, 7792, ends, SICILY)[0], proj(4265, 7792, ends, MAINLAND)[1]], 0.01 * MM
    )


@pytest.mark.parametrize("target", [3857, 3035, 6707, 6875])
def test_any_projection_on_a_known_datum(target):
    there = transformed([FLORENCE], 3003, target)
    assert_near(there, proj(3003, target, [FLORENCE], MAINLAND), 0.01 * MM)
    assert_near(transformed(there, target, 3003), [FLORENCE], 0.1 * MM)


def test_the_log_and_the_results_name_the_operation():
    log = Log()
    result = run(
        "transformlayer", log, INPUT=points_layer([FLORENCE], 3003), TARGET_CRS=7791, REGION=1
    )
    assert (result["ACCURACY"], result["REJECTED_COUNT"]) == (4, 0)
    assert all(words in result["OPERATION"] for words in ("EPSG:1660", "forward", "4 m"))
    assert result["OPERATION"] in log.infos
    assert log.warned("about a metre")


def test_ellipsoidal_heights():
    rows = [(*FLORENCE, 250.0)]
    assert_near(
        transformed(rows, 3003, 7791, HEIGHTS=1), proj(3003, 7791, rows, MAINLAND), 0.01 * MM
    )
    refused(
        "transformlayer", "no Z", INPUT=points_layer([FLORENCE], 3003), TARGET_CRS=7791, HEIGHTS=1
    )


@pytest.mark.parametrize("outside", [0, 1, 2])
@pytest.mark.parametrize(
    ("row", "crs", "cause"),
    [
        ((11.25, 43.77), 3003, "look like degrees"),
        (FLORENCE, 4265, "look like metres"),
        (FLORENCE[::-1], 3003, "swapped"),
        ((43.77, 11.25), 4265, "swapped"),
        (FLORENCE, 3004, "other Gauss-Boaga zone"),
        ((2_311_000, 4_641_000), 3003, "other Gauss-Boaga zone"),
        ((681_000, 4_849_000), 3003, "looks like UTM"),
    ],
)
def test_a_mislabelled_layer_is_refused_with_its_cause(tmp_path, row, crs, cause, outside):
    layer = points_layer([row], crs)
    refused(
        "transformlayer",
        cause,
        INPUT=layer,
        TARGET_CRS=7791,
        OUTSIDE=outside,
        OUTPUT=tmp_path / "a.gpkg",
    )
    assert not os.listdir(tmp_path)


def test_outside_stops_rejects_or_extrapolates():
    given = {"INPUT": points_layer([FLORENCE, PARIS, FLORENCE], 3003), "TARGET_CRS": 7791}
    refused("transformlayer", "Feature 2", "outside the area", **given)
    log = Log()
    result = run("transformlayer", log, OUTSIDE=1, REJECTED=TEMPORARY, **given)
    assert (column(result["OUTPUT"], "name"), result["REJECTED_COUNT"]) == (["f0", "f2"], 1)
    assert vertices(result["REJECTED"]).tolist() == [list(PARIS)]
    assert result["REJECTED"].crs().authid() == "EPSG:3003"
    assert "outside the area" in column(result["REJECTED"], "reason")[0]
    assert log.warned("rejected")
    result = run("transformlayer", log, OUTSIDE=2, **given)
    assert_near(vertices(result["OUTPUT"])[1:2], proj(3003, 7791, [PARIS], MAINLAND), MM)
    assert log.warned("extrapolated")


def test_a_missing_crs_is_refused_unless_it_is_given():
    layer = points_layer([FLORENCE], QgsCoordinateReferenceSystem())
    refused("transformlayer", "no CRS", INPUT=layer, TARGET_CRS=7791)
    output = run("transformlayer", INPUT=layer, SOURCE_CRS=3003, TARGET_CRS=7791)["OUTPUT"]
    assert_near(vertices(output), proj(3003, 7791, [FLORENCE], MAINLAND), MM)


def test_unknown_datums_get_no_fallback():
    refused(
        "transformlayer",
        "no built-in parameters",
        INPUT=points_layer([(400_000, 300_000)], 27700),
        TARGET_CRS=4326,
    )


def test_outputs_that_would_destroy_or_mislead_are_refused(tmp_path):
    first = run(
        "transformlayer",
        INPUT=SAMPLE / "parcels_roma40.geojson",
        TARGET_CRS=3003,
        OUTPUT=tmp_path / "a.gpkg",
    )["OUTPUT"]
    before = (tmp_path / "a.gpkg").read_bytes()
    (tmp_path / "link.gpkg").symlink_to(first)
    for output, words in (
        ("a.gpkg", "destroy"),
        ("link.gpkg", "destroy"),
        ("none/b.gpkg", "cannot be written"),
        ("b.xyz9", "extension"),
    ):
        refused("transformlayer", words, INPUT=first, TARGET_CRS=7791, OUTPUT=tmp_path / output)
    refused(
        "transformlayer", "WGS 84 only", INPUT=first, TARGET_CRS=3004, OUTPUT=tmp_path / "b.kml"
    )
    assert (tmp_path / "a.gpkg").read_bytes() == before


def test_a_failed_or_cancelled_run_leaves_the_old_output_alone(tmp_path):
    output = tmp_path / "out.gpkg"
    output.write_bytes(b"older work")
    layer = points_layer([FLORENCE] * 5000 + [PARIS], 3003)
    refused("transformlayer", "Feature 5001", INPUT=layer, TARGET_CRS=7791, OUTPUT=output)
    refused(
        "transformlayer",
        "Cancelled",
        log=cancelling(),
        INPUT=layer,
        TARGET_CRS=7791,
        OUTSIDE=2,
        OUTPUT=output,
    )
    assert (os.listdir(tmp_path), output.read_bytes()) == (["out.gpkg"], b"older work")


def test_selected_features_only(project):
    layer = project.addMapLayer(points_layer([PARIS, FLORENCE], 3003))
    layer.selectByIds([2])
    result = run(
        "transformlayer",
        INPUT=QgsProcessingFeatureSourceDefinition(layer.id(), True),
        TARGET_CRS=7791,
    )
    assert column(result["OUTPUT"], "name") == ["f1"]


def test_a_fid_field_that_repeats_is_kept_as_an_ordinary_one(tmp_path):
    layer = layer_of(["Point (1681000 4849000)"] * 2, 3003)
    layer.dataProvider().renameAttributes({0: "fid"})
    layer.updateFields()
    output = run("transformlayer", INPUT=layer, TARGET_CRS=7791, OUTPUT=tmp_path / "a.gpkg")[
        "OUTPUT"
    ]
    assert column(output, "fid") == ["f0", "f1"]


def test_text_stays_text_in_a_csv(tmp_path):
    layer = points_layer([FLORENCE] * 2, 3003)
    layer.dataProvider().changeAttributeValues({1: {0: "=1+1"}, 2: {0: "-12.5"}})
    output = run("transformlayer", INPUT=layer, TARGET_CRS=7791, OUTPUT=tmp_path / "a.csv")[
        "OUTPUT"
    ]
    assert column(output, "name") == ["'=1+1", "-12.5"]
    assert (
        QgsWkbTypes.geometryType(opened(output).wkbType()) == QgsWkbTypes.GeometryType.PointGeometry
    )


def test_a_real_shapefile(tmp_path):
    path = shared("layers/monte_mario_3003.shp")
    output = run("transformlayer", INPUT=path, TARGET_CRS=7791, OUTPUT=tmp_path / "a.gpkg")[
        "OUTPUT"
    ]
    assert_near(vertices(output), proj(3003, 7791, vertices(path), MAINLAND), 0.1 * MM)
    for name in opened(path).fields().names():
        assert column(output, name) == column(path, name)
