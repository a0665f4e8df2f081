"""The parameters that choose a transformation, and reading them."""

from __future__ import annotations

from ...core.coordinates.crs import Crs
from ...core.errors import Roma40Error
from ...core.formats.igm_sheets import IgmSheets
from ...core.formats.sources import is_igm, open_transformation
from ...core.messages import tr
from ...core.models.builtin import BY_POSITION, region_names
from ...core.models.choice import Direction, TransformationSource
from ...core.models.geoid import Geoid
from ...core.operations.heights import Heights
from ...core.operations.operation import Operation
from ..rasters.geoid import RasterGeoid
from . import parameters
from .job import Job

GRID_TOLERANCE_M = 0.002


def target_crs() -> parameters.Parameter:
    help_text = tr(
        "The CRS to transform into. EPSG:7791 and EPSG:7792 are RDN2008 in UTM zones 32 and 33."
    )
    return parameters.crs("TARGET_CRS", tr("Target CRS"), help_text, "EPSG:7791")


def crs_pair() -> list[parameters.Parameter]:
    help_text = tr("Any CRS on that datum: a transformation serves every CRS on its two datums.")
    return [
        parameters.needed_crs("SOURCE_CRS", tr("Source CRS"), help_text),
        parameters.needed_crs("TARGET_CRS", tr("Target CRS"), help_text),
    ]


def tolerance_parameter() -> parameters.Parameter:
    help_text = tr(
        "How far a grid may be from the transformation. The grid is made fine enough for it."
    )
    return parameters.number(
        "TOLERANCE", tr("Tolerance of the grid (m)"), help_text, GRID_TOLERANCE_M, 4, 0.0001
    )


def source_override() -> parameters.Parameter:
    help_text = tr(
        "The CRS that the coordinates are really in, if the layer states none or a wrong one."
    )
    return parameters.crs(
        "SOURCE_CRS", tr("Source CRS, in place of the layer's"), help_text, optional=True
    )


def transformation_parameters() -> list[parameters.Parameter]:
    return [
        parameters.file(
            "TRANSFORMATION",
            tr("Transformation file or grid"),
            tr(
                "A file made by this plugin, an NTv2 grid or an IGM grid. Leave it empty for the "
                "built-in EPSG parameters, which are good to about 4 m."
            ),
            tr("Transformations")
            + " (*.json *.gsb *.gsa *.gr1 *.gr2 *.gk1 *.gk2 *.GSB *.GR1 *.GR2 *.GK1 *.GK2)",
        ),
        *parameters.advanced(
            parameters.folder(
                "GRID_FOLDER",
                tr("Folder of IGM grids"),
                tr("A folder of GR1, GR2, GK1 or GK2 sheets, in place of a single file."),
            ),
            parameters.choice(
                "REGION",
                tr("Region of the built-in parameters"),
                tr(
                    "By position, each vertex gets the parameters of the mainland, Sardinia or "
                    "Sicily."
                ),
                region_names(),
            ),
            parameters.choice(
                "DIRECTION",
                tr("Direction of the transformation"),
                tr(
                    "Needed only where the CRSs cannot tell, as with a grid between two datums on "
                    "one ellipsoid."
                ),
                [tr("from the CRSs"), tr("forward"), tr("reverse")],
            ),
        ),
    ]


def height_parameters() -> list[parameters.Parameter]:
    return [
        parameters.choice(
            "HEIGHTS",
            tr("Heights"),
            tr("When Z is kept, the plan position is computed at height zero. M is always kept."),
            [
                tr("keep Z"),
                tr("ellipsoidal → ellipsoidal"),
                tr("above sea level → ellipsoidal"),
                tr("ellipsoidal → above sea level"),
            ],
        ),
        parameters.file(
            "GEOID",
            tr("Geoid"),
            tr(
                "For heights above sea level: a geoid raster or an IGM file. IGM grids given "
                "as the transformation bring their own."
            ),
            tr("Geoids") + " (*.gtx *.tif *.tiff *.isg *.gr1 *.gr2 *.gk1 *.gk2)",
        ),
    ]


def outside_parameter(help_text: str, rejecting: str) -> parameters.Parameter:
    options = [tr("stop"), rejecting, tr("extrapolate and warn")]
    return parameters.choice("OUTSIDE", tr("Outside the area of validity"), help_text, options)


def transformation_output() -> parameters.Parameter:
    help_text = tr("One file serves both directions, and every CRS on its two datums.")
    return parameters.file_output("OUTPUT", tr("Transformation file"), help_text, "JSON (*.json)")


def operation_outputs() -> list[object]:
    return [
        parameters.number_output("ACCURACY", tr("Accuracy (m)")),
        parameters.text_output("OPERATION", tr("Operation used")),
    ]


def operation_results(operation: Operation) -> dict[str, object]:
    return {"ACCURACY": operation.accuracy_m, "OPERATION": operation.description}


def read_supplied(job: Job) -> TransformationSource | None:
    file, folder = job.file("TRANSFORMATION"), job.file("GRID_FOLDER")
    if file and folder:
        raise Roma40Error(
            "Both a transformation file and a folder of IGM grids were given. Keep one."
        )
    if (file or folder) and job.choice("REGION") != BY_POSITION:
        job.warn([tr("The region is not used: it applies to the built-in parameters only.")])
    return IgmSheets(folder) if folder else open_transformation(file) if file else None


def operation_between(
    job: Job, source: Crs, target: Crs, supplied: TransformationSource | None
) -> Operation:
    path = job.file("GEOID")
    geoid: Geoid | IgmSheets | None = None
    if path:
        geoid = IgmSheets(path) if is_igm(path) else RasterGeoid(path)
    region, direction = job.choice("REGION"), Direction(job.choice("DIRECTION"))
    return Operation.between(
        source, target, supplied, region, direction, Heights(job.choice("HEIGHTS")), geoid
    )


def operation_for(
    job: Job, source: Crs, target: Crs, supplied: TransformationSource | None
) -> Operation:
    operation = operation_between(job, source, target, supplied)
    job.inform(operation.description)
    job.warn(operation.notes)
    return operation


def read_operation(job: Job, source: Crs, target: Crs) -> Operation:
    """The operation that the parameters ask for, announced in the log."""
    return operation_for(job, source, target, read_supplied(job))
