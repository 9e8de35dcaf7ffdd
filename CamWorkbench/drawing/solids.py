"""What each view shows of the part: all of it, one plate, or the half behind a section."""

from __future__ import annotations

from contextlib import suppress
from typing import NamedTuple

import FreeCAD as App
import numpy as np
import Part

from ..core.cams.cam import Cam
from ..core.geometry.arrays import Array
from ..core.geometry.curves import Arc, Line
from ..core.sheets.layout import PLANS, SIDE
from ..core.views.placing import Holds

_HATCH = 2.5  # mm of the sheet between two lines


class Shown(NamedTuple):
    """In the view's plane: the middle of its extent, points of its edges, and the loops round the cut faces."""

    shape: Part.Shape
    middle: complex
    outline: Array
    cut: list[Array]


def _points(shape: Part.Shape, view: str, **how: float) -> Array:
    return np.array([complex(point.z if view == SIDE else point.x, point.y) for point in shape.discretize(**how)])


def _shown(shape: Part.Shape, view: str, cut: list[Part.Wire]) -> Shown:
    box = shape.cleaned().optimalBoundingBox()  # without the display's mesh, which would pad it
    left, right = (box.ZMin, box.ZMax) if view == SIDE else (box.XMin, box.XMax)
    edges = [edge for edge in shape.Edges if not edge.Degenerated]
    points = np.concatenate(
        [_points(edge, view, Number=2 if edge.Curve.TypeId == "Part::GeomLine" else 73) for edge in edges]
    )
    loops = [_points(wire, view, Deflection=box.DiagonalLength / 3000) for wire in cut]
    return Shown(shape, complex(left + right, box.YMin + box.YMax) / 2, points, loops)


def _within(shape: Part.Shape, axis: str, low: float, high: float) -> Part.Shape | None:
    """Between two planes; None if the CAD kernel fails."""
    box = shape.BoundBox
    box.enlarge(1)
    setattr(box, f"{axis}Min", max(low, getattr(box, f"{axis}Min")))
    setattr(box, f"{axis}Max", min(high, getattr(box, f"{axis}Max")))
    with suppress(Part.OCCError, ValueError):
        found = shape.common(
            Part.makeBox(box.XLength, box.YLength, box.ZLength, App.Vector(box.XMin, box.YMin, box.ZMin))
        )
        return found if found.Solids and found.isValid() else None
    return None


def _section(shape: Part.Shape) -> Shown:
    """The plane is a hair off the axis, where seams and the ends of segments like to lie."""
    for aside in (1e-4, -3e-4):
        x = aside * shape.BoundBox.YLength
        half = _within(shape, "X", x, np.inf)
        faces = (
            [f for f in half.Faces if all(abs(v.X - x) < 1e-6 for v in f.Vertexes) and f.findPlane()] if half else []
        )
        if faces:
            return _shown(half, SIDE, [wire for face in faces for wire in face.Wires])
    wires = shape.slice(App.Vector(1, 0, 0), x)
    return _shown(Part.Compound(wires), SIDE, wires)


def shown_in_views(shape: Part.Shape, cam: Cam, plain: bool) -> dict[str, Shown]:
    """`shape` is in the cam's frame. A `plain` drawing has it whole in both views."""
    views, found = cam.views, {}
    found[SIDE] = _section(shape) if views.sectioned and not plain else _shown(shape, SIDE, [])
    if plain or len(views.plate_titles()) == 1:
        return found | {PLANS[0]: _shown(shape, PLANS[0], [])}
    plates = [plate for stack in cam.stacks for plate in stack.plates if not plate.boss]
    for name, plate in zip(PLANS, plates, strict=True):
        margin = (plate.top - plate.bottom) / 1000
        found[name] = _shown(_within(shape, "Z", plate.bottom + margin, plate.top - margin) or shape, name, [])
    return found


def holds_on(shape: Part.Shape) -> Holds:
    """Whether a dimension of the bare cam is still true of this solid, by its circles and vertices."""
    curves = (edge.Curve for edge in shape.Edges if not edge.Degenerated)
    circles = [(complex(c.Center.x, c.Center.y), c.Radius) for c in curves if isinstance(c, Part.Circle)]
    corners = np.array([tuple(vertex.Point) for vertex in shape.Vertexes])

    def has_circle(centre: complex, radius: float) -> bool:
        return any(abs(centre - own) + abs(radius - size) < 1e-4 for own, size in circles)

    def holds(name: str, edge: Line | Arc) -> bool:
        if isinstance(edge, Arc):
            return has_circle(edge.centre, edge.radius)
        if name in ("Width", "GrooveDepth", "Gap", "BaseThickness"):
            return all(np.abs(corners[:, 2] - end.real).min() < 1e-4 for end in (edge.start, edge.end))
        if name == "KeywayWidth":
            return bool(np.abs(corners[:, 0] + 1j * corners[:, 1] - edge.start).min() < 1e-4)
        if name == "KeywayDepth":
            return has_circle(0j, abs(edge.start))
        return has_circle(0j, abs(edge.end.imag)) if name.endswith("Diameter") else True

    return holds


def hatching(loops: list[Array], scale: float) -> list[Line]:
    """At 45°, inside the loops."""
    if not loops:
        return []
    turn, pitch = np.exp(1j * np.pi / 4), _HATCH / scale
    start, end = (np.concatenate([np.roll(loop, shift) for loop in loops]) / turn for shift in (0, 1))
    lines = []
    for level in np.arange(start.imag.min() + pitch / 2, start.imag.max(), pitch):
        crossing = (start.imag > level) != (end.imag > level)
        a, b = start[crossing], end[crossing]
        places = (np.sort((a + (b - a) * (level - a.imag) / (b - a).imag).real) + 1j * level) * turn
        lines += [Line(p, q) for p, q in places.reshape(-1, 2).tolist() if abs(q - p) * scale > 0.2]
    return lines
