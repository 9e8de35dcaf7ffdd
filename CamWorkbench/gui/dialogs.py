"""Questions and messages of the menu commands. The design panel opens one only on request."""

from __future__ import annotations

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import FreeCAD as App
import FreeCADGui as Gui

from .qt import Qt, QtWidgets

Buttons = QtWidgets.QMessageBox.StandardButton


def _message(icon: QtWidgets.QMessageBox.Icon, text: str, buttons: QtWidgets.QMessageBox.StandardButton) -> int:
    box = QtWidgets.QMessageBox(icon, "Cam Design", text, buttons, Gui.getMainWindow())
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setDefaultButton(Buttons.No)
    return run(box)


def run(dialog: QtWidgets.QDialog) -> int:
    answer = dialog.exec() if hasattr(dialog, "exec") else dialog.exec_()
    dialog.deleteLater()
    return int(answer)


def show_error(text: str) -> None:
    _message(QtWidgets.QMessageBox.Icon.Warning, text, Buttons.Ok)


def confirm(text: str) -> bool:
    return bool(Buttons(_message(QtWidgets.QMessageBox.Icon.Warning, text, Buttons.Yes | Buttons.No)) == Buttons.Yes)


def choice(name: str, texts: Mapping[Any, str]) -> QtWidgets.QComboBox:
    box = QtWidgets.QComboBox()
    box.setObjectName(name)
    for value, text in texts.items():
        box.addItem(text, value)
    return box


def form_dialog(title: str, rows: Mapping[str, QtWidgets.QWidget], *below: QtWidgets.QWidget) -> QtWidgets.QDialog:
    """Labelled widgets, then any others, then OK and Cancel."""
    dialog, standard = QtWidgets.QDialog(Gui.getMainWindow()), QtWidgets.QDialogButtonBox.StandardButton
    dialog.setWindowTitle(title)
    form, buttons = QtWidgets.QFormLayout(dialog), QtWidgets.QDialogButtonBox(standard.Ok | standard.Cancel)
    for text, widget in rows.items():
        form.addRow(text, widget)
    for widget in (*below, buttons):
        form.addRow(widget)
    buttons.accepted.connect(dialog.accept)
    buttons.rejected.connect(dialog.reject)
    return dialog


def _folder() -> Path:
    document = App.ActiveDocument
    return Path(document.FileName).parent if document and document.FileName else Path.home()


def ask_open(title: str, kinds: str) -> str:
    return str(QtWidgets.QFileDialog.getOpenFileName(Gui.getMainWindow(), title, str(_folder()), kinds)[0])


def ask_save(title: str, name: str, kind: str, ending: str) -> str:
    """A path, or "" if the user cancels."""
    dialog = QtWidgets.QFileDialog(Gui.getMainWindow(), title, str(_folder()), f"{kind} (*.{ending})")
    dialog.setAcceptMode(QtWidgets.QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(ending)
    dialog.selectFile(re.sub(r'[\\/:*?"<>|]', "_", name) + f".{ending}")
    return str(dialog.selectedFiles()[0]) if run(dialog) else ""
