"""Whether a planar follower's arm, stem or pivot boss meets the cam, its hub or its shaft.

Each is a bar with round ends, or a circle. An arm or stem is in the plane of its disc unless it runs `beside` it, as
it must beside a groove or ring. Hub, spacer and shaft count at every height.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from ...checks.results import Check, Gauge, Rule
from ...design.checked import Design
from ...design.traits import is_inside
from ...envelope.walls import Contact
from ...followers.follower import Follower
from ...followers.tips import PlaneWall
from ...geometry.arrays import Array, cross, distances_to_segment, dot
from ...language import tr

Bar = Callable[[Contact], tuple[Array, Array]]  # the ends of a centre line in the machine's frame
_ROUND_PARTS = {"hub": "hub_diameter", "spacer": "spacer_diameter", "shaft": "bore"}


def clash_checks(design: Design, follower: Follower, walls: Sequence[PlaneWall]) -> list[Check]:
    """`walls` has one for each roller or face."""
    width, boss = design.get("arm_width") or design.get("stem_width"), design.get("boss_diameter")
    open_edge, checks = "groove_depth" not in design.values and not is_inside(design.values), []
    for wall in walls:
        part = wall.part if len(walls) > 1 else ""
        if width:
            title = tr("Arm clearance") if "arm_width" in design.values else tr("Stem clearance")
            bar, advice = (
                _bar(design, follower, wall, width),
                tr("Make it narrower, crank it, or run it beside the cam."),
            )
            found = _gauges(design, wall, bar, width / 2, open_edge and not design["beside"])
            checks += [_rule("arm_clearance", title, *item, advice, part).check() for item in found]
        if boss:
            advice = tr("Use a smaller boss, or move the pivot out.")
            found = _gauges(design, wall, partial(_pivot, wall), boss / 2, open_edge)
            checks += [
                _rule("boss_clearance", tr("Pivot boss clearance"), *item, advice, part).check() for item in found
            ]
    return checks


def _pivot(wall: PlaneWall, contact: Contact) -> tuple[Array, Array]:
    return (np.full_like(contact.point, wall.guide.origin),) * 2


def _bar(design: Design, follower: Follower, wall: PlaneWall, width: float) -> Bar:
    size = float(np.abs(wall.grid.point).max())

    def ends(contact: Contact) -> tuple[Array, Array]:
        s, start = contact.motion.s, contact.centre
        if design["tip"] in ("flat", "shoe"):  # behind the face, whose own contact is no clash
            along, start = wall.guide.heading(s), contact.point
            sideways = (start - wall.guide.origin) * np.conj(along)
            on_line = np.abs(dot(along, contact.normal)) > 0.5  # a stem, which does not move with the contact
            lean = np.where(on_line, dot(along, contact.normal), -1)
            back = (width / 2 + design["tolerance"] + on_line * sideways.imag * cross(along, contact.normal)) / -lean
            start = start - on_line * 1j * along * sideways.imag + np.where(on_line, -along, contact.normal) * back
        elif design["tip"] == "knife":  # which tapers to its edge
            start = start - wall.guide.heading(s) * 2 * width
        return start, follower.holder(wall.guide, s, start, size)

    return ends


def _gauges(design: Design, wall: PlaneWall, bar: Bar, radius: float, in_plane: bool) -> list[tuple[str, Gauge]]:
    """What it may meet, each with a gauge of how far it is in that."""
    found = []
    if in_plane:
        count = wall.programme.count
        profile = wall.trace(np.arange(count), np.linspace(0, 1, max(600 // count, 3))).point.ravel()

        def in_cam(contact: Contact) -> Array:
            start, end = (wall.placed(point, contact.motion.x)[..., None] for point in bar(contact))
            return np.asarray(radius - distances_to_segment(profile, start, end).min(axis=-1))

        found.append(("cam", Gauge(wall, in_cam)))
    diameter, name = max((design.get(key, 0), name) for name, key in _ROUND_PARTS.items())
    if diameter:
        found.append((name, Gauge(wall, lambda c: radius + diameter / 2 - distances_to_segment(0j, *bar(c)))))
    return found


def _rule(name: str, title: str, other: str, gauge: Gauge, advice: str, part: str) -> Rule:
    """Its part is what is met: the cam or one of its discs, the hub or the shaft."""
    met = (part or other) if other == "cam" else ", ".join(filter(None, (other, part)))
    return Rule(name, title, gauge, 0.0, 1, lambda x: 0 - x, "mm", advice, met)
