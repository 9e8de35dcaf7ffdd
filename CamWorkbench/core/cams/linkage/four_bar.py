"""The crank-rocker that drives a cam-linkage. The rocker pivots at the origin and the crank at (-frame, 0)."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...design.units import length
from ...errors import DesignError
from ...geometry.arrays import cross, dot
from ...language import tr


@dataclass(frozen=True)
class FourBar:
    crank: float
    coupler: float
    rocker: float
    frame: float

    def __post_init__(self) -> None:
        shortest, *middle, longest = sorted((self.crank, self.coupler, self.rocker, self.frame))
        if self.crank > shortest or (shortest + longest) * (1 + 1e-6) >= sum(middle):
            raise DesignError(
                tr(
                    "crank {crank}, coupler {coupler}, rocker {rocker} and frame {frame} are not a crank-rocker: the "
                    "crank must be the shortest, and together with the longest less than the other two.",
                    crank=length(self.crank),
                    coupler=length(self.coupler),
                    rocker=length(self.rocker),
                    frame=length(self.frame),
                )
            )

    @property
    def dead_centres(self) -> tuple[float, float]:
        """Crank angles with crank and coupler stretched out, where the forward stroke starts, and folded."""
        stretched = _angle_between(self.coupler + self.crank, self.frame, self.rocker)
        return stretched, _angle_between(self.coupler - self.crank, self.frame, self.rocker) + math.pi

    def crank_pin(self, crank_angle: Any) -> Any:
        return self.crank * np.exp(1j * crank_angle) - self.frame

    def rocker_motion(self, crank_angle: Any) -> tuple[Any, Any, Any]:
        """The rocker's angle from +X, and two derivatives by the crank's."""
        a = self.crank_pin(crank_angle)
        reach = np.abs(a)
        angle = (
            np.pi + np.angle(-a) - np.arccos((reach**2 + self.rocker**2 - self.coupler**2) / (2 * reach * self.rocker))
        )
        # The coupler keeps its length: differentiate |B - A|² twice.
        b, crank = self.rocker * np.exp(1j * angle), a + self.frame
        link = b - a
        rate = cross(crank, link) / cross(b, link)
        return angle, rate, (dot(link, rate**2 * b - crank) - np.abs(rate * b - crank) ** 2) / cross(b, link)

    def transmission_angle(self, crank_angle: Any) -> Any:
        """The acute angle between coupler and rocker."""
        reach = np.abs(self.crank_pin(crank_angle))
        return np.arccos(np.abs(self.coupler**2 + self.rocker**2 - reach**2) / (2 * self.coupler * self.rocker))


def _angle_between(one: float, other: float, opposite: float) -> float:
    return math.acos((one**2 + other**2 - opposite**2) / (2 * one * other))
