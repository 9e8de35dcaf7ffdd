"""The units in which figures are shown and written. Designs, and all that is calculated, stay metric."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

from ..errors import DesignError
from ..language import decimal, tr

SYSTEMS = ("mm", "in")
INCH = 25.4
# By metric unit: what stands for it beside inches, and how many of it that is.
_IMPERIAL = {
    "mm": ("in", INCH),
    "m": ("in", INCH / 1000),
    "µm": ("µin", INCH / 1000),
    "N": ("lbf", 4.4482216152605),
    "kg": ("lb", 0.45359237),
    "MPa": ("ksi", 6.894757293168),
}
_POWERS = {"": 1, "²": 2, "^2": 2, "³": 3}
_TERM = re.compile(r"(/?)([A-Za-zµ]+)(²|³|\^2|)")

_chosen: ContextVar[str] = ContextVar("units", default="")
_of_window: Callable[[], str] = str


def follow_window(lookup: Callable[[], str]) -> None:
    """Where to ask, whenever no system is chosen."""
    global _of_window
    _of_window = lookup


def system() -> str:
    return _chosen.get() or _of_window() or "mm"


@contextmanager
def written_in(units: Any) -> Iterator[None]:
    if units not in SYSTEMS:
        raise DesignError(tr("units must be 'mm' or 'in', not {units!r}.", units=units))
    token = _chosen.set(units)
    try:
        yield
    finally:
        _chosen.reset(token)


def conversion(unit: str) -> tuple[float, str]:
    """The factor that takes a metric unit to the present system, and the unit there."""
    if system() == "mm":
        return 1.0, unit
    factor = 1.0
    for divides, name, power in _TERM.findall(unit):
        factor *= _IMPERIAL.get(name, ("", 1.0))[1] ** (_POWERS[power] * (1 if divides else -1))
    return factor, _TERM.sub(lambda term: term[1] + _IMPERIAL.get(term[2], (term[2],))[0] + term[3], unit)


def unit_text(unit: str) -> str:
    """As it is shown. The symbols are the international ones in every language, but for that of a speed."""
    return tr("rpm") if unit == "rpm" else unit.replace("*", "·").replace("^2", "²")


def length(value: float, digits: int = 6) -> str:
    """A length in mm as it reads in a sentence."""
    factor, unit = conversion("mm")
    return f"{decimal(f'{value * factor:.{digits}g}')} {unit_text(unit)}"
