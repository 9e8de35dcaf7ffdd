"""The lift over a conoid's two inputs, and the envelope of its ball.

The ball's centre is on the line x = 0, at y = ρ(φ, w) and at z = w + the track's position. Between the stations ρ is a
cubic spline in w, or eased by the 3-4-5 law. Beyond the outer ones it goes on with their slope and curvature.
"""

from __future__ import annotations

from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ...design.checked import Design
from ...design.declaration import SMALLEST, Values
from ...design.edits import stations_of
from ...design.units import length
from ...envelope.guides import sense_of
from ...envelope.wall_surfaces import Basis, Patch, chains_of, fit_patches
from ...errors import DesignError, GeometryError
from ...geometry.arrays import Array
from ...geometry.blanks import Cone
from ...geometry.survey import GRID, Span
from ...geometry.vectors import Vec
from ...language import tr
from ...motion.programme import MAX_PIECES, Kinematics, Programme, programme_of
from ...progress import tick

MAX_STATIONS = 100
_MOST_NODES = 1000  # of the surface's spline along the axis


class Ball(NamedTuple):
    """The contact in the machine's frame. The last axis of each is that of w. Curvatures are convex positive."""

    motion: Kinematics
    s: Array
    velocity: Array
    normal: Vec
    centre: Vec
    bends: tuple[Array, Array]  # the greater and the lesser curvature of the surface that the centre runs on


class Lifts:
    """Each station's motion, all cut into the same pieces, and the displacement that each adds to its own."""

    def __init__(self, design: Design) -> None:
        groups = [design.motion[own.start : own.stop] for own in stations_of(design.motion)]
        self.stations = np.array([segments[0]["station"] for segments in groups])
        if not 2 <= len(groups) <= MAX_STATIONS:
            raise DesignError(
                tr(
                    "A conoid needs motions at 2 to {max_stations} stations, not at {count}. Give each segment its "
                    "station.",
                    max_stations=MAX_STATIONS,
                    count=len(groups),
                )
            )
        if (back := np.flatnonzero(np.diff(self.stations) < SMALLEST)).size:
            one, other = (length(self.stations[back[0] + k]) for k in (1, 0))
            raise DesignError(tr("motion: the stations must ascend, but {one} follows {other}.", one=one, other=other))
        self._eased = design["blend"] == "eased"
        own = [self._programme(design, segments) for segments in groups]
        edges = own[0].edges_with(np.concatenate([programme.edges for programme in own]))
        if len(edges) * len(own) > MAX_PIECES:
            raise DesignError(
                tr(
                    "The stations have more than the limit of {max_pieces:,} smooth pieces in all.",
                    max_pieces=MAX_PIECES,
                )
            )
        self.programmes = [programme.recut(edges) for programme in own]
        levels = np.array([max((segment["level"] for segment in segments), key=abs) for segments in groups])
        levels -= [programme.grid.s[0, 0] for programme in own]
        self.levels, self._slid = levels - levels.min(), dict[float, Programme]()

    @staticmethod
    def _programme(design: Design, segments: tuple[Values, ...]) -> Programme:
        try:
            if len({segment["level"] for segment in segments} - {0}) > 1:
                raise DesignError(tr("Its segments give different levels. Give one, on the first."))
            return programme_of(design, segments)
        except DesignError as problem:
            raise DesignError(
                tr("Station {station}: {problem}", station=length(segments[0]["station"]), problem=problem)
            ) from None

    @cached_property
    def _basis(self) -> Any:
        from scipy.interpolate import BPoly, CubicSpline

        each = np.eye(len(self.stations))
        return (
            BPoly(np.repeat([each[:-1], each[1:]], 3, axis=0), self.stations)
            if self._eased
            else CubicSpline(self.stations, each)
        )

    def weights(self, w: Array) -> list[Array]:
        """Of each station, in a last axis; and their two derivatives."""
        near = np.clip(w, self.stations[0], self.stations[-1])
        value, slope, bend = (self._basis(near, order) for order in range(3))
        beyond = (w - near)[..., None]
        return [value + beyond * (slope + beyond * bend / 2), slope + beyond * bend, bend]

    def at(self, piece: Array, t: Array) -> Array:
        """By order of derivative, piece, t and station."""
        found = np.moveaxis(np.array([programme.at(piece, t)[2:5] for programme in self.programmes]), 0, -1)
        found[0] += self.levels
        return found

    def slid_to(self, w: float) -> Programme:
        """The motion there, with the segments of the nearest station."""
        if w not in self._slid:
            weights, nearest = self.weights(np.array(w))[0], self.programmes[int(np.abs(self.stations - w).argmin())]
            self._slid[w] = nearest.blended(self.programmes, weights.tolist(), float(weights @ self.levels))
        return self._slid[w]


def _beside_far_less(gaps: Array) -> Array:
    """Which are more than twice as wide as a neighbour."""
    return np.asarray(gaps > 2.5 * np.minimum(np.r_[gaps[1:], 1], np.r_[1, gaps[:-1]]))


