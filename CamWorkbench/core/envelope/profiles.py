"""From walls to outlines: the part of the envelope that remains, as arcs, lines and splines."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from math import pi
from typing import Any

import numpy as np

from ..checks.thin_metal import Spot, border_spots
from ..errors import GeometryError
from ..geometry.arrays import Array, dot
from ..geometry.curves import Arc, Edge, Line, Outline, Spline, reversed_edges
from ..geometry.survey import Range, Span, Survey, complement, merged
from ..geometry.thickness import plane_border
from ..geometry.trimming import trim
from ..language import tr
from .fitting import fit_splines
from .walls import Wall

FIT_SHARE = 0.2  # of the tolerance goes to the fit,
SNAP_SHARE = 0.25  # and this much to closing gaps too small to be worth an edge

Bridges = Mapping[int, Sequence[Arc | Line]]  # by piece, the edges that lead to it where the follower does not


@dataclass(frozen=True)
class Strand:
    """Part of a wall's envelope: a span, with its exact edge if it has one. Joints and end caps have no span."""

    wall: Wall | None
    span: Span | None = None
    edge: Arc | Line | None = None

    def points(self, t: Any) -> Any:
        if self.edge:
            return self.edge.points(t)
        assert self.wall and self.span
        piece, start, end = self.span
        return self.wall.trace(np.array([piece]), start + (end - start) * t).point[0]

    def part(self, first: float, last: float) -> Strand:
        span = self.span
        if span:
            span = Span(span.piece, *(span.start * (1 - t) + span.end * t for t in (first, last)))
        return Strand(self.wall, span, self.edge and self.edge.part(first, last))


@dataclass(frozen=True)
class Play:
    """Where a wall is cut away, and by how much the follower misses it at worst."""

    ranges: tuple[Range, ...] = ()
    depth: float = 0.0
    at: float | None = None


