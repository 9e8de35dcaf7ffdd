"""View providers. Their module and class names are part of the saved format."""

from __future__ import annotations

from functools import partial
from typing import Any

import FreeCAD as App
import FreeCADGui as Gui
from pivy import coin

from .. import resources
from ..core.language import tr
from ..core.progress import Cancelled
from ..objects import window_units
from ..objects.base import StatelessProxy
from ..objects.entries import entries_of, is_entry
from ..objects.storage import DECIDING, stored_type
from ..requirements import require
from .qt import QtCore, QtGui, QtWidgets
from .widgets.attempts import attempt


def _edit(obj: App.DocumentObject) -> bool:
    if not Gui.Control.activeDialog():
        Gui.getDocument(obj.Document.Name).setEdit(obj)
    return True


def _expand(document: str, name: str) -> None:
    obj = App.listDocuments()[document].getObject(name) if document in App.listDocuments() else None
    if obj:
        Gui.getDocument(document).toggleTreeItem(obj, 2)


class CheckedView(StatelessProxy):
    """Of a cam or a shaft: it has a panel, and its failing checks stand under it."""

    view: Any = None
    panel: Any = None
    is_new = False  # then its panel brings it into view

    def attach(self, view: Gui.ViewProviderDocumentObject) -> None:
        self.view = view

    def doubleClicked(self, view: Gui.ViewProviderDocumentObject) -> bool:
        return _edit(view.Object)

    def setEdit(self, view: Gui.ViewProviderDocumentObject, mode: int) -> bool | None:
        if mode != 0:
            return None  # FreeCAD's own: transform, colours
        if Gui.Control.activeDialog():
            return False
        if not attempt(partial(require, "matplotlib")):
            return False
        self.panel, self.is_new = self.make_panel(view.Object), False
        Gui.Control.showDialog(self.panel)
        return True

    def unsetEdit(self, _view: Gui.ViewProviderDocumentObject, mode: int) -> bool | None:
        if mode != 0:
            return None
        panel, self.panel = self.panel, None
        if panel:
            panel.close()
        return True

    def make_panel(self, obj: App.DocumentObject) -> Any:
        raise NotImplementedError

    def setupContextMenu(self, view: Gui.ViewProviderDocumentObject, menu: QtWidgets.QMenu) -> None:
        menu.addAction(tr("Edit {}").format(view.Object.Label)).triggered.connect(lambda *_: _edit(view.Object))

    def updateData(self, obj: App.DocumentObject, name: str) -> None:
        if name == "Status" or name in DECIDING:
            obj.ViewObject.signalChangeIcon()
        elif name == "Entries" and obj.Entries and not obj.Document.Restoring:
            QtCore.QTimer.singleShot(200, partial(_expand, obj.Document.Name, obj.Name))  # once the tree has them


class CamView(CheckedView):
    def make_panel(self, obj: App.DocumentObject) -> Any:
        from .panel.task import DesignPanel

        return DesignPanel(obj, self.is_new)

    def adopt(self, view: Gui.ViewProviderDocumentObject) -> None:
        """Called once, for an object that had no view provider."""
        view.Deviation, view.AngularDeflection = 0.2, 15
        if view.Object.Document.Restoring:  # FreeCAD hides whatever was saved without the GUI
            view.Visibility = True

    def getIcon(self) -> str:
        obj = self.view and self.view.Object
        status = getattr(obj, "Status", "")
        faults = {"warning": "cam-warning", "error": "cam-error", "invalid": "cam-error"}
        return resources.icon(faults.get(status) or stored_type(obj))

    def claimChildren(self) -> list[App.DocumentObject]:
        obj = self.view and self.view.Object
        return [*entries_of(obj), *([obj.Blank] if getattr(obj, "Blank", None) else [])]


class UnshapedView(StatelessProxy):
    """Of an object without a shape. Without a display mode, the tree would show it as hidden."""

    view: Any = None
    node: Any = None

    def attach(self, view: Gui.ViewProviderDocumentObject) -> None:
        self.view, self.node = view, coin.SoSwitch()
        self.node.whichChild = coin.SO_SWITCH_ALL
        view.addDisplayMode(self.node, "Default")

    def adopt(self, view: Gui.ViewProviderDocumentObject) -> None:
        view.Visibility = True

    def getDisplayModes(self, _view: Gui.ViewProviderDocumentObject) -> list[str]:
        return ["Default"]

    def getDefaultDisplayMode(self) -> str:
        return "Default"


