"""STEP files that hold named solids in millimetres and nothing else."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import FreeCAD as App
import Import
import Part

from ..core.errors import CamError

_UNIT_SETTINGS = "User parameter:BaseApp/Preferences/Mod/Part/STEP"


@contextmanager
def scratch_document() -> Iterator[App.Document]:
    """A document that the user never sees."""
    active = App.ActiveDocument
    document = App.newDocument("CamDesignScratch", hidden=True, temp=True)
    try:
        yield document
    finally:
        App.closeDocument(document.Name)
        if active:
            App.setActiveDocument(active.Name)


@contextmanager
def _in_millimetres() -> Iterator[None]:
    settings = App.ParamGet(_UNIT_SETTINGS)
    chosen = settings.GetInt("Unit", 0)
    if chosen:
        settings.SetInt("Unit", 0)
    Part.setStaticValue("write.step.unit", "MM")
    try:
        yield
    finally:
        if chosen:
            settings.SetInt("Unit", chosen)
            Part.setStaticValue("write.step.unit", {1: "M", 2: "INCH"}.get(chosen, "MM"))


def write_step(shapes: Sequence[tuple[str, Part.Shape]], path: Path) -> None:
    """One product for each name and shape."""
    draft = path.with_suffix(".step")  # FreeCAD picks the format by the ending
    with scratch_document() as document, _in_millimetres():
        features = []
        for name, shape in shapes:
            feature = document.addObject("Part::Feature", "Solid")
            feature.Label = name
            if not shape.Placement.isIdentity():
                shape = shape.transformed(App.Matrix(), copy=True)
                placement, shape.Placement = shape.Placement, App.Placement()
                shape.transformShape(placement.toMatrix(), True)
            feature.Shape = shape
            features.append(feature)
        Import.export(features, str(draft))
    if not draft.is_file() or b"END-ISO-10303-21" not in draft.read_bytes()[-64:]:
        raise CamError(f"Cannot write {path.name}: the STEP file came out incomplete. Is the disk full?")
    draft.replace(path)
