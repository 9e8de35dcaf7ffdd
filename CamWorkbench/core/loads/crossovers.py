"""Where the load of a form-closed cam passes from one wall or disc to the other, and the blow that it gives."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from .states import Loaded

_LATER = np.geomspace(1e-7, 0.5, 600)  # shares of the cycle


def positions(forces: Loaded) -> list[float]:
    noise = 1e-9 * float(np.abs(forces.source.grid.thrust).max())
    noise *= 1e6 if forces.elastic else 1  # whose ringing never quite ends
    pushing = forces.gauge(lambda load: load.thrust).ranges(noise)
    pulling = forces.gauge(lambda load: -load.thrust).ranges(noise)
    starts = sorted([*((start, 1) for start, _ in pushing), *((start, -1) for start, _ in pulling)])
    first = 0 if forces.programme.cyclic else 1
    return [round(starts[i][0], 4) for i in range(first, len(starts)) if starts[i][1] != starts[i - 1][1]]


def _impact(forces: Loaded, start: float) -> tuple[float, float]:
    """The speed of s at which the free follower has crossed the play, and its lever there."""
    from scipy.integrate import cumulative_trapezoid

    programme = forces.programme
    later = start + programme.length * _LATER
    load = forces.at(
        *programme.locate(later % programme.length if programme.cyclic else later.clip(0, programme.length))
    )
    time, lever = programme.length * programme.x_unit * _LATER / forces.rate, np.abs(load.lever[:, 0])
    # The thrust that it lacks is what the wall gains on it by.
    speed = cumulative_trapezoid(load.thrust[:, 0] / forces.follower.mass, time, initial=0)
    left = forces.design["clearance"] - np.abs(cumulative_trapezoid(speed, time, initial=0)) * lever
    across = int(np.argmax(left <= 0))
    if not across:
        return 0.0, 1.0
    return abs(float(np.interp(0, left[[across, across - 1]], speed[[across, across - 1]]))), float(lever[across])


def figures(forces: Loaded) -> dict[str, Any]:
    found, (mass, _, _, stiffness) = positions(forces), forces.follower
    if not (found and forces.design.get("clearance") and mass and forces.rate):
        return {"crossovers": found}
    impacts = [_impact(forces, start) for start in found[:100]]
    blows = {"impact_speed": max(speed for speed, _ in impacts) / forces.programme.s_unit}
    if stiffness:
        blows["impact_force"] = max(speed / lever for speed, lever in impacts) * math.sqrt(stiffness * mass)
    return {"crossovers": found} | blows
