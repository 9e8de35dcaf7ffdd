"""Fields with their labels."""

from __future__ import annotations

from collections.abc import Collection, Sequence

from ...core.design.declaration import AUTO, Values
from ...core.design.traits import unit_of
from ...core.language import tr
from ...objects.slots import Slot
from ..qt import QtCore, QtWidgets
from ..widgets.basics import column, label, named, settings
from .fields import DiameterField, Field, make_field
from .object_editor import ObjectEditor


class Form(QtWidgets.QWidget):
    """Labelled fields in a fixed order. Each is made when it first applies, and shown only while it does."""

    def __init__(self, editor: ObjectEditor, slots: Sequence[Slot]) -> None:
        super().__init__()
        self.editor, self.slots = editor, slots
        self.grid = QtWidgets.QGridLayout(self)
        self.grid.setContentsMargins(0, 0, 0, 0)
        self.grid.setVerticalSpacing(3)
        self.grid.setColumnStretch(1, 1)
        self._rows: dict[int, tuple[Field, list[QtWidgets.QWidget]]] = {}

    def refresh(self, applying: Collection[str], values: Values) -> None:
        """`applying` are the names of the parameters to show."""
        made = False
        for index, slot in enumerate(self.slots):
            wanted = (
                slot.parameter.name in applying
                and slot.parameter.applies(values)
                and hasattr(self.editor.obj, slot.name)
            )
            if index in self._rows and not (wanted and self._is_current(self._rows[index][0], values)):
                self.editor.typing_errors.pop(slot.name, None)
                for widget in self._rows.pop(index)[1]:
                    self.editor.boxes.discard(widget)
            if wanted and index not in self._rows:
                self._add_row(index, slot, values)
                made = True
            if wanted:
                field, widgets = self._rows[index]
                field.refresh()
                if slot.switch:
                    widgets[2].setChecked(slot.read(self.editor.obj) == AUTO)
        if made:
            order = [widget for index in sorted(self._rows) for widget in self._rows[index][1][1:]]
            for index in range(1, len(order)):
                self.setTabOrder(order[index - 1], order[index])

    def _by_diameter(self, slot: Slot) -> bool:
        bound = slot.name in (name.lstrip(".") for name, _ in self.editor.obj.ExpressionEngine)
        return slot.name == "RollerRadius" and settings().GetBool("RollersByDiameter") and not bound

    def _is_current(self, field: Field, values: Values) -> bool:
        same_unit = field.unit == unit_of(field.slot.parameter.unit, values)
        return same_unit and isinstance(field, DiameterField) == self._by_diameter(field.slot)

    def _diameter_switch(self, checked: bool) -> QtWidgets.QCheckBox:
        def choose() -> None:
            settings().SetBool("RollersByDiameter", switch.isChecked())
            self.editor.refresh()

        switch = named(QtWidgets.QCheckBox("⌀"), "ByDiameter", tr("By diameter"))
        switch.setToolTip(tr("Type the roller's diameter instead of its radius"))
        switch.setChecked(checked)
        switch.clicked.connect(lambda *_: QtCore.QTimer.singleShot(0, choose))  # which replaces this very switch
        return switch

    def _add_row(self, index: int, slot: Slot, values: Values) -> None:
        by_diameter = self._by_diameter(slot)
        field = DiameterField(self.editor, slot, "mm") if by_diameter else make_field(self.editor, slot, values)
        widgets = [label(field.title), field.widget]
        widgets[0].setToolTip(tr(slot.parameter.help))
        self.grid.addWidget(widgets[0], index, 0)
        if slot.switch:
            switch = named(QtWidgets.QCheckBox(tr("Auto")), slot.switch, tr("{}: automatic").format(field.title))
            switch.clicked.connect(lambda *_: self._switched(slot, switch.isChecked()))
            widgets.append(switch)
        elif slot.name == "RollerRadius":
            widgets.append(self._diameter_switch(by_diameter))
        self.grid.addWidget(field.widget, index, 1, 1, 4 - len(widgets))
        for switch in widgets[2:]:
            self.grid.addWidget(switch, index, 2)
        self._rows[index] = field, widgets

    def _switched(self, slot: Slot, automatic: bool) -> None:
        if automatic:
            self.editor.obj.setExpression(slot.name, None)
        self.editor.set(slot, AUTO if automatic else slot.stored(self.editor.obj))


class Fold:
    """Fields that stay out of sight until they are asked for, or used. `above` are widgets over them."""

    def __init__(
        self, editor: ObjectEditor, name: str, title: str, tip: str, slots: list[Slot], *above: QtWidgets.QWidget
    ) -> None:
        self._slots, self._in_use = slots, False
        self.toggle = named(QtWidgets.QCheckBox(title), name, title)
        self.toggle.setToolTip(tip)
        self.toggle.clicked.connect(lambda *_: editor.refresh())
        self.form = Form(editor, slots)
        self.body = column(*above, self.form)
        self.widget = column(self.toggle, self.body)

    def refresh(self, values: Values) -> None:
        own = [slot.parameter for slot in self._slots if slot.parameter.applies(values)]
        in_use = any(values[parameter.name] != parameter.default for parameter in own)
        if in_use and not self._in_use:
            self.toggle.setChecked(True)
        self._in_use = in_use
        self.widget.setVisible(bool(own))
        self.body.setVisible(self.toggle.isChecked())
        if self.toggle.isChecked():
            self.form.refresh(values, values)
