"""Derivatives by time in place of those by the cam's position."""

from __future__ import annotations

import math

from ..design.checked import Design

_ORDERS = {"velocity": 1, "acceleration": 2, "jerk": 3}


def pace_of(design: Design) -> float:
    """In degrees or mm of travel per second; 0 without a speed."""
    return float(6 * design.get("speed", 0.0) or design.get("travel_speed", 0.0))


def in_time(design: Design, key: str) -> tuple[float, str] | None:
    """For a reading that is a derivative: the factor that makes it one by time, and its unit then."""
    if key not in _ORDERS:
        return None
    order = _ORDERS[key]
    size, unit = (math.pi / 180, "rad") if design.unit("lift") == "deg" else (1.0, "mm") if order == 1 else (1e-3, "m")
    return size * pace_of(design) ** order, f"{unit}/s{('', '²', '³')[order - 1]}"
