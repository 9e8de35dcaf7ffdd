"""Outlines as dense polylines: from points, and from loose edges."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..design.units import length
from ..errors import DesignError
from ..geometry.arrays import TURN, Array, as_xy, cross
from ..geometry.trimming import meet, near_chords
from ..language import listed, tr

SAG = 5e-5  # mm: of a chord
CORNER = math.radians(20)  # a turn between two chords of a dense polyline that is no bend of the curve
MAX_EDGES = 50_000


class Curve(NamedTuple):
    """Complex points, none twice running; a closed one does not repeat its first. `noise` is that of measured ones."""

    points: Array
    closed: bool
    layer: str = ""
    noise: float = 0.0


def place(point: complex) -> str:
    return f"({listed([length(round(point.real, 3) + 0.0, 5).split()[0], length(round(point.imag, 3) + 0.0, 5)])})"


def _distinct(points: Array, within: float = 1e-6) -> Array:
    return points[np.r_[True, np.abs(np.diff(points)) > within]]


def through_points(given: Array, closed: bool | None = None, layer: str = "") -> Curve:
    """A cubic spline through them, broken at corners and beside straight stretches.

    With `closed` None, it closes if its ends are no farther apart than its points are elsewhere.
    """
    from scipy.interpolate import CubicSpline

    points = _distinct(given)
    if len(points) < 4:
        raise DesignError(tr("An outline needs at least 4 different points, not {count}.", count=len(points)))
    gap, chords = abs(points[-1] - points[0]), np.abs(np.diff(points))
    closed = bool(gap <= max(3 * max(chords[0], chords[-1]), 1.01 * chords.max())) if closed is None else closed
    points = points[:-1] if closed and gap < 1e-3 * np.median(chords) + 1e-6 else points
    steps = np.diff(points, append=points[:1])
    steps[-1] = steps[-1] or steps[-2]  # of a line that is taken as open, but ends where it starts
    turns, ratios = np.abs(np.angle(steps / np.roll(steps, 1))), np.abs(steps / np.roll(steps, 1))
    beside = np.minimum(np.roll(turns, 1), np.roll(turns, -1))
    noise = _noise(points, steps)
    jitter = 12 * noise / np.minimum(np.abs(steps), np.roll(np.abs(steps), 1)).clip(1e-12)
    breaks = (turns > np.minimum(CORNER / 2 + 4 * beside, 1.4) + jitter) | (
        np.abs(np.log(ratios + 1e-12)) > math.log(6)
    )
    breaks[[0, -1]] |= not closed
    first = int(breaks.argmax())
    points, breaks = (np.r_[values[first:], values[: (first + 1) * closed]] for values in (points, breaks))
    dense = []
    for start, end in pairwise(np.flatnonzero(breaks).tolist() or [0, len(points) - 1]):
        run = points[start : end + 1]
        along = np.r_[0, np.cumsum(np.abs(np.diff(run)))]
        spline = CubicSpline(along, as_xy(run), bc_type="not-a-knot" if breaks.any() else "periodic")
        bends = np.linalg.norm(spline(along, 2), axis=1)
        parts = np.ceil(np.diff(along) * np.sqrt(np.maximum(bends[1:], bends[:-1]) / (8 * max(SAG, noise / 4)))).clip(
            1, 200
        )
        total = np.r_[0, np.cumsum(parts)]
        dense.append(spline(np.interp(np.arange(total[-1]), total, along)) @ np.array([1, 1j]))
    return Curve(np.concatenate([*dense, points[-1:][: not closed]]), closed, layer, noise)


def _noise(points: Array, steps: Array) -> float:
    """Across the curve. A sixth difference has √924 times the noise's deviation, or 1.48 times its median size."""
    if len(points) < 30:
        return 0.0
    across = cross(steps[3:-3] / np.abs(steps[3:-3]), np.diff(points, 6))
    return float(1.48 * np.median(np.abs(across)) / math.sqrt(924))


