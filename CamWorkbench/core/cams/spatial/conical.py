"""The conical cam: a cone whose groove or rib drives a roller along its side."""

from __future__ import annotations

import math
from collections.abc import Collection

from ...checks.results import quantity
from ...errors import DesignError
from ...geometry.blanks import Blank, Cone
from ...language import tr
from ..cam import Kind
from .track_cam import SpatialCam
from .views import SpatialViews


class ConicalCam(SpatialCam):
    def _blank(self) -> Blank:
        design = self.design
        cone = Cone(design["radius"], design["length"], math.radians(design["cone_angle"]))
        if cone.least_radius(0, *cone.ends(0)) < 0.01:
            raise DesignError(
                tr(
                    "cone_angle {cone_angle:g}° brings the cone to a point within its length.",
                    cone_angle=design["cone_angle"],
                )
            )
        return cone


class ConicalViews(SpatialViews):
    slope = 0.2

    def sizes(self, dimensioned: Collection[str]) -> list[tuple[str, str]]:
        design = self.cam.design
        angle, diameter = quantity(design["cone_angle"], "deg", 6), quantity(2 * design["radius"], "mm", 6)
        if "OuterDiameter" in dimensioned:
            return [(tr("Blank"), tr("A cone that narrows by {angle} a side", angle=angle))]
        return [
            (
                tr("Blank"),
                tr("A cone that narrows by {angle} a side from ⌀{diameter} at z = 0", angle=angle, diameter=diameter),
            )
        ]


KIND = Kind(ConicalCam, ConicalViews)
