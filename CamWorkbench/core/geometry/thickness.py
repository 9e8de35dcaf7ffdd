"""How thin and how sharp the metal is along a line that bounds it."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from .arrays import Array, lifted

SHARPEST = 40.0  # degrees. Faces that meet at less make a knife edge, and faces that lie so are the sides of a wall.
_STEPS, _TURNING = 200, math.radians(8)  # a line is looked at in so many steps, and at each such change of direction


class Narrowing(NamedTuple):
    """A thickness in mm or an angle in degrees, and the index of a point of the line that is there."""

    size: float
    point: int = 0


def _unit(vectors: Array) -> Array:
    return np.asarray(vectors / np.maximum(np.linalg.norm(vectors, axis=-1, keepdims=True), 1e-300))


def _dot(a: Array, b: Array) -> Array:
    return np.asarray(np.einsum("ij,ij->i", a, b))


class Border:
    """A polyline of (n, 3) that has the metal on its left, seen against `up`. A closed one repeats its first point."""

    def __init__(self, points: Array, up: Array) -> None:
        lengths = np.linalg.norm(np.diff(points, axis=0), axis=1)
        self._kept = np.flatnonzero(np.r_[True, lengths > 1e-7 * lengths.sum() / _STEPS + 1e-6])
        self._points, self._up = points[self._kept], np.broadcast_to(up, points.shape)[self._kept]
        chords = np.diff(self._points, axis=0)
        self._lengths, before = np.linalg.norm(chords, axis=1), np.roll(chords, 1, axis=0)
        self._turns = np.arctan2(_dot(np.cross(before, chords), self._up[:-1]), _dot(before, chords))  # at each start
        if np.linalg.norm(points[0] - points[-1]) > 1e-3:
            self._turns[0] = 0

    def sharpest(self) -> Narrowing:
        """The angle of the metal at its sharpest corner."""
        turns = np.where(self._turns < math.pi - 1e-3, self._turns, 0)  # else ends that overlap by a hair
        return Narrowing(180 - math.degrees(turns.max()), int(self._kept[turns.argmax()]))

    def thinnest(self, reach: float) -> Narrowing:
        """The least distance through the metal to a side that faces the other way; infinite beyond `reach`."""
        from scipy.spatial import cKDTree

        # Fewer points where it runs straight, but one on every corner.
        steps = np.c_[np.abs(self._turns) / _TURNING, self._lengths / self._lengths.sum() * _STEPS]
        measure, count = np.r_[0, np.cumsum(steps)], len(self._points)
        places = np.unique(np.interp(np.arange(measure[-1] + 1), measure, np.arange(len(measure)) // 2))
        points = np.stack([np.interp(places, np.arange(count), column) for column in self._points.T], axis=-1)
        chords, index = np.diff(points, axis=0), np.round(places[:-1]).astype(int)
        middles, outward = points[:-1] + chords / 2, _unit(np.cross(chords, self._up[index]))
        pairs = cKDTree(middles).query_pairs(reach + np.linalg.norm(chords, axis=1).max(), output_type="ndarray")
        pairs = pairs[_dot(outward[pairs[:, 0]], outward[pairs[:, 1]]) < -math.cos(math.radians(SHARPEST))]
        if not len(pairs):
            return Narrowing(math.inf)
        one, other = np.r_[pairs, pairs[:, ::-1]].T
        share = _dot(middles[one] - points[other], chords[other]) / _dot(chords[other], chords[other])
        across = points[other] + np.clip(share, 0, 1)[:, None] * chords[other] - middles[one]
        distance = np.linalg.norm(across, axis=1)
        distance[(_dot(across, outward[one]) > -0.7 * distance) | (distance > reach)] = math.inf
        return Narrowing(float(distance.min()), int(self._kept[index[one[distance.argmin()]]]))


def plane_border(points: Array) -> Border:
    """Of complex points."""
    return Border(lifted(points, 0.0), np.array([0.0, 0.0, 1.0]))


def least_apart(points: Array, along: Array, beyond: float) -> float:
    """The least distance between points (n, 3) of a path that are farther apart `along` it than `beyond`."""
    from scipy.spatial.distance import cdist

    distances = np.where(np.abs(along[:, None] - along) > beyond, cdist(points, points), math.inf)
    # The nearest pair may be only the one that is best in step, so every point is measured to the chords near it.
    other, least = distances.argmin(axis=1), distances.min(axis=1)
    for step in (-1, 1):
        beside = np.clip(other + step, 0, len(points) - 1)
        chord, way = points[beside] - points[other], points - points[other]
        share = np.clip(np.sum(way * chord, axis=1) / np.maximum(np.sum(chord**2, axis=1), 1e-300), 0, 1)
        joined = np.isfinite(least) & (np.abs(along[beside] - along[other]) < beyond / 4)
        least = np.where(joined, np.minimum(least, np.linalg.norm(way - share[:, None] * chord, axis=1)), least)
    return float(least.min())
