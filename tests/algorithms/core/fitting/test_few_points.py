"""Fits to the handful of points that a surveyor has."""

import json
from pathlib import Path

import numpy as np
import pyproj
import pytest
from scipy import stats
from support.files import CASES, read_csv, shared, write_csv, write_points
from support.qgis_runs import (
    TEMPORARY,
    Log,
    column,
    fitted,
    points_layer,
    refused,
    run,
    transformed,
)
from support.reference import MAINLAND, MM, assert_near, distortion, network, proj

import roma40
from roma40.algorithms.core.fitting.accuracy.distributions import f_quantile
from tools.draws import draws


def real(name, *columns):
    table = read_csv(shared(f"double-points/{name}.csv"))
    return np.column_stack([table[column] for column in columns])


def test_three_exact_points_give_the_exact_answer():
    file = fitted(CASES / "three-points.csv", log=(log := Log()))["OUTPUT"]
    found = transformed([(1682000, 4850000)], 3003, 7791, TRANSFORMATION=file)
    assert_near(found, [(681969.604, 4849984.168)], 5 * MM)
    assert log.warned("itself uncertain")


def test_the_error_between_two_finnish_clusters_is_stated(tmp_path):
    rows = real("finland", "ykj_e", "ykj_n", "tm35fin_e", "tm35fin_n")

    def nearest(place):
        return rows[np.argsort(np.hypot(*(rows[:, :2] - place).T))[:8]]

    used = np.vstack([nearest((3400000, 6720000)), nearest((3450000, 7300000))])
    table = write_points(tmp_path / "a.csv", used[:, :2], used[:, 2:])
    given = {"TRANSFORMATION": fitted(table, SOURCE_CRS=2393, TARGET_CRS=3067)["OUTPUT"]}
    given.update(TARGET_CRS=3067, ERROR_FIELD="e", OUTSIDE=2)
    middle = nearest((3425000, 7010000))
    there, home = (
        run("transformlayer", INPUT=points_layer(r[:, :2], 2393), **given) for r in (middle, used)
    )
    moved = [tuple(f.geometry().asPoint()) for f in there["OUTPUT"].getFeatures()]
    true = np.sqrt(((moved - middle[:, 2:]) ** 2).sum(axis=1).mean())
    assert true / 1.5 < there["ACCURACY"] < 4 * true
    assert there["ACCURACY"] == pytest.approx(max(column(there["OUTPUT"], "e")), abs=MM)
    assert home["ACCURACY"] < there["ACCURACY"] / 2


def test_on_pure_noise_the_stated_error_is_the_true_one(tmp_path):
    ratios, others = [], network(200, 99, size=10_000, noise=0.02)
    for seed in range(8):
        fit = roma40.fit(*(side[:, :2] for side in network(14, seed, noise=0.02)), 3003, 7791)
        fit.save(tmp_path / "a.json")
        move = roma40.Transformer.from_crs(3003, 7791, tmp_path / "a.json", outside="nan")
        errors = np.hypot(*(np.array(move.transform(*others[0][:, :2].T)) - others[1][:, :2].T))
        ratios.append(
            np.nanmean(move.accuracy_at(*others[0][:, :2].T)) / np.nanmean(errors**2) ** 0.5
        )
    assert 0.85 < np.median(ratios) < 1.4


@pytest.mark.parametrize("model", ["automatic", "collocation"])
def test_heights_do_not_spoil_genoas_plan(model):
    rows = real("genoa", "gb_e", "gb_n", "H_orthometric", "rdn2008_e", "rdn2008_n", "h_ellipsoidal")
    flat, spatial = (
        roma40.fit(
            rows[:, :n], rows[:, 3 : 3 + n], 3003, 7791, model=model, check=np.arange(22) % 5 == 0
        )
        for n in (2, 3)
    )
    assert spatial.check_rms < 1.3 * flat.check_rms < 0.006


def test_along_a_road_the_plan_holds_and_the_tilt_is_said_to_be_undetermined(tmp_path):
    along = np.linspace(0, 8000, 9)
    source = np.column_stack([1_680_000 + along, 4_850_000 + along / 2, 100 + along / 50])
    table = write_points(tmp_path / "a.csv", source, proj(3003, 7791, source, MAINLAND))
    file = fitted(table, log=(log := Log()))["OUTPUT"]
    beside = source[2:7, :2] + [300, -500]
    assert_near(
        transformed(beside, 3003, 7791, TRANSFORMATION=file),
        proj(3003, 7791, beside, MAINLAND),
        5 * MM,
    )
    assert log.warned("tilt across it is undetermined")


def test_the_scale_can_be_held(tmp_path):
    source, target = network(10)
    table = write_points(tmp_path / "a.csv", source, target)
    result = fitted(table, MODEL=2, HOLD_SCALE=True, REPORT=TEMPORARY)
    ends = proj(
        7791, 6704, transformed(source[:2], 3003, 7791, TRANSFORMATION=result["OUTPUT"], HEIGHTS=1)
    )
    # Without the scale, EPSG:1660 is a rigid motion.
    rigid = proj(3003, 6704, source[:2], MAINLAND.replace("+s=-11.68", ""))
    assert_near(np.linalg.norm(ends[0] - ends[1]), np.linalg.norm(rigid[0] - rigid[1]), 0.1 * MM)
    refused(
        "fit", "held at 1", INPUT=table, SOURCE_CRS=3003, TARGET_CRS=7791, MODEL=7, HOLD_SCALE=True
    )


