"""A main window that stands for QGIS's."""

import time

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY, QgsRectangle
from qgis.gui import QgsMapCanvas, QgsMessageBar
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QDockWidget, QMainWindow, QMenu, QToolBar

LEFT = Qt.MouseButton.LeftButton


class Desktop(QMainWindow):
    def __init__(self):
        super().__init__()
        self.canvas, self.plugins, self.bar = QgsMapCanvas(), QMenu(self), QgsMessageBar()
        self.setCentralWidget(self.canvas)
        self.mainWindow, self.mapCanvas = lambda: self, lambda: self.canvas
        self.pluginMenu, self.messageBar = lambda: self.plugins, lambda: self.bar
        self.resize(1400, 800)

    def open(self, number):
        toolbar = self.findChild(QToolBar, "roma40_toolbar")
        QTest.mouseClick(toolbar.widgetForAction(toolbar.actions()[number]), LEFT)
        QApplication.processEvents()
        return self.findChild(QDockWidget, ("roma40_converter", "roma40_double_points")[number])

    def show_map(self, project, code, rows, *layers):
        project.setCrs(crs := QgsCoordinateReferenceSystem(f"EPSG:{code}"))
        self.canvas.setDestinationCrs(crs)
        self.canvas.setLayers([project.addMapLayer(layer) for layer in layers])
        self.canvas.setExtent(
            QgsRectangle(*np.min(rows, axis=0) - 100, *np.max(rows, axis=0) + 100)
        )

    def click_near(self, place):
        pixel = self.canvas.getCoordinateTransform().transform(QgsPointXY(*place))
        QTest.mouseClick(
            self.canvas.viewport(), LEFT, pos=QPoint(round(pixel.x()) + 3, round(pixel.y()))
        )


def until(condition):
    end = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < end
        QApplication.processEvents()
        time.sleep(0.005)
