"""How far a grid's shifts, or a user's parameters, are from what the built-in parameters expect."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array, Triple
from ..coordinates.datums import Datum
from ..coordinates.ellipsoid import MEAN_RADIUS_M
from ..coordinates.local import plan_distances
from ..coordinates.positions import Positions
from ..errors import Roma40Error
from ..messages import metres, tr
from .areas.shapes import Box
from .builtin import EUROPE, builtin_step, has_builtin
from .lattice import Lattice, Mosaic
from .transformation import ModelTransformation

_MAX_NODES = 20_000
_SUSPECT_M = 30.0


def _sample(lattice: Lattice) -> list[Array]:
    """Some nodes' longitudes, latitudes, and shifts east and north."""
    count = lattice.values[0].size
    chosen = np.arange(0, count, 1 + count // _MAX_NODES)
    return [*lattice.nodes(chosen), *(values.ravel()[chosen] for values in lattice.values[:2])]


def distances_from_builtin(lattice: Lattice, source: Datum, target: Datum) -> tuple[Array, Array]:
    """Metres at a sample of the nodes, and whether the parameters are valid at each.

    Between datums that have no built-in parameters, these are the sizes of the shifts.
    """
    lon, lat, east, north = _sample(lattice)
    nodes = Positions.from_degrees(source.ellipsoid, lon, lat)
    expected, valid = nodes.on(target.ellipsoid), np.ones(len(nodes), dtype=bool)
    if has_builtin(source, target):
        expected, valid = builtin_step(source, target).run(nodes, target.ellipsoid)
    shifted = Positions.from_degrees(target.ellipsoid, lon + east, lat + north)
    return plan_distances(shifted, expected), valid


def doubts_about_grid(name: str, shifts: Mosaic, source: Datum, target: Datum) -> list[str]:
    """A warning if a grid that is sound on the whole has parts that cannot be right."""
    if not has_builtin(source, target):
        return []
    wild = []
    for lattice in shifts.lattices:
        distances, valid = distances_from_builtin(lattice, source, target)
        wild.append(
            np.array([*_sample(lattice)[:2], distances])[:, valid & (distances > _SUSPECT_M)]
        )
    lon, lat, distances = np.hstack(wild)
    if not distances.size:
        return []
    return [
        tr(
            "Parts of {name} are up to {distance} from the built-in parameters, and cannot be "
            "right. They lie within {area}: there, check the grid on double points before use.",
            name=name,
            distance=metres(max(distances)),
            area=Box(min(lon), min(lat), max(lon), max(lat)),
        )
    ]


def check_pivot(pivot_m: Triple) -> None:
    if any(pivot_m) and abs(math.hypot(*pivot_m) - MEAN_RADIUS_M) > 0.1 * MEAN_RADIUS_M:
        raise Roma40Error(
            "The pivot is not near the Earth's surface. Give its geocentric X, Y and Z, in metres."
        )


def doubts_about(transformation: ModelTransformation) -> list[str]:
    """A warning if parameters are far from the built-in ones, as when entered backwards."""
    source, target = transformation.info.source, transformation.info.target
    if not has_builtin(source, target):
        return []
    datum_step = builtin_step(source, target)
    box = transformation.bounds or datum_step.transformation.bounds or EUROPE
    lon, lat = np.meshgrid(
        np.linspace(box.west, box.east, 40), np.linspace(box.south, box.north, 40)
    )
    points = Positions.from_degrees(source.ellipsoid, lon.ravel(), lat.ravel())
    expected, valid = datum_step.run(points, target.ellipsoid)
    distances = plan_distances(transformation.forward(points, target.ellipsoid)[0], expected)[valid]
    if not distances.size or np.quantile(distances, 0.1) < _SUSPECT_M:
        return []
    return [
        tr(
            "These parameters land about {distance} from the built-in ones. Check their direction, "
            "their signs, their units and the convention.",
            distance=metres(float(np.median(distances))),
        )
    ]
