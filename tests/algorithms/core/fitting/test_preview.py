import numpy as np
import pytest
from support.files import write_points
from support.reference import network

from roma40.algorithms.core.coordinates.crs import crs_from_code
from roma40.algorithms.core.fitting.fit import fit_points
from roma40.algorithms.core.fitting.kinds.setup import Setup
from roma40.algorithms.core.fitting.points.double_points import read_double_points
from roma40.algorithms.core.fitting.points.layout import Layout
from roma40.algorithms.core.fitting.preview import preview
from roma40.algorithms.core.progress import SILENT
from roma40.algorithms.core.tables.text_file import read_text_table


def test_the_preview_promises_no_more_than_the_whole_fit(tmp_path):
    source, target = (side[:, :2] for side in network(36))
    # A bulge that is smooth, so that collocation seems to explain all of it.
    target = target + ((source - source.mean(axis=0)) / np.ptp(source, axis=0)) ** 3
    table = read_text_table(write_points(tmp_path / "a.csv", source, target))
    points = read_double_points(table, (crs_from_code(3003), crs_from_code(7791)), Layout())
    stated = fit_points(points, Setup()).transformation.info.accuracy_m
    assert preview(points, Setup(), SILENT).accuracy_m == pytest.approx(stated, abs=stated / 10)
