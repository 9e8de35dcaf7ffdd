"""A spatial cam's track: which rollers touch which walls, and how they do over the depth."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..geometry.arrays import TURN, Array
from ..geometry.curves import Outline
from ..geometry.survey import Span
from ..geometry.vectors import Vec
from ..motion.programme import Kinematics, Programme
from .flanks import Flanks, Stance, Touch

_DEPTHS = np.linspace(0, 1, 7)


class Flank(NamedTuple):
    """A wall: the `side` of the roller that stands `ahead` of the first by this much displacement."""

    name: str
    side: Any
    ahead: Any = 0.0


class TrackState(NamedTuple):
    """The worst over the depth, and over those rollers that are in the blank."""

    motion: Kinematics
    pressure_angle: Array
    sharpness: Array
    curvature: Array
    engagement: Array  # the share of the depth that the roller touches
    hand_over: Array  # the share of the best roller's contact that is within the blank's length
    lowest: Array
    highest: Array


@dataclass(frozen=True)
class Track:
    """`depth` is how far the roller reaches in; the floor lies at the height `floor`, a little deeper on a torus.

    An indexer's turret moves `way` (±1) by `index` each turn, and its rollers are clear of the blank beyond `clear`
    from the middle. Piece numbers beyond the programme's count on into the next turns.
    """

    programme: Programme
    flanks: Flanks
    walls: tuple[Flank, ...]
    depth: float
    floor: float
    index: float = 0.0
    way: int = 1
    clear: float = math.inf
    phase: float = 0.0

    @property
    def turns(self) -> range:
        """Of the cam, during which one roller may be in the blank."""
        count = math.ceil((self.clear + self.programme.stroke) / self.index) if self.index else 0
        return range(-count, count + 1)

    def back(self, x: Any) -> Any:
        """The angle that takes the machine's frame into the cam's, at a cam position."""
        return -self.flanks.sense * (x + self.phase)

    def stance(self, motion: Kinematics, wall: Flank, turn: Any = 0) -> Stance:
        """With one more axis, for stations."""
        s = motion.s + wall.ahead
        if self.index:
            first = motion.s - self.programme.grid.s[0, 0] + (turn - 0.5) * self.index
            s = self.index / 2 + np.clip(self.way * first, -1.001 * self.clear, 1.001 * self.clear)
        velocity, acceleration = (self.way * rate[..., None] for rate in (motion.velocity, motion.acceleration))
        return Stance(s[..., None], velocity, acceleration, wall.side)

    def line(
        self, wall: Flank, piece: Array, t: Array, heights: tuple[float, float], shares: Array = _DEPTHS[:1]
    ) -> tuple[Vec, Array]:
        """Points of the lines of contact between two heights, in the cam's frame, and their unwrapped polar angles."""
        turn, own = np.divmod(piece, self.programme.count)
        motion = self.programme.at(own, t)
        stance = self.stance(motion, wall, turn[:, None])
        stations = self.flanks.station_at(stance, np.array(heights))
        point = self.flanks.touch(stance, stations[..., :1] + np.diff(stations) * shares).point
        back = self.back(motion.x + TURN * turn[:, None])[..., None]
        return point.turned(back), back + np.arctan2(point.y, point.x)

    def normal(self, wall: Flank, piece: Array, t: Array) -> Vec:
        """Out of the wall at the blank's surface, in the cam's frame."""
        motion = self.programme.at(piece, t)
        stance = self.stance(motion, wall)
        touch = self.flanks.touch(stance, self.flanks.station_at(stance, np.zeros(1)))
        return (touch.normal * -1.0).turned(self.back(motion.x[..., None]))

    def at(self, piece: Array, t: Array) -> TrackState:
        return self._survey(self.programme.at(piece, t))

    @cached_property
    def grid(self) -> TrackState:
        return self._survey(self.programme.grid)

    def _survey(self, motion: Kinematics) -> TrackState:
        """Axes: piece, t, turn, wall, station."""
        flanks, turns = self.flanks, np.array(self.turns_in_use)[:, None]
        spread = Kinematics(motion.piece, *(values[..., None, None] for values in motion[1:]))
        walls = Flank("", np.array([w.side for w in self.walls])[:, None], np.array([w.ahead for w in self.walls]))
        stance = self.stance(spread, walls, turns)
        floor, top = np.split(flanks.station_at(stance, np.array([self.floor, 0.0])), 2, axis=-1)
        end = np.full_like(top, flanks.station_of_end(self.depth))
        stations = np.concatenate([floor + (top - floor) * _DEPTHS, end], axis=-1)
        touch = flanks.touch(stance, stations)
        z, bend = touch.point.z[..., :-1], flanks.bend(stance, touch)
        low, high = z.min(axis=-1), z.max(axis=-1)
        length = flanks.blank.length
        within = np.clip(np.minimum(high, length - low) / np.maximum(high - low, 1e-9), 0, 1)
        working = (within > 0)[..., None] if self.index else True

        def worst(values: Array, size: Array) -> Array:
            """The value where the size is greatest."""
            rows = (*motion.s.shape, -1)
            place = np.where(working, size, -np.inf).reshape(rows).argmax(axis=-1)
            return np.take_along_axis(values.reshape(rows), place[..., None], axis=-1)[..., 0]

        angle, sharpness = self.way * flanks.pressure_angle(touch)[..., -2:], bend.sharpness[..., :-1]
        reached = 1 + (top - touch.reach[..., -2:-1] * math.sin(flanks.taper)) / self.depth
        return TrackState(
            motion,
            worst(angle, np.abs(angle)),
            worst(sharpness, sharpness),
            worst(bend.wall[..., :-1], bend.wall[..., :-1]),
            worst(reached, -reached),
            within.max(axis=-2).min(axis=-1),
            low.min(axis=(-2, -1)),
            high.max(axis=(-2, -1)),
        )

    @cached_property
    def turns_in_use(self) -> list[int]:
        return sorted({span.piece // self.programme.count for span in self.spans})

    @cached_property
    def spans(self) -> list[Span]:
        """A whole wall: one turn, or an indexer's thread from beyond one end of the blank to beyond the other."""
        count = self.programme.count
        if not self.index:
            return [Span(piece, 0.0, 1.0) for piece in range(count)]
        t = np.linspace(0, 1, 201)
        s = self.programme.at(np.arange(count), t).s - self.programme.grid.s[0, 0]
        near = np.concatenate([np.abs(s + (turn - 0.5) * self.index) < self.clear for turn in self.turns])
        rows, columns = np.nonzero(near)
        first = self.turns[0] * count
        spans = [Span(first + row, 0.0, 1.0) for row in range(rows[0], rows[-1] + 1)]
        spans[0] = spans[0]._replace(start=float(t[min(columns[0], 199)]))
        spans[-1] = spans[-1]._replace(end=float(t[max(columns[-1], 1)]))
        return spans

    def places(self, each: int) -> tuple[Array, Array]:
        """Pieces and t, evenly spread over each of the spans."""
        piece, start, end = (np.array(column) for column in zip(*self.spans, strict=True))
        return piece, start[:, None] + (end - start)[:, None] * np.linspace(0, 1, each)

    def sampled(self, wall: Flank, height: float, total: int = 1500) -> tuple[Vec, Array]:
        """The whole wall at one height, as flat arrays."""
        piece, t = self.places(max(total // len(self.spans), 4))
        point, angle = self.line(wall, piece, t, (height, height))
        return Vec(*point.array().reshape(-1, 3).T), angle.ravel()

    def working_touch(self, motion: Kinematics, wall: Flank, station: float) -> tuple[Stance, Touch]:
        """On an indexer, of the roller that crosses the middle."""
        stance = self.stance(motion, wall)
        return stance, self.flanks.touch(stance, station)

    def volume(self) -> float:
        """Between the two walls and within the blank, by quadrature: what a boolean is checked against."""
        blank, (nodes, weights), total = self.flanks.blank, np.polynomial.legendre.leggauss(6), 0.0
        for height, weight in zip(self.floor * (nodes + 1) / 2, weights, strict=True):
            angles, areas = [], []
            for wall, order in zip(self.walls, (1, -1), strict=True):
                point, angle = self.sampled(wall, height)
                along = np.clip(blank.coordinates(point.radius, point.z)[0], *blank.ends(height))
                angles.append(angle[::order])
                areas.append(blank.area(along, height)[::order])
            x, y = np.concatenate(angles), np.concatenate(areas)
            total += weight * abs(np.sum((np.roll(x, -1) - x) * (np.roll(y, -1) + y))) / 2
        return float(total * -self.floor / 2)


class TrackedBlank(NamedTuple):
    """A spatial cam's solid, described without a CAD kernel. The last four say which of its checks are in error.

    Track and hole are given without the cam's phase, so that the blank's seam lies where the track starts. The finished
    solid is then turned about Z by `turn`.
    """

    track: Track
    turn: float
    tolerance: float
    rib: bool
    hole: Outline  # empty if there is no bore
    hole_length: float  # through an end cam's base, or the whole blank
    crossed: bool  # its walls cross, or leave nothing to stand on: there is no solid
    undercut: bool
    breaks_out: bool  # the track, at an end of the blank
    hole_breaks_out: bool
