"""The hidden objects through which an ordinary TechDraw page follows its cam."""

from __future__ import annotations

from typing import TYPE_CHECKING

import FreeCAD as App
import Part

from ..core.errors import CamError
from ..objects.base import StatelessProxy
from ..objects.cam import cam_frame, is_cam
from ..objects.combining import in_body
from ..objects.viewing import ensure_view
from .dimensions import place

if TYPE_CHECKING:
    from ..core.views.dimensions import Marks

SCALES = (50, 20, 10, 5, 2, 1, 1 / 2, 1 / 5, 1 / 10, 1 / 20, 1 / 50, 1 / 100, 1 / 200, 1 / 500, 1 / 1000, 1 / 2000)
# The views' part of the sheet: its middle, and the room for the two solids without their dimensions.
MIDDLE, ROOM, BETWEEN = complex(147, 205), complex(138, 120), 46


Corners = dict[str, tuple[complex, complex]]


class _Helper(StatelessProxy):
    def onDocumentRestored(self, obj: App.DocumentObject) -> None:
        ensure_view(obj, "HelperView")


class SheetSource(_Helper):
    """The finished part in the cam's own frame, the scale, and the SVG of the tables and diagrams."""

    _corners: tuple[Part.Shape, Corners] | None = None

    def corners(self, obj: App.DocumentObject) -> Corners:
        """Of its solid in each view. Finding them is slow, so they are kept for as long as the shape is."""
        if not self._corners or not self._corners[0].isSame(obj.Shape):
            box = obj.Shape.cleaned().optimalBoundingBox()  # without the display's mesh, which would pad it
            plan = complex(box.XMin, box.YMin), complex(box.XMax, box.YMax)
            side = complex(box.ZMin, box.YMin), complex(box.ZMax, box.YMax)
            self._corners = obj.Shape, {"Plan": plan, "Side": side}
        return self._corners[1]

    def execute(self, obj: App.DocumentObject) -> None:
        from .panels import panels

        if not is_cam(obj.Cam):
            raise CamError("The cam of this drawing has been deleted. Undo that, or delete the page.")
        shape = (obj.Body or obj.Cam).Shape.copy()
        if not shape.Solids:
            raise CamError(f"{obj.Cam.Label} has no solid to draw.")
        inside = obj.Body.Placement if obj.Body and in_body(obj.Cam) else App.Placement()
        matrix = ((inside * obj.Cam.Placement * cam_frame(obj.Cam)).inverse() * shape.Placement).toMatrix()
        shape.Placement = App.Placement()
        shape.transformShape(matrix, True)
        obj.Shape = shape.cleaned()
        plan, side = (high - low for low, high in self.corners(obj).values())
        fits = (s for s in SCALES if s * (plan.real + side.real) <= ROOM.real and s * plan.imag <= ROOM.imag)
        obj.Scale = next(fits, SCALES[-1]) if obj.AutoScale else obj.Scale
        for name, text in panels(obj.Cam.Proxy.cam(obj.Cam), obj.Cam.Label, obj.Scale).items():
            setattr(obj, name, text)


class ViewMarks(_Helper):
    """The lines of `marks` for one view. It also places what hangs on them."""

    def execute(self, obj: App.DocumentObject) -> None:
        from ..solids.wires import make_edge
        from .marks import all_edges

        source, scale, plan = obj.Source, obj.Source.Scale, obj.ViewName == "Plan"
        corners = source.Proxy.corners(source)
        (low, high), cam = corners[obj.ViewName], source.Cam.Proxy.cam(source.Cam)
        marks, centre = (cam.views.plan_marks if plan else cam.views.side_marks)(low, high, scale), (low + high) / 2
        edges = all_edges(cam, obj.ViewName, marks, low, high, scale)
        shape = Part.Compound([make_edge(edge, 0.0) for edge in edges])
        if not plan:
            shape.transformShape(App.Rotation(App.Vector(0, 1, 0), -90).toMatrix(), True)
        obj.Shape = shape
        self._arrange(obj, marks, centre, corners)

    def _arrange(self, obj: App.DocumentObject, marks: Marks, centre: complex, corners: Corners) -> None:
        from ..exchange.svg import Picture

        scale = obj.Source.Scale
        plan, side = (scale * (high - low).real for low, high in corners.values())
        for view in (obj.View, obj.Outline):
            # Not by an expression: FreeCAD 0.20 would apply that after projecting, and the dimensions would be wrong.
            if view and view.Scale != scale:
                view.Scale = scale
        if obj.View:
            place(obj.View, obj, MIDDLE + (-(side + BETWEEN) / 2 if obj.ViewName == "Plan" else (plan + BETWEEN) / 2))
        labels = {name: scale * (measured.label - centre) for name, measured in marks.dimensions.items()}
        obj.Wanted = {name: str(complex(label)) for name, label in labels.items()}
        for dimension in obj.Dimensions:
            if dimension.CamDimension in labels:
                place(dimension, obj, labels[dimension.CamDimension])
        zero, picture = scale * ((centre if marks.zero is None else marks.zero) - centre), Picture(5, 5)
        picture.text(2.5, 2.5, "" if marks.zero is None else "0", 4, "middle")
        obj.ZeroX, obj.ZeroY, obj.ZeroText = zero.real, zero.imag, str(picture)


def revive(obj: App.DocumentObject) -> None:
    """Give a helper the proxy that it lost by being saved without the add-on."""
    obj.Proxy = ViewMarks() if hasattr(obj, "ViewName") else SheetSource()
    obj.Proxy.onDocumentRestored(obj)
