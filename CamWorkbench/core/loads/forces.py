"""The forces between cam and follower at steady speed."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any, Protocol

import numpy as np

from ..checks.results import Finer, Gauge, Rule, Source
from ..design.checked import Design
from ..design.declaration import AUTO
from ..design.materials import MATERIAL_PAIRS
from ..design.oscillator import RPM, moving_mass, oscillator_of
from ..design.units import length
from ..errors import DesignError
from ..geometry.arrays import Array
from ..geometry.frames import Frame
from ..language import tr
from ..motion.programme import Kinematics, Programme
from . import crossovers, rollers, vibration
from .elastic import Elastic
from .hertz import crowned_pressure, line_pressure, point_pressure
from .states import Load, Seat, either
from .statics import Statics

LEAST_EFFICIENCY = 0.5
_FIGURES = {
    "contact_stress": "max_contact_stress",
    "jamming": "min_efficiency",
    "jump": "jump_speed",
    "roller_life": "roller_life",
    "dynamic_error": "max_dynamic_error",
    "residual_vibration": "residual_vibration",
}


class Mechanism(Protocol):
    design: Design
    programme: Programme

    def frames(self, s: Array) -> dict[str, Frame]: ...


def with_materials(design: Design, track_width: float) -> Design:
    if not design["has_loads"]:
        return design
    if design.get("contact_width", AUTO) != AUTO and design["contact_width"] > track_width + 1e-9:
        raise DesignError(
            tr(
                "contact_width {contact_width} is more than the track's {track_width}.",
                contact_width=length(design["contact_width"]),
                track_width=length(track_width),
            )
        )
    pair = MATERIAL_PAIRS[design["materials"]]
    return design.filled(
        cam_modulus=lambda: pair.cam_modulus,
        cam_poisson=lambda: pair.cam_poisson,
        follower_modulus=lambda: pair.follower_modulus,
        allowable_stress=lambda: pair.allowable_stress,
        contact_width=lambda: min(track_width, design.get("roller_width") or math.inf),
    )


class Forces:
    """`seats` gives the contact that pushes, and on a form-closed cam the one that pulls.

    If the motion is that of a tool, `arm` gives the swing of the arm that drives it, with two derivatives by s.
    """

    def __init__(
        self,
        cam: Mechanism,
        seats: Callable[[Kinematics], Sequence[Seat]],
        programme: Programme | None = None,
        arm: Callable[[Array], tuple[Array, Array, Array]] | None = None,
    ) -> None:
        self.design, self.programme = design, programme = cam.design, programme or cam.programme
        self._cam, self._seats, self._arm = cam, seats, arm
        self.rotating = "speed" in design.values
        self.rate = design["speed"] * RPM if self.rotating else design["travel_speed"]
        self.speed_unit, self.by_speed = ("rpm", RPM) if self.rotating else ("mm/s", 1.0)
        self.mass = moving_mass(design.values) / 1000  # kg·mm/s² is mN
        more = design["arm_inertia"] * float(np.mean(arm(programme.grid.s)[1] ** 2)) if arm else 0.0
        self.follower = oscillator_of(design.values, more)
        self.statics = Statics(design, programme, cam.frames, self.follower.spring)
        self.elastic = self.elastic_on(programme) if self.follower.stiffness else None
        self._heading = np.where(programme.resting, 0, np.where(programme.returning, -1, 1))
        compliance = (1 - design["cam_poisson"] ** 2) / design["cam_modulus"]
        compliance += (1 - MATERIAL_PAIRS[design["materials"]].follower_poisson ** 2) / design["follower_modulus"]
        self._modulus = 1 / compliance

    def elastic_on(self, programme: Programme) -> Elastic:
        """The same follower under this motion."""
        statics = Statics(self.design, programme, self._cam.frames, self.follower.spring)
        return Elastic(programme, self.follower, statics, self.mass, self._swinging)

    def at(self, piece: Array, t: Array) -> Load:
        return self._load(self.programme.at(piece, t))

    @cached_property
    def grid(self) -> Load:
        return self._load(self.programme.grid)

    @cached_property
    def source(self) -> Source:
        """Itself, in pieces that are short enough for its gauges."""
        cuts = np.r_[self.statics.knots, self.elastic.cuts(self.rate) if self.elastic else ()]
        return Finer(self, cuts) if len(cuts) else self

    def gauge(self, measure: Callable[[Load], Array]) -> Gauge:
        return Gauge(self.source, measure)

    def _swinging(self, motion: Kinematics) -> Array:
        if not self._arm:
            return 0 * motion.s
        _, rate, gain = self._arm(motion.s)
        swinging = rate * motion.acceleration + gain * motion.velocity**2
        return np.asarray(self.design["arm_inertia"] / 1000 * rate * np.where(np.abs(swinging) > 1e-12, swinging, 0))

    def inertia(self, motion: Kinematics) -> Array:
        """The thrust that the moving masses need at unit speed, in the way that the cam pushes."""
        needed = self.mass * np.where(np.abs(motion.acceleration) > 1e-9, motion.acceleration, 0)
        return np.asarray((needed + self._swinging(motion)) * self.programme.way)

    def drag(self, motion: Kinematics) -> Array:
        """Likewise, that of the damper."""
        return np.asarray(self.follower.damping * motion.velocity * self.programme.way)

    @property
    def stops(self) -> Array:
        """By piece, whether the cam falls away from the follower at its start, by a step in velocity."""
        return np.asarray((self.programme.velocity_steps * self.programme.way < 0) & bool(self.follower.mass))

    @cached_property
    def _lag(self) -> Callable[[Kinematics], Array]:
        assert self.elastic
        return self.elastic.response(self.rate)

    def _stress(self, force: Array, seat: Seat) -> Array:
        design = self.design
        if "contact_width" not in design.values:
            return point_pressure(force, seat.curvature, seat.across, self._modulus)
        if not design.get("crown_radius"):
            return line_pressure(force, seat.curvature, design["contact_width"], self._modulus)
        crown = 0 * force + 1 / design["crown_radius"]
        along = seat.curvature + crown * (design.get("tip") == "flat")
        return crowned_pressure(force, along, crown, design["contact_width"], self._modulus)

    def _load(self, motion: Kinematics) -> Load:
        held = self.statics.held(motion)
        if self.elastic:
            lag = self._lag(motion)
            thrust, error = self.elastic.thrust(motion, lag), self.elastic.error(motion, lag)
        else:
            thrust, error = held + self.rate * (self.rate * self.inertia(motion) + self.drag(motion)), 0 * held
        seat, *others = self._seats(motion)
        seat = either(thrust >= 0, seat, others[0]) if others else seat
        # Friction opposes the follower's travel: it adds to the contact force while the cam drives.
        driving = self._heading[motion.piece, None] * np.sign(seat.lever)
        loss = self.design.get("friction", 0) * seat.guide_load / np.abs(seat.lever) * driving
        force = thrust * self.programme.way / (seat.lever * np.maximum(1 - loss, 1e-3))
        stress, drive = self._stress(force, seat), force * seat.drive
        spin = seat.roller_turns * self.rate
        return Load(motion, held, thrust, force, drive, stress, np.maximum(loss, 0), spin, seat.lever, error)

    @property
    def _assumptions(self) -> str:
        design, tip = self.design, self.design.get("tip", "roller")
        shape = {
            "roller": tr("It assumes a cylindrical roller."),
            "flat": tr("It assumes a face without a dome."),
            "shoe": tr("It assumes a shoe without a crown."),
        }
        notes = [shape[tip]] if tip in shape and not design["crown_radius"] else []
        if design["allowable_stress"] == MATERIAL_PAIRS[design["materials"]].allowable_stress:
            notes.append(tr("The allowable stress is a placeholder: give your own."))
        return " ".join(notes)

    @cached_property
    def rules(self) -> list[Rule]:
        """Those that count in sizing."""
        design, rules = self.design, []
        if design.get("tip") != "knife":  # whose stress has no bound
            limit, gauge = design["allowable_stress"], self.gauge(lambda load: load.stress)
            advice = tr("Use a larger or wider cam, harder materials, less spring force or a lower speed.")
            advice += (" " + tr("A flatter crown helps too.")) * bool(design.get("crown_radius"))
            rule = Rule("contact_stress", tr("Contact stress"), gauge, limit, limit, float, "MPa", advice)
            rules.append(replace(rule, note=self._assumptions))
        if design.get("friction"):
            gauge, bound = self.gauge(lambda load: load.loss), 1 - LEAST_EFFICIENCY
            advice = tr("At 0 % the follower jams. Lengthen the guide, shorten the overhang or enlarge the cam.")
            rules.append(
                Rule("jamming", tr("Efficiency"), gauge, bound, 1, lambda x: 100 * (1 - x), "%", advice, fatal=1)
            )
        return rules + rollers.rating_rules(self) + ([] if design.form_closed else rollers.grip_rules(self))

    @cached_property
    def other_rules(self) -> list[Rule]:
        """A form-closed cam unloads its roller at each crossover, whatever its size."""
        own = rollers.grip_rules(self) if self.design.form_closed else [vibration.jump_rule(self)]
        return own + vibration.error_rules(self)

    def figures(self) -> dict[str, Any]:
        design, drive = self.design, self.gauge(lambda load: np.abs(load.drive)).peak
        figures: dict[str, Any] = {
            "max_contact_force": self.gauge(lambda load: load.force).peak,
            "max_torque" if self.rotating else "max_drive_force": drive,
            "max_power": drive * self.rate / 1000,
        }
        for rule in (rule for rule in (*self.rules, *self.other_rules) if rule.id in _FIGURES):
            figures[_FIGURES[rule.id]] = rule.show(rule.gauge.peak)
        if "roller_radius" in design.values:
            figures["max_roller_speed"] = self.gauge(lambda load: np.abs(load.spin)).peak / RPM
        if design.get("stops"):
            figures["turret_inertia"] = 1000 * self.mass
            figures["turret_torque"] = self.gauge(lambda load: np.abs(load.thrust)).peak
        figures |= crossovers.figures(self) if design.form_closed else {}
        return figures | self.statics.figures() | vibration.figures(self)
