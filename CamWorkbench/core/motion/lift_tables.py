"""Putting a lift table into a design."""

from __future__ import annotations

import copy
from collections.abc import Sequence
from typing import Any

import numpy as np

from ..design.checked import DesignData
from ..design.declaration import plain
from ..design.parameters import SEGMENT_PARAMETERS, leading_values, unit_of
from ..errors import DesignError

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
    changed, cyclic = copy.deepcopy(data), unit_of("span", leading_values(data)) == "deg"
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
