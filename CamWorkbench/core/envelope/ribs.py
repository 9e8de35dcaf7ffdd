"""The rib of a spatial cam: between its two rollers, or between the turns of an indexer's thread."""

from __future__ import annotations

import math

import numpy as np

from ..geometry.arrays import TURN
from .tracks import Track


def rib_thickness(track: Track) -> float:
    """The least distance through it, at its crest and its foot; negative where its two walls cross."""
    from scipy.spatial import cKDTree

    thinnest, blank = math.inf, track.flanks.blank
    below, above = track.walls[::-1] if track.index else track.walls
    # On a thread the rib lies between one turn's upper wall and the next turn's lower, so the angle is weighed in.
    weight, lead = (blank.radius / 4, -track.flanks.sense * track.way * TURN) if track.index else (0, 0)
    for height in (0.0, track.floor):
        (one, angle), (other, other_angle) = (track.sampled(wall, height, 4000) for wall in (below, above))
        tree = cKDTree(np.c_[other.array(), weight * other_angle])
        nearest = tree.query(np.c_[one.array(), weight * (angle + lead)])[1]
        distance = np.linalg.norm(other.array()[nearest] - one.array(), axis=1)
        counts = (one.z > 0) & (one.z < blank.length)
        if track.index:
            next_turn = np.abs(other_angle[nearest] - angle - lead) < 1
            counts &= next_turn & (other.z[nearest] > 0) & (other.z[nearest] < blank.length)
        rise = blank.coordinates(other.radius, other.z)[0][nearest] - blank.coordinates(one.radius, one.z)[0]
        thinnest = min(thinnest, float(np.copysign(distance, rise)[counts].min(initial=math.inf)))
    return thinnest