def test_two_tables_are_joined_by_id(tmp_path):
    source, target = (side[:, :2].tolist() for side in network(8))
    old = write_csv(
        tmp_path / "old.csv", ["nome", "Est", "Nord"], [[f"V{n}", *source[n]] for n in range(7)]
    )
    rows = [[*target[n], f"V{n}"] for n in range(7, 0, -1)]
    new = write_csv(tmp_path / "new.csv", ["x", "y", "id"], rows)
    result = fitted(old, TARGET_INPUT=new, RESIDUALS=TEMPORARY, log=(log := Log()))
    assert column(result["RESIDUALS"], "id") == [f"V{n}" for n in range(1, 7)]
    assert result["RMS"] < 5 * MM
    assert log.warned("old.csv, and so left out: V0")
    assert log.warned("new.csv, and so left out: V7")
    rows[2][0] = "abc"
    write_csv(new, ["x", "y", "id"], rows)
    refused(
        "fit",
        "new.csv",
        "Row 4 (V5)",
        INPUT=old,
        TARGET_INPUT=new,
        SOURCE_CRS=3003,
        TARGET_CRS=7791,
    )


@pytest.mark.parametrize("count", [1, 2, 3])
def test_a_few_points_correct_the_national_grid_and_the_file_stands_alone(
    national, tmp_path, monkeypatch, count
):
    rows = real("tuscany", "roma40_lon", "roma40_lat", "rdn2008_lon", "rdn2008_lat")
    crss, errors = {"SOURCE_CRS": 4265, "TARGET_CRS": 6706}, []
    for seed in range(5):
        check = np.random.default_rng(seed).permutation(len(rows)) >= count
        table = write_points(tmp_path / "a.csv", rows[:, :2], rows[:, 2:], c=1 * check)
        result = fitted(table, BASE="national", CHECK_FIELD="c", **crss)
        errors.append(result["CHECK_RMS"])
    assert np.median(errors) < 0.16 < result["ACCURACY"]
    monkeypatch.setenv("ROMA40_DATA", str(tmp_path / "empty"))
    checked = run("check", log := Log(), INPUT=table, TRANSFORMATION=result["OUTPUT"], **crss)
    assert checked["RMS"] < result["CHECK_RMS"] + MM
    assert any("Globo" in text and "CC BY" in text for text in log.infos)
    assert not log.warned("Outside")


@pytest.mark.parametrize("reverse", [False, True])
@pytest.mark.parametrize("count", [1, 30])
def test_a_base_keeps_its_detail_under_a_planted_shift(tmp_path, count, reverse):
    source, target = (side[:, :2] for side in network(60))
    base = fitted(write_points(tmp_path / "a.csv", source, target + distortion(source)), MODEL=7)[
        "OUTPUT"
    ]
    old = network(40, 5, size=12_000)[0][:, :2]
    sides, crss = (
        [old, transformed(old, 3003, 7791, TRANSFORMATION=base) + [0.3, -0.2]],
        [3003, 7791],
    )
    (start, end), crss = (sides[::-1], crss[::-1]) if reverse else (sides, crss)
    if reverse:
        start = start - [0.3, -0.2]
        end = end - [0.3, -0.2]
    table = write_points(tmp_path / "b.csv", start[:count], end[:count])
    file = fitted(table, BASE=base, SOURCE_CRS=crss[0], TARGET_CRS=crss[1])["OUTPUT"]
    Path(base).unlink()
    there = transformed(start, *crss, TRANSFORMATION=file)
    assert_near(there, end, MM)
    assert_near(transformed(there, *crss[::-1], TRANSFORMATION=file), start, 0.1 * MM)
    assert json.loads(Path(file).read_bytes())["version"] == 2


def test_a_base_for_other_datums_or_another_place_is_refused(tmp_path):
    source, target = network(8)
    base = fitted(write_points(tmp_path / "a.csv", source, target))["OUTPUT"]
    far = source[:1] + [0, 90_000, 0]
    given = {"BASE": base, "TARGET_CRS": 7791}
    table = write_points(tmp_path / "b.csv", far, proj(3003, 7791, far, MAINLAND))
    refused("fit", "P0", "base that covers", INPUT=table, SOURCE_CRS=3003, **given)
    table = write_points(tmp_path / "c.csv", target[:1] + [82, 198, 0], target[:1])
    refused("fit", "ED50", "Supply a", INPUT=table, SOURCE_CRS=23032, **given)


@pytest.mark.parametrize("case", [(0.01, 27, 1e9), (1e-6, 2, 3), (0.05, 1, 46)])
def test_thresholds_agree_with_scipy(case):
    assert f_quantile(*case) == pytest.approx(stats.f.isf(*case), rel=1e-4)


@pytest.mark.parametrize(
    ("corners", "points", "size", "kind", "count"),
    [
        ([(11, 44.4), (11.3, 44.6)], 30, 20, "random", 12),
        ([(10.3, 44.3), (11.9, 44.9)], 400, 12, "clusters", 30),
    ],
    ids=["a rough corner", "the gap between clusters"],
)
def test_a_smooth_network_is_not_flattered(tmp_path, corners, points, size, kind, count):
    grid = shared("grids/RER_MM_ETRS89_GPS7_K2.GSB")
    shift = pyproj.Transformer.from_pipeline(f'+proj=hgridshift +grids="{grid.resolve()}"')
    source = np.random.default_rng(4).uniform(*corners, (points, 2))
    target, flattered = np.column_stack(shift.transform(*source.T)), 0
    for used, others in draws(source @ [0.71, 1j], size, kind, count):
        fit = roma40.fit(source[used], target[used], 4265, 6706)
        fit.save(tmp_path / "a.json")
        move = roma40.Transformer.from_crs(4265, 6706, tmp_path / "a.json")
        errors = pyproj.Geod(ellps="GRS80").inv(
            *move.transform(*source[others].T), *target[others].T
        )[2]
        flattered += np.mean(errors**2) ** 0.5 > 2 * fit.accuracy
    assert flattered <= 1
