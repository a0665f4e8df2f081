"""The ZIP in a fresh QGIS profile, and the Python package in an environment without QGIS."""

import configparser
import json
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from support.files import SAMPLE, shared
from support.qgis_runs import column, opened, vertices
from support.reference import MAINLAND, MM, assert_near, proj

from tools.headless import ROOT
from tools.package import shipped_files, write_zip


def call(*command, **options):
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=False, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def archive(tmp_path_factory, compiled_translation):
    with zipfile.ZipFile(write_zip(tmp_path_factory.mktemp("dist"))) as opened_zip:
        yield opened_zip


def test_the_zip_keeps_the_plugin_repositorys_rules(archive):
    names = archive.namelist()
    assert {name.split("/")[0] for name in names} == {"roma40"}
    assert {f"roma40/{name}" for name in ("__init__.py", "LICENSE", "i18n/roma40_it.qm")} <= set(
        names
    )
    assert not [name for name in names if name.endswith((".pyc", ".sh")) or "/tests/" in name]
    assert os.path.getsize(archive.filename) < 25e6
    metadata = configparser.ConfigParser()
    metadata.read_string(archive.read("roma40/metadata.txt").decode())
    general = dict(metadata["general"])
    assert general["hasprocessingprovider"] == "yes"
    assert f"roma40/{general['icon']}" in names


@pytest.mark.parametrize("real", [False, True])
def test_qgis_process_runs_the_zip_in_a_fresh_profile_and_an_ascii_locale(tmp_path, archive, real):
    source = shared("layers/monte_mario_3003.shp") if real else SAMPLE / "parcels_roma40.geojson"
    archive.extractall(tmp_path / "profiles" / "default" / "python" / "plugins")
    # Debian 12's wrapper script passes an option that the program rejects.
    program = shutil.which("qgis_process.bin") or "qgis_process"
    settings = {
        "QGIS_CUSTOM_CONFIG_PATH": str(tmp_path),
        "PATH": "/usr/bin:/bin",
        "LC_ALL": "C",
        "PYTHONUTF8": "0",
    }
    options = {"env": {**os.environ, **settings}, "cwd": tmp_path}
    call(program, "plugins", "enable", "roma40", **options)
    call(
        program,
        "run",
        "roma40:transformlayer",
        f"--INPUT={source}",
        "--TARGET_CRS=EPSG:7791",
        "--OUTPUT=a.gpkg",
        **options,
    )
    assert_near(
        vertices(tmp_path / "a.gpkg"), proj(3003, 7791, vertices(source), MAINLAND), 0.1 * MM
    )
    for name in opened(source).fields().names():
        assert column(tmp_path / "a.gpkg", name) == column(source, name)


def test_pip_installs_a_wheel_and_a_git_url_without_qgis(tmp_path):
    clone, python = tmp_path / "any-name", str(tmp_path / "env" / "bin" / "python")
    for file in [*shipped_files(), Path("pyproject.toml")]:
        (clone / file).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(ROOT / file, clone / file)
    for step in (
        ["init"],
        ["add", "."],
        ["-c", "user.name=test", "-c", "user.email=test@example.org", "commit", "-m", "All"],
    ):
        call("git", *step, cwd=clone)
    call(sys.executable, "-m", "venv", tmp_path / "env")
    call(python, "-m", "pip", "wheel", "--no-deps", clone, cwd=tmp_path)
    program = (
        "import importlib.util, json, roma40; assert not importlib.util.find_spec('qgis'); "
        "print(json.dumps(roma40.Transformer.from_crs(3003, 7791).transform(1681000, 4849000)))"
    )
    for source in (next(tmp_path.glob("roma40-*.whl")), f"git+{clone.as_uri()}"):
        call(python, "-m", "pip", "install", source)
        found = json.loads(call(python, "-I", "-c", program))
        assert_near([found], proj(3003, 7791, [(1_681_000, 4_849_000)], MAINLAND), 0.01 * MM)
        call(python, "-m", "pip", "uninstall", "-y", "roma40")
