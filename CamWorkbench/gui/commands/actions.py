"""What the commands do."""

from __future__ import annotations

from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui

from ... import api, resources
from ...core.cams.table import type_of
from ...core.design.checked import DesignData
from ...core.design.units import system
from ...core.language import tr
from ...objects.base import move_quietly
from ...objects.cam import add_cam, store_design
from ...requirements import require
from ..widgets import dialogs
from .selection import chosen_cam, chosen_cams, chosen_subject
from .shafts import new_machine


def new_cam(source: Path | DesignData, starter: bool = False, placement: App.Placement | None = None) -> None:
    """Add the cam of a design or its file to the active Body or Part and open its panel, all as one step to undo.

    In inches, a key is ASME's unless the design has one already that is more than a `starter`. The `placement` is in
    the document's frame.
    """
    require("matplotlib")
    data = api.load_design(source) if isinstance(source, Path) else source
    if api.is_a_shaft(data):
        new_machine(data)
        return
    cam = api.synthesis_of(data)
    document = App.ActiveDocument or App.newDocument()
    view = Gui.getDocument(document.Name).ActiveView
    body, part = (view.getActiveObject(key) if hasattr(view, "getActiveObject") else None for key in ("pdbody", "part"))
    if not type_of(cam.design.values).one_solid:
        body = None
    selection = Gui.Selection.getSelectionEx()
    App.setActiveTransaction(tr("New cam"), True)
    obj = add_cam(document, data, tr("Cam"), body, cam)
    if system() == "in" and (starter or not obj.Keyway):
        obj.KeywayStandard = "asme-b17.1"
    if body:
        _attach(obj, [] if placement else selection)
        if obj.BaseFeature:
            obj.BaseFeature.Visibility = False
    elif part:
        part.addObject(obj)
    if placement:
        move_quietly(obj, placement)
    Gui.Selection.clearSelection()
    obj.ViewObject.Proxy.is_new = True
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
    obj = chosen_subject()
    Gui.getDocument(obj.Document.Name).setEdit(obj)


def open_design() -> None:
    if path := dialogs.ask_open(tr("Open design"), tr("Cam design") + " (*.json)"):
        new_cam(Path(path))


def save_design() -> None:
    obj = chosen_subject()
    if path := dialogs.ask_save(tr("Save design"), obj.Label, tr("Cam design"), "json"):
        api.save_design(api.design_of(obj), path)


def import_table() -> None:
    """Into the selected cam, or else a new disc cam."""
    require("matplotlib")
    from ..dialogs.lift_table import ask_table

    obj = chosen_cam() if Gui.Selection.getSelection() and chosen_cams() else None
    data = ask_table(api.design_of(obj) if obj else api.load_design(resources.example("disc-roller")))
    if data and obj:
        App.setActiveTransaction(tr("Import lift table"), True)
        store_design(obj, data)
        Gui.getDocument(obj.Document.Name).setEdit(obj)
    elif data:
        new_cam(data)
