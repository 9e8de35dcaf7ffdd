"""How a follower leaves a snail's lip.

A knife drops at once. A round tip rolls over the lip until it is beside it, and drops from there. A flat face slides
down over the lip all the way.
"""

from __future__ import annotations

import cmath
import math
from typing import Any, NamedTuple

import numpy as np

from ...envelope.walls import FlatWall
from ...errors import DesignError
from ...followers.tips import PlaneWall
from ...geometry.arrays import Array, dot
from ...geometry.curves import Arc, Line
from ...language import tr
from ...loads.forces import Forces
from ...motion.programme import Kinematics

_ZOOM = np.linspace(0, 1, 65)


class Landing(NamedTuple):
    """The cam angle after the lip, and the speed against the profile in units of s per radian of the cam."""

    angle: float
    speed: float


class Fall:
    """After the first lip, with x from 0, when the cam turns slowly. The follower lands at x = `span`.

    It leaves the lip at the displacement `release`, and lands at `bottom`.
    """

    def __init__(self, wall: PlaneWall, period: float) -> None:
        self.wall, self.period, self.top = wall, period, float(wall.grid.motion.s[-1, -1])
        self.lip = complex(wall.grid.point[-1, -1])  # in the machine's frame, at x = 0
        self._flat = isinstance(wall, FlatWall)
        self.span = self._end() if self._flat or wall.radius else 0.0
        end = np.array([self.span])
        self.bottom = float(self._planned(end).s[0, 0])
        self.release = float(self.riding(end)[0][0]) if self.span else self.top

    def _planned(self, x: Array) -> Kinematics:
        return self.wall.programme.at(*self.wall.programme.locate(np.degrees(x)))

    def lip_at(self, x: Any) -> Any:
        return self.lip * np.exp(1j * self.wall.sense * x)

    def _gap(self, s: Array, lip: Array) -> tuple[Array, Array, Array]:
        """From the tip to the lip, its rate by s, and the normal."""
        if self._flat:
            face = self.wall.guide.face(s)
            slope = face.slope - dot(1j * face.turning * face.normal, lip)
            return face.distance - dot(face.normal, lip), slope, face.normal
        centre, travel, _ = self.wall.guide.tip(s)
        normal = (centre - lip) / np.maximum(np.abs(centre - lip), 1e-300)
        return np.abs(centre - lip) - self.wall.radius, dot(normal, travel), normal

    def riding(self, x: Array) -> tuple[Array, Array]:
        """The displacement and velocity of a tip that rests on the lip; minus infinity where it cannot."""
        lip, lost = self.lip_at(x), np.zeros(x.shape, bool)
        s = np.full(x.shape, self.top + self.wall.radius / abs(self.wall.guide.tip(self.top)[1] or 1) / 2)
        for _ in range(60):  # Newton's method from above, which is slow where the tip is about to slip off
            gap, slope, normal = self._gap(s, lip)
            lost |= slope < 1e-9
            step = np.where(lost, 0, gap / np.maximum(slope, 1e-9))
            s = s - step
            if np.abs(step).max() < 1e-11:
                break
        velocity = dot(normal, 1j * self.wall.sense * lip) / np.maximum(slope, 1e-9)
        return np.where(lost | (np.abs(gap) > 1e-8), -np.inf, s), velocity

    def _end(self) -> float:
        low, high = 0.0, min(self.period, math.pi)
        for _ in range(6):
            x = low + (high - low) * _ZOOM
            above = self.riding(x)[0] > self._planned(x).s[:, 0]
            above[0] = True
            if above.all():
                break
            low, high = x[above.argmin() - 1], x[above.argmin()]
        if high > 0.99 * self.period:
            raise DesignError(
                tr(
                    "The follower is still on one lip when the next comes, so it never drops. Use fewer lobes, a "
                    "larger base_radius or a smaller tip."
                )
            )
        return float(low)

    def step(self) -> list[Arc | Line]:
        """From the lip to the profile, in the cam's frame: just what the falling tip needs cut away."""
        wall, x = self.wall, self.span
        if self._flat:
            return [Line(complex(wall.placed(self.lip, 0.0)), complex(wall.placed(wall.grid.point[0, 0], 0.0)))]
        guide, lip, contact = wall.guide, self.lip_at(x), wall.touch(self._planned(np.array([x])))
        swing = guide.heading(self.bottom) / guide.heading(self.release)
        beside = contact.centre[0, 0] + (lip - guide.tip(self.release)[0]) * swing
        lip, beside, centre, foot, pivot = (
            complex(wall.placed(point, x))
            for point in (lip, beside, contact.centre[0, 0], contact.point[0, 0], guide.origin)
        )
        flank = Arc(pivot, lip, cmath.phase(swing)) if abs(cmath.phase(swing)) > 1e-12 else Line(lip, beside)
        fillet = [Arc(centre, beside, cmath.phase((foot - centre) / (beside - centre)))] if wall.radius else []
        return [edge for edge in (flank, *fillet) if edge.length > 1e-6]

    def landing(self, forces: Forces) -> Landing | None:
        """At speed: the follower leaves the lip where its spring can no longer hold it on, and flies from there.

        None if it is not down before the next lip.
        """
        x, inertia = self.span * _ZOOM, forces.mass * forces.rate**2
        s, v = self.riding(x) if self.span else (self.top + 0 * x, self.wall.grid.motion.velocity[-1, -1] + 0 * x)
        held = forces.statics.held(self._planned(x)._replace(s=s[:, None]))[:, 0]
        off = held + inertia * np.gradient(v, x) < 0 if self.span else x == 0
        first = int(off.argmax()) if off.any() else -1
        later = self.span + (self.period - self.span) * np.linspace(0, 1, 4001)[:-1] ** 2
        planned, since = self._planned(later), later - x[first]
        pull, pace = held[first] / inertia, math.sqrt(forces.follower.spring / inertia)
        sine, half = (since * np.sinc(pace * since / (share * math.pi)) for share in (1, 2))  # sin(pace x) / pace
        height = s[first] + v[first] * sine - pull * half**2 / 2 - planned.s[:, 0]
        speed = planned.velocity[:, 0] - v[first] * np.cos(pace * since) + pull * sine
        down = np.flatnonzero(height <= 1e-9)
        if not down.size:
            return None
        if not down[0]:  # it was on the lip to the last
            return Landing(self.span, float(planned.velocity[0, 0] - v[-1]))
        around = [down[0], down[0] - 1]
        return Landing(*(float(np.interp(0, height[around], values[around])) for values in (later, speed)))
