"""What several cutters leave round the origin, and the blunting of its points.

Unlike those of `trimming`, these strands are in no order. Each has the material on its left.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..errors import GeometryError
from ..language import tr
from .arrays import Array
from .survey import Span
from .trimming import Strand, meet, near_chords, polyline_of, refined_crossing


def island(strands: Sequence[Strand], snap: float) -> list[Span]:
    """The parts that bound it, in order and numbered by strand. Ends nearer than `snap` count as joined."""
    ends = np.array([strand.points(np.array([0.0, 1.0])) for strand in strands])
    gaps = np.abs(ends[:, 1, None] - ends[:, 0])
    following = np.where(gaps.min(axis=1) <= snap, gaps.argmin(axis=1), -1)
    for flatness, closely in ((3e-3, False), (1e-3, True), (1e-4, True)):
        loose = [(closely and number not in following, closely and after < 0) for number, after in enumerate(following)]
        lines = [polyline_of(strand, *own, flatness) for strand, own in zip(strands, loose, strict=True)]
        if spans := _walk(strands, lines, following, snap):
            return spans
    raise GeometryError(tr("The rollers' paths leave no closed outline."))


def _walk(strands: Sequence[Strand], lines: list[tuple[Array, Array]], following: Array, snap: float) -> list[Span]:
    """From the point nearest the origin, turning onto whatever crosses to the left. Empty at a loose end."""
    owner = np.concatenate([np.full(len(t) - 1, number) for number, (t, _) in enumerate(lines)])
    t, after, start, end = (
        np.concatenate([line[k][part] for line in lines]) for k in (0, 1) for part in (slice(-1), slice(1, None))
    )
    firsts = np.searchsorted(owner, np.arange(len(lines)))
    next_chord = np.where(
        after < 1, np.arange(len(t)) + 1, np.where(following[owner] < 0, -1, firsts[following[owner]])
    )
    i, j = near_chords(start, end - start)
    i, j = np.r_[i, j], np.r_[j, i]
    hit, u, v = meet(start[i], (end - start)[i], start[j], (end - start)[j])
    hit &= (i != j) & (next_chord[i] != j) & (next_chord[j] != i)
    i, j, u, v = i[hit], j[hit], u[hit], v[hit]
    leave, enter = t[i] + u * (after - t)[i], t[j] + v * (after - t)[j]

    def crossing(index: int) -> tuple[float, float]:
        """Its two values of t, on the strands themselves."""
        pair = i[index], j[index]
        around = [
            (owner[c] * 2 + max(t[c] - 2 * (after - t)[c], 0), owner[c] * 2 + min(after[c] + 2 * (after - t)[c], 1))
            for c in pair
        ]
        guess = owner[list(pair)] * 2 + np.array([leave[index], enter[index]])
        a, b = refined_crossing(
            lambda w: strands[int(w[0] / 2 + 0.25)].points(w - 2 * int(w[0] / 2 + 0.25)), around[0], around[1], guess
        )
        return a - 2 * owner[pair[0]], b - 2 * owner[pair[1]]

    seed = int(np.abs(start + end).argmin())
    number, here, spans = int(owner[seed]), float(t[seed] + after[seed]) / 2, list[Span]()
    home, begin = (number, here), here
    for _ in range(len(i) + len(strands) + 2):
        ahead = np.flatnonzero((owner[i] == number) & (leave > here + 1e-12))
        turn = int(ahead[leave[ahead].argmin()]) if ahead.size else None
        if spans and number == home[0] and here <= home[1] < (1 if turn is None else leave[turn]):
            return [spans[0]._replace(start=begin), *(span for span in spans[1:] if span.end - span.start > 1e-12)]
        stop, begun = (1.0, 0.0) if turn is None else crossing(turn)
        spans.append(Span(number, begin, stop))
        number, here, begin = (
            (int(following[number]), -1e-9, 0.0) if turn is None else (int(owner[j[turn]]), float(enter[turn]), begun)
        )
        if (
            number < 0
            or abs(strands[spans[-1].piece].points(np.array([stop])) - strands[number].points(np.array([begin])))[0]
            > snap
        ):
            break
    return []


def blunted(strands: Sequence[Strand], land: float) -> list[Span]:
    """What remains of a closed chain when each point is cut back until it is `land` across.

    The chain must start away from any point. Between spans that do not meet, a straight line belongs.
    """
    t = np.linspace(0, 1, 41)
    rows, hair = np.array([strand.points(t) for strand in strands]), np.array([0, 1e-4, 1 - 1e-4, 1])
    ways = np.diff([strand.points(hair) for strand in strands])[:, ::2]
    turns = np.angle(ways[1:, 0] / ways[:-1, 1])  # at the start of each strand but the first
    points, w = rows.ravel(), (np.arange(len(strands))[:, None] + t).ravel()
    along = np.r_[0, np.cumsum(np.abs(np.diff(points)))]
    corners = [(along[len(t) * number], turn) for number, turn in enumerate(turns.tolist(), 1) if turn > 0.3]
    groups: list[list[float]] = []  # corners that stand close together: the first, the last and all their turning
    for place, turn in corners:
        if groups and place - groups[-1][1] < land:
            groups[-1][1:] = place, groups[-1][2] + turn
        else:
            groups.append([place, place, turn])
    bounds, back = [0.0], np.linspace(0, 12 * land, 481)[1:]
    for first, last, turn in groups:
        wide = np.abs(np.interp(first - back, along, points) - np.interp(last + back, along, points)) >= land
        if turn > math.pi / 2 and wide.any():
            start, end = np.interp([first - back[wide.argmax()], last + back[wide.argmax()]], along, w).tolist()
            bounds[-1:] = [bounds[-1], start, end] if start > bounds[-1] else [end]
    return [
        Span(number, max(begin - number, 0.0), min(end - number, 1.0))
        for begin, end in zip(bounds[::2], [*bounds[1::2], len(strands)], strict=True)
        for number in range(math.floor(begin), math.ceil(end))
    ]
