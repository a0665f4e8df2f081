import shutil

import ezdxf
import numpy as np
import pytest
from ezdxf import disassemble, recover
from ezdxf.math import Vec2
from ezdxf.render import mleader
from support.datasets import copied
from support.drawings import AT_THE_BORDER, gap, gaps_from_proj, moved_origin, through_proj
from support.files import shared
from support.qgis_runs import Log, refused, run
from support.reference import MAINLAND, MM, assert_near, proj

from roma40.algorithms.core.datasets.dxf import tags

ACROSS = {"SOURCE_CRS": 3003, "TARGET_CRS": 7792}
PLANES = [(0, 0, 1), (0, 0, -1), (0.6, 0, 0.8), (0, 1, 0)]


def at(x, y, z=0.0):
    return (*(AT_THE_BORDER + [x, y]).tolist(), z)


def drawing(version, normal=(0, 0, 1)):
    document = ezdxf.new(version, setup=version != "R12")
    space, ocs = document.modelspace(), ezdxf.math.OCS(normal)
    block = document.blocks.new("tree", base_point=(1, 1))
    block.add_line((1, 1), (4, 3))
    block.add_attdef("N", (2, 1))
    here, plane = ocs.from_wcs(at(10, 20, 30)), {"extrusion": normal}
    flat = [here.vec2 + Vec2(step) for step in ((0, 0), (3, 0), (3, 2))]
    space.add_line(at(0, 0, 5), at(900, 400, 6))
    space.add_point(at(1, 2, 3))
    space.add_circle(here, 2, plane)
    space.add_arc(here, 2, 350, 100, dxfattribs=plane)
    space.add_text("Città", dxfattribs={"insert": here, **plane})
    space.add_solid([(*p, here.z) for p in flat], plane)
    space.add_blockref("tree", here, plane).add_auto_attribs({"N": "7"})
    space.add_polyline2d(
        [(*p, 0.5) for p in flat], "xyb", dxfattribs={"elevation": (0, 0, here.z), **plane}
    )
    space.add_polyline3d([at(0, 0, 1), at(50, 0, 2)])
    space.add_polyface().append_face([at(0, 0, 1), at(9, 0, 2), at(9, 9, 3)])
    if version != "R12":
        space.add_lwpolyline(
            [(*p, 0.5) for p in flat], "xyb", dxfattribs={"elevation": here.z, **plane}
        )
        space.add_mtext("a", {"insert": at(5, 5)})
        space.add_ellipse(at(5, 5), ocs.ux * 3, 0.5, 0.3, 2, plane)
        space.add_open_spline([at(0, 0), at(5, 9), at(9, 0), at(20, 5)])
        hatch = space.add_hatch(dxfattribs={"elevation": (0, 0, here.z), **plane})
        hatch.set_pattern_fill("ANSI31")
        path = hatch.paths.add_edge_path()
        path.add_line(flat[0], flat[1])
        path.add_arc(flat[0].lerp(flat[1]), 1.5, 180, 360, ccw=False)
        hatch.paths.add_polyline_path(flat)
        space.add_linear_dim(at(0, 5), at(0, 0), at(9, 0)).render()
        builder = space.add_multileader_mtext()
        builder.set_content("b")
        builder.add_leader_line(mleader.ConnectionSide.left, [Vec2(at(-9, -9))])
        builder.build(insert=Vec2(at(0, 0)))
    document.layout().add_line((0, 0), (10, 10))
    return document


def outlines(path):
    """ezdxf's own rendering, which also has the texts' boxes."""
    parts = disassemble.recursive_decompose(ezdxf.readfile(path).modelspace())
    shapes = [
        (p.entity.dxftype(), np.array(list(p.vertices())))
        for p in disassemble.to_primitives(parts, 1e-4)
    ]
    return [shape for shape in shapes if len(shape[1])]


def assert_same_on_the_ground(source, output, metres=3 * MM):
    before, after = outlines(source), outlines(output)
    assert [kind for kind, _ in before] == [kind for kind, _ in after]
    for (kind, old), (_, new) in zip(before, after):
        old[:, :2] = proj(3003, 7792, old[:, :2], MAINLAND)
        assert gap(old, new) < metres, kind


@pytest.mark.parametrize("normal", PLANES)
@pytest.mark.parametrize("form", ["asc", "bin"])
@pytest.mark.parametrize("version", ["R12", "R2000", "R2018"])
def test_every_entity_lands_with_its_turn_and_its_scale(
    tmp_path, monkeypatch, version, form, normal
):
    monkeypatch.setattr(tags, "CHUNK_BYTES", 2000)
    drawing(version, normal).saveas(tmp_path / "a.dxf", fmt=form)
    output = copied(tmp_path / "a.dxf", **ACROSS)
    assert_same_on_the_ground(tmp_path / "a.dxf", output)
    before, after = ezdxf.readfile(tmp_path / "a.dxf"), ezdxf.readfile(output)
    assert set(before.entitydb) == set(after.entitydb)
    assert not after.audit().has_errors
    for kept in (lambda d: d.blocks["tree"], lambda d: d.layout()):
        assert [e.dxfattribs() for e in kept(before)] == [e.dxfattribs() for e in kept(after)]


