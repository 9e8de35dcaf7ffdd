"""Solids from faces, with face numbers that outlive a change of the motion."""

from __future__ import annotations

import math
from contextlib import suppress

import Part

from ..core.errors import GeometryError


def sewn(faces: list[Part.Face]) -> Part.Solid:
    """The solid that the faces enclose."""
    shape = Part.Compound(faces)
    shape.sewShape()  # to 1e-6 mm whatever it is told, so neighbours must be made from the same curves
    if len(shape.Shells) != 1 or not shape.Shells[0].isClosed():
        raise GeometryError("The cam's faces do not close up into a solid.")
    return Part.Solid(shape.Shells[0])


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
    solid = Part.Solid(Part.Shell(faces))
    if hasattr(solid, "ElementMap"):
        solid.ElementMap = {}  # FreeCAD 1.0 would name a face after its edges, which change with the segments
    return solid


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
