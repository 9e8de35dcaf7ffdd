"""The editing of one object, without its widgets: the transaction, and a preview after every change."""

from __future__ import annotations

import time
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

import FreeCAD as App

from ...core.checks.results import Check
from ...core.errors import CamError
from ...core.language import tr
from ...objects.builder import Builder
from ...objects.slots import Slot
from ..qt import Qt, QtCore
from ..widgets.basics import timer
from ..widgets.jobs import Result, Worker
from ..widgets.quantity_box import QuantityBoxes

BRIEF = 0.03  # seconds that the window waits for the work beside it
Steps = Iterator[int]  # between which the window has its turn, for so many ms


class ObjectEditor(QtCore.QObject):
    """`problem` says why the properties now give no result. The last good one stays on view meanwhile.

    Widgets write to the object's properties and read back from them when `updated` fires, so that expressions, the
    property view and the Python console all take the same way.
    """

    updated = QtCore.Signal()
    gone = QtCore.Signal()  # the object or its document is being deleted
    _due = QtCore.Signal()

    def __init__(self, obj: App.DocumentObject, step: str) -> None:
        """`step` names the edit in the list of what can be undone."""
        super().__init__()
        self.obj, self._document, self._step, self.problem = obj, obj.Document, step, ""
        self.boxes = QuantityBoxes()
        self.typing_errors: dict[str, str] = {}  # by property: text that is not a value yet
        self._own, self._open = False, True
        self.behind = False  # while the result of the last change is being worked out
        self._patience = BRIEF  # or none, if the last work beside the window took longer
        self._worker, self._builder = Worker(), Builder()
        self._steps: Steps = iter(())
        self._soon, self._stepper = timer(self, 0, self._follow), timer(self, 0, self._advance)
        self._due.connect(self._follow_if_due, Qt.ConnectionType.QueuedConnection)
        self.begin()
        App.addDocumentObserver(self)

    def _preview(self, solid: bool) -> Steps:
        """The first step gives the result, or raises CamError. Later ones bring the solids, which `solid` wants now."""
        raise NotImplementedError

    def _slow_work(self) -> Callable[[], Any] | None:
        """What the next preview needs and a thread can do, if anything. It must touch no document."""
        raise NotImplementedError

    def _adopt(self, result: Result) -> None:
        """Of that work."""
        raise NotImplementedError

    def changed(self) -> None:
        """Follow once the present event is done, and before the window is painted, which a timer would wait for."""
        if not self._soon.isActive():
            self._due.emit()
        self._soon.start()
        self._stepper.stop()

    def _follow_if_due(self) -> None:
        if self._soon.isActive():
            self._soon.stop()
            self._follow()

    def _follow(self) -> None:
        """After a change. If its work takes long, the panel shows the last result until that is done."""
        try:
            with self._writing():
                work = self._slow_work()
        except Exception:  # which the refresh meets again, and reports
            work = None
        if work is None:
            self.refresh()
            return
        self._worker.start(work, partial(self._take, time.perf_counter()))
        self._worker.look(self._patience)
        if self._worker.running:
            self.behind = True
            self.updated.emit()

    def _take(self, started: float, result: Result) -> None:
        self._patience = BRIEF if time.perf_counter() - started < 1.5 * BRIEF else 0.0
        if not self._soon.isActive():  # or it is out of date already
            self._adopt(result)
            self.refresh()

    @property
    def is_current(self) -> bool:
        """Whether the result on view is that of the present properties."""
        return not (self.problem or self.behind)

    def findings(self) -> list[tuple[App.DocumentObject, Check]]:
        """Every check of the last good result, each with the object that it is about."""
        raise NotImplementedError

    def verdict(self) -> str:
        """What to add when they all pass."""
        return ""

    def watches(self, obj: App.DocumentObject) -> bool:
        return obj is self.obj

    def slotChangedObject(self, obj: App.DocumentObject, name: str) -> None:
        if not self._own and name not in ("Shape", "Visibility") and self.watches(obj):
            self.changed()

    def set(self, slot: Slot, value: Any, obj: App.DocumentObject | None = None) -> None:
        """On the edited object, or on another that it watches."""
        self.begin()
        self.typing_errors.pop(slot.name, None)
        slot.write(obj or self.obj, value)
        self.changed()

    def refresh(self, solid: bool = False) -> None:
        self._soon.stop()
        self._stepper.stop()
        self._worker.cancel()
        self._steps, self.behind = self._preview(solid), False
        self._advance(first=True)

    def _advance(self, first: bool = False) -> None:
        pause = None
        try:
            with self._writing():
                pause = next(self._steps, None)
            self.problem = next(iter(self.typing_errors.values()), "")
        except CamError as problem:
            self.problem = str(problem)
        except Exception as fault:  # of the CAD kernel, or our own: the panel stays, so that it can be undone
            self.problem = tr("This could not be built: {}").format(repr(fault))
            App.Console.PrintError(traceback.format_exc())
        if pause is not None:
            self._stepper.start(pause)
        if first or pause is None:
            self.updated.emit()

    @contextmanager
    def _writing(self) -> Iterator[None]:
        """Changes made inside are our own, and call for no preview."""
        self._own = True
        try:
            yield
        finally:
            self._own = False

    def begin(self) -> None:
        """Call before any change to the document."""
        if not App.getActiveTransaction():  # an undo in between ends the transaction
            App.setActiveTransaction(self._step, True)

    def slotDeletedObject(self, obj: App.DocumentObject) -> None:
        if obj is self.obj:
            self.gone.emit()
        elif self._stepper.isActive():  # whose steps may lead to it
            self.changed()

    def slotDeletedDocument(self, document: App.Document) -> None:
        if document is self._document:
            self.gone.emit()

    def set_property(self, name: str, value: Any) -> None:
        self.begin()
        setattr(self.obj, name, value)

    def mistyped(self, slot: Slot, message: str) -> None:
        self.typing_errors[slot.name] = message
        self.changed()

    @property
    def waiting(self) -> bool:
        """Whether a refresh is due."""
        return bool(self._soon.isActive() or self._stepper.isActive() or self._worker.running)

    def finish(self) -> None:
        """Refresh now, with the solid."""
        self.refresh(solid=True)

    def stop(self) -> None:
        if self._open:
            self._open = False
            self._soon.stop()
            self._stepper.stop()
            self._worker.cancel()
            self._builder.stop()
            App.removeDocumentObserver(self)
            self.boxes.discard_all()
