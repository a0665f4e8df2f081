"""NOAA's GTX geoid grids, so that the Python API has a geoid without GDAL."""

from __future__ import annotations

import struct
from pathlib import Path

import numpy as np

from ..errors import FileError
from ..files import PathLike, read_bytes
from ..models.geoid import MAX_UNDULATION_M, LatticeGeoid
from ..models.lattice import Lattice

_HEADER = struct.Struct(">4d2i")
_NO_DATA = np.float32(-88.8888)
_LIMIT_MB = 200


def read_gtx(path: PathLike) -> LatticeGeoid:
    name, data = Path(path).name, read_bytes(path, _LIMIT_MB)
    south, west, lat_step, lon_step, rows, columns = _HEADER.unpack_from(data.ljust(_HEADER.size))
    placed = abs(south) <= 91 and abs(west) <= 360 and 0 < lat_step < 90 and 0 < lon_step < 360
    if not placed or min(rows, columns) < 2 or len(data) != _HEADER.size + 4 * rows * columns:
        raise FileError(
            "{file} is not a sound GTX geoid: its header does not match its size. Obtain the "
            "file again.",
            file=name,
        )
    nodes = np.frombuffer(data, ">f4", offset=_HEADER.size).reshape(1, rows, columns)
    nodes = np.where((nodes != _NO_DATA) & (np.abs(nodes) <= MAX_UNDULATION_M), nodes, np.nan)
    if abs(columns * lon_step - 360) < 1e-6:
        nodes = np.concatenate([nodes, nodes[:, :, :1]], axis=2)
    return LatticeGeoid(name, Lattice(west, south, lon_step, lat_step, nodes))
