"""The dimensions and notes that cams of several types share.

In the plan a point is x + iy. In the side view, which looks along +X, it is z + iy.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable, Sequence

import numpy as np

from ..checks.results import quantity
from ..design.bore import bore_of
from ..design.checked import Design
from ..design.units import INCH, conversion, system
from ..design.workshop import keyway_limits, oversize
from ..envelope.guides import sense_of
from ..geometry.arrays import TURN, Array
from ..geometry.curves import Arc, Edge, Outline, circle
from ..language import decimal, tr
from .graphics import profile_callout, words
from .placing import Placer


def size_text(value: float) -> str:
    """Without its unit, which the sheet states. Inches have three decimals, or four where three would round."""
    if system() == "mm":
        return decimal(f"{round(value, 3) + 0.0:.3f}".rstrip("0").rstrip("."))
    return decimal(f"{round(value / INCH, 4) + 0.0:.4f}".removesuffix("0"))


def over(value: float) -> str:
    return f"+{size_text(value)}/0"


def fitted(size: float, fit: str) -> str:
    """A hole's size. In inches its limits are spelt out, since the tables of fits are metric."""
    return f"{size_text(size)} {fit if system() == 'mm' else over(oversize(size, fit))}"


def datums_of(design: Design) -> dict[str, str]:
    """By letter, what the profile's tolerance is tied to."""
    found = [tr("the bore's axis")] * bool(design.get("bore")) + [tr("the keyway's mid-plane")] * bool(
        design.get("keyway")
    )
    found = found or [tr("the outer diameter's axis")] * ("outer_radius" in design.values)
    if "rotation" not in design.values:
        found = [*found, tr("the lower edge"), tr("the left edge")][:2]
    return dict(zip("ABC", found + [tr("the face at z = 0")] * ("width" not in design.values), strict=False))


def arcs_at(edges: Iterable[Edge], radius: float) -> list[Arc]:
    """Those about the axis that have this radius."""
    return [e for e in edges if isinstance(e, Arc) and abs(e.centre) < 1e-6 and abs(e.radius - radius) < 1e-6]


def centre_lines(placer: Placer, reach: float | None = None) -> None:
    """Through the origin of a plan: across the solid, or only so far in the model."""
    for way in (1, 1j):
        ends = (reach * placer.scale if reach else placer.reach(side * way) for side in (-1, 1))
        placer.line(-way * (next(ends) + 3), way * (next(ends) + 3))


def x_axis(placer: Placer) -> None:
    """For the table of coordinates."""
    end = placer.reach(1) + 3
    if not placer.plain:
        placer.line(0j, end)
    placer.tag("AxisX", words("X"), [(end, way) for way in (1, cmath.rect(1, -0.9), cmath.rect(1, 0.9))])


def keyway_dimensions(placer: Placer, design: Design) -> None:
    if (bore := bore_of(design)) and (half := bore.key_half_width):
        width, corner, asme = 2 * half, complex(bore.key_top, half), "keyway_fit" not in design.values
        fit = over(0.002 * INCH) if asme else design["keyway_fit"]
        if not asme and system() == "in":
            fit = "/".join(("+" if limit > 0 else "") + size_text(limit) for limit in keyway_limits(width, fit))
        deeper = 0.01 * INCH if asme else 0.1 if width <= 6 else 0.2 if width <= 32 else 0.3  # by ASME, and by DIN
        ends = corner * bore.turn, corner.conjugate() * bore.turn
        placer.length("KeywayWidth", *ends, f"{size_text(width)} {fit}", "B")
        across = f"{size_text(bore.radius + bore.key_top)} {over(deeper)}"
        placer.length("KeywayDepth", -bore.radius * bore.turn, bore.key_top * bore.turn, across)


def bore_dimension(placer: Placer, design: Design) -> None:
    """After all lengths, since its leader can go anywhere."""
    if bore := bore_of(design):
        placer.round("Bore", arcs_at(bore.outline, bore.radius), "⌀" + fitted(2 * bore.radius, design["bore_fit"]), "A")


def timing_marks(placer: Placer, design: Design, zero: complex, with_angle: bool, marked: bool = True) -> None:
    """The angle from the keyway to the direction of `zero`, a point of the model; and the zero mark there."""
    way, key = zero / abs(zero), math.radians(design.get("keyway_angle", 0))
    sweep = (cmath.phase(way) - key + math.pi - 1e-9) % TURN - math.pi + 1e-9
    angled = with_angle and design.get("keyway") and not placer.plain
    passed = np.exp(1j * (cmath.phase(way) - sweep * bool(angled) * np.linspace(0, 1, 13)))
    radius = max(map(placer.reach, passed.tolist())) + 6
    if marked:
        placer.line(zero * placer.scale, way * (radius + 2))
        placer.arrow_head(zero * placer.scale, -way)
        placer.tag("Zero", words("0", 4), [(way * (radius + 2), way)])
    if angled:
        placer.line(0j, cmath.rect(radius + 2, key))
        degrees = round(math.degrees(sweep), 3)
        text = quantity(abs(degrees), "deg", 6)
        if abs(sweep) * radius > 8:
            placer.arc(radius, key, sweep, both_ends=True)
        else:
            angle = text
            text = (
                tr("{angle} counter-clockwise from the keyway", angle=angle)
                if degrees > 0
                else tr("{angle} clockwise from the keyway", angle=angle)
            )
            text = text if degrees else tr("{angle} from the keyway", angle=angle)
        spots = [cmath.rect(1, key + sweep * share) for share in (0.5, 0.35, 0.65, 0.2, 0.8)]
        placer.tag("KeywayAngle", words(text, boxed=True), [(radius * spot, spot) for spot in spots])


