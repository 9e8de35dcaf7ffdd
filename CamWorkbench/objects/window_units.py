"""Inches or millimetres, as FreeCAD's window has them. The tree's warnings follow that, and the language."""

from __future__ import annotations

import FreeCAD as App

from ..core.design.units import follow_window
from .checked import CheckedProxy

_INCH = App.Units.Quantity("1 in")
_SETTINGS = [App.ParamGet(f"User parameter:BaseApp/Preferences/{group}") for group in ("Units", "General")]


def window_units() -> str:
    """By how it would show an inch, since the schemes' numbers differ between versions."""
    return "in" if App.GuiUp and not _INCH.getUserPreferred()[2].endswith("m") else "mm"


class _Rewording:
    def onChange(self, _group: object, name: str) -> None:
        """Of the preferences."""
        self.slotChangedDocument(App.ActiveDocument, name)

    def slotChangedDocument(self, document: App.Document | None, name: str) -> None:
        if name in ("UserSchema", "UnitSystem", "Language", "UseLocaleFormatting") and document:
            self.slotActivateDocument(document)

    def slotActivateDocument(self, _document: App.Document) -> None:
        from PySide import QtCore

        QtCore.QTimer.singleShot(0, self._reword)  # FreeCAD sets the scheme after it has told us

    def _reword(self) -> None:
        document = App.ActiveDocument
        for obj in document.findObjects("Part::Feature", "Cam.*") if document and not document.Restoring else ():
            if isinstance(getattr(obj, "Proxy", None), CheckedProxy):
                obj.Proxy.reword(obj)


_REWORDING = _Rewording()


def follow() -> None:
    follow_window(window_units)
    App.addDocumentObserver(_REWORDING)
    for settings in _SETTINGS:
        settings.Attach(_REWORDING)
