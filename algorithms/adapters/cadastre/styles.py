"""Layers that look like a cadastral map: thin lines, and texts at their own place and size."""

from __future__ import annotations

import sqlite3
from contextlib import closing
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsNullSymbolRenderer,
    QgsPalLayerSettings,
    QgsProperty,
    QgsSingleSymbolRenderer,
    QgsSymbolLayer,
    QgsUnitTypes,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)

from ...core.cadastre.cxf import LAYERS
from ...core.messages import tr

# No fill hides what is under it, so the layers may lie in any order.
_FILLS = {
    "parcels": ("0,0,0,0", 0.15),
    "buildings": ("226,128,110,150", 0.15),
    "roads": ("200,180,140,110", 0.1),
    "waters": ("120,175,225,150", 0.1),
    "boundary": ("0,0,0,0", 0.6),
}
_TEXTS = {"parcels": '"parcel"', "texts": '"text"', "fiducials": "'PF' || \"number\""}
_SHAPES = (
    "CASE WHEN symbol IN (8, 20) THEN 'triangle' WHEN symbol = 1 THEN 'circle' "
    "WHEN symbol = 2 THEN 'square' WHEN symbol = 3 THEN 'cross' ELSE 'line' END"
)
_STROKES = "CASE stroke WHEN 5 THEN 'dash' WHEN 6 THEN 'dot' ELSE 'solid' END"


def layer_titles() -> dict[str, str]:
    titles = (
        tr("Parcels"),
        tr("Buildings"),
        tr("Roads"),
        tr("Waters"),
        tr("Sheet boundary"),
        tr("Lines"),
        tr("Symbols"),
        tr("Texts"),
        tr("Fiducial points"),
    )
    return dict(zip(LAYERS, titles))


def _symbol(name: str, unit: Any) -> Any:
    key = QgsSymbolLayer.Property
    if name in _FILLS:
        colour, width = _FILLS[name]
        return QgsFillSymbol.createSimple(
            {"color": colour, "outline_color": "black", "outline_width": str(width)}
        )
    if name == "lines":
        symbol, rules = (
            QgsLineSymbol.createSimple({"color": "60,60,60", "width": "0.12"}),
            {key.PropertyStrokeStyle: _STROKES},
        )
    else:
        colour = "198,40,40" if name == "fiducials" else "0,0,0,0"
        symbol = QgsMarkerSymbol.createSimple({"color": colour, "outline_color": "black"})
        symbol.setSizeUnit(unit)
        rules = {
            key.PropertyName: _SHAPES,
            key.PropertySize: "scale * 0.002",
            key.PropertyAngle: "-angle",
        }
    for which, expression in rules.items():
        symbol.symbolLayer(0).setDataDefinedProperty(which, QgsProperty.fromExpression(expression))
    return symbol


def _labels(name: str, unit: Any) -> QgsVectorLayerSimpleLabeling:
    settings, key = QgsPalLayerSettings(), QgsPalLayerSettings.Property
    settings.fieldName, settings.isExpression, settings.displayAll = _TEXTS[name], True, True
    settings.upsidedownLabels = QgsPalLayerSettings.UpsideDownLabels.ShowAll
    settings.fontLimitPixelSize, settings.fontMinPixelSize = True, 4
    style = settings.format()
    style.setSizeUnit(unit)
    settings.setFormat(style)
    x, y = ("$x", "$y") if name == "texts" else ("label_x", "label_y")
    # The file gives the height of a capital, which is about 0.7 of a font's size.
    rules = {
        key.PositionX: x,
        key.PositionY: y,
        key.Size: "text_height / 0.7",
        key.LabelRotation: "-angle",
        key.Vali: "'Base'",
    }
    for which, expression in rules.items():
        settings.dataDefinedProperties().setProperty(which, QgsProperty.fromExpression(expression))
    return QgsVectorLayerSimpleLabeling(settings)


def store_styles(path: Path, on_earth: bool) -> None:
    """As the default styles in the GeoPackage, so that they load wherever it is opened."""
    units = QgsUnitTypes.RenderUnit
    unit = units.RenderMetersInMapUnits if on_earth else units.RenderMapUnits
    for name in LAYERS:
        layer = QgsVectorLayer(f"{path}|layername={name}", name, "ogr")
        layer.setRenderer(
            QgsNullSymbolRenderer()
            if name == "texts"
            else QgsSingleSymbolRenderer(_symbol(name, unit))
        )
        if name in _TEXTS:
            layer.setLabeling(_labels(name, unit))
            layer.setLabelsEnabled(True)
        layer.saveStyleToDatabase(name, "", True, "")
        del layer
    # QGIS leaves the file in a journal mode that a read-only or a shared folder cannot open.
    with closing(sqlite3.connect(str(path))) as database:
        database.execute("PRAGMA journal_mode = DELETE")
