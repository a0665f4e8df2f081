"""Open whatever a user gives as a transformation or as a geoid."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from ..files import PathLike
from ..models.choice import TransformationSource
from ..models.geoid import Geoid, egm2008
from ..national.grid import NationalGrid
from ..national.place import is_national
from .geotiff_grid import read_geoid_grid, read_shift_grid
from .gtx import read_gtx
from .igm_file import SUFFIXES as IGM_SUFFIXES
from .igm_sheets import IgmSheets
from .ntv2 import read_ntv2
from .stored_transformation import StoredTransformation
from .transformation_file import read_transformation

EGM2008 = "egm2008"


def open_geoid(
    path: PathLike, read_raster: Callable[[str], Geoid] | None = None
) -> Geoid | IgmSheets:
    """Without `read_raster`, only GTX and GeoTIFF rasters are read."""
    if str(path).strip().lower() == EGM2008:
        return egm2008()
    if is_igm(path):
        return IgmSheets(path)
    if read_raster:
        return read_raster(str(path))
    return (
        read_geoid_grid(path) if Path(path).suffix.lower() in (".tif", ".tiff") else read_gtx(path)
    )


def is_igm(path: PathLike) -> bool:
    return Path(path).is_dir() or Path(path).suffix.lower() in IGM_SUFFIXES


def open_transformation(path: PathLike) -> TransformationSource:
    if is_national(path):
        return NationalGrid()
    if is_igm(path):
        return IgmSheets(path)
    if Path(path).suffix.lower() in (".gsb", ".gsa") or _starts_as_ntv2(Path(path)):
        return read_ntv2(path)
    if Path(path).suffix.lower() in (".tif", ".tiff"):
        return read_shift_grid(path)
    return StoredTransformation(read_transformation(path))


def _starts_as_ntv2(path: Path) -> bool:
    try:
        with path.open("rb") as file:
            return file.read(8).upper() == b"NUM_OREC"
    except (OSError, ValueError):
        return False  # The reader that comes next reports it.
