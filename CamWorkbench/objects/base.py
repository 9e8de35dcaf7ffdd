"""What all proxies share."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import FreeCAD as App

MOVING: list[App.DocumentObject] = []  # what we are moving, so that observers can tell it from the user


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


def add_property(obj: App.DocumentObject, kind: str, name: str, group: str, text: str, *status: str) -> None:
    """Unless it is there already."""
    if not hasattr(obj, name):
        obj.addProperty(f"App::Property{kind}", name, group, text)
        obj.setPropertyStatus(name, list(status))


@contextmanager
def moving(obj: App.DocumentObject) -> Iterator[None]:
    MOVING.append(obj)
    try:
        yield
    finally:
        MOVING.pop()


def move_quietly(obj: App.DocumentObject, placement: App.Placement) -> None:
    """To a placement in the document's frame, without marking it for a recompute: that would rebuild its solid."""
    holder = obj.getParentGeoFeatureGroup()
    local = holder.getGlobalPlacement().inverse() * placement if holder else placement
    if max(map(abs, (obj.Placement.toMatrix() - local.toMatrix()).A)) > 1e-12:
        touched = "Touched" in obj.State
        with moving(obj):
            obj.Placement = local
        if not touched:
            obj.purgeTouched()


def global_placement(obj: App.DocumentObject) -> App.Placement:
    """Of a Link too, which has no method for it."""
    holder = obj.getParentGeoFeatureGroup()
    return holder.getGlobalPlacement() * obj.Placement if holder else obj.Placement


def set_shape(obj: App.DocumentObject, shape: Any) -> None:
    """Under the object's placement, which stays as it is."""
    if not shape.isNull():
        shape = shape.transformed(App.Matrix())  # the same geometry under a placement of its own
        shape.Placement = obj.Placement
    placement, obj.Shape = obj.Placement, shape
    if shape.isNull() and obj.Placement != placement:  # outside a recompute the placement follows the shape's
        obj.Placement = placement
