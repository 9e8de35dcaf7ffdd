"""A check's result, and the rule that turns a quantity over the cycle into one."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Protocol

import numpy as np

from ..design.declaration import Values
from ..design.units import conversion, system, unit_text
from ..geometry.arrays import Array, rounded_up
from ..geometry.survey import GRID, Range, Survey, merged
from ..language import capitalised, decimal, listed, lowered, sentence, tr, translatable, wording
from ..motion.programme import Programme
from .parts import part_text

OK, WARNING, ERROR = "ok", "warning", "error"
STATUSES = {OK: translatable("ok"), WARNING: translatable("warning"), ERROR: translatable("error")}
SEVERITY = {OK: 0, WARNING: 1, ERROR: 2}


def quantity(value: float, unit: str, digits: int = 3) -> str:
    """A metric figure as it reads in a label."""
    factor, unit = conversion(unit)
    return written(value * factor, unit, digits)


def written(value: float, unit: str, digits: int) -> str:
    """One that is in its unit already."""
    if not math.isfinite(value):
        return tr("unbounded")
    text = np.format_float_positional(
        round(value, 10) + 0.0, max(digits, len(f"{abs(value):.0f}")), fractional=False, trim="-"
    )
    text = decimal(text)
    return f"{text}°" if unit == "deg" else f"{text} {unit_text(unit)}".strip()


def round_up(value: float, unit: str) -> float:
    """To what has three digits in the present system of units."""
    factor = conversion(unit)[0]
    return float(f"{rounded_up(value * factor, 3) / factor:.12g}")


def position(value: float, unit: str) -> str:
    return f"{value:.0f}°" if unit == "deg" else quantity(round(value, 2), unit)


def located(label: str, at: float, unit: str = "deg") -> str:
    return tr("{finding} at {position}", finding=label, position=position(at, unit))


def stretch(first: str, last: str) -> str:
    return (
        tr("at {position}", position=first) if first == last else tr("from {first} to {last}", first=first, last=last)
    )


@dataclass(frozen=True)
class Check:
    """`at` and `ranges` are cam positions in `position_unit`. `part` names the wall or disc, if there are two."""

    id: str
    status: str
    value: float
    limit: float
    unit: str
    label: str
    advice: str
    at: float | None = None
    ranges: tuple[Range, ...] = ()
    part: str = ""
    position_unit: str = "deg"
    note: str = ""  # on what it assumes

    @property
    def message(self) -> str:
        if self.status == OK:
            return f"{sentence(self.label)} {self.note}".rstrip()

        def text(start: float, end: float) -> str:
            first, last = (quantity(round(x, 2), self.position_unit, 4) for x in (start, end))
            return stretch(first, last)

        where = listed(text(*span) for span in self.ranges[:6])
        fails = (
            tr("Fails {where} and elsewhere.", where=where) if self.ranges[6:] else tr("Fails {where}.", where=where)
        )
        return " ".join(filter(None, (sentence(self.label), where and fails, self.advice, self.note)))

    def as_data(self) -> dict[str, Any]:
        """For a JSON report, which has no word for infinity."""
        value, limit = (number if math.isfinite(number) else None for number in (self.value, self.limit))
        data = {"id": self.id, "status": self.status, "value": value, "limit": limit, "unit": self.unit, "at": self.at}
        ranges = [list(span) for span in self.ranges]
        return data | {"ranges": ranges, "part": self.part, "label": self.label, "message": self.message}


def worded(owner: Any, make: Callable[[], tuple[Check, ...]]) -> tuple[Check, ...]:
    """An owner's checks, made once for each system of units and language."""
    known: dict[object, tuple[Check, ...]] = vars(owner).setdefault("_worded", {})
    if (key := (system(), wording())) not in known:
        known[key] = make()
    return known[key]


def report_of(
    status: str, figures: Values, checks: Iterable[Check], unit_of: Callable[[str], str] | None
) -> dict[str, Any]:
    """Given the figures' units, the numbers are in the present system; `units` then names any that is not metric."""
    if unit_of is None or system() == "mm":
        return {"status": status, "figures": figures, "checks": [check.as_data() for check in checks]}
    changes = {name: conversion(unit_of(name)) for name in figures}
    return {
        "status": status,
        "figures": {name: np.multiply(value, changes[name][0]).tolist() for name, value in figures.items()},
        "units": {name: unit for name, (_, unit) in changes.items()},
        "checks": [_converted(check).as_data() | {"message": check.message} for check in checks],
    }


def _converted(check: Check) -> Check:
    (factor, unit), along = conversion(check.unit), conversion(check.position_unit)[0]
    at, ranges = check.at and check.at * along, tuple((a * along, b * along) for a, b in check.ranges)
    return replace(check, value=check.value * factor, limit=check.limit * factor, unit=unit, at=at, ranges=ranges)


def worst_status(checks: Iterable[Check]) -> str:
    return max((check.status for check in checks), key=SEVERITY.__getitem__, default=OK)


