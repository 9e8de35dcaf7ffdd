"""The editing of one cam. What is slow in its preview is done beside the window, so that typing goes on."""

from __future__ import annotations

import time
from collections import deque
from contextlib import nullcontext, suppress
from functools import partial

import FreeCAD as App

from ...core.cams.cam import Cam
from ...core.cams.synthesis import synthesise
from ...core.checks.results import Check, quantity
from ...core.design.checked import DesignData, parse_design
from ...core.design.edits import is_closed, refitted
from ...core.design.traits import Cycle, cycle_of
from ...core.errors import CamError
from ...core.language import tr
from ...core.progress import heard_by
from ...core.views.charts import Plot
from ...objects import storage
from ...objects.builder import Builder
from ...objects.cam import store_design
from ...objects.checked import SCHEMA
from ...objects.combining import is_combined
from ...objects.segments import bound_keys
from ..widgets.basics import timer
from ..widgets.jobs import Result, Worker, busy
from .object_editor import ObjectEditor

BRIEF = 0.03  # seconds that the window waits for a synthesis
QUICK = 0.05  # seconds: a solid that takes longer is left to the helper, or else waits for a pause in the typing
BEARABLE = 0.7  # seconds: without the helper, one that takes longer still is built only on request


def _worked_out(data: DesignData) -> tuple[DesignData, Cam, Plot]:
    """With all that is slow done, but for the CAD kernel's part."""
    cam = synthesise(parse_design(data))
    cam.report()
    with suppress(CamError):  # which building says again
        _ = cam.stacks
    return data, cam, cam.views.plot()


class Editor(ObjectEditor):
    """`cam` is the last good synthesis."""

    def __init__(self, obj: App.DocumentObject) -> None:
        super().__init__(obj, tr("Edit cam"))
        self.cam: Cam | None = None
        self.solid_pending, self._was_behind = False, False
        self._build_times = deque([0.0], maxlen=2)  # of the last solids, with their meshing
        self._helper_time = 0.0  # of a solid that has just come from the helper
        self._cycle: Cycle | None = None  # the last in which the motion closed
        self._worker, self._builder = Worker(), Builder()
        self._collect = timer(self, 20, self._collect_solid, once=False)
        self._ready: Result | None = None  # the worker's, for the present properties
        self._plotted: tuple[Cam, Plot] | None = None
        self._ordered: object = None  # what the helper was last asked for

    def plot(self, timed: bool) -> Plot:
        assert self.cam
        at_hand = self._plotted and self._plotted[0] is self.cam and not timed
        return self._plotted[1] if self._plotted and at_hand else self.cam.views.plot(timed)

    @property
    def waiting(self) -> bool:
        return super().waiting or self._worker.running or self._collect.isActive()

    def stop(self) -> None:
        super().stop()
        self._worker.cancel()
        self._collect.stop()
        self._builder.stop()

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

    def _follow(self) -> None:
        """The synthesis runs in a thread. If it takes long, the panel shows the last result until it is done."""
        try:
            self._own = True
            self._tidy()
            data = self.design()
        except Exception:  # which the refresh meets again, and reports
            data = None
        finally:
            self._own = False
        if data is None or self.obj.Proxy.knows(data) or self.obj.CamDesignSchema > SCHEMA:
            self.refresh()
            return
        self._later.stop()
        self._collect.stop()
        self._worker.start(partial(_worked_out, data), self._take)
        self._started = time.perf_counter()
        self._worker.look(0 if self._was_behind else BRIEF)
        if self._worker.running:
            self.behind = True
            self.updated.emit()

    def _take(self, result: Result) -> None:
        self._was_behind = time.perf_counter() - self._started > 1.5 * BRIEF
        if not self._soon.isActive():  # or it is out of date already
            self._ready = result
            self.refresh()

    def _tidy(self) -> None:
        self.obj.Proxy.heed_expressions(self.obj)
        self._evaluate_expressions()
        self._follow_cycle()

    def _preview(self, solid: bool) -> None:
        obj, proxy, ready = self.obj, self.obj.Proxy, self._ready
        self._worker.cancel()
        self._collect.stop()
        self._ready, self.behind = None, False
        outlined, self.solid_pending = self.solid_pending, False
        try:
            if ready:
                data, cam, plot = ready()
                proxy.adopt(data, cam)
                self._plotted = cam, plot
            else:
                self._tidy()
                cam = proxy.cam(obj)
            proxy.show_automatic(obj, cam)
            cam.report()
        except CamError:
            self.solid_pending = outlined
            raise
        self.cam, alone = cam, not is_combined(obj)
        at_hand = alone and proxy.is_built(cam)
        if not (solid or at_hand) and (self._builds_slowly or cam.is_slow_to_build):
            self.solid_pending = True
            self._order(cam, alone)
        elif "Touched" in obj.State or not obj.isValid():
            start = time.perf_counter() - self._helper_time
            with busy(tr("Building the solid…")) if solid else nullcontext(), heard_by(None):
                proxy.present(obj, cam)
            if self._helper_time or not at_hand:
                self._build_times.append(time.perf_counter() - start)
            if not obj.isValid():
                obj.recompute()  # only that clears FreeCAD's error mark

    @property
    def _builds_slowly(self) -> bool:
        """One slow solid may be chance, unless it was very slow."""
        return max(min(self._build_times), self._build_times[-1] / 3) > QUICK

    def _order(self, cam: Cam, alone: bool) -> None:
        """Its solid, for later."""
        if alone and self._builder.usable:
            if (order := (cam, self.obj.PartedFaces)) != self._ordered:
                self._ordered = order
                self._builder.ask(self.design(), self.obj.PartedFaces)
            self._collect.start()
        elif self._build_times[-1] < BEARABLE:
            self._later.start()

    def _collect_solid(self) -> None:
        answer = None if self._soon.isActive() else self._builder.answer()
        if answer is None or not self.cam:
            return
        self._collect.stop()
        shape, seconds = answer
        if not shape.isNull() or (self._builder.usable and self.cam.status == "error"):
            self.obj.Proxy.keep(self.cam, shape)
            self._helper_time = seconds
            self.refresh()
            self._helper_time = 0.0
        elif self._builder.usable:  # building it here will say why it fails
            self._later.start()
        else:
            self.refresh()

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
