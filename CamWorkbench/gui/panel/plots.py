"""The live plots."""

from __future__ import annotations

from typing import Any

from ...core.errors import CamError
from ...core.views.subject import boundaries
from ...exchange.files import write_files
from ...exchange.plotting import ChartSheet, write_charts
from ...objects.segments import bound_keys
from ...objects.storage import segment_slots
from ..qt import Qt, QtGui, tr
from ..widgets import dialogs
from ..widgets.basics import named
from ..widgets.canvas import Canvas
from .editor import Editor

_GRIP = 6  # pixels on either side of a boundary


class Plots(Canvas):
    """The cam's charts. A boundary between two segments can be dragged on the displacement plot."""

    def __init__(self, editor: Editor, large: bool = False) -> None:
        super().__init__()
        self.editor, self.large = editor, large
        self.position = 0.0
        self.sheet: ChartSheet | None = None
        self._dragged: int | None = None
        self._drawn: object = None
        named(self, "LargePlots" if large else "Plots", tr("Plots"))
        self.setMinimumSize(240, 300)
        editor.updated.connect(self.follow)

    def follow(self) -> None:
        if self.editor.cam is not self._drawn:
            self.redraw()

    def render_pixels(self, width: int, height: int, dpi: float) -> Any:
        if self.editor.cam is None:
            return None
        self.sheet = self.sheet or ChartSheet(self.theme, 10 if self.large else 7, tr)
        self._drawn = self.editor.cam
        return self.sheet.draw(self.editor.cam, width, height, 2 if self.width() > 700 else 1, dpi)

    def paint_over(self, painter: QtGui.QPainter) -> None:
        if self.sheet and self.position:
            painter.setPen(QtGui.QColor(self.theme.lines[2]))
            for key, axes in self.sheet.axes.items():
                if key not in self.sheet.pictures:
                    painter.drawLine(*(self.to_widget(axes, self.position, y) for y in axes.get_ylim()))

    def save(self) -> None:
        cam = self.editor.cam
        if cam and (path := dialogs.ask_save(tr("Save plots"), self.editor.obj.Label, tr("Image"), "png")):
            try:
                write_files([(path, lambda draft: write_charts(cam, draft))])
            except CamError as problem:
                dialogs.show_error(str(problem))

    def _boundary_at(self, event: QtGui.QMouseEvent) -> int | None:
        cam, axes = self.editor.cam, self.sheet and self.sheet.axes.get("displacement")
        x, y = self.to_figure(event)
        if not cam or not axes or self.editor.problem or not cam.design.motion or not axes.bbox.contains(x, y):
            return None
        bound = bound_keys(self.editor.obj)
        reach = [
            (abs(axes.transData.transform((position, 0))[0] - x), index)
            for index, position in enumerate(boundaries(cam))
            if not bound & {(index, "span"), (index + 1, "span")}
        ]
        distance, index = min(reach, default=(_GRIP, None))
        return index if distance < _GRIP * self.devicePixelRatioF() else None

    def mousePressEvent(self, event: QtGui.QMouseEvent) -> None:
        self._dragged = self._boundary_at(event)

    def mouseReleaseEvent(self, _event: QtGui.QMouseEvent) -> None:
        self._dragged = None

    def mouseMoveEvent(self, event: QtGui.QMouseEvent) -> None:
        if self._dragged is None or not self.sheet:
            free = self._boundary_at(event) is None
            self.setCursor(Qt.CursorShape.ArrowCursor if free else Qt.CursorShape.SplitHCursor)
            return
        obj, axes = self.editor.obj, self.sheet.axes["displacement"]
        *earlier, before, after = (segment_slots(number)["span"] for number in range(1, self._dragged + 3))
        start, both = sum(slot.stored(obj) for slot in earlier), before.stored(obj) + after.stored(obj)
        step = 1.0 if axes.get_xlim()[1] >= 100 else 0.1
        wanted = round(axes.transData.inverted().transform(self.to_figure(event))[0] / step) * step
        if both > 2 * step:
            span = round(min(max(wanted - start, step), both - step), 9)
            self.editor.set(before, span)
            self.editor.set(after, round(both - span, 9))
