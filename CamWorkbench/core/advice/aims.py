"""What a law that is sought is to make least.

A law is a `Shape`: a function of shares of the span and of an order, which gives that derivative from the segment's
start. With a further axis, it is the basis of a spline.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..design.checked import Design
from ..errors import DesignError
from ..geometry.arrays import TURN, Array
from ..language import tr, translatable
from ..loads.forces import Forces
from .joints import Joints

Shape = Callable[[Array, int], Array]
PLACES = np.linspace(0, 1, 193)
TITLES = {
    "acceleration": translatable("Peak acceleration"),
    "jerk": translatable("Peak jerk"),
    "torque": translatable("Peak torque"),
    "vibration": translatable("Residual vibration"),
}
_SIDES = np.exp(1j * np.pi * np.arange(8) / 8)  # of half the polygon that stands for a circle


class Aim(NamedTuple):
    """The peak size of `linear(basis, near)[0] @ coefficients + linear(basis, near)[1]`, in the designer's unit.

    That holds for any coefficients if it is `convex`, and else for a shape like `near`.
    """

    linear: Callable[[Shape, Shape], tuple[Array, Array]]
    unit: str
    convex: bool = True

    def of(self, shape: Shape) -> float:
        rows, rest = self.linear(lambda k, order: shape(k, order)[:, None], shape)
        return float(np.abs(rows[:, 0] + rest).max())


def derivative(order: int, design: Design, joints: Joints) -> Aim:
    scale, unit = joints.segment["span"] ** -order, design.unit("lift/span" + "²³"[order - 2]).replace("/deg", "/°")
    return Aim(lambda basis, _: (basis(PLACES, order) * scale, 0 * PLACES), unit)


def torque(forces: Forces, joints: Joints) -> Aim:
    """Thrust times velocity, for a rigid follower with no friction. Weight and a coil spring stay as they are."""
    programme, (mass, spring, damping, _) = forces.programme, forces.follower
    width, size = joints.segment["span"] * programme.x_unit, programme.s_unit
    now = programme.sampled(joints.start * programme.x_unit + width * PLACES.clip(1e-9, 1 - 1e-9))
    steady = (programme.way * forces.statics.held(now) + spring * (joints.level * size - now.s))[:, 0]
    weights = spring, damping * forces.rate / width, mass * (forces.rate / width) ** 2

    def linear(basis: Shape, near: Shape) -> tuple[Array, Array]:
        added, rows = (sum(w * size * shape(PLACES, k) for k, w in enumerate(weights)) for shape in (near, basis))
        velocity, rates = (shape(PLACES, 1) * size / width for shape in (near, basis))
        return (steady + added)[:, None] * rates + velocity[:, None] * rows, -velocity * added

    return Aim(linear, "N*mm" if forces.rotating else "N", convex=False)


def vibration(forces: Forces, joints: Joints, spread: float) -> Aim:
    """The amplitude that the segment leaves behind, at the worst speed within this share of the design's."""
    follower = forces.follower
    if not follower.stiffness or not forces.rate:
        raise DesignError(
            tr("To lessen vibration, give the speed, and the follower's stiffness or measured_frequency.")
        )
    if joints.ends[1].any():
        raise DesignError(tr("Residual vibration is that in a dwell, but none follows this segment."))
    decay = follower.damping / follower.mass / 2
    if decay >= follower.frequency:
        raise DesignError(tr("This follower is damped so much that it does not vibrate."))
    ringing = math.sqrt(follower.frequency**2 - decay**2)
    usual = joints.segment["span"] * forces.programme.x_unit / forces.rate  # seconds
    periods = min(ringing * usual / (1 - spread) / TURN, 400)
    times = usual / np.linspace(1 - spread, 1 + spread, int(min(32 * spread * periods + 7, 81)))[:, None]
    k, weights = np.polynomial.legendre.leggauss(4)
    cells = 32 * math.ceil(periods / 8)
    k, weights = ((np.arange(cells)[:, None] + (k + 1) / 2) / cells).ravel(), np.tile(weights, cells) / 2 / cells
    kernel = follower.gain / ringing * weights * np.exp((1j * ringing - decay) * times * (1 - k))

    # Each change of the process load rings on too, from just before the segment to just after it.
    programme, shares, pole = forces.programme, np.r_[-1e-7, k, 1 + 1e-7], 1j * ringing - decay
    x = joints.start + joints.segment["span"] * shares
    changes = np.diff(forces.statics.process(programme.at(*programme.locate(x % programme.length)))[:, 0])
    rung = np.exp(pole * times * (1 - (shares[1:] + shares[:-1]) / 2)) @ changes
    rung *= programme.way / (follower.mass * ringing * pole * programme.s_unit)

    def linear(basis: Shape, _: Shape) -> tuple[Array, Array]:
        amplitudes = kernel / times @ basis(k, 2) + 2 * decay * kernel @ basis(k, 1)
        return np.concatenate([(amplitudes * side).real for side in _SIDES]), np.outer(_SIDES, rung).real.ravel()

    return Aim(linear, forces.design.unit("lift"))
