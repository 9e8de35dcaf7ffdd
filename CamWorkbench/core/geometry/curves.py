"""Plane curves, each running from t = 0 to 1, and outlines made of them."""

from __future__ import annotations

import cmath
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from .arrays import TURN, Array

DEGREE = 5


@dataclass(frozen=True)
class Line:
    start: complex
    end: complex

    def points(self, t: Any) -> Any:
        return self.start + (self.end - self.start) * t

    def part(self, first: float, last: float) -> Line:
        return Line(self.points(first), self.points(last))

    def reversed(self) -> Line:
        return Line(self.end, self.start)

    def turned(self, angle: float) -> Line:
        """About the origin."""
        return Line(self.start * cmath.rect(1, angle), self.end * cmath.rect(1, angle))

    def moved(self, start: complex, end: complex) -> Line:
        """With its ends shifted by a hair to these points."""
        return Line(start, end)

    @property
    def length(self) -> float:
        return abs(self.end - self.start)


@dataclass(frozen=True)
class Arc:
    """`sweep` is in radians, positive counter-clockwise."""

    centre: complex
    start: complex
    sweep: float

    def points(self, t: Any) -> Any:
        return self.centre + (self.start - self.centre) * np.exp(1j * self.sweep * t)

    def part(self, first: float, last: float) -> Arc:
        return Arc(self.centre, complex(self.points(first)), self.sweep * (last - first))

    def reversed(self) -> Arc:
        return self.part(1, 0)

    def turned(self, angle: float) -> Arc:
        return Arc(self.centre * cmath.rect(1, angle), self.start * cmath.rect(1, angle), self.sweep)

    def moved(self, start: complex, end: complex) -> Arc:
        if self.closed or abs(start - self.start) + abs(end - self.end) < 1e-9:
            return self
        return Arc(start + (end - start) / (1 - cmath.exp(1j * self.sweep)), start, self.sweep)

    @property
    def end(self) -> complex:
        return complex(self.points(1.0))

    @property
    def radius(self) -> float:
        return abs(self.start - self.centre)

    @property
    def length(self) -> float:
        return self.radius * abs(self.sweep)

    @property
    def closed(self) -> bool:
        return abs(self.sweep) > TURN - 1e-9


@dataclass(frozen=True, eq=False)
class Spline:
    """A clamped B-spline of degree 5 whose knots are arc lengths from 0."""

    poles: Array
    knots: Array
    multiplicities: Array

    def by_length(self) -> Any:
        """As scipy's spline, a function of the arc length."""
        from scipy.interpolate import BSpline

        return BSpline(np.repeat(self.knots, self.multiplicities), self.poles, DEGREE)

    def points(self, t: Any) -> Any:
        return self.by_length()(t * self.length)

    def reversed(self) -> Spline:
        return Spline(self.poles[::-1], self.length - self.knots[::-1], self.multiplicities[::-1])

    def moved(self, start: complex, end: complex) -> Spline:
        # A shift that is linear along the curve leaves its curvature alone.
        knots = np.repeat(self.knots, self.multiplicities)[1:-1]
        share = np.convolve(knots, np.ones(DEGREE), "valid") / (DEGREE * self.length)
        return replace(self, poles=self.poles + (start - self.start) * (1 - share) + (end - self.end) * share)

    @property
    def start(self) -> complex:
        return complex(self.poles[0])

    @property
    def end(self) -> complex:
        return complex(self.poles[-1])

    @property
    def length(self) -> float:
        return float(self.knots[-1])


Edge = Line | Arc | Spline
Outline = tuple[Edge, ...]  # closed and counter-clockwise


def reversed_edges(edges: Outline) -> Outline:
    return tuple(edge.reversed() for edge in reversed(edges))


def circle(radius: float, centre: complex = 0j) -> Outline:
    return (Arc(centre, centre + radius, TURN),)


def polygon(*corners: complex) -> Outline:
    return tuple(Line(a, b) for a, b in zip(corners, (*corners[1:], corners[0]), strict=True))


def rectangle(low: complex, high: complex) -> Outline:
    return polygon(low, complex(high.real, low.imag), high, complex(low.real, high.imag))


def sampled(edges: Outline, count: int = 64) -> Array:
    """Points along the edges, for pictures and rough extents."""
    t = np.linspace(0, 1, count)
    return np.concatenate([edge.points(t) for edge in edges])
