"""Keeps drawings whole: after a recompute, a drag, an undo or a deletion."""

from __future__ import annotations

import time
from contextlib import suppress

import FreeCAD as App

from ..core.progress import Cancelled, heard_by, tick
from ..objects.base import replaying
from .dimensions import hang
from .places import UNDELETED, repaint, unsnapped
from .sheets import marks_of, pages_of_source, remove_objects, remove_page, sync_drawing


def sources_in(document: App.Document) -> list[App.DocumentObject]:
    return [obj for obj in document.findObjects("Part::FeaturePython", "CamSheet") if hasattr(obj, "AutoScale")]


def settle(document: App.Document) -> None:
    """Recompute, and wait for the views that FreeCAD 1.0 projects in threads while its window is open."""
    for _ in range(3):
        document.recompute()
        if App.GuiUp:
            _wait_for_threads()
        tick()
        if not document.mustExecute():
            break


def _wait_for_threads() -> None:
    """The end of one starts the next through the event loop, so the pool must be idle several times running."""
    from PySide import QtCore

    pool, idle = QtCore.QThreadPool.globalInstance(), 0
    while idle < 4:
        QtCore.QCoreApplication.processEvents(QtCore.QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
        with suppress(Cancelled):  # it is said again, once no thread works on a view
            tick()
        idle = 0 if pool.activeThreadCount() else idle + 1
        time.sleep(0.01)


class _Watcher:
    def slotRecomputedDocument(self, document: App.Document) -> None:
        """Objects that are added during a recompute are left out of it, so this waits until the views are done."""
        for source in sources_in(document):
            if getattr(source.Proxy, "due", False) and source.isValid():
                if App.GuiUp and any(not marks.Dimensions for marks in marks_of(source).values()):
                    _wait_for_threads()  # a dimension needs its view's edges to exist
                with unsnapped(), heard_by(None), source.Proxy.writing(source):
                    sync_drawing(source)

    def slotCreatedObject(self, obj: App.DocumentObject) -> None:
        if obj.TypeId == "TechDraw::DrawPage":
            UNDELETED.add(obj.FullName) if obj.Document.Transacting else UNDELETED.discard(obj.FullName)

    def slotChangedObject(self, obj: App.DocumentObject, name: str) -> None:
        if name in ("X", "Y") and obj.TypeId.startswith("TechDraw::DrawView") and not replaying(obj):
            _take_along(obj, name)
        elif name in ("EditableTexts", "Template") and obj.TypeId == "TechDraw::DrawSVGTemplate" and not replaying(obj):
            for source in sources_in(obj.Document):
                if getattr(source, "Page", None) and source.Page.Template is obj and hasattr(source.Proxy, "due"):
                    source.Proxy.due = True
                    if name == "Template":
                        source.touch()

    def slotUndoDocument(self, document: App.Document) -> None:
        """A view that comes back from deletion has its expressions, but FreeCAD no longer knows what they read."""
        for page in (page for source in sources_in(document) for page in pages_of_source(source)):
            for view in page.Views:
                for name, formula in view.ExpressionEngine:
                    read = document.getObject(formula.partition(".")[0])
                    if read and view not in read.InList:
                        view.setExpression(name, None)
                        view.setExpression(name, formula)
            repaint(page)

    slotRedoDocument = slotUndoDocument

    def slotDeletedObject(self, obj: App.DocumentObject) -> None:
        """A drawing's first page takes all the rest with it, and a cam its drawings."""
        document = obj.Document
        if not document.Transacting and (obj.TypeId == "TechDraw::DrawPage" or hasattr(obj, "CamDesignSchema")):
            for source in sources_in(document):
                if obj is source.Cam or obj in pages_of_source(source)[:1]:
                    _remove_drawing(source, [page for page in pages_of_source(source) if page is not obj])


def _take_along(moved: App.DocumentObject, axis: str) -> None:
    """What is tied to the place of a view or dimension moves with it at once, not at the next recompute."""
    view = moved.References2D[0][0] if hasattr(moved, "CamDimension") and moved.References2D else moved
    for marks in (source for source in getattr(view, "Source", ()) if hasattr(source, "ViewName")):
        for follower in moved.InList:
            if formula := dict(follower.ExpressionEngine).get(axis):
                with unsnapped():
                    setattr(follower, axis, follower.evalExpression(formula))
        for note in () if view.Document.Recomputing else getattr(marks, "Notes", ()):
            hang(note, view)


def _remove_drawing(source: App.DocumentObject, pages: list[App.DocumentObject]) -> None:
    """Its helpers and all that hangs on them; and the pages, unless the user has drawn something else on them."""
    users = source.InListRecursive
    helpers = [obj for obj in users if hasattr(obj, "ViewName") or obj.Name.startswith("CamSheet")]
    remove_objects([*helpers, *getattr(source, "Blocks", ()), source])
    for page in pages:
        if not page.Views:
            remove_page(page)


App.addDocumentObserver(_Watcher())
