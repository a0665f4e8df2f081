"""Loading and unloading the plugin."""

from __future__ import annotations

from contextlib import ExitStack
from typing import Any

from qgis.core import QgsApplication

from .functions import expression_functions
from .language import translated
from .project_grids import grids_follow_project
from .provider import Provider


class Roma40Plugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._provider: Provider | None = None
        self._loaded = ExitStack()

    def initProcessing(self) -> None:
        """All that works without a window, as under qgis_process."""
        if self._provider is not None:
            return
        self._loaded.enter_context(translated())
        self._loaded.enter_context(expression_functions())
        self._loaded.enter_context(grids_follow_project())
        self._provider = Provider()
        QgsApplication.processingRegistry().addProvider(self._provider)
        self._loaded.callback(QgsApplication.processingRegistry().removeProvider, "roma40")

    def initGui(self) -> None:
        self.initProcessing()
        # Here, because a run with no window has no use for Qt's widgets.
        from .grid_offer import grid_offered
        from .menu import menus
        from .notices import notices

        self._loaded.enter_context(menus(self._iface))
        self._loaded.enter_context(notices(self._iface))
        self._loaded.enter_context(grid_offered(self._iface))

    def unload(self) -> None:
        self._loaded.close()
        self._provider = None
