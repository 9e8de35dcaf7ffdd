import subprocess

import FreeCAD as App
import FreeCADGui as Gui
import Part
import pytest
from designs import EXAMPLES, ROOT, changed, design, example, lobe
from driving import (
    children,
    click,
    double_click,
    find,
    menu,
    on_dialog,
    panel,
    press,
    report_view,
    toolbar,
    tree_item,
    type_into,
    wait,
)
from measuring import worst_gap

from CamWorkbench import design_of, load_design, make_cam, save_design
from CamWorkbench.core.cams.table import TYPES
from CamWorkbench.core.design.declaration import camel_case
from CamWorkbench.gui.qt import Qt


def icon_of(item):
    return item.data(Qt.ItemDataRole.DecorationRole).pixmap(32, 32).toImage()


def test_from_the_toolbar_to_a_step_file(tmp_path):
    toolbar("Disc")
    press("Ok")
    assert children(tree_item("Cam")) == []
    sound = icon_of(tree_item("Cam"))

    double_click(tree_item("Cam"))
    type_into("BaseRadius", "13")
    press("Ok")
    assert [item.data() for item in children(tree_item("Cam"))] == ["Pressure angle 31° > 30° at 52°"]
    assert icon_of(tree_item("Cam")) != sound

    double_click(tree_item("Cam", "Pressure angle"))
    type_into("BaseRadius", "35")
    press("Ok")
    assert children(tree_item("Cam")) == []
    assert icon_of(tree_item("Cam")) == sound

    on_dialog(tmp_path / "cam")
    toolbar("ExportStep")
    shape = Part.read(str(tmp_path / "cam.step"))
    assert shape.isValid()
    assert len(shape.Solids) == 1
    assert worst_gap(changed(example("disc-roller"), base_radius=35), shape) < 0.001


@pytest.mark.parametrize("kind", TYPES)
def test_every_button_starts_a_sound_cam(kind):
    (toolbar if TYPES[kind].button else menu)(camel_case(kind.replace("-", "_")))
    assert find("Checks").item(0).text().startswith("All ")
    assert len(find("Sketch").labels) >= 3
    click("Play")
    wait(0.2)
    press("Ok")
    (cam,) = App.ActiveDocument.Objects
    assert (cam.CamType, cam.Status, cam.Shape.isValid()) == (kind, "ok", True)
    assert design_of(cam) == example(TYPES[kind].example)


def test_ok_is_one_undo_step_and_cancel_restores_everything():
    toolbar("Disc")
    type_into("Width", "15")
    press("Ok")
    document, before = App.ActiveDocument, design_of(App.ActiveDocument.Cam)
    volume = document.Cam.Shape.Volume
    assert document.UndoCount == 1
    for ending in ("Cancel", "Ok"):
        double_click(tree_item("Cam"))
        click("AddSegment")
        click("CloseCycle")
        type_into("BaseRadius", "12.5")
        assert len(document.Objects) > 1
        press(ending)
        assert not Gui.Control.activeDialog()
        if ending == "Ok":
            assert document.UndoCount == 2
            document.undo()
        assert (document.UndoNames, len(document.Objects), design_of(document.Cam)) == (["New cam"], 1, before)
        assert document.Cam.Shape.Volume == pytest.approx(volume)
    document.undo()
    assert document.Objects == []


def test_cancelling_a_new_cam_leaves_nothing():
    toolbar("Groove")
    type_into("BaseRadius", "14")
    press("Cancel")
    assert (App.ActiveDocument.Objects, App.ActiveDocument.UndoCount) == ([], 0)


def test_the_panel_survives_undo_and_the_closing_of_its_document():
    toolbar("Disc")
    App.ActiveDocument.undo()
    wait(0.2)
    assert not Gui.Control.activeDialog()
    toolbar("Disc")
    click("Play")
    App.closeDocument(App.ActiveDocument.Name)
    wait(0.2)
    assert not Gui.Control.activeDialog()


def test_design_files_open_and_save_from_the_menu(tmp_path):
    save_design(design(width=7), tmp_path / "in.json")
    on_dialog(tmp_path / "in.json")
    menu("OpenDesign")
    press("Ok")
    on_dialog(tmp_path / "out.json")
    menu("SaveDesign")
    assert load_design(tmp_path / "out.json") == design(width=7)
    (tmp_path / "in.json").write_text('{"format": 1, "<b>cam": {}}')
    said = on_dialog(tmp_path / "in.json", "Ok")
    menu("OpenDesign")
    assert "Unknown key '<b>cam'" in said[0]
    assert len(App.ActiveDocument.Objects) == 1


def test_every_example_is_in_the_menu():
    for name in EXAMPLES:
        menu("Example" + camel_case(name.replace("-", "_")))
        assert design_of(panel().editor.obj) == example(name)
        press("Cancel")


def test_exporting_a_cam_that_cannot_work_asks_first(tmp_path):
    make_cam(App.newDocument(), design(motion=lobe("constant-velocity")))
    said = on_dialog("No")
    toolbar("ExportStep")
    assert "cannot produce its motion" in said[0]
    on_dialog("Yes", tmp_path / "cam.step")
    toolbar("ExportStep")
    assert Part.read(str(tmp_path / "cam.step")).isValid()


def test_a_document_from_the_command_line_opens_with_solid_and_warning(tmp_path):
    save_design(design(base_radius=10), tmp_path / "steep.json")
    command = [ROOT / "scripts/python", "-m", "CamWorkbench", "build", "steep.json", "--fcstd", "steep.FCStd"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    for _ in ("saved without the GUI", "and with it"):
        document = App.openDocument(str(tmp_path / "steep.FCStd"))
        assert tree_item("steep", "steep", "Pressure angle")
        assert document.Cam.ViewObject.isVisible()
        assert document.Cam.ViewObject.SwitchNode.whichChild.getValue() >= 0
        assert document.CamCheck.ViewObject.isVisible()
        assert "Touched" not in document.Cam.State
        document.save()
        App.closeDocument(document.Name)


def test_an_impossible_value_in_the_property_view_is_explained_and_mended_in_the_panel():
    cam = make_cam(App.newDocument(), design())
    cam.Offset = 80
    cam.Document.recompute()
    wait(0.2)
    assert "offset 80 mm" in report_view().toPlainText()
    report_view().clear()
    double_click(tree_item("Cam"))
    assert "offset 80 mm" in find("Problem").text()
    type_into("Offset", "8")
    press("Ok")
    assert cam.isValid()
