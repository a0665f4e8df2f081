"""Keeping OpenBLAS to one thread while thousands of small matrices are decomposed.

Debian 12's spreads even a 47 × 47 eigenproblem over every core. That gains nothing on an idle
machine, and makes a large fit several times slower on a busy one.
"""

from __future__ import annotations

import ctypes
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module


@contextmanager
def one_thread() -> Iterator[None]:
    """Does nothing where numpy uses another library, or hides this one."""
    try:
        library = ctypes.CDLL(import_module("numpy.linalg._umath_linalg").__file__)
        set_threads, before = library.openblas_set_num_threads, library.openblas_get_num_threads()
    except (ImportError, OSError, AttributeError):
        set_threads = None
    if set_threads is None:
        yield
        return
    set_threads(1)
    try:
        yield
    finally:
        set_threads(before)
