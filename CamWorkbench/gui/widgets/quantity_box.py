"""FreeCAD's quantity field, held so that no Python wrapper of it has to last."""

from __future__ import annotations

import math
from collections.abc import Callable

import FreeCADGui as Gui

from ..qt import QtCore, QtWidgets
from .basics import discard, named, shrinkable, steady


class QuantityBox(QtWidgets.QWidget):
    """The wrapper of a widget that C++ made can die at any time, by another add-on's doing too.

    One of a widget that Python made cannot. So this holds the field, and `field` finds it afresh each time.
    """

    changed = QtCore.Signal(float)

    def __init__(self) -> None:
        super().__init__()
        layout, field = QtWidgets.QHBoxLayout(self), Gui.UiLoader().createWidget("Gui::QuantitySpinBox")
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(steady(shrinkable(field, 0)))
        self.setFocusProxy(field)
        QtCore.QObject.connect(field, QtCore.SIGNAL("valueChanged(double)"), self._announce)

    @property
    def field(self) -> QtWidgets.QAbstractSpinBox:
        return self.findChild(QtWidgets.QAbstractSpinBox)

    def _announce(self, value: float) -> None:
        self.changed.emit(value)


class QuantityBoxes:
    """Makes them and disposes of them.

    A field that dies with its parent leaves a stale wrapper, which later stands in for whichever widget gets the same
    address. Taken from its parent first, it does not.
    """

    def __init__(self) -> None:
        self._made: list[QuantityBox] = []

    def make(self) -> QuantityBox:
        self._made.append(QuantityBox())
        return self._made[-1]

    def discard(self, widget: QtWidgets.QWidget) -> None:
        """Of any widget."""
        if widget in self._made:
            self._made.remove(widget)
            widget.setFocusProxy(None)
            discard(widget.field)
        discard(widget)

    def discard_all(self) -> None:
        while self._made:
            self.discard(self._made[-1])


class DerivedBox:
    """For a value that is no property of its own. `typed` hears what the user enters, and nothing else."""

    def __init__(
        self, boxes: QuantityBoxes, name: str, spoken: str, unit: str, typed: Callable[[float], object]
    ) -> None:
        self.widget, self._typed, self._text = shrinkable(boxes.make()), typed, ""
        self.value = math.nan
        for key, value in (("unit", unit), ("minimum", -1e15), ("maximum", 1e15)):
            named(self.widget.field, name, spoken).setProperty(key, value)
        self.widget.changed.connect(self._changed)

    def show(self, value: float, unit: str = "") -> None:
        if unit or not abs(value - self.value) < 1e-7:  # so that what is being typed stays as it is
            self.value = value
            self.widget.blockSignals(True)
            if unit:
                self.widget.field.setProperty("unit", unit)
            self.widget.field.setProperty("rawValue", float(value))
            self.widget.blockSignals(False)
            self._text = self.widget.field.property("text")

    def _changed(self, value: float) -> None:
        if self.widget.field.property("text") != self._text:  # it announces its own rounded text too
            self.value, self._text = value, ""
            self._typed(value)
