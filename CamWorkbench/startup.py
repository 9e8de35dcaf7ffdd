"""What runs at FreeCAD's start: a watch for cams that were saved while the add-on was not installed."""

from __future__ import annotations

import FreeCAD as App


class _Reviver:
    """Such a cam keeps all its properties but has lost its proxy, and would silently stop updating."""

    def slotActivateDocument(self, document: App.Document) -> None:
        if document.Restoring:
            return
        for obj in document.findObjects("Part::Feature"):
            if hasattr(obj, "CamDesignSchema") and not hasattr(getattr(obj, "Proxy", None), "execute"):
                from .objects.cam import revive

                revive(obj)

    slotBeforeRecomputeDocument = slotActivateDocument


def register() -> None:
    App.addDocumentObserver(_Reviver())
