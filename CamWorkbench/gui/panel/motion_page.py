"""The motion table."""

from __future__ import annotations

from typing import Any

from ... import api
from ...core.advice.joints import SHAPELESS, fitting_laws, joints_of
from ...core.design.declaration import Values
from ...core.design.edits import closed_cycle, is_closed, stations_of
from ...core.design.parameters import choice_name
from ...core.design.traits import cycle_of, unit_of
from ...core.design.units import system
from ...core.language import tr
from ...objects import storage
from ...objects.segments import bound_keys, rearrange
from ..dialogs.law_search import ask_law
from ..dialogs.lift_table import ask_table
from ..dialogs.recognising import ask_laws
from ..qt import Qt, QtCore, QtGui, QtWidgets
from ..widgets import dialogs
from ..widgets.attempts import attempt
from ..widgets.basics import button, column, fit_rows, label, named, put_in_cell, row, table_of
from ..widgets.segment_words import factors_text, fitting_text, where_text
from .editor import Editor
from .fields import Field, make_field
from .form import Form
from .segment_ends import SegmentEnds

_GENTLE_RISE = ((0, 0), (0.25, 0.1), (0.5, 0.5), (0.75, 0.9), (1, 1))
_COLUMNS = ("law", "span", "lift")
_STATION = 7  # its column, which only a conoid has


def _has_stations(values: Values) -> bool:
    return storage.segment_slots(1)["station"].parameter.applies(values)