class EntryView(UnshapedView):
    """Its node holds the highlight."""

    def getIcon(self) -> str:
        return resources.icon(
            "error" if getattr(self.view and self.view.Object, "Status", "") == "error" else "warning"
        )

    def updateData(self, obj: App.DocumentObject, name: str) -> None:
        if name == "Status":
            obj.ViewObject.signalChangeIcon()
        elif name == "Message" and self.node and self.node.getNumChildren():
            self.highlight(True)

    def doubleClicked(self, view: Gui.ViewProviderDocumentObject) -> bool:
        return not view.Object.Cam or _edit(view.Object.Cam)

    def onDelete(self, view: Gui.ViewProviderDocumentObject, _parts: object) -> bool:
        """An entry goes when its fault or its cam does."""
        return view.Object not in entries_of(view.Object.Cam)

    def setupContextMenu(self, view: Gui.ViewProviderDocumentObject, menu: QtWidgets.QMenu) -> None:
        from .scene.faults import apply_fix, find_fix

        entry = view.Object
        try:
            fix = find_fix(entry.Cam, entry.CheckId, entry.Part)
        except Cancelled:
            return
        action = menu.addAction(
            QtGui.QIcon(resources.icon("fix")), fix.text if fix else tr("No single change clears this")
        )
        action.setEnabled(fix is not None)
        cam = entry.Cam
        action.triggered.connect(lambda *_: apply_fix(cam, fix) if fix else None)

    def highlight(self, on: bool) -> None:
        """Show the failing stretch on the solid."""
        self.node.removeAllChildren()
        if on:
            from .scene.faults import highlight_node

            entry = self.view.Object
            self.node.addChild(highlight_node(entry.Cam, entry.CheckId, entry.Part))


def _repaint_drawing(document: str, name: str) -> None:
    """Once its document has been opened."""
    from ..drawing.places import repaint

    source = App.listDocuments().get(document) and App.getDocument(document).getObject(name)
    if hasattr(source, "MorePages"):
        for page in filter(None, (source.Page, *source.MorePages)):
            repaint(page)


class HelperView(StatelessProxy):
    """Of the objects behind a drawing, which have no place in the 3D view."""

    def attach(self, view: Gui.ViewProviderDocumentObject) -> None:
        QtCore.QTimer.singleShot(0, partial(_repaint_drawing, view.Object.Document.Name, view.Object.Name))

    def adopt(self, view: Gui.ViewProviderDocumentObject) -> None:
        from ..drawing.styles import restyle

        view.Visibility = False
        restyle(view.Object)

    def getIcon(self) -> str:
        return resources.icon("drawing")


class TurretView(StatelessProxy):
    def attach(self, _view: Gui.ViewProviderDocumentObject) -> None:
        """FreeCAD draws its solid."""

    def adopt(self, view: Gui.ViewProviderDocumentObject) -> None:
        view.ShapeColor, view.Visibility = (0.36, 0.62, 0.91), True

    def getIcon(self) -> str:
        return resources.icon("turret")

    def doubleClicked(self, view: Gui.ViewProviderDocumentObject) -> bool:
        return not view.Object.Cam or _edit(view.Object.Cam)


class _Highlighter:
    """Follows the selection."""

    def __init__(self) -> None:
        self.lit: list[EntryView] = []

    def addSelection(self, *_: object) -> None:
        views = [obj.ViewObject.Proxy for obj in Gui.Selection.getSelection("*") if is_entry(obj)]
        wanted = [view for view in views if isinstance(view, EntryView) and view.node is not None]
        for view in {*self.lit} ^ {*wanted}:
            view.highlight(view in wanted)
        self.lit = wanted

    removeSelection = setSelection = clearSelection = addSelection


Gui.Selection.addObserver(_Highlighter())
window_units.follow()