def chained(edges: Sequence[Array], layer: str = "") -> list[Curve]:
    """Dense polylines joined end to end. One that is there twice counts once, and many straight ones as points."""
    from scipy.spatial import cKDTree

    if len(edges) > MAX_EDGES:
        raise DesignError(
            tr("The outline has {count:,} edges; the limit is {max_edges:,}.", count=len(edges), max_edges=MAX_EDGES)
        )
    edges = list({_mark(edge): edge for edge in map(_distinct, edges) if len(edge) > 1}.values())
    if not edges:
        return []
    ends = np.array([edge[[0, -1]] for edge in edges]).ravel()  # end e belongs to edge e // 2
    reach = min(0.01, 0.3 * min(float(np.abs(np.diff(edge)).sum()) for edge in edges))
    near = cKDTree(as_xy(ends)).query_ball_point(as_xy(ends), max(reach, 1e-6))
    for end in (end for end, found in enumerate(near) if len(found) > 2):
        raise DesignError(
            tr("The outline is ambiguous: {count} lines meet at {ends}.", count=len(near[end]), ends=place(ends[end]))
        )
    partner = [next((other for other in found if other != end), None) for end, found in enumerate(near)]
    curves, used = [], set[int]()
    for start in sorted(range(len(ends)), key=lambda end: partner[end] is not None):
        run, end = [], int(start)
        while end >= 0 and end // 2 not in used:
            used.add(end // 2)
            run.append(edges[end // 2][:: -1 if end % 2 else 1])
            end = -1 if (following := partner[end ^ 1]) is None else following
        if run:
            points = np.concatenate([*(edge[:-1] for edge in run), run[-1][-1:][: end < 0]])
            faceted = len(run) >= 24 and all(len(edge) == 2 for edge in run)
            curves.append(through_points(points, end >= 0, layer) if faceted else Curve(points, end >= 0, layer))
    return curves


def _mark(edge: Array) -> tuple[complex, ...]:
    """The same for an edge and its double, whichever way they run."""
    chords = np.abs(np.diff(edge))
    middle = (edge[1:] + edge[:-1]) @ chords / chords.sum() / 2
    return (*np.sort_complex(edge[[0, -1]].round(4) + 0).tolist(), complex(np.round(middle, 2) + 0))


def subdivided(points: Array) -> Array:
    """In steps so short that the distance from the axis changes evenly along each, even on a straight line."""
    longest = np.sqrt(8 * SAG * np.abs(points[1:]).clip(1))
    total = np.r_[0, np.cumsum(np.ceil(np.abs(np.diff(points)) / longest).clip(1, 4000))]
    return np.asarray(np.interp(np.arange(total[-1] + 1), total, points))


def winding(curve: Curve) -> int:
    """How often a closed one goes counter-clockwise round the origin."""
    with np.errstate(all="ignore"):
        return round(float(np.nansum(np.angle(np.roll(curve.points, -1) / curve.points))) / TURN)


def refuse_crossing(curve: Curve) -> None:
    points = np.r_[curve.points, curve.points[:1][: curve.closed]]
    along = np.r_[0, np.cumsum(np.abs(np.diff(points)))]
    # Even steps, longer than measured points stray.
    count = int(np.clip(along[-1] / max(20 * curve.noise, 1e-9), 50, 3000))
    points = np.interp(np.linspace(0, along[-1], count + 1), along, points)
    start, step = points[:-1], np.diff(points)
    i, j = near_chords(start, step)
    apart = (j - i > 2) & (j - i < count - 2)
    i, j = np.r_[i[apart], j[apart]], np.r_[j[apart], i[apart]]
    hit, share, _ = meet(start[i], step[i], start[j], step[j])
    for index in np.flatnonzero(hit)[:1]:
        where = place(start[i[index]] + share[index] * step[i[index]])
        raise DesignError(
            tr("The outline crosses itself at {where}. Its points or edges must run round it in order.", where=where)
        )


def middle_of(points: Array) -> complex:
    """Of the box round them."""
    return complex(points.real.max() + points.real.min(), points.imag.max() + points.imag.min()) / 2
