"""QGIS's CRSs as the core's, recognised by code or by parameters."""

from __future__ import annotations

import json
import math
import re
from dataclasses import replace

from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ...core.coordinates.crs import (
    CATALOGUE,
    GAUSS_BOAGA_EAST,
    GAUSS_BOAGA_WEST,
    Crs,
    crs_from_code,
)
from ...core.coordinates.crs_text import (
    MERCATOR_PARAMETERS,
    CrsText,
    code_in,
    from_greenwich,
    prime_meridian,
    states_nothing,
)
from ...core.coordinates.datums import ROMA40, Datum, identify_datum
from ...core.coordinates.ellipsoid import Ellipsoid
from ...core.coordinates.planes import plane_named, plane_wkt
from ...core.coordinates.systems import (
    ROME_MERIDIAN_DEG,
    Geocentric,
    Geographic,
    System,
    WebMercator,
)
from ...core.errors import CrsError
from ...core.messages import tr
from ...core.models.builtin import datum_with_shift
from ..gdal_calls import attempt, spatial_reference
from ..processing.job import Job
from .projection import ForeignProjection

_EMBEDDED = re.compile(r"BOUNDCRS|TOWGS84|nadgrids", re.IGNORECASE)


def wkt_of(crs: QgsCoordinateReferenceSystem) -> str:
    # Which class holds this enum depends on the QGIS version; the constant is on the CRS in all.
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)


def reference_of(crs: QgsCoordinateReferenceSystem) -> osr.SpatialReference:
    """GDAL's form of a CRS that `to_core` has accepted."""
    return spatial_reference(wkt_of(crs))


def from_reference(reference: osr.SpatialReference) -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem.fromWkt(reference.ExportToWkt(["FORMAT=WKT2"]))


def to_core(crs: QgsCoordinateReferenceSystem, owner: str) -> Crs:
    """`owner` names the layer or parameter that the CRS belongs to."""
    if not crs.isValid():
        raise CrsError(
            "{owner} has no CRS. Say which CRS the coordinates are in: Gauss-Boaga is EPSG:3003 "
            "where eastings begin with 1, and EPSG:3004 where they begin with 2.",
            owner=owner,
        )
    code, wkt = crs.authid(), wkt_of(crs)
    if plane := plane_named(wkt):
        return plane
    result = crs_from_code(code) if code in CATALOGUE else _from_definition(code, wkt)
    if _EMBEDDED.search(wkt):
        note = tr(
            "The datum shift embedded in {crs} (TOWGS84 or a grid) is ignored: only the "
            "transformation named here is applied.",
            crs=result,
        )
        result = replace(result, notes=(*result.notes, note))
    return result


def read_crs(job: Job, name: str) -> Crs:
    return to_core(job.crs(name), f"“{job.label(name)}”")


def of_plane(plane: Datum) -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem.fromWkt(plane_wkt(plane))


def geographic_companion(crs: Crs) -> QgsCoordinateReferenceSystem:
    """Longitude and latitude from Greenwich, on a CRS's datum."""
    for code, entry in CATALOGUE.items():
        if entry == (crs.datum, Geographic()):
            return QgsCoordinateReferenceSystem(code)
    shape, reference = crs.datum.ellipsoid, osr.SpatialReference()
    reference.SetGeogCS(
        crs.datum.name, crs.datum.name, shape.name, shape.a, shape.inverse_flattening
    )
    return QgsCoordinateReferenceSystem.fromWkt(reference.ExportToWkt())


def _from_definition(code: str, wkt: str) -> Crs:
    official = code.startswith(("EPSG:", "ESRI:"))
    reference = (spatial_reference(code) if official else None) or spatial_reference(wkt)
    name = code if official or not reference else reference.GetName()
    if reference and reference.IsCompound():
        reference = _horizontal_part(reference)
    if not reference or not (
        reference.IsGeographic() or reference.IsProjected() or reference.IsGeocentric()
    ):
        raise CrsError(
            "{crs} is not tied to the Earth by a datum. Choose a geographic, projected or "
            "geocentric CRS.",
            crs=name or wkt[:60],
        )
    if not reference.IsGeocentric():
        reference.DemoteTo2D(None)
    meridian = prime_meridian(float(reference.GetAttrValue("PRIMEM", 1) or 0))
    system = _system(reference, meridian, name)
    datum, notes = _datum(reference, system, meridian)
    known = [code for code, entry in CATALOGUE.items() if entry == (datum, system)]
    if not official and known:
        name = f"{name} (= {known[0]})"
    return Crs(datum, system, name, notes)


