"""Small pictures for a drawing, as strokes and texts in mm of the sheet. The origin is the lower left corner."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..geometry.arrays import Array

TYPE = 3.0  # mm


class Text(NamedTuple):
    """`at` is halfway up the letters."""

    at: complex
    text: str
    size: float = TYPE
    anchor: str = "middle"


class Stroke(NamedTuple):
    """Broken at points that are not numbers."""

    points: Sequence[complex] | Array
    weight: float = 0.18


class Graphic(NamedTuple):
    size: complex
    texts: Sequence[Text]
    strokes: Sequence[Stroke] = ()


def text_width(text: str, size: float = TYPE) -> float:
    """In the widest of the usual sans-serif fonts."""

    def width(letter: str) -> float:
        if letter in " .,:;/'|ijl()-ftrI":
            return 0.38
        if letter in "жмфшщыюЖМФШЩЫЮДЦ":
            return 1.0 if letter.isupper() else 0.88
        return (
            1.0
            if letter in "mwMW%@…" or ord(letter) > 0x2E80
            else 0.76
            if letter.isupper() or letter in "+±×<>="
            else 0.64
        )

    return size * sum(map(width, text))


def frame(low: complex, high: complex, weight: float = 0.18) -> Stroke:
    return Stroke([low, complex(high.real, low.imag), high, complex(low.real, high.imag), low], weight)


def words(text: str, size: float = TYPE, boxed: bool = False) -> Graphic:
    """A box says that a dimension is theoretically exact."""
    whole = complex(text_width(text, size) + 1 + 1.5 * boxed, size + 1 + 1.5 * boxed)
    return Graphic(whole, [Text(whole / 2, text, size)], [frame(0.2 + 0.2j, whole - 0.2 - 0.2j)] * boxed)


def datum(letter: str) -> Graphic:
    """It hangs by its triangle from the middle of its top."""
    foot = [1.3 + 8.8j, 4.7 + 8.8j, 3 + 6.6j]
    filling = [point for share in np.linspace(0, 1, 12) for point in (foot[2], foot[0] + 3.4 * share)]
    strokes = [Stroke([*foot, *filling], 0.25), Stroke([3 + 6.6j, 3 + 5.2j]), frame(0.5 + 0.2j, 5.5 + 5.2j)]
    return Graphic(6 + 9j, [Text(3 + 2.7j, letter)], strokes)


def profile_callout(above: Sequence[str], zone: str, datums: Sequence[str], roughness: str) -> Graphic:
    """Lines of text over the frame of a surface's profile tolerance, and its finish below. The frame is at y = 10."""
    edges = np.cumsum([0.2, 7, *(text_width(cell) + 2.5 for cell in (zone, *datums))])
    half_disc = 3.7 + 8.8j + 2.2 * np.exp(1j * np.r_[np.linspace(0, math.pi, 13), 0])
    strokes = [*(frame(0.2 + 7.4j, edge + 12.6j) for edge in edges[1:]), Stroke(half_disc, 0.25)]
    reach = 7 + text_width(roughness)
    strokes.append(Stroke([3.7 + 2.8j, 0.5 + 2.8j, 2.1 + 0.3j, 5.8 + 6.2j, reach + 6.2j]))
    texts = [Text(x + 10j, cell) for x, cell in zip((edges[1:-1] + edges[2:]) / 2, (zone, *datums), strict=True)]
    texts += [Text(6.3 + 3.7j, roughness, anchor="start")]
    texts += [Text(0.2 + (15.2 + 4.2 * row) * 1j, line, anchor="start") for row, line in enumerate(above[::-1])]
    width = max(edges[-1], reach, *map(text_width, above)) + 0.4
    return Graphic(complex(width, 13 + 4.3 * len(above)), texts, strokes)
