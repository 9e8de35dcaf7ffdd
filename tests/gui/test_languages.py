import re
import subprocess
from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui
import pytest
from designs import ROOT, design
from driving import find, panel, press, screenshot, toolbar, type_into, wait

from CamWorkbench import export_pdf, make_cam, make_drawing
from CamWorkbench.gui.qt import QtCore, QtWidgets

PICTURES = ROOT / "out" / f"languages-{App.Version()[0]}"
GENERAL = App.ParamGet("User parameter:BaseApp/Preferences/General")


@pytest.fixture
def speak():
    """A function that switches the window, as the preferences do."""
    before = QtCore.QLocale()

    def switch(language, locale):
        Gui.setLocale(language)
        QtCore.QLocale.setDefault(QtCore.QLocale(locale))
        GENERAL.SetString("Language", language)
        wait()

    yield switch
    switch("English", before)


@pytest.mark.parametrize(
    ("language", "locale", "finding", "caption"),
    [
        ("German", "de_DE", r"Pressungswinkel 3\d,\d°", "Sachnummer"),
        ("Russian", "ru_RU", r"Угол давления 3\d,\d°", "Обозначение"),
        ("Bulgarian", "bg_BG", r"Ъгъл на налягане 3\d,\d°", "Означение"),
        ("Chinese Simplified", "zh_CN", r"压力角 3\d\.\d°", "图号"),
    ],
)
def test_the_panel_and_a_drawing_follow_the_window(language, locale, finding, caption, speak, techdraw):
    speak(language, locale)
    PICTURES.mkdir(parents=True, exist_ok=True)
    toolbar("Disc")
    cam = panel().editor.obj
    type_into("BaseRadius", f"12{QtCore.QLocale().decimalPoint()}5")
    assert cam.BaseRadius.Value == 12.5
    assert re.match(finding, find("Checks").item(0).text())
    kinds = QtWidgets.QLabel, QtWidgets.QAbstractButton
    texts = [w.text() for holder in (panel().form, panel().dock) for kind in kinds for w in holder.findChildren(kind)]
    assert len(texts) > 30
    if language != "German":
        assert [text for text in texts + find("Sketch").labels if re.search("[a-z]{4}", text)] == []
    screenshot(PICTURES / f"{locale}-panel.png")
    press("Ok")
    export_pdf(page := make_drawing(cam), pdf := PICTURES / f"{locale}-drawing.pdf")
    text = subprocess.check_output(["pdftotext", pdf, "-"], text=True)
    assert caption in Path(page.Template.Template).read_text(encoding="utf-8")
    assert language == "German" or re.findall("[a-z]{4,}", text) == []
    assert re.search(finding.replace(" ", r"\s*"), text)


def test_warnings_in_the_tree_are_worded_anew(speak):
    cam = make_cam(App.newDocument(), design(base_radius=12.5))
    wait()
    speak("German", "de_DE")
    assert re.match(r"Pressungswinkel \d+,\d°", cam.Entries[0].Label)
    speak("French", "fr_FR")
    assert re.match(r"Pressure angle \d+,\d°", cam.Entries[0].Label)
    assert "Touched" not in cam.State
