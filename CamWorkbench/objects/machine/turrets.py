"""An indexer's turret as a solid. It follows its cam's design, and on a shaft its follower moves it."""

from __future__ import annotations

import FreeCAD as App

from ...core.design import bodies
from ...core.language import tr
from ..base import StatelessProxy, add_property, move_quietly, set_shape
from ..cam import is_cam
from ..parts import turrets_of
from ..viewing import ensure_view
from .followers import cam_of, placement_of
from .shaft import machine_frame, shaft_of
from .storage import followers_of


class TurretFeature(StatelessProxy):
    def execute(self, obj: App.DocumentObject) -> None:
        """Its shape is in the follower's frame. Without its cam it stays as it is."""
        if not is_cam(obj.Cam):
            return
        import numpy as np

        from ...solids.build import turret_shape

        cam, shaft = obj.Cam.Proxy.cam(obj.Cam), shaft_of(obj.Cam)
        frame = placement_of(cam.frames(np.array([cam.first_lift]))[bodies.FOLLOWER])
        shape = turret_shape(cam)
        shape.transformShape(frame.inverse().toMatrix(), True)
        moved = [f.Placement for f in (followers_of(shaft) if shaft else ()) if cam_of(f) is obj.Cam]
        move_quietly(obj, moved[0] if moved else machine_frame(obj.Cam) * frame)
        set_shape(obj, shape)

    def onDocumentRestored(self, obj: App.DocumentObject) -> None:
        ensure_view(obj, "TurretView")


def add_turret(cam: App.DocumentObject) -> App.DocumentObject:
    """Unless the cam has one."""
    for old in turrets_of(cam):
        return old
    obj = cam.Document.addObject("Part::FeaturePython", "CamTurret")
    obj.Proxy = TurretFeature()
    add_property(obj, "LinkGlobal", "Cam", "Turret", "The indexer that drives it.", "ReadOnly")
    obj.Cam, obj.Label = cam, tr("{cam} turret", cam=cam.Label)
    ensure_view(obj, "TurretView")
    return obj


def revive(obj: App.DocumentObject) -> None:
    """After it was saved without the add-on."""
    obj.Proxy = TurretFeature()
    obj.Proxy.onDocumentRestored(obj)
