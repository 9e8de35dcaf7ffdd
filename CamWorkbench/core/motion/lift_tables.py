"""Putting a lift table into a design."""

from __future__ import annotations

import copy
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from ..design.checked import DesignData
from ..design.declaration import MAX_POINTS, plain
from ..design.edits import stations_of
from ..design.parameters import SEGMENT_PARAMETERS
from ..design.traits import cycle_of, leading_values
from ..design.units import length
from ..errors import DesignError
from ..language import tr
from .gauges import rounding_of
from .process import PROCESS_KEYS, with_process_of

Rows = Sequence[Sequence[float]]


def as_cycle(rows: Rows, span: float = 360) -> list[tuple[float, float]]:
    """Ascending rows of cam angle and lift, brought within 0 ≤ angle < span. Those beyond must repeat it."""
    x, y = np.array(rows, float).reshape(-1, 2).T
    # Angles that were rounded in radians miss a full turn by a little.
    slack = min(0.2 * np.median(np.diff(x)), 0.05) if len(x) > 1 else 0
    first = x < x[0] + span - slack
    expected = np.interp(x[~first], x[first], y[first], period=span)
    astray = np.flatnonzero(
        np.abs(y[~first] - expected) > max(0.02 * np.ptp(y), 1.01 * rounding_of(y) * (len(y) > 12)) + 1e-9
    )
    if astray.size:
        angle, lift = x[~first][astray[0]], y[~first][astray[0]]
        whole = tr("turn") if span == 360 else tr("lobe")
        raise DesignError(
            tr(
                "The table runs past a full {whole} but does not repeat itself: at {angle:g}° the lift is {lift:g}, "
                "and a {whole} earlier {expected:g}. If these are crank angles, say so.",
                whole=whole,
                angle=angle,
                lift=lift,
                expected=expected[astray[0]],
            )
        )
    angles = np.round(x[first] % span, 6)
    return sorted(zip(np.where(angles > span - slack / 50, 0, angles).tolist(), y[first].tolist(), strict=True))


def _whole_lobe(rows: Rows, span: float) -> list[tuple[float, float]] | None:
    """If the rows are one flank from the base circle to a level nose, with their mirror image about that nose."""
    x, y = np.array(rows, float).reshape(-1, 2).T
    if len(x) < 4 or np.ptp(x) > span / 2 + 1e-9 or np.diff(x).min() <= 0 or not np.ptp(y):
        return None
    order = 1 if y[-1] > y[0] else -1  # so that the nose comes last
    x, y, near = x[::order], y[::order], max(0.015 * np.ptp(y), rounding_of(y) * (len(y) > 12))
    slopes = np.diff(y) / np.abs(np.diff(x))
    if (np.maximum.accumulate(y) - y).max() > near or slopes[-1] > 0.4 * slopes.max():
        return None
    return sorted(zip(np.r_[x, 2 * x[-1] - x[:-1]].tolist(), np.r_[y, y[:-1]].tolist(), strict=True))


def closing_notes(rows: Rows, span: float = 360, mirrors: bool = True) -> list[str]:
    """What it took to make a cycle of the rows."""
    if mirrors and _whole_lobe(rows, span):
        return [tr("The rows are one flank, up to the nose. The other is taken as its mirror image.")]
    x, y = np.array(rows, float).T
    again = x > x[0] + span - 0.05
    apart = np.abs(y[again] - np.interp(x[again], x[~again], y[~again], period=span)).max(initial=0)
    return [tr("The ends disagree by {apart}. They are closed on the first readings.", apart=length(apart, 3))] * bool(
        apart > 1e-6
    )


def with_table(data: DesignData, rows: Rows, segment: int | None, **options: Any) -> DesignData:
    """A copy with the rows as its whole motion, or as the segment of this number, whose span they then set."""
    if "motion" not in data:
        raise DesignError(tr("A cam-linkage has no motion programme to put a lift table in."))
    declared = {parameter.key: parameter for parameter in SEGMENT_PARAMETERS}
    rows = declared["points"].checked(rows, tr("The table"))
    options = {
        key: plain(declared[key].checked(value, key))
        for key, value in options.items()
        if value != declared[key].default
    }
    changed, cycle = copy.deepcopy(data), cycle_of(leading_values(data))
    if segment is None and len(stations_of(data["motion"])) > 1:
        raise DesignError(
            tr("A conoid has a motion for each station. Give a lift grid, or name the segment to replace.")
        )
    if segment is not None and not 1 <= segment <= len(data["motion"]):
        raise DesignError(
            tr("There is no segment {segment}; the motion has {count}.", segment=segment, count=len(data["motion"]))
        )
    stations = stations_of(data["motion"])
    if (
        cycle.span
        and cycle.lift == 0
        and (segment is None or (stations[1:] and range(segment - 1, segment) in stations))
    ):
        points, span, lift = as_cycle(_whole_lobe(rows, cycle.span) or rows, cycle.span), cycle.span, 0.0
    else:
        points = [(round(x - rows[0][0], 9), y) for x, y in rows]
        span, lift = points[-1][0], round((points[-1][1] - points[0][1]) / options.get("ratio", 1), 9)
    entry = {
        "law": "table",
        "span": plain(span),
        "lift": plain(lift),
        "fit": "measured",
        **options,
        "points": plain(points),
    }
    kept = ("station", "level", *PROCESS_KEYS * (segment is not None))
    entry |= {key: value for key, value in data["motion"][(segment or 1) - 1].items() if key in kept}
    if segment is None:
        changed["motion"] = with_process_of(data, [entry])
    else:
        changed["motion"][segment - 1] = entry
    return changed


def with_grid(data: DesignData, stations: Sequence[float], rows: Rows) -> DesignData:
    """A copy of a conoid's design whose motion passes through a grid. Each row is an angle, and a lift by station."""
    declared, values = {parameter.key: parameter for parameter in SEGMENT_PARAMETERS}, leading_values(data)
    if not declared["station"].applies(values):
        raise DesignError(tr("A lift grid is for a conoid. Other cams take a lift table."))
    stations = declared["coefficients"].checked(stations, tr("The stations"))
    if stations[0] < 0 or any(a >= b for a, b in pairwise(stations)):
        raise DesignError(tr("The grid's stations must ascend, from 0 or more."))
    if not isinstance(rows, list | tuple) or len(rows) * len(stations) > MAX_POINTS:
        raise DesignError(
            tr("The grid must be a list of rows, with at most {max_points:,} lifts in all.", max_points=MAX_POINTS)
        )
    rows = [
        declared["coefficients"].checked(row, tr("Row {number}", number=number)) for number, row in enumerate(rows, 1)
    ]
    for number, row in enumerate(rows, 1):
        if len(row) != len(stations) + 1:
            raise DesignError(
                tr(
                    "Row {number} has {count} lifts, but there are {count2} stations.",
                    number=number,
                    count=len(row) - 1,
                    count2=len(stations),
                )
            )
    if not rows or rows[0][0] != 0 or any(a[0] >= b[0] for a, b in pairwise(rows)):
        raise DesignError(tr("The grid's angles must start at 0 and ascend."))
    span, motion = cycle_of(values).span or 360, []
    for column, station in enumerate(stations, 1):
        points = as_cycle([(row[0], row[column]) for row in rows], span)
        entry = {"law": "table", "span": span, "lift": 0, "station": station, "level": points[0][1], "smoothing": 0}
        motion.append({key: plain(value) for key, value in (entry | {"points": points}).items()})
    return copy.deepcopy(data) | {"motion": motion}
