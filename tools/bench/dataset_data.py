"""Synthetic drawings, clouds and other files for the benchmarks."""

from __future__ import annotations

from pathlib import Path

import numpy as np
from osgeo import gdal

from .arrays import HIGH, LOW
from .layer_data import write_layer

_POLYLINE = "0\nLWPOLYLINE\n5\n{:X}\n100\nAcDbEntity\n8\nedifici\n100\nAcDbPolyline\n90\n8\n70\n1\n"
_TEXT = (
    "0\nTEXT\n5\n{:X}\n100\nAcDbEntity\n8\ntesti\n100\nAcDbText\n10\n{:.3f}\n20\n{:.3f}\n30\n0.0\n"
    "40\n2.0\n1\nVia Roma\n50\n12.0\n100\nAcDbText\n"
)


def converted(path: Path, count: int, corners: int) -> Path:
    """One of the benchmark's layers, in the format that the path names."""
    source = write_layer(path.with_name(f"{path.stem}-source.gpkg"), count, corners)
    gdal.VectorTranslate(str(path), str(source), layerName=path.stem)
    source.unlink()
    return path


def write_drawing(path: Path, count: int) -> Path:
    """Two polylines of 8 vertices to each text."""
    ring = 10 * np.exp(1j * np.arange(8) * np.pi / 4)
    with path.open("w") as file:
        file.write(
            "0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1015\n0\nENDSEC\n0\nSECTION\n2\nENTITIES\n"
        )
        for n, (x, y) in enumerate(
            np.random.default_rng(1).uniform(LOW, HIGH, (count, 2)).tolist()
        ):
            if n % 3:
                file.write(_POLYLINE.format(n + 256))
                file.writelines(
                    f"10\n{x + p.real:.3f}\n20\n{y + p.imag:.3f}\n" for p in ring.tolist()
                )
            else:
                file.write(_TEXT.format(n + 256, x, y))
        file.write("0\nENDSEC\n0\nEOF\n")
    return path


def write_cloud(path: Path, count: int) -> Path:
    import laspy

    random, header = np.random.default_rng(1), laspy.LasHeader(version="1.2", point_format=3)
    header.scales, header.offsets = [0.001] * 3, [*LOW, 0]
    with laspy.open(path, "w", header=header) as file:
        for _ in range(0, count, 500_000):
            points = laspy.ScaleAwarePointRecord.zeros(min(count, 500_000), header=header)
            points.X, points.Y, points.Z = random.integers(0, 2_000_000, (3, len(points)))
            file.write_points(points)
    return path


def write_list(path: Path, count: int) -> Path:
    rows = np.column_stack(
        [np.arange(count), np.random.default_rng(1).uniform(LOW, HIGH, (count, 2))]
    )
    np.savetxt(path, rows, "P%d;%.3f;%.3f", header="id;x;y", comments="")
    return path


def write_scan(path: Path, rows: int) -> Path:
    image = gdal.GetDriverByName("GTiff").Create(str(path), 10_000, rows)
    image.SetGeoTransform((LOW[0], 0.05, 0, HIGH[1], 0, -0.05))
    image.GetRasterBand(1).Fill(7)
    return path
