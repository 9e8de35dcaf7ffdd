import re

import FreeCAD as App
import FreeCADGui as Gui
import ImportGui
import numpy as np
import Part
import pytest
from designs import design, example
from driving import choose, click, menu, on_dialog, panel, press, report_view, settle, toolbar, wait
from exchange.test_lift_tables import text
from measuring import loops_at, roller_gaps

from CamWorkbench import design_of, export_step, load_design, make_cam
from CamWorkbench.gui.qt import QtGui, QtWidgets

pytestmark = pytest.mark.usefixtures("techdraw")


def test_the_export_commands_write_their_files(tmp_path):
    make_cam(App.newDocument(), example("groove"))

    def table_options(dialog):
        dialog.findChild(QtWidgets.QDoubleSpinBox, "cutter_radius").setValue(9)
        dialog.findChild(QtWidgets.QComboBox, "separator").setCurrentIndex(1)
        dialog.accept()

    said = on_dialog(table_options, tmp_path / "cam.csv", "Ok")
    toolbar("ExportTable")
    assert "too large" in said[0]
    assert (tmp_path / "cam.csv").read_text().startswith("angle[deg];displacement[mm];")
    said = on_dialog(QtWidgets.QDialog.accept, tmp_path / "cam.dxf", "Ok")
    menu("ExportDxf")
    assert "not to be cut through" in said[0]
    assert "PITCH" not in (tmp_path / "cam.dxf").read_text()
    on_dialog(QtWidgets.QDialog.accept, tmp_path / "cam.txt")
    menu("ExportPoints")
    assert (tmp_path / "cam.txt").read_text().startswith("0.000000\t39.98")
    on_dialog(tmp_path / "cam.html")
    toolbar("ExportReport")
    assert "Floor under the groove" in (tmp_path / "cam.html").read_text()


def test_a_plates_file_is_not_replaced_unasked(tmp_path):
    make_cam(App.newDocument(), example("conjugate"))
    (tmp_path / "cam-counter.dxf").write_text("earlier work")
    said = on_dialog(QtWidgets.QDialog.accept, tmp_path / "cam.dxf", "No")
    menu("ExportDxf")
    assert said == ["Replace cam-counter.dxf?"]
    assert [path.read_text() for path in tmp_path.iterdir()] == ["earlier work"]


def test_exports_of_a_cam_that_other_solids_use_ask_what_is_meant():
    cam = make_cam(App.newDocument(), design())
    cut = cam.Document.addObject("Part::Cut", "Cut")
    cut.Base, cut.Tool = cam, cam.Document.addObject("Part::Box", "Box")
    cam.Document.recompute()
    cam.Visibility = True
    said = on_dialog("Ok")
    toolbar("ExportStep")
    assert said == ["Other solids are made from Cam. Select the one to export."]
    Gui.Selection.addSelection(cut)
    said = on_dialog("No")
    toolbar("ExportDxf")
    assert said == ["This shows Cam as it is designed, without what Cut does to it. Go on?"]


def test_freecads_own_export_gives_the_same_solids(tmp_path):
    cam = make_cam(App.newDocument(), design(type="conjugate", base_radius=10), name="Pair")
    menu("Edit")
    ImportGui.export([cam], str(tmp_path / "own.step"))
    press("Ok")
    export_step(cam, tmp_path / "ours.step")
    own, ours = (Part.read(str(tmp_path / f"{name}.step")) for name in ("own", "ours"))
    assert len(own.Faces) == len(ours.Faces) == 12
    for one, other in zip(own.Solids, ours.Solids, strict=True):
        assert (one.CenterOfMass - other.CenterOfMass).Length < 1e-6
    assert "SI_UNIT(.MILLI.,.METRE.)" in (tmp_path / "ours.step").read_text()


