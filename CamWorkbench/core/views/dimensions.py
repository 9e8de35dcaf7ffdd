"""A cam's dimensions in the two views of its drawing, and where their texts go.

Points are in the view's plane: x and y in the plan; z and y in the side view. `low` and `high` are the corners of the
solid there, and `gap` is MARGIN at the drawing's scale.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable, Mapping
from typing import NamedTuple

import numpy as np

from ..design.bore import Bore, bore_of
from ..design.checked import Design
from ..envelope.guides import sense_of
from ..geometry.arrays import TURN, Array, dot
from ..geometry.curves import Arc, Line

MARGIN = 9.0  # on the sheet, from an outline to the text beside it


class Measured(NamedTuple):
    edge: Line | Arc
    label: complex


class Marks(NamedTuple):
    """`dimensions` are those that apply, and `zero` is where the zero mark's text goes."""

    dimensions: dict[str, Measured]
    lines: list[Line | Arc]
    zero: complex | None = None


def arrow_head(tip: complex, direction: complex, size: float) -> list[Line | Arc]:
    return [Line(tip, tip - size * direction * (1 + side)) for side in (0.3j, -0.3j)]


def _nose(profile: Array) -> float:
    """The direction of the greatest radius: in the middle of a far dwell."""
    far = profile[np.abs(profile) > np.abs(profile).max() - 1e-6]
    return cmath.phase(far[len(far) // 2])


class Compass:
    """Hands out places round a solid, so that texts keep clear of it and of each other."""

    def __init__(self, outline: Array, radius: float, gap: float) -> None:
        """The solid lies within both the hull of `outline` and `radius`."""
        self.outline, self.radius, self.gap = outline, radius, gap
        self.taken: list[float] = []

    def reach(self, angle: float) -> float:
        return float(min(self.radius, np.max(dot(cmath.rect(1, angle), self.outline))))

    def room(self, angle: float) -> float:
        return min((abs((angle - other + math.pi) % TURN - math.pi) for other in self.taken), default=math.pi)

    def take(self, angle: float | None = None) -> float:
        """This direction, or else the freest of the diagonal ones, which keep off the centre lines."""
        choices = (math.radians(share + 90 * quarter) for quarter in range(4) for share in (45, 30, 60))
        self.taken.append(max(choices, key=lambda choice: round(self.room(choice), 6)) if angle is None else angle)
        return self.taken[-1]

    def leader(self, radius: float, angle: float) -> Measured:
        """For a radius or diameter. The arc is short: closed lines would make faces, which hide the solid."""
        beyond = self.gap * (1.1 + 1.1 * abs(math.cos(angle)))
        out = self.reach(angle) + beyond
        # The leader starts from an end of the text. If the near end misses the arc, TechDraw draws through the text.
        half = max(0.2, 1.7 * self.gap / out)
        return Measured(Arc(0j, cmath.rect(radius, angle - half), 2 * half), cmath.rect(out, angle))

    def beside(self, angle: float) -> float:
        """How far out a dimension line may run square to this direction."""
        crowded = self.room(angle) < 0.7
        return self.reach(self.take(angle)) + self.gap * (2.4 if crowded else 0.8)


def keyway_dimensions(
    bore: Bore | None, along: Callable[[], float], across: Callable[[], float], gap: float
) -> dict[str, Measured]:
    """`along` and `across` say how far out the two dimension lines run."""
    if not bore or not bore.key_half_width:
        return {}
    corner, turn = complex(bore.key_top, bore.key_half_width), bore.turn
    width = Line(corner * turn, corner.conjugate() * turn)
    return {
        "KeywayWidth": Measured(width, turn * complex(along(), -bore.key_half_width - gap)),
        "KeywayDepth": Measured(
            Line(-bore.radius * turn, corner.real * turn), turn * complex(corner.real + gap, across())
        ),
    }


def box_corners(low: complex, high: complex) -> Array:
    return np.array([low, high, complex(low.real, high.imag), complex(high.real, low.imag)])


def nose_dimension(compass: Compass, profile: Array, radius: float) -> Measured:
    nose = _nose(profile)
    upright = math.copysign(math.pi / 2, nose)  # a leader near this would run through its own text
    tilted = nose if abs(nose - upright) > 0.6 else upright + math.copysign(0.6, nose - upright)
    label = compass.leader(1, compass.take(tilted)).label
    return Measured(compass.leader(radius, nose).edge, label)


def rotating_marks(design: Design, compass: Compass, foot: complex, radii: Mapping[str, float]) -> Marks:
    """These radii, the bore and its keyway, the direction, and the zero mark, which stands on `foot`."""
    bore, gap, key = bore_of(design), compass.gap, math.radians(design.get("keyway_angle", 0))
    side = max((1, -1), key=lambda way: round(compass.room(key + way * math.pi / 2), 6))
    found = keyway_dimensions(
        bore, lambda: compass.beside(key), lambda: side * compass.beside(key + side * math.pi / 2), gap
    )
    for name, radius in {**radii, **({"Bore": bore.radius} if bore else {})}.items():
        found[name] = compass.leader(radius, compass.take())
    way, middle, outward = sense_of(design), compass.take(), cmath.rect(1, cmath.phase(foot))
    sweep = Arc(0j, cmath.rect(compass.reach(middle) + gap / 2, middle - way * 0.17), way * 0.34)
    lines = [
        sweep,
        *arrow_head(sweep.end, 1j * way * sweep.end / sweep.radius, gap / 3),
        Line(foot, foot + outward * gap),
        *arrow_head(foot, -outward, gap / 3),
    ]
    return Marks(found, lines, foot + outward * gap * 1.35)


def plate_sizes(low: complex, high: complex, gap: float) -> dict[str, Measured]:
    middle = (low + high) / 2
    return {
        "Length": Measured(Line(low, complex(high.real, low.imag)), complex(middle.real, low.imag - 1.3 * gap)),
        "Height": Measured(Line(low, complex(low.real, high.imag)), complex(low.real - 1.6 * gap, middle.imag)),
    }


def side_marks(design: Design, low: complex, high: complex, scale: float) -> Marks:
    """Lengths along the axis, and the hub."""
    gap, found = MARGIN / scale, {}

    def along(start: float, end: float, y: float, rows: float) -> Measured:
        cramped = (end - start) * scale < 12  # then the text stands beside its arrows
        return Measured(
            Line(complex(start, y), complex(end, y)),
            complex(end + 1.1 * gap if cramped else (start + end) / 2, y + rows * gap),
        )

    width = design.get("width") or high.real
    found["Width"] = along(0, width, low.imag, -1)
    if high.real - low.real > width + 1e-3:
        found["Overall"] = along(low.real, high.real, low.imag - 1e-3 * gap, -2)
    if "groove_depth" in design.values and "width" in design.values:
        found["GrooveDepth"] = along(width - design["groove_depth"], width, high.imag, 1)
    if design.get("hub_diameter"):
        corner = complex(low.real, design["hub_diameter"] / 2)
        found["HubDiameter"] = Measured(Line(corner, corner.conjugate()), complex(low.real - gap, 0))
    return Marks(found, [])
