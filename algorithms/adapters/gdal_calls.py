"""Calling GDAL the same way whether or not some other plugin has turned its exceptions on."""

from __future__ import annotations

import traceback
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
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


@contextmanager
def quietly() -> Iterator[None]:
    gdal.PushErrorHandler("CPLQuietErrorHandler")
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
    except SystemError:
        return None, unreadable_message()


def unreadable_message() -> str:
    """The bindings raise SystemError over a message that is not UTF-8, such as a cut name."""
    return ascii(gdal.GetLastErrorMsg()).lstrip("b").strip("'\"")


@contextmanager
def configured(**options: str) -> Iterator[None]:
    """GDAL options for this thread alone or, with the bindings of GDAL 3.3, for the process."""
    scope = "ThreadLocal" if hasattr(gdal, "SetThreadLocalConfigOption") else ""
    get, put = (getattr(gdal, f"{verb}{scope}ConfigOption") for verb in ("Get", "Set"))
    before = {key: get(key, None) for key in options}
    try:
        for key, value in options.items():
            put(key, value)
        yield
    finally:
        for key, value in before.items():
            put(key, value)


def offline() -> AbstractContextManager[None]:
    """GDAL would fetch the schema that a GML file names, however the file is opened."""
    return configured(GML_DOWNLOAD_WFS_SCHEMA="NO", GML_DOWNLOAD_SCHEMA="NO")


@contextmanager
def closing_on_failure() -> Iterator[None]:
    """A dataset closes with its last reference, and a traceback's frames would keep it open."""
    try:
        yield
    except BaseException as error:
        cause: BaseException | None = error
        while cause:
            traceback.clear_frames(cause.__traceback__)
            cause = cause.__context__
        raise


def execute_sql(dataset: gdal.Dataset, sql: str) -> None:
    if (result := dataset.ExecuteSQL(sql)) is not None:
        dataset.ReleaseResultSet(result)


def spatial_reference(definition: str) -> osr.SpatialReference | None:
    """In x, y order."""
    reference = osr.SpatialReference()
    status, _ = attempt(reference.SetFromUserInput, definition)
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return reference if status == 0 else None
