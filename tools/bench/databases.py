"""transformlayer into PostGIS, where memory must not grow with the layer."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from osgeo import ogr

from ..headless import plugin_loaded
from ..postgis import server
from .layer_data import write_layer
from .measuring import Row, isolated, require, timed


def load(source: str, connection: str) -> float:
    output = f'postgres://{connection} table="public"."moved" (geom)'
    with plugin_loaded() as processing:
        given = {"INPUT": source, "TARGET_CRS": "EPSG:7791", "OUTPUT": output}
        return timed(lambda: processing.run("roma40:transformlayer", given))[0]


def rows(folder: Path) -> Iterator[Row]:
    runs = []
    with server() as connection:
        for count in (200_000, 2_000_000):
            runs.append(isolated(load, write_layer(folder / f"{count}.gpkg", count, 1), connection))
            database = ogr.Open(f"PG:{connection}")
            require(database.GetLayerByName("moved").GetFeatureCount() == count, "the count")
            del database
    figures = " → ".join(f"{run.peak_mb:.0f} MB in {run.value:.0f} s" for run in runs)
    work = "2,000,000 points to PostGIS: peak memory / 200,000"
    yield Row(work, figures, runs[1].peak_mb / runs[0].peak_mb, 1.2)
