"""The envelope of a roller that moves in space: one construction for every spatial cam.

A cylinder or cone is the envelope of spheres along its axis. The sphere at the station w touches the wall where its
normal is square to the station's velocity over the cam, so the wall is the surface swept by the axis, offset along
that normal.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ..errors import DesignError
from ..geometry.arrays import Array
from ..geometry.blanks import Blank
from ..geometry.vectors import Vec
from ..language import tr
from .carriers import Carrier


class Stance(NamedTuple):
    """Displacement, two derivatives, and the roller's side: +1 for the wall towards +Z. All broadcast.

    `relief` sets the wall back. `wrap` goes on round the roller, forwards if positive: at ±2 it is at the other wall.
    """

    s: Array
    velocity: Array
    acceleration: Array
    side: Any
    relief: Any = 0.0
    wrap: Any = None


class Touch(NamedTuple):
    """In the machine's frame. `normal` points out of the roller, whose sphere there has the radius `reach`."""

    point: Vec
    normal: Vec
    reach: Array
    axis: Vec


class Bend(NamedTuple):
    """Curvatures. The first two are across the line of contact."""

    wall: Array  # convex positive
    relative: Array  # of wall and roller together; infinite in an undercut
    sharpness: Array  # 1 / (least convex radius + the roller's), which stays finite through an undercut


@dataclass(frozen=True)
class Flanks:
    """`radius` is the roller's at the station 0, the blank's surface, and `taper` its half-angle."""

    blank: Blank
    carrier: Carrier
    sense: int
    radius: float
    taper: float
    clearance: float

    @property
    def cutter_radius(self) -> float:
        """The roller's with its share of the clearance: what the walls are the envelope of."""
        return self.radius + self.clearance / 2

    def touch(self, stance: Stance, station: Any) -> Touch:
        origin, axis = self.carrier.axis(stance.s)
        centre = origin + axis * station
        over = self.carrier.velocity(centre) * stance.velocity - centre.round_z() * self.sense
        axial = over.dot(axis)
        ahead = over - axis * axial
        pace = np.maximum(ahead.length, 1e-12)
        sine, cosine = math.sin(self.taper), math.cos(self.taper)
        lean = sine * axial / pace
        across = np.sqrt(np.maximum(cosine**2 - lean**2, 0))
        if stance.wrap is not None:
            angle = np.arctan2(lean, across) * (1 - np.abs(stance.wrap)) + stance.wrap * math.pi / 2
            lean, across = cosine * np.sin(angle), cosine * np.cos(angle)
        across = across * (-self.sense * stance.side)
        normal = (ahead * lean + axis.cross(ahead) * across) * (1 / pace) - axis * sine
        reach = self.radius * cosine + station * sine + self.clearance / 2 + stance.relief
        return Touch(centre + normal * reach, normal, reach, axis)

    def station_of_end(self, depth: float) -> float:
        """The station whose sphere touches the rim of the roller's end, `depth` below the blank's surface."""
        slope = math.tan(self.taper)
        return (self.radius - depth * slope) * slope - depth

    def station_at(self, stance: Stance, height: Any) -> Array:
        """The station whose contact lies at this height above the blank's surface."""

        def miss(station: Any) -> Any:
            point = self.touch(stance, station).point
            return self.blank.coordinates(point.radius, point.z)[1] - height

        before, missed = height, miss(height)
        station = before - missed
        for _ in range(40):
            now = miss(station)
            if np.abs(now).max() < 1e-12 * self.blank.radius + 1e-11:
                return np.asarray(station)
            moved = np.abs(station - before) > 1e-13
            slope = np.where(moved, (now - missed) / np.where(moved, station - before, 1), 1)
            before, missed, station = station, now, station - now / np.clip(slope, 0.05, 20)
        raise DesignError(
            tr(
                "The roller is too large or too far off centre for this radius: its wall never meets the track's "
                "floor. Use a larger radius, a smaller roller_radius or a shallower track."
            )
        )

    def pressure_angle(self, touch: Touch) -> Array:
        """Signed like the follower's velocity."""
        travel = self.carrier.velocity(touch.point - touch.normal * touch.reach)
        along = touch.normal.dot(travel)
        return np.asarray(
            np.copysign(
                np.arctan2(touch.normal.cross(travel).length, np.abs(along)), along * touch.normal.y * self.sense
            )
        )

    def bend(self, stance: Stance, touch: Touch) -> Bend:
        """From the equation of meshing f = n·V = 0.

        With a the gradient of f on the roller and g = a·V - df/dφ, the wall's curvature tensor is a aᵀ / g less the
        roller's. So the wall has an edge, and beyond it an undercut, where g = 0.
        """
        point, normal, v = touch.point, touch.normal, stance.velocity
        travel, spin = self.carrier.velocity(point), self.carrier.spin
        over = travel * v - point.round_z() * self.sense
        gain = travel * stance.acceleration + spin.cross(travel) * v**2 - travel.round_z() * (2 * self.sense * v)
        gain = gain + point.round_z().round_z()
        twist = normal.cross(spin * v - Vec(0.0, 0.0, self.sense))
        round_roller = touch.axis.cross(normal) * (1 / math.cos(self.taper))
        roller, sliding = 1 / np.maximum(touch.reach, 1e-9), over.dot(round_roller)
        a_round, a_along = roller * sliding + twist.dot(round_roller), twist.dot(normal.cross(round_roller))
        a2 = np.maximum(a_round**2 + a_along**2, 1e-30)
        g = roller * sliding**2 + 2 * twist.dot(over) - normal.dot(gain)
        trace = a2 - roller * g
        largest = (trace + np.sqrt(np.maximum(trace**2 + 4 * roller * g * a_along**2, 0))) / 2  # eigenvalue, times g
        own = self.cutter_radius
        relative = a2 / np.where(g == 0, 1e-200, g)
        sharpness = largest / np.maximum(own * largest + g, 1e-3 * own * largest + 1e-200)
        return Bend(relative - roller * a_round**2 / a2, np.where(g > 0, relative, np.inf), sharpness)
