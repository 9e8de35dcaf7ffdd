"""The dialog that reads a lift table from a file or the clipboard, and shows how well the cam will follow it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ... import api
from ...core.checks.table_fit import deviations, table_figures
from ...core.design.checked import DesignData, parse_design
from ...core.design.declaration import Values
from ...core.design.traits import leading_values, unit_of
from ...core.design.units import length
from ...core.errors import Ambiguous, CamError
from ...core.language import tr
from ...core.motion.programme import programme_of
from ...core.progress import Cancelled
from ...core.reverse.probes import with_rows
from ...exchange.lift_tables.containers import table_text
from ...exchange.lift_tables.reader import read_table
from ...requirements import MissingPackage
from ..qt import QtWidgets
from ..widgets import dialogs
from ..widgets.attempts import attempt
from ..widgets.basics import button, label, row
from ..widgets.canvas import Preview
from ..widgets.jobs import busy


class TableDialog:
    """`result` is the design with the table in it, or None while there is a question or a fault."""

    def __init__(self, data: DesignData, segment: int | None) -> None:
        self.data, self.text, self.path = data, "", ""
        self.result: DesignData | None = None
        own, numbers = {None: tr("As the table says")}, {number: str(number) for number in range(1, 21)}
        angles = {"cam": tr("Cam degrees"), "crank": tr("Crank degrees"), "rad": tr("Radians")}
        units = {
            "mm": tr("Millimetres"),
            "m": tr("Metres"),
            "in": tr("Inches"),
            "cm": "cm",
            "um": "µm",
            "mil": "0.001 in",
        }
        targets = {None: tr("The whole motion")} | ({segment: tr("Segment {}").format(segment)} if segment else {})
        probes = {
            None: tr("The cam's own follower"),
            "flat": tr("Flat probe"),
            "ball": tr("Ball or roller"),
            "knife": tr("Point"),
        }
        self.fields = {
            tr("Sheet"): dialogs.choice("sheet", {}),
            tr("Angles are"): dialogs.choice("angle", own | angles),
            tr("Lift is in"): dialogs.choice("unit", own | units),
            tr("Angle column"): dialogs.choice("angle_column", own | numbers),
            tr("Lift column"): dialogs.choice("column", own | numbers),
            tr("Angle scale"): _number(
                "angle_scale", 0, tr("Cam degrees in one unit of the column, or between two readings")
            ),
            tr("Lift scale"): _number("scale", 0, tr("The lift that one unit of the column stands for")),
            tr("Use it for"): dialogs.choice("target", targets),
            tr("Measured with"): dialogs.choice("probe", probes),
            tr("Probe radius"): dialogs.Spin("probe_radius", 5, 0.001, "mm"),
            tr("Rocker ratio"): _number("ratio", 1),
            tr("Checking lift, mm"): _number("checking_lift", 1),
        }
        self._boxes = {box.objectName(): box for box in self.fields.values()}
        for box in self._boxes.values():
            (box.valueChanged if hasattr(box, "valueChanged") else box.currentIndexChanged).connect(
                lambda _: self._refresh()
            )
        self.message, self.preview = label(tr("Open a file, or paste rows of angle and lift.")), Preview()
        self.message.setObjectName("message")
        self.message.setMinimumHeight(4 * self.message.fontMetrics().height())
        source = row(button("open", tr("Open file…"), self._open), button("paste", tr("Paste"), self._paste))
        self.dialog = dialogs.FormDialog(
            tr("Import lift table"), {tr("Table"): source} | self.fields, self.message, self.preview
        )
        self.dialog.allow(False)
        for name in ("sheet", "probe_radius"):
            self.dialog.show_row(self._boxes[name], False)

    def _take(self, text: str, path: str) -> None:
        self.text, self.path = text, path
        self._offer_sheets(())
        self._refresh()

    def _open(self) -> None:
        if path := dialogs.ask_open(tr("Import lift table"), tr("Lift table") + " (*)"):
            attempt(lambda: self._take("", path))

    def _paste(self) -> None:
        self._take(QtWidgets.QApplication.clipboard().text(), "")

    def _offer_sheets(self, names: Sequence[str]) -> None:
        box = self._boxes["sheet"]
        box.blockSignals(True)
        box.clear()
        for name in (None, *names):
            box.addItem(name or "", name)
        box.blockSignals(False)
        self.dialog.show_row(box, bool(names))

    def _refresh(self) -> None:
        given = {
            name: box.currentData() if hasattr(box, "currentData") else box.value() or None
            for name, box in self._boxes.items()
        }
        self.dialog.show_row(self._boxes["probe_radius"], given["probe"] == "ball")
        self.result = None
        self.preview.present(None)
        try:
            with busy():
                self.result = self._read(given) if self.text or self.path else None
        except Cancelled:
            self.message.setText(tr("Cancelled."))
        except Ambiguous as doubt:
            if doubt.option == "sheet":
                self._offer_sheets(doubt.choices)
            self.message.setText(f"{doubt.question} {tr('Please choose above.')}")
            if not any(box.hasFocus() and hasattr(box, "valueChanged") for box in self._boxes.values()):
                self._boxes[doubt.option].setFocus()
        except MissingPackage:
            self.path = ""
            raise
        except CamError as problem:
            self.message.setText(str(problem))
        self.dialog.allow(self.result is not None)

    def _read(self, given: Values) -> DesignData:
        text, travel = (
            table_text(self.path, given["sheet"]) if self.path else self.text,
            unit_of("span", leading_values(self.data)) == "mm",
        )
        rows = read_table(text, travel=travel, **given)
        if rows.assumed:
            raise Ambiguous(rows.settled_by, rows.assumed)
        probe = given["probe_radius"] if given["probe"] == "ball" else given["probe"]
        data, notes = with_rows(
            self.data, rows, given["target"], probe, ratio=given["ratio"], checking_lift=given["checking_lift"]
        )
        self.message.setText(" ".join([*rows.notes, *notes, *self._findings(data, given["target"] is None)]))
        return data

    def _findings(self, data: DesignData, whole: bool) -> Iterator[str]:
        """A segment may leave the cycle open, which the panel can mend; a whole motion must be sound."""
        design = parse_design(data)
        try:
            programme = programme_of(design)
        except CamError as problem:
            if whole:
                raise
            yield str(problem)
            return
        figures = table_figures(design, programme, deviations(programme))
        yield tr("The motion is within {} of the rows.").format(length(figures["table_deviation"], 2))
        if "duration" in figures:
            yield tr("Opens at {opening:.1f}°, closes at {closing:.1f}°, duration {duration:.1f}°.", **figures)
        try:
            self.preview.present(api.synthesis_of(data).views.plot(), "displacement", "acceleration", "deviation")
        except CamError as problem:
            yield str(problem)


def _number(name: str, value: float, tip: str = "") -> QtWidgets.QDoubleSpinBox:
    """One that starts at 0 is not used until it is set."""
    box = QtWidgets.QDoubleSpinBox()
    box.setObjectName(name)
    box.setToolTip(tip)
    box.setDecimals(3 if value else 6)
    box.setRange(0.01 if value else 0, 100 if value else 1e6)
    box.setSpecialValueText("" if value else tr("None"))
    if name == "scale":  # which may be negative, so that 0 is not its least
        box.setMinimum(-1e6)
        box.setToolTip(f"{tip}. {tr('0 leaves it to the table')}")
    box.setValue(value)
    return box


def ask_table(data: DesignData, segment: int | None = None) -> DesignData | None:
    dialog = TableDialog(data, segment)
    return dialog.result if dialogs.run(dialog.dialog) else None
