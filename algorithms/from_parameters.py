"""roma40:fromparameters"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from .adapters.processing import parameters
from .adapters.processing.algorithm import Algorithm
from .adapters.processing.helmert_parameters import helmert_parameters, read_helmert
from .adapters.processing.job import Job
from .adapters.processing.operation_parameters import crs_pair, transformation_output
from .core.arrays import triple
from .core.messages import tr
from .core.models.areas.shapes import Everywhere
from .core.models.plausibility import check_pivot, doubts_about
from .core.models.transformation import ModelTransformation, TransformationInfo


class FromParameters(Algorithm):
    ID, GROUP = "fromparameters", "fit"

    def displayName(self) -> str:
        return tr("Transformation from parameters")

    def about(self) -> tuple[str, str]:
        return tr(
            "Makes a transformation file from published Helmert parameters.\n\n"
            "The parameters go from the source datum to the target datum. Many data sheets give "
            "them from WGS 84 to Roma40: then WGS 84 is the source. The file works both ways."
        ), tr(
            "For ED50 to WGS 84 in the North Sea: source EPSG:4230, target EPSG:4326, translations "
            "−89.5, −93.8 and −123.1 m, rotation Z −0.156″ as position vector, scale 1.2 ppm."
        )

    def keywords(self) -> str:
        return tr("seven parameters,Bursa-Wolf,Molodensky-Badekas,IGM95,data sheet")

    def declare(self) -> Iterable[Any]:
        pivot = tr(
            "The geocentric point that Molodensky-Badekas parameters turn about. Zero for "
            "Bursa-Wolf."
        )
        yield from crs_pair()
        yield from helmert_parameters()
        yield from parameters.advanced(
            *(
                parameters.number(f"PIVOT_{a}", tr("Pivot {axis} (m)", axis=a), pivot)
                for a in "XYZ"
            ),
            parameters.number(
                "ACCURACY",
                tr("Accuracy (m)"),
                tr("In plan, as the source states it. Left empty, it is unknown."),
                None,
                3,
                0,
            ),
            parameters.extent(
                "EXTENT",
                tr("Area of validity"),
                tr("Left empty, the parameters are applied anywhere."),
            ),
            parameters.text(
                "NAME", tr("Name"), tr("Shown in the log whenever the transformation is used.")
            ),
        )
        yield transformation_output()

    def execute(self, job: Job) -> dict[str, Any]:
        from .adapters.proj.crs import geographic_companion, read_crs
        from .core.formats.transformation_file import write_transformation

        source, target = read_crs(job, "SOURCE_CRS"), read_crs(job, "TARGET_CRS")
        pivot = triple([job.number(f"PIVOT_{axis}") for axis in "XYZ"])
        check_pivot(pivot)
        transformation = ModelTransformation(
            TransformationInfo(
                job.text("NAME") or tr("published Helmert parameters"),
                source.datum,
                target.datum,
                job.number("ACCURACY") if job.given("ACCURACY") else None,
            ),
            replace(read_helmert(job), pivot_m=pivot),
            job.extent("EXTENT", geographic_companion(source)) or Everywhere(),
            fitted_from={"source_crs": str(source), "target_crs": str(target)},
        )
        job.warn([*source.notes, *target.notes, *doubts_about(transformation)])
        write_transformation(job.main_file(), transformation)
        return {}
