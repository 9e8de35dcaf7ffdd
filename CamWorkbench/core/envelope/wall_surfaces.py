"""A spatial cam's walls as B-spline surfaces."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.polynomial import chebyshev

from ..errors import GeometryError
from ..geometry.arrays import Array
from ..geometry.blanks import Blank
from ..geometry.curves import Outline
from ..geometry.plates import Plate
from ..geometry.survey import Span
from ..geometry.vectors import Vec
from ..language import tr
from ..motion.programme import Programme
from .fitting import HERMITE, NODES, SERIES, hermite_poles, merged_spans, refine
from .threads import Rib, Thread
from .tracks import Flank, Track

FIT_SHARE = 0.03  # of the tolerance: the walls' edges must also lie on the blank's exact surfaces
# Values at the nodes → value and two derivatives at 0, then at 1.
_TO_ENDS = np.array([chebyshev.chebval(x, chebyshev.chebder(SERIES, n, 2)) for x in (-1, 1) for n in range(3)])
_QUINTIC = np.vander(NODES, 6, increasing=True) @ HERMITE.T @ _TO_ENDS


# From pieces, t and shares of the depth: points in the cam's frame, and their unwrapped polar angles.
Lines = Callable[[Array, Array, Array], tuple[Vec, Array]]


class Basis(NamedTuple):
    """A patch's spline across its length, from 0 to 1. It passes through the points at `nodes`."""

    nodes: Array
    knots: Array  # each as often as it counts
    degree: int

    @staticmethod
    def bezier(degree: int) -> Basis:
        return Basis((1 - np.cos(np.linspace(0, np.pi, degree + 1))) / 2, np.repeat([0.0, 1.0], degree + 1), degree)

    def poles(self, points: Array) -> Array:
        """From points of (…, nodes, 3)."""
        return np.asarray(np.linalg.inv(self.weights(self.nodes)) @ points)

    def weights(self, shares: Array) -> Array:
        from scipy.interpolate import BSpline

        return np.asarray(BSpline(self.knots, np.eye(len(self.nodes)), self.degree)(shares))

    def misses(self, lines: Lines, piece: Array, t: Array, trials: Array) -> Array:
        """The most that it is off these lines, at each of these shares."""
        points, count = lines(piece, t, np.r_[self.nodes, trials])[0].array(), len(self.nodes)
        fitted = self.weights(trials) @ self.poles(points[:, :, :count])
        return np.asarray(np.abs(fitted - points[:, :, count:]).max(axis=(0, 1, 3)))


@dataclass(frozen=True, eq=False)
class Patch:
    """Part of a wall. `poles[along, depth]` run from the floor up.

    `corners[rim, end]` are the polar angle and the blank's `along` at floor (0) or top (1). In a dwell whose line of
    contact is straight, `sweep` is the angle by which that line turns about Z.
    """

    poles: Array
    corners: Array
    knots: Array
    multiplicities: Array
    across: Basis
    sweep: float = 0.0


class Bar(NamedTuple):
    """A groove or a rib with two ends, between two heights. It is in parts, each of which is its two walls."""

    heights: tuple[float, float]
    parts: list[tuple[list[Patch], list[Patch]]]
    start: Patch
    end: Patch

    @property
    def patches(self) -> list[Patch]:
        return [*(patch for part in self.parts for wall in part for patch in wall), self.start, self.end]


def chains_of(programme: Programme, spans: Iterable[Span]) -> list[list[Span]]:
    """Spans grouped into patches: one for a segment, cut at steps in acceleration and to at most 200°."""
    steps, count = programme.steps(programme.grid.acceleration), programme.count
    chains: list[list[Span]] = []
    taken = 0.0
    for piece, start, end in spans:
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


def fit_patches(
    lines: Lines, chains: Sequence[Sequence[Span]], widths: Array, across: Basis, blank: Blank, allowed: float
) -> list[Patch]:
    """One for each chain. `widths` are those of the pieces, in the parameter that the patches are to have."""

    def spans(piece: Array, start: Array, width: Array) -> tuple[Array, tuple[Array, ...]]:
        point, angle = lines(piece, start[:, None] + width[:, None] * NODES, across.nodes)
        places = np.stack([angle, blank.coordinates(point.radius, point.z)[0]], axis=-1)
        exact = point.array().reshape(*angle.shape[:2], -1)
        moved, length = exact - exact[:, :1], width * widths[piece % len(widths)]
        ends = (_TO_ENDS @ moved).reshape(len(piece), 2, 3, -1) / length[:, None, None, None] ** np.arange(3)[:, None]
        ends[:, :, 0] = exact[:, [0, -1]]
        return (np.abs(_QUINTIC @ moved - moved).max(axis=(1, 2)) / allowed) ** (1 / 6), (piece, length, ends, places)

    patches = []
    for piece, length, ends, places in refine(chains, spans):
        # Neighbours agree on the slope, and within a piece on the second derivative too, but for rounding.
        mean = (ends[:-1, 1] + ends[1:, 0]) / 2
        shared = ((piece[1:] == piece[:-1])[:, None] | (np.arange(3) < 2))[..., None]
        ends[:-1, 1], ends[1:, 0] = np.where(shared, mean, ends[:-1, 1]), np.where(shared, mean, ends[1:, 0])
        poles, knots, multiplicities = hermite_poles(*merged_spans(length, ends, allowed / 2))
        corners = np.array([[places[0, 0, rim], places[-1, -1, rim]] for rim in (0, -1)])
        patches.append(Patch(across.poles(poles.reshape(len(poles), -1, 3)), corners, knots, multiplicities, across))
    return patches


