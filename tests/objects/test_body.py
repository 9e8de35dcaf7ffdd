import FreeCAD as App
import numpy as np
import Part
import pytest
from designs import EXAMPLES, changed, design, example, lobe
from measuring import solid, worst_gap

from CamWorkbench import export_step, make_cam, set_design
from CamWorkbench.objects.entries import entries_of

FIVE_SEGMENTS = [
    *lobe()[:2],
    {"law": "cycloidal", "span": 60, "lift": -5},
    {"law": "cycloidal", "span": 90, "lift": -15},
    {"law": "dwell", "span": 30},
]


def attach(obj, target, face):
    setattr(obj, "AttachmentSupport" if hasattr(obj, "AttachmentSupport") else "Support", [(target, face)])
    obj.MapMode = "FlatFace"


def body_with_cylinder(document, radius, height):
    body = document.addObject("PartDesign::Body", "Body")
    cylinder = body.newObject("PartDesign::AdditiveCylinder", "Cylinder")
    cylinder.Radius, cylinder.Height = radius, height
    document.recompute()
    return body, f"Face{max(range(3), key=lambda i: cylinder.Shape.Faces[i].CenterOfMass.z) + 1}"


def top_face(obj):
    flat = [i for i, face in enumerate(obj.Shape.Faces) if face.BoundBox.ZLength < 1e-3]
    return f"Face{max(flat, key=lambda i: obj.Shape.Faces[i].CenterOfMass.z) + 1}"


def test_the_cam_fuses_on_a_face_and_takes_a_pocket_that_survives_a_new_segment(document):
    body, face = body_with_cylinder(document, 8, 30)
    cam = make_cam(document, design(), body=body)
    attach(cam, document.Cylinder, face)
    document.recompute()
    assert body.Shape.Volume == pytest.approx(solid(design()).Volume + np.pi * 64 * 30, rel=1e-3)
    sketch = body.newObject("Sketcher::SketchObject", "Sketch")
    attach(sketch, cam, top_face(cam))
    sketch.addGeometry(Part.Circle(App.Vector(20, 0, 0), App.Vector(0, 0, 1), 3))
    pocket = body.newObject("PartDesign::Pocket", "Pocket")
    pocket.Profile, pocket.Length = sketch, 5
    document.recompute()
    set_design(cam, design(motion=FIVE_SEGMENTS, limits={"pressure_angle": 5}))
    assert [obj.getStatusString() for obj in document.Objects if not obj.isValid()] == []
    assert sketch.Placement.Base.z == pytest.approx(42)
    assert [body.Shape.isInside(App.Vector(20, 0, z), 1e-6, True) for z in (36.9, 37.1)] == [True, False]
    assert len(entries_of(cam)) == 1
    moved = body.Shape.copy()
    moved.translate(App.Vector(0, 0, -30))
    assert worst_gap(design(motion=FIVE_SEGMENTS), moved) < 0.001


def test_the_cam_takes_a_chamfer_which_is_exported(document, tmp_path):
    body = document.addObject("PartDesign::Body", "Body")
    cam = make_cam(document, design(bore=20), body=body)
    chamfer = body.newObject("PartDesign::Chamfer", "Chamfer")
    chamfer.Base, chamfer.Size = (cam, ["Face2"]), 1
    document.recompute()
    assert body.Shape.isValid()
    assert cam.Shape.Volume - body.Shape.Volume == pytest.approx(cam.Shape.Faces[1].Length / 2, rel=0.1)
    export_step(cam, tmp_path / "cam.step")
    assert len(Part.read(str(tmp_path / "cam.step")).Faces) == len(body.Shape.Faces) > len(cam.Shape.Faces)


def test_a_sketch_on_a_plain_cam_keeps_its_face(document):
    cam = make_cam(document, design(bore=20))
    sketch = document.addObject("Sketcher::SketchObject", "Sketch")
    attach(sketch, cam, "Face2")
    set_design(cam, design(motion=FIVE_SEGMENTS, bore=20, width=15))
    assert sketch.isValid()
    assert sketch.Placement.Base.z == pytest.approx(15)


def test_a_groove_is_cut_from_the_body(document):
    body, face = body_with_cylinder(document, 95, 12)
    data = design(type="groove")
    cam = make_cam(document, data, body=body)
    cam.CutFromBlank = True
    attach(cam, document.Cylinder, face)
    document.recompute()
    assert body.Shape.BoundBox.XLength == pytest.approx(190, abs=0.5)
    assert worst_gap(data, body.Shape) < 0.001


