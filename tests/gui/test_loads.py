import FreeCAD as App
import pytest
from designs import checks
from driving import Qt, QtWidgets, choose, click, find, menu, on_dialog, panel, press, settle, toolbar, type_into
from test_existing_cams import field, said

from CamWorkbench import design_of


def test_all_of_it_is_out_of_sight_until_there_are_loads():
    toolbar("Disc")
    assert not any(find(name).isVisible() for name in ("FindLaw", "RollerData", "MoreForces", "Elastic"))
    assert find("CrownRadius") is None
    click("UseLoads")
    settle()
    assert all(find(name).isVisible() for name in ("FindLaw", "RollerData", "MoreForces", "Elastic"))
    assert "cylindrical roller" in find("LoadFigures").text()
    press("Cancel")


def test_a_roller_is_saved_and_used_again(tmp_path, monkeypatch):
    monkeypatch.setenv("CAM_DESIGN_PRESETS", str(tmp_path / "mine.json"))
    menu("ExampleStockRoller")
    on_dialog(lambda dialog: (type_into(field(dialog, "name"), "KR 22"), dialog.accept()))
    click("SaveRoller")
    press("Ok")
    App.newDocument()
    toolbar("Disc")
    click("UseLoads")
    settle()
    type_into("SpringPreload", "150")
    click("RollerData")
    box = find("Presets")
    box.setCurrentIndex(box.findText("KR 22"))
    box.activated.emit(box.currentIndex())
    settle()
    assert "Roller life" in find("LoadFigures").text()
    press("Ok")
    assert (App.ActiveDocument.Cam.CrownRadius.Value, App.ActiveDocument.Cam.RollerRating.getValueAs("N")) == (
        500,
        4400,
    )


def test_the_table_sets_the_laws_that_fit_in_bold():
    toolbar("Disc")
    choose("Segment1Law", "harmonic")
    box = find("Segment1Law")
    bold = [box.itemData(n) for n in range(box.count()) if box.itemData(n, Qt.ItemDataRole.FontRole)]
    assert ("cycloidal" in bold, "harmonic" in bold) == (True, False)
    assert "From dwell to dwell" in find("PeakFactors").text()
    press("Cancel")


def test_conflicting_conditions_are_named_and_a_law_is_taken():
    menu("ExampleDiscSmallestLoaded")
    seen = []

    def answer(dialog):
        click(field(dialog, "add"))
        choose(field(dialog, "kind1"), "max-velocity")
        type_into(field(dialog, "value1"), "0.1")
        seen.append(said(dialog))
        click(field(dialog, "remove1"))
        choose(field(dialog, "minimise"), "torque")
        seen.append(said(dialog))
        dialog.accept()

    on_dialog(answer)
    click("FindLaw")
    settle()
    press("Ok")
    assert [(text[:11], allowed) for text, allowed in seen] == [("This cannot", False), ("Peak torque", True)]
    assert design_of(App.ActiveDocument.Cam)["motion"][0]["law"] == "spline"


def test_a_linkage_takes_loads():
    toolbar("Linkage")
    click("UseLoads")
    settle()
    type_into("Inertia", "50000")
    assert "contact_force" in panel().dock.plots.sheet.axes
    press("Ok")
    assert App.ActiveDocument.Cam.MaxContactStress.getValueAs("MPa") == pytest.approx(
        checks(App.ActiveDocument.Cam)["contact_stress"]["value"]
    )


def test_the_sweep_is_saved_as_an_image(tmp_path):
    menu("ExampleCompensated")

    def answer(dialog):
        on_dialog(tmp_path / "sweep.png")
        click(dialog.findChild(QtWidgets.QPushButton, "save"))
        dialog.accept()

    on_dialog(answer)
    click("SpeedSweep")
    press("Cancel")
    assert (tmp_path / "sweep.png").stat().st_size > 20_000