def _horizontal_part(compound: osr.SpatialReference) -> osr.SpatialReference | None:
    """GDAL 3.3's bindings have no StripVertical."""
    definition = json.loads(compound.ExportToPROJJSON())
    parts = definition.get("source_crs", definition)["components"]
    return spatial_reference(json.dumps(parts[0]))


def _datum(
    reference: osr.SpatialReference, system: System, meridian: float
) -> tuple[Datum, tuple[str, ...]]:
    shape = Ellipsoid(
        reference.GetAttrValue("SPHEROID") or "",
        reference.GetSemiMajor(),
        reference.GetInvFlattening(),
    )
    number = reference.GetAuthorityCode("DATUM")
    code = f"{reference.GetAuthorityName('DATUM')}:{number}" if number else ""
    datum = identify_datum(
        re.sub("^D_", "", reference.GetAttrValue("DATUM") or "").replace("_", " "), shape, code
    )
    if not datum.anonymous:
        return datum, ()
    # PROJ strings name no datum, but some parameters belong to one datum alone.
    roman = system in (GAUSS_BOAGA_WEST, GAUSS_BOAGA_EAST) or meridian == ROME_MERIDIAN_DEG
    shift = attempt(reference.GetTOWGS84)[0] if reference.HasTOWGS84() else None
    inferred = ROMA40 if roman else datum_with_shift(shift[:3], shape) if shift else None
    if inferred is None or not inferred.ellipsoid.resembles(shape):
        return datum, ()
    note = tr(
        "The CRS “{crs}” names no datum; its parameters show it to be {datum}.",
        crs=reference.GetName(),
        datum=inferred,
    )
    return inferred, (note,)


def _system(reference: osr.SpatialReference, meridian: float, name: str) -> System:
    if reference.IsGeocentric():
        return Geocentric()
    base = Geographic(meridian, round(math.degrees(reference.GetAngularUnits()), 12))
    if reference.IsGeographic():
        if reference.IsDerivedGeographic():
            raise CrsError(
                "PROJ cannot compute the projection of {crs} both ways. Choose another CRS.",
                crs=name,
            )
        return base
    if "Pseudo Mercator" in reference.ExportToWkt(["FORMAT=WKT2"]) and not reference.GetProjParm(
        "false_easting"
    ):
        return WebMercator()
    east_north = {reference.GetAxisOrientation(None, axis) for axis in (0, 1)} == {
        osr.OAO_East,
        osr.OAO_North,
    }
    plain = east_north and reference.GetLinearUnits() == 1
    if not plain or reference.GetAttrValue("PROJECTION") not in (
        "Transverse_Mercator",
        "Gauss_Kruger",
    ):
        return ForeignProjection(reference, base, name)
    values = [reference.GetNormProjParm(*entry) for entry in MERCATOR_PARAMETERS.items()]
    return from_greenwich(values, meridian)


def stated_by(reference: osr.SpatialReference | None) -> str:
    """As WKT; empty for the stand-ins that formats have for no CRS."""
    text = reference.ExportToWkt(["FORMAT=WKT2"]) if reference else ""
    return "" if states_nothing(text) else text


def read_definition(text: str) -> Crs:
    """A CRS as a file states it: a code, or WKT of any kind."""
    reference = spatial_reference(code_in(text) or text) if code_in(text) or "[" in text else None
    if reference is None:
        raise CrsError("The CRS that the file states cannot be read: {text}", text=text[:60])
    known = code_in(text) and QgsCoordinateReferenceSystem(code_in(text))
    return to_core(known if known and known.isValid() else from_reference(reference), text[:60])


def definition_of(crs: QgsCoordinateReferenceSystem) -> CrsText:
    reference, (authority, _, number) = reference_of(crs), crs.authid().partition(":")
    wkt, esri = (attempt(reference.ExportToWkt, [f"FORMAT={f}"])[0] for f in ("WKT1", "WKT1_ESRI"))
    wkt = wkt or wkt_of(crs)
    return CrsText(
        reference.GetName(), int(number) if authority == "EPSG" else None, wkt, esri or wkt
    )
