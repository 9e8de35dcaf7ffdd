"""The peak pressure of Hertz's point contact."""

from __future__ import annotations

from functools import cache

import numpy as np

from ..geometry.arrays import TURN, Array


@cache
def _ellipses() -> tuple[Array, Array]:
    """The logarithm of B/A, and that of the peak pressure when force, modulus and A are 1.

    With the semi-axes a and b, B/A = ((a/b)² E - K) / (K - E) and a³ = 3 (K - E) / (2π e²), by the elliptic integrals.
    """
    from scipy.special import ellipe, ellipk

    narrow = np.geomspace(1 - 1e-5, 1e-4, 400)  # b/a
    square = 1 - narrow**2
    first, second = ellipk(square), ellipe(square)
    major = np.cbrt(3 * (first - second) / (TURN * square))
    return np.log((second / narrow**2 - first) / (first - second)), np.log(3 / (TURN * major**2 * narrow))


def point_pressure(force: Array, one: Array, other: Array, modulus: float) -> Array:
    """`one` and `other` are the principal curvatures of both bodies together, and `modulus` is E*."""
    least, most = (np.clip(pick(one, other), 1e-9, 1e6) for pick in (np.minimum, np.maximum))
    unit = np.exp(np.interp(np.log(most / least), *_ellipses()))
    return np.asarray(unit * np.cbrt(np.maximum(force, 0) * (modulus * least / 2) ** 2))
