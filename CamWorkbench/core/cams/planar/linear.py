"""The linear cam: a plate that slides towards -X under its follower."""

from __future__ import annotations

import math
from functools import cached_property

from ...checks.results import ERROR, Check, wall_check
from ...design.checked import Design
from ...envelope.guides import linear_guide
from ...envelope.profiles import Profile, slot_profile, wall_strands, whole_spans
from ...envelope.walls import Wall
from ...errors import DesignError
from ...geometry.curves import Line, rectangle, reversed_edges, sampled
from ...geometry.plates import Groove, Plate, Stack
from ...motion.programme import Programme
from .disc import floor_check
from .plate_cam import PlanarCam


class LinearCam(PlanarCam):
    remedy = "Use less lift"

    def __init__(self, design: Design, programme: Programme) -> None:
        super().__init__(design, programme)
        if design["tip"] == "flat":
            raise DesignError("tip is 'flat', but a flat face would only ride on a linear cam's highest point.")
        level = design["base_height"] + design.get("roller_radius", 0.0)
        self.design = self.design.filled(
            pivot_height=lambda: level + design["arm_length"] * math.sin(programme.stroke / 2)
        )
        guide, grooved = linear_guide(self.design, programme), design["groove"]
        self._sides = self._wall(guide, "lower wall" if grooved else ""), self._wall(guide, "upper wall", outer=True)
        self.walls = self._sides if grooved else self._sides[:1]

    @cached_property
    def _profile(self) -> Profile:
        lower, upper = self._sides
        if not lower.radius:
            return Profile(wall_strands(lower, whole_spans(lower)), self.design["tolerance"], None)
        return slot_profile(lower, upper, self.design["tolerance"])

    def profile(self, wall: Wall) -> Profile:
        return self._profile

    def _material_checks(self) -> list[Check]:
        design = self.design
        if not design["groove"]:
            return []
        rim = design["base_height"] - design["clearance"] / 2
        return [wall_check("rim", "Rim", rim, design["min_wall"], "Enlarge the base height."), floor_check(design)]

    @cached_property
    def stacks(self) -> tuple[Stack, ...]:
        design, groove = self.design, None
        if design["groove"]:
            slot = reversed_edges(self._profile.edges)
            points, rim = sampled(slot), max(design["roller_radius"], design["min_wall"])
            low = complex(math.floor(points.real.min() - rim + 1e-3), 0)
            high = complex(*(math.ceil(extent.max() + rim - 1e-3) for extent in (points.real, points.imag)))
            outline, groove = rectangle(low, high), Groove(slot, None, design["groove_depth"])
        else:
            top = reversed_edges(self._profile.open_edges(self.walls[0]))
            left, right = top[-1].end, top[0].start
            outline = (Line(left, left.real), Line(left.real, right.real), Line(right.real, right), *top)
        return (Stack((Plate("cam", outline, 0.0, design["width"], groove),), nested=self.status != ERROR),)
