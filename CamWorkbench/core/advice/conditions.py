"""What a law that is sought must do: each condition bounds the motion or a derivative over a stretch."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ..checks.results import quantity, stretch
from ..design.checked import Design, read_keys, require_object
from ..design.declaration import LARGEST, Parameter, shown
from ..errors import DesignError
from ..geometry.arrays import Array
from ..language import lowered, tr, translatable
from .joints import Joints

MAX_CONDITIONS = 40


class Kind(NamedTuple):
    """`sides` are the factors of the value in the lower and the upper bound."""

    title: str
    order: int
    sides: tuple[float | None, float | None]

    @property
    def unit(self) -> str:
        return ("lift", "lift/span", "lift/span²", "lift/span³")[self.order]


KINDS = {
    "through": Kind(translatable("Pass through"), 0, (1, 1)),
    "above": Kind(translatable("Stay above"), 0, (1, None)),
    "below": Kind(translatable("Stay below"), 0, (None, 1)),
    "velocity": Kind(translatable("Keep the velocity"), 1, (0.999, 1.001)),
    "max-velocity": Kind(translatable("Velocity at most"), 1, (-1, 1)),
    "max-acceleration": Kind(translatable("Acceleration at most"), 2, (-1, 1)),
    "max-jerk": Kind(translatable("Jerk at most"), 3, (-1, 1)),
}
_STRETCH = ({"condition_type": tuple(KINDS)[1:]},)
_KEYS = (
    Parameter("condition", "type", "", "", kind="choice", choices=tuple(KINDS), required=True),
    Parameter("condition", "value", "", "It is in the units of the plots.", low=-LARGEST, required=True),
    Parameter("condition", "at", "", "A cam position.", when=({"condition_type": ("through",)},), required=True),
    *(Parameter("condition", key, "", "", None, when=_STRETCH) for key in ("from", "to")),
)


class Condition(NamedTuple):
    """From the segment's start: shares of its span, and bounds on a derivative by that share."""

    text: str
    order: int
    first: float
    last: float
    low: float
    high: float

    def places(self, count: int) -> Array:
        """Its ends, and those of so many even steps over the segment that lie between."""
        even = np.linspace(0, 1, count + 1)
        return np.unique(np.r_[self.first, even[(even > self.first) & (even < self.last)], self.last])


def read_conditions(given: Any, design: Design, joints: Joints) -> list[Condition]:
    if not isinstance(given, list | tuple) or len(given) > MAX_CONDITIONS:
        raise DesignError(
            tr(
                "conditions must be a list of at most {max_conditions}, not {given}.",
                max_conditions=MAX_CONDITIONS,
                given=shown(given),
            )
        )
    return [
        _condition(entry, tr("Condition {number}", number=number), design, joints)
        for number, entry in enumerate(given, 1)
    ]


def _condition(entry: Any, place: str, design: Design, joints: Joints) -> Condition:
    require_object(entry, place)
    values: dict[str, Any] = {}
    read_keys(entry, _KEYS, values, {}, place, f"{place}: ")
    kind, span, value = KINDS[values["condition_type"]], joints.segment["span"], values["value"]
    whole = joints.start, joints.start + span
    first, last = (entry.get("at", entry.get(key, end)) for key, end in zip(("from", "to"), whole, strict=True))

    given, own = (stretch(*(quantity(x, design.unit("span"), 6) for x in ends)) for ends in ((first, last), whole))

    if not whole[0] - 1e-6 <= first <= last <= whole[1] + 1e-6:
        raise DesignError(tr("{place} is {given}, but the segment runs {own}.", place=place, given=given, own=own))
    if kind.sides[0] == -1 and value <= 0:
        raise DesignError(tr("{place}: the value limits a size, so it must be above 0.", place=place))
    size = quantity(value, design.unit(kind.unit).replace("/deg", "/°"), 6)
    text = f"{lowered(tr(kind.title))} {size} {given}"
    value = value * span**kind.order - joints.level * (not kind.order)
    bounds = sorted(
        way * np.inf if side is None else side * value for side, way in zip(kind.sides, (-1, 1), strict=True)
    )
    first, last = np.clip((np.array([first, last]) - joints.start) / span, 0, 1).tolist()
    return Condition(text, kind.order, first, last, *bounds)
