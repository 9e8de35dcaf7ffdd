"""The drawing as a workshop reads it."""

import itertools
import re
import shutil
import subprocess

import FreeCAD as App
import numpy as np
import pytest
from designs import EXAMPLES, ROOT, changed, design, example, lobe, scaled
from driving import children, menu, on_dialog, toolbar, tree_item, wait
from scipy import ndimage

from CamWorkbench import export_pdf, make_cam, make_drawing, set_design
from CamWorkbench.drawing.page import pages_of
from CamWorkbench.drawing.watcher import settle

pytestmark = pytest.mark.usefixtures("techdraw")
KEYED = design(bore=20, keyway=True, hub_diameter=40)


def dimensions(document):
    """The texts, each of which must be what TechDraw measures on its edge."""
    settle(document)
    found, unit = {}, {"mm": 1, "in": 25.4}[document.CamSheet.Units]
    for obj in (obj for obj in document.Objects if hasattr(obj, "CamDimension")):
        number = re.search(r"[\d.]+", obj.FormatSpec.removeprefix("2×"))[0]
        assert obj.getRawValue() == pytest.approx(unit * float(number), abs=0.002), obj.Name
        found[obj.CamDimension] = obj.FormatSpec
    return found


def words(path):
    """For each page, each word with its box in mm from the upper left corner."""
    found = subprocess.check_output(["pdftotext", "-bbox", path, "-"], text=True, stderr=subprocess.DEVNULL)
    pattern = r'<word xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</word>'
    return [
        [(word, *(float(x) * 25.4 / 72 for x in box)) for *box, word in re.findall(pattern, page)]
        for page in found.split("<page ")[1:]
    ]


def text(path):
    return " ".join(word for page in words(path) for word, *_ in page)


def symbols(page):
    """Whose text is drawn as outlines."""
    for view in (view for view in page.Views if view.TypeId == "TechDraw::DrawViewSymbol"):
        half = [
            float(pixels) / 7.56 - 0.3 for pixels in re.search('width="(.*?)" height="(.*?)"', view.Symbol).groups()
        ]
        across, down = half[:: -1 if abs(view.Rotation.Value) == 90 else 1]
        x, y = view.X.Value, page.Template.Height.Value - view.Y.Value
        yield view.Name, x - across, y - down, x + across, y + down


def assert_tidy(page, path):
    pages = [page, *page.Document.CamSheet.MorePages]
    for sheet, found in zip(pages, words(path), strict=True):
        width, height = sheet.Template.Width.Value - 10, sheet.Template.Height.Value - 10
        found += [*symbols(sheet), ("title block", width - 180, height - 27, width, height)]
        assert [
            w for w, left, top, right, bottom in found if left < 20 or top < 10 or right > width or bottom > height
        ] == []
        overlaps = [
            (a[0], b[0])
            for a, b in itertools.combinations(found, 2)
            if min(a[3], b[3]) - max(a[1], b[1]) > 0.4 and min(a[4], b[4]) - max(a[2], b[2]) > 0.7
        ]
        assert overlaps == []


CASES = {name: example(name) for name in EXAMPLES} | {
    "5 mm": scaled(KEYED, 0.04),
    "1 m": scaled(changed(example("groove"), keyway=False), 6),
    "1 m barrel": scaled(example("barrel-roller"), 9),
    "A4": changed(example("conjugate"), "drawing", sheet="A4", projection="third-angle"),
    "ANSI D": changed(example("barrel-rib"), "drawing", sheet="ANSI-D"),
}


