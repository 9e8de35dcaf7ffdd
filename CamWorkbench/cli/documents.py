"""A FreeCAD document that holds one cam."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import FreeCAD as App

from ..core.cams.cam import Cam
from ..core.design.checked import DesignData
from ..core.errors import GeometryError
from ..objects.cam import add_cam


@contextmanager
def document_with(data: DesignData, cam: Cam, name: str) -> Iterator[App.DocumentObject]:
    """The cam, in a document that lasts as long as the context."""
    document = App.newDocument("CamDesign")
    try:
        obj = add_cam(document, data, name, cam=cam)
        document.recompute()
        if not obj.isValid():
            raise GeometryError(obj.getStatusString())
        yield obj
    finally:
        App.closeDocument(document.Name)


def write_document(data: DesignData, cam: Cam, name: str, path: Path, drawing: bool) -> None:
    draft = path.with_suffix(".FCStd")  # FreeCAD insists on the ending
    with document_with(data, cam, name) as obj:
        if drawing:
            from ..drawing.page import add_drawing

            add_drawing(obj)
        obj.Document.saveAs(str(draft))
    draft.replace(path)
