"""What the turrets of all indexers share."""

from __future__ import annotations

from collections.abc import Iterable

from ...design.checked import Design
from ...errors import DesignError
from ...geometry.arrays import TURN, Array, rounded_up
from ...language import tr
from ...views.scenes import Rod, Turret

MAX_ROLLERS = 200


def refuse_no_stops(design: Design) -> None:
    if not design["stops"]:
        raise DesignError(tr("stops must be at least 1: it is the number of stops in one turn of the turret."))


def with_turret(design: Design, radius: float, per_stop: int) -> Design:
    """With the automatic values of a turret whose rollers are at this radius."""
    design = design.filled(rollers_per_stop=lambda: per_stop, turret_bore=lambda: rounded_up(radius / 2, 2))
    if roller_count(design) > MAX_ROLLERS:
        raise DesignError(
            tr(
                "The turret would have {value} rollers; the limit is {max_rollers}.",
                value=roller_count(design),
                max_rollers=MAX_ROLLERS,
            )
        )
    return design


def roller_count(design: Design) -> int:
    return int(design["stops"] * design["rollers_per_stop"])


def roller_pitch(design: Design) -> float:
    """In radians."""
    return TURN / roller_count(design)


def turret_of(design: Design, centre: Array, axis: Array, half: float, radius: float, rollers: Iterable[Rod]) -> Turret:
    """A disc of this radius, `half` its thickness to each side of the centre, with its rollers and studs."""
    bore = design["turret_bore"] / 2
    ends = centre - half * axis, centre + half * axis
    return Turret([Rod(*ends, radius), *rollers], Rod(ends[0] - axis, ends[1] + axis, bore))
