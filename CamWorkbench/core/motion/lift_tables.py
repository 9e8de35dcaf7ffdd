"""Lift tables in a design: putting one in, and how the cam compares with it."""

from __future__ import annotations

import copy
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..checks.results import OK, WARNING, Check, Gauge, compared, position
from ..design.checked import Design, DesignData
from ..design.declaration import plain
from ..design.parameters import SEGMENT_PARAMETERS
from ..errors import DesignError
from ..geometry.arrays import Array
from .programme import Programme

Rows = Sequence[Sequence[float]]


def as_cycle(rows: Rows) -> list[tuple[float, float]]:
    """Ascending rows of cam angle and lift, brought within 0 ≤ angle < 360. Those beyond one turn must repeat it."""
    x, y = np.array(rows, float).reshape(-1, 2).T
    # Angles that were rounded in radians miss a full turn by a little.
    slack = min(0.2 * np.median(np.diff(x)), 0.05) if len(x) > 1 else 0
    first = x < x[0] + 360 - slack
    expected = np.interp(x[~first], x[first], y[first], period=360)
    astray = np.flatnonzero(np.abs(y[~first] - expected) > 0.02 * np.ptp(y) + 1e-9)
    if astray.size:
        angle, lift = x[~first][astray[0]], y[~first][astray[0]]
        raise DesignError(
            f"The table runs past a full turn but does not repeat itself: at {angle:g}° the lift is {lift:g}, and "
            f"a turn earlier {expected[astray[0]]:g}. If these are crank angles, say so."
        )
    angles = np.round(x[first] % 360, 6)
    return sorted(zip(np.where(angles > 360 - slack / 50, 0, angles).tolist(), y[first].tolist(), strict=True))


def with_table(data: DesignData, rows: Rows, segment: int | None, **options: Any) -> DesignData:
    """A copy with the rows as its whole motion, or as the segment of this number, whose span they then set."""
    if "motion" not in data:
        raise DesignError("A cam-linkage has no motion programme to put a lift table in.")
    declared = {parameter.key: parameter for parameter in SEGMENT_PARAMETERS}
    rows = declared["points"].checked(rows, "The table")
    options = {
        key: plain(declared[key].checked(value, key))
        for key, value in options.items()
        if value != declared[key].default
    }
    changed, cyclic = copy.deepcopy(data), data["cam"]["type"] != "linear"
    if segment is not None and not 1 <= segment <= len(data["motion"]):
        raise DesignError(f"There is no segment {segment}; the motion has {len(data['motion'])}.")
    if segment is None and cyclic and not data["cam"].get("stops"):
        points, span, lift = as_cycle(rows), 360.0, 0.0
    else:
        points = [(round(x - rows[0][0], 9), y) for x, y in rows]
        span, lift = points[-1][0], round((points[-1][1] - points[0][1]) / options.get("ratio", 1), 9)
    entry = {"law": "table", "span": plain(span), "lift": plain(lift), **options, "points": plain(points)}
    changed["motion"][slice(None) if segment is None else slice(segment - 1, segment)] = [entry]
    return changed


def deviations(design: Design, programme: Programme) -> tuple[Array, Array]:
    """Cam positions of all table rows, and how far the motion is from each, in the table's unit."""
    positions, misses, start = [np.empty(0)], [np.empty(0)], 0.0
    for segment in design.motion:
        if segment["law"] == "table":
            x, y = np.array(segment["points"]).T
            if not (programme.cyclic and len(design.motion) == 1 and not segment["lift"]):
                x = start + (x - x[0]) / (x[-1] - x[0]) * segment["span"]
            miss = programme.at(*programme.locate(x)).s[:, 0] / programme.s_unit * segment["ratio"] - y
            positions.append(x)
            misses.append(miss - np.median(miss))  # the table's zero need not be the lowest point
        start += segment["span"]
    return np.concatenate(positions), np.concatenate(misses)


def table_checks(design: Design, programme: Programme) -> list[Check]:
    """Whether the motion is still that of its table, if it has one."""
    rows, misses = deviations(design, programme)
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


def table_figures(design: Design, programme: Programme) -> dict[str, float]:
    """The deviation, and the timing of the longest lobe at the first table's checking lift."""
    table = next((segment for segment in design.motion if segment["law"] == "table"), None)
    if table is None:
        return {}
    figures = {"table_deviation": float(np.abs(deviations(design, programme)[1]).max())}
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
