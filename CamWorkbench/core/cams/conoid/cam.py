"""The conoid: a cam that turns and slides under a ball, whose lift depends on both."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cached_property, partial
from typing import Any

import numpy as np

from ...checks.results import ERROR, Check, Gauge, Rule
from ...checks.rules import continuity_check, fixed_wall_rule, pressure_rule, wall_rule, with_kinks
from ...checks.table_fit import Deviations, deviations
from ...checks.thin_metal import Spot, border_spots
from ...design import bodies
from ...design.bore import bore_of, with_standard_keyway
from ...design.checked import Design
from ...design.declaration import AUTO
from ...design.units import length
from ...envelope.wall_rules import curvature_rules
from ...envelope.wall_surfaces import Skinned
from ...envelope.walls import RoundTip
from ...errors import DesignError, GeometryError
from ...followers.table import with_default_limits
from ...geometry.arrays import Array
from ...geometry.frames import Frame
from ...geometry.survey import GRID
from ...geometry.thickness import plane_border
from ...language import tr, translatable
from ...loads.forces import Forces, with_materials
from ...loads.states import Seat
from ...motion.programme import Kinematics, Programme
from ..bosses import boss_checks, boss_spots, hub_of, refuse_small_bosses
from ..cam import Cam
from ..sizing import growing, smallest
from .surface import Ball, Lifts, Surface

REMEDY = translatable("Enlarge the base radius")
ROUNDER = translatable("Enlarge the base radius, set the stations farther apart")


class Conoid(Cam):
    """Its programme and its forces are those at `slide_position`. Its checks look at every slide."""

    size_key = "base_radius"

    def __init__(self, design: Design, lifts: Lifts) -> None:
        if design["follower_type"] != "translating":
            raise DesignError(tr("The follower's type must be 'translating' on a conoid."))
        first, last = lifts.stations[[0, -1]].tolist()
        highest = int(np.argmax([programme.stroke for programme in lifts.programmes]))
        design = design.filled(slide_position=lambda: float(lifts.stations[highest]))
        if not first <= design["slide_position"] <= last:
            raise DesignError(
                tr(
                    "slide_position must lie between the stations {first} and {last}.",
                    first=length(first),
                    last=length(last),
                )
            )
        self.design = design = with_materials(with_default_limits(with_standard_keyway(design)), 0.0)
        self.lifts, self.bore, self.programme = lifts, bore_of(design), lifts.slid_to(design["slide_position"])
        refuse_small_bosses(design)
        between = np.linspace(lifts.stations[:-1], lifts.stations[1:], max(48 // len(lifts.stations), 4))
        self.surface = Surface(lifts, design, np.unique(between))

    @classmethod
    def synthesised(cls, design: Design, programme: Programme | None) -> Cam:
        lifts = Lifts(design)
        if design["base_radius"] != AUTO:
            return cls(design, lifts)
        return smallest(
            lambda size: cls(design.replace(base_radius=size), lifts), growing(design["ball_radius"] / 2), "base_radius"
        )

    @classmethod
    def motion_of(cls, design: Design) -> Programme | None:
        return None

    @cached_property
    def whole(self) -> Surface:
        """With the slides beyond the outer stations that shape the solid up to its ends."""
        design, surface, outer = self.design, self.surface, []
        for end, station in zip((0.0, design["length"]), self.lifts.stations[[0, -1]], strict=True):
            w = np.array([end - design["track_position"]])
            reach = design["ball_radius"] * surface.ball(np.arange(surface.programme.count), GRID, w).normal.z
            outer.append(np.linspace(station, w[0] + (reach.max() if end else reach.min()), 14))
        return Surface(self.lifts, design, np.unique(np.r_[surface.slides, outer[0], outer[1]]))

    def _gauge(self, measure: Callable[[Ball], Array], whole: bool = False) -> Gauge:
        """Of its greatest value over the slides, or over the `whole` solid."""

        def on_solid(ball: Ball) -> Array:
            off = np.abs(self.whole.point(ball).z - self.design["length"] / 2) > self.design["length"] / 2
            off[..., 1:-1] &= off[..., 2:] & off[..., :-2]  # the first beyond each end stands for that end
            off[..., [0, -1]] &= off[..., [1, -2]]
            return np.asarray(np.where(off, -1e9, measure(ball)).max(axis=-1))

        return Gauge(self.whole, on_solid) if whole else Gauge(self.surface, lambda ball: measure(ball).max(axis=-1))

    @cached_property
    def _least_radius(self) -> float:
        return -self._gauge(lambda ball: self.design["ball_radius"] - ball.centre.y, whole=True).peak

    @cached_property
    def rules(self) -> list[Rule]:
        design, limit = self.design, self.design["pressure_angle"]
        apart = tr("If the slide angle is steep, set the stations farther apart. Else: enlarge the base radius")
        gentler = tr("{remedy}, give the segment more span, or choose a law with a lower peak velocity.", remedy=apart)
        rising = self._gauge(lambda ball: np.arccos(ball.normal.y) * (ball.velocity > -1e-9))
        falling = self._gauge(lambda ball: np.arccos(ball.normal.y) * (ball.velocity < 0))
        sliding = self._gauge(lambda ball: np.arctan(np.abs(ball.normal.z) / ball.normal.y))
        rules = [
            pressure_rule("pressure_angle", tr("Pressure angle"), rising, limit, gentler),
            pressure_rule(
                "pressure_angle_return", tr("Return pressure angle"), falling, design["pressure_angle_return"], gentler
            ),
            pressure_rule(
                "slide_angle",
                tr("Slide angle"),
                sliding,
                limit,
                tr("Set the stations farther apart, or make their lifts more alike."),
            ),
            *curvature_rules(
                design, RoundTip(design["ball_radius"]), self._gauge(lambda ball: ball.bends[0], whole=True), ROUNDER
            ),
        ]
        if self.bore:
            wall, advice = (
                self._least_radius - self.bore.reach,
                tr("{remedy}, or use a smaller bore.", remedy=tr(REMEDY)),
            )
            rules.append(
                fixed_wall_rule("bore", tr("Wall at the bore"), self.programme, wall, design["min_wall"], advice)
            )
        return rules + self._worst_load("contact_stress")

    def _worst_load(self, name: str) -> list[Rule]:
        """The rule of this id at the station where it comes off worst."""
        rules = (rule for forces in self._forces.values() for rule in (*forces.rules, *forces.other_rules))
        return sorted((rule for rule in rules if rule and rule.id == name), key=Rule.excess)[-1:]

    def _checks(self) -> list[Check]:
        design, surface = self.design, self.surface
        checks = [rule.check() for rule in (*self.rules, *self._worst_load("jamming"))]
        for programme in self.lifts.programmes:
            checks = [with_kinks(check, programme) for check in checks]
        steps = (continuity_check(design, programme) for programme in self.lifts.programmes)
        checks.append(max(steps, key=lambda check: (not check.unit.endswith("²"), check.value)))
        for part, measure, remedy in (
            ("lower end", lambda ball: -surface.point(ball).z, tr("Raise the track.")),
            ("upper end", lambda ball: surface.point(ball).z - design["length"], tr("Lengthen the cam.")),
        ):
            advice = tr("At zero the ball runs off the cam. {remedy}", remedy=tr(remedy))
            checks.append(
                wall_rule("end_wall", tr("Margin"), self._gauge(measure), design["min_wall"], advice, part).check()
            )
        limit, advice = (
            design["max_deviation"],
            tr("The spline overshoots between the stations. Use more stations, or the eased blend, which bends more."),
        )
        dip = Rule(
            "dip",
            tr("Dip below the base circle"),
            self._gauge(lambda ball: -ball.s),
            limit,
            1,
            lambda x: max(x, 0.0),
            "mm",
            advice,
        )
        return [*checks, dip.check(), *boss_checks(design, self.bore)]

    def _load_checks(self) -> list[Check]:
        names = ("jump", "dynamic_error", "residual_vibration")
        return [rule.check() for name in names for rule in self._worst_load(name)]

    def _spots(self) -> list[Spot]:
        spots = [Spot(tr("the core"), 2 * max(self._least_radius, 0)), *boss_spots(self.design, self._least_radius)]
        if any(rule.gauge.peak >= rule.fatal for rule in self.rules if rule.id == "undercut"):
            return spots
        ball, point = self.whole.grid, self.whole.point(self.whole.grid)
        for z, way in ((0.0, -1), (self.design["length"], 1)):  # the edge between the surface and an end face
            facing = way * np.take_along_axis(ball.normal.z, np.abs(point.z - z).argmin(axis=-1)[..., None], axis=-1)
            spots.append(
                Spot(
                    tr("the end's rim"),
                    edge=math.degrees(math.acos(-facing.min())),
                    at=math.degrees(ball.motion.x.flat[facing.argmin()]),
                )
            )
        x, lines = np.degrees(ball.motion.x.ravel()), point.turned(self.whole.back(ball)).array()
        for line in np.moveaxis(lines.reshape(len(x), -1, 3), 1, 0)[::4, :: -self.surface.sense]:
            spots += border_spots(
                tr("a lobe"),
                plane_border(line[:, 0] + 1j * line[:, 1]),
                self.design["min_wall"],
                x[:: -self.surface.sense].item,
            )
        radii, heights = point.radius.reshape(len(x), -1), point.z.reshape(len(x), -1)
        for index in range(0, len(x), max(len(x) // 24, 1)):  # and along the axis, where a ridge may be narrow
            side = radii[index] + 1j * heights[index]
            spots += border_spots(
                tr("a ridge"), plane_border(side), self.design["min_wall"], np.full(len(side), x[index]).item
            )
        return spots

    @cached_property
    def deviations(self) -> Deviations:
        return Deviations(*map(np.concatenate, zip(*map(deviations, self.lifts.programmes), strict=True)))

    def _figures(self) -> dict[str, Any]:
        peaks = {rule.id: rule.gauge.peak for rule in self.rules}
        steepest, tip = (
            max(peaks["pressure_angle"], peaks["pressure_angle_return"]),
            RoundTip(self.design["ball_radius"]),
        )
        hollow = self._gauge(lambda ball: -ball.bends[1], whole=True).peak
        return self._position_error(math.cos(steepest)) | {
            "max_radius": self._gauge(lambda ball: self.whole.point(ball).radius, whole=True).peak,
            "max_pressure_angle": math.degrees(steepest),
            "max_slide_angle": math.degrees(peaks["slide_angle"]),
            "min_convex_radius": max(tip.radius_at(peaks["undercut"]), 0.0),
            "max_cutter_radius": tip.radius + (1 / hollow if hollow > 1e-12 else math.inf),
        }

    @property
    def is_slow_to_build(self) -> bool:
        return True

    @cached_property
    def skinned(self) -> Skinned:
        faults = {check.id for check in self.checks if check.status == ERROR}
        if "undercut" in faults:
            raise GeometryError(tr("The surface crosses itself, so it has no solid."))
        if self._least_radius < 0.01:
            raise DesignError(
                tr("Beyond the outer stations the surface runs into the axis. Shorten the cam, or add a station.")
            )
        hole = self.bore.outline if self.bore else ()
        return Skinned(self.surface.patches(), self.design["length"], hole, "bore" in faults, hub_of(self.design))

    @property
    def extent(self) -> tuple[float, float]:
        return -self.design.get("hub_length", 0.0), self.design["length"]

    def frames(self, s: Array) -> dict[str, Frame]:
        design = self.design
        centre = 1j * (design["base_radius"] + design["ball_radius"] + s)
        stem = Frame.level(centre, 1.0, design["track_position"] + design["slide_position"])
        return dict.fromkeys((bodies.FOLLOWER, bodies.ROLLER, bodies.TOOL), stem)

    @cached_property
    def _forces(self) -> dict[float, Forces]:
        """At the slide position, and at every station."""
        slides = (
            dict.fromkeys([self.design["slide_position"], *self.lifts.stations.tolist()])
            if self.design["has_loads"]
            else {}
        )
        return {w: Forces(self, partial(self._seats, w), self.lifts.slid_to(w)) for w in slides}

    @property
    def forces(self) -> Forces | None:
        return self._forces.get(self.design["slide_position"])

    def _seats(self, w: float, motion: Kinematics) -> list[Seat]:
        design, programme, radius = self.design, self.surface.programme, self.design["ball_radius"]
        ball = self.surface.ball(motion.piece, programme.shares(motion), np.array([w]))
        drive = ball.normal.dot(ball.centre.round_z()) * self.surface.sense
        guide = np.hypot(ball.normal.x, ball.normal.z) * (
            1 + 2 * design.get("overhang", 0) / design.get("guide_length", 1)
        )
        one, other = (1 / (radius * np.maximum(1 - radius * bend, 1e-9)) for bend in ball.bends)
        return [Seat(*(values[..., 0] for values in (ball.normal.y, drive, guide, one, 0 * one, other)))]
