"""Adaptive B-spline fits of exact curves.

Each knot span is the quintic, by arc length, that has the exact point, tangent and curvature at both ends. So the
spline is C2, spans are independent, and only those that miss need to be split. scipy's interpolators solve for all
spans together and cannot take a step in curvature.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.polynomial import chebyshev, polynomial

from ..errors import GeometryError
from ..geometry.arrays import Array, cross
from ..geometry.curves import DEGREE, Spline
from ..geometry.survey import Span
from ..language import tr
from ..progress import tick
from .walls import Trace

CURVATURE_SHARE = 0.004  # of the peak; the promise is 0.01, and the samples may miss the worst place
MAX_SPANS = 50_000
_MANY = 400  # spans in a chain, as only a long table or spline gives

Judge = Callable[[Array, Array, Array], tuple[Array, tuple[Array, ...]]]

NODES = (1 - np.cos(np.linspace(0, np.pi, 11))) / 2
SERIES = np.linalg.inv(chebyshev.chebvander(2 * NODES - 1, len(NODES) - 1))  # values → Chebyshev coefficients
# Values at the nodes → integrals from 0 to each node, and derivatives at each.
_INTEGRATE = chebyshev.chebval(2 * NODES - 1, chebyshev.chebint(SERIES, lbnd=-1)) / 2
_DIFFERENTIATE = [chebyshev.chebval(2 * NODES - 1, chebyshev.chebder(SERIES, order, 2)) for order in (1, 2)]
# Value and two derivatives at 0, then the same at 1 → coefficients of a quintic.
HERMITE = np.linalg.inv(
    [polynomial.polyval(t, polynomial.polyder(np.eye(6), order)) for t in (0.0, 1.0) for order in range(3)]
).T


class _Batch(NamedTuple):
    """Spans that await their verdict. Every field has one entry for each."""

    chain: Array
    piece: Array
    start: Array  # in t
    width: Array
    rank: Array  # sorts the spans along their chains
    room: Array  # how much of the rank is this span's, to share among its parts

    def chosen(self, which: Array) -> _Batch:
        return _Batch(*(column[which] for column in self))

    def split(self, parts: Array) -> _Batch:
        """Each span into so many equal ones."""
        parent = np.repeat(np.arange(len(parts)), parts)
        number = np.arange(len(parent)) - np.repeat(np.cumsum(parts) - parts, parts)  # within its parent
        chain, piece, start, width, rank, room = self.chosen(parent)
        width, room = width / parts[parent], room / parts[parent]
        return _Batch(chain, piece, start + number * width, width, rank + number * room, room)


def refine(chains: Sequence[Sequence[Span]], judge: Judge) -> list[tuple[Array, ...]]:
    """Split spans until the judge accepts them all. For each chain, the judge's data of its spans in order.

    The judge is given the pieces, starts and widths in t of m spans. It returns the factor by which each is too long,
    and any number of arrays whose first axis is m.
    """
    chain = np.array([number for number, spans in enumerate(chains) for _ in spans])
    piece, start, end = (np.array(column) for column in zip(*(s for spans in chains for s in spans), strict=True))
    batch = _Batch(chain, piece, start, end - start, np.arange(len(piece), dtype=float), np.ones(len(piece)))
    parts: Array = np.full(len(piece), 4 if len(piece) < 4 * len(chains) else 1)
    accepted: list[tuple[Array, ...]] = []
    for _ in range(40):
        tick()
        batch = batch.split(parts)
        excess, data = judge(batch.piece, batch.start, batch.width)
        good = excess <= 1
        accepted.append(tuple(column[good] for column in (batch.rank, batch.chain, *data)))
        if good.all():
            return _by_chain(accepted)
        batch = batch.chosen(~good)
        parts = np.ceil(np.clip(np.nan_to_num(1.1 * excess[~good], nan=4), 2, 4)).astype(int)
        if parts.sum() > MAX_SPANS:
            break
    raise GeometryError(tr("The profile bends too sharply to be fitted within the tolerance."))


def _by_chain(rounds: list[tuple[Array, ...]]) -> list[tuple[Array, ...]]:
    """From rank, chain and data of the spans that each round accepted, the data of each chain in order."""
    rank, chain, *data = (np.concatenate(column) for column in zip(*rounds, strict=True))
    in_order = np.argsort(rank)
    groups = np.split(in_order, np.flatnonzero(np.diff(chain[in_order])) + 1)
    return [tuple(column[rows] for column in data) for rows in groups]


def fit_splines(
    trace: Callable[[Array, Array], Trace], chains: Sequence[Sequence[Span]], tolerance: float, bends: bool = True
) -> list[Spline]:
    """One spline for each chain of tangent spans, within `tolerance`. A span may run backwards.

    With `bends` the curvature is held too.
    """
    peak = 0.0

    def judge(piece: Array, start: Array, width: Array) -> tuple[Array, tuple[Array, ...]]:
        nonlocal peak
        spans = _hermite_spans(trace(piece, start[:, None] + width[:, None] * NODES), width)
        # Towards a cusp the curvature has no bound, and nothing finer than the tolerance can be felt.
        felt = spans.length > 4 * tolerance
        peak = max(peak, float(spans.peak_curvature[felt].max(initial=0)))
        rough = bends * felt * spans.curvature_miss / (CURVATURE_SHARE * peak + 1e-9)
        # A quintic's miss in position goes with the sixth power of its length, and in curvature with the fourth.
        return np.maximum((spans.miss / tolerance) ** (1 / 6), rough**0.25), (spans.length, spans.ends)

    return [_spline(*merged_spans(length, ends, tolerance / 2)) for length, ends in refine(chains, judge)]


class _Quintics(NamedTuple):
    """Of m spans. `ends[span, end, order]` are the point and two derivatives by arc length; the rest are (m,)."""

    length: Array
    ends: Array
    miss: Array
    curvature_miss: Array
    peak_curvature: Array


def _hermite_spans(exact: Trace, width: Array) -> _Quintics:
    """`exact` holds the curve at the NODES of m spans, as arrays of (m, nodes). A negative width runs backwards."""
    way, both_ends = np.sign(width)[:, None], slice(None, None, len(NODES) - 1)
    along = np.abs(exact.speed * width[:, None]) @ _INTEGRATE  # the arc length up to each node
    length = np.maximum(along[:, -1:], 1e-300)
    curvature = np.clip(exact.curvature * way, -2 / length, 2 / length)
    tangent = exact.tangent[:, both_ends] * way
    ends = np.stack([exact.point[:, both_ends], tangent, 1j * tangent * curvature[:, both_ends]], axis=2)
    point, first, second = _quintic_at(ends, length, along / length)
    with np.errstate(all="ignore"):
        curvature_miss = np.nan_to_num(np.abs(cross(first, second) / np.abs(first) ** 3 - exact.curvature * way))
    miss = np.abs(point - exact.point).max(axis=1)
    return _Quintics(length[:, 0], ends, miss, curvature_miss.max(axis=1), np.abs(curvature).max(axis=1))


def _quintic_at(ends: Array, length: Array, shares: Array) -> tuple[Array, Array, Array]:
    """Points and two derivatives by the share, each of (m, k), from `ends` (m, 2, 3) and `length` (m, 1)."""
    origin = ends[:, :1, 0]
    by_share = ends * length[:, :, None] ** np.arange(3)
    by_share[:, :, 0] -= origin  # so that a short span far from the axis loses no digits
    coefficients = by_share.reshape(-1, 6) @ HERMITE
    value = first = second = 0 * shares
    for term in coefficients.T[::-1, :, None]:  # Horner's rule, with both derivatives
        value, first, second = value * shares + term, first * shares + value, second * shares + 2 * first
    return value + origin, first, second


def merged_spans(length: Array, ends: Array, allowed: float) -> tuple[Array, Array]:
    """Many quintic spans as fewer, which stay within `allowed` of them and keep their second derivative.

    Every piece of a motion gets a span, however smoothly it goes on from the last. Here `ends[span, end, order, ...]`
    are derivatives by `length`. The whole is halved at its knots until each part is close enough to the spans in it.
    """
    if len(length) <= _MANY:
        return length, ends
    knots, flat, shares = np.r_[0, np.cumsum(length)], ends.reshape(len(length), 2, 3, -1), np.linspace(0, 1, 3)
    fine = _sampled(flat, length, shares + 0 * length[:, None])
    bounds = np.array([allowed, CURVATURE_SHARE / 2 * np.abs(fine[1]).max() + 1e-12])
    cuts = np.array([0, len(length)])
    while True:
        first, counts = cuts[:-1], np.diff(cuts)
        whole, owner = np.add.reduceat(length, first), np.repeat(np.arange(len(first)), counts)
        both = np.stack([flat[first, 0], flat[cuts[1:] - 1, 1]], axis=1)
        places = ((knots[:-1] - knots[first][owner])[:, None] + length[:, None] * shares) / whole[owner, None]
        misses = np.abs(_sampled(both[owner], whole[owner], places) - fine).max(axis=(2, 3))
        split = ~(np.maximum.reduceat((misses / bounds[:, None]).max(axis=0), first) <= 1) & (counts > 1)
        if not split.any():
            return whole, both.reshape(len(whole), *ends.shape[1:])
        cuts = np.union1d(cuts, (first + counts // 2)[split])


def _sampled(ends: Array, length: Array, shares: Array) -> Array:
    """Value and second derivative, as (2, m, k, n), from `ends` (m, 2, 3, n) at `shares` (m, k)."""
    origin, size = ends[:, :1, 0], np.maximum(length, 1e-100)[:, None, None]
    by_share = ends * size[..., None] ** np.arange(3)[:, None]
    by_share[:, :, 0] -= origin
    terms, powers = HERMITE.T @ by_share.reshape(len(ends), 6, -1), shares[..., None] ** np.arange(6)
    bend = powers[..., :4] @ (terms[:, 2:] * np.array([2, 6, 12, 20])[:, None])
    return np.array([powers @ terms + origin, bend / size**2])


def _spline(length: Array, ends: Array) -> Spline:
    solid = length > 1e-9 * length.max() + 1e-11
    first, last = ends[0, 0, 0], ends[-1, 1, 0]
    poles, knots, multiplicities = hermite_poles(length[solid], ends[solid])
    poles[0], poles[-1] = first, last
    return Spline(poles, knots, multiplicities)


def hermite_poles(length: Array, ends: Array) -> tuple[Array, Array, Array]:
    """Poles, knots and multiplicities of quintic spans; `ends[span, end, order, ...]` are their derivatives.

    A pole is the blossom of five neighbouring knots. Three or more of them are the same knot, so it follows from the
    derivatives there. Where the second derivative steps, the knot counts four times.
    """
    column = (-1,) + (1,) * (ends.ndim - 3)
    # By knot: the derivatives on its two sides, as (knots, order, ...), and the signed distances to its neighbours.
    left, right = np.concatenate([ends[:1, 0], ends[:, 1]]), np.concatenate([ends[:, 0], ends[-1:, 1]])
    before, after = np.r_[0, -length].reshape(column), np.r_[length, 0].reshape(column)
    step = np.abs(left[:, 2] - right[:, 2]).reshape(len(left), -1).max(axis=1)
    kinked = step * np.maximum(np.r_[0, length], np.r_[length, 0]) ** 2 > 1e-8  # mm that it would move a pole
    kinked[[0, -1]] = False
    point, slope = right[:, 0], right[:, 1]
    middle = point + (before + after) / 5 * slope + before * after / 20 * right[:, 2]
    poles = np.stack(  # (knots, 4, ...), of which the third counts only at a kink
        [
            point + 2 * before / 5 * slope + before**2 / 20 * left[:, 2],
            np.where(kinked.reshape(column), point + before / 5 * slope, middle),
            point + after / 5 * slope,
            point + 2 * after / 5 * slope + after**2 / 20 * right[:, 2],
        ],
        axis=1,
    )
    used = np.ones((len(point), 4), bool)
    used[:, 2] = kinked
    multiplicities = 3 + kinked
    multiplicities[[0, -1]] = DEGREE + 1
    return poles[used], np.r_[0, np.cumsum(length)], multiplicities


def fit_points(
    points: Callable[[Array, Array], Array], chains: Sequence[Sequence[Span]], tolerance: float
) -> list[Spline]:
    """Like `fit_splines`, for a smooth curve that gives only points. They are differentiated over each span's nodes."""

    def trace(piece: Array, t: Array) -> Trace:
        at, width = points(piece, t), t[:, -1:] - t[:, :1]
        first, second = ((at - at[:, :1]) @ matrix / width**order for order, matrix in enumerate(_DIFFERENTIATE, 1))
        pace = np.maximum(np.abs(first), 1e-100)
        return Trace(at, first / pace, pace, cross(first / pace, second) / pace**2)

    return fit_splines(trace, chains, tolerance, bends=False)
