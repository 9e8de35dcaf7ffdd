"""Pictures for a drawing, as SVG in millimetres of the sheet."""

from __future__ import annotations

from collections.abc import Sequence
from xml.sax.saxutils import escape

import numpy as np

from ..core.geometry.arrays import Array
from ..core.views.graphics import Graphic

# Qt's SVG renderer sets small type badly, so the picture is written this many times as large and scaled down.
_FINE = 10
_PIXELS = 3.78  # to a mm, as TechDraw counts. It would draw a size that is given in mm 6 % too small.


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
        pixels = np.ceil(np.array([self.width, self.height]) * _PIXELS)
        whole = pixels / _PIXELS * _FINE
        corner = (np.array([self.width, self.height]) * _FINE - whole) / 2
        size = f'width="{pixels[0]:g}" height="{pixels[1]:g}"'
        view = f'viewBox="{corner[0]:.2f} {corner[1]:.2f} {whole[0]:.2f} {whole[1]:.2f}"'
        return f'<svg xmlns="http://www.w3.org/2000/svg" {size} {view}>\n' + "\n".join(self._parts) + "\n</svg>"


def graphic_svg(graphic: Graphic) -> str:
    height = graphic.size.imag
    picture = Picture(graphic.size.real, height)
    for points, weight in graphic.strokes:
        picture.line(np.c_[np.real(points), height - np.imag(points)], weight)
    for at, text, size, anchor in graphic.texts:
        picture.text(at.real, height - at.imag, text, size, anchor)
    return str(picture)
