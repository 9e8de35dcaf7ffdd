"""The follower as one mass on a spring and a damper. Forces are N or N·mm, by mm or radians of s."""

from __future__ import annotations

import math
from typing import NamedTuple

from ..errors import DesignError
from ..language import tr
from .declaration import Values

RPM = math.pi / 30


class Oscillator(NamedTuple):
    """`spring` is the return spring's rate. `stiffness` lies between cam and mass, and is 0 if that is rigid."""

    mass: float
    spring: float
    damping: float
    stiffness: float

    @property
    def frequency(self) -> float:
        """In radians per second."""
        return math.sqrt((self.stiffness + self.spring) / self.mass)

    @property
    def gain(self) -> float:
        """The share of the cam's lift that reaches the mass at rest."""
        return self.stiffness / (self.stiffness + self.spring)


def moving_mass(values: Values) -> float:
    """In kg, or kg·mm² about a pivot."""
    table = values.get("table_mass", 0) * values.get("table_diameter", 0) ** 2 / 8
    payload = values.get("payload_mass", 0) * values.get("payload_radius", 0) ** 2
    return float(values["mass"] if "mass" in values else values["inertia"] + table + payload)


def oscillator_of(values: Values, more_mass: float = 0.0) -> Oscillator:
    mass = (moving_mass(values) + more_mass) / 1000  # kg·mm/s² is mN
    spring, damping, stiffness = (
        values.get(pushed, math.degrees(values.get(turned, 0.0)))
        for pushed, turned in (
            ("spring_rate", "spring_torque_rate"),
            ("damping", "torsional_damping"),
            ("stiffness", "torsional_stiffness"),
        )
    )
    if "damping_ratio" not in values:
        return Oscillator(mass, spring, damping, 0.0)
    if not mass:
        raise DesignError(tr("An elastic follower needs a mass or an inertia, but that is 0."))
    stiffness = stiffness or mass * (2 * math.pi * values["measured_frequency"]) ** 2 - spring
    if stiffness <= 0:
        alone = math.sqrt(spring / mass) / 2 / math.pi
        raise DesignError(
            tr("measured_frequency must be above {alone:.3g} Hz, which the return spring alone gives.", alone=alone)
        )
    damping += 2 * values["damping_ratio"] * math.sqrt((stiffness + spring) * mass)
    return Oscillator(mass, spring, damping, stiffness)


def compensation(values: Values) -> tuple[float, float, float]:
    """The weights of a law and its two derivatives in the cam that makes the mass follow it."""
    (mass, spring, damping, stiffness), rate = oscillator_of(values), values["compensated_speed"] * RPM
    return 1 + spring / stiffness, damping * rate / stiffness, mass * rate**2 / stiffness
