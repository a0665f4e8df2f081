"""Layers in, `processing.run`, and plain values out."""

import re

import numpy as np
import pytest
from qgis.core import (
    NULL,
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsVectorLayer,
)

TEMPORARY = "TEMPORARY_OUTPUT"


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.infos, self.warnings = [], []

    def pushInfo(self, text):
        self.infos.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    def reportError(self, text, fatal=False):
        self.warnings.append(text)

    def warned(self, words):
        return any(words in text for text in self.warnings)


def cancelling(at_percent=1):
    log = Log()
    log.progressChanged.connect(lambda percent: percent >= at_percent and log.cancel())
    return log


def run(name, log=None, **parameters):
    """A number given as a CRS is an EPSG code."""
    import processing

    for key, value in parameters.items():
        if key.endswith("CRS") and isinstance(value, int):
            parameters[key] = f"EPSG:{value}"
        elif hasattr(value, "__fspath__"):
            parameters[key] = str(value)
    output = {} if name == "useinproject" else {"OUTPUT": TEMPORARY}
    return processing.run(f"roma40:{name}", {**output, **parameters}, feedback=log or Log())


def refused(name, *words, **parameters):
    """The run must stop with a sentence of ours that holds all the words."""
    with pytest.raises(QgsProcessingException) as caught:
        run(name, **parameters)
    message = str(caught.value)
    assert not re.search("Traceback|There were errors", message), message
    assert all(word in message for word in words), message


def layer_of(wkts, crs, kind=None):
    """A memory layer with a text field `name` that holds f0, f1 and so on."""
    kind = kind or wkts[0].split("(")[0].replace(" ", "")
    layer = QgsVectorLayer(f"{kind}?field=name:string", "input", "memory")
    layer.setCrs(crs if not isinstance(crs, int) else type(layer.crs())(f"EPSG:{crs}"))
    features = [QgsFeature(layer.fields()) for _ in wkts]
    for number, (feature, wkt) in enumerate(zip(features, wkts)):
        feature.setAttributes([f"f{number}"])
        if wkt:
            feature.setGeometry(QgsGeometry.fromWkt(wkt))
    assert layer.dataProvider().addFeatures(features)[0]
    return layer


def points_layer(rows, crs):
    rows = np.asarray(rows, dtype=float).tolist()
    kind = "Point" + "ZM"[: len(rows[0]) - 2]
    return layer_of([f"{kind} ({' '.join(map(repr, row))})" for row in rows], crs)


def opened(output):
    return output if isinstance(output, QgsVectorLayer) else QgsVectorLayer(str(output), "", "ogr")


def vertices(output, axes="xy"):
    points = [v for f in opened(output).getFeatures() for v in list(f.geometry().vertices())]
    return np.array([[getattr(point, axis)() for axis in axes] for point in points])


def column(output, name):
    return [None if f[name] == NULL else f[name] for f in opened(output).getFeatures()]


def numbers(output, *names):
    return np.array([column(output, name) for name in names], dtype=float).T


def transformed(rows, source, target, **parameters):
    """Rows of coordinates through transformlayer."""
    result = run(
        "transformlayer", INPUT=points_layer(rows, source), TARGET_CRS=target, **parameters
    )
    return vertices(result["OUTPUT"], "xyzm"[: len(rows[0])])


def fitted(path, **parameters):
    return run("fit", INPUT=path, **{"SOURCE_CRS": 3003, "TARGET_CRS": 7791, **parameters})


def starts_with():
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("roma40:transformlayer")
    return algorithm.parameterDefinition("TRANSFORMATION").defaultValueForGui()
