"""The hub and the spacer of a rotating cam, and the plates that they hold."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

from ..checks.results import ERROR, Check, wall_check
from ..checks.thin_metal import Spot
from ..design.bore import Bore
from ..design.checked import Design
from ..design.units import length
from ..errors import DesignError
from ..geometry.curves import Outline, circle
from ..geometry.plates import Plate, Stack
from ..language import tr
from .cam import Cam


def refuse_small_bosses(design: Design) -> None:
    for key in ("hub_diameter", "spacer_diameter"):
        if 0 < design.get(key, 0) <= design["bore"] + 0.01:
            raise DesignError(tr("{key} {value} must be larger than the bore.", key=key, value=length(design[key])))
    if design.get("spacer_diameter") and design["gap"] < 0.01:
        raise DesignError(tr("spacer_diameter needs a gap of at least 0.01 mm to fill."))


def refuse_large_bosses(design: Design, radius: float, what: str) -> None:
    """`what` has this radius."""
    for key in ("hub_diameter", "spacer_diameter"):
        if design.get(key, 0) > max(2 * radius - 0.02, 0):
            raise DesignError(
                tr(
                    "{key} {value} must be less than {what}, ⌀{radius}.",
                    key=key,
                    value=length(design[key]),
                    what=what,
                    radius=length(2 * radius, 4),
                )
            )


def boss_checks(design: Design, bore: Bore | None) -> list[Check]:
    checks: list[Check] = []
    if not (bore and (design.get("hub_diameter") or design.get("spacer_diameter"))):
        return checks
    texts = {
        "hub": (tr("Wall of the hub"), tr("Enlarge the hub.")),
        "spacer": (tr("Wall of the spacer"), tr("Enlarge the spacer.")),
    }
    for name, (title, advice) in texts.items():
        diameter = design.get(f"{name}_diameter")
        if diameter:
            checks.append(wall_check(name, title, diameter / 2 - bore.reach, design["min_wall"], advice))
    return checks


def boss_spots(design: Design, least_radius: float) -> list[Spot]:
    """A boss that is wider than its plate stands out as a flange; one without a bore is a pin."""
    spots = []
    for name, key, spot in (("hub", "hub_length", tr("the hub")), ("spacer", "gap", tr("the spacer"))):
        if diameter := design.get(f"{name}_diameter"):
            spots.append(Spot(spot, min(diameter, design[key] if diameter > 2 * least_radius else math.inf)))
    return spots


def hub_of(design: Design, top: float = 0.0) -> Plate | None:
    radius = design["hub_diameter"] / 2
    return Plate("hub", circle(radius), top - design["hub_length"], top, boss=True) if radius else None


def stacked(cam: Cam, bore: Bore | None, plates: Sequence[Plate], least_radius: float) -> Stack:
    """With the hub under a plate that starts at or below z = 0. Bosses must fit inside `least_radius` to nest."""
    design, hub = cam.design, hub_of(cam.design, plates[0].bottom) if plates[0].bottom <= 0 else None
    boss = max(design["hub_diameter"], design.get("spacer_diameter", 0)) / 2
    nested = boss < least_radius - 0.01 and cam.status != ERROR
    return Stack((hub, *plates) if hub else tuple(plates), (bore.outline,) if bore else (), nested)


def paired(cam: Cam, bore: Bore | None, outlines: Mapping[str, Outline], least_radius: float) -> tuple[Stack, ...]:
    """Two plates, by name: one solid if there is a spacer."""
    width, gap, spacer = (cam.design[key] for key in ("width", "gap", "spacer_diameter"))
    lower, upper = (Plate(*item, z, z + width) for item, z in zip(outlines.items(), (0.0, width + gap), strict=True))
    if spacer:
        between = Plate("spacer", circle(spacer / 2), width, width + gap, boss=True)
        return (stacked(cam, bore, [lower, between, upper], least_radius),)
    return stacked(cam, bore, [lower], least_radius), stacked(cam, bore, [upper], least_radius)
