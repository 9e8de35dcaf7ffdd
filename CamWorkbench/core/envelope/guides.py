"""Where the follower is. A guide gives its pose in the machine's frame for a displacement s."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..design.checked import Design
from ..errors import DesignError
from ..geometry.arrays import Array
from ..motion.programme import Programme


@dataclass(frozen=True)
class Slider:
    """Slides along +Y on x = `offset`, from y = `height`. `side` is -1 where it works below the cam."""

    offset: float
    height: float
    side: int = 1

    def tip(self, s: Any) -> tuple[Any, Any, Any]:
        """The roller's centre or knife's edge, and two derivatives by s."""
        return self.offset + 1j * (self.height + s), 1j, 0.0

    def face(self, s: Any) -> tuple[Any, float, Any, Any, Any]:
        """A flat face's normal, the rate at which that turns with s, its distance from the axis and two derivatives."""
        return self.side * 1j + 0 * s, 0.0, self.side * (self.height + s), self.side, 0.0

    def velocity(self, point: Array) -> Any:
        """Of the follower's material at a point, by s."""
        return 1j


@dataclass(frozen=True)
class Rocker:
    """Swings about `pivot`, from `angle` above the -X direction. The methods are those of `Slider`."""

    pivot: complex
    angle: float
    arm: float = 0.0
    face_offset: float = 0.0
    side: int = 1

    def tip(self, s: Any) -> tuple[Any, Any, Any]:
        reach = self.arm * np.exp(-1j * (self.angle + s))
        return self.pivot - reach, 1j * reach, reach

    def face(self, s: Any) -> tuple[Any, float, Any, Any, Any]:
        normal = self.side * 1j * np.exp(-1j * (self.angle + s))
        distance = self.pivot.real * normal.real
        return normal, -1.0, distance - self.face_offset, self.pivot.real * normal.imag, -distance

    def velocity(self, point: Array) -> Any:
        return -1j * (point - self.pivot)


Guide = Slider | Rocker


def sense_of(design: Design) -> int:
    """+1 for a counter-clockwise cam, -1 for a clockwise one and 0 for one that slides."""
    return {"ccw": 1, "cw": -1, None: 0}[design.get("rotation")]


def base_radius_window(design: Design) -> tuple[float, float]:
    """The base circles that the follower can reach at all."""
    roller = design.get("roller_radius", 0.0)
    if design["follower_type"] == "translating":
        return (0.0 if design["tip"] == "flat" else max(abs(design["offset"]) - roller, 0.0)), math.inf
    pivot = design["pivot_distance"]
    if design["tip"] == "flat":
        return max(-pivot - design["face_offset"], 0.0), pivot - design["face_offset"]
    return max(abs(pivot - design["arm_length"]) - roller, 0.0), pivot + design["arm_length"] - roller


def main_guide(design: Design, programme: Programme) -> Guide:
    """The follower of a rotating cam, placed so that it touches the base circle at s = 0."""
    base, flat = design["base_radius"], design["tip"] == "flat"
    prime, (least, most) = base + design.get("roller_radius", 0.0), base_radius_window(design)
    if design["follower_type"] == "translating":
        if base <= least:
            raise DesignError(
                f"The follower misses the cam: offset {design['offset']:g} mm must be less in size than "
                f"base_radius plus roller radius, {prime:g} mm."
            )
        return Slider(design["offset"], base if flat else math.sqrt(prime**2 - design["offset"] ** 2))
    pivot = design["pivot_distance"]
    if not least < base < most:
        other = "face_offset" if flat else "arm_length"
        raise DesignError(
            f"The arm cannot reach base_radius {base:g} mm: with pivot_distance {pivot:g} mm and {other} "
            f"{design[other]:g} mm it must lie between {least:g} and {most:g} mm."
        )
    if flat:
        guide = Rocker(pivot, math.asin((base + design["face_offset"]) / pivot), face_offset=design["face_offset"])
    else:
        guide = Rocker(pivot, _arm_angle(pivot, design["arm_length"], prime), design["arm_length"])
    room = (math.pi / 2 if flat else math.pi) - guide.angle
    if programme.stroke >= room:
        raise DesignError(
            f"The lift swings the arm {math.degrees(programme.stroke):g}°, but after {math.degrees(room):.4g}° it "
            "stops moving away from the cam. Use less lift, a smaller base_radius or a longer pivot_distance."
        )
    return guide


def _arm_angle(pivot: float, arm: float, radius: float) -> float:
    """From the line of centres, with the tip at this radius from the cam's axis."""
    return math.acos((pivot**2 + arm**2 - radius**2) / (2 * pivot * arm))


def with_matched_counter(design: Design, main: Guide, programme: Programme) -> Design:
    """Automatic `spacing` or `arm_angle` set so that the counter disc has the main disc's base circle."""
    if isinstance(main, Slider):
        return design.filled(spacing=lambda: 2 * main.height + programme.stroke)
    design = design.filled(second_arm_length=lambda: main.arm)

    def arm_angle() -> float:
        nearest = main.angle
        if design["tip"] != "flat":
            pivot, arm = design["pivot_distance"], design["second_arm_length"]
            prime = design["base_radius"] + design["roller_radius"]
            if not abs(pivot - arm) < prime < pivot + arm:
                raise DesignError(f"second_arm_length {arm:g} mm cannot reach a disc as large as the main one.")
            nearest = _arm_angle(pivot, arm, prime)
        return math.degrees(main.angle + programme.stroke + nearest)

    return design.filled(arm_angle=arm_angle)


def counter_guide(design: Design, main: Guide, programme: Programme) -> Guide:
    """The second roller or face of a conjugate cam."""
    flat, guide = design["tip"] == "flat", main
    if isinstance(main, Slider):
        key, guide = "spacing", Slider(main.offset, main.height - design["spacing"], side=-1)
        beyond = guide.height + programme.stroke < 0
    else:
        key, angle = "arm_angle", main.angle - math.radians(design["arm_angle"])
        guide = Rocker(main.pivot, angle, design.get("second_arm_length", 0.0), main.face_offset, side=-1)
        if angle <= (-math.pi / 2 if flat else -math.pi):
            raise DesignError(f"arm_angle {design[key]:g}° is too large: the second arm swings past the counter disc.")
        beyond = angle + programme.stroke < (math.pi / 2 if flat else 0)
    if not beyond or least_radius(guide, programme.stroke, design) <= 0:
        raise DesignError(f"{key} {design[key]:g} is too small: it leaves no counter disc at full lift.")
    return guide


def least_radius(guide: Guide, s: float, design: Design) -> float:
    """The radius of the cam where the follower rests at this displacement."""
    if design["tip"] == "flat":
        return float(guide.face(s)[2])
    return float(abs(guide.tip(s)[0]) - design.get("roller_radius", 0.0))


def linear_guide(design: Design, programme: Programme) -> Guide:
    """The follower of a linear cam, with its tip at x = 0 when s = 0."""
    height = design["base_height"] + design.get("roller_radius", 0.0)
    if design["follower_type"] == "translating":
        return Slider(0.0, height)
    arm, sine = design["arm_length"], (height - design["pivot_height"]) / design["arm_length"]
    if not -1 < sine < 1 or math.asin(sine) + programme.stroke >= math.pi / 2:
        raise DesignError(
            f"An arm_length of {arm:g} mm at pivot_height {design['pivot_height']:g} mm cannot make this swing "
            "without standing upright."
        )
    return Rocker(complex(arm * math.sqrt(1 - sine**2), design["pivot_height"]), math.asin(sine), arm)
