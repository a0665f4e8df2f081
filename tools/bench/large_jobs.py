"""A national fit and a large network, against fixed budgets."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pyproj

from ..headless import SHARED, plugin_loaded
from .measuring import Row, isolated, require, timed

_NORWAY = SHARED / "data" / "double-points" / "norway.csv"
_POINTS, _BAD_VECTOR, _SIGMA_M = 2000, 1234, 0.005


def fit_norway(folder: str) -> float:
    with plugin_loaded() as processing:
        given = {
            "INPUT": str(_NORWAY),
            "SOURCE_CRS": "EPSG:4273",
            "TARGET_CRS": "EPSG:4258",
            "SOURCE_X": "ngo48_lon",
            "SOURCE_Y": "ngo48_lat",
            "TARGET_X": "etrs89_lon",
            "TARGET_Y": "etrs89_lat",
            "OUTPUT": f"{folder}/norway.json",
            "RESIDUALS": f"{folder}/norway.gpkg",
            "REPORT": f"{folder}/norway.html",
        }
        return timed(lambda: processing.run("roma40:fit", given))[0]


def fit_rows(folder: Path) -> Iterator[Row]:
    if not _NORWAY.exists():
        print("| Norway's fit | skipped: ../shared is absent |")
        return
    run = isolated(fit_norway, folder)
    yield Row(
        "Fit of Norway's 26,097 points, with all outputs / 120 s",
        f"{run.value:.0f} s",
        run.value / 120,
        1,
    )
    yield Row("the same: peak memory / 2 GB", f"{run.peak_mb:.0f} MB", run.peak_mb / 2000, 1)


def adjust_network(folder: str) -> tuple[float, float]:
    """Seconds, and the RMS of the true errors in units of the stated sigmas."""
    random = np.random.default_rng(4)
    truth = random.uniform([600_000, 4_800_000, 0], [700_000, 4_900_000, 1500], (_POINTS, 3))
    xyz = np.column_stack(
        pyproj.Transformer.from_crs(7791, 6704, always_xy=True).transform(*truth.T)
    )
    nearest = np.argsort(np.linalg.norm(truth[:, None, :2] - truth[:, :2], axis=2), axis=1)[:, 1:6]
    pairs = np.unique(
        np.sort(np.column_stack([np.arange(_POINTS).repeat(5), nearest.ravel()])), axis=0
    )
    vectors = xyz[pairs[:, 1]] - xyz[pairs[:, 0]] + random.normal(0, _SIGMA_M, (len(pairs), 3))
    vectors[_BAD_VECTOR, 0] += 0.1
    tables = {
        "INPUT": (
            "id,target_x,target_y,target_z",
            np.column_stack([np.arange(_POINTS), truth])[:20],
        ),
        "BASELINES": (
            "from,to,dx,dy,dz,sigma_x,sigma_y,sigma_z",
            np.column_stack([pairs, vectors, np.full(vectors.shape, _SIGMA_M)]),
        ),
    }
    given = {
        "SOURCE_CRS": "EPSG:3003",
        "TARGET_CRS": "EPSG:7791",
        "OUTLIERS": 1,
        "REPORT": f"{folder}/network.html",
    }
    for name, (header, values) in tables.items():
        given[name] = f"{folder}/{name}.csv"
        np.savetxt(given[name], values, "%.13g", ",", header=header, comments="")
    with plugin_loaded() as processing:
        outputs = {"OUTPUT": "TEMPORARY_OUTPUT", "RESIDUALS": "TEMPORARY_OUTPUT"}
        seconds, result = timed(lambda: processing.run("roma40:baselines", {**given, **outputs}))
        flagged = [
            n
            for n, feature in enumerate(result.pop("RESIDUALS").getFeatures())
            if feature["outlier"]
        ]
        require(flagged == [_BAD_VECTOR], f"the vectors flagged are {flagged}")
        scores = [
            (f[f"target_{axis}"] - truth[int(f["id"]), n]) / f[f"sigma_{way}"]
            for f in list(result.pop("OUTPUT").getFeatures())[20:]
            for n, (axis, way) in enumerate(zip("xyz", ("east", "north", "up")))
        ]
    require(len(scores) == 3 * (_POINTS - 20), "some points are missing")
    return seconds, float(np.sqrt(np.mean(np.square(scores))))


def network_rows(folder: Path) -> Iterator[Row]:
    run = isolated(adjust_network, folder)
    seconds, score = run.value
    yield Row(
        "Network of 2,000 points with one bad vector, found / 30 s",
        f"{seconds:.1f} s",
        seconds / 30,
        1,
    )
    yield Row("the same: peak memory / 1 GB", f"{run.peak_mb:.0f} MB", run.peak_mb / 1000, 1)
    yield Row("the same: true errors / stated sigmas (RMS)", "", score, 1.2)
