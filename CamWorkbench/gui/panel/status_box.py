"""The head of the panel: what is wrong with the design, or that nothing is."""

from __future__ import annotations

import re

import FreeCAD as App

from ... import resources
from ...core.checks.results import OK, SEVERITY, Check
from ...core.design.parameters import BY_NAME
from ...core.language import sentence, tr
from ..qt import Qt, QtGui, QtWidgets
from ..scene.faults import find_fix
from ..widgets.attempts import attempt
from ..widgets.basics import button, column, label, named, row, shrinkable
from .object_editor import ObjectEditor


def _with_labels(message: str) -> str:
    """The design file's keys as the panel's fields are called."""

    def field(match: re.Match[str]) -> str:
        known = match[2] in BY_NAME and (match[1] or "_" in match[2])
        return tr(BY_NAME[match[2]].label) if known else match[0]

    return re.sub(r"\b(?:(cam|follower|output|limits|loads|linkage|shaft)\.)?(\w+)", field, message, flags=re.ASCII)


class StatusBox:
    """Of a fixed height, so that the fields below stay where they are."""

    def __init__(self, editor: ObjectEditor) -> None:
        self.editor = editor
        self._failing: list[tuple[App.DocumentObject, Check]] = []
        self.list = shrinkable(QtWidgets.QListWidget())
        named(self.list, "Checks", tr("Checks"))
        self.list.setWordWrap(True)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.message = shrinkable(label())
        self.message.setObjectName("Problem")
        self.message.setStyleSheet("border: 1px solid #e5484d; border-radius: 3px; padding: 2px")
        self.fix = button(
            "Fix", tr("Fix"), lambda: attempt(self._fix), tr("Make the change that clears the selected check")
        )
        self.fix.setSizePolicy(QtWidgets.QSizePolicy.Policy.Fixed, QtWidgets.QSizePolicy.Policy.Expanding)
        self.fix.setFixedWidth(self.fix.minimumWidth() + 10)
        self._box = row(self.list, self.message, self.fix)
        self._box.layout().setStretch(0, 1)
        self._box.layout().setStretch(1, 1)
        self.outcome = label()  # of the last fix; under the list, where it hides no check
        self.outcome.setObjectName("FixOutcome")
        self._fixed: object = None
        self.widget = column(self._box, self.outcome)
        self._height = self.list.fontMetrics().height() * 3 + 14

    def refresh(self) -> None:
        findings, problem = self.editor.findings(), _with_labels(self.editor.problem)
        self.message.setText(problem)
        self.message.setVisible(bool(problem))
        self.list.setVisible(not problem)
        self._box.setFixedHeight(max(self._height, self.message.heightForWidth(self._box.width()) if problem else 0))
        self.outcome.setVisible(findings == self._fixed and not problem)
        self._failing = sorted((f for f in findings if f[1].status != OK), key=lambda f: -SEVERITY[f[1].status])
        self.fix.setVisible(bool(self._failing) and not problem)
        for widget in (self.list, self.fix):
            widget.setEnabled(not self.editor.behind)
        self.list.clear()
        for obj, check in self._failing:
            self._add(
                check.status, check.label if obj is self.editor.obj else f"{obj.Label}: {check.label}", check.message
            )
        if findings and not self._failing:
            self._add(OK, f"{tr('All {} checks pass.').format(len(findings))} {self.editor.verdict()}".strip(), "")

    def _add(self, status: str, text: str, tip: str) -> None:
        item = QtWidgets.QListWidgetItem(QtGui.QIcon(resources.icon(status)), text, self.list)
        item.setToolTip(tip and f"<p>{tip.replace('<', '&lt;')}</p>")

    def _fix(self) -> None:
        obj, check = self._failing[max(self.list.currentRow(), 0)]
        offer = find_fix(obj, check.id, check.part)
        if offer:
            self.editor.begin()
            offer.make()
            self.editor.refresh()
        self.outcome.setText(offer.text if offer else f"{sentence(tr('No single change clears this'))} {check.advice}")
        self._fixed = self.editor.findings()
        self.outcome.show()
