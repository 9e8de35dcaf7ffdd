"""Barrel, end, conical and globoidal cams."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from ...checks.forces import Forces, Seat, with_materials
from ...checks.results import ERROR, Check, Gauge, Rule, position, wall_check
from ...checks.rules import continuity_check, curvature_rules, pressure_rules, wall_rule, with_default_limits
from ...design.bore import shaft_of, with_standard_keyway
from ...design.checked import Design
from ...envelope.carriers import blank_of, carrier_of
from ...envelope.flanks import Flanks
from ...envelope.guides import sense_of
from ...envelope.ribs import rib_thickness
from ...envelope.tracks import Flank, Track
from ...envelope.walls import RoundTip
from ...errors import DesignError
from ...geometry.arrays import TURN, rounded_up
from ...geometry.blanks import Hourglass
from ...motion.programme import Kinematics, Programme
from ..cam import Cam

REMEDY = "Enlarge the radius"


class SpatialCam(Cam):
    def __init__(self, design: Design, programme: Programme) -> None:
        _refuse_foreign_followers(design)
        self.programme, self.rib = programme, bool(design.get("rib"))
        depth = design.get("groove_depth") or design["wall_thickness"]
        design = with_materials(with_default_limits(with_standard_keyway(design)), depth)
        index, roller = TURN / design["stops"] if design.get("stops") else 0.0, design["roller_radius"]
        blank, taper = blank_of(design, programme.stroke), math.radians(design["taper_angle"])
        end_radius = roller - depth * math.tan(taper)
        if end_radius < 0.05 * roller:
            raise DesignError(f"taper_angle {design['taper_angle']:g}° brings the roller to a point within the track.")
        arm = blank.tube(0) if isinstance(blank, Hourglass) else design.get("arm_length", 1.0)
        # Rollers so far apart that the rib is as thick as their radius even at the greatest pressure angle allowed.
        apart = (2 * roller + max(roller, design["min_wall"])) / math.cos(
            math.radians(min(design["pressure_angle"], 60))
        )
        self.design = design = design.filled(
            spacing=lambda: rounded_up(apart, 2),
            arm_angle=lambda: rounded_up(math.degrees(apart / arm), 2),
            base_thickness=lambda: design["base_height"] / 2 if design["bore"] else 0.0,
        )
        ahead = design.get("spacing", 0.0) + math.radians(design.get("arm_angle", 0.0))
        swing = index or programme.stroke + ahead
        self.design = design = design.filled(pivot_distance=lambda: arm * (1 + math.cos(swing / 2)) / 2)
        self.shaft, sense = shaft_of(design), sense_of(design)
        flanks = Flanks(blank, carrier_of(design, blank, swing), sense, roller, taper, design.get("clearance", 0.0))
        # In a hollow the rim of the roller's end reaches deeper than its middle.
        floor = arm - math.hypot(arm + depth, end_radius) if isinstance(blank, Hourglass) else -depth
        walls: tuple[Flank, ...] = Flank("lower wall", -1), Flank("upper wall", 1)
        if self.rib:
            walls = Flank("lower wall", 1), Flank("upper wall", -1, ahead)
        self.track = Track(programme, flanks, (Flank("", -1),) if design["cam_type"] == "end" else walls, depth, floor)
        if index:
            self.track = self._indexing(index)
        self._refuse_impossible_sizes()

    def _indexing(self, index: float) -> Track:
        blank, flanks = self.track.flanks.blank, self.track.flanks
        assert isinstance(blank, Hourglass)
        half = math.asin(min((flanks.radius + flanks.clearance) / math.cos(flanks.taper) / blank.tube(0), 1))
        clear = blank.ends(0)[1] + 1.15 * half + 0.03
        if clear >= math.radians(88):
            raise DesignError(
                "length is too great for the turret: its rollers would never come clear of the cam's ends."
            )
        way = -flanks.sense * (1 if self.design["hand"] == "right" else -1)
        return replace(self.track, index=index, way=way, clear=clear)

    def _refuse_impossible_sizes(self) -> None:
        design, track, blank = self.design, self.track, self.track.flanks.blank
        key = "wall_thickness" if design["cam_type"] == "end" else "groove_depth"
        if blank.radius + track.floor < 0.01 or self._floor_radius < 0.01:
            raise DesignError(f"{key} {design[key]:g} mm reaches the cam's axis; radius is {blank.radius:g} mm.")
        if isinstance(blank, Hourglass) and not track.index and self.programme.stroke + track.walls[1].ahead > 3:
            raise DesignError("The lift swings the arm round to the far side of its pivot. For a turret set stops.")
        if design["cam_type"] == "end":
            if design["base_thickness"] >= design["base_height"]:
                raise DesignError("base_thickness must be less than base_height, or the roller would hit the base.")
            if self.shaft and not design["base_thickness"]:
                raise DesignError("A bore needs a base to go through: base_thickness is 0.")

    @cached_property
    def _floor_radius(self) -> float:
        """The least, where there is a floor."""
        track, blank = self.track, self.track.flanks.blank
        if self.rib or track.index:
            return blank.least_radius(track.floor, *blank.ends(track.floor))
        points = [track.sampled(wall, track.floor, 200)[0] for wall in track.walls]
        along = np.concatenate([blank.coordinates(point.radius, point.z)[0] for point in points])
        return blank.least_radius(track.floor, along.min(), along.max())

    @cached_property
    def rules(self) -> list[Rule]:
        design, track = self.design, self.track
        tip = RoundTip(track.flanks.cutter_radius)
        sharpness = Gauge(track, lambda s: s.sharpness)
        rules = pressure_rules(design, track, REMEDY) + curvature_rules(design, tip, sharpness, REMEDY)

        def share_rule(name: str, title: str, gauge: Gauge, least: float, advice: str) -> Rule:
            return Rule(name, title, gauge, -least, 1, lambda x: 0 - 100 * x, "%", advice, fatal=0)

        if track.index:
            advice = "A roller leaves its wall before the next is fully on. Lengthen the cam, or use more stops."
            rules.append(share_rule("hand_over", "Hand-over: contact", Gauge(track, lambda s: -s.hand_over), 1, advice))
        elif design["cam_type"] != "end":
            advice = "The blank curves away from the roller. Enlarge the radius, deepen the track or lengthen the arm."
            rules.append(
                share_rule("engagement", "Depth in contact", Gauge(track, lambda s: -s.engagement), 0.5, advice)
            )
        if self.shaft:
            blank, least = track.flanks.blank, design["min_wall"]
            wall = min(self._floor_radius, blank.least_radius(0, *blank.ends(0))) - self.shaft.reach
            gauge = Gauge(self.programme, lambda motion: 0 * motion.s - wall)
            advice = f"At 0 mm the track breaks into the bore. {REMEDY}, or use a smaller bore or a shallower track."
            rules.append(wall_rule("bore", "Wall at the bore", gauge, least, advice))
        return rules + (self.forces.rules if self.forces else [])

    def _checks(self) -> list[Check]:
        checks = [rule.check() for rule in self.rules]
        if self.programme.velocity_steps.any():
            checks = [self._cornered(check) if check.id == "undercut" else check for check in checks]
        checks.append(continuity_check(self.design, self.programme))
        if self.track.index:
            advice = "Use smaller rollers, fewer stops or a larger turret."
        else:
            checks += self._end_checks()
            advice = "Set the rollers farther apart."
        if self.rib or self.track.index:
            checks.append(wall_check("rib", "Rib", rib_thickness(self.track), self.design["min_wall"], advice))
        return checks

    def _cornered(self, undercut: Check) -> Check:
        steps = [self.programme.position(piece, 0) for piece in np.flatnonzero(self.programme.velocity_steps).tolist()]
        return replace(
            undercut,
            status=ERROR,
            value=0.0,
            label=f"Undercut: corner in the track at {position(steps[0], 'deg')}",
            advice="A roller cannot go round a step in velocity. Use a smooth law, such as cruise.",
            at=steps[0],
            ranges=tuple((x, x) for x in steps),
        )

    def _end_checks(self) -> list[Check]:
        length, least = self.track.flanks.blank.length, self.design["min_wall"]
        ends = [("lower end", Gauge(self.track, lambda s: -s.lowest), "Raise the track.")]
        if self.design["cam_type"] != "end":
            ends.append(("upper end", Gauge(self.track, lambda s: s.highest - length), "Lengthen the cam."))
        return [
            wall_rule("end_wall", "Wall", gauge, least, f"At 0 mm the track breaks out. {remedy}", part).check()
            for part, gauge, remedy in ends
        ]

    def _figures(self) -> dict[str, Any]:
        rules, blank = {rule.id: rule for rule in self.rules}, self.track.flanks.blank
        angles = [rule.gauge.peak for name, rule in rules.items() if name.startswith("pressure_angle")]
        least = 0.0 if self.programme.velocity_steps.any() else rules["min_radius"].show(rules["min_radius"].gauge.peak)
        return {
            "max_radius": float(blank.point(blank.ends(0)[0], 0)[0]),
            "max_pressure_angle": math.degrees(max(angles)),
            "min_convex_radius": least,
            "max_cutter_radius": self.track.flanks.cutter_radius,
        }

    @cached_property
    def forces(self) -> Forces | None:
        if not self.design["has_loads"]:
            return None
        pushing_first = sorted(self.track.walls, key=lambda wall: wall.side * self.track.way)
        return Forces(self.design, self.programme, lambda motion: [self._seat(wall, motion) for wall in pushing_first])

    def _seat(self, wall: Flank, motion: Kinematics) -> Seat:
        """At the roller's inner end, where force and stress are greatest."""
        design, track, flanks = self.design, self.track, self.track.flanks
        stance, touch = track.working_touch(motion, wall, flanks.station_of_end(track.depth))
        travel, surface = flanks.carrier.velocity(touch.point) * track.way, touch.point.round_z() * flanks.sense
        lever = -touch.normal.dot(travel)
        guide = touch.normal.cross(travel).length * (1 + 2 * design.get("overhang", 0) / design.get("guide_length", 1))
        rolling = touch.axis.cross(touch.normal).dot(surface - travel * motion.velocity[..., None])
        turns = rolling / (touch.reach * math.cos(flanks.taper) ** 2)
        seat = lever, -touch.normal.dot(surface), guide, flanks.bend(stance, touch).relative, turns
        return Seat(*(values[..., 0] for values in seat))


def _refuse_foreign_followers(design: Design) -> None:
    kind = design["cam_type"]
    if design["tip"] != "roller":
        raise DesignError(f"tip is '{design['tip']}', but a {kind} cam needs a roller: its walls twist with depth.")
    needed = {"conical": "translating", "globoidal": "oscillating"}.get(kind, design["follower_type"])
    if design["follower_type"] != needed:
        raise DesignError(f"The follower's type must be '{needed}' on a {kind} cam.")
