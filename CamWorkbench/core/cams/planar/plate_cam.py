"""What the cams of one follower in the plane share: walls that a plane follower touches."""

from __future__ import annotations

import math
from abc import abstractmethod
from functools import cached_property
from typing import Any

import numpy as np

from ...checks.results import ERROR, Check, Gauge, Rule, located, titled, wall_check
from ...checks.rules import continuity_check, pressure_rules
from ...checks.thin_metal import Spot
from ...design import bodies
from ...design.checked import Design
from ...envelope.guides import Guide, sense_of
from ...envelope.profiles import Play, Profile, profile_spots
from ...envelope.seats import plane_seat
from ...envelope.wall_rules import curvature_rules, with_corners, with_play
from ...envelope.walls import FlatWall, Wall
from ...errors import DesignError, GeometryError
from ...followers.outputs import Output
from ...followers.table import follower_in, with_default_limits
from ...followers.tips import TIPS, PlaneWall, along_face
from ...geometry.arrays import Array, lifted
from ...geometry.frames import Frame
from ...language import tr, translatable
from ...loads.forces import Forces, with_materials
from ...motion.programme import Programme
from ..cam import Cam
from .clashes import clash_checks


class PlanarCam(Cam):
    """`walls[0]` pushes the follower; a second wall, if there is one, pulls it back."""

    remedy = translatable("Enlarge the base radius")
    walls: tuple[PlaneWall, ...]
    output: Output | None = None

    def __init__(self, design: Design, programme: Programme) -> None:
        if design.form_closed and design["tip"] != "roller" and "clearance" in design.values:
            raise DesignError(
                tr(
                    "tip is '{tip}', but a groove needs a roller: only a round pin touches both walls as the groove "
                    "turns. For a flat face use a conjugate cam.",
                    tip=design["tip"],
                )
            )
        track = min(design.get("groove_depth", math.inf), design["width"])
        self.design, self.programme = with_materials(with_default_limits(design), track), programme
        self.sense, self.follower, self.tip = sense_of(design), follower_in(design.values), TIPS[design["tip"]]

    @abstractmethod
    def profile(self, wall: Wall) -> Profile:
        """The finished boundary that holds this wall."""

    def _wall(self, guide: Guide, part: str = "", outer: bool = False) -> PlaneWall:
        return self.tip.wall(self.design, self.programme, guide, part, outer)

    @cached_property
    def sharpness(self) -> dict[Wall, Gauge]:
        return {wall: Gauge(wall, lambda contact: contact.sharpness) for wall in self.walls}

    @property
    def followed(self) -> tuple[PlaneWall, ...]:
        """One wall for each roller or face."""
        return self.walls[:1] if self.walls[0].guide is self.walls[-1].guide else self.walls

    @property
    def tips(self) -> tuple[PlaneWall, ...]:
        """The same, with a yoke's second one, which runs on the first one's wall."""
        return self.followed

    @cached_property
    def rules(self) -> list[Rule]:
        rules = []
        for wall in self.followed:
            rules += pressure_rules(self.design, wall, self.remedy, wall.part if len(self.followed) > 1 else "")
        for wall in self.walls:
            rules += curvature_rules(self.design, wall, self.sharpness[wall], self.remedy)
        rules += self.output.rules() if self.output else []
        return rules + self._material_rules() + (self.forces.rules if self.forces else [])

    def _material_rules(self) -> list[Rule]:
        return []

    def _material_checks(self) -> list[Check]:
        return []

    def _floor_check(self) -> Check:
        design = self.design
        thickness, advice = design["width"] - design["groove_depth"], tr("Use a wider plate or a shallower groove.")
        return wall_check("floor", tr("Floor under the groove"), thickness, design["min_wall"], advice)

    def levels(self, wall: Wall) -> tuple[float, float]:
        """The heights between which a wall stands."""
        width = self.design["width"]
        return width - self.design.get("groove_depth", width), width

    def frames(self, s: Array) -> dict[str, Frame]:
        guide, z = self.walls[0].guide, self.levels(self.walls[0])[0]
        follower = self.follower.frame(guide, s, z)
        roller = follower._replace(origin=lifted(guide.tip(s)[0], z))
        found = {bodies.FOLLOWER: follower, bodies.ROLLER: roller, bodies.TOOL: follower}
        return found | (self.output.frames(s, z) if self.output else {})

    def is_undercut(self, wall: Wall) -> bool:
        return self.sharpness[wall].peak >= wall.sharpness_at(0) or self._stall(wall) is not None

    def _stall(self, wall: Wall) -> Gauge | None:
        """Set if a flat rocker keeps pace with the cam somewhere, so that its face has no envelope."""
        if not isinstance(wall, FlatWall) or not wall.guide.face(0.0).turning:
            return None
        gauge = Gauge(wall, lambda contact: 1 - wall.spin(contact.motion))
        return gauge if gauge.peak >= 1 else None

    def _corners(self, wall: Wall, convex: bool = True) -> list[float]:
        """Cam positions where a step in velocity leaves a corner."""
        steps = self.programme.velocity_steps
        pieces = [p for p in np.flatnonzero(steps).tolist() if (steps[p] * wall.grid.lever[p, 0] < 0) == convex]
        return [self.programme.position(piece, 0) for piece in pieces]

    def _checks(self) -> list[Check]:
        checks = []
        for rule in self.rules:
            check, wall = rule.check(), rule.gauge.source
            if isinstance(wall, Wall) and check.id in ("undercut", "convexity"):
                check = self._finished(check, wall)
            elif isinstance(wall, Wall) and check.id == "min_radius":
                check = with_corners(check, self._corners(wall))
            checks.append(check)
        checks += [continuity_check(self.design, self.programme), *self._material_checks()]
        return checks + clash_checks(self.design, self.follower, self.tips)

    def _borders(self) -> list[Array]:
        """The closed lines that hold its walls, with the metal on their left."""
        return [profile.points() for profile in dict.fromkeys(map(self.profile, self.walls))]

    def _is_plump(self, wall: Wall) -> bool:
        """Whether it is a closed convex curve round the metal, inside which a circle of the least wall can roll."""
        programme = self.programme
        if wall.hand != self.sense or programme.fresh.any() or programme.velocity_steps.any():
            return False
        return bool(
            wall.grid.curvature.min() > 0 and wall.radius_at(self.sharpness[wall].peak) > self.design["min_wall"]
        )

    def _spots(self) -> list[Spot]:
        if any(map(self._stall, self.walls)) or all(map(self._is_plump, self.walls)):
            return []
        try:
            borders = self._borders()
        except GeometryError:  # which another check explains
            return []
        least = self.design["min_wall"]
        return [spot for points in borders for spot in profile_spots(tr("the profile"), points, self.walls, least)]

    def _finished(self, check: Check, wall: Wall) -> Check:
        stall = self._stall(wall)
        if stall:
            label = titled(located(tr("No profile: the arm turns as fast as the cam"), stall.at), wall.part)
            advice = tr("A flat face must swing more slowly than the cam turns. Use less lift, more span or a roller.")
            return Check(check.id, ERROR, stall.peak, 1.0, "", label, advice, stall.at, stall.ranges(1), wall.part)
        try:
            play = self.profile(wall).play(wall)
        except GeometryError:
            if check.status != ERROR:
                raise
            play = Play()
        return with_play(check, play, self.design["tolerance"])

    def _figures(self) -> dict[str, Any]:
        design = self.design
        angles = [rule.gauge.peak for rule in self.rules if rule.id.startswith("pressure_angle")]
        least = min(0.0 if self._corners(w) else w.radius_at(self.sharpness[w].peak) for w in self.walls)
        figures = {"max_pressure_angle": math.degrees(max(angles)), "min_convex_radius": max(least, 0.0)}
        figures |= self._position_error(min(float(np.abs(wall.grid.lever).min()) for wall in self.walls))
        if widths := [width for wall in self.walls if (width := self.tip.face_width(wall)) is not None]:
            figures["face_width"] = max(widths)
        if design["tip"] == "flat" and design["crown_radius"]:
            reach = max(float(np.abs(along_face(wall, wall.grid)).max()) for wall in self.walls)
            reach = reach if "offset" in design.values else max(widths) / 2  # on an arm, the dome is centred on it
            figures["dome_error"] = reach**2 / 2 / design["crown_radius"]
        if design["tip"] == "flat":
            return figures
        cutters = [self.walls[0].radius] if "clearance" in design.values else []
        for wall in self.walls:
            hollow = Gauge(wall, lambda contact: -contact.sharpness).peak
            cutters.append(
                wall.radius + (0 if self._corners(wall, False) else 1 / hollow if hollow > 1e-12 else math.inf)
            )
        figures["max_cutter_radius"] = min(cutters)
        if design["tip"] == "roller":
            roller = (
                0.0 if any(map(self._corners, self.walls)) else least + design["roller_radius"] - design["min_radius"]
            )
            figures["max_roller_radius"] = max(roller, 0.0)
        return figures

    @cached_property
    def forces(self) -> Forces | None:
        if not self.design["has_loads"]:
            return None
        arm, walls = self.output.arm if self.output else None, dict.fromkeys([*self.walls, *self.tips])
        return Forces(self, lambda at: [plane_seat(self.design, wall, at) for wall in walls], arm=arm)
