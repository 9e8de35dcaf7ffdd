"""Fields that stay out of sight until they are asked for, or used."""

from __future__ import annotations

from ...core.design.declaration import Values
from ...objects.slots import Slot
from ..qt import QtWidgets
from ..widgets.basics import column, named
from .editor import Editor
from .form import Form


class Fold:
    """`above` are further widgets for the top of its body."""

    def __init__(
        self, editor: Editor, name: str, title: str, tip: str, slots: list[Slot], *above: QtWidgets.QWidget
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
