"""transformlayer against Reproject layer and ogr2ogr, GeoPackage to GeoPackage."""

from __future__ import annotations

import os
import subprocess
import threading
import time
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path

import numpy as np
from qgis.core import QgsProcessingException, QgsProcessingFeedback

from ..headless import ROOT, import_plugin, plugin_loaded
from .arrays import PIPELINE
from .layer_data import first_vertices, write_layer, write_transformations
from .measuring import Row, growth_times, isolated, require, timed

# Features, vertices in each, and the limit and the aim against the peers.
LAYERS = {
    "200,000 points": (200_000, 1, 1.1, 0.67),
    "100,000 polygons of 12 vertices": (100_000, 12, 1.0, 0.67),
    "5,000 polygons of 1,000 vertices": (5000, 1000, 0.4, 0.2),
}
_ROUNDS, _GROWTH_ROUNDS = 8, 3


def race(source: str, names: list[str], rounds: int) -> dict[str, float]:
    """Each contestant's mean time, taking turns so that a busy moment hits them all."""
    folder = Path(source).parent
    with plugin_loaded() as processing:

        def run(name: str) -> None:
            given = {
                "INPUT": source,
                "TARGET_CRS": "EPSG:7791",
                "OUTPUT": str(folder / f"{name}.gpkg"),
            }
            if name == "ogr2ogr":
                subprocess.run(
                    ["ogr2ogr", "-t_srs", "EPSG:7791", "-ct", PIPELINE, given["OUTPUT"], source],
                    check=True,
                )
            elif name == "reproject":
                processing.run("native:reprojectlayer", {**given, "OPERATION": PIPELINE})
            else:
                extra = {
                    "grid": {"TRANSFORMATION": str(folder / "grid.gsb")},
                    "national": {"TRANSFORMATION": "national"},
                    "collocation": {"TRANSFORMATION": str(folder / "collocation.json")},
                    "reverse": {"INPUT": str(folder / "ours.gpkg"), "TARGET_CRS": "EPSG:3003"},
                }
                processing.run("roma40:transformlayer", {**given, **extra.get(name, {})})

        means = dict.fromkeys(names, 0.0)
        for name in names * rounds:
            (folder / f"{name}.gpkg").unlink(missing_ok=True)
            means[name] += timed(partial(run, name))[0] / rounds
        return means


def _gap(first: Path, second: Path) -> float:
    return float(np.abs(first_vertices(first) - first_vertices(second)).max())


def rows(folder: Path) -> Iterator[Row]:
    isolated(write_transformations, folder)
    for work, (count, corners, limit, aim) in LAYERS.items():
        source = write_layer(folder / f"input_{corners}.gpkg", count, corners)
        t = isolated(
            race,
            source,
            ["ours", "reproject", "ogr2ogr", "grid", "collocation", "reverse"],
            _ROUNDS,
        ).value
        for first, second, metres in (
            ("ours", "reproject", 1e-5),
            ("ours", "ogr2ogr", 1e-5),
            ("reverse", source.stem, 1e-4),
            ("grid", "collocation", 0.002),
        ):
            require(
                _gap(folder / f"{first}.gpkg", folder / f"{second}.gpkg") < metres,
                f"{first} and {second}",
            )
        ours, other = (isolated(race, source, [name], 1).peak_mb for name in ("ours", "reproject"))
        figures = f"{t['ours']:.2f} s, {ours:.0f} MB; theirs {t['reproject']:.2f} s, {other:.0f} MB"
        yield Row(f"{work} / Reproject layer", figures, t["ours"] / t["reproject"], limit)
        faster = min(t["reproject"], t["ogr2ogr"])
        yield Row(
            "the same / the faster peer",
            f"ogr2ogr {t['ogr2ogr']:.2f} s",
            t["ours"] / faster,
            np.inf,
            aim,
        )
        for name, most, hoped in (
            ("grid", 1.5, 1.1),
            ("collocation", 1.5, 1.1),
            ("reverse", 1.3, 1.0),
        ):
            yield Row(
                f"the same, {name} / our Helmert run",
                f"{t[name]:.2f} s",
                t[name] / t["ours"],
                most,
                hoped,
            )


