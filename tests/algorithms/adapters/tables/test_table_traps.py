"""Tables that invite a misreading."""

import zipfile

import pytest
from osgeo import gdal
from support.files import SAMPLE
from support.qgis_runs import TEMPORARY, Log, column, fitted, refused, run, vertices
from support.reference import MM, assert_near_degrees, dms

PLACE = "1681000;4849000"


@pytest.fixture
def table(tmp_path):
    def write(*lines, workbook=False):
        path = tmp_path / "a.csv"
        path.write_text("\n".join(lines), encoding="utf-8")
        if workbook:
            gdal.VectorTranslate(str(tmp_path / "a.xlsx"), str(path), format="XLSX")
        return tmp_path / "a.xlsx" if workbook else path

    return write


def imported(path, log=None, **parameters):
    return run("importtable", log, INPUT=path, **parameters)["OUTPUT"]


@pytest.mark.parametrize(
    ("crs", "lines"),
    [
        (4265, ["10°42′03,12″;44°11′37,20″;2.165", "10°52′03,12″;44°01′37,20″;1.324"]),
        (3003, [f"{PLACE};8,83", f"{PLACE};12.125", f"{PLACE};11,5"]),
    ],
)
def test_a_point_among_decimal_commas_is_asked_about(table, crs, lines):
    refused("importtable", "Decimal mark", INPUT=table("x;y;q", *lines), CRS=crs, Z_COLUMN="q")


@pytest.mark.parametrize("decimal", [0, 2])
def test_a_workbooks_own_numbers_are_never_thousands(table, decimal):
    path = table("x;y;q", f"{PLACE};8,83", f"{PLACE};12.125", workbook=True)
    output = imported(path, CRS=3003, Z_COLUMN="q", DECIMAL=decimal)
    assert vertices(output, "z").ravel().tolist() == column(output, "q") == [8.83, 12.125]


def test_a_workbook_with_angles_as_times_gets_a_warning(table, tmp_path):
    path, log = table("x;y", "0.5;1.8", workbook=True), Log()
    with zipfile.ZipFile(path) as old, zipfile.ZipFile(tmp_path / "b.xlsx", "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b'"GENERAL"', b'"[h]:mm:ss"'))
    imported(path, log)
    assert not log.warnings
    imported(tmp_path / "b.xlsx", log)
    assert log.warned("24 times")


def test_sigmas_and_residuals_are_not_coordinates(table):
    rows = [f"12,02457;44,13431;0,0120;0,0150;0,01{n};0,05{n}" for n in range(4)]
    path = table("lon;lat;sigma_x;sigma_y;d_est;d_nord", *rows, rows[0][:-11] + "0,05;0,01")
    output = imported(path, CRS=4326, ANGLES=1)
    assert (column(output, "sigma_x")[0], column(output, "d_est")[-1]) == (0.012, 0.05)


def test_point_names_that_look_like_numbers_stay_apart(table):
    output = imported(table("Punto;E;N", f"1.1;{PLACE}", f"1.10;{PLACE}"), CRS=3003)
    assert column(output, "Punto") == ["1.1", "1.10"]


def test_packed_angles_of_one_site_get_a_warning(table):
    rows, log = [f"12,02{10 + 4 * n}70;44,13{12 + 3 * n}10" for n in range(12)], Log()
    imported(table("lon;lat", *rows), log, CRS=4326)
    assert log.warned("look packed")


@pytest.mark.parametrize(
    ("above", "extra"),
    [
        (["id;Est (m);Nord [m]"], ""),
        (["Rilievo;12;2024", "id;est;nord"], ""),
        (["id;est;nord;2019;2020"], ";5;6"),
        (["Punto;Roma40;;ETRF2000;", ";Est;Nord;E;N"], ";5;6"),
    ],
)
def test_the_header_is_found(table, above, extra):
    output = imported(table(*above, *(f"{name};{PLACE}{extra}" for name in "ABC")), CRS=3003)
    assert vertices(output).tolist() == [[1681000, 4849000]] * 3


@pytest.mark.parametrize("gap", ["", " "])
def test_sexagesimal_angles_between_spaces(table, gap):
    row = f"44°{gap}13'{gap}43.10\" N 12°{gap}02'{gap}45.70\" E"
    output = imported(table("id lat lon", f"A {row}", f"B {row}"), CRS=4326)
    assert_near_degrees(vertices(output), [(dms(12, 2, 45.7), dms(44, 13, 43.1))] * 2, 0.1 * MM)


def test_fit_takes_repeated_names_as_qgis_offers_them_and_finds_the_ids(table):
    rows = (SAMPLE / "double_points.csv").read_text(encoding="utf-8").splitlines()[1:]
    names = {"SOURCE_X": "Est", "SOURCE_Y": "Nord", "TARGET_X": "Est_1", "TARGET_Y": "Nord_1"}
    path = table("Punto,Est,Nord,Quota,Est,Nord,Quota", *rows)
    result = fitted(path, MODEL=2, RESIDUALS=TEMPORARY, **names)
    assert column(result["RESIDUALS"], "id")[0] == "P01"
    assert result["CV_RMS"] < 1


def test_a_line_in_windows_1252_does_not_spoil_a_utf_8_file(tmp_path):
    (tmp_path / "a.csv").write_bytes("id;q\nForlì;1\nCittà;2\n".encode() + b"Cant\xf9;3\n")
    assert column(imported(tmp_path / "a.csv"), "id") == ["Forlì", "Città", "Cantù"]
