"""Prints the table, and fails if a figure is past its limit. ARGS names the groups to run."""

from __future__ import annotations

import math
import os
import re
import sys
import tempfile
from pathlib import Path

from osgeo import gdal
from qgis.core import Qgis

from . import arrays, cadastre, databases, datasets, large_jobs, layers, raster, start_up

GROUPS = {
    "arrays": arrays.rows,
    "layers": layers.rows,
    "scaling": layers.scaling_rows,
    "national": layers.national_rows,
    "files": datasets.rows,
    "growth": datasets.growth_rows,
    "postgis": databases.rows,
    "cadastre": cadastre.rows,
    "raster": raster.rows,
    "fit": large_jobs.fit_rows,
    "network": large_jobs.network_rows,
    "start": start_up.rows,
}


def main() -> int:
    processor = re.search(r"model name\s*: (.*)|$", Path("/proc/cpuinfo").read_text())[1]
    cores = len(os.sched_getaffinity(0))
    print(f"{processor}, {cores} cores; QGIS {Qgis.QGIS_VERSION}; GDAL {gdal.__version__}\n")
    print("| Work | Measured | Ratio | Limit | Aim | |\n|---|---|---|---|---|---|")
    missed = 0
    with tempfile.TemporaryDirectory() as folder:
        for name in sys.argv[1:] or GROUPS:
            for row in GROUPS[name](Path(folder)):
                missed += row.ratio > row.limit
                verdict = (
                    "MISSED"
                    if row.ratio > row.limit
                    else "aim met"
                    if row.ratio <= (row.aim or 0)
                    else "met"
                )
                cells = (
                    row.work,
                    row.figures,
                    f"{row.ratio:.2f}",
                    f"{row.limit:.3g}" if math.isfinite(row.limit) else "",
                    str(row.aim or ""),
                    verdict,
                )
                print(f"| {' | '.join(cells)} |", flush=True)
    return int(missed > 0)


if __name__ == "__main__":
    sys.exit(main())
