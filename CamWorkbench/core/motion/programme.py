"""A motion programme: displacement and its exact derivatives over the cycle."""

from __future__ import annotations

import copy
import math
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..design.checked import Design
from ..design.declaration import AUTO, Values
from ..design.edits import cycle_gaps
from ..design.laws import JOINING_LAWS, rise_of
from ..design.oscillator import compensation
from ..design.traits import Cycle, cycle_of, is_inside
from ..errors import DesignError
from ..geometry.arrays import Array
from ..geometry.survey import GRID
from ..language import tr
from .pieces import Piece, Pieces, split_at_reversals, summed
from .shapes import segment_pieces

DEGREE = math.pi / 180
MAX_PIECES, MAX_TURNS = 20_000, 20


class Kinematics(NamedTuple):
    """Cam position `x` and displacement `s`, in mm or radians, with three derivatives of `s` by `x`."""

    piece: Array
    x: Array
    s: Array
    velocity: Array
    acceleration: Array
    jerk: Array


class Programme:
    """Segments laid end to end, as numbered smooth pieces that each only rise, only return, or rest.

    A place is a piece's number and t from 0 to 1 in it, so both sides of a step can be addressed. `x_unit` and
    `s_unit` are the sizes of the design's units of span and lift. Displacement counts from its lowest point.
    By piece, `segment` is its segment's index, and `fresh` says that it does not go on from the piece before.
    """

    def __init__(
        self, segments: Sequence[Values], x_unit: float, s_unit: float, cycle: Cycle, start: float = 0.0
    ) -> None:
        self.phase = 0.0  # radians: the shaft angle at which x is 0
        self.law: Programme | None = None  # if this one is compensated: the motion that the follower is to make
        self.way = 1  # in which the cam pushes the follower, against its spring
        self.segments, self.x_unit, self.s_unit, self.cyclic = segments, x_unit, s_unit, cycle.span is not None
        # Whether one segment is all of a cycle, so that it has no ends.
        self.endless = cycle.lift == 0 and len(segments) == 1
        shapes = _shapes(segments, cycle, self.endless)
        if cycle.repeats > 1 and cycle.repeats * sum(map(len, shapes)) > MAX_PIECES:
            raise DesignError(
                tr(
                    "lobes repeats the motion to more than the limit of {max_pieces:,} smooth pieces.",
                    max_pieces=MAX_PIECES,
                )
            )
        pieces, numbers, edges, fresh = list[Piece](), [], [], []
        position, level = start, 0.0
        for repeat in range(cycle.repeats):
            sign, level = -1 if cycle.mirrored and repeat % 2 else 1, 0.0 if cycle.drops else level
            fresh += [len(pieces)] * (cycle.drops or not self.cyclic)
            for number, (segment, shape) in enumerate(zip(segments, shapes, strict=True)):
                for piece in shape:
                    pieces.append(piece.scaled(sign, level))
                    numbers.append(number)
                    edges.append(position + piece.start * segment["span"])
                position, level = position + segment["span"], level + sign * rise_of(segment)
        self.length = round(position - start, 10)  # in the design's unit
        self.segment, self.fresh = np.array(numbers), np.zeros(len(pieces), bool)
        self.fresh[fresh] = True
        self._lay(tuple(pieces), np.array([*edges, position]) * x_unit, None)

    def _lay(self, pieces: Pieces, edges: Array, zero: float | None) -> None:
        """`zero` is the displacement that s counts from; None takes the lowest, which is at the end of a piece."""
        self._pieces, self.count, self.edges, self.widths = pieces, len(pieces), edges, edges[1:] - edges[:-1]
        self._tabulate(pieces)
        grid = self.at(np.arange(self.count), GRID)
        ends = grid.s[:, :: len(GRID) - 1]
        self._zero = float(ends.min()) if zero is None else zero
        self.stroke = float(ends.max() - self._zero)
        change = ends[:, 1] - ends[:, 0]
        self.resting = np.abs(grid.s - grid.s[:, :1]).max(axis=1) <= 1e-13 * self.stroke
        self.returning = (change < 0) & ~self.resting
        self._powers[0, 0] -= self._zero
        self.grid = grid._replace(s=grid.s - self._zero)
        vars(self).pop("velocity_steps", None)

    def recut(self, edges: Array) -> Programme:
        """The same motion in pieces that end at these values of x, among which are its own ends but for rounding."""
        old = np.searchsorted(self.edges, (edges[:-1] + edges[1:]) / 2) - 1
        first, last = ((ends - self.edges[old]) / self.widths[old] for ends in (edges[:-1], edges[1:]))
        pieces = (self._pieces[n].part(a, b) for n, a, b in zip(old, first.tolist(), last.tolist(), strict=True))
        other = copy.copy(self)
        other.segment, other.fresh = self.segment[old], self.fresh[old] & np.r_[True, np.diff(old) > 0]
        other._lay(tuple(pieces), edges, self._zero)
        return other

    def edges_with(self, cuts: Array) -> Array:
        """Its own edges, and those of these values of x that are not next to another."""
        cuts = np.unique(cuts)
        after = np.clip(np.searchsorted(self.edges, cuts), 1, self.count)
        room = np.minimum(cuts - self.edges[after - 1], self.edges[after] - cuts)
        return np.sort(np.r_[self.edges, cuts[np.minimum(room, np.diff(cuts, prepend=-np.inf)) > 1e-8]])

    def blended(self, others: Sequence[Programme], weights: Sequence[float], level: float) -> Programme:
        """In its place, the weighted sum of programmes that are cut as it is, plus a level. Its pieces may reverse."""
        level -= sum(weight * other._zero for other, weight in zip(others, weights, strict=True))
        terms = [(other, weight) for other, weight in zip(others, weights, strict=True) if abs(weight) > 1e-14]
        blend = copy.copy(self)
        pieces = (summed([other._pieces[n].scaled(weight) for other, weight in terms]) for n in range(self.count))
        blend._lay(tuple(pieces), self.edges, -level)
        return blend

    def derivative(self, order: int) -> Array:
        """Of any order, at both ends of each piece."""
        ends = [piece.placed(0, 1).value(np.arange(2.0), order) for piece in self._pieces]
        return np.asarray(np.array(ends) * self.s_unit / self.widths[:, None] ** order)

    def combined(self, weights: Sequence[float]) -> Programme:
        """In its place, the sum of its derivatives from order 0 on, with these weights."""
        whole = [
            summed([piece.derived(order).scaled(weight / width**order) for order, weight in enumerate(weights)])
            for piece, width in zip(self._pieces, self.widths.tolist(), strict=True)
        ]
        parts = [split_at_reversals((piece,)) for piece in whole]
        old = np.repeat(np.arange(self.count), [*map(len, parts)])
        pieces = tuple(piece for own in parts for piece in own)
        starts = self.edges[old] + self.widths[old] * [piece.start for piece in pieces]
        other = copy.copy(self)
        other.law, other.segment, other.fresh = self, self.segment[old], self.fresh[old] & np.r_[True, np.diff(old) > 0]
        other._lay(pieces, np.r_[starts, self.edges[-1]], None)
        return other

    @property
    def sprung(self) -> Array:
        """By piece, whether the spring drives the follower rather than the cam."""
        return self.returning if self.way > 0 else ~self.returning & ~self.resting

    def _tabulate(self, pieces: Pieces) -> None:
        """Coefficients by term, order of derivative and piece, so that all pieces are evaluated at once."""
        terms, waves = max(len(p.powers) for p in pieces), max(len(p.waves) for p in pieces)
        scale = self.s_unit / self.widths ** np.arange(4)[:, None]
        powers = np.zeros((terms, 4, self.count))
        powers[:, 0] = np.array([p.powers + (0,) * (terms - len(p.powers)) for p in pieces]).T
        for order in (1, 2, 3):
            powers[:-1, order] = powers[1:, order - 1] * np.arange(1, terms)[:, None]
        self._powers = (powers * scale)[..., None]
        self._waves = []
        for k in range(waves):
            amplitude, frequency, phase = np.array([p.waves[k] if k < len(p.waves) else (0, 0, 0) for p in pieces]).T
            gains = amplitude * frequency ** np.arange(4)[:, None] * scale * [[1], [1], [-1], [-1]]
            self._waves.append((gains[..., None], frequency[:, None], phase[:, None]))

    def at(self, piece: Array, t: Array) -> Kinematics:
        """For m pieces and t of shape (k,) or (m, k), arrays of shape (m, k)."""
        powers = self._powers.take(piece, 2)  # an index would lay them out by piece, which is slow to go through
        total = powers[-1] + 0 * t
        for term in powers[-2::-1]:
            total *= t
            total += term
        for gains, frequency, phase in self._waves:
            angle, gain = frequency.take(piece, 0) * t + phase.take(piece, 0), gains.take(piece, 1)
            total[::2] += gain[::2] * np.sin(angle)
            total[1::2] += gain[1::2] * np.cos(angle)
        return Kinematics(piece, self.edges[piece][:, None] + self.widths[piece][:, None] * t, *total)

    @property
    def programme(self) -> Programme:
        """Lets a gauge read the motion as it reads a wall."""
        return self

    def locate(self, positions: Array | Sequence[float]) -> tuple[Array, Array]:
        """Places, with t as a column, of positions given in the design's unit."""
        x = np.asarray(positions, float) * self.x_unit
        piece = np.clip(np.searchsorted(self.edges, x + 1e-12, side="right") - 1, 0, self.count - 1)
        return piece, ((x - self.edges[piece]) / self.widths[piece])[:, None]

    def shares(self, motion: Kinematics) -> Array:
        """The t of these states."""
        return np.asarray((motion.x - self.edges[motion.piece, None]) / self.widths[motion.piece, None])

    def sampled(self, x: Array) -> Kinematics:
        """At a row of x, in radians or mm, as columns."""
        return self.at(*self.locate(x / self.x_unit))

    def position(self, piece: int, t: float) -> float:
        """A place in the design's unit."""
        return float(self.edges[piece] + self.widths[piece] * t) / self.x_unit

    def steps(self, values: Array, size: float = 0.0) -> Array:
        """From values on the grid, the step at the start of each piece; 0 where it is only rounding of their size."""
        steps = values[:, 0] - np.roll(values[:, -1], 1)
        steps[self.fresh] = 0
        return np.where(np.abs(steps) > 1e-6 * (size or np.abs(values).max()) + 1e-12, steps, 0)

    @cached_property
    def velocity_steps(self) -> Array:
        return self.steps(self.grid.velocity)


