"""The conical cam: a cone whose groove or rib drives a roller along its side."""

from __future__ import annotations

import math
from collections.abc import Collection

from ...checks.results import quantity
from ...errors import DesignError
from ...geometry.blanks import Blank, Cone
from ..cam import Kind
from .track_cam import SpatialCam
from .views import SpatialViews


class ConicalCam(SpatialCam):
    name = "conical"

    def _blank(self) -> Blank:
        design = self.design
        cone = Cone(design["radius"], design["length"], math.radians(design["cone_angle"]))
        if cone.least_radius(0, *cone.ends(0)) < 0.01:
            raise DesignError(f"cone_angle {design['cone_angle']:g}° brings the cone to a point within its length.")
        return cone


class ConicalViews(SpatialViews):
    slope = 0.2

    def sizes(self, dimensioned: Collection[str]) -> list[tuple[str, str]]:
        design = self.cam.design
        large = "" if "OuterDiameter" in dimensioned else f" from ⌀{quantity(2 * design['radius'], 'mm', 6)} at z = 0"
        return [("Blank", f"A cone that narrows by {quantity(design['cone_angle'], 'deg', 6)} a side{large}")]


KIND = Kind(ConicalCam, ConicalViews)
