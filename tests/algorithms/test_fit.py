"""Fits to planted parameters and to the papers' examples."""

import json
from pathlib import Path

import numpy as np
import pytest
from support.files import HEADER, write_csv, write_points
from support.qgis_runs import (
    TEMPORARY,
    Log,
    column,
    fitted,
    numbers,
    points_layer,
    refused,
    run,
    transformed,
)
from support.reference import (
    MAINLAND,
    MM,
    assert_near,
    assert_near_degrees,
    distortion,
    dms,
    network,
    proj,
)

import roma40

TABLES = {"RESIDUALS": TEMPORARY, "PARAMETERS": TEMPORARY}


def parameters(result, field="value"):
    return dict(zip(column(result["PARAMETERS"], "name"), column(result["PARAMETERS"], field)))


def flagged(result):
    return np.flatnonzero(column(result["RESIDUALS"], "outlier")).tolist()


def test_milazzo_to_antennamare(tmp_path):
    # Gargiulo and Vassallo's example, recomputed from its inputs.
    row = [
        "Milazzo",
        "15°13′51.134″",
        "38°16′11.2817″",
        83.835,
        "15°13′51.1534″",
        "38°16′13.7718″",
        137.756,
    ]
    result = fitted(
        write_csv(tmp_path / "a.csv", HEADER, [row]), SOURCE_CRS=4265, TARGET_CRS=4326, MODEL=3
    )
    start = [(dms(15, 27, 52.602), dms(38, 9, 32.236), 1123.1985)]
    found = transformed(start, 4265, 4326, TRANSFORMATION=result["OUTPUT"], HEIGHTS=1)
    assert_near_degrees(found, [(dms(15, 27, 52.65987), dms(38, 9, 34.71821), 1176.974)], MM)
    assert (result["CV_RMS"], result["ACCURACY"]) == (None, None)
    refused(
        "transformlayer",
        "30 km",
        INPUT=points_layer([(14, 38)], 4265),
        TARGET_CRS=4326,
        TRANSFORMATION=result["OUTPUT"],
    )


def test_planted_bursa_wolf_comes_back_in_all_three_forms(tmp_path):
    source, target = network(size=200_000)
    result = fitted(write_points(tmp_path / "a.csv", source, target), **TABLES)
    found = parameters(result)
    assert result["MODEL_NAME"] == "bursa-wolf"
    assert_near([found[n] for n in ("tx", "ty", "tz")], [-104.1, -49.1, -9.9], MM)
    assert_near(
        [found[n] for n in ("rx", "ry", "rz", "s", "ry_frame")],
        [0.971, -2.917, 0.714, -11.68, 2.917],
        1e-4,
    )
    names = {"": "t{}_centroid", "p": "{}_centroid", "r": "r{}_frame"}
    badekas = " ".join(
        f"+{key}{a}={found[name.format(a)]}" for key, name in names.items() for a in "xyz"
    )
    step = f"+proj=molobadekas {badekas} +s={found['s']} +convention=coordinate_frame"
    assert_near(proj(3003, 7791, source, step), target, 0.1 * MM)


@pytest.mark.parametrize("heights", [0, 1])
@pytest.mark.parametrize("model", range(8))
def test_every_model_is_saved_applied_and_inverted(tmp_path, model, heights):
    # This shift leaves the heights as they are, which a fit in plan has to assume.
    source, target = network(60, helmert="+proj=helmert +x=-256 +y=-71 +z=-21.5", noise=MM)
    width = 2 + heights
    file = fitted(
        write_points(tmp_path / "a.csv", source[:50, :width], target[:50, :width]), MODEL=model
    )["OUTPUT"]
    given = {"TRANSFORMATION": file, "HEIGHTS": heights, "OUTSIDE": 2}
    there = transformed(source[50:, :width], 3003, 7791, **given)
    # A plan fit cannot know that the heights moved the points by millimetres. The published
    # polynomial mixes the axes, and so also turns the tilt that it is denied into plan errors.
    assert_near(
        there, target[50:, :width], 4 * MM if heights else 50 * MM if model == 5 else 10 * MM
    )
    assert_near(transformed(there, 7791, 3003, **given), source[50:, :width], 0.1 * MM)
    api = roma40.Transformer.from_crs(3003, 7791, file, heights=heights, outside="nan").transform(
        *source[:50, :width].T
    )
    assert_near(
        np.column_stack(api), transformed(source[:50, :width], 3003, 7791, **given), 0.001 * MM
    )


