from collections import Counter

import numpy as np
import pytest
from osgeo_utils.samples import validate_gpkg
from qgis.core import QgsRectangle, QgsVectorLayer
from support.files import damaged, shared, write_points
from support.qgis_runs import Log, column, refused, run, vertices
from support.reference import assert_near
from support.sites import scattered, site_to_utm

from roma40 import Roma40Error
from roma40.algorithms.core.cadastre.cxf import LAYERS, read_cxf

SQUARE, HOLE = "0 0 100 0 100 100 0 100 0 0", "40 40 40 60 60 60 60 40 40 40"
SHEET = f"""MAPPA B394_003300 2000.000
BORDO B394_003300 12 0 5 5 5 5 0 5 {SQUARE}
BORDO 147 18 0.5 10 20 10 10 1 10 5 {SQUARE} {HOLE}
BORDO 147+ 18 0 50 50 50 50 0 5 {HOLE}
BORDO 9 18 0 1 1 1 1 0 5 0 0 9 9 9 0 0 9 0 0
BORDO STRADA 18 0 1 1 1 1 0 5 {HOLE}
BORDO ACQUA 18 0 1 1 1 1 0 5 {HOLE}
TESTO\\ Località 20 1.0 30 30
SIMBOLO 9 0.25 10 10
FIDUCIALE 4 20 70 70 72 72
LINEA 5 2 0 0 50 50
EOF""".split()


def write(path, lines=SHEET, end="\n", encoding="utf-8"):
    path.write_bytes(end.join([*lines, ""]).encode(encoding))
    return path


def layers(result):
    return {name: QgsVectorLayer(f"{result['OUTPUT']}|layername={name}") for name in LAYERS}


def area(layer):
    return sum(feature.geometry().area() for feature in layer.getFeatures())


def test_the_real_sheet_and_its_cassini_twin():
    utm = layers(run("importcxf", INPUT=shared("cadastre/H501D076700_utm33.cxf"), SOURCE_CRS=7792))
    counts = {name: layer.featureCount() for name, layer in utm.items()}
    assert [counts[name] for name in (*LAYERS[:2], *LAYERS[5:])] == [381, 131, 645, 307, 88, 27]
    assert sum(counts[name] for name in LAYERS[:5]) == 516
    assert_near([area(utm["parcels"]), area(utm["buildings"])], [3_706_200.55, 38_036.77], 0.01)
    names = {
        "SOURCE_X": "cassini_est",
        "SOURCE_Y": "cassini_nord",
        "TARGET_X": "utm33_est",
        "TARGET_Y": "utm33_nord",
    }
    file = run(
        "fitlocal",
        INPUT=shared("cadastre/roma_767_grid_pairs.csv"),
        TARGET_CRS=7792,
        MODEL=5,
        **names,
    )["OUTPUT"]
    twin = layers(
        run(
            "importcxf",
            INPUT=shared("cadastre/H501D076700_cassini_derived.cxf"),
            TRANSFORMATION=file,
            TARGET_CRS=7792,
        )
    )
    for name in LAYERS:
        assert_near(vertices(twin[name]), vertices(utm[name]), 0.05)


def test_fields_holes_crossings_and_styles(tmp_path):
    found = layers(run("importcxf", log := Log(), INPUT=write(tmp_path / "a.cxf")))
    parcel = next(found["parcels"].getFeatures())
    names = ("comune", "sheet", "parcel", "key", "label_x", "label_y", "text_height")
    assert [parcel[name] for name in names] == ["B394", "33", "147", "B394_003300.147", 10, 20, 3.6]
    assert parcel.geometry().area() == 100**2 - 20**2
    assert (column(found["parcels"], "section"), column(found["parcels"], "valid")) == (
        [None] * 2,
        [1, 0],
    )
    assert log.warned("9 (line")
    assert (column(found["texts"], "text"), column(found["texts"], "outside")) == (
        ["Località"],
        [1],
    )
    assert column(found["buildings"], "parcel") == ["147"]
    assert all(layer.featureCount() for layer in found.values())
    assert found["parcels"].labelsEnabled()
    assert not found["parcels"].crs().isGeographic()
    assert len(list(found["lines"].getFeatures(QgsRectangle(0, 0, 5, 5)))) == 1
    assert sorted(file.name for file in tmp_path.iterdir()) == ["a.cxf"]


