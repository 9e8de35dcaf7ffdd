import itertools
import re
import subprocess

import FreeCAD as App
import FreeCADGui as Gui
import ImportGui
import numpy as np
import Part
import pytest
from designs import EXAMPLES, changed, design, example
from driving import children, choose, click, menu, on_dialog, panel, press, settle, toolbar, tree_item, wait
from exchange.test_lift_tables import text
from scipy import ndimage

from CamWorkbench import design_of, export_pdf, export_step, load_design, make_cam, make_drawing, set_design
from CamWorkbench.drawing import page as drawing
from CamWorkbench.drawing.panels import BOXES
from CamWorkbench.gui.qt import QtGui, QtWidgets


@pytest.fixture(scope="module", autouse=True)
def techdraw():
    """Debian's packages lack some of its fonts, which it reports once."""
    import TechDrawGui  # noqa: F401

    wait(0.2)


def dimensions(page):
    drawing.settle(page.Document)
    found = [obj for obj in page.Document.Objects if hasattr(obj, "CamDimension")]
    return {obj.CamDimension: round(obj.getRawValue(), 3) for obj in found}


def words(path):
    """Each with its box, in points."""
    found = subprocess.check_output(["pdftotext", "-bbox", path, "-"], text=True)
    pattern = r'<word xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</word>'
    return [(word, *map(float, box)) for *box, word in re.findall(pattern, found)]


def test_one_command_makes_a_drawing_that_follows_the_cam(tmp_path):
    cam = make_cam(App.newDocument(), changed(example("disc-roller"), keyway=True), name="A <&> cam")
    cam.Placement = App.Placement(App.Vector(5, 6, 7), App.Rotation(10, 20, 30))
    toolbar("Drawing")
    (page,) = drawing.pages_of(cam)
    expected = {"BaseRadius": 40, "GreatestRadius": 60, "Width": 12, "Bore": 20, "KeywayWidth": 6, "KeywayDepth": 22.8}
    assert dimensions(page) == expected
    document = cam.Document
    assert document.Plan.Scale == 1
    document.BoreDimension.X, document.Plan.Y = -55, 180  # after a short move, FreeCAD 1.0 snaps a view back in line
    assert document.PlanOutline.Y.Value == 180
    set_design(cam, changed(example("disc-roller"), base_radius=90, hub_diameter=40))
    assert dimensions(page) == {
        "BaseRadius": 90,
        "GreatestRadius": 110,
        "Width": 12,
        "Bore": 20,
        "Overall": 22,
        "HubDiameter": 40,
    }
    assert document.Plan.Y.Value == 180
    assert (document.Plan.Scale, document.BoreDimension.X.Value, document.PlanOutline.Y.Value) == (0.5, -55, 180)
    # The lines that carry the dimensions lie on the solid's.
    bores = [
        next(e.Curve for e in view.getVisibleEdges() if abs(getattr(e.Curve, "Radius", 0) - 5) < 1e-6)
        for view in (document.Plan, document.PlanOutline)
    ]
    assert (bores[0].Center - bores[1].Center).Length < 0.02
    on_dialog(tmp_path / "cam.pdf")
    menu("ExportPdf")
    assert {"R90.000", "R110.000", "22.00"} <= {word for word, *_ in words(tmp_path / "cam.pdf")}
    assert ">A &lt;&amp;&gt; cam<" in document.Title.Symbol
    assert "Scale 1:2" in document.Title.Symbol
    assert ">110.000<" in document.Coordinates.Symbol
    assert ">cycloidal<" in document.Segments.Symbol
    document.openTransaction("Delete")
    document.removeObject(page.Name)
    document.commitTransaction()
    wait(0.3)
    assert document.Objects == [cam]


@pytest.mark.parametrize("name", [name for name in EXAMPLES if not name.startswith("linkage-")])
def test_no_text_on_a_drawing_overlaps_or_leaves_the_frame(name, tmp_path):
    export_pdf(make_drawing(make_cam(App.newDocument(), example(name))), tmp_path / "cam.pdf")
    found = words(tmp_path / "cam.pdf")
    assert len(found) >= 3
    point = 72 / 25.4
    for box, (x, y, width, height) in BOXES.items():  # whose own text is drawn as outlines
        found.append(
            (
                box,
                *(point * edge for edge in (x - width / 2, 297 - y - height / 2, x + width / 2, 297 - y + height / 2)),
            )
        )
    assert [
        word for word, left, top, right, bottom in found if left < 56 or top < 28 or right > 1163 or bottom > 814
    ] == []
    overlaps = [
        (a[0], b[0])
        for a, b in itertools.combinations(found, 2)
        if min(a[3], b[3]) - max(a[1], b[1]) > 1 and min(a[4], b[4]) - max(a[2], b[2]) > 2
    ]
    assert overlaps == []


def test_a_dimensions_digits_are_printed_whole(tmp_path):
    export_pdf(make_drawing(make_cam(App.newDocument(), example("disc-roller"))), tmp_path / "cam.pdf")
    left, top, right, bottom = next(box for word, *box in words(tmp_path / "cam.pdf") if word == "R60.000")
    x, y, width, height = (round(8 * size) for size in (left, top, right - left, bottom - top))
    crop = f"-r {8 * 72} -x {x} -y {y} -W {width} -H {height}".split()
    pixels = subprocess.check_output(["pdftoppm", "-gray", *crop, tmp_path / "cam.pdf"])[-width * height :]
    ink = np.frombuffer(pixels, np.uint8).reshape(height, width) < 128
    _, loops = ndimage.label(ndimage.binary_fill_holes(ink) & ~ink)
    assert loops == 6  # one in each letter and digit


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


def test_a_new_drawings_dimensions_stand_under_their_views():
    make_cam(App.newDocument("Sheet"), example("disc-roller"))
    toolbar("Drawing")
    assert [item.data() for item in children(tree_item("Sheet"))] == ["Cam", "Cam drawing data", "Cam drawing"]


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
    assert re.fullmatch(r"180 rows\. The motion is within 0\.00\d+ mm of them\. Opens at .*", said[1][0])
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
