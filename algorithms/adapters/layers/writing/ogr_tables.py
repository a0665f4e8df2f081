"""One layer written through GDAL, and read back."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from itertools import islice
from typing import Any

from osgeo import gdal, ogr

from ....core.datasets.geopackage.sql import quoted
from ....core.errors import FileError
from ....core.messages import tr
from ....core.progress import Progress
from ...gdal_calls import attempt, listening, quietly, unreadable_message
from ...proj.crs import reference_of
from ..comparing.comparison import Comparison, require_count
from ..comparing.crs import compare_crs
from ..ogr_values import TYPES, column_from, gdal_type, getter, kind_of, setter, shape_of, text_of
from ..schema import Column, Kind, Rows
from .layout import Layout

_DRAFT_FOLDER = re.compile(r"\.roma40-unfinished-\w+[/\\]")
_CELL_CHARACTERS = 32767  # the most that Excel reads


def not_taken(output: str, reason: str) -> FileError:
    return FileError(
        "{file} cannot be written: {reason}. If its format cannot hold this layer, choose "
        "another, such as GeoPackage.",
        file=output,
        reason=" ".join(_DRAFT_FOLDER.sub("", reason).split()).rstrip(". ")
        or tr("GDAL gives no reason"),
    )


@contextmanager
def refusing_failures(output: str) -> Iterator[list[str]]:
    """GDAL's failures so far. Its warnings are dropped, since the comparison tells more."""
    failures: list[str] = []
    try:
        with listening(failures.append, gdal.CE_Failure):
            yield failures
    except RuntimeError as error:
        raise not_taken(output, str(error)) from error
    except SystemError as error:
        raise not_taken(output, unreadable_message()) from error
    if failures:
        raise not_taken(output, failures[0])


def as_options(options: dict[str, str]) -> list[str]:
    return [f"{key}={value}" for key, value in options.items()]


