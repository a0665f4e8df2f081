"""Local planes planted with PROJ."""

import numpy as np

from .reference import run_steps

# At the edge of UTM zone 32.
SITE, ORIGIN = (11.95, 44.2), (12.4521302, 41.9244202)
UTM = "+proj=utm +zone=32 +ellps=GRS80"


def site_to_utm(rows, degrees=37.0, scale=1.0):
    """A grid turned anticlockwise, whose (1000, 1000) is at SITE."""
    turned = (
        (np.asarray(rows, dtype=float)[:, :2] @ [1, 1j] - (1000 + 1000j))
        * scale
        * np.exp(1j * np.radians(degrees))
    )
    plane = "+inv +proj=tmerc +lon_0={} +lat_0={} +ellps=GRS80".format(*SITE)
    return run_steps([plane, UTM], np.column_stack([turned.real, turned.imag]))


def cassini_to_utm33(rows):
    plane = "+inv +proj=cass +lon_0={} +lat_0={} +ellps=GRS80".format(*ORIGIN)
    return run_steps([plane, UTM.replace("32", "33")], rows)


def scattered(count, seed=1, middle=(1000, 1000), size=900):
    return np.random.default_rng(seed).uniform(-0.5, 0.5, (count, 2)) * size + middle
