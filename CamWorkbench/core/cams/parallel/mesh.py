"""The two plates of a parallel indexer, and which of their walls hold the turret.

A plate is all that the rollers of its row leave, within a circle that clears the turret's shaft.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...envelope.profiles import SNAP_SHARE, Profile, Strand, forward_spans, wall_strands
from ...envelope.walls import Contact, RollerWall, Wall
from ...errors import DesignError
from ...geometry.arrays import TURN, Array
from ...geometry.curves import Arc, Line
from ...geometry.islands import blunted, island
from ...geometry.survey import Range
from ...language import tr
from ...motion.programme import Kinematics, Programme

ROWS, PLATES = ("first", "second"), ("first plate", "second plate")


class Hold(NamedTuple):
    """Axes: wall, piece, t. `best` has instead of the first the drive and the brake: the index of each one's wall."""

    motion: Kinematics
    pressure_angle: Array  # the greater of the best drive's and the best brake's; 90° if one is missing
    sharpness: Array  # the greatest of any contact
    curvature: Array
    best: Array


def plate_profile(walls: Sequence[RollerWall], rim: float, land: float, tolerance: float) -> Profile:
    """`walls` are both sides of each roller of the row. Its points are cut back to `land` across."""
    strands = [
        Strand(None, edge=Arc(0j, cmath.rect(rim, angle), TURN / 3)) for angle in (0.1, 0.1 + TURN / 3, 0.1 - TURN / 3)
    ]
    for wall in walls:
        near = np.abs(wall.grid.point).min(axis=1) < 1.02 * rim
        strands += wall_strands(wall, [span for span in forward_spans(wall) if near[span.piece]]) if near.any() else []
    kept = [strands[number].part(start, end) for number, start, end in island(strands, SNAP_SHARE * tolerance)]
    kept = [kept[number].part(start, end) for number, start, end in blunted(kept, land)]
    closed = []
    for strand, after in zip(kept, [*kept[1:], kept[0]], strict=True):
        land_line = Line(complex(strand.points(np.ones(1))[0]), complex(after.points(np.zeros(1))[0]))
        closed += [strand, *[Strand(None, edge=land_line)] * (land_line.length > 2 * SNAP_SHARE * tolerance)]
    return Profile(closed, tolerance, None)


class Mesh:
    """Its programme is cut wherever a wall begins or ends. `walls` are those that the plates have, each in its `row`.

    `held[wall, piece]` says that the plate has the wall there.
    """

    def __init__(self, programme: Programme, profiles: Sequence[Profile]) -> None:
        runs: dict[tuple[int, Wall], list[Range]] = {}
        for row, profile in enumerate(profiles):
            for strand in profile.strands:
                if strand.wall and (span := strand.span):
                    start, end = sorted(programme.edges[span.piece] + programme.widths[span.piece] * np.array(span[1:]))
                    runs.setdefault((row, strand.wall), []).append((start, end))
        if len({row for row, _ in runs}) < len(profiles):
            raise DesignError(
                tr("The rollers never reach the plates: the turret's bore is too large for its arm_length.")
            )
        self.programme = programme.recut(programme.edges_with(np.concatenate([np.ravel(own) for own in runs.values()])))
        middles = self.programme.edges[:-1] + self.programme.widths / 2
        self.held = np.array([np.any([(a < middles) & (middles < b) for a, b in own], axis=0) for own in runs.values()])
        self.rows = np.array([row for row, _ in runs])
        self.walls = [
            RollerWall(self.programme, wall.guide, wall.sense, wall.radius, PLATES[row], wall.hand != wall.sense)
            for row, wall in runs
            if isinstance(wall, RollerWall)
        ]

    def contacts(self, motion: Kinematics) -> Contact:
        """With one more axis in front, for the walls."""
        found = [wall.touch(motion)[1:] for wall in self.walls]
        return Contact(motion, *(np.array(column) for column in zip(*found, strict=True)))

    def steepness(self, contacts: Contact, among: Array) -> Array:
        """The size of each one's pressure angle; 90° unless it touches, and is `among` those that are asked for."""
        touching = self.held[:, contacts.motion.piece, None] & among
        return np.where(touching, np.abs(contacts.pressure_angle), math.pi / 2)

    def hold(self, motion: Kinematics) -> Hold:
        contacts, touching = self.contacts(motion), self.held[:, motion.piece, None]
        angles = np.array([self.steepness(contacts, way * contacts.lever > 0) for way in (1, -1)])
        sharpness, curvature = (
            np.where(touching, values, -1e9).max(axis=0) for values in (contacts.sharpness, contacts.curvature)
        )
        return Hold(motion, angles.min(axis=1).max(axis=0), sharpness, curvature, angles.argmin(axis=1))

    def at(self, piece: Array, t: Array) -> Hold:
        return self.hold(self.programme.at(piece, t))

    @cached_property
    def grid(self) -> Hold:
        return self.hold(self.programme.grid)


def chosen(values: Array, wall: Array) -> Array:
    """From values by wall, piece and t, those of one wall at each place."""
    return np.take_along_axis(values, wall[None], axis=0)[0]
