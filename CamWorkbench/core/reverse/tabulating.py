"""A sampled motion as table segments, which end where its velocity steps."""

from __future__ import annotations

from itertools import pairwise
from typing import Any

import numpy as np

from ..design.declaration import plain
from ..geometry.arrays import Array
from .laws import Samples

ROWS = 720  # of a whole motion
_MOST_KINKS, _NEAR = 24, 16  # the latter are the samples that give a table's end its slope


def _kinks(samples: Samples, noise: float) -> list[tuple[float, float]]:
    """Position and displacement of each step in velocity, as where a roller sits in a hollow on both shoulders.

    One shows in the second differences of the two samples beside it, and in no others.
    """
    x, s = samples.x, samples.s
    bends = np.diff(np.r_[s[-1], s, s[0]], 2)
    beside = np.roll(bends, 1), np.roll(bends, -2)
    here, there = bends - beside[0], np.roll(bends, -1) - beside[1]
    size = np.abs(here + there)
    sharp = (size * samples.weights > 1e-3 + 12 * noise) & (size > 4 * np.maximum(*np.abs(beside)))
    sharp &= (size > np.roll(size, 1)) & (size >= np.roll(size, -1))
    sharp[:_NEAR] &= samples.cyclic
    sharp[-_NEAR:] &= samples.cyclic
    found = np.flatnonzero(sharp)
    if len(found) > _MOST_KINKS or np.diff(found, append=found[:1] + len(x)).min(initial=_NEAR) < _NEAR:
        return []
    share = np.clip(there / (here + there + ~sharp), 0, 1)
    ahead = s + (s - np.roll(s, 1) + beside[0]) * share
    return [(round(float(x[i] + share[i] * (x[1] - x[0])), 4), float(ahead[i])) for i in found]


def tabulated(samples: Samples, smoothing: float, noise: float) -> tuple[list[dict[str, Any]], float]:
    """The segments, and the position at which they start. `smoothing` and `noise` are square to the outline."""
    x, s, span = samples.x, samples.s, samples.span
    kinks, scatter = _kinks(samples, noise), float(f"{smoothing / np.median(samples.weights):.2g}")
    if samples.cyclic and not kinks:
        rows = np.linspace(0, span, ROWS, endpoint=False)
        return [_segment(rows, np.interp(rows, x, s), span, scatter, {"lift": 0})], 0.0
    if samples.cyclic:
        x, s, ends = np.r_[x, x + span], np.r_[s, s], [*kinks, (kinks[0][0] + span, kinks[0][1])]
        opposite = int(np.searchsorted(x, kinks[0][0] + span / 2))
        ends[1:1] = [(round(float(x[opposite]), 6), s[opposite])] * (len(kinks) == 1)  # one segment would have no ends
    else:  # where the samples stop short of its ends, it goes on straight
        slopes = [_fitted(x, s, end)[0] for end in (0, -1)]
        ends = [(0.0, s[0] - slopes[0] * x[0]), *kinks, (span, s[-1] + slopes[1] * (span - x[-1]))]
    segments = []
    for (start, first), (end, last) in pairwise(ends):
        within, keys = (x > start + 1e-6) & (x < end - 1e-6), {"lift": round(round(last, 5) - round(first, 5), 5)}
        for name, side, edge in (("start", 0, start), ("end", -1, end)):
            slope, bend = _fitted(x[within], s[within], side)
            short = abs(x[within][side] - edge) > 1.5 * (x[1] - x[0])
            gone = 0.0 if short else edge - x[within][side]
            keys[f"{name}_velocity"] = round(slope + bend * gone, 7) + 0.0
            keys[f"{name}_acceleration"] = 0.0 if short else round(bend, 7) + 0.0
        rows = np.linspace(start, end, max(round(ROWS * (end - start) / span), 8) + 1)
        lifts = np.interp(rows, np.r_[start, x[within], end], np.r_[first, s[within], last])
        segments.append(_segment(rows - start, lifts, round(end - start, 6), scatter, keys))
    if samples.cyclic and len(kinks) == 1:
        segments[1] = {key: value for key, value in segments[1].items() if not key.startswith("start_")}
    return segments, ends[0][0]


def _fitted(x: Array, s: Array, end: int) -> tuple[float, float]:
    """Two derivatives at the first or the last sample."""
    near = slice(-_NEAR, None) if end else slice(_NEAR)
    curve = np.polynomial.Polynomial.fit(x[near], s[near], 2)
    return float(curve.deriv()(x[end])), float(curve.deriv(2)(x[end]))


def _segment(x: Array, s: Array, span: float, scatter: float, keys: dict[str, Any]) -> dict[str, Any]:
    points = np.c_[x.round(6), (s.round(5) - s.round(5).min()).round(5)].tolist()
    segment = {"law": "table", "span": span, **keys, "fit": "measured", "remove_run_out": False, "smoothing": scatter}
    return {key: plain(value) for key, value in (segment | {"points": points}).items()}
