"""The task panel for a cam of any type."""

from __future__ import annotations

import FreeCAD as App
import FreeCADGui as Gui

from .. import resources
from ..objects.combining import in_body
from ..objects.storage import stored_values
from .dock import MotionDock
from .editor import Editor
from .motion_page import MotionPage
from .pages import LimitsPage, LoadsPage, MechanismPage
from .qt import Qt, QtGui, QtWidgets, tr
from .sizing_page import SizingPage
from .status_box import StatusBox
from .widgets import Policy, column, shrinkable


class DesignPanel:
    def __init__(self, obj: App.DocumentObject, fit_view: bool = False) -> None:
        self.editor = editor = Editor(obj)
        self._document, self._gui = obj.Document, Gui.getDocument(obj.Document.Name)
        self._undo_count = obj.Document.UndoCount - obj.Document.HasPendingTransaction
        # In a Body, a later feature would go on showing the old cam.
        features = obj.getParentGeoFeatureGroup().Group if in_body(obj) and obj.getParentGeoFeatureGroup() else []
        self._covering = next((f for f in features if in_body(f) and f.Visibility and f is not obj), None)
        if self._covering:
            obj.Visibility, self._covering.Visibility = True, False
        self.status, self.mechanism, self.motion = StatusBox(editor), MechanismPage(editor), MotionPage(editor)
        self.limits, self.loads, self.sizing = LimitsPage(editor), LoadsPage(editor), SizingPage(editor)
        self.tabs = shrinkable(QtWidgets.QTabWidget(), 200)
        self.tabs.setObjectName("Pages")
        titles = tr("Cam"), tr("Motion"), tr("Limits"), tr("Loads"), tr("Size")
        pages = self.mechanism.widget, self.motion.widget, self.limits.widget, self.loads.widget, self.sizing.widget
        for page, title in zip(pages, titles, strict=True):
            self.tabs.addTab(page, title)
        self.tabs.currentChanged.connect(self._fit_page)
        self._fit_page(0)
        self.form = column(self.status.widget, self.tabs, None)
        self.form.setObjectName("CamDesignPanel")
        self.form.setWindowTitle(obj.Label)
        self.form.setWindowIcon(QtGui.QIcon(resources.icon("cam-design")))
        self.dock: MotionDock | None = MotionDock(editor)
        editor.updated.connect(self._refresh)
        editor.gone.connect(self.close)
        editor.finish()
        if fit_view:
            self._gui.ActiveView.viewIsometric()
            self._gui.ActiveView.fitAll()

    def open(self) -> None:
        """FreeCAD calls this once the panel is in its dock, which is often too narrow for the motion table."""
        # Not by `parentWidget()`: when the wrapper that it returns is collected, those of the fields die with it.
        docks = Gui.getMainWindow().findChildren(QtWidgets.QDockWidget)
        holder = next((dock for dock in docks if dock.isAncestorOf(self.form)), None)
        line = self.form.fontMetrics().height()
        for dock, width in ((holder, 25 * line), (self.dock, 19 * line)):
            if dock is not None and (dock is self.dock or dock.width() < width):
                Gui.getMainWindow().resizeDocks([dock], [width], Qt.Orientation.Horizontal)

    def _fit_page(self, current: int) -> None:
        """The tabs are as tall as the page on view, not the tallest."""
        for index in range(self.tabs.count()):
            self.tabs.widget(index).setSizePolicy(
                Policy.Preferred, Policy.Preferred if index == current else Policy.Ignored
            )

    def _refresh(self) -> None:
        values = stored_values(self.editor.obj)
        linkage = values["cam_type"] == "linkage"
        for page in (self.mechanism, self.limits, self.loads, *(() if linkage else (self.motion,))):
            page.refresh(values)
        for widget, shown in (
            (self.motion.widget, not linkage),
            (self.loads.widget, not linkage),
            (self.sizing.widget, self.sizing.refresh(values)),
        ):
            if self.tabs.isTabVisible(self.tabs.indexOf(widget)) != shown:
                self.tabs.setTabVisible(self.tabs.indexOf(widget), shown)
        self.status.refresh()

    def accept(self) -> bool:
        """A design that gives no cam keeps the panel open, with its message."""
        self.editor.finish()
        if self.editor.problem:
            return False
        self._stop()
        self._cover()
        self._document.recompute()
        App.closeActiveTransaction()
        self._gui.resetEdit()
        return True

    def reject(self) -> bool:
        self._stop()
        App.closeActiveTransaction(True)
        while self._document.UndoCount > self._undo_count:  # an undo and redo in between made a step of its own
            self._document.undo()
        self._cover()
        self._gui.resetEdit()
        return True

    def _cover(self) -> None:
        if self._covering:
            self._covering.ViewObject.Visibility = True  # which hides the Body's other features

    def _stop(self) -> None:
        dock, self.dock = self.dock, None
        if dock:
            self.motion.clear()
            self.editor.stop()
            self.sizing.stop()
            dock.remove()

    def close(self) -> None:
        """However the editing ended."""
        self._stop()
        Gui.Control.closeDialog()
