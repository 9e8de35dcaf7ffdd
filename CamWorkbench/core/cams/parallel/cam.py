"""The parallel indexer: two plates, and a turret beside them whose rollers stand in two rows, turn about."""

from __future__ import annotations

import math
from functools import cached_property
from typing import Any

import numpy as np

from ...checks.parts import part_text
from ...checks.results import Check, Gauge, Rule
from ...checks.rules import continuity_check, fixed_wall_rule, pressure_rule, share_rule, steepness
from ...checks.thin_metal import Spot
from ...design import bodies
from ...design.bore import bore_of, with_standard_keyway
from ...design.checked import Design
from ...design.declaration import AUTO
from ...design.units import length
from ...envelope.guides import Guide, Placed, sense_of
from ...envelope.profiles import profile_spots
from ...envelope.seats import plane_seat
from ...envelope.wall_rules import curvature_rules
from ...envelope.walls import RollerWall, RoundTip
from ...errors import DesignError, GeometryError
from ...followers.follower import Bounds
from ...followers.oscillating import Rocker
from ...followers.table import with_default_limits
from ...geometry.arrays import Array, lifted
from ...geometry.frames import Frame
from ...geometry.plates import Stack
from ...language import tr, translatable
from ...loads.forces import Forces, with_materials
from ...loads.states import Seat
from ...motion.programme import Kinematics, Programme, programme_of
from ...views.scenes import Turret, pin
from ..bosses import boss_checks, boss_spots, paired, refuse_large_bosses, refuse_small_bosses
from ..cam import Cam
from ..indexers.turrets import refuse_no_stops, roller_count, roller_pitch, turret_of, with_turret
from ..sizing import smallest
from .mesh import PLATES, ROWS, Mesh, chosen, plate_profile

REMEDY = translatable("Change the arm length")


