"""The few CRSs of everyday work in Italy, under the names that people use for them."""

from __future__ import annotations

from ..messages import tr
from .crs import GAUSS_BOAGA_EAST, GAUSS_BOAGA_WEST, Crs, utm
from .datums import ED50, ETRS89, IGM95, ROMA40, WGS84
from .transverse_mercator import TransverseMercator

# Italy's zones are stretched to take in whole regions, by up to 0.6°.
_STRETCHED_DEG = 3.7
_ITALY_DEG = 6.0, 19.0


def everyday_names() -> dict[int, str]:
    """By EPSG code."""
    return {
        3003: tr("Gauss-Boaga West"),
        3004: tr("Gauss-Boaga East"),
        4265: tr("Roma40 geographic"),
        4806: tr("Roma40 from Monte Mario"),
        23032: "ED50 UTM 32",
        23033: "ED50 UTM 33",
        4230: tr("ED50 geographic"),
        7791: "RDN2008 UTM 32",
        7792: "RDN2008 UTM 33",
        6706: tr("RDN2008 geographic"),
        32632: "WGS 84 UTM 32",
        32633: "WGS 84 UTM 33",
        4326: tr("WGS 84 geographic"),
    }


def everyday_name(code: str) -> str:
    """Of "EPSG:3003"; the code itself where there is none."""
    return {f"EPSG:{number}": name for number, name in everyday_names().items()}.get(code, code)


def zone_code(western: int, lon_deg: float) -> int:
    """The code of the western zone, or that of the next one east."""
    return western + int(lon_deg >= 12)


def wrong_zone(target: Crs, west_deg: float, east_deg: float) -> list[str]:
    """A warning if data between two longitudes in Italy is all far outside the target's zone."""
    system = target.system
    zones = (GAUSS_BOAGA_WEST, GAUSS_BOAGA_EAST, utm(32), utm(33), utm(34))
    if not (isinstance(system, TransverseMercator) and system in zones):
        return []
    away = max(west_deg - system.central_meridian_deg, system.central_meridian_deg - east_deg)
    if not (away > _STRETCHED_DEG and _ITALY_DEG[0] < west_deg <= east_deg < _ITALY_DEG[1]):
        return []
    western = {ROMA40: 3003, ED50: 23032, WGS84: 32632, ETRS89: 25832, IGM95: 3064}.get(
        target.datum, 7791
    )
    code = f"EPSG:{zone_code(western, (west_deg + east_deg) / 2)}"
    text = tr(
        "The data lies {degrees:.1f}° from the middle of the zone of {crs}, where lengths and "
        "areas are distorted. Its own zone is {zone}.",
        degrees=away,
        crs=target,
        zone=", ".join(dict.fromkeys([everyday_name(code), code])),
    )
    return [text]
