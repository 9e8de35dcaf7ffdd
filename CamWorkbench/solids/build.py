"""The shape of a cam of any type."""

from __future__ import annotations

import FreeCAD as App
import Part

from ..core.cams.cam import Cam
from ..core.errors import DesignError, GeometryError
from .spatial import spatial_groove, spatial_solid
from .stacks import groove_tool, stack_solid


def cam_shape(cam: Cam, parted: bool = False) -> Part.Shape:
    """One valid solid or a compound of them, in the cam's frame. Raises GeometryError instead of anything less.

    `parted` leaves a spatial cam's round faces in parts, and so numbers them as document schema 1 does.
    """
    try:
        shapes = [spatial_solid(cam.turned, parted)] if cam.turned else [stack_solid(s) for s in cam.stacks]
    except (Part.OCCError, App.Base.FreeCADError) as problem:
        raise GeometryError(f"The CAD kernel could not build this cam: {problem}") from problem
    shape = shapes[0] if len(shapes) == 1 else Part.Compound(shapes)  # makeCompound crashes FreeCAD 1.0.0
    if not shape.isValid():
        raise GeometryError("The profile crosses itself or the plate's edge, so it bounds no solid.")
    return shape


def track_tool(cam: Cam, parted: bool = False) -> Part.Shape:
    """What the groove takes from a blank. A plate's has its mouth at z = 0."""
    if (turned := cam.turned) and len(turned.track.walls) == 2 and not (turned.rib or turned.track.index):
        return spatial_groove(turned, parted)
    groove = cam.stacks[0].plates[-1].groove if cam.stacks else None
    if not groove:
        raise DesignError("CutFromBlank is set, but this cam has no closed groove to cut.")
    return groove_tool(groove, 0.0)
