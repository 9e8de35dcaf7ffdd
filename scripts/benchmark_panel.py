"""From an edit in the panel to repainted plots and solid. Runs in a window; see scripts/benchmark."""

from __future__ import annotations

import statistics
import sys
import time

import driving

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
