"""The dialog that reads a lift table from a file or the clipboard, and shows how well the cam will follow it."""

from __future__ import annotations

from typing import Any

from ... import api
from ...core.cams.cam import Cam
from ...core.checks.table_fit import deviations, table_figures
from ...core.design.checked import DesignData, parse_design
from ...core.design.units import length
from ...core.errors import CamError
from ...core.motion.programme import programme_of
from ...exchange.files import read_text
from ...exchange.lift_tables.reader import parse_lift_table
from ...exchange.lift_tables.titles import Ambiguous
from ...exchange.plotting import ChartSheet
from ..qt import QtWidgets, tr
from ..widgets import dialogs
from ..widgets.basics import button, label, row
from ..widgets.canvas import Canvas


class _Preview(Canvas):
    cam: Cam | None = None

    def render_pixels(self, width: int, height: int, dpi: float) -> Any:
        keys = ("displacement", "acceleration", "deviation")
        if not self.cam:
            return None
        plot = self.cam.views.plot()
        plot = plot._replace(charts=[chart for chart in plot.charts if chart.key in keys])
        return ChartSheet(self.theme, 8, tr).draw(plot, width, height, dpi=dpi)


class TableDialog:
    """`result` is the design with the table in it, or None while there is a question or a fault."""

    def __init__(self, data: DesignData, segment: int | None) -> None:
        self.data, self.text = data, ""
        self.result: DesignData | None = None
        own = {None: tr("As the table says")}
        self.angle = dialogs.choice(
            "angle", own | {"cam": tr("Cam degrees"), "crank": tr("Crank degrees"), "rad": tr("Radians")}
        )
        self.unit = dialogs.choice("unit", own | {"mm": tr("Millimetres"), "m": tr("Metres"), "in": tr("Inches")})
        self.column = dialogs.choice("column", own | {number: str(number) for number in range(1, 21)})
        targets = {None: tr("The whole motion")} | ({segment: tr("Segment {}").format(segment)} if segment else {})
        self.target = dialogs.choice("target", targets)
        self.ratio, self.checking = QtWidgets.QDoubleSpinBox(), QtWidgets.QDoubleSpinBox()
        for box, name in ((self.ratio, "ratio"), (self.checking, "checking_lift")):
            box.setObjectName(name)
            box.setDecimals(3)
            box.setRange(0.01, 100)
            box.setValue(1)
            box.valueChanged.connect(lambda _: self._refresh())
        for box in (self.angle, self.unit, self.column, self.target):
            box.currentIndexChanged.connect(lambda _: self._refresh())
        self.message, self.preview = label(tr("Open a file, or paste rows of angle and lift.")), _Preview()
        self.message.setObjectName("message")
        self.message.setMinimumHeight(3 * self.message.fontMetrics().height())
        self.preview.setMinimumSize(460, 270)
        rows = {
            tr("Table"): row(button("open", tr("Open file…"), self._open), button("paste", tr("Paste"), self._paste)),
            tr("Angles are"): self.angle,
            tr("Lift is in"): self.unit,
            tr("Lift column"): self.column,
            tr("Use it for"): self.target,
            tr("Rocker ratio"): self.ratio,
            tr("Checking lift, mm"): self.checking,
        }
        self.dialog = dialogs.FormDialog(tr("Import lift table"), rows, self.message, self.preview)
        self.dialog.allow(False)

    def _open(self) -> None:
        if path := dialogs.ask_open(tr("Import lift table"), tr("Lift table") + " (*)"):
            try:
                self.text = read_text(path)
            except CamError as problem:
                self.message.setText(str(problem))
            else:
                self._refresh()

    def _paste(self) -> None:
        self.text = QtWidgets.QApplication.clipboard().text()
        self._refresh()

    def _refresh(self) -> None:
        self.result = self.preview.cam = None
        try:
            options = {box.objectName(): box.currentData() for box in (self.angle, self.unit, self.column)}
            rows = parse_lift_table(self.text, **options)
            data = api.with_lift_table(
                self.data,
                rows,
                segment=self.target.currentData(),
                ratio=self.ratio.value(),
                checking_lift=self.checking.value(),
            )
            self.message.setText(self._findings(data, len(rows)))
            self.result = data
        except Ambiguous as doubt:
            self.message.setText(f"{doubt.question} {tr('Please choose above.')}")
            getattr(self, doubt.option).setFocus()
        except CamError as problem:
            self.message.setText(str(problem))
        self.dialog.allow(self.result is not None)
        self.preview.redraw()

    def _findings(self, data: DesignData, count: int) -> str:
        """A segment may leave the cycle open, which the panel can mend; a whole motion must be sound."""
        text = tr("{} rows.").format(count)
        try:
            design = parse_design(data)
            programme = programme_of(design)
            figures = table_figures(design, programme, deviations(programme))
        except CamError as problem:
            if self.target.currentData() is None:
                raise
            return f"{text} {problem}"
        text += " " + tr("The motion is within {} of them.").format(length(figures["table_deviation"], 2))
        if "duration" in figures:
            text += " " + tr("Opens at {opening:.1f}°, closes at {closing:.1f}°, duration {duration:.1f}°.").format(
                **figures
            )
        try:
            self.preview.cam = api.synthesis_of(data)
        except CamError as problem:
            return f"{text} {problem}"
        return text


def ask_table(data: DesignData, segment: int | None = None) -> DesignData | None:
    dialog = TableDialog(data, segment)
    return dialog.result if dialogs.run(dialog.dialog) else None
