import FreeCAD as App
import FreeCADGui as Gui
from designs import example
from driving import click, find, menu, on_dialog, panel, toolbar, type_into, wait

from CamWorkbench import make_cam
from CamWorkbench.gui.qt import QtWidgets
from CamWorkbench.gui.widgets import jobs


def test_a_cancelled_drawing_leaves_the_document_as_it_was(cancelled, techdraw):
    document = App.newDocument()
    document.UndoMode = 1
    Gui.Selection.addSelection(make_cam(document, example("groove")))
    before = [obj.Name for obj in document.Objects]
    menu("Drawing")
    wait(0.3)
    assert cancelled == ["Projecting the views…"]
    assert ([obj.Name for obj in document.Objects], document.UndoCount) == (before, 0)


def test_a_cancelled_export_leaves_no_file(cancelled, monkeypatch, tmp_path):
    Gui.Selection.addSelection(make_cam(App.newDocument(), example("disc-roller")))
    monkeypatch.setattr(jobs, "PATIENCE", 0)
    on_dialog(tmp_path / "cam.step")
    menu("ExportStep")
    assert cancelled == ["Working…"]
    assert list(tmp_path.iterdir()) == []


def test_a_cancelled_search_for_a_fix_changes_nothing(cancelled, monkeypatch):
    toolbar("Disc")
    type_into("BaseRadius", "12")
    monkeypatch.setattr(jobs, "PATIENCE", 0)
    click("Fix")
    assert cancelled == ["Looking for a fix…"]
    assert panel().editor.obj.BaseRadius.Value == 12
    assert not find("FixOutcome").isVisible() and QtWidgets.QApplication.overrideCursor() is None
