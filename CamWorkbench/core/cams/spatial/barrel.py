"""The barrel cam: a cylinder whose groove or rib drives a roller along it."""

from __future__ import annotations

from ...envelope.milling import Milling
from ...geometry.blanks import Blank, Cone
from ...geometry.curves import Line
from ...views.dimensions import MARGIN, Marks, Measured
from ..cam import Kind
from .track_cam import SpatialCam
from .views import SpatialViews


class BarrelCam(SpatialCam):
    name = "barrel"

    def _blank(self) -> Blank:
        return Cone(self.design["radius"], self.design["length"])

    def milling(self, radius: float | None) -> Milling:
        return self._milling(radius, through=False)


class BarrelViews(SpatialViews):
    def side_marks(self, low: complex, high: complex, scale: float) -> Marks:
        """With the track's depth, which only here is square to the axis."""
        marks, gap = super().side_marks(low, high, scale), MARGIN / scale
        top = complex(high.real, self.cam.design["radius"])
        depth = Line(top, top - 1j * self.cam.design["groove_depth"])
        marks.dimensions["TrackDepth"] = Measured(depth, top + gap * (1 + 1j))
        return marks


KIND = Kind(BarrelCam, BarrelViews)
