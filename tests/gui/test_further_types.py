"""The panel's parts for indexers, lobes, open tracks and conoids."""

import FreeCAD as App
import pytest
from designs import example
from driving import click, find, menu, on_dialog, panel, press, settle, toolbar, type_into, wait, window

from CamWorkbench import design_of, indexer_design
from CamWorkbench.gui.qt import QtWidgets


def page(index):
    panel().tabs.setCurrentIndex(index)
    wait()


def motion():
    settle()
    return [
        tuple(segment.get(key, 0) for key in ("span", "lift", "station"))
        for segment in panel().editor.design()["motion"]
    ]


def test_a_first_disc_shows_none_of_it():
    toolbar("Disc")
    fields = [box.objectName() for box in panel().form.findChildren(QtWidgets.QWidget) if box.isVisible()]
    assert not {"Lobes", "OpenTrack", "FaceAngle", "AddStation"} & set(fields)
    assert "MoreOptions" in fields


def test_the_toolbar_has_one_button_for_all_further_types():
    bar = next(bar for bar in window().findChildren(QtWidgets.QToolBar) if bar.windowTitle() == "Cam Design")
    assert [action.isSeparator() for action in bar.actions()].index(True) == 11


def test_the_spans_follow_the_lobes():
    toolbar("Disc")
    click("MoreOptions")
    type_into("Lobes", "12")
    assert motion() == [(10, 20, 0), (5, 0, 0), (10, -20, 0), (5, 0, 0)]
    type_into("Lobes", "2")
    assert motion() == [(60, 20, 0), (30, 0, 0), (60, -20, 0), (30, 0, 0)]
    assert not panel().editor.problem


def test_setting_stops_makes_an_indexer_of_a_globoidal_cam():
    toolbar("Globoidal")
    type_into("Stops", "8")
    assert motion() == [(240, 45, 0), (120, 0, 0)]
    press("Ok")
    assert (App.ActiveDocument.Cam.Status != "error", App.ActiveDocument.Cam.Shape.isValid()) == (True, True)


def test_an_open_track_needs_no_closing():
    toolbar("Groove")
    click("MoreOptions")
    click("OpenTrack")
    page(1)
    type_into("Segment1Span", "60")
    settle()
    assert (panel().editor.problem, panel().editor.cam.programme.length < 360) == ("", True)
    assert not panel().motion.close_button.isVisible()


@pytest.mark.parametrize("kind", ["parallel", "globoidal", "barrel"])
def test_the_indexer_button_asks_what_a_catalogue_does(kind):
    def answer(dialog):
        box = dialog.findChild(QtWidgets.QComboBox, "kind")
        box.setCurrentIndex(box.findData(kind))
        for name, value in (("stops", 8), ("index_angle", 240), ("centre_distance", 80)):
            dialog.findChild(QtWidgets.QDoubleSpinBox, name).setValue(value)
        dialog.accept()

    on_dialog(answer)
    toolbar("Indexer")
    press("Ok")
    menu("Turret")
    document = App.ActiveDocument
    assert design_of(document.Cam) == indexer_design(kind, stops=8, index_angle=240, centre_distance=80)
    assert (document.CamTurret.Shape.isValid(), document.CamTurret.ViewObject.isVisible()) == (True, True)
    document.undo()
    assert [obj.Name for obj in document.Objects] == ["Cam"]


def test_a_conoids_stations_are_added_closed_and_removed():
    menu("Conoid")
    page(1)
    click("AddStation")
    assert [row[2] for row in motion()] == [0] * 3 + [12] * 3 + [24] * 3 + [48] * 3
    type_into("Segment4Lift", "7")
    assert "Station 12 mm" in (settle() or panel().editor.problem)
    click("CloseCycle")
    assert motion()[3:6] == [(105, 7, 12), (105, -7, 12), (150, 0, 12)]
    click("RemoveStation")
    press("Ok")
    assert design_of(App.ActiveDocument.Cam)["motion"][3:] == example("conoid")["motion"][3:]


def test_a_conoid_takes_a_grid_and_names_a_bad_one(tmp_path):
    rows = [
        f"{angle};0;{level}"
        for angle, level in zip(range(0, 360, 30), (0, 0.2, 0.9, 2, 3.1, 3.8, 4, 3.8, 3.1, 2, 0.9, 0.2), strict=True)
    ]
    (tmp_path / "grid.csv").write_text("\n".join([";0;48", *rows]))
    (tmp_path / "bad.csv").write_text(";0;48\n0;1;x\n")
    menu("Conoid")
    page(1)
    said = on_dialog(tmp_path / "bad.csv", lambda dialog: dialog.accept(), "Ok")
    click("ImportGrid")
    assert "Line 2" in said[0]
    on_dialog(tmp_path / "grid.csv", lambda dialog: dialog.accept())
    click("ImportGrid")
    assert motion() == [(360, 0, 0), (360, 0, 48)]
    assert find("Checks").item(0).text().startswith("All ")
