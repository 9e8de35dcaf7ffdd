"""Array types and small numerical helpers."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
TURN = 2 * np.pi


def dot(a: Any, b: Any) -> Any:
    """Scalar product of plane vectors held as complex numbers."""
    return a.real * b.real + a.imag * b.imag


def cross(a: Any, b: Any) -> Any:
    """Vector product of plane vectors; positive where `b` points to the left of `a`."""
    return a.real * b.imag - a.imag * b.real


def as_xy(points: Array) -> Array:
    """Complex points as rows of x and y."""
    return np.stack([points.real, points.imag], axis=-1)


def rounded_up(value: float, digits: int) -> float:
    """The least number of so many significant digits that is not below the value."""
    if not value:
        return 0.0
    places = digits - 1 - math.floor(math.log10(abs(value)))
    return round(math.ceil(value * 10.0**places - 1e-9) / 10.0**places, places)


def distances_to_polyline(points: Array, line: Array) -> Array:
    """From each complex point, to the chords on both sides of the line's nearest corner."""
    nearest = np.abs(points[..., None] - line).argmin(axis=-1)
    start = line[np.clip(nearest[..., None] + np.arange(-2, 2), 0, len(line) - 2)]
    end = line[np.clip(nearest[..., None] + np.arange(-1, 3), 1, len(line) - 1)]
    return np.asarray(distances_to_segment(points[..., None], start, end).min(axis=-1))


def lifted(points: Any, z: Any) -> Array:
    """Complex points at a height, with x, y and z in the last axis."""
    return np.stack(np.broadcast_arrays(np.real(points), np.imag(points), z), axis=-1).astype(float)


def distances_to_segment(points: Any, start: Any, end: Any) -> Array:
    """All are complex, and broadcast."""
    chord = end - start
    share = np.clip(dot(points - start, chord) / np.maximum(dot(chord, chord), 1e-300), 0, 1)
    return np.asarray(np.abs(start + share * chord - points))


def distances_to_box(points: Array, length: float, half_width: float) -> Array:
    """To a rectangle that runs from the origin along +X; negative inside."""
    dx, dy = np.abs(points.real - length / 2) - length / 2, np.abs(points.imag) - half_width
    return np.asarray(np.hypot(np.maximum(dx, 0), np.maximum(dy, 0)) + np.minimum(np.maximum(dx, dy), 0))


def runs_of(rows: Array, kept: Array) -> list[Array]:
    """Each stretch of two or more rows that are kept."""
    edges = np.flatnonzero(np.diff(np.r_[False, kept, False])).reshape(-1, 2)
    return [rows[start:end] for start, end in edges if end > start + 1]
