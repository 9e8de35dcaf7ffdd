"""A drawing's tables and diagrams, as SVG in millimetres of the sheet."""

from __future__ import annotations

from collections.abc import Sequence
from xml.sax.saxutils import escape

import numpy as np

from ..core.geometry.arrays import Array

# Qt's SVG renderer sets small type badly, so the picture is written this many times as large and scaled down.
_FINE = 10


class Picture:
    """y runs downwards."""

    def __init__(self, width: float, height: float) -> None:
        self.width, self.height = width, height
        self._parts: list[str] = []

    def line(self, points: Sequence[tuple[float, float]] | Array, weight: float = 0.18) -> None:
        """Broken at points that are not numbers."""
        path, pen = [], "M"
        for x, y in np.asarray(points, float).tolist():
            if np.isfinite(x + y):
                path.append(f"{pen}{x * _FINE:.1f} {y * _FINE:.1f}")
            pen = "L" if np.isfinite(x + y) else "M"
        self._parts.append(f'<path d="{" ".join(path)}" fill="none" stroke="#000" stroke-width="{weight * _FINE:g}"/>')

    def box(self, left: float, top: float, right: float, bottom: float, weight: float = 0.18) -> None:
        self.line([(left, top), (right, top), (right, bottom), (left, bottom), (left, top)], weight)

    def text(self, x: float, y: float, text: str, size: float = 2.5, anchor: str = "start") -> None:
        """Centred on y."""
        place = f'x="{x * _FINE:.1f}" y="{(y + 0.36 * size) * _FINE:.1f}" text-anchor="{anchor}"'
        printable = "".join(letter for letter in text if letter.isprintable())
        self._parts.append(
            f'<text {place} font-family="sans-serif" font-size="{size * _FINE:g}">{escape(printable)}</text>'
        )

    def __str__(self) -> str:
        size = f'width="{self.width:g}mm" height="{self.height:g}mm"'
        view = f'viewBox="0 0 {self.width * _FINE:g} {self.height * _FINE:g}"'
        return f'<svg xmlns="http://www.w3.org/2000/svg" {size} {view}>\n' + "\n".join(self._parts) + "\n</svg>"


def table(width: float, height: float, title: str, head: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    """Rows shrink to fit; those that would be too small to read are left out, and the last line says so."""
    picture, room = Picture(width, height), int((height - 5.5) / 2.9) - 1
    more = [f"… and {len(rows) - room + 1} more"] if len(rows) > room else []
    lines = [head, *rows[: room - len(more)], *([more] if more else [])]
    pitch = min((height - 5.5) / len(lines), 4.4)
    letters = np.array([max(len(line[i]) for line in lines if len(line) == len(head)) + 2.0 for i in range(len(head))])
    edges = 0.3 + np.r_[0, np.cumsum(letters)] / letters.sum() * (width - 0.6)
    size, bottom = min(0.72 * pitch, 2.6, width / letters.sum() / 0.62), 5 + pitch * len(lines)
    picture.text(0.3, 2.2, title, 3)
    for index, line in enumerate(lines):
        for cell, right in zip(line, edges[1:] if line is not more else edges[-1:], strict=True):
            picture.text(right - 1, 5 + pitch * (index + 0.5), cell, size, "end")
    for x in edges[1:-1]:
        picture.line([(x, 5), (x, bottom - pitch * len(more))], 0.13)
    picture.line([(edges[0], 5 + pitch), (edges[-1], 5 + pitch)])
    picture.box(edges[0], 5, edges[-1], bottom, 0.25)
    return str(picture)


def diagram(
    width: float,
    height: float,
    title: str,
    curves: Sequence[tuple[Array, Array]],
    marks: Sequence[float],
    top: float,
    unit: str,
) -> str:
    """Curves from y = 0 to `top`, over x from the first to the last of the marks."""
    picture, left, right, high, low = Picture(width, height), 11.0, width - 5.0, 7.0, height - 5.5

    def across(x: Array | float) -> Array:
        return left + (np.asarray(x) - marks[0]) / (marks[-1] - marks[0]) * (right - left)

    picture.text(0.3, 2.2, title, 3)
    labelled = -np.inf
    for mark in marks:
        x = float(across(mark))
        picture.line([(x, high), (x, low + 1)], 0.1)
        if x - labelled > 10 and (right - x > 10 or mark == marks[-1]):
            picture.text(x, low + 3, f"{round(mark, 1):g}{unit}", 2.3, "middle")
            labelled = x
    for y, value in ((low, 0), (high, top)):
        picture.line([(left - 1, y), (right, y)], 0.1)
        picture.text(left - 1.5, y, f"{value:.4g}", 2.3, "end")
    for xs, ys in curves:
        within = np.where((across(xs) > left - 0.01) & (across(xs) < right + 0.01), across(xs), np.nan)
        picture.line(np.c_[within, low - ys / (top or 1) * (low - high)], 0.4)
    return str(picture)


def notes(width: float, height: float, title: str, lines: Sequence[str]) -> str:
    picture, pitch = Picture(width, height), min((height - 6) / max(len(lines), 1), 4.2)
    picture.text(0.3, 2.2, title, 3)
    for index, line in enumerate(lines):
        picture.text(0.3, 7 + pitch * index, line, min(2.6, 0.75 * pitch, width / (0.58 * len(line) + 1)))
    return str(picture)
