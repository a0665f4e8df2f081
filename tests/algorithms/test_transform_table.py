import pytest
from support.datasets import USUAL, USUAL_THERE
from support.qgis_runs import Log, column, layer_of, numbers, refused, run
from support.reference import MAINLAND, MM, assert_near, assert_near_degrees, proj

from roma40.algorithms.core.tables.angles import Angles, parse_angle

CRSS = {"SOURCE_CRS": 3003, "TARGET_CRS": 7791}
LIST = (
    "Rilievo di Forlì\r\nnome;Est;Nord;quota\r\n007;1680000,123;4850000,456;12,5\r\n"
    "B;168oooo;4850000\r\nC;4850000;1680000;1\r\nD;1680000;4850000;1;troppo\r\n"
)


@pytest.fixture
def source(tmp_path):
    (tmp_path / "a.csv").write_bytes(LIST.encode("windows-1252"))
    return tmp_path / "a.csv"


def test_rows_that_cannot_be_read_are_kept_with_the_reason(source):
    result = run("transformtable", log := Log(), INPUT=source, Z_COLUMN="quota", **CRSS)
    output = result["OUTPUT"]
    assert output.fields().names()[:7] == [
        "nome",
        "Est",
        "Nord",
        "quota",
        "target_x",
        "target_y",
        "target_z",
    ]
    assert column(output, "nome") == ["007", "B", "C", "D"]
    assert_near(
        numbers(output, "target_x", "target_y", "target_z")[0], [*USUAL_THERE, 12.5], 0.1 * MM
    )
    assert column(output, "target_x")[1:] == [None] * 3
    first, *reasons = column(output, "reason")
    assert first is None
    assert all(w in reason for w, reason in zip(("not a number", "swapped", "5 cells"), reasons))
    assert (result["FAILED_COUNT"], result["ACCURACY"]) == (3, 4)
    assert log.warned("no new coordinates: 3")


@pytest.mark.parametrize("name", ["b.csv", "b.txt"])
def test_a_text_file_keeps_its_dialect(source, name):
    run("transformtable", INPUT=source, OUTPUT=source.with_name(name), **CRSS)
    lines = source.with_name(name).read_bytes().decode("windows-1252").split("\r\n")
    assert lines[:3] == [
        "Rilievo di Forlì",
        "nome;Est;Nord;quota;target_x;target_y;target_z;reason",
        "007;1680000,123;4850000,456;12,5;679969,7648;4849984,6158;;",
    ]
    assert lines[3].startswith("B;168oooo;4850000;;;;;Row 4")


@pytest.mark.parametrize(
    ("style", "unit"), enumerate([Angles.DECIMAL, Angles.DEGREES, Angles.PACKED, Angles.GON])
)
def test_angles_are_written_as_asked(source, style, unit):
    output = run(
        "transformtable", INPUT=source, SOURCE_CRS=3003, TARGET_CRS=6706, OUTPUT_ANGLES=style
    )["OUTPUT"]
    found = [parse_angle(column(output, f"target_{axis}")[0], unit) for axis in "xy"]
    assert_near_degrees([found], proj(3003, 6706, [USUAL], MAINLAND), 0.1 * MM)
    assert ("°" in str(column(output, "target_x")[0])) == (style == 1)


def test_outside_stops_keeps_or_extrapolates(tmp_path):
    (tmp_path / "a.csv").write_text("x,y\n1680000,4850000\n1012000,5432000\n")
    given = {"INPUT": tmp_path / "a.csv", **CRSS}
    refused("transformtable", "Row 3", "outside", **given)
    assert [run("transformtable", OUTSIDE=n, **given)["FAILED_COUNT"] for n in (1, 2)] == [1, 0]


def test_a_table_with_no_good_row_or_no_such_column_is_refused(source):
    refused("transformtable", "No row", "other Gauss-Boaga zone", INPUT=source, SOURCE_CRS=3004)
    refused("transformtable", "no column", INPUT=layer_of(["Point (1 2)"], 3003), **CRSS)