def programme_of(design: Design, segments: tuple[Values, ...] | None = None) -> Programme:
    """The design's motion, or that of these segments. Raises DesignError if a rotating cam's cycle does not close."""
    cycle, segments = cycle_of(design.values), segments or design.motion
    x_unit, s_unit = (DEGREE if design.unit(name) == "deg" else 1.0 for name in ("span", "lift"))
    if cycle.span:
        segments = _closed(segments, cycle, design.unit("lift"))
    elif x_unit == DEGREE and (spans := math.fsum(segment["span"] for segment in segments)) > 360 * MAX_TURNS:
        raise DesignError(
            tr(
                "motion: the spans add up to {spans:.8g}°; the limit is {max_turns} turns.",
                spans=spans,
                max_turns=MAX_TURNS,
            )
        )
    programme = Programme(segments, x_unit, s_unit, cycle)
    programme.phase, programme.way = design.get("phase", 0.0) * DEGREE, -1 if is_inside(design.values) else 1
    if design.get("compensated_speed") and not rough_places(programme).size:
        return programme.combined(compensation(design.values))
    return programme


def rough_places(programme: Programme) -> Array:
    """The pieces at whose start velocity, acceleration or jerk steps, so that a compensated cam would have an edge."""
    sizes = (np.abs(values).max() for values in programme.grid[3:])
    steps = (programme.steps(programme.derivative(order), size) for order, size in enumerate(sizes, 1))
    return np.flatnonzero(np.any(list(steps), axis=0))


