"""Dwells and standard laws that fit a sampled motion.

The motion is cut where it rests or turns. Each move is tried with every law, and then all boundaries and levels are
fitted together, and rounded as far as the samples allow. All is in the design's units.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import lru_cache, partial
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from ..design.declaration import SMALLEST, plain
from ..design.laws import STANDARD_LAWS
from ..design.parameters import laws_text
from ..geometry.arrays import Array
from ..language import tr
from ..motion.pieces import sampled
from ..motion.shapes import segment_pieces

_LAWS = (*(name for name in STANDARD_LAWS if name != "cruise"), "constant-velocity", "cruise")
_OPTIONS = {"ramps": (0.4, 0.02, 1.0), "inflection": (0.5, 0.05, 0.95)}  # the start of a search, and its bounds
_SHARES = np.linspace(0, 1, 2001)
MAX_MOVES = 48


class Samples(NamedTuple):
    """`weights` turn a miss into the deviation that is stated. A `cyclic` motion goes on beyond its span."""

    x: Array
    s: Array
    weights: Array
    span: float
    cyclic: bool


class Move(NamedTuple):
    law: str
    start: float
    end: float
    level: float  # at its end
    option: str = ""
    value: float = 0.0


class Recognised(NamedTuple):
    """The moves start from the level `first`."""

    first: float
    moves: list[Move]
    deviation: float = math.inf


@lru_cache(maxsize=256)
def _rise(law: str, returning: bool, option: str, value: float) -> Array:
    """Over `_SHARES`."""
    segment = {"law": law, "lift": -1 if returning else 1, "ramps": 0.4} | ({option: value} if option else {})
    return sampled(segment_pieces(segment), _SHARES) * (-1 if returning else 1)


def _lifts(x: Array, first: float, moves: Sequence[Move], period: float = 0.0) -> Array:
    x = (x - moves[0].start) % period + moves[0].start if period else x
    s = np.full(len(x), first)
    for before, move in zip([first, *(move.level for move in moves)], moves, strict=False):
        rise = _rise(move.law, move.level < before, move.option, move.value)
        s += (move.level - before) * np.interp((x - move.start) / max(move.end - move.start, 1e-9), _SHARES, rise)
    return s


def _rests(x: Array, s: Array, band: float) -> list[tuple[int, int]]:
    """The first and last index of each stretch in which it turns or rests. The samples begin and end with one."""
    turns, way, extreme = [0], 0, 0
    for index, value in enumerate(s.tolist()):
        if way * (value - s[extreme]) > 0:
            extreme = index
        elif abs(value - s[extreme]) > 4 * band:
            turns += [extreme] * bool(way)
            way, extreme = 1 if value > s[extreme] else -1, index
    places = [0]
    for start, end in pairwise([*turns, len(s) - 1]):
        # On the way, it rests where it takes far longer than usual to pass through the band.
        path = np.maximum.accumulate(s[start : end + 1] * np.sign(s[end] - s[start]))
        ahead = np.searchsorted(path, path + 2 * band, side="right") - 1
        slow = x[start + ahead] - x[start : end + 1] > max(20 * band / (np.ptp(path) + 1e-12), 0.04) * (
            x[end] - x[start]
        )
        slow &= (path > path[0] + 8 * band) & (path < path[-1] - 8 * band)
        for run in np.flatnonzero(np.diff(np.r_[False, slow, False])).reshape(-1, 2):
            middle = run[0] + int(np.argmax(ahead[run[0] : run[1]] - np.arange(*run)))
            places += [start + (middle + ahead[middle]) // 2] * bool(abs(s[start + middle] - s[places[-1]]) > 8 * band)
        places.append(end)
    rests = []
    for index in places:
        off = np.flatnonzero(np.abs(s - s[index]) > 2 * band)
        rests.append((int(off[off < index].max(initial=-1)) + 1, int(off[off > index].min(initial=len(s))) - 1))
    return rests


def _best_move(x: Array, s: Array, start: float, end: float, enough: float, room: tuple[float, float]) -> Move:
    """Of all laws, the one with the least squares. Its ends stay within the `room`.

    An option is tried only where it is the law's own, or needed.
    """
    from scipy.optimize import least_squares

    def fitted(law: str, option: str) -> tuple[float, Move]:
        first, low, high = _OPTIONS.get(option, (0.0, -1.0, 1.0))

        def misses(p: Array) -> Array:
            value = float(np.clip(p[4], low, high)) if option else 0.0
            return np.asarray(
                _lifts(x, p[0], [Move(law, max(p[1], room[0]), min(p[2], room[1]), p[3], option, value)]) - s
            )

        guess = [s[0], start, end, s[-1], first][: 4 + bool(option)]
        found = least_squares(misses, guess, method="lm", max_nfev=40 * len(guess), xtol=1e-7, ftol=1e-5)
        value = float(np.clip(found.x[4], low, high)) if option else 0.0
        begins, ends, level = max(found.x[1], room[0]), min(found.x[2], room[1]), found.x[3]
        return math.sqrt(2 * found.cost / len(x)) * (1.3 if option else 1), Move(
            law, begins, ends, level, option, value
        )

    trials = [fitted(law, "ramps" * (law == "cruise")) for law in _LAWS]
    if min(trials)[0] > enough / 3:
        trials += [fitted(law, "inflection") for law in STANDARD_LAWS]
    return min(trials)[1]


class _Model:
    """All moves at once, as a vector: their distinct boundaries, then the levels, then the options."""

    def __init__(self, samples: Samples, first: float, moves: list[Move]) -> None:
        self.samples, self._moves, self.period = samples, moves, samples.span * samples.cyclic
        ends = np.array([(move.start, move.end) for move in moves]).ravel()
        apart = np.r_[True, (np.diff(ends) > samples.span / 300) | (np.arange(len(ends) - 1) % 2 == 0)]
        self._boundary, self._turn = np.cumsum(apart) - 1, np.zeros(len(ends))
        if samples.cyclic and ends[0] + samples.span - ends[-1] <= samples.span / 300:
            self._boundary[-1], self._turn[-1] = 0, samples.span
        self.count = int(self._boundary.max()) + 1
        levels = [first, *(move.level for move in moves)][: len(moves) + (not samples.cyclic)]
        places = np.bincount(self._boundary, ends - self._turn) / np.bincount(self._boundary)
        self.levels = slice(self.count, self.count + len(levels))
        self.start = np.r_[places, levels, [move.value for move in moves if move.option]]

    def moves(self, p: Array) -> tuple[float, list[Move]]:
        ends, levels = p[self._boundary] + self._turn, p[self.levels].tolist()
        ends = (ends if self.period else ends.clip(0, self.samples.span)).tolist()
        values = iter(p[self.levels.stop :].tolist())
        return levels[0], [
            move._replace(
                start=ends[2 * n],
                end=ends[2 * n + 1],
                level=levels[(n + 1) % len(levels)],
                value=float(np.clip(next(values), *_OPTIONS[move.option][1:])) if move.option else 0.0,
            )
            for n, move in enumerate(self._moves)
        ]

    def misses(self, p: Array) -> Array:
        return np.asarray((_lifts(self.samples.x, *self.moves(p), self.period) - self.samples.s) * self.samples.weights)

    def polished(self, p: Array, free: Array) -> Array:
        from scipy.optimize import least_squares

        def whole(part: Array) -> Array:
            changed = p.copy()
            changed[free] = part
            return changed

        fit = partial(least_squares, method="lm", max_nfev=12 * (len(p) + 1), xtol=1e-9, ftol=1e-6)
        return whole(fit(lambda part: self.misses(whole(part)), p[free]).x) if free.any() else p


def _rounded(model: _Model, p: Array, allowed: float) -> Array:
    """Boundaries, options and levels in turn, each to the coarsest step that costs little."""
    free: Array = np.ones(len(p), bool)
    index = np.arange(len(p))
    rms, worst = (float(size(np.abs(model.misses(p)))) for size in (lambda m: np.sqrt(np.mean(m**2)), np.max))
    lowest = model.levels.start + int(p[model.levels].argmin())
    levels = (index >= model.levels.start) & (index < model.levels.stop)
    for group, steps in (
        (index < model.count, (5, 1, 0.5, 0.1, 0.01)),
        (index >= model.levels.stop, (0.05, 0.01, 0.001)),
        (levels, (1, 0.5, 0.1, 0.01, 0.001)),
    ):
        for step in steps if group.any() else ():
            trial, zero = p.copy(), p[lowest] * (group is levels)
            trial[group] = zero + np.round((p[group] - zero) / step) * step
            if group is levels:
                trial[group] -= np.median(model.misses(trial) / model.samples.weights)
            else:
                trial = model.polished(trial, free & ~group)
            misses = np.abs(model.misses(trial))
            if misses.max() <= max(allowed, worst) and np.sqrt(np.mean(misses**2)) <= max(1.5 * rms, allowed / 4):
                p, free = trial, free & ~group
                break
    return p


def recognise(samples: Samples, allowed: float) -> Recognised:
    """The best that was found, which may deviate by more than is allowed."""
    x, s, band = samples.x, samples.s, allowed / float(np.median(samples.weights))
    if np.ptp(s) <= 2 * band:
        return Recognised(float(s.max() + s.min()) / 2, [], float(np.ptp(s) / 2 * samples.weights.max()))
    if samples.cyclic:  # once round from the lowest point
        laps, order = np.divmod(np.arange(len(x) + 1) + s.argmin(), len(x))
        x, s = x[order] + samples.span * laps, s[order]
    rests = _rests(x, s, min(band, np.ptp(s) / 20))
    if len(rests) > MAX_MOVES + 1 or (samples.cyclic and len(rests) < 3):
        return Recognised(0.0, [])
    moves = []
    for number, (before, after) in enumerate(pairwise(rests)):
        start, end = float(x[before[1]]), float(x[after[0]])
        first, last = sum(before) // 2 * (number > 0), sum(after) // 2 if number < len(rests) - 2 else len(x) - 1
        own = np.unique(np.linspace(first, last, 240).round().astype(int))
        if len(own) < 8 or end <= start:
            return Recognised(0.0, [])
        more, room = 0.03 * (end - start), (-math.inf, math.inf) if samples.cyclic else (0.0, samples.span)
        moves.append(_best_move(x[own], s[own], start - more, end + more, band, room))
    model = _Model(samples, float(s[0]), moves)
    p = model.polished(model.start, np.ones(len(model.start), bool))
    model = _Model(samples, *model.moves(p))  # in which a dwell may have shrunk to nothing
    p = _rounded(model, model.polished(model.start, np.ones(len(model.start), bool)), allowed)
    level, moves = model.moves(p)
    ends = np.array([(move.start, move.end) for move in moves]).ravel()
    in_order = np.diff(ends, append=ends[0] + samples.span).min() > -1e-9 and np.diff(ends)[::2].min() > SMALLEST
    return Recognised(level, moves, float(np.abs(model.misses(p)).max()) if in_order else math.inf)


def segments_of(found: Recognised, span: float, cyclic: bool) -> tuple[list[dict[str, Any]], float]:
    """The motion, and the position at which it starts: 0, or else an end of the move in which that lies."""
    moves = [
        (move, move.level - before)
        for move, before in zip(found.moves, [found.first, *(m.level for m in found.moves)], strict=False)
    ]
    start = 0.0
    if cyclic and moves:
        turns = (math.floor(move.start / span + 1e-9) * span for move, _ in moves)
        moves = [
            (move._replace(start=move.start - turn, end=move.end - turn), lift)
            for (move, lift), turn in zip(moves, turns, strict=True)
        ]
        moves.sort(key=lambda pair: pair[0].start)
        (last, lift), start = moves[-1], moves[-1][0].end - span
        if start > span - last.start:  # the nearer of its ends
            start = last.start - span
            moves = [(last._replace(start=start, end=last.end - span), lift), *moves[:-1]]
        elif start < 1e-6:
            start = 0.0
    segments: list[dict[str, Any]] = []
    reached = round(start, 6)
    for move, lift in [*moves, (Move("", start + span, start + span, 0.0), 0.0)]:
        begins, ends = round(move.start, 6), round(move.end, 6)
        if begins - reached >= SMALLEST:
            segments.append({"law": "dwell", "span": plain(round(begins - reached, 6))})
            reached = begins
        usual = not move.option or (move.option, round(move.value, 4)) == ("ramps", 0.4)
        option = {} if usual else {move.option: plain(round(move.value, 4))}
        if move.law:
            segments.append(
                {"law": move.law, "span": plain(round(ends - reached, 6)), "lift": plain(round(lift, 9)), **option}
            )
        reached = ends
    return segments, round(start, 6)


def laws_in_words(found: Recognised) -> str:
    return laws_text(move.law for move in found.moves) if found.moves else tr("one dwell")
