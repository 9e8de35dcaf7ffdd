"""Rotating planar cams: disc, groove and conjugate."""

from __future__ import annotations

from functools import cached_property
from typing import Any

from ...checks.results import ERROR, OK, WARNING, Check, Rule, compared, titled, wall_check
from ...checks.rules import bore_rule
from ...design.bore import shaft_of, with_standard_keyway
from ...design.checked import Design
from ...envelope.guides import counter_guide, least_radius, main_guide, with_matched_counter
from ...envelope.profiles import Profile, closed_profile
from ...envelope.walls import Wall
from ...errors import DesignError
from ...geometry.arrays import rounded_up
from ...geometry.curves import Outline, circle, reversed_edges
from ...geometry.plates import Groove, Plate, Stack
from ...motion.programme import Programme
from .plate_cam import PlanarCam, PlaneWall


class DiscCam(PlanarCam):
    def __init__(self, design: Design, programme: Programme) -> None:
        super().__init__(with_standard_keyway(design), programme)
        self.shaft = shaft_of(self.design)
        self.guide = main_guide(self.design, programme)
        self._profiles: dict[Wall, Profile] = {}
        self.walls = self._make_walls()
        for key in ("hub_diameter", "spacer_diameter"):
            if 0 < self.design.get(key, 0) <= self.design["bore"] + 0.01:
                raise DesignError(f"{key} {self.design[key]:g} mm must be larger than the bore.")

    def _make_walls(self) -> tuple[PlaneWall, ...]:
        return (self._wall(self.guide),)

    def profile(self, wall: Wall) -> Profile:
        if wall not in self._profiles:
            self._profiles[wall] = closed_profile(wall, self.design["tolerance"], self.is_undercut(wall))
        return self._profiles[wall]

    def outline(self, wall: Wall) -> Outline:
        edges = self.profile(wall).edges
        return edges if wall.hand == self.sense else reversed_edges(edges)

    def smallest(self, wall: PlaneWall) -> float:
        """The least radius of a disc."""
        ends = (least_radius(wall.guide, s, self.design) for s in (0.0, self.programme.stroke))
        return min(ends) - self.design.get("clearance", 0.0) / 2

    def largest(self, wall: PlaneWall) -> float:
        """The greatest radius of a wall, before any undercut."""
        ends = max(least_radius(wall.guide, s, self.design) for s in (0.0, self.programme.stroke))
        if wall.hand != self.sense:
            return ends + self.design["roller_radius"] + wall.radius
        return ends - self.design.get("clearance", 0.0) / 2

    def _material_rules(self) -> list[Rule]:
        if not self.shaft:
            return []
        named = len(self.followed) > 1
        return [bore_rule(w, self.shaft, self.design["min_wall"], self.remedy, w.part * named) for w in self.followed]

    def _material_checks(self) -> list[Check]:
        design, checks = self.design, []
        for name in ("hub", "spacer"):
            diameter = design.get(f"{name}_diameter")
            if diameter and self.shaft:
                thickness, advice = diameter / 2 - self.shaft.reach, f"Enlarge the {name}."
                checks.append(wall_check(name, f"Wall of the {name}", thickness, design["min_wall"], advice))
        return checks + (self._pivot_checks() if "pivot_distance" in design.values else [])

    def _pivot_checks(self) -> list[Check]:
        checks, pivot = [], self.design["pivot_distance"]
        for wall in self.walls:
            sweep = self.largest(wall)
            label = titled(
                compared(
                    "Pivot inside the sweep:" if pivot <= sweep else "Pivot distance",
                    pivot,
                    sweep,
                    "mm",
                    pivot <= sweep,
                ),
                wall.part,
            )
            advice = "The disc would hit a shaft through the pivot. Move the pivot out, or use a smaller cam."
            status = WARNING if pivot <= sweep else OK
            checks.append(Check("pivot_clearance", status, pivot, sweep, "mm", label, advice, part=wall.part))
        return checks

    def _figures(self) -> dict[str, Any]:
        return super()._figures() | {"max_radius": max(self.largest(wall) for wall in self.walls)}

    def _stack(self, plates: list[Plate], least_radius: float) -> Stack:
        """With the hub under the plate at z = 0, and the shaft hole. Bosses must fit inside `least_radius` to nest."""
        design = self.design
        if design["hub_diameter"] and plates[0].bottom == 0:
            plates = [Plate("hub", circle(design["hub_diameter"] / 2), -design["hub_length"], 0.0, boss=True), *plates]
        boss = max(design["hub_diameter"], design.get("spacer_diameter", 0)) / 2
        nested = boss < least_radius - 0.01 and not any(check.status == ERROR for check in self.checks)
        return Stack(tuple(plates), (self.shaft.outline,) if self.shaft else (), nested)

    @cached_property
    def stacks(self) -> tuple[Stack, ...]:
        plate = Plate("cam", self.outline(self.walls[0]), 0.0, self.design["width"])
        return (self._stack([plate], self.design["base_radius"]),)


