"""What the commands do."""

from __future__ import annotations

from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui

from .. import api
from ..core.design import DesignData
from ..core.errors import CamError
from ..objects.cam import add_cam, is_cam
from ..objects.entries import is_entry
from ..requirements import require
from . import dialogs
from .qt import tr


def chosen_cams() -> list[App.DocumentObject]:
    """The cams that are selected, by themselves, an entry or their Body; else the document's only cam."""
    chosen: list[App.DocumentObject] = []
    for obj in Gui.Selection.getSelection():
        chosen += [obj.Cam] if is_entry(obj) else obj.Group if obj.isDerivedFrom("PartDesign::Body") else [obj]
    cams = [obj for obj in dict.fromkeys(chosen) if is_cam(obj)]
    if cams or not App.ActiveDocument:
        return cams
    cams = [obj for obj in App.ActiveDocument.findObjects("Part::Feature") if is_cam(obj)]
    return cams if len(cams) == 1 else []


def new_cam(source: Path | DesignData) -> None:
    """Add the cam of a design or its file to the active Body or Part and open its panel, all as one step to undo."""
    require("matplotlib")
    data = api.load_design(source) if isinstance(source, Path) else source
    api.synthesis_of(data)
    document = App.ActiveDocument or App.newDocument()
    view = Gui.getDocument(document.Name).ActiveView
    body, part = (view.getActiveObject(key) if hasattr(view, "getActiveObject") else None for key in ("pdbody", "part"))
    if data["cam"]["type"] == "linkage":
        body = None  # its two plates are separate solids
    first, selection = (
        not any(obj.Shape.Solids for obj in document.findObjects("Part::Feature")),
        Gui.Selection.getSelectionEx(),
    )
    App.setActiveTransaction(tr("New cam"), True)
    obj = add_cam(document, data, body=body)
    if body:
        _attach(obj, selection)
        if obj.BaseFeature:
            obj.BaseFeature.Visibility = False
    elif part:
        part.addObject(obj)
    Gui.Selection.clearSelection()
    obj.ViewObject.Proxy.fit_view = first
    Gui.getDocument(document.Name).setEdit(obj)


def _attach(obj: App.DocumentObject, selection: list[Gui.SelectionObject]) -> None:
    """To the plane or flat face that was selected, as a new sketch would be."""
    if len(selection) != 1:
        return
    target, names = selection[0].Object, selection[0].SubElementNames
    flat_face = len(names) == 1 and names[0].startswith("Face") and selection[0].SubObjects[0].findPlane()
    if flat_face or target.isDerivedFrom("App::Plane") or target.isDerivedFrom("PartDesign::Plane"):
        support = "AttachmentSupport" if hasattr(obj, "AttachmentSupport") else "Support"
        setattr(obj, support, [(target, names[0] if flat_face else "")])
        obj.MapMode = "FlatFace"


def edit_chosen() -> None:
    obj = chosen_cams()[0]
    Gui.getDocument(obj.Document.Name).setEdit(obj)


def open_design() -> None:
    if path := dialogs.ask_open(tr("Open design"), tr("Cam design") + " (*.json)"):
        new_cam(Path(path))


def save_design() -> None:
    obj = chosen_cams()[0]
    if path := dialogs.ask_save(tr("Save design"), obj.Label, tr("Cam design"), "json"):
        api.save_design(api.design_of(obj), path)


def sound_or_confirmed(cams: list[App.DocumentObject]) -> bool:
    """A cam that cannot work goes to the workshop only if the user insists."""
    found = [api.synthesis_of(obj) for obj in cams]
    try:
        for cam in found:
            api.refuse_errors(cam, force=False)
    except CamError as problem:
        return dialogs.confirm(f"{problem}\n\n{tr('Go on with what a cutter would leave?')}")
    return True


def export_step() -> None:
    cams = chosen_cams()
    if sound_or_confirmed(cams) and (path := dialogs.ask_save(tr("Export STEP"), cams[0].Label, "STEP", "step")):
        api.export_step(cams, path, force=True)
