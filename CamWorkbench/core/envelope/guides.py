"""Where a planar follower is: its pose in the machine's frame for a displacement s."""

from __future__ import annotations

from abc import ABC, abstractmethod
from typing import Any

from ..design.checked import Design
from ..geometry.arrays import Array


class Guide(ABC):
    """`side` is -1 for the second follower of a conjugate cam."""

    side: int

    @abstractmethod
    def tip(self, s: Any) -> tuple[Any, Any, Any]:
        """The roller's centre or knife's edge, and two derivatives by s."""

    @abstractmethod
    def face(self, s: Any) -> tuple[Any, float, Any, Any, Any]:
        """A flat face's normal, the rate at which that turns with s, its distance from the axis and two derivatives."""

    @abstractmethod
    def velocity(self, point: Array) -> Any:
        """Of the follower's material at a point, by s."""

    @property
    @abstractmethod
    def origin(self) -> complex:
        """From where places along a flat face count: the pivot, or a point of the follower's line."""


def sense_of(design: Design) -> int:
    """+1 for a counter-clockwise cam, -1 for a clockwise one and 0 for one that slides."""
    return {"ccw": 1, "cw": -1, None: 0}[design.get("rotation")]


def least_radius(guide: Guide, s: float, design: Design) -> float:
    """The radius of the cam where the follower rests at this displacement."""
    if design["tip"] == "flat":
        return float(guide.face(s)[2])
    return float(abs(guide.tip(s)[0]) - design.get("roller_radius", 0.0))
