"""Help with a failing check: where it is on the solid, and the change that clears it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from typing import NamedTuple

import FreeCAD as App
from pivy import coin

from ...core.advice.fixes import fix_for
from ...core.design.shafts import COMMON_KEYS
from ...core.errors import CamError
from ...core.language import tr
from ...core.machine.fixes import move_for
from ...objects.cam import cam_frame, is_cam, store_design
from ...objects.machine.editing import apply_move, forget_lost
from ...objects.machine.shaft import is_shaft, shaft_of
from ...objects.storage import read_design
from ..qt import QtCore
from ..widgets.jobs import busy
from . import coin_nodes

_COLOURS = {"warning": (1.0, 0.6, 0.0), "error": (0.95, 0.15, 0.15)}


def highlight_node(obj: App.DocumentObject, check_id: str, part: str) -> coin.SoSeparator:
    """In the document's global frame. A check with no range, such as a thin rim, marks the whole track."""
    with suppress(CamError):
        cam = obj.Proxy.cam(obj) if is_cam(obj) else None
        for check in cam.checks if cam else ():
            if cam and (check.id, check.part) == (check_id, part) and check.status in _COLOURS:
                grids = cam.views.stretches(part, list(check.ranges) or [(0, cam.programme.length)])
                frame = coin_nodes.transform(obj.getGlobalPlacement() * cam_frame(obj))
                return coin_nodes.group(frame, coin_nodes.strips(grids, _COLOURS[check.status]))
    return coin_nodes.group()


class Offer(NamedTuple):
    """A fix: its short `label`, the `text` that also names the checks that it leaves failing, and the change."""

    label: str
    text: str
    make: Callable[[], object]


def _offer(label: str, remaining: Sequence[str], make: Callable[[], object]) -> Offer:
    more = [tr("and {} more").format(len(remaining) - 2)] if len(remaining) > 2 else []
    left = "; ".join([*remaining[:2], *more])
    return Offer(label, tr("{}. This leaves: {}").format(label, left) if left else label, make)


def find_fix(obj: App.DocumentObject, check_id: str, part: str) -> Offer | None:
    """For a check of a cam or of a shaft. Raises Cancelled if the user will not wait."""
    with suppress(CamError), busy(tr("Looking for a fix…")):
        if check_id == "lost_cam":
            return _offer(tr("Remove its follower and rules"), (), partial(forget_lost, obj))
        if is_shaft(obj) and (move := move_for(obj.Proxy.shaft(obj), check_id, part)):
            return _offer(move.label, move.remaining, partial(apply_move, obj, move))
        if is_cam(obj) and (fix := fix_for(read_design(obj), check_id, part, COMMON_KEYS if shaft_of(obj) else ())):
            return _offer(fix.label, fix.remaining, partial(store_design, obj, fix.design))
    return None


def apply_fix(obj: App.DocumentObject, offer: Offer) -> None:
    """As a step to undo, or as part of the open panel's. It waits until the menu of the entry it removes has gone."""

    def apply() -> None:
        editing = bool(App.getActiveTransaction())
        if not editing:
            App.setActiveTransaction(offer.label)
        offer.make()
        if obj.ViewObject.Proxy.panel is None:
            obj.Document.recompute()
        if not editing:
            App.closeActiveTransaction()

    QtCore.QTimer.singleShot(0, apply)
