"""Questions and messages of the menu commands. The design panel opens one only on request."""

from __future__ import annotations

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import FreeCAD as App

from ...core.design.units import conversion
from ..qt import Qt, QtWidgets, main_window
from .basics import named, settings

Buttons = QtWidgets.QMessageBox.StandardButton
_ANSWERS = QtWidgets.QDialogButtonBox.StandardButton


def _message(text: str, buttons: QtWidgets.QMessageBox.StandardButton, details: str = "") -> int:
    box = QtWidgets.QMessageBox(QtWidgets.QMessageBox.Icon.Warning, "Cam Design", text, buttons, main_window())
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    box.setDetailedText(details)
    box.setDefaultButton(Buttons.No)
    return run(box)


def run(dialog: QtWidgets.QDialog) -> int:
    answer = dialog.exec() if hasattr(dialog, "exec") else dialog.exec_()
    dialog.deleteLater()
    return int(answer)


def show_error(text: str) -> None:
    _message(text, Buttons.Ok)


def confirm(text: str, details: str = "") -> bool:
    return bool(Buttons(_message(text, Buttons.Yes | Buttons.No, details)) == Buttons.Yes)


def choice(name: str, texts: Mapping[Any, str]) -> QtWidgets.QComboBox:
    box = QtWidgets.QComboBox()
    box.setObjectName(name)
    for value, text in texts.items():
        box.addItem(text, value)
    return box


class Spin(QtWidgets.QDoubleSpinBox):
    """It shows the window's units, and `currentData` gives metric ones."""

    def __init__(self, name: str, value: float, low: float, unit: str, high: float = 100_000) -> None:
        super().__init__()
        self.setObjectName(name)
        self.hold(value, low, unit, high)

    def hold(self, value: float, low: float, unit: str, high: float = 100_000) -> None:
        self._factor, shown = conversion(unit)
        self.setDecimals(0 if unit in ("rpm", "", "%") else (4 if self._factor == 1 else 6) + 3 * (unit[-1] in "²³"))
        self.setRange(low * self._factor, high * self._factor)
        self.setValue(value * self._factor)
        self.setSuffix("°" if shown == "deg" else f" {shown}".replace("/deg", "/°").rstrip())
        self._first = self.value(), value

    def currentData(self) -> float:
        return float(self._first[1] if self.value() == self._first[0] else self.value() / self._factor)


class FormDialog(QtWidgets.QDialog):
    """Labelled widgets, then any others, then OK and Cancel."""

    def __init__(self, title: str, rows: Mapping[str, QtWidgets.QWidget], *below: QtWidgets.QWidget) -> None:
        super().__init__(main_window())
        self.setWindowTitle(title)
        form, self._buttons = QtWidgets.QFormLayout(self), QtWidgets.QDialogButtonBox(_ANSWERS.Ok | _ANSWERS.Cancel)
        self._labels = {}
        for text, widget in rows.items():
            title = self._labels[widget.objectName()] = QtWidgets.QLabel(text)
            form.addRow(title, named(widget, widget.objectName(), text))
        for widget in (*below, self._buttons):
            form.addRow(widget)
        self._buttons.accepted.connect(self.accept)
        self._buttons.rejected.connect(self.reject)

    def show_row(self, widget: QtWidgets.QWidget, shown: bool) -> None:
        self._labels[widget.objectName()].setVisible(shown)
        widget.setVisible(shown)

    def allow(self, allowed: bool) -> None:
        """Whether OK can be pressed."""
        self._buttons.button(_ANSWERS.Ok).setEnabled(allowed)


def _document_file() -> str:
    return str(App.ActiveDocument.FileName) if App.ActiveDocument else ""


def _folder() -> str:
    """Where the last file was, unless that was for another document and this one has a folder of its own."""
    own = _document_file()
    if own and settings().GetString("LastFolderFor") not in (own, ""):
        return str(Path(own).parent)
    choices = settings().GetString("LastFolder"), own and str(Path(own).parent)
    return next((folder for folder in choices if folder and Path(folder).is_dir()), str(Path.home()))


def _chosen(dialog: QtWidgets.QFileDialog) -> str:
    """A path, or "" if the user cancels."""
    if not run(dialog):
        return ""
    path = str(dialog.selectedFiles()[0])
    settings().SetString("LastFolder", str(Path(path).parent))
    settings().SetString("LastFolderFor", _document_file())
    return path


def ask_open(title: str, kinds: str) -> str:
    dialog = QtWidgets.QFileDialog(main_window(), title, _folder(), kinds)
    dialog.setFileMode(QtWidgets.QFileDialog.FileMode.ExistingFile)
    return _chosen(dialog)


def ask_save(title: str, name: str, kind: str, ending: str) -> str:
    dialog = QtWidgets.QFileDialog(main_window(), title, _folder(), f"{kind} (*.{ending})")
    dialog.setAcceptMode(QtWidgets.QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(ending)
    dialog.selectFile(re.sub(r'[\\/:*?"<>|]', "_", name) + f".{ending}")
    return _chosen(dialog)
