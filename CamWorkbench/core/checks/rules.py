"""The geometric rules that cams of every type share."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from ..design.checked import Design
from ..geometry.arrays import Array
from ..geometry.thickness import least_apart
from ..language import tr
from ..motion.programme import Programme
from .results import ERROR, OK, WARNING, Check, Constant, Gauge, Rule, Source, located, quantity, titled


def steepness(contact: Any) -> Any:
    return np.abs(contact.pressure_angle)


def pressure_rule(name: str, title: str, gauge: Gauge, limit: float, advice: str, part: str = "") -> Rule:
    bound = math.radians(limit)
    return Rule(name, title, gauge, bound, bound, math.degrees, "deg", advice, part)


def pressure_rules(design: Design, source: Source, remedy: str, part: str = "") -> list[Rule]:
    """Where the cam drives or dwells, and where the spring drives if it does."""
    returning = source.programme.sprung
    strokes = (
        ("pressure_angle", tr("Pressure angle"), ~returning),
        ("pressure_angle_return", tr("Return pressure angle"), returning),
    )
    if "pivot_distance" in design.values and "base_radius" in design.values:  # where larger need not be better
        remedy = tr("Suit the base radius, the pivot distance and the arm to each other")
    advice = tr("{remedy}, give the segment more span, or choose a law with a lower peak velocity.", remedy=tr(remedy))
    if design.get("face_angle"):
        advice = tr("It is the face's own angle. Turn the face less.")
    return [
        pressure_rule(
            name,
            title,
            Gauge(source, steepness, among),
            design["pressure_angle" if design.form_closed else name],
            advice,
            part,
        )
        for name, title, among in strokes
        if among.any()
    ]


def wall_rule(name: str, title: str, gauge: Gauge, least: float, advice: str, part: str = "") -> Rule:
    """Material that should be `least` thick and must be there at all. The gauge reads minus its thickness."""
    return Rule(name, title, gauge, -least, least + 1, lambda x: 0 - x, "mm", advice, part, fatal=-1e-6)


def passed_label(check: Check) -> Check:
    """A passed undercut or convexity check should not read like a fault."""
    names = {"undercut": tr("No undercut: least path radius"), "convexity": tr("Convex: least radius")}
    if check.status != OK or check.id not in names or check.at is None:
        return check
    return replace(check, label=titled(f"{names[check.id]} {quantity(check.value, 'mm')}", check.part))


def continuity_check(design: Design, programme: Programme) -> Check:
    """Steps in velocity, or failing those in acceleration, per degree of the cam or mm of its travel."""
    span_unit = design.unit("span")
    per = design.unit("lift/span").replace("deg", "°")
    kinds = (
        (
            tr("Velocity step"),
            programme.velocity_steps,
            1,
            per,
            tr("A hard impact. Use cruise, or join with poly-ends segments."),
        ),
        (
            tr("Acceleration step"),
            programme.steps(programme.grid.acceleration),
            2,
            per + "²",
            tr("A soft impact that excites vibration. Use a law such as cycloidal or modified-sine."),
        ),
    )
    for title, steps, order, unit, advice in kinds:
        if steps.any():
            worst = int(np.abs(steps).argmax())
            value = float(abs(steps[worst])) * programme.x_unit**order / programme.s_unit
            at = programme.position(worst, 0)
            ranges = tuple((programme.position(p, 0),) * 2 for p in np.flatnonzero(steps).tolist())
            label = located(f"{title} {quantity(value, unit)}", at, span_unit)
            return Check("continuity", WARNING, value, 0.0, unit, label, advice, at, ranges, "", span_unit)
    return Check("continuity", OK, 0.0, 0.0, per + "²", tr("No step in velocity or acceleration"), "")


def fixed_wall_rule(name: str, title: str, programme: Programme, thickness: float, least: float, advice: str) -> Rule:
    """For a wall that is as thick at every place, and that sizing must heed."""
    return wall_rule(name, title, Constant(programme, -thickness), least, advice)


def share_rule(name: str, title: str, gauge: Gauge, least: float, advice: str) -> Rule:
    """A share that should be `least` and must be above 0.

    The gauge reads minus the share. For a full one it may read less, so that sizing sees room to the limit.
    """
    return Rule(name, title, gauge, -least, 1, lambda x: min(max(0 - 100 * x, 0.0), 100.0), "%", advice, fatal=0)


def with_kinks(undercut: Check, programme: Programme) -> Check:
    """In space, a step in velocity leaves no wall at all."""
    steps = [programme.position(piece, 0) for piece in np.flatnonzero(programme.velocity_steps).tolist()]
    if undercut.id != "undercut" or not steps:
        return undercut
    return replace(
        undercut,
        status=ERROR,
        value=0.0,
        label=located(tr("Undercut: corner in the track"), steps[0]),
        advice=tr("The follower cannot go round a step in velocity. Use a smooth law, such as cruise."),
        at=steps[0],
        ranges=tuple((x, x) for x in steps),
    )


def turns_rule(programme: Programme, centres: Callable[[Array], Array], reach: float, least: float) -> list[Rule]:
    """On the rib between the turns of an open track, or between its ends, if it is long enough to have one.

    `centres` gives the roller's, as rows of x, y and z, for positions in degrees. Its track is `reach` to either side.
    """
    if programme.length <= 181:
        return []
    # At the same angles in every turn, and at the last one's: on a large cam a chord would be farther than the rib.
    step = 360 / min(360, 1500 * 360 // programme.length)
    x = np.unique(np.r_[np.arange(0, programme.length, step), np.arange(programme.length, 0, -360)].round(9))
    advice = tr("At zero the track runs into itself. Use more lift in each turn, less span or a smaller roller.")
    rib = least_apart(centres(x), x, 180) - 2 * reach
    return [fixed_wall_rule("rib", tr("Rib between the turns"), programme, rib, least, advice)]
