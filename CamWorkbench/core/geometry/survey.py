"""Extrema and failing ranges of anything that varies over the cycle.

Every smooth piece gets the same number of samples, however short it is, and each local maximum among them is then
narrowed down. All pieces are refined at once, which a scalar optimiser could not do in a preview's time.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import NamedTuple

import numpy as np

from ..progress import tick
from .arrays import Array

GRID = (1 - np.cos(np.linspace(0, np.pi, 49))) / 2  # denser at the ends, where a short segment bends most
_ZOOM = np.linspace(0, 1, 97)
_MOST_REFINED = 48  # of the local maxima, the highest: a vibration has hundreds

Measure = Callable[[Array, Array], Array]  # (m pieces, t of shape (k,) or (m, k)) -> values of shape (m, k)
Range = tuple[float, float]


class Peak(NamedTuple):
    value: float
    piece: int
    t: float


class Span(NamedTuple):
    """Part of one piece."""

    piece: int
    start: float
    end: float


class Survey:
    """One measure over some pieces. `values` are its values on GRID, if they are at hand."""

    def __init__(self, measure: Measure, pieces: Array, values: Array | None = None) -> None:
        tick()
        self.measure, self.pieces = measure, pieces
        self.values = measure(pieces, GRID) if values is None else values
        self._rows, self._t, self._summits = self._refined_maxima()

    def _refined_maxima(self) -> tuple[Array, Array, Array]:
        y = self.values
        sizes = np.abs(y).max(axis=1, keepdims=True)
        noise, size = 1e-11 * sizes, sizes.max()
        inner = y[:, 1:-1]
        rows, columns = np.nonzero(
            (inner >= y[:, :-2]) & (inner >= y[:, 2:]) & (2 * inner - y[:, :-2] - y[:, 2:] > noise)
        )
        if len(rows) > _MOST_REFINED:
            highest = np.sort(np.argsort(-inner[rows, columns])[:_MOST_REFINED])
            rows, columns = rows[highest], columns[highest]
        low, high = GRID[columns], GRID[columns + 2]
        t, summits, each = GRID[columns + 1], inner[rows, columns], np.arange(len(rows))[:, None]
        for _ in range(6 if len(rows) else 0):
            trial = low[:, None] + (high - low)[:, None] * _ZOOM
            z = self.measure(self.pieces[rows], trial)
            best = z[:, 1:-1].argmax(axis=1)[:, None] + np.arange(3)
            (low, t, high), (before, summits, after) = trial[each, best].T, z[each, best].T
            bend = 2 * summits - before - after
            if bend.max() <= 1e-4 * size:
                # Smooth on this scale, so the parabola through the three is exact to about seven digits.
                shift = (after - before) / (2 * np.maximum(bend, np.abs(after - before) + 1e-300))
                return rows, t + shift * (high - t), summits + shift * (after - before) / 4
        return rows, t, summits

    def peak(self) -> Peak:
        """The greatest value."""
        row, column = divmod(int(self.values.argmax()), len(GRID))
        found = Peak(float(self.values[row, column]), int(self.pieces[row]), float(GRID[column]))
        if len(self._summits) and self._summits.max() > found.value:
            best = self._summits.argmax()
            return Peak(float(self._summits[best]), int(self.pieces[self._rows[best]]), float(self._t[best]))
        return found

    def above(self, limit: float) -> list[Span]:
        """Where the measure exceeds the limit, in order."""
        count = len(self.pieces)
        rows = np.concatenate([np.repeat(np.arange(count), len(GRID)), self._rows])
        t = np.concatenate([np.tile(GRID, count), self._t])
        over = np.concatenate([self.values.ravel(), self._summits]) > limit
        order = np.lexsort((t, rows))
        rows, t, over = rows[order], t[order], over[order]
        same = rows[1:] == rows[:-1]
        changes = np.flatnonzero(same & (over[1:] != over[:-1]))
        edge = t.copy()
        inside, outside = changes + ~over[changes], changes + over[changes]
        crossings = self._crossings(self.pieces[rows[changes]], t[inside], t[outside], limit)
        first, last = edge, edge.copy()
        first[inside[inside > outside]] = crossings[inside > outside]
        last[inside[inside < outside]] = crossings[inside < outside]
        joined = same & over[1:] & over[:-1]
        starts, ends = np.flatnonzero(over & ~np.r_[False, joined]), np.flatnonzero(over & ~np.r_[joined, False])
        return [
            Span(int(self.pieces[rows[a]]), float(first[a]), float(last[b])) for a, b in zip(starts, ends, strict=True)
        ]

    def _crossings(self, pieces: Array, inside: Array, outside: Array, limit: float) -> Array:
        each = np.arange(len(pieces))
        for _ in range(4 if len(pieces) else 0):
            trial = inside[:, None] + (outside - inside)[:, None] * _ZOOM
            beyond = self.measure(pieces, trial) <= limit
            beyond[:, 0], beyond[:, -1] = False, True
            step = beyond.argmax(axis=1)
            inside, outside = trial[each, step - 1], trial[each, step]
        return inside


def merged(ranges: Iterable[Range]) -> tuple[Range, ...]:
    """In order, with those that touch or overlap made one."""
    result: list[Range] = []
    for start, end in sorted(ranges):
        if result and start <= result[-1][1] + 1e-7:
            result[-1] = (result[-1][0], max(end, result[-1][1]))
        else:
            result.append((start, end))
    return tuple(result)


def complement(spans: Iterable[Span], count: int) -> list[Span]:
    """What ordered spans leave of `count` pieces."""
    rest, reached = [], dict.fromkeys(range(count), 0.0)
    for piece, start, end in [*spans, *(Span(piece, 1.0, 1.0) for piece in reached)]:
        if start > reached[piece] + 1e-9:
            rest.append(Span(piece, reached[piece], start))
        reached[piece] = end
    return sorted(rest)
