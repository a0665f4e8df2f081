"""The file behind a layer, read again through GDAL for what QGIS drops on the way."""

from __future__ import annotations

import json
from dataclasses import dataclass
from itertools import islice
from typing import Any

from osgeo import gdal, ogr
from qgis.core import QgsVectorLayer

from ...containers import layers_of, open_vector
from ...processing.overwriting import layer_place
from ..ogr_values import column_from, iso_type
from ..schema import Column

_USUAL_MEMBERS = {"type", "id", "geometry", "properties", "bbox", "crs"}
_SAMPLE = 100


@dataclass(frozen=True)
class Extras:
    """What features carry beside their fields and geometry, judged from the first of them."""

    whole_ids: bool = False
    text_ids: bool = False
    members: tuple[str, ...] = ()  # of GeoJSON features, that no field holds
    styled: bool = False


class Original:
    def __init__(self, dataset: gdal.Dataset, layer: ogr.Layer) -> None:
        self.dataset, self.layer = dataset, layer
        self.driver: str = dataset.GetDriver().ShortName
        definition = layer.GetLayerDefn()
        fields = map(definition.GetFieldDefn, range(definition.GetFieldCount()))
        self.columns: list[Column] = [column_from(field, dataset) for field in fields]
        shapes = map(definition.GetGeomFieldDefn, range(definition.GetGeomFieldCount()))
        self.geometry_names: list[str] = [field.GetName() for field in shapes]
        self.geometry = iso_type(layer.GetGeomType()) if self.geometry_names else None
        # GeoJSON would load the whole file to find one feature by its id.
        self._seeks = layer.TestCapability(ogr.OLCRandomRead) and "JSON" not in self.driver

    @classmethod
    def of(cls, layer: QgsVectorLayer) -> Original | None:
        if layer.providerType() != "ogr" or layer.subsetString().lstrip()[:6].upper() == "SELECT":
            return None
        path, *given = layer.source().split("|")
        options = [part[len("option:") :] for part in given if part.startswith("option:")]
        dataset = open_vector(path, [*options, "@NATIVE_DATA=YES"])
        name = layer_place(layer)[1].casefold()
        named = [one for one in layers_of(dataset) if name in ("", one.GetName().casefold())]
        return cls(dataset, named[0]) if named else None

    def feature(self, wanted: int) -> ogr.Feature | None:
        """Features are asked for in the file's order as a rule, so this reads it only once."""
        if self._seeks:
            return self.layer.GetFeature(wanted)
        for _ in range(2):
            while (feature := self.layer.GetNextFeature()) is not None:
                if feature.GetFID() == wanted:
                    return feature
            self.layer.ResetReading()
        return None

    def extras(self) -> Extras:
        features = list(islice(self.layer, _SAMPLE))
        self.layer.ResetReading()
        styled = any(feature.GetStyleString() for feature in features)
        if self.driver == "GeoJSONSeq":
            return Extras(any(f.GetFID() != n for n, f in enumerate(features)))
        if self.driver != "GeoJSON":
            return Extras(styled=styled)
        native: list[dict[str, Any]] = [json.loads(f.GetNativeData() or "{}") for f in features]
        ids = [(one["id"], f.GetFID()) for one, f in zip(native, features) if "id" in one]
        whole = bool(ids) and all(own == given for own, given in ids)
        members = {name for one in native for name in one} - _USUAL_MEMBERS
        # GDAL gives any other id the field "id", unless a property has that name.
        shadowed = any("id" in (one.get("properties") or ()) for one in native)
        if ids and not whole and shadowed:
            members.add("id")
        return Extras(whole, bool(ids) and not whole and not shadowed, tuple(sorted(members)))
