"""The parts that a user makes of cams: Bodies, cuts, fusions and links."""

from __future__ import annotations

import re
from typing import Any

import FreeCAD as App
import Part

from ..core.errors import CamError, GeometryError
from ..core.language import tr
from .cam import cam_frame, is_cam
from .combining import in_body

_PLAIN_LINK = "App::PropertyLink(List)?(Child|Global)?"
_FINISHING = "Part::(Cut|(Multi)?(Fuse|Common)|Compound|Fillet|Chamfer|Refine)"


def finished_part(obj: Any) -> App.DocumentObject:
    """A feature's Body, with whatever follows the feature; else the object itself."""
    if not isinstance(obj, App.DocumentObject):
        raise CamError(tr("Expected a cam object, not {name!r}.", name=type(obj).__name__))
    return (obj.getParentGeoFeatureGroup() if in_body(obj) else None) or obj


def cams_in(obj: App.DocumentObject) -> list[App.DocumentObject]:
    """The cams that it is made of."""
    return [source for source in dict.fromkeys([obj, *obj.OutListRecursive]) if is_cam(source)]


def turrets_of(cam: App.DocumentObject) -> list[App.DocumentObject]:
    return [obj for obj in dict.fromkeys(cam.InList) if obj.Name.startswith("CamTurret") and obj.Cam is cam]


def made_from(cam: App.DocumentObject) -> list[App.DocumentObject]:
    """The solids outside its own Body that are made from a cam, without the copy that a drawing keeps."""
    found = [finished_part(cam)]
    for part in found:
        found += [user for user in dict.fromkeys(map(finished_part, _users(part))) if user not in found]
    return found[1:]


def _users(part: App.DocumentObject) -> list[App.DocumentObject]:
    """The solids that are made straight from it. One that only reads its values, in an expression, is not."""
    sources = {part, *getattr(part, "Group", ())}
    solids = (obj for source in sources for obj in source.InList if obj.isDerivedFrom("Part::Feature"))
    others = [
        o
        for o in dict.fromkeys(solids)
        if o not in sources and not o.Name.startswith(("CamSheet", "CamShaft", "CamTurret"))
    ]
    return [obj for obj in others if not obj.Shape.isNull() and obj.Shape.Solids and sources & _operands(obj)]


def _operands(obj: App.DocumentObject) -> set[App.DocumentObject]:
    """What its plain links name: not what it is attached to."""
    names = [name for name in obj.PropertiesList if re.fullmatch(_PLAIN_LINK, obj.getTypeIdOfProperty(name))]
    values = (getattr(obj, name) for name in names)
    return {linked for value in values for linked in (value if isinstance(value, list) else [value])}


def turning_part(cam: App.DocumentObject) -> tuple[App.DocumentObject, App.Placement]:
    """What a shaft must move: the cam with whatever is cut from it or joined to it. And the cam's frame in that."""
    part, inner = finished_part(cam), cam_frame(cam)
    if part is not cam:
        inner = cam.Placement * inner
    while finishing := [user for user in dict.fromkeys(part.InList) if _finishes(user, part)]:
        if len(finishing) > 1:
            both = tr(
                "{finishing} and {finishing2} are both made of {part}",
                finishing=finishing[0].Label,
                finishing2=finishing[1].Label,
                part=part.Label,
            )
            raise CamError(
                tr("{both}, so its shaft cannot tell which to turn. Make one of them from a Link.", both=both)
            )
        if len(cams_in(finishing[0])) > 1:
            raise CamError(
                tr(
                    "{finishing} joins several cams, but a shaft places each as a part of its own.",
                    finishing=finishing[0].Label,
                )
            )
        part, inner = finishing[0], part.Placement * inner
    return part, inner


def _finishes(user: App.DocumentObject, part: App.DocumentObject) -> bool:
    """Whether it is the same part further on. A mirror image is not, nor what the part is cut from."""
    kept = ("Base",) if user.TypeId == "Part::Cut" else ("Base", "Tool", "Shapes", "Links", "Source")
    values = (getattr(user, name, None) for name in kept)
    return bool(re.fullmatch(_FINISHING, user.TypeId)) and any(
        v is part or (type(v) is list and part in v) for v in values
    )


def placed_solids(part: App.DocumentObject) -> Part.Shape:
    """Up to date, and where they stand in the document."""
    if part.Document.mustExecute():
        part.Document.recompute(None, True)  # also where recomputes are frozen
    for source in (*part.OutListRecursive, part):
        if not source.isValid():
            raise GeometryError(
                tr(
                    "{part} is out of date. {source}: {status}",
                    part=part.Label,
                    source=source.Label,
                    status=source.getStatusString(),
                )
            )
    shape, holder = Part.getShape(part), part.getParentGeoFeatureGroup()
    if not shape.Solids:
        raise CamError(tr("{part} has no solid to export.", part=part.Label))
    shape = shape.copy()
    if holder:
        shape.Placement = holder.getGlobalPlacement() * shape.Placement
    return shape
