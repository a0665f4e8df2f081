"""From known points and baselines to every reachable point in both datums."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array, columns
from ..coordinates.local import to_local
from ..coordinates.positions import Positions
from ..errors import TableError
from ..fitting.accuracy.tests import RatioTest, global_test
from ..fitting.points.double_points import DoublePoints
from ..messages import listing, tr
from ..progress import Progress
from ..tables.coordinates import Coordinates
from ..tables.table import Table, refuse_rows
from . import network_warnings as told
from .adjustment import Network, adjust, traverse
from .baselines import Baselines
from .network_tests import Screening, screen
from .side import Side, adjust_side, ellipses, local_covariances
from .turning import Turning, turn_into


@dataclass(frozen=True)
class NetworkResult:
    ids: list[str]
    baselines: Baselines
    pairs: Array
    sides: tuple[Side, Side]
    main: Side  # the datum in which the vectors were measured, if it has known points
    derived: Array
    sigmas: Array  # (n, 3): east, north and up
    via: Array  # the vector that first reaches each point, or −1
    residuals: Array  # (m, 3): east, north and up
    redundancy: Array
    misclosures: Array  # (m,): of the loop that each vector closes
    outlier: Array
    excluded: Array
    sigma0: float | None
    freedom: int
    warnings: tuple[str, ...]
    known_table: Table
    ellipses: Array  # (n, 3): the semi-axes of one sigma, and the bearing of the greater in degrees
    screening: Screening
    global_test: RatioTest | None

    @property
    def reached(self) -> Array:
        """The points that have coordinates on at least one side."""
        return self.sides[0].reached | self.sides[1].reached

    @property
    def distances(self) -> Array:
        return np.linalg.norm(self.baselines.vectors_m, axis=1)


def compute_network(
    points: DoublePoints,
    baselines: Baselines,
    exclude_outliers: bool,
    turning: Turning,
    progress: Progress,
) -> NetworkResult:
    ids = list(
        dict.fromkeys(
            [*points.ids, *(i for ends in zip(baselines.starts, baselines.ends) for i in ends)]
        )
    )
    number = {name: index for index, name in enumerate(ids)}
    pairs = np.array([[number[a], number[b]] for a, b in zip(baselines.starts, baselines.ends)])
    weighted = baselines.covariances_m2 is not None
    covariances = (
        np.tile(np.eye(3), (len(pairs), 1, 1))
        if baselines.covariances_m2 is None
        else baselines.covariances_m2
    )
    network = Network(len(ids), pairs, baselines.vectors_m, covariances)
    given = (points.source, points.target)
    known = [_geocentric(points, side, len(ids)) for side in given]
    # GNSS vectors belong to the modern datum; where the CRSs do not say, to the target.
    gnss = 0 if given[0].crs.datum.modern and not given[1].crs.datum.modern else 1
    carried = traverse(network, np.where(np.isnan(known[gnss]), known[1 - gnss], known[gnss]), True)
    if (carried.via < 0).all():
        raise TableError(
            "No vector starts or ends at a known point. The vectors name {vectors}; the known "
            "points are {known}. The ids must match exactly.",
            vectors=listing(ids[len(points) :], limit=6),
            known=listing(points.ids, limit=6),
        )
    anchors = np.where((carried.root == np.arange(len(ids)))[:, None], carried.xyz, np.nan)
    screening = screen(network, anchors, weighted, progress.part(0, 0.5))
    excluded = screening.culprits & exclude_outliers
    kept, clean = network.without(excluded), network.without(screening.aside)
    datums = given[gnss].crs.datum, given[1 - gnss].crs.datum
    turn = turn_into(clean, known[1 - gnss], datums, turning, progress.part(0.5, 0.5))
    first, second = (
        adjust_side(
            side.crs,
            xyz,
            (kept, clean),
            None if n == gnss else turn,
            weighted,
            progress.part(0.5 + n / 5, 0.7 + n / 5),
        )
        for n, (side, xyz) in enumerate(zip(given, known))
    )
    sides = (first, second)
    main = sides[gnss] if sides[gnss].known.any() else sides[1 - gnss]
    loops = np.linalg.norm(network.gaps(carried.xyz), axis=1)
    loops[carried.via[carried.via >= 0]] = np.nan
    # Known points that strain the network would show up as bad vectors, so then it is left free.
    final = main.adjustment
    partial = (main.reached != (carried.root >= 0)).any()
    if partial or (main.disagrees and screening.clean.freedom):
        final = adjust(kept, anchors, progress.part(0.9, 1))
    elif main.turn is not None:
        network = network.turned(main.turn)
    overall = global_test(final.sigma0, final.freedom, weighted)
    located = Positions.from_geocentric(main.crs.datum.ellipsoid, columns(final.xyz))
    redundancy = np.full(len(pairs), np.nan)
    redundancy[~excluded] = final.redundancy
    warnings = [
        *points.warnings,
        *told.reach_warnings(ids, pairs, sides),
        *told.global_warnings(overall),
        *([] if datums[0].serves_for(datums[1]) else told.old_datum_warnings(sides[1 - gnss])),
        *told.vector_warnings(baselines, screening.flagged, screening.culprits, excluded),
        *told.quality_warnings(ids, screening.clean, weighted),
        *(told.disagreement(ids, side) for side in sides if side.disagrees),
    ]
    local = local_covariances(main, weighted)
    return NetworkResult(
        ids,
        baselines,
        pairs,
        sides,
        main,
        ~sides[1 - gnss].known,
        np.sqrt(np.einsum("nii->ni", local)),
        traverse(network, np.where(main.known[:, None], main.adjustment.xyz, np.nan)).via,
        to_local(located[pairs[:, 0]], network.gaps(final.xyz)),
        redundancy,
        loops,
        screening.flagged,
        excluded,
        final.sigma0,
        final.freedom,
        tuple(warnings),
        points.table,
        ellipses(local),
        screening,
        overall,
    )


def _geocentric(points: DoublePoints, side: Coordinates, count: int) -> Array:
    refuse_rows(
        [
            tr(
                "{row} has no height in {crs}. A vector can only start from a point with an "
                "ellipsoidal height.",
                row=points.table.where(index),
                crs=side.crs,
            )
            for index in np.flatnonzero(side.given & np.isnan(side.z))
        ]
    )
    xyz = np.full((count, 3), np.nan)
    xyz[: len(points)] = side.positions().rows()
    return xyz
