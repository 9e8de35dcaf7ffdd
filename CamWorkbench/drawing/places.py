"""Showing a page, and placing, changing and deleting things on it. They stay where the user drags them."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

import FreeCAD as App

_SETTINGS = App.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/General")
UNDELETED: set[str] = set()  # the full names of the pages that an undo or redo has brought back


@contextmanager
def unsnapped() -> Iterator[None]:
    """FreeCAD 1.0 snaps whatever moves on a page into line with its neighbours, even if no mouse moves it."""
    snapping = App.GuiUp and _SETTINGS.GetBool("SnapViews", True)
    if snapping:
        _SETTINGS.SetBool("SnapViews", False)
    try:
        yield
    finally:
        if snapping:
            _SETTINGS.SetBool("SnapViews", True)


def repaint(page: App.DocumentObject) -> None:
    """Put the notes, which a recompute, an undo or opening the document may have snapped, where they belong."""
    with unsnapped():
        for view in page.Views if App.GuiUp else ():
            if hasattr(view, "CamNote") or hasattr(view, "CamBlock"):
                view.requestPaint() if hasattr(view, "requestPaint") else view.recompute()


def is_plain(source: App.DocumentObject) -> bool:
    """Whether it is the source of a drawing that was stored with the fixed boxes of `plain_sheet`."""
    return hasattr(source, "Title")


def place(obj: App.DocumentObject, owner: App.DocumentObject, at: complex) -> None:
    """Move something on the page, unless the user has moved it since it was last placed."""
    placed = dict(owner.Placed)
    if placed.get(obj.Name, _position(obj)) == _position(obj):
        if abs(complex(obj.X.Value, obj.Y.Value) - at) > 0.01:
            with unsnapped():
                obj.X, obj.Y = round(at.real, 2), round(at.imag, 2)
        if placed.get(obj.Name) != _position(obj):
            owner.Placed = placed | {obj.Name: _position(obj)}


def _position(obj: App.DocumentObject) -> str:
    return f"{obj.X.Value:.2f} {obj.Y.Value:.2f}"


def show_page(page: App.DocumentObject) -> None:
    """Open its window without leaving the present workbench, as FreeCAD would."""
    import FreeCADGui as Gui

    bench = Gui.activeWorkbench()
    with unsnapped():
        page.ViewObject.doubleClicked()
    Gui.activateWorkbench(next(name for name, other in Gui.listWorkbenches().items() if other is bench))


def discard(obj: App.DocumentObject) -> None:
    """Delete it. A page whose own deletion was undone keeps the picture unless it is open, and later crashes on it."""
    for page in (page for page in obj.InList if page.TypeId == "TechDraw::DrawPage"):
        if App.GuiUp and page.FullName in UNDELETED:
            show_page(page)
        if obj.isDerivedFrom("TechDraw::DrawViewDimension"):
            page.removeView(obj)
    obj.Document.removeObject(obj.Name)


def update(obj: App.DocumentObject, **values: object) -> None:
    """Set those that differ, outside a recompute, and have it painted."""
    for name, value in values.items():
        if getattr(old := getattr(obj, name), "Value", old) != value:
            setattr(obj, name, value)
    if "Touched" in obj.State:
        obj.recompute()
        obj.purgeTouched()
