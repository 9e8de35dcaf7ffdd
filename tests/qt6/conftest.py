"""The panel's widgets under PyPI's PySide6, as FreeCAD 1.1 has it, on real documents.

No FreeCAD here is built for Qt 6, so plain Qt widgets take the place of its window and its quantity field, and there
is no 3D view. What those do is tested in tests/gui and tests/outside.
"""

import os
import sys
from types import ModuleType, SimpleNamespace

import pytest
from PySide6 import QtCore, QtGui, QtWidgets

os.environ["QT_QPA_PLATFORM"] = "offscreen"
APPLICATION, WINDOW = QtWidgets.QApplication([]), QtWidgets.QMainWindow()


class NumberBox(QtWidgets.QDoubleSpinBox):
    def __init__(self):
        super().__init__(minimum=-1e9, maximum=1e9, decimals=4)

    def setProperty(self, name, value):
        if name in ("rawValue", "value"):
            return self.setValue(getattr(value, "Value", value))
        return super().setProperty(name, value)

    def property(self, name):
        return self.value() if name == "rawValue" else super().property(name)


def nothing(*_, **__):
    return None


def module(name, **contents):
    sys.modules[name] = ModuleType(name)
    vars(sys.modules[name]).update(contents)


module("PySide", QtCore=QtCore, QtGui=QtGui, QtWidgets=QtWidgets)
module(
    "FreeCADGui",
    getMainWindow=lambda: WINDOW,
    UiLoader=lambda: SimpleNamespace(createWidget=lambda _: NumberBox()),
    ExpressionBinding=lambda _: SimpleNamespace(bind=nothing),
    getDocument=lambda _: SimpleNamespace(resetEdit=nothing, getObject=nothing),
    Control=SimpleNamespace(closeDialog=nothing),
    Selection=SimpleNamespace(getSelection=list),
)


@pytest.fixture(autouse=True)
def no_fault_in_a_slot(monkeypatch):
    """Qt reports such an exception and goes on."""
    from CamWorkbench.gui.panel import dock

    faults = []
    monkeypatch.setattr(sys, "excepthook", lambda *fault: faults.append(fault[1]))
    monkeypatch.setattr(
        dock, "Overlay", lambda _: SimpleNamespace(show=nothing, remove=nothing, bring_into_view=nothing)
    )
    WINDOW.resize(1366, 768)
    WINDOW.show()
    yield
    assert faults == []
