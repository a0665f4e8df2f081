import pytest
from support.qgis_runs import Log, points_layer, refused, run, transformed
from support.reference import MM, assert_near, assert_near_degrees, proj

# Borre, "Coordinate Changes From Datum Changes": ED50 to WGS 84, which is EPSG:1311.
BORRE = {
    "SOURCE_CRS": 4230,
    "TARGET_CRS": 4326,
    "TX": -89.5,
    "TY": -93.8,
    "TZ": -123.1,
    "SCALE": 1.2,
}


@pytest.mark.parametrize(("convention", "rz"), [(0, -0.156), (1, 0.156)])
def test_borres_example_in_either_convention_and_back(convention, rz):
    file = run("fromparameters", RZ=rz, CONVENTION=convention, **BORRE)["OUTPUT"]
    there = transformed([(3, 56, 0)], 4230, 4326, TRANSFORMATION=file, HEIGHTS=1)
    assert_near_degrees(there, [(2.998530454, 55.999321771, 41.127)], MM)
    assert_near_degrees(
        transformed(there, 4326, 4230, TRANSFORMATION=file, HEIGHTS=1), [(3, 56, 0)], 0.1 * MM
    )


def test_a_pivot_agrees_with_proj():
    pivot = {"PIVOT_X": 4_520_000, "PIVOT_Y": 900_000, "PIVOT_Z": 4_390_000}
    file = run(
        "fromparameters",
        SOURCE_CRS=3003,
        TARGET_CRS=7791,
        TX=-225,
        TY=-65,
        TZ=9,
        RX=1,
        RY=-3,
        SCALE=-11,
        CONVENTION=1,
        **pivot,
    )["OUTPUT"]
    step = (
        "+proj=molobadekas +x=-225 +y=-65 +z=9 +rx=1 +ry=-3 +s=-11 "
        "+px=4520000 +py=900000 +pz=4390000 +convention=coordinate_frame"
    )
    rows = [(1_700_000, 4_800_000)]
    assert_near(
        transformed(rows, 3003, 7791, TRANSFORMATION=file), proj(3003, 7791, rows, step), 0.01 * MM
    )


def test_accuracy_and_extent_are_kept():
    file = run("fromparameters", ACCURACY=1.5, EXTENT="2,4,55,57 [EPSG:4230]", **BORRE)["OUTPUT"]
    given = {"TARGET_CRS": 4326, "TRANSFORMATION": file}
    assert run("transformlayer", INPUT=points_layer([(3, 56)], 4230), **given)["ACCURACY"] == 1.5
    refused("transformlayer", "outside the area", INPUT=points_layer([(5, 56)], 4230), **given)
    refused("transformlayer", "ED50", "Roma40", INPUT=points_layer([(12, 42)], 4265), **given)


def test_rotations_need_a_convention(tmp_path):
    refused("fromparameters", "convention", RZ=-0.156, OUTPUT=tmp_path / "a.json", **BORRE)
    assert not list(tmp_path.iterdir())


def test_parameters_entered_backwards_get_a_warning():
    right, backwards = Log(), Log()
    run("fromparameters", right, **BORRE)
    run("fromparameters", backwards, **{**BORRE, "SOURCE_CRS": 4326, "TARGET_CRS": 4230})
    assert (right.warned("direction"), backwards.warned("direction")) == (False, True)
