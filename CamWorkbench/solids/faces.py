"""Solids from faces, with face numbers that outlive a change of the motion."""

from __future__ import annotations

import math
from contextlib import suppress

import Part

from ..core.errors import GeometryError
from ..core.language import tr

_CROWDED = 50  # faces


def sewn(faces: list[Part.Face]) -> Part.Solid:
    """The solid that the faces enclose."""
    shape = Part.Compound(faces)
    shape.sewShape()  # to 1e-6 mm whatever it is told, so neighbours must be made from the same curves
    if len(shape.Shells) != 1 or not shape.Shells[0].isClosed():
        raise GeometryError(tr("The cam's faces do not close up into a solid."))
    return Part.Solid(shape.Shells[0])


def enclosed(faces: list[Part.Face]) -> Part.Solid:
    """The solid of faces that share their edges and face outwards already, in this order.

    `Part.Shell` and `Part.Solid` would each examine it, for half the time of a recompute. So the faces take the place
    of a ball's only one.
    """
    ball = Part.makeSphere(1)
    solid = ball.replaceShape([(ball.Faces[0], Part.Compound(faces))])
    if hasattr(solid, "ElementMap"):
        solid.ElementMap = {}  # FreeCAD 1.0 would name a face after its edges, which change with the segments
    return solid


def crowded_last(shape: Part.Shape) -> Part.Shape:
    """For the STEP writer, which measures a face anew for each edge that it first meets in it."""
    count = len(shape.Faces)
    if count < _CROWDED or len(shape.Shells) != len(shape.Solids) or count != sum(len(s.Faces) for s in shape.Solids):
        return shape
    solids = [enclosed(sorted(solid.Faces, key=lambda face: len(face.Edges) > _CROWDED / 2)) for solid in shape.Solids]
    return solids[0] if len(solids) == 1 else Part.Compound(solids)


def ends_first(shape: Part.Shape, start: float = -math.inf) -> Part.Shape:
    """A single solid with its faces square to Z first: the lowest, the highest, then the rest from the bottom up.

    Those below `start`, as a hub's end is, do not count.
    """
    if len(shape.Solids) != 1 or len(shape.Shells) != 1:
        return shape

    def level(face: Part.Face) -> float:
        surface = face.Surface
        flat = isinstance(surface, Part.Plane) and abs(surface.Axis.z) > 1 - 1e-9
        return round(surface.Position.z, 6) if flat and surface.Position.z > start - 1e-6 else math.inf

    faces = sorted(shape.Faces, key=level)
    faces.insert(1, faces.pop(max(sum(level(face) < math.inf for face in faces) - 1, 1)))
    return enclosed(faces)


def seamed(solid: Part.Solid, whole_circles: bool) -> Part.Solid:
    """With neighbouring faces of one surface made one, and perhaps the arcs of one circle too.

    FreeCAD 0.20's kernel now and then fails at this. Then the solid stays as it is.
    """
    with suppress(RuntimeError, Part.OCCError):
        unifier = Part.ShapeUpgrade.UnifySameDomain(solid.copy(), whole_circles, True, False)  # faces, but no splines
        unifier.build()
        if unifier.shape().isValid():
            return unifier.shape().Solids[0]
    return solid
