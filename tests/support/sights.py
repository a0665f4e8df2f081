"""Sights from exact geometry in space."""

import numpy as np
from pyproj import Geod

from .reference import run_steps

COLUMNS = ("known_x", "known_y", "known_z", "approx_x", "approx_y", "distance", "zenith")


def exact_sights(count, longest_m, roughness_m, station):
    """Rows for trigheight on Hayford's ellipsoid, and the true heights of the new points."""
    random, geod = np.random.default_rng(4), Geod(ellps="intl")
    start = random.uniform([8, 38, 0], [16, 46, 3000], (count, 3))
    lengths = random.uniform(50, longest_m, count)
    rises = np.clip(random.uniform(-0.6, 0.6, count) * lengths, -start[:, 2], 3000)
    end = np.column_stack(
        [
            *geod.fwd(*start[:, :2].T, random.uniform(0, 360, count), lengths)[:2],
            start[:, 2] + rises,
        ]
    )
    here, there, above = (
        run_steps(["+proj=cart +ellps=intl"], p) for p in (start, end, start + [0, 0, 1e5])
    )
    distances = np.linalg.norm(there - here, axis=1)
    zeniths = np.degrees(np.arccos(((there - here) * (above - here)).sum(axis=1) / distances / 1e5))
    known, new = (end, start) if station else (start, end)
    rough = geod.fwd(*new[:, :2].T, random.uniform(0, 360, count), np.full(count, roughness_m))[:2]
    return np.column_stack([known, *rough, distances, zeniths]).tolist(), new[:, 2]
