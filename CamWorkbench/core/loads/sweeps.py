"""An elastic follower over a range of speeds, which are those of x."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..geometry.arrays import TURN, Array
from ..progress import tick
from .elastic import MOST_PERIODS, Elastic

_RESONANCES = 150  # harmonics whose resonance is looked at, besides the even steps


class Sweep(NamedTuple):
    """By speed. Without a dwell there is no vibration in one."""

    error: Array
    vibration: Array
    thrust: Array  # the least


def swept(elastic: Elastic, rates: Array, fine: bool = True) -> Sweep:
    """Unless it is `fine`, a peak may be 2 % low."""
    wanted = np.array([(48 if fine else 16) * min(elastic.periods(rate), MOST_PERIODS / 2) for rate in rates])
    counts, found = 2 ** np.ceil(np.log2(wanted.clip(4096 if fine else 2048))), np.zeros((3, len(rates)))
    for count in np.unique(counts):
        cells, own = elastic.cells(count), np.flatnonzero(counts == count)
        motion, dwelling = cells.motion, elastic.programme.resting[cells.motion.piece]
        for some in np.array_split(own, math.ceil(len(own) * count / 2**18)):
            tick()
            lag = elastic.lag(motion, elastic.shifts(rates[some], cells).T) * (rates[some] > 0)
            error = np.abs(elastic.error(motion, lag))
            found[:, some] = (
                error.max(axis=0),
                error[dwelling].max(axis=0, initial=0),
                elastic.thrust(motion, lag).min(axis=0),
            )
    return Sweep(*found)


def resonances(elastic: Elastic, low: float, high: float) -> Array:
    """The speeds between these two at which a harmonic of the cycle meets the natural frequency."""
    orders = np.arange(_RESONANCES * elastic.programme.cyclic, 0, -1) * elastic.statics.design.get("lobes", 1)
    rates = elastic.follower.frequency * elastic.length / TURN / orders
    return np.asarray(rates[(rates > low) & (rates < high)])


def _first(elastic: Elastic, rates: Array, holds: Callable[[Array], Array]) -> float:
    """The least speed at which something no longer holds, narrowed down from the ascending `rates`."""
    low = 0.0
    for some in np.array_split(np.unique(np.r_[rates, resonances(elastic, rates[0], rates[-1])]), 8):
        if not (good := holds(some)).all():
            low, high = np.r_[low, some][good.argmin() :][:2]
            for _ in range(5):
                some = np.linspace(low, high, 7)
                good = np.r_[True, holds(some[1:-1]), False]
                low, high = some[good.argmin() - 1 :][:2]
            return float(low)
        low = some[-1]
    return math.inf


def jump_rate(elastic: Elastic, rigid: float) -> float:
    """The least speed at which the cam would have to pull. `rigid` is that of a rigid follower, which may be 0."""
    if swept(elastic, np.zeros(1)).thrust[0] < 0:
        return 0.0
    natural = elastic.follower.frequency * elastic.length / TURN
    top = min(2 * rigid, 2 * natural) if rigid else natural
    return _first(
        elastic,
        np.geomspace(top / (40 if rigid else 400), top, 100),
        lambda rates: swept(elastic, rates, False).thrust >= 0,
    )


def paying_rate(compensated: Elastic, plain: Elastic, rate: float) -> float:
    """Downwards from the speed that it is for, the first at which a compensated cam has more error than a plain one."""
    rates = rate * np.linspace(1, 0.02, 99)
    worse = swept(compensated, rates, False).error > swept(plain, rates, False).error
    return float(rates[max(int(worse.argmax()) - 1, 0)]) if worse.any() else 0.0


def harmonics(elastic: Elastic, count: int) -> Array:
    """The amplitudes of the first so many in the displacement, less a steady advance."""
    s = elastic.cells(max(16 * count, 8192)).motion.s[:, 0]
    advance = float(elastic.programme.grid.s[-1, -1] - elastic.programme.grid.s[0, 0])
    return np.asarray(2 * np.abs(np.fft.rfft(s - advance * np.arange(len(s)) / len(s))[1 : count + 1]) / len(s))
