"""The barrel cam: a cylinder whose groove or rib drives a roller along it."""

from __future__ import annotations

import numpy as np

from ...envelope.milling import Milling
from ...geometry.blanks import Blank, Cone
from ...views.dimensions import size_text
from ...views.placing import Placer
from ..cam import Kind
from .track_cam import SpatialCam
from .views import SpatialViews


class BarrelCam(SpatialCam):
    def _blank(self) -> Blank:
        return Cone(self.design["radius"], self.design["length"])

    def milling(self, radius: float | None) -> Milling:
        return self._milling(radius, through=False)


class BarrelViews(SpatialViews):
    def mark_blank(self, placer: Placer) -> None:
        """The track's depth, which only here is square to the axis."""
        track = self.cam.track
        point = track.sampled(track.walls[-1], 0.0)[0]
        top = complex(point.z[np.argmax(point.y)], self.cam.design["radius"])
        placer.length("TrackDepth", top + 1j * track.floor, top, size_text(-track.floor))


KIND = Kind(BarrelCam, BarrelViews)
