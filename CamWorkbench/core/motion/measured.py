"""The rows of a measured table, made ready for the fit: without run-out, with closed ends, and with their dwells."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..geometry.arrays import Array
from .gauges import BaseCircle, base_circle, gauge_step

Points = tuple[tuple[float, float], ...]
Flat = tuple[float, float, float]  # start, end and level
WIDEST_GAP = 45.0  # degrees without a point, away from the base circle
MARGIN = 0.025  # of the span: at the ends of a dwell, where rounding may hide the motion


class Measured(NamedTuple):
    """`x` are shares of the span. `level` is `y` with the rows that only scatter about a dwell put on it."""

    x: Array
    y: Array
    level: Array
    step: float
    base: BaseCircle | None
    band: float  # within which rows count as level
    end_gap: float = 0.0

    @property
    def coarseness(self) -> float:
        """The gauge's step, or that of one which would scatter nearly as much as the base circle does."""
        return max(self.step, 2.8 * self.base.noise if self.base else 0.0)

    @property
    def figures(self) -> dict[str, float]:
        """Those that are not 0."""
        found = {
            "gauge_step": self.step,
            "run_out": 2 * abs(self.base.wave) if self.base else 0.0,
            "end_gap": self.end_gap,
        }
        return {name: value for name, value in found.items() if value}


@lru_cache(maxsize=16)
def measured(points: Points, span: float, whole: bool, eccentric: bool) -> Measured:
    """`whole` says that they are a cycle. Else they are stretched to the span."""
    x, y = np.array(points).T
    x, step = x / span if whole else (x - x[0]) / (x[-1] - x[0]), gauge_step(y)
    if not whole:
        return Measured(x, y, y, step, None, step / 2)
    base = base_circle(x, y, step, eccentric and span == 360)
    x, y, end_gap = _closed_ends(x, y - base.run_out(x) if base else y, span, step)
    level, band = y.copy(), max(4.5 * base.noise if base else 0, step / 2)
    if base and base.noise > 1e-9 * np.ptp(y):
        for height in (base.level, float(np.median(y[y >= y.max() - 2 * band]))):
            level[np.abs(y - height) <= band] = height
        level = np.maximum(level, base.level)
    return Measured(x, y, level, step, base, band, end_gap)


def _closed_ends(x: Array, y: Array, span: float, step: float) -> tuple[Array, Array, float]:
    """A lobe that stops just short of the base circle gets a row on it beyond each end, where its slope leads."""
    gaps, near = np.diff(x, append=x[0] + 1), max(0.015 * np.ptp(y), 1.01 * step)
    last = int(gaps.argmax())
    ends = np.array([[last, last - 1], [last + 1, last + 2]]) % len(x)  # each with its neighbour
    base = 0.0 if 0 <= y.min() <= near else float(y.min())
    heights = y[ends[:, 0]] - base
    if gaps[last] * span <= WIDEST_GAP or heights.max() > near or heights.max() <= 0:
        return x, y, 0.0
    added = []
    for (end, inner), height, way in zip(ends, heights, (1, -1), strict=True):
        pitch, fall = (way * (x[end] - x[inner])) % 1, max(y[inner] - y[end], 1e-9)
        # A foot that grows with the cube of the angle has this much left to run.
        reach = pitch / max(np.cbrt(1 + fall / max(height, 1e-12)) - 1, 1e-9)
        added += [(x[end] + way * min(max(reach, pitch / 2), 15 / span)) % 1] * bool(height > 0)
    order = np.argsort(np.r_[x, added])
    return np.r_[x, added][order], np.r_[y, [base] * len(added)][order], float(heights.max())


def margin_of(rows: Measured, x: Array, y: Array, edge: int, way: int) -> float:
    """Beside the last row of a dwell: as far again as the lift takes to grow clearly out of the gauge's step."""
    beyond = slice(edge, None, way)
    clear = np.flatnonzero(np.abs(y[beyond] - y[edge]) > 3 * rows.band + 1e-12)
    return max(MARGIN, 1.5 * float(np.abs(x[beyond][max(clear[0] - 1, 0)] - x[edge]))) if clear.size else MARGIN
