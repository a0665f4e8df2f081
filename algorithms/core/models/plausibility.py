"""How far a grid's shifts are from what the built-in parameters expect."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..coordinates.datums import Datum
from ..coordinates.local import plan_distances
from ..coordinates.positions import Positions
from .builtin import builtin, has_builtin
from .lattice import Lattice
from .transformation import Leg

_MAX_NODES = 20_000


def distances_from_builtin(lattice: Lattice, source: Datum, target: Datum) -> tuple[Array, Array]:
    """Metres at a sample of the nodes, and whether the parameters are valid at each.

    Between datums that have no built-in parameters, these are the sizes of the shifts.
    """
    every = slice(None, None, 1 + lattice.values[0].size // _MAX_NODES)
    lon, lat = (coordinate[every] for coordinate in lattice.nodes())
    east, north = (component.ravel()[every] for component in lattice.values[:2])
    nodes = Positions.from_degrees(source.ellipsoid, lon, lat)
    expected, valid = nodes.on(target.ellipsoid), np.ones(len(nodes), dtype=bool)
    if has_builtin(source, target):
        parameters = builtin(source, target)
        leg = Leg(parameters, reverse=parameters.facts.source != source)
        expected, valid = leg.run(nodes, target.ellipsoid)
    shifted = Positions.from_degrees(target.ellipsoid, lon + east, lat + north)
    return plan_distances(shifted, expected), valid
