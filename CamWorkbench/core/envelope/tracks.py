"""A spatial cam's track: which rollers touch which walls, and how they do over the depth."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..geometry.arrays import TURN, Array
from ..geometry.blanks import outward
from ..geometry.curves import Outline
from ..geometry.plates import Plate
from ..geometry.survey import Range, Span
from ..geometry.vectors import Vec
from ..motion.programme import Kinematics, Programme
from .flanks import Flanks, Stance, Touch

ENTRY_PLAY = 0.02  # mm on each side of an entry slot and below, so that it does not graze the track's round end
_DEPTHS = np.linspace(0, 1, 7)


class Flank(NamedTuple):
    """A wall: the `side` of the roller that stands `ahead` of the first by this much displacement.

    One of an indexer's ribs has a `run`: the values of x between which it is exact.
    """

    name: str
    side: Any
    ahead: Any = 0.0
    run: Range | None = None


class TrackState(NamedTuple):
    """The worst over the depth, and over the walls that a roller touches."""

    motion: Kinematics
    pressure_angle: Array
    sharpness: Array
    curvature: Array
    engagement: Array  # the share of the depth that the roller touches
    edge: Array  # the angle of the metal between a wall and the blank's surface
    lowest: Array
    highest: Array
    hand_over: Any = 1.0  # of an indexer: the share of the best roller's contact that is on the cam


class Meshing(NamedTuple):
    """Of each roller's side. `points` have one more axis, from the floor up."""

    points: Vec
    pressure_angle: Array
    sharpness: Array
    curvature: Array
    engagement: Array
    edge: Array


def greatest(values: Array, axes: int, size: Array | None = None) -> Array:
    """Over the last axes, the value whose size is greatest."""
    rows = (*values.shape[:-axes], -1)
    place = (np.abs(values) if size is None else size).reshape(rows).argmax(axis=-1)
    return np.take_along_axis(values.reshape(rows), place[..., None], axis=-1)[..., 0]


