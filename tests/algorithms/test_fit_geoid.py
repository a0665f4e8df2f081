import numpy as np
import pytest
from support.files import read_csv, shared, write_csv
from support.qgis_runs import TEMPORARY, column, refused, run, transformed
from support.reference import MM, assert_near, network, proj, run_steps

HEADER = ["id", "x", "y", "ellipsoidal", "sea_level"]


def benchmarks(path, places, ellipsoidal, sea_level):
    rows = np.column_stack([places, ellipsoidal, sea_level]).tolist()
    return write_csv(path, HEADER, [[f"B{n}", *row] for n, row in enumerate(rows)])


def planted(count, seed=1, noise=0.0):
    """Rows in EPSG:7791, and their heights over a geoid that is EGM2008 lowered and tilted."""
    rows = network(count, seed)[1]
    level = transformed(rows, 7791, 7791, HEIGHTS=3, GEOID="egm2008")[:, 2]
    level += 0.4 + 1e-5 * (rows[:, 0] - 681_000)
    return rows, level + np.random.default_rng(seed).normal(0, noise, count)


def test_three_quarters_of_genoa_give_the_rest(tmp_path):
    table = read_csv(shared("double-points/genoa.csv"))
    rows = np.column_stack([table[name] for name in ("rdn2008_e", "rdn2008_n", "h_ellipsoidal")])
    level, errors = table["H_orthometric"], []
    for quarter in range(4):
        rest = np.arange(22) % 4 == quarter
        file = benchmarks(tmp_path / "a.csv", rows[~rest, :2], rows[~rest, 2], level[~rest])
        geoid = run("fitgeoid", INPUT=file, CRS=7791)["OUTPUT"]
        found = transformed(rows[rest], 7791, 7791, HEIGHTS=3, GEOID=geoid)
        assert_near(found[:, :2], rows[rest, :2], 0.001 * MM)
        errors.extend(found[:, 2] - level[rest])
    assert np.sqrt(np.mean(np.square(errors))) < 0.03


@pytest.mark.parametrize(("count", "crs"), [(6, 7791), (12, 3003), (70, 7791)])
def test_a_planted_tilt_comes_back_and_proj_reads_the_file(tmp_path, count, crs):
    (rows, level), (others, expected) = planted(count), planted(10, 2)
    places = rows if crs == 7791 else network(count)[0]
    file = benchmarks(tmp_path / "a.csv", places[:, :2], rows[:, 2], level)
    geoid = run("fitgeoid", INPUT=file, CRS=crs, REPORT=TEMPORARY, RESIDUALS=TEMPORARY)["OUTPUT"]
    assert_near(transformed(others, 7791, 7791, HEIGHTS=3, GEOID=geoid)[:, 2], expected, MM)
    by_proj = run_steps([f"+proj=vgridshift +grids={geoid}"], proj(7791, 6706, others))
    assert_near(by_proj[:, 2], expected, MM)


def test_one_benchmark_is_enough_and_a_blunder_is_found(tmp_path):
    rows, level = planted(14, noise=0.01)
    file = benchmarks(tmp_path / "a.csv", rows[:1, :2], rows[:1, 2], level[:1])
    result = run("fitgeoid", INPUT=file, CRS=7791, REPORT=TEMPORARY)
    assert_near(
        transformed(rows[:1], 7791, 7791, HEIGHTS=3, GEOID=result["OUTPUT"])[:, 2], level[:1], MM
    )
    assert result["CV_RMS_HEIGHT"] is None
    level[5] += 0.3
    file = benchmarks(tmp_path / "a.csv", rows[:, :2], rows[:, 2], level)
    result = run("fitgeoid", INPUT=file, CRS=7791, OUTLIERS=1, RESIDUALS=TEMPORARY)
    assert np.flatnonzero(column(result["RESIDUALS"], "outlier")).tolist() == [5]
    assert 0.005 < result["CV_RMS_HEIGHT"] < 0.02


def test_bad_benchmarks_are_named(tmp_path):
    rows, level = planted(5)
    path = tmp_path / "a.csv"
    refused("fitgeoid", "swapped", INPUT=benchmarks(path, rows[:, :2], level, rows[:, 2]), CRS=7791)
    refused("fitgeoid", "B0", "outside", INPUT=benchmarks(path, [(2, 48)], [90], [45]), CRS=4326)
    level[2] = np.nan
    refused(
        "fitgeoid", "B2", "empty", INPUT=benchmarks(path, rows[:, :2], rows[:, 2], level), CRS=7791
    )
