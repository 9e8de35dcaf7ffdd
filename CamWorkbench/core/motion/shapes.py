"""A segment of a design as smooth pieces."""

from __future__ import annotations

from functools import cache
from itertools import pairwise

import numpy as np

from ..design.declaration import AUTO, Values
from ..design.laws import LAWS, Pulses, comes_back
from ..errors import DesignError
from ..geometry.arrays import Array
from ..language import tr
from .pieces import (
    Piece,
    Pieces,
    from_acceleration,
    from_spline,
    integrated,
    mirrored,
    split_at_reversals,
    with_inflection,
)
from .smoothing import Manner, fit_table

MAX_DEGREE = 15


def _whole(*powers: float) -> Pieces:
    return (Piece(0, 1, powers),)


def segment_pieces(segment: Values) -> Pieces:
    """The displacement from the segment's start, in the unit of its lift. End conditions must be numbers by now."""
    law, lift = segment["law"], segment["lift"]
    if law == "dwell":
        return _whole(0.0)
    if law == "poly-ends":
        return split_at_reversals(_quintic(segment))
    if law == "sine-ends":
        return split_at_reversals(_sine_ends(segment))
    if law == "table":
        return split_at_reversals(_table(segment))
    if law == "spline":
        return split_at_reversals(_spline(segment))
    rise = _polynomial(segment) if law == "polynomial" else _standard(segment)
    rise = split_at_reversals(rise) if law == "polynomial" or comes_back(segment) else rise
    return tuple(piece.scaled(lift) for piece in rise)


@cache
def peak_factors(law: str) -> tuple[float, float, float] | None:
    """Peak velocity, acceleration and jerk inside a unit rise, for a law whose shape needs no further input."""
    if law not in LAWS or LAWS[law].rise is None:
        return None
    rise, t = _standard({"law": law, "lift": 1, "ramps": 0.4}), np.linspace(0, 1, 2001)
    velocity, acceleration, jerk = (max(float(np.abs(p.value(t, order)).max()) for p in rise) for order in (1, 2, 3))
    steps = any(abs(a.value(1.0, 2) - b.value(0.0, 2)) > 1e-9 for a, b in pairwise(rise))
    return velocity, acceleration, np.inf if steps else jerk


def _standard(segment: Values) -> Pieces:
    law = LAWS[segment["law"]]
    given = law.rise(segment) if callable(law.rise) else law.rise
    rise = from_acceleration(*given) if isinstance(given, Pulses) else tuple(Piece(*part) for part in given or ())
    natural, wanted = law.inflection or 0.5, segment.get("inflection", AUTO)
    if law.mirrored and segment["lift"] < 0:
        rise, natural = mirrored(rise), 1 - natural
    return rise if wanted == AUTO else with_inflection(rise, natural, wanted)


def _polynomial(segment: Values) -> Pieces:
    coefficients = segment["coefficients"]
    if len(coefficients) > MAX_DEGREE + 1:
        raise DesignError(
            tr(
                "coefficients go up to k^{count}; the limit is k^{max_degree}.",
                count=len(coefficients) - 1,
                max_degree=MAX_DEGREE,
            )
        )
    if coefficients[0]:
        raise DesignError(
            tr(
                "coefficients start with that of k⁰, which must be 0, not {coefficients:g}.",
                coefficients=coefficients[0],
            )
        )
    total = sum(coefficients)
    if comes_back(segment):
        return _whole(*coefficients[:-1], coefficients[-1] - total)
    if abs(total - 1) > 1e-3:  # printed coefficients are rounded
        raise DesignError(
            tr("coefficients must add up to 1 to reach the lift, or to 0 to come back, not to {total:g}.", total=total)
        )
    return _whole(*(c / total for c in coefficients))


def _end_conditions(segment: Values, end: str) -> tuple[float, float]:
    return segment[f"{end}_velocity"] * segment["span"], segment[f"{end}_acceleration"] * segment["span"] ** 2


def _quintic(segment: Values) -> Pieces:
    (v0, a0), (v1, a1) = _end_conditions(segment, "start"), _end_conditions(segment, "end")
    missing = [segment["lift"] - v0 - a0 / 2, v1 - v0 - a0, a1 - a0]
    return _whole(0.0, v0, a0 / 2, *np.linalg.solve([[1, 1, 1], [3, 4, 5], [6, 12, 20]], missing).tolist())


def _sine_ends(segment: Values) -> Pieces:
    """The modified sine between any ends: its acceleration goes by quarter waves to a peak, a trough and the end's."""
    (v0, a0), (v1, a1) = _end_conditions(segment, "start"), _end_conditions(segment, "end")

    def shape(peak: float, trough: float) -> Pieces:
        waves = ((a0, peak - a0, 0, 1), ((peak + trough) / 2, (peak - trough) / 2, 1, 3), (a1, a1 - trough, 3, 4))
        return integrated((0, 1 / 8, 7 / 8, 1), waves, v0)

    def misses(peak: float, trough: float) -> Array:
        last = shape(peak, trough)[-1]
        return np.array([last.value(1.0) - segment["lift"], last.value(1.0, 1) - v1])

    rates = np.array([misses(1, 0), misses(0, 1)]) - misses(0, 0)
    return shape(*np.linalg.solve(rates.T, -misses(0, 0)).tolist())


def _spline(segment: Values) -> Pieces:
    from scipy.interpolate import make_interp_spline

    span, lift, points = segment["span"], segment["lift"], list(segment["points"])
    if points[0] != (0, 0):
        points.insert(0, (0.0, 0.0))
    if points[-1] != (span, lift):
        points.append((span, lift))
    x, y = np.array(points).T
    crowded = np.flatnonzero(np.diff(x) < 1e-6 * span)
    if crowded.size:
        raise DesignError(
            tr(
                "points must ascend between (0, 0) and ({span:g}, {lift:g}), but ({x:g}, {y:g}) follows ({x2:g}, "
                "{y2:g}).",
                span=span,
                lift=lift,
                x=x[crowded[0] + 1],
                y=y[crowded[0] + 1],
                x2=x[crowded[0]],
                y2=y[crowded[0]],
            )
        )
    ends = [list(enumerate(_end_conditions(segment, end), 1)) for end in ("start", "end")]
    return from_spline(make_interp_spline(x / span, y, k=5, bc_type=ends))


def _table(segment: Values) -> Pieces:
    points, ratio, lift = segment["points"], segment["ratio"], segment["lift"]
    room, span = segment.get("room"), segment["span"]
    manner = Manner(
        None if segment["smoothing"] == AUTO else segment["smoothing"],
        segment.get("fit") == "measured",
        segment.get("remove_run_out", False),
        room and (lambda y, slope, bend: room(y / ratio, slope / ratio / span, bend / ratio / span**2)),
    )
    if segment.get("whole_cycle"):
        return tuple(piece.scaled(1 / ratio) for piece in fit_table(points, span, manner, None))
    rise = (points[-1][1] - points[0][1]) / ratio
    if abs(rise - lift) > 1e-5 * (1 + abs(lift)):
        raise DesignError(
            tr(
                "lift is {lift:g}, but the table's points rise by {rise:.8g} at a ratio of {ratio:g}.",
                lift=lift,
                rise=rise,
                ratio=ratio,
            )
        )
    (v0, a0), (v1, a1) = _end_conditions(segment, "start"), _end_conditions(segment, "end")
    ends = (v0 * ratio, a0 * ratio), (v1 * ratio, a1 * ratio)
    gain = lift / rise if rise else 1.0
    return tuple(piece.scaled(gain / ratio) for piece in fit_table(points, span, manner, ends))
