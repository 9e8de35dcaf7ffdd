"""The thin lines over a view, to which its dimensions are tied.

A projected solid's edges are renumbered whenever it changes, and a cam need not have an edge on its base circle at
all. So each view has a second one on top, of these lines, in which every dimension keeps its own edge number.
"""

from __future__ import annotations

import numpy as np

from ..core.cams.cam import Cam
from ..core.geometry.curves import Arc, Line
from ..core.views.dimensions import Marks
from .dimensions import DIMENSIONS


def all_edges(cam: Cam, view: str, marks: Marks, low: complex, high: complex, scale: float) -> list[Line | Arc]:
    """The dimensions' edges, with specks in place of those that do not apply, and then the other lines."""
    centre, speck, edges = (low + high) / 2, 0.02 / scale, list[Line | Arc]()
    for index, (name, (kind, _)) in enumerate(DIMENSIONS[view].items()):
        start = low + speck * (1 + index / 9)
        stand_in = Arc(low, start, 3.0) if kind in ("Radius", "Diameter") else Line(start, start + speck * (1 + 1j))
        edges.append(marks.dimensions[name].edge if name in marks.dimensions else stand_in)
    edges += marks.lines
    first, last, beyond = low, high, 2 / scale
    if "rotation" not in cam.design.values:
        last = (1 + 1j) * cam.design.get("bore", 0) / 2 * (view == "Plan")
        first = -last
    if last:
        edges.append(Line(first.real - beyond, last.real + beyond))
        edges += [Line(1j * (first.imag - beyond), 1j * (last.imag + beyond))] * (view == "Plan")
    # TechDraw centres a view on its extent. Two specks centre this one as the solid is, so that the views coincide.
    points = np.concatenate([[low, high], *(edge.points(np.linspace(0, 1, 65)) for edge in edges)]) - centre
    half = complex(np.abs(points.real).max(), np.abs(points.imag).max()) + beyond * (1 + 1j)
    return [*edges, *(Line(centre + way * half, centre + way * (half - speck / 20)) for way in (1, -1))]
