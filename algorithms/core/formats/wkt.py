"""A Helmert transformation as a WKT2 coordinate operation (ISO 19162:2019)."""

from __future__ import annotations

from collections.abc import Sequence

from ..models.areas.shapes import Box
from ..models.helmert import Convention, Helmert
from ..models.transformation import TransformationInfo

_METRE = 'LENGTHUNIT["metre",1]'
_ARCSEC = 'ANGLEUNIT["arc-second",4.84813681109536E-06]'
_PPM = 'SCALEUNIT["parts per million",1E-06]'
# By whether there is a pivot, and whether the rotations are the coordinate frame's.
_METHODS = {
    (False, False): ("Position Vector transformation", 9606),
    (False, True): ("Coordinate Frame rotation", 9607),
    (True, False): ("Molodensky-Badekas (PV", 1063),
    (True, True): ("Molodensky-Badekas (CF", 9636),
}


def _quoted(text: str) -> str:
    return '"{}"'.format(text.replace('"', '""'))


def _node(
    keyword: str,
    info: TransformationInfo,
    ends: Sequence[str],
    body: Sequence[str],
    box: Box | None,
) -> str:
    lines = [_quoted(info.name), f"SOURCECRS[{ends[0]}]", f"TARGETCRS[{ends[1]}]", *body]
    if info.accuracy_m is not None:
        lines.append(f"OPERATIONACCURACY[{info.accuracy_m:.4g}]")
    if box:
        corners = f"{box.south:.4f},{box.west:.4f},{box.north:.4f},{box.east:.4f}"
        lines.append(f'USAGE[SCOPE["Change of datum"],BBOX[{corners}]]')
    return keyword + "[" + ",\n".join(lines).replace("\n", "\n    ") + "]"


def helmert_wkt(
    helmert: Helmert, info: TransformationInfo, geographic: Sequence[str], box: Box | None
) -> str:
    """`geographic` is the WKT of the source and of the target geographic CRS."""
    rows = [
        (f"{a}-axis translation", v, _METRE, 8605 + n)
        for n, (a, v) in enumerate(zip("XYZ", helmert.translation_m))
    ]
    method, code = "Geocentric translations", 9603
    pivoted = any(helmert.pivot_m)
    if pivoted or any(helmert.rotation_arcsec) or helmert.scale_ppm:
        method, code = _METHODS[pivoted, helmert.convention is Convention.COORDINATE_FRAME]
        rows += [
            (f"{a}-axis rotation", v, _ARCSEC, 8608 + n)
            for n, (a, v) in enumerate(zip("XYZ", helmert.rotation_arcsec))
        ]
        rows.append(("Scale difference", helmert.scale_ppm, _PPM, 8611))
    if pivoted:
        ordinates = enumerate(zip(helmert.pivot_m, (8617, 8618, 8667)), 1)
        rows += [(f"Ordinate {n} of evaluation point", v, _METRE, key) for n, (v, key) in ordinates]
    body = [f'METHOD["{method} {"" if pivoted else "("}geog2D domain)",ID["EPSG",{code}]]']
    body += [
        f'PARAMETER["{name}",{value:.15G},{unit},ID["EPSG",{key}]]'
        for name, value, unit, key in rows
    ]
    return _node("COORDINATEOPERATION", info, geographic, body, box)


def chained_wkt(step: str, info: TransformationInfo, ends: Sequence[str], box: Box | None) -> str:
    """`step` between two CRSs' WKT, with the conversion of each one that is projected."""
    steps = [_conversion(ends[0]), step, _conversion(ends[1])]
    body = [f"STEP[{text}]" for text in steps if text]
    return _node("CONCATENATEDOPERATION", info, ends, body, box) if len(body) > 1 else step


def _conversion(crs: str) -> str:
    start, depth, quoting = crs.find("CONVERSION["), 0, False
    for at in range(start, len(crs)) if start >= 0 else ():
        quoting ^= crs[at] == '"'
        if not quoting and crs[at] in "[]":
            depth += 1 if crs[at] == "[" else -1
            if not depth:
                return crs[start : at + 1]
    return ""