def rotating_plan(placer: Placer, design: Design, zero: complex, first: bool, outer: float | None) -> None:
    """What a later plate has in common with the `first` is given only there. `outer` is the radius of a round blank."""
    centre_lines(placer)
    timing_marks(placer, design, zero, first)
    x_axis(placer)
    if first:
        keyway_dimensions(placer, design)
        bore_dimension(placer, design)
        placer.direction(sense_of(design))
    if outer:
        letter = "A" * ("outer_radius" in design.values and not design["bore"])
        placer.round("OuterDiameter", arcs_at(circle(outer), outer), "⌀" + size_text(2 * outer), letter)


def radius_dimensions(placer: Placer, profile: Outline, least: float, greatest: float) -> None:
    """In brackets, since the profile's tolerance governs them. Only a dwell has an arc for the arrow."""
    for name, radius in (("BaseRadius", least), ("GreatestRadius", greatest))[: 1 + (greatest > least + 1e-6)]:
        text = f"(R{size_text(radius)})"
        placer.round(name, arcs_at(profile, radius), text, strictly=True)
        if placer.plain and name not in placer.dimensions:  # a stored drawing keeps those that it has
            placer.round(name, arcs_at(circle(radius), radius), text)


def edge_datums(placer: Placer, design: Design) -> None:
    """Of a straight plate."""
    low, size = placer.low, placer.high - placer.low
    edges = {tr("the lower edge"): (low + 0.8 * size.real, -1j), tr("the left edge"): (low + 0.25j * size.imag, -1)}
    for letter, what in datums_of(design).items():
        if what in edges:
            placer.edge_datum(letter, *edges[what])


def origin_sizes(placer: Placer) -> None:
    """Where the origin lies in a straight plate."""
    low = placer.low
    if low.real < -1e-3:
        placer.length("OriginX", low.real, 0j, size_text(-low.real))
    if low.imag < -1e-3:
        placer.length("OriginY", 1j * low.imag, 0j, size_text(-low.imag))


def overall_sizes(placer: Placer, tallest: float) -> None:
    """`tallest` is the x at which the plate has its whole height."""
    low, high = placer.low, placer.high
    placer.length("Length", low, complex(high.real, low.imag), size_text((high - low).real))
    placer.length("Height", complex(tallest, low.imag), complex(tallest, high.imag), size_text((high - low).imag))


def profile_note(placer: Placer, design: Design, points: Array, normals: Array, more: Sequence[str] = ()) -> None:
    """The tolerance and finish of the working surfaces, with the width of a groove."""
    above = list(more)
    if "groove_fit" in design.values:
        width = 2 * design["roller_radius"] + design["clearance"]
        above.insert(0, f"{tr('Width')} {size_text(width)} {over(oversize(width, design['groove_fit']))}")
    factor, unit = conversion("µm")
    roughness = "Ra " + decimal(f"{design['roughness'] * factor:{'g' if factor == 1 else '.0f'}}") + f" {unit}"
    callout = profile_callout(above, size_text(design["profile_tolerance"]), list(datums_of(design)), roughness)
    step = max(len(points) // 24, 1)
    placer.leader("Profile", callout, 10, points[::step], normals[::step])


def side_dimensions(placer: Placer, design: Design, width: float) -> None:
    """Lengths along the axis, and the bosses. `width` is that of a plate, or the length of a spatial cam."""
    low, high, two = placer.low, placer.high, "gap" in design.values
    if "rotation" in design.values or design.get("bore"):
        placer.line(low.real * placer.scale - 3, max(high.real, width) * placer.scale + 3)

    def along(name: str, start: float, end: float, y: float = 0.0, count: str = "") -> None:
        aside = 1j * (y + 2e-3 * (1 + len(placer.dimensions)) / placer.scale)  # or TechDraw would merge their edges
        placer.length(name, start + aside, end + aside, count + size_text(end - start))

    if "groove_depth" in design.values and "width" in design.values:
        along("GrooveDepth", width - design["groove_depth"], width)
    along("Width", 0, width, count="2× " * two)
    if two and design.get("hub_diameter") and design["gap"]:
        along("Gap", width, width + design["gap"])
    if (high - low).real > width + 1e-3:
        along("Overall", low.real, high.real)
    for name, key, z in (("HubDiameter", "hub_diameter", low.real), ("SpacerDiameter", "spacer_diameter", width)):
        if design.get(key):
            diameter(placer, name, z, design[key] / 2)


def diameter(placer: Placer, name: str, z: float, radius: float) -> None:
    """In the side view."""
    placer.length(name, complex(z, -radius), complex(z, radius), "⌀" + size_text(2 * radius))
