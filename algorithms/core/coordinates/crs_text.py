"""A CRS as files state it, read and written without PROJ for the systems that the core has."""

from __future__ import annotations

import math
import re
from dataclasses import astuple, dataclass, field, replace

from ..errors import CrsError
from .crs import CATALOGUE, GAUSS_BOAGA_EAST, GAUSS_BOAGA_WEST, Crs, crs_from_code
from .datums import ED50, ETRS89, IGM95, RDN2008, ROMA40, WGS84, identify_datum
from .ellipsoid import Ellipsoid
from .planes import plane_named, plane_wkt
from .systems import ROME_MERIDIAN_DEG, Geographic, System, WebMercator
from .transverse_mercator import TransverseMercator

# Degrees. Files round Monte Mario's meridian to anything from six decimals up.
_MERIDIAN_ROUNDING = 1e-6
_TOKEN = re.compile(r'"((?:[^"]|"")*)"|(\w+)\s*[\[(]|([\])])|([^\s,\])"]+)')
_CODE = re.compile(r"(?:.*[:/])?(EPSG|ESRI)[:/](?:[\d.]*[:/])?(\d+)", re.IGNORECASE)
_DATUM_NAMES = {
    ROMA40: "Monte_Mario",
    ED50: "European_Datum_1950",
    WGS84: "WGS_1984",
    ETRS89: "European_Terrestrial_Reference_System_1989",
    IGM95: "Istituto_Geografico_Militaire_1995",
    RDN2008: "Rete_Dinamica_Nazionale_2008",
}
# In the order of TransverseMercator's fields, with the value that each has when it is not given.
MERCATOR_PARAMETERS = {
    "central_meridian": 0.0,
    "scale_factor": 1.0,
    "false_easting": 0.0,
    "false_northing": 0.0,
    "latitude_of_origin": 0.0,
}


@dataclass(frozen=True)
class CrsText:
    name: str
    epsg: int | None
    wkt: str  # version 1
    esri: str  # for a .prj file


@dataclass
class WktNode:
    keyword: str
    start: int = 0
    end: int = 0
    values: list[str] = field(default_factory=list)
    children: list[WktNode] = field(default_factory=list)

    def child(self, *keywords: str) -> WktNode | None:
        return next((node for node in self.children if node.keyword in keywords), None)

    def __getitem__(self, keyword: str) -> WktNode:
        return {node.keyword: node for node in self.children}[keyword]

    @property
    def code(self) -> str:
        authority = self.child("AUTHORITY", "ID")
        return ":".join(authority.values[:2]).upper() if authority else ""


def parse_wkt(text: str) -> WktNode:
    stack = [WktNode("")]
    for token in _TOKEN.finditer(text):
        if token[2]:
            stack[-1].children.append(WktNode(token[2].upper(), token.start()))
            stack.append(stack[-1].children[-1])
        elif token[3] and len(stack) > 1:
            stack.pop().end = token.end()
        else:
            stack[-1].values.append(token[1] or token[4] or "")
    return (stack[0].children or stack)[0]


def prime_meridian(stated_deg: float) -> float:
    near_rome = abs(stated_deg - ROME_MERIDIAN_DEG) < _MERIDIAN_ROUNDING
    return ROME_MERIDIAN_DEG if near_rome else stated_deg


def from_greenwich(values: list[float], meridian_deg: float) -> TransverseMercator:
    """A projection from its MERCATOR_PARAMETERS, whose longitude counts from a prime meridian."""
    central, scale, east, north, latitude = values
    stated = TransverseMercator(round(central, 12), scale, east, north, round(latitude, 12))
    # EPSG:26591 and 26592 give Greenwich meridians over a base that counts from Rome.
    if meridian_deg == ROME_MERIDIAN_DEG and stated in (GAUSS_BOAGA_WEST, GAUSS_BOAGA_EAST):
        return stated
    central += meridian_deg
    if abs(central - round(central)) < _MERIDIAN_ROUNDING:
        central = float(round(central))
    return replace(stated, central_meridian_deg=central)


