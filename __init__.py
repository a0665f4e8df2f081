"""Roma40: transformations between Italy's datums, as a QGIS plugin and as a Python package.

Importing this module loads neither QGIS nor numpy; each public name loads what it needs.
"""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .algorithms.core.errors import Roma40Error
    from .algorithms.core.fitting.api import Fit, fit
    from .algorithms.core.national.installing import install_grid
    from .algorithms.core.operations.transformer import Transformer

__all__ = ["Fit", "Roma40Error", "Transformer", "fit", "install_grid"]

_HOMES = {
    "Fit": "fitting.api",
    "fit": "fitting.api",
    "install_grid": "national.installing",
    "Roma40Error": "errors",
    "Transformer": "operations.transformer",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".algorithms.core.{_HOMES[name]}", __name__), name)


def classFactory(iface: Any) -> Any:
    """QGIS's entry point."""
    from .plugin.lifecycle import Roma40Plugin

    return Roma40Plugin(iface)
