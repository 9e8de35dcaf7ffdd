"""The small labelled sketch of the chosen mechanism."""

from __future__ import annotations

from ...core.design.declaration import Values
from ..mechanism_sketches import draw_mechanism
from ..pen import HEIGHT, WIDTH, Pen
from ..qt import QtGui, QtWidgets, tr
from ..widgets.basics import colours, named


class Sketch(QtWidgets.QWidget):
    def __init__(self) -> None:
        super().__init__()
        named(self, "Sketch", tr("Sketch of the mechanism"))
        self.setFixedHeight(HEIGHT)
        self.labels: list[str] = []
        self._values: Values = {}
        self._colours: tuple[QtGui.QColor, QtGui.QColor] | None = None

    def show_mechanism(self, values: Values) -> None:
        choices = {name: value for name, value in values.items() if isinstance(value, str | bool) or name == "stops"}
        if choices != self._values:
            self._values = choices
            self.update()

    def paintEvent(self, _event: QtGui.QPaintEvent) -> None:
        if not self._values:
            return
        background, text = self._colours = self._colours or colours(self)
        painter = QtGui.QPainter(self)
        painter.fillRect(self.rect(), background)
        painter.setRenderHint(QtGui.QPainter.RenderHint.Antialiasing)
        scale = min(self.width() / WIDTH, 1.0)
        painter.translate((self.width() - WIDTH * scale) / 2, HEIGHT * (1 - scale) / 2)
        painter.scale(scale, scale)
        pen = Pen(painter, text)
        draw_mechanism(pen, self._values)
        self.labels = pen.labels
        painter.end()