class OgrTable:
    def __init__(self, layout: Layout, name: str, options: dict[str, str] | None = None) -> None:
        self.layout, self.name, self._output = layout, name, layout.losses.output
        form, schema = layout.form, layout.schema
        self.options = {
            **form.options,
            **(form.fitted_options(layout.spool) if form.fitted_options else {}),
            **({"ENCODING": form.encodings[layout.encoding]} if form.encodings else {}),
            **({"FID": layout.key} if layout.key else {}),
            **({"GEOMETRY_NAME": layout.geometry_name} if layout.geometry_name else {}),
            **({"ID_FIELD": schema.id_column} if form.ids and schema.id_column else {}),
            **(options or {}),
        }
        self.disguised: dict[int, Column] = {}  # what columns really are, that GDAL takes for text
        self._names: list[str | None] = []  # as the format took them

    def create(self, dataset: gdal.Dataset) -> ogr.Layer:
        layout, schema = self.layout, self.layout.schema
        drawn = schema.geometry is not None and not layout.wkt_name
        reference = reference_of(schema.crs) if drawn and schema.crs else None
        kind = gdal_type(schema.geometry or 0) if drawn else ogr.wkbNone
        layer, failure = attempt(
            dataset.CreateLayer, self.name, reference, kind, as_options(self.options)
        )
        if layer is None:
            raise not_taken(self._output, failure)
        wkt = [Column(layout.wkt_name, Kind.TEXT)] if layout.wkt_name else []
        # GDAL looks for a CSV file's geometry first; in a workbook it is best out of the way.
        before, after = (wkt, []) if layout.form.driver == "CSV" else ([], wkt)
        for column in before:
            _add_field(dataset, layer, column)
        self._names = [
            layout.key if index == layout.key_index else _add_field(dataset, layer, column)
            for index, column in enumerate(layout.columns)
        ]
        for column in after:
            _add_field(dataset, layer, column)
        return layer

    def fill(self, layer: ogr.Layer, progress: Progress) -> None:
        layout, definition = self.layout, layer.GetLayerDefn()
        places = [_position(definition, name) for name in self._names]
        wkt_at = definition.GetFieldIndex(layout.wkt_name) if layout.wkt_name else -1
        for rows, keys in layout.batches(progress):
            cells = [
                (at, setter(column.kind), values)
                for at, column, values in zip(places, layout.columns, layout.stored(rows))
                if at >= 0
            ]
            with refusing_failures(self._output) as failures:
                for row, shape in enumerate(rows.shapes):
                    feature = ogr.Feature(definition)
                    for at, put, values in cells:
                        if values[row] is None:
                            feature.SetFieldNull(at)
                        else:
                            put(feature, at, values[row])
                    if shape and wkt_at >= 0:
                        feature.SetField(wkt_at, self._wkt(shape, rows.ids[row]))
                    elif shape:
                        feature.SetGeometryDirectly(ogr.CreateGeometryFromWkb(shape))
                    if keys:
                        feature.SetFID(keys[row])
                    if layer.CreateFeature(feature) or failures:
                        raise not_taken(self._output, "".join(failures[:1]))

    def _wkt(self, shape: bytes, key: int) -> str:
        text = ogr.CreateGeometryFromWkb(shape).ExportToIsoWkt()
        if len(text) > _CELL_CHARACTERS and self.layout.form.driver != "CSV":
            reason = tr("the geometry of feature {id} is too long for a cell", id=key)
            raise not_taken(self._output, reason)
        return text

    def comparison(self, dataset: gdal.Dataset, layer: ogr.Layer) -> Comparison:
        """Begun with the fields and the CRS."""
        layout, definition = self.layout, layer.GetLayerDefn()
        found: list[Column | None] = []
        for index, name in enumerate(self._names):
            at = _position(definition, name)
            if index == layout.key_index:
                found.append(Column(layer.GetFIDColumn(), Kind.INT64, required=True, unique=True))
            elif index in self.disguised:
                found.append(self.disguised[index])
            else:
                found.append(column_from(definition.GetFieldDefn(at), dataset) if at >= 0 else None)
        if layout.schema.crs and (vertex := layout.spool.first_vertex):
            reference = None if layout.form.sheet else layer.GetSpatialRef()
            compare_crs(layout.losses, layout.schema.crs, reference, vertex)
        habits = layout.form.habits
        if layout.schema.has_z:
            habits = replace(habits, always_3d=False)  # Among real heights, a 0 would pass for one.
        return Comparison(layout.losses, layout.schema, found, habits)

    def compare(self, dataset: gdal.Dataset, layer: ogr.Layer, progress: Progress) -> None:
        layout = self.layout
        with refusing_failures(self._output), quietly():
            require_count(layout.losses, layout.spool.count, layer.GetFeatureCount())
            comparison = self.comparison(dataset, layer)
            layer.ResetReading()
            features = iter(layer.GetNextFeature, None)
            for rows, keys in layout.batches(progress):
                some = (
                    self._by_key(layer, keys) if layout.key else list(islice(features, len(rows)))
                )
                found = self._rows(layer, some)
                comparison.add(rows, found)
                if keys and list(keys) != found.ids:
                    layout.losses.of_layer(tr("the features' ids change"))
        comparison.conclude()

    def _by_key(self, layer: ogr.Layer, keys: Sequence[int]) -> list[ogr.Feature]:
        listed = ",".join(map(str, keys))
        layer.SetAttributeFilter(f"{quoted(self.layout.key)} IN ({listed})")
        found = {feature.GetFID(): feature for feature in layer}
        return [found[key] for key in keys if key in found]

    def _rows(self, layer: ogr.Layer, features: list[ogr.Feature]) -> Rows:
        layout, definition = self.layout, layer.GetLayerDefn()

        def cells(name: str | None) -> list[Any]:
            at = _position(definition, name)
            if at < 0:
                return [None] * len(features)
            get: Callable[[ogr.Feature, int], Any] = getter(kind_of(definition.GetFieldDefn(at)))
            return [get(f, at) if f.IsFieldSetAndNotNull(at) else None for f in features]

        ids = [feature.GetFID() for feature in features]
        values = [
            ids if n == layout.key_index else cells(name) for n, name in enumerate(self._names)
        ]
        if layout.wkt_name:
            shapes = [
                shape_of(attempt(ogr.CreateGeometryFromWkt, text)[0] if text else None)
                for text in cells(layout.wkt_name)
            ]
        else:
            shapes = [shape_of(feature.GetGeometryRef()) for feature in features]
        return Rows(ids, shapes, values)


def _position(definition: ogr.FeatureDefn, name: str | None) -> int:
    """Some formats put underscores for the characters that they forbid, and GPX adds a prefix."""
    if name is None:
        return -1
    spellings = (
        name,
        re.sub(r"\W", "_", name),
        re.sub(r"\W", "_", name, flags=re.ASCII),
        f"ogr_{name}",
    )
    return next((at for at in map(definition.GetFieldIndex, spellings) if at >= 0), -1)


def _add_field(dataset: gdal.Dataset, layer: ogr.Layer, column: Column) -> str | None:
    """The name that the field got; None if the format has no place for it."""
    main, sub = TYPES[column.kind]
    field = ogr.FieldDefn(column.name, main)
    field.SetSubType(sub)
    field.SetWidth(column.width)
    field.SetPrecision(column.precision)
    field.SetNullable(not column.required)
    field.SetUnique(column.unique)
    field.SetAlternativeName(column.alias)
    if column.default:
        attempt(field.SetDefault, column.default)
    if column.domain:
        name = column.domain.definition.GetName()
        if (
            dataset.GetFieldDomain(name)
            or attempt(dataset.AddFieldDomain, column.domain.definition)[0]
        ):
            field.SetDomainName(name)
    before = layer.GetLayerDefn().GetFieldCount()
    with quietly(), suppress(RuntimeError):
        layer.CreateField(field)
    definition = layer.GetLayerDefn()
    if definition.GetFieldCount() > before:
        return text_of(definition.GetFieldDefn(before).GetName())
    return column.name if definition.GetFieldIndex(column.name) >= 0 else None
