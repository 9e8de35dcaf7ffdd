"""A FreeCAD document that holds one cam or one shaft."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

import FreeCAD as App

from ..core.errors import GeometryError

Adder = Callable[[App.Document], App.DocumentObject]


@contextmanager
def document_with(add: Adder) -> Iterator[App.DocumentObject]:
    """What `add` makes, in a document that lasts as long as the context."""
    document = App.newDocument("CamDesign")
    try:
        obj = add(document)
        document.recompute()
        for made in document.Objects:
            if not made.isValid():
                raise GeometryError(made.getStatusString())
        yield obj
    finally:
        App.closeDocument(document.Name)


def write_document(add: Adder, path: Path, draw: Callable[[App.DocumentObject], object] | None) -> None:
    draft = path.with_suffix(".FCStd")  # FreeCAD insists on the ending
    with document_with(add) as obj:
        if draw:
            draw(obj)
        obj.Document.saveAs(str(draft))
    draft.replace(path)
