"""The Python API against pyproj."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pyproj

from ..headless import import_plugin
from .measuring import Row, isolated, require, timed

# EPSG:3003 to EPSG:7791 by EPSG:1660, which every peer is given.
PIPELINE = (
    "+proj=pipeline +step +inv +proj=tmerc +lon_0=9 +k=0.9996 +x_0=1500000 +ellps=intl "
    "+step +proj=cart +ellps=intl +step +proj=helmert +x=-104.1 +y=-49.1 +z=-9.9 +rx=0.971 "
    "+ry=-2.917 +rz=0.714 +s=-11.68 +convention=position_vector +step +inv +proj=cart "
    "+ellps=GRS80 +step +proj=utm +zone=32 +ellps=GRS80"
)
LOW, HIGH = (1_620_000, 4_800_000), (1_740_000, 4_940_000)


def race() -> list[float]:
    x, y = np.random.default_rng(1).uniform(LOW, HIGH, (1_000_000, 2)).T.copy()
    ours, theirs = (
        import_plugin().Transformer.from_crs(3003, 7791),
        pyproj.Transformer.from_pipeline(PIPELINE),
    )
    times = []
    for _ in range(5):
        (mine, found), (other, expected) = (
            timed(lambda: ours.transform(x, y)),
            timed(lambda: theirs.transform(x, y)),
        )
        require(np.abs(np.subtract(found, expected)).max() < 1e-5, "arrays")
        times.append((mine, other))
    return np.min(times, axis=0).tolist()


def rows(_: Path) -> Iterator[Row]:
    measured = isolated(race)
    ours, theirs = measured.value
    figures = f"{ours:.3f} s; pyproj {theirs:.3f} s; {measured.peak_mb:.0f} MB in all"
    yield Row("1,000,000 points as arrays / pyproj", figures, ours / theirs, 1 / 3, 0.1)
