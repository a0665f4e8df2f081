"""The parameters that say how to read a table."""

from __future__ import annotations

from ...core.messages import tr
from ..processing import parameters


def angles_parameter(
    help_text: str = "", name: str = "ANGLES", label: str = ""
) -> parameters.Parameter:
    options = [
        tr("degrees as written: decimal, or sexagesimal with marks"),
        tr("packed: DD.MMSSsss"),
        tr("gon"),
        tr("decimal degrees, for certain"),
    ]
    usual = tr(
        "How longitudes and latitudes are written. The plugin never guesses between packed and "
        "decimal."
    )
    return parameters.choice(name, label or tr("Angles"), help_text or usual, options)


def column_parameters() -> list[parameters.Parameter]:
    usual = tr("Left empty, a column with a usual name is used, such as {names}.", names="{}")
    return [
        parameters.text("X_COLUMN", tr("Easting or longitude column"), usual.format("x, est, lon")),
        parameters.text(
            "Y_COLUMN", tr("Northing or latitude column"), usual.format("y, nord, lat")
        ),
        parameters.text(
            "Z_COLUMN", tr("Height column"), tr("Leave it empty for points without Z.")
        ),
    ]


def decimal_parameter() -> parameters.Parameter:
    help_text = tr("Needed only where a column such as 1.324 could hold decimals or thousands.")
    return parameters.choice(
        "DECIMAL", tr("Decimal mark"), help_text, [tr("from each column"), tr("point"), tr("comma")]
    )
