"""What the message bar says when a fit is made or a result is loaded."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

from qgis.core import Qgis, QgsDistanceArea, QgsPointXY, QgsProcessingUtils, QgsProject

from ..algorithms.adapters.layers.looks import Arrival
from ..algorithms.adapters.processing import events
from ..algorithms.adapters.processing.defaults import offer_next
from ..algorithms.core.files import is_within
from ..algorithms.core.messages import metres, tr
from .running import keep_transformation, run_algorithm, say

_VISIBLE_M = 0.05


def _fit_made(iface: Any, path: str) -> None:
    offer_next(path)
    if is_within(path, QgsProcessingUtils.tempFolder()):
        text = tr(
            "The next dialog will offer this transformation. It is temporary until you save it."
        )
        say(
            iface,
            text,
            offer=(tr("Save transformation…"), partial(keep_transformation, iface, path)),
        )


def _result_loaded(iface: Any, arrival: Arrival) -> None:
    from .panels.on_map import as_drawn

    project = QgsProject.instance()
    source, result, drawn = project.mapLayer(arrival.input_id), arrival.layer, project.crs()
    if source is None or source.crs() == result.crs():
        return
    if not all(
        crs.isValid() and crs.ellipsoidAcronym() for crs in (source.crs(), result.crs(), drawn)
    ):
        return
    first = as_drawn(arrival.vertex[:2], source.crs(), drawn)
    second = as_drawn(arrival.vertex[2:], result.crs(), drawn)
    if first is None or second is None:
        return
    ruler = QgsDistanceArea()
    ruler.setSourceCrs(drawn, project.transformContext())
    ruler.setEllipsoid("EPSG:7019")
    gap = ruler.measureLine(*(QgsPointXY(place.real, place.imag) for place in (first, second)))
    if gap > _VISIBLE_M:
        text = tr(
            "“{name}” is drawn {distance} from its result, because the map converts between the "
            "two CRSs in another way. The result's coordinates are not affected.",
            name=source.name(),
            distance=metres(gap),
        )
        mend = partial(run_algorithm, iface, "useinproject", arrival.choices)
        say(iface, text, Qgis.MessageLevel.Warning, (tr("Draw them together"), mend))


@contextmanager
def notices(iface: Any) -> Iterator[None]:
    project = QgsProject.instance()
    project.cleared.connect(offer_next)
    try:
        with events.fit_made.heard_by(partial(_fit_made, iface)), events.result_loaded.heard_by(
            partial(_result_loaded, iface)
        ):
            yield
    finally:
        project.cleared.disconnect(offer_next)
        offer_next()
        for item in iface.messageBar().items() if hasattr(iface, "messageBar") else ():
            if item.objectName() == "roma40_message":
                iface.messageBar().popWidget(item)
