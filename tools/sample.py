"""Makes the synthetic sample in plugin/sample: parcels near Florence, and double points round them.

The true transformation is EPSG:1660, as PROJ runs it, plus an invented smooth distortion.
"""

from __future__ import annotations

import json

import numpy as np
from pyproj import Transformer

from .headless import ROOT

_FOLDER = ROOT / "plugin" / "sample"
_CENTRE = np.array([1_681_000.0, 4_849_000.0])
_NOISE_M = 0.01
_EPSG_1660 = Transformer.from_pipeline(
    "+proj=pipeline +step +inv +proj=tmerc +lon_0=9 +k=0.9996 +x_0=1500000 +ellps=intl "
    "+step +proj=cart +ellps=intl +step +proj=helmert +x=-104.1 +y=-49.1 +z=-9.9 +rx=0.971 "
    "+ry=-2.917 +rz=0.714 +s=-11.68 +convention=position_vector +step +inv +proj=cart "
    "+ellps=GRS80 +step +proj=utm +zone=32 +ellps=GRS80"
)


def _truth(places: np.ndarray, heights: np.ndarray) -> np.ndarray:
    u, v = ((places - _CENTRE) / 9000).T
    distortion = [0.9 + 0.18 * np.sin(2 * v + u), -0.6 + 0.15 * np.cos(2.3 * u), 0 * u]
    return (np.array(_EPSG_1660.transform(*places.T, heights)) + distortion).T


def _write_layer(name: str, code: int, features: list[tuple[dict, str, list]]) -> None:
    lines = [
        json.dumps(
            {"type": "Feature", "properties": p, "geometry": {"type": kind, "coordinates": c}}
        )
        for p, kind, c in features
    ]
    crs = json.dumps({"type": "name", "properties": {"name": f"urn:ogc:def:crs:EPSG::{code}"}})
    head = (
        f'{{"type": "FeatureCollection", "description": "synthetic", "crs": {crs}, "features": [\n'
    )
    (_FOLDER / f"{name}.geojson").write_bytes((head + ",\n".join(lines) + "\n]}\n").encode())


def _write_table(name: str, header: str, labels: list[str], values: np.ndarray) -> None:
    rows = [",".join([label, *(f"{v:.3f}" for v in row)]) for label, row in zip(labels, values)]
    (_FOLDER / f"{name}.csv").write_bytes("\n".join([header, *rows, ""]).encode())


def main() -> None:
    random = np.random.default_rng(40)

    def lattice(columns: int, rows: int, step: float) -> np.ndarray:
        nodes = np.indices((columns, rows)).reshape(2, -1).T - [(columns - 1) / 2, (rows - 1) / 2]
        return (_CENTRE + step * (nodes + random.uniform(-0.25, 0.25, nodes.shape))).round(3)

    corners = lattice(5, 4, 160.0)
    rings = [corners[[n, n + 4, n + 5, n + 1, n]].tolist() for n in range(15) if n % 4 < 3]
    parcels = [({"parcel": f"{101 + n}"}, "Polygon", [ring]) for n, ring in enumerate(rings)]
    _write_layer("parcels_roma40", 3003, parcels)
    true_corners = _truth(corners, np.zeros(len(corners)))[:, :2].round(3).tolist()
    _write_layer(
        "corners_rdn2008",
        7791,
        [({"corner": n + 1}, "Point", c) for n, c in enumerate(true_corners)],
    )

    places = lattice(6, 6, 3000.0)
    heights = random.uniform(40, 160, len(places)).round(3)
    true = _truth(places, heights)
    points = np.column_stack([places, heights, true + random.normal(0, _NOISE_M, true.shape)])
    ids = [f"P{n + 1:02d}" for n in range(len(points))]
    header = "id,source_x,source_y,source_z,target_x,target_y,target_z"
    _write_table("double_points", header, ids, points)

    known = [7, 10, 25, 28]
    _write_table("known_points", header, [ids[n] for n in known], points[known])
    xyz = np.array(Transformer.from_crs(7791, 6704, always_xy=True).transform(*true.T)).T
    pairs = [
        (start, end) for end in (14, 15, 20, 21) for start in known[:: 1 if end % 2 else -1][:3]
    ]
    vectors = np.array([xyz[end] - xyz[start] for start, end in pairs]) + random.normal(
        0, _NOISE_M, (len(pairs), 3)
    )
    _write_table("baselines", "from,to,dx,dy,dz", [f"{ids[a]},{ids[b]}" for a, b in pairs], vectors)


if __name__ == "__main__":
    main()
