"""A drawing as PDF. Only FreeCAD's GUI can paint one, so without it a second FreeCAD does, off screen."""

from __future__ import annotations

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import FreeCAD as App

from ..core.errors import CamError
from ..core.language import tr
from ..core.progress import tick
from ..host.launcher import call_in_freecad, shared_folder
from .page import source_of
from .places import repaint, show_page
from .sheets import pages_of_source
from .watcher import settle

_DOTS_PER_INCH = 1270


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
                raise CamError(tr("FreeCAD could not paint the drawing. {said}", said=said.strip()[-200:]))
            if painted.is_file():
                shutil.copyfile(painted, draft)
    if not draft.is_file():
        raise CamError(tr("FreeCAD could not paint the drawing."))
    draft.replace(path)


def _paint(page: App.DocumentObject, path: Path) -> None:
    """With the other sheets of its drawing. TechDraw's own export would give each a file."""
    import FreeCADGui as Gui
    import TechDrawGui  # noqa: F401

    from ..gui.qt import QtCore, QtGui

    source, painter, writer = source_of(page), QtGui.QPainter(), QtGui.QPdfWriter(str(path))
    settle(page.Document)
    sheets = pages_of_source(source) if source else [page]
    Gui.Selection.clearSelection()
    writer.setResolution(_DOTS_PER_INCH)
    writer.setTitle(page.Label)
    try:
        for number, sheet in enumerate(sheets):
            tick(number / len(sheets))
            size = QtCore.QSizeF(sheet.Template.Width.Value, sheet.Template.Height.Value)
            paper = QtGui.QPageSize(size.transposed(), QtGui.QPageSize.Unit.Millimeter)
            writer.setPageLayout(QtGui.QPageLayout(paper, QtGui.QPageLayout.Orientation.Landscape, QtCore.QMarginsF()))
            if not (writer.newPage() if painter.isActive() else painter.begin(writer)):
                raise CamError(tr("FreeCAD could not paint the drawing."))
            with _scene_of(sheet) as scene:  # which counts in tenths of a mm, downwards
                shown = QtCore.QRectF(QtCore.QPointF(0, -10 * size.height()), size * 10)
                scene.render(painter, QtCore.QRectF(QtCore.QPointF(), size * _DOTS_PER_INCH / 25.4), shown)
    finally:
        if painter.isActive():
            painter.end()
    show_page(page)
    for sheet in sheets:
        sheet.Template.purgeTouched()  # which painting does


@contextmanager
def _scene_of(page: App.DocumentObject) -> Iterator[Any]:
    """As it is printed: without frames, or the handles of the title block."""
    import FreeCADGui as Gui

    from ..gui.qt import QtWidgets, main_window

    show_page(page)  # it must be open to be painted
    settle(page.Document)
    repaint(page)
    framed, page.ViewObject.ShowFrames = page.ViewObject.ShowFrames, True
    Gui.runCommand("TechDraw_ToggleFrame")  # which alone hides the handles
    try:
        tab = main_window().findChild(QtWidgets.QMdiArea).currentSubWindow()
        yield tab.findChild(QtWidgets.QGraphicsScene) or tab.findChild(QtWidgets.QGraphicsView).scene()
    finally:
        Gui.runCommand("TechDraw_ToggleFrame")
        page.ViewObject.ShowFrames = framed


def paint_saved(arguments: list[str]) -> int:
    # FreeCAD restores proxies only from add-on folders or from modules that are loaded already.
    from ..objects import cam, machine  # noqa: F401

    document = App.openDocument(arguments[0], True)
    for obj in document.Objects:
        if obj.TypeId.startswith("TechDraw::DrawView") or hasattr(obj, "ViewName"):
            obj.touch()
    _paint(document.getObject(arguments[1]), Path(arguments[2]))
    return 0