class ParallelIndexer(Cam):
    size_key = "pivot_distance"

    def __init__(self, design: Design, programme: Programme) -> None:
        design = with_turret(with_standard_keyway(design), design["arm_length"], 4 if design["stops"] < 3 else 2)
        self.design = design = with_materials(with_default_limits(design, 60.0), design["width"])
        self.sense, self.bore, self._start = sense_of(design), bore_of(design), float(programme.grid.s[0, 0])
        reach = design["roller_radius"] + design["clearance"] / 2
        self.least_radius = design["pivot_distance"] - design["arm_length"] - reach
        rim = (
            design["pivot_distance"]
            - design["turret_bore"] / 2
            - max(design["roller_radius"] / 8, 0.1 * design["min_wall"])
        )
        self._refuse_impossible_sizes()
        self.guides = [self._guide(number) for number in range(roller_count(design))]
        land, self.profiles = max(1.1 * design["min_wall"], reach / 3), []
        for row in (0, 1):
            near = [g for g in self.guides[row::2] if np.abs(g.tip(programme.grid.s)[0]).min() < rim + 1.1 * reach]
            walls = [
                RollerWall(programme, guide, self.sense, reach, outer=outer)
                for guide in near
                for outer in (False, True)
            ]
            try:
                self.profiles.append(plate_profile(walls, rim, land, design["tolerance"]))
                if np.ptp(self.profiles[-1].points().real) < design["tolerance"]:
                    raise GeometryError(tr("The rollers' paths leave no closed outline."))
            except GeometryError as problem:
                raise DesignError(f"{problem} " + tr("Change arm_length or roller_radius slightly.")) from problem
        self.mesh = Mesh(programme, self.profiles)
        self.programme = self.mesh.programme

    @classmethod
    def synthesised(cls, design: Design, programme: Programme | None) -> Cam:
        refuse_no_stops(design)
        if design["follower_type"] != "oscillating" or design["tip"] != "roller":
            raise DesignError(
                tr("A turret has rollers and swings: the follower must be 'oscillating', with the tip 'roller'.")
            )
        motion = programme or programme_of(design)
        if design["pivot_distance"] != AUTO:
            return cls(design, motion)
        sizes = design["roller_radius"] + design["arm_length"] * np.geomspace(1.15, 4, 14)
        return smallest(lambda size: cls(design.replace(pivot_distance=size), motion), sizes, "pivot_distance")

    @classmethod
    def bounds(cls, design: Design, programme: Programme) -> Bounds:
        return {"arm_length": (0.7 * design["arm_length"], 1.3 * design["arm_length"])}

    def cost(self) -> float:
        """The size if that is automatic; else the worst excess, or the pressure angle's if no limit is broken."""
        broken = max(rule.excess() for rule in self.rules)
        return float(
            self.design["pivot_distance"] if self.sized_by else 1 + (broken if broken > 0 else self.rules[0].excess())
        )

    def _refuse_impossible_sizes(self) -> None:
        design = self.design
        if design["rollers_per_stop"] % 2 or roller_count(design) < 4:
            raise DesignError(
                tr("rollers_per_stop must be even, and give at least 4 rollers: each index brings back both rows.")
            )
        if self.least_radius < 0.01:
            raise DesignError(
                tr("The rollers would cross the cam's axis: pivot_distance must exceed arm_length plus roller_radius.")
            )
        if (
            design["arm_length"] * math.sin(roller_pitch(design)) <= design["roller_radius"]
            and roller_count(design) > 4
        ):
            raise DesignError(
                tr("The rollers of one row would touch each other. Use smaller ones, or a longer arm_length.")
            )
        if design["turret_bore"] / 2 >= design["arm_length"] - design["roller_radius"]:
            raise DesignError(
                tr("turret_bore {turret_bore} reaches the rollers.", turret_bore=length(design["turret_bore"]))
            )
        refuse_small_bosses(design)
        refuse_large_bosses(design, self.least_radius, tr("the circle that the rollers leave free"))

    def _guide(self, number: int) -> Guide:
        """The turret turns against the cam, as two gears would."""
        design = self.design
        arm = Rocker(
            design["pivot_distance"], (number - 0.5) * roller_pitch(design) - self._start, design["arm_length"]
        )
        return Placed(arm, math.radians(design["position_angle"]), self.sense < 0)

    def levels(self, row: int) -> tuple[float, float]:
        bottom = row * (self.design["width"] + self.design["gap"])
        return bottom, bottom + self.design["width"]

    @property
    def extent(self) -> tuple[float, float]:
        return -self.design.get("hub_length", 0.0), self.levels(1)[1]

    @cached_property
    def rules(self) -> list[Rule]:
        design, mesh = self.design, self.mesh
        advice = tr(
            "{remedy}, give the index more span, or choose a law with a lower peak velocity.", remedy=tr(REMEDY)
        )
        rules = [
            pressure_rule(
                "pressure_angle", tr("Pressure angle"), Gauge(mesh, steepness), design["pressure_angle"], advice
            )
        ]
        loose = Gauge(mesh, lambda hold: -2.0 * (hold.pressure_angle < math.radians(89)))
        advice = tr(
            "No roller can drive the turret there, or none brake it. {remedy}, or use smaller rollers.",
            remedy=tr(REMEDY),
        )
        rules.append(share_rule("hand_over", tr("Hand-over: contact"), loose, 1, advice))
        bends = curvature_rules(
            design, RoundTip(mesh.walls[0].radius), Gauge(mesh, lambda hold: hold.sharpness), REMEDY
        )
        rules += [rule for rule in bends if rule.id == "min_radius"]  # what is undercut is not on the plates
        if self.bore:
            wall, advice = self.least_radius - self.bore.reach, tr("Use a smaller bore, or a shorter arm length.")
            rules.append(
                fixed_wall_rule("bore", tr("Wall at the bore"), self.programme, wall, design["min_wall"], advice)
            )
        return rules + (self.forces.rules if self.forces else [])

    def _checks(self) -> list[Check]:
        checks = [rule.check() for rule in self.rules]
        return [*checks, continuity_check(self.design, self.programme), *boss_checks(self.design, self.bore)]

    def _spots(self) -> list[Spot]:
        plates = zip(ROWS, self.profiles, strict=True)
        found = (
            profile_spots(
                tr("the {part}", part=part_text(PLATES[ROWS.index(name)])),
                p.points(),
                self.mesh.walls,
                self.design["min_wall"],
            )
            for name, p in plates
        )
        return [*(spot for spots in found for spot in spots), *boss_spots(self.design, math.inf)]

    def _figures(self) -> dict[str, Any]:
        steepest, mesh = self.rules[0].gauge.peak, self.mesh
        hollow = Gauge(
            self.programme, lambda m: np.where(mesh.held[:, m.piece, None], -mesh.contacts(m).sharpness, -1).max(axis=0)
        ).peak
        tip = RoundTip(mesh.walls[0].radius)
        return self._position_error(self.design["arm_length"] * math.cos(steepest)) | {
            "max_radius": max(float(np.abs(profile.points()).max()) for profile in self.profiles),
            "max_pressure_angle": math.degrees(steepest),
            "min_convex_radius": max(tip.radius_at(Gauge(mesh, lambda hold: hold.sharpness).peak), 0.0),
            "max_cutter_radius": tip.radius + (1 / hollow if hollow > 1e-12 else math.inf),
        }

    @cached_property
    def stacks(self) -> tuple[Stack, ...]:
        outlines = {name: profile.edges for name, profile in zip(ROWS, self.profiles, strict=True)}
        return paired(self, self.bore, outlines, self.least_radius)

    def frames(self, s: Array) -> dict[str, Frame]:
        guide = self.guides[0]
        arm = Frame.level(guide.origin, guide.heading(s), 0.0)
        return {
            bodies.FOLLOWER: arm,
            bodies.ROLLER: arm._replace(origin=lifted(guide.tip(s)[0], 0.0)),
            bodies.TOOL: arm,
        }

    def turret(self, s: float) -> Turret:
        """Its disc runs in the gap between the plates."""
        design, rollers = self.design, []
        radius, middle = design["roller_radius"], design["width"] + design["gap"] / 2
        for number, guide in enumerate(self.guides):
            centre, (bottom, top) = complex(guide.tip(s)[0]), self.levels(number % 2)
            rollers += [pin(centre, radius, bottom, top), pin(centre, radius / 2, (bottom + top) / 2, middle)]
        disc, centre_point = design["arm_length"] + 0.8 * radius, lifted(self.guides[0].origin, middle)
        return turret_of(design, centre_point, np.array([0.0, 0.0, 1.0]), max(0.4 * design["gap"], 1e-3), disc, rollers)

    @cached_property
    def forces(self) -> Forces | None:
        return Forces(self, self._seats) if self.design["has_loads"] else None

    def _seats(self, motion: Kinematics) -> list[Seat]:
        """The best drive and the best brake each take the whole load."""
        seats = [plane_seat(self.design, wall, motion)[:-1] for wall in self.mesh.walls]
        columns = [np.array(column) for column in zip(*seats, strict=True)]
        return [Seat(*(chosen(column, wall) for column in columns)) for wall in self.mesh.hold(motion).best]
