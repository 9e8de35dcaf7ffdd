"""How a motion compares with the lift tables that it was made from."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..design.checked import Design
from ..geometry.arrays import Array
from ..motion.programme import Programme
from .results import OK, WARNING, Check, Gauge, compared, position


class Deviations(NamedTuple):
    """Cam positions of all table rows, and how far the motion is from each, in the table's unit."""

    rows: Array
    misses: Array


def deviations(programme: Programme) -> Deviations:
    positions, misses, start = [np.empty(0)], [np.empty(0)], 0.0
    for segment in programme.segments:
        if segment["law"] == "table":
            x, y = np.array(segment["points"]).T
            if not programme.endless:
                x = start + (x - x[0]) / (x[-1] - x[0]) * segment["span"]
            miss = programme.at(*programme.locate(x)).s[:, 0] / programme.s_unit * segment["ratio"] - y
            positions.append(x)
            misses.append(miss - np.median(miss))  # the table's zero need not be the lowest point
        start += segment["span"]
    return Deviations(np.concatenate(positions), np.concatenate(misses))


def table_checks(design: Design, found: Deviations) -> list[Check]:
    """Whether the motion is still that of its table, if it has one."""
    rows, misses = found
    if not len(rows):
        return []
    worst, limit, unit = int(np.abs(misses).argmax()), design["max_deviation"], design.unit("lift")
    value, at, span_unit = float(abs(misses[worst])), float(rows[worst]), design.unit("span")
    label = f"{compared('Deviation from the table', value, limit, unit, value > limit)} at {position(at, span_unit)}"
    edges = np.flatnonzero(np.diff(np.r_[False, np.abs(misses) > limit, False]))
    ranges = tuple((float(rows[a]), float(rows[b - 1])) for a, b in edges.reshape(-1, 2))
    advice = "Look for a faulty row there, or give a smaller smoothing."
    status = WARNING if value > limit else OK
    return [Check("table_deviation", status, value, limit, unit, label, advice, at, ranges, "", span_unit)]


def table_figures(design: Design, programme: Programme, found: Deviations) -> dict[str, float]:
    """The deviation, and the timing of the longest lobe at the first table's checking lift."""
    table = next((segment for segment in design.motion if segment["law"] == "table"), None)
    if table is None:
        return {}
    figures = {"table_deviation": float(np.abs(found.misses).max())}
    level = table["checking_lift"] / table["ratio"] * programme.s_unit
    lobes = list(Gauge(programme, lambda motion: motion.s).ranges(level))
    if programme.cyclic and len(lobes) > 1 and lobes[0][0] < 1e-6 and lobes[-1][1] > 360 - 1e-6:
        lobes = [*lobes[1:-1], (lobes[-1][0], lobes[0][1] + 360)]
    if lobes:
        opening, closing = max(lobes, key=lambda lobe: lobe[1] - lobe[0])
        figures |= {
            "opening": opening,
            "closing": closing % 360 if programme.cyclic else closing,
            "duration": closing - opening,
        }
    return figures
