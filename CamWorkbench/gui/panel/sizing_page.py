"""The page that finds sizes: the smallest cam, the best free geometry, and the feasibility map."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from ...core.advice.feasibility import feasibility_map
from ...core.advice.optimising import optimise
from ...core.cams.table import type_of
from ...core.design.checked import DesignData
from ...core.design.declaration import AUTO, Values
from ...core.design.edits import with_values
from ...core.design.parameters import BY_NAME
from ...core.errors import CamError
from ...core.language import tr
from ...core.progress import tick
from ..qt import QtWidgets
from ..widgets.basics import button, column, label, named, shrinkable
from ..widgets.jobs import JobBar
from .editor import Editor
from .map_view import MapView


class _Bound:
    """One end of a range to search. It follows the design until the user types a value of their own."""

    def __init__(self, editor: Editor, name: str, end: str, spoken: str) -> None:
        self.box, self._offered = shrinkable(editor.boxes.make()), ""
        named(self.box.field, f"{name}_{end}", spoken).setProperty("unit", BY_NAME[name].unit)

    @property
    def value(self) -> float:
        return float(self.box.field.property("rawValue"))

    def offer(self, value: float) -> None:
        if self._offered in ("", self.box.field.property("text")):
            self.box.field.setProperty("rawValue", float(value))
            self._offered = self.box.field.property("text")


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
        self._bounds: dict[str, tuple[_Bound, _Bound]] = {}
        self._bound_widgets: list[QtWidgets.QWidget] = []
        self._optimised: DesignData | None = None
        self._size = ""
        self.widget = column(
            self.smallest, self.map, self._bounds_box, self.search, self.bar, self.note, None, margin=4
        )

    def refresh(self, values: Values) -> bool:
        """Returns whether this cam has anything to size."""
        cam = self.editor.cam
        self._size = type_of(values).kind.cam.size_key
        self.smallest.setVisible(bool(self._size))
        self.map.setVisible(bool(cam and feasibility_map(cam)))
        self.map.refresh()
        bounds = cam.bounds(cam.asked, cam.programme) if cam else {}
        if list(bounds) != list(self._bounds):
            self._make_bounds(list(bounds))
        if not self._optimised or self._optimised != self.editor.design():  # a result leaves its bounds on view
            self._optimised = None
            for name, pair in bounds.items():
                for bound, value in zip(self._bounds[name], pair, strict=True):
                    bound.offer(value)
        self.search.setVisible(bool(bounds))
        self.search.setEnabled(self.editor.is_current)
        self.note.setText(tr("The size is set by: {}.").format(cam.sized_by) if cam and cam.sized_by else "")
        return bool(self._size or bounds)

    def _make_bounds(self, names: list[str]) -> None:
        for widget in self._bound_widgets:
            self.editor.boxes.discard(widget)
        self._bounds, self._bound_widgets = {}, []
        for index, name in enumerate(names):
            title = tr(BY_NAME[name].label)
            low = _Bound(self.editor, name, "low", tr("{}: lowest").format(title))
            high = _Bound(self.editor, name, "high", tr("{}: highest").format(title))
            self._bounds[name] = low, high
            for place, widget in enumerate((label(title), low.box, high.box)):
                self._grid.addWidget(widget, index, place)
                self._grid.setColumnStretch(place, min(place, 1))
                self._bound_widgets.append(widget)

    def _make_smallest(self) -> None:
        self.editor.apply(with_values(self.editor.design(), {self._size: AUTO}))

    def _optimise(self) -> None:
        cam, started = self.editor.cam, self.editor.design()
        assert cam
        bounds = {name: [bound.value for bound in pair] for name, pair in self._bounds.items()}

        def done(result: Callable[[], Any]) -> None:
            try:
                if self.editor.design() == started:
                    self.editor.apply(with_values(started, result()))
                    self._optimised = self.editor.design()
                else:
                    self.note.setText(tr("The design changed during the search. Start it again."))
            except CamError as problem:
                self.note.setText(str(problem))

        self.bar.start(lambda: optimise(cam.asked, bounds, tick), done)

    def stop(self) -> None:
        self.bar.cancel()
        self.map.stop()
