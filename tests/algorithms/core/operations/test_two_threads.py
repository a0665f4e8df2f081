"""Large batches are shared between two threads, and no result shows it."""

import threading

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem

from roma40.algorithms.adapters.proj import projection
from roma40.algorithms.adapters.proj.crs import to_core
from roma40.algorithms.core.coordinates.crs import crs_from_code
from roma40.algorithms.core.operations.heights import Heights
from roma40.algorithms.core.operations.operation import Operation
from roma40.algorithms.core.operations.two_threads import each_block


@pytest.fixture(autouse=True)
def two_cores(monkeypatch):
    monkeypatch.setattr("os.cpu_count", lambda: 2)


@pytest.mark.parametrize(("count", "threads"), [(0, 0), (49_151, 1), (49_152, 2), (200_003, 2)])
def test_each_item_is_visited_once(count, threads):
    visits, seen = np.zeros(count, int), set()

    def work(at):
        visits[at] += 1
        seen.add(threading.get_ident())

    each_block(work, count, True)
    assert (visits == 1).all()
    assert len(seen) == threads


def test_a_failure_on_the_other_thread_reaches_the_caller():
    def work(at):
        if at.start:
            raise MemoryError

    with pytest.raises(MemoryError):
        each_block(work, 60_000, True)


@pytest.mark.filterwarnings("error")
def test_coordinates_faults_and_errors_are_those_of_small_batches():
    # Over all three regions, the sea beyond them, and places that cannot be.
    x, y, z = np.random.default_rng(5).uniform([5, 34, 0], [20, 48, 3000], (120_000, 3)).T.copy()
    y[::997], x[::1009] = np.inf, np.nan
    crss = crs_from_code(4265), crs_from_code(7792)
    operation = Operation.between(*crss, heights=Heights.ELLIPSOIDAL)
    whole = operation.run(x, y, z, with_errors=True)
    parts = [operation.run(*part, with_errors=True) for part in np.split(np.array([x, y, z]), 6, 1)]
    assert 0.1 < np.mean(whole.faults > 0) < 0.9
    for name in ("x", "y", "z", "faults", "errors"):
        joined = np.concatenate([getattr(part, name) for part in parts])
        np.testing.assert_array_equal(getattr(whole, name), joined)


def test_a_projection_that_gdal_computes_stays_on_one_thread(monkeypatch):
    seen, convert = set(), projection.convert

    def watched(*arguments):
        seen.add(threading.get_ident())
        return convert(*arguments)

    monkeypatch.setattr(projection, "convert", watched)
    equal_area = to_core(QgsCoordinateReferenceSystem("EPSG:3035"), "target")
    operation = Operation.between(crs_from_code(4265), equal_area)
    assert not operation.run(np.full(60_000, 11.0), np.full(60_000, 44.0)).faults.any()
    assert seen == {threading.get_ident()}
