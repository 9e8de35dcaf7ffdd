"""The envelope of a follower's tip: contact point, pressure angle and curvature, for any guide."""

from __future__ import annotations

import cmath
import math
from abc import ABC, abstractmethod
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..geometry.arrays import Array, cross, distances_to_box, dot
from ..geometry.curves import Arc, Line
from ..motion.programme import Kinematics, Programme
from .guides import Guide


class Contact(NamedTuple):
    """The contact in the machine's frame. Rates are by the cam's position."""

    motion: Kinematics
    centre: Array  # of the roller; else the contact point
    point: Array
    normal: Array  # out of the cam
    pressure_angle: Array  # signed: positive where the follower's travel has a share along the profile
    lever: Array  # the follower's movement along the normal, by s
    sharpness: Array  # grows as the convex radius shrinks, and stays finite through an undercut
    speed: Array  # of the contact along the profile; negative in an undercut
    curvature: Array  # of the profile, convex positive


class Path(NamedTuple):
    """A roller's centre, two derivatives of its movement over the cam, and the way its follower lets it travel."""

    centre: Array
    first: Array
    second: Array
    travel: Array


class Trace(NamedTuple):
    """A curve in the cam's frame. `speed` is by t, and `curvature` is positive to the left."""

    point: Array
    tangent: Array
    speed: Array
    curvature: Array


class RoundTip:
    """Relates a profile's convex radius to its sharpness, which is the curvature of the roller's path."""

    part = ""

    def __init__(self, radius: float = 0.0) -> None:
        self.radius = radius

    def sharpness_at(self, radius: float) -> float:
        """The sharpness that goes with a convex radius of the profile."""
        return 1 / (radius + self.radius) if radius + self.radius else math.inf

    def radius_at(self, sharpness: float) -> float:
        """The convex radius of the profile, negative in an undercut."""
        return 1 / sharpness - self.radius if sharpness > 1e-12 else math.inf


class Wall(RoundTip, ABC):
    """One working surface. `sense` is the cam's direction; `hand` is +1 if the follower is left of the profile."""

    def __init__(self, programme: Programme, sense: int, hand: int, part: str = "") -> None:
        super().__init__()
        self.programme, self.sense, self.hand, self.part = programme, sense, hand, part

    @abstractmethod
    def touch(self, motion: Kinematics) -> Contact:
        """The contact for these states of motion."""

    def at(self, piece: Array, t: Array) -> Contact:
        return self.touch(self.programme.at(piece, t))

    @cached_property
    def grid(self) -> Contact:
        return self.touch(self.programme.grid)

    def turned(self, vector: Any, x: Any) -> Any:
        """A direction of the machine's frame in the cam's, at cam position x."""
        return vector * np.exp(-1j * self.sense * (x + self.programme.phase)) if self.sense else vector

    def placed(self, point: Any, x: Any) -> Any:
        """A point of the machine's frame in the cam's."""
        return self.turned(point, x) if self.sense else point + x

    def trace(self, piece: Array, t: Array) -> Trace:
        contact = self.at(piece, t)
        x = contact.motion.x
        return Trace(
            self.placed(contact.point, x),
            self.turned(-1j * self.hand * contact.normal, x),
            contact.speed * self.programme.widths[piece, None],
            -self.hand * contact.curvature,
        )

    def advance(self, contact: Contact) -> Array:
        """Positive where the envelope runs forwards and so may be part of the cam."""
        return contact.speed

    def rest(self, piece: int) -> Arc | Line | None:
        """The exact edge that a dwell leaves."""
        x, width = self.programme.edges[piece], float(self.programme.widths[piece])
        start = complex(self.placed(self.grid.point[piece, 0], x))
        return Arc(0j, start, -self.sense * width) if self.sense else Line(start, start + width)

    def joint(self, piece: int) -> Arc | Line | None:
        """What the tip leaves at a step in velocity before this piece; None where it cuts a corner instead."""
        grid, x = self.grid, self.programme.edges[piece]
        turn = cmath.phase(grid.normal[piece, 0] / grid.normal[piece - 1, -1])
        if not self.radius or turn * self.hand <= 0:
            return None
        return Arc(
            complex(self.placed(grid.centre[piece, 0], x)), complex(self.placed(grid.point[piece - 1, -1], x)), turn
        )

    def gap(self, contact: Contact, point: Any) -> Array:
        """From the follower to a point of the cam's frame."""
        return np.abs(self.placed(contact.centre, contact.motion.x) - point) - self.radius

    def distance_to_box(self, contact: Contact, turn: complex, length: float, half_width: float) -> Array:
        """From the follower to a rectangle that runs from the axis in the direction `turn`; negative inside."""
        return distances_to_box(self.placed(contact.centre, contact.motion.x) / turn, length, half_width) - self.radius