def code_in(text: str) -> str:
    """EPSG:3003 from that, or from its URN or address; empty for anything else."""
    if text.upper().endswith("CRS84"):
        return "EPSG:4326"
    found = _CODE.fullmatch(text.strip()) if len(text) < 200 else None
    return f"{found[1].upper()}:{found[2]}" if found else ""


def states_nothing(text: str) -> bool:
    """Whether a definition is one of the stand-ins that formats and programs have for no CRS."""
    stand_in = re.match(r'\s*(LOCAL_CS|ENGCRS|\w+\["Undefined)', text, re.IGNORECASE)
    return not text or bool(stand_in and not plane_named(text))


def crs_from_text(text: str) -> Crs:
    """From a code or from WKT."""
    if plane := plane_named(text):
        return plane
    if code := code_in(text):
        return crs_from_code(code)
    node = parse_wkt(text)
    if node.keyword in ("COMPD_CS", "COMPOUNDCRS") and node.children:
        node = node.children[0]
    if node.code in CATALOGUE:
        return crs_from_code(node.code)
    try:
        return _from_parameters(node)
    except (KeyError, IndexError, ValueError, ZeroDivisionError) as error:
        raise CrsError(
            "The CRS “{crs}” cannot be read without QGIS. Use roma40:transformfiles.",
            crs=(node.values or [text])[0][:60],
        ) from error


def _from_parameters(node: WktNode) -> Crs:
    base = node if node.keyword == "GEOGCS" else node["GEOGCS"]
    name, a, inverse_flattening = base["DATUM"]["SPHEROID"].values[:3]
    shape = Ellipsoid(name, float(a), float(inverse_flattening))
    datum = identify_datum(base["DATUM"].values[0], shape, base["DATUM"].code)
    meridian = prime_meridian(float(base["PRIMEM"].values[1]))
    system: System = Geographic(meridian, round(math.degrees(float(base["UNIT"].values[1])), 9))
    if node is not base:
        given = {
            n.values[0].lower(): n.values[1] for n in node.children if n.keyword == "PARAMETER"
        }
        values = [float(given.get(key, usual)) for key, usual in MERCATOR_PARAMETERS.items()]
        mercator = from_greenwich(values, meridian)
        system = {
            ("transverse_mercator", 1.0): mercator,
            ("gauss_kruger", 1.0): mercator,
            ("mercator_auxiliary_sphere", 1.0): WebMercator(),
        }[node["PROJECTION"].values[0].lower(), float(node["UNIT"].values[1])]
    return Crs(datum, system, node.values[0])


def text_of_crs(crs: Crs) -> CrsText:
    """For a local plane, or a CRS of the catalogue that is not geocentric."""
    if crs.datum.local:
        return CrsText(crs.datum.name, None, plane_wkt(crs.datum), plane_wkt(crs.datum))
    shape, system = crs.datum.ellipsoid, crs.system
    datum = _DATUM_NAMES.get(crs.datum, crs.datum.name)
    meridian = system.prime_meridian_deg if isinstance(system, Geographic) else 0.0
    keyword, body = (
        "GEOGCS",
        (
            f'DATUM["{datum}",SPHEROID["{shape.name}",{shape.a!r},'
            f'{shape.inverse_flattening!r}]],PRIMEM["{"Rome" if meridian else "Greenwich"}",'
            f'{meridian!r}],UNIT["degree",0.0174532925199433]'
        ),
    )
    if not crs.geographic:
        method, values = "Mercator_Auxiliary_Sphere", [0.0]
        if isinstance(system, TransverseMercator):
            method, values = "Transverse_Mercator", list(astuple(system))
        listed = "".join(f'PARAMETER["{k}",{v!r}],' for k, v in zip(MERCATOR_PARAMETERS, values))
        keyword = "PROJCS"
        body = f'GEOGCS["{crs.datum.name}",{body}],PROJECTION["{method}"],{listed}UNIT["metre",1]'
    authority, _, number = crs.name.partition(":")
    wkt = f'{keyword}["{crs.name}",{body},AUTHORITY["{authority}","{number}"]]'
    return CrsText(crs.name, int(number) if authority == "EPSG" else None, wkt, wkt)
