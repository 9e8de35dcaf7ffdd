"""What an earlier version saved must open whole. The fixtures were saved by FreeCAD 0.20 and are never rewritten."""

import json
import runpy
import shutil

import FreeCAD as App
import pytest
from designs import ROOT, example
from installed import in_fresh_freecad

from CamWorkbench import analyse, design_of, load_design, make_cam
from CamWorkbench.core.design.scopes import CAM_TYPES

DESIGNS = [path for folder in ("*", "*/loads") for path in sorted(ROOT.glob(f"tests/fixtures/{folder}/*.json"))]
# Stored figures that were wrong. This one was taken beyond the end of a tapered roller.
CORRECTED = {"barrel-rib": {"max_pressure_angle": 30.823}}


def test_every_cam_type_has_a_fixture():
    assert {load_design(path)["cam"]["type"] for path in DESIGNS} == set(CAM_TYPES)


@pytest.mark.parametrize("path", DESIGNS, ids=lambda path: path.stem)
def test_a_stored_design_gives_its_figures(path):
    stored, found = json.loads(path.with_suffix(".figures").read_text()), analyse(load_design(path))["figures"]
    stored |= CORRECTED.get(path.stem, {})
    assert {name: found[name] for name in stored} == pytest.approx(stored, rel=1e-4)


REOPEN = """
for path in arguments:
    document = App.openDocument(path)
    cam, labels = document.Cam, [obj.Label for obj in document.Objects]
    before = cam.Shape.Volume
    for obj in document.Objects:
        obj.touch()
    document.recompute()
    import CamWorkbench
    answer.append([
        CamWorkbench.design_of(cam), cam.Shape.Volume / before, labels == [obj.Label for obj in document.Objects],
        [obj.Name for obj in document.Objects if not obj.isValid()],
    ])
"""


def test_stored_documents_open_and_recompute_in_a_fresh_freecad(tmp_path):
    copies = [shutil.copy(path.with_suffix(".FCStd"), tmp_path / f"{n}.FCStd") for n, path in enumerate(DESIGNS)]
    found = in_fresh_freecad(REOPEN, tmp_path, *copies)
    shares = [0.92 if path.stem == "globoidal-indexer" else 1 for path in DESIGNS]  # which loses its outer ribs
    assert [row[1] for row in found] == pytest.approx(shares, rel=0.01)
    assert [row[1] for row, share in zip(found, shares, strict=True) if share == 1] == pytest.approx(
        [1] * shares.count(1), rel=1e-3
    )
    assert [[row[0], *row[2:]] for row in found] == [[load_design(path), True, []] for path in DESIGNS]


SAVE_WITHOUT = """
document = App.openDocument(arguments[0])
answer += [len(document.Cam.Shape.Solids), document.Cam.Proxy is None]
document.save()
"""
REVIVE = """
document = App.openDocument(arguments[0])
document.Cam.Width = 20
document.Cam.PressureAngle = 50
document.recompute()
cam = document.Cam
answer += [round(cam.Shape.BoundBox.ZMax), [obj.CheckId for obj in cam.Entries], len(document.Objects)]
"""


def test_without_the_add_on_the_solids_show_and_a_saved_copy_revives(tmp_path):
    copy = shutil.copy(DESIGNS[0].with_name("linkage-cruise.FCStd"), tmp_path)
    assert in_fresh_freecad(SAVE_WITHOUT, tmp_path / "without", copy, add_on=None) == [2, True]
    assert in_fresh_freecad(REVIVE, tmp_path / "with", copy) == [42, ["undercut", "undercut"], 3]


def test_a_drawing_revives_with_its_cam(tmp_path):
    copy = shutil.copy(DESIGNS[0].with_name("disc-rocker.FCStd"), tmp_path)
    in_fresh_freecad(SAVE_WITHOUT, tmp_path / "without", copy, add_on=None)
    code = """
document = App.openDocument(arguments[0])
document.Cam.BaseRadius = 33
document.recompute()
answer += [document.CamPlanMarks.Shape.Edges[0].Curve.Radius, ">33.000<" in document.Coordinates.Symbol]
"""
    assert in_fresh_freecad(code, tmp_path / "with", copy) == [pytest.approx(33), True]


