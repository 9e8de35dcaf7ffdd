"""The editing of one object, without its widgets: the transaction, and a preview after every change."""

from __future__ import annotations

import traceback
from typing import Any

import FreeCAD as App

from ...core.checks.results import Check
from ...core.errors import CamError
from ...core.language import tr
from ...objects.slots import Slot
from ..qt import Qt, QtCore
from ..widgets.basics import timer
from ..widgets.quantity_box import QuantityBoxes

PAUSE = 600  # ms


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
        self._soon, self._later = timer(self, 0, self._follow), timer(self, PAUSE, self.finish)
        self._due.connect(self._follow_if_due, Qt.ConnectionType.QueuedConnection)
        self.begin()
        App.addDocumentObserver(self)

    def _preview(self, solid: bool) -> None:
        """Raises CamError if the properties give no result."""
        raise NotImplementedError

    def changed(self) -> None:
        """Follow once the present event is done, and before the window is painted, which a timer would wait for."""
        if not self._soon.isActive():
            self._due.emit()
        self._soon.start()

    def _follow_if_due(self) -> None:
        if self._soon.isActive():
            self._soon.stop()
            self._follow()

    def _follow(self) -> None:
        """After a change."""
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
        self._later.stop()
        self._own = True
        try:
            self._preview(solid)
            self.problem = next(iter(self.typing_errors.values()), "")
        except CamError as problem:
            self.problem = str(problem)
        except Exception as fault:  # of the CAD kernel, or our own: the panel stays, so that it can be undone
            self.problem = tr("This could not be built: {}").format(repr(fault))
            App.Console.PrintError(traceback.format_exc())
        finally:
            self._own = False
        self.updated.emit()

    def begin(self) -> None:
        """Call before any change to the document."""
        if not App.getActiveTransaction():  # an undo in between ends the transaction
            App.setActiveTransaction(self._step, True)

    def slotDeletedObject(self, obj: App.DocumentObject) -> None:
        if obj is self.obj:
            self.gone.emit()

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
        return bool(self._soon.isActive() or self._later.isActive())

    def finish(self) -> None:
        """Refresh now, with the solid."""
        self.refresh(solid=True)

    def stop(self) -> None:
        if self._open:
            self._open = False
            self._soon.stop()
            self._later.stop()
            App.removeDocumentObserver(self)
            self.boxes.discard_all()
