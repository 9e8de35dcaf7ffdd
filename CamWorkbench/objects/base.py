"""What all proxies share."""

from __future__ import annotations

import importlib
from typing import Any

import FreeCAD as App


class StatelessProxy:
    """Everything worth keeping is in properties. FreeCAD 1.0 asks for dumps and loads, 0.20 for the other pair."""

    def dumps(self) -> None:
        return None

    def loads(self, _state: Any) -> None:
        return None

    __getstate__ = dumps
    __setstate__ = loads


def replaying(obj: App.DocumentObject) -> bool:
    """Whether FreeCAD is putting back stored values: on opening, pasting, undo or redo."""
    return bool(obj.Document.Restoring or obj.Document.Transacting or "Restore" in obj.State)


def ensure_view(obj: App.DocumentObject, provider: str) -> None:
    """Give an object its view provider; one that was saved without the GUI has none.

    This is the only way from the objects to the GUI, and is not taken without one.
    """
    if App.GuiUp and obj.ViewObject is not None:
        kind = getattr(importlib.import_module("..gui.views", __package__), provider)
        if not isinstance(obj.ViewObject.Proxy, kind):
            obj.ViewObject.Proxy = kind()
            obj.ViewObject.Proxy.adopt(obj.ViewObject)
