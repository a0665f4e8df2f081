import shutil
import zipfile

import pytest
from osgeo import ogr
from support.datasets import USUAL_THERE, listed, transform_files, write_image, write_vector
from support.files import CASES, SAMPLE
from support.qgis_runs import Log, cancelling, column, fitted, opened, refused, vertices
from support.reference import ED50, MAINLAND, MM, assert_near, proj
from support.windows import contents


@pytest.fixture
def office(tmp_path):
    root = tmp_path / "Commessa #12"
    write_vector(root / "ovest.shp")
    write_vector(root / "Città" / "est.shp", ["POINT (231e4 464e4)"], 3004)
    write_vector(root / "Città" / "ed50.shp", ["POINT (68e4 485e4)"], 23032)
    write_vector(root / "nuovo.shp", ["POINT (68e4 485e4)"], 7791)
    write_vector(root / "senza.shp", crs=None)
    write_vector(root / "rotto.shp").write_bytes(b"broken")
    write_image(root / "foglio.tif")
    (root / "lettera.pdf").write_bytes(b"%PDF")
    (root / "tavola.dwg").write_bytes(b"AC1032")
    return root


def test_a_folder_of_mixed_zones_and_datums(office, tmp_path):
    before, out, log = listed(office), tmp_path / "out", Log()
    result = transform_files(office, out, log, SOURCE_CRS=3003, REPORT=tmp_path / "report.html")
    assert (result["DONE_COUNT"], result["FAILED_COUNT"], result["OUTPUT"]) == (6, 2, str(out))
    assert listed(office) == before
    assert listed(out) == sorted(
        {n for n in before if not n.startswith(("rotto", "tavola"))} | {"senza.prj"}
    )
    for name, expected in {
        "ovest.shp": [USUAL_THERE],
        "senza.shp": [USUAL_THERE],
        "Città/est.shp": proj(3004, 7791, [(231e4, 464e4)], MAINLAND),
        "Città/ed50.shp": proj(23032, 7791, [(68e4, 485e4)], ED50),
    }.items():
        assert_near(vertices(out / name), expected, 0.1 * MM)
    assert (out / "nuovo.shp").read_bytes() == (office / "nuovo.shp").read_bytes()
    rows = result["rows"]
    assert [rows[n]["status"] for n in ("nuovo.shp", "lettera.pdf", "tavola.dwg")] == [
        "unchanged",
        "copied",
        "failed",
    ]
    assert (rows["ovest.shp"]["accuracy"], rows["ovest.shp"]["features"], result["ACCURACY"]) == (
        4,
        1,
        10,
    )
    assert log.warned("rotto.shp is damaged")
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert all(words in report for words in ("rotto.shp is damaged", "EPSG:1133", "lettera.pdf"))


def test_outputs_are_overwritten_only_when_allowed(office, tmp_path):
    write_vector(tmp_path / "out" / "ovest.shp", ["POINT (1 2)"])
    assert "already" in transform_files(office, tmp_path / "out")["rows"]["ovest.shp"]["reason"]
    assert vertices(tmp_path / "out" / "ovest.shp").tolist() == [[1, 2]]
    refused("transformfiles", "No dataset", INPUT_FOLDER=office, OUTPUT=tmp_path / "out")
    transform_files(office, tmp_path / "out", OVERWRITE=True)
    assert_near(vertices(tmp_path / "out" / "ovest.shp"), [USUAL_THERE], 0.1 * MM)


def test_the_input_is_never_the_output(office, tmp_path):
    before = contents(office / "Città")
    (tmp_path / "link").symlink_to(office)
    refused("transformfiles", "destroy", INPUT_FOLDER=office, OUTPUT=office)
    for output in (office / "new", tmp_path / "link" / "new"):
        refused("transformfiles", "inside the input", INPUT_FOLDER=office, OUTPUT=output)
    given = {"INPUT": office / "Città" / "est.shp", "OUTPUT": office / "Città", "OVERWRITE": True}
    refused("transformfiles", "over itself", **given)
    refused("transformfiles", "either a file or a folder")
    assert contents(office / "Città") == before


