"""The parameters that choose a transformation, and reading them."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.coordinates.crs import Crs
from ...core.coordinates.everyday import everyday_names
from ...core.errors import Roma40Error
from ...core.messages import listing, tr
from ...core.models.builtin import BY_POSITION, has_builtin, region_names
from ...core.models.choice import Direction, TransformationSource
from ...core.national.place import is_national
from ...core.operations.heights import Heights
from . import defaults, parameters
from .job import Job

if TYPE_CHECKING:
    from ...core.formats.igm_sheets import IgmSheets
    from ...core.models.geoid import Geoid
    from ...core.operations.batch_transformer import BatchTransformer
    from ...core.operations.operation import Operation

GRID_TOLERANCE_M = 0.002


def target_crs() -> parameters.Parameter:
    usual = listing((f"{name} = EPSG:{code}" for code, name in everyday_names().items()), limit=20)
    help_text = tr("The CRS to transform into: {usual}.", usual=usual)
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


def transformation_file(name: str, label: str, help_text: str) -> parameters.Parameter:
    endings = "*.json *.gsb *.gsa *.tif *.gr1 *.gr2 *.gk1 *.gk2 *.gk3 *.GSB *.GR1 *.GR2 *.GK1 *.GK2"
    return parameters.file(name, label, help_text, f"{tr('Transformations')} ({endings})")


def transformation_parameters() -> list[parameters.Parameter]:
    chosen = transformation_file(
        "TRANSFORMATION",
        tr("Transformation file or grid"),
        tr(
            "A file made by this plugin, a grid, IGM's sheets, or the word national for the free "
            "grid (0.2 m). Leave it empty for the built-in EPSG parameters (about 4 m)."
        ),
    )
    chosen.setGuiDefaultValueOverride(defaults.best_transformation() or None)
    return [
        chosen,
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
            parameters.number(
                "EPOCH",
                tr("Epoch, as a decimal year"),
                tr(
                    "Of coordinates in an ITRF, or in true WGS 84 as from PPP. Leave it empty for "
                    "what Italian files and RTK networks call WGS 84."
                ),
                None,
                2,
            ),
        ),
    ]


def geoid_file(label: str, help_text: str) -> parameters.Parameter:
    endings = "*.gtx *.tif *.tiff *.isg *.gr1 *.gr2 *.gk1 *.gk2"
    return parameters.file("GEOID", label, help_text, f"{tr('Geoids')} ({endings})")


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
        geoid_file(
            tr("Geoid"),
            tr(
                "For heights above sea level: a geoid raster, an IGM file, or the word egm2008 "
                "for the one that comes with the plugin (0.5 m). IGM grids given "
                "as the transformation bring their own."
            ),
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


def results_where_run(job: Job, transformer: BatchTransformer) -> dict[str, object]:
    """With the accuracy where the data lies."""
    if transformer.description != transformer.operation.description:
        job.inform(transformer.description)
    return {"ACCURACY": transformer.accuracy_m, "OPERATION": transformer.description}


def error_field_parameter() -> parameters.Parameter:
    help_text = tr("The name of a new field for the error to expect at each feature, in metres.")
    return parameters.text("ERROR_FIELD", tr("Field for the expected error"), help_text)


def read_supplied(job: Job) -> TransformationSource | None:
    return job.shared("transformation", lambda: _open_supplied(job))


def supplied_plane(job: Job) -> Crs | None:
    supplied = read_supplied(job)
    return supplied.plane if supplied else None


def _open_supplied(job: Job) -> TransformationSource | None:
    from ...core.formats.igm_sheets import IgmSheets
    from ...core.formats.sources import open_transformation

    file, folder = job.file("TRANSFORMATION"), job.file("GRID_FOLDER")
    if folder and is_national(file):
        file = ""  # A dialog starts with that word, which is easily left in place.
    if file and folder:
        raise Roma40Error(
            "Both a transformation file and a folder of IGM grids were given. Keep one."
        )
    if (file or folder) and job.choice("REGION") != BY_POSITION:
        job.warn([tr("The region is not used: it applies to the built-in parameters only.")])
    supplied = IgmSheets(folder) if folder else open_transformation(file) if file else None
    if isinstance(supplied, IgmSheets):
        job.afterwards.callback(defaults.remember_for_user, folder or file)
    return supplied


def read_geoid(path: str) -> Geoid | IgmSheets | None:
    from ...core.formats.sources import open_geoid
    from ..rasters.geoid import RasterGeoid

    return open_geoid(path, RasterGeoid) if path else None


def read_epoch(job: Job) -> float | None:
    return job.number("EPOCH") if job.given("EPOCH") else None


def operation_between(
    job: Job, source: Crs, target: Crs, supplied: TransformationSource | None
) -> Operation:
    from ...core.operations.operation import Operation

    geoid = read_geoid(job.file("GEOID"))
    region, direction = job.choice("REGION"), Direction(job.choice("DIRECTION"))
    heights, epoch = Heights(job.choice("HEIGHTS")), read_epoch(job)
    operation = Operation.between(
        source, target, supplied, region, direction, heights, geoid, epoch
    )
    if operation.credit:
        job.inform_once(operation.credit)
    elif supplied is None and has_builtin(source.datum, target.datum):
        job.inform_once(
            tr(
                "Decimetres are free: give “national” as the transformation, after running "
                "“Install the national grid” once."
            )
        )
    return operation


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
