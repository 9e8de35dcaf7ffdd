"""DXF outlines in the cam's frame."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ..core.design.units import INCH
from ..core.geometry.biarcs import vertices
from ..core.geometry.curves import DEGREE, Arc, Edge, Line
from ..core.views.flat_patterns import Contour

_COLOURS = {"PITCH": 3, "BORE": 5, "HOLES": 5, "BLANK": 8, "HUB": 8, "SPACER": 8}


def write_dxf(contours: Sequence[Contour], path: Path, tolerance: float, splines: bool, inches: bool) -> None:
    """Each outline is one polyline of arcs within the tolerance, or else the solid's own splines, arcs and lines."""
    import ezdxf

    drawing = ezdxf.new("R2000")  # type: ignore[attr-defined,unused-ignore]
    drawing.units, drawing.header["$MEASUREMENT"] = (1, 0) if inches else (4, 1)
    space = drawing.modelspace()
    for layer, edges, closed in contours:
        if layer not in drawing.layers:
            drawing.layers.add(layer, color=_COLOURS.get(layer, 7))
        if splines:
            for edge in edges:
                _add_exactly(space, edge, {"layer": layer})
        else:
            chain = [vertex for edge in edges for vertex in vertices(edge, 0.85 * tolerance)]
            rows = [
                (point.real, point.imag, bulge) for point, bulge in [*chain, *[(edges[-1].end, 0.0)] * (not closed)]
            ]
            space.add_lwpolyline(rows, format="xyb", close=closed, dxfattribs={"layer": layer})
    for entity in space if inches else ():
        entity.scale_uniform(1 / INCH)
    drawing.saveas(path)


def _add_exactly(space: Any, edge: Edge, attributes: dict[str, str]) -> None:
    def pair(point: complex) -> tuple[float, float]:
        return float(point.real), float(point.imag)

    if isinstance(edge, Line):
        space.add_line(pair(edge.start), pair(edge.end), dxfattribs=attributes)
    elif isinstance(edge, Arc) and edge.closed:
        space.add_circle(pair(edge.centre), edge.radius, dxfattribs=attributes)
    elif isinstance(edge, Arc):
        ends = [math.degrees(cmath.phase(end - edge.centre)) for end in (edge.start, edge.end)]
        space.add_arc(pair(edge.centre), edge.radius, *(ends if edge.sweep > 0 else ends[::-1]), dxfattribs=attributes)
    else:
        knots = np.repeat(edge.knots, edge.multiplicities).tolist()
        space.add_open_spline([(*pair(pole), 0.0) for pole in edge.poles], DEGREE, knots, dxfattribs=attributes)
