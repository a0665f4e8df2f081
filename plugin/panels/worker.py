"""Work away from the window's thread, of which only the latest request counts."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...algorithms.core.errors import CancelledError, Roma40Error
from ...algorithms.core.progress import Progress


class Worker(QObject):
    answered, refused = pyqtSignal(object), pyqtSignal(str)
    _came = pyqtSignal(int, object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._pool, self._latest = ThreadPoolExecutor(1), 0
        self._came.connect(self._deliver)

    def ask(self, work: Callable[[Progress], Iterable[Any]]) -> None:
        """`work` may give several answers, each better than the one before."""
        self.forget()
        self._pool.submit(self._run, work, self._latest)

    def forget(self) -> None:
        self._latest += 1

    def stop(self) -> None:
        self.forget()
        self._pool.shutdown()

    def _run(self, work: Callable[[Progress], Iterable[Any]], number: int) -> None:
        def report(_: float) -> None:
            if number != self._latest:
                raise CancelledError("Cancelled. No output was written.")

        try:
            with np.errstate(all="ignore"):
                report(0)
                for answer in work(Progress(report)):
                    self._came.emit(number, answer)
        except Exception as error:
            self._came.emit(number, error)

    def _deliver(self, number: int, answer: object) -> None:
        if number != self._latest:
            return
        if isinstance(answer, Roma40Error):
            self.refused.emit(str(answer))
        elif isinstance(answer, Exception):
            raise answer
        else:
            self.answered.emit(answer)
