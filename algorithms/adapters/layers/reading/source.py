"""A layer as a schema and runs of rows, with nothing of it dropped unsaid."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import Any

from osgeo import ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsProcessingFeatureSource,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ....core.datasets import wkb
from ....core.datasets.geopackage.tables import FeatureTable
from ....core.messages import listing, tr
from ....core.progress import SILENT, Progress
from ...gdal_calls import attempt, quietly
from ...processing.job import Job
from ...processing.overwriting import layer_place
from ...proj.crs import from_reference
from ..ogr_values import getter, iso_type, shape_of
from ..qgis_values import column_of, from_qgis
from ..schema import INTEGERS, LISTS, Column, Kind, Rows, Schema
from . import postgres
from .features import damaged_layer, is_narrowed, open_source, read_features
from .original import Extras, Original

BATCH_FEATURES = 4096
BATCH_BYTES = 1 << 20
# QGIS drops their zones, milliseconds or nesting, each version in its own way.
_FRAGILE = {Kind.DATETIME, Kind.TIME, Kind.JSON, *LISTS}
_UNREADABLE = "\ufffd"
_WITH_KEYS = ("GPKG", "SQLite", "OpenFileGDB", "FileGDB", "postgres", "spatialite")
_SURFACES = (15, 16)  # polyhedral, and triangulated


class LayerSource:
    """QGIS decides which features there are; the file, where there is one, what they hold."""

    def __init__(
        self,
        features: QgsProcessingFeatureSource,
        layer: QgsVectorLayer | None,
        warn: Callable[[str], None],
        narrowed: bool = False,
    ) -> None:
        self.features, self.layer, self._warn, self._narrowed = features, layer, warn, narrowed
        self.name: str = features.sourceName()
        with quietly():
            self.original = Original.of(layer) if layer is not None else None
            extras = attempt(self.original.extras)[0] if self.original else None
        self.extras = extras or Extras()
        self._stored = self._positions_in_file()
        self.schema = self._schema()

    @classmethod
    def of(cls, job: Job, name: str = "INPUT") -> LayerSource:
        features, layer = open_source(job, name), job.layer(name, load=True)
        vector = layer if isinstance(layer, QgsVectorLayer) else None
        return cls(features, vector, lambda text: job.warn([text]), is_narrowed(job, name))

    def _positions_in_file(self) -> dict[int, int]:
        """By a field's index, its index for GDAL. Keys, joins and virtual fields have none."""
        if not (self.layer and self.original):
            return {}
        provided = self.layer.dataProvider().fields().names()
        offset = len(provided) - len(self.original.columns)
        at = {name: index - offset for index, name in enumerate(provided) if index >= offset}
        names = self.features.fields().names() if offset in (0, 1) else []
        return {index: at[name] for index, name in enumerate(names) if name in at}

    @cached_property
    def table(self) -> FeatureTable | None:
        if not (self.layer and self.original and self.original.driver == "GPKG"):
            return None
        return FeatureTable.read(Path(layer_place(self.layer)[0]), self.original.layer.GetName())

    def _schema(self) -> Schema:
        columns = [self._column(index, field) for index, field in enumerate(self.features.fields())]
        key, declared = self._key(columns), self.features.wkbType()
        geometry = None if declared == QgsWkbTypes.Type.NoGeometry else iso_type(int(declared))
        if geometry is None and self.original:
            geometry = self.original.geometry
        return Schema(
            tuple(Column(c.name, c.kind) if c.name == key else c for c in columns),
            geometry,
            key=key,
            own_ids=self.extras.whole_ids and not self._edited,
            id_column="id" * self.extras.text_ids,
            rules=self._rules(),
            geometry_name="".join(self.original.geometry_names[:1]) if self.original else "",
        )

    @property
    def crs(self) -> QgsCoordinateReferenceSystem:
        own = self.features.sourceCrs()
        if own.isValid() or not self.layer or self.layer.isSpatial():
            return own
        # QGIS 3.22 gives no CRS to a layer whose type of geometry it cannot tell.
        reference = self.original.layer.GetSpatialRef() if self.original else None
        return from_reference(reference) if reference else self.layer.dataProvider().crs()

    @property
    def _edited(self) -> bool:
        return bool(self.layer and self.layer.isModified())

    @property
    def is_whole(self) -> bool:
        """Whether the layer is as its file holds it: no edit, filter, selection or join."""
        layer = self.layer
        if not (layer and self.original) or self._narrowed or "geometrytype=" in layer.source():
            return False
        extended = layer.fields().names() != layer.dataProvider().fields().names()
        return not (layer.isModified() or layer.subsetString() or extended)

    @property
    def _provider(self) -> str:
        return self.layer.providerType() if self.layer else ""

    def _column(self, index: int, field: Any) -> Column:
        column = column_of(field)
        if self.original and index in self._stored:
            stored = self.original.columns[self._stored[index]]
            name = stored.name if _UNREADABLE in column.name else column.name
            column = replace(stored, name=name, label=column.label)
        elif self._provider == "postgres":
            column = replace(column, default=postgres.portable_default(self._default(field.name())))
        # Edits that are not yet saved may break the rule.
        return replace(column, unique=False) if self._edited else column

    def _default(self, name: str) -> str:
        provider = self.layer and self.layer.dataProvider()
        index = provider.fields().indexOf(name) if provider else -1
        return provider.defaultValueClause(index) if provider and index >= 0 else ""

    def _key(self, columns: Sequence[Column]) -> str:
        storage = self.original.driver if self.original else self._provider
        if not self.layer or self._edited or storage not in _WITH_KEYS:
            return ""
        keys = [columns[index] for index in self.layer.primaryKeyAttributes()]
        # A view's key is only said to be one.
        sure = keys and (self.table.key if self.table else storage != "GPKG" and keys[0].unique)
        return keys[0].name if sure and len(keys) == 1 and keys[0].kind in INTEGERS else ""

    def _rules(self) -> tuple[str, ...]:
        if self.layer and self._provider == "postgres":
            return postgres.rules(self.layer)
        return self.table.rules if self.table else ()

    def batches(self, progress: Progress) -> Iterator[Rows]:
        misread = self.table.misread_fields() if self.table else []
        if self.layer and self._provider == "postgres":
            misread = postgres.misread_fields(self.layer)
        if misread:
            self._warn(
                tr(
                    "These fields hold values that cannot be read exactly, such as microseconds, "
                    "very long numbers, or text among numbers: {names}.",
                    names=listing(misread),
                )
            )
        return self.select(QgsFeatureRequest(), progress)

    def select(self, request: QgsFeatureRequest, progress: Progress = SILENT) -> Iterator[Rows]:
        total, done, size = max(self.features.featureCount(), 1), 0, 0
        ids, shapes, records = [], [], []
        for feature in read_features(self.features, request):
            shape = feature.geometry().asWkb().data()
            ids.append(feature.id())
            shapes.append(shape)
            records.append(feature.attributes())
            size += len(shape)
            if size > BATCH_BYTES or len(ids) == BATCH_FEATURES:
                progress(done / total)
                yield self._rows(ids, shapes, records)
                done += len(ids)
                ids, shapes, records, size = [], [], [], 0
        if ids:
            yield self._rows(ids, shapes, records)

    def _rows(self, ids: list[int], shapes: list[bytes], records: list[list[Any]]) -> Rows:
        columns = self.schema.columns
        values = [list(from_qgis(c.kind, cells)) for c, cells in zip(columns, zip(*records))]
        garbled = [n for n, c in enumerate(columns) if c.kind is Kind.TEXT and _garbled(values[n])]
        fragile = [n for n, column in enumerate(columns) if column.kind in _FRAGILE]
        if self._edited:
            self._clear_placeholders(values)
        if self.original:
            try:
                with quietly():
                    self._read_again(self.original, ids, shapes, values, fragile, garbled)
            except RuntimeError as error:
                raise damaged_layer(self.name, error) from error
        for index in garbled:
            self._tell_of_encoding(columns[index].name, _garbled(values[index]))
        if any(code > 0xFFFF for code in wkb.types_in(shapes)):
            shapes = [shape and shape_of(ogr.CreateGeometryFromWkb(shape)) for shape in shapes]
        return Rows(ids, shapes, values)

    def _clear_placeholders(self, values: list[list[Any]]) -> None:
        """A new feature holds a word such as "Autogenerate" until it is saved."""
        for column, cells in zip(self.schema.columns, values):
            if column.kind is not Kind.TEXT and (word := self._default(column.name)):
                cells[:] = [None if cell == word else cell for cell in cells]

    def _read_again(
        self,
        original: Original,
        ids: list[int],
        shapes: list[bytes],
        values: list[list[Any]],
        fragile: list[int],
        garbled: list[int],
    ) -> None:
        # From a file that allows any geometry, QGIS expects the type of the first feature.
        flat = (original.geometry or 0) % 1000
        mixed = original.geometry is not None and flat in (wkb.ANY, *_SURFACES)
        wanted = [
            (n, self._stored[n], getter(self.schema.columns[n].kind), n in garbled)
            for n in (*fragile, *garbled)
            if n in self._stored
        ]
        if not (wanted or mixed):
            return
        edits = self.layer.editBuffer() if self.layer and self._edited else None
        retyped = edits.changedAttributeValues() if edits else {}
        redrawn = edits.changedGeometries() if edits else {}
        for row, key in enumerate(ids):
            feature = None if edits and edits.isFeatureAdded(key) else original.feature(key)
            if feature is None:
                continue
            for index, at, get, text in wanted:
                needed = not text or _UNREADABLE in (values[index][row] or "")
                if needed and index not in retyped.get(key, ()):
                    values[index][row] = (
                        get(feature, at) if feature.IsFieldSetAndNotNull(at) else None
                    )
            if mixed and key not in redrawn:
                geometry = feature.GetGeometryRef()
                if geometry is not None and _has_surface(geometry):
                    self._warn(tr("Polyhedral and triangulated surfaces become multi-polygons."))
                    shapes[row] = shapes[row] or shape_of(ogr.ForceToMultiPolygon(geometry))
                else:
                    shapes[row] = shape_of(geometry)

    def _tell_of_encoding(self, field: str, still_garbled: bool) -> None:
        if still_garbled:
            self._warn(
                tr(
                    "The field {name} has characters that cannot be read. Set the layer's encoding "
                    "in its properties, and run again.",
                    name=field,
                )
            )
        else:
            self._warn(
                tr(
                    "The text of “{name}” is not in the encoding that QGIS expected, and was read "
                    "as Windows-1252.",
                    name=self.name,
                )
            )


def _garbled(texts: Sequence[Any]) -> bool:
    return _UNREADABLE in "".join(map(str, texts))


def _has_surface(geometry: ogr.Geometry) -> bool:
    flat = ogr.GT_Flatten(geometry.GetGeometryType())
    return flat in _SURFACES or (flat == wkb.COLLECTION and any(map(_has_surface, geometry)))
