import numpy as np
import pytest
from support.reference import network

import roma40
from roma40.algorithms.core.fitting.collocation import threads


def test_two_threads_give_the_same_bits_as_one(monkeypatch):
    source, target = (side[:, :2] for side in network(400, noise=0.01))
    target = target + np.sin(source / 3000) / 5
    monkeypatch.setattr(threads.os, "cpu_count", lambda: 2)
    residuals = []
    for least in (np.inf, 0):
        monkeypatch.setattr(threads, "_WORTH_IT", least)
        residuals.append(roma40.fit(source, target, 3003, 7791, model="collocation").residuals)
    np.testing.assert_array_equal(*residuals)


def test_cancelling_leaves_the_rest_of_the_work_undone(monkeypatch):
    def progress(share):
        if share > 0.1:
            raise InterruptedError

    monkeypatch.setattr(threads.os, "cpu_count", lambda: 2)
    done = []
    with pytest.raises(InterruptedError):
        list(threads.in_order(done.append, range(5000), progress))
    assert 500 <= len(done) < 1000
