"""Public networks. The expected figures were computed apart from this code."""

import numpy as np
import pytest
from support.files import read_csv, shared, write_points
from support.qgis_runs import TEMPORARY, column, fitted, run
from support.reference import assert_near, run_steps

GRS80_XYZ, BESSEL_XYZ = "PROJ:+proj=geocent +ellps=GRS80", "PROJ:+proj=geocent +ellps=bessel"


def sides(name, *prefixes):
    table = read_csv(shared(f"double-points/{name}.csv"))
    pairs = [
        np.column_stack([v for k, v in table.items() if k.startswith(prefix)])
        for prefix in prefixes
    ]
    return *pairs, table


@pytest.mark.parametrize("geographic", [False, True])
def test_sweden(tmp_path, geographic):
    source, target, _ = sides("sweden", "sweref93", "rt90")
    given = {"SOURCE_CRS": GRS80_XYZ, "TARGET_CRS": BESSEL_XYZ}
    if geographic:
        source, target = (
            run_steps([f"+inv +proj=cart +ellps={e}"], xyz)
            for xyz, e in ((source, "GRS80"), (target, "bessel"))
        )
        given = {"SOURCE_CRS": 4619, "TARGET_CRS": 4124}
    table = write_points(tmp_path / "a.csv", source, target)
    result = fitted(table, MODEL=2, PARAMETERS=TEMPORARY, **given)
    values, sigmas = (column(result["PARAMETERS"], name)[:7] for name in ("value", "sigma"))
    assert_near(values[:3] + sigmas[:3], [-419.57, -99.25, -591.45, 0.39, 1.44, 0.43], 0.0051)
    assert_near(
        values[3:] + sigmas[3:], [-0.850, -1.814, 7.853, 1.023, 0.042, 0.013, 0.024, 0.060], 0.00061
    )
    assert_near(result["SIGMA0"], 0.110, 0.0005)
    errors = [
        np.hypot(r["CV_RMS"], r["CV_RMS_HEIGHT"])
        for r in (result, *(fitted(table, MODEL=m, **given) for m in (4, 5)))
    ]
    assert_near(errors[:2], [0.212, 0.152], 0.0005)
    assert 8 <= errors[2] <= 14


def test_finland_held_out(tmp_path):
    source, target, _ = sides("finland", "ykj", "tm35fin")
    table = write_points(
        tmp_path / "a.csv", source, target, held=(np.arange(len(source)) % 5 == 0) * 1
    )
    result = fitted(table, SOURCE_CRS=2393, TARGET_CRS=3067, CHECK_FIELD="held")
    assert result["CHECK_RMS"] <= 0.085
    assert abs(result["CV_RMS"] / result["CHECK_RMS"] - 1) <= 0.4


def test_finland_with_ten_planted_blunders(tmp_path):
    source, target, _ = sides("finland", "ykj", "tm35fin")
    random = np.random.default_rng(10)
    planted, bearings = (
        random.choice(len(source), 10, replace=False),
        random.uniform(0, 2 * np.pi, 10),
    )
    target[planted] += 1.5 * np.column_stack([np.sin(bearings), np.cos(bearings)])
    result = fitted(
        write_points(tmp_path / "a.csv", source, target),
        SOURCE_CRS=2393,
        TARGET_CRS=3067,
        RESIDUALS=TEMPORARY,
    )
    assert np.array(column(result["RESIDUALS"], "outlier"))[planted].all()
    assert result["OUTLIER_COUNT"] <= 10 + 15


def test_tuscany(tmp_path):
    source, target, table = sides("tuscany", "roma40", "rdn2008")
    given = {"SOURCE_CRS": 4265, "TARGET_CRS": 6706}
    points = write_points(tmp_path / "a.csv", source, target, role=table["role"])
    assert fitted(points, CHECK_FIELD="role", **given)["CHECK_RMS"] <= 0.015
    assert_near(run("check", INPUT=points, **given)["RMS"], 1.0, 0.05)


def test_the_built_in_parameters_at_genoa():
    names = {
        "SOURCE_X": "gb_e",
        "SOURCE_Y": "gb_n",
        "TARGET_X": "rdn2008_e",
        "TARGET_Y": "rdn2008_n",
    }
    result = run(
        "check", INPUT=shared("double-points/genoa.csv"), SOURCE_CRS=3003, TARGET_CRS=7791, **names
    )
    assert_near(result["RMS"], 0.57, 0.005)
