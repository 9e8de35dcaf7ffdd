"""Bars that stand on a surface of revolution, joined to it without a boolean.

That would take ten times as long, to find where the walls meet the surface, which is known: along their feet.
"""

from __future__ import annotations

import cmath
from itertools import pairwise

import numpy as np
import Part

from ..core.envelope.wall_surfaces import Bar
from ..core.geometry.blanks import Blank
from .faces import sewn
from .skins import FLOOR, TOP, bar_faces, rim_edge


def _seen_from(seam: float, edge: Part.Edge, place: float) -> complex:
    """A point of the edge in plan, turned so that the seam lies along +X."""
    point = edge.valueAt(place)
    return complex(point.x, point.y) * cmath.rect(1, -seam)


def _parted(edge: Part.Edge, seam: float) -> list[Part.Edge]:
    """Where it crosses the seam. The kernel's own corner would lie between the two, too far off the wall to be sewn."""
    from scipy.optimize import brentq

    first, last = edge.ParameterRange
    samples = [(place, _seen_from(seam, edge, place)) for place in np.linspace(first, last, 25).tolist()]
    crossings = [
        brentq(lambda place: _seen_from(seam, edge, place).imag, start, end)
        for (start, one), (end, other) in pairwise(samples)
        if one.imag * other.imag < 0 < one.real
    ]
    return list(edge.split(crossings).Edges) if crossings else [edge]


def less_bars(room: Part.Solid, seam: float, bars: list[Bar], blank: Blank, slack: float) -> Part.Solid:
    """A solid of revolution, whose seam is at this angle, without the bars that stand in it.

    Their feet, within `slack` of its surface, part that into pieces. Those that hang together across its own edges, and
    are the most, are what the bars leave of it.
    """
    from scipy.sparse.csgraph import connected_components

    def is_own(edge: Part.Edge) -> bool:
        return bool(edge.isClosed() or abs(_seen_from(seam, edge, sum(edge.ParameterRange) / 2).imag) < 1e-7)

    feet = ([part for patch in bar.patches for part in _parted(rim_edge(patch, FLOOR), seam)] for bar in bars)
    pieces = room.Shells[0].generalFuse([Part.Wire(Part.sortEdges(foot)[0]) for foot in feet], slack)[0].Faces
    own = [{edge.hashCode() for edge in piece.Edges if is_own(edge)} for piece in pieces]
    groups = connected_components(np.array([[bool(one & other) for other in own] for one in own]))[1]
    rest = np.bincount(groups, [piece.Area for piece in pieces]).argmax()
    faces = [piece for piece, group in zip(pieces, groups, strict=True) if group == rest]
    return sewn([*faces, *(face for bar in bars for face in bar_faces(bar, blank, (TOP,)))])
