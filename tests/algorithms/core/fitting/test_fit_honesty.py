"""Networks on which a plain leave-one-out, or a plain outlier test, would mislead."""

import numpy as np
import pytest
from support.files import write_points
from support.qgis_runs import Log, fitted, transformed
from support.reference import MAINLAND, distortion, network, proj

import roma40


def truth(source):
    return proj(3003, 7791, source, MAINLAND) + distortion(source)


def test_twin_marks_do_not_vouch_for_each_other(tmp_path):
    first, others = network(16)[0][:, :2], network(200, seed=3, size=12_000)[0][:, :2]
    source, log = np.vstack([first, first + 10]), Log()
    result = fitted(write_points(tmp_path / "a.csv", source, truth(source)), log=log)
    moved = transformed(others, 3003, 7791, TRANSFORMATION=result["OUTPUT"], OUTSIDE=2)
    real = np.sqrt(((moved - truth(others)) ** 2).sum(axis=1).mean())
    assert result["CV_RMS"] < real / 4 < real / 1.5 < result["ACCURACY"]
    assert log.warned("16 close groups")


@pytest.mark.parametrize(("wrong", "condemned"), [(1, False), (4, True)])
def test_check_points_that_contradict_the_fit(tmp_path, wrong, condemned):
    (source, target), log = network(20, noise=0.02), Log()
    target[:wrong, 0] += 3
    path = write_points(tmp_path / "a.csv", source, target, c=1 * (np.arange(20) < 4))
    assert (fitted(path, log=log, CHECK_FIELD="c")["ACCURACY"] > 1) == condemned
    assert log.warned("Find the cause")


def test_zeros_for_missing_heights_are_named():
    source, target = network(8, noise=0.02)
    source[:3, 2] = 0
    assert any(
        "exactly zero: 1, 2, 3" in w for w in roma40.fit(source, target, 3003, 7791).warnings
    )


@pytest.mark.parametrize("seed", range(6))
def test_two_blunders_among_ten_points_are_both_found(seed):
    source, target = network(10, seed, noise=0.02)
    target[:2, :2] += [[5, 0], [3, 4]]
    assert np.flatnonzero(roma40.fit(source, target, 3003, 7791).outliers).tolist() == [0, 1]


@pytest.mark.parametrize("seed", range(8))
def test_a_height_blunder_among_four_points_is_not_laid_on_another(seed):
    source, target = network(4, seed, noise=0.01)
    target[0, 2] += 2
    assert not roma40.fit(source, target, 3003, 7791).outliers[1:].any()
