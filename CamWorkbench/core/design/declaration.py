"""What the declaration of a design parameter says. File keys, properties, fields and the manual derive from it."""

from __future__ import annotations

import difflib
import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

from ..errors import DesignError
from ..language import tr

AUTO = "auto"
SET = ("set",)  # in a condition: the other parameter is true, or not zero
MAX_POINTS, MAX_TEXT = 20_000, 80
SMALLEST = 1e-3
LARGEST = 1e5  # 100 m: above any cam, and within what the CAD kernel resolves

Values = Mapping[str, Any]
Condition = Mapping[str, tuple[Any, ...]]


@cache
def camel_case(name: str) -> str:
    """`base_radius` as `BaseRadius`."""
    return name.title().replace("_", "")


def shown(value: object) -> str:
    """A user's value, short enough for a message."""
    text = repr(value)
    return text if len(text) <= 40 else text[:37] + "..."


def suggestion(word: object, known: Iterable[str]) -> str:
    """The end of a message about an unknown word: the nearest known one."""
    nearest = difflib.get_close_matches(str(word)[:80].strip().lower(), list(known), n=1, cutoff=0)
    return tr("; did you mean '{nearest}'?", nearest=nearest[0]) if nearest else "."


@dataclass(frozen=True)
class Parameter:
    """One input of a design.

    `kind` is number, integer, flag, choice, text, numbers or points. The parameter applies when any of the conditions
    in `when` holds, or when there are none. A `required` one must be in a file; its default only starts a new design.
    The units "span" and "lift" stand for whatever the design's motion is measured in.
    """

    section: str
    key: str
    label: str
    help: str
    default: Any = 0.0
    unit: str = ""
    kind: str = "number"
    low: float = 0.0
    high: float = LARGEST
    choices: tuple[str, ...] = ()
    when: tuple[Condition, ...] = ()
    required: bool = False
    automatic: bool = False
    advanced: bool = False  # it places the cam in its machine; the panel shows it only on request
    fold: str = ""  # the other group, shown only on request, in which the panel has it

    @cached_property
    def name(self) -> str:
        """The key, made unique across the sections of a file."""
        return f"{self.section}_type" if self.key == "type" else self.key

    @property
    def may_be_auto(self) -> bool:
        return self.automatic or self.default == AUTO

    def applies(self, values: Values) -> bool:
        for condition in self.when:
            for name, allowed in condition.items():
                if not (values.get(name) if allowed is SET else values.get(name) in allowed):
                    break
            else:
                return True
        return not self.when

    def scope(self) -> str:
        """The conditions in words."""

        def clause(name: str, allowed: tuple[Any, ...]) -> str:
            if name == "has_loads":
                return tr("loads are given")
            types = {"cam": tr("cam type"), "follower": tr("follower type"), "output": tr("output type")}
            subject = types.get(name.removesuffix("_type"), name.replace("_type", " type"))
            values = tr(" or ").join(str(value) for value in allowed if value is not None)
            return tr("{subject} is {values}", subject=subject, values=values)

        return tr("; or ").join(
            tr(" and ").join(clause(*item) for item in condition.items()) for condition in self.when
        )

    def checked(self, value: Any, where: str) -> Any:
        """The value in its working form, or a DesignError that starts with `where`."""
        if self.may_be_auto and isinstance(value, str) and value == AUTO:
            return AUTO
        if self.kind == "choice":
            if not isinstance(value, str) or value not in self.choices:
                raise DesignError(
                    tr(
                        "{where} is {value}, which is none of {choices}",
                        where=where,
                        value=shown(value),
                        choices=", ".join(self.choices),
                    )
                    + suggestion(value, self.choices)
                )
            return value
        if self.kind == "text":
            if not isinstance(value, str) or len(value) > MAX_TEXT or not value.isprintable():
                raise DesignError(
                    tr(
                        "{where} must be one line of at most {max_text} letters, not {value}.",
                        where=where,
                        max_text=MAX_TEXT,
                        value=shown(value),
                    )
                )
            return value
        if self.kind == "flag":
            if not isinstance(value, bool):
                raise DesignError(tr("{where} must be true or false, not {value}.", where=where, value=shown(value)))
            return value
        if self.kind in ("numbers", "points"):
            if value == [] and not self.required:
                return ()
            return self._checked_list(value, where)
        number = self._checked_number(value, where)
        if self.kind == "integer":
            if not number.is_integer():
                raise DesignError(tr("{where} must be a whole number, not {number:g}.", where=where, number=number))
            return int(number)
        return number

    def _checked_number(self, value: Any, where: str) -> float:
        if isinstance(value, bool) or not isinstance(value, int | float):
            if self.may_be_auto:
                raise DesignError(
                    tr('{where} must be a number or "auto", not {value}.', where=where, value=shown(value))
                )
            raise DesignError(tr("{where} must be a number, not {value}.", where=where, value=shown(value)))
        if isinstance(value, float) and not math.isfinite(value):
            raise DesignError(tr("{where} must be a finite number, not {value}.", where=where, value=value))
        if not self.low <= value <= self.high:
            unit = "" if self.unit in ("", "span", "lift") or "lift" in self.unit else " " + self.unit
            if value < self.low:
                raise DesignError(
                    tr(
                        "{where} must be at least {low:g}{unit}, not {value}.",
                        where=where,
                        low=self.low,
                        unit=unit,
                        value=shown(plain(value)),
                    )
                )
            raise DesignError(
                tr(
                    "{where} must be at most {high:g}{unit}, not {value}.",
                    where=where,
                    high=self.high,
                    unit=unit,
                    value=shown(plain(value)),
                )
            )
        return float(value)

    def _checked_list(self, value: Any, where: str) -> tuple[Any, ...]:
        if not isinstance(value, list | tuple) or not value:
            if self.kind == "points":
                raise DesignError(tr("{where} must be a list of points, not {value}.", where=where, value=shown(value)))
            raise DesignError(tr("{where} must be a list of numbers, not {value}.", where=where, value=shown(value)))
        if len(value) > MAX_POINTS:
            raise DesignError(
                tr(
                    "{where} has {count} entries; the limit is {max_points}.",
                    where=where,
                    count=len(value),
                    max_points=MAX_POINTS,
                )
            )
        entries: list[Any] = []
        for number, entry in enumerate(value, 1):
            try:
                entries.append(self._checked_entry(entry, ""))
            except DesignError:  # again, since naming every entry would take long
                self._checked_entry(entry, tr("{where}, entry {number},", where=where, number=number))
        return tuple(entries)

    def _checked_entry(self, entry: Any, where: str) -> Any:
        if self.kind == "numbers":
            return self._checked_number(entry, where)
        if not isinstance(entry, list | tuple) or len(entry) != 2:
            raise DesignError(
                tr("{where} must be a pair [position, lift], not {entry}.", where=where, entry=shown(entry))
            )
        return tuple(self._checked_number(number, where) for number in entry)


def plain(value: Any) -> Any:
    """A value as a person would write it in JSON: lists, and whole numbers without a decimal point."""
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    return int(value) if isinstance(value, float) and value.is_integer() and abs(value) < 1e15 else value
