"""The hidden objects through which an ordinary TechDraw page follows its cam."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, NamedTuple

import FreeCAD as App
import Part

from ..core.design.units import SYSTEMS, written_in
from ..core.errors import CamError
from ..core.language import Wording, languages, tr, translatable, worded_as
from ..objects.base import StatelessProxy, add_property
from ..objects.cam import cam_frame, is_cam
from ..objects.combining import in_body
from ..objects.viewing import ensure_view
from . import watcher  # noqa: F401  (which brings the pages up to date after a recompute)
from .places import is_plain, place
from .title_block import room_on, short_title

if TYPE_CHECKING:
    from ..core.sheets.layout import Layout
    from .solids import Shown

_ALTERED = translatable("The part has features besides the cam. Their sizes, and those that they change, are not given")


class Plan(NamedTuple):
    """All that a drawing shows. `sheet` names the size that the design asks for."""

    layout: Layout
    shown: dict[str, Shown]
    sheet: str


class _Helper(StatelessProxy):
    def onDocumentRestored(self, obj: App.DocumentObject) -> None:
        ensure_view(obj, "HelperView")


class SheetSource(_Helper):
    """The finished part in the cam's own frame, and the plan of its sheets."""

    _plan: Plan | None = None
    due = False  # whether the pages have yet to be given the plan

    def onDocumentRestored(self, obj: App.DocumentObject) -> None:
        super().onDocumentRestored(obj)
        self.complete(obj)

    @property
    def view_helpers(self) -> tuple[type[ViewSolid], type[ViewMarks]]:
        return ViewSolid, ViewMarks

    def complete(self, obj: App.DocumentObject) -> None:
        if not hasattr(obj, "Units"):
            add_property(obj, "Enumeration", "Units", "Drawing", "Of every length on the sheets.")
            obj.Units = list(SYSTEMS)
        if not hasattr(obj, "Language"):
            add_property(obj, "Enumeration", "Language", "Drawing", "Of every text on the sheets.")
            obj.Language = list(languages())
        add_property(obj, "Bool", "DecimalComma", "Drawing", "In place of the point.")

    @contextmanager
    def writing(self, obj: App.DocumentObject) -> Iterator[None]:
        """In the drawing's own units and language."""
        with written_in(obj.Units), worded_as(Wording(obj.Language, obj.DecimalComma)):
            yield

    def plan(self, obj: App.DocumentObject) -> Plan:
        if self._plan is None:
            with self.writing(obj):
                self._plan = self._planned(obj)
        return self._plan

    def _planned(self, obj: App.DocumentObject) -> Plan:
        from ..core.sheets import layout
        from .plain_sheet import VIEWS
        from .solids import holds_on, shown_in_views

        cam, scale = obj.Cam.Proxy.cam(obj.Cam), None if obj.AutoScale else obj.Scale
        if scale is not None and scale <= 0:
            raise CamError(tr("The scale of a drawing must be more than 0."))
        shown = shown_in_views(obj.Shape, cam, is_plain(obj))
        bare = not obj.Cam.CutFromBlank and (
            not obj.Body or abs(obj.Cam.AddSubShape.Volume / obj.Shape.Volume - 1) < 1e-7
        )
        remarks = [(tr("Name"), obj.Cam.Label)] * (short_title(obj.Cam.Label) != obj.Cam.Label) + [
            (tr("Note").upper(), tr(_ALTERED))
        ] * (not bare)
        solid = layout.Solid(
            {name: view.outline for name, view in shown.items()}, None if bare else holds_on(obj.Shape), remarks
        )
        if is_plain(obj):
            return Plan(layout.arrange(cam, solid, *VIEWS, scale, plain=True)[0], shown, "")
        sheet = layout.sheet_name(cam.design)
        return Plan(layout.layout(cam, solid, *room_on(obj, sheet), scale), shown, sheet)

    def execute(self, obj: App.DocumentObject) -> None:
        from .plain_sheet import symbols

        if not is_cam(obj.Cam):
            raise CamError(tr("The cam of this drawing has been deleted. Undo that, or delete the page."))
        shape = (obj.Body or obj.Cam).Shape.copy()
        if not shape.Solids:
            raise CamError(tr("{cam} has no solid to draw.", cam=obj.Cam.Label))
        inside = obj.Body.Placement if obj.Body and in_body(obj.Cam) else App.Placement()
        matrix = ((inside * obj.Cam.Placement * cam_frame(obj.Cam)).inverse() * shape.Placement).toMatrix()
        shape.Placement = App.Placement()
        shape.transformShape(matrix, True)
        obj.Shape, self._plan = shape.cleaned(), None
        obj.Scale, self.due = self.plan(obj).layout.scale, True
        if is_plain(obj):
            with self.writing(obj):
                for name, text in symbols(obj.Cam.Proxy.cam(obj.Cam), obj.Cam.Label, obj.Scale).items():
                    setattr(obj, name, text)


class ViewSolid(_Helper):
    """What one view shows of the part."""

    def execute(self, obj: App.DocumentObject) -> None:
        shown = obj.Source.Proxy.plan(obj.Source).shown
        if obj.SolidOf in shown:  # else the view is about to go
            obj.Shape = Part.Compound([shown[obj.SolidOf].shape])


class ViewMarks(_Helper):
    """The thin lines of one view. It also gives the view its scale and place."""

    def onDocumentRestored(self, obj: App.DocumentObject) -> None:
        """A view that FreeCAD 0.20 stored would now be scrubbed, which renumbers its edges."""
        super().onDocumentRestored(obj)
        if getattr(obj.View, "ScrubCount", 0):
            obj.View.ScrubCount = 0

    def execute(self, obj: App.DocumentObject) -> None:
        from ..exchange.svg import graphic_svg
        from .marks import marks_shape

        plan = obj.Source.Proxy.plan(obj.Source)
        if obj.ViewName not in plan.shown:
            return
        (marks, origin), shown, scale = plan.layout.views[obj.ViewName], plan.shown[obj.ViewName], plan.layout.scale
        obj.Shape, obj.Source.Proxy.due = marks_shape(obj.ViewName, marks, shown), True
        for view in (obj.View, obj.Outline):
            # Not by an expression: FreeCAD 0.20 would apply that after projecting, and the dimensions would be wrong.
            if view and view.Scale != scale:
                view.Scale = scale
        if obj.View:
            place(obj.View, obj, origin + scale * shown.middle)
        if is_plain(obj.Source) and "Zero" in marks.notes:
            zero = marks.notes["Zero"].centre - scale * shown.middle
            obj.ZeroX, obj.ZeroY, obj.ZeroText = zero.real, zero.imag, graphic_svg(marks.notes["Zero"].graphic)


def revive(obj: App.DocumentObject) -> None:
    """Give a helper the proxy that it lost by being saved without the add-on."""
    obj.Proxy = ViewMarks() if hasattr(obj, "ViewName") else ViewSolid() if hasattr(obj, "SolidOf") else SheetSource()
    obj.Proxy.onDocumentRestored(obj)
