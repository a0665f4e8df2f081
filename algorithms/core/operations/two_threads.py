"""Working through many vertices on two threads, which overlap while they are inside numpy."""

from __future__ import annotations

import math
import os
from collections.abc import Callable, Iterable
from functools import lru_cache

import numpy as np

from ..arrays import BLOCK, blocks

# On shorter blocks, the threads lose as much in waiting for the interpreter as they gain.
_SHORTEST, _LONGEST = 3 * BLOCK // 2, 5 * BLOCK // 2


@lru_cache(maxsize=1)
def _keep_freed_memory() -> None:
    """glibc hands a block's temporaries back to the system each time, until it has once freed
    something larger (mallopt(3), the dynamic threshold). Untouched, this array costs nothing.
    """
    np.empty(16 << 20, np.uint8)


def each_block(work: Callable[[slice], None], count: int, thread_safe: bool) -> None:
    """Call `work` on slices that cover `count` items once, with numpy's warnings off."""

    def through(parts: Iterable[slice]) -> None:
        with np.errstate(all="ignore"):  # Each thread has its own.
            for part in parts:
                work(part)

    if not thread_safe or count < 2 * _SHORTEST or (os.cpu_count() or 1) < 2:
        through(blocks(count))
        return
    from concurrent.futures import ThreadPoolExecutor

    _keep_freed_memory()
    pairs = math.ceil(count / (2 * _LONGEST))
    parts = list(blocks(count, math.ceil(count / (2 * pairs))))
    with ThreadPoolExecutor(1) as pool:
        other = pool.submit(through, parts[1::2])
        through(parts[::2])
        other.result()
