"""A schematic of a mechanism, as strokes with complex points and y upwards. None is to scale."""

from __future__ import annotations

import cmath
from collections.abc import Iterable
from enum import Enum, auto
from typing import NamedTuple

from ..design.parameters import BY_NAME

WIDTH, HEIGHT = 290, 140
BASE, ROLLER = 30, 8  # the radii of a base circle and a roller


class Fill(Enum):
    CAM = auto()
    TRACK = auto()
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
