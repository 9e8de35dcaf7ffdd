"""Where a spatial cam's roller is: all that tells barrel, end, conical and globoidal cams apart, besides the blank."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..design.checked import Design
from ..errors import DesignError
from ..geometry.blanks import Blank, Cone, Hourglass
from ..geometry.vectors import Vec

_STILL = Vec(0.0, 0.0, 0.0)


@dataclass(frozen=True)
class Carrier:
    """A follower in the machine's frame.

    `axis` gives, for a displacement, the point of the roller's axis at the blank's surface and its direction away from
    the cam. The follower turns by `spin` about `pivot` and moves by `slide`, per unit of displacement; `arm` turns
    that unit into mm at the surface.
    """

    axis: Callable[[Any], tuple[Vec, Vec]]
    slide: Vec = _STILL
    spin: Vec = _STILL
    pivot: Vec = _STILL
    arm: float = 1.0

    def velocity(self, point: Vec) -> Vec:
        return self.slide + self.spin.cross(point - self.pivot)


def blank_of(design: Design, stroke: float) -> Blank:
    radius, kind = design["radius"], design["cam_type"]
    if kind == "end":
        rise = stroke if design["follower_type"] == "translating" else 2 * design["arm_length"] * math.sin(stroke / 2)
        return Cone(radius, design["base_height"] + rise)
    if kind == "globoidal":
        blank = Hourglass(radius, design["length"], design["pivot_distance"])
        if blank.tube(0) <= 0.505 * blank.length:
            raise DesignError(
                f"pivot_distance {blank.distance:g} mm must exceed radius by more than half the length, "
                f"{blank.length / 2:g} mm, or the hollow does not reach the cam's ends."
            )
        return blank
    cone = Cone(radius, design["length"], math.radians(design.get("cone_angle", 0.0)))
    if cone.least_radius(0, *cone.ends(0)) < 0.01:
        raise DesignError(f"cone_angle {design['cone_angle']:g}° brings the cone to a point within its length.")
    return cone


def carrier_of(design: Design, blank: Blank, swing: float) -> Carrier:
    """`swing` is the displacement over which an arm is centred."""
    if isinstance(blank, Hourglass):
        return _turret(blank, -swing / 2)
    start = design["base_height"] + design["roller_radius"] if design["cam_type"] == "end" else design["track_position"]
    if design["follower_type"] == "translating":
        sine, cosine = math.sin(blank.angle), math.cos(blank.angle)
        side, outward = Vec(-sine, 0.0, cosine), Vec(cosine, 0.0, sine)
        return Carrier(lambda s: (Vec(blank.radius, 0.0, 0.0) + side * (start / cosine + s), outward), slide=side)
    arm = design["arm_length"]
    if swing >= math.pi:
        raise DesignError(f"The lift swings the arm {math.degrees(swing):g}°; it must stay under 180°.")
    pivot = Vec(blank.radius, design["pivot_distance"], start + arm * math.sin(swing / 2))

    def axis(s: Any) -> tuple[Vec, Vec]:
        return pivot + Vec(0.0, -np.cos(s - swing / 2), np.sin(s - swing / 2)) * arm, Vec(1.0, 0.0, 0.0)

    return Carrier(axis, spin=Vec(-1.0, 0.0, 0.0), pivot=pivot, arm=arm)


def _turret(blank: Hourglass, start: float) -> Carrier:
    pivot = Vec(blank.distance, 0.0, blank.length / 2)

    def axis(s: Any) -> tuple[Vec, Vec]:
        outward = Vec(np.cos(start + s), 0.0, -np.sin(start + s))
        return pivot - outward * blank.tube(0), outward

    return Carrier(axis, spin=Vec(0.0, 1.0, 0.0), pivot=pivot, arm=blank.tube(0))
