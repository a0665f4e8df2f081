"""What loading the plugin, with its menus and toolbar, adds to QGIS's start."""

from __future__ import annotations

import compileall
from collections.abc import Iterator
from pathlib import Path
from types import SimpleNamespace

from ..headless import ROOT, import_plugin, qgis_started
from .measuring import Row, isolated, timed


def load() -> float:
    """After Processing, which QGIS loads in any case. This module must not import numpy first."""
    with qgis_started():
        from qgis.PyQt.QtWidgets import QMainWindow

        window = QMainWindow()
        menu = window.menuBar().addMenu("Plugins")
        iface = SimpleNamespace(mainWindow=lambda: window, pluginMenu=lambda: menu)

        def start() -> object:
            plugin = import_plugin().classFactory(iface)
            plugin.initGui()
            return plugin

        seconds, plugin = timed(start)
        plugin.unload()
    return seconds


def rows(_: Path) -> Iterator[Row]:
    # As at every start but the first, Python has the code compiled.
    for package in ("algorithms", "plugin"):
        compileall.compile_dir(ROOT / package, quiet=1)
    seconds = min(isolated(load).value for _ in range(5))
    yield Row("Loading the plugin / 0.2 s", f"{seconds:.3f} s", seconds / 0.2, 1)
