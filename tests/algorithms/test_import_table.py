"""Tables as users save them, through importtable and straight into other algorithms."""

import csv
import re

import numpy as np
import pytest
from osgeo import gdal
from support.files import DATA, HEADER, SAMPLE, read_csv, shared, write_csv
from support.qgis_runs import (
    TEMPORARY,
    Log,
    column,
    fitted,
    numbers,
    opened,
    refused,
    run,
    vertices,
)
from support.reference import MAINLAND, MM, assert_near, assert_near_degrees, proj

TABLES = DATA / "tables"
CLEAN = read_csv(TABLES / "clean.csv")
SOURCE, TARGET = (
    np.column_stack([CLEAN[name] for name in names]) for names in (HEADER[1:4], HEADER[4:])
)
CRSS = {"SOURCE_CRS": 3004, "TARGET_CRS": 4326}
POINTS = {"CRS": 4326, "X_COLUMN": "target_x", "Y_COLUMN": "target_y", "Z_COLUMN": "target_z"}
GOOD = sorted(f.name for f in TABLES.iterdir() if not f.name.startswith(("bad", "README")))
BAD = {
    "packed.csv": ("packed",),
    "bad-minutes.csv": ("Sant'Àgata", "target_y", "71 minutes"),
    "bad-one-row-swapped.csv": ("Colle Alto", "swapped"),
    "bad-spreadsheet-mangled.csv": ("Monte Fumaiolo", "target_x"),
}


def assert_clean(path, **parameters):
    for extra in ({}, POINTS):
        output = run("importtable", INPUT=path, **extra, **parameters)["OUTPUT"]
        names = output.fields().names()
        assert column(output, names[0]) == CLEAN["id"].tolist()
        assert_near(numbers(output, *names[1:4]), SOURCE, 0.1 * MM)
        assert_near_degrees(numbers(output, *names[4:7]), TARGET, 0.1 * MM)
    assert_near_degrees(vertices(output, "xyz"), TARGET, 0.1 * MM)
    for table in (path, opened(path)) if opened(path).isValid() else (path,):
        residuals = fitted(table, MODEL=2, RESIDUALS=TEMPORARY, **CRSS, **parameters)["RESIDUALS"]
        assert_near_degrees(vertices(residuals), TARGET[:, :2], 0.1 * MM)


@pytest.mark.parametrize("name", GOOD)
def test_every_good_file_equals_the_clean_one(name):
    assert_clean(TABLES / name, ANGLES=int(name == "packed.csv"))


@pytest.mark.parametrize("name", BAD)
def test_every_bad_file_is_refused_by_row(name):
    refused("fit", *BAD[name], INPUT=TABLES / name, **CRSS)
    refused("importtable", *BAD[name], INPUT=TABLES / name)
    refused("importtable", *BAD[name], INPUT=TABLES / name, **POINTS)


def test_decimal_degrees_read_as_packed_are_refused():
    refused("fit", "cannot be a packed angle", INPUT=TABLES / "clean.csv", ANGLES=1, **CRSS)


def respelt(path, separator=";", decimal=",", title="", line_end="\r\n", names=str, minus="-"):
    with path.open(encoding="utf-8", newline="") as file:
        header, *rows = csv.reader(file)
    rows = [
        [
            c.replace(".", decimal).replace("-", minus) if re.fullmatch(r"[-\d.]+", c) else c
            for c in row
        ]
        for row in rows
    ]
    lines = [
        separator.join(f'"{c}"' if separator in c else c for c in row)
        for row in [map(names, header), *rows]
    ]
    return line_end.join([*[title] * bool(title), *lines, ""])


