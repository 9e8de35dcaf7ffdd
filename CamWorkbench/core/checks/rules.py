"""The geometric rules that cams of every type share."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

import numpy as np

from ..design.checked import Design
from ..motion.programme import Programme
from .results import OK, WARNING, Check, Gauge, Rule, Source, position, quantity, titled


def steepness(contact: Any) -> Any:
    return np.abs(contact.pressure_angle)


def pressure_rule(name: str, title: str, gauge: Gauge, limit: float, advice: str, part: str = "") -> Rule:
    bound = math.radians(limit)
    return Rule(name, title, gauge, bound, bound, math.degrees, "deg", advice, part)


def pressure_rules(design: Design, source: Source, remedy: str, part: str = "") -> list[Rule]:
    """On rise and dwells, and on the return if there is one."""
    returning = source.programme.returning
    strokes = (
        ("pressure_angle", "Pressure angle", ~returning),
        ("pressure_angle_return", "Return pressure angle", returning),
    )
    advice = f"{remedy}, give the segment more span, or choose a law with a lower peak velocity."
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
    names = {"undercut": "No undercut: least path radius", "convexity": "Convex: least radius"}
    if check.status != OK or check.id not in names or check.at is None:
        return check
    return replace(check, label=titled(f"{names[check.id]} {quantity(check.value, 'mm')}", check.part))


def continuity_check(design: Design, programme: Programme) -> Check:
    """Steps in velocity, or failing those in acceleration, per degree of the cam or mm of its travel."""
    span_unit = design.unit("span")
    per = design.unit("lift/span").replace("deg", "°")
    kinds = (
        ("Velocity", programme.velocity_steps, 1, per, "A hard impact. Use cruise, or join with poly-ends segments."),
        (
            "Acceleration",
            programme.steps(programme.grid.acceleration),
            2,
            per + "²",
            "A soft impact that excites vibration. Use a law such as cycloidal or modified-sine.",
        ),
    )
    for title, steps, order, unit, advice in kinds:
        if steps.any():
            worst = int(np.abs(steps).argmax())
            value = float(abs(steps[worst])) * programme.x_unit**order / programme.s_unit
            at = programme.position(worst, 0)
            ranges = tuple((programme.position(p, 0),) * 2 for p in np.flatnonzero(steps).tolist())
            label = f"{title} step {quantity(value, unit)} at {position(at, span_unit)}"
            return Check("continuity", WARNING, value, 0.0, unit, label, advice, at, ranges, "", span_unit)
    return Check("continuity", OK, 0.0, 0.0, per + "²", "No step in velocity or acceleration", "")
