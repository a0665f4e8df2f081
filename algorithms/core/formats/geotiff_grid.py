"""Grids of shifts and geoids in PROJ's Geodetic TIFF Grid profile."""

from __future__ import annotations

import itertools
import re
import struct
import zlib
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ..arrays import Array
from ..coordinates.crs import CATALOGUE
from ..coordinates.ellipsoid import Ellipsoid
from ..datasets import geokeys
from ..datasets.images.copying import placement_in
from ..datasets.images.tiff import HEIGHT, WIDTH, Tiff
from ..errors import FileError
from ..files import PathLike, refuse_oversize
from ..messages import tr
from ..models.geoid import MAX_UNDULATION_M, LatticeGeoid
from ..models.lattice import Lattice, Mosaic
from .ntv2_grid import Ntv2Grid

ACCURACY_ITEM = "roma40_accuracy_m"
_LIMIT_MB, _MOST_PAGES = 1000, 1000
_BITS, _COMPRESSION, _BANDS, _STRIP_ROWS, _PLANAR, _PREDICTOR = 258, 259, 277, 278, 284, 317
_TILE_WIDTH, _TILE_ROWS, _FORMAT, _KEYS, _METADATA, _NO_DATA = 322, 323, 339, 34735, 42112, 42113
_ITEM = re.compile(r'<Item name="([^"]*)"(?: sample="(\d+)")?[^>]*>(.*?)</Item>', re.DOTALL)
_DEGREES_PER_UNIT = {"arc-second": 1 / 3600, "degree": 1.0, "radian": 180 / np.pi}


@dataclass(frozen=True)
class _Page:
    lattice: Lattice  # in the file's own bands and units
    items: dict[tuple[str, str], str]  # by name and band
    crs: str


def _unusable(path: Path, reason: object) -> FileError:
    return FileError(
        "{file} cannot be read as a GeoTIFF grid: {reason}.", file=path.name, reason=reason
    )


def _pixels(tiff: Tiff) -> Array:
    """(bands, rows, columns)."""

    def tag(number: int, default: int = 1) -> int:
        return int(tiff[number][0]) if number in tiff else default

    width, height, bands, size = tag(WIDTH), tag(HEIGHT), tag(_BANDS), tag(_BITS) // 8
    across, down = tag(_TILE_WIDTH, width), tag(_TILE_ROWS, min(tag(_STRIP_ROWS, height), height))
    refuse_oversize("TIFF", 8 * bands * (width + across) * (height + down), 8 * _LIMIT_MB)
    kind, together = f"{' uif'[tag(_FORMAT)]}{size}", bands if tag(_PLANAR) == 1 else 1
    if tag(_COMPRESSION) not in (1, 8, 32946):
        raise ValueError(tr("it is compressed with something other than DEFLATE"))
    values, blocks = np.empty((bands, height, width)), tiff.blocks()
    for band, top, left in itertools.product(
        range(0, bands, together), range(0, height, down), range(0, width, across)
    ):
        data = next(blocks)
        if tag(_COMPRESSION) > 1:
            data = zlib.decompressobj().decompress(data, across * down * together * size)
        if tag(_PREDICTOR) == 3:  # Each row has its numbers' first bytes, then their second.
            rows = np.frombuffer(data, "u1").reshape(-1, across * size, together).cumsum(1, "u1")
            block = rows.reshape(len(rows), size, -1).transpose(0, 2, 1).copy().view(f">{kind}")
        else:
            block = np.frombuffer(data, tiff.order + kind).reshape(-1, across, together)
            if tag(_PREDICTOR) == 2:
                block = block.view(f"{tiff.order}u{size}").cumsum(1, f"u{size}").view(kind)
        window = values[band : band + together, top : top + down, left : left + across]
        block = block.reshape(-1, across, together).transpose(2, 0, 1)
        window[:] = block[:, : window.shape[1], : window.shape[2]]
    return values


