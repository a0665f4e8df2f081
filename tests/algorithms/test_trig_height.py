import numpy as np
import pytest
from support.files import write_csv
from support.qgis_runs import Log, column, numbers, refused, run
from support.reference import MM, assert_near, dms, proj
from support.sights import COLUMNS, exact_sights

# Caporaso, Sinapi and Vassallo's sight, recomputed from its inputs.
DIRECT = [
    "15°42′51.942″",
    "38°15′20.142″",
    68.924,
    "15°47.60′",
    "38°10.00′",
    11727.616,
    "86°38′16.9″",
]
INVERSE = [
    "15°47′29.6107″",
    "38°10′10.0889″",
    766.148,
    "15°42′45″",
    "38°15′15″",
    11727.616,
    "86°38′16.9″",
]


def solve(tmp_path, rows, extra=(), **parameters):
    """The paper's rough height goes with its sights: 500 m for the target, 40 m for the station."""
    if parameters.get("REFRACTION") != 0:
        rough = 40 if parameters.get("STATION") else 500
        rows, extra = [[*row, rough] for row in rows], [*extra, "approx_z"]
    table = write_csv(tmp_path / "sights.csv", [*COLUMNS, *extra], rows)
    return run("trigheight", INPUT=table, **{"CRS": 4265, **parameters})["OUTPUT"]


@pytest.mark.parametrize(("row", "station", "height"), [(DIRECT, 0, 766.147), (INVERSE, 1, 68.925)])
def test_the_papers_example(tmp_path, row, station, height):
    output = solve(tmp_path, [row], STATION=station)
    assert_near(column(output, "height"), [height], MM)
    assert column(output, "warning") == [None]


@pytest.mark.parametrize(
    ("longest", "documented"),
    [(15_000, (0.8, 3.9, 12)), (30_000, (1.6, 7.6, 24)), (60_000, (3.3, 16, 46))],
)
def test_the_documented_errors_of_long_sights_and_rough_positions(tmp_path, longest, documented):
    for roughness, millimetres in zip((200, 1000, 3000), documented):
        errors = []
        for station in (0, 1):
            rows, heights = exact_sights(400, longest, roughness, station)
            errors += [
                column(solve(tmp_path, rows, STATION=station, REFRACTION=0), "height") - heights
            ]
        assert 0.9 * millimetres < np.abs(errors).max() / MM <= millimetres


@pytest.mark.parametrize("station", [0, 1])
def test_exact_geometry_uphill_and_downhill(tmp_path, station):
    rows, heights = exact_sights(400, 15_000, 200, station)
    output = solve(tmp_path, rows, STATION=station, REFRACTION=0)
    assert_near(column(output, "height"), heights, 2 * MM)


@pytest.mark.parametrize(
    ("zenith", "angles"),
    [
        (86.38169, 1),
        (dms(86, 38, 16.9) / 0.9, 2),
        ("273°21′43.1″", 0),
        (400 - dms(86, 38, 16.9) / 0.9, 2),
    ],
)
def test_units_and_face_two(tmp_path, zenith, angles):
    assert_near(
        column(solve(tmp_path, [[*DIRECT[:6], zenith]], ANGLES=angles), "height"), [766.147], MM
    )


def test_two_faces_cancel_the_index_error(tmp_path):
    output = solve(tmp_path, [[*DIRECT[:6], "86 38 26.9", "273 21 53.1"]], ["zenith_2"])
    assert_near(column(output, "height"), [766.147], MM)


@pytest.mark.parametrize(
    ("row", "station", "height"), [(DIRECT, 0, 766.147 - 2), (INVERSE, 1, 68.925 - 1.5)]
)
def test_instrument_and_target_heights(tmp_path, row, station, height):
    lowered = [*row[:2], row[2] - (2 if station else 1.5), *row[3:], 1.5, 2]
    output = solve(tmp_path, [lowered], ["instrument_height", "target_height"], STATION=station)
    assert_near(column(output, "height"), [height], MM)


def test_a_projected_crs_and_a_field_of_refraction(tmp_path):
    ends = proj(
        4265, 3004, [(dms(15, 42, 51.942), dms(38, 15, 20.142)), (dms(15, 47, 36), dms(38, 10, 0))]
    ).tolist()
    rows = [[*ends[0], 68.924, *ends[1], *DIRECT[5:], k] for k in (0.12, 0.22)]
    heights = column(solve(tmp_path, rows, ["k"], CRS=3004, REFRACTION_FIELD="k"), "height")
    assert_near(heights[0], 766.147, MM)
    assert_near(heights[0] - heights[1], 0.1 * 11707**2 / 2 / 6.38e6, 0.005)


def test_deflection_and_sigma(tmp_path):
    # The sight runs at an azimuth of 144.8°. A plumb line that leans along it hides as much zenith.
    output = solve(
        tmp_path,
        [[*DIRECT, -5 * 0.817, 5 * 0.576]],
        ["xi", "eta"],
        SIGMA_ZENITH=5,
        SIGMA_REFRACTION=0,
    )
    assert_near(numbers(output, "height", "sigma"), [(766.147 - 0.284, 0.284)], 0.002)


def test_a_far_off_approximate_position_gets_a_warning(tmp_path):
    log = Log()
    output = solve(tmp_path, [DIRECT, [*DIRECT[:4], "38°07′", *DIRECT[5:]]], log=log)
    assert np.flatnonzero(column(output, "warning")).tolist() == [1]
    assert log.warned("Row 3: The approximate position disagrees")


@pytest.mark.parametrize(
    ("index", "value", "words"),
    [(5, -5, "greater than zero"), (6, 361, "impossible"), (6, 0, "impossible"), (2, "", "empty")],
)
def test_bad_sights_are_named_by_row(tmp_path, index, value, words):
    table = write_csv(
        tmp_path / "a.csv", COLUMNS, [DIRECT, [*DIRECT[:index], value, *DIRECT[index + 1 :]]]
    )
    refused("trigheight", "Row 3", COLUMNS[index], words, INPUT=table, CRS=4265)


@pytest.mark.parametrize(
    ("zenith", "extra", "parameters", "words"),
    [
        (99.1234, {}, {}, "degrees and gon"),
        (89.2111, {}, {"ANGLES": 2}, "degrees and gon"),
        ("89°10′", {"zenith_2": "270°40′"}, {}, "two faces differ"),
        (89.2111, {}, {"REFRACTION": 13}, "refraction"),
        (89.2111, {"instrument_height": 155}, {}, "in metres"),
    ],
)
def test_slips_in_the_field_book_are_doubted(tmp_path, zenith, extra, parameters, words):
    row = [1_680_000, 4_850_000, 100, 1_680_800, 4_850_000, 800.25, zenith, *extra.values()]
    output = solve(tmp_path, [row], extra, CRS=3003, **parameters)
    assert words in column(output, "warning")[0]