class WallFitter:
    """Fits a track's walls between two heights. All its patches meet exactly, as they share their nodes in depth."""

    def __init__(
        self,
        track: Track,
        tolerance: float,
        heights: tuple[float, float],
        walls: Sequence[Flank],
        ends: Sequence[Lines] = (),
    ) -> None:
        self.track, self.heights, self._allowed = track, heights, FIT_SHARE * min(tolerance, 0.001)
        trials = [(self._lines(wall), *track.places(spans := track.spans_of(wall), 13 * len(spans))) for wall in walls]
        trials += [(lines, np.zeros(1, int), np.linspace(0, 1, 13)[None]) for lines in ends]
        shares = np.linspace(0.02, 0.98, 14)
        for degree in (3, 4, 5, 7, 10, 14, 19):
            self._across = Basis.bezier(degree)
            if all(self._across.misses(*trial, shares).max() < 2 * self._allowed for trial in trials):
                return
        raise GeometryError(
            tr("The wall twists too much over its depth to be fitted. Use a shallower track or a larger radius.")
        )

    def _lines(self, wall: Flank) -> Lines:
        return lambda piece, t, shares: self.track.line(wall, piece, t, self.heights, shares)

    def wall(self, wall: Flank, spans: Sequence[Span], relieved: bool = False) -> list[Patch]:
        programme, flanks = self.track.programme, self.track.flanks
        chains = chains_of(programme, spans)
        patches = fit_patches(self._lines(wall), chains, programme.widths, self._across, flanks.blank, self._allowed)
        for number, (patch, chain) in enumerate(zip(patches, chains, strict=True)):
            line = patch.poles[0] - patch.poles[0, 0]
            straight = np.abs(np.cross(line, line[-1] / np.linalg.norm(line[-1]))).max() < 1e-8
            if straight and not relieved and all(programme.resting[span.piece % programme.count] for span in chain):
                patches[number] = replace(patch, sweep=-flanks.sense * float(patch.knots[-1]))
        return patches

    def end(self, lines: Lines) -> Patch:
        return fit_patches(
            lines, [[Span(0, 0.0, 1.0)]], np.ones(1), self._across, self.track.flanks.blank, self._allowed
        )[0]


def fit_wall(track: Track, wall: Flank, tolerance: float, top: float = 0.0) -> list[Patch]:
    """Of a closed track, from the floor to the height `top`."""
    return WallFitter(track, tolerance, (track.floor, top), [wall]).wall(wall, track.spans_of(wall))


def parts_of(wall: Sequence[Patch]) -> list[int]:
    """Patches at which to part what lies beside a wall, so that each part is well short of a turn."""
    ends = np.cumsum([0, *(patch.knots[-1] for patch in wall)])
    cuts = [0]
    for index in range(1, len(wall)):
        if ends[index + 1] - ends[cuts[-1]] > math.radians(250):
            cuts.append(index)
    return [*cuts, len(wall)]


def open_groove(track: Track, tolerance: float, top: float) -> Bar:
    heights = track.floor, top
    ends: list[Lines] = [lambda _, t, shares, end=end: track.round_end(end, t, heights, shares) for end in (0, 1)]  # type: ignore[misc]
    fitter = WallFitter(track, tolerance, heights, track.walls, ends)
    one, other = (fitter.wall(wall, track.spans_of(wall)) for wall in track.walls)
    return Bar(heights, [(one[a:b], other[a:b]) for a, b in pairwise(parts_of(one))], *map(fitter.end, ends))


def rib_of(thread: Thread, rib: Rib, tolerance: float) -> Bar:
    """From the floor up to the blank's surface."""
    heights, cuts = (thread.floor, 0.0), thread.cuts(rib)
    ends: list[Lines] = [lambda _, t, shares, end=end: thread.blunt_end(rib, end, t, heights, shares) for end in (0, 1)]  # type: ignore[misc]
    fitter, walls = WallFitter(thread, tolerance, heights, rib, ends), []
    for wall in rib:
        assert wall.run
        (first, last), (start, end) = thread.extent_of(wall), wall.run
        parts = [fitter.wall(wall, thread.spans_between(*pair)) for pair in pairwise([start, *cuts, end])]
        parts[0][:0] = fitter.wall(wall, thread.spans_between(first, start), relieved=True)
        parts[-1] += fitter.wall(wall, thread.spans_between(end, last), relieved=True)
        walls.append(parts)
    return Bar(heights, list(zip(*walls, strict=True)), *map(fitter.end, ends))


class Skinned(NamedTuple):
    """A solid from z = 0 to `length` whose whole side is these patches."""

    patches: list[Patch]
    length: float
    hole: Outline  # empty if there is no bore
    hole_breaks_out: bool
    hub: Plate | None
