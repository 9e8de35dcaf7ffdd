"""What all proxies share."""

from __future__ import annotations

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
