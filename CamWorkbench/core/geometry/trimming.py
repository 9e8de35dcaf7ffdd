"""Cut the loops out of an envelope, leaving what a cutter would.

The strands run with the material on their left. From a point known to be on the finished part, follow them; where a
later strand crosses to the left, the cutter came by there too, so turn onto it.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import chain
from typing import Any, Protocol

import numpy as np

from ..errors import GeometryError
from ..language import tr
from .arrays import Array, as_xy, cross
from .survey import Span

_CLUSTER = np.geomspace(1e-9, 0.2, 70)  # towards a loose end, where a loop may be of any size


class Strand(Protocol):
    def points(self, t: Any) -> Any: ...


def trim(strands: Sequence[Strand], depth: Callable[[Array], Array], snap: float) -> list[Span]:
    """The parts of a cyclic chain that remain, numbered by strand.

    `depth` is least at a point that certainly remains. Ends nearer than `snap` count as joined.
    """
    for flatness in (2e-3, 1e-4, 2e-5):  # strands that cross at a grazing angle need finer polylines
        runs = _walk(_Polyline(strands, depth, snap, flatness), snap)
        if runs:
            return _spans(runs, len(strands))
    raise GeometryError(tr("The follower's path leaves no closed profile."))


class _Polyline:
    """The whole chain as n points, once round from one that certainly remains.

    `w` (n,) is the chain's parameter, which counts strands. `chord` (n,) says whether a chord leads to the next point,
    and `stop` (n,) whether a strand ends loose there.
    """

    def __init__(
        self, strands: Sequence[Strand], depth: Callable[[Array], Array], snap: float, flatness: float
    ) -> None:
        self.strands = strands
        ends = np.array([strand.points(np.array([0.0, 1.0])) for strand in strands])
        loose = np.abs(ends[:, 1] - np.roll(ends[:, 0], -1)) > snap
        samples = [polyline_of(strand, loose[i - 1], loose[i], flatness) for i, strand in enumerate(strands)]
        w = np.concatenate([i + t for i, (t, _) in enumerate(samples)])
        points = np.concatenate([p for _, p in samples])
        last = np.cumsum([len(t) for t, _ in samples]) - 1
        chord, stop = np.ones(len(w), bool), np.zeros(len(w), bool)
        chord[last], stop[last] = False, loose
        seed = int(np.where(chord, depth(points), np.inf).argmin())
        laps, index = np.divmod(np.arange(seed, seed + len(w) + 1), len(w))
        self.w, self.points = w[index] + len(strands) * laps, points[index]
        self.chord, self.stop = chord[index], stop[index]
        self.chord[-1] = False

    def exact(self, at: Array) -> Array:
        """The curve's own points at ascending parameters."""
        at = np.clip(at, at[0] + 1e-14, at[-1] - 1e-14)  # stay on this side of a strand's end
        numbers, count = at.astype(int), len(self.strands)
        return np.concatenate([self.strands[n % count].points(at[numbers == n] - n) for n in np.unique(numbers)])

    def around(self, index: int) -> tuple[float, float]:
        """The parameters round a chord, as far as it is in one piece."""
        low, high = index, index + 1
        while low > max(index - 3, 0) and not self.stop[low - 1]:
            low -= 1
        while high < min(index + 4, len(self.w) - 1) and not self.stop[high]:
            high += 1
        return self.w[low], self.w[high]

    def is_hair(self, leave: float, enter: float, snap: float) -> bool:
        """Whether the loop between two fractional indices is only ends that overlap by a hair."""
        length = np.abs(np.diff(self.points[int(leave) + 1 : int(enter) + 1])).sum()
        return not self.stop[int(leave) : int(enter)].any() and bool(length < 4 * snap)

    def true_crossing(self, leave: float, enter: float, snap: float) -> tuple[float, float] | None:
        """The two parameters at which the curve crosses itself there; None if only the polyline does."""
        guess = np.interp([leave, enter], np.arange(len(self.w)), self.w)
        a, b = refined_crossing(self.exact, self.around(int(leave)), self.around(int(enter)), guess)
        return None if abs(self.exact(np.array([a, a]))[0] - self.exact(np.array([b, b]))[0]) > snap else (a, b)


def _walk(line: _Polyline, snap: float) -> list[tuple[float, float]]:
    """The ranges of the chain's parameter that remain; none if the walk comes to a loose end."""
    runs, begin, here = [], float(line.w[0]), 0.0  # `here` is a fractional index, like `leave` and `enter`
    stops = np.flatnonzero(line.stop)
    for leave, enter in _crossings(line.points, line.chord):
        if leave <= here:  # in a loop that is cut out already
            continue
        if np.any((stops >= here) & (stops < leave)):
            break
        if not line.is_hair(leave, enter, snap) and (crossing := line.true_crossing(leave, enter, snap)):
            runs.append((begin, crossing[0]))
            begin, here = crossing[1], enter
    if np.any(stops >= here):
        return []
    return [*runs, (begin, float(line.w[-1]))]


