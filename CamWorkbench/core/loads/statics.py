"""What holds a follower that stands still: springs, its weight and the process."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from typing import Any

import numpy as np

from ..design import bodies
from ..design.checked import Design
from ..design.declaration import AUTO
from ..errors import DesignError
from ..geometry.arrays import Array
from ..geometry.frames import Frame
from ..language import tr
from ..motion.programme import Kinematics, Programme

GRAVITY = 9.80665  # N/kg


class Statics:
    """Forces are N, or N·mm about a pivot, and positive where they press the follower onto the cam."""

    def __init__(
        self, design: Design, programme: Programme, frames: Callable[[Array], dict[str, Frame]], rate: float
    ) -> None:
        self.design, self.programme, self._frames, self.rate = design, programme, frames, rate
        pushed = "mass" in design.values
        self.keys = ("spring_preload", "spring_rate") if pushed else ("spring_torque", "spring_torque_rate")
        key = "process_force" if pushed else "process_torque"
        steady = [design[key] if segment.get(key, AUTO) == AUTO else segment[key] for segment in programme.segments]
        self._steady, self.coiled = np.array(steady)[programme.segment], design.get("coil", "none") != "none"
        moving = np.where(programme.resting, 0, np.where(programme.returning, -1, 1))
        self._steady = self._steady + design.get("friction_torque", 0.0) * moving
        self._curves = {n: _curve(n, s) for n, s in enumerate(programme.segments) if s.get("process_curve")}
        spans = [segment["span"] for segment in programme.segments]
        middles = (programme.edges[:-1] + programme.widths / 2) / programme.x_unit
        # By piece, where its segment starts: in any lobe.
        self._starts = middles // sum(spans) * sum(spans) + np.cumsum([0, *spans])[programme.segment]

    @property
    def knots(self) -> Array:
        """The x at which a process curve bends."""
        segment = self.programme.segment
        found = [(np.unique(self._starts[segment == n])[:, None] + x).ravel() for n, (x, _) in self._curves.items()]
        return np.asarray(np.concatenate([[], *found]) * self.programme.x_unit)

    def process(self, motion: Kinematics) -> Array:
        total = self._steady[motion.piece, None] + 0 * motion.x
        for number, curve in self._curves.items():
            rows = self.programme.segment[motion.piece] == number
            total[rows] += np.interp(
                motion.x[rows] / self.programme.x_unit - self._starts[motion.piece[rows], None], *curve
            )
        return np.asarray(total)

    def squeeze(self, s: Array) -> Array:
        """Of the spring, from where it is longest."""
        return s if self.programme.way > 0 else self.programme.stroke - s

    def spring(self, s: Array) -> Array:
        """Both kinds together."""
        straight = self.design[self.keys[0]] + self.rate * self.squeeze(s)
        return np.asarray(straight + self.coil_force(s) * self.coil_lever(s) if self.coiled else straight)

    def held(self, motion: Kinematics) -> Array:
        weight = self.programme.way * self._height(motion.s, 1) if self.design.get("gravity", "none") != "none" else 0
        return np.asarray(self.spring(motion.s) + self.process(motion) + weight)

    @cached_property
    def _table(self) -> tuple[Array, dict[str, Frame]]:
        s = np.linspace(0, max(self.programme.stroke, 1e-3), 65)
        return s, self._frames(s)

    def _given(self, key: str) -> Array:
        return np.array([self.design.get(f"{key}_{axis}", 0.0) for axis in "xyz"])

    def _on_arm(self, key: str) -> Array:
        """The path of a point that is given at the lowest position."""
        arm = self._table[1][bodies.FOLLOWER]
        return arm.carry(arm.local(self._given(key))[0])

    def _spline(self, values: Array) -> Any:
        from scipy.interpolate import CubicSpline

        return CubicSpline(self._table[0], values)

    @cached_property
    def _height(self) -> Any:
        """The energy of the weights, by s."""
        design, (sign, axis) = self.design, self.design["gravity"]
        moment = design.get("mass", 0.0) * self._table[1][bodies.TOOL].origin
        moment = moment + design.get("arm_mass", 0.0) * self._on_arm("centre")
        return self._spline(moment[:, "xyz".index(axis)] * GRAVITY * (1 if sign == "-" else -1))

    @cached_property
    def coil_length(self) -> Any:
        """By s."""
        lengths = np.linalg.norm(self._on_arm("hook") - self._given("anchor"), axis=1)
        if lengths.min() < 0.1:
            raise DesignError(
                tr("The coil spring has no length. Give its two anchors: anchor_x, anchor_y, hook_x and hook_y.")
            )
        return self._spline(lengths)

    def coil_strain(self, s: Array) -> Array:
        """By how much it is stretched or squeezed further than at the lowest position."""
        return np.asarray(
            (self.coil_length(s) - self.coil_length(0.0)) * (1 if self.design["coil"] == "tension" else -1)
        )

    def coil_lever(self, s: Array) -> Array:
        """What a unit of its force gives the arm."""
        return np.asarray(self.coil_length(s, 1) * self.programme.way * (1 if self.design["coil"] == "tension" else -1))

    def coil_force(self, s: Array) -> Array:
        """It can go slack."""
        return np.maximum(self.design["coil_force"] + self.design["coil_rate"] * self.coil_strain(s), 0)

    def figures(self) -> dict[str, Any]:
        if not self.coiled:
            return {}
        s = self._table[0]
        lengths = [round(float(pick(self.coil_length(s))), 4) for pick in (np.min, np.max)]
        return {"max_coil_force": float(self.coil_force(s).max()), "coil_lengths": lengths}


def _curve(number: int, segment: Any) -> tuple[Array, Array]:
    x, force = np.array(segment["process_curve"]).T
    if x[0] < 0 or x[-1] > segment["span"] * (1 + 1e-6) or np.diff(x).min(initial=1) <= 0:
        raise DesignError(
            tr(
                "motion segment {number}: process_curve must ascend from 0 to at most {span:g}.",
                number=number + 1,
                span=segment["span"],
            )
        )
    return x, force