class PathWall(Wall):
    """The path of a roller's centre, offset along its normal; a knife-edge has no radius."""

    @abstractmethod
    def path(self, motion: Kinematics) -> Path:
        """Where the centre is."""

    def touch(self, motion: Kinematics) -> Contact:
        centre, first, second, travel = self.path(motion)
        pace = np.abs(first)
        tangent = first / pace
        normal = 1j * self.hand * tangent
        pitch_curvature = -self.hand * cross(tangent, second) / (pace * pace)
        stretch = 1 - self.radius * pitch_curvature
        lever = dot(normal, travel)
        angle = np.arctan2(dot(tangent, travel), np.abs(lever))
        curvature = pitch_curvature / np.where(stretch == 0, 1e-300, stretch)
        point = centre - self.radius * normal
        return Contact(motion, centre, point, normal, angle, lever, pitch_curvature, pace * stretch, curvature)


class RollerWall(PathWall):
    """For a roller or knife-edge on a guide. `outer` takes the side away from the cam's axis."""

    def __init__(
        self, programme: Programme, guide: Guide, sense: int, radius: float, part: str = "", outer: bool = False
    ) -> None:
        super().__init__(programme, sense, (sense or 1) * (-1 if outer else 1), part)
        self.guide, self.radius = guide, radius

    def path(self, motion: Kinematics) -> Path:
        centre, travel, bend = self.guide.tip(motion.s)
        v, spin = motion.velocity, -1j * self.sense
        first = travel * v + (spin * centre if self.sense else 1)
        second = travel * (motion.acceleration + 2 * spin * v) + bend * v * v - (centre if self.sense else 0)
        return Path(centre, first, second, travel)


class FlatWall(Wall):
    """The envelope of a straight face."""

    def __init__(self, programme: Programme, guide: Guide, sense: int, part: str = "") -> None:
        super().__init__(programme, sense, sense, part)
        self.guide = guide

    def spin(self, motion: Kinematics) -> Array:
        """The rate at which the face goes round the cam: 1 in a dwell, and at 0 there is no cam."""
        return np.asarray(1 - self.sense * self.guide.face(motion.s).turning * motion.velocity)

    def touch(self, motion: Kinematics) -> Contact:
        normal, turning, quickening, reach, slope, bend = self.guide.face(motion.s)
        v, a = motion.velocity, motion.acceleration
        # The face is the line at distance p in the direction α; the radius of its envelope is p + d²p/dα².
        spin = np.maximum(self.spin(motion), 1e-4)
        rate, first, second = -self.sense * spin, slope * v, bend * v * v + slope * a
        radius = reach + (second * rate - first * (turning * a + quickening * v * v)) / rate**3
        point = (reach + 1j * first / rate) * normal
        travel = self.guide.velocity(point, motion.s)
        lever = dot(normal, travel)
        angle = np.arctan2(dot(-1j * self.hand * normal, travel), np.abs(lever))
        curvature = 1 / np.where(radius == 0, 1e-300, radius)
        return Contact(motion, point, point, normal, angle, lever, -radius, radius * spin, curvature)

    def advance(self, contact: Contact) -> Array:
        return np.minimum(contact.speed, self.spin(contact.motion) - 0.01)

    def joint(self, piece: int) -> Arc | Line | None:
        grid, x = self.grid, self.programme.edges[piece]
        start, end = grid.point[piece - 1, -1], grid.point[piece, 0]
        if dot(end - start, -1j * self.hand * grid.normal[piece, 0]) <= 0:
            return None
        return Line(complex(self.placed(start, x)), complex(self.placed(end, x)))

    def sharpness_at(self, radius: float) -> float:
        return -radius

    def radius_at(self, sharpness: float) -> float:
        return -sharpness

    def gap(self, contact: Contact, point: Any) -> Array:
        normal = self.turned(contact.normal, contact.motion.x)
        return np.asarray(self.guide.face(contact.motion.s).distance - dot(normal, point))

    def distance_to_box(self, contact: Contact, turn: complex, length: float, half_width: float) -> Array:
        corners = (complex(along, across) * turn for along in (0, length) for across in (-half_width, half_width))
        return np.asarray(np.min([self.gap(contact, corner) for corner in corners], axis=0))
