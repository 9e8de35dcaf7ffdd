"""The window in inches."""

import FreeCAD as App
import pytest
from designs import LOADS, design
from driving import click, find, menu, on_dialog, panel, press, settle, toolbar, type_into

from CamWorkbench import analyse, design_of, make_cam
from CamWorkbench.gui.qt import QtWidgets


def test_a_new_cam_has_an_asme_key_and_speaks_inches(inches):
    App.newDocument()
    inches()
    toolbar("Disc")
    cam = App.ActiveDocument.Cam
    type_into("Bore", "0.75")
    click("Keyway")
    type_into("BaseRadius", "0.5")
    assert cam.KeywayWidth.Value == pytest.approx(25.4 * 3 / 16)
    assert panel().dock.plots.sheet.axes["displacement"].get_title("left") == "Displacement, in"
    assert "Least convex radius: 0." in find("Figures").text()
    click("Fix")
    settle()
    assert panel().status.outcome.text().startswith(f"Set base radius to {cam.BaseRadius.Value / 25.4:.6g} in")
    assert round(cam.BaseRadius.Value / 25.4, 3) == pytest.approx(cam.BaseRadius.Value / 25.4)


def test_warnings_and_files_follow_the_window_but_scripts_do_not(inches, tmp_path):
    cam = make_cam(App.newDocument(), design(bore=78, loads=LOADS))
    assert cam.Entries[0].Label.startswith("Wall at the bore 1 mm < 2 mm")
    inches()
    assert cam.Entries[0].Label.startswith("Wall at the bore 0.0394 in < 0.07874 in")
    assert "Touched" not in cam.State
    assert "1 mm < 2 mm" in next(check["label"] for check in analyse(cam)["checks"] if check["id"] == "bore")
    on_dialog(QtWidgets.QDialog.accept, tmp_path / "cam.csv")
    menu("ExportTable")
    assert "displacement[in]" in (tmp_path / "cam.csv").read_text()
    assert "torque[lbf*in]" in (tmp_path / "cam.csv").read_text()


def test_what_the_workshop_is_told_is_out_of_sight_until_asked_for():
    cam = make_cam(App.newDocument(), design())
    menu("Edit")
    assert find("DrawingMaterial") is None
    click("ForDrawing")
    assert find("DrawingMaterial").text() == "16MnCr5, case-hardened"
    type_into("DrawingMaterial", "C45\n")
    type_into("DrawingProfileTolerance", "0.2")
    assert "Position error: 0.1051 mm" in find("Figures").text()
    press("Ok")
    assert (design_of(cam)["drawing"], cam.DrawingHardness) == ({"material": "C45", "profile_tolerance": 0.2}, "")
