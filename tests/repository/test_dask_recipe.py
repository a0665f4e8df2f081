"""The manual's recipe, on a cluster of processes that have neither QGIS nor GDAL."""

import os
import re
import subprocess
import sys

from support.datasets import USUAL_THERE, listed, write_cloud, write_vector
from support.qgis_runs import vertices
from support.reference import MM, assert_near

from tools.headless import ROOT

MAIN = """
if __name__ == "__main__":
    options = {"host": "127.0.0.1", "dashboard_address": None, "worker_dashboard_address": None}
    with Client(n_workers=2, threads_per_worker=1, **options) as client:
        print(transform_archive(client, Path("old"), Path("new")))
"""


def test_one_damaged_file_does_not_stop_the_rest(tmp_path):
    (recipe,) = re.findall(r"```python\n(.*?)```", (ROOT / "docs/python.md").read_text(), re.DOTALL)
    (tmp_path / "recipe.py").write_text(recipe + MAIN)
    (tmp_path / "roma40").symlink_to(ROOT)
    for absent in ("qgis", "osgeo", "pyproj"):
        (tmp_path / f"{absent}.py").write_text("raise ImportError")
    for name in ("a.shp", "deep/b.shp", "bad.shp"):
        write_vector(tmp_path / "old" / name)
    write_cloud(tmp_path / "old" / "c.las")
    (tmp_path / "old" / "bad.shx").write_bytes(b"cut")
    settings = {**os.environ, "DASK_DISTRIBUTED__SCHEDULER__HTTP__ROUTES": "[]"}
    done = subprocess.run(
        [sys.executable, "recipe.py"],
        cwd=tmp_path,
        env=settings,
        capture_output=True,
        text=True,
        check=False,
    )
    assert "bad.shx is damaged" in done.stdout, done.stderr
    assert [n for n in listed(tmp_path / "new") if n.endswith((".shp", ".las"))] == [
        "a.shp",
        "c.las",
        "deep/b.shp",
    ]
    assert_near(vertices(tmp_path / "new" / "deep" / "b.shp"), [USUAL_THERE], 0.1 * MM)
