"""The feasibility map."""

from __future__ import annotations

import time
from collections.abc import Iterator
from typing import Any

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure
from matplotlib.patches import Patch
from matplotlib.ticker import MaxNLocator

from ...core.advice.feasibility import IMPOSSIBLE, WORKS, FeasibilityMap, feasibility_map
from ...core.design.edits import with_values
from ...core.design.parameters import BY_NAME
from ...core.design.units import conversion
from ...core.language import decimal, tr, translatable
from ...exchange.plotting import font
from ..qt import QtGui
from ..widgets.basics import named, timer
from ..widgets.canvas import Canvas
from .editor import Editor

VERDICTS = {
    WORKS: (translatable("Works"), "#8fd19e"),
    "pressure_angle": (translatable("Pressure angle"), "#f5b971"),
    "pressure_angle_return": (translatable("Return angle"), "#f7e08b"),
    "min_radius": (translatable("Least radius"), "#9ec5fe"),
    "undercut": (translatable("Undercut"), "#ee8b8b"),
    "convexity": (translatable("Concave"), "#ee8b8b"),
    "bore": (translatable("Bore"), "#c9a8f0"),
    "contact_stress": (translatable("Stress"), "#f3a8d4"),
    "jamming": (translatable("Jamming"), "#c7a17a"),
    IMPOSSIBLE: (translatable("Out of reach"), "#b5b5b5"),
}


class MapView(Canvas):
    """Worked out between events, and only while it is on view. A click moves the design to that point."""

    def __init__(self, editor: Editor) -> None:
        super().__init__()
        self.editor = editor
        self.map: FeasibilityMap | None = None
        self.cells: list[list[str]] = []
        self.axes: Any = None
        self._subject: object = None
        self._rows: Iterator[list[str]] = iter(())
        self._worker = timer(self, 0, self._work, once=False)
        named(self, "FeasibilityMap", tr("Map of the sizes that work"))
        self.setFixedHeight(270)
        self.setToolTip(tr("Click to move the design there"))

    @property
    def complete(self) -> bool:
        return self.map is not None and len(self.cells) == len(self.map.radii)

    def refresh(self) -> None:
        cam = self.editor.cam
        fresh = feasibility_map(cam) if cam and self.isVisible() else None
        if not cam or not fresh:
            return
        subject = cam.asked.replace(base_radius=0, **{fresh.key: 0})
        old, point = self.map, (cam.design[fresh.key], cam.design["base_radius"])
        if (
            subject != self._subject
            or not old
            or not (old.values[0] <= point[0] <= old.values[-1] and point[1] <= old.radii[-1])
        ):
            self._subject, self.map, self.cells, self._rows = subject, fresh, [], fresh.rows()
            self._worker.start()
        self.update()

    def _work(self) -> None:
        until = time.perf_counter() + 0.02
        while time.perf_counter() < until and not self.complete:
            self.cells.append(next(self._rows))
        if self.complete:
            self._worker.stop()
            self.redraw()
        self.update()

    def stop(self) -> None:
        self._worker.stop()

    def render_pixels(self, width: int, height: int, dpi: float) -> Any:
        if not self.map or not self.complete:
            return None
        theme, values, radii = self.theme, self.map.values, self.map.radii
        figure = Figure((width / dpi, height / dpi), dpi, facecolor=theme.background)
        axes = self.axes = figure.add_axes((0.15, 0.14, 0.82, 0.7))
        half = (values[1] - values[0]) / 2
        image = [[to_rgb(VERDICTS[cell][1]) for cell in cells] for cells in self.cells]
        extent = values[0] - half, values[-1] + half, 0, radii[-1] + radii[0]
        axes.imshow(image, origin="lower", extent=extent, aspect="auto", interpolation="nearest")
        axes.tick_params(colors=theme.text, labelsize=7, length=2, pad=1.5)
        factor, unit = conversion("mm")
        for axis, name, ends in ((axes.xaxis, self.map.key, extent[:2]), (axes.yaxis, "base_radius", extent[2:])):
            low, high = np.multiply(ends, factor)
            ticks = [tick for tick in MaxNLocator(6).tick_values(low, high) if low <= tick <= high]
            axis.set_ticks(np.divide(ticks, factor), [decimal(f"{round(tick, 9) + 0.0:g}") for tick in ticks])
            axis.set_label_text(f"{tr(BY_NAME[name].label)}, {unit}", color=theme.text, fontproperties=font(7))
            axis.labelpad = 1
        present = {cell for cells in self.cells for cell in cells}
        patches = [Patch(color=colour, label=tr(text)) for key, (text, colour) in VERDICTS.items() if key in present]
        figure.legend(
            handles=patches,
            loc="upper center",
            ncol=3,
            frameon=False,
            prop=font(7),
            labelcolor=theme.text,
            handlelength=1,
            columnspacing=1,
        )
        canvas = FigureCanvasAgg(figure)
        canvas.draw()
        return np.asarray(canvas.buffer_rgba())

    def paint_over(self, painter: QtGui.QPainter) -> None:
        cam = self.editor.cam
        if self.map and not self.complete:
            painter.fillRect(
                0, 0, self.width() * len(self.cells) // len(self.map.radii), 4, QtGui.QColor(self.theme.lines[0])
            )
        elif self.map and cam and self.axes and self.map.key in cam.design.values:
            painter.setRenderHint(QtGui.QPainter.RenderHint.Antialiasing)
            painter.setPen(QtGui.QPen(QtGui.QColor("#ffffff"), 1.5))
            painter.setBrush(QtGui.QColor("#000000"))
            painter.drawEllipse(self.to_widget(self.axes, cam.design[self.map.key], cam.design["base_radius"]), 5, 5)

    def showEvent(self, event: QtGui.QShowEvent) -> None:
        super().showEvent(event)
        self.refresh()

    def mousePressEvent(self, event: QtGui.QMouseEvent) -> None:
        point = self.to_figure(event)
        if self.map and self.complete and self.axes and self.axes.bbox.contains(*point):
            places = 2 - int(np.floor(np.log10(self.map.radii[-1])))
            value, radius = (round(float(number), places) for number in self.axes.transData.inverted().transform(point))
            self.editor.apply(with_values(self.editor.design(), {self.map.key: value, "base_radius": radius}))
