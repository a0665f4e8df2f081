"""Every format that QGIS offers, against every kind of content, as read by GDAL alone."""

import os
import re

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsVectorFileWriter
from support.contents import CONTENTS, corners, read
from support.qgis_runs import Log, run
from support.reference import MAINLAND, proj

from tools.headless import ROOT

KEPT, WARNED, REFUSED = "✓", "!", "✗"
IN_DEGREES = ("kml", "gpx", "geojsonl", "geojsons")
OF_ALL_FIELDS = ("geometry alone", "nothing can be read back")
# The manual's table is for this GDAL. Others may hold more, or refuse what it warns of.
TABULATED = gdal.__version__.startswith("3.6.")


def documented():
    page = (ROOT / "docs" / "formats.md").read_text(encoding="utf-8")
    heads, *rows = (
        re.findall(r"\| ([^|]+) (?=\|)", line) for line in re.findall(r"(?m)^\| .*", page)
    )
    return {
        (suffix, row[0]): mark
        for row in rows[: len(CONTENTS)]
        for suffix, mark in zip(heads[1:], row[1:])
    }


def same_shape(before, after, target, drawing):
    if before is None or after is None:
        return before is after
    names = {shape.GetGeometryName().replace("MULTI", "") for shape in (before, after)}
    meant, found = corners(before), corners(after)
    if len(names) > 1 or meant.shape != found.shape:
        return False
    meant[:, :2] = proj(3003, target, meant[:, :2], MAINLAND)
    scale = [1e5, 1e5, 1, 1] if target == 4326 else 1
    gaps = np.abs((meant[:, None] - found[None]) * scale).max(axis=2)
    flat = drawing or before.Is3D() == after.Is3D()
    return flat and max(gaps.min(axis=0).max(), gaps.min(axis=1).max()) < 1e-4


def identical(name, source, output, target):
    (meant, meant_rules), (found, found_rules) = read(source), read(output)
    content, drawing = CONTENTS[name], output.endswith((".dxf", ".dgn", ".kml"))
    fields = [*content.fields, *(content.members[0][1] if content.members else ())]
    if name == "Ids":
        meant, found = (sorted(side, key=lambda feature: feature[0]) for side in (meant, found))
    return (
        len(meant) == len(found)
        and all(same_shape(a[2], b[2], target, drawing) for a, b in zip(meant, found))
        and all(a[1][key] == b[1].get(key) for a, b in zip(meant, found) for key in fields)
        and (name != "Ids" or [a[0] for a in meant] == [b[0] for b in found])
        and (name != "Constraints" or meant_rules["uso"] == found_rules["uso"])
    )


def outcome(name, suffix, folder):
    content, log = CONTENTS[name], Log()
    source, target = content.write(folder), 4326 if suffix in IN_DEGREES else 7791
    given = {"INPUT": source, "TARGET_CRS": target, "OUTPUT": folder / f"out.{suffix}"}
    try:
        output = run("transformlayer", log, **given)["OUTPUT"]
    except QgsProcessingException as error:
        message = str(error)
    else:
        assert os.path.exists(output)
        of_fields = OF_ALL_FIELDS if content.fields or content.members else OF_ALL_FIELDS[1:]
        losses = [text.replace(OF_ALL_FIELDS[0], "") for text in log.warnings if "In out." in text]
        if any(map(log.warned, of_fields)) or any(w in t for w in content.words for t in losses):
            return WARNED
        assert identical(name, source, output, target), (name, log.warnings)
        return KEPT
    assert f"out.{suffix}" in message
    assert "Traceback" not in message
    assert [file for file in folder.iterdir() if not file.name.startswith("source")] == []
    return REFUSED


@pytest.mark.parametrize("suffix", [*QgsVectorFileWriter.supportedFormatExtensions(), "mif"])
def test_content_is_kept_or_named_in_a_warning_or_refused(tmp_path, suffix):
    table, found = documented(), {}
    for name in CONTENTS:
        (tmp_path / name).mkdir()
        found[name] = outcome(name, suffix, tmp_path / name)
    stated = {name: mark for (column, name), mark in table.items() if column == suffix}
    if TABULATED and stated:
        assert found == stated
    assert [name for name, mark in stated.items() if mark == KEPT != found[name]] == []


def test_the_manual_has_a_row_for_each_kind_of_content():
    assert {name for suffix, name in documented() if suffix == "gpkg"} == set(CONTENTS)
