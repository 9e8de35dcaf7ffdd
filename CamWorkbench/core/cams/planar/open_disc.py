"""A disc whose profile takes part of a turn. Beyond each end it is rounded, and goes down to the base circle."""

from __future__ import annotations

import cmath
import math

import numpy as np

from ...checks.results import Gauge, Rule
from ...checks.rules import fixed_wall_rule, wall_rule
from ...design.bore import Bore
from ...design.checked import Design
from ...envelope.profiles import Profile, closed_profile
from ...envelope.walls import Contact, Wall
from ...errors import DesignError
from ...geometry.arrays import TURN, Array, distances_to_box
from ...geometry.curves import Arc, Line, sampled
from ...language import tr
from ...motion.programme import Programme
from ..cam import Kind
from .disc import DiscCam, DiscViews


def _run_out(point: complex, normal: complex, way: int, base: float, nose: float) -> list[Arc | Line]:
    """From an end of the profile to the base circle. `way` is +1 if the end faces counter-clockwise."""
    height = float(abs(point) - base)
    nose, edges = min(nose, height / 2), list[Arc | Line]()
    if nose > 0.02:
        centre = point - nose * normal
        beside = way * 1j * cmath.rect(1, cmath.phase(centre) + way * math.asin(nose / abs(centre)))
        edges.append(Arc(centre, point, way * (way * cmath.phase(beside / normal) % TURN)))
        point = edges[0].end
    return [*edges, *[Line(point, point * base / abs(point))] * (height > 1e-6)]


def _distances(bore: Bore, points: Array) -> Array:
    """From a bore with a keyway; negative inside it."""
    from_key = distances_to_box(points / bore.turn, bore.key_top, bore.key_half_width)
    return np.asarray(np.minimum(np.abs(points) - bore.radius, from_key))


class OpenDisc(DiscCam):
    def __init__(self, design: Design, programme: Programme) -> None:
        if programme.length > 360:
            raise DesignError(
                tr(
                    "The spans add up to {length:g}°, but a disc's edge has room for one turn. Use a groove.",
                    length=programme.length,
                )
            )
        super().__init__(design, programme)
        grid, base, wall = self.walls[0].grid, design["base_radius"], self.walls[0]
        points, normals = (
            wall.placed(grid.point, grid.motion.x).ravel(),
            wall.turned(grid.normal, grid.motion.x).ravel(),
        )
        # By the cam's position the profile runs against the cam's direction.
        self._ends = [
            _run_out(points[end], normals[end], way, base, design["min_radius"])
            for end, way in ((0, self.sense), (-1, -self.sense))
        ]
        first, last = (edges[-1].end if edges else points[end] for edges, end in zip(self._ends, (0, -1), strict=True))
        rest = TURN - abs(np.angle(np.r_[points, last] / np.r_[first, points]).sum())
        if rest < 1e-3:
            raise DesignError(tr("The profile's two ends overlap. Shorten the spans, or use a snail for a drop."))
        around = Arc(0j, complex(last), -self.sense * rest)
        self.bridge = [*self._ends[1], around, *(edge.reversed() for edge in self._ends[0][::-1])]

    def _make_profile(self, wall: Wall) -> Profile:
        return closed_profile(wall, self.design["tolerance"], self.is_undercut(wall), {0: self.bridge})

    def _bore_rules(self) -> list[Rule]:
        """The keyway may be nearer to the part of the edge that the follower never touches."""
        rules, bore, least = super()._material_rules(), self.bore, self.design["min_wall"]
        if not bore or not bore.key_half_width:
            return rules
        wall = float(_distances(bore, sampled(tuple(self.bridge), 2000)).min())
        idle = fixed_wall_rule("bore", rules[0].title, self.programme, wall, least, rules[0].advice)
        return [max(rules[0], idle, key=Rule.excess)]

    def _material_rules(self) -> list[Rule]:
        wall, length = self.walls[0], self.programme.edges[-1]
        if length <= math.pi:
            return self._bore_rules()
        x = np.linspace(0, length, 120)
        parts = [
            wall.trace(*self.programme.locate(np.degrees(x))).point[:, 0],
            *(sampled(tuple(edges), 41) if edges else np.zeros(0) for edges in self._ends),
        ]
        points, x = (
            np.concatenate(parts)[:, None, None],
            np.r_[x, 0 * parts[1].real, 0 * parts[2].real + length][:, None, None],
        )

        def intrusion(contact: Contact) -> Array:
            far = np.abs(contact.motion.x - x) > math.pi
            return np.asarray(-np.where(far, wall.gap(contact, points), 2 * self.design["base_radius"]).min(axis=0))

        advice = tr("At one end of its travel the follower meets the other end of the profile. Shorten the spans.")
        return [
            *self._bore_rules(),
            wall_rule("end_clearance", tr("Room between the ends"), Gauge(wall, intrusion), 0.0, advice),
        ]


class OpenDiscViews(DiscViews[OpenDisc]):
    rearranging = ("open_track",)

    def sketched_profiles(self) -> list[Array]:
        return [np.r_[super().sketched_profiles()[0], sampled(tuple(self.cam.bridge), 24)]]


KIND = Kind(OpenDisc, OpenDiscViews)
