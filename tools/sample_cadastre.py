"""Makes the synthetic cadastral sample: a sheet in Cassini-Soldner, its fiducial points, and a GNSS
survey of them and of one parcel. The map is off by an invented 0.2 m at each fiducial point.
"""

from __future__ import annotations

import numpy as np
from pyproj import Transformer

from .headless import ROOT

_FOLDER = ROOT / "plugin" / "sample"
_NAME, _CORNER = "X000_001000", np.array([-12_400.0, 8_100.0])
_TO_XYZ = Transformer.from_pipeline(
    "+proj=pipeline +step +inv +proj=cass +lon_0=11.4 +lat_0=43.7 +ellps=GRS80 "
    "+step +proj=cart +ellps=GRS80"
)


def _outline(code: str, ring: np.ndarray) -> list[object]:
    middle = ring.mean(axis=0).round(3).tolist()
    return [
        "BORDO",
        code,
        18,
        0.0,
        *middle,
        *middle,
        0,
        len(ring) + 1,
        *np.vstack([ring, ring[:1]]).flat,
    ]


def _write(name: str, lines: list[object]) -> None:
    (_FOLDER / name).write_bytes("".join(f"{line}\n" for line in lines).encode())


def main() -> None:
    random = np.random.default_rng(15)
    nodes = (_CORNER + 90 * (np.indices((5, 4)).T + random.uniform(-0.2, 0.2, (4, 5, 2)))).round(3)
    rings = [nodes[[r, r, r + 1, r + 1], [c, c + 1, c + 1, c]] for r in range(3) for c in range(4)]
    fiducials = {f"PF0{n + 1}": place for n, place in enumerate(nodes[[0, 0, 3, 3], [0, 4, 4, 0]])}
    rim = np.vstack([nodes[0], nodes[1:, 4], nodes[3, 3::-1], nodes[2:0:-1, 0]])
    lines: list[object] = ["MAPPA", _NAME, 2000.0, *_outline(_NAME, rim)]
    for number, ring in enumerate(rings, 101):
        lines += _outline(str(number), ring)
    for number, place in enumerate(fiducials.values(), 1):
        lines += ["FIDUCIALE", number, 20, *place, *(place + 4).round(3)]
    _write("sheet.cxf", [*lines, "EOF"])
    _write("fiducials.csv", ["id,est,nord", *(f"{n},{x},{y}" for n, (x, y) in fiducials.items())])

    surveyed = {name: place + random.normal(0, 0.2, 2) for name, place in fiducials.items()}
    surveyed.update({str(n): corner for n, corner in enumerate(rings[5], 101)})
    base = np.array(_TO_XYZ.transform(*nodes[2, 3], 150.0)).round(3)
    rows = [
        "0|01012026|1|X000|0010|106|SYNTHETIC|||",
        "1|100|{:.3f},{:.3f},{:.3f}|0.000||".format(*base),
    ]
    for name, place in surveyed.items():
        vector = "{:.3f},{:.3f},{:.3f}".format(*(_TO_XYZ.transform(*place, 150.0) - base))
        rows.append(f"2|{name}|{vector}|0,0,0,0,0,0|PDOP=2|0.000||")
    _write("libretto.dat", [*rows])


if __name__ == "__main__":
    main()
