"""The globoidal cam: an hourglass that swings an arm."""

from __future__ import annotations

import cmath
import math
from collections.abc import Collection

import numpy as np

from ...checks.results import quantity
from ...design.checked import Design
from ...design.declaration import Values
from ...design.units import length
from ...envelope.carriers import Carrier, arm_in
from ...errors import DesignError
from ...geometry.arrays import Array
from ...geometry.blanks import Blank, Hourglass
from ...language import tr
from ...views.sketches import Pen
from ..cam import Kind
from .track_cam import SpatialCam
from .views import AXIS, BOTTOM, RADIUS, TOP, SpatialViews, sketch_roller


class GloboidalCam(SpatialCam):
    only_follower = "oscillating"

    @classmethod
    def _radii_to_try(cls, design: Design) -> Array:
        depth, room = design["groove_depth"], design.get("pivot_distance", 0) - design["length"] / 2
        return np.linspace(1.05 * depth, max(room, 2 * depth), 24)

    def _blank(self) -> Blank:
        self.hourglass = blank = Hourglass(*(self.design[key] for key in ("radius", "length", "pivot_distance")))
        if blank.tube(0) <= 0.505 * blank.length:
            raise DesignError(
                tr(
                    "pivot_distance {distance} must exceed radius by more than half the length, by over {room}, or the "
                    "hollow does not reach the cam's ends.",
                    distance=length(blank.distance),
                    room=length(0.505 * blank.length),
                )
            )
        return blank

    def _arm(self, blank: Blank) -> float:
        return float(self.hourglass.tube(0))

    def _carrier(self, blank: Blank, swing: float) -> Carrier:
        return arm_in(self.hourglass, -swing / 2)

    def _refuse_impossible_sizes(self) -> None:
        super()._refuse_impossible_sizes()
        if not self.design["stops"] and self.programme.stroke + self.track.walls[1].ahead > 3:
            raise DesignError(tr("The lift swings the arm round to the far side of its pivot. For a turret set stops."))


class GloboidalViews(SpatialViews):
    level = radius_level = 68

    @classmethod
    def side(cls, z: float) -> float:
        return RADIUS + 66 - math.sqrt(72**2 - (z - (BOTTOM + TOP) / 2) ** 2)

    @classmethod
    def sketch_follower(cls, pen: Pen, values: Values, centre: complex) -> None:
        pivot = centre + 72
        for angle in (-0.5, 0, 0.5) if values["stops"] else (0, -0.38) if values["rib"] else (0,):
            sketch_roller(pen, pivot - cmath.rect(72, angle), cmath.rect(1, angle))
            pen.bar(pivot - cmath.rect(69, angle), pivot)
        pen.pivot(pivot)
        pen.dimension(AXIS + 4j, pivot.real + 4j, "pivot_distance", complex(pivot.real + 52, 13), "right")
        pen.line(pivot, pivot.real + 20j, dashed=True)

    def sizes(self, dimensioned: Collection[str]) -> list[tuple[str, str]]:
        design = self.cam.design
        throat, hollow = (
            quantity(x, "mm", 6) for x in (2 * design["radius"], design["pivot_distance"] - design["radius"])
        )
        return [(tr("Blank"), tr("⌀{throat} at half its length, hollowed to R{hollow}", throat=throat, hollow=hollow))]


KIND = Kind(GloboidalCam, GloboidalViews)
