"""The shaft in a document, and the parts that move with it."""

import runpy

import FreeCAD as App
import numpy as np
import Part
import pytest
from designs import ROCKER, ROOT, TOOL_ROCKER, changed, design, example, lobe, shaft, waits, with_tool
from installed import in_fresh_freecad
from measuring import distances, loops_at, worst_gap

from CamWorkbench import (
    CamError,
    analyse,
    design_of,
    export_step,
    find_clash,
    follower_of,
    make_cam,
    make_shaft,
    move_with,
    set_design,
)
from CamWorkbench.objects.parts import placed_solids

SHORT = lobe("harmonic", spans=(60, 30, 60, 210))
LEVERED = design(ROCKER | {"position_angle": 142.5, "mirrored": True}, phase=40)
ANGLES = (0, 77.7, 130, 251, 400, -30)


def turn(machine, angle):
    machine.Angle = angle
    machine.Document.recompute()


def box(document, name, size, at):
    part = document.addObject("Part::Box", name)
    (part.Length, part.Width, part.Height), part.Placement.Base = size, App.Vector(*at)
    document.recompute()
    return part


def roller_on(follower):
    """Modelled where the roller stands now, and then told to move with the arm."""
    part = follower.Document.addObject("Part::Cylinder", "Roller")
    part.Radius, part.Height, part.Placement = 10, 4, follower.RollerPlacement
    move_with(part, follower)
    return part


def gap(roller, cam):
    """Between the solids, as they stand in the document."""
    shape, centre = placed_solids(cam), placed_solids(roller).Solids[0].CenterOfMass
    loops = loops_at(shape, max(vertex.Z for vertex in shape.Vertexes), 1e-4)
    return min(distances(loop, np.array([complex(centre.x, centre.y)]))[0] for loop in loops) - 10


def labels(machine):
    return [entry.Label for entry in machine.Entries]


def test_cams_take_the_shafts_bore_and_keep_apart(document):
    cams = [make_cam(document, data) for data in (design(), design(bore=20, keyway=True), LEVERED)]
    machine = make_shaft(document, cams)
    assert [(cam.Bore.Value, cam.Keyway, cam.Placement.Base.z) for cam in cams] == [(20, True, z) for z in (0, 22, 44)]
    machine.Bore, machine.Rotation = 25, "cw"
    document.recompute()
    assert worst_gap(changed(design(), rotation="cw"), cams[0].Shape) < 0.001
    assert not cams[0].Shape.isInside(App.Vector(-12.4, 0, 5), 1e-6, True)
    assert (machine.Status, [obj.Name for obj in document.Objects if "Touched" in obj.State]) == ("ok", [])


@pytest.mark.parametrize("rotation", ["ccw", "cw"])
@pytest.mark.parametrize("data", [LEVERED, design(phase=200), with_tool(), with_tool(TOOL_ROCKER, 15)])
def test_a_modelled_roller_stays_on_its_cam(document, data, rotation):
    machine = make_shaft(document, shaft(design(), data, rotation=rotation))
    machine.Placement = App.Placement(App.Vector(10, 20, 5), App.Rotation(App.Vector(0, 0, 1), 30))
    turn(machine, 100)
    roller = roller_on(follower_of(machine.Cams[1]))
    for angle in ANGLES:
        turn(machine, angle)
        assert abs(gap(roller, machine.Cams[1])) < 0.001, angle


def test_lift_is_the_law_at_the_shafts_angle_and_drives_expressions(document):
    machine = make_shaft(document, shaft(design(motion=SHORT, phase=100)))
    follower, part = follower_of(machine.Cams[0]), box(document, "Gauge", (1, 1, 1), (0, 0, 0))
    part.setExpression("Placement.Base.x", f"{follower.Name}.Lift")
    for angle, lift in ((100, 0), (120, 5), (490, 10), (-190, 20)):
        turn(machine, angle)
        assert (follower.Lift.Value, part.Placement.Base.x) == pytest.approx((lift, lift))


def test_tool_and_link_stay_joined(document):
    machine = make_shaft(document, shaft(with_tool()))
    follower = follower_of(machine.Cams[0])
    tool, link = (box(document, name, (5, 5, 5), (0, 0, 0)) for name in ("Tool", "Link"))
    for part in (tool, link):
        move_with(part, follower, part.Name.lower(), snap=True)
    rest = tool.Placement.Base
    turn(machine, 60)
    assert tuple(tool.Placement.Base - rest) == pytest.approx((10, 0, 0))
    assert link.Placement.multVec(App.Vector(140, 0, 0)).distanceToPoint(tool.Placement.Base) < 1e-9
    assert link.Placement.Base.distanceToPoint(follower.Placement.Base) == pytest.approx(130)


