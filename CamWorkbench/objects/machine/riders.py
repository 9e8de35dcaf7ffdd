"""A user's part that moves with a follower, its tool or the shaft.

A small object, the rider, sets the part's placement. An expression on the part would do that too, but FreeCAD would
then rebuild the part's solid at every angle.
"""

from __future__ import annotations

from typing import Any

import FreeCAD as App

from ...core.checks.parts import part_text
from ...core.design import bodies
from ...core.errors import CamError
from ...core.language import tr
from ..base import StatelessProxy, add_property, global_placement, move_quietly, moving
from ..parts import cams_in, finished_part, turning_part
from ..viewing import ensure_view
from .followers import PLACEMENTS, is_follower, member_of
from .shaft import is_shaft, shaft_of, turned_frame

SHAFT, FRAME = "shaft", "frame"  # on a shaft, a part turns with the first or stands still in the second


class RiderFeature(StatelessProxy):
    def allowDuplicateLabel(self, _obj: App.DocumentObject) -> bool:
        return True

    def execute(self, obj: App.DocumentObject) -> None:
        if obj.Part and obj.Carrier:
            if obj.Body == bodies.LINK and member_of(obj.Carrier) and obj.Body not in bodies_of(obj.Carrier):
                raise CamError(
                    tr(
                        "{carrier} has no link any more, so {part} stays where it is.",
                        carrier=obj.Carrier.Label,
                        part=obj.Part.Label,
                    )
                )
            move_quietly(obj.Part, carrying_frame(obj.Carrier, obj.Body) * obj.Offset)
            _tell_assembly(obj.Part)

    def onDocumentRestored(self, obj: App.DocumentObject) -> None:
        ensure_view(obj, "RiderView")


def is_rider(obj: Any) -> bool:
    return isinstance(getattr(obj, "Proxy", None), RiderFeature)


def riders_of(carrier: App.DocumentObject) -> list[App.DocumentObject]:
    return [obj for obj in dict.fromkeys(carrier.InList) if is_rider(obj) and obj.Carrier is carrier]


def bodies_of(carrier: App.DocumentObject) -> list[str]:
    """What a part can move with, the usual one first."""
    if is_shaft(carrier):
        return [SHAFT, FRAME]
    member = member_of(carrier)
    linked = member and "link" in member.cam.design.values
    return [body for body in PLACEMENTS if linked or body != bodies.LINK]


def carrying_frame(carrier: App.DocumentObject, body: str) -> App.Placement:
    if body in PLACEMENTS:
        return getattr(carrier, PLACEMENTS[body])
    return turned_frame(carrier) if body == SHAFT else carrier.getGlobalPlacement()


def _tell_assembly(part: App.DocumentObject) -> None:
    """An Assembly keeps a grounded part where its joint says, and moves what is jointed to it only when it solves."""
    for joint in part.InList:
        if getattr(joint, "ObjectToGround", None) is part:
            if hasattr(joint, "Placement"):
                joint.Placement = part.Placement
                joint.purgeTouched()
            for assembly in joint.InListRecursive:
                if assembly.isDerivedFrom("Assembly::AssemblyObject"):
                    with moving(part):
                        assembly.solve()


def add_rider(part: Any, carrier: Any, body: str | None, snap: bool) -> App.DocumentObject:
    """In place of any that the part has. Both are taken as they stand, so the document must be up to date."""
    if not (is_shaft(carrier) or is_follower(carrier)):
        raise CamError(
            tr(
                "A part moves with a shaft or a follower, not with {carrier!r}.",
                carrier=getattr(carrier, "Label", carrier),
            )
        )
    choices, part = bodies_of(carrier), finished_part(part)
    if body is not None and body not in choices:
        bodies = tr(" or the ").join(choices)
        raise CamError(
            tr(
                "A part can move with the {bodies} of {carrier}, not with {body!r}.",
                bodies=bodies,
                carrier=carrier.Label,
                body=body,
            )
        )
    _refuse_immovable(part, carrier)
    document, body = part.Document, body or choices[0]
    for old in document.findObjects("App::FeaturePython", "CamRider"):
        if is_rider(old) and old.Part is part:
            document.removeObject(old.Name)
    obj = document.addObject("App::FeaturePython", "CamRider")
    obj.Proxy = RiderFeature()
    add_property(obj, "LinkHidden", "Part", "Rider", "The part that is moved.", "ReadOnly")
    add_property(obj, "LinkGlobal", "Carrier", "Rider", "The follower or shaft that moves it.", "ReadOnly")
    add_property(obj, "String", "Body", "Rider", "Which body of that.", "ReadOnly")
    add_property(obj, "Placement", "Offset", "Rider", "The part's placement in that body's frame.")
    obj.Part, obj.Carrier, obj.Body, obj.Label = (
        part,
        carrier,
        body,
        tr("{part} moves with the {body}", part=part.Label, body=part_text(body)),
    )
    if not snap:
        obj.Offset = carrying_frame(carrier, body).inverse() * global_placement(part)
    ensure_view(obj, "RiderView")
    return obj


def _refuse_immovable(part: App.DocumentObject, carrier: App.DocumentObject) -> None:
    shaft = carrier if is_shaft(carrier) else carrier.Shaft
    inside = [part, *(part.OutListRecursive if part.isDerivedFrom("App::Part") else ())]
    bound = any(name.lstrip(".").startswith("Placement") for name, _ in part.ExpressionEngine)
    faults = {
        tr("{part} is in another document.", part=part.Label): part.Document is not carrier.Document,
        tr("{part} has no placement of its own.", part=part.Label): not hasattr(part, "Placement") or is_follower(part),
        tr("{part} is the shaft, or holds it.", part=part.Label): shaft in inside,
        tr("{part} is turned by its shaft already.", part=part.Label): any(
            shaft_of(cam) and turning_part(cam)[0] in inside for cam in cams_in(part)
        ),
        tr("{part} is placed by an expression. Remove that first.", part=part.Label): bound,
        tr("{part} is attached to something. Clear its MapMode first.", part=part.Label): not part.isDerivedFrom(
            "App::Link"
        )
        and getattr(part, "MapMode", "Deactivated") != "Deactivated",
    }
    for fault, found in faults.items():
        if found:
            raise CamError(fault)
