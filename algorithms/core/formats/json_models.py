"""Models and areas as they stand in a transformation file."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..json_values import MAX_LENGTH_M, Json, Node
from ..models.areas.cells import Cells, Mask
from ..models.areas.shapes import Area, Box, Discs, Everywhere, Hull
from ..models.collocation import Collocation
from ..models.grid import GridShift
from ..models.helmert import Helmert
from ..models.model import Model
from ..models.plane import PlaneModel
from ..models.polynomial import Polynomial
from ..models.succession import Succession
from ..models.vector import VectorBlend

_MODELS: tuple[type[Model], ...] = (
    Helmert,
    Polynomial,
    VectorBlend,
    Collocation,
    GridShift,
    PlaneModel,
)
_MAX_DEPTH = 60


def load_model(node: Node) -> Model:
    if node["type"].text() == Succession.TYPE:
        node.require(node.path.count(".") < _MAX_DEPTH)
        return Succession.from_stored(node, load_model)
    by_type = {model.TYPE: model for model in _MODELS}
    return by_type[node["type"].text(by_type)].from_stored(node)


def dump_area(area: Area) -> Json:
    if isinstance(area, Box):
        return {"type": "box", "bounds_deg": [area.west, area.south, area.east, area.north]}
    if isinstance(area, Hull):
        return {"type": "hull", "margin_m": area.margin_m, "ring_deg": area.ring}
    if isinstance(area, Discs):
        return {"type": "discs", "radius_m": area.radius_m, "centres_deg": area.centres}
    if isinstance(area, Mask):
        rows = [["".join(map(str, 1 * row))] for row in area.cells.values]
        return {**dump_area(area.cells.box), "type": "cells", "rows": rows}
    if isinstance(area, Everywhere):
        return {"type": "everywhere"}
    raise TypeError(type(area))


def load_area(node: Node) -> Area:
    kind = node["type"].text(("box", "hull", "discs", "everywhere", "cells"))
    if kind in ("box", "cells"):
        box = Box(*node["bounds_deg"].array((4,), 540).tolist())
        node["bounds_deg"].require(box.west < box.east and -90 <= box.south < box.north <= 90)
        return box if kind == "box" else Mask(Cells(box, _cells(node["rows"])))
    if kind == "hull":
        ring = node["ring_deg"].places()
        node["ring_deg"].require(len(ring) > 2)
        return Hull(ring, node["margin_m"].number(0, MAX_LENGTH_M))
    if kind == "discs":
        return Discs(node["centres_deg"].places(), node["radius_m"].number(0, MAX_LENGTH_M))
    return Everywhere()


def _cells(node: Node) -> Array:
    rows = [item.items()[0].text() for item in node.items()]
    node.require(
        rows[0] and all(len(row) == len(rows[0]) and set(row) <= {"0", "1"} for row in rows)
    )
    return np.array([list(row) for row in rows]) == "1"
