"""Styles for the layers that people look at."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import (
    QgsArrowSymbolLayer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
    QgsRuleBasedRenderer,
    QgsUnitTypes,
    QgsVectorFieldSymbolLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ...core.messages import tr
from ...reports.arrows import CHECK_COLOUR, OUTLIER_COLOUR, POINT_COLOUR, Arrows
from ..processing.job import Job

Style = Callable[[QgsVectorLayer], None]


class _Styler(QgsProcessingLayerPostProcessorInterface):
    # Processing owns the C++ half only: without this list the Python half would be collected.
    waiting: list[_Styler] = []  # noqa: RUF012

    def __init__(self, style: Style) -> None:
        super().__init__()
        self._style = style
        self.waiting.append(self)

    def postProcessLayer(self, layer: QgsVectorLayer, context: Any, feedback: Any) -> None:
        self._style(layer)
        layer.triggerRepaint()


def apply_on_loading(job: Job, name: str, style: Style | None) -> None:
    """Style a temporary output now, and any output when QGIS loads it."""
    if style is None:
        return
    layer = QgsProcessingUtils.mapLayerFromString(job.results[name], job.context, False)
    if layer and layer.providerType() == "memory":
        style(layer)
    elif job.context.willLoadLayerOnCompletion(job.results[name]):
        job.context.layerToLoadOnCompletionDetails(job.results[name]).setPostProcessor(
            _Styler(style)
        )


def _render_by_rules(layer: QgsVectorLayer, rules: list[tuple[Any, str, str]]) -> None:
    root = QgsRuleBasedRenderer.Rule(None)
    for symbol, condition, label in rules:
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, label))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def residual_style(arrows: Arrows) -> Style:
    def symbol(colour: str, shape: str, size: float) -> QgsMarkerSymbol:
        arrow = QgsArrowSymbolLayer()
        arrow.setIsCurved(False)
        arrow.setArrowWidth(0.35)
        arrow.setArrowStartWidth(0.35)
        arrow.setHeadLength(1.8)
        arrow.setHeadThickness(0.7)
        arrow.subSymbol().symbolLayer(0).setStrokeColor(QColor("transparent"))
        arrow.setColor(QColor(colour))
        line = QgsLineSymbol()
        line.changeSymbolLayer(0, arrow)
        vector = QgsVectorFieldSymbolLayer()
        vector.setXAttribute(arrows.fields[0])
        vector.setYAttribute(arrows.fields[1])
        vector.setScale(arrows.exaggeration)
        vector.setDistanceUnit(QgsUnitTypes.RenderUnit.RenderMetersInMapUnits)
        vector.setSubSymbol(line)
        marker = QgsMarkerSymbol.createSimple(
            {"name": shape, "color": colour, "size": str(size), "outline_color": "white"}
        )
        marker.appendSymbolLayer(vector)
        return marker

    def style(layer: QgsVectorLayer) -> None:
        checks = "outlier = 0 AND role = 'check'"
        rules = [
            (symbol(POINT_COLOUR, "circle", 2), "outlier = 0 AND role <> 'check'", tr("Point")),
            (symbol(CHECK_COLOUR, "square", 2), checks, tr("Check point")),
            (symbol(OUTLIER_COLOUR, "triangle", 3.6), "outlier = 1", tr("Outlier")),
        ]
        _render_by_rules(
            layer, [(s, rule, f"{label}; {arrows.caption}") for s, rule, label in rules]
        )

    return style


def baseline_style(layer: QgsVectorLayer) -> None:
    def line(colour: str, width: float, pattern: str = "solid") -> QgsLineSymbol:
        return QgsLineSymbol.createSimple(
            {"color": colour, "width": str(width), "line_style": pattern}
        )

    sound = "outlier = 0 AND redundancy {} 0.001"
    _render_by_rules(
        layer,
        [
            (line(POINT_COLOUR, 0.4), sound.format(">"), tr("Checked by other vectors")),
            (line("#777777", 0.4, "dash"), sound.format("<="), tr("Not checked")),
            (line(OUTLIER_COLOUR, 0.9), "outlier = 1", tr("Outlier")),
        ],
    )
