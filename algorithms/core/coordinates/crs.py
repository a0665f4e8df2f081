"""CRSs, and those used in Italy by their codes."""

from __future__ import annotations

from dataclasses import dataclass, field

from ..arrays import Array
from ..errors import CrsError
from .datums import ED50, ETRF2000, ETRS89, IGM95, ITRF2014, ITRF2020, RDN2008, ROMA40, WGS84, Datum
from .positions import Positions
from .systems import ROME_MERIDIAN_DEG, Geocentric, Geographic, System, WebMercator
from .transverse_mercator import TransverseMercator

GAUSS_BOAGA_WEST = TransverseMercator(9.0, false_easting_m=1_500_000.0)
GAUSS_BOAGA_EAST = TransverseMercator(15.0, false_easting_m=2_520_000.0)


@dataclass(frozen=True)
class Crs:
    datum: Datum
    system: System
    name: str = field(default="", compare=False)
    notes: tuple[str, ...] = field(default=(), compare=False)  # how its definition was read

    @property
    def geographic(self) -> bool:
        return isinstance(self.system, Geographic)

    @property
    def geocentric(self) -> bool:
        return isinstance(self.system, Geocentric)

    def to_positions(self, x: Array, y: Array, z: Array | None = None) -> Positions:
        return self.system.to_positions(self.datum.ellipsoid, x, y, z)

    def __str__(self) -> str:
        return self.name or self.datum.name


def utm(zone: int) -> TransverseMercator:
    return TransverseMercator(6.0 * zone - 183)


def _catalogue() -> dict[str, tuple[Datum, System]]:
    italy_zone = TransverseMercator(12.0, 0.9985, 7_000_000.0)
    zone_12 = TransverseMercator(12.0, 1.0, 3_000_000.0)
    emilia_romagna = TransverseMercator(9.0, 0.9996, 500_053.0, -3_999_820.0)
    rows: list[tuple[Datum, System, tuple[int, ...]]] = [
        (ROMA40, Geographic(), (4265,)),
        (ROMA40, Geographic(ROME_MERIDIAN_DEG), (4806,)),
        # 26591 and 26592 hold Greenwich meridians, although their base CRS counts from Rome.
        (ROMA40, GAUSS_BOAGA_WEST, (3003, 26591, 102091, 102094)),
        (ROMA40, GAUSS_BOAGA_EAST, (3004, 26592, 102092, 102093)),
        (ROMA40, emilia_romagna, (5659,)),
        (ED50, Geographic(), (4230,)),
        (WGS84, Geographic(), (4326, 4979)),
        (WGS84, Geocentric(), (4978,)),
        (WGS84, WebMercator(), (3857,)),
        (ETRS89, Geographic(), (4258, 4937)),
        (ETRS89, Geocentric(), (4936,)),
        (IGM95, Geographic(), (4670, 4983)),
        (IGM95, Geocentric(), (4982,)),
        (RDN2008, Geographic(), (6706, 6705)),
        (RDN2008, Geocentric(), (6704,)),
        (ETRF2000, Geographic(), (9067, 7931)),
        (ETRF2000, Geocentric(), (7930,)),
        (ITRF2014, Geographic(), (9000, 7912)),
        (ITRF2014, Geocentric(), (7789,)),
        (ITRF2020, Geographic(), (9990, 9989)),
        (ITRF2020, Geocentric(), (9988,)),
        (RDN2008, italy_zone, (6875, 7794)),
        (RDN2008, zone_12, (6876, 7795)),
    ]
    for zone, igm95 in ((32, 3064), (33, 3065), (34, 9716)):
        rows += [
            (IGM95, utm(zone), (igm95,)),
            (RDN2008, utm(zone), (6675 + zone, 7759 + zone)),
            (ETRS89, utm(zone), (3012 + zone,)),
        ]
    rows += [(WGS84, utm(zone), (32600 + zone,)) for zone in range(1, 61)]
    rows += [(ED50, utm(zone), (23000 + zone,)) for zone in range(28, 39)]
    rows += [(ETRS89, utm(zone), (25800 + zone,)) for zone in range(28, 38)]
    return {
        f"{'ESRI' if code > 100_000 else 'EPSG'}:{code}": (datum, system)
        for datum, system, codes in rows
        for code in codes
    }


CATALOGUE = _catalogue()


def crs_from_code(code: str | int) -> Crs:
    """The CRS of "EPSG:3003", or of plain 3003."""
    name = str(code).upper().replace(" ", "")
    name = f"EPSG:{name}" if name.isdigit() else name
    if name not in CATALOGUE:
        raise CrsError(
            "{code} is not among the CRSs known without QGIS. Give the EPSG code of a geographic, "
            "geocentric, Gauss-Boaga, UTM or Web Mercator CRS used in Italy, or use the "
            "Processing algorithms, which take any CRS.",
            code=str(code)[:80],
        )
    return Crs(*CATALOGUE[name], name=name)
