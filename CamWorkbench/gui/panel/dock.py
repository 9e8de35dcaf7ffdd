"""The dock beside the 3D view while a cam is edited: its plots, and the controls that set it in motion."""

from __future__ import annotations

from ...core.checks.results import position
from ..qt import Qt, QtWidgets, main_window, tr
from ..scene.overlay import FOLLOWER, NORMAL, OUTLINE, PITCH, Overlay
from ..widgets.basics import Policy, button, column, named, row, timer
from .editor import Editor
from .plots import Plots

STEPS = 720


class MotionDock(QtWidgets.QDockWidget):
    def __init__(self, editor: Editor) -> None:
        window = main_window()
        super().__init__(tr("Cam motion"), window)
        self.setObjectName("CamDesignMotion")
        self.setFeatures(
            QtWidgets.QDockWidget.DockWidgetFeature.DockWidgetMovable
            | QtWidgets.QDockWidget.DockWidgetFeature.DockWidgetFloatable
        )
        self.editor, self.overlay, self.plots = editor, Overlay(editor.obj), Plots(editor)
        self.large: Plots | None = None
        self.slider = QtWidgets.QSlider(Qt.Orientation.Horizontal)
        named(self.slider, "Position", tr("Position"))
        self.slider.setRange(0, STEPS)
        self.slider.valueChanged.connect(lambda _: self.refresh())
        self.play = button("Play", tr("Play"), self._toggle)
        self.play.setCheckable(True)
        self.play.setSizePolicy(Policy.Fixed, Policy.Fixed)
        self.readout = QtWidgets.QLabel()
        self.readout.setMinimumWidth(self.fontMetrics().height() * 3)
        self._player = timer(self, 33, lambda: self.slider.setValue((self.slider.value() + 4) % STEPS), once=False)
        self._parts = {}
        for part, text in ((FOLLOWER, tr("Follower")), (PITCH, tr("Pitch curve")), (NORMAL, tr("Normal"))):
            box = self._parts[part] = QtWidgets.QCheckBox(text)
            box.setObjectName(f"Show_{part}")
            box.setChecked(part == FOLLOWER)
            box.toggled.connect(lambda _: self.refresh())
        self._played = False
        files = row(
            button("OpenLarge", tr("Open large"), self._open_large),
            button("SavePlots", tr("Save image…"), self.plots.save),
        )
        self.build = button("BuildSolid", tr("Build the solid"), editor.finish, tr("It is too slow to follow typing"))
        self.setWidget(
            column(
                row(self.play, self.slider, self.readout),
                row(*self._parts.values()),
                self.build,
                self.plots,
                files,
                margin=3,
            )
        )
        window.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self)
        editor.updated.connect(self.refresh)

    def _toggle(self) -> None:
        if not self._played and self.editor.cam:  # later on, the user may want to watch a detail
            self._played = True
            self.overlay.bring_into_view(self.editor.cam)
        self._player.start() if self.play.isChecked() else self._player.stop()

    def refresh(self) -> None:
        cam = self.editor.cam
        if cam is None:
            return
        self.build.setVisible(self.editor.solid_pending and not self.editor.waiting)
        at = cam.programme.length * self.slider.value() / STEPS
        self.readout.setText(position(at, cam.design.unit("span")))
        parts = [part for part, box in self._parts.items() if box.isChecked()]
        self.overlay.show(
            cam, at, [*parts, OUTLINE] if self.editor.solid_pending or self.editor.obj.Shape.isNull() else parts
        )
        for plots in filter(None, (self.plots, self.large)):
            plots.position = at
            plots.update()

    def _open_large(self) -> None:
        if self.large is None:
            self.large = Plots(self.editor, large=True)
            self.large.setParent(self, Qt.WindowType.Window)
            self.large.setWindowTitle(tr("Cam motion"))
            self.large.resize(main_window().size() * 0.85)
        self.large.show()
        self.large.raise_()

    def remove(self) -> None:
        self._player.stop()
        self.overlay.remove()
        if self.large:
            self.large.close()
        main_window().removeDockWidget(self)
        self.setObjectName("")
        self.deleteLater()
