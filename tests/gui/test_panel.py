import gc
import sys
import time

import driving
import FreeCAD as App
import FreeCADGui as Gui
import numpy as np
import Part
import pytest
from designs import ROCKER, design, example, failing, figures, lobe
from driving import (
    choose,
    click,
    drag,
    find,
    menu,
    on_dialog,
    panel,
    press,
    report_view,
    settle,
    toolbar,
    type_into,
    wait,
    wait_for,
    window,
)
from measuring import worst_gap

from CamWorkbench import design_of, make_cam
from CamWorkbench.core.cams.table import TYPES
from CamWorkbench.core.design.declaration import camel_case
from CamWorkbench.core.errors import GeometryError
from CamWorkbench.core.progress import tick
from CamWorkbench.gui.panel import editor
from CamWorkbench.gui.qt import Qt, QtCore, QtGui, QtWidgets
from CamWorkbench.objects.builder import Builder
from CamWorkbench.solids import build


def edit(data):
    cam = make_cam(App.newDocument(), data)
    menu("Edit")
    return cam


def plotted(key):
    return panel().dock.plots.sheet.axes[key].lines[0].get_ydata()


def test_only_the_fields_that_apply_are_shown():
    cam = edit(design())
    assert find("PivotDistance") is None
    choose("FollowerType", "oscillating")
    assert find("Offset") is None
    assert "Pivot distance" in find("Sketch").labels
    choose("Tip", "flat")
    assert find("FaceOffset").isVisible()
    assert find("RollerRadius") is None
    assert find("Segment1Lift").property("text").endswith("°")
    choose("Tip", "roller")
    choose("CamType", "groove")
    assert find("GrooveDepth").isVisible()
    assert worst_gap(design_of(cam), cam.Shape) < 0.001
    choose("CamType", "linear")
    assert design_of(cam) == example("linear")


def test_opening_and_leaving_fields_rounds_nothing():
    data = design(width=12.34567, base_radius=40.00123, motion=lobe("cruise", ramps=0.123456789))
    cam = edit(data)
    for name in ("Width", "BaseRadius", "Segment1Ramps", "Segment1Span", "MinRadius"):
        find(name).setFocus()
        wait()
    press("Ok")
    assert design_of(cam) == data


def test_fields_take_the_users_units_and_sums():
    schema, cam = App.Units.getSchema(), make_cam(App.newDocument(), design(width=25.4))
    wait()
    App.Units.setSchema(int(App.Units.Scheme.ImperialDecimal))
    try:
        menu("Edit")
        assert find("Width").property("text") == "1.00 in"
        type_into("BaseRadius", "2")
        type_into("RollerRadius", "8 mm")
        type_into("Segment1Span", "100+20")
        assert (cam.BaseRadius.Value, cam.RollerRadius.Value, cam.Segment1Span.Value) == pytest.approx((50.8, 8, 120))
    finally:
        App.Units.setSchema(schema)


def bind(name, formula):
    """Through the field's own formula editor."""
    field = find(name)
    click(next(label for label in field.findChildren(QtWidgets.QLabel) if label.isVisible()))
    dialog = wait_for(lambda: next((d for d in field.findChildren(QtWidgets.QDialog) if d.isVisible()), None))
    dialog.findChild(QtWidgets.QLineEdit, "expression").setText(formula)
    wait()
    dialog.accept()
    settle()


def test_lifts_bind_to_a_spreadsheet_and_follow_their_segments():
    document = App.newDocument()
    sheet = document.addObject("Spreadsheet::Sheet", "Sheet")
    sheet.set("A1", "=14 mm")
    cam = make_cam(document, design())
    menu("Edit")
    bind("Segment1Lift", "Sheet.A1")
    bind("Segment3Lift", "-Segment1Lift")
    assert plotted("displacement").max() == pytest.approx(14)
    find("Segment1Span").setFocus()
    click("SegmentDown")
    assert dict(cam.ExpressionEngine) == {"Segment2Lift": "Sheet.A1", "Segment3Lift": "-Segment2Lift"}
    press("Ok")
    sheet.set("A1", "=9 mm")
    document.recompute()
    assert [segment.get("lift") for segment in design_of(cam)["motion"]] == [None, 9, -9, None]


def test_a_half_typed_programme_keeps_the_preview_and_closes_in_one_click():
    cam = edit(design())
    volume = cam.Shape.Volume
    type_into("Segment1Span", "100")
    type_into("Segment1Lift", "15")
    assert find("Problem").text() == "motion: the spans add up to 340°, not 360°."
    assert (cam.Shape.Volume, plotted("displacement").max()) == pytest.approx((volume, 20))
    press("Ok")
    assert Gui.Control.activeDialog()
    assert QtWidgets.QApplication.activeModalWidget() is None
    click("CloseCycle")
    assert not find("Problem").isVisible()
    assert design_of(cam)["motion"] == lobe(lift=15, spans=(100, 60, 120, 80))
    assert worst_gap(design_of(cam), cam.Shape) < 0.001


