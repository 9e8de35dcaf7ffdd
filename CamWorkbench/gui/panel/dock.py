"""A cam's dock: its plots, and what is shown with it in the 3D view."""

from __future__ import annotations

from ...core.checks.results import position
from ...core.language import tr
from ...core.views.timing import pace_of
from ..qt import Qt, QtWidgets, main_window
from ..scene.overlay import FOLLOWER, NORMAL, OUTLINE, PITCH, Overlay
from ..widgets.basics import button, row
from .editor import Editor
from .player_dock import PlayerDock
from .plots import Plots


class MotionDock(PlayerDock):
    def __init__(self, editor: Editor) -> None:
        super().__init__(tr("Cam motion"))
        self.editor, self.overlay, self._played = editor, Overlay(editor.obj), False
        self.plots = self._new_plots(large=False)
        self.large: Plots | None = None
        self._parts = {}
        for part, text in ((FOLLOWER, tr("Follower")), (PITCH, tr("Pitch curve")), (NORMAL, tr("Normal"))):
            box = self._parts[part] = QtWidgets.QCheckBox(text)
            box.setObjectName(f"Show_{part}")
            box.setChecked(part == FOLLOWER)
            box.toggled.connect(lambda _: self.moved())
        files = row(
            button("OpenLarge", tr("Open large"), self._open_large),
            button("SavePlots", tr("Save image…"), self.plots.save),
        )
        self.build = button("BuildSolid", tr("Build the solid"), editor.finish, tr("It is too slow to follow typing"))
        self.fill(row(*self._parts.values()), self.timed, self.build, self.plots, files)
        editor.updated.connect(self.moved)

    def _new_plots(self, large: bool) -> Plots:
        plots = Plots(self.editor, large)
        plots.pointed.connect(self.go_to)
        plots.set_timed(self.timed.isChecked())
        self.timed.toggled.connect(plots.set_timed)
        return plots

    def _toggle(self) -> None:
        if not self._played and self.editor.cam:  # later on, the user may want to watch a detail
            self._played = True
            self.overlay.bring_into_view(self.editor.cam)
        super()._toggle()

    def moved(self) -> None:
        cam = self.editor.cam
        if cam is None:
            return
        self.build.setVisible(self.editor.solid_pending and not self.editor.waiting)
        self.timed.setVisible(bool(pace_of(cam.design)))
        at = cam.programme.length * self.share
        self.readout.setText(position(at, cam.design.unit("span")))
        parts = [part for part, box in self._parts.items() if box.isChecked()]
        bare = self.editor.solid_pending or self.editor.obj.Shape.isNull()
        self.overlay.show(cam, at, [*parts, OUTLINE] if bare else parts)
        for plots in filter(None, (self.plots, self.large)):
            plots.set_position(at)

    def _open_large(self) -> None:
        if self.large is None:
            self.large = self._new_plots(large=True)
            self.large.setParent(self, Qt.WindowType.Window)
            self.large.setWindowTitle(tr("Cam motion"))
            self.large.resize(main_window().size() * 0.85)
            self.large.set_position(self.plots.position)
        self.large.show()
        self.large.raise_()

    def remove(self) -> None:
        super().remove()
        self.overlay.remove()
        if self.large:
            self.large.close()
