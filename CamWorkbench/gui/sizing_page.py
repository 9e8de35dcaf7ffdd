"""The page that finds sizes: the smallest cam, the best free geometry, and the feasibility map."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ..core.edits import with_values
from ..core.errors import CamError
from ..core.optimising import default_bounds, optimise
from ..core.parameter import AUTO, Values
from ..core.parameters import BY_NAME
from .editor import Editor
from .jobs import JobBar
from .map_view import MapView
from .qt import QtWidgets, tr
from .widgets import button, column, label, shrinkable, steady


class SizingPage:
    def __init__(self, editor: Editor) -> None:
        self.editor = editor
        self.smallest = button("Smallest", tr("Smallest cam that works"), self._make_smallest)
        self.search = button("Optimise", tr("Optimise within these bounds"), self._optimise)
        self.note, self.bar, self.map = label(), JobBar(), MapView(editor)
        self.note.setObjectName("SizingNote")
        self._bounds_box = QtWidgets.QWidget()
        self._grid = QtWidgets.QGridLayout(self._bounds_box)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._bounds: dict[str, list[QtWidgets.QWidget]] = {}
        self._size = ""
        self.widget = column(
            self.smallest, self.map, self._bounds_box, self.search, self.bar, self.note, None, margin=4
        )

    def refresh(self, values: Values) -> bool:
        """Returns whether this cam has anything to size."""
        cam = self.editor.cam
        self._size = next((name for name in ("base_radius", "radius") if name in values), "")
        self.smallest.setVisible(bool(self._size))
        self.map.setVisible("base_radius" in values)
        self.map.refresh()
        bounds = default_bounds(cam.asked, cam.programme) if cam else {}
        if list(bounds) != list(self._bounds):
            self._make_bounds(bounds)
        self.search.setVisible(bool(bounds))
        self.search.setEnabled(not self.editor.problem)
        self.note.setText(tr("The size is set by: {}.").format(cam.sized_by) if cam and cam.sized_by else "")
        return bool(self._size or bounds)

    def _make_bounds(self, bounds: dict[str, tuple[float, float]]) -> None:
        while item := self._grid.takeAt(0):
            self.editor.boxes.discard(item.widget())
        self._bounds = {}
        for index, (name, pair) in enumerate(bounds.items()):
            self._grid.addWidget(label(tr(BY_NAME[name].label)), index, 0)
            for place, (value, end) in enumerate(zip(pair, ("low", "high"), strict=True), 1):
                field = steady(shrinkable(self.editor.boxes.make()))
                field.setObjectName(f"{name}_{end}")
                field.setProperty("unit", BY_NAME[name].unit)
                field.setProperty("rawValue", float(value))
                self._grid.addWidget(field, index, place)
                self._grid.setColumnStretch(place, 1)
                self._bounds.setdefault(name, []).append(field)

    def _make_smallest(self) -> None:
        self.editor.apply(with_values(self.editor.design(), {self._size: AUTO}))

    def _optimise(self) -> None:
        cam, started = self.editor.cam, self.editor.design()
        assert cam
        bounds = {name: [field.property("rawValue") for field in pair] for name, pair in self._bounds.items()}

        def done(result: Callable[[], Any]) -> None:
            try:
                if self.editor.design() == started:
                    self.editor.apply(with_values(started, result()))
                else:
                    self.note.setText(tr("The design changed during the search. Start it again."))
            except CamError as problem:
                self.note.setText(str(problem))

        self.bar.start(lambda progress: optimise(cam.asked, bounds, progress), done)

    def stop(self) -> None:
        self.bar.cancel()
        self.map.stop()
