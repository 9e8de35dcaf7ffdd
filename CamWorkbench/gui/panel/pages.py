"""The panel's pages of plain fields: the mechanism and its limits."""

from __future__ import annotations

import FreeCAD as App

from ... import api, resources
from ...core.cams.table import TYPES
from ...core.design.checked import DesignData
from ...core.design.declaration import Values
from ...core.design.edits import stations_of
from ...core.design.figures import FIGURES
from ...core.design.parameters import PARAMETERS
from ...core.design.shafts import COMMON_KEYS
from ...core.design.traits import cycle_of, leading_values, unit_of
from ...core.language import tr
from ...objects.combining import in_body
from ...objects.machine.shaft import shaft_of
from ...objects.machine.storage import share
from ...objects.slots import Slot
from ..qt import QtWidgets
from ..widgets.basics import column, label, named, shrinkable, steady
from .editor import Editor
from .form import Fold, Form
from .machine_section import MachineSection
from .sketch import Sketch

_LAST = ("bore", "keyway", "hub", "locating", "tolerance")


def plain_slots(*sections: str) -> list[Slot]:
    return [Slot(p) for p in PARAMETERS if p.section in sections and not p.advanced and not p.fold]


def folded_slots(fold: str) -> list[Slot]:
    return [Slot(p) for p in PARAMETERS if p.fold == fold]


def own_names(obj: App.DocumentObject, values: Values) -> set[str]:
    """The parameters that apply, less those that the cam's shaft sets."""
    return set(values) - set(COMMON_KEYS if shaft_of(obj) else ())


def switch_for(editor: Editor, name: str, text: str) -> QtWidgets.QCheckBox:
    box = QtWidgets.QCheckBox(text)
    box.setObjectName(name)
    box.clicked.connect(lambda *_: editor.set_property(name, box.isChecked()))
    return box


def _motion_units(data: DesignData) -> object:
    """Designs that agree in this can have the same motion."""
    values = leading_values(data)
    return unit_of("span lift", values), cycle_of(values), len(stations_of(data.get("motion", ()))) == 1


def _share_sizes(one: str, other: str) -> bool:
    return one == other or TYPES[one].family == TYPES[other].family != ""


class MechanismPage:
    def __init__(self, editor: Editor) -> None:
        self.editor, self.sketch = editor, Sketch()
        self.kind = steady(shrinkable(QtWidgets.QComboBox()))
        self._left: dict[str, DesignData] = {}  # by cam type, as the user left it
        self.kind.setMaxVisibleItems(len(TYPES))
        named(self.kind, "CamType", tr("Cam type"))
        for kind in TYPES:
            self.kind.addItem(tr(TYPES[kind].title), kind)
        self.kind.activated.connect(lambda _: self._change_type(self.kind.currentData()))
        slots = [slot for slot in plain_slots("cam", "follower") if slot.name != "CamType"]
        self.form = Form(editor, sorted(slots, key=lambda slot: slot.parameter.key.startswith(_LAST)))
        self.cut = switch_for(editor, "CutFromBlank", tr("Cut only the groove, from the Body"))
        self.machine, self.shared = MachineSection(editor), label()
        rare, tip = folded_slots("options"), tr("Several lobes, an open track, lash, the turret's bore")
        self.more = Fold(editor, "MoreOptions", tr("More options"), tip, rare)
        folds = self.more.widget, self.machine.widget
        self.widget = column(self.kind, self.sketch, self.form, self.shared, self.cut, *folds, None, margin=4)

    def _change_type(self, kind: str) -> None:
        """Discs of all kinds share their sizes. Another cam starts from its example, with this motion if that fits."""
        present, old = self.editor.obj.CamType, self.editor.design()
        if _share_sizes(kind, present):
            self.editor.set_property("CamType", kind)
        else:
            self._left[present] = old
            family = [name for name in self._left if _share_sizes(name, kind)]
            new = self._left[family[-1]] if family else api.load_design(resources.example(TYPES[kind].example))
            if _motion_units(new) == _motion_units(old):
                new = new | {"motion": old["motion"]}
            self.editor.apply(new)
            self.editor.set_property("CamType", kind)
            if shaft := shaft_of(self.editor.obj):
                share(shaft)

    def refresh(self, values: Values) -> None:
        obj = self.editor.obj
        self.kind.setCurrentIndex(self.kind.findData(values["cam_type"]))
        self.sketch.show_mechanism(values, self.editor.cam if self.editor.is_current else None)
        self.form.refresh(own_names(obj, values), values)
        self.more.refresh(values)
        self.machine.refresh(values)
        self.shared.setVisible(bool(shaft := shaft_of(obj)))
        self.shared.setText(tr("Direction, bore, key and speed are set on {}.").format(shaft.Label) if shaft else "")
        grooved = "groove_depth" in values and not values.get("rib") and not values.get("stops")
        self.cut.setVisible(obj.CutFromBlank or (in_body(obj) and grooved))
        self.cut.setChecked(obj.CutFromBlank)


class LimitsPage:
    def __init__(self, editor: Editor) -> None:
        self.editor, self.form, self.figures = editor, Form(editor, plain_slots("limits")), label()
        self.figures.setObjectName("Figures")
        self.workshop, self.more = Form(editor, plain_slots("drawing")), QtWidgets.QCheckBox(tr("For the drawing"))
        named(self.more, "ForDrawing", tr("For the drawing")).setToolTip(tr("Material, fits, tolerances and the sheet"))
        self.more.clicked.connect(lambda *_: editor.refresh())
        self.widget = column(self.form, self.more, self.workshop, self.figures, None, margin=4)

    def refresh(self, values: Values) -> None:
        cam, shown = self.editor.cam, set(values)
        if cam:
            ids = {check.id for check in cam.checks}
            idle = {
                "pressure_angle_return": cam.design.form_closed,
                "min_radius": "min_radius" not in ids and values["min_radius"],
                "max_deviation": not {"table_deviation", "dip"} & ids,
            }
            shown -= {name for name, unused in idle.items() if unused}
            lines = [f"{tr(f.label)}: {cam.figure_text(name)}" for name, f in FIGURES.items() if name in cam.figures]
            self.figures.setText("\n".join(lines))
        self.form.refresh(shown, values)
        self.workshop.refresh(values if self.more.isChecked() else (), values)
