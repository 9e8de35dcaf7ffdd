"""The page of the loads. What a first estimate does not need is folded away."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from ... import api
from ...core.design.declaration import Values
from ...core.design.figures import FIGURES
from ...core.errors import CamError
from ...core.language import tr
from ...core.views.speeds import speed_sweep
from ..qt import QtWidgets
from ..widgets import dialogs
from ..widgets.attempts import attempt
from ..widgets.basics import button, column, label, named, row, shrinkable, steady
from ..widgets.canvas import Preview
from ..widgets.jobs import busy
from .editor import Editor
from .form import Fold, Form
from .pages import folded_slots, own_names, plain_slots, switch_for

_SHOWN = (
    "max_contact_force", "max_contact_stress", "roller_life", "turret_torque", "jump_speed", "natural_frequency",
    "max_dynamic_error", "residual_vibration", "compensation_from", "impact_force",
)  # fmt: skip


class LoadsPage:
    def __init__(self, editor: Editor) -> None:
        self.editor, self.form, self.note = editor, Form(editor, plain_slots("loads")), label()
        self.use = switch_for(editor, "UseLoads", tr("Work out forces and stresses"))
        self.margin = steady(QtWidgets.QSpinBox())
        named(self.margin, "SpringMargin", tr("Margin"))
        self.margin.setRange(0, 1000)
        self.margin.setValue(30)
        self.margin.setSuffix(" %")
        self.spring = row(
            button("SizeSpring", tr("Size the spring"), self._size_spring), label(tr("Margin")), self.margin
        )
        self.presets = named(steady(shrinkable(QtWidgets.QComboBox())), "Presets", tr("My rollers and materials"))
        self.presets.activated.connect(lambda _: self._use_preset())
        saving = row(
            button("SaveRoller", tr("Save roller…"), partial(self._save_preset, "roller")),
            button("SaveMaterial", tr("Save material…"), partial(self._save_preset, "material")),
        )
        self.sweep = button("SpeedSweep", tr("Sweep the speed…"), lambda: attempt(self._sweep))
        self.folds = [
            Fold(editor, name, title, tip, folded_slots(fold), *above)
            for name, fold, title, tip, above in (
                (
                    "RollerData",
                    "roller",
                    tr("Roller and contact"),
                    tr("Crown, ratings, your own parts"),
                    (self.presets, saving),
                ),
                ("MoreForces", "forces", tr("More forces"), tr("Damping, gravity, a coil spring"), ()),
                ("Elastic", "elastic", tr("Elastic follower"), tr("Vibration, and compensating for it"), (self.sweep,)),
            )
        ]
        self.folds[0].toggle.toggled.connect(lambda shown: self._list_presets() if shown else None)
        self.figures = named(label(), "LoadFigures", "")
        self.body = column(self.form, self.spring, self.note, *(fold.widget for fold in self.folds), self.figures)
        self.widget = column(self.use, self.body, None, margin=4)

    def refresh(self, values: Values) -> None:
        cam = self.editor.cam
        self.use.setChecked(values["has_loads"])
        self.body.setVisible(values["has_loads"])
        self.form.refresh(own_names(self.editor.obj, values), values)
        if not values["has_loads"]:
            return
        self.spring.setVisible(not (cam and cam.design.form_closed))
        self.sweep.setVisible("damping_ratio" in values)
        self.note.clear()
        for fold in self.folds:
            fold.refresh(values)
        lines = [
            f"{tr(FIGURES[name].label)}: {cam.figure_text(name)}" for name in _SHOWN if cam and name in cam.figures
        ]
        self.figures.setText("\n".join([*lines, *(check.note for check in (cam.checks if cam else ()) if check.note)]))

    def _try(self, action: Callable[[], object]) -> None:
        try:
            action()
        except CamError as problem:
            self.note.setText(str(problem))

    def _size_spring(self) -> None:
        self._try(lambda: self.editor.apply(api.size_spring(self.editor.design(), self.margin.value() / 100)))

    def _list_presets(self) -> None:
        self.presets.clear()
        self.presets.addItem(tr("My rollers and materials"))
        attempt(lambda: self.presets.addItems(sorted(api.list_presets())))

    def _use_preset(self) -> None:
        if self.presets.currentIndex():
            self._try(lambda: self.editor.apply(api.with_preset(self.editor.design(), self.presets.currentText())))
        self.presets.setCurrentIndex(0)

    def _save_preset(self, kind: str) -> None:
        box = named(QtWidgets.QLineEdit(), "name", "")
        if not dialogs.run(dialogs.FormDialog(tr("Save for other designs"), {tr("Name"): box})):
            return
        name = box.text().strip()
        if self.presets.findText(name) < 1 or dialogs.confirm(tr("Replace {}?").format(name)):
            self._try(lambda: api.save_preset(self.editor.design(), kind, name))
            self._list_presets()

    def _sweep(self) -> None:
        cam, preview = api.synthesis_of(self.editor.design()), named(Preview(), "sweep", tr("Speed sweep"))
        with busy(tr("Sweeping the speed…")):
            preview.present(speed_sweep(cam).plot)
        preview.setMinimumSize(620, 520)
        hint = label(tr("Upright lines mark the design's speed, and the harmonic that resonates at it."))
        dialogs.run(
            dialogs.FormDialog(tr("Speed sweep"), {}, preview, hint, preview.save_button(self.editor.obj.Label))
        )
