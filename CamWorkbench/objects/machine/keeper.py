"""Keeps followers and riders in step with what they stand for."""

from __future__ import annotations

import FreeCAD as App

from ..base import MOVING, global_placement, replaying
from ..cam import is_cam
from ..entries import CheckEntry, entries_of
from .followers import FollowerFeature, is_follower, sync_followers
from .riders import RiderFeature, carrying_frame, is_rider, riders_of
from .shaft import ShaftFeature, is_shaft, shaft_of
from .storage import followers_of


class Keeper:
    def slotDeletedObject(self, obj: App.DocumentObject) -> None:
        if not obj.Document.Transacting and (is_shaft(obj) or is_follower(obj)):
            for name in [child.Name for child in (*riders_of(obj), *(followers_of(obj) if is_shaft(obj) else ()))]:
                obj.Document.removeObject(name)

    def slotRecomputedDocument(self, document: App.Document) -> None:
        for shaft in filter(is_shaft, document.findObjects("Part::FeaturePython", "CamShaft")):
            sync_followers(shaft)
        for rider in filter(is_rider, document.findObjects("App::FeaturePython", "CamRider")):
            if not rider.Part:
                document.removeObject(rider.Name)

    def slotChangedObject(self, obj: App.DocumentObject, name: str) -> None:
        """Neither a label nor the placement of a container would recompute what depends on it."""
        if name == "Placement" and not (MOVING or obj.Document.Recomputing or is_follower(obj) or replaying(obj)):
            _follow_move(obj)
        elif name == "Label" and (is_cam(obj) or is_shaft(obj)) and not replaying(obj):
            for shaft in filter(is_shaft, (obj, *obj.InList)):
                shaft.touch()


def _follow_move(obj: App.DocumentObject) -> None:
    """A part that the user moves rides on from there. Whatever went along with a container goes back."""
    if not obj.Document.findObjects("Part::FeaturePython", "CamShaft") or is_shaft(obj):
        return
    inside = obj.OutListRecursive
    for shaft in filter(is_shaft, (*inside, *map(shaft_of, filter(is_cam, inside)))):
        shaft.touch()
    for rider in filter(is_rider, obj.Document.findObjects("App::FeaturePython", "CamRider")):
        if rider.Part is obj and rider.Carrier:
            rider.Offset = carrying_frame(rider.Carrier, rider.Body).inverse() * global_placement(obj)
        elif rider.Part in inside and obj.isDerivedFrom("App::Part"):
            rider.touch()


def revive(obj: App.DocumentObject) -> None:
    """Give a shaft and all that hangs on it the proxies that they lost by being saved without the add-on."""
    kinds = {"CamFollower": FollowerFeature, "CamRider": RiderFeature, "CamCheck": CheckEntry}
    obj.Proxy = ShaftFeature()
    obj.Proxy.onDocumentRestored(obj)
    for other in (*obj.InListRecursive, *entries_of(obj)):
        if kind := kinds.get(other.Name.rstrip("0123456789")):
            other.Proxy = kind()
            other.Proxy.onDocumentRestored(other)
