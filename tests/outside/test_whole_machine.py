"""docs/machine.md, step by step."""

import FreeCAD as App
import numpy as np
import Part
from desk import extents, xdotool
from measuring import distances, loops_at

CURVE, CLASH = (0x17, 0x69, 0xC2), (0xF7, 0xCC, 0xCC)


def modelled_lever(path):
    """A document as a designer has it: a lever about its pivot, with its roller 85 mm along X."""
    document = App.newDocument()
    bar, roller = Part.makeBox(100, 12, 3, App.Vector(-8, -6, 13)), Part.makeCylinder(10, 13, App.Vector(85, 0, 0))
    document.addObject("Part::Feature", "Lever").Shape = bar.fuse(roller)
    document.saveAs(str(path))
    App.closeDocument(document.Name)
    return path


def gap(saved):
    """Between the lever's roller and its cam, from their stored shapes; and where the roller is."""
    (axis,) = {
        complex(face.Surface.Center.x, face.Surface.Center.y)
        for face in saved.shape("Lever").Faces
        if isinstance(face.Surface, Part.Cylinder)
    }
    cam = saved.shape("Cam002")
    loops = loops_at(cam, max(vertex.Z for vertex in cam.Vertexes), 1e-4)
    return min(distances(loop, np.array([axis]))[0] for loop in loops) - 10, abs(axis)


def test_three_cams_on_a_shaft_a_clash_its_fix_and_a_lever_that_follows(start, tmp_path):
    desk = start(modelled_lever(tmp_path / "lever.FCStd"))
    for _ in range(2):
        desk.click("Disc cam")
        desk.page("Motion")
        for number, column, text in ((1, "Span", "70"), (1, "Lift", "10"), (2, "Span", "10"), (3, "Span", "70")):
            desk.fill_segment(number, column, text)
        desk.fill_segment(3, "Lift", "-10")
        desk.fill_segment(4, "Span", "210")
        desk.reads("^All .* checks pass")
        desk.finish("OK")
    desk.click("Disc cam")
    desk.choose("Follower type", "Osc")
    desk.fill("Arm length", "85")
    desk.scroll(desk.find("label", "Tip"), 20)
    desk.click("Place it in the machine", "check box")
    desk.scroll(desk.find("check box", "Place it in the machine"), 20)
    desk.fill("Pivot x", "-80")
    desk.fill("Pivot y", "60")
    desk.click("Mirrored", "check box")
    desk.picture("machine-pivot")
    desk.scroll(desk.find("label", "Mirrored"), -20)
    desk.finish("OK")

    desk.click("Shaft")
    desk.fill_cell("Cams", "Cam002: Phase", "30")
    chart = desk.find("", "Timing chart")
    x, y = desk.colour_places("machine-chart", chart, CURVE, 25)
    left, width, middle = x.min(), np.ptp(x), int(y.min() + y.max()) // 2
    desk.drag((round(left + width * 35 / 360), middle), (round(left + width * 115 / 360), middle))
    desk.page("Rules")
    desk.click("Add: one waits…")
    desk.fill("Level", "2")
    desk.fill("Other level", "5")
    desk.picture("machine-rule")
    desk.keys("Return")
    desk.reads("^Clash: Cam001 .* while Cam is above 5 mm")
    x, _ = desk.colour_places("machine-clash", chart, CLASH, 12)
    assert len(x) > 1000
    assert 100 < (np.median(x) - left) / width * 360 < 115
    desk.click("Fix")
    desk.reads("^Set the phase of Cam001 to 9.°")
    desk.reads("^All .* checks pass")
    assert len(desk.colour_places("machine-fixed", chart, CLASH, 12)[0]) < len(x) / 5
    desk.finish("OK")

    desk.select("Lever")
    desk.keys("space")  # what was saved without a window is hidden
    desk.click("Move with…")
    desk.choose("Moves with", "Cam002: follower")
    desk.choose("Place", "Put")
    desk.picture("machine-move-with")
    desk.click("OK")
    desk.open_row("Shaft")
    x, y, _, height = extents(desk.find("", "Timing chart"))
    desk.drag(*[(round(left + width * 100 / 360), y + height // 8)] * 2)
    desk.reads("^(99|10[01])(\\.5)?°$")
    desk.picture("machine-turned")
    desk.finish("OK")
    saved = desk.save()
    off, reach = gap(saved)
    assert saved.value("Cam002", "Phase") == 30
    assert abs(off) < 0.001
    assert (saved.value("CamShaft", "Status"), saved.value("Cam002", "Mirrored"), reach > 55) == ("ok", True, True)

    desk = start(saved.path)
    desk.open_row("Shaft")
    play = desk.find("check box", "Play")
    xdotool("mousemove", *desk.point(play), "click", 1, "sleep", 2, "click", 1)
    desk.finish("OK")
    again = desk.save("again.FCStd")
    assert abs(gap(again)[0]) < 0.001
    assert again.value("CamShaft", "Angle") != saved.value("CamShaft", "Angle")
