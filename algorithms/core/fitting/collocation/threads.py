"""Sharing a large network's patches between two threads, with the same result as on one."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

from ...progress import Progress

_Task = TypeVar("_Task")
_Result = TypeVar("_Result")
# Nearly all of a task's time is inside numpy, where threads overlap.
_THREADS = 2
_WORTH_IT = 4  # tasks


def in_order(
    work: Callable[[_Task], _Result], tasks: Sequence[_Task], progress: Progress
) -> Iterator[_Result]:
    if len(tasks) < _WORTH_IT or (os.cpu_count() or 1) < _THREADS:
        for done, task in enumerate(tasks):
            progress(done / len(tasks))
            yield work(task)
        return
    from concurrent.futures import ThreadPoolExecutor

    # Only a few are started ahead, so that cancelling has little to wait for.
    with ThreadPoolExecutor(_THREADS) as pool:
        ahead = 2 * _THREADS
        started = [pool.submit(work, task) for task in tasks[:ahead]]
        for done in range(len(tasks)):
            progress(done / len(tasks))
            started += [pool.submit(work, task) for task in tasks[done + ahead : done + ahead + 1]]
            yield started.pop(0).result()
