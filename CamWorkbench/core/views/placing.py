"""Places a view's dimensions and notes round its solid, each where it keeps clear of all before it.

Edges and lines are in the model's mm, in the view's plane. Texts are placed in mm of the sheet, from the same origin.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import pairwise, product
from typing import Any, NamedTuple

import numpy as np

from ..geometry.arrays import TURN, Array, dot
from ..geometry.curves import Arc, Line
from .graphics import Graphic, datum, text_width, words

_WAYS = np.exp(1j * np.linspace(0, TURN, 72, endpoint=False))
_SLANTS = np.radians([a + b for s in (40, 30, 50, 20, 60, 10, 70) for a in (s, -s) for b in (0, 180)]).tolist()
_TYPE = 3.5  # FreeCAD 1.0 gives capitals the height that is asked for, and 0.20 the whole type
_RAISED = 2.4  # of a dimension's text above its line
_HEAD = 2.5  # the length of an arrow's


Holds = Callable[[str, Line | Arc], bool]


class Measured(NamedTuple):
    edge: Line | Arc
    label: complex
    text: str


class Note(NamedTuple):
    """Turned by `turn` degrees. It hangs on the dimension named `holder`, if any."""

    graphic: Graphic
    centre: complex
    turn: float = 0.0
    holder: str = ""


class Box(NamedTuple):
    centre: complex
    size: complex
    way: complex = 1

    def points(self) -> Array:
        x, y = (np.linspace(-half, half, int(half) + 2) for half in (self.size.real / 2, self.size.imag / 2))
        return np.asarray(self.centre + self.way * (x + 1j * y[:, None]).ravel())

    def covers(self, points: Array, margin: float) -> int:
        seen = (points - self.centre) / self.way
        return int(
            np.sum((abs(seen.real) < self.size.real / 2 + margin) & (abs(seen.imag) < self.size.imag / 2 + margin))
        )


class _Option(NamedTuple):
    """`strokes` are the lines that come with the box. `bar` is a dimension's own, which may not lie on another."""

    box: Box
    strokes: Sequence[Sequence[complex]]
    choice: Any
    bar: Sequence[complex] = ()


def _traced(strokes: Iterable[Sequence[complex]]) -> Array:
    runs = (np.linspace(a, b, int(abs(b - a) / 1.5) + 2) for stroke in strokes for a, b in pairwise(stroke))
    return np.concatenate([np.zeros(0, complex), *runs])


