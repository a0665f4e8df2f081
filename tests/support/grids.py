"""Grid files written from their specifications, apart from our own writers."""

import struct

import numpy as np

from .reference import ED50, MAINLAND, proj

HAYFORD, GRS80 = (6378388.0, 6356911.946), (6378137.0, 6356752.314)


def mainland_shifts(lon, lat):
    """Degrees east and north, by EPSG:1660."""
    return (proj(4265, 4258, np.column_stack([lon, lat]), MAINLAND) - np.column_stack([lon, lat])).T


def write_ntv2(path, parts, shifts=mainland_shifts, order="<", end=True, axes=HAYFORD + GRS80):
    """Each part is west, south, east, north, step and an extra eastward shift, in degrees."""

    def header(**records):
        def one(key, value):
            if order == "text":
                return f"{key:8}{value}\n".encode()
            code = {int: "i4x", float: "d", str: "8s"}[type(value)]
            return struct.pack(
                f"{order}8s{code}",
                f"{key:8}".encode(),
                f"{value:8}".encode() if code == "8s" else value,
            )

        return b"".join(one(*record) for record in records.items())

    data = header(
        NUM_OREC=11,
        NUM_SREC=11,
        NUM_FILE=len(parts),
        GS_TYPE="SECONDS",
        VERSION="NTv2.0",
        SYSTEM_F="NAD27",
        SYSTEM_T="NAD83",
    )
    data += header(**dict(zip(("MAJOR_F", "MINOR_F", "MAJOR_T", "MINOR_T"), axes)))
    for number, (west, south, east, north, step, extra) in enumerate(parts):
        lon, lat = np.meshgrid(
            np.arange(east, west - step / 2, -step), np.arange(south, north + step / 2, step)
        )
        d_lon, d_lat = shifts(lon.ravel(), lat.ravel())
        nodes = np.column_stack([d_lat * 3600, -(d_lon + extra) * 3600, 0 * d_lat, 0 * d_lat])
        limits = (south, north, -east, -west, step, step)
        data += header(
            SUB_NAME=f"G{number}", PARENT="G0" if number else "NONE", CREATED="2020", UPDATED="2020"
        )
        data += header(
            **{
                k: 3600.0 * v
                for k, v in zip(
                    ("S_LAT", "N_LAT", "E_LONG", "W_LONG", "LAT_INC", "LONG_INC"), limits
                )
            }
        )
        data += header(GS_COUNT=len(nodes))
        if order == "text":
            data += "".join(
                "{:12.7f}{:12.7f}{:10.6f}{:10.6f}\n".format(*row) for row in nodes
            ).encode()
        else:
            data += nodes.astype(f"{order}f4").tobytes()
    path.write_bytes(data + (header(END=0.0) if end else b""))
    return path


def undulation(lon, lat):
    """An invented geoid that bilinear interpolation follows exactly."""
    return 45 + 2 * (lon - 11) - 3 * (lat - 43)


FRAME_SHIFT = (0.004, -0.002, 0.03)  # IGM95 to RDN2008: seconds north, seconds east, metres up


def write_sheet(path, west=11.0773333333, south=43.5, shifts=mainland_shifts, kind="FOGLIO"):
    """An IGM sheet; its extension says whether it is GR or GK."""
    side, rows, columns = {"FOGLIO": (6, 10, 14), "PUNTO": (4, 8, 10)}[kind]
    labelled = path.suffix.lower().startswith(".gk")
    lon, lat = (
        a.ravel() for a in np.meshgrid(west + np.arange(side) / 8, south + np.arange(side) / 12)
    )
    to_ed50 = (
        proj(4265, 4230, np.column_stack([lon, lat]), MAINLAND, f"+inv {ED50}")
        - np.column_stack([lon, lat])
    ).T
    geoid_west, geoid_south = np.ceil((west + 0.05) * 30) / 30, np.ceil((south + 0.03) * 30) / 30
    geoid = undulation(
        *np.meshgrid(geoid_west + np.arange(columns) / 30, geoid_south + np.arange(rows)[::-1] / 30)
    )

    def block(label, values, *origin):
        numbers = [f"{v:.5f}".replace("-0.", "-.") for v in np.ravel(values)]
        return [*[f'"{label}"'] * labelled, '"2005"', *numbers, *(f"{v:.4f}" for v in origin)]

    lines = [f'"{kind}"', *['"K2"'] * labelled]
    lines += block("ED50-ROMA40", to_ed50[::-1] * 3600)
    lines += block("ETRF89-ROMA40", np.array(shifts(lon, lat))[::-1] * 3600, south, west)
    if labelled:
        lines += block(
            "ETRF89-ETRF2000", np.repeat(FRAME_SHIFT, side * side), south + 0.0006, west - 0.0001
        )
    lines += block("Geoide", geoid, geoid_south, geoid_west)
    path.write_bytes("\r\n".join([*lines, ""]).encode())
    return path
