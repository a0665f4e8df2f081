"""A local geoid: a fit from a base geoid's undulations to those that benchmarks show."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Array
from ...coordinates.crs import Crs
from ...coordinates.datums import RDN2008
from ...coordinates.positions import Positions
from ...coordinates.systems import Geographic
from ...errors import FitError
from ...messages import listing, metres, tr
from ...models.areas.shapes import Area, Box
from ...models.builtin import builtin_step, has_builtin
from ...models.geoid import Geoid
from ...models.lattice import Lattice
from ...models.model import Model
from ...operations.diagnosis import home_of
from ...progress import Progress
from ...tables.angles import Angles
from ...tables.coordinates import MAX_HEIGHT_M, Coordinates
from ...tables.importing import point_columns
from ...tables.table import Table, require_rows
from .. import selection
from ..collocation.averaged import AVERAGED
from ..collocation.estimator import COLLOCATION
from ..estimate import Estimate, Method, Observations
from ..linear_models import BURSA_WOLF, TRANSLATION
from ..points.double_points import DoublePoints, point_ids
from .setup import Setup

COLUMNS = ("id", "x", "y", "ellipsoidal", "sea_level")
_USUAL = {
    "ellipsoidal": ("h_ellipsoidal", "quota_ellissoidica", "ellissoidica", "h_ell"),
    "sea_level": ("h_orthometric", "quota_ortometrica", "ortometrica", "quota_slm"),
}
_LEAST_MARGIN_M = 5000.0
# EGM2008's step, which the lattice subdivides so as to lose nothing of it.
_STEP_DEG, _NODES = 2.5 / 60, 500
_IMPLAUSIBLE_M = 5.0


@dataclass(frozen=True)
class Benchmarks:
    """In `points`, the source heights are the base's undulations, and the target ones h − H."""

    points: DoublePoints
    given: Coordinates  # with the ellipsoidal heights
    sea_level: Array
    base: Geoid


def read_benchmarks(
    table: Table,
    crs: Crs,
    names: Mapping[str, str],
    angles: Angles,
    base: Geoid,
    geometry: Coordinates | None,
) -> Benchmarks:
    """`names` gives the columns that the user chose for `COLUMNS`, `sigma` and `check`."""
    require_rows(table.name, len(table))
    if not any(names.values()):
        table.assume_names(COLUMNS)
    table.find_ids(names["id"])
    ids = point_ids(table)
    above, levelled = (
        table.numbers(table.require(names[key], key, *usual), True, MAX_HEIGHT_M)
        for key, usual in _USUAL.items()
    )
    if geometry and not (names["x"] or names["y"]):
        given = geometry
        table.refuse(
            [
                (n, tr("{row} has no point geometry.", row=table.where(n)))
                for n in np.flatnonzero(~given.given)
            ]
        )
    else:
        x, y, z = point_columns(table, (names["x"], names["y"], ""), crs.geocentric, crs, angles)
        given = Coordinates.read(table, crs, x, y, z, angles)
        if crs.geographic:
            table.refuse_packed_look((x, y), angles)
    given.refuse_misplaced(table, home_of(crs))
    places, datum = given.positions().at_height(None), crs.datum
    if has_builtin(datum, RDN2008):
        places, datum = builtin_step(datum, RDN2008).run(places, RDN2008.ellipsoid)[0], RDN2008
    undulations = base.undulations(places)
    if np.isnan(undulations).any():
        raise FitError(
            "These benchmarks are outside the geoid {name}: {ids}. Remove them, or choose a base "
            "that covers them.",
            name=base.name,
            ids=listing(ids[n] for n in np.flatnonzero(np.isnan(undulations))),
        )
    offset = float(np.median(above - levelled - undulations))
    if abs(offset) > _IMPLAUSIBLE_M:
        raise FitError(
            "The benchmarks are about {offset} from the geoid {name}, which no geoid is. Check "
            "that the two heights are not swapped, and that the ellipsoidal ones come from GNSS.",
            offset=metres(abs(offset)),
            name=base.name,
        )
    frame = Crs(datum, Geographic()) if datum != crs.datum or crs.geocentric else crs
    east, north, _ = frame.system.from_positions(places)
    sides = (Coordinates(frame, east, north, z) for z in (undulations, above - levelled))
    sigma = table.find(names["sigma"])
    sigmas = None if sigma is None else np.outer(table.positive(sigma), np.ones(3))
    check = table.flags(table.find(names["check"]))
    points = DoublePoints(
        table, ids, next(sides), next(sides), sigmas, check, check & False, vertical=True
    )
    return Benchmarks(points, replace(given, z=above), levelled, base)


class OfGeoid(Setup):
    def __init__(self) -> None:
        labels = {
            TRANSLATION: lambda: tr("Constant offset"),
            # A plane is no easier to use than collocation here, so it has to validate better.
            replace(BURSA_WOLF, formula=False): lambda: tr("Tilted plane"),
            AVERAGED: AVERAGED.label,
            COLLOCATION: lambda: tr("Tilted plane with collocation"),
        }
        self.asked, self.candidates = None, [method.named(text) for method, text in labels.items()]

    def choose(self, trials: list[selection.Trial], points: Observations, sound: Array) -> Estimate:
        return selection.choose(trials, points, sound, self.judge, vertical=True)

    def area(self, method: Method, observations: Observations) -> Area:
        return Box.around(observations.source, max(observations.extents_m[0] / 2, _LEAST_MARGIN_M))

    def name(self, method: Method, count: int) -> str:
        return tr("{model} from {count} benchmarks", model=method.label(), count=count)


def geoid_lattice(benchmarks: Benchmarks, model: Model, box: Box, progress: Progress) -> Lattice:
    """The base and its correction together; NaN where the base has none."""
    side = max(box.east - box.west, box.north - box.south)
    step = _STEP_DEG / min(max(int(_NODES * _STEP_DEG / side), 1), 64)
    lon, lat = (
        step * np.arange(math.floor(low / step), math.ceil(high / step) + 1)
        for low, high in ((box.west, box.east), (box.south, box.north))
    )
    onto, rows = benchmarks.points.source.crs.datum.ellipsoid, []
    for done, parallel in enumerate(lat):
        progress(done / len(lat))
        nodes = Positions.from_degrees(onto, lon, np.full(len(lon), parallel))
        rows.append(
            model.forward(nodes.at_height(benchmarks.base.undulations(nodes)), onto).heights
        )
    return Lattice(float(lon[0]), float(lat[0]), step, step, np.array([rows]))
