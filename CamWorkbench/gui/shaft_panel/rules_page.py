"""The page of the rules between a shaft's motions."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial

from ...core.design.declaration import Values, plain
from ...core.language import tr
from ...core.machine.shaft import Shaft
from ...objects.machine.editing import store_rules
from ...objects.machine.storage import stored_rules
from ..qt import Qt, QtWidgets
from ..widgets import dialogs
from ..widgets.basics import button, column, named, row, shrinkable
from ..widgets.quantity_box import DerivedBox, QuantityBoxes
from .editor import ShaftEditor


class _RuleDialog:
    """It reads as the rule does: B stays under 2 mm while A is above 5 mm."""

    def __init__(self, shaft: Shaft, rule: Values) -> None:
        self.members, self.rule, self.boxes = (
            {member.name: member for member in shaft.members},
            dict(rule),
            QuantityBoxes(),
        )
        names, sides = {name: name for name in self.members}, {"under": tr("under"), "above": tr("above")}
        self._numbers: dict[str, DerivedBox] = {}
        if rule["type"] == "interlock":
            rows = {
                tr("Cam"): self._choice("cam", names),
                tr("Stays"): self._choice("stays", sides),
                tr("Level"): self._number("level", tr("Level")),
                tr("While"): self._choice("other", names),
                tr("Is"): self._choice("while", sides),
                tr("Other level"): self._number("other_level", tr("Other level")),
            }
        else:
            rows = {
                tr("Tool of"): self._choice("cam", names),
                tr("Its point at rest"): self._point("point"),
                tr("And tool of"): self._choice("other", names),
                tr("That point at rest"): self._point("other_point"),
                tr("Least distance"): self._number("least", tr("Least distance")),
            }
        self.dialog = dialogs.FormDialog(tr("Rule"), rows)
        self.dialog.setMinimumWidth(28 * self.dialog.fontMetrics().height())
        self._refresh()

    def _choice(self, key: str, texts: Mapping[str, str]) -> QtWidgets.QComboBox:
        def chosen() -> None:
            self.rule[key] = box.currentData()
            self.rule.pop({"cam": "point", "other": "other_point"}.get(key, ""), None)  # which was on another tool
            self._refresh()

        box = dialogs.choice(key, texts)
        box.setCurrentIndex(box.findData(self.rule[key]))
        box.currentIndexChanged.connect(lambda _: chosen())
        return box

    def _number(self, key: str, spoken: str) -> QtWidgets.QWidget:
        self._numbers[key] = DerivedBox(
            self.boxes, key, spoken, "mm", lambda value: self.rule.update({key: plain(value)})
        )
        return self._numbers[key].widget

    def _point(self, key: str) -> QtWidgets.QWidget:
        def typed(_value: float) -> None:
            self.rule[key] = plain([round(self._numbers[f"{key}_{axis}"].value, 6) for axis in "xyz"])

        for axis in "xyz":
            spoken = f"{tr('Point') if key == 'point' else tr('Other point')} {axis}"
            self._numbers[f"{key}_{axis}"] = DerivedBox(self.boxes, f"{key}_{axis}", spoken, "mm", typed)
        return row(*(self._numbers[f"{key}_{axis}"].widget for axis in "xyz"))

    def _refresh(self) -> None:
        for role, level, point in (("cam", "level", "point"), ("other", "other_level", "other_point")):
            member = self.members[self.rule[role]]
            if level in self._numbers:
                self._numbers[level].show(self.rule[level], member.unit)
            else:
                for axis, value in zip("xyz", self.rule.get(point) or member.tool_point(), strict=True):
                    self._numbers[f"{point}_{axis}"].show(value)
        if "least" in self._numbers:
            self._numbers["least"].show(self.rule["least"])
        self.dialog.allow(self.rule["cam"] != self.rule["other"])

    def answer(self) -> Values | None:
        accepted = dialogs.run(self.dialog)
        self.boxes.discard_all()
        return self.rule if accepted else None


class RulesPage:
    def __init__(self, editor: ShaftEditor) -> None:
        self.editor = editor
        self.list = named(shrinkable(QtWidgets.QListWidget()), "Rules", tr("Rules"))
        self.list.setWordWrap(True)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.itemDoubleClicked.connect(lambda _: self._edit())
        waiting = {"type": "interlock", "stays": "under", "level": 1, "while": "above", "other_level": 1}
        self.adding = row(
            button("AddInterlock", tr("Add: one waits…"), partial(self._add, waiting)),
            button("AddDistance", tr("Add: keep apart…"), partial(self._add, {"type": "distance", "least": 5})),
        )
        self.changing = row(
            button("EditRule", tr("Edit…"), self._edit), button("RemoveRule", tr("Remove"), self._remove)
        )
        self.widget = column(self.list, self.adding, self.changing, None, margin=4)

    def refresh(self) -> None:
        shaft, current = self.editor.shaft, max(self.list.currentRow(), 0)
        self.list.clear()
        self.list.addItems([str(relation) for relation in shaft.relations] if shaft else [])
        self.list.setCurrentRow(min(current, self.list.count() - 1))
        self.adding.setEnabled(bool(shaft and len(shaft.members) > 1 and not self.editor.problem))
        self.changing.setEnabled(self.list.count() > 0 and self.editor.shaft is not None)

    def _ask(self, rule: Values, index: int) -> None:
        """Put the answer in place of the rule of this number, or after the last."""
        assert self.editor.shaft
        if answer := _RuleDialog(self.editor.shaft, rule).answer():
            rules: list[Values] = [*stored_rules(self.editor.obj)]
            rules[index : index + 1] = [answer]
            self.editor.change(partial(store_rules, self.editor.obj, rules))

    def _add(self, rule: Values) -> None:
        first, second, *_ = self.editor.obj.Cams
        self._ask({"type": rule["type"], "cam": second.Label, "other": first.Label, **rule}, self.list.count())

    def _edit(self) -> None:
        self._ask(stored_rules(self.editor.obj)[self.list.currentRow()], self.list.currentRow())

    def _remove(self) -> None:
        rules = stored_rules(self.editor.obj)
        del rules[self.list.currentRow()]
        self.editor.change(partial(store_rules, self.editor.obj, rules))
