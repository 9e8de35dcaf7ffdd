"""A shaft with its cams: the checks between them, its figures and its timing chart."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from itertools import accumulate
from typing import Any

import numpy as np

from ..cams.synthesis import synthesise
from ..checks.results import OK, WARNING, Check, quantity, report_of, worded, worst_status
from ..design.declaration import Values
from ..design.edits import stations_of
from ..design.figures import SHAFT_FIGURES
from ..design.shafts import ShaftDesign
from ..errors import DesignError
from ..geometry.survey import Range, merged
from ..language import tr
from ..views.charts import Chart, Limit, Plot, Series, converted_chart
from .drive import drive_figures, total_torque
from .members import Member, Timeline
from .relations import relation


class Shaft:
    """`notes` are further checks, of the document that holds it."""

    def __init__(
        self, values: Values, members: Sequence[Member], rules: Sequence[Values], notes: Sequence[Check] = ()
    ) -> None:
        self.values, self.members, self.rules, self.notes = values, tuple(members), tuple(rules), tuple(notes)
        self.relations = [relation(rule, members) for rule in rules]

    def with_member(self, changed: Member) -> Shaft:
        members = [changed if member.name == changed.name else member for member in self.members]
        return Shaft(self.values, members, self.rules, self.notes)

    @property
    def checks(self) -> tuple[Check, ...]:
        """The shaft's own; each cam has its own too."""
        return worded(self, self._own_checks)

    def _own_checks(self) -> tuple[Check, ...]:
        ruled = [found.check(f"rule {number}") for number, found in enumerate(self.relations, 1)]
        return (*self.notes, *ruled, *self._overlap_checks(), *self._loads_checks())

    def overlaps(self) -> list[tuple[float, Member, Member]]:
        """For each cam but the first along the shaft: how far it reaches into the one before that ends last."""
        found, ordered = [], sorted(self.members, key=lambda member: member.extent)
        for index, member in enumerate(ordered[1:], 1):
            before = max(ordered[:index], key=lambda earlier: earlier.extent[1])
            found.append((before.extent[1] - member.extent[0], before, member))
        return found

    def _overlap_checks(self) -> list[Check]:
        checks, advice = [], tr("Give it another axial position.")
        for depth, before, member in self.overlaps():
            failed, part = depth > 1e-9, f"cam {self.members.index(member) + 1}"
            cam, other, size = member.name, before.name, quantity(abs(depth), "mm")
            label = (
                tr("{cam} overlaps {other} by {size}", cam=cam, other=other, size=size)
                if failed
                else tr("{cam} is clear of {other} by {size}", cam=cam, other=other, size=size)
            )
            checks.append(Check("overlap", WARNING if failed else OK, 0 - depth, 0.0, "mm", label, advice, part=part))
        return checks

    def _loads_checks(self) -> list[Check]:
        idle = [member.name for member in self.members if not member.cam.forces]
        if len(idle) == len(self.members):
            return []
        label = tr("The torque leaves out {idle}", idle=", ".join(idle)) if idle else tr("The torque counts every cam")
        return [Check("loads", WARNING if idle else OK, len(idle), 0, "", label, tr("Give each cam its loads."))]

    @property
    def status(self) -> str:
        return worst_status([*self.checks, *(check for member in self.members for check in member.cam.checks)])

    @cached_property
    def figures(self) -> dict[str, float]:
        loaded = [member for member in self.members if member.cam.forces]
        return drive_figures(loaded, self.values["speed"], self.values["fluctuation"]) if loaded else {}

    def figure_text(self, name: str) -> str:
        return quantity(self.figures[name], SHAFT_FIGURES[name].unit, 4)

    def report(self, converted: bool = False) -> dict[str, Any]:
        units = (lambda name: SHAFT_FIGURES[name].unit) if converted else None
        cams = {member.name: member.cam.report(converted) for member in self.members}
        return report_of(self.status, self.figures, self.checks, units) | {"cams": cams}

    def plot(self, timed: bool = False) -> Plot:
        """The timing chart: a row for each cam, whose key is its number from 0, and one for the summed torque."""
        timeline, charts = Timeline(self.members), []
        count = timeline.programme.count
        angle = timeline.at(np.arange(count), np.linspace(0, 1, max(900 // count, 3))).ravel()
        checks = self.checks[len(self.notes) :]
        for number, member in enumerate(self.members):
            faults, levels = list[Range](), []
            for found, check in zip(self.relations, checks, strict=False):
                for role, key in (("cam", "level"), ("other", "other_level")):
                    if found.rule[role] == member.name:
                        faults += check.ranges
                        levels += [Limit(0, 360, found.rule[key])] if key in found.rule else []
            series, marks = (Series("", angle, member.lift(angle)),), tuple(segment_starts(member))
            charts.append(
                Chart(str(number), member.name, member.unit, series, tuple(levels), merged(faults), marks=marks)
            )
        if any(member.cam.forces for member in self.members):
            charts.append(
                Chart("torque", tr("Torque"), "N*mm", (Series("", angle, total_torque(self.members, angle)),))
            )
        return Plot([*map(converted_chart, charts)], 360, "deg", 6 * self.values["speed"] * timed)


def segment_starts(member: Member) -> list[float]:
    """The shaft angle at which each given segment begins; on a conoid only the first."""
    motion = member.cam.asked.motion
    spans = [segment["span"] for segment in motion[:-1] if len(stations_of(motion)) == 1]
    return [(start + member.phase) % 360 for start in accumulate(spans, initial=0.0)]


def synthesise_shaft(design: ShaftDesign) -> Shaft:
    members = []
    for name, axial_position, _, own in design.members:
        try:
            members.append(Member(name, synthesise(own), axial_position, own["phase"]))
        except DesignError as problem:
            raise DesignError(f"{name}: {problem}") from None
    return Shaft(design.values, members, design.rules)
