"""A schematic of a mechanism, as strokes with complex points and y upwards."""

from __future__ import annotations

import cmath
from collections.abc import Iterable
from enum import Enum, auto
from typing import NamedTuple

import numpy as np

from ..design.parameters import BY_NAME
from ..design.units import length
from ..geometry.arrays import Array
from ..language import listed
from .scenes import Rod, Slab

WIDTH, HEIGHT = 290, 140
BASE, ROLLER = 30, 8  # the radii of a base circle and a roller


class Fill(Enum):
    CAM = auto()
    TRACK = auto()
    HOLE = auto()
    FOLLOWER = auto()
    INK = auto()


class Stroke(NamedTuple):
    """A polygon if it has a `fill`; else a line, which is a link of the follower if it has a `width`."""

    points: tuple[complex, ...]
    fill: Fill | None = None
    dashed: bool = False
    width: float = 0


class Caption(NamedTuple):
    """`align` says which end of the English text is at the point: left, centre or right."""

    at: complex
    text: str
    align: str


def arc(centre: complex, radius: float, start: float = 0, end: float = 360) -> list[complex]:
    return [centre + cmath.rect(radius, cmath.pi / 180 * (start + (end - start) * i / 48)) for i in range(49)]


class Pen:
    """Collects what is drawn, in order."""

    def __init__(self) -> None:
        self.drawn: list[Stroke | Caption] = []

    def line(self, *points: complex, dashed: bool = False) -> None:
        self.drawn.append(Stroke(points, dashed=dashed))

    def shape(self, points: Iterable[complex], fill: Fill = Fill.CAM) -> None:
        self.drawn.append(Stroke(tuple(points), fill))

    def bar(self, *points: complex, width: float = 4) -> None:
        self.drawn.append(Stroke(points, width=width))

    def text(self, at: complex, text: str, align: str = "centre") -> None:
        self.drawn.append(Caption(at, text, align))

    def axes(self) -> None:
        for direction, axis in ((22, "X"), (22j, "Y")):
            self.arrow(10 + 104j, 10 + 104j + direction)
            self.text(10 + 104j + 1.28 * direction, axis)

    def pivot(self, point: complex) -> None:
        self.shape(arc(point, 2.2), Fill.INK)

    def arrow(self, *points: complex) -> None:
        self.line(*points)
        back = 5 * (points[-2] - points[-1]) / abs(points[-2] - points[-1])
        self.shape([points[-1], points[-1] + back * (1 + 0.35j), points[-1] + back * (1 - 0.35j)], Fill.INK)

    def name(self, at: complex, parameter: str, align: str = "centre") -> None:
        self.text(at, BY_NAME[parameter].label, align)

    def dimension(self, start: complex, end: complex, parameter: str, at: complex, align: str = "centre") -> None:
        self.arrow((start + end) / 2, start)
        self.arrow((start + end) / 2, end)
        self.name(at, parameter, align)


def sketch_to_scale(
    pen: Pen, outlines: list[Array], parts: list[Rod | Slab], sense: int, pivot: complex | None
) -> None:
    """A planar mechanism seen from +Z: the cam's outlines, the follower's parts, the axes and the direction."""
    ends = [[complex(*point[:2]) for point in (part.start, part.end)] for part in parts]
    rings = [arc(a, part.radius) for part, (a, b) in zip(parts, ends, strict=True) if isinstance(part, Rod) and a == b]
    points = np.concatenate([*outlines, *ends, *rings])
    low, high = complex(points.real.min(), points.imag.min()), complex(points.real.max(), points.imag.max())
    scale = min((WIDTH - 150) / (high - low).real, (HEIGHT - 24) / (high - low).imag)
    centre = complex(WIDTH + 20, HEIGHT) / 2 - scale * (low + high) / 2
    for outline in outlines:
        pen.shape((centre + scale * outline).tolist())
    for start, end in ends:
        if start != end:
            pen.bar(centre + scale * start, centre + scale * end, width=3)
    for ring in rings:
        pen.shape([centre + scale * point for point in ring], Fill.FOLLOWER)
    pen.pivot(centre)
    pen.arrow(*arc(centre, 0.6 * scale * np.abs(outlines[-1]).min(), *(20, 170)[::sense]))
    if pivot is not None:
        pen.line(centre, centre + scale * pivot, dashed=True)
        pen.pivot(centre + scale * pivot)
        pivot = complex(round(pivot.real, 3) + 0.0, round(pivot.imag, 3) + 0.0)
        aside, align = (6, "left") if pivot.real > 0 else (-6, "right")
        pen.text(
            centre + scale * pivot + aside, listed([length(pivot.real, 3).split()[0], length(pivot.imag, 3)]), align
        )
    pen.axes()
