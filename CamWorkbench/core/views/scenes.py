"""What the 3D view adds to a cam's solid: its follower, pitch curve and failing stretches."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ..geometry.arrays import Array

BAR = 1 / 14  # the thickness of a follower's links, as a share of its cam's size


class Rod(NamedTuple):
    """A cylinder or cone."""

    start: Array
    end: Array
    radius: float
    end_radius: float | None = None


class Slab(NamedTuple):
    """A bar that lies level, `height` along Z."""

    start: Array
    end: Array
    thickness: float
    height: float


@dataclass(frozen=True)
class Scene:
    """In the machine's frame, with the cam turned by `turn` radians about Z or moved by `shift` along X."""

    parts: list[Rod | Slab]
    normals: list[Array]
    turn: float = 0.0
    shift: float = 0.0


def lifted(points: Any, z: Any) -> Array:
    """Complex points at a height, with x, y and z in the last axis."""
    return np.stack(np.broadcast_arrays(np.real(points), np.imag(points), z), axis=-1).astype(float)


def pin(point: complex, radius: float, bottom: float, top: float) -> Rod:
    return Rod(lifted(point, bottom), lifted(point, top), radius)
