"""The rib of a spatial cam, between two rollers."""

from __future__ import annotations

import math

import numpy as np

from .tracks import Flank, Track


def rib_thickness(track: Track, below: Flank, above: Flank) -> float:
    """The least distance between two walls, at crest and foot; negative where they cross."""
    from scipy.spatial import cKDTree

    thinnest, blank = math.inf, track.flanks.blank
    weight = blank.radius / 4 if below.run else 0  # a thread's rib is longer than a turn, so the angle is weighed in
    for height in (0.0, track.floor):
        (one, angle), (other, other_angle) = (track.sampled(wall, height, 3000) for wall in (below, above))
        nearest = cKDTree(np.c_[other.array(), weight * other_angle]).query(np.c_[one.array(), weight * angle])[1]
        distance = np.linalg.norm(other.array()[nearest] - one.array(), axis=1)
        counts = (one.z > 0) & (one.z < blank.length)
        if below.run:
            counts &= (nearest > 0) & (nearest < len(other_angle) - 1)
        rise = blank.coordinates(other.radius, other.z)[0][nearest] - blank.coordinates(one.radius, one.z)[0]
        thinnest = min(thinnest, float(np.copysign(distance, rise)[counts].min(initial=math.inf)))
    return thinnest
