"""The live plots of a cam."""

from __future__ import annotations

from ...core.design.edits import stations_of
from ...core.language import tr
from ...core.views.charts import Chart, Plot
from ...objects.segments import bound_keys
from ...objects.storage import segment_slots
from ..qt import Qt, QtGui
from ..widgets.basics import named
from .chart_canvas import ChartCanvas
from .editor import Editor


class Plots(ChartCanvas):
    """A boundary between two segments can be dragged on the displacement plot. Elsewhere the mouse moves the cursor."""

    def __init__(self, editor: Editor, large: bool = False) -> None:
        super().__init__(editor.obj.Label, 10 if large else 7, two_columns_from=700)
        self.editor = editor
        self._held: Chart | None = None
        self._dragged: int | None = None
        self._drawn: object = None
        named(self, "LargePlots" if large else "Plots", tr("Plots"))
        editor.updated.connect(self.follow)

    def follow(self) -> None:
        if self.editor.cam is not self._drawn:
            self.redraw_between_keys()

    def make_plot(self) -> Plot | None:
        self._drawn = cam = self.editor.cam
        return self.editor.plot(self.timed) if cam else None

    def _boundary_at(self, event: QtGui.QMouseEvent) -> int | None:
        cam, chart = self.editor.cam, self.chart_at(event)
        if not cam or not chart or chart.key != "displacement" or not self.editor.is_current or not cam.design.motion:
            return None
        index, cycles = self.mark_at(event, chart), stations_of(cam.design.motion)
        if index is None or cycles[1:] or index + 1 not in cycles[0]:  # of a conoid, or of a later lobe
            return None
        return None if bound_keys(self.editor.obj) & {(index, "span"), (index + 1, "span")} else index

    def mousePressEvent(self, event: QtGui.QMouseEvent) -> None:
        if self.is_drawing:
            self.redraw()  # since the axes say where the mouse is
        self._held, self._dragged = self.chart_at(event), self._boundary_at(event)
        if self._held and self._dragged is None:
            self.point_at(event, self._held)

    def mouseReleaseEvent(self, _event: QtGui.QMouseEvent) -> None:
        self._held = self._dragged = None

    def mouseMoveEvent(self, event: QtGui.QMouseEvent) -> None:
        if self._held and self.is_drawing:
            self.redraw()
        if self._held is None or self.plot is None:
            free = self._boundary_at(event) is None
            self.setCursor(Qt.CursorShape.ArrowCursor if free else Qt.CursorShape.SplitHCursor)
        elif self._dragged is None:
            self.point_at(event, self._held)
        else:
            self._drag(self._dragged, self.position_at(event, self._held), 1.0 if self.plot.length >= 100 else 0.1)

    def _drag(self, boundary: int, position: float, step: float) -> None:
        obj = self.editor.obj
        *earlier, before, after = (segment_slots(number)["span"] for number in range(1, boundary + 3))
        start, both = sum(slot.stored(obj) for slot in earlier), before.stored(obj) + after.stored(obj)
        if both > 2 * step:
            span = round(min(max(round(position / step) * step - start, step), both - step), 9)
            self.editor.set(before, span)
            self.editor.set(after, round(both - span, 9))
