"""The response of an elastic follower, by Fourier transform.

With k the stiffness, K that plus the spring's rate, and q the cam's push, the mass is at (k/K) q + u, where

    m ü + c u̇ + K u = −(k/K) (m q̈ + c q̇) − H

and H is all that holds it but the spring's rate. At rest u is −H/K; the dynamic error is what it differs from that.
Taking the cam's own lift out of u leaves a right side that is small, and so an error that is exact at any speed.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from ..design.oscillator import Oscillator
from ..geometry.arrays import TURN, Array
from ..motion.programme import Kinematics, Programme
from .statics import Statics

MOST_PERIODS = 500  # of the vibration in one cycle, that are resolved in full
_CELLS = 128  # in one period
_PADDING, _FADING = 4, 14.0  # an open track is followed by a pause, over which its response is faded by this exponent


class Cells(NamedTuple):
    """Equal parts of the cycle: the state in their middles, and the three parts of the right side, transformed."""

    x: Array
    motion: Kinematics
    other: Array  # H
    spectra: Array  # (3, harmonics): by the square of the speed, by the speed, and at rest
    s: Array  # (harmonics,): the Laplace variable, by x


@lru_cache(maxsize=4)  # for sizing, which tries one programme on many cams
def _sampled(programme: Programme, count: int) -> tuple[Kinematics, Array]:
    """The middles of equal cells, and the mean acceleration in each, which has the whole blow of a step in velocity."""
    edges, width = np.linspace(programme.edges[0], programme.edges[-1], count + 1, retstep=True)
    velocity = programme.sampled(edges).velocity[:, 0]
    velocity[-1] = velocity[0] if programme.cyclic else velocity[-1]
    return programme.sampled(edges[1:] - width / 2), np.diff(velocity) / width


class Elastic:
    """`swinging` gives any inertia at unit speed besides that of `mass`, which is the part that moves with s."""

    def __init__(
        self,
        programme: Programme,
        follower: Oscillator,
        statics: Statics,
        mass: float,
        swinging: Callable[[Kinematics], Array],
    ) -> None:
        self.programme, self.follower, self.statics = programme, follower, statics
        self._mass, self._swinging = mass, swinging
        self._cells: dict[int, Cells] = {}
        self.length = float(programme.edges[-1] - programme.edges[0])

    def periods(self, rate: float) -> float:
        """In a cycle, at this speed of x."""
        return self.follower.frequency * self.length / TURN / max(rate, 1e-12)

    def other(self, motion: Kinematics) -> Array:
        return self.statics.held(motion) - self.follower.spring * self.statics.squeeze(motion.s)

    def cells(self, wanted: float) -> Cells:
        """At least so many."""
        count = 2 ** int(np.ceil(np.log2(wanted)))
        if count not in self._cells:
            programme, (_, _, damping, _), width = self.programme, self.follower, self.length / count
            motion, acceleration = _sampled(programme, count)
            inertia = self._mass * acceleration + self._swinging(motion)[:, 0]
            push, other = self.follower.gain * programme.way, self.other(motion)[:, 0]
            sides = -np.array([push * inertia, push * damping * motion.velocity[:, 0], other - other[0]])
            size, fading = (count, 0.0) if programme.cyclic else (_PADDING * count, _FADING / _PADDING / self.length)
            sides = np.pad(sides, ((0, 0), (0, size - count)), "edge") * np.exp(-fading * width * np.arange(size))
            s = fading + 1j * TURN * np.fft.rfftfreq(size, width)
            self._cells[count] = Cells(motion.x[:, 0], motion, other, np.fft.rfft(sides), s)
        return self._cells[count]

    def shifts(self, rates: Array, cells: Cells) -> Array:
        """u, by speed and cell."""
        (mass, spring, damping, stiffness), rate = self.follower, rates[:, None]
        damping = max(damping, 1e-7 * mass * self.follower.frequency)  # so that a resonance is finite
        resistance = (mass * rate * cells.s + damping) * rate * cells.s + stiffness + spring
        side = (cells.spectra[0] * rate + cells.spectra[1]) * rate + cells.spectra[2]
        found = np.fft.irfft(side / resistance)[:, : len(cells.x)] * np.exp(cells.s[0].real * (cells.x - cells.x[0]))
        return np.asarray(found - cells.other[0] / (stiffness + spring))

    def lag(self, motion: Kinematics, shift: Array) -> Array:
        """Of the mass from where it would rest, in the way that the cam pushes."""
        return np.asarray(shift + self.other(motion) / (self.follower.stiffness + self.follower.spring))

    def thrust(self, motion: Kinematics, lag: Array) -> Array:
        return np.asarray(self.follower.gain * self.statics.held(motion) - self.follower.stiffness * lag)

    def departure(self, motion: Kinematics) -> Array:
        """Of a compensated cam from its law, as it reaches the mass at rest."""
        law = self.programme.law
        if law is None:
            return 0 * motion.s
        wanted = law.sampled(motion.x.ravel()).s.reshape(motion.s.shape)
        return np.asarray(self.follower.gain * motion.s - wanted - self._mean_departure)

    @cached_property
    def _mean_departure(self) -> float:
        """Only the two zeros differ, since a derivative has no mean."""
        assert self.programme.law
        x = self.cells(8192).x
        return float(np.mean(self.follower.gain * self.programme.sampled(x).s - self.programme.law.sampled(x).s))

    def error(self, motion: Kinematics, lag: Array) -> Array:
        """By s."""
        return np.asarray(self.programme.way * lag + self.departure(motion))

    def response(self, rate: float) -> Callable[[Kinematics], Array]:
        """The lag at one speed."""
        cells = self.cells(max(_CELLS * min(self.periods(rate), MOST_PERIODS), 8192))
        x, shift = cells.x, self.shifts(np.array([rate]), cells)[0]
        if self.programme.cyclic:
            x, shift = np.r_[x[-1] - self.length, x, x[0] + self.length], np.r_[shift[-1], shift, shift[0]]
        return lambda motion: self.lag(motion, np.interp(motion.x, x, shift)) * bool(rate)

    def cuts(self, rate: float) -> Array:
        """Values of x between which a gauge's samples cannot miss a wave."""
        return np.linspace(
            self.programme.edges[0],
            self.programme.edges[-1],
            int(min(self.periods(rate), MOST_PERIODS) / 3 * bool(rate)) + 2,
        )