@pytest.mark.parametrize("name", ["barrel-roller", "conical", "end", "globoidal", "globoidal-indexer"])
def test_a_spatial_cams_roller_runs_in_its_track(document, name):
    data = changed(example(name), phase=50)
    cam = make_cam(document, data)
    machine, follower = make_shaft(document, [cam]), follower_of(cam)
    for angle in (70, 100):
        turn(machine, angle)
        reach = Part.Vertex(follower.RollerPlacement.Base).distToShape(cam.Shape.Shells[0])[0]
        assert reach <= data["follower"]["roller_radius"] + 0.1
        ring = [follower.RollerPlacement.multVec(App.Vector(np.cos(a), np.sin(a), 0) * 0.8 * reach) for a in range(6)]
        assert not any(cam.Shape.isInside(point, 1e-6, False) for point in ring)


class Recomputed(list):
    def slotRecomputedObject(self, obj):
        self.append(obj.Name)


def test_turning_rebuilds_no_solid(document):
    body = document.addObject("PartDesign::Body", "Body")
    cams = [make_cam(document, design()), make_cam(document, LEVERED, body=body)]
    machine = make_shaft(document, cams)
    roller, seen = roller_on(follower_of(cams[1])), Recomputed()
    shapes = [obj.Shape for obj in (*cams, roller, machine)]
    App.addDocumentObserver(seen)
    turn(machine, 100)
    App.removeDocumentObserver(seen)
    assert {name.rstrip("0123456789") for name in seen} == {"CamShaft", "CamFollower", "CamRider"}
    assert all(obj.Shape.isPartner(shape) for obj, shape in zip((*cams, roller, machine), shapes, strict=True))
    assert abs(gap(roller, body)) < 0.001


def test_a_link_in_a_container_follows_and_so_does_a_cut_cam(document):
    cam, holder = make_cam(document, LEVERED), document.addObject("App::Part", "Holder")
    cut = document.addObject("Part::Cut", "Cut")
    cut.Base, cut.Tool = cam, box(document, "Hole", (4, 4, 40), (10, 0, -5))
    holder.Placement = App.Placement(App.Vector(5, 6, 7), App.Rotation(App.Vector(1, 2, 3), 40))
    machine = make_shaft(document, [cam])
    model, link = document.addObject("Part::Cylinder", "Model"), holder.newObject("App::Link", "Link")
    model.Radius, link.LinkedObject = 10, model
    move_with(link, follower_of(cam), "roller", snap=True)
    turn(machine, 100)
    assert abs(gap(link, cut)) < 0.001
    assert model.Placement.isIdentity()


def test_a_part_turns_with_the_shaft(document):
    machine = make_shaft(document, shaft(design(), rotation="cw"))
    key = box(document, "Key", (1, 1, 1), (10, 0, 0))
    move_with(key, machine)
    turn(machine, 90)
    assert tuple(key.Placement.Base) == pytest.approx((0, -10, 0))


REOPEN = """
document = App.openDocument(arguments[0])
answer.append([obj.Name for obj in document.Objects if "Touched" in obj.State])
document.CamShaft.Angle = 100
document.recompute()
answer += [list(document.Roller.Placement.Base), [e.CheckId for e in document.CamShaft.Entries], len(document.Objects)]
"""


@pytest.mark.parametrize("saved_without", [False, True])
def test_it_all_moves_after_reopening(document, tmp_path, saved_without):
    machine = make_shaft(document, shaft(design(), LEVERED, rules=[waits()]))
    roller, path = roller_on(follower_of(machine.Cams[1])), tmp_path / "machine.FCStd"
    document.saveAs(str(path))
    turn(machine, 100)
    if saved_without:
        in_fresh_freecad("App.openDocument(arguments[0]).save()", tmp_path / "without", path, add_on=None)
    touched, *found = in_fresh_freecad(REOPEN, tmp_path / "with", path)
    assert found == [pytest.approx(list(roller.Placement.Base)), ["interlock"], len(document.Objects)]
    assert saved_without or touched == []


def test_a_broken_rule_is_in_the_tree_until_the_phase_clears_it(document):
    machine = make_shaft(document, shaft(design(motion=SHORT), design(motion=SHORT, phase=100), rules=[waits()]))
    assert labels(machine) == ["Clash: B 10 mm > 2 mm at 130°, while A is above 5 mm"]
    machine.Cams[0].Label = "Pusher"
    document.recompute()
    assert labels(machine) == ["Clash: B 10 mm > 2 mm at 130°, while Pusher is above 5 mm"]
    machine.Cams[1].Phase = 118
    document.recompute()
    assert labels(machine) == []


