"""View providers of a shaft and what hangs on it. Their module and class names are part of the saved format."""

from __future__ import annotations

from contextlib import suppress
from functools import partial
from typing import Any

import FreeCAD as App
import FreeCADGui as Gui
from pivy import coin

from .. import resources
from ..core.errors import CamError
from ..objects.entries import entries_of
from ..objects.machine.followers import PLACEMENTS, cam_of, member_of, placement_of
from ..objects.machine.riders import riders_of
from ..objects.machine.storage import followers_of
from .qt import QtCore
from .views import CheckedView, UnshapedView

_LAST_SET = "ToolPlacement"  # of a follower's properties, in a recompute


class ShaftView(CheckedView):
    def make_panel(self, obj: App.DocumentObject) -> Any:
        from .shaft_panel.task import ShaftPanel

        return ShaftPanel(obj, self.is_new)

    def adopt(self, view: Gui.ViewProviderDocumentObject) -> None:
        view.Visibility = True

    def getIcon(self) -> str:
        status = getattr(self.view and self.view.Object, "Status", "")
        return resources.icon(
            {"warning": "shaft-warning", "error": "shaft-error", "invalid": "shaft-error"}.get(status, "shaft")
        )

    def claimChildren(self) -> list[App.DocumentObject]:
        obj = self.view and self.view.Object
        if not hasattr(obj, "Followers"):
            return []
        loose = [
            cam for cam in obj.Cams if not cam.getParentGeoFeatureGroup()
        ]  # the others stand in their Body or Part
        return [*entries_of(obj), *loose, *followers_of(obj), *riders_of(obj)]


class FollowerView(UnshapedView):
    """Draws each body once for a design, and then only moves it."""

    _drawn: object = None
    _moves: tuple[tuple[str, Any], ...] = ()  # a property, and the transform that follows it

    def getIcon(self) -> str:
        return resources.icon("follower")

    def claimChildren(self) -> list[App.DocumentObject]:
        return riders_of(self.view.Object) if self.view else []

    def onDelete(self, view: Gui.ViewProviderDocumentObject, _parts: object) -> bool:
        """A follower goes when its cam is taken off the shaft."""
        return cam_of(view.Object) is None

    def stand_aside(self, aside: bool) -> None:
        """While its cam's panel draws it."""
        self.node.whichChild = coin.SO_SWITCH_NONE if aside else coin.SO_SWITCH_ALL

    def adopt(self, view: Gui.ViewProviderDocumentObject) -> None:
        super().adopt(view)
        self.finishRestoring()

    def finishRestoring(self) -> None:
        QtCore.QTimer.singleShot(0, partial(self._redraw, afresh=True))  # once the whole document is there

    def updateData(self, obj: App.DocumentObject, name: str) -> None:
        if name == _LAST_SET and not obj.Document.Restoring:
            self.finishRestoring() if obj.Document.Transacting else self._redraw()

    def _redraw(self, afresh: bool = False) -> None:
        with suppress(CamError, ReferenceError, RuntimeError):  # the shaft says what is wrong; or it has been deleted
            obj = self.view.Object
            if afresh and cam_of(obj):
                obj.Shaft.Proxy.shaft(obj.Shaft)
            member = member_of(obj)
            from .scene import coin_nodes  # only now is numpy known to be there

            if member and member.cam is not self._drawn:
                self._draw(member.cam)
            for name, transform in self._moves:
                coin_nodes.place(transform, getattr(obj, name))

    def _draw(self, cam: Any) -> None:
        from .scene import coin_nodes

        parts, frames = cam.views.scene(0.0).parts, cam.frames(cam.programme.grid.s[0, :1])
        self.node.removeAllChildren()
        moves = []
        for body in dict.fromkeys(part.body for part in parts):
            moves.append((PLACEMENTS[body], coin.SoTransform()))
            own = coin_nodes.transform(placement_of(frames[body]).inverse())
            shapes = coin_nodes.solids([part for part in parts if part.body == body])
            self.node.addChild(coin_nodes.group(moves[-1][1], own, shapes))
        self._drawn, self._moves = cam, tuple(moves)


class RiderView(UnshapedView):
    def getIcon(self) -> str:
        return resources.icon("move-with")
