"""Keeping a design's process loads where they are in the cycle, when its motion gets other segments."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..design.checked import DesignData
from ..design.declaration import AUTO, plain

PROCESS_KEYS = ("process_force", "process_torque", "process_curve")
_EDGE = 1e-4  # of a position: to either side of a step


def with_process_of(data: DesignData, motion: list[dict[str, Any]], later: float = 0.0) -> list[dict[str, Any]]:
    """The new segments, which start so much later than those of `data`, with the loads that these had of their own."""
    if not any(key in segment for segment in data["motion"] for key in PROCESS_KEYS):
        return motion
    key = "process_force" if "mass" in data["loads"] else "process_torque"
    usual, start, knots = data["loads"].get(key, 0), -later, []
    for segment in data["motion"]:
        x, added = np.array(segment.get("process_curve") or [[0, 0]], float).T
        places = np.unique(np.r_[0, x, segment["span"]].clip(_EDGE, segment["span"] - _EDGE))
        own = 0 if segment.get(key, AUTO) == AUTO else segment[key] - usual
        knots.append(np.c_[start + places, own + np.interp(places, x, added)])
        start += segment["span"]
    (x, added), period, start, changed = np.concatenate(knots).T, start + later, 0.0, []
    for segment in motion:
        ends = _EDGE, segment["span"] - _EDGE
        places = np.unique(np.r_[ends, ((x - start) % period).clip(*ends)].round(6))
        values = np.interp(start + places, x, added, period=period).round(3)
        if np.ptp(values) > 1e-4 * np.ptp(added):
            segment = segment | {"process_curve": plain(np.c_[places, values].tolist())}
        elif steady := float(np.median(values)):
            segment = segment | {key: plain(usual + steady)}
        start += segment["span"]
        changed.append(segment)
    return changed
