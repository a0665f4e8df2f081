"""Whole files against the tools that an office would otherwise use."""

from __future__ import annotations

import shutil
import subprocess
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import pyproj
from osgeo import gdal, ogr
from qgis.core import QgsProcessingException, QgsProcessingFeedback

from ..headless import plugin_loaded
from .arrays import PIPELINE
from .dataset_data import converted, write_cloud, write_drawing, write_list, write_scan
from .layer_data import first_vertices
from .layers import LAYERS
from .measuring import Row, growth_times, isolated, require, timed

_CRSS = {"SOURCE_CRS": "EPSG:3003", "TARGET_CRS": "EPSG:7791"}
_OGR = ["-s_srs", "EPSG:3003", "-t_srs", "EPSG:7791", "-ct", PIPELINE]
_ROUNDS, _GROWTH_ROUNDS = 3, 2


def _ours(processing: Any, source: Path, folder: Path, feedback: Any = None) -> None:
    given = {"INPUT_FOLDER" if source.is_dir() else "INPUT": str(source), "OUTPUT": str(folder)}
    result = processing.run("roma40:transformfiles", {**given, **_CRSS}, feedback=feedback)
    require(not result["FAILED_COUNT"], source.name)


def _ogr2ogr(_: Any, source: Path, folder: Path) -> None:
    if not source.is_dir():
        command = ["ogr2ogr", *_OGR, folder / source.name, source]
        subprocess.run(command, check=True, capture_output=True)
    for file in source.glob("*.shp"):
        gdal.VectorTranslate(str(folder / file.name), str(file), options=list(_OGR))


def _laspy(_: Any, source: Path, folder: Path) -> None:
    import laspy

    transformer = pyproj.Transformer.from_pipeline(PIPELINE)
    with laspy.open(source) as old:
        header = laspy.LasHeader(version=old.header.version, point_format=old.header.point_format)
        header.scales = old.header.scales
        header.offsets = [*np.round(transformer.transform(*old.header.mins[:2])), 0]
        with laspy.open(folder / source.name, "w", header=header) as new:
            for points in old.chunk_iterator(1_000_000):
                x, y = transformer.transform(np.asarray(points.x), np.asarray(points.y))
                points.offsets = header.offsets
                points.x, points.y = x, y
                new.write_points(points)


def _layer(algorithm: str, output: str, processing: Any, source: Path, folder: Path) -> None:
    target = str(folder / output) if output else "TEMPORARY_OUTPUT"
    given = {"INPUT": str(source), "OUTPUT": target, "OPERATION": PIPELINE, **_CRSS}
    result = processing.run(algorithm, given)["OUTPUT"]
    if not output:
        points = [
            result.getFeature(key).geometry().vertexAt(0) for key in (1, result.featureCount())
        ]
        np.save(folder / "a.npy", [(point.x(), point.y()) for point in points])


_CONTESTANTS: dict[str, Callable[[Any, Path, Path], None]] = {
    "ours": _ours,
    "ogr2ogr": _ogr2ogr,
    "laspy": _laspy,
    "ours to memory": partial(_layer, "roma40:transformlayer", ""),
    "theirs to memory": partial(_layer, "native:reprojectlayer", ""),
    "ours to GeoPackage": partial(_layer, "roma40:transformlayer", "a.gpkg"),
    "theirs to GeoPackage": partial(_layer, "native:reprojectlayer", "a.gpkg"),
}


def _seconds(processing: Any, name: str, source: str) -> float:
    folder = Path(source).with_name(name)
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    return timed(partial(_CONTESTANTS[name], processing, Path(source), folder))[0]


def race(source: str, names: list[str], rounds: int) -> list[float]:
    """Each contestant's best time, taking turns."""
    with plugin_loaded() as processing:
        times = [_seconds(processing, name, source) for name in names * rounds]
    return np.reshape(times, (rounds, -1)).min(axis=0).tolist()


def _sample(folder: Path) -> np.ndarray:
    file = next(
        f for f in sorted(folder.iterdir()) if f.suffix in (".npy", ".las", ".dxf", ".shp", ".gpkg")
    )
    if file.suffix == ".las":
        import laspy

        with laspy.open(file) as cloud:
            points = cloud.read_points(1000)
        return np.array([points.x, points.y])
    if file.suffix == ".dxf":
        drawing = ogr.Open(str(file))
        features = [drawing.GetLayer(0).GetNextFeature() for _ in range(500)]
        return np.array([feature.GetGeometryRef().GetPoint_2D(0) for feature in features])
    return np.load(file) if file.suffix == ".npy" else first_vertices(file)