class Surface:
    """A gauge reads it as it does a wall, at the values `slides` of w."""

    def __init__(self, lifts: Lifts, design: Design, slides: Array) -> None:
        self.lifts, self.design, self.slides, self.programme = lifts, design, slides, lifts.programmes[0]
        self.radius, self.sense = design["ball_radius"], sense_of(design)

    def ball(self, piece: Array, t: Array, w: Array, given: Array | None = None) -> Ball:
        """`w` broadcasts over piece, t and its own last axis. `given` is `Lifts.at` there, if it is at hand."""
        given = self.lifts.at(piece, t) if given is None else given
        plain, sloped, bent = self.lifts.weights(w)

        def mixed(order: int, weights: Array) -> Array:
            return np.asarray(
                given[order] @ weights.T if weights.ndim == 2 else (weights @ given[order][..., None])[..., 0]
            )

        s, v, slope = mixed(0, plain), mixed(1, plain), mixed(0, sloped)
        radius = np.maximum(self.design["base_radius"] + self.radius + s, 1e-6)
        size = np.sqrt(1 + (v / radius) ** 2 + slope**2)
        # The two fundamental forms of the centre's surface, by φ and w.
        e, f, g = radius**2 + v**2, v * slope, 1 + slope**2
        round_axis = (radius - mixed(2, plain) + 2 * v**2 / radius) / size
        twist, along_axis = (v * slope / radius - mixed(1, sloped)) / size, -mixed(0, bent) / size
        mean = (round_axis * g - 2 * twist * f + along_axis * e) / (2 * (e * g - f**2))
        spread = np.sqrt(np.maximum(mean**2 - (round_axis * along_axis - twist**2) / (e * g - f**2), 0))
        normal = Vec(-self.sense * v / radius / size, 1 / size, -slope / size)
        centre = Vec(0 * s, radius, self.design["track_position"] + w + 0 * s)
        return Ball(self.programme.at(piece, t), s, v, normal, centre, (mean + spread, mean - spread))

    def at(self, piece: Array, t: Array) -> Ball:
        return self.ball(piece, t, self.slides)

    @cached_property
    def grid(self) -> Ball:
        return self.at(np.arange(self.programme.count), GRID)

    def point(self, ball: Ball) -> Vec:
        return ball.centre - ball.normal * self.radius

    def back(self, ball: Ball) -> Array:
        """The angle that takes the machine's frame into the cam's."""
        return np.asarray(-self.sense * (ball.motion.x[..., None] + self.programme.phase))

    def lines(self, piece: Array, t: Array, shares: Array) -> tuple[Vec, Array]:
        """Its points at these shares of the cam's length, in the cam's frame, and their unwrapped polar angles."""
        z, given = shares * self.design["length"], self.lifts.at(piece, t)
        w = z - self.design["track_position"] + 0 * given[0, ..., :1]
        before, missed = w, np.zeros(0)
        for _ in range(50):
            ball = self.ball(piece, t, w, given)
            point = self.point(ball)
            miss = point.z - z
            if np.abs(miss).max() < 1e-11 * (1 + self.design["length"]):
                return Vec(point.x, point.y, z + 0 * miss).turned(self.back(ball)), self.back(ball) + np.arctan2(
                    point.y, point.x
                )
            moved = np.abs(w - before) > 1e-13
            slope = np.where(moved, (miss - missed) / np.where(moved, w - before, 1), 1) if missed.size else 1.0
            before, missed, w = w, miss, w - miss / np.clip(slope, 0.05, 20)
        raise GeometryError(tr("The surface folds back before it reaches the cam's ends. Use a smaller ball."))

    def _along_axis(self, allowed: float) -> Basis:
        """Its nodes crowd where they must, which is at the stations: the surface is less smooth there."""
        count, nodes = self.programme.count, np.linspace(0, 1, 6)
        piece, t = np.arange(count), np.linspace(0, 1, max(80 // count, 3))
        while len(nodes) <= _MOST_NODES:
            tick()
            basis, gaps = Basis(nodes, np.r_[[0.0] * 6, nodes[3:-3], [1.0] * 6], 5), np.diff(nodes)
            misses = basis.misses(self.lines, piece, t, (nodes[:-1, None] + gaps[:, None] * (0.3, 0.7)).ravel())
            if misses.max() < allowed:
                return basis
            split = misses.reshape(-1, 2).max(axis=1) >= max(allowed, misses.max() / 20)
            while (wide := _beside_far_less(gaps / (1 + split)) & ~split).any():  # or the spline would ring
                split |= wide
            nodes = np.sort(np.r_[nodes, (nodes[:-1] + gaps / 2)[split]])
        raise GeometryError(tr("The surface is too wavy along the axis to be fitted within the tolerance."))

    def patches(self) -> list[Patch]:
        allowed, programme = 0.2 * self.design["tolerance"], self.programme
        across, piece = self._along_axis(allowed), np.arange(programme.count)
        # A patch ends wherever any station's acceleration has a step, and so that it is well short of a turn.
        steps = np.any([own.steps(own.grid.acceleration) for own in self.lifts.programmes], axis=0)
        groups = np.split(piece, np.flatnonzero(steps[1:]) + 1)
        chains = [
            chain for group in groups for chain in chains_of(programme, (Span(n, 0.0, 1.0) for n in group.tolist()))
        ]
        return fit_patches(self.lines, chains, programme.widths, across, Cone(0.0, 0.0), allowed)
