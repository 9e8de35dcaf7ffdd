"""Where a planar follower is: its pose in the machine's frame for a displacement s."""

from __future__ import annotations

import cmath
import math
from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from ..design.checked import Design
from ..design.traits import standoff


class Face(NamedTuple):
    """A flat face's line. Rates are by s."""

    normal: Any
    turning: Any  # of the normal, counter-clockwise
    quickening: Any  # the rate of that
    distance: Any  # from the cam's axis
    slope: Any  # its two derivatives
    bend: Any


class Guide(ABC):
    """`side` is -1 for the second follower of a conjugate cam."""

    side: int

    @abstractmethod
    def tip(self, s: Any) -> tuple[Any, Any, Any]:
        """The roller's centre or knife's edge, and two derivatives by s."""

    @abstractmethod
    def face(self, s: Any) -> Face: ...

    @abstractmethod
    def velocity(self, point: Any, s: Any) -> Any:
        """Of the follower's material at a point, by s."""

    @abstractmethod
    def heading(self, s: Any) -> Any:
        """The unit direction from its holder to its tip: along an arm from the pivot, or down a stem."""

    @property
    @abstractmethod
    def origin(self) -> complex:
        """The pivot, or a point of the follower's line."""

    def foot(self, s: Any) -> Any:
        """The point of the follower from which places along a flat face count."""
        return self.origin


class Placed(Guide):
    """A guide that is perhaps mirrored about the X axis, and then turned about the cam's."""

    def __init__(self, inner: Guide, angle: float, mirrored: bool) -> None:
        self.inner, self.turn, self.mirrored, self.side = inner, cmath.rect(1, angle), mirrored, inner.side

    def _moved(self, point: Any) -> Any:
        return self.turn * (np.conj(point) if self.mirrored else point)

    def tip(self, s: Any) -> tuple[Any, Any, Any]:
        centre, travel, bend = map(self._moved, self.inner.tip(s))
        return centre, travel, bend

    def face(self, s: Any) -> Face:
        face, way = self.inner.face(s), -1 if self.mirrored else 1
        return Face(self._moved(face.normal), way * face.turning, way * face.quickening, *face[3:])

    def velocity(self, point: Any, s: Any) -> Any:
        unturned = point / self.turn
        return self._moved(self.inner.velocity(np.conj(unturned) if self.mirrored else unturned, s))

    def heading(self, s: Any) -> Any:
        return self._moved(self.inner.heading(s))

    @property
    def origin(self) -> complex:
        return complex(self._moved(self.inner.origin))

    def foot(self, s: Any) -> Any:
        return self._moved(self.inner.foot(s))


class Geared(Guide):
    """A guide whose own displacement is a function of s. `ratio` gives it with two derivatives."""

    def __init__(self, inner: Guide, ratio: Callable[[Any], tuple[Any, Any, Any]]) -> None:
        self.inner, self.ratio, self.side = inner, ratio, inner.side

    def tip(self, s: Any) -> tuple[Any, Any, Any]:
        own, rate, gain = self.ratio(s)
        centre, travel, bend = self.inner.tip(own)
        return centre, travel * rate, bend * rate**2 + travel * gain

    def face(self, s: Any) -> Face:
        own, rate, gain = self.ratio(s)
        normal, turning, quickening, distance, slope, bend = self.inner.face(own)
        quickening, bend = quickening * rate**2 + turning * gain, bend * rate**2 + slope * gain
        return Face(normal, turning * rate, quickening, distance, slope * rate, bend)

    def velocity(self, point: Any, s: Any) -> Any:
        own, rate, _ = self.ratio(s)
        return self.inner.velocity(point, own) * rate

    def heading(self, s: Any) -> Any:
        return self.inner.heading(self.ratio(s)[0])

    @property
    def origin(self) -> complex:
        return self.inner.origin


def placed(guide: Guide, design: Design) -> Guide:
    """From the follower's standard place to where it is in the machine."""
    angle, mirrored = math.radians(design["position_angle"]), design["mirrored"]
    return Placed(guide, angle, mirrored) if angle or mirrored else guide


def sense_of(design: Design) -> int:
    """+1 for a counter-clockwise cam, -1 for a clockwise one and 0 for one that slides."""
    return {"ccw": 1, "cw": -1, None: 0}[design.get("rotation")]


def least_radius(guide: Guide, s: float, design: Design) -> float:
    """The radius of the cam where the follower rests at this displacement."""
    if design["tip"] == "flat":
        return float(guide.face(s).distance)
    return float(abs(guide.tip(s)[0]) - standoff(design.values))
