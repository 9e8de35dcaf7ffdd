import FreeCAD as App
import FreeCADGui as Gui
import numpy as np
import Part
import pytest
from designs import design, example, lobe
from driving import (
    children,
    click,
    context_action,
    drawn_points,
    find,
    menu,
    panel,
    press,
    settle,
    toolbar,
    tree,
    tree_item,
    tree_point,
    type_into,
    wait,
)

from CamWorkbench import design_of, make_cam
from CamWorkbench.objects.entries import entries_of

MOVED = App.Placement(App.Vector(30, -20, 50), App.Rotation(App.Vector(1, 2, 3), 40))


def test_selecting_a_warning_marks_its_stretch_on_the_moved_solid():
    cam = make_cam(App.newDocument(), design(base_radius=10))
    part = cam.Document.addObject("App::Part", "Part")
    part.addObject(cam)
    part.Placement = MOVED
    cam.Document.recompute()
    click(tree().viewport(), tree_point(tree_item("Part", "Cam", "Pressure angle")))
    node = entries_of(cam)[0].ViewObject.Proxy.node
    points = [MOVED.inverse().multVec(App.Vector(*point)) for point in drawn_points(node)[0][::7]]
    assert max(cam.Shape.Shells[0].distToShape(Part.Vertex(point))[0] for point in points) < 0.002
    assert all(point.x > 0 for point in points)  # the rise, not the return
    Gui.Selection.clearSelection()
    assert node.getNumChildren() == 0


def test_the_context_menu_offers_a_fix_that_clears_the_warning_and_can_be_undone():
    cam = make_cam(App.newDocument(), design(base_radius=10))
    assert context_action(tree_item("Cam", "Pressure angle"), "Set ") == "Set base radius to 14.3 mm"
    assert (cam.BaseRadius.Value, children(tree_item("Cam"))) == (14.3, [])
    cam.Document.undo()
    assert tree_item("Cam", "Pressure angle")


def test_the_panel_fixes_the_selected_check():
    cam = make_cam(App.newDocument(), design(motion=lobe("harmonic")))
    menu("Edit")
    click("Fix")
    settle()
    assert design_of(cam)["motion"] == lobe("modified-sine")


def test_deleting_and_pasting_in_the_window_keep_entries_right():
    cam = make_cam(App.newDocument(), design(base_radius=10))
    document = cam.Document
    Gui.Selection.addSelection(cam)
    Gui.runCommand("Std_Copy")
    Gui.runCommand("Std_Paste")
    assert tree_item("Cam001", "Pressure angle 33.7° > 30° at 52°")
    for victim, left in ((entries_of(cam)[0], 4), (cam, 2)):
        Gui.Selection.clearSelection()
        Gui.Selection.addSelection(victim)
        Gui.runCommand("Std_Delete")
        assert len(document.Objects) == left
    document.undo()
    assert tree_item("Cam", "Pressure angle")


@pytest.mark.parametrize("container", ["App::Part", "PartDesign::Body"])
def test_the_follower_rides_on_the_turning_cam_without_changing_the_document(container):
    document = App.newDocument()
    holder = document.addObject(container, "Holder")
    holder.Placement = MOVED
    cam = make_cam(document, design(), body=holder if "Body" in container else None)
    if container == "App::Part":
        holder.addObject(cam)
    cam.Placement.Base.x = 7
    document.recompute()
    menu("Edit")
    shape, frame = cam.Shape, cam.getGlobalPlacement().inverse()
    find("Position").setValue(300)  # 150°, in the far dwell
    wait()

    def local(points):
        return np.array([tuple(frame.multVec(App.Vector(*point))) for point in points])

    roller = local(drawn_points(panel().dock.overlay.node)[0])
    assert (roller.min(axis=0) + roller.max(axis=0)) / 2 == pytest.approx([0, 70, 6], abs=1e-3)
    solid = local(max(drawn_points(cam.ViewObject.RootNode), key=len))
    assert np.hypot(solid[:, 0], solid[:, 1] - 70).min() == pytest.approx(10, abs=0.5)
    click("Play")
    wait(0.3)
    assert find("Position").value() > 300
    assert cam.Shape.isSame(shape)
    assert not document.HasPendingTransaction
    press("Cancel")
    assert local(max(drawn_points(cam.ViewObject.RootNode), key=len))[:, 1].max() < 42


def test_a_new_cam_joins_the_active_body_on_the_selected_face():
    document = App.newDocument()
    body = document.addObject("PartDesign::Body", "Body")
    shaft = body.newObject("PartDesign::AdditiveCylinder", "Shaft")
    shaft.Radius, shaft.Height = 15, 30
    document.recompute()
    Gui.ActiveDocument.ActiveView.setActiveObject("pdbody", body)
    top = max(range(3), key=lambda index: shaft.Shape.Faces[index].CenterOfMass.z)
    Gui.Selection.addSelection(shaft, f"Face{top + 1}")
    toolbar("Disc")
    press("Ok")
    assert body.Tip is document.Cam
    assert (len(body.Shape.Solids), body.Shape.BoundBox.ZMax) == (1, pytest.approx(42))
    assert (document.Cam.Visibility, shaft.Visibility) == (True, False)
    document.Cam.BaseRadius = 13
    document.recompute()
    assert tree_item("Body", "Cam", "Pressure angle")


def test_a_cam_under_a_later_feature_is_shown_while_it_is_edited():
    document = App.newDocument()
    body = document.addObject("PartDesign::Body", "Body")
    Gui.ActiveDocument.ActiveView.setActiveObject("pdbody", body)
    toolbar("Disc")
    press("Ok")
    assert Gui.ActiveDocument.ActiveView.getCameraNode().height.getValue() > 80
    hole = body.newObject("PartDesign::SubtractiveCylinder", "Hole")
    hole.Radius, hole.Placement.Base.x, hole.Visibility = 3, 25, True
    document.recompute()
    menu("Edit")
    assert (document.Cam.Visibility, hole.Visibility) == (True, False)
    press("Cancel")
    assert (document.Cam.Visibility, hole.Visibility) == (False, True)
    menu("Edit")
    type_into("Width", "15")
    press("Ok")
    for step in (wait, document.undo, document.redo):
        step()
        assert (document.Cam.Visibility, hole.Visibility) == (False, True)


def test_the_linkage_stays_on_the_screen_all_through_its_cycle():
    make_cam(App.newDocument(), example("linkage"))
    view = Gui.ActiveDocument.ActiveView
    view.fitAll()
    menu("Edit")
    click("Play")
    click("Play")
    for position in range(0, 720, 90):
        find("Position").setValue(position)
        points = np.concatenate(drawn_points(panel().dock.overlay.node))
        corners = np.array([tuple(view.getPoint(x, y)) for x, y in ((0, 0), view.getSize())])[:, :2]  # seen from +Z
        assert np.all((corners[0] < points[:, :2]) & (points[:, :2] < corners[1]))
