"""What a shaft asks of its motor and flywheel, at steady speed."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..checks.results import Gauge
from ..design.oscillator import RPM
from ..geometry.arrays import TURN, Array
from .members import Member, Timeline

_SHARES = np.linspace(0, 1, 129)  # of each piece: an odd number, for Simpson's rule


def total_torque(members: Sequence[Member], angle: Array) -> Array:
    """In N·mm."""
    return np.asarray(sum(member.torque(angle) for member in members))


def drive_figures(members: Sequence[Member], speed: float, fluctuation: float) -> dict[str, float]:
    """`speed` is in rpm, and `fluctuation` in per cent."""
    from scipy.integrate import cumulative_trapezoid, simpson

    timeline, rate = Timeline(members), speed * RPM
    angle = timeline.at(np.arange(timeline.programme.count), _SHARES)
    torque, radians = total_torque(members, angle), np.radians(angle)
    mean = float(simpson(torque, x=radians).sum() / TURN)
    rms = math.sqrt(simpson(torque**2, x=radians).sum() / TURN)
    peak = Gauge(timeline, lambda at: np.abs(total_torque(members, at))).peak
    figures = {"max_torque": peak, "rms_torque": rms, "mean_torque": mean if abs(mean) > 1e-6 * peak else 0.0}
    figures |= {name.replace("torque", "power"): value * rate / 1000 for name, value in figures.items()}
    # The motor gives the mean torque, and the flywheel the rest: J = ΔE / (δ ω²).
    swing = float(np.ptp(cumulative_trapezoid(torque.ravel() - mean, radians.ravel(), initial=0))) / 1000
    return figures | ({"flywheel_inertia": swing / (fluctuation / 100 * rate**2)} if rate else {})
