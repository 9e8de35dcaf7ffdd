"""Where a follower rests on an outline.

Each point of the outline, with its normal, says where the follower would be if it touched there: a cam position and a
displacement. Of all that a position gets, the follower takes the one that holds it farthest off.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..design.checked import Design
from ..design.declaration import AUTO, SMALLEST
from ..design.traits import Cycle, cycle_of, is_inside, standoff, tip_radius
from ..design.units import length
from ..envelope.guides import Guide, sense_of
from ..errors import DesignError
from ..followers.table import follower_in
from ..geometry.arrays import TURN, Array, cross, dot
from ..language import tr
from ..motion.programme import Programme
from .curves import CORNER, Curve, subdivided

_FAN = math.radians(0.1)  # between the normals round a corner


class Touches(NamedTuple):
    """In the outline's order. `corner` is the number of the sharp corner that the tip goes round there, or -1."""

    point: Array
    normal: Array  # out of the metal
    corner: Array


def touches(curve: Curve, design: Design) -> Touches:
    """With fans of normals round the corners."""
    points = curve.points if _has_metal_on_left(curve, design) else curve.points[::-1]
    points = subdivided(np.r_[points, points[: curve.closed]])[: -1 if curve.closed else None]
    after = np.diff(points, append=points[:1] if curve.closed else 2 * points[-1:] - points[-2:-1])
    before = np.roll(after, 1) if curve.closed else np.r_[after[:1], after[:-1]]
    turn = np.angle(after / before)
    counts = np.where(turn > 5 * _FAN, np.ceil(turn / _FAN) + 1, 1 + (turn < -CORNER)).astype(int)
    owner = np.repeat(np.arange(len(points)), counts)
    share = (np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]) / np.maximum(counts - 1, 1)[owner]
    share = np.where(counts[owner] > 1, share, (np.abs(before) / (np.abs(before) + np.abs(after)))[owner])
    normal = -1j * (before / np.abs(before))[owner] * np.exp(1j * turn[owner] * share)
    found = points[owner], normal, np.where((turn[owner] > CORNER) & (share > 0) & (share < 1), owner, -1)
    again = curve.closed and not cycle_of(design.values).span
    return Touches(*(np.r_[column, column[: int(again)]] for column in found))


def _has_metal_on_left(curve: Curve, design: Design) -> bool:
    points, rotating = curve.points, "rotation" in design.values
    area = float(cross(points, np.roll(points, -1))[: None if curve.closed else -1].sum())
    if curve.closed:
        return (area > 0) != (
            is_inside(design.values) or ("groove_depth" in design.values and not cycle_of(design.values).span)
        )
    return area > 0 if rotating else bool(points[-1].real < points[0].real)


