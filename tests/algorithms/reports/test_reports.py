"""What people look at: the reports, and the styled layers."""

from html.parser import HTMLParser
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsMapRendererSequentialJob, QgsMapSettings, QgsRectangle
from qgis.PyQt.QtCore import QSize
from support.files import HEADER, write_csv, write_points
from support.qgis_runs import TEMPORARY, column, fitted, numbers, opened, run
from support.reference import MM, assert_near, network

HOSTILE = '<script>alert("x")</script> & {0} <img src=x>'


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.texts, self.attributes = [], [], []
        self.feed(Path(path).read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.attributes += attributes

    def handle_data(self, text):
        self.texts.append(text)

    def place(self, words):
        return next(n for n, text in enumerate(self.texts) if words in text)


@pytest.fixture
def table(tmp_path):
    source, target = network(20, noise=0.01)
    target[4, 0] += 2
    rows = [
        [HOSTILE if n == 4 else n, *a, *b]
        for n, (a, b) in enumerate(zip(source.tolist(), target.tolist()))
    ]
    return write_csv(tmp_path / "a.csv", HEADER, rows)


@pytest.mark.parametrize("model", range(8))
def test_the_fit_report_stands_alone_in_order_and_keeps_text_as_text(table, model):
    page = Page(fitted(table, MODEL=model, OUTLIERS=1, REPORT=TEMPORARY)["REPORT"])
    order = [
        page.place(w)
        for w in ("Expect errors", "Comparison of models", "Parameters", "Map and histogram")
    ]
    assert order == sorted(order)
    assert not {"script", "img", "link"} & set(page.tags)
    assert not [pair for pair in page.attributes if pair[0] in ("src", "href") or "nan" in pair[1]]
    assert {HOSTILE, "outlier, excluded"} <= set(page.texts)


def test_check_measures_a_planted_offset(tmp_path):
    source, target = network(10)
    table = write_points(tmp_path / "a.csv", source, target + [3, -4, 1])
    result = run("check", INPUT=table, SOURCE_CRS=3003, TARGET_CRS=7791, REPORT=TEMPORARY)
    assert_near([result["RMS"], result["MAX"], result["RMS_HEIGHT"]], [5, 5, 1], 2 * MM)
    assert_near(numbers(result["OUTPUT"], "d_east", "d_north"), [[3, -4]] * 10, 0.13)
    assert set(column(result["OUTPUT"], "role")) == {"check"}
    assert Page(result["REPORT"]).place("off by 5.00 m")


def test_a_report_on_one_point(tmp_path):
    result = fitted(
        write_points(tmp_path / "a.csv", *network(1)), REPORT=TEMPORARY, RESIDUALS=TEMPORARY
    )
    assert Page(result["REPORT"]).place("accuracy is unknown")


@pytest.mark.parametrize("output", [TEMPORARY, "residuals.gpkg"])
def test_the_residual_layer_draws_arrows_at_the_stated_exaggeration(tmp_path, table, output):
    result = fitted(
        table, MODEL=2, OUTLIERS=1, RESIDUALS=output if output == TEMPORARY else tmp_path / output
    )
    layer = opened(result["RESIDUALS"])
    label = layer.renderer().rootRule().children()[2].label()
    length = 2 * float(label.split("×")[1])
    outlier = next(f for f in layer.getFeatures() if f["outlier"]).geometry().asPoint()
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setDestinationCrs(layer.crs())
    settings.setEllipsoid("EPSG:7019")
    settings.setOutputSize(QSize(400, 400))
    settings.setExtent(QgsRectangle.fromCenterAndSize(outlier, 4 * length, 4 * length))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    colours = [[image.pixelColor(x, y) for y in range(190, 210)] for x in range(400)]
    red = np.flatnonzero([any(c.red() - c.blue() > 60 for c in column_) for column_ in colours])
    assert red.max() == pytest.approx(300, abs=5)