class Profile:
    """The finished boundary of one or two walls, with the material on its left."""

    def __init__(
        self,
        strands: Sequence[Strand],
        tolerance: float,
        depth: Callable[[Array], Array] | None,
        skipped: Collection[int] = (),
    ) -> None:
        """`depth` is least at a point that remains; None says that nothing needs trimming.

        The follower is not meant to touch in the `skipped` pieces.
        """
        self.tolerance, self.trimmed, self._skipped = tolerance, depth is not None, skipped
        self._raw, self._depth = strands, depth

    @cached_property
    def strands(self) -> Sequence[Strand]:
        if self._depth is None:
            return self._raw
        kept = trim(self._raw, self._depth, SNAP_SHARE * self.tolerance)
        return [self._raw[number].part(start, end) for number, start, end in kept]

    def play(self, wall: Wall, deeper_than: float = 0.0) -> Play:
        """Measured from the follower to the corners that the trimming left. Shallower stretches get no range."""
        if not self.trimmed:
            return Play()
        programme = wall.programme
        kept = sorted(Span(s.span.piece, *sorted(s.span[1:])) for s in self.strands if s.wall is wall and s.span)
        lost = [span for span in complement(kept, programme.count) if span.piece not in self._skipped]
        if not lost:
            return Play()
        pieces, starts, ends = (np.array(column) for column in zip(*lost, strict=True))
        borders = set((np.r_[pieces + starts, pieces + ends] % programme.count).tolist())
        places = [(piece, t) for piece, *both in kept for t in both if (piece + t) % programme.count in borders]
        corners = [complex(wall.trace(np.array([piece]), np.array([t])).point[0, 0]) for piece, t in places]
        corners = corners or [complex(strand.points(np.zeros(1))[0]) for strand in self.strands]

        def gap(row: Array, t: Array) -> Array:
            contact = wall.at(pieces[row], starts[row, None] + (ends - starts)[row, None] * t)
            return np.asarray(np.min([wall.gap(contact, corner) for corner in corners], axis=0))

        survey = Survey(gap, np.arange(len(lost)))
        depth, row, t = survey.peak()
        spans = [(programme.position(p, a), programme.position(p, b)) for p, a, b in lost]
        deep = [spans[number][0] for number, _, _ in survey.above(deeper_than)] if deeper_than else None
        ranges = tuple((a, b) for a, b in merged(spans) if deep is None or any(a <= x <= b for x in deep))
        return Play(ranges, max(depth, 0.0), spans[row][0] * (1 - t) + spans[row][1] * t)

    def points(self) -> Array:
        """Once round, and to the first again. No spline is fitted for them."""
        t = np.linspace(0, 1, int(np.clip(1000 // len(self.strands), 5, 49)))
        rows = np.array([strand.edge.points(t) if strand.edge else 0j * t for strand in self.strands])
        for wall in {strand.wall for strand in self.strands if strand.wall and not strand.edge}:
            own = {n: s.span for n, s in enumerate(self.strands) if s.wall is wall and s.span and not s.edge}
            piece, start, end = (np.array(column) for column in zip(*own.values(), strict=True))
            rows[list(own)] = wall.trace(piece, start[:, None] + (end - start)[:, None] * t).point
        return np.r_[rows[:, :-1].ravel(), rows[0, 0]]

    @cached_property
    def edges(self) -> Outline:
        return _closed(fitted(self.strands, self.tolerance), SNAP_SHARE * self.tolerance)

    def open_edges(self, wall: Wall) -> Outline:
        """One wall of a slot, in the order of travel."""
        strands = [strand for strand in self.strands if strand.wall is wall]
        if not strands:
            raise GeometryError(tr("The roller leaves nothing of the profile."))
        edges = _closed(fitted(strands, self.tolerance), SNAP_SHARE * self.tolerance, cyclic=False)
        return reversed_edges(edges) if wall.hand > 0 else edges


def wall_strands(wall: Wall, spans: Sequence[Span], bridges: Bridges | None = None) -> list[Strand]:
    """These spans of a wall and the joints between its pieces, with the material on their left."""
    programme, strands = wall.programme, []
    by_piece = {piece: list(group) for piece, group in groupby(spans, lambda span: span.piece)}
    for piece in range(programme.count):
        strands += [Strand(None, edge=edge) for edge in (bridges or {}).get(piece, ())]
        joint = wall.joint(piece) if programme.velocity_steps[piece] else None
        if joint:
            strands.append(Strand(wall, edge=joint))
        rest = wall.rest(piece) if programme.resting[piece] else None
        strands += [Strand(wall, span, rest and rest.part(*span[1:])) for span in by_piece.get(piece, ())]
    return [strand.part(1, 0) for strand in reversed(strands)] if wall.hand > 0 else strands


def whole_spans(wall: Wall) -> list[Span]:
    return [Span(piece, 0.0, 1.0) for piece in range(wall.programme.count)]


def forward_spans(wall: Wall) -> list[Span]:
    """Where the envelope does not run backwards."""
    pieces = np.arange(wall.programme.count)
    backwards = Survey(lambda p, t: -wall.advance(wall.at(p, t)), pieces, -wall.advance(wall.grid)).above(0)
    return complement(backwards, len(pieces))


def closed_profile(
    wall: Wall, tolerance: float, undercut: bool, bridges: Bridges | None = None, skipped: Collection[int] = ()
) -> Profile:
    """The wall of a rotating cam. `undercut` says whether its envelope runs backwards anywhere."""
    outer, grid = wall.hand != wall.sense, wall.grid
    facing = dot(grid.point, grid.normal) / np.abs(grid.point) * (-1 if outer else 1)
    # An envelope that runs forwards and always faces away from the axis winds round it once, so it cannot cross.
    simple = not undercut and facing.min() > 0.1 and not wall.programme.velocity_steps.any()
    spans = [span for span in (whole_spans if simple else forward_spans)(wall) if span.piece not in skipped]
    depth = None if simple else (lambda p: -np.abs(p)) if outer else np.abs
    return Profile(wall_strands(wall, spans, bridges), tolerance, depth, skipped)


def slot_profile(left: Wall, right: Wall, tolerance: float) -> Profile:
    """The region that a roller sweeps along an open path; `left` has the roller on its left. Runs clockwise."""
    caps = []
    for wall, piece, t in ((left, 0, 0.0), (right, left.programme.count - 1, 1.0)):
        point, tangent, _, _ = wall.trace(np.array([piece]), np.array([t]))
        centre = point + 1j * wall.hand * tangent * wall.radius
        caps.append(Strand(None, edge=Arc(complex(centre[0, 0]), complex(point[0, 0]), -pi)))
    strands = [*wall_strands(left, forward_spans(left)), caps[0], *wall_strands(right, forward_spans(right)), caps[1]]
    return Profile(strands, tolerance, np.imag)


def fitted(strands: Sequence[Strand], tolerance: float) -> list[Edge]:
    """Exact edges where there are any, and one spline for each smooth run within a segment."""
    runs: list[list[Strand]] = []
    for strand in strands:
        if runs and _continues(runs[-1][-1], strand):
            runs[-1].append(strand)
        else:
            runs.append([strand])
    edges: dict[int, Edge] = {number: run[0].edge for number, run in enumerate(runs) if run[0].edge}
    for wall in {run[0].wall for run in runs if not run[0].edge}:
        assert wall
        numbers = [number for number, run in enumerate(runs) if run[0].wall is wall and not run[0].edge]
        chains = [[strand.span for strand in runs[number] if strand.span] for number in numbers]
        edges.update(zip(numbers, fit_splines(wall.trace, chains, FIT_SHARE * tolerance), strict=True))
    return [edges[number] for number in range(len(runs))]


def _continues(before: Strand, after: Strand) -> bool:
    if before.edge or after.edge or before.wall is not after.wall:
        return False
    assert before.wall and before.span and after.span
    first, second, programme = before.span, after.span, before.wall.programme
    return bool(
        first.piece + first.end == second.piece + second.start
        and programme.segment[first.piece] == programme.segment[second.piece]
        and not programme.velocity_steps[max(first.piece, second.piece)]
    )


def _closed(edges: list[Edge], snap: float, cyclic: bool = True) -> Outline:
    """Without edges too short to matter, neighbouring dwells made one, and every end meeting the next exactly."""
    kept: list[Edge] = []
    for edge in edges:
        joined = _joined(kept[-1], edge) if kept else None
        if joined:
            kept[-1] = joined
        elif edge.length > snap / 2:
            kept.append(edge)
    if cyclic and len(kept) > 1 and (joined := _joined(kept[-1], kept[0])):
        kept = [joined, *kept[1:-1]]
    if not kept:
        raise GeometryError(tr("The follower leaves nothing of the profile."))
    meets = []
    for before, after in zip([kept[-1], *kept[:-1]], kept, strict=True):
        if abs(before.end - after.start) > 2 * snap and (cyclic or after is not kept[0]):
            raise GeometryError(tr("The profile does not close within the tolerance."))
        # Splines give way, so that dwells stay true; of two alike, the shorter does.
        firm = max((before, after), key=lambda edge: (not isinstance(edge, Spline), edge.length))
        meets.append(before.end if firm is before else after.start)
    meets = [*meets, meets[0]] if cyclic else [kept[0].start, *meets[1:], kept[-1].end]
    return tuple(edge.moved(meets[i], meets[i + 1]) for i, edge in enumerate(kept))


def _joined(before: Edge, after: Edge) -> Edge | None:
    if abs(before.end - after.start) > 1e-9:
        return None
    if isinstance(before, Arc) and isinstance(after, Arc) and abs(before.centre - after.centre) < 1e-9:
        return Arc(before.centre, before.start, before.sweep + after.sweep)
    if isinstance(before, Line) and isinstance(after, Line):
        whole = Line(before.start, after.end)
        turn = (after.end - after.start) / (before.end - before.start)
        return whole if turn.real > 0 and abs(turn.imag) < 1e-12 * turn.real else None
    return None


def profile_spots(name: str, points: Array, walls: Sequence[Wall], least: float) -> list[Spot]:
    """Where the closed line through these points, on which these walls lie, bounds thin or sharp metal."""

    def position_of(index: int) -> float:
        x = np.concatenate([wall.grid.motion.x.ravel() for wall in walls])
        touched = np.concatenate([wall.placed(wall.grid.point, wall.grid.motion.x).ravel() for wall in walls])
        return float(x[np.abs(touched - points[index]).argmin()]) / walls[0].programme.x_unit

    return border_spots(name, plane_border(points), least, position_of)