class Resting:
    """Of a design's follower on an outline. `design` has the base size that the outline gives.

    `x` and `s` are by touch, in radians or mm. x counts from the shaft's angle 0, and on across the turns.
    """

    def __init__(self, curve: Curve, design: Design) -> None:
        self.touches, self.sense = touches(curve, design), sense_of(design)
        self.way = -1 if is_inside(design.values) else 1
        self.flat, self.reach = design["tip"] == "flat", tip_radius(design.values) + design.get("clearance", 0.0) / 2
        self.cyclic = cycle_of(design.values).span is not None
        point, normal, _ = self.touches
        # What has to be at the follower's place: its centre, or its face's foot from the axis.
        self._marks = normal * dot(normal, point) if self.flat else point + self.reach * normal
        self.used = self._usable(design)
        if self.used.sum() < 4:
            raise DesignError(tr("The follower can touch next to nothing of this outline."))
        self.design = self._sized(design)
        self.guide = self._guide()
        self.x, self.s = self._places()

    def _usable(self, design: Design) -> Array:
        """An open profile's ends, and the far side of a plate, are not for the follower."""
        point, normal, corner = self.touches
        facing = dot(normal, point / np.abs(point).clip(1e-12)) if self.sense else normal.imag
        if self.cyclic or "groove_depth" in design.values:
            return np.asarray(facing > 0.02) if self.flat else np.ones(len(point), bool)
        return np.asarray((facing > 0.1) & (corner < 0))

    def _sized(self, design: Design) -> Design:
        marks, lift = self._marks, standoff(design.values)
        if not self.sense:
            along = marks.real[self.used]
            lowest = self._envelope(marks.real, marks.imag, np.linspace(along.min(), along.max(), 4001))
            return design.replace(base_height=float(lowest[np.isfinite(lowest)].min()) - lift)
        angles = np.unwrap(np.angle(marks))
        radii = (
            self._envelope(angles, np.abs(marks), np.linspace(0, TURN, 7200, endpoint=False), TURN)
            if self.cyclic
            else np.abs(marks[self.used])
        )
        base = float(radii[np.isfinite(radii)].min()) - lift
        if base < SMALLEST:
            raise DesignError(tr("The outline passes through the axis, or the follower does not fit into it."))
        return design.replace(base_radius=base)

    def _guide(self) -> Guide:
        slight = Programme([{"law": "constant-velocity", "span": 1, "lift": 1e-6}], 1.0, 1.0, Cycle(None, None))
        follower = follower_in(self.design.values)
        if self.sense:
            return follower.on_disc(self.design, slight)
        if self.design.get("pivot_height") == AUTO:
            raise DesignError(
                tr("pivot_height must be a number: the automatic one depends on the motion that is sought.")
            )
        return follower.on_plate(self.design, slight)

    def _mark_at(self, s: Array) -> Array:
        """In the machine's frame."""
        if self.flat:
            face = self.guide.face(s)
            return np.asarray(face.normal * face.distance)
        return np.asarray(self.guide.tip(s)[0] + 0 * s)

    def _places(self) -> tuple[Array, Array]:
        height = np.abs if self.sense else np.imag
        wanted, trials = height(self._marks), np.geomspace(1e-4, 1e5, 2000)
        with np.errstate(all="ignore"):
            heights = height(self._mark_at(trials))
        rising = np.cumprod(np.r_[True, np.diff(heights) > 0]).astype(bool)
        enough = np.flatnonzero(rising & (heights >= wanted[self.used].max()))
        top = trials[enough[0]] if enough.size else trials[rising][-1]
        if not enough.size and self.way > 0:
            reach = length(heights[rising][-1] - standoff(self.design.values), 4)
            raise DesignError(
                tr("The follower cannot reach the outline's highest point: it gets as far as {reach}.", reach=reach)
            )
        table = np.linspace(-1e-3 * top, top, 40001)
        marks = self._mark_at(table)
        s = np.interp(wanted, height(marks), table)
        if not self.sense:
            return self._marks.real - np.interp(s, table, marks.real), s
        return self.sense * (np.interp(s, table, np.unwrap(np.angle(marks))) - np.unwrap(np.angle(self._marks))), s

    def _envelope(self, x: Array, y: Array, grid: Array, period: float = 0.0, among: Array | None = None) -> Array:
        """The farthest off of the line through x and y, at an even grid; infinite where the line is not."""
        ok = self.used if among is None else self.used & among
        if period:  # back to the first, a turn on
            x, y, ok = np.r_[x, x[0] + TURN * round((x[-1] - x[0]) / TURN)], np.r_[y, y[0]], np.r_[ok, ok[0]]
        u, y, ok = (x - grid[0]) / (grid[1] - grid[0]), self.way * y, ok[1:] & ok[:-1]
        first = np.ceil(np.minimum(u[1:], u[:-1]) - 1e-6).astype(int)
        counts = (np.floor(np.maximum(u[1:], u[:-1]) + 1e-6).astype(int) - first + 1).clip(0) * ok
        owner = np.repeat(np.arange(len(counts)), counts)
        cell = first[owner] + np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]
        width = np.diff(u)[owner]
        values = y[owner] + np.diff(y)[owner] * np.clip((cell - u[owner]) / np.where(width, width, 1), 0, 1)
        cell, found = cell % len(grid) if period else cell, np.full(len(grid), -np.inf)
        within = (cell >= 0) & (cell < len(grid))
        np.maximum.at(found, cell[within], values[within])
        return self.way * found

    def lifts(self, grid: Array, among: Array | None = None) -> Array:
        """At even values of x, which on a closed cam go once round. `among` limits the touches that count."""
        return self._envelope(self.x, self.s, grid, TURN if self.cyclic else 0.0, among)

    def levers(self, s: Array) -> Array:
        """How far the follower's tip moves, by s."""
        return np.abs(self.guide.face(s).slope if self.flat else self.guide.tip(s)[1]) + 0 * s

    def normal_levers(self, x: Array, s: Array) -> Array:
        """The part of that which is square to the outline, along a motion."""
        velocity = np.gradient(s, x)
        if self.flat:
            return np.asarray(self.levers(s) / np.abs(1 - self.sense * self.guide.face(s).turning * velocity).clip(0.1))
        centre, travel, _ = self.guide.tip(s)
        along = travel * velocity + (-1j * self.sense * centre if self.sense else 1)
        return np.maximum(np.abs(cross(along, travel) / along), 0.2 * self.levers(s))

    def hollow(self, grid: Array, s: Array) -> tuple[float, float]:
        """The greatest distance from the follower, in these states, of any point of the outline; and that point's x."""
        below = self.way * (np.interp(self.x, grid, s, period=TURN if self.cyclic else None) - self.s)
        deep = np.argsort(-below * self.used)[:2000:8]
        points, marks = self.touches.point[deep, None], self._mark_at(s)
        marks = marks * np.exp(-1j * self.sense * grid) if self.sense else marks + grid
        gaps = np.abs(marks) - dot(points, marks / np.abs(marks)) if self.flat else np.abs(marks - points) - self.reach
        depths = np.minimum(gaps.min(axis=1), below[deep] * self.levers(self.s[deep]))
        return float(depths.max()), float(grid[gaps[depths.argmax()].argmin()])