@pytest.mark.parametrize(("name", "units"), list(zip(CASES, itertools.cycle(("mm", "in")))))
def test_no_text_overlaps_or_leaves_the_frame(name, units, tmp_path):
    page = make_drawing(make_cam(App.newDocument(), CASES[name]), units=units)
    export_pdf(page, tmp_path / "cam.pdf")
    assert_tidy(page, tmp_path / "cam.pdf")
    assert "Width" in dimensions(page.Document)
    longest = getattr(page.Document, "OverallDimension", page.Document.WidthDimension).getRawValue()
    assert longest == pytest.approx(page.Document.Cam.Shape.cleaned().optimalBoundingBox().ZLength, abs=0.002)
    assert f"Lift, {units}" in text(tmp_path / "cam.pdf") or "Lift, °" in text(tmp_path / "cam.pdf")
    assert not re.search(r"\bmm\b" if units == "in" else r"\d in\b", text(tmp_path / "cam.pdf"))
    assert (tmp_path / "cam.pdf").stat().st_size < 500_000 * len(words(tmp_path / "cam.pdf"))


def test_one_command_makes_a_drawing_that_follows_the_cam(tmp_path):
    cam = make_cam(App.newDocument(), changed(example("disc-roller"), keyway=True), name="A <&> cam")
    cam.Placement = App.Placement(App.Vector(5, 6, 7), App.Rotation(10, 20, 30))
    toolbar("Drawing")
    (page,), document = pages_of(cam), cam.Document
    keyed = {"Width": "12", "Bore": "⌀20 H7", "KeywayWidth": "6 JS9", "KeywayDepth": "22.8 +0.1/0"}
    assert dimensions(document) == keyed | {"BaseRadius": "(R40)", "GreatestRadius": "(R60)"}
    assert document.Plan.Scale == 1
    document.BoreDimension.X, document.Plan.Y = -55, 170  # after a short move, FreeCAD 1.0 snaps a view back in line
    assert (document.PlanOutline.Y.Value, document.PlanDatumA.X.Value) == (
        170,
        pytest.approx(document.Plan.X.Value - 55),
    )
    page.Template.EditableTexts = page.Template.EditableTexts | {"IdentificationNumber": "4711"}
    set_design(cam, changed(example("disc-roller"), base_radius=90, hub_diameter=40) | {"drawing": {"material": "<b>"}})
    found = dimensions(document)
    assert (found["BaseRadius"], found["HubDiameter"], "KeywayWidth" in found) == ("(R90)", "⌀40", False)
    assert (document.Plan.Scale, document.BoreDimension.X.Value, document.PlanOutline.Y.Value) == (0.5, -55, 170)
    # The lines that carry the dimensions lie on the solid's.
    bores = [
        next(e.Curve for e in view.getVisibleEdges() if abs(getattr(e.Curve, "Radius", 0) - 5) < 1e-6)
        for view in (document.Plan, document.PlanOutline)
    ]
    assert (bores[0].Center - bores[1].Center).Length < 0.02
    on_dialog(tmp_path / "cam.pdf")
    menu("ExportPdf")
    assert all(
        part in text(tmp_path / "cam.pdf") for part in ("(R110)", "Material", "&lt;b&gt;", "110.000", "Cycloidal")
    )
    assert "Scale 1:2" in document.Conventions1.Symbol
    later = document.CamSheet.MorePages[0].Template.EditableTexts
    assert (later["Title"], later["IdentificationNumber"], later["SheetNumber"]) == ("A <&> cam", "4711", "2/2")
    count = len(document.Objects)
    document.openTransaction("Delete")
    document.removeObject(page.Name)
    document.commitTransaction()
    wait(0.3)
    assert document.Objects == [cam]
    document.undo()
    assert (dimensions(document), len(document.Objects)) == (found, count)


def test_views_and_sheets_come_and_go(tmp_path):
    cam = make_cam(App.newDocument(), KEYED)
    page, document = make_drawing(cam), cam.Document
    first = len(document.Objects), dimensions(document)
    long = [segment | {"span": segment["span"] / 30} for segment in lobe(lift=0.02)] * 30
    set_design(cam, design(motion=long, type="conjugate") | {"drawing": {"sheet": "A4"}})
    export_pdf(page, tmp_path / "cam.pdf")
    assert_tidy(page, tmp_path / "cam.pdf")
    assert (page.Template.Width.Value, len(document.Second.getVisibleEdges()) > 10) == (297, True)
    assert text(tmp_path / "cam.pdf").count("Cycloidal") == 60
    set_design(cam, KEYED)
    assert (dimensions(document), len(document.Objects)) == first[::-1]


