"""The commands that make a shaft, and that make parts move with it."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

import FreeCAD as App
import FreeCADGui as Gui

from ... import api
from ...core.design import bodies
from ...core.design.checked import DesignData
from ...core.errors import CamError
from ...core.language import tr
from ...objects.machine.editing import add_designed_shaft, add_shaft, refuse_misfits, shared_values
from ...objects.machine.followers import cam_of, is_follower
from ...objects.machine.riders import FRAME, SHAFT, bodies_of
from ...objects.machine.shaft import is_shaft
from ...objects.machine.storage import followers_of
from ...requirements import require
from ..widgets import dialogs
from ..widgets.basics import label
from .selection import chosen_cams, every_shaft, selected


def _open(make: Callable[[], App.DocumentObject]) -> None:
    """Make the shaft and open its panel, all as one step to undo."""
    App.setActiveTransaction(tr("New shaft"), True)
    try:
        obj = make()
    except CamError:
        App.closeActiveTransaction(True)
        raise
    Gui.Selection.clearSelection()
    obj.ViewObject.Proxy.is_new = True
    Gui.getDocument(obj.Document.Name).setEdit(obj)


def new_machine(data: DesignData) -> None:
    """A shaft from its design, with its cams."""
    from ..scene.overlay import ISOMETRIC

    api.shaft_analysis(data)
    document = App.ActiveDocument or App.newDocument()
    if not document.Objects:
        Gui.getDocument(document.Name).ActiveView.getCameraNode().orientation.setValue(*ISOMETRIC)
    _open(partial(add_designed_shaft, document, data, tr("Shaft")))


def new_shaft() -> None:
    """Of the selected cams, or else of all that turn and are on no shaft."""
    require("matplotlib")
    from ..shaft_panel.cams_page import loose_cams, may_change

    document = App.ActiveDocument
    cams = chosen_cams() if selected() and chosen_cams() else loose_cams(document)
    if not cams:
        raise CamError(tr("A shaft needs a cam that turns and is on no shaft yet. Make one first."))
    refuse_misfits(document, cams, None)
    if may_change(cams, shared_values(cams)):
        _open(partial(add_shaft, document, cams, tr("Shaft")))


def _carriers() -> dict[str, str]:
    """By an object's name and a body with a space between, what the dialog calls it."""
    texts = {
        bodies.FOLLOWER: tr("{}: follower"),
        bodies.ROLLER: tr("{}: roller"),
        bodies.LINK: tr("{}: link"),
        bodies.TOOL: tr("{}: tool"),
        SHAFT: tr("{}: turning"),
        FRAME: tr("{}: standing still"),
    }
    found = {}
    for shaft in every_shaft():
        api.shaft_analysis(shaft)
        for carrier in (*filter(cam_of, followers_of(shaft)), shaft):
            own = bodies_of(carrier)
            for body in own if bodies.LINK in own else [body for body in own if body != bodies.TOOL]:
                found[f"{carrier.Name} {body}"] = texts[body].format(getattr(carrier, "CamName", carrier.Label))
    return found


def move_with() -> None:
    parts = [obj for obj in selected() if not (is_follower(obj) or is_shaft(obj))]
    if not parts:
        raise CamError(tr("First select the part or Link that is to move."))
    carrier = dialogs.choice("carrier", _carriers())
    for obj in (obj for obj in selected() if obj not in parts):  # a follower that is selected too is the one meant
        carrier.setCurrentIndex(carrier.findData(f"{obj.Name} {bodies_of(obj)[0]}"))
    place = dialogs.choice("snap", {0: tr("Leave it where it is"), 1: tr("Put its origin on that body's")})
    hint = label(tr("An arm's origin is its pivot, with X towards the roller. A stem's is its tip, with Y along it."))
    if not dialogs.run(dialogs.FormDialog(tr("Move with"), {tr("Moves with"): carrier, tr("Place"): place}, hint)):
        return
    name, body = carrier.currentData().split()
    App.setActiveTransaction(tr("Move with"))
    try:
        for part in parts:
            api.move_with(part, part.Document.getObject(name), body, snap=bool(place.currentData()))
    except CamError:
        App.closeActiveTransaction(True)
        raise
    App.closeActiveTransaction()
