"""Widgets that show matplotlib's pixels. Its own Qt canvas might pick another Qt binding than FreeCAD's."""

from __future__ import annotations

from functools import partial
from typing import Any

from ...core.language import tr
from ...core.views.charts import Plot
from ...exchange import outputs
from ...exchange.files import write_files
from ...exchange.plotting import ChartSheet, Theme, dark_theme
from ..qt import QtCore, QtGui, QtWidgets
from . import dialogs
from .attempts import attempt
from .basics import Policy, button, colours, mouse_position, timer


class Canvas(QtWidgets.QWidget):
    """A subclass gives `render_pixels`, and calls `redraw` when its data changes."""

    def __init__(self) -> None:
        super().__init__()
        self.setSizePolicy(Policy.Expanding, Policy.Expanding)
        self.setMouseTracking(True)
        self._image = QtGui.QImage()
        self._resized = timer(self, 30, self.redraw)
        self._theme: Theme | None = None

    @property
    def theme(self) -> Theme:
        if self._theme is None:
            background, text = (colour.name() for colour in colours(self))
            self._theme = Theme(background, text) if background == "#ffffff" else dark_theme(background, text)
        return self._theme

    def render_pixels(self, width: int, height: int, dpi: float) -> Any:
        """An array of RGBA rows, or None if there is nothing to show yet."""
        raise NotImplementedError

    @property
    def room(self) -> tuple[int, int, float] | None:
        """Width and height in pixels, and their number to the inch; None if nothing could be seen."""
        if not self.isVisible() or min(self.width(), self.height()) < 80:
            return None
        ratio = self.devicePixelRatioF()
        return int(self.width() * ratio), int(self.height() * ratio), 96 * ratio

    def redraw(self) -> None:
        if room := self.room:
            self.put(self.render_pixels(*room))

    def put(self, pixels: Any) -> None:
        self._image = QtGui.QImage()
        if pixels is not None:
            height, width, _ = pixels.shape
            self._image = QtGui.QImage(pixels.tobytes(), width, height, QtGui.QImage.Format.Format_RGBA8888).copy()
            self._image.setDevicePixelRatio(self.devicePixelRatioF())
        self.update()

    def to_figure(self, event: QtGui.QMouseEvent) -> tuple[float, float]:
        """The mouse in matplotlib's pixels, which count from the bottom."""
        point, ratio = mouse_position(event), self.devicePixelRatioF()
        return point.x() * ratio, (self.height() - point.y()) * ratio

    def to_widget(self, axes: Any, x: float, y: float) -> QtCore.QPointF:
        """Where a point of a plot is."""
        across, up = axes.transData.transform((x, y)) / self.devicePixelRatioF()
        return QtCore.QPointF(across, self.height() - up)

    def paint_over(self, painter: QtGui.QPainter) -> None:
        """For marks that move without a redraw."""

    def paintEvent(self, _event: QtGui.QPaintEvent) -> None:
        painter = QtGui.QPainter(self)
        painter.fillRect(self.rect(), QtGui.QColor(self.theme.background))
        painter.drawImage(0, 0, self._image)
        self.paint_over(painter)
        painter.end()

    def resizeEvent(self, _event: QtCore.QEvent) -> None:
        self._resized.start()

    showEvent = resizeEvent


class Preview(Canvas):
    """Of a plot, in a dialog."""

    plot: Plot | None = None

    def __init__(self) -> None:
        super().__init__()
        self.setMinimumSize(460, 250)

    def present(self, plot: Plot | None, *keys: str) -> None:
        """Its charts with these keys, or all."""
        self.plot = plot and plot._replace(charts=[chart for chart in plot.charts if chart.key in keys or not keys])
        self.redraw()

    def save_button(self, name: str) -> QtWidgets.QPushButton:
        """`name` is offered for the file."""

        def save() -> None:
            if self.plot and (target := dialogs.ask_save(tr("Save image"), name, "PNG", "png")):
                attempt(partial(write_files, [(target, outputs.chart(self.plot))]))

        return button("save", tr("Save image…"), save)

    def render_pixels(self, width: int, height: int, dpi: float) -> Any:
        return ChartSheet(self.theme, 8).draw(self.plot, width, height, dpi=dpi) if self.plot else None
