"""The layers of a project file, and the local files behind them."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import parse_qs, quote, unquote

from qgis.core import QgsCoordinateReferenceSystem
from qgis.PyQt.QtXml import QDomElement

from ...core.datasets.transfer import ListOptions
from ...core.tables.angles import Angles
from .document import crs_in

_OF_FILES = r"(?P<before>/vsizip/(?=.*\.zip)|GPKG:|)(?P<path>[^|]+?)"
# By provider: what comes before the path, the path, and what comes after it.
_SOURCES = {
    "ogr": _OF_FILES + r"(?P<after>\|.*|)",
    "gdal": _OF_FILES + r"(?P<after>(?<=\.gpkg):.*|\|.*|)",
    "delimitedtext": r"(?P<before>file:)(?://(?=/))?(?:/(?=\w:))?(?P<path>[^?]+)(?P<after>.*)",
    "spatialite": r"(?P<before>.*?dbname=')(?P<path>(?:[^'\\]|\\.)+)(?P<after>'.*)",
    **dict.fromkeys(
        ("pdal", "copc", "mdal", "ept", "gpx"), r"(?P<before>)(?P<path>[^?]+)(?P<after>.*)"
    ),
}
_REMOTE = re.compile(r"/vsi|\w{2,}:")


@dataclass
class ProjectLayer:
    element: QDomElement
    provider: str
    source: str
    crs: QgsCoordinateReferenceSystem
    path: Path | None = None  # None for services and databases
    member: str = ""  # of the ZIP file at `path`
    before: str = ""
    after: str = ""

    @classmethod
    def of(cls, element: QDomElement, home: Path) -> ProjectLayer:
        provider, source = (element.firstChildElement(t).text() for t in ("provider", "datasource"))
        layer = cls(element, provider, source, crs_in(element.firstChildElement("srs")))
        found = re.fullmatch(_SOURCES.get(provider, "(?!)"), source, re.DOTALL | re.IGNORECASE)
        if found and not _REMOTE.match(found["path"]):
            text, layer.before, layer.after = found["path"], found["before"], found["after"]
            if layer.before == "/vsizip/":
                text, layer.member = re.split(r"(?i)(?<=\.zip)(?:[/\\]|$)", text, maxsplit=1)
            if provider == "delimitedtext":
                text = unquote(text)
            elif provider == "spatialite":
                text = re.sub(r"\\(.)", r"\1", text)
            layer.path = Path(os.path.normpath(home / text))
        return layer

    @property
    def id(self) -> str:
        return self.element.firstChildElement("id").text()

    @property
    def name(self) -> str:
        return self.element.firstChildElement("layername").text() or self.id

    @property
    def spatial(self) -> bool:
        return self.element.attribute("geometry") not in ("No geometry", "Null")

    @property
    def table(self) -> str:
        found = re.search(r'\|layername=([^|]*)|table="([^"]*)"|^:(.*)', self.after)
        return next(filter(None, found.groups()), "") if found else ""

    @property
    def lists(self) -> ListOptions | None:
        given = parse_qs(self.after.lstrip("?")) if self.provider == "delimitedtext" else {}
        x, y, z = (given.get(f"{axis}Field", [""])[0] for axis in "xyz")
        return ListOptions((x, y, z), Angles.DECIMAL) if x else None

    def source_at(self, path: str, crs: QgsCoordinateReferenceSystem | None = None) -> str:
        """With `crs`, the file is a transformed one, and no longer in a ZIP file."""
        before, after = self.before, self.after
        if self.provider == "delimitedtext":
            path = quote(path, safe="/:")
            before += "//" * path.startswith("/") + "///" * (path[1:2] == ":")
            if crs:
                stated = quote(crs.authid() or f"WKT:{crs.toWkt()}", safe=":")
                after = re.sub(r"(?<=[?&]crs=)[^&]*", stated, after)
        elif self.provider == "spatialite":
            path = path.replace("'", "\\'")
        if before == "/vsizip/":
            return (
                path + after
                if crs
                else f"{before}{path}{'/' * bool(self.member)}{self.member}{after}"
            )
        return before + path + after
