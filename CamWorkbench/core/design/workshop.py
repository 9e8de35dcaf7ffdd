"""What a workshop needs besides the shape: fits, tolerances and material."""

from __future__ import annotations

from bisect import bisect_left

from .checked import Design
from .declaration import AUTO
from .materials import MATERIAL_PAIRS
from .traits import cycle_of

# ISO 286-1: the upper ends of the size ranges in mm, and by grade the standard tolerances in µm.
_SIZES = (3, 6, 10, 18, 30, 50, 80, 120, 180, 250, 315, 400, 500, 630, 800, 1000, 1250, 1600, 2000, 2500, 3150)
_GRADES = {
    "6": (6, 8, 9, 11, 13, 16, 19, 22, 25, 29, 32, 36, 40, 44, 50, 56, 66, 78, 92, 110, 135),
    "7": (10, 12, 15, 18, 21, 25, 30, 35, 40, 46, 52, 57, 63, 70, 80, 90, 105, 125, 150, 175, 210),
    "8": (14, 18, 22, 27, 33, 39, 46, 54, 63, 72, 81, 89, 97, 110, 125, 140, 165, 195, 230, 280, 330),
    "9": (25, 30, 36, 43, 52, 62, 74, 87, 100, 115, 130, 140, 155, 175, 200, 230, 260, 310, 370, 440, 540),
}
# For the widths of keyways, up to 120 mm: two fundamental deviations of holes, and one more grade.
_P, _D = (6, 12, 15, 18, 22, 26, 32, 37), (20, 30, 40, 50, 65, 80, 100, 120)
_GRADE_10 = (40, 48, 58, 70, 84, 100, 120, 140)
_ZONES = (0.02, 0.03, 0.05, 0.08, 0.1, 0.15, 0.2, 0.3, 0.5)


def oversize(size: float, fit: str) -> float:
    """By how much a hole with an H fit may exceed its size, in mm."""
    return _GRADES[fit[1:]][min(bisect_left(_SIZES, size - 1e-9), len(_SIZES) - 1)] / 1000


def keyway_limits(width: float, fit: str) -> tuple[float, float]:
    """The upper and lower deviation in mm."""
    index, grade = min(bisect_left(_SIZES, width - 1e-9), len(_P) - 1), oversize(width, "H9")
    if fit == "D10":
        return (_D[index] + _GRADE_10[index]) / 1000, _D[index] / 1000
    return (-_P[index] / 1000, -_P[index] / 1000 - grade) if fit == "P9" else (grade / 2, -grade / 2)


def with_workshop_defaults(design: Design) -> Design:
    """The profile's zone is the next round number above IT8 of the cam's radius."""
    sizes = ("base_radius", "radius", "base_height", "pivot_radius", "arm_length")
    size = next(design[key] for key in sizes if key in design.values)
    pair = MATERIAL_PAIRS[design.get("materials", "hardened-steel")]
    return design.filled(
        profile_tolerance=lambda: _ZONES[bisect_left(_ZONES, oversize(size, "H8"))],
        table_step=lambda: 5.0 if cycle_of(design.values).span else AUTO,
        material=lambda: pair.material,
        hardness=lambda: pair.hardness if design["material"] == AUTO else "",
    )
