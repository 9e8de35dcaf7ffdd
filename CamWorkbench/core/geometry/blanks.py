"""Blanks of revolution about Z, from z = 0 to `length`.

A point near the surface has two coordinates in its meridian: `along` the surface, growing with z, and `height` above
it. A surface of constant height is again a cylinder, cone or torus.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from .vectors import Vec


@dataclass(frozen=True)
class Cone:
    """Of `radius` at z = 0, narrowing upwards by the half-angle `angle`; at 0 it is a cylinder. `along` is in mm."""

    radius: float
    length: float
    angle: float = 0.0

    def coordinates(self, radius: Any, z: Any) -> tuple[Any, Any]:
        """Along and height."""
        cosine, sine, out = math.cos(self.angle), math.sin(self.angle), radius - self.radius
        return z * cosine - out * sine, out * cosine + z * sine

    def point(self, along: Any, height: Any) -> tuple[Any, Any]:
        """Radius and z."""
        cosine, sine = math.cos(self.angle), math.sin(self.angle)
        return self.radius - along * sine + height * cosine, along * cosine + height * sine

    def ends(self, height: float) -> tuple[float, float]:
        """Along, at z = 0 and z = length."""
        rise, cosine = height * math.sin(self.angle), math.cos(self.angle)
        return -rise / cosine, (self.length - rise) / cosine

    def area(self, along: Any, height: float) -> Any:
        """Of the surface at a height, per radian, from along = 0."""
        return along * self.point(along / 2, height)[0]

    def least_radius(self, height: float, low: float, high: float) -> float:
        """Between two values of along."""
        return float(self.point(high, height)[0])

    def normal(self, along: Any) -> tuple[Any, Any]:
        """Its parts along the radius and along Z."""
        return math.cos(self.angle) + 0 * along, math.sin(self.angle) + 0 * along


@dataclass(frozen=True)
class Hourglass:
    """Hollowed round a follower's pivot at `distance` from the axis and half the length up. `along` is its angle.

    The methods are those of `Cone`.
    """

    radius: float
    length: float
    distance: float

    def tube(self, height: Any) -> Any:
        """The torus's minor radius."""
        return self.distance - self.radius - height

    def coordinates(self, radius: Any, z: Any) -> tuple[Any, Any]:
        inward, up = self.distance - radius, z - self.length / 2
        return np.arctan2(up, inward), self.tube(np.hypot(inward, up))

    def point(self, along: Any, height: Any) -> tuple[Any, Any]:
        return self.distance - self.tube(height) * np.cos(along), self.length / 2 + self.tube(height) * np.sin(along)

    def ends(self, height: float) -> tuple[float, float]:
        half = math.asin(self.length / 2 / self.tube(height))
        return -half, half

    def area(self, along: Any, height: float) -> Any:
        return self.tube(height) * (self.distance * along - self.tube(height) * np.sin(along))

    def least_radius(self, height: float, low: float, high: float) -> float:
        return float(self.point(min(max(0.0, low), high), height)[0])

    def normal(self, along: Any) -> tuple[Any, Any]:
        return np.cos(along), -np.sin(along)


Blank = Cone | Hourglass


def outward(blank: Blank, point: Vec) -> Vec:
    """The normal of the surface of constant height through a point."""
    out, up = blank.normal(blank.coordinates(point.radius, point.z)[0])
    return Vec(out * point.x / point.radius, out * point.y / point.radius, up)