def _closed(segments: tuple[Values, ...], cycle: Cycle, lift_unit: str) -> tuple[Values, ...]:
    """With the rounding of typed thirds and sevenths taken up, so that the profile closes exactly."""
    assert cycle.span
    spans, lifts = math.fsum(s["span"] for s in segments), math.fsum(map(rise_of, segments))
    travel, advance = sum(abs(rise_of(s)) for s in segments), lifts if cycle.lift is None else cycle.lift
    span_gap, lift_gap = cycle_gaps(segments, cycle)
    if span_gap:
        lobes = cycle.repeats // (1 + cycle.mirrored)
        if lobes > 1:
            why = (
                tr(", which is half of one of {lobes} lobes", lobes=lobes)
                if cycle.mirrored
                else tr(", which is one of {lobes} lobes", lobes=lobes)
            )
        else:
            why = tr(", which is half of the cycle") if cycle.mirrored else ""
        raise DesignError(
            tr("motion: the spans add up to {spans:.8g}°, not {span:.8g}°{why}.", spans=spans, span=cycle.span, why=why)
        )
    if lift_gap:
        raise DesignError(
            tr(
                "motion: the lifts add up to {lifts:.8g} {lift_unit}, not {advance:.8g}, so the cycle does not close.",
                lifts=lifts,
                lift_unit=lift_unit,
                advance=advance,
            )
        )
    share = (advance - lifts) / (travel or 1)
    if spans == cycle.span and not share:
        return segments
    stretch = cycle.span / spans
    return tuple(_stretched(s, s["span"] * stretch, s["lift"] + share * abs(rise_of(s))) for s in segments)