def test_the_design_comes_back_and_can_be_replaced(document):
    data = example("machines/packaging")
    machine = make_shaft(document, data)
    assert design_of(machine) == data
    assert analyse(machine)["figures"] == analyse(data)["figures"]
    assert machine.FlywheelInertia == analyse(data)["figures"]["flywheel_inertia"]
    pusher, fewer = machine.Cams[0], data | {"cams": data["cams"][:2], "rules": data["rules"][:1]}
    set_design(machine, fewer)
    assert (design_of(machine), machine.Cams[0], len(machine.Followers)) == (fewer, pusher, 2)
    with pytest.raises(CamError, match="cannot reach"):
        set_design(machine, data | {"cams": [changed(data["cams"][0], "output", link=1)], "rules": []})
    assert design_of(machine) == fewer


def test_one_step_file_has_a_named_part_for_each_cam(document, tmp_path):
    machine = make_shaft(document, shaft(design(), LEVERED))
    export_step(machine, tmp_path / "shaft.step")
    text, solids = (tmp_path / "shaft.step").read_text(), Part.read(str(tmp_path / "shaft.step")).Solids
    assert "PRODUCT('A'" in text
    assert "PRODUCT('B'" in text
    assert worst_gap(LEVERED, solids[1].translated(App.Vector(0, 0, -30)).transformGeometry(App.Matrix())) < 0.001


def test_a_cam_in_two_shafts_is_refused(document):
    machine = make_shaft(document, shaft(design()))
    other, count = make_shaft(document, [make_cam(document, design())], name="Other"), len(document.Objects)
    with pytest.raises(CamError, match="A is on Shaft already"):
        make_shaft(document, machine.Cams)
    assert len(document.Objects) == count
    own, other.Cams = other.Cams, other.Cams + machine.Cams  # as the property view can
    document.recompute()
    assert "A is on Shaft already" in other.getStatusString()
    other.Cams = own
    document.recompute()
    assert (other.Status, machine.Status, len(other.Followers)) == ("ok", "ok", 1)


def test_a_deleted_cam_is_one_warning_and_undo_brings_all_back(document):
    data = shaft(design(), LEVERED, rules=[waits(level=20)])
    machine = make_shaft(document, data)
    roller = roller_on(follower_of(machine.Cams[1]))
    document.openTransaction("Delete")
    document.removeObject(machine.Cams[1].Name)
    document.recompute()
    document.commitTransaction()
    assert labels(machine) == ["B has left the shaft"]
    assert all(obj.isValid() for obj in document.Objects)
    document.undo()
    turn(machine, 100)
    assert (design_of(machine), labels(machine)) == (data, [])
    assert abs(gap(roller, machine.Cams[1])) < 0.001


def test_deleting_the_shaft_keeps_cams_and_parts(document):
    machine = make_shaft(document, shaft(design(), LEVERED, rules=[waits()]))
    roller_on(follower_of(machine.Cams[1]))
    document.removeObject(machine.Name)
    document.recompute()
    assert [obj.Label for obj in document.Objects] == ["A", "B", "Roller"]


def test_a_link_that_cannot_reach_keeps_the_last_solid(document):
    machine = make_shaft(document, shaft(with_tool()))
    (cam,), volume = machine.Cams, machine.Cams[0].Shape.Volume
    cam.Link = 1
    document.recompute()
    assert ("cannot reach" in cam.getStatusString(), cam.Shape.Volume) == (True, volume)
    cam.Link = 140
    turn(machine, 60)
    assert follower_of(cam).Lift.Value == pytest.approx(10)


def test_what_cannot_move_is_refused(document):
    machine = make_shaft(document, shaft(design()))
    follower, part = follower_of(machine.Cams[0]), box(document, "Part", (1, 1, 1), (0, 0, 0))
    bound = box(document, "Bound", (1, 1, 1), (0, 0, 0))
    bound.setExpression("Placement.Base.x", "5")
    loose, count = make_cam(document, design(type="linear")), len(document.Objects)
    for action, cause in (
        (lambda: move_with(machine.Cams[0], follower), "turned by its shaft already"),
        (lambda: move_with(bound, follower), "placed by an expression"),
        (lambda: move_with(part, follower, "link"), "not with 'link'"),
        (lambda: move_with(part, loose), "a shaft or a follower"),
        (lambda: follower_of(loose), "on no shaft"),
        (lambda: make_shaft(document, [loose]), "does not turn"),
        (lambda: make_shaft(document, [part]), "not a cam"),
        (lambda: find_clash(machine), "nothing to sweep"),
    ):
        with pytest.raises(CamError, match=cause):
            action()
    assert len(document.Objects) == count


