"""The shaft's panel, its timing chart and its commands."""

import FreeCAD as App
import FreeCADGui as Gui
import numpy as np
import pytest
from designs import ROCKER, design, example, lobe, shaft, waits
from driving import (
    children,
    click,
    context_action,
    drag,
    drawn_points,
    find,
    menu,
    on_dialog,
    panel,
    press,
    settle,
    toolbar,
    tree_item,
    type_into,
    wait,
    wait_for,
)

from CamWorkbench import design_of, follower_of, make_cam, make_shaft, move_with
from CamWorkbench.gui.qt import QtWidgets
from CamWorkbench.solids import build

SHORT = lobe("cycloidal", 10, spans=(60, 30, 60, 210))
PAIR = shaft(design(motion=SHORT), design(motion=SHORT, phase=80))
CLASHING = PAIR | {"rules": [waits()]}


def edit(data):
    machine = make_shaft(App.newDocument(), data)
    menu("Edit")
    return machine


def checks():
    return [panel().status.list.item(row).text() for row in range(panel().status.list.count())]


def fills(**values):
    """Answers a form dialog."""

    def answer(dialog):
        for name, value in values.items():
            field = dialog.findChild(QtWidgets.QWidget, name)
            if isinstance(field, QtWidgets.QComboBox):
                field.setCurrentIndex(field.findText(value))
            else:
                type_into(field, value)
        dialog.accept()

    return answer


def test_a_new_shaft_is_one_step_to_undo_and_cancel_leaves_the_cams_as_they_were():
    document = App.newDocument()
    cams = [make_cam(document, data) for data in (design(bore=20), design())]
    for ending in ("Cancel", "Ok"):
        said = on_dialog("Yes")
        toolbar("Shaft")
        assert "Cam001: Bore → 20" in said[0]
        type_into("Cam2Phase", "90")
        press(ending)
        if ending == "Ok":
            assert [item.data() for item in children(tree_item("Shaft"))] == [
                "Cam", "Cam001", "Cam follower", "Cam001 follower",
            ]  # fmt: skip
            assert (cams[1].Phase.Value, cams[1].Placement.Base.z) == (90, 22)
            document.undo()
        assert (document.Objects, design_of(cams[1]), cams[1].Placement.Base.z) == (cams, design(), 0)
    document.redo()
    document.CamShaft.Angle = 150
    document.recompute()
    assert follower_of(cams[1]).Lift.Value == pytest.approx(10)


def test_a_curve_and_a_boundary_are_dragged():
    machine, chart = edit(PAIR), find("TimingChart")
    drag(chart, "1", 110, 200)
    drag(chart, "0", 60, 40)
    first, second = design_of(machine)["cams"]
    assert second["cam"]["phase"] == pytest.approx(170, abs=1)
    assert [part["span"] for part in first["motion"]] == pytest.approx([40, 50, 60, 210], abs=1)
    press("Cancel")
    assert design_of(machine) == PAIR


def test_a_rule_is_added_shown_fixed_and_removed():
    machine = edit(PAIR)
    on_dialog(fills(level="2", other_level="5"))
    click("AddInterlock")
    settle()
    assert design_of(machine) == CLASHING
    assert checks()[0].startswith("Clash: B")
    assert len(find("TimingChart").sheet.axes["1"].collections[0].get_paths()) == 1  # the shaded range
    click("Fix")
    settle()
    assert (checks()[0][:3], machine.Cams[1].Phase.Value) == ("All", 100)
    on_dialog(fills(least="100", point_x="5"))
    click("AddDistance")
    settle()
    assert design_of(machine)["rules"][1]["point"][0] == 5
    assert checks()[0].startswith("Clash of B and A")
    for _ in range(2):
        click("RemoveRule")
    assert "rules" not in design_of(machine)


def test_the_tree_fixes_a_clash():
    machine = make_shaft(App.newDocument(), CLASHING)
    assert context_action(tree_item("Shaft", "Clash"), "Set ").startswith("Set the phase of B")
    assert machine.Status == "ok"
    machine.Document.undo()
    assert tree_item("Shaft", "Clash")


def test_the_shafts_page_sets_every_cam_and_cams_come_and_go():
    machine = edit(example("machines/packaging"))
    for name, text in (("Speed", "60"), ("Bore", "30")):
        type_into(name, text)
    assert {(cam.Speed, cam.Bore.Value) for cam in machine.Cams} == {(60, 30)}
    assert (machine.KeywayWidth, machine.AutoKeywayWidth) == (8, True)
    assert "Flywheel inertia" in find("Figures").text()
    click("RemoveCam")
    assert ([cam.Label for cam in machine.Cams], "rules" in design_of(machine)) == (["Folder", "Sealer"], False)
    on_dialog(fills())
    click("AddCam")
    settle()
    assert [cam.Label for cam in machine.Cams] == ["Folder", "Sealer", "Pusher"]
    press("Cancel")
    machine.Document.recompute()
    assert (design_of(machine), len(machine.Followers), machine.Status) == (example("machines/packaging"), 3, "ok")


