"""Vectors in space whose components are numbers or arrays that broadcast."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from .arrays import Array


@dataclass(frozen=True, slots=True)
class Vec:
    x: Any
    y: Any
    z: Any

    def __add__(self, other: Vec) -> Vec:
        return Vec(self.x + other.x, self.y + other.y, self.z + other.z)

    def __sub__(self, other: Vec) -> Vec:
        return Vec(self.x - other.x, self.y - other.y, self.z - other.z)

    def __mul__(self, factor: Any) -> Vec:
        return Vec(self.x * factor, self.y * factor, self.z * factor)

    def dot(self, other: Vec) -> Any:
        return self.x * other.x + self.y * other.y + self.z * other.z

    def cross(self, other: Vec) -> Vec:
        return Vec(
            self.y * other.z - self.z * other.y,
            self.z * other.x - self.x * other.z,
            self.x * other.y - self.y * other.x,
        )

    def round_z(self) -> Vec:
        """Z × this: the velocity of a point that turns about Z at unit rate."""
        return Vec(-self.y, self.x, 0.0)

    @property
    def length(self) -> Any:
        return np.sqrt(self.dot(self))

    @property
    def radius(self) -> Any:
        """The distance from the Z axis."""
        return np.hypot(self.x, self.y)

    def turned(self, angle: Any) -> Vec:
        """About Z."""
        cosine, sine = np.cos(angle), np.sin(angle)
        return Vec(cosine * self.x - sine * self.y, sine * self.x + cosine * self.y, self.z)

    def array(self) -> Array:
        """With x, y and z in the last axis."""
        return np.stack(np.broadcast_arrays(self.x, self.y, self.z), axis=-1).astype(float)
