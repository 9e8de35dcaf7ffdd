"""A drawing as PDF. Only FreeCAD's GUI can paint one, so without it a second FreeCAD does, off screen."""

from __future__ import annotations

import shutil
from pathlib import Path

import FreeCAD as App

from ..core.errors import CamError
from ..host.launcher import call_in_freecad, shared_folder
from .page import settle


def write_pdf(page: App.DocumentObject, path: Path) -> None:
    draft = path.with_suffix(".pdf")
    if App.GuiUp:
        _paint(page, draft)
    else:
        with shared_folder() as folder:
            copy, painted = folder / "drawing.FCStd", folder / "drawing.pdf"
            page.Document.saveCopy(str(copy))
            arguments = [str(copy), page.Name, str(painted)]
            status, _, said = call_in_freecad(__name__, "paint_saved", arguments, window=True)
            if status:
                raise CamError(f"FreeCAD could not paint the drawing. {said.strip()[-200:]}")
            if painted.is_file():
                shutil.copyfile(painted, draft)
    if not draft.is_file():
        raise CamError("FreeCAD could not paint the drawing.")
    draft.replace(path)


def show_page(page: App.DocumentObject) -> None:
    """Open its window without leaving the present workbench, as FreeCAD would."""
    import FreeCADGui as Gui

    bench = Gui.activeWorkbench()
    page.ViewObject.doubleClicked()
    Gui.activateWorkbench(next(name for name, other in Gui.listWorkbenches().items() if other is bench))


def _paint(page: App.DocumentObject, path: Path) -> None:
    import TechDrawGui

    show_page(page)  # it must be open to be painted
    settle(page.Document)
    TechDrawGui.exportPageAsPdf(page, str(path))
    settle(page.Document)


def paint_saved(arguments: list[str]) -> int:
    # FreeCAD restores proxies only from add-on folders or from modules that are loaded already.
    from ..objects import cam, machine  # noqa: F401

    document = App.openDocument(arguments[0], True)
    for obj in document.Objects:
        if obj.TypeId.startswith("TechDraw::DrawView") or hasattr(obj, "ViewName"):
            obj.touch()
    _paint(document.getObject(arguments[1]), Path(arguments[2]))
    return 0
