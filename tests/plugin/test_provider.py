"""The provider, and the plugin's life cycle."""

from qgis.core import QgsApplication, QgsExpression, QgsProcessingAlgorithm
from qgis.PyQt.QtWidgets import QMainWindow, QMenu
from support.interface import algorithms


def test_every_algorithm_is_helpful_brief_and_fit_for_the_background():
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
