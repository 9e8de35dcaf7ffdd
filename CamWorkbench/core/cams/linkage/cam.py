"""The cam-linkage: a fixed cam that makes a four-bar's output follow a chosen law.

Positions are crank angles from the dead centre at which the forward stroke starts.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import Any

import numpy as np

from ...checks.parts import part_text
from ...checks.results import ERROR, OK, WARNING, Check, Gauge, Rule, located, quantity, titled
from ...checks.rules import continuity_check, pressure_rule, steepness
from ...checks.thin_metal import Spot
from ...design.bore import bore_of, with_standard_keyway
from ...design.checked import Design
from ...design.declaration import AUTO, Values
from ...design.laws import comes_back
from ...design.parameters import LINKAGE_LAW_OPTIONS
from ...design.traits import Cycle
from ...envelope.profiles import Profile, profile_spots, slot_profile
from ...envelope.wall_rules import bore_rule
from ...errors import DesignError, GeometryError
from ...followers.follower import Bounds
from ...followers.table import with_default_limits
from ...geometry.arrays import Array, cross, distances_to_polyline, dot, rounded_up
from ...geometry.curves import circle, rectangle, reversed_edges, sampled
from ...geometry.plates import Plate, Stack
from ...geometry.survey import merged
from ...language import tr
from ...loads.forces import Forces, with_materials
from ...loads.states import Seat, either
from ...motion.programme import DEGREE, Kinematics, Programme
from ..cam import Cam
from .bell_crank import BellCrank, Pose, SlotWall
from .four_bar import FourBar


@dataclass(frozen=True)
class Stroke:
    name: str
    walls: tuple[SlotWall, SlotWall]
    profile: Callable[[], Profile]
    bottom: float  # of its plate


class LinkageCam(Cam):
    def __init__(self, design: Design) -> None:
        self.four_bar = four_bar = FourBar(*(design[key] for key in ("crank", "coupler", "rocker", "frame")))
        self.extremes = low, high = tuple(float(four_bar.rocker_motion(x)[0]) for x in four_bar.dead_centres)
        design = with_materials(design, design["width"])
        self.design = design = with_default_limits(with_standard_keyway(design)).filled(
            swing=lambda: math.degrees(high - low), locating_diameter=lambda: rounded_up(design["roller_radius"], 1)
        )
        self.bore, self.forward_span = bore_of(design), math.degrees(np.diff(four_bar.dead_centres)[0])
        swing = math.radians(design["swing"])
        starts = (low + high - swing) / 2, (low + high + swing) / 2
        motions = self._stroke_motion(1, self.forward_span), self._stroke_motion(-1, 360 - self.forward_span)
        self.strokes = tuple(
            self._stroke(name, motion, first, output, bottom)
            for name, motion, first, output, bottom in zip(
                ("forward", "return"),
                motions,
                (0, self.forward_span),
                starts,
                (0, design["width"] + design["gap"]),
                strict=True,
            )
        )
        self.programme = programme = Programme([*motions[0], *motions[1]], DEGREE, DEGREE, Cycle(360, 0))
        self.mechanism = BellCrank(design, four_bar, starts[0] - float(programme.grid.s[0, 0]))
        turn = self.strokes[0].walls[0].programme.count
        # Over both strokes, for what reads the whole cycle.
        self.walls = tuple(
            SlotWall(programme, self.mechanism, [(0, turn - 1), (turn, programme.count - 1)], hand, side)
            for hand, side in ((1, "right wall"), (-1, "left wall"))
        )

    @classmethod
    def synthesised(cls, design: Design, programme: Programme | None) -> Cam:
        return cls(design)  # whose motion follows from its four-bar

    @classmethod
    def bounds(cls, design: Design, programme: Programme) -> Bounds:
        arms = {name: (design[name] / 2, design[name] * 1.5) for name in ("slot_arm", "roller_arm")}
        return arms | {"arm_angle": (max(design["arm_angle"] - 45, -360), min(design["arm_angle"] + 45, 360))}

    def cost(self) -> float:
        """The peak pressure angle, and a radian more if the slots crowd the bore."""
        angles = [rule.gauge.peak for rule in self.rules if rule.id.startswith("pressure_angle")]
        return max(angles, default=math.inf) + any(rule.id == "bore" and rule.excess() > 0 for rule in self.rules)

    def _stroke_motion(self, way: int, span: float) -> list[Values]:
        design = self.design
        before, after = (design["dwell_start"] / 2, design["dwell_end"] / 2)[::way]
        if 0 < before < 0.005 or 0 < after < 0.005:
            raise DesignError(tr("dwell_start and dwell_end must be 0 or at least 0.01°."))
        moving, lift = span - before - after, way * design["swing"]
        if moving < 1:
            raise DesignError(
                tr(
                    "dwell_start and dwell_end take {before:g}° of a stroke that lasts only {span:.4g}°.",
                    before=before + after,
                    span=span,
                )
            )
        prefix = "return_" if way < 0 and design["return_law"] != "same" else ""
        segment = {key: design[prefix + key] for key in ("law", *LINKAGE_LAW_OPTIONS) if prefix + key in design.values}
        if comes_back(segment):
            raise DesignError(tr("linkage: coefficients must add up to 1, since a stroke goes one way."))
        segment |= {
            "span": moving,
            "lift": lift,
            "start_velocity": 0.0,
            "end_velocity": 0.0,
            "ratio": 1.0,
            "smoothing": AUTO,
        }
        for key in {"start_acceleration", "end_acceleration"} & segment.keys():
            segment[key] *= lift / moving**2
        if "points" in segment:
            segment["points"] = tuple((x * moving, y * lift) for x, y in segment["points"])
        if way < 0:
            segment["process_torque"] = design.get("return_torque", AUTO)
        dwells = [[{"law": "dwell", "span": pause, "lift": 0.0}] if pause else [] for pause in (before, after)]
        return [*dwells[0], segment, *dwells[1]]

    def _stroke(self, name: str, motion: list[Values], first: float, output: float, bottom: float) -> Stroke:
        part = {"forward": "forward stroke", "return": "return stroke"}[name]
        try:
            programme = Programme(motion, DEGREE, DEGREE, Cycle(None, None), start=first)
        except DesignError as problem:
            raise DesignError(f"linkage, {part_text(part)}: {str(problem).partition(': ')[2]}") from None
        velocity = programme.grid.velocity
        if max(abs(velocity[0, 0]), abs(velocity[-1, -1])) > 1e-9 * np.abs(velocity).max():
            raise DesignError(
                tr(
                    "linkage: the law of the {part} does not start and end at rest, but the output must stand still "
                    "at the dead centres. For constant velocity use cruise.",
                    part=part_text(part),
                )
            )
        mechanism = BellCrank(self.design, self.four_bar, output - float(programme.grid.s[0, 0]))
        one, other = (SlotWall(programme, mechanism, [(0, programme.count - 1)], hand, part) for hand in (1, -1))
        return Stroke(name, (one, other), cache(lambda: slot_profile(one, other, self.design["tolerance"])), bottom)

    def _pose_gauge(self, measure: Callable[[Pose], Array]) -> Gauge:
        return Gauge(self.programme, lambda motion: measure(self.mechanism.pose(motion)))

    @cached_property
    def _reach_rule(self) -> Rule:
        arm, gauge = self.design["slot_arm"], self._pose_gauge(lambda pose: pose.reach)
        advice = tr(
            "The block cannot stay in the slotted link. Lengthen the slot arm, or keep the output nearer the rocker."
        )
        return Rule("reach", tr("Reach of the slot arm"), gauge, arm, arm, float, "mm", advice, fatal=arm * (1 - 1e-6))

    @property
    def assembles(self) -> bool:
        return self._reach_rule.gauge.peak < self._reach_rule.fatal

    @cached_property
    def rules(self) -> list[Rule]:
        design, first = self.design, self.four_bar.dead_centres[0]
        gauge = Gauge(self.programme, lambda motion: -self.four_bar.transmission_angle(motion.x + first))
        bound, advice = (
            -math.radians(design["transmission_angle"]),
            tr("Shorten the crank, or change coupler and rocker."),
        )
        rules = [
            Rule(
                "transmission_angle",
                tr("Transmission angle"),
                gauge,
                bound,
                1,
                lambda x: -math.degrees(x),
                "deg",
                advice,
            ),
            self._reach_rule,
        ]
        if not self.assembles:
            return rules
        advice = tr("At 90° the roller cannot turn the bell crank. Optimise the bell crank, or choose a gentler law.")
        for stroke, name in zip(self.strokes, ("pressure_angle", "pressure_angle_return"), strict=True):
            wall = stroke.walls[0]
            rule = pressure_rule(
                name, tr("Pressure angle"), Gauge(wall, steepness), design["pressure_angle"], advice, wall.part
            )
            rules.append(replace(rule, fatal=math.radians(89.9)))
        if self.bore:
            rules.append(bore_rule(self.walls[0], self.bore, design["min_wall"], tr("Enlarge the pivot radius"), ""))
        return rules + (self.forces.rules if self.forces else [])

    @cached_property
    def forces(self) -> Forces | None:
        """The loads are the slotted link's. The links, the block and the bell crank have no mass."""
        return Forces(self, self._seats) if self.design["has_loads"] and self.assembles else None

    def _seats(self, motion: Kinematics) -> list[Seat]:
        """Which wall pushes the output forwards changes with the stroke. The crank supplies all the work."""
        seats, t = [], self.programme.shares(motion)
        for wall in self.walls:
            contact = wall.at(motion.piece, t)
            pose, radius = self.mechanism.pose(contact.motion), self.design["roller_radius"]
            lever = dot(contact.normal, pose.roller.travel) / ((pose.block - pose.pivot) / pose.block).real
            curvature = np.where(contact.speed > 0, contact.curvature + 1 / radius, np.inf)
            turns = cross(pose.roller.first, contact.normal) / radius
            seats.append(Seat(lever, lever * motion.velocity, 0 * lever, curvature, turns))
        return [either(seats[0].lever * way > 0, *seats) for way in (1, -1)]

    def _checks(self) -> list[Check]:
        checks = [rule.check() for rule in self.rules]
        if not any(check.status == ERROR and check.id != "bore" for check in checks):
            checks += map(self._undercut_check, self.strokes)
        return [*checks, continuity_check(self.design, self.programme)]

    def _spots(self) -> list[Spot]:
        if any(rule.gauge.peak >= rule.fatal for rule in self.rules if rule.id != "bore"):
            return []
        found = (
            profile_spots(name, s.profile().points(), s.walls, self.design["min_wall"])
            for name, s in zip((tr("the forward slot"), tr("the return slot")), self.strokes, strict=True)
        )
        return [spot for spots in found for spot in spots]

    def _undercut_check(self, stroke: Stroke) -> Check:
        """Where the path hooks tighter than the roller, the slot is wider than it."""
        tolerance, part = self.design["tolerance"], stroke.walls[0].part
        plays = [stroke.profile().play(wall, deeper_than=tolerance) for wall in stroke.walls]
        worst = max(plays, key=lambda play: play.depth)
        if worst.depth <= tolerance or worst.at is None:
            return Check("undercut", OK, worst.depth, tolerance, "mm", titled(tr("No undercut"), part), "", part=part)
        label = titled(located(tr("Undercut: play {depth}", depth=quantity(worst.depth, "mm")), worst.at), part)
        advice = tr(
            "The path hooks tighter than the roller, which is loose on one side there. Use a smaller roller, or a law"
            " whose acceleration does not start from zero, such as harmonic."
        )
        ranges = merged(span for play in plays for span in play.ranges)
        return Check("undercut", WARNING, worst.depth, tolerance, "mm", label, advice, worst.at, ranges, part)

    def _figures(self) -> dict[str, Any]:
        peaks = {rule.id: rule.show(rule.gauge.peak) for rule in self.rules}
        figures = {"forward_span": self.forward_span, "min_transmission_angle": peaks["transmission_angle"]}
        if not self.assembles:
            return figures
        outward = self._pose_gauge(lambda pose: np.abs(pose.block))
        inward = self._pose_gauge(lambda pose: -np.abs(pose.block))
        one, other = (stroke.walls[0] for stroke in self.strokes)
        steepest = max(peaks["pressure_angle"], peaks["pressure_angle_return"])
        # The bell crank turns by the error over its lever, and the block carries that round to the slotted link.
        pose = self.mechanism.pose(self.programme.grid)
        gain = np.abs(((pose.block - pose.pivot) / pose.block).real)
        levers = self.design["roller_arm"] * np.abs(np.cos(self.walls[0].grid.pressure_angle))
        figures |= self._position_error(float((levers / np.maximum(gain, 1e-9)).min()))
        return figures | {
            "max_pressure_angle": steepest,
            "block_travel": outward.peak + inward.peak,
            "path_distance": max(_farthest(one, other), _farthest(other, one)),
            "max_cutter_radius": one.radius,
        }

    @cached_property
    def stacks(self) -> tuple[Stack, ...]:
        """Two like rectangles round both slots and the bore, with a strip at the bottom for the locating holes."""
        if not self.assembles:
            raise GeometryError(tr("The slot arm does not reach, so the roller has no path."))
        design, rim = self.design, max(self.design["roller_radius"], self.design["min_wall"])
        slots = [reversed_edges(stroke.profile().edges) for stroke in self.strokes]
        points = np.concatenate([*map(sampled, slots), sampled(circle(self.bore.reach if self.bore else rim))])
        pin = design["locating_diameter"] / 2
        low = complex(
            math.floor(points.real.min() - rim), math.floor(points.imag.min() - rim - (pin and 2 * pin + rim))
        )
        right = max(points.real.max() + rim, low.real + 4 * pin + 3 * rim)
        high = complex(math.ceil(right), math.ceil(points.imag.max() + rim))
        inset = rim + pin
        pins = (low + inset * (1 + 1j), complex(high.real - inset, low.imag + inset)) if pin else ()
        holes = (*([self.bore.outline] if self.bore else []), *(circle(pin, centre) for centre in pins))
        return tuple(
            Stack(
                (Plate(stroke.name, rectangle(low, high), stroke.bottom, stroke.bottom + design["width"]),),
                (*holes, slot),
                self.status != ERROR,
            )
            for stroke, slot in zip(self.strokes, slots, strict=True)
        )


def _farthest(wall: SlotWall, other: SlotWall) -> float:
    """The greatest distance of one path from the other."""
    count = other.programme.count
    line = other.at(np.arange(count), np.linspace(0, 1, max(400 // count, 5))).centre.ravel()
    return Gauge(wall, lambda contact: distances_to_polyline(contact.centre, line)).peak