@dataclass(frozen=True)
class Track:
    """`depth` is how far the roller reaches in, and the floor lies at the height `floor`, at least that deep.

    The track goes `through` a tube, if it ends at an edge there too. On an indexer the turret moves `way` (±1), and
    piece numbers beyond the programme's count on into the next turns.
    """

    programme: Programme
    flanks: Flanks
    walls: tuple[Flank, ...]
    depth: float
    floor: float
    phase: float = 0.0
    through: bool = False
    way: int = 1

    @property
    def cut_walls(self) -> tuple[Flank, ...]:
        """Those that the solid has."""
        return self.walls

    def back(self, x: Any) -> Any:
        """The angle that takes the machine's frame into the cam's, at a cam position."""
        return -self.flanks.sense * (x + self.phase)

    def stance(self, motion: Kinematics, wall: Flank, turn: Any = 0) -> Stance:
        """With one more axis, for stations."""
        s, velocity, acceleration = (values[..., None] for values in (motion.s + wall.ahead, *motion[3:5]))
        return Stance(s, velocity, acceleration, wall.side)

    def centre(self, wall: Flank, piece: Array, t: Array, height: float = 0.0) -> tuple[Vec, Array]:
        """The point of the roller's axis at a height, in the cam's frame, and its unwrapped polar angle."""
        turn, own = np.divmod(piece, self.programme.count)
        motion = self.programme.at(own, t)
        origin, axis = self.flanks.carrier.axis(self.stance(motion, wall, turn[:, None]).s[..., 0])
        point, back = origin + axis * height, self.back(motion.x + TURN * turn[:, None])
        return point.turned(back), back + np.arctan2(point.y, point.x)

    def line(
        self,
        wall: Flank,
        piece: Array,
        t: Array,
        heights: tuple[float, float],
        shares: Array = _DEPTHS[:1],
        wrap: Array | None = None,
    ) -> tuple[Vec, Array]:
        """Points of the lines of contact between two heights, in the cam's frame, and their unwrapped polar angles."""
        turn, own = np.divmod(piece, self.programme.count)
        motion = self.programme.at(own, t)
        stance = self.stance(motion, wall, turn[:, None])._replace(wrap=None if wrap is None else wrap[..., None])
        stations = self.flanks.station_at(stance, np.array(heights))
        point = self.flanks.touch(stance, stations[..., :1] + np.diff(stations) * shares).point
        back = self.back(motion.x + TURN * turn[:, None])[..., None]
        return point.turned(back), back + np.arctan2(point.y, point.x)

    def normal(self, wall: Flank, piece: Array, t: Array) -> Vec:
        """Out of the wall at the blank's surface, in the cam's frame."""
        turn, own = np.divmod(piece, self.programme.count)
        motion = self.programme.at(own, t)
        stance = self.stance(motion, wall, turn[:, None])
        touch = self.flanks.touch(stance, self.flanks.station_at(stance, np.zeros(1)))
        return (touch.normal * -1.0).turned(self.back(motion.x[..., None]))

    def at(self, piece: Array, t: Array) -> TrackState:
        return self.survey(self.programme.at(piece, t))

    @cached_property
    def grid(self) -> TrackState:
        return self.survey(self.programme.grid)

    def _mesh(self, stance: Stance) -> Meshing:
        flanks = self.flanks
        floor, top = np.split(flanks.station_at(stance, np.array([self.floor, 0.0])), 2, axis=-1)
        end = np.full_like(top, flanks.station_of_end(self.depth))
        touch = flanks.touch(stance, np.concatenate([floor + (top - floor) * _DEPTHS, end], axis=-1))
        bend, facing = flanks.bend(stance, touch), touch.normal.dot(outward(flanks.blank, touch.point))
        rims = np.maximum(facing[..., -2], -facing[..., 0]) if self.through else facing[..., -2]
        return Meshing(
            Vec(*np.moveaxis(touch.point.array()[..., :-1, :], -1, 0)),
            self.way * greatest(flanks.pressure_angle(touch)[..., -2:], 1),
            bend.sharpness[..., :-1].max(axis=-1),
            bend.wall[..., :-1].max(axis=-1),
            1 + (top[..., 0] - touch.reach[..., -2] * math.sin(flanks.taper)) / self.depth,
            np.arccos(np.clip(rims, -1, 1)),
        )

    def survey(self, motion: Kinematics) -> TrackState:
        """Axes: piece, t, wall, station."""
        spread = Kinematics(motion.piece, *(values[..., None] for values in motion[1:]))
        walls = Flank("", np.array([w.side for w in self.walls])[:, None], np.array([w.ahead for w in self.walls]))
        mesh = self._mesh(self.stance(spread, walls))
        return TrackState(
            motion,
            greatest(mesh.pressure_angle, 1),
            mesh.sharpness.max(axis=-1),
            mesh.curvature.max(axis=-1),
            mesh.engagement.min(axis=-1),
            mesh.edge.min(axis=-1),
            mesh.points.z.min(axis=(-2, -1)),
            mesh.points.z.max(axis=(-2, -1)),
        )

    def spans_of(self, wall: Flank) -> list[Span]:
        return [Span(piece, 0.0, 1.0) for piece in range(self.programme.count)]

    def places(self, spans: Sequence[Span], total: int) -> tuple[Array, Array]:
        """Pieces and t, evenly spread over each of the spans."""
        piece, start, end = (np.array(column) for column in zip(*spans, strict=True))
        return piece, start[:, None] + (end - start)[:, None] * np.linspace(0, 1, max(total // len(spans), 4))

    def sampled(self, wall: Flank, height: float, total: int = 1500) -> tuple[Vec, Array]:
        """The whole wall at one height, as flat arrays."""
        point, angle = self.line(wall, *self.places(self.spans_of(wall), total), (height, height))
        return Vec(*point.array().reshape(-1, 3).T), angle.ravel()

    def working_touch(self, motion: Kinematics, wall: Flank, station: float) -> tuple[Stance, Touch]:
        stance = self.stance(motion, wall)
        return stance, self.flanks.touch(stance, station)

    def round_end(self, end: int, share: Array, heights: tuple[float, float], shares: Array) -> tuple[Vec, Array]:
        """Like `line`: from the first wall to the second, round the start (0) or the end (1) of an open track."""
        piece = np.full(len(share), end * (self.programme.count - 1))
        return self.line(self.walls[0], piece, end + 0 * share, heights, shares, share * (4 * end - 2))

    def _loops(self, height: float) -> list[list[tuple[Vec, Array]]]:
        """What `volume` measures, as closed lines at a height, each in parts."""
        one, other = (self.sampled(wall, height) for wall in self.walls)
        parts = [one, (Vec(*other[0].array()[::-1].T), other[1][::-1])]
        for end in () if self.programme.cyclic else (1, 0):
            share = np.linspace(1 - end, end, 40)[None]
            point, angle = self.round_end(end, share, (height, height), _DEPTHS[:1])
            parts.insert(1 if end else 3, (Vec(*point.array().reshape(-1, 3).T), angle.ravel()))
        return [parts]

    def limits(self, height: float) -> tuple[float, float]:
        """Of the blank's `along` at a height."""
        return self.flanks.blank.ends(height)

    def volume(self) -> float:
        """Between the walls and within the blank, by quadrature: what a boolean is checked against."""
        blank, (nodes, weights), total = self.flanks.blank, np.polynomial.legendre.leggauss(4), 0.0
        for height, weight in zip(self.floor * (nodes + 1) / 2, weights, strict=True):
            for loop in self._loops(height):
                along = np.concatenate([blank.coordinates(point.radius, point.z)[0] for point, _ in loop])
                x, y = np.concatenate([a for _, a in loop]), blank.area(np.clip(along, *self.limits(height)), height)
                total += weight * abs(np.sum((np.roll(x, -1) - x) * (np.roll(y, -1) + y))) / 2
        return float(total * -self.floor / 2)


class EntrySlot(NamedTuple):
    """Along Z on the +X side, from the height `start` to `end`, between two values of y."""

    start: float
    end: float
    low: float
    high: float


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
    hub: Plate | None
    entry: EntrySlot | None
    crossed: bool  # its walls cross, or leave nothing to stand on: there is no solid
    undercut: bool
    breaks_out: bool  # the track, at an end of the blank
    hole_breaks_out: bool
