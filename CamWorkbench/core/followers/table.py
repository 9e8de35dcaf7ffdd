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


def with_default_limits(design: Design, pressure_angle: float = 0.0) -> Design:
    """The cam type may have a usual pressure angle of its own."""
    return design.filled(pressure_angle=lambda: pressure_angle or follower_in(design.values).pressure_angle)
