"""The small labelled sketch of the chosen mechanism."""

from __future__ import annotations

from ...core.cams.cam import Cam
from ...core.cams.table import type_of
from ...core.design.declaration import Values
from ...core.language import tr
from ...core.views.sketches import HEIGHT, WIDTH, Caption, Fill, Pen, Stroke
from ..qt import Qt, QtCore, QtGui, QtWidgets
from ..widgets.basics import colours, named

_CAM, _FOLLOWER = QtGui.QColor(240, 160, 50, 110), QtGui.QColor(70, 140, 220, 150)


def _point(point: complex) -> QtCore.QPointF:
    return QtCore.QPointF(point.real, HEIGHT - point.imag)


def _paint_stroke(painter: QtGui.QPainter, stroke: Stroke, ink: QtGui.QColor, paper: QtGui.QColor) -> None:
    polygon = QtGui.QPolygonF([_point(point) for point in stroke.points])
    if stroke.width:
        painter.setPen(QtGui.QPen(_FOLLOWER.darker(105), stroke.width, Qt.PenStyle.SolidLine, Qt.PenCapStyle.FlatCap))
    else:
        painter.setPen(QtGui.QPen(ink, 1, Qt.PenStyle.DotLine if stroke.dashed else Qt.PenStyle.SolidLine))
    if stroke.fill:
        fills = {Fill.CAM: _CAM, Fill.TRACK: _CAM.darker(130), Fill.FOLLOWER: _FOLLOWER, Fill.INK: ink}
        painter.setBrush(fills.get(stroke.fill, paper))
        painter.drawPolygon(polygon)
    else:
        painter.drawPolyline(polygon)


def _paint_caption(painter: QtGui.QPainter, caption: Caption, ink: QtGui.QColor) -> None:
    text = tr(caption.text)
    shift = painter.fontMetrics().horizontalAdvance(text) * {"left": 0, "centre": 0.5, "right": 1}[caption.align]
    painter.setPen(ink)
    painter.drawText(_point(caption.at - shift - 3.5j), text)


class Sketch(QtWidgets.QWidget):
    def __init__(self) -> None:
        super().__init__()
        named(self, "Sketch", tr("Sketch of the mechanism"))
        self.setFixedHeight(HEIGHT)
        self._drawn: list[Stroke | Caption] = []
        self._colours: tuple[QtGui.QColor, QtGui.QColor] | None = None

    @property
    def labels(self) -> list[str]:
        return [tr(item.text) for item in self._drawn if isinstance(item, Caption)]

    def show_mechanism(self, values: Values, cam: Cam | None) -> None:
        """`cam` is that of the values, if they give one."""
        pen = Pen()
        if not (cam and cam.views.arrangement(pen)):
            type_of(values).kind.views.sketch(pen, values)
        if pen.drawn != self._drawn:
            self._drawn = pen.drawn
            self.update()

    def paintEvent(self, _event: QtGui.QPaintEvent) -> None:
        background, ink = self._colours = self._colours or colours(self)
        painter = QtGui.QPainter(self)
        painter.fillRect(self.rect(), background)
        painter.setRenderHint(QtGui.QPainter.RenderHint.Antialiasing)
        scale, font = min(self.width() / WIDTH, 1.0), painter.font()
        painter.translate((self.width() - WIDTH * scale) / 2, HEIGHT * (1 - scale) / 2)
        painter.scale(scale, scale)
        font.setPixelSize(10)
        painter.setFont(font)
        for item in self._drawn:
            if isinstance(item, Stroke):
                _paint_stroke(painter, item, ink, background)
            else:
                _paint_caption(painter, item, ink)
        painter.end()
