"""Face numbers that outlive a change of the motion."""

from __future__ import annotations

import Part


def ends_first(shape: Part.Shape) -> Part.Shape:
    """A single solid with its faces square to Z numbered first, from the bottom up. Other shapes stay as they are."""
    if len(shape.Solids) != 1 or len(shape.Shells) != 1:
        return shape

    def rank(face: Part.Face) -> tuple[int, float]:
        surface = face.Surface
        if isinstance(surface, Part.Plane) and abs(surface.Axis.z) > 1 - 1e-9:
            return 0, round(surface.Position.z, 6)
        return 1, 0.0

    solid = Part.Solid(Part.Shell(sorted(shape.Faces, key=rank)))
    if hasattr(solid, "ElementMap"):
        solid.ElementMap = {}  # FreeCAD 1.0 would name a face after its edges, which change with the segments
    return solid