def test_the_sweep_finds_the_first_clash_and_changes_nothing(document):
    machine = make_shaft(document, shaft(design(motion=SHORT, phase=10)))
    follower, guard = follower_of(machine.Cams[0]), box(document, "Guard", (20, 5, 12), (-10, 95, 0))
    move_with(box(document, "Stem", (8, 30, 8), (-4, 60, 2)), follower)
    move_with(guard, machine, "frame")
    clash = find_clash(machine)
    assert ({clash.first, clash.second}, machine.Angle.Value) == ({"Guard", "Stem"}, 0)
    assert 30 <= clash.angle <= 30.25  # where the lift is 5 mm

    def stop(share):
        if share > 0.01:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        find_clash(machine, progress=stop)


def test_a_roller_on_its_cam_is_no_clash_unless_it_is_too_large(document):
    machine = make_shaft(document, shaft(LEVERED))
    roller = roller_on(follower_of(machine.Cams[0]))
    assert find_clash(machine) is None
    roller.Radius = 10.05
    assert find_clash(machine)[:3] == (0, "Roller", "A")


def test_the_example_macro_moves_its_lever_without_a_clash(document):
    made = runpy.run_path(str(ROOT / "examples/machines/packaging.py"))
    machine, (_, cam, _) = made["shaft"], made["shaft"].Cams
    for angle in (0, 200, 300):
        turn(machine, angle)
        assert gap(made["roller"], cam) == pytest.approx(1, abs=0.001)  # its radius is 11 mm
        assert made["lever"].Shape.distToShape(cam.Shape)[0] > 0.5


def test_copies_of_a_cam_are_not_taken_for_it(document, tmp_path):
    machine = make_shaft(document, shaft(LEVERED))
    (cam,), mirror, guard = machine.Cams, *(document.addObject(f"Part::{kind}") for kind in ("Mirroring", "Cut"))
    mirror.Source, guard.Base, guard.Tool = cam, box(document, "Guard", (80, 80, 5), (0, 0, 0)), cam
    roller = roller_on(follower_of(cam))
    turn(machine, 100)
    assert (abs(gap(roller, cam)) < 0.001, mirror.Placement.isIdentity(), guard.Placement.isIdentity()) == (1, 1, 1)


def test_a_cam_that_is_cut_twice_stops_the_shaft_before_its_holes_go_astray(document):
    machine = make_shaft(document, shaft(design()))
    for name in ("One", "Other"):
        cut = document.addObject("Part::Cut", name)
        cut.Base, cut.Tool = machine.Cams[0], box(document, "Hole", (4, 4, 40), (20, 0, -5))
    turn(machine, 60)
    assert "are both made of A" in machine.getStatusString()
    assert machine.Cams[0].Placement.isIdentity()


def test_a_renamed_cam_keeps_its_parts_when_the_design_is_set(document):
    data = shaft(design(), LEVERED)
    machine = make_shaft(document, data)
    roller_on(follower_of(machine.Cams[1]))
    machine.Cams[1].Label, before = "Feed", document.Objects
    set_design(machine, data)
    assert (document.Objects, design_of(machine)) == (before, data)


def test_a_part_that_is_moved_rides_on_from_there_but_not_if_its_container_is(document):
    machine = make_shaft(document, shaft(design()))
    holder, part = document.addObject("App::Part", "Holder"), box(document, "Part", (1, 1, 1), (0, 0, 0))
    holder.addObject(part)
    move_with(part, follower_of(machine.Cams[0]))
    part.Placement.Base.x = 300
    turn(machine, 60)
    holder.Placement.Base.z = 7
    document.recompute()
    assert tuple(part.getGlobalPlacement().Base) == pytest.approx((300, 10, 0))


def test_a_part_stays_when_its_link_goes(document):
    machine = make_shaft(document, shaft(with_tool(lift=10)))
    part = box(document, "Part", (1, 1, 1), (0, 0, 0))
    rider = move_with(part, follower_of(machine.Cams[0]), "link")
    machine.Cams[0].OutputType = "none"
    document.recompute()
    assert ("no link any more" in rider.getStatusString(), part.Placement.Base.Length < 1e-9) == (True, True)
