import gc

import FreeCAD as App
import FreeCADGui as Gui
import pytest
from driving import panel, prepare, report_view, wait

from CamWorkbench.gui.qt import QtCore, QtWidgets


@pytest.fixture(scope="session", autouse=True)
def workbench():
    prepare()


@pytest.fixture(scope="session")
def techdraw():
    """Debian's packages lack some of its fonts, which it reports once."""
    import TechDrawGui  # noqa: F401

    wait(0.2)


@pytest.fixture
def inches():
    """A function that switches the window, as the preferences do; and on FreeCAD 1.0 the document."""

    def switch(schema=3):
        wait()
        App.ParamGet("User parameter:BaseApp/Preferences/Units").SetInt("UserSchema", schema)
        if hasattr(App.ActiveDocument, "UnitSystem"):
            App.ActiveDocument.UnitSystem = schema
        App.Units.setSchema(schema)
        wait()

    yield switch
    switch(0)


@pytest.fixture
def cancelled():
    """The text of the first progress dialog, in a list. It is cancelled as soon as it shows."""
    texts, watch = [], QtCore.QTimer()

    def look():
        dialog = QtWidgets.QApplication.activeModalWidget()
        if isinstance(dialog, QtWidgets.QProgressDialog) and not dialog.wasCanceled():
            texts.append(dialog.labelText())
            dialog.findChild(QtWidgets.QPushButton).click()
            watch.stop()

    watch.timeout.connect(look)
    watch.start(0)
    yield texts
    watch.stop()


@pytest.fixture(autouse=True)
def quiet_report_view():
    """Every test ends with nothing in the Report view, and no dialog that it did not expect."""
    report_view().clear()
    gc.collect()
    gc.freeze()  # so that collecting after every step costs little
    seen, stuck = [None], []

    def close_stuck_dialog():
        dialog = QtWidgets.QApplication.activeModalWidget() or QtWidgets.QApplication.activePopupWidget()
        if dialog is not None and dialog is seen[0]:
            stuck.append(dialog.text() if hasattr(dialog, "text") else dialog.windowTitle())
            dialog.close()
        seen[0] = dialog

    watchdog = QtCore.QTimer()
    watchdog.timeout.connect(close_stuck_dialog)
    watchdog.start(30_000)
    yield
    watchdog.stop()
    if Gui.Control.activeDialog():
        panel().reject()
    wait()
    for name in list(App.listDocuments()):
        App.closeDocument(name)
    wait()
    assert (report_view().toPlainText(), stuck) == ("", [])
