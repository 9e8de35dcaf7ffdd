"""A motion programme: displacement and its exact derivatives over the cycle."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..design.checked import Design
from ..design.declaration import AUTO, Values
from ..design.edits import cycle_gaps
from ..design.laws import JOINING_LAWS
from ..design.parameters import advance_of
from ..errors import DesignError
from ..geometry.arrays import Array
from ..geometry.survey import GRID
from .pieces import Pieces
from .shapes import segment_pieces

DEGREE = math.pi / 180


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
    """

    def __init__(
        self, segments: Sequence[Values], x_unit: float, s_unit: float, cyclic: bool, start: float = 0.0
    ) -> None:
        self.phase = 0.0  # radians: the shaft angle at which x is 0
        self.segments, self.x_unit, self.s_unit, self.cyclic = segments, x_unit, s_unit, cyclic
        pieces, numbers, edges, levels = [], [], [], []
        position, level = start, 0.0
        for number, (segment, shape) in enumerate(zip(segments, _shapes(segments, cyclic), strict=True)):
            for piece in shape:
                pieces.append(piece)
                numbers.append(number)
                edges.append(position + piece.start * segment["span"])
                levels.append(level)
            position, level = position + segment["span"], level + segment["lift"]
        self.count = len(pieces)
        self.segment = np.array(numbers)
        self.edges = np.array([*edges, position]) * x_unit
        self.widths = self.edges[1:] - self.edges[:-1]
        self.length = position - start  # in the design's unit
        self._tabulate(tuple(pieces), np.array(levels))
        self.grid = self._settled(self.at(np.arange(self.count), GRID))

    def _tabulate(self, pieces: Pieces, levels: Array) -> None:
        """Coefficients by term, order of derivative and piece, so that all pieces are evaluated at once."""
        terms, waves = max(len(p.powers) for p in pieces), max(len(p.waves) for p in pieces)
        scale = self.s_unit / self.widths ** np.arange(4)[:, None]
        powers = np.zeros((terms, 4, self.count))
        powers[:, 0] = np.array([p.powers + (0,) * (terms - len(p.powers)) for p in pieces]).T
        powers[0, 0] += levels
        for order in (1, 2, 3):
            powers[:-1, order] = powers[1:, order - 1] * np.arange(1, terms)[:, None]
        self._powers = (powers * scale)[..., None]
        self._waves = []
        for k in range(waves):
            amplitude, frequency, phase = np.array([p.waves[k] if k < len(p.waves) else (0, 0, 0) for p in pieces]).T
            gains = amplitude * frequency ** np.arange(4)[:, None] * scale * [[1], [1], [-1], [-1]]
            self._waves.append((gains[..., None], frequency[:, None], phase[:, None]))

    def _settled(self, grid: Kinematics) -> Kinematics:
        """Put the lowest point at s = 0. Pieces do not reverse, so the extremes are at their ends."""
        ends = grid.s[:, :: len(GRID) - 1]
        lowest = ends.min()
        self.stroke = float(ends.max() - lowest)
        change = ends[:, 1] - ends[:, 0]
        self.resting = np.abs(change) <= 1e-13 * self.stroke
        self.returning = (change < 0) & ~self.resting
        self._powers[0, 0] -= lowest
        return grid._replace(s=grid.s - lowest)

    def at(self, piece: Array, t: Array) -> Kinematics:
        """For m pieces and t of shape (k,) or (m, k), arrays of shape (m, k)."""
        powers = self._powers[:, :, piece]
        total = powers[-1] + 0 * t
        for term in powers[-2::-1]:
            total *= t
            total += term
        for gains, frequency, phase in self._waves:
            angle, gain = frequency[piece] * t + phase[piece], gains[:, piece]
            total[::2] += gain[::2] * np.sin(angle)
            total[1::2] += gain[1::2] * np.cos(angle)
        return Kinematics(piece, self.edges[piece, None] + self.widths[piece, None] * t, *total)

    @property
    def programme(self) -> Programme:
        """Lets a gauge read the motion as it reads a wall."""
        return self

    def locate(self, positions: Array | Sequence[float]) -> tuple[Array, Array]:
        """Places, with t as a column, of positions given in the design's unit."""
        x = np.asarray(positions, float) * self.x_unit
        piece = np.clip(np.searchsorted(self.edges, x + 1e-12, side="right") - 1, 0, self.count - 1)
        return piece, ((x - self.edges[piece]) / self.widths[piece])[:, None]

    def position(self, piece: int, t: float) -> float:
        """A place in the design's unit."""
        return float(self.edges[piece] + self.widths[piece] * t) / self.x_unit

    def steps(self, values: Array) -> Array:
        """From values on the grid, the step at the start of each piece; 0 where it is only rounding."""
        steps = values[:, 0] - np.roll(values[:, -1], 1)
        if not self.cyclic:
            steps[0] = 0
        return np.where(np.abs(steps) > 1e-6 * np.abs(values).max() + 1e-12, steps, 0)

    @cached_property
    def velocity_steps(self) -> Array:
        return self.steps(self.grid.velocity)


