"""Starting from an outline, and inspecting a part by its measured points."""

from __future__ import annotations

from typing import Any

import FreeCAD as App
import FreeCADGui as Gui
import Part

from ... import api, resources
from ...core.design.checked import DesignData
from ...core.design.declaration import LARGEST, Values, plain
from ...core.design.parameters import BY_NAME, choice_name
from ...core.errors import Ambiguous, CamError
from ...core.language import tr
from ...objects.cam import is_cam
from ...requirements import require
from ..widgets import dialogs
from ..widgets.basics import label, timer
from ..widgets.jobs import answering
from .actions import new_cam
from .selection import chosen_cam


def _selected_outline() -> tuple[Part.Shape, App.Placement] | None:
    """A sketch or other shape, or some edges or a face of one, in that object's own frame; and that frame."""
    for chosen in Gui.Selection.getSelectionEx():
        obj = chosen.Object
        if obj.isDerivedFrom("Part::Feature") and not obj.Shape.isNull() and (chosen.SubObjects or not is_cam(obj)):
            parts = [part for part in chosen.SubObjects if part.Edges]
            # A click on a sketch picks one of its edges, which stands for the whole unless it is closed.
            whole = not parts or (len(parts) == 1 and parts[0].ShapeType == "Edge" and not parts[0].isClosed())
            shape = obj.Shape if whole else Part.Compound(parts)
            return shape.transformed(obj.Placement.inverse().toMatrix()), obj.getGlobalPlacement()
    return None


class OutlineDialog:
    """`result` is the design that rebuilds the outline. The follower is that of `like`, or else is asked for."""

    def __init__(self, source: Any, like: DesignData | None) -> None:
        from ..widgets.canvas import Preview

        self.source, self.like, self._curves = source, like, dict[Any, Any]()
        self.result: DesignData | None = None
        follower = {
            "type": (tr("Follower type"), {kind: tr(choice_name(kind)) for kind in ("translating", "oscillating")}),
            "tip": (tr("Tip"), {tip: tr(choice_name(tip)) for tip in ("roller", "flat", "knife")}),
            "rotation": (tr("Rotation"), {way: tr(choice_name(way)) for way in ("ccw", "cw")}),
            "side": (tr("It runs"), {"disc": tr("Outside the outline"), "ring": tr("Inside it")}),
        }
        sizes = {"roller_radius": 10, "offset": 0, "pivot_distance": 100, "arm_length": 85}
        rows = {} if like else {title: dialogs.choice(name, texts) for name, (title, texts) in follower.items()}
        rows |= {
            tr(BY_NAME[name].label): dialogs.Spin(name, size, 0.001 if size else -LARGEST, "mm")
            for name, size in sizes.items()
            if not like
        }
        rows |= {
            title: dialogs.Spin(name, 0, -LARGEST, "mm") for name, title in (("x", tr("Axis x")), ("y", tr("Axis y")))
        }
        rows[tr("Laws within")] = dialogs.Spin("deviation", 0.005, 0, "mm", 100)
        rows[tr("Loop")] = dialogs.Spin("loop", 0, 0, "", 999)
        self.message, self.preview = label(), Preview()
        self.message.setObjectName("message")
        self.message.setMinimumHeight(4 * self.message.fontMetrics().height())
        self.dialog = dialogs.FormDialog(tr("Cam from outline"), rows, self.message, self.preview)
        self._boxes, self._soon = (
            {box.objectName(): box for box in rows.values()},
            timer(self.dialog, 300, self.refresh),
        )
        for box in self._boxes.values():
            (box.valueChanged if hasattr(box, "valueChanged") else box.currentIndexChanged).connect(
                lambda _: self._changed()
            )
        self.dialog.show_row(self._boxes["loop"], False)
        self.refresh()

    def _changed(self) -> None:
        self.dialog.allow(False)
        self._soon.start()

    @property
    def axis(self) -> tuple[float, float]:
        return self._boxes["x"].currentData(), self._boxes["y"].currentData()

    def _design(self, given: Values) -> DesignData:
        if self.like:
            return self.like
        swings, tip = given["type"] == "oscillating", given["tip"]
        needed = {
            "roller_radius": tip == "roller",
            "offset": not swings,
            "pivot_distance": swings,
            "arm_length": swings and tip != "flat",
        }
        for name, shown in needed.items():
            self.dialog.show_row(self._boxes[name], shown)
        data = api.load_design(resources.example("disc-roller"))
        cam = {
            "type": given["side"],
            "rotation": given["rotation"],
            "base_radius": "auto",
            "width": data["cam"]["width"],
        }
        follower = {"type": given["type"], "tip": tip} | {
            name: plain(round(given[name], 6)) for name in needed if needed[name]
        }
        return data | {"cam": cam, "follower": follower}

    def refresh(self) -> None:
        from ...core.reverse.designs import from_curves
        from ...exchange.outlines import curves_of

        given, self.result = {name: box.currentData() for name, box in self._boxes.items()}, None
        self.preview.present(None)
        with answering(self.message):
            data = self._design(given)
            try:
                if self.axis not in self._curves:
                    notes: list[str] = []
                    self._curves = {self.axis: (curves_of(self.source, self.axis, None, notes), notes)}
                curves, notes = self._curves[self.axis]
                data, found = from_curves(curves, data, given["deviation"], round(given["loop"]) or None)
            except Ambiguous as doubt:
                self.dialog.show_row(self._boxes["loop"], True)
                hint = f" {tr('Please choose above.')}" if doubt.option == "loop" else ""
                raise CamError(doubt.question + hint) from None
            self.preview.present(api.synthesis_of(data).views.plot(), "displacement", "velocity", "acceleration")
            self.message.setText(" ".join(notes + found))
            self.result = data
        self.dialog.allow(self.result is not None)


