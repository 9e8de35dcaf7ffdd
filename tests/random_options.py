"""Seeded designs of any type, with any of the options that do not depend on it."""

import numpy as np
from random_designs import FURTHER, KINDS, Dice, draw, draw_further

from CamWorkbench import CamError
from CamWorkbench.api import synthesis_of
from CamWorkbench.core.design.checked import parse_design
from CamWorkbench.core.design.load_parameters import LOAD_PARAMETERS

RANGES = {
    "speed": (5, 1500),
    "travel_speed": (10, 2000),
    "mass": (0.01, 20),
    "inertia": (10, 1e6),
    "spring_preload": (1, 2e3),
    "spring_rate": (0.1, 50),
    "spring_torque": (100, 1e5),
    "roller_rating": (500, 5e4),
    "static_rating": (500, 5e4),
    "roller_inertia": (0.01, 100),
    "damping": (0.001, 1),
    "torsional_damping": (0.01, 50),
    "arm_mass": (0.1, 5),
    "measured_frequency": (30, 3000),
    "damping_ratio": (0.002, 1.5),
    "compensated_speed": (20, 600),
    "table_mass": (1, 50),
    "friction_torque": (10, 1e4),
    "coil_rate": (0.1, 20),
    "anchor_x": (1, 300),
    "hook_y": (1, 300),
}


def with_any_loads(dice, data):
    data = data | {"loads": {}}
    values = dict(parse_design({key: part for key, part in data.items() if key != "loads"}).values)
    values["has_loads"] = True
    for parameter in (parameter for parameter in LOAD_PARAMETERS if parameter.applies(values)):
        value = parameter.default
        if parameter.key in RANGES and (parameter.required or dice.random() < 0.6):
            value = float(np.exp(dice.uniform(*np.log(RANGES[parameter.key]))))
        elif parameter.key in ("gravity", "coil"):
            value = dice.choice(parameter.choices)
        values[parameter.key] = data["loads"][parameter.key] = value
    for segment in data.get("motion", ()):
        if values.get("compensated_speed") and segment["law"] != "dwell" and "points" not in segment:
            [segment.pop(key) for key in list(segment) if key not in ("span", "lift")]
            segment["law"] = "poly-56789"
        if dice.random() < 0.15:
            segment["process_curve"] = [[0, 0], [segment["span"] / 3, dice.uniform(-50, 200)], [segment["span"], 0]]
    return data


def with_tool(dice, data):
    """The arm drives a slider or a rocker, whose lifts are about those that it had."""
    data = {key: part for key, part in data.items() if key != "loads"}
    cam, kind = synthesis_of(data), dice.choice(["slider", "rocker"])
    sizes = cam.follower.starting_output(cam.design, kind)
    sizes |= {key: sizes[key] * dice.uniform(0.9, 1.1) for key in ("lever", "link")}
    scale = np.radians(sizes["lever"]) if kind == "slider" else 1
    motion = [
        {"law": s["law"] if s["law"] in ("dwell", *dice.laws) else "cycloidal", "span": s["span"]}
        | ({"lift": s["lift"] * scale} if "lift" in s else {})
        for s in data["motion"]
    ]
    return data | {"output": {"type": kind} | sizes, "motion": motion}


# By KINDS and then FURTHER. Types that are slow to measure come less often.
_SHARES = [17, 9, 7, 9, 1.5, 2, 1.5, 1.5, 1.5, 6, 3, 8, 8, 8, 1.5, 1.5, 7, 3, 1.5, 1.2, 0.4, 0.4]


def draw_any(seed):
    dice = Dice(seed)
    (which,) = dice.choices(range(len(KINDS) + len(FURTHER)), _SHARES)
    first = which < len(KINDS)
    data = draw(seed * len(KINDS) + which) if first else draw_further(seed * len(FURTHER) + which - len(KINDS))
    try:
        if which < 3 and data["follower"]["type"] == "oscillating" and dice.random() < 0.25:
            data = with_tool(dice, data)
        sized = "auto" in data["cam"].values()  # which takes seconds with an elastic follower
        return with_any_loads(dice, data) if dice.random() < (0.005 if sized else 0.06) else data
    except CamError:  # it is refused as it is
        return data
