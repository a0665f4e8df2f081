import pytest
from support.datasets import USUAL, copied, transform_files
from support.qgis_runs import refused
from support.reference import MAINLAND, MM, assert_near, proj

from roma40.algorithms.core.tables.angles import Angles, parse_angle

LISTS = {
    "semicolons": 'Forlì\r\n\r\nid;Est;Nord;nota\r\nP1;{x},{a};{y},{b};"a;b\r\nc"\r\nP2;;;\r\n',
    "quoted": 'x,y,città\n"{x},{a}","{y},{b}", 007 \n# fine 2\n',
    "spaces": "punto  est  nord  quota\n  P1   {x}.{a}   {y}.{b}   12.0\n",
    "tabs": "nord\test\n{y}.{b}\t{x}.{a}",
}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "windows-1252", "utf-16", "utf-16-be"])
@pytest.mark.parametrize("name", LISTS)
def test_only_the_coordinates_change(tmp_path, name, encoding):
    (tmp_path / "a.txt").write_bytes(
        LISTS[name].format(x=1680000, a=123, y=4850000, b=456).encode(encoding)
    )
    expected = LISTS[name].format(x=679969, a=7648, y=4849984, b=6158).encode(encoding)
    assert copied(tmp_path / "a.txt", SOURCE_CRS=3003).read_bytes() == expected


@pytest.mark.parametrize(
    ("cells", "angles", "start"),
    [
        ("11°14'15.5\" E;43°46'50.5\" N", 0, "11°14'"),
        ("E11:14:15,5;N43:46:50,5", 0, "E11:14:"),
        ("11°14.25';43°46.5'", 0, "11°14'"),
        ("11.14155;43.46505", 1, "11.141"),
        ("11,2376;43,7807", 3, "11,237"),
    ],
)
def test_angles_are_written_as_they_came(tmp_path, cells, angles, start):
    (tmp_path / "a.csv").write_text(f"lon;lat\n{cells}\n", "windows-1252")
    output = copied(tmp_path / "a.csv", SOURCE_CRS=4265, TARGET_CRS=6706, ANGLES=angles)
    line = output.read_text("windows-1252").splitlines()[1]
    old, new = (
        [parse_angle(cell, Angles(angles)) for cell in text.split(";")] for text in (cells, line)
    )
    assert_near([new], proj(4265, 6706, [old], MAINLAND), 0.1 * MM / 1e5)
    assert line.startswith(start)


def test_a_long_list_streams_and_names_a_bad_row(tmp_path):
    rows = [f"P{n};{USUAL[0] + n / 8};{USUAL[1]}" for n in range(50_000)]
    (tmp_path / "a.csv").write_text("\n".join(["id;a;b", *rows]))
    given = {"SOURCE_CRS": 3003, "X_COLUMN": "a", "Y_COLUMN": "b"}
    last = copied(tmp_path / "a.csv", **given).read_text().rpartition("\n")[2].split(";")
    assert_near(
        [list(map(float, last[1:]))],
        proj(3003, 7791, [(USUAL[0] + 49_999 / 8, USUAL[1])], MAINLAND),
        0.1 * MM,
    )
    (tmp_path / "a.csv").write_text("\n".join(["id;a;b", *rows, "Q;168o000;4850000"]))
    refused("transformfiles", "Row 50002", INPUT=tmp_path / "a.csv", **given)


def test_coordinates_that_cannot_be_told_apart_are_not_copied_as_done(tmp_path):
    texts = {
        "good.csv": "x,y\n1680000.1,4850000.4\n",
        "odd.csv": "a,b,c,d\n1680000.1,4850000.4,1680001.1,4850001.4\n",
        "owners.csv": "id,nome\n1,a\n",
        "readme.txt": "Consegna del 3 marzo.\nVedere x e y.",
        "shapes.csv": 'WKT,n\n"POINT (1680000.1 4850000.4)",1\n',
    }
    (tmp_path / "in").mkdir()
    for name, text in texts.items():
        (tmp_path / "in" / name).write_text(text)
    rows = transform_files(tmp_path / "in", tmp_path / "out", SOURCE_CRS=3003)["rows"]
    assert [row["status"][:4] for row in rows.values()] == ["tran", "fail", "copi", "copi", "tran"]
    assert "1680000" not in (tmp_path / "out" / "shapes.csv").read_text()
