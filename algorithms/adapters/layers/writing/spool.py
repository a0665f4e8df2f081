"""A layer's rows, set aside on disk until all are known.

Only then can an output be made to fit them, and they are still there to compare it with.
"""

from __future__ import annotations

import json
import tempfile
import weakref
from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import accumulate
from typing import Any

import numpy as np
from qgis.core import QgsProcessingUtils

from ....core.datasets import wkb
from ....core.files import unwritable
from ....core.models.areas.shapes import Box
from ....core.progress import SILENT, Progress
from ..schema import Rows, Schema

_IDS, _SIZES, _SHAPES, _VALUES = range(4)


class Spool:
    def __init__(self, schema: Schema, progress: Progress = SILENT) -> None:
        self.schema, self._progress = schema, progress
        self.count, self.without_shape = 0, 0
        self.kinds: set[int] = set()
        self._file = tempfile.TemporaryFile(dir=QgsProcessingUtils.tempFolder())  # noqa: SIM115
        weakref.finalize(self, self._file.close)
        self._offsets: list[list[int]] = []  # for each run of rows, where its pieces start

    def add(self, rows: Rows) -> None:
        if not len(rows):
            return
        self.count += len(rows)
        self.without_shape += list(rows.shapes).count(b"")
        self.kinds |= wkb.types_in(rows.shapes)
        lists = [rows.ids, list(map(len, rows.shapes)), *rows.values]
        pieces = [json.dumps(items).encode() for items in lists]
        pieces.insert(_SHAPES, b"".join(rows.shapes))
        try:
            self._offsets.append(list(accumulate([self._file.seek(0, 2), *map(len, pieces)])))
            self._file.writelines(pieces)
            self._file.flush()
        except OSError as error:
            raise unwritable(QgsProcessingUtils.tempFolder(), error) from error

    def _piece(self, offsets: list[int], index: int) -> bytes:
        self._file.seek(offsets[index])
        return self._file.read(offsets[index + 1] - offsets[index])

    def _shapes(self, offsets: list[int]) -> list[bytes]:
        self._progress(0)
        data = self._piece(offsets, _SHAPES)
        ends = list(accumulate(json.loads(self._piece(offsets, _SIZES))))
        return [data[start:end] for start, end in zip([0, *ends], ends)]

    def batches(self, progress: Progress = SILENT) -> Iterator[Rows]:
        for done, offsets in enumerate(self._offsets):
            progress(done / len(self._offsets))
            lists = [json.loads(self._piece(offsets, n)) for n in range(_VALUES, len(offsets) - 1)]
            yield Rows(json.loads(self._piece(offsets, _IDS)), self._shapes(offsets), lists)

    def values(self, column: int) -> Iterator[Any]:
        """Those that are not NULL."""
        for offsets in self._offsets:
            self._progress(0)
            cells = json.loads(self._piece(offsets, _VALUES + column))
            yield from (cell for cell in cells if cell is not None)

    def is_full(self, column: int) -> bool:
        return sum(1 for _ in self.values(column)) == self.count

    def changed(self, change: Callable[[Rows], Rows], schema: Schema | None = None) -> Spool:
        spool = Spool(schema or self.schema, self._progress)
        for rows in self.batches():
            spool.add(change(rows))
        return spool

    def _vertices(self) -> Iterator[np.ndarray]:
        for offsets in self._offsets:
            points = np.column_stack(wkb.WkbBatch(self._shapes(offsets)).plan())
            if len(points := points[np.isfinite(points).all(axis=1)]):
                yield points

    @cached_property
    def first_vertex(self) -> tuple[float, float] | None:
        return next(((points[0, 0], points[0, 1]) for points in self._vertices()), None)

    @cached_property
    def extent(self) -> Box:
        """In the layer's own units; the origin, if it has no vertex."""
        corners = [end(points, axis=0) for points in self._vertices() for end in (np.min, np.max)]
        corners = corners or [np.zeros(2)]
        return Box(*np.min(corners, axis=0).tolist(), *np.max(corners, axis=0).tolist())
