"""A motion as few knots, between which a servo controller lays fifth-degree polynomials."""

from __future__ import annotations

import numpy as np

from ..errors import DesignError
from ..geometry.arrays import Array
from ..language import tr
from .programme import Programme

MAX_KNOTS = 20_000
_SHARES = np.linspace(0, 1, 65)
# Rows: the quintics that carry position, velocity and acceleration at the start, and then at the end.
_HERMITE = np.array(
    [[1, 0, 0, -10, 15, -6], [0, 1, 0, -6, 8, -3], [0, 0, 0.5, -1.5, 1.5, -0.5],
     [0, 0, 0, 10, -15, 6], [0, 0, 0, -4, 7, -3], [0, 0, 0, 0.5, -1, 0.5]]
) @ _SHARES ** np.arange(6)[:, None]  # fmt: skip


def _states(programme: Programme, x: Array) -> Array:
    """Rows of position, velocity and acceleration in the design's units."""
    motion = programme.at(*programme.locate(x))
    return np.hstack([motion[2 + order] * programme.x_unit**order / programme.s_unit for order in range(3)])


def _knot(programme: Programme, x: float) -> Array:
    """Where the motion has a step, a knot has the mean of both sides. So have both ends of a cycle."""
    length, hair = programme.length, 1e-11 * programme.length
    sides = np.array([x - hair, x + hair])
    state = _states(programme, sides % length if programme.cyclic else np.clip(sides, 0, length)).mean(axis=0)
    return np.array([x, _states(programme, np.array([x]))[0, 0], *np.round(state[1:], 11) + 0.0])


def _miss(programme: Programme, start: Array, end: Array) -> float:
    width = end[0] - start[0]
    given = np.r_[start[1:], end[1:]] * np.tile(width ** np.arange(3), 2)
    return float(np.abs(given @ _HERMITE - _states(programme, start[0] + width * _SHARES)[:, 0]).max())


def knots(programme: Programme, tolerance: float) -> Array:
    """Rows of the cam's position and the three values. Every segment begins at one, so dwells stay still."""
    found = [_knot(programme, 0.0)]
    if programme.cyclic and programme.fresh.any():
        raise DesignError(tr("A servo axis cannot make a snail's sudden drop, so there are no knots for it."))
    starts = programme.edges[1:-1][np.diff(programme.segment) != 0] / programme.x_unit
    for end in [*np.round(starts, 9).tolist(), programme.length]:
        while found[-1][0] < end:
            good, bad, trial = found[-1], end, _knot(programme, end)
            while bad - good[0] > 0.01 * (bad - found[-1][0]) and trial[0] - found[-1][0] > 1e-6:
                if _miss(programme, found[-1], trial) <= 0.95 * tolerance:
                    good = trial
                else:
                    bad = trial[0]
                trial = _knot(programme, round((good[0] + bad) / 2, 6))
            if good is found[-1] or len(found) == MAX_KNOTS:
                raise DesignError(
                    tr(
                        "No {max_knots:,} knots keep this motion within that tolerance. Allow more.",
                        max_knots=MAX_KNOTS,
                    )
                )
            found.append(good)
    return np.array(found)
