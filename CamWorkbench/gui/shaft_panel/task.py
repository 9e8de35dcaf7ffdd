"""The task panel for a shaft."""

from __future__ import annotations

import FreeCAD as App

from ... import api
from ...core.checks.results import position, quantity
from ...core.design.figures import SHAFT_FIGURES
from ...core.language import tr
from ...core.progress import Cancelled, tick
from ...objects.cam import is_cam
from ...objects.machine.clashes import STEP
from ...objects.machine.riders import riders_of
from ...objects.machine.storage import SHAFT_SLOTS, followers_of, shaft_values, share
from ..panel.form import Form
from ..panel.frame import TaskPanel
from ..panel.player_dock import PlayerDock
from ..widgets.attempts import attempt
from ..widgets.basics import button, column, label
from ..widgets.jobs import busy
from .cams_page import CamsPage, may_change
from .editor import ShaftEditor
from .rules_page import RulesPage
from .timing_chart import TimingChart


class TimingDock(PlayerDock):
    def __init__(self, editor: ShaftEditor) -> None:
        super().__init__(tr("Timing chart"))
        self.editor, self.chart = editor, TimingChart(editor)
        self.chart.pointed.connect(self.go_to)
        self.timed.toggled.connect(self.chart.set_timed)
        self.fill(self.timed, self.chart, button("SavePlots", tr("Save image…"), self.chart.save))
        editor.updated.connect(self.follow)

    def follow(self) -> None:
        """The shaft's angle may have been typed elsewhere, or be an expression."""
        obj = self.editor.obj
        angle, free = obj.Angle.Value, "Angle" not in dict(obj.ExpressionEngine)
        self.slider.blockSignals(True)
        self.go_to(angle / 360 if 0 <= angle <= 360 else angle % 360 / 360)
        self.slider.blockSignals(False)
        for control in (self.play, self.slider):
            control.setEnabled(free)
        self.readout.setText(position(angle, "deg"))
        self.chart.set_position(360 * self.share)

    def moved(self) -> None:
        if self.slider.isEnabled():
            self.editor.turn(360 * self.share)
        self.follow()


class _DrivePage:
    def __init__(self, editor: ShaftEditor) -> None:
        self.editor, self.form, self.figures = editor, Form(editor, list(SHAFT_SLOTS.values())), label()
        self.figures.setObjectName("Figures")
        self.widget = column(self.form, self.figures, None, margin=4)

    def refresh(self) -> None:
        values, shaft = shaft_values(self.editor.obj), self.editor.shaft
        self.form.refresh(values, values)
        known = [name for name in SHAFT_FIGURES if shaft and name in shaft.figures]
        lines = [f"{tr(SHAFT_FIGURES[name].label)}: {shaft.figure_text(name)}" for name in known if shaft]
        self.figures.setText("\n".join(lines) or tr("Give the cams their loads for torque, power and flywheel."))


class _PartsPage:
    def __init__(self, editor: ShaftEditor) -> None:
        self.editor, self.parts, self.outcome = editor, label(), label()
        self.outcome.setObjectName("Clash")
        self.sweep = button("Sweep", tr("Sweep for clashes"), lambda: attempt(self._sweep))
        self.widget = column(self.parts, self.sweep, self.outcome, None, margin=4)

    def refresh(self) -> None:
        obj = self.editor.obj
        lines = [f"{r.Label} ({carrier.Label})" for carrier in (obj, *followers_of(obj)) for r in riders_of(carrier)]
        hint = tr("To move a part of your own, close this panel, select the part and click Move with.")
        self.parts.setText("\n".join(lines) or hint)
        self.sweep.setEnabled(bool(lines) and not self.editor.problem)
        self.outcome.clear()

    def _sweep(self) -> None:
        try:
            with busy(tr("Sweeping the parts through a turn…"), at_once=True):
                clash = api.find_clash(self.editor.obj, progress=tick)
        except Cancelled:
            self.outcome.setText(tr("The sweep was cancelled."))
            return
        if clash is None:
            self.outcome.setText(tr("No clash in a whole turn, tried every {}.").format(quantity(STEP, "deg")))
            return
        if "Angle" not in dict(self.editor.obj.ExpressionEngine):
            self.editor.finish()
            self.editor.turn(clash.angle)
            self.editor.refresh()
        self.outcome.setText(
            tr("{} meets {} at {}.").format(clash.first, clash.second, quantity(clash.angle, "deg", 4))
        )


class ShaftPanel(TaskPanel):
    dock_width = 27

    def __init__(self, obj: App.DocumentObject, is_new: bool = False) -> None:
        self.editor = editor = ShaftEditor(obj)
        super().__init__(editor)
        if may_change(list(filter(is_cam, obj.Cams)), shaft_values(obj)):  # of one that was changed by itself
            share(obj)
        self.cams, self.drive, self.rules, self.parts = (
            CamsPage(editor),
            _DrivePage(editor),
            RulesPage(editor),
            _PartsPage(editor),
        )
        self.dock = TimingDock(editor)
        self._stops.append(self.cams.clear)
        pages = self.cams.widget, self.drive.widget, self.rules.widget, self.parts.widget
        self._assemble(
            dict(zip((tr("Cams"), tr("Shaft"), tr("Rules"), tr("Parts")), pages, strict=True)), self.dock, "shaft"
        )
        if is_new:
            self._soon(self._bring_into_view)

    def _bring_into_view(self) -> None:
        for view in self._gui.mdiViewsOfType("Gui::View3DInventor"):
            view.fitAll()

    def _refresh(self) -> None:
        for page in (self.cams, self.drive, self.rules, self.parts):
            page.refresh()
        super()._refresh()
