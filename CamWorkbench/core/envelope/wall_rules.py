"""The rules on a wall's curvature and on what it leaves round the bore."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ..checks.results import ERROR, OK, WARNING, Check, Gauge, Rule, compared, located, quantity, titled
from ..checks.rules import wall_rule
from ..design.bore import Bore
from ..design.checked import Design
from ..design.parameters import choice_text
from ..language import lowered, tr
from .profiles import Play
from .walls import Contact, FlatWall, RoundTip, Wall


def curvature_rules(design: Design, wall: RoundTip, gauge: Gauge, remedy: str) -> list[Rule]:
    """Undercut or convexity, as the tip calls for, and the least convex radius. `gauge` reads the wall's sharpness."""
    gentler = tr(
        "{remedy}, give the segment more span, or choose a law with a lower peak acceleration.", remedy=tr(remedy)
    )
    least, cusp, rules = design["min_radius"], wall.sharpness_at(0), []
    flat, part = isinstance(wall, FlatWall), wall.part
    if flat:
        title, advice = (
            tr("Concave profile: radius"),
            tr("A flat face cannot follow a hollow. {gentler}", gentler=gentler),
        )
        rules.append(Rule("convexity", title, gauge, cusp, least + 1, wall.radius_at, "mm", advice, part, cusp))
    elif wall.radius:

        def pitch_radius(sharpness: float) -> float:
            return wall.radius_at(sharpness) + wall.radius

        tip = lowered(choice_text(design["tip"]))
        advice = tr(
            "The {tip} is larger than the bend in its path. Use a smaller {tip}. Or: {gentler}",
            tip=tip,
            gentler=lowered(gentler),
        )
        rules.append(
            Rule("undercut", tr("Undercut: path radius"), gauge, cusp, cusp, pitch_radius, "mm", advice, part, cusp)
        )
    if least or flat or wall.radius:
        bound, advice = wall.sharpness_at(least), tr("A sharp nose wears quickly. {gentler}", gentler=gentler)
        scale = least + 1 if flat else bound

        def radius(sharpness: float) -> float:
            return max(wall.radius_at(sharpness), 0.0)

        rules.append(Rule("min_radius", tr("Least radius"), gauge, bound, scale, radius, "mm", advice, part))
    return rules


def bore_rule(wall: Wall, bore: Bore, least: float, remedy: str, part: str) -> Rule:
    def intrusion(contact: Contact) -> Any:
        clear = wall.gap(contact, 0j) - bore.radius
        if bore.key_half_width:
            clear = np.minimum(clear, wall.distance_to_box(contact, bore.turn, bore.key_top, bore.key_half_width))
        return -clear

    advice = tr("At zero the hole breaks through the profile. {remedy}, or use a smaller bore.", remedy=tr(remedy))
    if bore.key_half_width:
        advice += " " + tr("Turning the keyway may be enough.")
    return wall_rule("bore", tr("Wall at the bore"), Gauge(wall, intrusion), least, advice, part)


def with_play(check: Check, play: Play, tolerance: float) -> Check:
    """An undercut or convexity check that knows what the finished profile lost."""
    if play.at is None or (check.status == OK and play.depth <= tolerance):
        return check
    miss = tr("The follower misses its motion by up to {depth}.", depth=quantity(play.depth, "mm"))
    if check.status != OK:
        return replace(check, ranges=play.ranges, advice=f"{miss} {check.advice}")
    label = located(tr("Undercut: {depth} cut away", depth=quantity(play.depth, "mm")), play.at, check.position_unit)
    advice = tr(
        "{miss} It cannot go round a step in velocity, or a lobe narrower than itself. Use a law that starts and ends"
        " smoothly, such as cruise, or a larger cam.",
        miss=miss,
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
    label = located(compared(tr("Least radius"), 0, check.limit, "mm", True), corners[0], check.position_unit)
    return replace(
        check,
        status=WARNING,
        value=0.0,
        label=titled(label, check.part),
        advice=tr("A step in velocity leaves a sharp edge. Use a law that starts and ends smoothly, such as cruise."),
        at=corners[0],
        ranges=tuple(sorted([*check.ranges, *((x, x) for x in corners)])),
    )
