"""Styles for the layers that people look at."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import (
    QgsArrowSymbolLayer,
    QgsEditorWidgetSetup,
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
    QgsRuleBasedRenderer,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ...core.messages import tr
from ...reports.arrows import CHECK_COLOUR, OUTLIER_COLOUR, POINT_COLOUR, Arrows
from ..processing.job import Job

Style = Callable[[QgsVectorLayer], None]


class _Styler(QgsProcessingLayerPostProcessorInterface):
    # Processing owns the C++ half only: without this list the Python half would be collected.
    waiting: list[_Styler] = []  # noqa: RUF012

    def __init__(self, *steps: Style) -> None:
        super().__init__()
        self._steps = steps
        self.waiting.append(self)

    def postProcessLayer(self, layer: QgsVectorLayer, context: Any, feedback: Any) -> None:
        steps, self._steps = self._steps, ()
        for step in steps:
            step(layer)
        layer.emitStyleChanged()
        layer.triggerRepaint()


def apply_on_loading(job: Job, name: str, style: Style, *once_loaded: Style) -> None:
    """Style any output when QGIS loads it, and else a temporary one now."""
    result = job.results.get(name, "")
    if job.context.willLoadLayerOnCompletion(result):
        details = job.context.layerToLoadOnCompletionDetails(result)
        details.setPostProcessor(_Styler(style, *once_loaded))
        return
    layer = QgsProcessingUtils.mapLayerFromString(result, job.context, False)
    if layer is not None and layer.providerType() == "memory":
        style(layer)


def _render_by_rules(layer: QgsVectorLayer, rules: list[tuple[Any, str, str]]) -> None:
    root = QgsRuleBasedRenderer.Rule(None)
    for symbol, condition, label in rules:
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, label))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def residual_style(arrows: Arrows) -> Style:
    def symbol(colour: str, shape: str, size: float, geographic: bool) -> QgsMarkerSymbol:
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
        # A vector field would do, but in the legend it draws a line kilometres long.
        east, north = (f'"{field}" * {arrows.exaggeration}' for field in arrows.fields)
        if geographic:
            east, north = f"{east} / 111200 / cos(radians($y))", f"{north} / 111200"
        vector = QgsGeometryGeneratorSymbolLayer.create(
            {
                "geometryModifier": f"make_line($geometry, translate($geometry, {east}, {north}))",
                "SymbolType": "Line",
            }
        )
        vector.setSubSymbol(line)
        marker = QgsMarkerSymbol.createSimple(
            {"name": shape, "color": colour, "size": str(size), "outline_color": "white"}
        )
        marker.appendSymbolLayer(vector)
        return marker

    def style(layer: QgsVectorLayer) -> None:
        geographic = layer.crs().isGeographic()
        checks = "outlier = 0 AND role = 'check'"
        rules = [
            (
                symbol(POINT_COLOUR, "circle", 2, geographic),
                "outlier = 0 AND role <> 'check'",
                tr("Point"),
            ),
            (symbol(CHECK_COLOUR, "square", 2, geographic), checks, tr("Check point")),
            (symbol(OUTLIER_COLOUR, "triangle", 3.6, geographic), "outlier = 1", tr("Outlier")),
        ]
        arrow = tr("arrows × {factor:.0f}", factor=arrows.exaggeration)
        _render_by_rules(layer, [(s, rule, f"{label}, {arrow}") for s, rule, label in rules])
        _label_with_ids(layer)
        _name_fields(layer)

    return style


def _label_with_ids(layer: QgsVectorLayer) -> None:
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.dist = "id", 1.5
    text = settings.format()
    text.setSize(8)
    text.buffer().setEnabled(True)
    settings.setFormat(text)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def _name_fields(layer: QgsVectorLayer) -> None:
    """The fields' own names are the same in every language, since models depend on them."""
    axes = {"east": tr("East"), "north": tr("North"), "up": tr("Up"), "plan": tr("Horizontal")}
    kinds = {"d": tr("Residual (m)"), "cv": tr("Left out (m)"), "r": tr("Redundancy")}
    aliases = {
        **{
            f"{key}_{axis}": f"{kind}, {word}"
            for key, kind in kinds.items()
            for axis, word in axes.items()
        },
        "id": tr("Point"),
        "outlier": tr("Outlier"),
        "role": tr("Role"),
        "inside": tr("In the area of validity"),
        "from": tr("From"),
        "to": tr("To"),
        "distance": tr("Slope distance"),
        "redundancy": tr("Redundancy"),
        "misclosure": tr("Misclosure"),
        "excluded": tr("excluded").capitalize(),
    }
    for index, field in enumerate(layer.fields()):
        layer.setFieldAlias(index, aliases.get(field.name(), ""))
        if field.name() in aliases and field.name().startswith(
            ("d_", "cv_", "r_", "dist", "red", "mis")
        ):
            decimals = 2 if field.name().startswith("r") else 4
            layer.setEditorWidgetSetup(
                index,
                QgsEditorWidgetSetup("Range", {"Precision": decimals, "Min": -1e9, "Max": 1e9}),
            )


def baseline_style(layer: QgsVectorLayer) -> None:
    def line(colour: str, width: float, pattern: str = "solid") -> QgsLineSymbol:
        return QgsLineSymbol.createSimple(
            {"color": colour, "width": str(width), "line_style": pattern}
        )

    _name_fields(layer)
    sound = "outlier = 0 AND redundancy {} 0.001"
    _render_by_rules(
        layer,
        [
            (line(POINT_COLOUR, 0.4), sound.format(">"), tr("Checked by other vectors")),
            (line("#777777", 0.4, "dash"), sound.format("<="), tr("Not checked")),
            (line(OUTLIER_COLOUR, 0.9), "outlier = 1", tr("Outlier")),
        ],
    )
