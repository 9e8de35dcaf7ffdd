"""The dialog that finds a segment's law from what must hold and what is to be least."""

from __future__ import annotations

from typing import Any

from ...core.advice.aims import TITLES
from ...core.advice.conditions import KINDS, MAX_CONDITIONS
from ...core.advice.joints import joints_of
from ...core.advice.law_search import find_law
from ...core.design.checked import DesignData, parse_design
from ...core.design.declaration import LARGEST
from ...core.language import tr
from ..qt import QtWidgets
from ..widgets import dialogs
from ..widgets.basics import button, column, discard, label, named, row, timer
from ..widgets.canvas import Preview
from ..widgets.jobs import answering


class _ConditionRow:
    def __init__(self, owner: LawDialog, number: int) -> None:
        self._owner, self._title, joints = owner, tr("Condition {}").format(number), owner.joints
        self.kind = dialogs.choice("", {name: tr(kind.title) for name, kind in KINDS.items()})
        named(self.kind, f"kind{number}", self._title)
        first, last, unit = joints.start, joints.start + joints.segment["span"], owner.design.unit("span")
        self.first, self.last = (
            self._spin(f"{key}{number}", title, dialogs.Spin("", value, 0, unit))
            for key, title, value in (("from", tr("from"), (first + last) / 2), ("to", tr("to"), last))
        )
        self.value = self._spin(f"value{number}", tr("value"), dialogs.Spin("", 0, -LARGEST, ""))
        self.widget = row(
            self.kind,
            self.value,
            self.first,
            self.last,
            button(f"remove{number}", tr("Remove"), lambda: owner.remove(self)),
        )
        self.kind.currentIndexChanged.connect(lambda _: self._follow_kind())
        self._follow_kind()

    def _spin(self, name: str, title: str, box: dialogs.Spin) -> dialogs.Spin:
        box.valueChanged.connect(lambda _: self._owner.changed())
        return named(box, name, f"{self._title}: {title}")

    def _follow_kind(self) -> None:
        """It starts with a value that the plainest law nearly meets."""
        kind, joints, unit = KINDS[self.kind.currentData()], self._owner.joints, self._owner.design.unit
        lift, span, at = joints.segment["lift"], joints.segment["span"], self.kind.currentData() == "through"
        usual = abs(lift) * (2, 6, 60)[kind.order - 1] / span**kind.order if kind.order else joints.level + lift / 2
        self.value.hold(usual, -LARGEST, unit(kind.unit))
        self.first.hold(joints.start + span / 2 * (kind.sides[0] != -1), 0, unit("span"))
        self.first.setPrefix((tr("at") if at else tr("from")) + " ")
        self.last.setPrefix(tr("to") + " ")
        self.last.setVisible(not at)
        self._owner.changed()

    def data(self) -> dict[str, Any]:
        kind, first = self.kind.currentData(), self.first.currentData()
        places = {"at": first} if kind == "through" else {"from": first, "to": self.last.currentData()}
        return {"type": kind, "value": self.value.currentData(), **places}


class LawDialog:
    """`result` is the design with the law in it, or None while there is none."""

    def __init__(self, data: DesignData, number: int) -> None:
        self.data, self.number, self.design = data, number, parse_design(data)
        self.joints, self._rows, self._made = joints_of(self.design, number), list[_ConditionRow](), 0
        self.result: DesignData | None = None
        self.aim = dialogs.choice("minimise", {name: tr(title) for name, title in TITLES.items()})
        self.spread, self.reverse = (
            dialogs.Spin("speed_range", 10, 0, "%", 90),
            named(QtWidgets.QCheckBox(), "may_reverse", ""),
        )
        self.message, self.preview, self._holder = named(label(), "message", ""), Preview(), column()
        self.message.setMinimumSize(620, 3 * self.message.fontMetrics().height())
        fields = {
            tr("Make least"): self.aim,
            tr("Over speeds within ±"): self.spread,
            tr("May run backwards"): self.reverse,
        }
        add = button("add", tr("Add a condition"), self.add)
        self.dialog = dialogs.FormDialog(
            tr("Find a law for segment {}").format(number), fields, self._holder, add, self.message, self.preview
        )
        self._soon = timer(self.dialog, 400, self.refresh)
        for signal in (self.aim.currentIndexChanged, self.spread.valueChanged, self.reverse.toggled):
            signal.connect(lambda _: self.changed())
        self.refresh()

    def changed(self) -> None:
        self.dialog.allow(False)
        self._soon.start()

    def add(self) -> None:
        if len(self._rows) < MAX_CONDITIONS:
            self._made += 1
            self._rows.append(_ConditionRow(self, self._made))
            self._holder.layout().addWidget(self._rows[-1].widget)

    def remove(self, condition: _ConditionRow) -> None:
        self._rows.remove(condition)
        discard(condition.widget)
        self.changed()

    def refresh(self) -> None:
        aim, conditions = self.aim.currentData(), [condition.data() for condition in self._rows]
        self.dialog.show_row(self.spread, aim == "vibration")
        self.result = None
        self.preview.present(None)
        with answering(self.message):
            self.result, comparison, plot = find_law(
                self.data, self.number, aim, conditions, self.spread.currentData() / 100, self.reverse.isChecked()
            )
            self.message.setText(comparison["message"])
            self.preview.present(plot)
        self.dialog.allow(self.result is not None)


def ask_law(data: DesignData, number: int) -> DesignData | None:
    asked = LawDialog(data, number)
    return asked.result if dialogs.run(asked.dialog) else None
