"""Where a cam-linkage's roller is, and the wall that it leaves in the fixed cam."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ...design.checked import Design
from ...envelope.walls import Contact, Path, PathWall
from ...geometry.arrays import Array
from ...geometry.survey import GRID
from ...motion.programme import Kinematics, Programme
from .four_bar import FourBar

# At a dead centre the roller stands still, so its direction is a limit. This near (radians of the crank) the quotient
# is still exact to eleven digits, and the roller is within 1e-8 mm of its end.
_NEAR = 1e-5


class Pose(NamedTuple):
    """Angles from +X, and points in the frame of the cam."""

    rocker: Array
    output: Array
    bell_crank: Array  # the direction CD
    reach: Array  # the distance of C from the slotted link's line, which CD must span
    pivot: Array  # C
    block: Array  # D
    roller: Path  # E


@dataclass(frozen=True)
class BellCrank:
    """The mechanism, for an output that stands at `output_start` when the motion's s is 0."""

    design: Design
    four_bar: FourBar
    output_start: float

    def pose(self, motion: Kinematics) -> Pose:
        radius, slot_arm, roller_arm = (self.design[key] for key in ("pivot_radius", "slot_arm", "roller_arm"))
        rocker, w, dw = self.four_bar.rocker_motion(motion.x + self.four_bar.dead_centres[0])
        output, v, a = self.output_start + motion.s, motion.velocity, motion.acceleration
        # sin ν = (O2C / CD) sin(rocker - output), and CD points at output - ν.
        lead, ratio = np.exp(1j * (rocker - output)), radius / slot_arm
        sine = np.clip(ratio * lead.imag, -1 + 1e-9, 1 - 1e-9)
        cosine = np.sqrt(1 - sine**2)
        tilt_rate = ratio * lead.real * (w - v) / cosine
        tilt_gain = (ratio * (lead.real * (dw - a) - lead.imag * (w - v) ** 2) + sine * tilt_rate**2) / cosine
        bell, rate, gain = output - np.arcsin(sine), v - tilt_rate, a - tilt_gain
        pivot = radius * np.exp(1j * rocker)
        arm = roller_arm * np.exp(1j * (bell + math.radians(self.design["arm_angle"])))
        first, second = 1j * (w * pivot + rate * arm), (1j * dw - w**2) * pivot + (1j * gain - rate**2) * arm
        block = pivot + slot_arm * np.exp(1j * bell)
        return Pose(
            rocker, output, bell, radius * np.abs(lead.imag), pivot, block, Path(pivot + arm, first, second, 1j * arm)
        )


class SlotWall(PathWall):
    """One side of the roller's path. `strokes` are the first and last piece of each stroke in the programme."""

    def __init__(
        self, programme: Programme, mechanism: BellCrank, strokes: list[tuple[int, int]], hand: int, part: str
    ) -> None:
        super().__init__(programme, 0, hand, part)
        self.mechanism = mechanism
        self.radius = mechanism.design["roller_radius"] + mechanism.design["clearance"] / 2
        self._skipped = np.zeros((2, programme.count, 1))
        for ends in strokes:
            for side, piece in enumerate(ends):
                self._skipped[side, piece] = min(_NEAR / programme.widths[piece], 0.4)

    def path(self, motion: Kinematics) -> Path:
        return self.mechanism.pose(motion).roller

    def at(self, piece: Array, t: Array) -> Contact:
        before, after = self._skipped[:, piece]
        return super().at(piece, before + (1 - before - after) * t)

    @cached_property
    def grid(self) -> Contact:
        return self.at(np.arange(self.programme.count), GRID)

    def placed(self, point: Any, x: Any) -> Any:
        return point

    def rest(self, piece: int) -> None:
        """The roller moves on while the output dwells."""