@pytest.mark.parametrize("model", [1, 2, 3, 4, 6, 7])
def test_leave_one_out_equals_refitting(tmp_path, model):
    source, target = network(16, noise=0.05)
    result = fitted(write_points(tmp_path / "a.csv", source, target), MODEL=model, **TABLES)
    file = fitted(write_points(tmp_path / "b.csv", source[1:], target[1:]), MODEL=model)["OUTPUT"]
    error = (
        target[0]
        - transformed(source[:1], 3003, 7791, TRANSFORMATION=file, HEIGHTS=1, OUTSIDE=2)[0]
    )
    east, north, up = numbers(result["RESIDUALS"], "cv_east", "cv_north", "cv_up")[0]
    assert_near(
        [np.hypot(east, north), up],
        [np.hypot(*error[:2]), error[2]],
        MM * (3 if model == 7 else 0.2),
    )


def test_residuals_are_observed_minus_computed_and_redundancy_adds_up(tmp_path):
    source, target = network(12)
    target[3] += [0.5, 0, -0.2]
    result = fitted(write_points(tmp_path / "a.csv", source, target), MODEL=2, OUTLIERS=1, **TABLES)
    assert_near(numbers(result["RESIDUALS"], "d_east", "d_north", "d_up")[3], [0.5, 0, -0.2], 0.015)
    assert column(result["RESIDUALS"], "role").count("excluded") == result["OUTLIER_COUNT"] == 1
    assert np.nansum(numbers(result["RESIDUALS"], "r_east", "r_north", "r_up")) == pytest.approx(
        3 * 11 - 7
    )
    assert json.loads(Path(result["OUTPUT"]).read_bytes())["fitted_from"]["excluded"] == ["P3"]


def test_weights_and_sigma0(tmp_path):
    source, target = network(200)
    sigmas = np.where(np.arange(200) % 2, 0.005, 0.5)
    target += np.random.default_rng(2).normal(0, 1, target.shape) * sigmas[:, None]
    result = fitted(
        write_points(tmp_path / "a.csv", source, target, sd=sigmas),
        MODEL=2,
        SIGMA_FIELD="sd",
        **TABLES,
    )
    assert result["SIGMA0"] == pytest.approx(1, abs=0.1)
    assert abs(parameters(result)["s"] + 11.68) < 3 * parameters(result, "sigma")["s"] < 0.3


def test_collocation_follows_a_distorted_network_and_states_its_true_error(tmp_path):
    source, target = network(300, noise=0.005)
    target += distortion(source)
    check = np.arange(300) >= 200
    result = fitted(
        write_points(tmp_path / "a.csv", source, target, spare=check * 1), CHECK_FIELD="spare"
    )
    assert (result["MODEL_NAME"], result["OUTLIER_COUNT"]) == ("collocation", 0)
    assert result["CHECK_RMS"] < 0.02
    assert 0.6 < result["CV_RMS"] / result["CHECK_RMS"] < 1.4
    stored = json.loads(Path(result["OUTPUT"]).read_bytes())["accuracy"]["horizontal_m"]
    assert stored == result["CV_RMS"] > result["RMS"]


def test_small_blunders_are_masked_neither_by_a_gross_one_nor_by_distortion(tmp_path):
    source, target = network(200, noise=0.005)
    target += distortion(source)
    target[[5, 50, 120], [0, 1, 2]] += [300, 0.2, 0.15]
    assert flagged(fitted(write_points(tmp_path / "a.csv", source, target), MODEL=2, **TABLES)) == [
        5,
        50,
        120,
    ]