def test_segments_are_added_removed_and_given_laws():
    cam = edit(design())
    find("Segment2Span").setFocus()
    click("AddSegment")
    assert [segment["span"] for segment in design_of(cam)["motion"]] == [120, 30, 30, 120, 60]
    click("RemoveSegment")
    click("CloseCycle")
    find("Segment1Law").setFocus()
    choose("Segment1Law", "modified-sine")
    assert "velocity 1.76, acceleration 5.53, jerk 69.5" in find("PeakFactors").text()
    choose("Segment1Law", "spline")
    type_into("Segment1Points", "40 3,5\n80 x")
    assert find("Problem").isVisible()
    type_into("Segment1Points", "40 3,5\n80 16")
    assert design_of(cam)["motion"][0] == {"law": "spline", "span": 120, "lift": 20, "points": [[40, 3.5], [80, 16]]}
    assert not find("Problem").isVisible()


def test_a_boundary_is_dragged_on_the_displacement_plot():
    cam, plots = edit(design()), find("Plots")
    drag(plots, "displacement", 120, 65)
    assert design_of(cam)["motion"] == lobe(spans=(65, 115, 120, 60))
    shading, _, limits = plots.sheet.axes["pressure_angle"].collections
    assert len(shading.get_paths()) == 1
    assert {abs(line[0, 1]) for line in limits.get_segments()} == {30, 45}


def test_plots_open_large_and_save(tmp_path):
    edit(design())
    click("OpenLarge")
    wait(0.3)
    assert find("LargePlots").width() > 1000
    assert len(find("LargePlots").sheet.axes) == 6
    on_dialog(tmp_path / "plots.png")
    click("SavePlots")
    assert QtGui.QImage(str(tmp_path / "plots.png")).width() == 1800


def test_loads_bring_their_plots_and_the_spring_is_sized():
    cam = edit(design())
    click("UseLoads")
    type_into("Speed", "500")
    settle()
    assert {"contact_force", "torque", "contact_stress"} <= set(find("Plots").sheet.axes)
    assert find("Checks").item(0).text().startswith("Jump speed")
    click("SizeSpring")
    settle()
    assert cam.JumpSpeed == pytest.approx(500 * 1.3**0.5, rel=0.01)
    assert plotted("contact_force").min() > 0


