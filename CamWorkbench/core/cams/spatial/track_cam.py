"""What barrel, end, conical and globoidal cams and their indexers share: a roller in a track round a blank."""

from __future__ import annotations

import cmath
import math
from abc import abstractmethod
from dataclasses import replace
from functools import cached_property
from itertools import product
from typing import Any, ClassVar

import numpy as np

from ...checks.parts import part_text
from ...checks.results import ERROR, Check, Gauge, Rule, Source, wall_check
from ...checks.rules import continuity_check, fixed_wall_rule, pressure_rules, share_rule, wall_rule, with_kinks
from ...checks.thin_metal import Spot, border_spots
from ...design.bodies import FOLLOWER, ROLLER, TOOL
from ...design.bore import bore_of, with_standard_keyway
from ...design.checked import Design
from ...design.declaration import AUTO
from ...design.units import length
from ...envelope.carriers import Carrier
from ...envelope.flanks import Flanks
from ...envelope.guides import sense_of
from ...envelope.milling import Milling
from ...envelope.ribs import rib_thickness
from ...envelope.tracks import Flank, Track, TrackedBlank
from ...envelope.wall_rules import curvature_rules
from ...envelope.walls import RoundTip
from ...errors import DesignError
from ...followers.table import follower_in, with_default_limits
from ...geometry.arrays import Array, rounded_up
from ...geometry.blanks import Blank, Cone, Hourglass, outward
from ...geometry.frames import Frame
from ...geometry.thickness import Border
from ...language import tr, translatable
from ...loads.forces import Forces, with_materials
from ...loads.states import Seat
from ...motion.programme import Kinematics, Programme, programme_of
from ..bosses import boss_checks, boss_spots, hub_of, refuse_large_bosses, refuse_small_bosses
from ..cam import Cam
from ..sizing import growing, smallest

REMEDY = translatable("Enlarge the radius")


