"""From an edit in the panel to new plots and solid, and a turning shaft. Runs in a window; see scripts/benchmark."""

from __future__ import annotations

import statistics
import sys
import time

import driving
import FreeCAD as App

import CamWorkbench
from CamWorkbench import resources

driving.prepare()
driving.toolbar("Disc")
driving.wait(1)
field, editor = driving.find("BaseRadius"), driving.panel().editor
updates: list[float] = []
editor.updated.connect(lambda: updates.append(time.perf_counter()))  # runs after the plots and the overlay
computed, painted = [], []
for step in range(41):
    start = time.perf_counter()
    driving.key(field, driving.Qt.Key.Key_Up if step % 10 < 5 else driving.Qt.Key.Key_Down)
    driving.wait(0)
    end = time.perf_counter()
    driving.settle()
    computed.append(1000 * (updates[-1] - start))
    painted.append(1000 * (max(end, updates[-1]) - start))
taken = statistics.median(computed[1:])
verdict = "met" if taken <= 50 else "missed"
print(
    f"| Panel: from a key to new plots and a meshed solid | {taken:.3g} ms | | | 50 ms | {verdict} |",
    file=sys.__stdout__,
)
print(
    f"| The same, painted by software OpenGL | {statistics.median(painted[1:]):.3g} ms | | | | |", file=sys.__stdout__
)

driving.press("Cancel")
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
verdict = "met" if rate >= 30 else "missed"
print(
    f"| Turning ten cams and ten Links, before painting | {rate:.3g} /s | | | 30 /s | {verdict} |", file=sys.__stdout__
)