def test_play_moves_the_drawn_follower_and_a_part():
    machine = make_shaft(App.newDocument(), shaft(design(motion=SHORT)))
    follower, part = follower_of(machine.Cams[0]), machine.Document.addObject("Part::Box", "Box")
    machine.Document.recompute()
    gauge = machine.Document.addObject("Part::Box", "Gauge")
    gauge.setExpression("Placement.Base.x", f"{follower.Name}.Lift")
    Gui.Selection.addSelection(part)
    on_dialog(fills(carrier="A: follower"))
    toolbar("MoveWith")
    Gui.Selection.clearSelection()
    Gui.Selection.addSelection(machine)
    menu("Edit")
    before = np.concatenate(drawn_points(follower.ViewObject.Proxy.node))
    find("Position").setValue(150)
    assert np.concatenate(drawn_points(follower.ViewObject.Proxy.node)) - before == pytest.approx(
        np.tile([0, 10, 0], (len(before), 1)), abs=1e-4
    )
    assert (part.Placement.Base.y, gauge.Placement.Base.x) == pytest.approx((10, 10))
    click("Play")
    wait(0.3)
    click("Play")
    assert machine.Angle.Value > 75


def test_the_sweep_turns_to_the_clash_and_can_be_cancelled(cancelled):
    machine = make_shaft(App.newDocument(), shaft(design(motion=SHORT, phase=200)))
    for y, carrier, body in ((70, follower_of(machine.Cams[0]), None), (85, machine, "frame")):
        part = machine.Document.addObject("Part::Box", "Box")
        part.Placement.Base.y = y
        move_with(part, carrier, body)
    Gui.Selection.addSelection(machine)
    menu("Edit")
    click("Sweep")
    assert (find("Clash").text(), machine.Angle.Value) == ("The sweep was cancelled.", 0)
    click("Sweep")
    assert find("Clash").text().startswith("Box meets Box001 at 230.")
    assert machine.Angle.Value == pytest.approx(230, abs=0.2)


def test_a_cam_of_a_turned_shaft_is_edited():
    machine = make_shaft(App.newDocument(), CLASHING)
    machine.Angle = 70
    machine.Document.recompute()
    Gui.ActiveDocument.setEdit(machine.Cams[1])
    settle()
    type_into("Phase", "180")
    press("Ok")
    assert (machine.Status, machine.Cams[1].Placement.Base.z) == ("ok", pytest.approx(30))


def test_in_an_assembly_a_grounded_link_moves_and_takes_its_joined_part_along():
    """FreeCAD 0.20 has no Assembly, so there a Part holds the Links."""
    modern, machine = App.Version()[0] != "0", make_shaft(App.newDocument(), shaft(design(ROCKER)))
    if modern:
        import AssemblyApp  # noqa: F401
        import JointObject
    document, follower = machine.Document, follower_of(machine.Cams[0])
    holder = document.addObject("Assembly::AssemblyObject" if modern else "App::Part", "Assembly")
    model, links = document.addObject("Part::Cylinder", "Model"), [holder.newObject("App::Link", n) for n in "PQ"]
    for link in links:
        link.LinkedObject = model
    document.recompute()
    if modern:
        joints = holder.newObject("Assembly::JointGroup", "Joints")
        JointObject.GroundedJoint(joints.newObject("App::FeaturePython", "Ground"), links[0])
        JointObject.Joint(joint := joints.newObject("App::FeaturePython", "Fixed"), 0)
        joint.Reference1, joint.Reference2 = ((holder, [f"{name}.Face3"] * 2) for name in "PQ")
    move_with(links[0], follower, "roller", snap=True)
    Gui.Selection.addSelection(machine)
    menu("Edit")
    for step in (lambda: find("Position").setValue(150), lambda: press("Ok"), holder.touch, document.recompute):
        step()
        apart = [link.Placement.Base.distanceToPoint(follower.RollerPlacement.Base) for link in links]
        assert [distance < 1e-6 for distance in apart] == [True, modern]
    assert follower.Lift.Value > 5


def test_a_shafts_slow_solid_comes_from_a_second_freecad_even_while_it_turns(monkeypatch):
    machine = edit(shaft(design(), example("barrel-roller"), bore=25, keyway=True))
    cam_shape = build.cam_shape
    monkeypatch.setattr(build, "cam_shape", lambda cam, parted: None if cam.turned else cam_shape(cam, parted))
    click("Play")
    type_into("Bore", "24")
    stopped_at = machine.Angle.Value
    wait_for(lambda: machine.Angle.Value != stopped_at)
    for cam in machine.Cams:
        assert 12 in [round(getattr(face.Surface, "Radius", 0), 6) for face in cam.Shape.Faces]
    assert not App.ActiveDocument.mustExecute()