def test_a_closed_page_that_an_undo_brought_back_can_lose_dimensions(tmp_path):
    cam = make_cam(App.newDocument(), KEYED)
    page, document = make_drawing(cam), cam.Document
    document.openTransaction("Delete")
    document.removeObject(page.Name)
    document.commitTransaction()
    document.undo()
    set_design(cam, design())
    export_pdf(document.CamDrawing, tmp_path / "cam.pdf")
    assert "JS9" not in text(tmp_path / "cam.pdf")


def test_a_template_of_ones_own_sets_the_sheet(tmp_path):
    own = tmp_path / "own.svg"
    own.write_text((ROOT / "CamWorkbench/drawing/templates/cam-design-a2.svg").read_text())
    cam = make_cam(App.newDocument(), KEYED)
    page = make_drawing(cam)
    page.Template.Template = str(own)  # as the property view does
    export_pdf(page, tmp_path / "cam.pdf")
    assert_tidy(page, tmp_path / "cam.pdf")
    assert (page.Template.Width.Value, page.Document.Conventions1.X.Value) == (594, 494)


def test_the_command_takes_the_windows_inches_and_the_sheet_keeps_them(inches):
    cam = make_cam(App.newDocument(), design(bore=19.05, keyway=True, keyway_standard="asme-b17.1"))
    inches()
    toolbar("Drawing")
    inches(0)
    cam.Width = "0.5 in"
    found = dimensions(cam.Document)
    assert [found[name] for name in ("Width", "Bore", "KeywayWidth", "KeywayDepth")] == [
        "0.500", "⌀0.750 +0.0008/0", "0.1875 +0.002/0", "0.837 +0.010/0",
    ]  # fmt: skip
    assert "Dimensions in inches" in cam.Document.Conventions1.Symbol
    assert cam.Document.Side.X < cam.Document.Plan.X  # third angle


def test_a_drawing_of_schema_1_follows_its_cam_and_stays_in_mm(tmp_path, inches):
    document = App.openDocument(shutil.copy(ROOT / "tests/fixtures/schema-1/disc-rocker.FCStd", str(tmp_path)))
    inches()
    document.Cam.BaseRadius = 33
    assert dimensions(document)["BaseRadius"] == "(R33)"
    assert "Dimensions in mm" in document.Title.Symbol
    assert "olerance 0.001" not in document.Notes.Symbol
    export_pdf(document.CamDrawing, tmp_path / "cam.pdf")
    assert "(R33)" in text(tmp_path / "cam.pdf")


def test_a_dimensions_digits_are_printed_whole(tmp_path):
    export_pdf(make_drawing(make_cam(App.newDocument(), example("disc-roller"))), tmp_path / "cam.pdf")
    left, top, right, bottom = next(box for word, *box in words(tmp_path / "cam.pdf")[0] if word == "(R60)")
    x, y, width, height = (round(8 * 72 / 25.4 * size) for size in (left, top, right - left, bottom - top))
    crop = f"-l 1 -r {8 * 72} -x {x} -y {y} -W {width} -H {height}".split()
    pixels = subprocess.check_output(["pdftoppm", "-gray", *crop, tmp_path / "cam.pdf"], stderr=subprocess.DEVNULL)[
        -width * height :
    ]
    ink = np.frombuffer(pixels, np.uint8).reshape(height, width) < 128
    _, loops = ndimage.label(ndimage.binary_fill_holes(ink) & ~ink)
    assert loops == 3  # one in the letter and in each digit


def test_a_new_drawings_dimensions_stand_under_their_views():
    make_cam(App.newDocument("Sheet"), example("disc-roller"))
    toolbar("Drawing")
    assert [item.data() for item in children(tree_item("Sheet"))] == [
        "Cam",
        "Cam drawing data",
        "Cam drawing",
        "Cam drawing, sheet 2",
    ]
