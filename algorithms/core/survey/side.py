"""A network adjusted in one datum."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array, columns
from ..coordinates.crs import Crs
from ..coordinates.local import local_axes, to_local
from ..coordinates.positions import Positions
from ..fitting.accuracy.tests import RatioTest
from ..progress import Progress
from .adjustment import Adjustment, Network, adjust, traverse
from .network_tests import strain_test


@dataclass(frozen=True)
class Side:
    """The network in one datum."""

    crs: Crs
    known: Array
    adjustment: Adjustment
    misclosures: Array  # (n, 3) east, north, up: each known point, minus where the vectors put it
    strain: RatioTest | None
    turn: Array | None  # the matrix by which the vectors were taken into this datum

    @property
    def disagrees(self) -> bool:
        return bool(self.strain and self.strain.fails)

    @property
    def positions(self) -> Positions:
        return Positions.from_geocentric(self.crs.datum.ellipsoid, columns(self.adjustment.xyz))

    @property
    def reached(self) -> Array:
        return np.isfinite(self.adjustment.xyz[:, 0])


def adjust_side(
    crs: Crs,
    known: Array,
    networks: tuple[Network, Network],
    turn: Array | None,
    weighted: bool,
    progress: Progress,
) -> Side:
    """`networks` are the vectors that are kept, and those that are beyond suspicion."""
    kept, clean = (network if turn is None else network.turned(turn) for network in networks)
    given = np.isfinite(known[:, 0])
    adjustment = adjust(kept, known, progress.part(0, 0.4))
    roots = traverse(clean, known, one_root=True).root
    misclosures, strain = np.full(known.shape, np.nan), None
    if (given & (roots != np.arange(len(known)))).any():
        anchors = np.where((roots == np.arange(len(known)))[:, None], known, np.nan)
        free = adjust(clean, anchors, progress.part(0.4, 0.7))
        same = len(clean.pairs) == len(kept.pairs)
        held = adjustment if same else adjust(clean, known, progress.part(0.7, 1))
        strain = strain_test(free, held, weighted)
        gaps = known - free.xyz
        # About the median, so that one wrong point shows as wrong even if it was the anchor.
        for root in np.unique(roots[given]):
            part = given & (roots == root)
            gaps[part] -= np.median(gaps[part], axis=0) if part.sum() > 2 else 0
        misclosures = to_local(Positions.from_geocentric(crs.datum.ellipsoid, columns(known)), gaps)
    return Side(crs, given, adjustment, misclosures, strain, turn)


def local_covariances(side: Side, weighted: bool) -> Array:
    """Stated sigmas are scaled up by σ₀, and never down."""
    sigma0 = side.adjustment.sigma0
    scale = max(sigma0 or 1.0, 1.0) if weighted else np.nan if sigma0 is None else sigma0
    axes = local_axes(side.positions)
    return scale**2 * axes @ side.adjustment.cofactors @ axes.transpose(0, 2, 1)


def ellipses(covariances: Array) -> Array:
    east, north, both = covariances[:, 0, 0], covariances[:, 1, 1], covariances[:, 0, 1]
    mean, swing = (east + north) / 2, np.hypot((north - east) / 2, both)
    bearing = np.degrees(np.arctan2(2 * both, north - east)) / 2 % 180
    return np.column_stack([np.sqrt(mean + swing), np.sqrt(np.maximum(mean - swing, 0)), bearing])
