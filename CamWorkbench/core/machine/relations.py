"""Rules between the motions of two cams."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Iterable
from functools import cached_property
from typing import ClassVar

import numpy as np

from ..checks.results import OK, WARNING, Check, Gauge, compared, located, quantity
from ..design.declaration import Values
from ..geometry.arrays import Array
from ..language import tr
from .members import Member, Timeline

_WAY = {"above": 1, "under": -1}


class Relation(ABC):
    """One rule of a shaft's design, between two of its cams."""

    id: ClassVar[str]

    def __init__(self, rule: Values, cam: Member, other: Member) -> None:
        self.rule, self.cam, self.other = rule, cam, other

    @abstractmethod
    def breach(self, angle: Array) -> Array:
        """Positive at the shaft angles where it is broken."""

    @abstractmethod
    def check(self, part: str) -> Check: ...

    @cached_property
    def gauge(self) -> Gauge:
        return Gauge(Timeline([self.cam, self.other]), self.breach)

    @property
    def holds(self) -> bool:
        return self.gauge.peak <= 1e-9

    def _check(self, part: str, value: float, limit: float, unit: str, label: str, at: float) -> Check:
        advice = tr(
            "Change the phase of {cam} or {other}, or shorten a segment.", cam=self.cam.name, other=self.other.name
        )
        spans = () if self.holds else self.gauge.ranges(1e-9)
        ranges = tuple(span for span in spans if self.breach(np.linspace(*span, 9)).max() > 1e-9)
        return Check(self.id, OK if self.holds else WARNING, value, limit, unit, label, advice, at, ranges, part)


class Interlock(Relation):
    id = "interlock"

    def __str__(self) -> str:
        cam, level, meanwhile = self.cam.name, quantity(self.rule["level"], self.cam.unit, 6), self._meanwhile
        if self.rule["stays"] == "under":
            return tr("{cam} stays under {level} while {meanwhile}", cam=cam, level=level, meanwhile=meanwhile)
        return tr("{cam} stays above {level} while {meanwhile}", cam=cam, level=level, meanwhile=meanwhile)

    @property
    def _meanwhile(self) -> str:
        other, level = self.other.name, quantity(self.rule["other_level"], self.other.unit, 6)
        return (
            tr("{other} is under {level}", other=other, level=level)
            if self.rule["while"] == "under"
            else tr("{other} is above {level}", other=other, level=level)
        )

    def _condition(self, angle: Array) -> Array:
        return np.asarray(_WAY[self.rule["while"]] * (self.other.lift(angle) - self.rule["other_level"]))

    def breach(self, angle: Array) -> Array:
        beyond = _WAY[self.rule["stays"]] * (self.rule["level"] - self.cam.lift(angle))
        return np.asarray(np.minimum(beyond, self._condition(angle)))

    @cached_property
    def _worst(self) -> tuple[float, float] | None:
        """The cam's worst lift while the condition holds, and where. Within a piece that is at one of its ends."""
        timeline = Timeline([self.cam, self.other])
        edges, spans = timeline.edges, Gauge(timeline, self._condition).ranges(1e-9)
        real = [(a, b) for a, b in spans if self._condition(np.linspace(a, b, 9)).max() > 1e-9]
        angles = np.concatenate([[], *([a, b, *edges[(edges > a) & (edges < b)]] for a, b in real)])
        if not len(angles):
            return None
        lifts = self.cam.lift(angles)
        worst = int(np.argmin(_WAY[self.rule["stays"]] * lifts))
        return float(lifts[worst]), float(angles[worst])

    @property
    def holds(self) -> bool:
        """Not by the gauge, which overshoots where a dwell lies exactly at the level."""
        return not self._worst or _WAY[self.rule["stays"]] * (self.rule["level"] - self._worst[0]) <= 1e-6

    def check(self, part: str) -> Check:
        rule = self.rule
        if not self._worst:
            label = tr("{rule}, which is never", rule=str(self))
            return Check(self.id, OK, math.inf, rule["level"], self.cam.unit, label, "", part=part)
        value, at = self._worst
        clash = compared(tr("Clash: {cam}", cam=self.cam.name), value, rule["level"], self.cam.unit, failed=True)
        label = (
            str(self)
            if self.holds
            else tr("{clash}, while {meanwhile}", clash=located(clash, at), meanwhile=self._meanwhile)
        )
        return self._check(part, value, rule["level"], self.cam.unit, label, at)


class Distance(Relation):
    id = "tool_distance"

    def __str__(self) -> str:
        return tr(
            "{cam} and {other} keep {least} apart",
            cam=self.cam.name,
            other=self.other.name,
            least=quantity(self.rule["least"], "mm", 6),
        )

    def breach(self, angle: Array) -> Array:
        apart = self.cam.path(self.rule["point"], angle) - self.other.path(self.rule["other_point"], angle)
        return np.asarray(self.rule["least"] - np.linalg.norm(apart, axis=-1))

    def check(self, part: str) -> Check:
        least, at = self.rule["least"], self.gauge.at
        cam, other = self.cam.name, self.other.name
        title = (
            tr("Distance of {cam} and {other}:", cam=cam, other=other)
            if self.holds
            else tr("Clash of {cam} and {other}:", cam=cam, other=other)
        )
        label = located(compared(title, least - self.gauge.peak, least, "mm", not self.holds), at)
        return self._check(part, least - self.gauge.peak, least, "mm", label, at)


def relation(rule: Values, members: Iterable[Member]) -> Relation:
    named = {member.name: member for member in members}
    kind = Interlock if rule["rule_type"] == "interlock" else Distance
    return kind(rule, named[rule["cam"]], named[rule["other"]])
