"""What a command acts on."""

from __future__ import annotations

import FreeCAD as App
import FreeCADGui as Gui

from ...core.errors import CamError
from ...core.language import tr
from ...objects.cam import is_cam
from ...objects.entries import is_entry
from ...objects.machine.followers import is_follower
from ...objects.machine.shaft import is_shaft
from ...objects.parts import cams_in, finished_part, made_from


def selected() -> list[App.DocumentObject]:
    """An entry stands for its cam."""
    return list(dict.fromkeys(filter(None, (o.Cam if is_entry(o) else o for o in Gui.Selection.getSelection()))))


def every_cam() -> list[App.DocumentObject]:
    return list(filter(is_cam, App.ActiveDocument.findObjects("Part::Feature"))) if App.ActiveDocument else []


def chosen_cams() -> list[App.DocumentObject]:
    """The cams that are selected, or that what is selected is made of; else the document's only cam."""
    cams = [cam for obj in selected() for cam in ([obj] if is_cam(obj) else cams_in(obj))]
    return list(dict.fromkeys(cams)) or (every if len(every := every_cam()) == 1 else [])


def chosen_cam() -> App.DocumentObject:
    first, *others = chosen_cams()
    if others:
        raise CamError(tr("This is for one cam at a time. Select one."))
    return first


def every_shaft() -> list[App.DocumentObject]:
    return list(filter(is_shaft, App.ActiveDocument.findObjects("Part::Feature"))) if App.ActiveDocument else []


def chosen_shaft() -> App.DocumentObject | None:
    """The one that is selected, itself or by a follower; with no cam chosen, the document's only one."""
    shafts = [obj.Shaft if is_follower(obj) else obj for obj in selected() if is_shaft(obj) or is_follower(obj)]
    return next(iter(shafts or (every if len(every := every_shaft()) == 1 and not chosen_cams() else [])), None)


def has_subject() -> bool:
    return bool(chosen_shaft() or chosen_cams())


def chosen_subject() -> App.DocumentObject:
    """A shaft or a cam."""
    return chosen_shaft() or chosen_cam()


def cams_at_hand() -> bool:
    return has_subject() or bool(selected() and every_cam())


def selected_instead_of(cam: App.DocumentObject) -> App.DocumentObject | None:
    """A selected solid outside the cam's Body that is made from it."""
    return next((part for part in map(finished_part, selected()) if part in made_from(cam)), None)


def chosen_solids() -> list[App.DocumentObject]:
    """What is selected; a drawing stands for its cam. With nothing selected, what is shown of the only cam."""
    solids = [obj for obj in selected() if not (obj.TypeId.startswith("TechDraw") or is_follower(obj))]
    if solids or chosen_shaft():
        return solids or [chosen_shaft()]
    cam = chosen_cam()
    users = made_from(cam)
    shown = [part for part in (finished_part(cam), *users) if part.Visibility]
    if users and len(shown) != 1:
        raise CamError(tr("Other solids are made from {}. Select the one to export.").format(cam.Label))
    return [shown[0] if users and shown[0] in users else cam]
