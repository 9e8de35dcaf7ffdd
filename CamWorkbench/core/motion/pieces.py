"""The smooth pieces that every motion law is made of: a polynomial plus sine waves."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise, zip_longest
from typing import Any

import numpy as np
from numpy.polynomial import polynomial

from ..geometry.arrays import Array

Wave = tuple[float, float, float]  # amplitude, frequency and phase of amplitude · sin(frequency · t + phase)


@dataclass(frozen=True)
class Piece:
    """Covers `start` to `end` of a segment (0 to 1). `powers` and `waves` are functions of its own t, 0 to 1."""

    start: float
    end: float
    powers: tuple[float, ...]
    waves: tuple[Wave, ...] = ()

    def value(self, t: Any, order: int = 0) -> Any:
        """The displacement, or its derivative of some order by the share of the segment."""
        total = polynomial.polyval(t, polynomial.polyder(self.powers, order))
        for amplitude, frequency, phase in self.waves:
            total = total + amplitude * frequency**order * np.sin(frequency * t + phase + order * math.pi / 2)
        return total / (self.end - self.start) ** order

    def scaled(self, factor: float, level: float = 0.0) -> Piece:
        """level + factor · this."""
        powers = (level + factor * self.powers[0], *(factor * c for c in self.powers[1:]))
        return Piece(self.start, self.end, powers, tuple((factor * a, f, p) for a, f, p in self.waves))

    def derived(self, order: int) -> Piece:
        """By its own t."""
        waves = tuple((a * f**order, f, p + order * math.pi / 2) for a, f, p in self.waves)
        return Piece(self.start, self.end, tuple(polynomial.polyder(self.powers, order).tolist()), waves)

    def placed(self, start: float, end: float) -> Piece:
        return Piece(start, end, self.powers, self.waves)

    def part(self, first: float, last: float) -> Piece:
        """From t = `first` to t = `last`, which may lie before it."""
        size, width, count = last - first, self.end - self.start, len(self.powers)
        powers = tuple(
            size**k * sum(math.comb(n, k) * self.powers[n] * first ** (n - k) for n in range(k, count))
            for k in range(count)
        )
        waves = tuple((a, f * size, p + f * first) for a, f, p in self.waves)
        return Piece(self.start + first * width, self.start + last * width, powers, waves)


Pieces = tuple[Piece, ...]


def integrated(knots: Sequence[float], waves: Iterable[tuple[float, float, float, float]], velocity: float) -> Pieces:
    """From 0, at this velocity. Between two knots the acceleration is a mean plus a size times a sine.

    Each wave has that mean and size, and the sine's first and last phase in quarter turns.
    """
    pieces, level = [], 0.0
    for (start, end), (mean, size, first, last) in zip(pairwise(knots), waves, strict=True):
        width, phase, frequency = end - start, first * math.pi / 2, (last - first) * math.pi / 2
        if width < 1e-9:
            continue
        if frequency:
            amplitude = -size * (width / frequency) ** 2
            slope = velocity * width - amplitude * frequency * math.cos(phase)
            powers = (level - amplitude * math.sin(phase), slope, *[mean * width**2 / 2] * bool(mean))
            piece = Piece(start, end, powers, ((amplitude, frequency, phase),))
        else:
            steady = mean + size * round(math.sin(phase), 12)
            piece = Piece(start, end, (level, velocity * width, steady * width**2 / 2))
        pieces.append(piece)
        level, velocity = float(piece.value(1.0)), float(piece.value(1.0, 1))
    return tuple(pieces)


def from_acceleration(knots: Sequence[float], quarters: Sequence[float]) -> Pieces:
    """The unit rise from rest whose acceleration is a sine with these phases, in quarter turns, at these knots."""
    pieces = integrated(knots, ((0, 1, first, last) for first, last in pairwise(quarters)), 0.0)
    return tuple(piece.scaled(1 / float(pieces[-1].value(1.0))) for piece in pieces)


def from_spline(spline: Any) -> Pieces:
    """The pieces of a scipy BSpline over 0 to 1."""
    knots = np.unique(np.clip(spline.t, 0, 1))
    widths = np.diff(knots)
    powers: Array = np.array([spline(knots[:-1], k) * widths**k / math.factorial(k) for k in range(spline.k + 1)])
    return tuple(Piece(a, b, tuple(c)) for (a, b), c in zip(pairwise(knots.tolist()), powers.T.tolist(), strict=True))


def mirrored(rise: Pieces) -> Pieces:
    """The unit rise that runs as this one does backwards."""
    return tuple(p.part(1, 0).scaled(-1, 1).placed(1 - p.end, 1 - p.start) for p in reversed(rise))


def with_inflection(rise: Pieces, natural: float, wanted: float) -> Pieces:
    """Move a unit rise's point of inflection. Each half keeps its shape, and they still meet at one velocity."""
    before: list[Piece] = []
    after: list[Piece] = []
    for piece in rise:
        t = (natural - piece.start) / (piece.end - piece.start)
        if t > 1e-9:
            before.append(piece if t > 1 - 1e-9 else piece.part(0, t))
        if t < 1 - 1e-9:
            after.append(piece if t < 1e-9 else piece.part(t, 1))
    height = float(after[0].value(0.0))
    early, late = wanted / natural, (1 - wanted) / (1 - natural)
    gain = 1 / (early * height + late * (1 - height))
    return (
        *(p.scaled(gain * early).placed(p.start * early, p.end * early) for p in before),
        *(
            p.scaled(gain * late, 1 - gain * late).placed(1 - (1 - p.start) * late, 1 - (1 - p.end) * late)
            for p in after
        ),
    )


def split_at_reversals(pieces: Pieces) -> Pieces:
    """Cut where the velocity changes sign, so that each only rises or only returns."""
    result = []
    for piece in pieces:
        slope: Array = polynomial.polyder(piece.powers)
        if piece.waves:  # whose roots are those of a polynomial that is very near it
            near = np.polynomial.Chebyshev.interpolate(piece.derived(1).placed(0, 1).value, 17, domain=(0, 1))
            slope = near.convert(kind=np.polynomial.Polynomial, domain=(-1, 1)).coef
        size = np.abs(slope).max()
        roots = polynomial.polyroots(polynomial.polytrim(slope, 1e-13 * size)) if size else np.empty(0)
        cuts = [0.0, *sorted({r.real for r in roots.tolist() if abs(r.imag) < 1e-9 and 1e-4 < r.real < 1 - 1e-4}), 1.0]
        # A multiple root at rest scatters into close ones, between which the follower does not really move.
        steps = np.diff(piece.value(np.array(cuts)))
        real = [(cut, step) for cut, step in zip(cuts, steps, strict=False) if abs(step) > 1e-12 * size]
        turns = [0.0, *(cut for (_, before), (cut, after) in pairwise(real) if before * after < 0), 1.0]
        result += [piece] if len(turns) == 2 else [piece.part(a, b) for a, b in pairwise(turns)]
    return tuple(result)


def summed(pieces: Sequence[Piece]) -> Piece:
    """Of pieces that cover the same stretch."""
    powers = tuple(map(sum, zip_longest(*(piece.powers for piece in pieces), fillvalue=0.0)))
    return Piece(0, 1, powers, tuple(wave for piece in pieces for wave in piece.waves))


def sampled(pieces: Pieces, shares: Array, order: int = 0) -> Array:
    """A derivative at shares of the segment."""
    values = np.zeros(len(shares))
    for piece in pieces:
        own = shares >= piece.start
        values[own] = piece.value((shares[own] - piece.start) / (piece.end - piece.start), order)
    return values