def polyline_of(strand: Strand, loose_start: bool, loose_end: bool, flatness: float) -> tuple[Array, Array]:
    """Parameters and points of a polyline whose chords sag by at most the share `flatness` of their length."""
    t = np.unique(np.r_[np.linspace(0, 1, 17), _CLUSTER if loose_start else [], 1 - _CLUSTER if loose_end else []])
    points = strand.points(t)
    for _ in range(18):
        half = (t[:-1] + t[1:]) / 2
        middle, chord = strand.points(half), np.diff(points)
        size = np.abs(chord)
        coarse = np.flatnonzero((np.abs(cross(chord, middle - points[:-1])) > flatness * size**2) & (size > 1e-7))
        if not coarse.size:
            break
        t, points = np.insert(t, coarse + 1, half[coarse]), np.insert(points, coarse + 1, middle[coarse])
    return t, points


def meet(start: Array, step: Array, other: Array, other_step: Array) -> tuple[Array, Array, Array]:
    """Whether the second chord crosses the first to its left, and at what share of each."""
    turn = cross(step, other_step)
    with np.errstate(all="ignore"):
        u, v = cross(other - start, other_step) / turn, cross(other - start, step) / turn
    return (turn > 0) & (np.abs(u - 0.5) <= 0.5 + 1e-9) & (np.abs(v - 0.5) <= 0.5 + 1e-9), u, v


def near_chords(start: Array, step: Array) -> tuple[Array, Array]:
    """Indices i <= j of chords that may meet: their middles are no farther apart than the longer is long."""
    from scipy.spatial import cKDTree

    middles = as_xy(start + step / 2)
    near = cKDTree(middles).query_ball_point(middles, 1.001 * np.abs(step))
    i = np.repeat(np.arange(len(start)), [len(found) for found in near])
    j = np.fromiter(chain.from_iterable(near), int, len(i))
    return np.minimum(i, j), np.maximum(i, j)


def _crossings(points: Array, chord: Array) -> list[tuple[float, float]]:
    """Pairs of fractional indices into the points, in order of the first."""
    index = np.flatnonzero(chord)
    start, step = points[index], points[index + 1] - points[index]
    i, j = near_chords(start, step)
    apart = (index[j] - index[i] > 1) & (j - i < len(index) - 1)
    i, j = i[apart], j[apart]
    hit, u, v = meet(start[i], step[i], start[j], step[j])
    leave, enter = index[i[hit]] + np.clip(u[hit], 0, 1 - 1e-9), index[j[hit]] + np.clip(v[hit], 0, 1 - 1e-9)
    return sorted(set(zip(leave.tolist(), enter.tolist(), strict=True)))


def refined_crossing(
    evaluate: Callable[[Array], Array], first: tuple[float, float], second: tuple[float, float], guess: Array
) -> tuple[float, float]:
    """The crossing within two ranges of the parameter, found by ever finer polylines."""
    a, b = guess
    for _ in range(6):
        p, q = np.linspace(*first, 41), np.linspace(*second, 41)
        along, across = evaluate(p), evaluate(q)
        hit, u, v = meet(along[:-1, None], np.diff(along)[:, None], across[:-1], np.diff(across))
        rows, columns = np.nonzero(hit)
        if not rows.size:
            break
        best = (columns - rows).argmax()
        i, j = rows[best], columns[best]
        a, b = p[i] + u[i, j] * (p[1] - p[0]), q[j] + v[i, j] * (q[1] - q[0])
        first, second = (p[max(i - 2, 0)], p[min(i + 3, 40)]), (q[max(j - 2, 0)], q[min(j + 3, 40)])
    return float(a), float(b)


def _spans(runs: list[tuple[float, float]], count: int) -> list[Span]:
    """Runs of the chain's parameter as spans, with the strand that the walk began in made whole again."""
    (_, end), *others = runs
    if not others:
        return [Span(number, 0.0, 1.0) for number in range(count)]
    runs = [(others[-1][0] - count, end), *others[:-1]]
    spans = [
        Span(number % count, max(begin - number, 0.0), min(end - number, 1.0))
        for begin, end in runs
        for number in range(int(np.floor(begin)), int(np.ceil(end)))
    ]
    return sorted(span for span in spans if span.end - span.start > 1e-12)
