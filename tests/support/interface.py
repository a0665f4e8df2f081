"""The public interface as plain values, in the form that tests/data/interface.json freezes."""

import inspect
import re

import numpy as np
from qgis.core import (
    QgsApplication,
    QgsExpression,
    QgsProcessingParameterDefinition,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QVariant

from support.files import SAMPLE, write_csv
from support.qgis_runs import TEMPORARY, points_layer, run
from support.reference import MAINLAND, proj
from support.sights import COLUMNS, exact_sights
from tools.headless import ROOT, import_plugin

CRSS = {"SOURCE_CRS": 3003, "TARGET_CRS": 7791}


def algorithms():
    provider = QgsApplication.processingRegistry().providerById("roma40")
    return {algorithm.name(): algorithm for algorithm in provider.algorithms()}


def parameter(definition):
    default = definition.defaultValue()
    return {
        "type": definition.type(),
        "default": None if isinstance(default, QVariant) else default,
        "optional": bool(definition.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional),
        **({"options": definition.options()} if definition.type() == "enum" else {}),
    }


def outputs(algorithm):
    return {output.name(): output.type() for output in algorithm.outputDefinitions()}


def runs(folder):
    """For each algorithm that writes layers, parameters that make it write them all."""
    points = {"INPUT": points_layer([(1_681_000, 4_849_000)], 3003)}
    double = {"INPUT": SAMPLE / "double_points.csv", **CRSS}
    sights = write_csv(folder / "sights.csv", COLUMNS, exact_sights(3, 5000, 100, 0)[0])
    return {
        "transformlayer": {**points, "REJECTED": TEMPORARY},
        "crosscheck": points,
        "datumchange": points,
        "fit": {**double, "RESIDUALS": TEMPORARY},
        "check": double,
        "baselines": {
            "INPUT": SAMPLE / "known_points.csv",
            "BASELINES": SAMPLE / "baselines.csv",
            "RESIDUALS": TEMPORARY,
            **CRSS,
        },
        "fitgeoid": {
            "INPUT": write_csv(
                folder / "g.csv", ["x", "y", "ellipsoidal", "sea_level"], [(11, 43, 95, 47)]
            ),
            "CRS": 6706,
            "RESIDUALS": TEMPORARY,
        },
        "fitlocal": {
            "INPUT": SAMPLE / "double_points.csv",
            "TARGET_CRS": 7791,
            "MODEL": 3,
            "RESIDUALS": TEMPORARY,
        },
        "importlibretto": {"INPUT": SAMPLE / "libretto.dat", "BASELINES": TEMPORARY},
        "trigheight": {"INPUT": sights, "CRS": 4265},
        "transformtable": {
            "INPUT": SAMPLE / "double_points.csv",
            "X_COLUMN": "source_x",
            "Y_COLUMN": "source_y",
            **CRSS,
        },
        "transformfiles": {"INPUT": SAMPLE / "parcels_roma40.geojson", "SUMMARY": TEMPORARY},
        "importtable": {"INPUT": SAMPLE / "known_points.csv"},
    }


def layers(name, parameters):
    """The geometry type and the fields, in order, of each layer that a run gives."""
    return {
        key: {
            "geometry": QgsWkbTypes.displayString(value.wkbType()),
            "fields": [f"{field.name()}: {int(field.type())}" for field in value.fields()],
        }
        for key, value in sorted(run(name, **parameters).items())
        if isinstance(value, QgsVectorLayer)
    }


def signature(function):
    return [
        "*" * (p.kind is p.KEYWORD_ONLY) + p.name + f"={p.default!r}" * (p.default is not p.empty)
        for p in inspect.signature(function).parameters.values()
    ]


def python_names():
    """Each public name, with its parameters if it can be called."""
    roma40 = import_plugin()
    source = np.array([(1_681_000, 4_849_000), (1_685_000, 4_849_000), (1_681_000, 4_853_000)])
    names = {name: [] for name in roma40.__all__} | {
        n: signature(getattr(roma40, n)) for n in ("fit", "install_grid")
    }
    for instance in (
        roma40.Transformer.from_crs(3003, 7791),
        roma40.fit(source, proj(3003, 7791, source, MAINLAND), 3003, 7791),
    ):
        for name, member in inspect.getmembers(instance):
            if not name.startswith("_"):
                key = f"{type(instance).__name__}.{name}"
                names[key] = signature(member) if callable(member) else []
    return names


def expression_functions():
    return {
        function.name(): [
            p.name() + f"={p.defaultValue()!r}" * p.optional() for p in function.parameters()
        ]
        for function in QgsExpression.Functions()
        if function.name().startswith("roma40_")
    }


def make_targets():
    return re.findall(r"^([a-z][\w-]*):(?!=)", (ROOT / "Makefile").read_text(), re.MULTILINE)