class SpatialCam(Cam):
    """A type gives its blank. The defaults are those of a groove or rib in a cylinder or cone."""

    only_follower: ClassVar[str] = ""  # the type that it needs, if it does not take both
    depth_key: ClassVar[str] = "groove_depth"
    rib_advice: ClassVar[str] = translatable("Set the rollers farther apart.")
    usual_pressure_angle: ClassVar[float] = 0.0  # if it is not the follower's
    size_key = "radius"

    def __init__(self, design: Design, programme: Programme) -> None:
        self._refuse_foreign_followers(design)
        self.programme, self.rib, depth = programme, bool(design.get("rib")), design[self.depth_key]
        self.design = design = with_materials(
            with_default_limits(with_standard_keyway(design), self.usual_pressure_angle), self._wall_height(design)
        )
        blank, roller, taper = self._blank(), design["roller_radius"], math.radians(design["taper_angle"])
        if roller - depth * math.tan(taper) < 0.05 * roller:
            raise DesignError(
                tr(
                    "taper_angle {taper_angle:g}° brings the roller to a point within the track.",
                    taper_angle=design["taper_angle"],
                )
            )
        ahead = self._settle_rollers(blank)
        self.bore, carrier = bore_of(self.design), self._carrier(blank, programme.stroke + ahead)
        flanks = Flanks(blank, carrier, sense_of(design), roller, taper, design.get("clearance", 0.0))
        walls = Flank("lower wall", -1), Flank("upper wall", 1)
        if self.rib:
            walls = Flank("lower wall", 1), Flank("upper wall", -1, ahead)
        floor = -self._deepest(flanks, depth) - design.get("floor_clearance", 0.0)
        self.track = self._own_track(Track(programme, flanks, walls, depth, floor, programme.phase))
        self._refuse_impossible_sizes()
        refuse_small_bosses(design)
        refuse_large_bosses(design, self.end_radius, tr("the end face"))

    @classmethod
    def synthesised(cls, design: Design, programme: Programme | None) -> Cam:
        motion = programme or programme_of(design)
        if design["radius"] != AUTO:
            return cls(design, motion)
        return smallest(lambda size: cls(design.replace(radius=size), motion), cls._radii_to_try(design), "radius")

    @classmethod
    def _radii_to_try(cls, design: Design) -> Array:
        return growing(1.05 * design[cls.depth_key])

    def _wall_height(self, design: Design) -> float:
        """The most of the roller's length that can bear."""
        return float(design[self.depth_key])

    def _refuse_foreign_followers(self, design: Design) -> None:
        if design["tip"] != "roller":
            raise DesignError(
                tr("tip is '{tip}', but a spatial cam needs a roller: its walls twist with depth.", tip=design["tip"])
            )
        if self.only_follower not in ("", design["follower_type"]):
            raise DesignError(
                tr(
                    "The follower's type must be '{only_follower}' on this type of cam.",
                    only_follower=self.only_follower,
                )
            )

    @abstractmethod
    def _blank(self) -> Blank: ...

    def _arm(self, blank: Blank) -> float:
        """From the pivot to the blank's surface; 1 for a follower that slides."""
        return float(self.design.get("arm_length", 1.0))

    def _start(self) -> float:
        """The z of the roller's axis at s = 0."""
        return float(self.design["track_position"])

    def _settle_rollers(self, blank: Blank) -> float:
        """Fill in where the rollers stand. Returns the displacement by which a rib's second one is ahead."""
        design, roller, arm = self.design, self.design["roller_radius"], self._arm(blank)
        # So far apart that the rib is as thick as their radius even at the greatest pressure angle allowed.
        steepest = math.radians(min(design["pressure_angle"], 60))
        apart = (2 * roller + max(roller, design["min_wall"])) / math.cos(steepest)
        design = design.filled(
            spacing=lambda: rounded_up(apart, 2), arm_angle=lambda: rounded_up(math.degrees(apart / arm), 2)
        )
        ahead: float = design.get("spacing", 0.0) + math.radians(design.get("arm_angle", 0.0))
        half_swing = (self.programme.stroke + ahead) / 2
        self.design = design.filled(pivot_distance=lambda: arm * (1 + math.cos(half_swing)) / 2)
        return ahead

    def _carrier(self, blank: Blank, swing: float) -> Carrier:
        """`swing` is the displacement over which an arm is centred."""
        assert isinstance(blank, Cone)
        return follower_in(self.design.values).on_blank(self.design, blank, self._start(), swing)

    def _deepest(self, flanks: Flanks, depth: float) -> float:
        """That any part of the roller is below the blank's surface. In a hollow, that is the rim of its end."""
        if not isinstance(flanks.blank, Hourglass):
            return depth
        arm = float(flanks.blank.tube(0))
        return math.hypot(arm + depth, flanks.radius - depth * math.tan(flanks.taper)) - arm

    def _own_track(self, track: Track) -> Track:
        """With whatever this type has otherwise."""
        return track

    def _refuse_impossible_sizes(self) -> None:
        key, radius = self.depth_key, self.track.flanks.blank.radius
        if radius + self.track.floor < 0.01 or self._floor_radius < 0.01:
            raise DesignError(
                tr(
                    "{key} {value} reaches the cam's axis; radius is {radius}.",
                    key=key,
                    value=length(self.design[key]),
                    radius=length(radius),
                )
            )

    @property
    def end_radius(self) -> float:
        """Of the face at z = 0."""
        blank, height = self.track.flanks.blank, self.track.floor if self.rib else 0.0
        return float(blank.point(blank.ends(height)[0], height)[0])

    @cached_property
    def _floor_radius(self) -> float:
        """The least, where there is a floor."""
        track, blank = self.track, self.track.flanks.blank
        if self.rib:
            return blank.least_radius(track.floor, *blank.ends(track.floor))
        points = [track.sampled(wall, track.floor, 200)[0] for wall in track.walls]
        along = np.concatenate([blank.coordinates(point.radius, point.z)[0] for point in points])
        return blank.least_radius(track.floor, along.min(), along.max())

    @cached_property
    def _gauged(self) -> Source:
        """What has a `TrackState` at every place."""
        return self.track

    @cached_property
    def rules(self) -> list[Rule]:
        design, track = self.design, self.track
        tip = RoundTip(track.flanks.cutter_radius)
        sharpness = Gauge(self._gauged, lambda s: s.sharpness)
        rules = pressure_rules(design, self._gauged, REMEDY) + curvature_rules(design, tip, sharpness, REMEDY)
        rules += self._contact_rules()
        return rules + self._material_rules() + (self.forces.rules if self.forces else [])

    def _material_rules(self) -> list[Rule]:
        if not self.bore:
            return []
        advice = tr(
            "At zero the track breaks into the bore. {remedy}, or use a smaller bore or a shallower track.",
            remedy=tr(REMEDY),
        )
        wall = self._radius_round_bore - self.bore.reach
        return [fixed_wall_rule("bore", tr("Wall at the bore"), self.programme, wall, self.design["min_wall"], advice)]

    @property
    def _radius_round_bore(self) -> float:
        blank = self.track.flanks.blank
        return min(self._floor_radius, blank.least_radius(0, *blank.ends(0)))

    def _contact_rules(self) -> list[Rule]:
        """On how much of the roller touches."""
        advice = tr("The blank curves away from the roller. Enlarge the radius, deepen the track or lengthen the arm.")
        return [
            share_rule("engagement", tr("Depth in contact"), Gauge(self._gauged, lambda s: -s.engagement), 0.5, advice)
        ]

    def _checks(self) -> list[Check]:
        checks = [with_kinks(rule.check(), self.programme) for rule in self.rules]
        checks += [continuity_check(self.design, self.programme), *self._end_checks()]
        if self.rib:
            checks.append(
                wall_check("rib", tr("Rib"), self._rib_thickness(), self.design["min_wall"], tr(self.rib_advice))
            )
        return checks + boss_checks(self.design, self.bore)

    def _rib_thickness(self) -> float:
        return rib_thickness(self.track, *self.track.walls)

    def _spots(self) -> list[Spot]:
        track, blank, least = self.track, self.track.flanks.blank, self.design["min_wall"]
        edge = Gauge(track, lambda state: -state.edge)
        spots = [Spot(tr("the track's rim"), edge=-math.degrees(edge.peak), at=edge.at), *self._blank_spots()]
        for wall, height in product(track.walls, (0.0, track.floor)):
            point = track.sampled(wall, height, 500)[0]
            order = wall.side * track.flanks.sense  # the metal is to be on its left
            border = Border(point.array()[::-order], outward(blank, point).array()[::-order])
            x = track.programme.at(*track.places(track.spans_of(wall), 500)).x.ravel()[::-order]
            spots += border_spots(
                tr("the {part}", part=part_text(wall.name or "track")), border, least, np.degrees(x).item
            )
        return spots

    def _blank_spots(self) -> list[Spot]:
        blank, height = self.track.flanks.blank, self.track.floor if self.rib else 0.0
        low, high = (math.degrees(math.asin(blank.normal(along)[1])) for along in blank.ends(height))
        core = 2 * min(self._floor_radius, blank.least_radius(0, *blank.ends(0)))
        return [
            Spot(tr("the end's rim"), edge=90 - max(low, -high)),
            Spot(tr("the core"), core),
            *boss_spots(self.design, math.inf),
        ]

    def _end_checks(self) -> list[Check]:
        length, least = self.track.flanks.blank.length, self.design["min_wall"]
        ends = [("lower end", Gauge(self.track, lambda s: -s.lowest), tr("Raise the track."))]
        if len(self.track.walls) > 1:
            ends.append(("upper end", Gauge(self.track, lambda s: s.highest - length), tr("Lengthen the cam.")))
        return [
            wall_rule(
                "end_wall",
                tr("Wall"),
                gauge,
                least,
                tr("At zero the track breaks out. {remedy}", remedy=tr(remedy)),
                part,
            ).check()
            for part, gauge, remedy in ends
        ]

    def _figures(self) -> dict[str, Any]:
        rules, blank = {rule.id: rule for rule in self.rules}, self.track.flanks.blank
        angles = [rule.gauge.peak for name, rule in rules.items() if name.startswith("pressure_angle")]
        least = 0.0 if self.programme.velocity_steps.any() else rules["min_radius"].show(rules["min_radius"].gauge.peak)
        return self._position_error(self.track.flanks.carrier.arm * math.cos(max(angles))) | {
            "max_radius": float(blank.point(blank.ends(0)[0], 0)[0]),
            "max_pressure_angle": math.degrees(max(angles)),
            "min_convex_radius": least,
            "max_cutter_radius": self.track.flanks.cutter_radius,
        }

    @cached_property
    def turned(self) -> TrackedBlank:
        faults, track = {check.id for check in self.checks if check.status == ERROR}, self.track
        turn = track.back(0.0)
        standing = self.rib or len(track.walls) == 1  # a rib or a rim, which cannot break out as a groove can
        return TrackedBlank(
            replace(track, phase=0.0),
            turn,
            self.design["tolerance"],
            self.rib,
            replace(self.bore, turn=self.bore.turn * cmath.rect(1, -turn)).outline if self.bore else (),
            self.design.get("base_thickness", track.flanks.blank.length),
            hub_of(self.design),
            None,
            crossed=bool(faults & {"undercut", "rib", "entry"}) or ("end_wall" in faults and standing),
            undercut="undercut" in faults,
            breaks_out="end_wall" in faults,
            hole_breaks_out="bore" in faults,
        )

    def _milling(self, radius: float | None, through: bool) -> Milling:
        own = self.track.flanks.cutter_radius
        radius = own if radius is None or abs(radius - own) < 1e-6 else radius
        if radius > own or (radius < own and self.design["taper_angle"]):
            raise DesignError(
                tr(
                    "A cutter of radius {radius} would cut into the walls. Use one of {own}.",
                    radius=length(radius),
                    own=length(own),
                )
                if radius > own
                else tr(
                    "A cutter of radius {radius} cannot stand in for a tapered roller. Use one of {own}.",
                    radius=length(radius),
                    own=length(own),
                )
            )
        found = Milling(
            self.track, radius, through, hub=(self.design["hub_diameter"], self.design.get("hub_length", 0))
        )
        if found.bottom < 0.01:
            raise DesignError(tr("The cutter would have to pass the cam's axis to get through the rim."))
        return found

    @property
    def extent(self) -> tuple[float, float]:
        return -self.design.get("hub_length", 0.0), self.track.flanks.blank.length

    def frames(self, s: Array) -> dict[str, Frame]:
        carrier = self.track.flanks.carrier
        origin, axis = (np.broadcast_to(vector.array(), (len(s), 3)) for vector in carrier.axis(s))
        spin, pivot = carrier.spin.array(), carrier.pivot.array()
        if not spin.any():
            sliding = Frame.along(origin, np.cross(carrier.slide.array(), axis), axis)
            return dict.fromkeys((FOLLOWER, ROLLER, TOOL), sliding)
        arm = Frame.along(pivot, origin - pivot, spin)
        return {
            FOLLOWER: arm,
            ROLLER: Frame.along(origin, np.cross(np.cross(spin, origin - pivot), axis), axis),
            TOOL: arm,
        }

    @cached_property
    def forces(self) -> Forces | None:
        if not self.design["has_loads"]:
            return None
        pushing_first = sorted(self.track.walls, key=lambda wall: wall.side * self.track.way)
        return Forces(self, lambda motion: [self._seat(wall, motion) for wall in pushing_first])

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
