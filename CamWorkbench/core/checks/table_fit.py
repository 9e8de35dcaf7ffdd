"""How a motion compares with the lift tables that it was made from."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..design.checked import Design
from ..geometry.arrays import Array
from ..language import tr
from ..motion.measured import Measured, measured
from ..motion.programme import Programme
from .results import OK, WARNING, Check, Gauge, compared, located, quantity


class Deviations(NamedTuple):
    """Cam positions of all table rows, and how far the motion is from each, in the table's unit."""

    rows: Array
    misses: Array


def measurings(programme: Programme) -> list[Measured]:
    """Of its measured tables."""
    return [
        measured(segment["points"], segment["span"], programme.endless, segment["remove_run_out"])
        for segment in programme.segments
        if segment.get("fit") == "measured"
    ]


def deviations(programme: Programme) -> Deviations:
    positions, misses, start = [np.empty(0)], [np.empty(0)], 0.0
    for segment in programme.segments:
        if segment["law"] == "table":
            x, y = np.array(segment["points"]).T
            if not programme.endless:
                x = start + (x - x[0]) / (x[-1] - x[0]) * segment["span"]
            elif (rows := next(iter(measurings(programme)), None)) and rows.base:
                y = y - rows.base.run_out(x / segment["span"])
            miss = programme.at(*programme.locate(x)).s[:, 0] / programme.s_unit * segment["ratio"] - y
            positions.append(x)
            misses.append(miss - np.median(miss))  # the table's zero need not be the lowest point
        start += segment["span"]
    return Deviations(np.concatenate(positions), np.concatenate(misses))


def table_checks(design: Design, programme: Programme, found: Deviations) -> list[Check]:
    """Whether the motion is still that of its table, if it has one."""
    rows, misses = found
    if not len(rows):
        return []
    worst, unit = int(np.abs(misses).argmax()), design.unit("lift")
    limit = max([design["max_deviation"], *(rows.step for rows in measurings(programme))])  # no gauge sees less
    value, at, span_unit = float(abs(misses[worst])), float(rows[worst]), design.unit("span")
    label = located(compared(tr("Deviation from the table"), value, limit, unit, value > limit), at, span_unit)
    edges = np.flatnonzero(np.diff(np.r_[False, np.abs(misses) > limit, False]))
    ranges = tuple((float(rows[a]), float(rows[b - 1])) for a, b in edges.reshape(-1, 2))
    advice = tr("Look for a faulty row there, or give a smaller smoothing.")
    status = WARNING if value > limit else OK
    return [Check("table_deviation", status, value, limit, unit, label, advice, at, ranges, "", span_unit)]


def with_table_advice(check: Check, design: Design) -> Check:
    """A bend that is too tight may be no more than a table's noise."""
    if check.id not in ("undercut", "convexity", "min_radius") or not any(s["law"] == "table" for s in design.motion):
        return check
    return replace(
        check, advice=f"{check.advice} " + tr("If the table's scatter makes this bend, give it more smoothing.")
    )


def table_figures(design: Design, programme: Programme, found: Deviations) -> dict[str, float]:
    """What its tables show, and the timing of the longest lobe at the lash plus the first table's checking lift."""
    table, lash = (
        next((segment for segment in design.motion if segment["law"] == "table"), None),
        design.get("lash", 0.0),
    )
    if table is None and not lash:
        return {}
    figures = {name: value for rows in measurings(programme)[::-1] for name, value in rows.figures.items()}
    figures |= {"table_deviation": float(np.abs(found.misses).max())} if table else {}
    if lash:
        lifted = Gauge(programme, lambda motion: motion.s).ranges(lash * programme.s_unit)
        ends = [end for span in lifted for end in span if 1e-6 < end < programme.length - 1e-6]
        speeds = np.abs(programme.at(*programme.locate(ends)).velocity) * programme.x_unit / programme.s_unit
        figures |= {
            "net_lift": max(programme.stroke / programme.s_unit - lash, 0.0),
            "seating_velocity": float(speeds.max(initial=0)),
        }
    level = (lash + (table["checking_lift"] / table["ratio"] if table else 0)) * programme.s_unit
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


def measuring_notes(programme: Programme) -> list[str]:
    """What the fit found in its measured tables, and did about it."""
    texts = {
        "gauge_step": tr("The gauge's step is {}."),
        "run_out": tr("A run-out of {} is taken off."),
        "end_gap": tr("The lobe ends {} off its base circle, and is closed onto it."),
    }
    unit = "mm" if programme.s_unit == 1 else "deg"
    return [
        texts[name].format(quantity(value, unit, 2))
        for rows in measurings(programme)
        for name, value in rows.figures.items()
    ]
