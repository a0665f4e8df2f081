"""Ellipsoidal heights from a slope distance and a zenith angle.

After Caporaso, Sinapi and Vassallo, "Optimum Trigonometric Ellipsoidal Height, Direct and
Inverse". A is the station and B the target. The normal sphere touches the ellipsoid along A's
parallel, with its centre on the polar axis; σ is the angle there between A and B.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array, columns
from ..coordinates.ellipsoid import ARCSEC, MEAN_RADIUS_M
from ..coordinates.local import local_axes, to_local
from ..coordinates.positions import Positions


@dataclass(frozen=True)
class Sights:
    known: Positions  # with heights
    approximate: Positions  # of the unknown point, with NaN for a height that is not given
    distance_m: Array
    zenith_deg: Array  # face one, observed at the station
    from_known: bool  # whether the station is the known point
    refraction: Array
    instrument_m: Array
    target_m: Array
    deflection_arcsec: tuple[Array, Array]  # at the station: ξ to the north, η to the east


@dataclass(frozen=True)
class Precision:
    distance_m: float
    zenith_arcsec: float
    refraction: float
    heights_m: float  # of the known, instrument and target heights together


def trigonometric_heights(sights: Sights) -> Array:
    d, ellipsoid = sights.distance_m, sights.known.ellipsoid
    on_known, on_unknown = sights.instrument_m, sights.target_m
    if not sights.from_known:
        on_known, on_unknown = on_unknown, on_known
    known = sights.known.at_height(sights.known.heights + on_known)
    east, north, up = local_axes(known).transpose(1, 0, 2)
    azimuth = _azimuth(known, sights.approximate)[:, None]
    level = np.sin(azimuth) * east + np.cos(azimuth) * north
    # The approximate point, moved along its direction to the measured distance.
    zenith = np.radians(sights.zenith_deg)
    rise = d * np.cos(zenith) * (1 if sights.from_known else -1)
    guess = known.rows() + level * (d * np.sin(zenith))[:, None] + up * rise[:, None]
    unknown = Positions.from_geocentric(ellipsoid, columns(guess))
    station, target = (known, unknown) if sights.from_known else (unknown, known)

    normal_radius = ellipsoid.normal_radius(station.normal[2])
    centre = np.zeros((len(d), 3))
    centre[:, 2] = -ellipsoid.e2 * normal_radius * station.normal[2]
    # σ serves for the refraction alone. The paper takes it from the approximate height.
    chord = sights.approximate.rows() - known.rows()
    chord *= (d / np.linalg.norm(chord, axis=1))[:, None]
    radial = known.rows() - centre
    reach = np.linalg.norm(np.cross(chord, radial), axis=1) / np.linalg.norm(radial, axis=1)
    reach = np.where(np.isnan(reach), d * np.sin(zenith), reach)
    sigma = np.arcsin(reach / np.linalg.norm(unknown.rows() - centre, axis=1))
    bearing = _azimuth(station, target)
    xi, eta = sights.deflection_arcsec
    zenith = (
        zenith
        + sights.refraction * sigma / 2
        + (xi * np.cos(bearing) + eta * np.sin(bearing)) * ARCSEC
    )
    across, along = d * np.sin(zenith), d * np.cos(zenith)
    if sights.from_known:
        radius = np.hypot(normal_radius + known.heights + along, across)
        return radius - np.linalg.norm(unknown.at_height(None).rows() - centre, axis=1) - on_unknown
    radius = np.linalg.norm(radial, axis=1)
    return np.sqrt(radius**2 - across**2) - along - normal_radius - on_unknown


def _azimuth(start: Positions, end: Positions) -> Array:
    east, north, _ = to_local(start, end.at_height(None).rows() - start.at_height(None).rows()).T
    return np.arctan2(east, north)


def height_sigmas(sights: Sights, precision: Precision) -> Array:
    zenith = np.radians(sights.zenith_deg)
    level = sights.distance_m * np.sin(zenith)
    return np.sqrt(
        (np.cos(zenith) * precision.distance_m) ** 2
        + (level * precision.zenith_arcsec * ARCSEC) ** 2
        + (level**2 / (2 * MEAN_RADIUS_M) * precision.refraction) ** 2
        + precision.heights_m**2
    )


def distance_misfits(sights: Sights, heights: Array) -> Array:
    """The distance to the approximate position, at its computed height, minus the measured one."""
    chords = sights.approximate.at_height(heights).rows() - sights.known.rows()
    return np.linalg.norm(chords, axis=1) - sights.distance_m
