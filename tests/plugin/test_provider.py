"""The public surface, which saved models and scripts depend on."""

import json

import pytest
from qgis.core import QgsApplication, QgsExpression, QgsProcessingAlgorithm
from qgis.PyQt.QtWidgets import QMainWindow, QMenu
from support.files import DATA

RELEASED = json.loads((DATA / "public_names.json").read_bytes())


def algorithms():
    provider = QgsApplication.processingRegistry().providerById("roma40")
    return {algorithm.name(): algorithm for algorithm in provider.algorithms()}


@pytest.mark.parametrize("name", RELEASED)
def test_released_names_and_enum_positions_remain(name):
    algorithm, released = algorithms()[name], RELEASED[name]
    assert set(released["outputs"]) <= {output.name() for output in algorithm.outputDefinitions()}
    parameters = {parameter.name(): parameter for parameter in algorithm.parameterDefinitions()}
    assert set(released["parameters"]) <= set(parameters)
    for key, options in released["enums"].items():
        assert parameters[key].options()[: len(options)] == options
    # The model designer rejects a saved model that lacks a parameter which is not optional.
    for key in set(parameters) - set(released["parameters"]):
        assert parameters[key].flags() & parameters[key].Flag.FlagOptional, key


def test_every_algorithm_is_helpful_brief_and_fit_for_the_background():
    assert set(algorithms()) == set(RELEASED)
    for name, algorithm in algorithms().items():
        inputs = [p for p in algorithm.parameterDefinitions() if not p.isDestination()]
        assert "Example" in algorithm.shortHelpString()
        assert {"Gauss-Boaga", "Monte Mario", "datum", "Helmert"} <= set(algorithm.tags())
        assert all(parameter.help() for parameter in algorithm.parameterDefinitions())
        assert sum(not p.flags() & p.Flag.FlagAdvanced for p in inputs) <= 11
        assert bool(algorithm.flags() & QgsProcessingAlgorithm.Flag.FlagNoThreading) == (
            name == "useinproject"
        )


class Window(QMainWindow):
    def __init__(self):
        super().__init__()
        self.plugins = QMenu(self)

    def mainWindow(self):
        return self

    def pluginMenu(self):
        return self.plugins


def test_disabling_removes_everything_and_enabling_brings_it_back(plugin):
    plugin.unload()
    window = Window()
    again = type(plugin)(window)
    try:
        again.initGui()
        assert "Open the example" in [
            a.text() for a in window.plugins.actions()[0].menu().actions()
        ]
        assert QgsExpression.isFunctionName("roma40_transform")
        again.unload()
        assert not window.plugins.actions()
        assert not QgsExpression.isFunctionName("roma40_transform")
        assert QgsApplication.processingRegistry().providerById("roma40") is None
    finally:
        plugin.initProcessing()
