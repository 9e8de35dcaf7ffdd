"""Schematics of the spatial cams, seen square to their axis."""

from __future__ import annotations

import cmath
import math

from ..core.design.declaration import Values
from .pen import CAM, FOLLOWER, Pen, arc
from .qt import tr

AXIS, BOTTOM, TOP, RADIUS, DEPTH = 118, 24, 112, 44, 11


def draw_spatial(pen: Pen, values: Values) -> None:
    kind = values["cam_type"]

    def side(z: float) -> float:
        if kind == "globoidal":
            return RADIUS + 66 - math.sqrt(72**2 - (z - (BOTTOM + TOP) / 2) ** 2)
        return RADIUS - 0.2 * (z - BOTTOM) * (kind == "conical")

    def wall(level: float) -> list[complex]:
        heights = [level + 9 + 9 * math.cos(math.pi * i / 16) for i in range(17)]
        return [complex(AXIS + side(z) * (i / 8 - 1), z) for i, z in enumerate(heights)]

    level = 68 if kind == "globoidal" else 58
    if kind == "end":
        pen.shape([complex(AXIS - RADIUS, BOTTOM), *wall(level - 7), complex(AXIS + RADIUS, BOTTOM)])
        pen.dimension(
            complex(AXIS + RADIUS + 8, BOTTOM), complex(AXIS + RADIUS + 8, level - 7), "base_height", 176 + 36j, "left"
        )
    else:
        right = [complex(side(z), z) for z in range(BOTTOM, TOP + 1, 8)]
        pen.shape([*(AXIS + point for point in right), *(AXIS - point.conjugate() for point in right[::-1])])
        lower, upper = (wall(level + 7), wall(level + 19)) if values.get("rib") else (wall(level - 7), wall(level + 7))
        pen.shape([*lower, *upper[::-1]], CAM.darker(130))
        pen.dimension(complex(56, BOTTOM), complex(56, TOP), "length", 52 + 68j, "right")
    pen.line(complex(AXIS, 16), complex(AXIS, 130), dashed=True)
    pen.text(complex(AXIS, 135), "Z")
    turn = [complex(AXIS + point.real, 124 + point.imag / 4) for point in arc(0, 22, 130, 410)]
    pen.arrow(*(turn if values["rotation"] == "ccw" else turn[::-1]))
    pen.dimension(
        AXIS + 14j, complex(AXIS + side(level if kind == "globoidal" else BOTTOM), 14), "radius", 114 + 14j, "right"
    )
    _follower(pen, values, complex(AXIS + side(level), level))


def _roller(pen: Pen, centre: complex, outward: complex) -> None:
    pen.shape([centre + outward * corner for corner in (-DEPTH - 7j, 3 - 7j, 3 + 7j, -DEPTH + 7j)], FOLLOWER)


def _follower(pen: Pen, values: Values, centre: complex) -> None:
    kind = values["cam_type"]
    if kind == "globoidal":
        pivot = centre + 72
        for angle in (-0.5, 0, 0.5) if values["stops"] else (0, -0.38) if values["rib"] else (0,):
            _roller(pen, pivot - cmath.rect(72, angle), cmath.rect(1, angle))
            pen.bar(pivot - cmath.rect(69, angle), pivot)
        pen.pivot(pivot)
        pen.dimension(AXIS + 4j, pivot.real + 4j, "pivot_distance", complex(pivot.real + 52, 13), "right")
        pen.line(pivot, pivot.real + 20j, dashed=True)
        return
    outward = cmath.rect(1, 0.2 * (kind == "conical"))
    for shift in (0, 26j)[: 1 + bool(values.get("rib"))]:
        _roller(pen, centre + shift * outward, outward)
        pen.bar(centre + (shift + 3) * outward, centre + (shift + 22) * outward)
    if values["follower_type"] == "translating":
        pen.bar(centre + (22 - 2j) * outward, centre + (22 + 64j) * outward)
    else:
        pen.bar(centre + 22, centre + 100 + 26j)
        pen.pivot(centre + 100 + 26j)
        pen.name(centre + 60 + 4j, "arm_length", "left")
    pen.arrow(centre + (32 + 36j) * outward, centre + (32 + 60j) * outward)
    pen.text(centre + (38 + 48j) * outward, tr("Lift"), "left")
    if kind != "end":
        pen.dimension(complex(176, BOTTOM), complex(176, centre.imag), "track_position", 181 + 36j, "left")
