"""The Georeferencer's .points file, as a table of double points."""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np

from ..files import PathLike, read_bytes
from ..messages import listing, tr
from .table import Table
from .text_file import LIMIT_MB, parse_text_table

SUFFIX = ".points"
# Up to QGIS 3.20 the source side is called pixel.
_NAMES = {
    "mapx": "target_x", "mapy": "target_y", "sourcex": "source_x", "sourcey": "source_y",
    "pixelx": "source_x", "pixely": "source_y",
}  # fmt: skip


def read_control_points(path: PathLike, max_rows: int) -> Table:
    data = re.sub(rb"(?m)^(\xef\xbb\xbf)?#[^\r\n]*", b"", read_bytes(path, LIMIT_MB))
    table = parse_text_table(data, Path(path).name, max_rows)[0]
    table.names = [_NAMES.get(name.lower(), name) for name in table.names]
    switch = table.find("", "enable")
    used = np.ones(len(table), dtype=bool) if switch is None else table.flags(switch)
    if not used.all():
        rows = listing(table.rows[index] for index in np.flatnonzero(~used))
        table.notes.append(
            tr("Turned off in the Georeferencer, and so left out: rows {rows}.", rows=rows)
        )
    return table.take(np.flatnonzero(used))