class Placer:
    """`outline` are points whose hull is the solid's. A `plain` one has no notes but the zero mark's.

    `holds` says whether the solid really has the dimension of this name on this edge.
    """

    def __init__(self, outline: Array, scale: float, plain: bool = False, holds: Holds | None = None) -> None:
        self.scale, self.plain, self.holds = scale, plain, holds or (lambda *_: True)
        self.low, self.high = (complex(end(outline.real), end(outline.imag)) for end in (np.min, np.max))
        self.dimensions: dict[str, Measured] = {}
        self.notes: dict[str, Note] = {}
        self.lines: list[Line | Arc] = []
        self._outline = outline * scale
        self._support = dot(_WAYS[:, None], self._outline).max(axis=1)
        self._boxes: list[Box] = []
        self._leaders: list[complex] = []  # their directions
        self._drawn = self._bars = np.zeros(0, complex)

    @property
    def extent(self) -> tuple[complex, complex]:
        """The corners of everything, on the sheet."""
        points = np.concatenate([self._outline, self._drawn, *(box.points() for box in self._boxes)])
        return complex(points.real.min(), points.imag.min()), complex(points.real.max(), points.imag.max())

    def reach(self, way: complex, start: complex = 0j) -> float:
        """On the sheet, from a point to the solid's hull."""
        closing = dot(_WAYS, way)
        ahead = closing > 0.05
        return max(float(((self._support - dot(_WAYS, start))[ahead] / closing[ahead]).min()), 0.0)

    def _clash(self, option: _Option) -> float:
        own, lines = option.box.points(), _traced([*option.strokes, option.bar])
        covered = np.sum((dot(_WAYS[:, None], own) < self._support[:, None] + 1.2).all(axis=0))
        covered += sum(box.covers(own, 0.8) + box.covers(lines, 0.5) for box in self._boxes)
        doubled = (np.abs(_traced([option.bar])[:, None] - self._bars) < 3).any(axis=1).sum()
        return float(covered + option.box.covers(self._drawn, 0.5) + doubled / 4)

    def _choose(self, options: Iterable[_Option], strictly: bool = False) -> _Option | None:
        """The first that is clear; or unless `strictly`, the least bad."""
        best, least = None, math.inf
        for option in options:
            if (clash := self._clash(option)) < least:
                best, least = option, clash
            if not least:
                break
        if best is None or (least and strictly):
            return None
        self._boxes.append(best.box)
        self._drawn = np.r_[self._drawn, _traced([*best.strokes, best.bar])]
        self._bars = np.r_[self._bars, _traced([best.bar])]
        return best

    def line(self, *points: complex) -> None:
        """A thin one, through points of the sheet."""
        self.lines += [Line(a / self.scale, b / self.scale) for a, b in pairwise(points)]
        self._drawn = np.r_[self._drawn, _traced([points])]

    def arrow_head(self, tip: complex, way: complex) -> None:
        self.line(tip - _HEAD * way * (1 + 0.2j), tip, tip - _HEAD * way * (1 - 0.2j))

    def arc(self, radius: float, start: float, sweep: float, both_ends: bool) -> None:
        """With an arrow at its end, or at both."""
        self.lines.append(Arc(0j, cmath.rect(radius / self.scale, start), sweep))
        self._drawn = np.r_[self._drawn, _traced([radius * np.exp(1j * (start + sweep * np.linspace(0, 1, 25)))])]
        for angle, way in ((start + sweep, sweep), (start, -sweep))[: 1 + both_ends]:
            self.arrow_head(cmath.rect(radius, angle), cmath.rect(math.copysign(1, way), angle) * 1j)

    def _dimension_box(self, label: complex, text: str, way: complex, letter: str) -> Box:
        """With room for a datum's letter below the line."""
        below = 9.0 * bool(letter and not self.plain)
        return Box(label - 0.5j * below * way, complex(text_width(text, _TYPE) + 1.5, 4.6 + below), way)

    def _add(self, name: str, measured: Measured, way: complex, letter: str) -> None:
        self.dimensions[name] = measured
        if letter and not self.plain:
            centre = measured.label - 1j * way * (_RAISED + 4.3)
            self.notes[f"Datum{letter}"] = Note(datum(letter), centre, math.degrees(cmath.phase(way)), name)

    def length(self, name: str, start: complex, end: complex, text: str, letter: str = "") -> None:
        """Between two points of the model, which a thin line joins: let that be a centre line or an edge."""
        a, b = start * self.scale, end * self.scale
        a, b = (a, b) if -1.56 < cmath.phase(b - a) < 1.58 else (b, a)
        way, half = (b - a) / abs(b - a), text_width(text, _TYPE) / 2
        fits = abs(b - a) > 2 * half + 4
        gaps = {side: float(dot(side * 1j * way, self._outline - a).max()) for side in (-1, 1)}

        def options() -> Iterator[_Option]:
            for row, side in sorted(product(range(6), gaps), key=lambda way: round(gaps[way[1]] + 12 * way[0], 3)):
                shift = side * 1j * way * (gaps[side] + 8 + 7 * row)
                for foot in [(a + b) / 2] * fits + [b + way * (half + 5), a - way * (half + 5)] * (not fits or row > 1):
                    label = foot + shift + 1j * way * _RAISED
                    ends = sorted((a, b, foot - way * half, foot + way * half), key=lambda point: dot(way, point))
                    bar = [ends[0] + shift - 4 * way * (not fits), ends[-1] + shift + 4 * way * (not fits)]
                    yield _Option(
                        self._dimension_box(label, text, way, letter), [[a, a + shift], [b, b + shift]], label, bar
                    )

        if self.holds(name, Line(start, end)) and (chosen := self._choose(options())):
            self._add(name, Measured(Line(start, end), chosen.choice, text), way, letter)

    def round(self, name: str, arcs: Sequence[Arc], text: str, letter: str = "", strictly: bool = False) -> None:
        """A radius or diameter, whose arrow lands on one of these arcs of the solid."""

        found, arcs = [], [arc for arc in arcs if self.holds(name, arc)]
        middles = [cmath.phase(arc.start - arc.centre) + arc.sweep / 2 for arc in arcs if not arc.closed]
        slants = [*_SLANTS, *(angle for angle in middles if abs(math.cos(angle)) > 0.15)]
        for (rank, angle), arc in product(enumerate(slants), arcs):
            before = (angle - cmath.phase(arc.start - arc.centre) - min(arc.sweep, 0)) % TURN
            before, after = (1.2, 1.2) if arc.closed else (min(before, 1.2), min(abs(arc.sweep) - before, 1.2))
            if min(before, after) > 0.1:
                edge = Arc(arc.centre, arc.centre + cmath.rect(arc.radius, angle - before), before + after)
                way = cmath.rect(1, angle)
                in_line = any(abs((way / other).imag) < 0.15 for other in self._leaders)  # a diameter runs right across
                found.append((self.reach(way, arc.centre * self.scale) + rank / 2 + 1e3 * in_line, way, edge))
        found.sort(key=lambda entry: entry[0])

        def options() -> Iterator[_Option]:
            for row, (_, way, edge) in product(range(8), found[:28]):
                centre = edge.centre * self.scale
                joint = centre + way * (self.reach(way, centre) + 6 + 6 * row)
                label = joint + math.copysign(text_width(text, _TYPE) / 2 + 1, way.real) + 1j * _RAISED
                leader = [centre + way * edge.radius * self.scale, joint]
                yield _Option(self._dimension_box(label, text, 1, letter), [leader], Measured(edge, label, text))

        if chosen := self._choose(options(), strictly):
            start, end = chosen.strokes[0]
            self._leaders.append((end - start) / abs(end - start))
            self._add(name, chosen.choice, 1, letter)

    def tag(self, name: str, graphic: Graphic, spots: Iterable[tuple[complex, complex]]) -> None:
        """Just beyond one of these points of the sheet, each with a direction."""

        def options() -> Iterator[_Option]:
            for row, (point, way) in product(range(8), spots):
                half = (
                    min(graphic.size.real / max(abs(way.real), 1e-9), graphic.size.imag / max(abs(way.imag), 1e-9)) / 2
                )
                yield _Option(Box(point + way * (half + 1.6 + 3 * row), graphic.size), [], None)

        if (name == "Zero" or not self.plain) and (chosen := self._choose(options())):
            self.notes[name] = Note(graphic, chosen.box.centre)

    def leader(self, name: str, graphic: Graphic, level: float, targets: Array, normals: Array) -> None:
        """A note with an arrow to one of these points of the model, from the side that its normal points to if it can.

        The line leaves the note `level` above its underside.
        """
        starts, found = targets * self.scale, []
        for (start, normal), way in product(zip(starts.tolist(), normals.tolist(), strict=True), _WAYS[4::9].tolist()):
            if abs(facing := dot(normal, way)) > 0.3:
                found.append((self.reach(way, start) + 15 * (facing < 0), start, way))
        found.sort(key=lambda entry: entry[0])

        def options() -> Iterator[_Option]:
            for row, (_, start, way) in product(range(8), found[:60]):
                joint, side = start + way * (self.reach(way, start) + 7 + 8 * row), math.copysign(1, way.real)
                centre = joint + complex(side * (graphic.size.real / 2 + 3), graphic.size.imag / 2 - level)
                yield _Option(Box(centre, graphic.size), [[start, joint, joint + 3 * side]], way)

        if not self.plain and (chosen := self._choose(options())):
            self.notes[name] = Note(graphic, chosen.box.centre)
            self.line(*chosen.strokes[0])
            self.arrow_head(chosen.strokes[0][0], -chosen.choice)

    def edge_datum(self, letter: str, point: complex, way: complex) -> None:
        """On a straight edge of the model, which faces this way."""
        centre, turn = point * self.scale + 4.3 * way, 1j * way
        if not self.plain:
            self._boxes.append(Box(centre, 6 + 9j, turn))
            self.notes[f"Datum{letter}"] = Note(datum(letter), centre, math.degrees(cmath.phase(turn)))

    def direction(self, sense: int) -> None:
        """A curved arrow beside the solid."""

        def options() -> Iterator[_Option]:
            for row, way in product(range(6), _WAYS[9::6].tolist()):
                radius = max(self.reach(way * cmath.rect(1, aside)) for aside in (-0.2, 0, 0.2)) + 6 + 5 * row
                yield _Option(Box(way * radius, 3 + 16j, way), [], radius)

        if chosen := self._choose(options()):
            half = sense * min(7.5 / chosen.choice, 0.5)
            self.arc(chosen.choice, cmath.phase(chosen.box.way) - half, 2 * half, both_ends=False)

    def cutting_plane(self, letter: str) -> None:
        """The arrows of a section on the line x = 0, which is seen along +X."""
        for name, way in (("CutTop", 1j), ("CutBottom", -1j)) * (not self.plain):
            graphic, edge = words(letter, 4), way * self.reach(way)
            spots = (edge + way * (5 + 4 * row) for row in range(12))
            if chosen := self._choose(
                _Option(Box(spot - 7.5, 12 + 5j), [[spot - 2 * way, spot + 2 * way]], spot) for spot in spots
            ):
                self.line(*chosen.strokes[0])
                self.line(chosen.choice - 8, chosen.choice)
                self.arrow_head(chosen.choice, 1)
                self.notes[name] = Note(graphic, chosen.choice - 11)

    def caption(self, text: str) -> None:
        """Over all the rest."""
        self.tag(
            "Caption",
            words(text, 4),
            [(complex((self.low + self.high).real / 2 * self.scale, self.extent[1].imag), 1j)],
        )