class MotionPage(QtCore.QObject):
    def __init__(self, editor: Editor) -> None:
        super().__init__()
        self.editor = editor
        self._fields: list[dict[str, Field]] = []
        self._layout: object = None
        titles = tr("Law"), tr("Span"), tr("Lift"), tr("Start"), tr("End"), tr("Height"), tr("To height"), tr("Station")
        self.table = table_of("MotionTable", tr("Segments"), titles)
        header = self.table.horizontalHeader()
        for place in range(len(_COLUMNS), _STATION):
            header.setSectionResizeMode(place, QtWidgets.QHeaderView.ResizeMode.Stretch)
        self.ends = SegmentEnds(editor)
        self.by_ends = named(QtWidgets.QCheckBox(tr("Angles and heights")), "ByEnds", tr("Angles and heights"))
        self.by_ends.setToolTip(tr("Type where each segment starts and ends, instead of its span and lift"))
        self.by_ends.clicked.connect(lambda *_: editor.refresh())
        self.table.currentCellChanged.connect(lambda *_: self._show_options())
        self.close_button = button(
            "CloseCycle", tr("Close the cycle"), self.close_cycle, tr("Make spans and lifts add up")
        )
        self.buttons = row(
            button("AddSegment", tr("Add"), self.add),
            button("RemoveSegment", tr("Remove"), self.remove),
            button("SegmentUp", tr("Up"), lambda: self.move(-1)),
            button("SegmentDown", tr("Down"), lambda: self.move(1)),
        )
        self.tools = row(self.close_button, button("ImportTable", tr("Lift table…"), self.import_table))
        self.laws_button = button(
            "RecogniseLaws",
            tr("Recognise laws…"),
            self.recognise,
            tr("Put dwells and standard laws in the table's place"),
        )
        self.find_button = button(
            "FindLaw", tr("Find a law…"), lambda: attempt(self.find_law), tr("From what must hold")
        )
        self.stations = row(
            button("AddStation", tr("Add station"), self.add_station, tr("Copy this station's motion to a new one")),
            button("RemoveStation", tr("Remove station"), self.remove_station),
            button("ImportGrid", tr("Lift grid…"), self.import_grid),
        )
        self.note, self._holder = label(), column()
        self.note.setObjectName("PeakFactors")
        self._options: tuple[int, Form] | None = None
        self.widget = column(
            self.table,
            self.by_ends,
            self.buttons,
            self.tools,
            self.laws_button,
            self.find_button,
            self.stations,
            self.note,
            self._holder,
            None,
            margin=4,
        )

    @property
    def current(self) -> int:
        return int(min(max(self.table.currentRow(), 0), self.editor.obj.SegmentCount - 1))

    def refresh(self, values: Values) -> None:
        obj = self.editor.obj
        staged = _has_stations(values)
        self.stations.setVisible(staged)
        self.by_ends.setVisible(not staged)
        self.by_ends.setChecked(self.by_ends.isChecked() and not staged)
        layout = (
            obj.SegmentCount,
            unit_of("span lift", values),
            self.by_ends.isChecked(),
            staged,
            cycle_of(values).lift == 0,
        )
        if layout != self._layout:
            self._rebuild(values)
        self._layout = layout
        for fields in self._fields:
            for field in fields.values():
                field.refresh()
            fields["lift"].widget.setEnabled(fields["law"].slot.stored(obj) != "dwell")
        cycle, motion = cycle_of(values), self._motion(values)
        self.ends.refresh(motion)
        self.laws_button.setVisible(not staged and any(s["law"] in ("table", "spline") for s in motion))
        self.close_button.setVisible(bool(cycle.span))
        self.close_button.setEnabled(not is_closed(motion, cycle))
        self._show_options(values, motion)

    def _motion(self, values: Values) -> list[Values]:
        return [storage.stored_segment(self.editor.obj, n + 1, values) for n in range(len(self._fields))]

    def clear(self) -> None:
        rows, self._fields = self._fields, []
        self._drop_options()
        self.table.setRowCount(0)  # first, or the table would show its discarded widgets again, as windows
        self.ends.clear()
        for fields in rows:
            for field in fields.values():
                self.editor.boxes.discard(field.widget)

    def _rebuild(self, values: Values) -> None:
        current, count = self.table.currentRow(), self.editor.obj.SegmentCount
        self.clear()
        self.table.setRowCount(count)
        for index in range(count):
            slots = storage.segment_slots(index + 1)
            fields = {key: make_field(self.editor, slots[key], values) for key in _COLUMNS}
            cells = [(field.widget, field.input) for field in fields.values()]
            if self.by_ends.isChecked():
                cells += [(box.widget, box.widget.field) for box in self.ends.add_row(values)]
            placed = dict(enumerate(cells))
            if _has_stations(values):
                station = fields["station"] = make_field(self.editor, slots["station"], values)
                placed[_STATION] = station.widget, station.input
            for place, (widget, field) in placed.items():
                field.setProperty("segment", index)
                field.setProperty("place", place)
                field.installEventFilter(self)
                put_in_cell(self.table, (index, place), widget, field)
            laws = fields["law"].widget
            for item in range(laws.count()):
                laws.setItemData(item, factors_text(laws.itemData(item)), Qt.ItemDataRole.ToolTipRole)
            laws.currentIndexChanged.connect(lambda _, number=index + 1: self._seed_points(number))
            self._fields.append(fields)
        for place in range(self.table.columnCount()):
            self.table.setColumnHidden(place, (place < len(_COLUMNS)) == self.by_ends.isChecked())
        self.table.setColumnHidden(_STATION, not _has_stations(values))
        for place, widest in ((1, "120.00 °"), (2, "-20.00 mm"), (_STATION, "20.00 mm")):
            margin = (
                34 if not _has_stations(values) else 18 if place == 1 else 8
            )  # or no room would be left for the law
            self.table.setColumnWidth(place, self.table.fontMetrics().horizontalAdvance(widest) + margin)
        fit_rows(self.table)
        self.table.setCurrentCell(min(max(current, 0), count - 1), 0)

    def eventFilter(self, watched: QtCore.QObject, event: QtCore.QEvent) -> bool:
        if event.type() == QtCore.QEvent.Type.FocusIn and watched.property("segment") != self.table.currentRow():
            self.table.setCurrentCell(watched.property("segment"), watched.property("place"))
        return False

    def _seed_points(self, number: int) -> None:
        """A new spline or table starts with a few points of a gentle rise, so that it is sound at once."""
        obj, slots = self.editor.obj, storage.segment_slots(number)
        if hasattr(obj, slots["points"].name) and not slots["points"].stored(obj):
            span, lift = slots["span"].stored(obj), slots["lift"].stored(obj)
            rise = _GENTLE_RISE if slots["law"].stored(obj) == "table" else _GENTLE_RISE[2:3]  # a spline has its ends
            self.editor.set(slots["points"], [(span * x, lift * y) for x, y in rise])

    def _drop_options(self) -> None:
        if self._options:
            self._options[1].refresh((), {})
            self._options[1].deleteLater()
        self._options = None

    def _show_options(self, values: Values | None = None, motion: list[Values] | None = None) -> None:
        """Both are read unless they are at hand."""
        if not self._fields or len(self._fields) != self.editor.obj.SegmentCount:
            return
        obj, number = self.editor.obj, self.current + 1
        if not self._options or self._options[0] != number:
            self._drop_options()
            slots = [slot for key, slot in storage.segment_slots(number).items() if key not in (*_COLUMNS, "station")]
            self._options = number, Form(self.editor, slots)
            self._holder.layout().addWidget(self._options[1])
        values = values or storage.stored_values(obj)
        motion = motion or self._motion(values)
        segment = motion[number - 1]
        self._options[1].refresh(segment, {**values, **segment})
        own = next(own for own in stations_of(motion) if number - 1 in own)
        where = where_text(motion[own.start : own.stop], number - 1 - own.start, values)
        told = tr("Segment {}: {}, {}.").format(number, tr(choice_name(segment["law"])), where)
        self.note.setText(f"{told} {factors_text(segment['law'])}\n{self._suggest(number)}".rstrip())
        wanted = values["has_loads"] or segment["law"] in ("spline", *SHAPELESS)
        self.find_button.setVisible(wanted and not _has_stations(values))

    def _suggest(self, number: int) -> str:
        """Set in bold the laws that fit this segment's neighbours, and say so."""
        cam, box = self.editor.cam, self._fields[number - 1]["law"].widget
        if (
            not cam
            or not self.editor.is_current
            or len(cam.asked.motion) != len(self._fields)
            or _has_stations(cam.design.values)
        ):
            return ""
        joints = joints_of(cam.asked, number, cam.programme)
        laws, bold = fitting_laws(joints), QtGui.QFont(box.font())
        bold.setBold(True)
        for item in range(box.count()):
            box.setItemData(item, bold if box.itemData(item) in laws else None, Qt.ItemDataRole.FontRole)
        return fitting_text(joints, laws)

    def _rearrange(self, order: list[Any], current: int) -> None:
        self.editor.begin()
        self._drop_options()
        rearrange(self.editor.obj, order)
        self._layout = None  # a field shows the expression that it was made with
        self.editor.refresh()
        self.table.setCurrentCell(current, 0)

    def add(self) -> None:
        """After the current segment, in half of its span if that is a dwell of a cycle."""
        order: list[Any] = list(range(self.editor.obj.SegmentCount))
        at, span, values = self.current + 1, 30.0, storage.stored_values(self.editor.obj)
        station = (
            {key: value for key, value in self._motion(values)[at - 1].items() if key == "station"} if order else {}
        )
        if order:
            fields = self._fields[self.current]
            free = (self.current, "span") not in bound_keys(self.editor.obj) and cycle_of(values).span
            if free and fields["law"].slot.stored(self.editor.obj) == "dwell":
                span = fields["span"].slot.stored(self.editor.obj) / 2
                self.editor.set(fields["span"].slot, span)
        order.insert(at, {"law": "cycloidal", "span": span, "lift": 0} | station)
        self._rearrange(order, at)

    def remove(self) -> None:
        count, current = self.editor.obj.SegmentCount, self.current
        if count > 1:
            self._rearrange([index for index in range(count) if index != current], min(current, count - 2))

    def move(self, step: int) -> None:
        order, current = list(range(self.editor.obj.SegmentCount)), self.current
        if 0 <= current + step < len(order):
            order.insert(current + step, order.pop(current))
            self._rearrange(order, current + step)

    def _station(self, motion: list[Values]) -> range:
        """That of the current segment."""
        return next(own for own in stations_of(motion) if self.current in own)

    def add_station(self) -> None:
        """Halfway to the next; or after the last, as far from it as the one before."""
        motion = self.editor.design()["motion"]
        own, places = self._station(motion), [segment.get("station", 0) for segment in motion]
        here = places[own.start]
        place = (here + places[own.stop]) / 2 if places[own.stop :] else here + (here - places[own.start - 1] or 10)
        order: list[Any] = list(range(len(motion)))
        order[own.stop : own.stop] = [motion[index] | {"station": place} for index in own]
        self._rearrange(order, own.stop)

    def remove_station(self) -> None:
        own = self._station(motion := self.editor.design()["motion"])
        if len(own) < len(motion):
            self._rearrange([index for index in range(len(motion)) if index not in own], max(own.start - 1, 0))

    def import_grid(self) -> None:
        if not (path := dialogs.ask_open(tr("Lift grid"), tr("Tables") + " (*.csv *.txt *.tsv *.dat);;* (*)")):
            return
        unit = dialogs.choice("unit", {"mm": "mm", "in": tr("inches")})
        unit.setCurrentIndex(unit.findData(system()))
        hint = label(tr("The first row holds the stations. Each later row holds an angle and a lift for each station."))
        if dialogs.run(dialogs.FormDialog(tr("Lift grid"), {tr("Lengths in"): unit}, hint)):
            chosen = unit.currentData()
            attempt(
                lambda: self.editor.apply(
                    api.with_lift_grid(self.editor.design(), *api.read_lift_grid(path, unit=chosen))
                )
            )

    def recognise(self) -> None:
        if data := ask_laws(self.editor.design(), storage.stored_values(self.editor.obj)):
            self.editor.apply(data)

    def find_law(self) -> None:
        if data := ask_law(self.editor.design(), self.current + 1):
            self.editor.apply(data)

    def import_table(self) -> None:
        if data := ask_table(self.editor.design(), self.current + 1):
            self.editor.apply(data)

    def close_cycle(self) -> None:
        data, cycle = self.editor.design(), cycle_of(storage.stored_values(self.editor.obj))
        self.editor.apply(data | {"motion": closed_cycle(data["motion"], bound_keys(self.editor.obj), cycle)})