def test_a_groove_is_cut_from_a_blank_or_says_why_not(document):
    box = document.addObject("Part::Box", "Box")
    box.Length = box.Width = 200
    box.Height, box.Placement.Base = 12, App.Vector(-100, -100, 0)
    data = design(type="groove")
    cam = make_cam(document, data)
    cam.CutFromBlank = True
    document.recompute()
    assert "needs a solid" in cam.getStatusString()
    cam.Blank = box
    document.recompute()
    assert "does not reach" in cam.getStatusString()
    cam.Placement.Base.z = 12
    document.recompute()
    assert worst_gap(data, cam.Shape) < 0.001


def test_two_loose_discs_are_refused_in_a_body(document):
    cam = make_cam(document, design(type="conjugate"), body=document.addObject("PartDesign::Body", "Body"))
    assert "SpacerDiameter" in cam.getStatusString()
    set_design(cam, changed(design(type="conjugate"), spacer_diameter=40))
    assert len(document.Body.Shape.Solids) == 1


@pytest.mark.parametrize("name", [name for name in EXAMPLES if not name.startswith("linkage")])
def test_every_type_survives_refine_booleans_and_a_chamfer(name, document):
    data = changed(example(name), **({"spacer_diameter": 44} if name == "conjugate" else {}))
    data = changed(data, bore=20, base_thickness=20) if name == "ring" else data
    bore, level = data["cam"].get("bore", 0) / 2, -4 if name == "ring" else 4
    body, _ = body_with_cylinder(document, bore + 5, 40)
    document.Cylinder.Placement.Base = App.Vector(0 if bore else 20, 0 if bore else 8, -35)
    cam = make_cam(document, data, body=body)
    cam.Refine = True
    hole = body.newObject("PartDesign::SubtractiveCylinder", "Hole")
    hole.Radius, hole.Height, hole.Refine = 1.5, 400, True
    hole.Placement = App.Placement(App.Vector(-200, 0 if bore else 2, level), App.Rotation(App.Vector(0, 1, 0), 90))
    document.recompute()
    chamfer = body.newObject("PartDesign::Chamfer", "Chamfer")
    foot = min(range(len(hole.Shape.Faces)), key=lambda index: hole.Shape.Faces[index].CenterOfMass.z)
    chamfer.Base, chamfer.Size, chamfer.Refine = (hole, [f"Face{foot + 1}"]), 0.5, True
    document.recompute()
    assert [obj.getStatusString() for obj in document.Objects if not obj.isValid()] == []
    assert (body.Shape.isValid(), len(body.Shape.Solids)) == (True, 1)
    assert len(chamfer.Shape.Faces) > len(hole.Shape.Faces)
    assert (cam.Shape.isInside(place := hole.Placement.multVec(App.Vector(0, 0, 203 + bore)), 1e-6, True)) is True
    assert not body.Shape.isInside(place, 1e-6, True)


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_solid_is_refined_and_chamfered_as_it_stands(name):
    shape = solid(example(name))
    refined = shape.removeSplitter()
    assert (refined.isValid(), refined.Volume) == (True, pytest.approx(shape.Volume, rel=1e-3))
    one = shape.Solids[0]
    # An indexer's thread runs out in the rim of its end faces, so there the bore alone can be chamfered.
    wires = [wire for wire in one.Faces[0].Wires if "indexer" not in name or not wire.isSame(one.Faces[0].OuterWire)]
    if "linkage-" not in name:  # whose slots have hooks tighter than any chamfer
        chamfered = one.makeChamfer(0.3, [edge for wire in wires for edge in wire.Edges])
        assert (chamfered.isValid(), len(chamfered.Faces) > len(one.Faces)) == (True, True)


def test_a_body_that_allows_several_solids_takes_a_cam(document):
    body, _ = body_with_cylinder(document, 8, 30)
    if not hasattr(body, "AllowCompound"):  # FreeCAD 0.20 has no such Body
        body.addProperty("App::PropertyBool", "AllowCompound")
    body.AllowCompound = True
    for x, solids in ((200, 2), (0, 2)):  # apart from the shaft, and then on it
        cam = make_cam(document, design(), body=body)
        cam.Placement.Base.x = x
        document.recompute()
        assert (cam.isValid(), len(cam.Shape.Solids)) == (True, solids)
