import numpy as np
import pytest
from support.files import damaged, shared, write_csv
from support.qgis_runs import TEMPORARY, Log, column, numbers, opened, refused, run, vertices
from support.reference import MM, assert_near, proj

from roma40 import Roma40Error
from roma40.algorithms.core.cadastre.libretto import read_libretto

BASE = (4522000.0, 898000.0, 4392000.0)
ROWS = [
    "0|01012020|1|X000|0010|1|SURNAME|GEOMETRA|FI|",
    "1|100|4522000.000,898000.000,4392000.000|0.000|",
    "2|101|10.000,20.000,-15.000|4,0,1,4,0,9,0.01|PDOP=2|0.000|Città|",
    "2|102|-30.000,5.000,30.000|1e-4,0,0,1e-4,0,1e-4|PDOP=2|1.800||",
    "1|200|1,55|chiodo|",
    "2|201|123.4567|45.678|spigolo|",
    "8|PF01/0010/X000|1000.0|2000.0|52|spigolo|",
]


def write(path, rows=ROWS, end="\n", encoding="utf-8"):
    path.write_bytes(end.join([*rows, ""]).encode(encoding))
    return path


def test_the_real_libretto():
    result = run(
        "importlibretto",
        log := Log(),
        INPUT=shared("cadastre/gnss_libretto.dat"),
        BASELINES=TEMPORARY,
    )
    place = vertices(result["OUTPUT"], "xyz")[column(result["OUTPUT"], "id").index("101")]
    assert_near(place, [472197.989, 5093261.158, 464.206], 2 * MM)
    assert log.warned("not positive definite")
    assert result["BASELINES"].fields().names() == ["from", "to", "dx", "dy", "dz"]


def test_points_baselines_and_what_is_left_out(tmp_path):
    result = run(
        "importlibretto", log := Log(), INPUT=write(tmp_path / "a.dat"), BASELINES=TEMPORARY
    )
    expected = proj(6704, 7791, np.add(BASE, [(0, 0, 0), (10, 20, -15), (-30, 5, 30)]))
    assert_near(vertices(result["OUTPUT"], "xyz"), expected, 0.1 * MM)
    assert_near(
        numbers(result["BASELINES"], "cov_xx", "cov_xz", "cov_zz")[0], [4e-4, 1e-4, 9e-4], 1e-12
    )
    assert result["SKIPPED_COUNT"] == 4
    assert all(
        map(
            log.warned,
            ("total station", "fiducial points", "Antenna heights are given for 102", "unverified"),
        )
    )
    written = [
        f.attributes()
        for name in ("OUTPUT", "BASELINES")
        for f in opened(result[name]).getFeatures()
    ]
    assert "SURNAME" not in repr([written, log.infos, log.warnings])
    known = write_csv(
        tmp_path / "k.csv",
        ["id", "target_x", "target_y", "target_z"],
        [[100, *expected[0].tolist()]],
    )
    network = run(
        "baselines", INPUT=known, BASELINES=result["BASELINES"], SOURCE_CRS=7791, TARGET_CRS=7791
    )
    assert_near(numbers(network["OUTPUT"], "target_x", "target_y", "target_z"), expected, 0.1 * MM)


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        (ROWS[2:], "line 1: The vector to 101 has no GNSS base"),
        ([*ROWS, ROWS[2]], "line 8"),
        ([*ROWS[:2], ROWS[2][:22]], "line 3"),
        ([ROWS[1].replace("4522000", "452200"), ROWS[2]], "Earth's surface"),
        (ROWS[4:], "no GNSS rows"),
    ],
)
def test_bad_rows_are_named(tmp_path, rows, words):
    refused("importlibretto", words, INPUT=write(tmp_path / "a.dat", rows))


@pytest.mark.parametrize(
    ("end", "encoding"), [("\r\n", "cp1252"), ("\r", "utf-8-sig"), ("\n", "utf-16")]
)
def test_line_ends_encodings_and_case_make_no_difference(tmp_path, end, encoding):
    rows = [row.replace("PDOP", "pdop").replace("e-4", "E-4") for row in ROWS]
    assert repr(read_libretto(write(tmp_path / "b.dat", rows, end, encoding))) == repr(
        read_libretto(write(tmp_path / "a.dat"))
    )


def test_damage_gives_only_our_own_errors(tmp_path):
    data, random, messages = write(tmp_path / "a.dat").read_bytes(), np.random.default_rng(3), []
    for _ in range(400):
        (tmp_path / "b.dat").write_bytes(damaged(data, random))
        try:
            messages += read_libretto(tmp_path / "b.dat").warnings()
        except Roma40Error as error:
            messages.append(str(error))
    assert sum("b.dat" in text for text in messages) > 50
    assert not any("SURNAME" in text for text in messages)
