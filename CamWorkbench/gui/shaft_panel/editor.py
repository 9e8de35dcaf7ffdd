"""The editing of a shaft and of the places of its cams."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from graphlib import TopologicalSorter

import FreeCAD as App

from ...core.checks.results import Check
from ...core.language import tr
from ...core.machine.shaft import Shaft
from ...objects.machine.followers import sync_followers
from ...objects.machine.storage import enrol
from ...objects.parts import turning_part
from ..panel.object_editor import ObjectEditor
from ..widgets.attempts import attempt


class ShaftEditor(ObjectEditor):
    """`shaft` is the last good analysis, and `cams` are the objects of its members."""

    def __init__(self, obj: App.DocumentObject) -> None:
        super().__init__(obj, tr("Edit shaft"))
        self.shaft: Shaft | None = None
        self.cams: list[App.DocumentObject] = []

    def watches(self, obj: App.DocumentObject) -> bool:
        return obj is self.obj or obj in self.cams

    def findings(self) -> list[tuple[App.DocumentObject, Check]]:
        if not self.shaft or self.cams != self.obj.Cams:
            return []
        own = [(cam, c) for cam, member in zip(self.cams, self.shaft.members, strict=True) for c in member.cam.checks]
        return [*((self.obj, check) for check in self.shaft.checks), *own]

    def verdict(self) -> str:
        shaft = self.shaft
        return tr("Peak torque {}.").format(shaft.figure_text("max_torque")) if shaft and shaft.figures else ""

    def _preview(self, solid: bool) -> None:
        enrol(self.obj)
        self.cams = self.obj.Cams
        # First, since a recompute would log the fault of a half-typed value.
        self.shaft = self.obj.Proxy.shaft(self.obj)
        self._recompute([turning_part(cam)[0] for cam in self.cams])
        sync_followers(self.obj)

    def _recompute(self, parts: Sequence[App.DocumentObject] = ()) -> None:
        """These, the shaft and all that it moves. Drawings wait for OK.

        One at a time: during a whole document's recompute, FreeCAD throws away keys and clicks.
        """
        ends = {self.obj, *parts, *self.obj.InListRecursive}
        ends = {obj for obj in ends if obj.Document is self._document and not obj.TypeId.startswith("TechDraw")}
        needed = ends.union(*(obj.OutListRecursive for obj in (self.obj, *parts)))
        for obj in TopologicalSorter({obj: needed & {*obj.OutList} - {obj} for obj in needed}).static_order():
            if ("Touched" in obj.State or not obj.isValid()) and obj.recompute():
                obj.purgeTouched()
                for user in {*obj.InList} - {obj}:
                    user.enforceRecompute()

    def turn(self, angle: float) -> None:
        """Nothing but placements change, so no page is refreshed."""
        if not self.problem and self.obj.Angle.Value != angle:
            self.begin()
            self._own = True
            try:
                self.obj.Angle = angle
                self._recompute()
            finally:
                self._own = False

    def change(self, action: Callable[[], object]) -> None:
        """One that is refused leaves all as it was, and says why."""
        self.begin()
        if attempt(action):
            self.refresh()
