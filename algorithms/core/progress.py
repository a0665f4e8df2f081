"""Progress and cancellation for long computations."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class Progress:
    """Reports a fraction of a share of the whole job. The listener cancels by raising."""

    listener: Callable[[float], None] | None = None
    start: float = 0.0
    end: float = 1.0

    def __call__(self, fraction: float) -> None:
        if self.listener:
            self.listener(self._overall(fraction))

    def part(self, start: float, end: float) -> Progress:
        return Progress(self.listener, self._overall(start), self._overall(end))

    def _overall(self, fraction: float) -> float:
        return self.start + (self.end - self.start) * min(fraction, 1.0)


SILENT = Progress()