def cam_from_outline() -> None:
    """Of what is selected, or else of a file. A cam that is selected too lends its follower."""
    require("matplotlib")
    source, frame = _selected_outline() or ("", App.Placement())
    cams = [
        chosen.Object for chosen in Gui.Selection.getSelectionEx() if is_cam(chosen.Object) and not chosen.SubObjects
    ]
    if isinstance(source, str) and not (
        source := dialogs.ask_open(tr("Cam from outline"), tr("Points, DXF or STEP") + " (*)")
    ):
        return
    asked = OutlineDialog(source, api.design_of(cams[0]) if cams else None)
    if dialogs.run(asked.dialog) and asked.result:
        new_cam(asked.result, placement=frame * App.Placement(App.Vector(*asked.axis, 0), App.Rotation()))


def inspect_cam() -> None:
    require("matplotlib")
    from ...exchange.outlines import inspection_of
    from ..widgets.canvas import Preview

    obj = chosen_cam()
    cam = api.synthesis_of(obj)
    if not (path := dialogs.ask_open(tr("Inspect"), tr("Measured points") + " (*)")):
        return
    unit = dialogs.choice("unit", {None: tr("As the file says"), "mm": tr("Millimetres"), "in": tr("Inches")})
    probe, message, preview = dialogs.Spin("probe_radius", 0, 0, "mm"), label(), Preview()
    message.setObjectName("message")
    preview.setMinimumSize(520, 440)

    def refresh() -> None:
        preview.present(None)
        with answering(message):
            found = inspection_of(cam, path, probe.currentData(), unit.currentData())
            message.setText(found.summary())
            preview.present(found.plot())

    refresh()
    dialog = dialogs.FormDialog(
        tr("Inspect"),
        {tr("Points are in"): unit, tr("Probe radius"): probe},
        message,
        preview,
        preview.save_button(obj.Label),
    )
    soon = timer(dialog, 300, refresh)
    for signal in (unit.currentIndexChanged, probe.valueChanged):
        signal.connect(lambda _: soon.start())
    dialogs.run(dialog)
