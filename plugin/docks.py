"""The panels, each made when it is first asked for, so that QGIS starts no slower."""

from __future__ import annotations

from importlib import import_module
from typing import Any

from qgis.PyQt.QtCore import Qt

_CLASSES = {"converter": "Converter", "double_points": "DoublePointsPanel"}
_WIDTH_IN_LETTERS = 84


class Docks:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self.made: dict[str, Any] = {}

    def show(self, name: str) -> None:
        window = self._iface.mainWindow()
        if name not in self.made:
            panel = getattr(import_module(f".panels.{name}", __package__), _CLASSES[name])(
                self._iface
            )
            panel.setObjectName(f"roma40_{name}")
            window.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, panel)
            for other in self.made.values():
                window.tabifyDockWidget(other, panel)
            width = _WIDTH_IN_LETTERS * panel.fontMetrics().averageCharWidth()
            window.resizeDocks([panel], [width], Qt.Orientation.Horizontal)
            self.made[name] = panel
        self.made[name].show()
        self.made[name].raise_()
        self.made[name].setFocus()

    def close(self) -> None:
        while self.made:
            _, panel = self.made.popitem()
            panel.release()
            self._iface.mainWindow().removeDockWidget(panel)
            panel.setParent(None)
            panel.deleteLater()
