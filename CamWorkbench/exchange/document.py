"""A FreeCAD document that holds one cam."""

from __future__ import annotations

from pathlib import Path

import FreeCAD as App

from ..core.design import DesignData
from ..core.errors import GeometryError
from ..objects.cam import add_cam


def write_document(data: DesignData, name: str, path: Path) -> None:
    draft = path.with_suffix(".FCStd")  # FreeCAD insists on the ending
    document = App.newDocument("CamDesign")
    try:
        obj = add_cam(document, data, name)
        document.recompute()
        if not obj.isValid():
            raise GeometryError(obj.getStatusString())
        document.saveAs(str(draft))
    finally:
        App.closeDocument(document.Name)
    draft.replace(path)
