"""A cam's shape together with what is already there: the Body so far, or the user's blank."""

from __future__ import annotations

import re
from contextlib import suppress

import FreeCAD as App
import Part

from ..core.errors import DesignError, GeometryError
from ..core.language import tr
from ..solids.faces import ends_first
from .storage import stored_values


def in_body(obj: App.DocumentObject) -> bool:
    return bool(obj.isDerivedFrom("PartDesign::Feature"))


def is_combined(obj: App.DocumentObject) -> bool:
    """Whether its shape takes a boolean with other features."""
    return bool(obj.CutFromBlank or (in_body(obj) and obj.BaseFeature))


def is_referred_to_by_number(obj: App.DocumentObject) -> bool:
    """Whether a feature names a face, edge or vertex of it or of what follows it, other than its two end faces."""
    chain = {obj, *obj.InListRecursive}
    for user in chain:
        for name in user.PropertiesList:
            kind = user.getTypeIdOfProperty(name)
            if "LinkSub" in kind and (value := getattr(user, name)):
                for target, parts in value if "List" in kind else [value]:
                    named = set(re.findall(r"(?:Face|Edge|Vertex)\d+", str(parts)))
                    if target in chain and named - ({"Face1", "Face2"} if target is obj else set()):
                        return True
    return False


def _holds_one_solid(obj: App.DocumentObject) -> bool:
    """Whether it is in a Body that takes no more."""
    return in_body(obj) and not getattr(obj.getParentGeoFeatureGroup(), "AllowCompound", False)


def base_shape(obj: App.DocumentObject) -> Part.Shape | None:
    """In the object's own frame."""
    source = obj.BaseFeature if in_body(obj) else obj.Blank if obj.CutFromBlank else None
    shape = Part.getShape(source) if source else None
    if shape is None or not shape.Solids:
        return None
    shape = shape.copy()
    shape.Placement = obj.Placement.inverse() * shape.Placement
    return shape


def fused(obj: App.DocumentObject, shape: Part.Shape) -> Part.Shape:
    if not in_body(obj):
        return shape
    single = _holds_one_solid(obj)
    if single and len(shape.Solids) > 1 and stored_values(obj).get("spacer_diameter") == 0:
        raise DesignError(tr("A Body holds one solid: set SpacerDiameter to join the two discs."))
    base = base_shape(obj)
    if base is not None:
        least = max(base.Volume, shape.Volume)
        shape = base.fuse(shape)
        if not shape.isValid() or shape.Volume < 0.999 * least:
            raise GeometryError(tr("The CAD kernel could not fuse the cam with the Body."))
    if single and len(shape.Solids) > 1:
        raise DesignError(tr("A Body holds one solid, but the cam is in pieces or does not touch what came before it."))
    return shape if base is None else _finished(obj, shape)


def cut(obj: App.DocumentObject, tool: Part.Shape) -> Part.Shape:
    base = base_shape(obj)
    if base is None:
        raise DesignError(
            tr("CutFromBlank needs a solid to cut: an earlier feature of the Body, or the Blank property.")
        )
    shape, overlap = base.cut(tool), base.common(tool).Volume
    if overlap < 1e-6 * tool.Volume:
        raise DesignError(tr("The groove does not reach the blank. Move or attach the cam so that it does."))
    # A boolean can report success and remove nothing, or too much.
    if not shape.isValid() or abs(base.Volume - shape.Volume - overlap) > 0.01 * overlap + 1e-4 * base.Volume:
        raise GeometryError(tr("The CAD kernel could not cut the groove from the blank."))
    if _holds_one_solid(obj) and len(shape.Solids) != 1:
        raise DesignError(tr("The groove cuts the Body into pieces."))
    return _finished(obj, shape)


def _finished(obj: App.DocumentObject, shape: Part.Shape) -> Part.Shape:
    if getattr(obj, "Refine", False):
        with suppress(Part.OCCError):  # the shape is as true without
            refined = shape.copy().removeSplitter()  # which can spoil what it is given, and return another solid
            shape = refined if refined.isValid() and abs(refined.Volume / shape.Volume - 1) < 2e-3 else shape
    return ends_first(shape)
