"""The editing of one cam. What is slow in its preview is done beside the window, so that typing goes on."""

from __future__ import annotations

import time
from collections import deque
from collections.abc import Callable
from contextlib import nullcontext, suppress
from functools import partial
from typing import cast

import FreeCAD as App

from ...core.cams.cam import Cam
from ...core.cams.synthesis import synthesise
from ...core.checks.results import Check, quantity
from ...core.design.checked import DesignData, parse_design
from ...core.design.edits import is_closed, refitted
from ...core.design.traits import Cycle, cycle_of, leading_values
from ...core.errors import CamError
from ...core.language import tr
from ...core.progress import heard_by
from ...core.views.charts import Plot
from ...objects import storage
from ...objects.cam import store_design
from ...objects.checked import SCHEMA
from ...objects.combining import is_combined
from ...objects.segments import bound_keys
from ..widgets.jobs import Result, busy
from .object_editor import ObjectEditor, Steps

PAUSE = 600  # ms
BRISK = 0.03  # seconds: a solid that takes longer lets the window have its turn first
QUICK = 0.05  # seconds: a solid that takes longer is left to the helper, or else waits for a pause in the typing
BEARABLE = 0.7  # seconds: without the helper, one that takes longer still is built only on request


def prepared(data: DesignData) -> Cam:
    """With all that is slow done, but for the CAD kernel's part."""
    cam = synthesise(parse_design(data))
    cam.report()
    with suppress(CamError):  # which building says again
        _ = cam.stacks
    return cam


def _worked_out(data: DesignData) -> tuple[DesignData, Cam, Plot]:
    cam = prepared(data)
    return data, cam, cam.views.plot()


class Editor(ObjectEditor):
    """`cam` is the last good synthesis."""

    def __init__(self, obj: App.DocumentObject) -> None:
        super().__init__(obj, tr("Edit cam"))
        self.cam: Cam | None = None
        self.solid_pending = False
        self._build_times = deque([QUICK], maxlen=2)  # of the last solids, with their meshing
        self._cycle: Cycle | None = None  # the last in which the motion closed
        self._ready: Result | None = None  # the worker's, for the present properties
        self._plotted: tuple[Cam, Plot] | None = None

    def plot(self, timed: bool) -> Plot:
        assert self.cam
        at_hand = self._plotted and self._plotted[0] is self.cam and not timed
        return self._plotted[1] if self._plotted and at_hand else self.cam.views.plot(timed)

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
        self.changed()

    def _slow_work(self) -> Callable[[], object] | None:
        data = self._tidied()
        return None if self.obj.Proxy.knows(data) or self.obj.CamDesignSchema > SCHEMA else partial(_worked_out, data)

    def _adopt(self, result: Result) -> None:
        self._ready = result

    def _tidied(self) -> DesignData:
        """The design, with what follows from the last change."""
        self.obj.Proxy.heed_expressions(self.obj)
        self._evaluate_expressions()
        return self._with_cycle_followed(self.design())

    def _synthesis(self) -> Cam:
        ready, self._ready = self._ready, None
        if ready:
            data, cam, plot = ready()
            self.obj.Proxy.adopt(data, cam)
            self._plotted = cam, plot
        else:
            self._tidied()
            cam = self.obj.Proxy.cam(self.obj)
        self.obj.Proxy.show_automatic(self.obj, cam)
        cam.report()
        return cast(Cam, cam)

    def _preview(self, solid: bool) -> Steps:
        self.cam = cam = self._synthesis()
        at_hand, elsewhere = not is_combined(self.obj) and self.obj.Proxy.is_built(cam), 0.0
        self.solid_pending = slow = not (solid or at_hand) and (self._builds_slowly or cam.is_slow_to_build)
        if slow and not (elsewhere := (yield from self._builder.supply(self.obj, cam))):
            if self._build_times[-1] >= BEARABLE and not self._builder.serves(self.obj):
                return
            yield PAUSE  # if the helper could make none, building it here will say why
        elif not (slow or solid or at_hand) and self._build_times[-1] > BRISK:
            try:
                yield 0
            finally:
                self.solid_pending = True  # as it stays if a half-typed value ends this preview
        self.solid_pending = False
        if "Touched" in self.obj.State or not self.obj.isValid():
            start = time.perf_counter()
            with busy(tr("Building the solid…")) if solid or slow else nullcontext(), heard_by(None):
                self.obj.Proxy.present(self.obj, cam)
            if not at_hand:
                self._build_times.append(elsewhere + time.perf_counter() - start)
            if not self.obj.isValid():
                self.obj.recompute()  # only that clears FreeCAD's error mark

    @property
    def _builds_slowly(self) -> bool:
        """One slow solid may be chance, unless it was very slow."""
        return max(min(self._build_times), self._build_times[-1] / 3) > QUICK

    def _with_cycle_followed(self, data: DesignData) -> DesignData:
        """When the lobes or stops change, a motion that closed is made to close again."""
        cycle, before = cycle_of(leading_values(data)), self._cycle
        if cycle == before:
            return data
        motion = data.get("motion", [])
        if before and not is_closed(motion, cycle):
            motion = None if bound_keys(self.obj) else refitted(motion, before, cycle)
            if not motion or not is_closed(motion, cycle):
                return data
            self.begin()
            store_design(self.obj, data | {"motion": motion})
            data = self.design()
        self._cycle = cycle
        return data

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
