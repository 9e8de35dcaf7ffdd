"""The shape of a cam of any type."""

from __future__ import annotations

import FreeCAD as App
import Part

from ..core.cams.cam import Cam
from ..core.errors import DesignError, GeometryError
from ..core.geometry.plates import Groove
from ..core.language import tr
from ..core.views.scenes import Rod
from .spatial import skinned_solid, spatial_groove, spatial_solid
from .stacks import groove_tool, stack_solid


def cam_shape(cam: Cam, parted: bool = False) -> Part.Shape:
    """One valid solid or a compound of them, in the cam's frame. Raises GeometryError instead of anything less.

    `parted` leaves a spatial cam's round faces in parts, and so numbers them as document schema 1 does.
    """
    try:
        if cam.turned:
            shapes = [spatial_solid(cam.turned, parted)]
        else:
            shapes = [skinned_solid(cam.skinned)] if cam.skinned else [stack_solid(stack) for stack in cam.stacks]
    except (Part.OCCError, App.Base.FreeCADError) as problem:
        raise GeometryError(tr("The CAD kernel could not build this cam: {problem}", problem=problem)) from problem
    shape = shapes[0] if len(shapes) == 1 else Part.Compound(shapes)  # makeCompound crashes FreeCAD 1.0.0
    if not cam.is_plain and not shape.isValid():
        raise GeometryError(tr("The profile crosses itself or the plate's edge, so it bounds no solid."))
    return shape


def track_tool(cam: Cam, parted: bool = False) -> Part.Shape:
    """What the groove takes from a blank. A plate's has its mouth at z = 0."""
    if (turned := cam.turned) and len(turned.track.walls) == 2 and not turned.rib:
        return spatial_groove(turned, parted)
    groove = cam.stacks[0].plates[-1].groove if cam.stacks else None
    if cam.design.get("open_track") and "groove_depth" in cam.design.values and not groove:  # a slot
        groove = Groove(cam.stacks[0].holes[-1], None, cam.design["groove_depth"])
    if not groove or "groove_depth" not in cam.design.values:
        raise DesignError(tr("CutFromBlank is set, but this cam has no groove to cut."))
    return groove_tool(groove, 0.0)


def _rod(rod: Rod) -> Part.Solid:
    start, way = App.Vector(*rod.start), App.Vector(*(rod.end - rod.start))
    if rod.end_radius is None or abs(rod.end_radius - rod.radius) < 1e-9:
        return Part.makeCylinder(rod.radius, way.Length, start, way)
    return Part.makeCone(rod.radius, rod.end_radius, way.Length, start, way)


def turret_shape(cam: Cam) -> Part.Shape:
    """An indexer's turret with its rollers, in the machine's frame, as it stands beside the cam's solid."""
    (disc, *rollers), bore = cam.turret(cam.first_lift)
    shape = _rod(disc).cut(_rod(bore)) if bore.radius else _rod(disc)
    shape = shape.fuse([_rod(rod) for rod in rollers])
    if len(shape.Solids) != 1 or not shape.isValid() or bore.radius >= disc.radius:
        raise GeometryError(tr("The turret does not hold together. Use a smaller turret_bore, or smaller rollers."))
    return shape.Solids[0]
