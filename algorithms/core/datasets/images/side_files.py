"""World files and GDAL's .aux.xml, which place an image from outside it."""

from __future__ import annotations

import html
import re
from pathlib import Path

from ...messages import tr
from ...operations.footprint import Placement
from ..transfer import damaged, side_car, side_cars, small_text

_SRS = re.compile(r"<SRS\b[^>]*>(.*?)</SRS>", re.DOTALL)
_PLACEMENT = re.compile(r"<GeoTransform>(.*?)</GeoTransform>", re.DOTALL)
_ESRI_CRS = re.compile(r'<Metadata domain="xml:ESRI".*?</Metadata>', re.DOTALL)


def world_files(image: Path) -> list[Path]:
    ending = image.suffix.lower()
    return side_cars(image, f"{ending[:2]}{ending[-1:]}w", f"{ending}w", ".wld")


def read_world_file(path: Path) -> Placement:
    """It gives the centre of the first pixel, where a placement gives its corner."""
    try:
        a, d, b, e, x, y = map(
            float, small_text(path).lstrip("\ufeff").replace(",", ".").split()[:6]
        )
    except ValueError as error:
        raise damaged(path, tr("it does not hold six numbers")) from error
    return x - (a + b) / 2, a, b, y - (d + e) / 2, d, e


def world_file(placement: Placement) -> bytes:
    x, a, b, y, d, e = placement
    values = a, d, b, e, x + (a + b) / 2, y + (d + e) / 2
    return "".join(f"{value:.{15 if abs(value) > 1e-2 else 22}f}\r\n" for value in values).encode()


class Auxiliary:
    """GDAL believes this file before the image's own tags."""

    def __init__(self, image: Path) -> None:
        self.path = side_car(image, f"{image.suffix}.aux.xml")
        self._text = small_text(self.path) if self.path else "<PAMDataset>\n</PAMDataset>\n"
        crs = _SRS.search(self._text) or re.search(r"<WKT>(.*?)</WKT>", self._text, re.DOTALL)
        placement = _PLACEMENT.search(self._text)
        self.crs = html.unescape(crs[1]) if crs else ""
        self.placement = [float(text) for text in placement[1].split(",")] if placement else None
        self.has_control_points = "<GCP " in self._text or "<SourceGCPs" in self._text

    def rewritten(self, placement: Placement, wkt: str) -> bytes:
        added = f"\n  <SRS>{html.escape(wkt, quote=False)}</SRS>"
        if self.placement:
            added += f"\n  <GeoTransform>{', '.join(map(repr, placement))}</GeoTransform>"
        text = _ESRI_CRS.sub("", _PLACEMENT.sub("", _SRS.sub("", self._text)))
        return text.replace("<PAMDataset>", f"<PAMDataset>{added}", 1).encode()
