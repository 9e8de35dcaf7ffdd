"""Help with a failing check: where it is on the solid, and the change that clears it."""

from __future__ import annotations

from contextlib import suppress

import FreeCAD as App
from pivy import coin

from ...core.advice.fixes import Fix, fix_for
from ...core.errors import CamError
from ...objects.cam import cam_frame, is_cam, store_design
from ...objects.storage import read_design
from ..qt import QtCore, tr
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


def find_fix(obj: App.DocumentObject, check_id: str, part: str) -> Fix | None:
    with suppress(CamError), busy():
        return fix_for(read_design(obj), check_id, part) if is_cam(obj) else None
    return None


def fix_text(fix: Fix) -> str:
    """The change, and the checks that it leaves failing."""
    more = [tr("and {} more").format(len(fix.remaining) - 2)] if len(fix.remaining) > 2 else []
    left = "; ".join([*fix.remaining[:2], *more])
    return tr("{}. This leaves: {}").format(fix.label, left) if left else fix.label


def apply_fix(obj: App.DocumentObject, fix: Fix) -> None:
    """As a step to undo, or as part of the open panel's. It waits until the menu of the entry it removes has gone."""

    def apply() -> None:
        editing = obj.ViewObject.Proxy.panel is not None
        if not editing:
            App.setActiveTransaction(fix.label)
        store_design(obj, fix.design)
        if not editing:
            obj.Document.recompute()
            App.closeActiveTransaction()

    QtCore.QTimer.singleShot(0, apply)