def _stretched(segment: Values, span: float, lift: float) -> Values:
    changed = {**segment, "span": span, "lift": lift}
    if segment["law"] == "spline" and segment["points"][-1] == (segment["span"], segment["lift"]):
        changed["points"] = (*segment["points"][:-1], (span, lift))
    return changed


def _shapes(segments: Sequence[Values], cycle: Cycle, endless: bool) -> list[Pieces]:
    """Each segment's pieces. The joining laws come last, as they take their ends from their neighbours."""
    shapes: dict[int, Pieces] = {}

    def neighbour(number: int, end: str, quantity: str, order: int) -> float:
        other = number - 1 if end == "start" else number + 1
        round_the_end = not 0 <= other < len(segments)
        if round_the_end and (cycle.span is None or cycle.drops):
            return 0.0
        other, sign = other % len(segments), -1 if round_the_end and cycle.mirrored else 1
        if segments[other]["law"] in JOINING_LAWS:
            stated = segments[other][f"{'end' if end == 'start' else 'start'}_{quantity}"]
            return 0.0 if stated == AUTO else sign * float(stated)
        piece, t = (shapes[other][-1], 1.0) if end == "start" else (shapes[other][0], 0.0)
        return sign * float(piece.value(t, order) / segments[other]["span"] ** order)

    for number in sorted(range(len(segments)), key=lambda n: segments[n]["law"] in JOINING_LAWS):
        segment = segments[number]
        if segment["law"] in JOINING_LAWS:
            segment = {**segment, "whole_cycle": endless}
            for end in ("start", "end"):
                for order, quantity in enumerate(("velocity", "acceleration"), 1):
                    if segment[f"{end}_{quantity}"] == AUTO:
                        segment[f"{end}_{quantity}"] = neighbour(number, end, quantity, order)
        try:
            shapes[number] = segment_pieces(segment)
        except DesignError as problem:
            raise DesignError(tr("motion segment {number}: {problem}", number=number + 1, problem=problem)) from None
    return [shapes[number] for number in range(len(segments))]
