"""Every way out of the window."""

import csv
import subprocess
import zipfile

import FreeCAD as App
import numpy as np
import Part
import pytest
from designs import example
from desk import extents, until, xdotool
from installed import lacking
from measuring import worst_gap
from reading import dxf_edges

from CamWorkbench import load_design


def pdf_text(path):
    return subprocess.check_output(["pdftotext", path, "-"], text=True, stderr=subprocess.DEVNULL)


def test_each_export_writes_its_file_into_the_folder_of_the_last(start):
    desk, data = start(), example("conjugate")
    (desk.home / "shop").mkdir()
    desk.click("Conjugate cam")
    desk.finish("OK")
    desk.click("Export STEP…")
    desk.give_file(desk.home / "shop/pair")
    assert worst_gap(data, Part.read(str(desk.written("shop/pair.step")))) < 0.001

    desk.click("Export DXF…")
    desk.picture("dxf-options")
    desk.click("OK")
    desk.give_file("pair")
    for plate in ("main", "counter"):
        assert len(Part.sortEdges(dxf_edges(desk.written(f"shop/pair-{plate}.dxf")))) == 2  # the profile and the bore

    desk.click("Export table…")
    desk.fill("Step", "30")
    desk.choose("Separator", "Semi")
    desk.click("OK")
    desk.give_file("pair")
    head, *rows = csv.reader(desk.written("shop/pair.csv").read_text().splitlines(), delimiter=";")
    assert (head[0], [row[0] for row in rows[:3]], len(rows)) == ("angle[deg]", ["0", "30", "60"], 13)

    desk.click("Export report…")
    desk.give_file("pair")
    assert "Every check passes." in desk.written("shop/pair.html").read_text()

    desk.menu("Cam Design", "Export points…")
    desk.click("OK")
    desk.give_file("pair")
    points = np.loadtxt(desk.written("shop/pair.txt"))
    assert np.hypot(points[:, 0], points[:, 1]).min() == pytest.approx(data["cam"]["base_radius"])

    desk.menu("Cam Design", "Save design…")
    desk.give_file("pair")
    assert load_design(desk.written("shop/pair.json")) == data


def test_a_drawing_is_made_printed_and_deleted_with_its_cam(start):
    desk = start()
    desk.click("Disc cam")
    desk.fill("Base radius", "47")
    desk.page("Limits")
    desk.click("For the drawing", "check box")
    desk.fill("Material", "Unobtainium", "text")
    desk.picture("for-the-drawing")
    desk.finish("OK")
    desk.click("Make drawing")
    desk.row("Cam drawing")
    x, y = desk.colour_places("handles", desk.windows()[-1], (0, 0, 255), 130)
    left, top, width, height = extents(desk.windows()[-1])
    x, y = (values[(x > left + width / 2) & (y > top + 0.6 * height) & (y < top + 0.92 * height)] for values in (x, y))
    xdotool("mousemove", x[y >= y.max() - 1].min() + 4, y.max() - 2, "click", 1)  # a field of the last row
    desk.reads("^Text Name")
    desk.keys("ctrl+a")
    desk.write("Feed cam")
    desk.keys("Return")
    desk.menu("Cam Design", "Export drawing…")
    desk.give_file("sheet")
    assert {"(R47)", "Unobtainium"} <= set(pdf_text(desk.written("sheet.pdf")).split())
    assert [label for label, depth in desk.tree() if depth == 1][:3] == ["Cam", "Cam drawing data", "Cam drawing"]
    desk.picture("drawing")
    desk.select("Cam")
    desk.keys("Delete")
    desk.click("Yes")
    until("an empty tree", lambda: len(desk.tree()) == 1)
    desk.click("Undo")
    desk.open_row("Cam")
    desk.fill("Base radius", "52")
    desk.finish("OK")
    saved = desk.save()
    assert saved.value("BaseRadiusDimension", "FormatSpec") == "(R52)"
    assert zipfile.ZipFile(saved.path).read("Document.xml").count(b'value="Feed cam"') == 2  # on both sheets


def test_in_inches_a_barrel_gets_an_asme_key_a_drawing_a_program_and_knots(start, tmp_path):
    groups = "".join(f'<FCParamGroup Name="{name}">' for name in ("Root", "BaseApp", "Preferences", "Units"))
    (tmp_path / ".config/FreeCAD").mkdir(parents=True)
    (tmp_path / ".config/FreeCAD/user.cfg").write_text(
        f'<FCParameters>{groups}<FCInt Name="UserSchema" Value="3"/>{"</FCParamGroup>" * 4}</FCParameters>'
    )
    desk = start()
    desk.click("Barrel cam")
    desk.fill("Groove depth", "1.7")
    desk.reads("^Wall at the bore .* in < .* in")
    desk.picture("inches")
    desk.fill("Groove depth", "0.4")
    desk.reads("^All .* checks pass")
    desk.finish("OK")
    for command, name in (("Export G-code…", "barrel"), ("Export servo knots…", "knots")):
        desk.menu("Cam Design", command)
        desk.picture(f"{name}-options")
        desk.click("OK")
        desk.give_file(name)
    assert " G20\n" in desk.written("barrel.ngc").read_text()
    assert desk.written("knots.csv").read_text().startswith("master[deg],position[in]")
    desk.menu("Cam Design", "Export drawing…")
    desk.give_file("sheet")
    depth = f"{0.4 + 0.5 / 25.4:.4f}"  # with the floor's clearance
    assert {depth, "0.250", "+0.002/0"} <= set(pdf_text(desk.written("sheet.pdf")).split())


def test_step_holds_the_cut_that_is_selected_or_shown(start):
    desk = start()
    desk.click("Disc cam")
    desk.finish("OK")
    desk.menu("View", "Workbench", "Part")
    desk.menu("Part", "Primitives", "Cube")
    desk.select("Cam")
    desk.keys("shift+Down")
    desk.menu("Part", "Boolean", "Cut")
    desk.menu("View", "Workbench", "Cam Design")
    for name in ("selected", "shown"):
        desk.select("Cut") if name == "selected" else desk.select("Unnamed")
        desk.click("Export STEP…")
        desk.give_file(name)
        shape = Part.read(str(desk.written(f"{name}.step")))
        assert [shape.isInside(App.Vector(9, 9, z), 1e-6, True) for z in (5, 11)] == [False, True]


def test_missing_packages_are_installed_with_consent(start, tmp_path):
    lacking(tmp_path, "scipy", "ezdxf", "fontTools")
    desk, packages = start(), tmp_path / ".local/share/FreeCAD/AdditionalPythonPackages"
    desk.click("Disc cam")
    desk.reads("needs the Python package scipy")
    desk.picture("install-scipy")
    desk.click("No")
    assert not packages.exists()
    desk.click("Disc cam")
    desk.click("Yes")
    desk.reads("^All .* checks pass", seconds=300)
    desk.finish("OK")
    desk.click("Export DXF…")
    desk.click("Yes")
    desk.reads("^Only the lines to cut", seconds=300)
    desk.click("OK")
    desk.give_file("cam")
    assert len(Part.sortEdges(dxf_edges(desk.written("cam.dxf")))) == 2
    installed = {path.name for path in packages.glob("py3*/*")}
    assert {"scipy", "ezdxf", "fontTools"} <= installed
    assert [name for name in installed if name.startswith(("numpy", "pyparsing"))] == []
