"""The groups of cam types that parameters apply to, and shorthands for declaring them."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any

from .declaration import SMALLEST, Condition, Parameter

ROTATING_PLANAR = ("disc", "groove", "conjugate", "ring", "yoke", "snail")
PLANAR = (*ROTATING_PLANAR, "linear")
SPATIAL = ("barrel", "end", "conical", "globoidal", "barrel-indexer")
ROTATING = (*ROTATING_PLANAR, *SPATIAL, "conoid", "parallel-indexer")
CAM_TYPES = (
    "disc", "groove", "conjugate", "linear", "linkage", "barrel", "end", "conical", "globoidal",
    "ring", "yoke", "snail", "conoid", "parallel-indexer", "barrel-indexer",
)  # fmt: skip
FLOORED = ("barrel", "conical", "globoidal", "barrel-indexer")
FOLLOWED = (*PLANAR, *SPATIAL, "parallel-indexer")  # by a tip of the designer's choice


def only(**allowed: Any) -> tuple[Condition, ...]:
    """One condition; add two with + for "or"."""
    return ({name: value if isinstance(value, tuple) else (value,) for name, value in allowed.items()},)


def of_type(kinds: str | tuple[str, ...], **allowed: Any) -> tuple[Condition, ...]:
    return only(cam_type=kinds, **allowed)


def both(either: tuple[Condition, ...], more: tuple[Condition, ...]) -> tuple[Condition, ...]:
    """Any of the first conditions, and one more. What a condition says itself of a parameter stands."""
    return tuple({**more[0], **condition} for condition in either)


def declarers(section: str) -> tuple[Callable[..., Parameter], ...]:
    """Shorthands for a section: any parameter, a positive length, and a choice."""
    declare = partial(Parameter, section)
    return declare, partial(declare, unit="mm", low=SMALLEST), partial(declare, kind="choice")
