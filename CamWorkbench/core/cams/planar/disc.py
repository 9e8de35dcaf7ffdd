"""The disc cam, on which the other rotating planar cams build."""

from __future__ import annotations

import cmath
import math
from collections.abc import Collection
from functools import cached_property
from typing import Any, TypeVar

import numpy as np

from ...checks.parts import part_text
from ...checks.results import OK, WARNING, Check, Rule, compared, quantity, titled, wall_check
from ...checks.thin_metal import Spot
from ...design.bore import bore_of, with_standard_keyway
from ...design.checked import Design
from ...design.declaration import AUTO, LARGEST, SMALLEST, Values
from ...design.traits import standoff, tip_radius
from ...envelope.guides import least_radius
from ...envelope.profiles import Profile, closed_profile
from ...envelope.wall_rules import bore_rule
from ...envelope.walls import Wall
from ...errors import DesignError
from ...followers.follower import Bounds
from ...followers.table import follower_in
from ...followers.tips import TIPS, PlaneWall
from ...geometry.arrays import Array, rounded_up
from ...geometry.curves import Outline, reversed_edges
from ...geometry.plates import Plate, Stack
from ...language import tr
from ...motion.programme import Programme, programme_of
from ...views.dimensions import profile_note, radius_dimensions, rotating_plan
from ...views.placing import Placer
from ...views.sketches import BASE, Pen, arc, sketch_to_scale
from ...views.subject import places
from ..bosses import boss_checks, boss_spots, refuse_small_bosses, stacked
from ..cam import Cam, Kind
from ..sizing import growing, smallest
from .convex_fit import convex_programme
from .plate_cam import PlanarCam
from .views import PlanarViews


