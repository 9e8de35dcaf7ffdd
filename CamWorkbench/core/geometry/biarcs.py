"""Outlines as chains of tangent arcs, which is what most machine controls follow best."""

from __future__ import annotations

import cmath
import math
from typing import Any

import numpy as np

from ..errors import GeometryError
from ..language import tr
from .curves import Arc, Edge, Line, Spline

Vertex = tuple[complex, float]  # a point, and the bulge of the arc that leaves it: tan(sweep / 4)
# Radians. An arc that turns less is written as a line: controls and FreeCAD's importer choke on a radius of kilometres.
_STRAIGHT = 1e-5
_SAMPLES = np.linspace(0, 1, 41)


def vertices(edge: Edge, tolerance: float) -> list[Vertex]:
    """Up to but without the edge's end."""
    if isinstance(edge, Line):
        return [(edge.start, 0.0)]
    if isinstance(edge, Arc):
        parts = math.ceil(abs(edge.sweep) / math.pi - 1e-9)
        return [(complex(edge.points(k / parts)), math.tan(edge.sweep / parts / 4)) for k in range(parts)]
    return _spline_vertices(edge, tolerance)


def _spline_vertices(spline: Spline, tolerance: float) -> list[Vertex]:
    """From the start, each pair of arcs is made as long as the tolerance allows."""
    curve = spline.by_length()
    found, start = [], 0.0
    while start < spline.length:
        best, low, high = _biarc(curve, start, spline.length, tolerance), start, spline.length
        if best:
            low = high
        while not best or high - low > 0.02 * (low - start):
            if high - start < 1e-9:
                raise GeometryError(tr("The profile bends too sharply to be followed by arcs."))
            middle = (low + high) / 2
            trial = _biarc(curve, start, middle, tolerance)
            best, low, high = (trial, middle, high) if trial else (best, low, middle)
        found += best
        start = low
    return found


def _biarc(curve: Any, start: float, end: float, tolerance: float) -> list[Vertex]:
    """Two arcs with the curve's points and tangents at both ends, or none if they stray from it."""
    points = curve(start + (end - start) * _SAMPLES)
    first, last = complex(points[0]), complex(points[-1])
    if abs(last - first) < (end - start) / 2:  # far round a bend, or all the way
        return []
    lead, trail = (cmath.phase(complex(curve(u, 1)) / (last - first)) for u in (start, end))
    if max(abs(lead), abs(trail)) > 1:
        return []
    if abs(lead + trail) < 1e-7:
        arcs = [(first, last, trail - lead)]
    else:  # they meet where their chords are equal
        quarter = (lead - trail) / 4
        joint = first + (last - first) / 2 * cmath.exp(1j * quarter) / math.cos(quarter)
        arcs = [(first, joint, 2 * (quarter - lead)), (joint, last, 2 * (trail + quarter))]
    arcs = [(a, b, sweep if abs(sweep) > _STRAIGHT else 0.0) for a, b, sweep in arcs]
    miss = np.full(len(points), np.inf)
    for a, b, sweep in arcs:
        # With the chord along x from its middle; this form of the distance to a circle holds for a straight line too.
        half = abs(b - a) / 2
        local, bend = (points - (a + b) / 2) * half * 2 / (b - a), math.sin(sweep / 2) / half
        power = bend * (np.abs(local) ** 2 - half**2) - 2 * math.cos(sweep / 2) * local.imag
        distance = np.abs(power) / (1 + np.sqrt(np.maximum(1 + bend * power, 0)))
        miss = np.minimum(miss, np.where(np.abs(local.real) <= half * 1.02 + tolerance, distance, np.inf))
    return [(a, math.tan(sweep / 4)) for a, _, sweep in arcs] if miss.max() <= tolerance else []