def install(originals: str) -> float:
    return timed(lambda: import_plugin().install_grid(originals))[0]


def national_rows(folder: Path) -> Iterator[Row]:
    originals = ROOT.parent / "shared" / "data" / "grids"
    if not originals.is_dir():
        print(f"Skipped: the national grid, whose files are not in {originals}.")
        return
    os.environ["ROMA40_DATA"] = str(folder / "data")
    seconds = isolated(install, originals).value
    yield Row("Installing the national grid / 10 s", f"{seconds:.2f} s", seconds / 10, 1)
    for work, (count, corners, *_) in LAYERS.items():
        source = write_layer(folder / f"national_{corners}.gpkg", count, corners)
        t = isolated(race, source, ["ours", "national"], _ROUNDS).value
        require(0.1 < _gap(folder / "ours.gpkg", folder / "national.gpkg") < 5, "national")
        figures = f"{t['national']:.2f} s"
        yield Row(f"{work}, national / built-in", figures, t["national"] / t["ours"], 1.5)


def cancel(source: str) -> float:
    """The longest wait between asking to cancel and the run's end, over three moments."""
    waits = []
    with plugin_loaded() as processing:
        for delay in (0.1, 0.3, 1.0):
            feedback = QgsProcessingFeedback()
            threading.Timer(delay, feedback.cancel).start()
            asked = time.perf_counter() + delay
            with suppress(QgsProcessingException):
                given = {
                    "INPUT": source,
                    "TARGET_CRS": "EPSG:7791",
                    "OUTPUT": f"{source}.cancelled.gpkg",
                }
                processing.run("roma40:transformlayer", given, feedback=feedback)
            waits.append(time.perf_counter() - asked)
    return max(waits)


def growth(small: str, large: str) -> tuple[float, float]:
    with plugin_loaded() as processing:

        def seconds(source: str) -> float:
            output = Path(source).with_name("grown.gpkg")
            output.unlink(missing_ok=True)
            given = {"INPUT": source, "TARGET_CRS": "EPSG:7791", "OUTPUT": str(output)}
            return timed(lambda: processing.run("roma40:transformlayer", given))[0]

        return growth_times(seconds, small, large, _GROWTH_ROUNDS)


def scaling_rows(folder: Path) -> Iterator[Row]:
    for work, (count, corners, *_) in LAYERS.items():
        sources = [
            write_layer(folder / f"scaled_{corners}_{n}.gpkg", n * count, corners) for n in (1, 10)
        ]
        small, large = (isolated(race, source, ["ours"], 1) for source in sources)
        times = isolated(growth, *sources).value
        yield Row(
            f"Ten times {work}: time",
            f"{times[0]:.2f} s → {times[1]:.2f} s",
            times[1] / times[0],
            11,
        )
        yield Row(
            "the same: peak memory",
            f"{small.peak_mb:.0f} MB → {large.peak_mb:.0f} MB",
            large.peak_mb / small.peak_mb,
            1.2,
        )
        wait = isolated(cancel, sources[1]).value
        yield Row("the same: cancelling / 1 s", f"{wait:.2f} s", wait, 1)
        for source in sources:
            source.unlink()
    giant = write_layer(folder / "giant.gpkg", 1, 2_000_000)
    turns = [[isolated(race, giant, [name], 1) for name in ("ours", "reproject")] for _ in range(5)]
    ours = sum(run.value["ours"] for run, _ in turns)
    yield Row(
        "One feature of 2,000,000 vertices / Reproject layer",
        f"{ours / len(turns):.2f} s, {max(run.peak_mb for run, _ in turns):.0f} MB",
        ours / sum(run.value["reproject"] for _, run in turns),
        1,
    )
