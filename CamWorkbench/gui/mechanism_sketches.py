"""A schematic of each mechanism, as the frames in the manual describe it. None is to scale."""

from __future__ import annotations

import cmath
import math

from ..core.design.declaration import Values
from ..core.design.parameters import SPATIAL
from .pen import FOLLOWER, Pen, arc
from .qt import tr
from .spatial_sketches import draw_spatial

BASE, ROLLER = 30, 8


def draw_mechanism(pen: Pen, values: Values) -> None:
    ({"linear": _linear, "linkage": _linkage} | dict.fromkeys(SPATIAL, draw_spatial)).get(
        values["cam_type"], _rotating
    )(pen, values)


def _lobe(centre: complex, radius: float, heading: float) -> list[complex]:
    angles = (math.radians(5 * i) for i in range(72))
    return [centre + cmath.rect(radius + 15 * max(math.cos(a - math.radians(heading)), 0) ** 3, a) for a in angles]


def _tip(pen: Pen, tip: str, contact: complex, normal: complex) -> complex:
    """Draw it touching at a point, and return where its stem or arm begins."""
    if tip == "roller":
        pen.shape(arc(contact + ROLLER * normal, ROLLER), FOLLOWER)
        return contact + ROLLER * normal
    if tip == "flat":
        pen.bar(contact + normal * (2 + 24j), contact + normal * (2 - 24j))
        return contact + 2 * normal
    pen.shape([contact, contact + normal * (10 + 4j), contact + normal * (10 - 4j)], FOLLOWER)
    return contact + 10 * normal


def _rotating(pen: Pen, values: Values) -> None:
    sliding, conjugate = values["follower_type"] == "translating", values["cam_type"] == "conjugate"
    centre = complex(135 if sliding else 112, 68 if conjugate else 58)
    if values["cam_type"] == "groove":
        pen.shape(arc(centre - 6, 56))
        pen.line(*_lobe(centre, BASE + 2 * ROLLER, 180), centre + BASE + 2 * ROLLER)
    if conjugate:
        pen.shape(_lobe(centre, BASE, 0))
    pen.shape(_lobe(centre, BASE, 180))
    pen.line(*arc(centre, BASE), dashed=True)
    pen.pivot(centre)
    pen.arrow(*arc(centre, 17, *((20, 170) if values["rotation"] == "ccw" else (170, 20))))
    pen.arrow(centre, centre + cmath.rect(BASE, math.radians(225)))
    pen.name(centre - 36 - 42j if values["cam_type"] != "groove" else centre - 56 - 42j, "base_radius", "right")
    pen.line(centre + cmath.rect(BASE, math.radians(225)), centre - 34 - 40j, dashed=True)
    for direction, axis in ((22, "X"), (22j, "Y")):
        pen.arrow(10 + 104j, 10 + 104j + direction)
        pen.text(10 + 104j + 1.28 * direction, axis)
    (_slider if sliding else _rocker)(pen, values, centre, conjugate)


def _slider(pen: Pen, values: Values, centre: complex, conjugate: bool) -> None:
    tip, offset, ends = values["tip"], 16, []
    for side in (1, -1)[: 1 + conjugate]:
        normal = cmath.rect(1, side * math.acos(offset / (BASE + ROLLER * (tip == "roller"))))
        contact, facing = (
            (centre + offset + side * 1j * BASE, side * 1j) if tip == "flat" else (centre + BASE * normal, normal)
        )
        ends.append(_tip(pen, tip, contact, side * 1j if tip == "knife" else facing))
        pen.bar(ends[-1], complex(ends[-1].real, 138 if side > 0 else 8))
    pen.line(centre, centre.real + 134j, dashed=True)
    pen.dimension(centre.real + 126j, centre.real + offset + 126j, "offset", centre.real - 4 + 126j, "right")
    pen.arrow(centre.real + 30 + 114j, centre.real + 30 + 136j)
    pen.text(centre.real + 36 + 126j, tr("Lift"), "left")
    if conjugate:
        pen.dimension(ends[0] + 44, ends[1] + 44, "spacing", centre + 65, "left")