SPELLINGS = [
    ({}, "cp1252"),
    ({"separator": "\t"}, "utf-16"),
    ({"separator": "\t", "decimal": "."}, "utf-16-be"),
    ({"separator": ","}, "utf-8-sig"),
    ({"title": "sep=;"}, "utf-8"),
    ({"title": "Rilievo del 3 maggio; rete 2\r\n;;;"}, "cp1252"),
    ({"line_end": "\r", "names": lambda name: f" {name.upper()} "}, "utf-8"),
    ({"line_end": "\n\n", "minus": "−"}, "utf-8"),
]


@pytest.mark.parametrize(("spelling", "encoding"), SPELLINGS)
def test_other_ordinary_ways_of_saving(tmp_path, spelling, encoding):
    (tmp_path / "a.csv").write_bytes(respelt(TABLES / "clean.csv", **spelling).encode(encoding))
    assert_clean(tmp_path / "a.csv")
    (tmp_path / "b.txt").write_bytes(respelt(SAMPLE / "baselines.csv", **spelling).encode(encoding))
    given = {"INPUT": SAMPLE / "known_points.csv", "SOURCE_CRS": 3003, "TARGET_CRS": 7791}
    found, expected = (
        run("baselines", BASELINES=f, **given)["OUTPUT"]
        for f in (tmp_path / "b.txt", SAMPLE / "baselines.csv")
    )
    assert vertices(found).tolist() == vertices(expected).tolist()


@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
@pytest.mark.parametrize("typed", ["YES", "NO"])
def test_workbooks(tmp_path, suffix, typed):
    table = gdal.OpenEx(str(TABLES / "clean.csv"), open_options=[f"AUTODETECT_TYPE={typed}"])
    gdal.VectorTranslate(str(tmp_path / f"a.{suffix}"), table, format=suffix.upper())
    assert_clean(tmp_path / f"a.{suffix}")


def test_no_header(tmp_path):
    (tmp_path / "a.csv").write_bytes((TABLES / "clean.csv").read_bytes().split(b"\n", 1)[1])
    result = fitted(tmp_path / "a.csv", RESIDUALS=TEMPORARY, **CRSS)
    assert column(result["RESIDUALS"], "id") == CLEAN["id"].tolist()


def test_codes_keep_their_zeros_and_rows_without_coordinates_stay(tmp_path):
    table, log = (
        write_csv(
            tmp_path / "a.csv",
            ["cap", "Est", "Nord"],
            [["02019", 1681000, 4849000], ["50100", "", ""]],
        ),
        Log(),
    )
    output = run("importtable", log, INPUT=table, CRS=3003)["OUTPUT"]
    assert (column(output, "cap"), vertices(output).tolist()) == (
        ["02019", "50100"],
        [[1681000, 4849000]],
    )
    assert log.warned("no geometry: 3")


def test_a_mark_that_may_be_decimals_or_thousands_is_asked_about(tmp_path):
    (tmp_path / "a.csv").write_text("x;y;quota\n1681000;4849000;950\n1682000;4849500;1.324\n")
    given = {"INPUT": tmp_path / "a.csv", "CRS": 3003, "Z_COLUMN": "quota"}
    refused("importtable", "1.324", "Decimal mark", **given)
    assert vertices(run("importtable", DECIMAL=2, **given)["OUTPUT"], "z").tolist() == [
        [950],
        [1324],
    ]


def test_house_numbers_import_whole_and_transform():
    path = shared("layers/numeri-civici.csv")
    header, *rows = csv.reader(path.read_bytes().decode("latin-1").splitlines(), delimiter=";")
    places = [
        [float(row[header.index(name)].replace(",", ".")) for name in ("CoordX", "CoordY")]
        for row in rows
    ]
    layer = run("importtable", INPUT=path, CRS=3003, X_COLUMN="CoordX", Y_COLUMN="CoordY")["OUTPUT"]
    assert (layer.featureCount(), layer.fields().count()) == (len(rows), len(header))
    output = run("transformlayer", INPUT=layer, TARGET_CRS=7791)["OUTPUT"]
    assert_near(vertices(output), proj(3003, 7791, places, MAINLAND), 0.1 * MM)