def test_sound_networks_are_seldom_flagged_and_get_the_simplest_model():
    fits = [
        roma40.fit(*network(20, seed, noise=0.01, size=60_000), 3003, 7791) for seed in range(20)
    ]
    assert sum(fit.outliers.any() for fit in fits) <= 1
    assert [fit.model for fit in fits].count("bursa-wolf") >= 19


def test_a_fit_without_heights_refuses_to_transform_them(tmp_path):
    source, target = network()
    log = Log()
    result = fitted(
        write_points(tmp_path / "a.csv", source[:, :2], target[:, :2]), MODEL=6, log=log
    )
    assert result["CV_RMS_HEIGHT"] is None
    assert log.warned("terms in h are dropped")
    refused(
        "transformlayer",
        "plan only",
        INPUT=points_layer(source, 3003),
        TARGET_CRS=7791,
        TRANSFORMATION=result["OUTPUT"],
        HEIGHTS=1,
    )


def test_some_points_lack_a_height(tmp_path):
    source, target = network()
    lacking, log = target.copy(), Log()
    lacking[::3, 2] = np.nan
    result = fitted(write_points(tmp_path / "a.csv", source, lacking), MODEL=2, log=log, **TABLES)
    assert [value is None for value in column(result["RESIDUALS"], "d_up")[:3]] == [
        True,
        False,
        False,
    ]
    assert_near(
        transformed(source, 3003, 7791, TRANSFORMATION=result["OUTPUT"], HEIGHTS=1), target, MM
    )
    assert log.warned("P0, P3")


def test_a_fit_to_sea_level_heights_takes_only_those(tmp_path):
    source, target = network()
    source[:, 2] += 2
    file = fitted(write_points(tmp_path / "a.csv", source, target), SOURCE_HEIGHTS=1)["OUTPUT"]
    assert_near(transformed(source, 3003, 7791, TRANSFORMATION=file, HEIGHTS=2), target, MM)
    refused(
        "transformlayer",
        "above sea level",
        INPUT=points_layer(source, 3003),
        TARGET_CRS=7791,
        TRANSFORMATION=file,
        HEIGHTS=1,
    )


def test_a_side_with_no_columns_takes_the_geometry(tmp_path):
    source, target = network(8)
    table = write_csv(
        tmp_path / "a.csv",
        ["source_x", "source_y", "x", "y"],
        np.column_stack([source[:, :2], target[:, :2]]).tolist(),
    )
    layer = run("importtable", INPUT=table, CRS=7791, X_COLUMN="x", Y_COLUMN="y")["OUTPUT"]
    assert fitted(layer, MODEL=2)["RMS"] < 5 * MM


def test_the_file_holds_within_the_hull_and_serves_other_crss(tmp_path):
    source, target = network()
    file = fitted(write_points(tmp_path / "a.csv", source, target))["OUTPUT"]
    rows = proj(3003, 4265, source[:, :2])
    assert_near_degrees(
        transformed(rows, 4265, 6706, TRANSFORMATION=file), proj(4265, 6706, rows, MAINLAND), MM
    )
    far = points_layer([(1_681_000, 4_870_000)], 3003)
    refused("transformlayer", "hull", INPUT=far, TARGET_CRS=7791, TRANSFORMATION=file)


def test_python_api(tmp_path):
    source, target = network(size=100_000)
    fit = roma40.fit(source, target, "EPSG:3003", "EPSG:7791", model="bursa-wolf")
    fit.save(tmp_path / "a.json")
    assert fit.parameters["s"] == pytest.approx(-11.68, abs=1e-4)
    back = roma40.Transformer.from_crs(7791, 3003, tmp_path / "a.json", heights="ellipsoidal")
    assert_near(np.column_stack(back.transform(*target.T)), source, 0.1 * MM)
    with pytest.raises(roma40.Roma40Error):
        roma40.fit(source, target[:5], 3003, 7791)
