"""What the 3D view adds to a cam's solid: its follower, pitch curve and failing stretches."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from ..design.bodies import FOLLOWER
from ..geometry.arrays import Array, lifted

BAR = 1 / 14  # the thickness of a follower's links, as a share of its cam's size


class Rod(NamedTuple):
    """A cylinder or cone."""

    start: Array
    end: Array
    radius: float
    end_radius: float | None = None
    body: str = FOLLOWER


class Slab(NamedTuple):
    """A bar that lies level, `height` along Z."""

    start: Array
    end: Array
    thickness: float
    height: float
    body: str = FOLLOWER


@dataclass(frozen=True)
class Scene:
    """In the machine's frame, with the cam turned by `turn` radians about Z or moved by `shift` along X."""

    parts: list[Rod | Slab]
    normals: list[Array]
    turn: float = 0.0
    shift: float = 0.0


def pin(point: complex, radius: float, bottom: float, top: float, body: str = FOLLOWER) -> Rod:
    return Rod(lifted(point, bottom), lifted(point, top), radius, body=body)


class Turret(NamedTuple):
    """One solid: its parts, less the bore."""

    parts: list[Rod]
    bore: Rod
