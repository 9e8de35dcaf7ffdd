"""Input fields made from the parameters' declarations."""

from __future__ import annotations

import re
from typing import Any

import FreeCAD as App
import FreeCADGui as Gui

from ...core.design.declaration import MAX_TEXT, Values, plain
from ...core.design.parameters import choice_name
from ...core.design.traits import unit_of
from ...core.language import tr
from ...objects.slots import QUANTITY_UNITS, Slot, from_internal, to_internal, unit_quantity
from ..qt import QtWidgets
from ..widgets.basics import named, shrinkable, steady
from .object_editor import ObjectEditor

_MICROSCOPIC = (
    "tolerance",
    "profile_tolerance",
    "clearance",
    "smoothing",
    "max_deviation",
    "allowed_error",
    "allowed_vibration",
)


def unit_text(unit: str) -> str:
    return unit.replace("deg", "°").replace("*", "·").replace("^2", "²")


class Field:
    """The widget for one slot. `refresh` shows the property's value, and the user's changes go to the editor."""

    widget: QtWidgets.QWidget
    label_unit = ""  # if the widget does not show it

    def __init__(self, editor: ObjectEditor, slot: Slot, unit: str, obj: App.DocumentObject | None = None) -> None:
        """Of the edited object, or of another that the editor watches."""
        self.editor, self.slot, self.unit, self.obj = editor, slot, unit, obj or editor.obj
        self._make()
        self.title = self._title() + (f", {unit_text(self.label_unit)}" if self.label_unit else "")
        spoken = tr("Segment {}: {}").format(slot.number, self.title) if slot.number else self.title
        spoken = f"{obj.Label}: {spoken}" if obj else spoken
        steady(named(self.input, slot.name, spoken)).setToolTip(tr(slot.parameter.help))
        shrinkable(self.widget)
        self._shown: object = None
        self.refresh()

    @property
    def input(self) -> QtWidgets.QWidget:
        """The part of the widget that takes the focus. It is not to be kept."""
        return self.widget

    def _title(self) -> str:
        return tr(self.slot.parameter.label)

    def _make(self) -> None:
        raise NotImplementedError

    def _show(self, value: Any) -> None:
        raise NotImplementedError

    def refresh(self) -> None:
        value = self.slot.stored(self.obj)
        if value != self._shown:
            self._shown = value
            self.widget.blockSignals(True)
            self._show(value)
            self.widget.blockSignals(False)

    def _enter(self, value: Any) -> None:
        self._shown = value
        self.editor.set(self.slot, value, self.obj)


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
        self._bind()
        self.widget.changed.connect(self._changed)

    def _bind(self) -> None:
        self._binding = Gui.ExpressionBinding(self.input)
        self._binding.bind(self.obj, self.slot.name)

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
        bound = any(name.lstrip(".") == self.slot.name for name, _ in self.obj.ExpressionEngine)
        if self.input.property("text") != self._text and not bound:
            self._text = ""
            self._enter(from_internal(value, self.unit) if self._quantity else round(value) if self._whole else value)


class DiameterField(NumberField):
    """A roller's radius, typed as its diameter."""

    def _title(self) -> str:
        return tr("Roller diameter")

    def _bind(self) -> None:
        """An expression would give the radius."""

    def _show(self, value: float) -> None:
        super()._show(2 * value)

    def _enter(self, value: float) -> None:
        super()._enter(value / 2)


class ChoiceField(Field):
    def _make(self) -> None:
        self.widget = QtWidgets.QComboBox()
        for choice in self.slot.parameter.choices:
            self.widget.addItem(tr(choice_name(choice)), choice)
        self.widget.view().setMinimumWidth(self.widget.view().sizeHintForColumn(0) + 24)
        self.widget.setMaxVisibleItems(30)
        self.widget.currentIndexChanged.connect(lambda _: self._enter(self.widget.currentData()))

    def _show(self, value: str) -> None:
        self.widget.setCurrentIndex(self.widget.findData(value))


class FlagField(Field):
    def _make(self) -> None:
        self.widget = QtWidgets.QCheckBox()
        self.widget.toggled.connect(self._enter)

    def _show(self, value: bool) -> None:
        self.widget.setChecked(value)


class TextField(Field):
    def _make(self) -> None:
        self.widget = QtWidgets.QLineEdit()
        self.widget.setMaxLength(MAX_TEXT)
        self.widget.textEdited.connect(self._enter)

    def _show(self, value: str) -> None:
        self.widget.setText(value)
        self.widget.setCursorPosition(0)


class ListField(Field):
    """Numbers with spaces between, and a line for each point."""

    def _make(self) -> None:
        self.widget = QtWidgets.QPlainTextEdit()
        self.widget.setTabChangesFocus(True)
        self.label_unit = self.unit if self.slot.parameter.key == "process_curve" else ""
        self.widget.setFixedHeight(
            self.widget.fontMetrics().height() * (4 if self.slot.parameter.key.endswith("points") else 2) + 12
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
            self.editor.mistyped(self.slot, tr("Type one point on each line: its position, a space and its value."))


def make_field(editor: ObjectEditor, slot: Slot, values: Values) -> Field:
    kinds = {"choice": ChoiceField, "flag": FlagField, "text": TextField, "numbers": ListField, "points": ListField}
    return kinds.get(slot.parameter.kind, NumberField)(editor, slot, unit_of(slot.parameter.unit, values))
