"""A quintic spline near n rows over 0 to 1: least squares with a penalty on the fourth derivative.

It is periodic, or has both ends `fixed`: an array of (end, order) with value, slope and second derivative. scipy's
smoothing splines are cubic, or take no end conditions.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from ..geometry.arrays import Array
from ..progress import tick

USUAL_SPANS, MAX_SPANS = 64, 512  # of one spline
_WEIGHTS = np.geomspace(1e-7, 1e7, 85)  # of the penalty: those that are tried
_ROOMS = (1.01, 0.8, 0.5, 0.05)  # likewise


# From the lift and two derivatives, rows of numbers that are to be at least 0, and better at least 1.
Room = Callable[[Array, Array, Array], Array]


class Fit(NamedTuple):
    """`scatter` is the RMS deviation to allow, and `step` that of the gauge; None estimates either."""

    scatter: float | None
    step: float | None = None
    room: Room | None = None

    def stretched(self, width: float) -> Fit:
        """For a part of this width that is made to run from 0 to 1."""
        room = self.room
        return self._replace(room=room and (lambda lift, slope, bend: room(lift, slope / width, bend / width**2)))


def _rounding(y: Array) -> float:
    """The step to which the lifts were rounded, in mm or inches; 0 if none, or if they are round numbers by design."""
    steps = (0.05, 0.0254, 0.02, 0.0127, 0.01, 0.005, 0.00254, 0.002, 0.001) if len(y) > 8 else ()
    rises = np.diff(y)
    return next(
        (q for q in steps if q < np.ptp(y) / 100 and np.allclose(rises / q, np.round(rises / q), atol=1e-4)), 0.0
    )


def smoothing_spline(x: Array, y: Array, fit: Fit, fixed: Array | None) -> Any:
    """With twice the knots, again and again, for as long as the spline misses detail of the table."""
    spans, most = int(np.clip(len(x) + 1, 6, USUAL_SPANS)), min(len(x) + 1, MAX_SPANS)
    # Stairs miss a smooth curve by more than step/√12 now and then, and a fit that chased them would be wavy.
    step = _rounding(y) if fit.step is None else 1.1 * fit.step
    spline, error = _penalised(x, y, fit.scatter, step, fixed, spans)
    while spans < most and error > max(fit.scatter or 0, step / 2, 1e-5 * np.ptp(y)):
        misses = spline(x) - y
        if fit.scatter is None and misses[1:] @ misses[:-1] < 0.3 * (misses @ misses):
            break  # they follow no pattern from row to row, so they are noise
        spans = min(2 * spans, most)
        spline, error = _penalised(x, y, fit.scatter, step, fixed, spans)
    if fit.room is None or fit.room(*(spline(np.linspace(0, 1, 8 * spans), order) for order in range(3))).min() >= 1:
        return spline
    allowed = max(1.3 * error, 1.3 * (fit.scatter or 0), step / 3, 1e-4 * np.ptp(np.r_[y, spline(0.0)]))
    problem = _set_up(x, y, fixed, min(max(spans, 3 * len(x)), max(spans, 192)))
    return _bounded(problem, spline, fit.room, allowed) or spline


class _Problem(NamedTuple):
    """For u unknowns z, make |design z − wanted|² + weight · |penalty z − bias|² least.

    The spline's coefficients are then known + free z.
    """

    knots: Array
    known: Array  # (coefficients,)
    free: Array  # (coefficients, u)
    design: Array  # (n, u)
    wanted: Array  # (n,)
    penalty: Array  # (2 · spans, u): the fourth derivative at two Gauss points of each span
    bias: Array  # (2 · spans,)


class _Trials(NamedTuple):
    """The solution for each of the w weights."""

    unknowns: Array  # (w, u)
    squares: Array  # (w,): the sum of the squared residuals
    parameters: Array  # (w,): how many the fit has in effect


def _penalised(
    x: Array, y: Array, scatter: float | None, step: float, fixed: Array | None, spans: int
) -> tuple[Any, float]:
    """The smoothest spline of so many spans that stays within the scatter, and its RMS residual."""
    from scipy.interpolate import BSpline

    problem = _set_up(x, y, fixed, spans)
    trials = _for_every_weight(problem)
    allowed = _own_scatter(trials, y, step) if scatter is None else scatter**2 * len(x)
    best = int(np.flatnonzero(trials.squares <= max(allowed, trials.squares[0])).max())
    unknowns = trials.unknowns[best]
    if fixed is not None and np.any(unknowns < (floor := _floor(y, fixed, spans, len(unknowns)))):
        unknowns = _above(floor, problem, _WEIGHTS[best])
    residual = np.sqrt(np.sum((problem.design @ unknowns - problem.wanted) ** 2) / max(len(x), 1))
    return BSpline(problem.knots, problem.known + problem.free @ unknowns, 5), float(residual)


def _set_up(x: Array, y: Array, fixed: Array | None, spans: int) -> _Problem:
    from scipy.interpolate import BSpline

    knots = np.arange(-5, spans + 6) / spans
    knots, count = knots if fixed is None else np.clip(knots, 0, 1), spans + 5
    basis, known = BSpline(knots, np.eye(count), 5), np.zeros(count)
    if fixed is None:  # the last five coefficients repeat the first
        free = np.eye(spans)[np.arange(count) % spans]
    else:  # three at each end follow from its conditions
        free = np.eye(count)[:, 3:-3]
        for end, columns in ((0, slice(0, 3)), (1, slice(-3, None))):
            known[columns] = np.linalg.solve([basis(end, order)[columns] for order in range(3)], fixed[end])
    gauss = (np.arange(spans)[:, None] + 0.5 + np.array([-0.5, 0.5]) / np.sqrt(3)).ravel() / spans
    at_rows, roughness = basis(x).reshape(len(x), count), basis(gauss, 4) / spans**4
    return _Problem(knots, known, free, at_rows @ free, y - at_rows @ known, roughness @ free, -roughness @ known)


def _for_every_weight(problem: _Problem) -> _Trials:
    """In the basis that makes both terms diagonal, a further weight costs only a division."""
    from scipy.linalg import eigh

    design, wanted, penalty, bias = problem.design, problem.wanted, problem.penalty, problem.bias
    both = design.T @ design + penalty.T @ penalty + 1e-13 * np.eye(design.shape[1])
    shares, modes = eigh(design.T @ design, both)  # the rows' share in each mode; the penalty has the rest
    weights = _WEIGHTS[:, None]
    damping = np.clip(shares, 0, 1) + weights * np.clip(1 - shares, 0, 1)  # (w, u)
    unknowns = (modes.T @ design.T @ wanted + weights * (modes.T @ penalty.T @ bias)) / damping @ modes.T
    return _Trials(unknowns, ((unknowns @ design.T - wanted) ** 2).sum(axis=1), (shares / damping).sum(axis=1))


def _own_scatter(trials: _Trials, y: Array, step: float) -> float:
    """The sum of squares that is noise: by cross-validation, inflated because rounding errors are not independent."""
    freedom = len(y) - 1.4 * trials.parameters
    best = int(np.argmin(np.where(freedom > 1, trials.squares / np.maximum(freedom, 1) ** 2, np.inf)))
    return float(max(trials.squares[best] * 1.3 if freedom[0] > 1 else 0, len(y) * step**2 / 12))


def _floor(y: Array, fixed: Array, spans: int, count: int) -> Array:
    """The least value of each unknown: next to the base circle the spline must not dip under it."""
    lowest, floor = min(y.min(initial=np.inf), *fixed[:, 0]), np.full(count, -np.inf)
    for end, near in ((0, slice(0, spans // 6 + 1)), (1, slice(-(spans // 6) - 1, None))):
        if fixed[end, 0] <= lowest + 0.01 * np.ptp(np.r_[y, fixed[:, 0]]) and not fixed[end, 1:].any():
            floor[near] = fixed[end, 0]
    return floor


def _above(floor: Array, problem: _Problem, weight: float) -> Array:
    from scipy.optimize import lsq_linear

    root = np.sqrt(weight)
    system = np.r_[problem.design, root * problem.penalty], np.r_[problem.wanted, root * problem.bias]
    return np.asarray(lsq_linear(*system, bounds=(floor, np.inf), method="bvls").x)


def _bounded(problem: _Problem, start: Any, room: Room, allowed: float) -> Any:
    """The smoothest spline with the most room that has an RMS residual of `allowed`; None if none has any room."""
    from scipy.interpolate import BSpline

    places = np.linspace(0, 1, 3 * len(problem.known))
    bases = np.array([BSpline(problem.knots, np.eye(len(problem.known)), 5)(places, order) for order in range(3)])
    limit, first = allowed**2 * len(problem.wanted), np.array([start(places, order) for order in range(3)])

    @cache
    def solved(weight: float, least: float) -> Any:
        state = first  # (order, place): the room is taken as linear about it
        for _ in range(4):
            here, nudges = room(*state), 1e-6 * (np.abs(state).max(axis=1) + 1e-3)
            rates = np.array(
                [(room(*(state + np.eye(3)[k, :, None] * nudges[k])) - here) / nudges[k] for k in range(3)]
            )
            rows = np.einsum("kwp,kpc->wpc", rates, bases).reshape(here.size, -1)
            lowest = (least - here + np.einsum("kwp,kp->wp", rates, state)).ravel() - rows @ problem.known
            unknowns = _constrained(problem, weight, rows @ problem.free, lowest)
            if np.sum((problem.design @ unknowns - problem.wanted) ** 2) > limit:
                break
            state = bases @ (coefficients := problem.known + problem.free @ unknowns)
            if room(*state).min() > least - 0.008:
                return BSpline(problem.knots, coefficients, 5)
        return None

    heaviest = int(np.flatnonzero(np.r_[True, _for_every_weight(problem).squares[1:] <= limit]).max())
    weights = _WEIGHTS[heaviest::-6][:6].tolist()
    least = next((least for least in _ROOMS if solved(weights[-1], _ROOMS[-1]) and solved(weights[-1], least)), None)
    return least and next(filter(None, (solved(weight, least) for weight in weights)))


def _constrained(problem: _Problem, weight: float, rows: Array, lowest: Array) -> Array:
    """The penalised fit with rows · unknowns ≥ lowest, by an ever stiffer penalty on the rows that are not.

    Its steps are counted. scipy's nnls, which would be exact, may never return from such a problem in release 1.15.
    """
    from scipy.linalg import solve_triangular

    root = np.sqrt(weight)
    q, r = np.linalg.qr(np.r_[problem.design, root * problem.penalty])
    free = solve_triangular(r, q.T @ np.r_[problem.wanted, root * problem.bias])
    # With w = r · (unknowns − free), the fit is the shortest w that has turned · w ≥ slack.
    turned = solve_triangular(r, rows.T, trans="T").T
    sizes = np.linalg.norm(turned, axis=1)
    moved = sizes > 1e-12 * sizes.max()  # unlike those at fixed ends
    turned, slack, w = turned[moved] / sizes[moved, None], (lowest - rows @ free)[moved] / sizes[moved], 0 * free
    shares = 0.5 ** np.arange(20)[:, None]  # of Newton's step, of which the best is taken
    for stiffness in np.geomspace(1, 1e10, 11):
        tick()
        for _ in range(12):
            short = turned @ w < slack
            hessian = np.eye(len(w)) / stiffness + turned[short].T @ turned[short]
            trials = w + shares * (np.linalg.solve(hessian, slack[short] @ turned[short]) - w)
            costs = (trials**2).sum(axis=1) / stiffness + ((slack - trials @ turned.T).clip(0) ** 2).sum(axis=1)
            w = trials[costs.argmin()]
            if np.array_equal(short, turned @ w < slack):
                break
    return np.asarray(free + solve_triangular(r, w))