def test_the_extents_and_the_view_follow(tmp_path):
    document = drawing("R2010")
    document.set_modelspace_vport(100, at(450, 200)[:2])
    document.saveas(tmp_path / "a.dxf")
    after = ezdxf.readfile(copied(tmp_path / "a.dxf", **ACROSS))
    assert_near(
        list(after.viewports.get("*Active")[0].dxf.center)[:2], through_proj([(450, 200)])[0], MM
    )
    assert_near(after.header["$EXTMAX"][:2], through_proj([(900, 400)])[0], MM)


@pytest.mark.parametrize("size", [100, 9000])
def test_a_map_in_a_block_at_the_origin_and_an_arc_far_from_its_centre(tmp_path, size):
    document = ezdxf.new()
    block = document.blocks.new("map")
    block.add_line(at(0, 0), at(size, 0))
    block.add_line(at(0, size), at(size, size))
    document.modelspace().add_blockref("map", (0, 0))
    document.modelspace().add_arc(at(0, -9000), 9000, 89.5, 90.5)
    document.saveas(tmp_path / "a.dxf")
    gaps = gaps_from_proj(tmp_path / "a.dxf", copied(tmp_path / "a.dxf", **ACROSS), AT_THE_BORDER)
    assert gaps[document.modelspace()[0].dxf.handle] < 2 * MM
    (arc,) = ezdxf.readfile(tmp_path / "out" / "a.dxf").modelspace().query("ARC")
    old = document.modelspace()[1].start_point
    assert_near([list(arc.start_point)[:2]], proj(3003, 7792, [list(old)[:2]], MAINLAND), MM)


def test_a_block_too_large_to_move_whole_is_refused(tmp_path):
    document = ezdxf.new()
    document.blocks.new("big").add_line((0, 0), (20_000, 20_000))
    document.modelspace().add_blockref("big", at(0, 0))
    document.saveas(tmp_path / "a.dxf")
    refused("transformfiles", "INSERT", "too large", INPUT=tmp_path / "a.dxf", **ACROSS)


def test_solids_are_refused_by_name_or_left_out(tmp_path):
    document, log = drawing("R2010"), Log()
    document.modelspace().add_3dsolid().sat = ["700 0 1 0"]
    document.saveas(tmp_path / "a.dxf")
    refused("transformfiles", "3DSOLID (1)", INPUT=tmp_path / "a.dxf", **ACROSS)
    output = copied(tmp_path / "a.dxf", log, OMIT_UNMOVABLE=True, **ACROSS)
    assert log.warned("left out: 3DSOLID")
    assert len(ezdxf.readfile(output).modelspace()) == len(document.modelspace()) - 1


def test_degrees_and_cut_files_are_refused(tmp_path):
    drawing("R12").saveas(tmp_path / "a.dxf")
    refused("transformfiles", "degrees", INPUT=tmp_path / "a.dxf", SOURCE_CRS=3003, TARGET_CRS=6706)
    (tmp_path / "a.dxf").write_bytes((tmp_path / "a.dxf").read_bytes()[:-30])
    refused("transformfiles", "a.dxf is damaged", INPUT=tmp_path / "a.dxf", **ACROSS)


def test_transformlayer_copies_a_whole_drawing(tmp_path):
    drawing("R2010").saveas(tmp_path / "a.dxf")
    run("transformlayer", INPUT=tmp_path / "a.dxf", OUTPUT=tmp_path / "b.dxf", **ACROSS)
    assert_same_on_the_ground(tmp_path / "a.dxf", tmp_path / "b.dxf")


@pytest.mark.parametrize(
    "name",
    [
        "Minimal_DXF_AC1006",
        "dimension_in_block",
        "hatches_1",
        "multi_insert_with_attribs",
        "text",
        "uncommon",
    ],
)
def test_public_drawings(tmp_path, name):
    source = tmp_path / f"{name}.dxf"
    shutil.copy(shared(f"dxf/{name}.dxf"), source)
    output = copied(source, SOURCE_CRS=moved_origin(), TARGET_CRS=7792, OMIT_UNMOVABLE=True)
    (before, old_audit), (after, audit) = recover.readfile(source), recover.readfile(output)
    assert len(audit.errors) <= len(old_audit.errors)
    handles = {entity.dxf.handle for entity in after.modelspace()}
    lost = {e.dxftype() for e in before.modelspace() if e.dxf.handle not in handles}
    assert all(
        kind.endswith(("3DSOLID", "REGION", "BODY", "SURFACE", "OLE2FRAME")) for kind in lost
    )
    gaps = gaps_from_proj(source, output)
    kinds = {h: before.entitydb[h].dxftype() if h in before.entitydb else h for h in gaps}
    assert {(kinds[h], h): round(size, 4) for h, size in gaps.items() if size > 3 * MM} == {}
