"""What may help each check, in the order in which it is tried."""

from __future__ import annotations

from enum import Enum, auto
from typing import NamedTuple


class Resize(NamedTuple):
    """Of one parameter. It is passed over in a design that lacks the parameter."""

    name: str
    larger: bool


class Change(Enum):
    LONGER_SPANS = auto()
    SMOOTHER_LAWS = auto()
    BELL_CRANK = auto()
    LEVER_ANGLE = auto()
    SPRING = auto()
    MORE_ROLLERS = auto()
    WIDER_STATIONS = auto()
    SHORTER_SPANS = auto()
    EASED_BLEND = auto()
    OTHER_ENTRY = auto()
    SMOOTHEST_LAWS = auto()
    PRELOAD = auto()


Remedy = Resize | Change


def _more(*names: str) -> list[Remedy]:
    return [Resize(name, larger=True) for name in names]


def _less(*names: str) -> list[Remedy]:
    return [Resize(name, larger=False) for name in names]


_LARGER_CAM = _more("base_radius", "radius")
_ROLLERS_APART = _more("spacing", "arm_angle")
_SMALLER_TIP = _less("roller_radius", "shoe_radius", "ball_radius")
_TURRET = [*_less("arm_length"), *_more("arm_length")]
_SLOWER = _less("speed", "travel_speed")
_STEEP = [
    *_less("face_angle"),
    *_LARGER_CAM,
    *_less("base_radius"),
    *_ROLLERS_APART,
    *_more("pivot_distance", "arm_length"),
    *_less("arm_length"),
    *_more("lever"),
    *_less("pivot_distance"),
    Change.LONGER_SPANS,
    Change.BELL_CRANK,
    Change.WIDER_STATIONS,
]
_SHARP = [
    *_LARGER_CAM,
    *_SMALLER_TIP,
    *_ROLLERS_APART,
    Change.SMOOTHER_LAWS,
    Change.LONGER_SPANS,
    *_TURRET,
    Change.WIDER_STATIONS,
]
_CALMER = [
    Change.SMOOTHER_LAWS,
    Change.SMOOTHEST_LAWS,
    Change.LONGER_SPANS,
    *_more("stiffness", "torsional_stiffness", "measured_frequency"),
    *_SLOWER,
]
_WIDER = _more("width", "contact_width", "groove_depth", "wall_thickness")

REMEDIES: dict[str, list[Remedy]] = {
    "pressure_angle": _STEEP,
    "pressure_angle_return": _STEEP,
    "undercut": _SHARP,
    "convexity": _SHARP,
    "min_radius": _SHARP,
    "continuity": [Change.SMOOTHER_LAWS, Change.SMOOTHEST_LAWS],
    "bore": [*_LARGER_CAM, *_ROLLERS_APART, *_more("pivot_radius"), *_less("bore")],
    "reach": _more("slot_arm"),
    "transmission_angle": [*_less("crank"), *_more("link", "tool_arm"), Change.LEVER_ANGLE, *_less("link")],
    "dead_point": [Change.LEVER_ANGLE, *_more("lever", "link"), *_less("link")],
    "arm_clearance": [*_less("arm_width", "stem_width"), *_more("roller_radius"), *_LARGER_CAM],
    "boss_clearance": [*_more("pivot_distance"), *_less("boss_diameter", "base_radius")],
    "end_wall": [*_more("length", "track_position"), *_less("track_position"), *_more("base_height")],
    "rib": [*_ROLLERS_APART, *_less("roller_radius"), Change.SHORTER_SPANS],
    "hand_over": [
        *_more("length"),
        *_TURRET,
        Change.MORE_ROLLERS,
        *_less("turret_bore", "roller_radius"),
        Change.LONGER_SPANS,
    ],
    "entry": [*_less("hub_diameter"), Change.OTHER_ENTRY, Change.SHORTER_SPANS],
    "slide_angle": [Change.WIDER_STATIONS],
    "dip": [Change.EASED_BLEND],
    "end_clearance": [Change.SHORTER_SPANS, *_LARGER_CAM, *_SMALLER_TIP],
    "fall": [Change.SPRING, *_more("spring_preload", "spring_torque"), *_SLOWER],
    "one_way": [],
    "thin_metal": [
        *_more("width", "base_height", "wall_thickness", "base_thickness", "hub_length", "gap"),
        *_less("length", "cone_angle"),
        *_SHARP,
    ],
    "engagement": [*_more("groove_depth", "radius", "arm_length"), Change.MORE_ROLLERS],
    "table_deviation": [],
    "hub": _more("hub_diameter"),
    "spacer": _more("spacer_diameter"),
    "rim": _more("outer_radius", "base_height"),
    "floor": _more("width"),
    "pivot_clearance": [*_more("pivot_distance"), *_less("base_radius")],
    "jump": [Change.SPRING, Change.SMOOTHER_LAWS, Change.PRELOAD, *_SLOWER],
    "roller_life": [*_more("roller_rating"), *_SLOWER],
    "roller_load": [*_more("static_rating"), *_SLOWER],
    "least_load": [Change.PRELOAD, *_SLOWER],
    "skid": [Change.PRELOAD, *_SLOWER, *_less("roller_inertia")],
    "dynamic_error": _CALMER,
    "residual_vibration": _CALMER,
    "compensation": [Change.SMOOTHEST_LAWS],
    "contact_stress": [
        *_more("crown_radius"),
        *_WIDER,
        *_LARGER_CAM,
        *_more("roller_radius", "shoe_radius", "ball_radius"),
        *_SLOWER,
    ],
    "jamming": [*_more("guide_length"), *_less("overhang"), *_LARGER_CAM],
}

CURVATURE = {"undercut", "convexity", "min_radius"}
_PRESSURE = {"pressure_angle", "pressure_angle_return"}
# Checks that one change can clear together, from the widest circle to the closest.
KINDRED = (CURVATURE | _PRESSURE, CURVATURE, _PRESSURE)