class DiscCam(PlanarCam):
    size_key = "base_radius"

    def __init__(self, design: Design, programme: Programme) -> None:
        super().__init__(with_standard_keyway(design), programme)
        self.bore = bore_of(self.design)
        self.guide = self.follower.on_disc(self.design, programme)
        self.output = self.follower.output(self.design, programme)
        self._profiles: dict[Wall, Profile] = {}
        self.walls = self._make_walls()
        refuse_small_bosses(self.design)

    @classmethod
    def synthesised(cls, design: Design, programme: Programme | None) -> Cam:
        motion = programme or programme_of(design)
        if design["base_radius"] == AUTO:
            return cls._smallest(design, motion)
        cam = cls(design, motion)
        if not programme and any(segment.get("fit") == "measured" for segment in design.motion):
            faults = ("convexity", "min_radius") if cam.tip.is_flat else ("undercut",)
            if any(rule.excess() > 0 for rule in cam.rules if rule.id in faults):
                return cls(design, convex_programme(design, cam.tips))
        return cam

    @classmethod
    def _smallest(cls, design: Design, programme: Programme) -> Cam:
        follower = follower_in(design.values)
        least, most = follower.base_radius_window(design)
        if most <= least:
            raise DesignError(tr("base_radius is automatic, but the arm cannot reach a base circle of any size."))
        reached = False  # whether the sizes start where the pressure angles are met
        if math.isfinite(most):
            shares = np.r_[np.geomspace(1e-4, 0.02, 8, endpoint=False), np.linspace(0.02, 0.999, 48)]
            sizes = least + (most - least) * shares
        else:
            start = max(least * (1 + 1e-6), follower.least_base_radius(design, programme), SMALLEST)
            sizes, reached = growing(start), start < LARGEST / 1.3

        def assured(rule: Rule) -> bool:
            return reached and rule.id.startswith("pressure") and "counter" not in rule.part

        return smallest(lambda size: cls(design.replace(base_radius=size), programme), sizes, "base_radius", assured)

    @classmethod
    def bounds(cls, design: Design, programme: Programme) -> Bounds:
        return follower_in(design.values).bounds(design, programme)

    def cost(self) -> float:
        """The base radius if that is automatic; else the worst excess, or the pressure angles' if none is broken."""
        pivot = self.design["pivot_distance"] if self._has_pivot_beside else math.inf
        crowding = max(max(map(self.largest, self.walls)) / pivot - 0.98, 0)  # the pivot must stay outside the disc
        if self.asked["base_radius"] == AUTO:
            return float(self.design["base_radius"] * (1 + 100 * crowding))
        steepness = max(rule.excess() for rule in self.rules if rule.id.startswith("pressure_angle"))
        broken = max(rule.excess() for rule in self.rules)
        return float(1 + (broken if broken > 0 else steepness) + 100 * crowding)

    @property
    def _has_pivot_beside(self) -> bool:
        """Whether an arm's pivot is in the plane of the disc, which must then keep clear of it."""
        return "pivot_distance" in self.design.values

    def _make_walls(self) -> tuple[PlaneWall, ...]:
        return (self._wall(self.guide),)

    def profile(self, wall: Wall) -> Profile:
        if wall not in self._profiles:
            self._profiles[wall] = self._make_profile(wall)
        return self._profiles[wall]

    def _make_profile(self, wall: Wall) -> Profile:
        return closed_profile(wall, self.design["tolerance"], self.is_undercut(wall))

    def outline(self, wall: Wall) -> Outline:
        edges = self.profile(wall).edges
        return edges if wall.hand == self.sense else reversed_edges(edges)

    @property
    def extent(self) -> tuple[float, float]:
        return -self.design.get("hub_length", 0.0), self.levels(self.walls[-1])[1]

    def smallest(self, wall: PlaneWall) -> float:
        """The least radius of a disc."""
        ends = (least_radius(wall.guide, s, self.design) for s in (0.0, self.programme.stroke))
        return min(ends) - self.design.get("clearance", 0.0) / 2

    def largest(self, wall: PlaneWall) -> float:
        """The greatest radius of a wall, before any undercut."""
        ends = max(least_radius(wall.guide, s, self.design) for s in (0.0, self.programme.stroke))
        if wall.hand != self.sense:
            return ends + standoff(self.design.values) + wall.radius
        if self.programme.fresh.any():  # the follower may still be rising at the profile's end
            ends = max(ends, float(np.abs(wall.grid.point).max()))
        return ends - self.design.get("clearance", 0.0) / 2

    def _material_rules(self) -> list[Rule]:
        if not self.bore:
            return []
        named = len(self.followed) > 1
        return [bore_rule(w, self.bore, self.design["min_wall"], self.remedy, w.part * named) for w in self.followed]

    def _material_checks(self) -> list[Check]:
        return boss_checks(self.design, self.bore) + (self._pivot_checks() if self._has_pivot_beside else [])

    def _settle_rim(self, outer: PlaneWall) -> None:
        """Of a round plate that lies outside this wall."""
        rim = max(tip_radius(self.design.values), self.design["min_wall"])
        self.design = self.design.filled(outer_radius=lambda: rounded_up(self.largest(outer) + rim, 3))

    def _rim_check(self) -> Check:
        rim = self.design["outer_radius"] - self.largest(self.walls[-1])
        advice = tr("Enlarge the outer radius, or leave it automatic.")
        return wall_check("rim", tr("Rim"), rim, self.design["min_wall"], advice)

    def _spots(self) -> list[Spot]:
        return super()._spots() + boss_spots(self.design, self.design.get("outer_radius", self.design["base_radius"]))

    def _pivot_checks(self) -> list[Check]:
        checks, pivot = [], self.design["pivot_distance"]
        for wall in self.walls:
            sweep = self.largest(wall)
            label = titled(
                compared(
                    tr("Pivot inside the sweep:") if pivot <= sweep else tr("Pivot distance"),
                    pivot,
                    sweep,
                    "mm",
                    pivot <= sweep,
                ),
                wall.part,
            )
            advice = tr("The disc would hit a shaft through the pivot. Move the pivot out, or use a smaller cam.")
            status = WARNING if pivot <= sweep else OK
            checks.append(Check("pivot_clearance", status, pivot, sweep, "mm", label, advice, part=wall.part))
        return checks

    def _figures(self) -> dict[str, Any]:
        return super()._figures() | {"max_radius": max(self.largest(wall) for wall in self.walls)}

    @property
    def is_plain(self) -> bool:
        """One smooth wall that winds round the axis and a bore, clear of both."""
        (wall, *others), (stack, *more) = self.walls, self.stacks
        if others or more or len(stack.plates) > 1 or not stack.nested or self.status == "error":
            return False
        return self._is_plump(wall) and not self.profile(wall).trimmed

    @cached_property
    def stacks(self) -> tuple[Stack, ...]:
        plate = Plate("cam", self.outline(self.walls[0]), 0.0, self.design["width"])
        return (stacked(self, self.bore, [plate], self.design["base_radius"]),)


