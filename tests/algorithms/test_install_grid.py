import threading
import time

import pytest
from support.files import SAMPLE, shared
from support.qgis_runs import Log, points_layer, refused, run, starts_with

import roma40
from roma40.algorithms.adapters.processing import defaults
from roma40.algorithms.core.national import originals

POINT = [(1_681_000, 4_849_000)]


def dripping(_):
    for _ in range(100):
        time.sleep(0.02)
        yield b"x"


@pytest.mark.parametrize("how", ["folder", "plugin", "python"])
def test_it_is_installed_from_a_folder_or_by_a_download(empty_data_folder, serve, how):
    grids, log = shared("grids"), Log()
    refused(
        "transformlayer",
        "roma40:installgrid",
        INPUT=points_layer(POINT, 3003),
        TRANSFORMATION="national",
    )
    serve(lambda name: [(grids / name).read_bytes()])
    if how == "python":
        folder = roma40.install_grid()
    else:
        folder = run("installgrid", log, SOURCE=grids if how == "folder" else None)["OUTPUT"]
        assert any("Globo" in text and "CC BY 3.0" in text for text in log.infos)
    assert str(folder).startswith(str(empty_data_folder))
    assert roma40.Transformer.from_crs(3003, 7791, "national").accuracy_at(*POINT[0]) == 0.2
    (empty_data_folder / "national" / "roma40_ed50.gsb").write_bytes(b"x")
    with pytest.raises(roma40.Roma40Error, match="damaged"):
        roma40.Transformer.from_crs(3003, 7791, "national")


@pytest.mark.parametrize(
    ("answer", "words"),
    [
        (lambda _: [], "NadRoma40.gsb could not be obtained"),
        (lambda _: [b"<HTML>Log in</HTML>"], "proxy"),
        (lambda _: [b"NUM_OREC"], "checksum"),
        (lambda _: [bytes(1 << 20)] * 500, "checksum"),
        (dripping, "too long"),
    ],
)
def test_a_failed_download_leaves_nothing_and_says_what_to_do(
    empty_data_folder, serve, monkeypatch, answer, words
):
    monkeypatch.setattr(originals, "LIMIT_SECONDS", 0.5 if answer is dripping else 60)
    serve(answer)
    refused("installgrid", words, "install from that folder")
    with pytest.raises(roma40.Roma40Error, match=words):
        roma40.install_grid()
    assert not empty_data_folder.exists()


def test_cancelling_and_a_folder_without_the_files(empty_data_folder, serve, tmp_path):
    serve(dripping)
    threading.Timer(0.2, (log := Log()).cancel).start()
    refused("installgrid", "Cancelled", log=log)
    refused("installgrid", "is not in", SOURCE=tmp_path)
    assert not empty_data_folder.exists()


def test_dialogs_start_with_the_best_and_scripts_with_what_they_had(national, project, tmp_path):
    assert starts_with() == "national"
    result = run("transformlayer", log := Log(), INPUT=points_layer(POINT, 3003))
    assert result["ACCURACY"] == 4
    assert any("Decimetres are free" in text for text in log.infos)
    defaults.remember_for_user(str(tmp_path))
    assert starts_with() == str(tmp_path)
    given = {"SOURCE_CRS": 3003, "TARGET_CRS": 7791}
    file = run("fit", INPUT=SAMPLE / "double_points.csv", OUTPUT=tmp_path / "a.json", **given)[
        "OUTPUT"
    ]
    run("useinproject", TRANSFORMATION=file, **given)
    assert starts_with() == file
    run("useinproject", UNDO=True)
    defaults.remember_for_user(str(tmp_path / "gone"))
    assert starts_with() == "national"


def test_with_nothing_installed_dialogs_start_empty():
    assert not starts_with()
