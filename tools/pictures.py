"""make pictures: the manual's pictures, taken in the real window, from a fresh profile.

Run as a module, it starts QGIS once for each language; QGIS then runs it again as its script.
"""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
import time
import traceback
import zipfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

_DIALOGS = {
    "layer": "transformlayer",
    "folder": "transformproject",
    "drawing": "transformfiles",
    "cadastre": "fitlocal",
}


def in_fresh_qgis(package: Path, language: str, script: Path, **environment: str) -> None:
    with tempfile.TemporaryDirectory() as folder:
        profile = Path(folder, "profiles", "default")
        with zipfile.ZipFile(package) as archive:
            archive.extractall(profile / "python" / "plugins")
        (profile / "QGIS").mkdir()
        (profile / "QGIS" / "QGIS3.ini").write_text(
            f"[PythonPlugins]\nroma40=true\n[locale]\noverrideFlag=true\nuserLocale={language}\n"
            "[qgis]\ncheckVersion=false\n[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n"
            "[fonts]\ndownloadMissingFonts=false\n"
            "[app]\nnews-feed\\disabled=true\n[migration]\nfileVersion=2\nsettings=true\n"
        )
        own = {"QT_QPA_PLATFORM": "xcb", "ROMA40_DATA": folder, "XDG_RUNTIME_DIR": folder}
        command = [
            "qgis",
            "--nologo",
            "--noversioncheck",
            "--profiles-path",
            folder,
            "--code",
            str(script),
        ]
        screen = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1400x900x24"]
        subprocess.run(
            [*screen, *command], env={**os.environ, **own, **environment}, check=True, timeout=240
        )


def until(condition: Callable[[], object], seconds: float = 60) -> None:
    from qgis.PyQt.QtWidgets import QApplication

    end = time.monotonic() + seconds
    while not condition() and time.monotonic() < end:
        QApplication.processEvents()
        time.sleep(0.005)


def save(widget: Any, path: Path) -> None:
    until(lambda: False, 1)
    widget.grab().save(str(path))


def run_then_quit(steps: Callable[[], None]) -> None:
    from qgis.PyQt.QtCore import QTimer

    def run() -> None:
        try:
            steps()
        except Exception:
            traceback.print_exc(file=sys.__stderr__)
            os._exit(1)
        os._exit(0)

    QTimer.singleShot(1500, run)


def take_pictures() -> None:
    import processing
    from qgis.core import QgsProject
    from qgis.PyQt.QtWidgets import QDockWidget, QToolBar
    from qgis.utils import iface

    from roma40.plugin import examples

    folder, window = Path(os.environ["ROMA40_PICTURES"]), iface.mainWindow()
    window.resize(1400, 900)
    examples.open_example(iface)
    actions = window.findChild(QToolBar, "roma40_toolbar").actions()
    actions[0].trigger()
    panel = window.findChild(QDockWidget, "roma40_converter")
    panel.text.setPlainText("1681000 4849000 52")
    until(panel.table.rowCount)
    save(panel, folder / "coordinate.png")
    for page, name in _DIALOGS.items():
        dialog = processing.createAlgorithmDialog(f"roma40:{name}")
        dialog.resize(900, 640)
        dialog.show()
        save(dialog, folder / f"{page}.png")
        dialog.close()
    actions[1].trigger()
    panel = window.findChild(QDockWidget, "roma40_double_points")
    panel.load_table(str(examples.SAMPLE / "double_points.csv"))
    until(panel.outcome.save.isEnabled)
    save(panel, folder / "fit.png")
    QgsProject.instance().setDirty(False)


if "ROMA40_PICTURES" in os.environ:
    run_then_quit(take_pictures)
elif __name__ == "__main__":
    from .headless import ROOT
    from .package import write_zip

    for code in ("en_GB", "it_IT"):
        place = ROOT / "docs" / "tasks" / code[:2]
        in_fresh_qgis(write_zip(ROOT / "dist"), code, Path(__file__), ROMA40_PICTURES=str(place))
