"""The bore and its keyway."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass

from ..errors import DesignError
from ..geometry.arrays import TURN
from ..geometry.curves import Arc, Line, Outline, circle
from ..language import tr
from .checked import Design
from .units import INCH, length

# DIN 6885-1, from a 6 mm shaft: greatest shaft diameter, key width b, depth in the hub t2.
_DIN_6885 = (
    (8, 2, 1.0), (10, 3, 1.4), (12, 4, 1.8), (17, 5, 2.3), (22, 6, 2.8), (30, 8, 3.3), (38, 10, 3.3), (44, 12, 3.3),
    (50, 14, 3.8), (58, 16, 4.3), (65, 18, 4.4), (75, 20, 4.9), (85, 22, 5.4), (95, 25, 5.4), (110, 28, 6.4),
    (130, 32, 7.4), (150, 36, 8.4), (170, 40, 9.4), (200, 45, 10.4), (230, 50, 11.4), (260, 56, 12.4),
    (290, 63, 12.4), (330, 70, 14.4), (380, 80, 15.4), (440, 90, 17.4), (500, 100, 19.5),
)  # fmt: skip
# ASME B17.1, from a 5/16 in shaft, in inches: greatest shaft diameter, and the preferred key's width and height.
_ASME_B17_1 = (
    (7 / 16, 3 / 32, 3 / 32), (9 / 16, 1 / 8, 1 / 8), (7 / 8, 3 / 16, 3 / 16), (1.25, 1 / 4, 1 / 4),
    (1.375, 5 / 16, 5 / 16), (1.75, 3 / 8, 3 / 8), (2.25, 1 / 2, 1 / 2), (2.75, 5 / 8, 5 / 8), (3.25, 3 / 4, 3 / 4),
    (3.75, 7 / 8, 7 / 8), (4.5, 1, 1), (5.5, 1.25, 1.25), (6.5, 1.5, 1.5), (7.5, 1.75, 1.5), (9, 2, 1.5),
    (11, 2.5, 1.75),
)  # fmt: skip


@dataclass(frozen=True)
class Bore:
    """The keyway reaches `key_top` from the axis in the direction `turn`."""

    radius: float
    key_half_width: float = 0.0
    key_top: float = 0.0
    turn: complex = 1

    @property
    def reach(self) -> float:
        """The greatest distance of the hole from the axis."""
        return max(self.radius, math.hypot(self.key_top, self.key_half_width))

    @property
    def outline(self) -> Outline:
        if not self.key_half_width:
            return circle(self.radius)
        half = self.key_half_width
        foot, head = complex(math.sqrt(self.radius**2 - half**2), half), complex(self.key_top, half)
        a, b, c, d = (point * self.turn for point in (foot.conjugate(), head.conjugate(), head, foot))
        return Arc(0j, d, TURN - 2 * cmath.phase(foot)), Line(a, b), Line(b, c), Line(c, d)


def _din_keyway(bore: float) -> tuple[float, float] | None:
    return next(((float(b), t) for most, b, t in _DIN_6885 if 6 <= bore <= most), None)


def _asme_keyway(bore: float) -> tuple[float, float] | None:
    """The hub takes half the key's height above the keyway's chord, and 0.005 in of clearance."""
    inches = round(bore / INCH, 9)
    for most, width, height in _ASME_B17_1:
        if 5 / 16 < inches <= most:
            across = round((inches + math.sqrt(inches**2 - width**2) + height) / 2 + 0.005, 3)
            return round(width * INCH, 9), round(across * INCH - bore, 9)
    return None


def with_standard_keyway(design: Design) -> Design:
    def standard() -> tuple[float, float]:
        asme = design["keyway_standard"] == "asme-b17.1"
        if found := (_asme_keyway if asme else _din_keyway)(design["bore"]):
            return found
        known = (
            tr("ASME B17.1 has keyways for a bore over 5/16 and up to 11 in")
            if asme
            else tr("DIN 6885 has keyways for a bore of 6 to 500 mm")
        )
        raise DesignError(
            tr("{known}, not {bore}. Give keyway_width and keyway_depth.", known=known, bore=length(design["bore"]))
        )

    return design.filled(keyway_width=lambda: standard()[0], keyway_depth=lambda: standard()[1])


def bore_of(design: Design) -> Bore | None:
    """The design's keyway sizes must be numbers by now."""
    bore = design.get("bore")
    if not bore:
        return None
    if bore < 0.01:
        raise DesignError(tr("bore must be 0 or at least 0.01 mm, not {bore:g}.", bore=bore))
    if not design["keyway"]:
        return Bore(bore / 2)
    if design["keyway_width"] >= bore:
        raise DesignError(
            tr(
                "keyway_width {keyway_width} must be less than the bore, {bore}.",
                keyway_width=length(design["keyway_width"]),
                bore=length(bore),
            )
        )
    turn = cmath.rect(1, math.radians(design["keyway_angle"]))
    return Bore(bore / 2, design["keyway_width"] / 2, bore / 2 + design["keyway_depth"], turn)
