"""The example models, as shipped and as installed in Italian."""

from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsProcessingException, QgsProcessingModelAlgorithm
from support.files import SAMPLE
from support.qgis_runs import TEMPORARY, Log, opened, points_layer, run, transformed, vertices
from support.reference import ED50, MAINLAND, MM, assert_near, proj

from roma40.plugin import examples
from roma40.plugin.language import translated

IN_ITALIAN = {
    "transform:Transformed": "transform:Trasformato",
    "export:Grid": "export:Trasformazione esportata",
}
PARCELS = str(SAMPLE / "parcels_roma40.geojson")
CRSS = {"SOURCE_CRS": "EPSG:3003", "TARGET_CRS": "EPSG:7791"}


@pytest.fixture(params=["shipped", "installed"])
def run_model(request, compiled_translation):
    import processing

    def run(name, **parameters):
        path, model = examples.MODELS / f"{name}.model3", QgsProcessingModelAlgorithm()
        if request.param == "installed":
            with translated("it"):
                examples.install_models()
            path = Path(
                QgsApplication.qgisSettingsDirPath(), "processing", "models", f"roma40_{path.name}"
            )
        assert model.fromFile(str(path))
        assert (model.group() == "Roma40 examples") == (request.param == "shipped")
        if request.param == "installed":
            parameters = {IN_ITALIAN.get(key, key): value for key, value in parameters.items()}
        return processing.run(model, parameters, feedback=Log())

    return run


def off_the_corners(rows):
    gaps = rows[:, None] - vertices(SAMPLE / "corners_rdn2008.geojson")
    return np.linalg.norm(gaps, axis=2).min(axis=1).max()


def test_fit_test_and_transform(run_model, tmp_path):
    output = tmp_path / "out.gpkg"
    given = {
        "POINTS": str(SAMPLE / "double_points.csv"),
        "LAYER": PARCELS,
        "transform:Transformed": str(output),
        **CRSS,
    }
    with pytest.raises(QgsProcessingException):
        run_model("fit_test_transform", LIMIT=0.005, **given)
    assert not output.exists()
    run_model("fit_test_transform", LIMIT=0.1, **given)
    assert off_the_corners(vertices(output)) < 0.03


def test_baselines_fit_and_export(run_model, tmp_path):
    tables = {"KNOWN": str(SAMPLE / "known_points.csv"), "BASELINES": str(SAMPLE / "baselines.csv")}
    run_model(
        "baselines_fit_export",
        **{"export:Grid": str(tmp_path / "a.gsb"), "fit:Report": TEMPORARY},
        **tables,
        **CRSS,
    )
    assert (
        off_the_corners(
            transformed(vertices(PARCELS), 3003, 7791, TRANSFORMATION=tmp_path / "a.gsb")
        )
        < 0.3
    )


def test_compile_three_datums(run_model, tmp_path):
    place, steps = (
        [(11.2, 43.8)],
        {"ROMA40": (4265, MAINLAND), "ED50": (4230, ED50), "WGS84": (4326,)},
    )
    layers = {name: points_layer(place, code) for name, (code, *_) in steps.items()}
    run_model(
        "compile_rdn2008",
        TARGET_CRS="EPSG:7791",
        **{"package:GeoPackage": str(tmp_path / "a.gpkg")},
        **layers,
    )
    for name, (code, *helmert) in steps.items():
        layer = opened(f"{tmp_path / 'a.gpkg'}|layername=from_{name.lower()}")
        assert layer.crs().authid() == "EPSG:7791"
        assert_near(vertices(layer), proj(code, 7791, place, *helmert), 0.2 * MM)


def test_a_survey_onto_the_cadastral_map(run_model, tmp_path):
    output, inputs = (
        tmp_path / "out.gpkg",
        {"LIBRETTO": "libretto.dat", "FIDUCIALS": "fiducials.csv"},
    )
    given = {key: str(SAMPLE / name) for key, name in inputs.items()}
    run_model("survey_on_map", **given, **{"transform:Transformed": str(output)})
    sheet = run("importcxf", INPUT=SAMPLE / "sheet.cxf")["OUTPUT"]
    corners = vertices(f"{sheet}|layername=parcels|subset=parcel = '106'")[:4]
    # The fiducial points are each 0.2 m off, by design.
    assert_near(vertices(output)[-4:], corners, 0.2)
