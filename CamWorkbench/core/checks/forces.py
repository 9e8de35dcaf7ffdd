"""Rigid-body forces between cam and follower at steady speed."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..design.checked import Design
from ..design.declaration import AUTO
from ..design.materials import MATERIAL_PAIRS
from ..design.units import length
from ..errors import DesignError
from ..geometry.arrays import Array
from ..motion.programme import Kinematics, Programme
from .hertz import point_pressure
from .results import Gauge, Rule

LEAST_EFFICIENCY = 0.5
RPM = math.pi / 30


class Seat(NamedTuple):
    """What the forces need to know of one contact."""

    lever: Array  # the follower's movement along the normal, by s
    drive: Array  # the cam's movement along the normal, by its position
    guide_load: Array  # the sum of the guide's reactions to a unit contact force
    curvature: Array  # of cam and follower together
    roller_turns: Array  # by the cam's position
    across: Any = 0.0  # under a ball, the other principal curvature


class Load(NamedTuple):
    """Forces in N, or N·mm about a pivot or the cam's axis; stress in MPa."""

    motion: Kinematics
    held: Array  # spring and process force
    thrust: Array  # what the cam must supply; negative where it has to pull
    force: Array  # at the contact; negative where a spring-closed follower would have to be pulled
    drive: Array  # torque on a rotating cam, force on a linear one
    stress: Array
    loss: Array  # the share of the cam's push that guide friction takes, while the cam drives
    roller_speed: Array  # rpm


def with_materials(design: Design, track_width: float) -> Design:
    if not design["has_loads"]:
        return design
    if design.get("contact_width", AUTO) != AUTO and design["contact_width"] > track_width + 1e-9:
        raise DesignError(
            f"contact_width {length(design['contact_width'])} is more than the track's {length(track_width)}."
        )
    pair = MATERIAL_PAIRS[design["materials"]]
    return design.filled(
        cam_modulus=lambda: pair.cam_modulus,
        follower_modulus=lambda: pair.follower_modulus,
        allowable_stress=lambda: pair.allowable_stress,
        contact_width=lambda: track_width,
    )


