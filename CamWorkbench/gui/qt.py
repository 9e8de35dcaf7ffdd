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
__all__ = ["Qt", "QtCore", "QtGui", "QtWidgets", "main_window"]


@cache
def main_window() -> QtWidgets.QMainWindow:
    """Kept for good: when a wrapper is collected, those of the widgets that C++ made inside it die with it."""
    return Gui.getMainWindow()
