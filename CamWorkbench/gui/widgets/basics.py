"""Small pieces that the panel's pages share."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

import FreeCAD as App

from ..qt import Qt, QtCore, QtGui, QtWidgets

Policy = QtWidgets.QSizePolicy.Policy


def label(text: str = "") -> QtWidgets.QLabel:
    """One that wraps, and shows a user's text as text."""
    made = QtWidgets.QLabel(text)
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setWordWrap(True)
    return made


def button(name: str, text: str, action: Callable[[], object], tip: str = "") -> QtWidgets.QPushButton:
    made = QtWidgets.QPushButton()
    made.setObjectName(name)
    made.setText(text)
    made.setToolTip(tip)
    made.setAutoDefault(False)
    made.setMinimumWidth(made.fontMetrics().horizontalAdvance(text) + 16)
    made.setSizePolicy(Policy.Expanding, Policy.Fixed)
    made.clicked.connect(lambda *_: action())
    return made


def named(widget: QtWidgets.QWidget, name: str, spoken: str) -> QtWidgets.QWidget:
    """`spoken` is what a screen reader calls it."""
    widget.setObjectName(name)
    widget.setAccessibleName(spoken)
    if isinstance(widget, QtWidgets.QComboBox):  # on Linux, Qt gives its present choice as its name
        widget.setAccessibleDescription(spoken)
    return widget


def discard(widget: QtWidgets.QWidget) -> None:
    widget.blockSignals(True)
    widget.setParent(None)
    widget.hide()  # or a show that its layout had queued would make it a window
    widget.deleteLater()


def shrinkable(widget: QtWidgets.QWidget, least: int = 70) -> QtWidgets.QWidget:
    """So that its content cannot make the panel scroll sideways."""
    widget.setSizePolicy(Policy.Ignored, widget.sizePolicy().verticalPolicy())
    widget.setMinimumWidth(least)
    return widget


class _Steadier(QtCore.QObject):
    def eventFilter(self, watched: QtWidgets.QWidget, event: QtCore.QEvent) -> bool:
        if event.type() == QtCore.QEvent.Type.Wheel and not watched.hasFocus():
            event.ignore()
            return True
        entered = event.type() == QtCore.QEvent.Type.KeyPress and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if (
            entered
            and isinstance(watched, (QtWidgets.QAbstractSpinBox, QtWidgets.QLineEdit))
            and not QtWidgets.QApplication.activeModalWidget()
        ):
            watched.selectAll()
            return True
        return False


_STEADIER = _Steadier()


def steady(widget: QtWidgets.QWidget) -> QtWidgets.QWidget:
    """The wheel scrolls past it unless it has the focus, and Enter in it closes a dialog but not the panel."""
    widget.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
    widget.installEventFilter(_STEADIER)
    return widget


def _box(layout: QtWidgets.QBoxLayout, parts: tuple[QtWidgets.QWidget | None, ...], margin: int) -> QtWidgets.QWidget:
    holder = QtWidgets.QWidget()
    holder.setLayout(layout)
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(4)
    for part in parts:
        layout.addStretch(1) if part is None else layout.addWidget(part)
    return holder


def row(*parts: QtWidgets.QWidget | None) -> QtWidgets.QWidget:
    """None stands for a stretch."""
    return _box(QtWidgets.QHBoxLayout(), parts, 0)


def column(*parts: QtWidgets.QWidget | None, margin: int = 0) -> QtWidgets.QWidget:
    return _box(QtWidgets.QVBoxLayout(), parts, margin)


def timer(parent: QtCore.QObject, milliseconds: int, action: Callable[[], object], once: bool = True) -> QtCore.QTimer:
    made = QtCore.QTimer(parent)
    made.setSingleShot(once)
    made.setInterval(milliseconds)
    made.timeout.connect(action)
    return made


def colours(widget: QtWidgets.QWidget) -> tuple[QtGui.QColor, QtGui.QColor]:
    """Background and text. A style sheet may set only the text's colour, so the background is chosen against it."""
    probe = QtWidgets.QLabel(widget)
    probe.ensurePolished()
    text = probe.palette().color(QtGui.QPalette.ColorRole.WindowText)
    probe.deleteLater()
    return QtGui.QColor("#2b2d31" if text.lightness() > 128 else "#ffffff"), text


def mouse_position(event: Any) -> QtCore.QPointF:
    return event.position() if hasattr(event, "position") else event.localPos()


def settings() -> Any:
    """The workbench's own, among FreeCAD's."""
    return App.ParamGet("User parameter:BaseApp/Preferences/Mod/CamDesign")


def table_of(name: str, spoken: str, titles: Sequence[str]) -> QtWidgets.QTableWidget:
    """For rows of fields. Its first column takes the room that the others leave."""
    table = named(shrinkable(QtWidgets.QTableWidget(0, len(titles))), name, spoken)
    table.setHorizontalHeaderLabels(list(titles))
    table.horizontalHeader().setSectionResizeMode(0, QtWidgets.QHeaderView.ResizeMode.Stretch)
    table.verticalHeader().setDefaultSectionSize(table.fontMetrics().height() + 12)
    table.setSelectionBehavior(QtWidgets.QAbstractItemView.SelectionBehavior.SelectRows)
    table.setSelectionMode(QtWidgets.QAbstractItemView.SelectionMode.SingleSelection)
    table.setEditTriggers(QtWidgets.QAbstractItemView.EditTrigger.NoEditTriggers)
    table.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    return table


def put_in_cell(table: QtWidgets.QTableWidget, at: tuple[int, int], widget: QtWidgets.QWidget, field: Any) -> None:
    """`field` is the part of the widget that takes the focus."""
    widget.setMinimumWidth(0)
    field.setProperty("buttonSymbols", "NoButtons")  # the digits need the room
    cell = QtWidgets.QTableWidgetItem()  # a screen reader finds a table's cells, not the widgets on them
    cell.setData(Qt.ItemDataRole.AccessibleTextRole, field.accessibleName())
    table.setItem(*at, cell)
    table.setCellWidget(*at, widget)


def fit_rows(table: QtWidgets.QTableWidget) -> None:
    """As tall as its rows, from three to eight of them."""
    rows = min(max(table.rowCount(), 3), 8) * table.verticalHeader().defaultSectionSize()
    table.setFixedHeight(rows + table.horizontalHeader().sizeHint().height() + 6)