class Forces:
    """`seats` gives the contact that pushes, and on a form-closed cam the one that pulls.

    If the motion is that of a tool, `arm` gives the swing of the arm that drives it, with two derivatives by s.
    """

    def __init__(
        self,
        design: Design,
        programme: Programme,
        seats: Callable[[Kinematics], Sequence[Seat]],
        arm: Callable[[Array], tuple[Array, Array, Array]] | None = None,
    ) -> None:
        self.design, self.programme, self._seats, self._arm = design, programme, seats, arm
        self.rotating = "speed" in design.values
        self.rate = design["speed"] * RPM if self.rotating else design["travel_speed"]
        if "mass" in design.values:
            self.keys, mass, self.unit = ("spring_preload", "spring_rate", "process_force"), design["mass"], "N"
        else:
            self.keys, mass = ("spring_torque", "spring_torque_rate", "process_torque"), design["inertia"]
            self.unit = "N*mm"
        self.mass = mass / 1000  # kg·mm/s² is mN
        preload, rate, process = (design[key] for key in self.keys)
        self._preload, self.spring_rate = preload, rate / programme.s_unit
        by_segment = [process if s[self.keys[2]] == AUTO else s[self.keys[2]] for s in programme.segments]
        self.process = np.array(by_segment)[programme.segment]
        self._heading = np.where(programme.resting, 0, np.where(programme.returning, -1, 1))
        pair = MATERIAL_PAIRS[design["materials"]]
        compliance = (1 - pair.cam_poisson**2) / design["cam_modulus"]
        compliance += (1 - pair.follower_poisson**2) / design["follower_modulus"]
        self._modulus = 1 / compliance

    def at(self, piece: Array, t: Array) -> Load:
        return self._load(self.programme.at(piece, t))

    @cached_property
    def grid(self) -> Load:
        return self._load(self.programme.grid)

    def _inertia(self, motion: Kinematics) -> Array:
        """The thrust that the moving masses need at unit speed, in the way that the cam pushes."""
        needed = self.mass * np.where(np.abs(motion.acceleration) > 1e-9, motion.acceleration, 0)
        if self._arm:
            _, rate, gain = self._arm(motion.s)
            swinging = rate * motion.acceleration + gain * motion.velocity**2
            needed = needed + self.design["arm_inertia"] / 1000 * rate * np.where(np.abs(swinging) > 1e-12, swinging, 0)
        return needed * self.programme.way

    def squeeze(self, s: Array) -> Array:
        """Of the spring, from where it is longest."""
        return s if self.programme.way > 0 else self.programme.stroke - s

    def held(self, s: Array, piece: Array) -> Array:
        return np.asarray(self._preload + self.spring_rate * self.squeeze(s) + self.process[piece, None])

    @property
    def stops(self) -> Array:
        """By piece, whether the cam falls away from the follower at its start, by a step in velocity."""
        return np.asarray((self.programme.velocity_steps * self.programme.way < 0) & self.is_inert)

    def _stress(self, force: Array, seat: Seat) -> Array:
        if "contact_width" not in self.design.values:
            return point_pressure(force, seat.curvature, seat.across, self._modulus)
        line = self._modulus / (math.pi * self.design["contact_width"])
        return np.asarray(np.sqrt(np.maximum(force * np.clip(seat.curvature, 0, 1e6), 0) * line))

    @property
    def is_inert(self) -> bool:
        return bool(self.mass or self.design.get("arm_inertia"))

    def _load(self, motion: Kinematics) -> Load:
        held = self.held(motion.s, motion.piece)
        thrust = held + self.rate**2 * self._inertia(motion)
        seat, *others = self._seats(motion)
        if others:
            seat = Seat(*(np.where(thrust >= 0, a, b) for a, b in zip(seat, others[0], strict=True)))
        # Friction opposes the follower's travel: it adds to the contact force while the cam drives.
        driving = self._heading[motion.piece, None] * np.sign(seat.lever)
        loss = self.design.get("friction", 0) * seat.guide_load / np.abs(seat.lever) * driving
        force = thrust * self.programme.way / (seat.lever * np.maximum(1 - loss, 1e-3))
        stress = self._stress(force, seat)
        spin = np.abs(seat.roller_turns) * self.rate / RPM
        return Load(motion, held, thrust, force, force * seat.drive, stress, np.maximum(loss, 0), spin)

    @cached_property
    def rules(self) -> list[Rule]:
        design, rules = self.design, []
        if design["tip"] != "knife":  # whose stress has no bound
            limit, gauge = design["allowable_stress"], Gauge(self, lambda load: load.stress)
            advice = "Use a larger or wider cam, harder materials, less spring force or a lower speed."
            rules.append(Rule("contact_stress", "Contact stress", gauge, limit, limit, float, "MPa", advice))
        if design.get("friction"):
            gauge, bound = Gauge(self, lambda load: load.loss), 1 - LEAST_EFFICIENCY
            advice = "At 0 % the follower jams. Lengthen the guide, shorten the overhang or enlarge the cam."
            rules.append(Rule("jamming", "Efficiency", gauge, bound, 1, lambda x: 100 * (1 - x), "%", advice, fatal=1))
        return rules

    @cached_property
    def jump_rule(self) -> Rule | None:
        """The gauge is 1/ω² at which contact is lost, which stays finite where the follower speeds up."""
        if self.design.form_closed:
            return None
        speed, factor = (self.design["speed"], RPM) if self.rotating else (self.rate, 1.0)
        stops = self.stops

        def looseness(load: Load) -> Array:
            motion = load.motion
            pull = -self._inertia(motion)
            sudden = stops[motion.piece, None] & (motion.x == self.programme.edges[motion.piece, None])
            slack = (load.held < -1e-9) | sudden
            return np.where(slack, 1e30, np.minimum(np.maximum(pull, 0) / np.maximum(load.held, 1e-200), 1e30))

        def jump_speed(value: float) -> float:
            return 0.0 if value >= 1e29 else 1 / math.sqrt(value) / factor if value > 0 else math.inf

        bound = 1 / (speed * factor) ** 2 if speed else 1e29
        advice = "The follower leaves the cam. Size the spring, or use a lighter follower or a lower speed."
        unit = "rpm" if self.rotating else "mm/s"
        return Rule("jump", "Jump speed", Gauge(self, looseness), bound, bound, jump_speed, unit, advice)

    def crossovers(self) -> list[float]:
        """Cam positions at which the load passes from one wall or disc to the other."""
        noise = 1e-9 * float(np.abs(self.grid.thrust).max())
        pushing = Gauge(self, lambda load: load.thrust).ranges(noise)
        pulling = Gauge(self, lambda load: -load.thrust).ranges(noise)
        starts = sorted([*((start, 1) for start, _ in pushing), *((start, -1) for start, _ in pulling)])
        first = 0 if self.programme.cyclic else 1
        return [round(starts[i][0], 4) for i in range(first, len(starts)) if starts[i][1] != starts[i - 1][1]]

    def figures(self) -> dict[str, Any]:
        drive = Gauge(self, lambda load: np.abs(load.drive)).peak
        figures: dict[str, Any] = {
            "max_contact_force": Gauge(self, lambda load: load.force).peak,
            "max_torque" if self.rotating else "max_drive_force": drive,
            "max_power": drive * self.rate / 1000,
        }
        names = {"contact_stress": "max_contact_stress", "jamming": "min_efficiency", "jump": "jump_speed"}
        for rule in [*self.rules, self.jump_rule]:
            if rule:
                figures[names[rule.id]] = rule.show(rule.gauge.peak)
        if self.design["tip"] == "roller":
            figures["max_roller_speed"] = Gauge(self, lambda load: load.roller_speed).peak
        if self.design.form_closed:
            figures["crossovers"] = self.crossovers()
        return figures
