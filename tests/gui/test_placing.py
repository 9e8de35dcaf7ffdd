"""A cam's panel in the designer's terms: where the follower is, its tool, time, heights and diameters."""

import FreeCAD as App
import FreeCADGui as Gui
import pytest
from designs import LOADS, ROCKER, design, example, failing, lobe, shaft
from driving import choose, click, drag, find, menu, panel, press, settle, type_into, wait
from measuring import worst_gap

from CamWorkbench import design_of, make_cam, make_shaft


def edit(data):
    cam = make_cam(App.newDocument(), data)
    menu("Edit")
    return cam


def shown(name):
    return find(name).property("rawValue")


def test_the_machine_stays_out_of_sight_until_asked_for_or_in_use():
    edit(design(ROCKER))
    assert (find("Phase"), find("PivotX"), find("OverTime").isVisible()) == (None, None, False)
    press("Cancel")
    edit(design(phase=30))
    assert find("Phase").isVisible()


def test_a_pivot_is_typed_as_x_and_y():
    cam = edit(design(ROCKER))
    click("InMachine")
    for name, text in (("PivotX", "-95"), ("PivotY", "73"), ("Phase", "30")):
        type_into(name, text)
    click("Mirrored")
    settle()
    press("Ok")
    place = {"pivot_distance": pytest.approx(119.8082), "position_angle": pytest.approx(142.4606), "mirrored": True}
    assert design_of(cam) == design(ROCKER, phase=30) | {"follower": ROCKER | place}
    assert worst_gap(design_of(cam), cam.Shape) < 0.001


@pytest.mark.parametrize(("element", "pivot"), [("Edge3", (-80, 70)), ("Face1", (-80, 70)), ("Vertex1", (-75, 70))])
def test_a_pivot_is_picked_in_the_machines_frame(element, pivot):
    machine = make_shaft(App.newDocument(), shaft(design(ROCKER)))
    pin = machine.Document.addObject("Part::Cylinder", "Pin")
    pin.Radius, pin.Placement.Base, machine.Placement.Base, machine.Angle = 5, (-70, 70, 0), (10, 0, 0), 50
    machine.Document.recompute()
    Gui.ActiveDocument.setEdit(machine.Cams[0])
    settle()
    click("InMachine")
    click("PickPivot")
    assert machine.Cams[0].PivotDistance == 100
    Gui.Selection.addSelection(pin, element)
    click("PickPivot")
    settle()
    assert (shown("PivotX"), shown("PivotY")) == pytest.approx(pivot)


@pytest.mark.parametrize("kind", ["slider", "rocker"])
def test_a_new_tool_starts_with_sizes_that_work(kind):
    cam = edit(design(ROCKER | {"position_angle": 40, "mirrored": True}))
    choose("OutputType", kind)
    assert (failing(design_of(cam)), panel().editor.problem) == ({}, "")
    assert worst_gap(design_of(cam), cam.Shape) < 0.001

    assert find("Segment1Lift").property("text").endswith("mm" if kind == "slider" else "°")
    type_into("Link", "1")
    assert "cannot reach" in panel().status.message.text()
    choose("OutputType", "none")
    assert "output" not in design_of(cam)


def test_plots_go_over_time_and_the_cursor_moves_the_follower():
    edit(design(loads=LOADS))
    click("OverTime")
    drag(find("Plots"), "velocity", 50, 60)
    assert find("Position").value() == pytest.approx(120, abs=2)
    find("Position").setValue(120)
    wait(0.2)
    assert "Displacement 10 mm; Velocity 800 mm/s" in find("Plots").accessibleDescription()
    assert "m/s²" in find("Plots").accessibleDescription()


def test_a_segments_end_and_height_are_typed():
    cam = edit(design())
    click("ByEnds")
    assert [shown(f"Segment3{name}") for name in ("Start", "End", "StartHeight", "EndHeight")] == [180, 300, 20, 0]
    type_into("Segment1End", "150")
    type_into("Segment3StartHeight", "12.5")
    type_into("Segment4Start", "310")
    assert design_of(cam)["motion"] == lobe(lift=12.5, spans=(150, 30, 130, 50))


@pytest.mark.parametrize("data", [design(), example("barrel-roller"), example("linkage")])
def test_a_roller_is_typed_by_its_diameter(data):
    cam = edit(data)
    radius = cam.RollerRadius.Value
    click("ByDiameter")
    settle()
    try:
        assert shown("RollerRadius") == 2 * radius
        assert find("RollerRadius").accessibleName() == "Roller diameter"
        type_into("RollerRadius", "13")
        assert cam.RollerRadius == 6.5
    finally:
        click("ByDiameter")
        settle()
    assert shown("RollerRadius") == 6.5
