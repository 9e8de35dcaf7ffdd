"""Qt, through FreeCAD's wrapper only, so that PySide2 and PySide6 both work."""

from __future__ import annotations

from functools import cache

import FreeCADGui as Gui
from PySide import QtCore, QtGui

try:
    from PySide import QtWidgets
except ImportError:  # FreeCAD 0.20 keeps the widgets in QtGui
    QtWidgets = QtGui

Qt = QtCore.Qt
CONTEXT = "CamDesign"
__all__ = ["Qt", "QtCore", "QtGui", "QtWidgets", "main_window", "tr"]


def tr(text: str) -> str:
    return str(QtCore.QCoreApplication.translate(CONTEXT, text))


@cache
def main_window() -> QtWidgets.QMainWindow:
    """Kept for good: when a wrapper is collected, those of the widgets that C++ made inside it die with it."""
    return Gui.getMainWindow()