D = TypeVar("D", bound=DiscCam)


def sketched_lobe(centre: complex, radius: float, heading: float) -> list[complex]:
    angles = (math.radians(5 * i) for i in range(72))
    return [centre + cmath.rect(radius + 15 * max(math.cos(a - math.radians(heading)), 0) ** 3, a) for a in angles]


class DiscViews(PlanarViews[D]):
    two_followers = False
    label_indent = 36  # of the base radius in the sketch
    rearranging: tuple[str, ...] = ("position_angle", "mirrored", "phase", "face_angle")  # what the sketch lacks

    @classmethod
    def sketch(cls, pen: Pen, values: Values) -> None:
        centre = complex(112 if "pivot_distance" in values else 135, 68 if cls.two_followers else 58)
        cls.sketch_plates(pen, centre)
        pen.line(*arc(centre, BASE), dashed=True)
        pen.pivot(centre)
        pen.arrow(*arc(centre, 17, *((20, 170) if values["rotation"] == "ccw" else (170, 20))))
        pen.arrow(centre, centre + cmath.rect(BASE, math.radians(225)))
        pen.name(centre - cls.label_indent - 42j, "base_radius", "right")
        pen.line(centre + cmath.rect(BASE, math.radians(225)), centre - 34 - 40j, dashed=True)
        pen.axes()
        follower_in(values).sketch_on_disc(pen, TIPS.get(values["tip"], TIPS["roller"]), centre, cls.two_followers)

    @classmethod
    def sketch_plates(cls, pen: Pen, centre: complex) -> None:
        pen.shape(sketched_lobe(centre, BASE, 180))

    def arrangement(self, pen: Pen) -> bool:
        cam, design = self.cam, self.cam.design
        if not any(design.get(key) for key in self.rearranging) and design.get("lobes", 1) == 1 and not cam.output:
            return False
        angle = -design["phase"] % 360  # where the shaft is at 0
        profiles = self.sketched_profiles()
        rim = [np.array(arc(0, design["outer_radius"]))] if "outer_radius" in design.values else []
        pivot = cam.guide.origin if "pivot_distance" in design.values else None
        sketch_to_scale(pen, [*rim, *profiles], self.scene(angle).parts, cam.sense, pivot)
        return True

    def sketched_profiles(self) -> list[Array]:
        return [wall.trace(*places(self.cam)[:2]).point.ravel() for wall in self.cam.walls]

    def mark_plan(self, placer: Placer, plate: int) -> None:
        cam, outer, start = self.cam, self.cam.design.get("outer_radius"), self.wall_in_plan(0)[0][0]
        wall, way = cam.walls[plate], start / abs(start)
        zero = way * placer.reach(way) / placer.scale if outer or plate else start
        rotating_plan(placer, cam.design, zero, not plate, outer)
        radius_dimensions(placer, cam.outline(wall), cam.smallest(wall), cam.largest(wall))
        profile_note(placer, cam.design, *self.wall_in_plan(-1 if outer else plate))

    def sizes(self, dimensioned: Collection[str]) -> list[tuple[str, str]]:
        cam, wall = self.cam, self.cam.walls[0]
        radii = tr(
            "from {wall} to {wall2}",
            wall=quantity(cam.smallest(wall), "mm", 5),
            wall2=quantity(cam.largest(wall), "mm", 5),
        )
        title = tr("Radius of the {part}", part=part_text(wall.part or "profile"))
        return [] if {"BaseRadius", "GreatestRadius"} <= {*dimensioned} else [(title, radii)]


KIND = Kind(DiscCam, DiscViews)
