"""What the declaration of a design parameter says. File keys, properties, fields and the manual derive from it."""

from __future__ import annotations

import difflib
import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

from ..errors import DesignError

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
    return f"; did you mean '{nearest[0]}'?" if nearest else "."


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
                return "loads are given"
            subject = name.replace("_type", " type")
            return f"{subject} is {' or '.join(str(value) for value in allowed if value is not None)}"

        return "; or ".join(" and ".join(clause(*item) for item in condition.items()) for condition in self.when)

    def checked(self, value: Any, where: str) -> Any:
        """The value in its working form, or a DesignError that starts with `where`."""
        if self.may_be_auto and isinstance(value, str) and value == AUTO:
            return AUTO
        if self.kind == "choice":
            if not isinstance(value, str) or value not in self.choices:
                raise DesignError(
                    f"{where} is {shown(value)}, which is none of {', '.join(self.choices)}"
                    + suggestion(value, self.choices)
                )
            return value
        if self.kind == "text":
            if not isinstance(value, str) or len(value) > MAX_TEXT or not value.isprintable():
                raise DesignError(f"{where} must be one line of at most {MAX_TEXT} letters, not {shown(value)}.")
            return value
        if self.kind == "flag":
            if not isinstance(value, bool):
                raise DesignError(f"{where} must be true or false, not {shown(value)}.")
            return value
        if self.kind in ("numbers", "points"):
            if value == [] and not self.required:
                return ()
            return self._checked_list(value, where)
        number = self._checked_number(value, where)
        if self.kind == "integer":
            if not number.is_integer():
                raise DesignError(f"{where} must be a whole number, not {number:g}.")
            return int(number)
        return number

    def _checked_number(self, value: Any, where: str) -> float:
        if isinstance(value, bool) or not isinstance(value, int | float):
            either = ' or "auto"' if self.may_be_auto else ""
            raise DesignError(f"{where} must be a number{either}, not {shown(value)}.")
        if isinstance(value, float) and not math.isfinite(value):
            raise DesignError(f"{where} must be a finite number, not {value}.")
        if not self.low <= value <= self.high:
            side, bound = ("at least", self.low) if value < self.low else ("at most", self.high)
            unit = "" if self.unit in ("", "span", "lift") or "lift" in self.unit else " " + self.unit
            raise DesignError(f"{where} must be {side} {bound:g}{unit}, not {shown(plain(value))}.")
        return float(value)

    def _checked_list(self, value: Any, where: str) -> tuple[Any, ...]:
        if not isinstance(value, list | tuple) or not value:
            raise DesignError(f"{where} must be a list of {self.kind}, not {shown(value)}.")
        if len(value) > MAX_POINTS:
            raise DesignError(f"{where} has {len(value)} entries; the limit is {MAX_POINTS}.")
        if self.kind == "numbers":
            return tuple(self._checked_number(v, f"{where}, entry {i},") for i, v in enumerate(value, 1))
        points = []
        for i, pair in enumerate(value, 1):
            if not isinstance(pair, list | tuple) or len(pair) != 2:
                raise DesignError(f"{where}, entry {i}, must be a pair [position, lift], not {shown(pair)}.")
            points.append(tuple(self._checked_number(v, f"{where}, entry {i},") for v in pair))
        return tuple(points)


def plain(value: Any) -> Any:
    """A value as a person would write it in JSON: lists, and whole numbers without a decimal point."""
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    return int(value) if isinstance(value, float) and value.is_integer() and abs(value) < 1e15 else value