IN_A_WINDOW = """
import sys
import FreeCAD as App
from pivy import coin

path, step = sys.argv[1:]
if step == "make":
    import CamWorkbench
    from designs import design
    CamWorkbench.make_cam(App.newDocument(), design(base_radius=10)).Document.saveAs(path)
cam = App.openDocument(path).Cam
if step == "revive":
    cam.BaseRadius = 40
    cam.Document.recompute()
    assert [type(obj.ViewObject.Proxy).__name__ for obj in cam.Document.Objects] == ["CamView"]
count = coin.SoGetPrimitiveCountAction()
count.apply(cam.ViewObject.RootNode)
assert cam.ViewObject.isVisible() and count.getTriangleCount() > 50
assert (cam.Proxy is None) == (step == "without")
cam.Document.save()
"""


def test_a_window_without_the_add_on_draws_the_solid(tmp_path):
    run_in_window = runpy.run_path(str(ROOT / "scripts" / "window.py"))["run_in_window"]
    (tmp_path / "step.py").write_text(IN_A_WINDOW)
    for step in ("make", "without", "revive"):
        arguments = [str(tmp_path / "step.py"), str(tmp_path / "cam.FCStd"), step]
        assert run_in_window(arguments, installed=step != "without", timeout=120) == 0, step


def test_a_stored_machine_opens_and_moves(tmp_path):
    path = DESIGNS[0].parent / "machines" / "packaging.json"
    code = """
import CamWorkbench
document = App.openDocument(arguments[0])
document.CamShaft.Angle = 204
for obj in document.Objects:
    obj.touch()
document.recompute()
answer += [CamWorkbench.design_of(document.CamShaft), [obj.Name for obj in document.Objects if not obj.isValid()]]
answer += [CamWorkbench.analyse(document.CamShaft)["figures"], CamWorkbench.follower_of(document.Cam001).Lift.Value]
"""
    figures = pytest.approx(json.loads(path.with_suffix(".figures").read_text()), rel=1e-4)
    copy = shutil.copy(path.with_suffix(".FCStd"), tmp_path)
    assert in_fresh_freecad(code, tmp_path, copy) == [load_design(path), [], figures, pytest.approx(4.5)]


def test_a_stored_drawing_of_several_sheets_follows_its_cam(tmp_path):
    code = """
document = App.openDocument(arguments[0])
document.Cam.Bore = 24
document.recompute()
answer += [document.BoreDimension.FormatSpec, [obj.Name for obj in document.Objects if not obj.isValid()]]
"""
    copy = shutil.copy(DESIGNS[0].with_name("conjugate-drawn.FCStd"), tmp_path)
    assert in_fresh_freecad(code, tmp_path, copy) == ["⌀24 H7", []]


def test_a_stored_barrel_keeps_the_edge_that_a_chamfer_names(tmp_path):
    """This document of schema 1 has a chamfer on one rim of the track; the other holds nothing but the cam."""
    folder = DESIGNS[0].parent
    copies = [shutil.copy(folder / f"{name}.FCStd", tmp_path) for name in ("barrel-chamfered", "barrel-roller")]
    code = """
for path in arguments:
    document = App.openDocument(path)
    last = document.getObject("Chamfer") or document.Cam
    before = last.Shape.CenterOfGravity
    document.Cam.touch()
    document.recompute()
    moved = (last.Shape.CenterOfGravity - before).Length
    answer.append([last.isValid(), document.Cam.PartedFaces, len(document.Cam.Shape.Faces), moved])
"""
    chamfered, bare = in_fresh_freecad(code, tmp_path, *copies)
    assert (chamfered, bare[:3]) == ([True, True, 20, pytest.approx(0, abs=1e-4)], [True, False, 17])


def test_a_stored_linkage_takes_no_notice_of_loads_that_were_left_on(document, tmp_path):
    cam = make_cam(document, example("linkage"))
    cam.UseLoads = True
    cam.removeProperty("ReturnTorque")
    document.saveAs(str(tmp_path / "old.FCStd"))
    App.closeDocument(document.Name)
    assert design_of(App.openDocument(str(tmp_path / "old.FCStd")).Cam) == example("linkage")