class GrooveCam(DiscCam):
    def _make_walls(self) -> tuple[PlaneWall, ...]:
        design = self.design
        if design["clearance"] / 2 >= design["base_radius"]:
            raise DesignError(f"clearance {design['clearance']:g} mm leaves nothing inside the groove.")
        inner, outer = self._wall(self.guide, "inner wall"), self._wall(self.guide, "outer wall", outer=True)
        rim = max(design["roller_radius"], design["min_wall"])
        self.design = design.filled(outer_radius=lambda: rounded_up(self.largest(outer) + rim, 3))
        return inner, outer

    def _pivot_checks(self) -> list[Check]:
        return []  # the arm works above the plate

    def _material_checks(self) -> list[Check]:
        design = self.design
        rim = design["outer_radius"] - self.largest(self.walls[1])
        advice = "Enlarge the outer radius, or leave it automatic."
        return [
            *super()._material_checks(),
            wall_check("rim", "Rim", rim, design["min_wall"], advice),
            floor_check(design),
        ]

    @cached_property
    def stacks(self) -> tuple[Stack, ...]:
        design, (inner, outer) = self.design, self.walls
        groove = Groove(self.outline(outer), self.outline(inner), design["groove_depth"])
        plate = Plate("cam", circle(design["outer_radius"]), 0.0, design["width"], groove)
        return (self._stack([plate], design["outer_radius"]),)


def floor_check(design: Design) -> Check:
    thickness, advice = design["width"] - design["groove_depth"], "Use a wider plate or a shallower groove."
    return wall_check("floor", "Floor under the groove", thickness, design["min_wall"], advice)


class ConjugateCam(DiscCam):
    def _make_walls(self) -> tuple[PlaneWall, ...]:
        if self.design["tip"] == "knife":
            raise DesignError("tip is 'knife', but a conjugate cam needs rollers or flat faces to carry its preload.")
        if self.design["spacer_diameter"] and self.design["gap"] < 0.01:
            raise DesignError("spacer_diameter needs a gap of at least 0.01 mm to fill.")
        self.design = with_matched_counter(self.design, self.guide, self.programme)
        counter = counter_guide(self.design, self.guide, self.programme)
        return self._wall(self.guide, "main disc"), self._wall(counter, "counter disc")

    def _figures(self) -> dict[str, Any]:
        return super()._figures() | {"counter_base_radius": self.smallest(self.walls[1])}

    @cached_property
    def stacks(self) -> tuple[Stack, ...]:
        width, gap, spacer = (self.design[key] for key in ("width", "gap", "spacer_diameter"))
        main = Plate("main", self.outline(self.walls[0]), 0.0, width)
        counter = Plate("counter", self.outline(self.walls[1]), width + gap, 2 * width + gap)
        least = min(map(self.smallest, self.walls))
        if spacer:
            return (
                self._stack([main, Plate("spacer", circle(spacer / 2), width, width + gap, boss=True), counter], least),
            )
        return self._stack([main], least), self._stack([counter], least)
