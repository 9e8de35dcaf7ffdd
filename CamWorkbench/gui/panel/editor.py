"""The editing of one cam, without its widgets: the transaction, and the preview that follows every change."""

from __future__ import annotations

import time
import traceback
from contextlib import nullcontext, suppress
from typing import Any

import FreeCAD as App

from ...core.cams.cam import Cam
from ...core.design.checked import DesignData
from ...core.errors import CamError
from ...objects import storage
from ...objects.cam import store_design
from ...objects.combining import in_body
from ...objects.slots import Slot
from ..qt import QtCore, tr
from ..widgets.basics import timer
from ..widgets.jobs import busy
from ..widgets.quantity_box import QuantityBoxes

QUICK = 0.06  # seconds: a solid that takes longer waits for a pause in the typing
BEARABLE = 0.7  # seconds: one that takes longer still is built only on request
PAUSE = 600  # ms


class Editor(QtCore.QObject):
    """`cam` is the last good synthesis, and `problem` says why the properties now give none.

    Widgets write to the object's properties and read back from them when `updated` fires, so that expressions, the
    property view and the Python console all take the same way.
    """

    updated = QtCore.Signal()
    gone = QtCore.Signal()  # the object or its document is being deleted

    def __init__(self, obj: App.DocumentObject) -> None:
        super().__init__()
        self.obj, self._document, self.problem = obj, obj.Document, ""
        self.boxes = QuantityBoxes()
        self.cam: Cam | None = None
        self.typing_errors: dict[str, str] = {}  # by property: text that is not a value yet
        self.solid_pending, self._own, self._open = False, False, True
        self._build_time = 0.0
        self._soon, self._later = timer(self, 0, self.refresh), timer(self, PAUSE, self.finish)
        self.begin()
        App.addDocumentObserver(self)

    def begin(self) -> None:
        """Call before any change to the document."""
        if not App.getActiveTransaction():  # an undo in between ends the transaction
            App.setActiveTransaction(tr("Edit cam"), True)

    def slotChangedObject(self, obj: App.DocumentObject, name: str) -> None:
        if obj is self.obj and not self._own and name not in ("Shape", "Visibility"):
            self._soon.start()

    def slotDeletedObject(self, obj: App.DocumentObject) -> None:
        if obj is self.obj:
            self.gone.emit()

    def slotDeletedDocument(self, document: App.Document) -> None:
        if document is self._document:
            self.gone.emit()

    def set(self, slot: Slot, value: Any) -> None:
        self.begin()
        self.typing_errors.pop(slot.name, None)
        slot.write(self.obj, value)
        self._soon.start()

    def set_property(self, name: str, value: Any) -> None:
        self.begin()
        setattr(self.obj, name, value)

    def mistyped(self, slot: Slot, message: str) -> None:
        self.typing_errors[slot.name] = message
        self._soon.start()

    def design(self) -> DesignData:
        """As it stands, sound or not."""
        return storage.read_design(self.obj)

    def apply(self, data: DesignData) -> None:
        self.begin()
        store_design(self.obj, data)
        self._soon.start()

    @property
    def waiting(self) -> bool:
        """Whether a refresh is due."""
        return bool(self._soon.isActive() or self._later.isActive())

    def finish(self) -> None:
        """Refresh now, with the solid."""
        self.refresh(solid=True)

    def refresh(self, solid: bool = False) -> None:
        self._soon.stop()
        self._later.stop()
        self._own, self.solid_pending = True, False
        try:
            self._preview(solid)
            self.problem = next(iter(self.typing_errors.values()), "")
        except CamError as problem:
            self.problem = str(problem)
        except Exception as fault:  # of the CAD kernel, or our own: the panel stays, so that it can be undone
            self.problem = tr("This cam could not be built: {}").format(repr(fault))
            App.Console.PrintError(traceback.format_exc())
        finally:
            self._own = False
        self.updated.emit()

    def _preview(self, solid: bool) -> None:
        obj, proxy = self.obj, self.obj.Proxy
        self._evaluate_expressions()
        start, cam = time.perf_counter(), proxy.settle(obj)
        cam.report()
        if cam is not self.cam:  # if even the checks are slow, let the typing finish first
            self._soon.setInterval(PAUSE // 2 if self.cam and time.perf_counter() - start > 2 * QUICK else 0)
        self.cam, at_hand = cam, proxy.is_built(cam) and not in_body(obj)
        if self._build_time > QUICK and not solid and not at_hand:
            self.solid_pending = True
            if self._build_time < BEARABLE:
                self._later.start()
        elif "Touched" in obj.State or not obj.isValid():
            start = time.perf_counter()
            with busy(tr("Building the solid…")) if solid else nullcontext():
                proxy.rebuild(obj)
            self._build_time = self._build_time if at_hand else time.perf_counter() - start
            if not obj.isValid():
                obj.recompute()  # only that clears FreeCAD's error mark

    def _evaluate_expressions(self) -> None:
        """As a recompute would, which the preview avoids. One may read another, so repeat until none changes."""
        bound = [(name.lstrip("."), formula) for name, formula in self.obj.ExpressionEngine]
        for _ in bound:
            changed = False
            for name, formula in bound:
                with suppress(AttributeError, TypeError, ValueError, RuntimeError, App.Base.FreeCADError):
                    old, new = getattr(self.obj, name), self.obj.evalExpression(formula)
                    if getattr(old, "Value", old) != getattr(new, "Value", new):
                        setattr(self.obj, name, getattr(new, "Value", new))
                        changed = True
            if not changed:
                break

    def stop(self) -> None:
        if self._open:
            self._open = False
            self._soon.stop()
            self._later.stop()
            App.removeDocumentObserver(self)
            self.boxes.discard_all()
