"""Rebuilding the grid east of 15° E, where it is right only at the corners of some triangles."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Array, blocks
from ..coordinates.datums import IGM95, ROMA40, Datum
from ..coordinates.positions import Positions
from ..coordinates.transverse_mercator import TransverseMercator
from ..models.builtin import REGION_KEYS, builtin_step
from ..models.builtin_errors import on_far_islands
from ..models.lattice import Lattice
from ..resources import SHIPPED

DAMAGED_FROM_DEG = 15.0
# The intact nodes that tie the new part to the old.
_TIE_MERIDIANS, _TIE_SPANS = (14.75, 14.95), ((36.55, 38.25), (40.15, 42.25))
_SMOOTHING_KM, _EDGE_DEG = 0.05, 1e-6


def corners(*kinds: str) -> Array:
    """(4, n): longitudes and latitudes on Roma40, then on ETRF89."""
    rows = [line.split(",") for line in (SHIPPED / "corners.csv").read_bytes().decode().split()[1:]]
    return np.array([row[:4] for row in rows if row[4] in kinds], dtype=float).T


def _by_parameters(lon: Array, lat: Array, region: str, target: Datum) -> Array:
    """(2, n) shifts in degrees."""
    step = builtin_step(ROMA40, target, REGION_KEYS.index(region))
    moved, _ = step.run(Positions.from_degrees(ROMA40.ellipsoid, lon, lat), target.ellipsoid)
    return np.array(moved.degrees()) - [lon, lat]


def _kilometres(lon: Array, lat: Array) -> Array:
    points = Positions.from_degrees(ROMA40.ellipsoid, lon, lat)
    x, y, _ = TransverseMercator(DAMAGED_FROM_DEG, 1.0, 0.0, -4_400_000.0).from_positions(points)
    return (x + 1j * y) / 1000


def _terms(places: Array, known: Array) -> Array:
    """The kernel −r, then a plane."""
    plane = [np.ones(len(places)), places.real, places.imag]
    return np.column_stack([-np.abs(places[:, None] - known), *plane])


def _nodes(lattice: Lattice) -> tuple[Array, Array, Array]:
    """Longitudes, latitudes, and a (2, n) copy of the shifts."""
    return (*lattice.nodes(np.arange(lattice.values[0].size)), lattice.values.reshape(2, -1).copy())


def rebuilt_in_the_east(lattice: Lattice) -> Lattice:
    lon, lat, shifts = _nodes(lattice)
    ties = np.isin(lon.round(6), _TIE_MERIDIANS) & np.any(
        [(lat > south - _EDGE_DEG) & (lat < north + _EDGE_DEG) for south, north in _TIE_SPANS],
        axis=0,
    )
    found = corners("corner", "weak")
    where = np.hstack([found[:2], [lon[ties], lat[ties]]])
    values = np.hstack([found[2:] - found[:2], shifts[:, ties]])
    values -= _by_parameters(where[0], where[1], "mainland", IGM95)
    known = _kilometres(where[0], where[1])
    count, terms = len(known), _terms(known, known)
    system = np.block([[terms], [terms[:, count:].T, np.zeros((3, 3))]])
    system[:count, :count] += _SMOOTHING_KM * np.eye(count)
    weights = np.linalg.solve(system, np.vstack([values.T, np.zeros((3, 2))]))
    east = np.flatnonzero(lon > DAMAGED_FROM_DEG - _EDGE_DEG)
    for at in (east[block] for block in blocks(len(east), 2048)):
        distortion = _terms(_kilometres(lon[at], lat[at]), known) @ weights
        shifts[:, at] = _by_parameters(lon[at], lat[at], "mainland", IGM95) + distortion.T
    return replace(lattice, values=shifts.reshape(lattice.values.shape))


def with_far_islands(lattice: Lattice, target: Datum) -> Lattice:
    """With EPSG's parameters in the nodes, the grid stays continuous and so can be inverted."""
    lon, lat, shifts = _nodes(lattice)
    far = on_far_islands(lon, lat)
    shifts[:, far] = _by_parameters(lon[far], lat[far], "sicily", target)
    return replace(lattice, values=shifts.reshape(lattice.values.shape))
