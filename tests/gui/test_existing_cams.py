import FreeCAD as App
import FreeCADGui as Gui
import numpy as np
import Part
import pytest
from core.reverse.test_reverse import ROUND, laws, xy
from designs import FLAT, design, example
from driving import QtWidgets, choose, click, menu, on_dialog, press, settle, type_into, wait
from exchange.test_lift_tables import text

from CamWorkbench import design_of, export_points, make_cam


def said(dialog):
    wait(0.5)
    ok = dialog.findChild(QtWidgets.QDialogButtonBox).buttons()[0]
    return dialog.findChild(QtWidgets.QLabel, "message").text(), ok.isEnabled()


def field(dialog, name):
    return dialog.findChild(QtWidgets.QWidget, name)


def test_a_title_that_is_not_understood_is_asked_about_and_the_table_becomes_laws():
    QtWidgets.QApplication.clipboard().setText(text(head="Szög,Lift %\n", unit=0.08))
    seen = []

    def answer(dialog):
        click(field(dialog, "paste"))
        seen.append(said(dialog))
        type_into(field(dialog, "scale"), "0.08")
        seen.append(said(dialog))
        choose(field(dialog, "angle"), "cam")
        seen.append(said(dialog))
        dialog.accept()

    on_dialog(answer)
    menu("ImportTable")
    assert [allowed for _, allowed in seen] == [False, False, True]
    assert "share of the whole lift" in seen[0][0]
    assert "'Szög' is not understood" in seen[1][0]
    on_dialog(lambda dialog: (seen.append(said(dialog)), dialog.accept()))
    click("RecogniseLaws")
    settle()
    press("Ok")
    assert seen[3][0].startswith("Recognised poly-4567")
    assert laws(design_of(App.ActiveDocument.Cam)) == ["dwell", "poly-4567", "poly-4567", "dwell"]


def test_a_face_beside_the_origin_gives_a_cam_where_it_lies():
    plate = App.newDocument().addObject("Part::Feature", "Plate")
    plate.Shape = Part.Face(Part.Wire(Part.makeCircle(30, App.Vector(100, 6, 0)))).extrude(App.Vector(0, 0, 5))
    plate.Placement = App.Placement(App.Vector(0, 0, 40), App.Rotation(30, 0, 0))
    Gui.Selection.addSelection(plate, "Face2")
    seen = []

    def answer(dialog):
        seen.append(said(dialog))
        choose(field(dialog, "tip"), "flat")
        type_into(field(dialog, "x"), "100")
        seen.append(said(dialog))
        dialog.accept()

    on_dialog(answer)
    menu("Outline")
    press("Ok")
    assert "does not enclose the axis" in seen[0][0]
    assert [allowed for _, allowed in seen] == [False, True]
    cam = App.ActiveDocument.Cam
    assert set(laws(design_of(cam))) == {"harmonic"}
    assert cam.Shape.common(plate.Shape).Volume == pytest.approx(plate.Shape.Volume, rel=1e-3)


def test_a_selected_cam_lends_its_follower_to_a_file(tmp_path):
    np.savetxt(tmp_path / "o.txt", xy(ROUND))
    Gui.Selection.addSelection(make_cam(App.newDocument(), design(FLAT, rotation="cw")))
    on_dialog(tmp_path / "o.txt", lambda dialog: dialog.accept())
    menu("Outline")
    press("Ok")
    found = design_of(App.ActiveDocument.Cam001)
    assert (found["follower"], found["cam"]["rotation"]) == (FLAT, "cw")
    assert found["cam"]["base_radius"] == pytest.approx(25, abs=0.005)


def test_inspection_follows_the_probe_s_radius(tmp_path):
    export_points(example("disc-roller"), tmp_path / "p.txt", curve="pitch")
    make_cam(App.newDocument(), example("disc-roller"))
    seen = []

    def answer(dialog):
        seen.append(said(dialog)[0])
        type_into(field(dialog, "probe_radius"), "10")
        seen.append(said(dialog)[0])
        dialog.accept()

    on_dialog(tmp_path / "p.txt", answer)
    menu("Inspect")
    assert "points are outside" in seen[0]
    assert seen[1].startswith("All 361 points are within")
