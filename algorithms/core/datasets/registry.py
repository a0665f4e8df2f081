"""The formats that are copied with only their coordinates changed."""

from __future__ import annotations

import struct
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..errors import FileError
from ..messages import tr
from . import coordinate_list, geojson, shapefile
from .clouds import copying as clouds
from .dxf import copying as dxf
from .geopackage import copying as geopackage
from .images import copying as images
from .transfer import ListOptions, Transfer, damaged, side_cars

# Styles and metadata, which go with any dataset.
_ATTACHED = (".qml", ".qmd", ".sld", ".lyr", ".lyrx")


@dataclass(frozen=True)
class FileFormat:
    name: str
    suffixes: tuple[str, ...]
    copy: Callable[[Path, Path, Transfer], None]
    companions: Callable[[Path], list[Path]] = lambda path: []
    recognises: Callable[[Path, ListOptions], bool] = lambda path, options: True


SHAPEFILE = FileFormat("Shapefile", shapefile.SUFFIXES, shapefile.copy, shapefile.companions)
GEOPACKAGE = FileFormat("GeoPackage", geopackage.SUFFIXES, geopackage.copy, geopackage.companions)
GEOJSON = FileFormat(
    "GeoJSON", geojson.SUFFIXES, geojson.copy, recognises=lambda path, _: geojson.recognises(path)
)
DXF = FileFormat("DXF", dxf.SUFFIXES, dxf.copy, dxf.companions)
IMAGE = FileFormat(
    "Raster",
    images.SUFFIXES,
    images.copy,
    images.companions,
    lambda path, _: images.recognises(path),
)
LIST = FileFormat(
    "CSV, TXT",
    coordinate_list.SUFFIXES,
    coordinate_list.copy,
    coordinate_list.companions,
    coordinate_list.holds_coordinates,
)
FORMATS = (
    SHAPEFILE,
    GEOPACKAGE,
    GEOJSON,
    DXF,
    FileFormat("LAS", clouds.SUFFIXES, clouds.copy, clouds.companions),
    IMAGE,
    LIST,
)


@contextmanager
def naming_faults(path: Path) -> Iterator[None]:
    """What a parser trips over in a damaged file becomes an error of ours that names the file."""
    try:
        with np.errstate(all="ignore"):
            yield
    except OSError as error:
        raise FileError(
            "{file} cannot be copied: {reason}.", file=path.name, reason=error.strerror or error
        ) from error
    except (ValueError, LookupError, ArithmeticError, AttributeError, struct.error) as error:
        reason = tr("its contents make no sense ({detail})", detail=str(error)[:80])
        raise damaged(path, reason) from error


def format_of(path: Path, lists: ListOptions) -> FileFormat | None:
    with naming_faults(path):
        suited = (form for form in FORMATS if path.suffix.lower() in form.suffixes)
        return next((form for form in suited if form.recognises(path, lists)), None)


def attachments(path: Path) -> list[Path]:
    return side_cars(path, *_ATTACHED, f"{path.suffix}.xml")


def copy_dataset(form: FileFormat, source: Path, target: Path, transfer: Transfer) -> None:
    with naming_faults(source):
        form.copy(source, target, transfer)
        transfer.copy_along(attachments(source), source, target)
    transfer.conclude()
