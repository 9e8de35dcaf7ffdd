"""Where a spatial cam's roller is."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..geometry.blanks import Cone, Hourglass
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


def side_of(blank: Cone, z: float) -> tuple[Vec, Vec, Vec]:
    """Towards +X: the point of its side at this z, the direction up the side, and the normal."""
    sine, cosine = math.sin(blank.angle), math.cos(blank.angle)
    return Vec(blank.radius - z * sine / cosine, 0.0, z), Vec(-sine, 0.0, cosine), Vec(cosine, 0.0, sine)


def arm_on(blank: Cone, z: float, pivot_distance: float, arm: float, start: float) -> Carrier:
    """It swings in the plane that touches the blank, about a pivot at this z. At s = 0 it is `start` above level."""
    origin, side, outward = side_of(blank, z)
    pivot = origin + Vec(0.0, pivot_distance, 0.0)

    def axis(s: Any) -> tuple[Vec, Vec]:
        return pivot + (side * np.sin(start + s) - Vec(0.0, np.cos(start + s), 0.0)) * arm, outward

    return Carrier(axis, spin=outward * -1.0, pivot=pivot, arm=arm)


def arm_in(blank: Hourglass, start: float) -> Carrier:
    """About the centre of the hollow. At s = 0 it points `start` above the throat."""
    pivot = Vec(blank.distance, 0.0, blank.length / 2)

    def axis(s: Any) -> tuple[Vec, Vec]:
        outward = Vec(np.cos(start + s), 0.0, -np.sin(start + s))
        return pivot - outward * blank.tube(0), outward

    return Carrier(axis, spin=Vec(0.0, 1.0, 0.0), pivot=pivot, arm=blank.tube(0))