@pytest.mark.parametrize("percent", [1, 60, 99])
def test_a_cancelled_run_leaves_nothing(office, tmp_path, percent):
    given = {"INPUT_FOLDER": office, "OUTPUT": tmp_path / "new" / "out"}
    refused("transformfiles", "Cancelled", log=cancelling(percent), **given)
    assert not (tmp_path / "new").exists()


def test_a_zip_stays_inside_the_output(office, tmp_path):
    path = shutil.make_archive(str(tmp_path / "a"), "zip", office)
    shutil.make_archive(str(tmp_path / "inner"), "zip", office / "Città")
    with zipfile.ZipFile(path, "a") as archive:
        archive.write(tmp_path / "inner.zip", "inner.zip")
        for name in ("../escaped.txt", f"{tmp_path}/absolute.txt", "..\\windows.txt"):
            archive.writestr(zipfile.ZipInfo(name), "x")
    result = transform_files(tmp_path / "a.zip", tmp_path / "deep" / "out", SOURCE_CRS=3003)
    assert (result["DONE_COUNT"], result["FAILED_COUNT"]) == (8, 5)
    assert {"ovest.shp", "inner/est.shp"} < set(listed(tmp_path / "deep" / "out"))
    assert not list(tmp_path.rglob("*.txt"))


def test_a_zip_that_is_cut_or_claims_too_much_is_refused(office, tmp_path):
    shutil.make_archive(str(tmp_path / "a"), "zip", office / "Città")
    data = bytearray((tmp_path / "a.zip").read_bytes())
    (tmp_path / "cut.zip").write_bytes(data[:-50])
    refused("transformfiles", "cut.zip is damaged", INPUT=tmp_path / "cut.zip")
    at = data.rindex(b"PK\1\2") + 24
    data[at : at + 4] = b"\0\0\0\xf0"
    (tmp_path / "a.zip").write_bytes(data)
    refused("transformfiles", "the limit is", INPUT=tmp_path / "a.zip")


@pytest.mark.parametrize(
    ("name", "driver"),
    [("a.tab", "MapInfo File"), ("a.gml", "GML"), ("a.fgb", "FlatGeobuf"), ("a.sqlite", "SQLite")],
)
def test_other_formats_go_through_the_compared_path(tmp_path, name, driver):
    source = write_vector(tmp_path / "in" / name, driver=driver)
    before = contents(tmp_path / "in")
    result = transform_files(tmp_path / "in", tmp_path / "out")
    assert list(result["rows"]) == [name]
    assert contents(tmp_path / "in") == before
    expected = proj(3003, 7791, vertices(source), MAINLAND)
    assert_near(vertices(tmp_path / "out" / name), expected, 0.1 * MM)
    assert column(tmp_path / "out" / name, "nome") == ["n0"]


def test_a_format_that_holds_only_wgs_84(tmp_path):
    refused("transformfiles", "WGS 84 only", INPUT=CASES / "three-folders.kml", TARGET_CRS=3003)
    transform_files(CASES / "three-folders.kml", tmp_path, TARGET_CRS=4326)
    assert ogr.Open(str(tmp_path / "three-folders.kml")).GetLayerCount() == 3


def test_features_outside_fail_their_dataset_or_are_set_aside(tmp_path):
    source = write_vector(tmp_path / "a.shp", ["POINT (A)", "POINT (101e4 543e4)"])
    refused("transformfiles", "a.shp: Feature 1", INPUT=source)
    transform_files(source, tmp_path / "out", OUTSIDE=1)
    assert column(tmp_path / "out" / "a.shp", "nome") == ["n0"]
    assert opened(tmp_path / "out" / "a_rejected.gpkg").crs().authid() == "EPSG:3003"
    assert column(tmp_path / "out" / "a_rejected.gpkg", "nome") == ["n1"]


def test_a_supplied_transformation_serves_its_datums_and_no_other(office, tmp_path):
    file = fitted(SAMPLE / "double_points.csv", OUTPUT=tmp_path / "fit.json")["OUTPUT"]
    write_vector(office / "zone33.shp", ["POINT (20e4 485e4)"], 7792)
    rows = transform_files(office, tmp_path / "out", TRANSFORMATION=file, OUTSIDE=2)["rows"]
    assert rows["ovest.shp"]["accuracy"] < 1
    assert "no datum change" in rows["zone33.shp"]["operation"]
    assert rows["Città/ed50.shp"]["status"] == "failed"