def titled(label: str, part: str) -> str:
    return f"{capitalised(part_text(part))}: {lowered(label)}" if part else label


def compared(title: str, value: float, limit: float, unit: str, failed: bool) -> str:
    """ "Title 41.7° > 30°", with as many digits as it takes to tell the two apart."""
    if not failed:
        return f"{title} {quantity(value, unit)}"
    digits = next((n for n in range(3, 8) if quantity(value, unit, n) != quantity(limit, unit, n)), 3)
    sign = ">" if value > limit else "<" if value < limit else "="
    return f"{title} {quantity(value, unit, digits)} {sign} {quantity(limit, unit, max(digits, 4))}"


def wall_check(name: str, title: str, thickness: float, least: float, advice: str, part: str = "") -> Check:
    """Material that should be `least` thick and must be there at all."""
    status = ERROR if thickness <= 0 else WARNING if thickness < least - 1e-9 else OK
    label = titled(compared(title, thickness, least, "mm", status != OK), part)
    return Check(name, status, thickness, least, "mm", label, advice, part=part)


class Source(Protocol):
    """Something that has a state at every place of a programme."""

    @property
    def programme(self) -> Programme: ...

    def at(self, piece: Array, t: Array) -> Any: ...

    @property
    def grid(self) -> Any: ...


class Gauge:
    """A quantity of a source's state, over all pieces or those in the mask `among`."""

    def __init__(self, source: Source, measure: Callable[[Any], Array], among: Array | None = None) -> None:
        self.source, self.measure, self.among = source, measure, among

    @cached_property
    def values(self) -> Array:
        values = self.measure(self.source.grid)
        return values if self.among is None else values[self.among]

    @cached_property
    def survey(self) -> Survey:
        pieces = np.arange(self.source.programme.count) if self.among is None else np.flatnonzero(self.among)
        return Survey(lambda piece, t: self.measure(self.source.at(piece, t)), pieces, self.values)

    @cached_property
    def peak(self) -> float:
        return self.survey.peak().value

    @property
    def at(self) -> float:
        _, piece, t = self.survey.peak()
        return self.source.programme.position(piece, t)

    def ranges(self, bound: float) -> tuple[Range, ...]:
        place = self.source.programme.position
        return merged((place(piece, start), place(piece, end)) for piece, start, end in self.survey.above(bound))


class Constant(Gauge):
    """Of a quantity that belongs to the whole cycle, and to no place in it."""

    def __init__(self, programme: Programme, value: float) -> None:
        super().__init__(programme, lambda motion: 0 * motion.s + value)


class Finer:
    """A source in shorter pieces, which end at these values of x too, for what changes quickly within its own."""

    def __init__(self, source: Source, cuts: Array) -> None:
        whole = source.programme
        self._source, self.programme = source, whole.recut(whole.edges_with(cuts))
        self._old = np.searchsorted(whole.edges, self.programme.edges[:-1] + self.programme.widths / 2) - 1

    def at(self, piece: Array, t: Array) -> Any:
        old, whole = self._old[piece], self._source.programme
        x = self.programme.edges[piece, None] + self.programme.widths[piece, None] * t
        return self._source.at(old, (x - whole.edges[old, None]) / whole.widths[old, None])

    @cached_property
    def grid(self) -> Any:
        return self.at(np.arange(self.programme.count), GRID)


@dataclass(frozen=True)
class Rule:
    """The gauge must stay at or under `bound`; above `fatal` the cam cannot work at all.

    `show` turns the gauge's values into those the designer knows, and `scale` is a large excess.
    """

    id: str
    title: str
    gauge: Gauge
    bound: float
    scale: float
    show: Callable[[float], float]
    unit: str
    advice: str
    part: str = ""
    fatal: float = math.inf
    note: str = ""

    def excess(self, refined: bool = True) -> float:
        """Positive when the rule is broken; unrefined, it is a quick estimate from below."""
        return ((self.gauge.peak if refined else float(self.gauge.values.max())) - self.bound) / self.scale

    @property
    def is_far_from_broken(self) -> bool:
        """By so much, for how its samples bend, that no peak between them could matter."""
        y = self.gauge.values
        return bool(y.max() + 20 * np.abs(y[:, 2:] - 2 * y[:, 1:-1] + y[:, :-2]).max() < self.bound)

    def check(self) -> Check:
        peak, at = self.gauge.peak, self.gauge.at
        status = ERROR if peak >= self.fatal else WARNING if self.excess() > 1e-9 else OK
        value, limit = self.show(peak), float(f"{self.show(self.bound):.12g}")
        unit = "deg" if self.gauge.source.programme.x_unit != 1 else "mm"
        label = titled(compared(self.title, value, limit, self.unit, status != OK), self.part)
        check = Check(
            self.id, status, value, limit, self.unit, label, self.advice, None, (), self.part, unit, self.note
        )
        if isinstance(self.gauge, Constant):
            return check
        ranges = (self.gauge.ranges(self.bound) or ((at, at),)) if status != OK else ()
        return replace(check, label=located(label, at, unit), at=at, ranges=ranges)
