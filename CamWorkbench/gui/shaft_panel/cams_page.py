"""The page of a shaft's cams, with the phase and the axial position of each."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import FreeCAD as App

from ...core.design.declaration import Values, plain
from ...core.design.parameters import BY_NAME, choice_name
from ...core.design.shafts import AXIAL_POSITION
from ...core.language import tr
from ...objects.cam import is_cam
from ...objects.machine.editing import add_cams, changes_for, remove_cam
from ...objects.machine.shaft import shaft_of
from ...objects.machine.storage import shaft_values
from ...objects.slots import Slot
from ...objects.storage import SLOTS, stored_values
from ..panel.fields import Field, NumberField
from ..qt import QtWidgets
from ..widgets import dialogs
from ..widgets.basics import button, column, fit_rows, put_in_cell, row, table_of
from .editor import ShaftEditor


def loose_cams(document: App.Document) -> list[App.DocumentObject]:
    """Those that turn and are on no shaft."""
    cams = filter(is_cam, document.findObjects("Part::Feature"))
    return [cam for cam in cams if "rotation" in stored_values(cam) and not shaft_of(cam)]


def may_change(cams: Sequence[App.DocumentObject], values: Values) -> bool:
    """Ask before a shaft gives cams another direction, bore, key or speed than they have."""
    shown = {key: tr(choice_name(value)) if isinstance(value, str) else plain(value) for key, value in values.items()}
    lines = [f"{name}: {tr(BY_NAME[key].label)} → {shown[key]}" for name, key in changes_for(cams, values)]
    question = tr("The cams of a shaft share direction, bore, key and speed. Change these?")
    return not lines or dialogs.confirm("\n".join([question, "", *lines]))


class CamsPage:
    def __init__(self, editor: ShaftEditor) -> None:
        self.editor = editor
        self.table = table_of("CamTable", tr("Cams"), (tr("Cam"), tr("Phase"), tr("Axial position")))
        self._fields: list[Field] = []
        self._listed: object = None
        self.add = button("AddCam", tr("Add…"), self._add, tr("A cam of this document that is on no shaft"))
        self.remove = button("RemoveCam", tr("Take off"), self._remove, tr("The cam stays in the document"))
        self.widget = column(self.table, row(self.add, self.remove), None, margin=4)

    def refresh(self) -> None:
        cams = [cam for cam in self.editor.obj.Cams if is_cam(cam)]
        listed = [(cam.Name, cam.Label) for cam in cams]
        if listed != self._listed:
            self.clear()
            self._listed = listed
            self.table.setRowCount(len(cams))
            for index, cam in enumerate(cams):
                self.table.setItem(index, 0, QtWidgets.QTableWidgetItem(cam.Label))
                for place, slot in enumerate((SLOTS["phase"], Slot(AXIAL_POSITION)), 1):
                    self._fields.append(field := NumberField(self.editor, slot, slot.parameter.unit, cam))
                    field.input.setObjectName(f"Cam{index + 1}{slot.name}")
                    put_in_cell(self.table, (index, place), field.widget, field.input)
            fit_rows(self.table)
            self.table.setCurrentCell(0, 0)
        for shown in self._fields:
            shown.refresh()
        self.add.setEnabled(bool(loose_cams(self.editor.obj.Document)))
        self.remove.setEnabled(len(cams) > 1)

    def clear(self) -> None:
        fields, self._fields, self._listed = self._fields, [], None
        self.table.setRowCount(0)  # first, or the table would show its discarded widgets again, as windows
        for field in fields:
            self.editor.boxes.discard(field.widget)

    def _add(self) -> None:
        obj = self.editor.obj
        box = dialogs.choice("cam", {cam.Name: cam.Label for cam in loose_cams(obj.Document)})
        if dialogs.run(dialogs.FormDialog(tr("Add a cam"), {tr("Cam"): box})):
            cams = [obj.Document.getObject(box.currentData())]
            if may_change(cams, shaft_values(obj)):
                self.editor.change(partial(add_cams, obj, cams))

    def _remove(self) -> None:
        obj, index = self.editor.obj, max(self.table.currentRow(), 0)
        self.clear()  # a field must not outlive the property that it is bound to
        self.editor.change(partial(remove_cam, obj, obj.Cams[index]))
