"""The timing chart, on which phases and segment boundaries are dragged."""

from __future__ import annotations

from contextlib import suppress
from typing import NamedTuple

from ...core.errors import CamError
from ...core.language import tr
from ...core.machine.members import Member, dragged
from ...core.machine.shaft import Shaft
from ...core.views.charts import Chart, Plot
from ...objects.segments import bound_keys
from ...objects.storage import SLOTS, segment_slots
from ..panel.chart_canvas import ChartCanvas
from ..qt import Qt, QtGui
from ..widgets.basics import named
from .editor import ShaftEditor


class _Grip(NamedTuple):
    """What the mouse holds: a cam's chart, where it was pressed, and the segment whose start it drags, if any."""

    chart: Chart
    start: float
    segment: int | None


class TimingChart(ChartCanvas):
    """A drag is shown on the chart alone, and changes the document when it ends. A click moves the cursor."""

    def __init__(self, editor: ShaftEditor) -> None:
        super().__init__(editor.obj.Label, 8)
        self.editor = editor
        self._grip: _Grip | None = None
        self._trial: Member | None = None
        self._drawn: Shaft | None = None
        named(self, "TimingChart", tr("Timing chart"))
        self.setToolTip(tr("Drag a curve to change its phase, or a boundary to change its segments"))
        editor.updated.connect(self.follow)

    def follow(self) -> None:
        if self.editor.shaft is not self._drawn:
            self.redraw_between_keys()

    def make_plot(self) -> Plot | None:
        self._drawn = shaft = self.editor.shaft
        return (shaft.with_member(self._trial) if self._trial else shaft).plot(self.timed) if shaft else None

    def _grip_at(self, event: QtGui.QMouseEvent) -> _Grip | None:
        chart = self.chart_at(event)
        if not chart or not self.editor.is_current:
            return None
        segment = self.mark_at(event, chart) if len(chart.marks) > 1 else None
        return _Grip(chart, self.position_at(event, chart), segment)

    def _is_free(self, grip: _Grip) -> bool:
        """Whether it holds a cam, and no expression drives what it would change."""
        if not grip.chart.key.isdigit():
            return False
        cam, segment = self.editor.cams[int(grip.chart.key)], grip.segment
        spans = set() if segment is None else {(segment, "span"), ((segment - 1) % len(grip.chart.marks), "span")}
        return not (spans & bound_keys(cam) or (not segment and "Phase" in dict(cam.ExpressionEngine)))

    def mousePressEvent(self, event: QtGui.QMouseEvent) -> None:
        if self.is_drawing:
            self.redraw()  # since the axes say where the mouse is
        self._grip = self._grip_at(event)

    def mouseMoveEvent(self, event: QtGui.QMouseEvent) -> None:
        grip, shaft = self._grip or self._grip_at(event), self.editor.shaft
        if not grip or not shaft or not self._is_free(grip):
            self.setCursor(Qt.CursorShape.ArrowCursor)
            return
        self.setCursor(Qt.CursorShape.OpenHandCursor if grip.segment is None else Qt.CursorShape.SplitHCursor)
        shift = round(self.position_at(event, grip.chart) - grip.start)
        if self._grip and (self._trial or abs(shift) > 1):
            with suppress(CamError):  # the last place that gave a cam stays
                self._trial = dragged(shaft.members[int(grip.chart.key)], grip.segment, shift)
            self.redraw()

    def mouseReleaseEvent(self, event: QtGui.QMouseEvent) -> None:
        grip, trial, self._grip, self._trial = self._grip, self._trial, None, None
        if grip and trial:
            cam = self.editor.cams[int(grip.chart.key)]
            self.editor.set(SLOTS["phase"], trial.phase, cam)
            for number, segment in enumerate(trial.cam.design.motion, 1):
                self.editor.set(segment_slots(number)["span"], segment["span"], cam)
        elif grip:
            self.point_at(event, grip.chart)