def test_a_pasted_table_asks_what_is_unclear_and_makes_a_cam():
    QtWidgets.QApplication.clipboard().setText(text("{:g}\t{:.2f}", angle=2))
    said = []

    def answer(dialog):
        ok = dialog.findChild(QtWidgets.QDialogButtonBox).buttons()[0]
        click(dialog.findChild(QtWidgets.QPushButton, "paste"))
        said.append((dialog.findChild(QtWidgets.QLabel, "message").text(), ok.isEnabled()))
        choose(dialog.findChild(QtWidgets.QComboBox, "angle"), "crank")
        said.append((dialog.findChild(QtWidgets.QLabel, "message").text(), ok.isEnabled()))
        dialog.accept()

    on_dialog(answer)
    menu("ImportTable")
    assert said[0] == ("The angles span 716°: they may be of the crank or the cam. Please choose above.", False)
    assert re.fullmatch(r"Read 180 rows; .* The motion is within 0\.00\d+ mm of the rows\. Opens at .*", said[1][0])
    settle()
    wait(0.2)
    assert "deviation" in panel().dock.plots.sheet.axes
    press("Ok")
    assert design_of(App.ActiveDocument.Cam)["motion"][0]["law"] == "table"
    assert App.ActiveDocument.Cam.MaxRadius.Value == pytest.approx(48, abs=0.01)


def test_every_file_of_a_shaft(tmp_path):
    App.newDocument()
    menu("ExamplePackaging")
    on_dialog(tmp_path / "chart.png")
    click("SavePlots")
    press("Ok")
    for command, name in (("ExportStep", "s.step"), ("ExportReport", "s.html"), ("SaveDesign", "s.json")):
        on_dialog(tmp_path / name)
        menu(command)
    on_dialog(tmp_path / "s.pdf")
    menu("ExportPdf")
    assert not QtGui.QImage(str(tmp_path / "chart.png")).isNull()
    assert len(Part.read(str(tmp_path / "s.step")).Solids) == 3
    assert "Flywheel inertia" in (tmp_path / "s.html").read_text(encoding="utf-8")
    assert load_design(tmp_path / "s.json") == example("machines/packaging")
    assert (tmp_path / "s.pdf").read_bytes().startswith(b"%PDF")
    document = App.ActiveDocument
    document.CamShaft.Cams[1].Phase = 171
    document.recompute()
    assert ">171°<" in document.CamShaft.Charts[0].Symbol


def test_g_code_and_servo_knots(tmp_path):
    make_cam(App.newDocument(), example("barrel-roller"))

    def smaller(dialog):
        dialog.findChild(QtWidgets.QDoubleSpinBox, "cutter_radius").setValue(5)
        dialog.accept()

    said = on_dialog(smaller, tmp_path / "cam.ngc", "Ok")
    menu("ExportGcode")
    assert "smaller than the roller, and leaves up to" in said[0]
    assert "end mill of diameter 10 mm" in (tmp_path / "cam.ngc").read_text()
    on_dialog(QtWidgets.QDialog.accept, tmp_path / "knots.csv")
    menu("ExportKnots")
    assert (tmp_path / "knots.csv").read_text().startswith("master[deg],position[mm],")
    make_cam(App.newDocument(), design())
    said = on_dialog("Ok")
    menu("ExportGcode")
    assert said[0].startswith("G-code is for barrel and end cams")


def test_freecads_machining_workbench_profiles_a_disc():
    if App.Version()[0] == "0":
        from PathScripts import PathJob as Job
        from PathScripts import PathProfile as Profile
    else:
        from Path.Main import Job
        from Path.Op import Profile
    cam = make_cam(App.newDocument(), design(bore=20))
    job = Job.Create("Job", [cam])
    operation = Profile.Create("Profile", parentJob=job)
    cam.Document.recompute()
    moves = [move.Parameters for move in operation.Path.Commands if move.Name in ("G1", "G2", "G3")]
    ends = np.array([complex(move["X"], move["Y"]) for move in moves if "X" in move and "Y" in move])
    gaps = roller_gaps(loops_at(cam.Shape, 12, 1e-4), np.unique(ends), operation.ToolController.Tool.Diameter.Value / 2)
    wait(0.3)
    report_view().clear()  # of what that workbench says as it loads
    assert len(gaps) > 10
    assert np.abs(gaps).max() < 0.02
