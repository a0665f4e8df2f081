"""importcxf on many copies of a real sheet."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from ..headless import SHARED, plugin_loaded
from .measuring import Row, isolated, require, timed

_SHEET = SHARED / "data" / "cadastre" / "H501D076700_utm33.cxf"


def load(folder: str) -> float:
    given = {"SOURCE_CRS": "EPSG:7792", "TARGET_CRS": "EPSG:3004", "OUTPUT": f"{folder}.gpkg"}
    with plugin_loaded() as processing:
        seconds, result = timed(
            lambda: processing.run("roma40:importcxf", {"INPUT_FOLDER": folder, **given})
        )
    require(not result["FAILED_COUNT"], "sheets")
    return seconds


def rows(folder: Path) -> Iterator[Row]:
    if not _SHEET.exists():
        print(f"Skipped: the cadastre, whose sheet {_SHEET} is absent.")
        return
    runs = []
    for count in (20, 200):
        (place := folder / f"sheets_{count}").mkdir()
        for number in range(count):
            name = f"H501D{number + 1:04d}00"
            (place / f"{name}.cxf").write_bytes(
                _SHEET.read_bytes().replace(b"H501D076700", name.encode())
            )
        runs.append(isolated(load, place))
    few, many = runs
    yield Row("200 CXF sheets / 60 s", f"{many.value:.1f} s", many.value / 60, 1)
    yield Row("the same / 20 sheets: time", f"{few.value:.1f} s", many.value / few.value, 12)
    figures = f"{few.peak_mb:.0f} MB → {many.peak_mb:.0f} MB"
    yield Row("the same: peak memory", figures, many.peak_mb / few.peak_mb, 1.2)
