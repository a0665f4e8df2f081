"""Sharing a large network's patches between two threads, with the same result as on one."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

from ...progress import Progress

_Result = TypeVar("_Result")
# Over half of a patch's time is inside numpy, where threads overlap. A third would mostly wait.
_THREADS = 2
_AT_A_TIME, _WORTH_IT = 32, 1000


def in_order(
    work: Callable[[int], _Result], numbers: Sequence[int], progress: Progress
) -> Iterator[_Result]:
    if len(numbers) < _WORTH_IT or (os.cpu_count() or 1) < _THREADS:
        for done, number in enumerate(numbers):
            progress(done / len(numbers))
            yield work(number)
        return
    from concurrent.futures import ThreadPoolExecutor

    def each(part: Sequence[int]) -> list[_Result]:
        return [work(number) for number in part]

    # A few at a time, so that cancelling has little to wait for.
    with ThreadPoolExecutor(_THREADS) as pool:
        for done in range(0, len(numbers), 4 * _AT_A_TIME):
            progress(done / len(numbers))
            starts = range(done, done + 4 * _AT_A_TIME, _AT_A_TIME)
            for results in pool.map(each, [numbers[at : at + _AT_A_TIME] for at in starts]):
                yield from results
