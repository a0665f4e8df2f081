"""Draws where the national grid holds, from QGIS's own world map: python3 -m tools.italy_mask"""

from __future__ import annotations

import numpy as np
from osgeo import gdal
from scipy.ndimage import distance_transform_edt

from .headless import ROOT

_MAP = "/usr/share/qgis/resources/data/world_map.gpkg"
_WEST, _SOUTH, _EAST, _NORTH, _CELLS_IN_A_DEGREE = 6.0, 35.0, 19.0, 47.5, 60
_CELL_KM = 1.85, 1.38
# The waters that count as near the coast, and the allowance for the map's own error.
_COAST_KM, _BORDER_KM = 12.0, 3.0
# Too small for that map: Gorgona, Giannutri, the Pontine islands, Capri, the Tremiti, Pianosa,
# Panarea and Lampione.
_ISLETS = (
    (9.90, 43.43), (11.10, 42.25), (12.86, 40.94), (12.96, 40.90), (13.05, 40.97), (14.23, 40.55),
    (15.50, 42.12), (15.75, 42.23), (15.07, 38.64), (12.32, 35.55),
)  # fmt: skip


def _land(condition: str) -> np.ndarray:
    step = 1 / _CELLS_IN_A_DEGREE
    box = [_WEST, _SOUTH, _EAST, _NORTH]
    options = {"outputBounds": box, "xRes": step, "yRes": step, "allTouched": True}
    drawn = gdal.Rasterize(
        "", _MAP, format="MEM", layers=["countries"], where=condition, burnValues=[1], **options
    )
    return drawn.ReadAsArray()[::-1] > 0


def main() -> None:
    ours = "iso_a2 IN ('IT', 'SM', 'VA')"
    italy, others = _land(ours), _land(f"NOT ({ours}) OR iso_a2 IS NULL")
    for lon, lat in _ISLETS:
        italy[int((lat - _SOUTH) * _CELLS_IN_A_DEGREE), int((lon - _WEST) * _CELLS_IN_A_DEGREE)] = (
            True
        )
    home, abroad = (distance_transform_edt(~land, _CELL_KM) for land in (italy, others))
    inside = (home <= _BORDER_KM) | ((home <= _COAST_KM) & (home < abroad))
    bounds = [_WEST, _SOUTH, _EAST, _NORTH]
    np.savez_compressed(ROOT / "algorithms/core/data/italy.npz", bounds=bounds, inside=inside)


if __name__ == "__main__":
    main()
