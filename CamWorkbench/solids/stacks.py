"""Solids of planar cams. Faces are put together directly; booleans serve only where outlines cross."""

from __future__ import annotations

from itertools import pairwise
from typing import NamedTuple

import FreeCAD as App
import Part

from ..core.errors import GeometryError
from ..core.geometry.curves import Outline, reversed_edges
from ..core.geometry.plates import Groove, Stack
from ..core.language import tr
from .faces import enclosed, ends_first
from .wires import make_wire


class _End(NamedTuple):
    """A wire at one end of a prism, running as a cap needs it. A cap that lies inside it faces `up`, or down."""

    wire: Part.Wire
    z: float
    up: bool


class _Sleeve:
    """The side faces of a prism, facing away from the material, and its two ends."""

    def __init__(self, outline: Outline, bottom: float, top: float, hole: bool = False) -> None:
        start = make_wire(reversed_edges(outline) if hole else outline, bottom)
        inward = start.extrude(App.Vector(0, 0, top - bottom)).Faces
        self.faces = [face.reversed() for face in inward]
        # The faces' own edges, because sewing would renumber the faces.
        self.bottom = _End(start.reversed(), bottom, hole)
        self.top = _End(Part.Wire([face.Edge3 if len(outline) == 1 else face.Edge4 for face in inward]), top, not hole)


def _cap(ends: list[_End]) -> Part.Face:
    """The outer one comes first."""
    wires = [end.wire for end in ends]
    if len(wires) > 2:  # which this sorts, and so numbers their edges
        return Part.Face(wires)
    return Part.Face(Part.Plane(App.Vector(0, 0, ends[0].z), App.Vector(0, 0, 1 if ends[0].up else -1)), wires)


def _assembled(stack: Stack) -> Part.Solid:
    plates = stack.plates
    sides = [_Sleeve(plate.outline, plate.bottom, plate.top) for plate in plates]
    holes = [_Sleeve(hole, plates[0].bottom, plates[-1].top, hole=True) for hole in stack.holes]
    sleeves = [*holes, *sides]
    caps = [[sleeve.bottom for sleeve in (sides[0], *holes)]]
    for (plate, lower), (_, upper) in pairwise(zip(plates, sides, strict=True)):
        caps.append([upper.bottom, lower.top] if plate.boss else [lower.top, upper.bottom])
    if plates[0].boss:
        caps[:2] = caps[1], caps[0]
    groove, top, openings = plates[-1].groove, plates[-1].top, [hole.top for hole in holes]
    if groove:
        outer = _Sleeve(groove.outer, top - groove.depth, top, hole=True)
        sleeves.append(outer)
        caps.append([outer.bottom])
        if groove.island:
            island = _Sleeve(groove.island, top - groove.depth, top)
            sleeves.append(island)
            caps[-1].append(island.bottom)
            caps.append([island.top, *openings])
            openings = []
        openings.append(outer.top)
    caps.insert(1, [sides[-1].top, *openings])
    return enclosed([*map(_cap, caps), *(face for sleeve in sleeves for face in sleeve.faces)])


def prism(outline: Outline, bottom: float, top: float, island: Outline | None = None) -> Part.Solid:
    wires = [make_wire(outline, bottom), *([make_wire(reversed_edges(island), bottom)] if island else [])]
    return Part.Face(wires).extrude(App.Vector(0, 0, top - bottom))


def groove_tool(groove: Groove, top: float) -> Part.Solid:
    """The material that a groove takes away."""
    return prism(groove.outer, top - groove.depth, top, groove.island)


def _by_booleans(stack: Stack) -> Part.Shape:
    shape, *others = (prism(plate.outline, plate.bottom, plate.top) for plate in stack.plates)
    for other in others:
        shape = shape.fuse(other)
    for plate in stack.plates:
        if plate.groove:
            shape = shape.cut(groove_tool(plate.groove, plate.top))
    for hole in stack.holes:
        shape = shape.cut(prism(hole, stack.plates[0].bottom - 1, stack.plates[-1].top + 1))
    if not shape.Solids:
        raise GeometryError(tr("The bore leaves nothing of the cam."))
    return ends_first(shape)


def stack_solid(stack: Stack) -> Part.Shape:
    """Face1 is the lowest plate's underside and Face2 the top, however many segments there are."""
    return _assembled(stack) if stack.nested else _by_booleans(stack)
