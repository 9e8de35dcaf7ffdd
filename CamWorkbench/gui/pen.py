"""Drawing for the sketches, with complex points and y upwards."""

from __future__ import annotations

import cmath
from collections.abc import Iterable

from ..core.design.parameters import BY_NAME
from .qt import Qt, QtCore, QtGui, tr

WIDTH, HEIGHT = 290, 140
CAM, FOLLOWER = QtGui.QColor(240, 160, 50, 110), QtGui.QColor(70, 140, 220, 150)


def arc(centre: complex, radius: float, start: float = 0, end: float = 360) -> list[complex]:
    return [centre + cmath.rect(radius, cmath.pi / 180 * (start + (end - start) * i / 48)) for i in range(49)]


class Pen:
    def __init__(self, painter: QtGui.QPainter, ink: QtGui.QColor) -> None:
        self.painter, self.ink = painter, ink
        self.labels: list[str] = []
        font = painter.font()
        font.setPixelSize(10)
        painter.setFont(font)

    @staticmethod
    def _polygon(points: Iterable[complex]) -> QtGui.QPolygonF:
        return QtGui.QPolygonF([QtCore.QPointF(point.real, HEIGHT - point.imag) for point in points])

    def line(self, *points: complex, dashed: bool = False, width: float = 1.0) -> None:
        self.painter.setPen(QtGui.QPen(self.ink, width, Qt.PenStyle.DotLine if dashed else Qt.PenStyle.SolidLine))
        self.painter.drawPolyline(self._polygon(points))

    def shape(self, points: Iterable[complex], fill: QtGui.QColor = CAM) -> None:
        self.painter.setPen(QtGui.QPen(self.ink, 1))
        self.painter.setBrush(fill)
        self.painter.drawPolygon(self._polygon(points))

    def bar(self, *points: complex, width: float = 4) -> None:
        """A link of the follower."""
        self.painter.setPen(QtGui.QPen(FOLLOWER.darker(105), width, Qt.PenStyle.SolidLine, Qt.PenCapStyle.FlatCap))
        self.painter.drawPolyline(self._polygon(points))

    def pivot(self, point: complex) -> None:
        self.shape(arc(point, 2.2), self.ink)

    def arrow(self, *points: complex) -> None:
        self.line(*points)
        back = 5 * (points[-2] - points[-1]) / abs(points[-2] - points[-1])
        self.shape([points[-1], points[-1] + back * (1 + 0.35j), points[-1] + back * (1 - 0.35j)], self.ink)

    def text(self, at: complex, text: str, align: str = "centre") -> None:
        """`align` says which end of the text is at the point: left, centre or right."""
        self.labels.append(text)
        self.painter.setPen(self.ink)
        width = self.painter.fontMetrics().horizontalAdvance(text)
        left = at.real - {"left": 0, "centre": width / 2, "right": width}[align]
        self.painter.drawText(QtCore.QPointF(left, HEIGHT - at.imag + 3.5), text)

    def name(self, at: complex, parameter: str, align: str = "centre") -> None:
        self.text(at, tr(BY_NAME[parameter].label), align)

    def dimension(self, start: complex, end: complex, parameter: str, at: complex, align: str = "centre") -> None:
        self.arrow((start + end) / 2, start)
        self.arrow((start + end) / 2, end)
        self.name(at, parameter, align)
