"""A measured lift table as a motion law: a quintic smoothing spline, exactly flat where the table is."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache, partial
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..errors import DesignError
from ..geometry.arrays import Array
from ..language import tr
from .measured import MARGIN, WIDEST_GAP, Flat, Points, margin_of, measured
from .penalised import Fit, Room, smoothing_spline
from .pieces import Piece, Pieces, from_spline

Ends = tuple[tuple[float, float], tuple[float, float]]  # first and second derivative, at the start and the end
AT_REST: Ends = ((0.0, 0.0), (0.0, 0.0))


class Manner(NamedTuple):
    """`scatter` is the RMS deviation to allow, or None to estimate the table's own.

    `room` takes the lift from the table's start and two derivatives by the share of the span.
    """

    scatter: float | None
    measured: bool = False
    eccentric: bool = False  # whether run-out is to be removed
    room: Room | None = None


@lru_cache(maxsize=16)
def fit_table(points: Points, span: float, manner: Manner, ends: Ends | None) -> Pieces:
    """Pieces over 0 to 1 that start at 0, in the table's unit of lift.

    With `ends` the table is stretched to the span and passes through its first and last point; without, it is a whole
    cycle.
    """
    x, y = np.array(points).T
    if len(x) < 4:
        raise DesignError(tr("points must hold at least 4 rows of the table, not {count}.", count=len(x)))
    if (crowded := np.flatnonzero(np.diff(x) <= 1e-9 * span)).size:
        raise DesignError(tr("points must ascend, but {x:g} follows {x2:g}.", x=x[crowded[0] + 1], x2=x[crowded[0]]))
    if ends is None and not (x[0] >= 0 and x[-1] < span):
        raise DesignError(tr("The points of a whole cycle must lie within 0 ≤ angle < {span:g}.", span=span))
    rows = measured(points, span, ends is None, manner.eccentric) if manner.measured else None
    x, y = rows[:2] if rows else (x / span if ends is None else (x - x[0]) / (x[-1] - x[0]), y)
    level = rows.level if rows and (rows.base or (ends is None and rows.step > np.ptp(y) / 100)) else None
    if ends is None:
        x, y, level = np.r_[x - 1, x, x + 1, x + 2], np.tile(y, 4), None if level is None else np.tile(level, 4)
    flats = _flats(x, _levelled(y) if level is None else level, partial(margin_of, rows, x, y) if rows else None)

    def fitted(room: Room | None) -> list[Piece]:
        fit = Fit(manner.scatter, rows.coarseness if rows else None, room)
        if ends is None:
            return _cycle(x, y, flats, fit, span)
        return _between(x, y, [(0.0, 0.0, y[0]), *flats, (1.0, 1.0, y[-1])], fit, ends)

    pieces, room = fitted(None), manner.room
    if room:
        start = float(pieces[0].value(0.0))
        pieces = fitted(lambda lift, slope, bend: room(lift - start, slope, bend))
    return tuple(piece.scaled(1.0, -float(pieces[0].value(0.0))) for piece in pieces)


def _levelled(y: Array) -> Array:
    """The lifts, with those that only scatter about the base circle put on it."""
    level, low = y.copy(), y <= y.min() + 0.01 * np.ptp(y)
    quiet = np.convolve(low, np.ones(5), "valid") == 5 if len(y) > 16 else np.zeros(0, bool)  # five low rows running
    if quiet.sum() > 40:
        # A fourth difference has √70 times the noise's deviation, which is 1.48 times its median size.
        noise = 1.48 * np.median(np.abs(np.diff(y, 4)[quiet])) / np.sqrt(70)
        base = np.median(y[low])
        if 0 < np.median(np.abs(y[low] - base)) < 2 * noise:  # and these are not just the feet of a lobe
            level[y <= base + 4.5 * noise] = base
    return level


def _flats(x: Array, level: Array, margin: Callable[[int, int], float] | None) -> list[Flat]:
    """Runs of the base circle, or of any other one level, less a margin in which rounding may hide the motion.

    `margin` takes the index of a run's first or last row, and the way that leads off the run.
    """
    edges = np.r_[0, np.flatnonzero(np.diff(level)) + 1, len(level)]
    flats = []
    for first, last in zip(edges[:-1], edges[1:] - 1, strict=True):
        if last - first < (1 if level[first] == level.min() else 3):
            continue
        if last - first == 1:  # two equal rows may just as well straddle the lowest point
            beside = np.diff(x[max(first - 1, 0) : last + 2])
            if x[last] - x[first] < 1.5 * beside.min():
                continue
        # The margin is taken only where the table has rows, so a gap between two end points stays flat throughout.
        inner, (before, after) = x[first : last + 1], (margin(first, -1), margin(last, 1)) if margin else (MARGIN,) * 2
        start = inner[0] if first == 0 else inner[inner <= inner[0] + before][-1]
        end = inner[-1] if last == len(level) - 1 else inner[inner >= inner[-1] - after][0]
        if end - start > (0.005 if level[first] == level.min() else 0.02):
            flats.append((float(start), float(end), float(level[first])))
    return flats


def _between(x: Array, y: Array, anchors: list[Flat], fit: Fit, ends: Ends) -> list[Piece]:
    """Each of the anchors as a dwell, and a spline from each to the next."""
    pieces = []
    for index, ((before, start, low), (end, _, high)) in enumerate(pairwise(anchors)):
        if start > before:
            pieces.append(Piece(before, start, (low,)))
        if end > start:
            width, within = end - start, (x > start) & (x < end)
            given = ends[0] if start == 0 == index else AT_REST[0], ends[1] if index == len(anchors) - 2 else AT_REST[1]
            fixed = np.array(
                [[level, v * width, a * width**2] for level, (v, a) in zip((low, high), given, strict=True)]
            )
            spline = smoothing_spline((x[within] - start) / width, y[within], fit.stretched(width), fixed)
            pieces += [p.placed(start + p.start * width, start + p.end * width) for p in from_spline(spline)]
    return pieces


def _cycle(x: Array, y: Array, flats: list[Flat], fit: Fit, span: float) -> list[Piece]:
    """`x` runs over several cycles, so that a lobe through zero is in one piece."""
    if np.ptp(y) == 0:
        return [Piece(0, 1, (0.0,))]
    _refuse_gaps(x, flats, span)
    own = [flat for flat in flats if 0 <= flat[0] < 1]
    if not own:
        within = (x >= 0) & (x < 1)
        return list(from_spline(smoothing_spline(x[within], y[within], fit, None)))
    start, end, level = own[0]
    pieces = _between(x, y, [*own, (start + 1, end + 1, level)], fit, AT_REST)
    return _cut_at_zero(pieces)


def _cut_at_zero(pieces: list[Piece]) -> list[Piece]:
    """A cycle that starts somewhere between 0 and 1, with what lies beyond 1 brought to the front."""
    early, late = [], []
    for piece in pieces:
        t = (1 - piece.start) / (piece.end - piece.start)
        if t > 1e-6:
            late.append(piece if t > 1 - 1e-6 else piece.part(0, t))
        if t < 1 - 1e-6:
            part = piece if t <= 1e-6 else piece.part(t, 1)
            early.append(part.placed(part.start - 1, part.end - 1))
    first, *others = [*early, *late]
    return [first.placed(0.0, first.end), *others]


def _refuse_gaps(x: Array, flats: list[Flat], span: float) -> None:
    for a, b in pairwise(x[(x > -1) & (x < 2)].tolist()):
        if (
            (b - a) * span > WIDEST_GAP + 1e-9
            and not any(start <= a and b <= end for start, end, _ in flats)
            and b > 0
            and a < 1
        ):
            raise DesignError(
                tr(
                    "The table has no rows from {a:g}° to {b:g}°, and does not rest on the base circle at both ends "
                    "of that gap.",
                    a=a % 1 * span,
                    b=b % 1 * span,
                )
            )
