"""The ribs of a globoidal or barrel indexer.

The blank is turned down to the floor, and only the ribs that hold a roller stand on it. A rib runs between two
neighbouring rollers. It ends blunt soon after the next rib has taken over, or before it would be thin against an end
of the blank. Over its last stretch both walls fall back, so that a roller meets them gently.

A roller's place σ is its angle on the turret from the middle of the cam, counted in the way that the turret moves.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..errors import DesignError
from ..geometry.arrays import TURN, Array
from ..geometry.blanks import Hourglass
from ..geometry.survey import GRID, Range, Span
from ..geometry.vectors import Vec
from ..language import tr
from ..motion.programme import Kinematics
from .flanks import Stance
from .tracks import Flank, Track, TrackState, greatest

_OVERLAP = 0.6  # of the rollers' pitch: how far past the middle a rib holds with both walls, if the blank has room
_LEAD, RELIEF = 0.6, 0.04  # of the roller's radius: the length of a lead-in, and how far it falls back
_STEEPEST = math.radians(48)  # of a hollow where it meets an end face, which then has an edge of 42°
_STEP = math.radians(0.5)
_NEIGHBOURS = np.array([-1, 0, 1])


class Rib(NamedTuple):
    """Its wall towards the roller that follows it, and that towards the one that leads."""

    behind: Flank
    ahead: Flank


@dataclass(frozen=True)
class Thread(Track):
    """The rollers are `pitch` apart, and `starts` of them pass in a turn. Nothing is left thinner than `land`.

    Its `walls` are the two sides of whichever roller holds. That is the one nearest the middle, or if the rollers
    `lean` as they leave it, the one with the least pressure angle.
    """

    pitch: float = 0.0
    starts: int = 1
    land: float = 0.0
    lean: bool = False

    # The blank

    @cached_property
    def half_length(self) -> float:
        """Of the part that carries the ribs. Beyond it, to the blank's ends, there is only a neck."""
        blank = self.flanks.blank
        hollow = blank.tube(self.floor) * math.sin(_STEEPEST) if isinstance(blank, Hourglass) else math.inf
        return float(min(blank.length / 2, hollow))

    @cached_property
    def rim(self) -> float:
        """The radius to which the ribs are turned down, where they would run out to a sharp edge; else one beyond."""
        blank = self.flanks.blank
        if not isinstance(blank, Hourglass):
            return blank.radius + 1
        sharp = self.half_length > blank.tube(0) * math.sin(_STEEPEST)
        z = max(self.half_length - self.land * sharp, 0.0)
        return float(blank.point(math.asin(z / blank.tube(0)), 0.0)[0]) + (not sharp)

    def meridian(self) -> list[complex]:
        """The corners of the blank that the ribs are cut from, as radius + iz, from the axis to the axis."""
        blank, middle = self.flanks.blank, self.flanks.blank.length / 2
        half = [complex(self.rim, middle - self.half_length)]
        if self.half_length < middle - 1e-3:
            half = [self.neck, complex(self.neck, half[0].imag), *half]
        half = [0j, *half[:-1], half[-1] if half[1:] else complex(self.rim)]
        return [*half, *(corner.conjugate() + 1j * blank.length for corner in half[::-1])]

    @property
    def neck(self) -> float:
        return float(self.flanks.blank.radius + self.floor)

    def limits(self, height: float) -> tuple[float, float]:
        blank = self.flanks.blank
        if not isinstance(blank, Hourglass):
            return blank.ends(height)
        tube = blank.tube(height)
        half = min(math.asin(min(self.half_length / tube, 1)), math.acos(min((blank.distance - self.rim) / tube, 1)))
        return -half, half

    def spare(self, point: Vec) -> Array:
        """How far inside the blank's ends and its rim a point is."""
        along = self.half_length - np.abs(point.z - self.flanks.blank.length / 2)
        return np.asarray(np.minimum(along, self.rim - point.radius))

    def core_volume(self) -> float:
        blank, middle = self.flanks.blank, self.flanks.blank.length / 2
        z = self.half_length * (np.arange(2000) + 0.5) / 2000
        radius = (
            blank.distance - np.sqrt(blank.tube(self.floor) ** 2 - z**2)
            if isinstance(blank, Hourglass)
            else self.neck + 0 * z
        )
        body = np.mean(np.minimum(radius, self.rim) ** 2) * self.half_length
        return float(TURN * (body + self.neck**2 * (middle - self.half_length)))

    # The ribs

    @property
    def lead(self) -> float:
        """Of a lead-in, in x."""
        return min(_LEAD * self.flanks.radius / self.flanks.blank.radius, 0.15 * TURN / self.starts)

    def _travel(self, motion: Kinematics, turn: Any) -> Array:
        return np.asarray(motion.s - self.programme.grid.s[0, 0] + turn * self.starts * self.pitch)

    def locate(self, x: Array) -> tuple[Array, Array]:
        """Places for values of x in any turn."""
        turn, own = np.divmod(x, TURN)
        piece, t = self.programme.locate(np.degrees(own))
        return piece + turn.astype(int) * self.programme.count, t

    @cached_property
    def ribs(self) -> list[Rib]:
        turns = math.ceil((self.programme.stroke + 2 * self.pitch) / (self.starts * self.pitch))
        x = np.arange(-turns * TURN, turns * TURN, _STEP)
        piece, t = self.locate(x)
        turn, own = np.divmod(piece, self.programme.count)
        travel = self._travel(self.programme.at(own, t), turn[:, None])[:, 0]
        return [self._rib(number, x, travel + number * self.pitch) for number in range(self.starts)]

    def _rib(self, number: int, x: Array, middle: Array) -> Rib:
        """`middle` is the σ between its two rollers, at each x."""
        names = {wall.side: wall.name for wall in self.walls}
        behind, ahead = (
            Flank(names[side * self.way], side * self.way, (number - side / 2) * self.pitch) for side in (1, -1)
        )
        end, outer_end = self._end(behind, ahead, x, middle)
        start, outer_start = self._end(ahead, behind, x[::-1], -middle[::-1])
        runs = [
            (self._snapped(a + self.lead), self._snapped(b - self.lead))
            for a, b in ((outer_start, end), (start, outer_end))
        ]
        if min(b - a for a, b in runs) < 4 * _STEP:
            raise DesignError(
                tr(
                    "The cam is too short to carry a rib between two rollers. Lengthen it, or use more "
                    "rollers_per_stop."
                )
            )
        return Rib(behind._replace(run=runs[0]), ahead._replace(run=runs[1]))

    def _end(self, inner: Flank, outer: Flank, x: Array, middle: Array) -> tuple[float, float]:
        """The x at which each wall ends, as x goes on and `middle` grows. The `inner` wall faces the cam's middle."""

        def opposite(wall: Flank, index: int, other: Flank) -> int:
            """Where the other wall is square across the rib from this place."""
            near = np.arange(max(index - 180, 0), min(index + 181, len(x)))
            here, there = (
                self.centre(w, *self.locate(x[at]), self.floor / 2)[0] for w, at in ((wall, [index]), (other, near))
            )
            return int(near[(there - here).length.argmin()])

        first = int(np.flatnonzero(middle > -1e-9)[0])
        outer_end = min(int(np.flatnonzero(middle < _OVERLAP * self.pitch)[-1]) + round(self.lead / _STEP), len(x) - 1)
        end = max(opposite(outer, outer_end, inner), first)
        points = self.line(inner, *self.locate(x[first : end + 1]), (self.floor, 0.0), np.arange(2))[0]
        past = -inner.side * (self.flanks.blank.length / 2 - points.z[:, 0])
        room = np.flatnonzero(past.max(axis=-1) <= self.half_length - self.land - RELIEF * self.flanks.radius)
        if (last := first + int(room.max(initial=0))) < end:
            end, outer_end = last, opposite(inner, last, outer)
        return float(x[end]), float(x[outer_end])

    def _snapped(self, x: float, within: float = _STEP / 4) -> float:
        """To the end of a piece, if that is so near that only a sliver would lie between."""
        offsets = self.programme.edges - x % TURN
        nearest = float(offsets[np.abs(offsets).argmin()])
        return x + nearest if abs(nearest) < within else x

    @property
    def cut_walls(self) -> tuple[Flank, ...]:
        return tuple(wall for rib in self.ribs for wall in rib)

    def extent_of(self, wall: Flank) -> Range:
        """With the lead-ins."""
        assert wall.run
        return self._snapped(wall.run[0] - self.lead), self._snapped(wall.run[1] + self.lead)

    def spans_between(self, start: float, end: float) -> list[Span]:
        (first, last), t = self.locate(np.array([start + 1e-9, end - 1e-9]))
        low, high = self.locate(np.array([start, end]))
        ends = [
            float(high[i, 0]) if low[i] == piece else float(round(t[i, 0])) for i, piece in enumerate((first, last))
        ]
        return [Span(n, ends[0] if n == first else 0.0, ends[1] if n == last else 1.0) for n in range(first, last + 1)]

    def spans_of(self, wall: Flank) -> list[Span]:
        return self.spans_between(*self.extent_of(wall)) if wall.run else super().spans_of(wall)

    def cuts(self, rib: Rib) -> list[float]:
        """Values of x that part a rib into lengths well short of a turn."""
        start, end = (pick(wall.run[i] for wall in rib if wall.run) for i, pick in enumerate((max, min)))
        whole = np.ptp([self.extent_of(wall) for wall in rib])
        count = math.ceil(whole / math.radians(170)) if end - start > 20 * _STEP else 1
        return [self._snapped(x, (end - start) / count / 6) for x in np.linspace(start, end, count + 1)[1:-1].tolist()]

    def blunt_end(
        self, rib: Rib, end: int, share: Array, heights: tuple[float, float], shares: Array
    ) -> tuple[Vec, Array]:
        """Like `line`: straight across a rib's start (0) or end (1), from the wall behind to the wall ahead."""
        blank, corners = self.flanks.blank, []
        for wall in rib:
            piece, *t = self.spans_of(wall)[-end]
            point, angle = self.line(wall, np.array([piece]), np.array([t[end]]), heights, shares)
            corners.append(np.array([angle, *blank.coordinates(point.radius, point.z)]))
        angle, along, height = corners[0] + (corners[1] - corners[0]) * share[..., None]
        radius, z = blank.point(along, height)
        return Vec(radius * np.cos(angle), radius * np.sin(angle), z), angle

    def loop(self, rib: Rib, height: float) -> list[tuple[Vec, Array]]:
        """Round a rib at a height: along the wall behind, across its end, and back."""
        share, parts = np.linspace(0, 1, 12)[None], []
        for end, wall, order in ((1, rib.behind, 1), (0, rib.ahead, -1)):
            for point, angle in (
                self.sampled(wall, height, 500),
                self.blunt_end(rib, end, share, (height, height), np.zeros(1)),
            ):
                parts.append((Vec(*point.array().reshape(-1, 3)[::order].T), angle.ravel()[::order]))
        return parts

    def _loops(self, height: float) -> list[list[tuple[Vec, Array]]]:
        return [self.loop(rib, height) for rib in self.ribs]

    # The rollers

    def _stance(self, motion: Kinematics, place: Array, side: Any, relief: Any = 0.0) -> Stance:
        s, velocity, acceleration = (self.way * values[..., None] for values in (place, *motion[3:5]))
        return Stance(s, velocity, acceleration, side, relief)

    def stance(self, motion: Kinematics, wall: Flank, turn: Any = 0) -> Stance:
        if wall.ahead:
            x, (start, end) = motion.x + TURN * turn, wall.run or (-math.inf, math.inf)
            beyond = np.maximum(np.maximum(start - x, x - end), 0)[..., None] / self.lead
            return self._stance(
                motion, self._travel(motion, turn) + wall.ahead, wall.side, RELIEF * self.flanks.radius * beyond**2
            )
        place, walled = self._rollers(motion, wall.side)
        spread = Kinematics(motion.piece, *(values[..., None] for values in motion[1:]))
        touch = self.flanks.touch(self._stance(spread, place, wall.side), self.flanks.station_of_end(self.depth))
        cost = np.abs(self.flanks.pressure_angle(touch)[..., 0] if self.lean else place) + 10 * ~walled
        return self._stance(motion, greatest(place, 1, -cost), wall.side)

    def _rollers(self, motion: Kinematics, side: int) -> tuple[Array, Array]:
        """With one more axis, for the three nearest the middle: their σ, and whether a rib is on this side."""
        if not side:
            return self._rollers(motion, 1)[0], _NEIGHBOURS == 0
        travel = self._travel(motion, 0)[..., None]
        number = np.floor(1e-9 - travel / self.pitch).astype(int) + 1 + _NEIGHBOURS
        number -= (travel + (number[..., 1:2] - 0.5) * self.pitch > (0.5 - 1e-6) * self.pitch) & (
            motion.x[..., None] < math.pi
        )
        follows = side == self.way  # whether the roller follows its rib
        turn, rib = np.divmod(number - (not follows), self.starts)
        runs, x = np.array([own[not follows].run for own in self.ribs])[rib], motion.x[..., None] + TURN * turn
        return travel + (number - 0.5) * self.pitch, (runs[..., 0] <= x) & (x <= runs[..., 1])

    def survey(self, motion: Kinematics) -> TrackState:
        """Axes: piece, t, wall, roller, station."""
        place, walled = (
            np.stack(both, axis=-2) for both in zip(*(self._rollers(motion, w.side) for w in self.walls), strict=True)
        )
        spread = Kinematics(motion.piece, *(values[..., None, None] for values in motion[1:]))
        sides = np.array([wall.side for wall in self.walls])[:, None, None]
        mesh = self._mesh(self._stance(spread, np.where(walled, place, place[..., 1:2]), sides))
        z, radius = np.abs(mesh.points.z - self.flanks.blank.length / 2), mesh.points.radius
        within = walled * np.clip(_share_under(z, self.half_length) + _share_under(radius, self.rim) - 1, 0, 1)
        counts = (within > 0) | (_NEIGHBOURS == 0) & (~(within > 0).any(axis=-1, keepdims=True) | (not self.lean))
        size = np.abs(mesh.pressure_angle)
        angle = greatest(mesh.pressure_angle, 1, np.where(counts, -size if self.lean else size, -np.inf))

        def worst(values: Array) -> Array:
            return np.asarray(np.where(counts, values, -np.inf).max(axis=(-2, -1)))

        held = ((mesh.engagement * within).max(axis=-1).min(axis=-1), within.max(axis=-1).min(axis=-1))
        sharp = worst(mesh.sharpness), worst(mesh.curvature)
        return TrackState(
            motion, greatest(angle, 1), *sharp, held[0], -worst(-mesh.edge), 0 * held[0], 0 * held[0], held[1]
        )


def _share_under(values: Array, limit: float) -> Array:
    """Of a line whose points are along the last axis."""
    low, high = values.min(axis=-1), values.max(axis=-1)
    return np.asarray(np.clip((limit - low) / np.maximum(high - low, 1e-9), 0, 1))


class Stretches:
    """A thread as a gauge must read it: cut wherever a wall begins or ends, since its state has a step there."""

    def __init__(self, thread: Thread) -> None:
        ends = np.array([wall.run for wall in thread.cut_walls]).ravel() % TURN
        self._thread, self.programme = thread, thread.programme.recut(thread.programme.edges_with(ends))

    def at(self, piece: Array, t: Array) -> TrackState:
        return self._thread.survey(self.programme.at(piece, 1e-6 + t * (1 - 2e-6)))

    @cached_property
    def grid(self) -> TrackState:
        return self.at(np.arange(self.programme.count), GRID)
