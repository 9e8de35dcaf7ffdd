"""Frames in space, many at once."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from .arrays import Array, lifted


class Frame(NamedTuple):
    """n of them: `origin` is (n, 3), and `axes` (n, 3, 3) has their X, Y and Z as columns."""

    origin: Array
    axes: Array

    @staticmethod
    def along(origin: Array, x: Array, z: Array) -> Frame:
        """From directions that are square to each other. All three broadcast."""
        origin, x, z = np.broadcast_arrays(origin, x, z)
        x, z = (axis / np.linalg.norm(axis, axis=-1, keepdims=True) for axis in (x, z))
        return Frame(origin, np.stack([x, np.cross(z, x), z], axis=-1))

    @staticmethod
    def level(origin: Any, x: Any, z: float) -> Frame:
        """From a point and a direction of the plane, as complex numbers, at a height."""
        return Frame.along(lifted(origin, z), lifted(x, 0.0), np.array([0.0, 0.0, 1.0]))

    def carry(self, points: Array) -> Array:
        """From these frames' coordinates."""
        return np.asarray(self.origin + (self.axes @ points[..., None])[..., 0])

    def local(self, points: Array) -> Array:
        """Into these frames' coordinates."""
        return np.asarray(((points - self.origin)[..., None, :] @ self.axes)[..., 0, :])
