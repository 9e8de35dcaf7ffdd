"""docs/first-cam.md, step by step."""

import FreeCAD
import numpy as np
import Part
import pytest
from designs import ROCKER, changed, design, example, failing
from desk import until
from measuring import worst_gap

FIELDS = ("spin button", "combo box", "check box", "slider", "list", "table", "text")


def segment(law, span, lift=0):
    return {"law": law, "span": span} | ({"lift": lift} if lift else {})


def test_from_the_toolbar_to_a_step_file_with_the_typed_sizes(start):
    desk = start()
    desk.click("Disc cam")
    desk.reads("^All .* checks pass")
    desk.choose("Follower type", "Osc")
    for name, text in (("Roller radius", "0.5 in"), ("Pivot distance", "110"), ("Arm length", "95"), ("Width", "15")):
        desk.fill(name, text)
    desk.fill("Bore", "22")
    desk.click("Keyway", "check box")
    desk.fill("Hub diameter", "40")
    desk.picture("first-cam-sizes")

    desk.page("Motion")
    desk.fill_segment(1, "Span", "110")
    desk.fill_segment(1, "Lift", "14")
    desk.reads("the spans add up to 350°")
    desk.click("Close the cycle")
    desk.choose_law(3, "Modified sine")
    desk.reads("^All .* checks pass")

    desk.page("Size")
    desk.click("Smallest cam that works")
    desk.reads("^The size is set by")
    desk.finish("OK")
    desk.click("Export STEP…")
    desk.give_file("first")

    shape, base = Part.read(str(desk.written("first.step"))), desk.save().value("Cam", "BaseRadius")
    motion = [segment("cycloidal", 110, 14), segment("dwell", 60), segment("modified-sine", 120, -14)]
    follower = ROCKER | {"roller_radius": 12.7, "pivot_distance": 110, "arm_length": 95}
    typed = design(follower, [*motion, segment("dwell", 70)], base_radius=base, width=15, bore=22, keyway=True)
    assert (shape.isValid(), len(shape.Solids)) == (True, 1)
    assert worst_gap(typed, shape) < 0.001
    assert (failing(typed), failing(changed(typed, base_radius=0.995 * base)) != {}) == ({}, True)
    assert sorted({round(vertex.Z, 6) for vertex in shape.Vertexes}) == [-10, 0, 15]
    assert {11, 20} <= {round(f.Surface.Radius, 6) for f in shape.Faces if isinstance(f.Surface, Part.Cylinder)}
    assert [shape.isInside(FreeCAD.Vector(x, 0, 5), 1e-6, True) for x in (13.7, 13.9)] == [False, True]  # the keyway


def test_a_boundary_is_dragged_the_map_is_clicked_and_the_cam_plays(start):
    desk = start()
    desk.click("Disc cam")
    plots = desk.find("", "Plots")
    desk.point(plots)
    x, y = desk.colour_places("plots", plots, (0x17, 0x69, 0xC2), 25)  # the curves, which run from 0° to 360°
    left, width, height = x.min(), np.ptp(x), y.min() + 30
    desk.drag((round(left + width * 120 / 360), height), (round(left + width * 150 / 360), height))

    desk.page("Size")
    chart = desk.find("", "Map of the sizes that work")

    def green():
        x, y = desk.colour_places("map", chart, (0x8F, 0xD1, 0x9E), 2)
        return len(x) > 2000 and (int(np.median(x)) + 20, int(np.median(y)))

    desk.drag(*[until("a green region", green)] * 2)
    desk.click("Pitch curve", "check box")
    play = desk.find("check box", "Play")
    desk.press(play)
    desk.picture("playing")
    desk.press(play)
    desk.reads("^[1-9][0-9]*°$")
    desk.finish("OK")
    saved = desk.save()
    spans = [saved.value("Cam", f"Segment{number}Span") for number in (1, 2)]
    assert (spans[0], sum(spans)) == (pytest.approx(150, abs=3), 180)
    assert (saved.value("Cam", "Status"), saved.value("Cam", "Offset") > 1) == ("ok", True)


def test_cancel_undo_and_reopening(start):
    desk = start()
    desk.click("Groove cam")
    desk.fill("Base radius", "47")
    desk.finish("Cancel")
    desk.click("Disc cam")
    desk.fill("Width", "15")
    desk.finish("OK")
    for width, ending in (("33", "Cancel"), ("44", "OK")):
        desk.open_row("Cam")
        desk.fill("Width", width)
        desk.fill("Base radius", "13")
        desk.finish(ending)
    desk.row("Pressure angle")
    desk.click("Undo")
    saved = desk.save()
    assert (saved.names, saved.value("Cam", "Width"), saved.value("Cam", "BaseRadius")) == (["Cam"], 15, 40)

    desk = start(saved.path)
    desk.open_row("Cam")
    desk.fill("Base radius", "52")
    desk.finish("OK")
    wanted = changed(example("disc-roller"), width=15, base_radius=52)
    assert worst_gap(wanted, desk.save("again.FCStd").shape("Cam")) < 0.001


def test_fix_from_the_panel_and_from_the_tree(start):
    desk = start()
    desk.click("Disc cam")
    desk.fill("Base radius", "9")
    desk.reads("^Wall at the bore")
    desk.click("Fix")
    assert desk.reads("^Set ").startswith("Set base radius to 12 mm. This leaves: Pressure angle 31.9°")
    assert desk.checks() == ["Pressure angle 31.9° > 30° at 52°"]
    desk.picture("fix-in-the-panel")
    desk.finish("OK")
    desk.row("Pressure angle")
    assert desk.tree()[1:] == [("Cam", 1), ("Pressure angle 31.9° > 30° at 52°", 2)]
    desk.first_of_context_menu("Pressure angle")
    until("the warning go", lambda: len(desk.tree()) == 2)
    saved = desk.save()
    assert (saved.value("Cam", "BaseRadius"), saved.value("Cam", "Status")) == (14.3, "ok")


def test_every_field_has_a_name_for_a_screen_reader(start):
    desk = start()
    before = set(desk.nodes())
    desk.menu("Cam Design", "Examples", "Disc smallest loaded")
    names = []
    for page in ("Cam", "Motion", "Limits", "Loads", "Size"):
        desk.page(page)
        fields = [node for node in desk.nodes() if node.getRoleName() in FIELDS and node not in before]
        names += [node.description if node.getRoleName() == "combo box" else node.name for node in fields]
    assert {"Cam type", "Base radius: automatic", "Segment 1: Inflection", "Mass, kg", "Offset: lowest"} <= set(names)
    assert all(names)
