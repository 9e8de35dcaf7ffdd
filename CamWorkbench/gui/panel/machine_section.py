"""The part of the first page that puts the follower where it is in the machine. It is folded away until asked for."""

from __future__ import annotations

import cmath
import math

import FreeCAD as App
import FreeCADGui as Gui
import Part

from ...core.design.declaration import Values
from ...core.design.parameters import PARAMETERS
from ...core.followers.table import follower_in
from ...core.language import tr
from ...objects.machine.shaft import machine_frame
from ...objects.slots import Slot
from ...objects.storage import SLOTS, stored_values
from ..widgets.basics import Policy, button, label, row
from ..widgets.quantity_box import DerivedBox, QuantityBox
from .editor import Editor
from .form import Fold


class MachineSection(Fold):
    def __init__(self, editor: Editor) -> None:
        self.editor, self.note, self._pivot_row = editor, label(), row()
        self._pivot: list[DerivedBox] = []
        self._output = stored_values(editor.obj).get("output_type")
        tip = tr("The phase, where the follower is, its clearances, and a tool that it drives")
        slots = [Slot(parameter) for parameter in PARAMETERS if parameter.advanced]
        super().__init__(editor, "InMachine", tr("Place it in the machine"), tip, slots, self._pivot_row, self.note)

    def refresh(self, values: Values) -> None:
        self.note.hide()
        self._start_output(values)
        super().refresh(values)
        if self.toggle.isChecked():
            self._show_pivot(values)

    def _start_output(self, values: Values) -> None:
        """A tool that is newly chosen starts with sizes that work, unless it has some of its own."""
        kind, before, cam = values.get("output_type"), self._output, self.editor.cam
        self._output = kind
        untouched = before != "none" or not (values.get("x") or values.get("y"))
        if kind in ("slider", "rocker") and kind != before and untouched and cam and "output_type" in cam.design.values:
            for name, value in follower_in(values).starting_output(cam.design, kind).items():
                self.editor.set(SLOTS[name], value)

    def _show_pivot(self, values: Values) -> None:
        swings = "position_angle" in values and isinstance(values.get("pivot_distance"), float)
        self._pivot_row.setVisible(swings)
        if not swings:
            return
        if not self._pivot:
            names = ("PivotX", tr("Pivot x")), ("PivotY", tr("Pivot y"))
            self._pivot = [DerivedBox(self.editor.boxes, *name, "mm", lambda _: self._typed()) for name in names]
            pick = button("PickPivot", tr("Pick"), self._pick, tr("Take the vertex or circle that is selected"))
            pick.setSizePolicy(Policy.Fixed, Policy.Fixed)
            for widget in (label(tr("Pivot x, y")), *(box.widget for box in self._pivot), pick):
                self._pivot_row.layout().addWidget(widget, int(isinstance(widget, QuantityBox)))
        pivot = cmath.rect(values["pivot_distance"], math.radians(values["position_angle"]))
        for box, value in zip(self._pivot, (pivot.real, pivot.imag), strict=True):
            box.show(value)

    def _typed(self) -> None:
        self._put_pivot(complex(*(box.value for box in self._pivot)))

    def _put_pivot(self, pivot: complex) -> None:
        for name, value in (("pivot_distance", abs(pivot)), ("position_angle", math.degrees(cmath.phase(pivot)))):
            self.editor.obj.setExpression(SLOTS[name].name, None)
            self.editor.set(SLOTS[name], round(value, 10))

    def _pick(self) -> None:
        point = _selected_point()
        if point is None:
            self.note.setText(tr("First select one vertex, circle or round face in the 3D view."))
            self.note.show()
        else:
            local = machine_frame(self.editor.obj).inverse().multVec(point)
            self._put_pivot(complex(local.x, local.y))


def _selected_point() -> App.Vector | None:
    """In the document's frame."""
    picked = [(s.Object, name) for s in Gui.Selection.getSelectionEx("", 0) for name in s.SubElementNames or ("",)]
    shape = Part.getShape(*picked[0], needSubElement=True) if len(picked) == 1 else Part.Shape()
    if shape.isNull() or shape.ShapeType not in ("Vertex", "Edge", "Face"):
        return None
    if shape.ShapeType == "Vertex":
        return shape.Point
    curves = [edge.Curve for edge in (shape.OuterWire if shape.ShapeType == "Face" else shape).Edges]
    circles = [curve for curve in curves if isinstance(curve, Part.Circle)]
    whole = shape.ShapeType == "Edge" or isinstance(shape.Surface, Part.Cylinder) or len(curves) == 1
    return circles[0].Center if circles and whole else None
