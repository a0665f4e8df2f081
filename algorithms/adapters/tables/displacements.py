"""Lines from where things are to where they belong, as double points."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsCsException, QgsPointXY, QgsWkbTypes

from ...core.arrays import Array
from ...core.coordinates.crs import Crs
from ...core.coordinates.crs_text import states_nothing
from ...core.fitting.points.double_points import SIDES
from ...core.messages import tr
from ...core.tables.table import refuse_rows
from ..layers.qgis_values import geometry_of
from ..processing.job import Job
from ..proj.crs import to_core, wkt_of
from .reading import InputTable

# No line that is drawn between two places on one map is longer.
_LONGEST_M = 20_000.0


def add_line_ends(job: Job, given: InputTable, crss: tuple[Crs, Crs]) -> None:
    """Gives the table the usual columns, if it is a layer of lines that has none of them."""
    table, source = given.table, given.source
    if not (source and given.rows and len(table)) or table.find("", "source_x") is not None:
        return
    if QgsWkbTypes.geometryType(source.features.wkbType()) != QgsWkbTypes.GeometryType.LineGeometry:
        return
    ends = np.array([_ends(shape) for shape in given.rows.shapes])
    refuse_rows(
        [
            tr("{row} has no line.", row=table.where(n))
            for n in np.flatnonzero(np.isnan(ends[:, 0, 0]))
        ]
    )
    table.tell(tr("Each line goes from a point's source position to its target position."))
    raw = (
        states_nothing(wkt_of(source.crs))
        or np.median(np.hypot(*(ends[:, 1] - ends[:, 0]).T)) > _LONGEST_M
    )
    for number, (side, crs) in enumerate(zip(SIDES, crss)):
        x, y = ends[:, number].T
        if not (raw or crs.datum.local):
            x, y = _into(job, given, f"{side.upper()}_CRS", crs, x.copy(), y.copy())
        table.names += [f"{side}_x", f"{side}_y"]
        table.columns += [x.tolist(), y.tolist()]


def _ends(shape: bytes) -> list[tuple[float, float]]:
    geometry = geometry_of(shape)
    vertices = [(vertex.x(), vertex.y()) for vertex in geometry.vertices()] or [(np.nan, np.nan)]
    return [vertices[0], vertices[-1]]


def _into(
    job: Job, given: InputTable, name: str, crs: Crs, x: Array, y: Array
) -> tuple[Array, Array]:
    stated = given.source.crs if given.source else job.crs(name)
    own = to_core(stated, given.table.name)
    if own.datum.serves_for(crs.datum):
        return crs.system.from_positions(own.to_positions(x, y).on(crs.datum.ellipsoid))[:2]
    job.warn(
        [
            tr(
                "The lines are in {own}, so their ends in {crs} are read back as this project "
                "draws that CRS. They hold only if the lines were drawn with the same settings.",
                own=own,
                crs=crs,
            )
        ]
    )
    drawn = QgsCoordinateTransform(stated, job.crs(name), job.context.transformContext())

    def back(east: float, north: float) -> tuple[float, ...]:
        try:
            return tuple(drawn.transform(QgsPointXY(east, north)))
        except QgsCsException:
            return np.nan, np.nan

    found = np.array(list(map(back, x.tolist(), y.tolist())))
    return found[:, 0], found[:, 1]
