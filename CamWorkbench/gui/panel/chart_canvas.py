"""Charts over a cycle, with a cursor that reads them."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

from ...core.language import tr
from ...core.views.charts import Chart, Plot, values_at
from ...exchange.files import write_files
from ...exchange.plotting import ChartSheet, write_charts
from ..qt import QtCore, QtGui
from ..widgets import dialogs
from ..widgets.attempts import attempt
from ..widgets.basics import timer
from ..widgets.canvas import Canvas

GRIP = 6  # pixels on either side of a boundary


class ChartCanvas(Canvas):
    """A subclass gives `make_plot`. `pointed` tells the share of the cycle at which the user wants the cursor."""

    pointed = QtCore.Signal(float)

    def __init__(self, name: str, font_size: float, two_columns_from: float = math.inf) -> None:
        super().__init__()
        self._name, self._font_size, self._two_columns_from = name, font_size, two_columns_from
        self.position, self.timed = 0.0, False
        self.plot: Plot | None = None
        self.sheet: ChartSheet | None = None
        self._steps: Iterator[None] = iter(())
        self._stepper = timer(self, 0, self._step)
        self.setMinimumSize(240, 300)

    def make_plot(self) -> Plot | None:
        raise NotImplementedError

    def set_timed(self, timed: bool) -> None:
        self.timed = timed
        self.redraw()

    def set_position(self, position: float) -> None:
        self.position = position
        self.setAccessibleDescription("; ".join(f"{chart.title} {text}" for chart, text in self.readings()))
        self.update()

    def _begin(self, width: int, height: int, dpi: float) -> Iterator[None]:
        self._stepper.stop()
        self.plot = self.make_plot()
        if self.plot is None:
            return iter(())
        self.sheet = self.sheet or ChartSheet(self.theme, self._font_size)
        return self.sheet.drawing(self.plot, width, height, 2 if self.width() > self._two_columns_from else 1, dpi)

    def render_pixels(self, width: int, height: int, dpi: float) -> Any:
        for _ in self._begin(width, height, dpi):
            pass
        return self.sheet.pixels if self.sheet and self.plot else None

    def redraw_between_keys(self) -> None:
        """If the axes change, which is slow, they are drawn one at a time and the old picture stays till then."""
        if room := self.room:
            self._steps = self._begin(*room)
            self._step()

    @property
    def is_drawing(self) -> bool:
        return bool(self._stepper.isActive())

    def _step(self) -> None:
        for _ in self._steps:
            self._stepper.start()
            return
        self.put(self.sheet.pixels if self.sheet and self.plot else None)

    def readings(self) -> list[tuple[Chart, str]]:
        """The values at the cursor; none while that is at the start."""
        charts = [chart for chart in self.plot.charts if not chart.picture] if self.plot and self.position else []
        return [(chart, values_at(chart, self.position)) for chart in charts]

    def paint_over(self, painter: QtGui.QPainter) -> None:
        font = painter.font()
        font.setPointSizeF(self._font_size + 1)
        painter.setFont(font)
        painter.setPen(QtGui.QColor(self.theme.lines[2]))
        for chart, text in () if self.is_drawing else self.readings():
            assert self.sheet and self.plot
            axes = self.sheet.axes[chart.key]
            bottom, top = (self.to_widget(axes, self.position, y) for y in axes.get_ylim())
            painter.drawLine(bottom, top)
            size = painter.fontMetrics().size(0, text)
            left = top.x() + 3 if self.position < self.plot.length / 2 else top.x() - 3 - size.width()
            box = QtCore.QRectF(QtCore.QPointF(left, top.y() + 1), QtCore.QSizeF(size))
            painter.fillRect(box, QtGui.QColor(self.theme.background))
            painter.drawText(box, text)

    def chart_at(self, event: QtGui.QMouseEvent) -> Chart | None:
        charts, point = self.plot.charts if self.plot and not self.is_drawing else (), self.to_figure(event)
        return next(
            (c for c in charts if self.sheet and not c.picture and self.sheet.axes[c.key].bbox.contains(*point)), None
        )

    def position_at(self, event: QtGui.QMouseEvent, chart: Chart) -> float:
        assert self.sheet
        return float(self.sheet.axes[chart.key].transData.inverted().transform(self.to_figure(event))[0])

    def mark_at(self, event: QtGui.QMouseEvent, chart: Chart) -> int | None:
        """The number of the boundary under the mouse."""
        assert self.sheet
        axes, x = self.sheet.axes[chart.key], self.to_figure(event)[0]
        reach = [(abs(axes.transData.transform((mark, 0))[0] - x), index) for index, mark in enumerate(chart.marks)]
        distance, index = min(reach, default=(math.inf, None))
        return index if distance < GRIP * self.devicePixelRatioF() else None

    def point_at(self, event: QtGui.QMouseEvent, chart: Chart) -> None:
        assert self.plot
        self.pointed.emit(min(max(self.position_at(event, chart) / self.plot.length, 0), 1))

    def save(self) -> None:
        plot = self.make_plot()
        if plot and (path := dialogs.ask_save(tr("Save plots"), self._name, tr("Image"), "png")):
            columns = 2 if math.isfinite(self._two_columns_from) else 1
            attempt(lambda: write_files([(path, lambda draft: write_charts(plot, draft, columns))]))
