import numpy as np
import pytest
from scipy.spatial.distance import cdist

from roma40.algorithms.core.fitting.collocation.discs import Discs
from roma40.algorithms.core.progress import SILENT


@pytest.mark.parametrize("count", [10, 600])
def test_every_place_finds_all_the_discs_that_hold_it_and_each_disc_its_nearest_points(count):
    random = np.random.default_rng(count)
    points = random.uniform(0, 1, (count, 2)) ** 4 * 1000
    discs = Discs(points, (np.zeros(2), np.full(2, 1000.0)), 48, SILENT)
    centres = np.column_stack([discs.centres.real, discs.centres.imag])
    places = np.vstack([points, random.uniform(0, 1000, (300, 2)), [[0, 0], [1000, 1000]]])
    inside = cdist(centres, places) < discs.radii[:, None]
    assert inside.any(axis=0).all()
    np.testing.assert_array_equal(discs.over(places), np.nonzero(inside))
    for disc, distances in zip(discs.each, cdist(centres, points)):
        np.testing.assert_array_equal(disc.nearest, np.argsort(distances)[:96])
