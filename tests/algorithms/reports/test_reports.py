"""What people look at: the reports, and the styled layers."""

import hashlib
from html.parser import HTMLParser
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsMapRendererSequentialJob, QgsMapSettings, QgsRectangle
from qgis.PyQt.QtCore import QSize
from support.files import HEADER, write_csv, write_points
from support.qgis_runs import TEMPORARY, column, fitted, numbers, opened, run
from support.reference import MM, assert_near, network

import roma40
from roma40.algorithms.core.coordinates.crs import crs_from_code
from roma40.algorithms.core.fitting.accuracy.outliers import find_outliers
from roma40.algorithms.core.fitting.estimate import Observations
from roma40.algorithms.core.progress import SILENT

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


@pytest.mark.parametrize("name", ["fit", "check"])
def test_a_report_holds_enough_to_repeat_and_to_sign(table, name):
    signature = {"TITLE": HOSTILE, "AUTHOR": "A & B", "PLACE": "Forlì"}
    given = {"INPUT": table, "SOURCE_CRS": 3003, "TARGET_CRS": 7791, "REPORT": TEMPORARY}
    page = Page(run(name, **given, **signature)["REPORT"])
    coordinates = {f"{value:.4f}" for side in network(20, noise=0.01) for value in side[0]}
    assert {hashlib.sha256(Path(table).read_bytes()).hexdigest(), *coordinates} <= set(page.texts)
    for words in ("Signature (A & B)", "Forlì, ", "Degrees of freedom", "Threshold", "version 0."):
        assert page.place(words)
    assert "script" not in page.tags


def test_a_blunder_of_the_size_reported_is_mostly_found_and_half_of_it_is_not():
    def found(seed, share):
        source, target = (side[:, :2] for side in network(12, seed, noise=0.02))
        points = Observations(
            *(crs_from_code(c).to_positions(*s.T) for c, s in ((3003, source), (7791, target))),
            np.zeros(12, bool),
            np.ones((12, 3)),
        )
        target[0, 0] += share * find_outliers(points, SILENT).tests[0].detectable_m[0]
        return roma40.fit(source, target, 3003, 7791, model=1).outliers[0]

    assert np.mean([found(seed, 1) for seed in range(15)]) >= 0.7
    assert np.mean([found(seed, 0.5) for seed in range(15)]) <= 0.2
