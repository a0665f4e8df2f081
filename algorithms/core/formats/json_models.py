"""Models and areas as they stand in a transformation file."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ..coordinates.local import Plane
from ..models.areas.shapes import Area, Box, Discs, Everywhere, Hull
from ..models.collocation import Collocation
from ..models.helmert import Convention, Helmert
from ..models.model import Model
from ..models.polynomial import TERMS, Arguments, Frame, Polynomial
from ..models.tiles import TiledField
from ..models.vector import VectorBlend
from .json_values import Node

Json = dict[str, Any]

# Fields are stored as whole numbers of this unit, which keeps large files small.
FIELD_UNIT_M = 1e-6
_LENGTH_M = 1e8


def dump_model(model: Model) -> Json:
    if isinstance(model, Helmert):
        return {
            "type": "helmert",
            "translation_m": list(model.translation_m),
            "rotation_arcsec": list(model.rotation_arcsec),
            "scale_ppm": model.scale_ppm,
            "convention": model.convention.value if model.convention else None,
            "pivot_m": list(model.pivot_m),
        }
    if isinstance(model, Polynomial):
        return {
            "type": "polynomial",
            "arguments": model.frame.arguments.value,
            "centre": list(model.frame.centre),
            "unit_m": model.frame.unit_m,
            "coefficients_m": dict(model.coefficients_m),
        }
    if isinstance(model, VectorBlend):
        return {"type": "vector", "points_deg": model.points, "shifts_m": model.shifts_m.tolist()}
    if isinstance(model, Collocation):
        return {
            "type": "collocation",
            "helmert": dump_model(model.helmert),
            "plane_centre_deg": [model.plane.lon_deg, model.plane.lat_deg],
            "warp": _dump_field(model.warp),
            "lift": _dump_field(model.lift) if model.lift else None,
        }
    raise TypeError(type(model))


def load_model(node: Node) -> Model:
    return _MODELS[node["type"].text(_MODELS)](node)


def _load_helmert(node: Node) -> Helmert:
    stated = node.mapping().get("convention") is not None
    return Helmert(
        node["translation_m"].triple(_LENGTH_M),
        node["rotation_arcsec"].triple(648_000),
        node["scale_ppm"].number(-5e5, 1e6),
        Convention(node["convention"].text([c.value for c in Convention])) if stated else None,
        node["pivot_m"].triple(_LENGTH_M),
    )


def _load_polynomial(node: Node) -> Polynomial:
    frame = Frame(
        Arguments(node["arguments"].text([kind.value for kind in Arguments])),
        node["centre"].triple(_LENGTH_M),
        node["unit_m"].number(1e-3, _LENGTH_M),
    )
    terms = node["coefficients_m"]
    terms.require(terms.mapping() and set(terms.mapping()) <= set(TERMS))
    return Polynomial(frame, {name: terms[name].number(-1e15, 1e15) for name in terms.mapping()})


def _load_vector(node: Node) -> VectorBlend:
    points = node["points_deg"].places()
    return VectorBlend(points, node["shifts_m"].array((len(points), 3), _LENGTH_M))


def _load_collocation(node: Node) -> Collocation:
    lon, lat = node["plane_centre_deg"].array((2,), 360).tolist()
    node["plane_centre_deg"].require(abs(lat) <= 90)
    lift = None if node["lift"].null else _load_field(node["lift"], 1)
    warp = _load_field(node["warp"], 2)
    return Collocation(_load_helmert(node["helmert"]), Plane(lon, lat), warp, lift)


_MODELS = {
    "helmert": _load_helmert,
    "polynomial": _load_polynomial,
    "vector": _load_vector,
    "collocation": _load_collocation,
}


def _dump_field(field: TiledField) -> Json:
    return {
        "origin_m": list(field.origin_m),
        "tile_m": field.tile_m,
        "columns": field.columns,
        "unit_m": FIELD_UNIT_M,
        "tiles": [np.rint(t / FIELD_UNIT_M).astype(np.int64).ravel().tolist() for t in field.tiles],
    }


def _load_field(node: Node, components: int) -> TiledField:
    unit = node["unit_m"].number(1e-12, 1)
    tiles = []
    for tile in node["tiles"].items():
        values = tile.array((None,), _LENGTH_M / unit) * unit
        side = math.isqrt(len(values) // components)
        tile.require(side > 1 and components * side * side == len(values))
        tiles.append(values.reshape(components, side, side))
    columns = int(node["columns"].number(1, len(tiles)))
    node["columns"].require(len(tiles) % columns == 0)
    u, v = node["origin_m"].array((2,), _LENGTH_M).tolist()
    return TiledField((u, v), node["tile_m"].number(1e-3, _LENGTH_M), columns, tiles)


def dump_area(area: Area) -> Json:
    if isinstance(area, Box):
        return {"type": "box", "bounds_deg": [area.west, area.south, area.east, area.north]}
    if isinstance(area, Hull):
        return {"type": "hull", "margin_m": area.margin_m, "ring_deg": area.ring}
    if isinstance(area, Discs):
        return {"type": "discs", "radius_m": area.radius_m, "centres_deg": area.centres}
    if isinstance(area, Everywhere):
        return {"type": "everywhere"}
    raise TypeError(type(area))


def load_area(node: Node) -> Area:
    kind = node["type"].text(("box", "hull", "discs", "everywhere"))
    if kind == "box":
        box = Box(*node["bounds_deg"].array((4,), 540).tolist())
        node["bounds_deg"].require(box.west < box.east and -90 <= box.south < box.north <= 90)
        return box
    if kind == "hull":
        ring = node["ring_deg"].places()
        node["ring_deg"].require(len(ring) > 2)
        return Hull(ring, node["margin_m"].number(0, _LENGTH_M))
    if kind == "discs":
        return Discs(node["centres_deg"].places(), node["radius_m"].number(0, _LENGTH_M))
    return Everywhere()
