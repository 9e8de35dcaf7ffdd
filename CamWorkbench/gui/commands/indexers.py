"""Starting an indexer from what a catalogue asks, and adding its turret."""

from __future__ import annotations

import FreeCAD as App

from ... import api
from ...core.design.parameters import choice_name
from ...core.design.units import system
from ...core.errors import CamError
from ...core.language import tr
from ...objects.storage import stored_values
from ..widgets import dialogs
from ..widgets.basics import label
from ..widgets.jobs import busy
from .actions import new_cam
from .selection import chosen_cams


def new_indexer() -> None:
    from ...core.advice.catalogue import LAWS_AT_REST

    kinds = {
        "parallel": tr("Parallel: two flat plates"),
        "globoidal": tr("Globoidal: crossed shafts"),
        "barrel": tr("Barrel: crossed shafts"),
    }
    kind, law = (
        dialogs.choice("kind", kinds),
        dialogs.choice("law", {law: tr(choice_name(law)) for law in LAWS_AT_REST}),
    )
    stops, angle = dialogs.Spin("stops", 6, 1, "", 96), dialogs.Spin("index_angle", 180, 10, "deg", 360)
    distance = dialogs.Spin("centre_distance", 101.6 if system() == "in" else 100, 5, "mm", 5000)
    rows = {
        tr("Kind"): kind,
        tr("Stops"): stops,
        tr("Index angle"): angle,
        tr("Centre distance"): distance,
        tr("Law"): law,
    }
    hint = label(tr("The index angle is the part of the cam's turn in which the turret moves."))
    dialog = dialogs.FormDialog(tr("Indexer"), rows, hint)
    if dialogs.run(dialog):
        asked = {
            "stops": round(stops.value()),
            "index_angle": angle.value(),
            "centre_distance": round(distance.currentData(), 6),
        }
        chosen = kind.currentData(), law.currentData()
        with busy(tr("Finding proportions…")):
            data = api.indexer_design(chosen[0], law=chosen[1], **asked)
        new_cam(data, starter=True)


def chosen_indexers() -> list[App.DocumentObject]:
    return [cam for cam in chosen_cams() if stored_values(cam).get("stops")]


def make_turrets() -> None:
    App.setActiveTransaction(tr("Make turret"))
    try:
        for cam in chosen_indexers():
            api.make_turret(cam)
    except CamError:
        App.closeActiveTransaction(True)
        raise
    App.closeActiveTransaction()