def test_the_geopackage_is_valid_and_a_second_run_replaces_it(tmp_path):
    for _ in range(2):
        result = run(
            "importcxf",
            INPUT=write(tmp_path / "a.cxf"),
            SOURCE_CRS=7791,
            OUTPUT=tmp_path / "a.gpkg",
        )
    assert validate_gpkg.check(result["OUTPUT"], abort_at_first_error=False) == []
    assert sorted(file.name for file in tmp_path.iterdir()) == ["a.cxf", "a.gpkg"]


def test_texts_and_symbols_turn_with_the_transformation(tmp_path):
    points = scattered(4, middle=(50, 50), size=60)
    table = write_points(tmp_path / "p.csv", points, site_to_utm(points))
    given = {
        "TRANSFORMATION": run("fitlocal", INPUT=table, TARGET_CRS=7791)["OUTPUT"],
        "INPUT": write(tmp_path / "a.cxf"),
        "TARGET_CRS": 7791,
    }
    found = layers(run("importcxf", log := Log(), **given))
    start, end = site_to_utm([(30, 30), (30 + np.cos(1), 30 + np.sin(1))]) @ [1, 1j]
    assert_near(column(found["texts"], "angle"), [np.degrees(np.angle(end - start))], 0.001)
    label = [column(found["parcels"], name)[0] for name in ("label_x", "label_y")]
    assert_near(label, site_to_utm([(10, 20)])[0], 0.001)
    assert log.warned("extrapolated")
    refused("importcxf", "line", "outside", OUTSIDE=0, **given)
    refused("importcxf", "states no CRS", INPUT=given["INPUT"], TARGET_CRS=7791)


def test_bad_sheets_are_named_by_line_and_stop_no_other(tmp_path):
    write(tmp_path / "good.CXF")
    write(tmp_path / "cut.cxf", SHEET[:30])
    write(tmp_path / "count.cxf", [*SHEET[:12], "6", *SHEET[13:]])
    write(tmp_path / "word.cxf", [*SHEET[:3], "CERCHIO", *SHEET[4:]])
    result = run("importcxf", log := Log(), INPUT_FOLDER=tmp_path)
    assert (result["DONE_COUNT"], result["FAILED_COUNT"]) == (1, 3)
    assert all(
        map(log.warned, ("cut.cxf, line 30", "count.cxf, line 24", "word.cxf, line 4: “CERCHIO”"))
    )
    assert layers(result)["parcels"].featureCount() == 2
    refused("importcxf", "line 30", INPUT=tmp_path / "cut.cxf", OUTPUT=tmp_path / "a.gpkg")
    assert not (tmp_path / "a.gpkg").exists()


@pytest.mark.parametrize(
    ("end", "encoding"), [("\r\n", "cp1252"), ("\r", "utf-8-sig"), ("\n", "utf-16")]
)
def test_line_ends_encodings_and_case_make_no_difference(tmp_path, end, encoding):
    lower = [line if "à" in line else line.lower() for line in SHEET]
    assert repr(read_cxf(write(tmp_path / "b.cxf", lower, end, encoding))) == repr(
        read_cxf(write(tmp_path / "a.cxf"))
    )


def test_damage_gives_only_our_own_errors(tmp_path):
    data, random, outcomes = (
        write(tmp_path / "a.cxf").read_bytes(),
        np.random.default_rng(3),
        Counter(),
    )
    for _ in range(400):
        (tmp_path / "b.cxf").write_bytes(damaged(data, random))
        try:
            outcomes[bool(read_cxf(tmp_path / "b.cxf").elements)] += 1
        except Roma40Error as error:
            outcomes["b.cxf" in str(error) and "named"] += 1
    assert outcomes["named"] > 200
    assert not outcomes[False]
