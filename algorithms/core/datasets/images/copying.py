"""An image, copied with new georeferencing while that is good to a quarter of a pixel."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ...errors import FileError
from ...messages import tr
from ...operations.batch_transformer import BatchTransformer
from ...operations.footprint import MAX_AFFINE_PX, Footprint, Placement
from ...operations.operation import Outside
from .. import geokeys
from ..transfer import Transfer, damaged, needs_qgis, side_cars, stated_in_prj
from .side_files import Auxiliary, read_world_file, world_file, world_files
from .sizes import image_size
from .tiff import DOUBLE, HEIGHT, SHORT, WIDTH, Tiff

_TIFFS = (".tif", ".tiff")
_WITH_OWN_PLACE = (".ecw", ".jp2", ".sid")
SUFFIXES = (*_TIFFS, ".jpg", ".jpeg", ".png", ".gif", ".bmp", *_WITH_OWN_PLACE)
_SCALE, _TIE_POINTS, _MATRIX, _KEYS, _CAMERA = 33550, 33922, 34264, 34735, 50844
_GEO_TAGS = (_SCALE, _TIE_POINTS, _MATRIX, _KEYS, 34736, 34737)


def recognises(path: Path) -> bool:
    """A photograph or a logo is no dataset."""
    auxiliary = Auxiliary(path)
    if world_files(path) or auxiliary.placement or auxiliary.has_control_points:
        return True
    if path.suffix.lower() not in _TIFFS:
        return False
    with path.open("rb") as file:
        tiff = Tiff(path, file)
        return any(tag in tiff for tag in (_TIE_POINTS, _MATRIX, _CAMERA))


def _of_pixels(path: Path) -> list[Path]:
    return side_cars(path, *(path.suffix + ending for ending in (".ovr", ".msk", ".vat.dbf")))


def companions(path: Path) -> list[Path]:
    others = side_cars(path, f"{path.suffix}.aux.xml", ".prj", ".aux", ".rrd")
    return [*world_files(path), *_of_pixels(path), *others]


def copy(source: Path, target: Path, transfer: Transfer) -> None:
    auxiliary, worlds = Auxiliary(source), world_files(source)
    with source.open("rb") as file:
        tiff = Tiff(source, file) if source.suffix.lower() in _TIFFS else None
        keys = geokeys.plain_keys(tiff[_KEYS].tolist()) if tiff and _KEYS in tiff else {}
        own = placement_in(tiff, keys) if tiff else None
        old = auxiliary.placement or own or (read_world_file(worlds[0]) if worlds else None)
        if not old or auxiliary.has_control_points or (tiff and tiff.later_pages_have(*_GEO_TAGS)):
            raise FileError(
                "{file} is not georeferenced, or only by control points. Give it a world file, or "
                "run the Georeferencer first.",
                file=source.name,
            )
        stated = auxiliary.crs or _crs_in(source, keys, transfer) or stated_in_prj(source)
        transformer = transfer.begin(source.name, stated, in_plan=True)
        if transformer is None:
            transfer.copy_along([source, *companions(source)], source, target)
            return
        new = _new_placement(source, old, _size(source, tiff, transfer), transformer, transfer)
        transfer.copy_bytes(source, target)
        if tiff and (own or keys):
            with target.open("r+b") as copied:
                tiff.retag(copied, _GEO_TAGS, _tags(source, new, keys, transfer))
    transfer.copy_along(_of_pixels(source), source, target)
    for world in worlds:
        target.with_suffix(world.suffix).write_bytes(world_file(new))
    for prj in side_cars(source, ".prj"):
        target.with_suffix(prj.suffix).write_bytes(transfer.target_text.esri.encode())
    if auxiliary.path or not (own or keys):
        if source.suffix.lower() in _WITH_OWN_PLACE:
            auxiliary.placement = auxiliary.placement or list(new)
            transfer.warn(
                tr(
                    "Any georeferencing inside the image is still the old one. Keep the .aux.xml "
                    "and the world file with it, and have other programs use them."
                )
            )
        data = auxiliary.rewritten(new, transfer.target_text.wkt)
        target.with_name(f"{target.name}.aux.xml").write_bytes(data)


def _crs_in(path: Path, keys: dict[int, int], transfer: Transfer) -> str:
    code = geokeys.crs_in(keys)
    if transfer.rasters and (code is None or path.suffix.lower() in _WITH_OWN_PLACE):
        return transfer.rasters.crs_of(path)
    if code is None:
        raise needs_qgis(path, tr("spells its CRS out in GeoTIFF keys"))
    return code


def _size(path: Path, tiff: Tiff | None, transfer: Transfer) -> tuple[int, int]:
    size = (int(tiff[WIDTH][0]), int(tiff[HEIGHT][0])) if tiff else image_size(path)
    size = size or (transfer.rasters.size_of(path) if transfer.rasters else None)
    if not size:
        raise needs_qgis(path, tr("is an image of another kind"))
    return size


def _half_pixel(keys: dict[int, int]) -> float:
    """Where "pixel is point", the tags give a pixel's centre."""
    return 0.5 * (keys.get(geokeys.RASTER_TYPE) == 2)


def placement_in(tiff: Tiff, keys: dict[int, int]) -> Placement | None:
    column = row = _half_pixel(keys)
    if _SCALE in tiff and _TIE_POINTS in tiff:
        i, j, _, x, y = tiff[_TIE_POINTS][:5].tolist()
        a, b, d, e = float(tiff[_SCALE][0]), 0.0, 0.0, -float(tiff[_SCALE][1])
        column, row = column + i, row + j
    elif _MATRIX in tiff:
        a, b, _, x, d, e, _, y = tiff[_MATRIX][:8].tolist()
    else:
        return None
    return x - a * column - b * row, a, b, y - d * column - e * row, d, e


def _tags(
    path: Path, placement: Placement, keys: dict[int, int], transfer: Transfer
) -> dict[int, tuple[int, Placement]]:
    code = transfer.target_text.epsg
    if not code:
        raise needs_qgis(path, tr("has to be written again"))
    x, a, b, y, d, e = placement
    x, y = x + (a + b) * _half_pixel(keys), y + (d + e) * _half_pixel(keys)
    return {
        _MATRIX: (DOUBLE, [a, b, 0, x, d, e, 0, y, *[0] * 7, 1]),
        _KEYS: (SHORT, geokeys.directory_for(code, transfer.target.geographic, keys, True)),
    }


def _new_placement(
    path: Path, old: Placement, size: tuple[int, int], run: BatchTransformer, transfer: Transfer
) -> Placement:
    if not (np.isfinite(old).all() and old[1] * old[5] != old[2] * old[4] and all(size)):
        raise damaged(path, tr("its header makes no sense"))
    footprint = Footprint(run.operation, old, size)
    transfer.warn(*footprint.check(transfer.outside is Outside.EXTRAPOLATE))
    run.cover(*footprint.source)
    placement, error = footprint.affine()
    if not error <= MAX_AFFINE_PX:
        raise needs_qgis(path, tr("must be warped"))
    return placement
