import shutil
import sys

import laspy
import numpy as np
import pyproj
import pytest
from support.datasets import copied, write_cloud
from support.drawings import moved_origin, through_proj
from support.files import shared
from support.qgis_runs import Log, refused
from support.reference import MAINLAND, MM, assert_near, assert_near_degrees, proj


def plan(cloud):
    return np.column_stack([cloud.x, cloud.y])


def assert_only_the_plan_differs(before, after):
    for name in set(before.point_format.dimension_names) - {"X", "Y"}:
        assert np.array_equal(before[name], after[name]), name
    assert_near(after.z, before.z, 0)
    assert_near(
        [after.header.mins[:2], after.header.maxs[:2]],
        [plan(after).min(0), plan(after).max(0)],
        1e-9,
    )
    others = [
        [
            (r.user_id, r.record_data_bytes())
            for r in (*c.vlrs, *(c.evlrs or ()))
            if r.user_id not in ("LASF_Projection", "liblas", "copc")
        ]
        for c in (before, after)
    ]
    assert others[0] == others[1]


@pytest.mark.parametrize("suffix", ["las", "laz"])
@pytest.mark.parametrize(
    ("version", "kind"), [("1.1", 1), ("1.2", 3), ("1.3", 2), ("1.4", 1), ("1.4", 8)]
)
def test_every_version_with_its_own_crs(tmp_path, version, kind, suffix):
    source = write_cloud(tmp_path / f"a.{suffix}", version, kind, crs=pyproj.CRS(3003))
    before, after = laspy.read(source), laspy.read(copied(source, SOURCE_CRS=3004))
    assert_only_the_plan_differs(before, after)
    assert_near(plan(after), proj(3003, 7791, plan(before), MAINLAND), 0.51 * MM)
    assert after.header.parse_crs().to_epsg() == 7791


def test_a_fine_scale_does_not_overflow_and_degrees_get_a_finer_one(tmp_path):
    source = write_cloud(tmp_path / "a.las", scale=1e-6)
    before = plan(laspy.read(source))
    assert_near(
        plan(laspy.read(copied(source, SOURCE_CRS=3003))),
        proj(3003, 7791, before, MAINLAND),
        0.01 * MM,
    )
    after = laspy.read(copied(source, SOURCE_CRS=3003, TARGET_CRS=6706))
    assert_near_degrees(plan(after), proj(3003, 6706, before, MAINLAND), 0.01 * MM)


def test_heights_when_asked(tmp_path):
    source = write_cloud(tmp_path / "a.las", scale=0.001)
    after = laspy.read(copied(source, SOURCE_CRS=3003, HEIGHTS=1))
    assert_near(after.xyz, proj(3003, 7791, laspy.read(source).xyz, MAINLAND), 0.51 * MM)


@pytest.mark.parametrize(
    "name", ["1_4_w_evlr.las", "extrabytes.las", "simple.copc.laz", "simple.las", "simple.laz"]
)
def test_public_clouds(tmp_path, name):
    source, log = tmp_path / name, Log()
    shutil.copy(shared(f"las/{name}"), source)
    # They are not in Italy, so their own CRS is hidden.
    source.write_bytes(
        source.read_bytes()
        .replace(b"LASF_Projection", b"LASF_Other\0\0\0\0\0")
        .replace(b"liblas\0", b"others\0")
    )
    before = laspy.read(source)
    origin = plan(before).mean(axis=0).round()
    after = laspy.read(copied(source, log, SOURCE_CRS=moved_origin(*origin), TARGET_CRS=7792))
    assert_only_the_plan_differs(before, after)
    assert_near(plan(after), through_proj(plan(before) - origin), 0.51 * MM)
    assert log.warned("COPC") == ("copc" in name)


@pytest.mark.parametrize("suffix", ["las", "laz"])
def test_a_truncated_cloud_is_refused(tmp_path, suffix):
    source = write_cloud(tmp_path / f"a.{suffix}")
    source.write_bytes(source.read_bytes()[:-40])
    refused("transformfiles", f"a.{suffix} is damaged", INPUT=source, SOURCE_CRS=3003)


def test_without_lazrs_the_message_says_what_to_install(tmp_path, monkeypatch):
    source = write_cloud(tmp_path / "a.laz")
    monkeypatch.setitem(sys.modules, "lazrs", None)
    refused("transformfiles", "pip install laspy lazrs", INPUT=source, SOURCE_CRS=3003)
