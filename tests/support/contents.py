"""A small layer for each kind of content that a format can lose, and GDAL's own reading of one."""

import json
import sqlite3
from contextlib import closing
from dataclasses import dataclass, field

import numpy as np
from osgeo import gdal, ogr, osr

CORNERS = {
    "A": "1680000.123 4850000.456",
    "B": "1680100.789 4850100.012",
    "C": "1680200.345 4850000.678",
    "D": "1680090.901 4850020.234",
    "E": "1680110.567 4850020.891",
    "F": "1680100.123 4850040.456",
    "G": "1681000.111 4851000.222",
    "H": "1681100.333 4851100.444",
    "I": "1681200.555 4851000.666",
}


def wkt(text):
    """With coordinates for the letters that follow a bracket or a comma."""
    for letter, corner in CORNERS.items():
        text = text.replace(f"({letter}", f"({corner}").replace(f", {letter}", f", {corner}")
    return text


@dataclass
class Content:
    words: tuple  # a warning names this loss if it has one of them
    shapes: tuple = ("POINT (A)", "POINT (B)")
    fields: dict = field(default_factory=dict)  # by name: the SQL declaration and the values
    members: tuple = ()  # for a GeoJSON source: each feature's id and properties

    def write(self, folder):
        if self.members:
            return write_geojson(folder / "source.geojson", self.shapes, self.members)
        return write_geopackage(folder / "source.gpkg", self.shapes, self.fields)


_OF_SHAPES = ("geometr", "rounded", "vertices")
CONTENTS = {
    "Points": Content(_OF_SHAPES),
    "Polygons": Content(
        _OF_SHAPES,
        (
            "MULTIPOLYGON (((A, C, B, A), (D, F, E, D)), ((G, H, I, G)))",
            "MULTIPOLYGON (((A, B, C, A)))",
        ),
    ),
    "Mixed types": Content(
        _OF_SHAPES, ("POINT (A)", "LINESTRING (A, B)", "POLYGON ((A, B, C, A))")
    ),
    "Z": Content(("Z ",), ("LINESTRING Z (A 123.4, B 55)", "LINESTRING Z (B 56, C -7.25)")),
    "Optional Z": Content(("Z ",), ("LINESTRING (A, B)", "LINESTRING Z (B 56, C 123.4)")),
    "M": Content(("M ",), ("LINESTRING M (A 1.5, B 2.5)",)),
    "Curves": Content(("curves", "Circular String →"), ("CIRCULARSTRING (A, B, C)",)),
    "No geometry": Content(("no geometry", "missing geometries"), ("POINT (A)", None, "POINT (B)")),
    "Long names": Content(
        ("CONFORMITÀ", "denominazione ufficiale"),
        fields={
            "CONFORMITÀ": ("MEDIUMINT", [3, 4]),
            "denominazione ufficiale": ("TEXT", ["a", "b"]),
        },
    ),
    "Long text": Content(("nota",), fields={"nota": ("TEXT", ["Forlì " * 100 + "€", "007"])}),
    "Any alphabet": Content(("nome",), fields={"nome": ("TEXT", ["Škofja Ελλάς", 'a\nb;"c"'])}),
    "Long numbers": Content(
        ("lungo", "reale"),
        fields={"lungo": ("INTEGER", [2**53 + 1, -5]), "reale": ("REAL", [0.1 + 0.2, 1.25e-9])},
    ),
    "NULL": Content(
        ("testo", "numero"),
        fields={"testo": ("TEXT", ["a", None]), "numero": ("REAL", [None, 1.5])},
    ),
    "Times": Content(
        ("quando",),
        fields={
            "quando": ("DATETIME", ["2024-06-01T10:00:00.123Z", "2024-06-01T10:00:00.456+02:00"])
        },
    ),
    "Binary": Content(("foto",), fields={"foto": ("BLOB", [b"\0\xff\x10", b"abc"])}),
    "Lists": Content(("voci",), members=((None, {"voci": ["x", "y,z"]}), (None, {"voci": ["w"]}))),
    "Ids": Content(("ids",), members=((1041, {}), (7, {}))),
    "Constraints": Content(
        ("uso",), fields={"uso": ("TEXT NOT NULL DEFAULT 'R' UNIQUE", ["R", "C"])}
    ),
}


def reference(code):
    result = osr.SpatialReference()
    result.ImportFromEPSG(code)
    return result


def write_geopackage(path, shapes, fields=None, name="source", crs=3003):
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    geometries = [text and ogr.CreateGeometryFromWkt(wkt(text)) for text in shapes]
    kinds = {geometry.GetGeometryType() for geometry in geometries if geometry}
    kind = kinds.pop() if len(kinds) == 1 else ogr.wkbUnknown
    layer = dataset.CreateLayer(name, reference(crs), kind, ["SPATIAL_INDEX=NO"])
    for geometry in geometries:
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(geometry)
        layer.CreateFeature(feature)
    del feature, layer, dataset
    with closing(sqlite3.connect(path)) as db, db:
        (table,) = db.execute("SELECT sql FROM sqlite_master WHERE name = ?", [name]).fetchone()
        rows = db.execute(f'SELECT * FROM "{name}"').fetchall()
        added = "".join(f', "{key}" {sql}' for key, (sql, _) in (fields or {}).items())
        db.executescript(f'DROP TABLE "{name}"; {table.rstrip()[:-1]}{added})')
        for n, row in enumerate(rows):
            cells = [*row, *(values[n] for _, values in (fields or {}).values())]
            db.execute(f'INSERT INTO "{name}" VALUES ({",".join("?" * len(cells))})', cells)
    return path


def write_geojson(path, shapes, members):
    features = [
        {
            "type": "Feature",
            **({} if key is None else {"id": key}),
            "properties": properties,
            "geometry": json.loads(ogr.CreateGeometryFromWkt(wkt(text)).ExportToJson()),
        }
        for text, (key, properties) in zip(shapes, members)
    ]
    crs = {"type": "name", "properties": {"name": "EPSG:3003"}}
    path.write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": features}))
    return path


def read(source, name=None):
    """The features of a layer, or of the first that has any: each its id, fields and geometry."""
    dataset = gdal.OpenEx(str(source), gdal.OF_VECTOR)
    layers = [dataset.GetLayer(n) for n in range(dataset.GetLayerCount())]
    layer = dataset.GetLayerByName(name) if name else next(filter(len, layers))
    features = []
    for feature in layer:
        shape, values = feature.GetGeometryRef(), feature.items()
        if shape is None and values.get("WKT"):
            shape = ogr.CreateGeometryFromWkt(values["WKT"])
        features.append((feature.GetFID(), values, shape and shape.Clone()))
    rules = {f.name: (f.IsNullable(), f.IsUnique(), f.GetDefault()) for f in layer.schema}
    return features, rules


def corners(geometry):
    """x, y, z and m of every vertex."""
    if geometry is None:
        return np.empty((0, 4))
    own = (
        [geometry.GetPointZM(n) for n in range(geometry.GetPointCount())]
        if not geometry.GetGeometryCount()
        else []
    )
    return np.vstack([np.reshape(own, (-1, 4)), *map(corners, geometry)])
