"""The task panel for a cam of any type."""

from __future__ import annotations

import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager

import FreeCAD as App
import FreeCADGui as Gui

from ... import resources
from ...core.design.parameters import has_motion
from ...objects.combining import in_body
from ...objects.parts import finished_part
from ...objects.storage import stored_values
from ..qt import Qt, QtGui, QtWidgets, main_window, tr
from ..widgets.basics import Policy, column, shrinkable, timer
from .dock import MotionDock
from .editor import Editor
from .motion_page import MotionPage
from .pages import LimitsPage, LoadsPage, MechanismPage
from .sizing_page import SizingPage
from .status_box import StatusBox


class DesignPanel:
    def __init__(self, obj: App.DocumentObject, is_new: bool = False) -> None:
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
        self._fitting = timer(self.form, 100, self._bring_into_view)  # once the docks have taken their room
        if is_new:
            self._fitting.start()

    def _bring_into_view(self) -> None:
        own = self.editor.obj, finished_part(self.editor.obj)
        alone = not any(obj.Shape.Solids for obj in self._document.findObjects("Part::Feature") if obj not in own)
        if self.dock and self.editor.cam:
            self.dock.overlay.bring_into_view(self.editor.cam, isometric=alone)

    def open(self) -> None:
        """FreeCAD calls this once the panel is in its dock, which is often too narrow for the motion table."""
        docks = main_window().findChildren(QtWidgets.QDockWidget)
        holder = next((dock for dock in docks if dock.isAncestorOf(self.form)), None)
        line = self.form.fontMetrics().height()
        for dock, width in ((holder, 25 * line), (self.dock, 19 * line)):
            if dock is not None and (dock is self.dock or dock.width() < width):
                main_window().resizeDocks([dock], [width], Qt.Orientation.Horizontal)

    def _fit_page(self, current: int) -> None:
        """The tabs are as tall as the page on view, not the tallest."""
        for index in range(self.tabs.count()):
            self.tabs.widget(index).setSizePolicy(
                Policy.Preferred, Policy.Preferred if index == current else Policy.Ignored
            )

    def _refresh(self) -> None:
        values = stored_values(self.editor.obj)
        segments = has_motion(values)
        for page in (self.mechanism, self.limits, self.loads, *((self.motion,) if segments else ())):
            page.refresh(values)
        for widget, shown in (
            (self.motion.widget, segments),
            (self.loads.widget, segments),
            (self.sizing.widget, self.sizing.refresh(values)),
        ):
            if self.tabs.isTabVisible(self.tabs.indexOf(widget)) != shown:
                self.tabs.setTabVisible(self.tabs.indexOf(widget), shown)
        self.status.refresh()

    def accept(self) -> bool:
        """A design that gives no cam keeps the panel open, with its message."""
        with _logged():
            self.editor.finish()
            if self.editor.problem:
                return False
        self._end(self._document.recompute, App.closeActiveTransaction)
        return True

    def reject(self) -> bool:
        self._end(self._take_back)
        return True

    def _take_back(self) -> None:
        App.closeActiveTransaction(True)
        while self._document.UndoCount > self._undo_count:  # an undo and redo in between made a step of its own
            self._document.undo()

    def _end(self, *steps: Callable[[], object]) -> None:
        """Whichever step fails, the others are taken: the panel goes, and the transaction is closed."""
        self._stop()
        for step in (*steps, self._cover, self._gui.resetEdit):
            with _logged():
                step()

    def _cover(self) -> None:
        """Only after the transaction, whose undo would otherwise show the bare cam again."""
        if self._covering and self._covering in self._document.Objects:
            self._covering.ViewObject.Visibility = True  # which hides the Body's other features

    def _stop(self) -> None:
        dock, self.dock = self.dock, None
        for step in (
            (self._fitting.stop, self.motion.clear, self.editor.stop, self.sizing.stop, dock.remove) if dock else ()
        ):
            with _logged():
                step()

    def close(self) -> None:
        """However the editing ended."""
        self._stop()
        Gui.Control.closeDialog()


@contextmanager
def _logged() -> Iterator[None]:
    """A fault goes to the Report view, and the work goes on."""
    try:
        yield
    except Exception:
        App.Console.PrintError(traceback.format_exc())
