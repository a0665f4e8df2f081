"""Open whatever a user gives as a transformation."""

from __future__ import annotations

from pathlib import Path

from ..errors import FileError
from ..files import PathLike
from ..models.choice import TransformationSource
from .igm_file import SUFFIXES as IGM_SUFFIXES
from .igm_sheets import IgmSheets
from .ntv2 import read_ntv2
from .stored_transformation import StoredTransformation
from .transformation_file import read_transformation


def is_igm(path: PathLike) -> bool:
    return Path(path).is_dir() or Path(path).suffix.lower() in IGM_SUFFIXES


def open_transformation(path: PathLike) -> TransformationSource:
    if is_igm(path):
        return IgmSheets(path)
    if Path(path).suffix.lower() in (".gsb", ".gsa") or _starts_as_ntv2(Path(path)):
        return read_ntv2(path)
    if Path(path).suffix.lower() in (".tif", ".tiff"):
        raise FileError(
            "{file} is a GeoTIFF grid, which this plugin writes for PROJ but does not read. Give "
            "the transformation that it was made from, or an NTv2 grid.",
            file=Path(path).name,
        )
    return StoredTransformation(read_transformation(path))


def _starts_as_ntv2(path: Path) -> bool:
    try:
        with path.open("rb") as file:
            return file.read(8).upper() == b"NUM_OREC"
    except (OSError, ValueError):
        return False  # The reader that comes next reports it.
