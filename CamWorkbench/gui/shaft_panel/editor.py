"""The editing of a shaft and of the places of its cams."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from graphlib import TopologicalSorter

import FreeCAD as App

from ...core.cams.cam import Cam
from ...core.checks.results import Check
from ...core.design.checked import DesignData
from ...core.language import tr
from ...core.machine.shaft import Shaft
from ...objects.cam import is_cam
from ...objects.checked import SCHEMA
from ...objects.machine.followers import sync_followers
from ...objects.machine.storage import enrol
from ...objects.parts import turning_part
from ...objects.storage import read_design
from ..panel.editor import prepared
from ..panel.object_editor import ObjectEditor, Steps
from ..widgets.attempts import attempt
from ..widgets.jobs import Result


def _syntheses(designs: dict[str, DesignData]) -> dict[str, tuple[DesignData, Cam]]:
    return {name: (data, prepared(data)) for name, data in designs.items()}


def _recompute(obj: App.DocumentObject) -> None:
    """It alone: during a whole document's recompute, FreeCAD throws away keys and clicks."""
    if obj.recompute():
        obj.purgeTouched()
        for user in {*obj.InList} - {obj}:
            user.enforceRecompute()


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

    def _slow_work(self) -> Callable[[], object] | None:
        designs = {cam: read_design(cam) for cam in filter(is_cam, self.obj.Cams) if cam.CamDesignSchema <= SCHEMA}
        changed = {cam.Name: data for cam, data in designs.items() if not cam.Proxy.knows(data)}
        return partial(_syntheses, changed) if changed else None

    def _adopt(self, result: Result) -> None:
        with suppress(Exception):  # which the preview meets again, and reports with the cam's name
            for name, (data, cam) in result().items():
                self._document.getObject(name).Proxy.adopt(data, cam)

    def _preview(self, solid: bool) -> Steps:
        enrol(self.obj)
        self.cams = self.obj.Cams
        # First, since a recompute would log the fault of a half-typed value.
        self.shaft = self.obj.Proxy.shaft(self.obj)
        for obj in self._due_objects([turning_part(cam)[0] for cam in self.cams]):
            if not solid and obj.isDerivedFrom("Part::Feature"):
                yield 0
                if (
                    obj in self.cams
                    and (cam := obj.Proxy.last_cam(obj)).is_slow_to_build
                    and not obj.Proxy.is_built(cam)
                ):
                    yield from self._builder.supply(obj, cam)
            _recompute(obj)
        sync_followers(self.obj)

    def _due_objects(self, parts: Sequence[App.DocumentObject] = ()) -> Iterator[App.DocumentObject]:
        """Of these, the shaft and all that it moves: each that is to be recomputed, in turn. Drawings wait for OK."""
        ends = {self.obj, *parts, *self.obj.InListRecursive}
        ends = {obj for obj in ends if obj.Document is self._document and not obj.TypeId.startswith("TechDraw")}
        needed = ends.union(*(obj.OutListRecursive for obj in (self.obj, *parts)))
        order = TopologicalSorter({obj: needed & {*obj.OutList} - {obj} for obj in needed}).static_order()
        return (obj for obj in order if "Touched" in obj.State or not obj.isValid())

    def turn(self, angle: float) -> None:
        """Nothing but placements change, so no page is refreshed. The shaft stands still while a preview is due."""
        if not (self.problem or self.waiting) and self.obj.Angle.Value != angle:
            self.begin()
            with self._writing():
                self.obj.Angle = angle
                for obj in self._due_objects():
                    _recompute(obj)

    def change(self, action: Callable[[], object]) -> None:
        """One that is refused leaves all as it was, and says why."""
        self.begin()
        if attempt(action):
            self.refresh()
