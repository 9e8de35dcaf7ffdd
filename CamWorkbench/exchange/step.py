"""STEP files that hold named solids in millimetres and nothing else."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import FreeCAD as App
import Import
import Part

from ..core.errors import CamError
from ..core.language import tr
from ..solids.faces import crowded_last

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
        document.Label, features = f"CamDesignName{len(shapes)}x", []  # names the assembly of several
        for number, (_, shape) in enumerate(shapes):
            feature = document.addObject("Part::Feature", "Solid")
            feature.Label = f"CamDesignName{number}x"  # FreeCAD would write the real one unescaped
            if not shape.Placement.isIdentity():
                shape = shape.transformed(App.Matrix(), copy=True)
                placement, shape.Placement = shape.Placement, App.Placement()
                shape.transformShape(placement.toMatrix(), True)
            feature.Shape = crowded_last(shape)
            features.append(feature)
        Import.export(features, str(draft))
    if not draft.is_file() or b"END-ISO-10303-21" not in draft.read_bytes()[-64:]:
        raise CamError(tr("Cannot write {path}: the STEP file came out incomplete. Is the disk full?", path=path.name))
    draft.write_bytes(_with_names(draft.read_bytes(), [*(name for name, _ in shapes), path.stem]))
    draft.replace(path)


def _with_names(content: bytes, names: Sequence[str]) -> bytes:
    """In ASCII, as ISO 10303-21 asks. The header may hold other letters too: the author's and the file's name."""
    quoted = [name.replace("\\", "\\\\").replace("'", "''").replace("\n", " ").replace("\r", " ") for name in names]
    text = re.sub(r"CamDesignName(\d+)x", lambda match: quoted[int(match[1])], content.decode(errors="replace"))
    return re.sub(r"[^ -~\r\n]+", lambda match: _escaped(match[0]), text).encode("ascii")


def _escaped(letters: str) -> str:
    size = 2 if max(letters) <= "\uffff" else 4  # bytes for each
    return f"\\X{size}\\" + "".join(f"{ord(letter):0{2 * size}X}" for letter in letters) + "\\X0\\"
