"""Fitting a measured table so that its follower can follow it, if its scatter allows that."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np

from ...design.checked import Design
from ...envelope.walls import Wall
from ...geometry.arrays import Array
from ...motion.programme import Kinematics, Programme, programme_of


def convex_programme(design: Design, walls: Sequence[Wall]) -> Programme:
    """`walls` are those of the design with the programme as it was first fitted."""
    first, wanted = walls[0].programme, max(design["min_radius"], 0.01 * design["base_radius"])

    def room(start: float, lift: Array, velocity: Array, acceleration: Array) -> Array:
        """0 at a cusp, and 1 at the radius that is wanted. The arguments are in the design's units."""
        s, v, a = (
            values * first.s_unit / first.x_unit**order for order, values in enumerate((lift, velocity, acceleration))
        )
        motion = Kinematics(np.zeros(1, int), 0 * s, start + s, v, a, 0 * s)
        cusp, good = walls[0].sharpness_at(0), walls[0].sharpness_at(wanted)
        return np.array([(cusp - wall.touch(motion).sharpness) / (cusp - good) for wall in walls])

    starts = first.grid.s[np.searchsorted(first.segment[: np.argmax(first.segment) + 1], range(len(design.motion))), 0]
    segments = (
        {**segment, "room": partial(room, start)} if segment.get("fit") == "measured" else segment
        for segment, start in zip(design.motion, starts.tolist(), strict=True)
    )
    return programme_of(design, tuple(segments))