def _row(work: str, source: Path, names: list[str], limit: float, aim: float) -> Row:
    ours, theirs = isolated(race, source, names, _ROUNDS).value
    first, second = (_sample(source.with_name(name)) for name in names)
    require(np.abs(first - second).max() < (0.0011 if "laspy" in names else 1e-4), work)
    return Row(work, f"{ours:.2f} s; theirs {theirs:.2f} s", ours / theirs, limit, aim)


def rows(folder: Path) -> Iterator[Row]:
    for work, (count, corners, *_) in LAYERS.items():
        source = converted(folder / f"layer_{corners}.shp", count, corners)
        yield _row(
            f"{work}, shapefile to shapefile / ogr2ogr", source, ["ours", "ogr2ogr"], 0.3, 0.1
        )
        for target in ("memory", "GeoPackage"):
            names = [f"ours to {target}", f"theirs to {target}"]
            yield _row(f"the same to {target} / Reproject layer", source, names, 1.0, 0.5)
    drawing = write_drawing(folder / "map.dxf", 300_000)
    yield _row(
        "DXF of 300,000 polylines and texts / ogr2ogr", drawing, ["ours", "ogr2ogr"], 1.0, 0.4
    )
    cloud = write_cloud(folder / "cloud.las", 10_000_000)
    yield _row("LAS of 10,000,000 points / laspy with pyproj", cloud, ["ours", "laspy"], 0.5, 0.2)
    (folder / "many").mkdir()
    small = converted(folder / "small.shp", 50, 12)
    for number in range(500):
        for part in (".shp", ".shx", ".dbf", ".prj"):
            shutil.copy(small.with_suffix(part), folder / "many" / f"s{number}{part}")
    yield _row(
        "500 small shapefiles / ogr2ogr in one process",
        folder / "many",
        ["ours", "ogr2ogr"],
        1.0,
        0.3,
    )


def cancel(source: str, seconds: float) -> float:
    """The longest wait for a run to end, cancelled at three moments of its `seconds`."""
    waits = []
    with plugin_loaded() as processing:
        for delay in np.multiply(seconds, (0.1, 0.4, 0.7)).tolist():
            feedback, folder = QgsProcessingFeedback(), Path(source).with_name("cancelled")
            threading.Timer(delay, feedback.cancel).start()
            asked = time.perf_counter() + delay
            with suppress(QgsProcessingException):
                _ours(processing, Path(source), folder, feedback)
            waits.append(time.perf_counter() - asked)
            shutil.rmtree(folder, ignore_errors=True)
    return max(waits)


def growth(small: str, large: str) -> tuple[float, float]:
    with plugin_loaded() as processing:
        return growth_times(partial(_seconds, processing, "ours"), small, large, _GROWTH_ROUNDS)


def growth_rows(folder: Path) -> Iterator[Row]:
    writers = {
        "a.shp": (partial(converted, corners=12), 100_000),
        "a.gpkg": (partial(converted, corners=12), 100_000),
        "a.geojson": (partial(converted, corners=12), 20_000),
        "a.dxf": (write_drawing, 50_000),
        "a.las": (write_cloud, 2_000_000),
        "a.tif": (write_scan, 4000),
        "a.csv": (write_list, 50_000),
    }
    for name, (write, count) in writers.items():
        sources = []
        for times in (1, 10):
            place = folder / f"growth_{times}"
            shutil.rmtree(place, ignore_errors=True)
            place.mkdir()
            sources.append(write(place / name, times * count))
        runs = [isolated(race, source, ["ours"], 1) for source in sources]
        small, large = isolated(growth, *sources).value
        yield Row(
            f"Ten times a {name[1:]}: time", f"{small:.2f} s → {large:.2f} s", large / small, 12
        )
        figures = " → ".join(f"{run.peak_mb:.0f} MB" for run in runs)
        yield Row("the same: peak memory", figures, runs[1].peak_mb / runs[0].peak_mb, 1.2)
        wait = isolated(cancel, sources[1], large).value
        yield Row("the same: cancelling / 1 s", f"{wait:.2f} s", wait, 1)
