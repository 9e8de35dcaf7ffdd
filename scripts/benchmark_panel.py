"""Typing into the panel, and a turning shaft. Runs in a window; see scripts/benchmark."""

from __future__ import annotations

import statistics
import sys
import time
from itertools import pairwise

import driving
import FreeCAD as App
import FreeCADGui as Gui

import CamWorkbench
from CamWorkbench import resources
from CamWorkbench.gui.qt import Qt, QtCore, QtWidgets

Key = Qt.Key


def show(job: str, found: str, target: str = "", met: bool | None = None, beside: str = "", ratio: str = "") -> None:
    verdict = "" if met is None else "met" if met else "missed"
    print(f"| {job} | {found} | {beside} | {ratio} | {target} | {verdict} |", file=sys.__stdout__)


def key_press() -> None:
    driving.toolbar("Disc")
    driving.wait(1)
    field, editor, sheet = driving.find("BaseRadius"), driving.panel().editor, driving.panel().dock.plots.sheet
    updates: list[float] = []
    editor.updated.connect(lambda: updates.append(time.perf_counter()))  # runs after the plots and the overlay
    computed, painted, redrawn = [], [], []
    for step in range(41):
        start = time.perf_counter()
        driving.key(field, Key.Key_Up if step % 10 < 5 else Key.Key_Down)
        driving.wait(0)
        end = time.perf_counter()
        driving.settle()
        computed.append(1000 * (updates[-1] - start))
        painted.append(1000 * (max(end, updates[-1]) - start))
        start = time.perf_counter()
        sheet.canvas.draw()
        redrawn.append(1000 * (time.perf_counter() - start))
    driving.press("Cancel")
    taken, redraw = statistics.median(computed[1:]), statistics.median(redrawn)
    show("Panel: from a key to new plots and a meshed solid", f"{taken:.3g} ms", "25 ms", taken <= 25)
    job, ratio = "The same, beside matplotlib redrawing the plots", f"{taken / redraw:.2f}"
    show(job, f"{taken:.3g} ms", "1", taken < redraw, f"{redraw:.3g} ms", ratio)
    show("The same, painted by software OpenGL", f"{statistics.median(painted[1:]):.3g} ms")


def longest_freeze(example: str) -> float:
    """In ms: the longest that a 1 ms timer waits while a size is typed and stepped, until the solid has followed."""
    document, data = App.newDocument(), CamWorkbench.load_design(resources.example(example))
    cam = (CamWorkbench.make_shaft if "cams" in data else CamWorkbench.make_cam)(document, data)
    Gui.ActiveDocument.setEdit(cam)
    driving.wait(0.5)
    sizes = ("Bore",) if "cams" in data else ("BaseRadius", "Length", "Radius", "Width")
    name = next(name for name in sizes if "Hidden" not in cam.getPropertyStatus(name))
    panel, field, beats = driving.panel(), driving.find(name), []
    heart = QtCore.QTimer()
    heart.timeout.connect(lambda: beats.append(time.perf_counter()))

    def run(seconds: float) -> None:
        loop = QtCore.QEventLoop()
        QtCore.QTimer.singleShot(round(1000 * seconds), loop.quit)
        loop.exec_()

    field.findChild(QtWidgets.QLineEdit).selectAll()
    keys = [(Key.Key_unknown, digit) for digit in f"{getattr(cam, name).Value + 1:.0f}"] + [(Key.Key_Up, "")] * 3
    heart.start(1)
    for number, (code, text) in enumerate(keys):
        driving.key(field, code, text)
        run(0.15)
        while number >= len(keys) - 2 and (panel.editor.waiting or driving.charts().is_drawing):
            run(0.1)
    heart.stop()
    driving.press("Cancel")
    App.closeDocument(document.Name)
    return 1000 * max(b - a for a, b in pairwise(beats))


driving.prepare()
key_press()
freezes = {name: longest_freeze(name) for name in sorted(path.stem for path in resources.EXAMPLES.glob("*.json"))}
worst = max(freezes, key=freezes.__getitem__)
show(f"Longest freeze while typing, on `{worst}`", f"{freezes[worst]:.3g} ms", "100 ms", freezes[worst] <= 100)
show("The same, on the median example", f"{statistics.median(freezes.values()):.3g} ms")
show("The same, typing the bore of a shaft of three cams", f"{longest_freeze('machines/packaging'):.3g} ms")

data = CamWorkbench.load_design(resources.example("machines/packaging"))
cams = [data["cams"][n % 3] | {"name": f"Cam {n}", "axial_position": 30 * n} for n in range(10)]
document = App.newDocument()
shaft = CamWorkbench.make_shaft(document, data | {"cams": cams, "rules": []})
box = document.addObject("Part::Box")
for cam in shaft.Cams:
    link = document.addObject("App::Link", "Link")
    link.LinkedObject = box
    CamWorkbench.move_with(link, CamWorkbench.follower_of(cam), snap=True)
frames = []
for angle in range(1, 360, 4):
    start = time.perf_counter()
    shaft.Angle = angle
    document.recompute()
    frames.append(time.perf_counter() - start)
    driving.wait(0)
rate = 1 / statistics.median(frames)
show("Turning ten cams and ten Links, before painting", f"{rate:.3g} /s", "30 /s", rate >= 30)
