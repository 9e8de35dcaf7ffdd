"""What a measured table shows of its measuring: the gauge's step, noise, and the run-out of the base circle.

Positions are shares of the table's span.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..geometry.arrays import TURN, Array

_STEPS = (
    1,
    0.5,
    0.254,
    0.25,
    0.2,
    0.1,
    0.05,
    0.0254,
    0.025,
    0.02,
    0.0127,
    0.01,
    0.005,
    0.00254,
    0.002,
    0.001,
    0.0005,
    0.000254,
    0.0001,
)


def rounding_of(y: Array) -> float:
    """The greatest usual step, in mm or inches, of which all differences are multiples; 0 if there is none."""
    rises = np.diff(y)
    return next(
        (q for q in _STEPS if q <= np.ptp(y) / 4 and np.allclose(rises / q, np.round(rises / q), atol=1e-4)), 0.0
    )


def gauge_step(y: Array) -> float:
    """That step, unless they are round numbers by design: a coarse gauge shows as stairs."""
    step = rounding_of(y)
    stairs = len(y) >= 16 and np.abs(np.diff(y)).sum() < 1.5 * step * len(y)
    return step if len(y) > 8 and (step < np.ptp(y) / 100 or stairs) else 0.0


class BaseCircle(NamedTuple):
    """Its height, the standard deviation of its rows, and its run-out as the complex amplitude of a wave."""

    level: float
    noise: float
    wave: complex = 0j

    def run_out(self, x: Array) -> Array:
        return np.asarray((self.wave * np.exp(-1j * TURN * x)).real)


def _longest_run(x: Array, among: Array, margin: float = 0.0) -> Array:
    """Round the cycle, less a margin at both ends. A single row that is not among them does not break it."""
    among = among | (np.roll(among, 1) & np.roll(among, -1))
    if among.all() or not among.any():
        return among
    order = np.roll(np.arange(len(x)), -int(among.argmin()))
    start, end = max(np.flatnonzero(np.diff(np.r_[False, among[order], False])).reshape(-1, 2), key=np.ptp)
    along = (x[order[start:end]] - x[order[start]]) % 1
    return np.isin(np.arange(len(x)), order[start:end][(along >= margin) & (along <= along[-1] - margin)])


def base_circle(x: Array, y: Array, step: float, eccentric: bool) -> BaseCircle | None:
    """Of a whole cycle whose rows rest on it for a sixth of the way or more. Only an `eccentric` one has run-out."""
    rows, terms = _longest_run(x, y <= y.min() + 0.04 * np.ptp(y)), np.c_[1 + 0 * x, np.cos(TURN * x), np.sin(TURN * x)]
    terms = terms[:, : 3 if eccentric else 1]
    for _ in range(30):  # the feet of the lobe come off, round by round
        if rows.sum() < 10 or np.sum(np.diff(x, append=x[0] + 1)[rows].clip(max=0.05)) < 1 / 6:
            return base_circle(x, y, step, False) if eccentric else None
        factors = np.linalg.lstsq(terms[rows], y[rows], rcond=None)[0]
        misses = y - terms @ factors
        noise = max(1.48 * float(np.median(np.abs(misses[rows] - np.median(misses[rows])))), 1e-9 * np.ptp(y))
        # Most readings of a coarse gauge are the same, so its noise shows only as a flicker from row to row.
        flicker = np.diff(y[rows], 2).clip(-2 * step, 2 * step)
        noise = max(noise, math.sqrt(np.mean(flicker**2) / 4))
        kept = _longest_run(x, rows & (np.abs(misses) <= max(3.5 * noise, 0.8 * step)))
        if kept.sum() == rows.sum():
            break
        rows = kept if kept.sum() > 0.8 * rows.sum() else _longest_run(x, rows, 0.015)
    rows = _longest_run(x, rows, 0.02)
    factors, squares = np.linalg.lstsq(terms[rows], y[rows], rcond=None)[:2]
    wave, left = complex(*factors[1:]) if eccentric else 0j, float(squares.sum())
    if not eccentric:
        rough = np.sum(np.diff(y[rows]) ** 2) / 2  # which equals the squares if they are noise, and not a slow bend
        level, noise = float(np.median(y[rows])), math.sqrt(left / rows.sum())
        return BaseCircle(level, noise) if left <= 4 * rough + rows.sum() * step**2 / 4 + 1e-12 else None
    clear = np.var(y[rows]) * rows.sum() > left * (1 + 25 / rows.sum()) and np.var(y[rows]) * rows.sum() > 1.5 * left
    if clear and 0.4 * step + 1e-5 * np.ptp(y) < abs(wave) < 0.02 * np.ptp(y):
        return BaseCircle(float(factors[0]), math.sqrt(left / rows.sum()), wave)
    return base_circle(x, y, step, False)
