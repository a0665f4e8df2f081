"""roma40:fitgeoid"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from .adapters.processing import parameters
from .adapters.processing.algorithm import Algorithm
from .adapters.processing.double_point_parameters import (
    outliers_parameter,
    read_signature,
    report_parameter,
    residuals_parameter,
    signature_parameters,
    weight_parameters,
)
from .adapters.processing.fitting import weight_columns
from .adapters.processing.job import Job
from .adapters.processing.operation_parameters import geoid_file
from .adapters.tables.parameters import angles_parameter, decimal_parameter
from .core.coordinates.datums import RDN2008
from .core.messages import tr
from .core.models.areas.shapes import Box
from .core.tables.angles import Angles

_FIELDS = {key: f"{key.upper()}_FIELD" for key in ("id", "x", "y", "ellipsoidal", "sea_level")}


class FitGeoid(Algorithm):
    ID, GROUP = "fitgeoid", "fit"

    def displayName(self) -> str:
        return tr("Fit local geoid to benchmarks")

    def about(self) -> tuple[str, str]:
        return tr(
            "Fits a geoid to points with both a GNSS height and a height above sea level.\n\n"
            "The benchmarks correct a base geoid, by a constant, a tilt or collocation. The result "
            "serves as the geoid of any transformation, also with no change of datum. Columns "
            "named id, x, y, ellipsoidal and sea_level are found by themselves."
        ), tr(
            "Choose a table of levelled GNSS points in EPSG:7791, and run. Then, in “Transform "
            "vector layer”, keep the layer's CRS, choose the heights, and give the file as the "
            "geoid."
        )

    def keywords(self) -> str:
        return tr("geoid,heights,benchmarks,levelling,orthometric,undulation,EGM2008")

    def declare(self) -> Iterable[Any]:
        yield parameters.table(
            "INPUT", tr("Benchmarks"), tr("A table or a point layer, with one row for each point.")
        )
        yield parameters.needed_crs("CRS", tr("CRS"), tr("Of the benchmarks' positions."))
        yield geoid_file(tr("Geoid to correct"), tr("Left empty, it is EGM2008."))
        yield outliers_parameter()
        labels = (
            tr("Point id"),
            tr("Easting or longitude column"),
            tr("Northing or latitude column"),
            tr("Ellipsoidal height"),
            tr("Height above sea level"),
        )
        yield from parameters.advanced(
            *map(parameters.named_column, _FIELDS.values(), labels),
            angles_parameter(),
            decimal_parameter(),
        )
        yield from weight_parameters(heights=False)
        yield from signature_parameters()
        yield parameters.file_output(
            "OUTPUT", tr("Local geoid"), tr("A grid of undulations, in metres."), "GeoTIFF (*.tif)"
        )
        yield residuals_parameter("RESIDUALS")
        yield report_parameter()
        yield parameters.number_output("CV_RMS_HEIGHT", tr("Leave-one-out RMS of the heights (m)"))
        yield parameters.number_output("CHECK_RMS", tr("RMS at the check points (m)"))
        yield parameters.number_output("ACCURACY", tr("Accuracy (m)"))
        yield parameters.number_output("OUTLIER_COUNT", tr("Outliers"))

    def execute(self, job: Job) -> dict[str, Any]:
        from .adapters.layers.result_layers import write_residuals
        from .adapters.proj.crs import geographic_companion, read_crs
        from .adapters.rasters.geoid import RasterGeoid, write_geoid
        from .adapters.tables.reading import read_table
        from .core.fitting.fit import fit_points
        from .core.fitting.kinds.geoid import OfGeoid, geoid_lattice, read_benchmarks
        from .core.fitting.points.double_points import MAX_POINTS
        from .core.formats.sources import EGM2008, open_geoid
        from .reports.geoid_report import geoid_report, geoid_verdict

        draft, crs = job.main_file(), read_crs(job, "CRS")
        given = read_table(job, "INPUT", MAX_POINTS)
        base = open_geoid(job.file("GEOID") or EGM2008, RasterGeoid)
        geometry = given.geometry()
        benchmarks = read_benchmarks(
            given.table,
            crs,
            {**weight_columns(job), **{key: job.text(name) for key, name in _FIELDS.items()}},
            Angles(job.choice("ANGLES")),
            base.geoid_over(crs.datum if crs.datum.modern else RDN2008),
            geometry(crs) if geometry else None,
        )
        exclude = bool(job.choice("OUTLIERS"))
        result = fit_points(
            benchmarks.points, OfGeoid(), exclude, progress=job.progress.part(0, 0.8)
        )
        fitted = result.transformation
        job.inform(*geoid_verdict(result))
        job.warn(result.assessment.warnings)
        box = fitted.bounds or Box.around(benchmarks.points.positions[0])
        lattice = geoid_lattice(benchmarks, fitted.model, box, job.progress.part(0.8, 0.95))
        write_geoid(
            draft,
            lattice,
            f"{fitted.info.name}; {benchmarks.base.name}",
            fitted.info.height_accuracy_m,
        )
        frame = benchmarks.points.target.crs
        stated = job.crs("CRS") if frame == crs else geographic_companion(frame)
        write_residuals(job, "RESIDUALS", result.assessment, stated)
        job.write_report(lambda: geoid_report(result, benchmarks, read_signature(job)))
        return {
            "CV_RMS_HEIGHT": result.validated.rms_height,
            "CHECK_RMS": result.checked.rms_height,
            "ACCURACY": fitted.info.height_accuracy_m,
            "OUTLIER_COUNT": int(result.assessment.outlier.sum()),
        }
