"""Input fields made from the parameters' declarations."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from typing import Any

import FreeCAD as App
import FreeCADGui as Gui

from ...core.design.declaration import AUTO, Values, plain
from ...core.design.parameters import choice_name, unit_of
from ...objects.slots import QUANTITY_UNITS, Slot, from_internal, to_internal, unit_quantity
from ..qt import QtWidgets, tr
from ..widgets.basics import label, named, shrinkable, steady
from .editor import Editor

_MICROSCOPIC = ("tolerance", "clearance", "smoothing", "max_deviation")


def unit_text(unit: str) -> str:
    return unit.replace("deg", "°").replace("*", "·").replace("^2", "²")


class Field:
    """The widget for one slot. `refresh` shows the property's value, and the user's changes go to the editor."""

    widget: QtWidgets.QWidget
    label_unit = ""  # if the widget does not show it

    def __init__(self, editor: Editor, slot: Slot, unit: str) -> None:
        self.editor, self.slot, self.unit = editor, slot, unit
        self._make()
        self.title = tr(slot.parameter.label) + (f", {unit_text(self.label_unit)}" if self.label_unit else "")
        spoken = tr("Segment {}: {}").format(slot.number, self.title) if slot.number else self.title
        steady(named(self.input, slot.name, spoken)).setToolTip(tr(slot.parameter.help))
        shrinkable(self.widget)
        self._shown: object = None
        self.refresh()

    @property
    def input(self) -> QtWidgets.QWidget:
        """The part of the widget that takes the focus. It is not to be kept."""
        return self.widget

    def _make(self) -> None:
        raise NotImplementedError

    def _show(self, value: Any) -> None:
        raise NotImplementedError

    def refresh(self) -> None:
        value = self.slot.stored(self.editor.obj)
        if value != self._shown:
            self._shown = value
            self.widget.blockSignals(True)
            self._show(value)
            self.widget.blockSignals(False)

    def _enter(self, value: Any) -> None:
        self._shown = value
        self.editor.set(self.slot, value)


def keeps_its_unit(slot: Slot, unit: str) -> bool:
    """Whether FreeCAD's unit system may show this quantity, which it reads a bare number in.

    The metric ones change prefix with the value: over "0.00 mN", a typed 500 would be half a newton. Such fields
    are plain numbers instead, with the unit in their label.
    """
    if unit not in QUANTITY_UNITS:
        return False
    if unit in ("mm", "deg") and slot.parameter.key not in _MICROSCOPIC:
        return True
    return len({(unit_quantity(unit) * size).getUserPreferred()[2] for size in (1e-3, 1.0, 1e3)}) == 1


class NumberField(Field):
    """FreeCAD's own field: the user's units and locale, and expressions."""

    @property
    def input(self) -> QtWidgets.QWidget:
        return self.widget.field

    def _make(self) -> None:
        self.widget, self._text = self.editor.boxes.make(), ""
        self._whole, self._quantity = self.slot.parameter.kind == "integer", keeps_its_unit(self.slot, self.unit)
        self.label_unit = "" if self._quantity else self.unit
        fine = (
            self.slot.parameter.high <= 2
            or self.slot.parameter.key in _MICROSCOPIC
            or "/span" in self.slot.parameter.unit
        )
        if self._quantity:
            self.input.setProperty("unit", self.unit)
        self.input.setProperty("singleStep", to_internal(1.0, self.unit) if self._quantity else 0.01 if fine else 1.0)
        self.input.setProperty("minimum", -1e15)
        self.input.setProperty("maximum", 1e15)
        self._binding = Gui.ExpressionBinding(self.input)
        self._binding.bind(self.editor.obj, self.slot.name)
        self.widget.changed.connect(self._changed)

    def _show(self, value: float) -> None:
        if self._quantity:
            self.input.setProperty("rawValue", to_internal(value, self.unit))
        else:
            number = App.Units.Quantity(float(value))
            number.Format = {"Precision": 7, "NumberFormat": "g"}
            self.input.setProperty("value", number)
        self._text = self.input.property("text")

    def _changed(self, value: float) -> None:
        # The field announces its own rounded text when it is shown or left, which must not round the property.
        bound = any(name.lstrip(".") == self.slot.name for name, _ in self.editor.obj.ExpressionEngine)
        if self.input.property("text") != self._text and not bound:
            self._text = ""
            self._enter(from_internal(value, self.unit) if self._quantity else round(value) if self._whole else value)


class ChoiceField(Field):
    def _make(self) -> None:
        self.widget = QtWidgets.QComboBox()
        for choice in self.slot.parameter.choices:
            self.widget.addItem(tr(choice_name(choice)), choice)
        self.widget.view().setMinimumWidth(self.widget.view().sizeHintForColumn(0) + 24)
        self.widget.setMaxVisibleItems(20)
        self.widget.currentIndexChanged.connect(lambda _: self._enter(self.widget.currentData()))

    def _show(self, value: str) -> None:
        self.widget.setCurrentIndex(self.widget.findData(value))


class FlagField(Field):
    def _make(self) -> None:
        self.widget = QtWidgets.QCheckBox()
        self.widget.toggled.connect(self._enter)

    def _show(self, value: bool) -> None:
        self.widget.setChecked(value)


class ListField(Field):
    """Numbers with spaces between, and a line for each point."""

    def _make(self) -> None:
        self.widget = QtWidgets.QPlainTextEdit()
        self.widget.setTabChangesFocus(True)
        self.widget.setFixedHeight(
            self.widget.fontMetrics().height() * (4 if self.slot.parameter.kind == "points" else 2) + 12
        )
        self.widget.textChanged.connect(self._changed)

    def _show(self, value: tuple[Any, ...]) -> None:
        lines = plain(value) if self.slot.parameter.kind == "points" else [plain(value)]
        self.widget.setPlainText("\n".join("  ".join(map(str, line)) for line in lines))

    def _changed(self) -> None:
        lines = [re.split(r",?[\s;]+", line.strip(" \t;,")) for line in self.widget.toPlainText().splitlines()]
        try:
            rows = [tuple(float(word.replace(",", ".")) for word in line) for line in lines if line != [""]]
        except ValueError:
            self.editor.mistyped(self.slot, tr("Type numbers with spaces between them."))
            return
        if self.slot.parameter.kind == "numbers":
            self._enter(tuple(number for numbers in rows for number in numbers))
        elif all(len(numbers) == 2 for numbers in rows):
            self._enter(tuple(rows))
        else:
            self.editor.mistyped(self.slot, tr("Type one point on each line: its position, a space and its lift."))


def make_field(editor: Editor, slot: Slot, values: Values) -> Field:
    kinds = {"choice": ChoiceField, "flag": FlagField, "numbers": ListField, "points": ListField}
    return kinds.get(slot.parameter.kind, NumberField)(editor, slot, unit_of(slot.parameter.unit, values))


class Form(QtWidgets.QWidget):
    """Labelled fields in a fixed order. Each is made when it first applies, and shown only while it does."""

    def __init__(self, editor: Editor, slots: Sequence[Slot]) -> None:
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
            if index in self._rows and (
                not wanted or self._rows[index][0].unit != unit_of(slot.parameter.unit, values)
            ):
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

    def _add_row(self, index: int, slot: Slot, values: Values) -> None:
        field = make_field(self.editor, slot, values)
        widgets = [label(field.title), field.widget]
        widgets[0].setToolTip(tr(slot.parameter.help))
        self.grid.addWidget(widgets[0], index, 0)
        self.grid.addWidget(field.widget, index, 1, 1, 1 if slot.switch else 2)
        if slot.switch:
            switch = named(QtWidgets.QCheckBox(tr("Auto")), slot.switch, tr("{}: automatic").format(field.title))
            switch.clicked.connect(lambda *_: self._switched(slot, switch.isChecked()))
            self.grid.addWidget(switch, index, 2)
            widgets.append(switch)
        self._rows[index] = field, widgets

    def _switched(self, slot: Slot, automatic: bool) -> None:
        if automatic:
            self.editor.obj.setExpression(slot.name, None)
        self.editor.set(slot, AUTO if automatic else slot.stored(self.editor.obj))
