"""How a segment must start and end to join its neighbours, and the laws that do so."""

from __future__ import annotations

from functools import cache
from itertools import compress
from typing import Any, NamedTuple

import numpy as np

from ..design.checked import Design
from ..design.declaration import AUTO, Values, shown
from ..design.edits import stations_of
from ..design.laws import JOINING_LAWS, LAWS, comes_back
from ..errors import DesignError
from ..geometry.arrays import Array
from ..language import tr, translatable
from ..motion.programme import Programme, programme_of
from ..motion.shapes import segment_pieces

SHAPELESS = ("poly-ends", "sine-ends")  # which join anything
_STATES = {
    (False, False): translatable("dwell"),
    (True, False): translatable("steady velocity"),
    (False, True): translatable("reversal"),
    (True, True): translatable("motion"),
}


class Joints(NamedTuple):
    """Of one segment, in the design's units. It starts at the cam position `start` and the displacement `level`."""

    segment: Values
    start: float
    level: float
    ends: Array  # (end, order): velocity and acceleration, by the share of the span
    free: tuple[bool, bool]  # whether the neighbour at that end takes whatever it is given

    @property
    def states(self) -> tuple[str, ...]:
        """At both ends, as VDI 2143 classes them."""
        return tuple(_STATES[bool(velocity), bool(acceleration)] for velocity, acceleration in self.ends)


def joints_of(design: Design, number: int, programme: Programme | None = None) -> Joints:
    """Of the segment with this number, counted from 1."""
    if len(stations_of(design.motion)) != 1:
        raise DesignError(tr("This needs the design of a cam with one motion: no cam-linkage and no conoid."))
    if isinstance(number, bool) or not isinstance(number, int) or not 1 <= number <= len(design.motion):
        raise DesignError(
            tr("There is no segment {number}; the motion has {count}.", number=shown(number), count=len(design.motion))
        )
    programme = programme or programme_of(design)
    programme, segment = programme.law or programme, design.motion[number - 1]
    start = sum(other["span"] for other in design.motion[: number - 1])
    first, after = (
        int(np.abs(programme.edges / programme.x_unit - x).argmin()) for x in (start, start + segment["span"])
    )
    ends, free, grid = np.zeros((2, 2)), [], programme.grid
    for end, (joint, piece, column, side) in enumerate(((first, first - 1, -1, "end"), (after, after, 0, "start"))):
        other, loose = (
            design.motion[programme.segment[piece % programme.count]],
            programme.fresh[joint % programme.count],
        )
        for order in (1, 2) if not loose else ():
            value, usual = grid[2 + order][piece % programme.count, column], np.abs(grid[2 + order]).max()
            scale = (segment["span"] * programme.x_unit) ** order / programme.s_unit
            ends[end, order - 1] = value * scale if abs(value) > 1e-7 * usual else 0.0
        free.append(bool(loose or (other["law"] in JOINING_LAWS and other[f"{side}_velocity"] == AUTO)))
    return Joints(segment, start, float(grid.s[first, 0]) / programme.s_unit, ends, (free[0], free[1]))


@cache
def _unit_ends(law: str, way: int) -> Array:
    pieces = segment_pieces({"law": law, "lift": way, "ramps": 0.4})
    return np.array(
        [[piece.value(t, order) * way for order in (1, 2)] for piece, t in ((pieces[0], 0.0), (pieces[-1], 1.0))]
    )


def fitting_laws(joints: Joints, as_it_stands: bool = False) -> list[str]:
    """Those that join both neighbours with no step in velocity or acceleration.

    A neighbour that takes its ends from this segment gives way, unless it is to stay `as_it_stands`.
    """
    segment = joints.segment
    if segment["law"] == "dwell":
        return []
    bound = [as_it_stands or not free for free in joints.free]
    lift, back = segment["lift"], comes_back(segment)
    names = [name for name, law in LAWS.items() if law.rise and name != "parabolic" and law.comes_back == back and lift]
    ends = np.reshape([_unit_ends(name, 1 if lift > 0 else -1) for name in names], (-1, 2, 2)) * lift
    fits: Any = np.isclose(ends[:, bound], joints.ends[bound], 1e-6, 1e-6).all(axis=(1, 2))
    return [*compress(names, fits), *SHAPELESS * (not back)]
