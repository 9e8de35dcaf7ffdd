"""A spatial cam's walls as B-spline surfaces."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.polynomial import chebyshev

from ..errors import GeometryError
from ..geometry.arrays import Array
from ..geometry.survey import Span
from .fitting import HERMITE, NODES, SERIES, hermite_poles, refine
from .tracks import Flank, Track

FIT_SHARE = 0.03  # of the tolerance: the walls' edges must also lie on the blank's exact surfaces
# Values at the nodes → value and two derivatives at 0, then at 1.
_TO_ENDS = np.array([chebyshev.chebval(x, chebyshev.chebder(SERIES, n, 2)) for x in (-1, 1) for n in range(3)])
_QUINTIC = np.vander(NODES, 6, increasing=True) @ HERMITE.T @ _TO_ENDS


@dataclass(frozen=True, eq=False)
class Patch:
    """Part of a wall. `poles[along, depth]` run from the floor up, as one Bézier span in depth.

    `corners[rim, end]` are the polar angle and the blank's `along` at floor (0) or top (1). In a dwell whose line of
    contact is straight, `sweep` is the angle by which that line turns about Z.
    """

    poles: Array
    corners: Array
    knots: Array
    multiplicities: Array
    sweep: float = 0.0


def chains_of(track: Track) -> list[list[Span]]:
    """Spans grouped into patches: one for a segment, cut at steps in acceleration and to at most 200°."""
    programme = track.programme
    steps, count = programme.steps(programme.grid.acceleration), programme.count
    chains: list[list[Span]] = []
    taken = 0.0
    for piece, start, end in track.spans:
        own = piece % count
        width = programme.widths[own] * (end - start)
        parts = math.ceil(width / math.radians(200))
        for part in range(parts):
            joined = part == 0 and own and not steps[own] and programme.segment[own] == programme.segment[own - 1]
            if not (chains and joined and taken + width / parts < math.radians(200)):
                chains.append([])
                taken = 0.0
            chains[-1].append(Span(piece, *(start + (end - start) * k / parts for k in (part, part + 1))))
            taken += width / parts
    return chains


def _bernstein(degree: int, shares: Array) -> Array:
    k = np.arange(degree + 1)
    return np.array([math.comb(degree, i) for i in k]) * shares[:, None] ** k * (1 - shares[:, None]) ** (degree - k)


def _depth_nodes(track: Track, wall: Flank, heights: tuple[float, float], tolerance: float) -> Array:
    """The fewest shares of the depth through which one polynomial fits every line of contact."""
    (piece, t), trials = track.places(13), np.linspace(0.02, 0.98, 14)
    for degree in (3, 4, 5, 7, 10, 14):
        nodes = (1 - np.cos(np.linspace(0, np.pi, degree + 1))) / 2
        points = track.line(wall, piece, t, heights, np.r_[nodes, trials])[0].array()
        fit = _bernstein(degree, trials) @ np.linalg.inv(_bernstein(degree, nodes)) @ points[:, :, : degree + 1]
        if np.abs(fit - points[:, :, degree + 1 :]).max() < tolerance:
            return nodes
    raise GeometryError(
        "The wall twists too much over its depth to be fitted. Use a shallower track or a larger radius."
    )


def fit_wall(track: Track, wall: Flank, tolerance: float, top: float = 0.0) -> list[Patch]:
    """From the floor to the height `top`, within the tolerance."""
    heights, blank, programme = (track.floor, top), track.flanks.blank, track.programme
    allowed = FIT_SHARE * min(tolerance, 0.001)
    nodes = _depth_nodes(track, wall, heights, 2 * allowed)

    def spans(piece: Array, start: Array, width: Array) -> tuple[Array, tuple[Array, ...]]:
        point, angle = track.line(wall, piece, start[:, None] + width[:, None] * NODES, heights, nodes)
        places = np.stack([angle, blank.coordinates(point.radius, point.z)[0]], axis=-1)
        exact = point.array().reshape(*angle.shape[:2], -1)
        moved, length = exact - exact[:, :1], width * programme.widths[piece % programme.count]
        ends = (_TO_ENDS @ moved).reshape(len(piece), 2, 3, -1) / length[:, None, None, None] ** np.arange(3)[:, None]
        ends[:, :, 0] = exact[:, [0, -1]]
        return (np.abs(_QUINTIC @ moved - moved).max(axis=(1, 2)) / allowed) ** (1 / 6), (piece, length, ends, places)

    patches = []
    for piece, length, ends, places in refine(chains_of(track), spans):
        # Neighbours agree on the slope, and within a piece on the second derivative too, but for rounding.
        mean = (ends[:-1, 1] + ends[1:, 0]) / 2
        shared = ((piece[1:] == piece[:-1])[:, None] | (np.arange(3) < 2))[..., None]
        ends[:-1, 1], ends[1:, 0] = np.where(shared, mean, ends[:-1, 1]), np.where(shared, mean, ends[1:, 0])
        poles, knots, multiplicities = hermite_poles(length, ends)
        points = np.linalg.inv(_bernstein(len(nodes) - 1, nodes)) @ poles.reshape(len(poles), -1, 3)
        corners = np.array([[places[0, 0, rim], places[-1, -1, rim]] for rim in (0, -1)])
        chord = (points[0, -1] - points[0, 0]) / np.linalg.norm(points[0, -1] - points[0, 0])
        straight = np.abs(np.cross(points[0] - points[0, 0], chord)).max() < 1e-8
        resting = programme.resting[piece % programme.count].all()
        sweep = -track.flanks.sense * float(knots[-1]) if straight and resting else 0.0
        patches.append(Patch(points, corners, knots, multiplicities, sweep))
    return patches
