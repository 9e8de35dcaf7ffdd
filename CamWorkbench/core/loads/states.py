"""A contact, its load, and what the rules on loads may know of the forces."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, NamedTuple, Protocol

import numpy as np

from ..checks.results import Gauge, Source
from ..design.checked import Design
from ..design.oscillator import Oscillator
from ..geometry.arrays import Array
from ..motion.programme import Kinematics, Programme
from .elastic import Elastic


class Seat(NamedTuple):
    """What the forces need to know of one contact."""

    lever: Array  # the follower's movement along the normal, by s
    drive: Array  # the cam's movement along the normal, by its position
    guide_load: Array  # the sum of the guide's reactions to a unit contact force
    curvature: Array  # of cam and follower together
    roller_turns: Array  # by the cam's position
    across: Any = 0.0  # under a ball, the other principal curvature


def either(first: Array, one: Seat, other: Seat) -> Seat:
    return Seat(*(np.where(first, a, b) for a, b in zip(one, other, strict=True)))


class Load(NamedTuple):
    """Forces in N, or N·mm about a pivot or the cam's axis; stress in MPa."""

    motion: Kinematics
    held: Array  # by springs, weight and process
    thrust: Array  # what the cam must supply; negative where it has to pull
    force: Array  # at the contact; negative where a spring-closed follower would have to be pulled
    drive: Array  # torque on a rotating cam, force on a linear one
    stress: Array
    loss: Array  # the share of the cam's push that guide friction takes, while the cam drives
    spin: Array  # of the roller, in radians per second
    lever: Array
    error: Array  # of an elastic follower, by s


class Loaded(Protocol):
    """`rate` is the speed of x, and `by_speed` that for one of the design's `speed_unit`."""

    design: Design
    programme: Programme
    follower: Oscillator
    elastic: Elastic | None
    rate: float
    by_speed: float
    speed_unit: str

    @property
    def source(self) -> Source: ...

    @property
    def stops(self) -> Array: ...

    def at(self, piece: Array, t: Array) -> Load: ...

    def gauge(self, measure: Callable[[Load], Array]) -> Gauge: ...

    def inertia(self, motion: Kinematics) -> Array: ...

    def drag(self, motion: Kinematics) -> Array: ...

    def elastic_on(self, programme: Programme) -> Elastic: ...
