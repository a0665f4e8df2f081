"""The plugin of this checkout, in a QGIS with no window."""

from __future__ import annotations

import importlib.util
import os
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from types import ModuleType
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
SHARED = ROOT.parent / "shared"


def import_plugin() -> ModuleType:
    """Import the repository's root as `roma40`, whatever its folder is called."""
    if "roma40" not in sys.modules:
        spec = importlib.util.spec_from_file_location("roma40", ROOT / "__init__.py")
        sys.modules["roma40"] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules["roma40"])
    return sys.modules["roma40"]


@contextmanager
def qgis_started() -> Iterator[Any]:
    """QGIS with an empty profile, and Processing."""
    from qgis.core import QgsApplication

    with tempfile.TemporaryDirectory() as profile:
        os.environ.setdefault("XDG_RUNTIME_DIR", profile)
        os.environ["QGIS_CUSTOM_CONFIG_PATH"] = profile
        application = QgsApplication([], False)
        application.initQgis()
        sys.path.append(str(Path(application.pkgDataPath(), "python", "plugins")))
        import processing
        from processing.core.Processing import Processing

        Processing.initialize()
        yield processing
        application.exitQgis()


@contextmanager
def plugin_loaded() -> Iterator[Any]:
    """Gives the `processing` module."""
    with qgis_started() as processing:
        plugin = import_plugin().classFactory(None)
        plugin.initProcessing()
        try:
            yield processing
        finally:
            plugin.unload()
