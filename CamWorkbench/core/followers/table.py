"""The kinds of follower, by their type in a design."""

from __future__ import annotations

from ..design.checked import Design
from ..design.declaration import Values
from .follower import Follower
from .oscillating import Oscillating
from .translating import Translating

FOLLOWERS: dict[str, Follower] = {"translating": Translating(), "oscillating": Oscillating()}


def follower_in(values: Values) -> Follower:
    """A cam-linkage's bell crank counts as an arm."""
    return FOLLOWERS[values.get("follower_type", "oscillating")]


def with_default_limits(design: Design) -> Design:
    return design.filled(pressure_angle=lambda: follower_in(design.values).pressure_angle)
