"""The editing of one cam, whose preview builds the solid only as often as typing allows."""

from __future__ import annotations

import time
from contextlib import nullcontext, suppress

import FreeCAD as App

from ...core.cams.cam import Cam
from ...core.checks.results import Check, quantity
from ...core.design.checked import DesignData
from ...core.design.edits import is_closed, refitted
from ...core.design.traits import Cycle, cycle_of
from ...objects import storage
from ...objects.cam import store_design
from ...objects.combining import in_body
from ...objects.segments import bound_keys
from ..qt import tr
from ..widgets.jobs import busy
from .object_editor import PAUSE, ObjectEditor

QUICK = 0.06  # seconds: a solid that takes longer waits for a pause in the typing
BEARABLE = 0.7  # seconds: one that takes longer still is built only on request


class Editor(ObjectEditor):
    """`cam` is the last good synthesis."""

    def __init__(self, obj: App.DocumentObject) -> None:
        super().__init__(obj, tr("Edit cam"))
        self.cam: Cam | None = None
        self.solid_pending, self._build_time = False, 0.0
        self._cycle: Cycle | None = None  # the last in which the motion closed

    def findings(self) -> list[tuple[App.DocumentObject, Check]]:
        return [(self.obj, check) for check in self.cam.checks] if self.cam else []

    def verdict(self) -> str:
        angle, remark = (self.cam.figures["max_pressure_angle"], self.cam.remark) if self.cam else (0, "")
        return tr("Peak pressure angle {}.").format(quantity(angle, "deg")) + f" {remark}".rstrip()

    def design(self) -> DesignData:
        """As it stands, sound or not."""
        return storage.read_design(self.obj)

    def apply(self, data: DesignData) -> None:
        self.begin()
        store_design(self.obj, data)
        self._soon.start()

    def _preview(self, solid: bool) -> None:
        obj, proxy, self.solid_pending = self.obj, self.obj.Proxy, False
        self._evaluate_expressions()
        self._follow_cycle()
        start, cam = time.perf_counter(), proxy.settle(obj)
        cam.report()
        if cam is not self.cam:  # if even the checks are slow, let the typing finish first
            self._soon.setInterval(PAUSE // 2 if self.cam and time.perf_counter() - start > 2 * QUICK else 0)
        self.cam, at_hand = cam, proxy.is_built(cam) and not in_body(obj)
        if self._build_time > QUICK and not solid and not at_hand:
            self.solid_pending = True
            if self._build_time < BEARABLE:
                self._later.start()
        elif "Touched" in obj.State or not obj.isValid():
            start = time.perf_counter()
            with busy(tr("Building the solid…")) if solid else nullcontext():
                proxy.rebuild(obj)
            self._build_time = self._build_time if at_hand else time.perf_counter() - start
            if not obj.isValid():
                obj.recompute()  # only that clears FreeCAD's error mark

    def _follow_cycle(self) -> None:
        """When the lobes or stops change, a motion that closed is made to close again."""
        cycle, before = cycle_of(storage.stored_values(self.obj)), self._cycle
        if cycle == before:
            return
        data = self.design()
        motion = data.get("motion", [])
        if before and not is_closed(motion, cycle):
            motion = None if bound_keys(self.obj) else refitted(motion, before, cycle)
            if not motion or not is_closed(motion, cycle):
                return
            self.begin()
            store_design(self.obj, data | {"motion": motion})
        self._cycle = cycle

    def _evaluate_expressions(self) -> None:
        """As a recompute would, which the preview avoids. One may read another, so repeat until none changes."""
        bound = [(name.lstrip("."), formula) for name, formula in self.obj.ExpressionEngine]
        for _ in bound:
            changed = False
            for name, formula in bound:
                with suppress(AttributeError, TypeError, ValueError, RuntimeError, App.Base.FreeCADError):
                    old, new = getattr(self.obj, name), self.obj.evalExpression(formula)
                    if getattr(old, "Value", old) != getattr(new, "Value", new):
                        setattr(self.obj, name, getattr(new, "Value", new))
                        changed = True
            if not changed:
                break
