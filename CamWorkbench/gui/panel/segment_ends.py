"""Each segment's start and end, as an angle and a height that can be typed."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial

from ...core.design.declaration import Values
from ...core.design.edits import with_end_angle, with_end_height
from ...core.design.traits import cycle_of, unit_of
from ...core.language import tr
from ...objects.segments import bound_keys
from ...objects.storage import segment_slots
from ..widgets.quantity_box import DerivedBox
from ..widgets.segment_words import segment_ends
from .editor import Editor


class SegmentEnds:
    """A segment starts where the one before ends, so either field moves that boundary."""

    def __init__(self, editor: Editor) -> None:
        self.editor = editor
        self._rows: list[list[DerivedBox]] = []
        self._motion: Sequence[Values] = ()
        self._cyclic = False
        # Every key press is applied to the motion as it was before the first: "150" must not pass through 1 and 15.
        self._typing: tuple[tuple[int, int], Sequence[Values], Sequence[Values]] | None = None

    def add_row(self, values: Values) -> list[DerivedBox]:
        index, units = len(self._rows), unit_of("span span lift lift", values).split()
        names = {
            "Start": tr("Start"),
            "End": tr("End"),
            "StartHeight": tr("Start height"),
            "EndHeight": tr("End height"),
        }
        boxes = []
        for place, (name, title) in enumerate(names.items()):
            spoken, typed = tr("Segment {}: {}").format(index + 1, title), partial(self._typed, index, place)
            boxes.append(DerivedBox(self.editor.boxes, f"Segment{index + 1}{name}", spoken, units[place], typed))
        self._cyclic = cycle_of(values).lift == 0
        boxes[0].widget.setEnabled(index > 0)
        boxes[2].widget.setEnabled(index > 0 or self._cyclic)
        self._rows.append(boxes)
        return boxes

    def refresh(self, motion: Sequence[Values]) -> None:
        self._motion = motion
        for boxes, ends in zip(self._rows, segment_ends(motion), strict=False):
            for box, value in zip(boxes, ends, strict=True):
                if not box.widget.field.hasFocus() or math.isnan(box.value):
                    box.show(value)

    def clear(self) -> None:
        for box in (box for boxes in self._rows for box in boxes):
            self.editor.boxes.discard(box.widget)
        self._rows, self._typing = [], None

    def _typed(self, index: int, place: int, value: float) -> None:
        going_on = self._typing and self._typing[0] == (index, place) and self._typing[2] == self._motion
        before = self._typing[1] if self._typing and going_on else self._motion
        ending = (index - (place in (0, 2))) % len(before)
        changes = (
            with_end_angle(before, ending, value) if place < 2 else with_end_height(before, ending, value, self._cyclic)
        )
        after = [dict(segment) for segment in before]
        for (number, key), new in changes.items():
            after[number][key] = new
        bound = bound_keys(self.editor.obj)
        for number, (old, segment) in enumerate(zip(self._motion, after, strict=True)):
            for key in ("span", "lift"):
                if old.get(key) != segment.get(key) and (number, key) not in bound:
                    self.editor.set(segment_slots(number + 1)[key], segment[key])
        self._motion = after
        self._typing = (index, place), before, after