def test_the_map_shows_what_works_and_a_click_goes_there():
    cam, view = edit(design(base_radius=20)), find("FeasibilityMap")
    wait_for(lambda: view.complete and view.axes)
    for verdict in ("pressure_angle", "works"):
        cells = np.argwhere(np.array(view.cells) == verdict)
        row, place = cells[len(cells) // 2 + 5]
        click(view, view.to_widget(view.axes, view.map.values[place], view.map.radii[row]))
        settle()
        assert (cam.Offset.Value, cam.BaseRadius.Value) == pytest.approx(
            (view.map.values[place], view.map.radii[row]), abs=0.1
        )
        assert verdict in (failing(cam) or ["works"])


def test_smallest_and_optimise():
    cam = edit(design(ROCKER, lobe(lift=18)))
    click("Smallest")
    settle()
    assert "pressure angle" in find("SizingNote").text()
    smallest = cam.BaseRadius.Value
    assert smallest == figures(design(ROCKER, lobe(lift=18), base_radius="auto"))["base_radius"]
    type_into("pivot_distance_low", "80")
    click("Optimise")
    assert panel().sizing.bar.isVisible()
    wait_for(lambda: not panel().sizing.bar.running)
    settle()
    assert cam.BaseRadius.Value < smallest
    assert cam.PivotDistance.Value >= 80
    assert find("AutoBaseRadius").isChecked()


@pytest.mark.parametrize("kind", TYPES)
def test_the_panel_fits_a_small_screen(kind):
    (toolbar if TYPES[kind].button else menu)(camel_case(kind.replace("-", "_")))
    scroller = panel().form
    while not isinstance(scroller, QtWidgets.QScrollArea):
        scroller = scroller.parentWidget()
    tabs = panel().tabs
    for index in filter(tabs.isTabVisible, range(tabs.count())):
        tabs.setCurrentIndex(index)
        wait()
        assert scroller.widget().width() <= scroller.viewport().width()
        assert tabs.widget(index).minimumSizeHint().width() <= tabs.width()
    assert tabs.tabBar().sizeHint().width() <= tabs.width()
    assert window().rect().contains(panel().dock.geometry())


def test_plots_and_sketch_follow_a_dark_theme():
    window().setStyleSheet("QWidget { background: #333; color: #eee }")
    try:
        toolbar("Disc")
        wait(0.2)
        for name in ("Plots", "Sketch"):
            image = find(name).grab().toImage()
            shades = [image.pixelColor(x, y).lightness() for x in range(image.width()) for y in range(0, 120, 3)]
            assert np.median(shades) < 70
            assert max(shades) > 180
    finally:
        window().setStyleSheet("")


def test_a_slow_solid_comes_from_a_second_freecad(monkeypatch):
    toolbar("Barrel")
    cam = panel().editor.obj
    centres = [face.CenterOfMass for face in cam.Shape.Faces]
    monkeypatch.setattr(build, "cam_shape", None)
    type_into("Length", "90")
    assert cam.Shape.isValid() and cam.Shape.BoundBox.ZMax == pytest.approx(90, abs=0.01)
    assert not panel().dock.overlay.style.isOverride()
    type_into("Length", "80")
    press("Ok")
    assert max((face.CenterOfMass - old).Length for face, old in zip(cam.Shape.Faces, centres, strict=True)) < 1e-6


def test_a_slow_solid_that_cannot_be_built_says_why(monkeypatch):
    def fail(*_):
        raise GeometryError("No such solid.")

    toolbar("Barrel")
    monkeypatch.setattr(editor, "BEARABLE", 0)
    monkeypatch.setattr(Builder, "_answer", lambda _: (Part.Shape(), 1.0))
    monkeypatch.setattr(build, "cam_shape", fail)
    type_into("Length", "90")
    assert find("Problem").text() == "No such solid."


def test_a_slow_synthesis_leaves_the_fields_alive_and_gives_way_to_the_next(monkeypatch):
    toolbar("Disc")
    worked_out, ended = editor._worked_out, []

    def endless(data):
        try:
            while data["cam"]["base_radius"] == 41:
                tick()
                time.sleep(0.001)
        finally:
            ended.append(data["cam"]["base_radius"])
        return worked_out(data)

    monkeypatch.setattr(editor, "_worked_out", endless)
    driving.key(find("BaseRadius"), Qt.Key.Key_Up)
    driving.wait(0.2)
    assert panel().editor.behind and not find("Checks").isEnabled()
    assert panel().editor.cam.design["base_radius"] == 40
    driving.key(find("BaseRadius"), Qt.Key.Key_Up)
    driving.settle()
    assert panel().editor.cam.design["base_radius"] == 42 and find("Checks").isEnabled()
    assert sorted(ended) == [41, 42]


def test_without_a_second_freecad_a_slow_solid_is_previewed_by_its_outlines(monkeypatch):
    monkeypatch.setenv("CAM_DESIGN_FREECAD", "no-such-program")
    monkeypatch.setattr(editor, "BEARABLE", 0)
    toolbar("Barrel")
    cam = panel().editor.obj
    type_into("Length", "90")
    assert cam.Shape.BoundBox.ZMax == pytest.approx(80, abs=0.01)
    assert panel().dock.overlay.style.isOverride()
    click("BuildSolid")
    assert cam.Shape.BoundBox.ZMax == pytest.approx(90, abs=0.01)
    assert not find("BuildSolid").isVisible()
    type_into("Length", "100")
    press("Ok")
    assert cam.Shape.BoundBox.ZMax == pytest.approx(100, abs=0.01)


def test_the_bell_crank_is_searched_from_the_panel():
    cam = edit(example("linkage-cruise"))
    assert {"paths", "velocity", "angles", "pressure_angle"} <= set(find("Plots").sheet.axes)
    click("Optimise")
    wait_for(lambda: not panel().sizing.bar.running)
    press("Ok")
    assert cam.MaxPressureAngle.Value < 35


def test_a_bare_number_means_the_unit_that_a_designer_expects():
    cam = edit(design(type="groove", clearance=0.04))
    click("UseLoads")
    settle()
    typed = {"ProcessForce": "500", "SpringRate": "5", "Mass": "2", "Clearance": "0.05", "Tolerance": "0.01\n"}
    for name, number in typed.items():
        type_into(name, number)
    assert Gui.Control.activeDialog()
    data = design_of(cam)
    assert data["loads"] == {"speed": 100, "mass": 2, "spring_rate": 5, "process_force": 500}
    assert (data["cam"]["clearance"], data["cam"]["tolerance"]) == (0.05, 0.01)
    assert "Process force, N" in [label.text() for label in panel().form.findChildren(QtWidgets.QLabel)]


def test_the_wheel_changes_no_field_that_lacks_the_focus():
    cam = edit(design())
    find("Width").setFocus()
    for name in ("CamType", "Rotation", "RollerRadius"):
        spot, none = QtCore.QPointF(5, 5), Qt.KeyboardModifier.NoModifier
        turn = (
            QtCore.QPoint(),
            QtCore.QPoint(0, -120),
            Qt.MouseButton.NoButton,
            none,
            Qt.ScrollPhase.NoScrollPhase,
            False,
        )
        QtWidgets.QApplication.sendEvent(find(name), QtGui.QWheelEvent(spot, spot, *turn))
    settle()
    assert design_of(cam) == design()


def test_another_cam_type_keeps_the_motion_and_the_way_back():
    data = design(motion=lobe(lift=12), base_radius=55)
    cam = edit(data)
    choose("CamType", "barrel")
    assert design_of(cam) == example("barrel-roller") | {"motion": data["motion"]}
    choose("CamType", "linkage")
    choose("CamType", "disc")
    assert design_of(cam) == data


def test_cancel_restores_after_undo_and_redo():
    cam = edit(design())
    type_into("BaseRadius", "55")
    cam.Document.undo()
    cam.Document.redo()
    type_into("Width", "20")
    press("Cancel")
    assert design_of(cam) == design()


def test_a_new_splines_lift_can_be_typed_and_a_fault_is_named_by_its_label():
    cam = edit(design())
    choose("Segment1Law", "spline")
    type_into("Segment1Lift", "25")
    click("CloseCycle")
    settle()
    assert cam.MaxRadius.Value == pytest.approx(65, abs=0.01)
    type_into("RollerRadius", "0")
    assert find("Problem").text().startswith("Roller radius must be at least")


def test_the_fields_outlive_their_wrappers():
    """Any add-on may walk up from a widget, and the wrappers that it drops take those of our fields with them."""
    cam = edit(design(ROCKER))
    field = find("BaseRadius")
    shiboken = sys.modules.get("shiboken2") or sys.modules["shiboken6"]
    shiboken.invalidate(field)
    holder = panel().form
    while holder is not None:
        holder = holder.parentWidget()
    gc.collect()
    assert not shiboken.isValid(field)
    for name, text in (("BaseRadius", "47"), ("Segment1Span", "110"), ("Segment2Span", "70")):
        type_into(name, text)
    press("Ok")
    assert design_of(cam) == design(ROCKER, lobe(lift=10, spans=(110, 70, 120, 60)), base_radius=47)


@pytest.mark.parametrize(("ending", "radius"), [("Ok", 47), ("Cancel", 40)])
def test_the_panel_closes_on_a_whole_document_even_if_a_step_throws(ending, radius, monkeypatch):
    cam = edit(design())
    type_into("BaseRadius", "47")
    for owner, step in ((panel().motion, "clear"), (panel().editor, "finish"), (panel().sizing, "stop")):
        monkeypatch.setattr(owner, step, lambda: 1 / 0)
    press(ending)
    assert not Gui.Control.activeDialog()
    assert window().findChild(QtWidgets.QDockWidget, "CamDesignMotion") is None
    assert not App.getActiveTransaction()
    assert (design_of(cam), cam.Document.UndoCount) == (design(base_radius=radius), int(ending == "Ok"))
    assert worst_gap(design_of(cam), cam.Shape) < 0.001
    assert "ZeroDivisionError" in report_view().toPlainText()
    report_view().clear()


def test_the_optimisers_bounds_follow_typed_sizes_but_keep_the_users_own():
    edit(design(ROCKER))
    type_into("arm_length_high", "99")
    type_into("PivotDistance", "120")
    type_into("ArmLength", "96")
    names = ("pivot_distance_low", "pivot_distance_high", "arm_length_low", "arm_length_high")
    assert [find(name).property("rawValue") for name in names] == [60, 180, 48, 99]


@pytest.mark.parametrize("name", ["disc-roller", "disc-smallest-loaded", "linear", "barrel-rib"])
def test_no_figure_on_a_plots_axis_is_cut_off(name):
    edit(example(name))
    sheet = wait_for(lambda: find("Plots").sheet)
    for axes in sheet.axes.values():
        low, high = axes.get_ylim()
        shown = [text for text in axes.get_yticklabels() if low <= text.get_position()[1] <= high]
        assert min(text.get_window_extent().x0 for text in shown) >= 0
    if name == "disc-roller":
        jerk = sheet.axes["jerk"]
        assert jerk.get_title("left") == "Jerk, 10⁻³ mm/°³"
        assert all(float(t.get_text()) == pytest.approx(1000 * t.get_position()[1]) for t in jerk.get_yticklabels())
