"""The thin lines over a view, to which its dimensions are tied.

A projected solid's edges are renumbered whenever it changes. So each view has a second one on top, of these lines, in
which every dimension keeps its own edge number.
"""

from __future__ import annotations

import FreeCAD as App
import numpy as np
import Part

from ..core.geometry.curves import Arc, Line
from ..core.sheets.layout import SIDE
from ..core.views.placing import Placer
from ..solids.wires import make_edge
from .dimensions import dimensions_of
from .solids import Shown, hatching


def marks_shape(view: str, marks: Placer, shown: Shown) -> Part.Shape:
    """The dimensions' edges, and then the other lines. One that does not apply is a speck under the solid's outline."""
    hidden, speck, edges = complex(shown.outline[np.argmax(shown.outline.real)]), 0.02 / marks.scale, list[Line | Arc]()
    for index, (name, kind) in enumerate(dimensions_of(view).items()):
        start = hidden + speck * (1 + index / 9)
        stand_in = Arc(hidden, start, 3.0) if kind in ("Radius", "Diameter") else Line(start, start + speck * (1 + 1j))
        edges.append(marks.dimensions[name].edge if name in marks.dimensions else stand_in)
    edges += [*marks.lines, *hatching(shown.cut, marks.scale)]
    # TechDraw centres a view on its extent. Two vertices, which it does not draw, centre this one as the solid is.
    points = np.concatenate([edge.points(np.linspace(0, 1, 2 if isinstance(edge, Line) else 65)) for edge in edges])
    half = (np.abs(points - shown.middle).max() + 1 / marks.scale) * (1 + 1j)
    corners = [Part.Vertex(point.real, point.imag, 0) for point in (shown.middle - half, shown.middle + half)]
    shape = Part.Compound([*(make_edge(edge, 0.0) for edge in edges), *corners])
    if view == SIDE:
        shape.transformShape(App.Rotation(App.Vector(0, 1, 0), -90).toMatrix(), True)
    return shape
