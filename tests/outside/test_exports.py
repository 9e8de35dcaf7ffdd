"""Every way out of the window."""

import csv
import subprocess

import FreeCAD as App
import numpy as np
import Part
import pytest
from designs import example
from desk import until
from installed import lacking
from measuring import worst_gap
from reading import dxf_edges

from CamWorkbench import load_design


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
    desk.finish("OK")
    desk.click("Make drawing")
    desk.row("Cam drawing")
    desk.menu("Cam Design", "Export drawing…")
    desk.give_file("sheet")
    assert "R47.000" in subprocess.check_output(["pdftotext", desk.written("sheet.pdf"), "-"], text=True)
    assert [label for label, depth in desk.tree() if depth == 1] == ["Cam", "Cam drawing data", "Cam drawing"]
    desk.picture("drawing")
    desk.select("Cam")
    desk.keys("Delete")
    desk.click("Yes")
    until("an empty tree", lambda: len(desk.tree()) == 1)
    desk.click("Undo")
    desk.open_row("Cam")
    desk.fill("Base radius", "52")
    desk.finish("OK")
    assert ">52.000<" in desk.save().value("Coordinates", "Symbol")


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
    desk.reads("^All . checks pass", seconds=300)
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
