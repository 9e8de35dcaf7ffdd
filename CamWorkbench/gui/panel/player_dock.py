"""The dock beside the 3D view while something is edited: charts, and the controls that set it in motion."""

from __future__ import annotations

from ...core.language import tr
from ..qt import Qt, QtWidgets, main_window
from ..widgets.basics import Policy, button, column, named, row, timer

STEPS = 720


class PlayerDock(QtWidgets.QDockWidget):
    """A subclass gives `moved`, and calls `fill` with its widgets."""

    def __init__(self, title: str) -> None:
        super().__init__(title, main_window())
        self.setObjectName("CamDesignMotion")
        features = QtWidgets.QDockWidget.DockWidgetFeature
        self.setFeatures(features.DockWidgetMovable | features.DockWidgetFloatable)
        self.slider = named(QtWidgets.QSlider(Qt.Orientation.Horizontal), "Position", tr("Position"))
        self.slider.setRange(0, STEPS)
        self.slider.valueChanged.connect(lambda _: self.moved())
        self.play = button("Play", tr("Play"), self._toggle)
        self.play.setCheckable(True)
        self.play.setSizePolicy(Policy.Fixed, Policy.Fixed)
        self.readout = QtWidgets.QLabel()
        self.readout.setMinimumWidth(self.fontMetrics().height() * 3)
        self.timed = named(QtWidgets.QCheckBox(tr("Over time")), "OverTime", tr("Over time"))
        self.timed.setToolTip(tr("Seconds in place of the cam's position, at the given speed"))
        self._player = timer(self, 33, lambda: self.slider.setValue((self.slider.value() + 4) % STEPS), once=False)

    def fill(self, *widgets: QtWidgets.QWidget) -> None:
        self.setWidget(column(row(self.play, self.slider, self.readout), *widgets, margin=3))
        main_window().addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self)

    @property
    def share(self) -> float:
        """Of the cycle, at which the slider stands."""
        return float(self.slider.value() / STEPS)

    def go_to(self, share: float) -> None:
        self.slider.setValue(round(share * STEPS))

    def moved(self) -> None:
        raise NotImplementedError

    def _toggle(self) -> None:
        self._player.start() if self.play.isChecked() else self._player.stop()

    def remove(self) -> None:
        self._player.stop()
        main_window().removeDockWidget(self)
        self.setObjectName("")
        self.deleteLater()
