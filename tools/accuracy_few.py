"""How the automatic fit does on a few points drawn from each network."""

from __future__ import annotations

from typing import Any, Dict, Tuple

import numpy as np

from .draws import KINDS, SIZES, draws
from .headless import import_plugin

import_plugin()

from roma40.algorithms.core.coordinates.local import plan_distances  # noqa: E402
from roma40.algorithms.core.fitting.estimate import Observations  # noqa: E402
from roma40.algorithms.core.fitting.fit import fit_points  # noqa: E402
from roma40.algorithms.core.fitting.kinds.setup import Setup  # noqa: E402
from roma40.algorithms.core.fitting.methods import METHODS  # noqa: E402
from roma40.algorithms.core.progress import SILENT  # noqa: E402

Run = Tuple[int, str, Dict[str, float]]
DRAWS = 30
HEADER = (
    "| Network | "
    + " | ".join([*(f"{size} points" for size in SIZES), *(kind.title() for kind in KINDS)])
    + " |\n"
    + "|---" * (1 + len(SIZES) + len(KINDS))
    + "|"
)


def _one(points: Any, everything: Any, chosen: np.ndarray, others: np.ndarray) -> dict[str, float]:
    """The true RMS of each model that the points support, and the accuracy stated."""
    result, test = fit_points(points.take(chosen), Setup()), everything[others]

    def error(model: Any) -> float:
        moved = model.forward(test.source, test.target.ellipsoid)
        return float(np.sqrt(np.mean(plan_distances(moved, test.target) ** 2)))

    found = {"automatic": error(result.transformation.model)}
    for trial in result.trials:
        if trial.estimate and trial.method in METHODS:
            found[trial.method.key] = error(trial.estimate.build(SILENT))
    return {**found, "stated": result.transformation.info.accuracy_m}


def runs_on(points: Any) -> list[Run]:
    everything = Observations.of(points, False)
    places, distinct = np.unique(everything.places @ [1, 1j], return_index=True)
    return [
        (size, kind, _one(points, everything, distinct[chosen], distinct[others]))
        for size in SIZES
        for kind in KINDS
        for chosen, others in draws(places, size, kind, DRAWS)
    ]


def row(name: str, runs: list[Run], with_sizes: bool = True) -> str:
    """For each size, the automatic model's mean error over the best single model's, on the draws
    that this supports. For each kind, from 8 points up: how often the true error passes twice the
    stated one, and the median of stated over true.
    """
    cells = [name]
    for size in SIZES:
        found = [run for count, _, run in runs if count == size]
        ratios = []
        for method in METHODS[1:]:
            pairs = [(run["automatic"], run[method.key]) for run in found if method.key in run]
            if len(pairs) > len(found) / 2:
                ratios.append(np.divide(*np.mean(pairs, axis=0)))
        cells.append(f"{max(ratios):.3f}" if with_sizes else "")
    for kind in KINDS:
        ratio = np.array([r["stated"] / r["automatic"] for n, k, r in runs if k == kind and n >= 8])
        cells.append(f"{100 * np.mean(ratio < 0.5):.1f} %, {np.median(ratio):.2f}")
    return f"| {' | '.join(cells)} |"
