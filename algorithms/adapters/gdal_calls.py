"""Calling GDAL the same way whether or not some other plugin has turned its exceptions on."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

from osgeo import gdal, osr


@contextmanager
def listening(hear: Callable[[str], object], least: int = gdal.CE_Warning) -> Iterator[None]:
    """Pass on what GDAL reports in this thread, which QGIS would mostly keep to itself."""

    def listen(level: int, _number: int, message: str) -> None:
        if level >= least:
            hear(message)

    gdal.PushErrorHandler(listen)
    try:
        yield
    finally:
        gdal.PopErrorHandler()


def attempt(call: Callable[..., Any], *arguments: Any, **options: Any) -> tuple[Any, str]:
    """The call's result, or None, and GDAL's message if it reported a failure."""
    failures: list[str] = []
    try:
        with listening(failures.append, gdal.CE_Failure):
            return call(*arguments, **options), failures[0] if failures else ""
    except RuntimeError as error:
        return None, str(error)


@contextmanager
def configured(**options: str) -> Iterator[None]:
    """GDAL options for this thread alone."""
    before = {key: gdal.GetThreadLocalConfigOption(key, None) for key in options}
    try:
        for key, value in options.items():
            gdal.SetThreadLocalConfigOption(key, value)
        yield
    finally:
        for key, value in before.items():
            gdal.SetThreadLocalConfigOption(key, value)


def spatial_reference(definition: str) -> osr.SpatialReference | None:
    """In x, y order."""
    reference = osr.SpatialReference()
    status, _ = attempt(reference.SetFromUserInput, definition)
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return reference if status == 0 else None
