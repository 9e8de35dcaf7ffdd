"""What the task panels share: the checks on top, pages below, a dock beside them, and OK and Cancel."""

from __future__ import annotations

import traceback
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager

import FreeCAD as App
import FreeCADGui as Gui

from ... import resources
from ..qt import Qt, QtGui, QtWidgets, main_window
from ..widgets.basics import Policy, column, shrinkable, timer
from .object_editor import ObjectEditor
from .player_dock import PlayerDock
from .status_box import StatusBox


class TaskPanel:
    """A subclass makes its pages and dock, and then calls `_assemble`."""

    dock_width = 19  # in lines of text

    def __init__(self, editor: ObjectEditor) -> None:
        self._editor, self._document = editor, editor.obj.Document
        self._gui, self.status = Gui.getDocument(self._document.Name), StatusBox(editor)
        self._undo_count = self._document.UndoCount - self._document.HasPendingTransaction
        self._stops: list[Callable[[], object]] = []

    def _assemble(self, pages: Mapping[str, QtWidgets.QWidget], dock: PlayerDock, icon: str) -> None:
        self.tabs, self._dock = shrinkable(QtWidgets.QTabWidget(), 200), dock
        self.tabs.setObjectName("Pages")
        for title, page in pages.items():
            self.tabs.addTab(page, title)
        self.tabs.currentChanged.connect(self._fit_page)
        self._fit_page(0)
        self.form = column(self.status.widget, self.tabs, None)
        self.form.setObjectName("CamDesignPanel")
        self.form.setWindowTitle(self._editor.obj.Label)
        self.form.setWindowIcon(QtGui.QIcon(resources.icon(icon)))
        self._stops += [self._editor.stop, dock.remove]
        self._editor.updated.connect(self._refresh)
        self._editor.gone.connect(self.close)
        self._editor.finish()

    def _refresh(self) -> None:
        self.status.refresh()

    def _soon(self, action: Callable[[], object]) -> None:
        """Once the docks have taken their room, unless the panel has gone by then."""
        waiting = timer(self.form, 100, action)
        self._stops.insert(0, waiting.stop)
        waiting.start()

    def open(self) -> None:
        """FreeCAD calls this once the panel is in its dock, which is often too narrow for a table."""
        docks = main_window().findChildren(QtWidgets.QDockWidget)
        holder = next((dock for dock in docks if dock.isAncestorOf(self.form)), None)
        line, measure = self.form.fontMetrics().height(), self.form.fontMetrics().horizontalAdvance
        tabs = sum(measure(self.tabs.tabText(index)) + 3 * line // 2 for index in range(self.tabs.count()))
        for dock, width in ((holder, max(25 * line, tabs + 4 * line)), (self._dock, self.dock_width * line)):
            if dock is not None and (dock is self._dock or dock.width() < width):
                main_window().resizeDocks([dock], [width], Qt.Orientation.Horizontal)

    def _fit_page(self, current: int) -> None:
        """The tabs are as tall as the page on view, not the tallest."""
        for index in range(self.tabs.count()):
            tall = Policy.Preferred if index == current else Policy.Ignored
            self.tabs.widget(index).setSizePolicy(Policy.Preferred, tall)

    def accept(self) -> bool:
        """A design that gives no result keeps the panel open, with its message."""
        with _logged():
            self._editor.finish()
            if self._editor.problem:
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

    def close(self) -> None:
        """However the editing ended."""
        self._stop()
        Gui.Control.closeDialog()

    def _end(self, *steps: Callable[[], object]) -> None:
        """Whichever step fails, the others are taken: the panel goes, and the transaction is closed."""
        self._stop()
        for step in (*steps, self._after_transaction, self._gui.resetEdit):
            with _logged():
                step()

    def _after_transaction(self) -> None:
        """For what must not be part of the step to undo."""

    def _stop(self) -> None:
        while self._stops:
            with _logged():
                self._stops.pop(0)()


@contextmanager
def _logged() -> Iterator[None]:
    """A fault goes to the Report view, and the work goes on."""
    try:
        yield
    except Exception:
        App.Console.PrintError(traceback.format_exc())