def _pages(path: Path) -> Iterator[_Page]:
    items: dict[tuple[str, str], str] = {}
    with path.open("rb") as file:
        tiff = Tiff(path, file)
        keys = geokeys.plain_keys(tiff[_KEYS].tolist()) if _KEYS in tiff else {}
        for _ in range(_MOST_PAGES):
            if placement := placement_in(tiff, keys):
                left, width, skew, top, _, height = placement
                if (
                    skew
                    or width <= 0
                    or height >= 0
                    or abs(top) > 91
                    or keys.get(geokeys.MODEL) == 1
                ):
                    raise ValueError(tr("it is not upright in longitude and latitude"))
                for item in _ITEM.finditer(tiff.text(_METADATA)):
                    items = {**items, (item[1], item[2] or ""): item[3]}
                values = _pixels(tiff)[:, ::-1]
                values[values == np.float32(tiff.text(_NO_DATA) or "nan")] = np.nan
                for band, plane in enumerate(values):
                    plane *= float(items.get(("SCALE", str(band)), 1))
                    plane += float(items.get(("OFFSET", str(band)), 0))
                south = top + height * (values.shape[1] - 0.5)
                yield _Page(
                    Lattice(left + width / 2, south, width, -height, values),
                    items,
                    geokeys.crs_in(keys) or "",
                )
            if not tiff.turn_page():
                break


def _read(path: Path) -> list[_Page]:
    try:
        with np.errstate(all="ignore"):
            pages = list(_pages(path))
        if not pages or min(min(page.lattice.values.shape[1:]) for page in pages) < 2:
            raise ValueError(tr("it is not georeferenced"))
    except (
        OSError,
        ValueError,
        LookupError,
        TypeError,
        StopIteration,
        RuntimeError,
        struct.error,
        zlib.error,
    ) as error:
        raise _unusable(path, getattr(error, "strerror", None) or error) from error
    return pages


def _ellipsoid_of(code: str) -> Ellipsoid | None:
    return CATALOGUE[code][0].ellipsoid if code in CATALOGUE else None


def read_shift_grid(source: PathLike) -> Ntv2Grid:
    path, lattices = Path(source), []
    pages = _read(path)
    for page in pages:
        values, items = page.lattice.values, page.items
        if items.get(("TYPE", "")) != "HORIZONTAL_OFFSET" or len(values) < 2:
            raise _unusable(path, tr("it is not a grid of horizontal shifts"))
        east = int(items.get(("DESCRIPTION", "0")) != "longitude_offset")
        unit = _DEGREES_PER_UNIT.get(items.get(("UNITTYPE", "0"), "arc-second"), np.nan)
        sign = -1 if items.get(("positive_value", str(east))) == "west" else 1
        shifts = np.array([sign * values[east], values[1 - east]]) * unit
        if not np.abs(shifts).max() <= 1:
            raise _unusable(path, tr("it holds impossible shifts"))
        lattices.append(replace(page.lattice, values=shifts))
    items = pages[0].items
    accuracy = re.fullmatch(r"\d+(\.\d+)?", items.get((ACCURACY_ITEM, ""), ""))
    target = _ellipsoid_of(f"EPSG:{items.get(('target_crs_epsg_code', ''))}")
    source_shape = _ellipsoid_of(pages[0].crs)
    return Ntv2Grid(
        path.absolute(),
        Mosaic(lattices),
        source_shape,
        target,
        float(accuracy[0]) if accuracy else None,
        True,
    )


def read_geoid_grid(source: PathLike) -> LatticeGeoid:
    path = Path(source)
    page = _read(path)[0]
    values = page.lattice.values[:1]
    if (
        page.items.get(("TYPE", "")) == "HORIZONTAL_OFFSET"
        or (np.abs(values) > MAX_UNDULATION_M).any()
    ):
        raise _unusable(path, tr("it is not a geoid"))
    return LatticeGeoid(path.name, replace(page.lattice, values=values))
