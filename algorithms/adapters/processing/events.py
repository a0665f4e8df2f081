"""What the desktop is told of, on the main thread. With no window, nobody listens."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any


class Event:
    def __init__(self) -> None:
        self._listeners: list[Callable[..., None]] = []

    def emit(self, *facts: Any) -> None:
        for listener in self._listeners:
            listener(*facts)

    @contextmanager
    def heard_by(self, listener: Callable[..., None]) -> Iterator[None]:
        self._listeners.append(listener)
        try:
            yield
        finally:
            self._listeners.remove(listener)


fit_made = Event()  # the path of its file
result_loaded = Event()  # an `Arrival`
