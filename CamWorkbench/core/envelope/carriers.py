"""Where a spatial cam's roller is."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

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
