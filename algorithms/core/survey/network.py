"""From known points and baselines to every reachable point in both datums."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass

import numpy as np

from ..arrays import Array, columns
from ..coordinates.crs import Crs
from ..coordinates.local import local_axes, to_local
from ..coordinates.positions import Positions
from ..errors import TableError
from ..fitting.points.double_points import DoublePoints
from ..messages import listing, metres, tr
from ..progress import Progress
from ..tables.coordinates import Coordinates
from ..tables.table import refuse_rows
from .adjustment import Adjustment, Network, adjust, traverse
from .baselines import Baselines
from .network_tests import MAX_BAD_VECTORS, is_poor, known_points_disagree, screen


@dataclass(frozen=True)
class Side:
    """The network in one datum."""

    crs: Crs
    known: Array
    adjustment: Adjustment
    misclosures: Array  # (n, 3) east, north, up: each known point, minus where the vectors put it
    disagrees: bool

    @property
    def positions(self) -> Positions:
        return Positions.from_geocentric(self.crs.datum.ellipsoid, columns(self.adjustment.xyz))

    @property
    def reached(self) -> Array:
        return np.isfinite(self.adjustment.xyz[:, 0])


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

    @property
    def reached(self) -> Array:
        """The points that have coordinates on at least one side."""
        return self.sides[0].reached | self.sides[1].reached

    @property
    def distances(self) -> Array:
        return np.linalg.norm(self.baselines.vectors_m, axis=1)


def compute_network(
    points: DoublePoints, baselines: Baselines, exclude_outliers: bool, progress: Progress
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
    first, second = (
        _side(side.crs, xyz, kept, clean, weighted, progress.part(0.5 + n / 5, 0.7 + n / 5))
        for n, (side, xyz) in enumerate(zip(given, known))
    )
    sides = (first, second)
    main = sides[gnss] if sides[gnss].known.any() else sides[1 - gnss]
    # Known points that strain the network would show up as bad vectors, so then it is left free.
    final = main.adjustment
    partial = (main.reached != (carried.root >= 0)).any()
    if partial or (main.disagrees and screening.clean.freedom):
        final = adjust(kept, anchors, progress.part(0.9, 1))
    located = Positions.from_geocentric(main.crs.datum.ellipsoid, columns(final.xyz))
    redundancy = np.full(len(pairs), np.nan)
    redundancy[~excluded] = final.redundancy
    loops = np.linalg.norm(network.gaps(carried.xyz), axis=1)
    loops[carried.via[carried.via >= 0]] = np.nan
    warnings = [
        *points.warnings,
        *_reach_warnings(ids, pairs, sides),
        *_vector_warnings(baselines, screening.flagged, screening.culprits, excluded),
        *_quality_warnings(ids, screening.clean, weighted),
        *(_disagreement(ids, side) for side in sides if side.disagrees),
    ]
    return NetworkResult(
        ids,
        baselines,
        pairs,
        sides,
        main,
        ~sides[1 - gnss].known,
        _sigmas(main, weighted),
        traverse(network, np.where(main.known[:, None], main.adjustment.xyz, np.nan)).via,
        to_local(located[pairs[:, 0]], network.gaps(final.xyz)),
        redundancy,
        loops,
        screening.flagged,
        excluded,
        final.sigma0,
        final.freedom,
        tuple(warnings),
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


def _side(
    crs: Crs, known: Array, kept: Network, clean: Network, weighted: bool, progress: Progress
) -> Side:
    given = np.isfinite(known[:, 0])
    adjustment = adjust(kept, known, progress.part(0, 0.4))
    roots = traverse(clean, known, one_root=True).root
    misclosures, disagrees = np.full(known.shape, np.nan), False
    if (given & (roots != np.arange(len(known)))).any():
        anchors = np.where((roots == np.arange(len(known)))[:, None], known, np.nan)
        free = adjust(clean, anchors, progress.part(0.4, 0.7))
        same = len(clean.pairs) == len(kept.pairs)
        held = adjustment if same else adjust(clean, known, progress.part(0.7, 1))
        disagrees = known_points_disagree(free, held, weighted)
        gaps = known - free.xyz
        # About the median, so that one wrong point shows as wrong even if it was the anchor.
        for root in np.unique(roots[given]):
            part = given & (roots == root)
            gaps[part] -= np.median(gaps[part], axis=0) if part.sum() > 2 else 0
        misclosures = to_local(Positions.from_geocentric(crs.datum.ellipsoid, columns(known)), gaps)
    return Side(crs, given, adjustment, misclosures, disagrees)


def _sigmas(side: Side, weighted: bool) -> Array:
    """Stated sigmas are scaled up by σ₀, and never down."""
    sigma0 = side.adjustment.sigma0
    scale = max(sigma0 or 1.0, 1.0) if weighted else np.nan if sigma0 is None else sigma0
    axes = local_axes(side.positions)
    return scale * np.sqrt(np.einsum("nij,njk,nik->ni", axes, side.adjustment.cofactors, axes))


def _reach_warnings(ids: list[str], pairs: Array, sides: tuple[Side, Side]) -> list[str]:
    def named(chosen: Array) -> str:
        return listing(ids[index] for index in np.flatnonzero(chosen))

    anywhere = sides[0].reached | sides[1].reached
    warnings = []
    if not anywhere.all():
        warnings.append(
            tr(
                "No chain of vectors joins these points to a known point, so they have no "
                "coordinates and are not in the output: {ids}.",
                ids=named(~anywhere),
            )
        )
    warnings += [
        tr(
            "No point known in {crs} is joined to these, so that side is left empty: {ids}.",
            crs=side.crs,
            ids=named(anywhere & ~side.reached),
        )
        for side in sides
        if (anywhere & ~side.reached).any()
    ]
    unused = ~np.isin(np.arange(len(ids)), pairs)
    if unused.any():
        warnings.append(tr("No vector touches these known points: {ids}.", ids=named(unused)))
    return warnings


def _vector_warnings(
    baselines: Baselines, flagged: Array, culprits: Array, excluded: Array
) -> list[str]:
    def named(chosen: Array) -> str:
        return listing(map(baselines.name, np.flatnonzero(chosen)))

    warnings = []
    if excluded.any():
        warnings.append(tr("Bad vectors, excluded: {vectors}.", vectors=named(excluded)))
    elif culprits.any():
        warnings.append(
            tr(
                "Bad vectors, still in the adjustment: {vectors}. Correct them, or run again and "
                "exclude outliers.",
                vectors=named(culprits),
            )
        )
    if (flagged & ~culprits).any():
        warnings.append(
            tr(
                "A loop does not close, and the network cannot tell which of these vectors is "
                "wrong: {vectors}. They are all still in the adjustment.",
                vectors=named(flagged & ~culprits),
            )
        )
    if flagged.sum() >= MAX_BAD_VECTORS:
        warnings.append(
            tr("The search stops at {count} bad vectors; there may be more.", count=MAX_BAD_VECTORS)
        )
    return warnings


def _quality_warnings(ids: list[str], clean: Adjustment, weighted: bool) -> list[str]:
    warnings = []
    if is_poor(clean, weighted):
        warnings.append(
            tr(
                "The loops close far worse than they should (σ₀ = {sigma0:.3g}), and no single "
                "vector explains it. Several may be wrong, or their precision is overstated.",
                sigma0=clean.sigma0,
            )
        )
    spellings = Counter(map(str.casefold, ids))
    alike = sorted((name for name in ids if spellings[name.casefold()] > 1), key=str.casefold)
    if alike:
        warnings.append(
            tr(
                "These ids differ only in case, and are taken for different points: {ids}.",
                ids=listing(alike),
            )
        )
    return warnings


def _disagreement(ids: list[str], side: Side) -> str:
    sizes = np.nan_to_num(np.linalg.norm(side.misclosures, axis=1))
    return tr(
        "The known points in {crs} disagree with the vectors, by up to {distance} at {id}. They "
        "were held fixed, so the difference is spread over the new points. Check that point, and "
        "the vectors that touch it.",
        crs=side.crs,
        distance=metres(float(sizes.max())),
        id=ids[int(sizes.argmax())],
    )
