"""roma40:fitlocal"""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from .adapters.processing import events, parameters
from .adapters.processing.algorithm import Algorithm
from .adapters.processing.double_point_parameters import (
    double_point_parameters,
    outliers_parameter,
    read_points,
    read_signature,
)
from .adapters.processing.fitting import FIGURES, fit_options, fit_outputs, run_fit, weight_columns
from .adapters.processing.job import Job
from .core.coordinates.cassini import Cassini
from .core.coordinates.datums import Datum
from .core.coordinates.planes import plane_wkt
from .core.errors import Roma40Error
from .core.fitting.kinds.local_names import AUTOMATIC, CASSINI, local_labels
from .core.messages import tr


class FitLocal(Algorithm):
    ID, GROUP, PAGE = "fitlocal", "cadastre", "cadastre"

    def displayName(self) -> str:
        return tr("Fit local or cadastral system")

    def about(self) -> tuple[str, str]:
        return tr(
            "Ties plane coordinates with no CRS, such as a site's grid or a cadastral map, to a "
            "CRS or to another plane.\n\n"
            "The fit is made at ground scale. With few points the automatic choice keeps the scale "
            "and, if it can, the orientation. The result is a transformation like any other, and "
            "takes a layer or a drawing that has no CRS. To go backwards, choose the local plane "
            "as the target CRS: it is then among the recent ones."
        ), tr(
            "Choose a table of fiducial points with their map coordinates, east first, and their "
            "GNSS positions. Set the target CRS to that of the GNSS positions, and run."
        )

    def keywords(self) -> str:
        return tr("cadastre,Cassini,Soldner,site,local,fiducial,similarity,affine,staking out")

    def declare(self) -> Iterable[Any]:
        table, _, target, *columns = double_point_parameters(
            tr("Control points"), tr("The source side is on the local plane, in metres.")
        )
        target.setHelp(tr("Leave it empty where the target is another plane."))
        yield from parameters.optional(table, target)
        yield parameters.choice(
            "MODEL",
            tr("Model"),
            tr("The report compares all the models that the points support."),
            local_labels(),
        )
        yield parameters.text(
            "ORIGIN",
            tr("Known Cassini origin (latitude, longitude)"),
            tr(
                "On the datum of the target CRS. No points are then needed, and any given only "
                "test it."
            ),
        )
        yield outliers_parameter()
        yield from columns
        yield from fit_options()
        yield from fit_outputs()
        yield parameters.text_output("LOCAL_CRS", tr("CRS of the local plane"))
        yield parameters.text_output("LOCAL_TARGET_CRS", tr("CRS of the target plane"))

    def execute(self, job: Job) -> dict[str, Any]:
        from .adapters.proj.crs import read_crs
        from .core.fitting.kinds.local import OfPlane, on_planes
        from .core.fitting.kinds.origin import read_origin

        typed, model = job.text("ORIGIN").strip(), job.choice("MODEL")
        origin = read_origin(typed, read_crs(job, "TARGET_CRS"), job.warn) if typed else None
        if job.given("INPUT"):
            points = on_planes(read_points(job, True, **weight_columns(job)))
            results = run_fit(job, points, OfPlane(points, model, origin))
            return {**results, **_planes(job, points.source.crs.datum, points.target.crs.datum)}
        if origin is None or model not in (AUTOMATIC, CASSINI):
            raise Roma40Error(
                "Give control points or, for the model “Cassini origin”, a known origin."
            )
        return _without_points(job, origin)


def _without_points(job: Job, origin: Cassini) -> dict[str, Any]:
    from .adapters.proj.crs import read_crs
    from .core.fitting.kinds.origin import from_origin
    from .core.formats.transformation_file import write_transformation
    from .reports.markup import verdict

    transformation = from_origin(origin, read_crs(job, "TARGET_CRS"))
    info = transformation.info
    write_transformation(job.main_file(), transformation)
    sentence = tr("{name}. Its accuracy is unknown.", name=info.name)
    caution = tr("Published lists of origins disagree by metres. Test this one on a known point.")
    job.on_main_thread(partial(events.fit_made.emit, job.results["OUTPUT"]))
    job.inform(sentence)
    job.warn([caution])
    job.write_report(
        lambda: read_signature(job).page(tr("Cassini origin"), verdict([sentence], [caution]))
    )
    figures = {**dict.fromkeys(FIGURES), "MODEL_NAME": "cassini origin", "OUTLIER_COUNT": 0}
    return {**figures, **_planes(job, info.source, info.target)}


def _planes(job: Job, source: Datum, target: Datum) -> dict[str, str | None]:
    from .adapters.proj.crs import of_plane

    for datum in (target, source):
        if datum.local:
            job.on_main_thread(
                partial(
                    QgsCoordinateReferenceSystem.pushRecentCoordinateReferenceSystem,
                    of_plane(datum),
                )
            )
    return {
        "LOCAL_CRS": plane_wkt(source),
        "LOCAL_TARGET_CRS": plane_wkt(target) if target.local else None,
    }