def programme_of(design: Design) -> Programme:
    """The design's motion. Raises DesignError if a rotating cam's cycle does not close."""
    segments, cyclic = design.motion, design.unit("span") == "deg"
    if cyclic:
        segments = _closed(segments, advance_of(design.values), design.unit("lift"))
    programme = Programme(segments, DEGREE if cyclic else 1.0, DEGREE if design.unit("lift") == "deg" else 1.0, cyclic)
    programme.phase = design.get("phase", 0.0) * DEGREE
    return programme


def _closed(segments: tuple[Values, ...], advance: float, lift_unit: str) -> tuple[Values, ...]:
    """With the rounding of typed thirds and sevenths taken up, so that the profile closes exactly."""
    spans, lifts = math.fsum(s["span"] for s in segments), math.fsum(s["lift"] for s in segments)
    travel = sum(abs(s["lift"]) for s in segments)
    span_gap, lift_gap = cycle_gaps(segments, advance)
    if span_gap:
        raise DesignError(f"motion: the spans add up to {spans:.8g}°, not 360°.")
    if lift_gap:
        raise DesignError(
            f"motion: the lifts add up to {lifts:.8g} {lift_unit}, not {advance:.8g}, so the cycle does not close."
        )
    share = (advance - lifts) / (travel or 1)
    if spans == 360 and not share:
        return segments
    stretch = 360 / spans
    return tuple(_stretched(s, s["span"] * stretch, s["lift"] + share * abs(s["lift"])) for s in segments)


def _stretched(segment: Values, span: float, lift: float) -> Values:
    changed = {**segment, "span": span, "lift": lift}
    if segment["law"] == "spline" and segment["points"][-1] == (segment["span"], segment["lift"]):
        changed["points"] = (*segment["points"][:-1], (span, lift))
    return changed


def _shapes(segments: Sequence[Values], cyclic: bool) -> list[Pieces]:
    """Each segment's pieces. The joining laws come last, as they take their ends from their neighbours."""
    shapes: dict[int, Pieces] = {}

    def neighbour(number: int, end: str, quantity: str, order: int) -> float:
        other = number - 1 if end == "start" else number + 1
        if not cyclic and not 0 <= other < len(segments):
            return 0.0
        other %= len(segments)
        if segments[other]["law"] in JOINING_LAWS:
            stated = segments[other][f"{'end' if end == 'start' else 'start'}_{quantity}"]
            return 0.0 if stated == AUTO else float(stated)
        piece, t = (shapes[other][-1], 1.0) if end == "start" else (shapes[other][0], 0.0)
        return float(piece.value(t, order) / segments[other]["span"] ** order)

    for number in sorted(range(len(segments)), key=lambda n: segments[n]["law"] in JOINING_LAWS):
        segment = segments[number]
        if segment["law"] in JOINING_LAWS:
            segment = {**segment, "whole_cycle": cyclic and len(segments) == 1 and not segment["lift"]}
            for end in ("start", "end"):
                for order, quantity in enumerate(("velocity", "acceleration"), 1):
                    if segment[f"{end}_{quantity}"] == AUTO:
                        segment[f"{end}_{quantity}"] = neighbour(number, end, quantity, order)
        try:
            shapes[number] = segment_pieces(segment)
        except DesignError as problem:
            raise DesignError(f"motion segment {number + 1}: {problem}") from None
    return [shapes[number] for number in range(len(segments))]
