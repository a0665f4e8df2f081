"""make accuracy: the tables of docs/accuracy.md, measured on the public networks in ../shared."""

from __future__ import annotations

import csv
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem
from scipy.interpolate import LinearNDInterpolator, NearestNDInterpolator, RBFInterpolator

from . import accuracy_few
from .headless import SHARED, plugin_loaded

_FOLDER = SHARED / "data" / "double-points"
# The CRSs, then the columns of source x, y and target x, y.
_NETWORKS = {
    "finland": (2393, 3067, "ykj_e", "ykj_n", "tm35fin_e", "tm35fin_n"),
    "tuscany": (4265, 6706, "roma40_lon", "roma40_lat", "rdn2008_lon", "rdn2008_lat"),
    "norway": (4273, 4258, "ngo48_lon", "ngo48_lat", "etrs89_lon", "etrs89_lat"),
    "genoa": (3003, 7791, "gb_e", "gb_n", "rdn2008_e", "rdn2008_n"),
}


def _parameters(name: str, folder: str) -> dict[str, Any]:
    """A copy of the table with a column for the points held out: as marked, or else every fifth."""
    with (_FOLDER / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    source, target, *columns = _NETWORKS[name]
    path = Path(folder, f"{name}.csv")
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["source_x", "source_y", "target_x", "target_y", "held"])
        for number, row in enumerate(rows):
            held = row["role"] == "check" if "role" in row else number % 5 == 0
            writer.writerow([*(row[column] for column in columns), int(held)])
    return {
        "INPUT": str(path),
        "SOURCE_CRS": f"EPSG:{source}",
        "TARGET_CRS": f"EPSG:{target}",
        "OUTPUT": "TEMPORARY_OUTPUT",
    }


def _rivals(residuals: Any) -> Iterator[float]:
    """Held-out RMS of a triangulation, and of a thin-plate spline, of Bursa-Wolf's residuals."""
    rows = [
        (*f.geometry().asPoint(), f["d_east"], f["d_north"], f["role"] == "check")
        for f in residuals.getFeatures()
    ]
    places, values, held = np.split(np.array(rows), [2, 4], axis=1)
    held = held[:, 0] > 0
    if residuals.crs().isGeographic():
        places[:, 0] *= np.cos(np.radians(places[:, 1].mean()))
    known, first = np.unique(places[~held], axis=0, return_index=True)
    given, wanted = values[~held][first], places[held]
    linear = LinearNDInterpolator(known, given)(wanted)
    linear = np.where(np.isnan(linear), NearestNDInterpolator(known, given)(wanted), linear)
    spline = RBFInterpolator(known, given, neighbors=None if len(known) < 3000 else 100)(wanted)
    for predicted in (linear, spline):
        yield float(np.sqrt(((predicted - values[held]) ** 2).sum(axis=1).mean()))


def few_points(names: list[str]) -> None:
    from roma40.algorithms.adapters.proj.crs import to_core
    from roma40.algorithms.core.fitting.points.double_points import read_double_points
    from roma40.algorithms.core.fitting.points.layout import Layout
    from roma40.algorithms.core.tables.angles import Angles
    from roma40.algorithms.core.tables.text_file import read_text_table

    print(f"\n{accuracy_few.HEADER}")
    pooled = []
    for name in names:
        codes, columns = _NETWORKS[name][:2], _NETWORKS[name][2:]
        crss = [to_core(QgsCoordinateReferenceSystem(f"EPSG:{code}"), name) for code in codes]
        layout = Layout("", (*columns[:2], ""), (*columns[2:], ""), Angles.DECIMAL)
        points = read_double_points(read_text_table(_FOLDER / f"{name}.csv"), crss, layout)
        runs = accuracy_few.runs_on(points)
        print(accuracy_few.row(name.title(), runs), flush=True)
        pooled += runs
    # Mean errors are not pooled, since the roughest network would rule them.
    print(accuracy_few.row("All", pooled, with_sizes=False))


def whole_networks(processing: Any, names: list[str]) -> None:
    print(
        "| Network | Bursa-Wolf | Triangulation | Spline | Automatic | Its `CV_RMS` | Model "
        "chosen | Built-in |"
    )
    print("|---" * 8 + "|")
    with tempfile.TemporaryDirectory() as folder:
        for name in names:
            given = _parameters(name, folder)
            plain = processing.run(
                "roma40:fit",
                {**given, "CHECK_FIELD": "held", "MODEL": 2, "RESIDUALS": "TEMPORARY_OUTPUT"},
            )
            best = processing.run("roma40:fit", {**given, "CHECK_FIELD": "held"})
            figures = [
                plain["CHECK_RMS"],
                *_rivals(plain.pop("RESIDUALS")),
                best["CHECK_RMS"],
                best["CV_RMS"],
            ]
            italian = name in ("tuscany", "genoa")
            built_in = f"{processing.run('roma40:check', given)['RMS']:.2f}" if italian else ""
            cells = [
                name.title(),
                *(f"{value:.4f}" for value in figures),
                best["MODEL_NAME"],
                built_in,
            ]
            print(f"| {' | '.join(cells)} |", flush=True)


def main() -> None:
    """Arguments name networks, and the parts `whole` and `few`. By default, all of them."""
    names = [name for name in _NETWORKS if name in sys.argv] or list(_NETWORKS)
    with plugin_loaded() as processing:
        if "few" not in sys.argv:
            whole_networks(processing, names)
        if "whole" not in sys.argv:
            few_points(names)


if __name__ == "__main__":
    main()
