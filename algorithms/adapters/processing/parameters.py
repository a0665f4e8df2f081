"""Short ways to declare Processing parameters, each with its help."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)
from qgis.core import (
    QgsProcessingParameterDefinition as Parameter,
)

from ...core.messages import tr

Kind = QgsProcessing.SourceType

TABLE_MARK = "roma40_table"
TEMPORARY = QgsProcessing.TEMPORARY_OUTPUT
number_output, text_output = QgsProcessingOutputNumber, QgsProcessingOutputString


def helped(parameter: Parameter, help_text: str) -> Parameter:
    parameter.setHelp(help_text)
    return parameter


def advanced(*parameters: Parameter) -> list[Parameter]:
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | Parameter.Flag.FlagAdvanced)
    return list(parameters)


def optional(*parameters: Parameter) -> list[Parameter]:
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | Parameter.Flag.FlagOptional)
    return list(parameters)


def layer(
    name: str, label: str, help_text: str, kind: Any = Kind.TypeVectorAnyGeometry
) -> Parameter:
    return helped(QgsProcessingParameterFeatureSource(name, label, [kind]), help_text)


def table(name: str, label: str, help_text: str) -> Parameter:
    parameter = layer(name, label, help_text, Kind.TypeVector)
    parameter.setMetadata({TABLE_MARK: True})
    return parameter


def column(name: str, label: str, help_text: str, parent: str = "INPUT") -> Parameter:
    return helped(QgsProcessingParameterField(name, label, None, parent, optional=True), help_text)


def default_column(name: str) -> str:
    return re.sub("_FIELD$", "", name).lower()


def named_column(name: str, label: str, help_text: str = "", parent: str = "INPUT") -> Parameter:
    """A column that is found by its name when the user chooses none."""
    found = tr("Left empty, the column named {column} is used.", column=default_column(name))
    return column(name, label, f"{found} {help_text}".strip(), parent)


def crs(
    name: str, label: str, help_text: str, default: str | None = None, optional: bool = False
) -> Parameter:
    return helped(QgsProcessingParameterCrs(name, label, default, optional), help_text)


def needed_crs(name: str, label: str, help_text: str) -> Parameter:
    """A dialog offers the commonest CRS, where a script has to state one."""
    parameter = crs(name, label, help_text)
    parameter.setGuiDefaultValueOverride("EPSG:3003" if name == "SOURCE_CRS" else "EPSG:7791")
    return parameter


def choice(
    name: str, label: str, help_text: str, options: Sequence[str], default: int | None = 0
) -> Parameter:
    parameter = QgsProcessingParameterEnum(name, label, options, False, default, default is None)
    return helped(parameter, help_text)


def number(
    name: str,
    label: str,
    help_text: str,
    default: float | None = 0.0,
    decimals: int = 6,
    minimum: float | None = None,
) -> Parameter:
    kind = QgsProcessingParameterNumber.Type.Double
    parameter = QgsProcessingParameterNumber(name, label, kind, default, default is None)
    parameter.setMetadata({"widget_wrapper": {"decimals": decimals}})
    if minimum is not None:
        parameter.setMinimum(minimum)
    return helped(parameter, help_text)


def text(name: str, label: str, help_text: str) -> Parameter:
    return helped(QgsProcessingParameterString(name, label, optional=True), help_text)


def flag(name: str, label: str, help_text: str) -> Parameter:
    return helped(QgsProcessingParameterBoolean(name, label, False), help_text)


def extent(name: str, label: str, help_text: str) -> Parameter:
    return helped(QgsProcessingParameterExtent(name, label, optional=True), help_text)


def file(name: str, label: str, help_text: str, kinds: str, optional: bool = True) -> Parameter:
    # "(*)" among the filters is what lets Processing accept any extension, or a mere word.
    parameter = QgsProcessingParameterFile(
        name, label, optional=optional, fileFilter=f"{kinds};;* (*)"
    )
    return helped(parameter, help_text)


def folder(name: str, label: str, help_text: str) -> Parameter:
    behaviour = QgsProcessingParameterFile.Behavior.Folder
    return helped(QgsProcessingParameterFile(name, label, behaviour, optional=True), help_text)


def raster(name: str, label: str, help_text: str) -> Parameter:
    return helped(QgsProcessingParameterRasterLayer(name, label), help_text)


def raster_output(name: str, label: str, help_text: str) -> Parameter:
    return helped(QgsProcessingParameterRasterDestination(name, label), help_text)


def sink(
    name: str,
    label: str,
    help_text: str,
    kind: Any = Kind.TypeVectorAnyGeometry,
    by_default: bool = True,
) -> Parameter:
    parameter = QgsProcessingParameterFeatureSink(
        name, label, kind, None, name != "OUTPUT", by_default
    )
    return helped(parameter, help_text)


def file_output(name: str, label: str, help_text: str, kinds: str) -> Parameter:
    return helped(
        QgsProcessingParameterFileDestination(name, label, kinds, None, name != "OUTPUT"), help_text
    )


def folder_output(name: str, label: str, help_text: str) -> Parameter:
    return helped(QgsProcessingParameterFolderDestination(name, label), help_text)
