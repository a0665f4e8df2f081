"""Datums, recognised by code or by any of their names, never by a CRS's display name."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ..messages import tr
from .ellipsoid import GRS80, HAYFORD, WGS84_ELLIPSOID, Ellipsoid

LOCAL_PREFIX = "Roma40_plane_"


@dataclass(frozen=True)
class Datum:
    name: str
    ellipsoid: Ellipsoid
    code: str = ""  # such as EPSG:6265

    @property
    def anonymous(self) -> bool:
        """True when the CRS states an ellipsoid and nothing about the datum."""
        return not self.code and bool(_ANONYMOUS.match(_plain(self.name)))

    @property
    def local(self) -> bool:
        """True for a plane that only a transformation ties to the Earth."""
        return self.name.startswith(LOCAL_PREFIX)

    @property
    def modern(self) -> bool:
        """True for the datums that may stand in for each other to about a metre."""
        return self.frame in (WGS84, ETRS89, IGM95, RDN2008)

    @property
    def frame(self) -> Datum:
        """The datum that it is in Italy, where RDN2008 realises ETRF2000."""
        return RDN2008 if self == ETRF2000 else self

    def same_as(self, other: Datum) -> bool:
        if not self.ellipsoid.resembles(other.ellipsoid):
            return False
        if self.code and other.code:
            return self.code == other.code
        return _plain(self.name) == _plain(other.name)

    def serves_for(self, other: Datum) -> bool:
        """Whether the two are one datum, or may stand in for each other."""
        return self.same_as(other) or (self.modern and other.modern)

    def __str__(self) -> str:
        return tr("local plane {mark}", mark=self.name[-8:]) if self.local else self.name


ROMA40 = Datum("Roma40", HAYFORD, "EPSG:6265")
ED50 = Datum("ED50", HAYFORD, "EPSG:6230")
WGS84 = Datum("WGS 84", WGS84_ELLIPSOID, "EPSG:6326")
ETRS89 = Datum("ETRS89", GRS80, "EPSG:6258")
IGM95 = Datum("IGM95", GRS80, "EPSG:6670")
RDN2008 = Datum("RDN2008", GRS80, "EPSG:1132")
ETRF2000 = Datum("ETRF2000", GRS80, "EPSG:1186")
ITRF2014 = Datum("ITRF2014", GRS80, "EPSG:1165")
ITRF2020 = Datum("ITRF2020", GRS80, "EPSG:1322")

_ANONYMOUS = re.compile(r"$|unknown|unnamed|undefined|notspecified|userdefined|custom")
_OTHER_CODES = {"EPSG:6806": ROMA40, "ESRI:106275": ROMA40}
# Names as EPSG, ESRI and GDAL spell them, reduced by `_plain`.
_NAMES = {
    ROMA40: r"montemario(rome)?|rom[ae](19)?40",
    ED50: r"european(datum)?1950|ed(19)?50",
    WGS84: r"wgs(19)?84|worldgeodeticsystem1984",
    ETRS89: r"etr[sf](19)?89|europeanterrestrialreference(system|frame)1989",
    IGM95: r"igm(19)?95|istitutogeograficomilita(i)?re1995",
    RDN2008: r"rdn2008|retedinamicanazionale2008",
    ETRF2000: r"etrf2000|europeanterrestrialreferenceframe2000",
    ITRF2014: r"itrf2014|internationalterrestrialreferenceframe2014",
    ITRF2020: r"itrf2020|internationalterrestrialreferenceframe2020",
}


def _plain(name: str) -> str:
    return re.sub(r"^d_|[^a-z0-9]|ensemble$", "", name.lower())


def identify_datum(name: str, ellipsoid: Ellipsoid, code: str = "") -> Datum:
    """One of the datums above where the code or name says so and the ellipsoid agrees."""
    for datum, names in _NAMES.items():
        named = code == datum.code or _OTHER_CODES.get(code) == datum
        if (named or re.fullmatch(names, _plain(name))) and datum.ellipsoid.resembles(ellipsoid):
            return datum
    return Datum(name, ellipsoid, code)
