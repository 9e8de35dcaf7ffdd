"""The geometric rules that cams of every type share."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

import numpy as np

from ..design.bore import Shaft
from ..design.checked import Design
from ..envelope.profiles import Play
from ..envelope.walls import Contact, FlatWall, RoundTip, Wall
from ..motion.programme import Programme
from .results import ERROR, OK, WARNING, Check, Gauge, Rule, Source, position, quantity, titled


def with_default_limits(design: Design) -> Design:
    return design.filled(pressure_angle=lambda: 30.0 if design.get("follower_type") == "translating" else 35.0)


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


def curvature_rules(design: Design, wall: RoundTip, gauge: Gauge, remedy: str) -> list[Rule]:
    """Undercut or convexity, as the tip calls for, and the least convex radius. `gauge` reads the wall's sharpness."""
    gentler = "give the segment more span, or choose a law with a lower peak acceleration."
    least, cusp, rules = design["min_radius"], wall.sharpness_at(0), []
    flat, part = isinstance(wall, FlatWall), wall.part
    if flat:
        title, advice = "Concave profile: radius", f"A flat face cannot follow a hollow. {remedy}, {gentler}"
        rules.append(Rule("convexity", title, gauge, cusp, least + 1, wall.radius_at, "mm", advice, part, cusp))
    elif wall.radius:

        def pitch_radius(sharpness: float) -> float:
            return wall.radius_at(sharpness) + wall.radius

        advice = (
            f"The roller is larger than the bend in its path. Use a smaller roller. Or: {remedy.lower()}, {gentler}"
        )
        rules.append(
            Rule("undercut", "Undercut: path radius", gauge, cusp, cusp, pitch_radius, "mm", advice, part, cusp)
        )
    if least or flat or wall.radius:
        bound, advice = wall.sharpness_at(least), f"A sharp nose wears quickly. {remedy}, {gentler}"
        scale = least + 1 if flat else bound

        def radius(sharpness: float) -> float:
            return max(wall.radius_at(sharpness), 0.0)

        rules.append(Rule("min_radius", "Least radius", gauge, bound, scale, radius, "mm", advice, part))
    return rules


def wall_rule(name: str, title: str, gauge: Gauge, least: float, advice: str, part: str = "") -> Rule:
    """Material that should be `least` thick and must be there at all. The gauge reads minus its thickness."""
    return Rule(name, title, gauge, -least, least + 1, lambda x: 0 - x, "mm", advice, part, fatal=-1e-6)


def bore_rule(wall: Wall, shaft: Shaft, least: float, remedy: str, part: str) -> Rule:
    def intrusion(contact: Contact) -> Any:
        clear = wall.gap(contact, 0j) - shaft.radius
        if shaft.key_half_width:
            clear = np.minimum(clear, wall.distance_to_box(contact, shaft.turn, shaft.key_top, shaft.key_half_width))
        return -clear

    advice = f"At 0 mm the hole breaks through the profile. {remedy}, or use a smaller bore."
    if shaft.key_half_width:
        advice += " Turning the keyway may be enough."
    return wall_rule("bore", "Wall at the bore", Gauge(wall, intrusion), least, advice, part)


def passed_label(check: Check) -> Check:
    """A passed undercut or convexity check should not read like a fault."""
    names = {"undercut": "No undercut: least path radius", "convexity": "Convex: least radius"}
    if check.status != OK or check.id not in names or check.at is None:
        return check
    return replace(check, label=titled(f"{names[check.id]} {quantity(check.value, 'mm')}", check.part))


def with_play(check: Check, play: Play, tolerance: float) -> Check:
    """An undercut or convexity check that knows what the finished profile lost."""
    if play.at is None or (check.status == OK and play.depth <= tolerance):
        return check
    miss = f"The follower misses its motion by up to {quantity(play.depth, 'mm')}."
    if check.status != OK:
        return replace(check, ranges=play.ranges, advice=f"{miss} {check.advice}")
    label = f"Undercut: {quantity(play.depth, 'mm')} cut away at {position(play.at, check.position_unit)}"
    advice = (
        f"{miss} It cannot go round a step in velocity, or a lobe narrower than itself. "
        "Use a law that starts and ends smoothly, such as cruise, or a larger cam."
    )
    return replace(
        check,
        status=ERROR,
        value=play.depth,
        limit=tolerance,
        label=titled(label, check.part),
        advice=advice,
        at=play.at,
        ranges=play.ranges,
    )


def with_corners(check: Check, corners: list[float]) -> Check:
    """A least-radius check that knows of the sharp corners at these cam positions."""
    if not corners or not check.limit or not check.value:
        return check
    label = f"Least radius 0 mm < {quantity(check.limit, 'mm')} at {position(corners[0], check.position_unit)}"
    return replace(
        check,
        status=WARNING,
        value=0.0,
        label=titled(label, check.part),
        advice="A step in velocity leaves a sharp edge. Use a law that starts and ends smoothly, such as cruise.",
        at=corners[0],
        ranges=tuple(sorted([*check.ranges, *((x, x) for x in corners)])),
    )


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
