"""A cam's follower as an object: its lift, and the placement of each of its bodies."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import FreeCAD as App

from ...core.design import bodies
from ...core.language import catalogue, languages, tr, translatable
from ..base import StatelessProxy, add_property, move_quietly
from ..parts import turrets_of
from ..slots import set_unit
from ..viewing import ensure_view
from .shaft import is_shaft, shaft_of
from .storage import followers_of

if TYPE_CHECKING:
    from ...core.geometry.frames import Frame
    from ...core.machine.members import Member

# By body, the property that holds its frame in the document's.
PLACEMENTS = {
    bodies.FOLLOWER: "Placement",
    bodies.ROLLER: "RollerPlacement",
    bodies.LINK: "LinkPlacement",
    bodies.TOOL: "ToolPlacement",
}
_LABEL = translatable("{cam_name} follower")


class FollowerFeature(StatelessProxy):
    _posed: object = None

    def allowDuplicateLabel(self, _obj: App.DocumentObject) -> bool:
        return True

    def execute(self, obj: App.DocumentObject) -> None:
        """Without its cam it stays where it is; the shaft says why."""
        member = member_of(obj)
        if member is None:
            return
        if obj.CamName != member.name:
            if _is_label_of(obj.Label, obj.CamName):
                obj.Label = _label(member.name)
            obj.CamName = member.name
        lift, base = member.travel_at(obj.Shaft.Angle.Value), obj.Shaft.getGlobalPlacement()
        if self._posed == (member, lift, base, obj.Placement) and obj.Lift.Value == lift:  # as it is through a dwell
            return
        frames = pose(base, member, lift)
        set_unit(obj, "Lift", member.unit)
        obj.Lift, obj.LiftUnit, self._posed = lift, member.unit, (member, lift, base, frames[bodies.FOLLOWER])
        for body, name in PLACEMENTS.items():
            setattr(obj, name, frames.get(body, frames[bodies.FOLLOWER]))
        for turret in turrets_of(cam_of(obj)) if "stops" in member.cam.design.values else ():
            move_quietly(turret, frames[bodies.FOLLOWER])

    def onDocumentRestored(self, obj: App.DocumentObject) -> None:
        touched = "Touched" in obj.State
        set_unit(obj, "Lift", obj.LiftUnit)
        ensure_view(obj, "FollowerView")
        if not touched:
            obj.purgeTouched()


def _label(cam_name: str) -> str:
    return tr(_LABEL, cam_name=cam_name)


def _is_label_of(label: str, cam_name: str) -> bool:
    """In any language, since the follower may have been made in another."""
    return any(label == catalogue(code).get(_LABEL, _LABEL).format(cam_name=cam_name) for code in languages())


def is_follower(obj: Any) -> bool:
    return isinstance(getattr(obj, "Proxy", None), FollowerFeature)


def cam_of(follower: App.DocumentObject) -> App.DocumentObject | None:
    cams = follower.Shaft.Cams if is_shaft(follower.Shaft) else ()
    return next((cam for cam in cams if getattr(cam, "ShaftKey", "") == follower.Key), None)


def member_of(follower: App.DocumentObject) -> Member | None:
    return follower.Shaft.Proxy.member(follower.Shaft, follower.Key) if cam_of(follower) else None


def pose(base: App.Placement, member: Member, lift: float) -> dict[str, App.Placement]:
    """By body, its frame in the document's. `base` is the shaft's placement."""
    import numpy as np

    return {body: base * placement_of(frame) for body, frame in member.frames(np.array([lift])).items()}


def placement_of(frame: Frame) -> App.Placement:
    """Of the first of them."""
    x, y, z = (App.Vector(*axis) for axis in frame.axes[0].T.tolist())
    return App.Placement(App.Vector(*frame.origin[0].tolist()), App.Rotation(x, y, z, "ZXY"))


def sync_followers(shaft: App.DocumentObject) -> None:
    """Give each cam that has none its follower."""
    own = followers_of(shaft)
    keys = {follower.Key for follower in own}
    held = [cam for cam in shaft.Cams if hasattr(cam, "ShaftKey") and shaft_of(cam) is shaft]
    new = [_new_follower(shaft, cam) for cam in held if cam.ShaftKey not in keys]
    if shaft.Followers != own + new:
        shaft.Followers = own + new
    for follower in new if shaft.isValid() and "Touched" not in shaft.State else ():
        follower.recompute()
        follower.purgeTouched()


def _new_follower(shaft: App.DocumentObject, cam: App.DocumentObject) -> App.DocumentObject:
    obj = shaft.Document.addObject("App::FeaturePython", "CamFollower")
    obj.Proxy = FollowerFeature()
    add_property(obj, "LinkGlobal", "Shaft", "Follower", "The shaft that drives it.", "ReadOnly")
    for name in ("Key", "CamName", "LiftUnit"):
        add_property(obj, "String", name, "Follower", "Of its cam.", "Hidden", "Output")
    add_property(obj, "Quantity", "Lift", "Follower", "Its displacement s at the shaft's angle.", "ReadOnly", "Output")
    for body, name in PLACEMENTS.items():
        add_property(obj, "Placement", name, "Follower", f"Of the {body}, in the document.", "ReadOnly", "Output")
    obj.Shaft, obj.Key, obj.CamName, obj.Label = shaft, cam.ShaftKey, cam.Label, _label(cam.Label)
    ensure_view(obj, "FollowerView")
    return obj