def _rocker(pen: Pen, values: Values, centre: complex, conjugate: bool) -> None:
    pivot, tip = centre + 130, values["tip"]
    for side in (1, -1)[: 1 + conjugate]:
        normal = cmath.rect(1, side * math.acos((BASE + 12) / 130))
        if tip == "flat":
            foot = pivot - 12 * normal
            pen.bar(pivot, foot + 2 * normal, centre + (BASE + 2) * normal + side * 22j * normal)
        else:
            pen.bar(_tip(pen, tip, centre + BASE * normal, normal), pivot)
    pen.pivot(pivot)
    normal = cmath.rect(1, math.acos((BASE + 12) / 130))
    if tip == "flat":
        pen.line(pivot, centre + (BASE + 12) * normal, dashed=True)
        middle = pivot + 60j * normal
        pen.dimension(middle, middle - 12 * normal, "face_offset", middle + 4 + 9j, "left")
    else:
        start = centre + (BASE + 22) * normal
        pen.dimension(start, pivot + 13 * normal, "arm_length", (start + pivot) / 2 + 8 + 17j, "left")
    pen.arrow(*arc(pivot, 142, 160, 151))
    pen.text(centre - 6 + 60j, tr("Lift"), "right")
    for point in (centre, pivot):
        pen.line(point, point.real + 4j, dashed=True)
    pen.dimension(centre.real + 6j, pivot.real + 6j, "pivot_distance", centre.real + 88 + 14j)
    if conjugate:
        pen.line(*arc(pivot, 34, 163, 197))
        pen.name(pivot - 4 - 24j, "arm_angle", "right")


def _linear(pen: Pen, values: Values) -> None:
    edge = [complex(x, 50 + 12 * (1 - math.cos(math.pi * min(max((x - 130) / 80, 0), 1)))) for x in range(80, 262, 4)]
    if values["groove"]:
        pen.shape([80 + 20j, 260 + 20j, 260 + 98j, 80 + 98j])
        pen.line(*edge)
        pen.line(*(point + 2j * ROLLER for point in edge))
    else:
        pen.shape([*edge, 260 + 20j, 80 + 20j])
    start = _tip(pen, values["tip"], 104 + 50j, 1j)
    if values["follower_type"] == "translating":
        pen.bar(start, 104 + 132j)
    else:
        pen.bar(start, 274 + 112j)
        pen.pivot(274 + 112j)
        pen.name(190 + 106j, "arm_length", "right")
        pen.dimension(280 + 20j, 280 + 112j, "pivot_height", 286 + 126j, "right")
    pen.arrow(88 + 104j, 88 + 128j)
    pen.text(82 + 116j, tr("Lift"), "right")
    pen.dimension(72 + 20j, 72 + 50j, "base_height", 67 + 35j, "right")
    pen.arrow(170 + 10j, 120 + 10j)
    pen.text(176 + 10j, tr("Travel"), "left")


def _linkage(pen: Pen, _values: Values) -> None:
    o1, a, b, o2, c, d, e = 46 + 20j, 34 + 52j, 172 + 88j, 172 + 20j, 172 + 68j, 226 + 126j, 142 + 108j
    slot = arc(o2, abs(e - o2), 92, 132)
    pen.shape([*arc(o2, abs(e - o2) + 6, 92, 132), *arc(o2, abs(e - o2) - 6, 132, 92)])
    pen.line(*slot, dashed=True)
    for side in (3j, -3j):
        pen.line(o2 + side * (d - o2) / abs(d - o2), d + (10 + side) * (d - o2) / abs(d - o2))
    pen.bar(o1, a, b, o2, width=3)
    pen.bar(e, c, d, width=3)
    pen.shape(arc(e, 5.5), FOLLOWER)
    pen.line(o1, o2, dashed=True)
    pen.arrow(*arc(o1, 15, 140, 300))
    pen.arrow(*arc(c, 11, 47, 127))
    for point, name, beside in (
        (o1, "O1", 12 + 8j), (a, "A", -2 + 9j), (b, "B", 3 + 8j), (o2, "O2", 2 - 10j), (c, "C", 9 - 5j),
        (d, "D", -11 + 5j), (e, "E", -4 + 14j),
    ):  # fmt: skip
        pen.pivot(point)
        pen.text(point + beside, name)
    pen.name(34 + 37j, "crank", "right")
    pen.name(84 + 56j, "coupler", "left")
    pen.name(109 + 12j, "frame")
    pen.name(167 + 42j, "rocker", "right")
    pen.name(112 + 124j, "roller_arm", "right")
    pen.text(116 + 124j, "CE", "left")
    pen.name(208 + 66j, "slot_arm", "left")
    pen.text(208 + 54j, "CD", "left")
    pen.text(228 + 104j, tr("Output"), "left")
