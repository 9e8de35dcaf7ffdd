"""The parts that a user makes of cams: Bodies, cuts, fusions and links."""

from __future__ import annotations

from typing import Any

import FreeCAD as App
import Part

from ..core.errors import CamError, GeometryError
from .cam import is_cam
from .combining import in_body


def finished_part(obj: Any) -> App.DocumentObject:
    """A feature's Body, with whatever follows the feature; else the object itself."""
    if not isinstance(obj, App.DocumentObject):
        raise CamError(f"Expected a cam object, not {type(obj).__name__!r}.")
    return (obj.getParentGeoFeatureGroup() if in_body(obj) else None) or obj


def cams_in(obj: App.DocumentObject) -> list[App.DocumentObject]:
    """The cams that it is made of."""
    return [source for source in dict.fromkeys([obj, *obj.OutListRecursive]) if is_cam(source)]


def made_from(cam: App.DocumentObject) -> list[App.DocumentObject]:
    """The solids outside its own Body that use a cam, without the copy that a drawing keeps."""
    users = (obj for obj in cam.InListRecursive if obj.isDerivedFrom("Part::Feature") and obj.Shape.Solids)
    parts = dict.fromkeys(finished_part(obj) for obj in users if not obj.Name.startswith("CamSheet"))
    return [part for part in parts if part is not finished_part(cam)]


def placed_solids(part: App.DocumentObject) -> Part.Shape:
    """Up to date, and where they stand in the document."""
    if part.Document.mustExecute():
        part.Document.recompute(None, True)  # also where recomputes are frozen
    for source in (*part.OutListRecursive, part):
        if not source.isValid():
            raise GeometryError(f"{part.Label} is out of date. {source.Label}: {source.getStatusString()}")
    shape, holder = Part.getShape(part), part.getParentGeoFeatureGroup()
    if not shape.Solids:
        raise CamError(f"{part.Label} has no solid to export.")
    shape = shape.copy()
    if holder:
        shape.Placement = holder.getGlobalPlacement() * shape.Placement
    return shape
