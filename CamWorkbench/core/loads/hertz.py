"""The peak pressure of Hertz's contact: in an ellipse, along a line, and in between."""

from __future__ import annotations

from functools import cache

import numpy as np

from ..geometry.arrays import TURN, Array


@cache
def _ellipses() -> tuple[Array, Array, Array]:
    """The logarithms of B/A, and of both semi-axes a and b when force, modulus and A are 1.

    B/A = ((a/b)² E - K) / (K - E) and a³ = 3 (K - E) / (2π e²), by the elliptic integrals.
    """
    from scipy.special import ellipe, ellipkm1

    narrow = np.geomspace(1 - 1e-5, 1e-9, 900)  # b/a
    square = 1 - narrow**2
    first, second = ellipkm1(narrow**2), ellipe(square)
    major = np.cbrt(3 * (first - second) / (TURN * square))
    return np.log((second / narrow**2 - first) / (first - second)), np.log(major), np.log(major * narrow)


def _semi_axes(along: Array, across: Array, modulus: float) -> tuple[Array, Array]:
    """In these two directions, under a unit force."""
    along, across = (np.clip(curvature, 1e-9, 1e6) for curvature in (along, across))
    ratios, *axes = _ellipses()
    size = np.cbrt(2 / (modulus * np.minimum(along, across)))
    major, minor = (size * np.exp(np.interp(np.abs(np.log(along / across)), ratios, axis)) for axis in axes)
    return np.where(along < across, major, minor), np.where(along < across, minor, major)


def point_pressure(force: Array, one: Array, other: Array, modulus: float) -> Array:
    """`one` and `other` are the principal curvatures of both bodies together, and `modulus` is E*."""
    return np.asarray(3 * np.cbrt(np.maximum(force, 0)) / TURN / np.multiply(*_semi_axes(one, other, modulus)))


def line_pressure(force: Array, curvature: Array, width: float, modulus: float) -> Array:
    return np.asarray(np.sqrt(np.maximum(force * np.clip(curvature, 0, 1e6), 0) * modulus / (np.pi * width)))


def crowned_pressure(force: Array, along: Array, across: Array, width: float, modulus: float) -> Array:
    """That of an ellipse, until this is as wide as the contact can be. Any further force is spread evenly.

    The square of the pressure then grows as a line's does, which is nearly the slope that it had.
    """
    filling = np.minimum(force, (width / 2 / _semi_axes(along, across, modulus)[1]) ** 3)
    ellipse = point_pressure(filling, along, across, modulus)
    return np.asarray(np.hypot(ellipse, line_pressure(force - filling, along, width, modulus)))
