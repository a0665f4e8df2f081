"""Offering the national grid, in one click, to a user who has Roma40 data and nothing better."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

from qgis.core import QgsMapLayer, QgsProject

from ..algorithms.adapters.processing.defaults import best_transformation
from ..algorithms.core.messages import tr
from ..algorithms.core.national.originals import credit
from .running import run_in_background, say

# With longitudes from Greenwich, and from Rome.
_ROMA40 = ("EPSG:4265", "EPSG:4806")


def _install(iface: Any) -> None:
    done = tr("The national grid is installed, and dialogs now start with it.")
    run_in_background(iface, "installgrid", f"{done} {credit()}")


@contextmanager
def grid_offered(iface: Any) -> Iterator[None]:
    """At most once until QGIS is started again. Nothing is downloaded before the click."""
    project, offered = QgsProject.instance(), False

    def consider(layers: Iterable[QgsMapLayer]) -> None:
        nonlocal offered
        if offered or not any(layer.crs().geographicCrsAuthId() in _ROMA40 for layer in layers):
            return
        if not best_transformation():
            offered = True
            text = tr("A free grid transforms Roma40 layers within decimetres instead of metres.")
            say(iface, text, offer=(tr("Download and install it"), partial(_install, iface)))

    consider(project.mapLayers().values())
    project.layersAdded.connect(consider)
    try:
        yield
    finally:
        project.layersAdded.disconnect(consider)
