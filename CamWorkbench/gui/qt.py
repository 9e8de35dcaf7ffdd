"""Qt, through FreeCAD's wrapper only, so that PySide2 and PySide6 both work."""

from __future__ import annotations

from PySide import QtCore, QtGui

try:
    from PySide import QtWidgets
except ImportError:  # FreeCAD 0.20 keeps the widgets in QtGui
    QtWidgets = QtGui

Qt = QtCore.Qt
CONTEXT = "CamDesign"
__all__ = ["Qt", "QtCore", "QtGui", "QtWidgets", "tr"]


def tr(text: str) -> str:
    return str(QtCore.QCoreApplication.translate(CONTEXT, text))
