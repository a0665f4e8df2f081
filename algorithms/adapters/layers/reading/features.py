"""Opening a layer parameter, and QGIS's features from it."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
)

from ....core.coordinates.crs import Crs
from ....core.coordinates.crs_text import states_nothing
from ....core.errors import FileError
from ....core.messages import tr
from ...gdal_calls import attempt
from ...processing.job import Job
from ...processing.operation_parameters import supplied_plane
from ...proj.crs import of_plane, to_core, wkt_of

_READ_AHEAD = 32


def open_source(job: Job, name: str = "INPUT") -> QgsProcessingFeatureSource:
    source = job.algorithm.parameterAsSource(job.parameters, name, job.context)
    if source is None:
        raise FileError("{file} cannot be opened as a vector layer.", file=job.plain(name))
    return source


def layer_crs(
    job: Job, own: QgsCoordinateReferenceSystem, name: str
) -> tuple[QgsCoordinateReferenceSystem, Crs]:
    """The layer's CRS, unless SOURCE_CRS overrides it. With none, the transformation's plane."""
    override = job.crs("SOURCE_CRS")
    chosen = override if override.isValid() else own
    if states_nothing(wkt_of(chosen)) and (plane := supplied_plane(job)):
        return of_plane(plane.datum), plane
    return chosen, to_core(chosen, tr("The layer “{name}”", name=name))


def is_narrowed(job: Job, name: str) -> bool:
    """Whether the user asked for a selection, a limit or a filter on a source."""
    value = job.parameters[name]
    return isinstance(value, QgsProcessingFeatureSourceDefinition) and bool(
        value.selectedFeaturesOnly
        or value.featureLimit >= 0
        or getattr(value, "filterExpression", "")
    )


def read_features(
    source: QgsProcessingFeatureSource, request: QgsFeatureRequest | None = None
) -> Iterator[QgsFeature]:
    """Every feature, invalid geometries too. QGIS alone would pass over a file's damaged part."""
    features = source.getFeatures(
        request or QgsFeatureRequest(),
        QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks,
    )
    while True:
        some, failure = attempt(list, islice(features, _READ_AHEAD))
        if failure:
            raise damaged_layer(source.sourceName(), failure)
        if not some:
            return
        yield from some


def damaged_layer(name: str, reason: object) -> FileError:
    return FileError(
        "The layer “{name}” is damaged, and cannot be read whole: {reason}. Restore it from "
        "a copy.",
        name=name,
        reason=str(reason).rstrip("."),
    )
