"""From a sketch, a gauge's readings and a measured part."""

import FreeCAD as App
import numpy as np
from core.reverse.test_reverse import tangent_cam
from designs import example
from exchange.test_lift_tables import TURN, lift
from measuring import distances, loops_at

from CamWorkbench import export_points


def test_a_sketch_of_tangent_arcs_becomes_a_cam_with_its_plots(start, tmp_path):
    document = App.newDocument("drawn")
    sketch, wire = document.addObject("Sketcher::SketchObject", "Sketch"), tangent_cam()
    for edge in wire.Edges:
        sketch.addGeometry(edge.Curve.trim(*edge.ParameterRange))
    document.recompute()
    document.saveAs(str(tmp_path / "drawn.FCStd"))
    App.closeDocument(document.Name)
    desk = start(tmp_path / "drawn.FCStd")
    desk.select("Sketch")
    desk.menu("Cam Design", "Cam from outline…")
    desk.fill("Roller radius", "8")
    desk.reads("^The motion is a table, within 0.00")
    desk.picture("outline-dialog")
    desk.click("OK")
    desk.find("list", "Checks")
    assert len(desk.colour_places("outline-cam", desk.find("", "Plots"), (0x17, 0x69, 0xC2), 40)[0]) > 500
    desk.finish("OK")
    saved = desk.save()
    (edge,) = loops_at(saved.shape("Cam"), 12, 1e-4)
    assert saved.value("Cam", "RollerRadius") == 8
    assert distances(edge, np.array([complex(p.x, p.y) for p in wire.discretize(200)])).max() < 0.005


def test_a_gauged_lobe_becomes_laws_and_a_part_is_inspected(start, tmp_path):
    readings = (lift(TURN) + 0.01 * np.cos(np.radians(TURN))).round(3)
    rows = (f"{2 * angle:g};{reading:.3f}\n".replace(".", ",") for angle, reading in zip(TURN, readings, strict=True))
    (tmp_path / "lobe.csv").write_text("°KW;Hub [mm]\n" + "".join(rows), encoding="cp1252")
    desk = start()
    desk.menu("Cam Design", "Import lift table…")
    desk.click("Open file…")
    desk.give_file(tmp_path / "lobe.csv", "Open")
    desk.reads("^Read 180 rows.*crank degrees.*run-out of 0.02 mm")
    desk.picture("table-dialog")
    desk.click("OK")
    desk.page("Motion")
    desk.click("Recognise laws…")
    desk.reads("^Recognised poly-4567")
    desk.picture("recognise-dialog")
    desk.click("OK")
    desk.reads("^All .* checks pass")
    desk.finish("OK")
    saved = desk.save()
    assert [saved.value("Cam", f"Segment2{key}") for key in ("Span", "Lift")] == [75, 8]
    export_points(example("disc-roller"), tmp_path / "other.txt")
    desk.menu("Cam Design", "Inspect…")
    desk.give_file(tmp_path / "other.txt", "Open")
    desk.reads("points are outside the profile tolerance")
    desk.picture("inspect-dialog")
    desk.click("OK")
