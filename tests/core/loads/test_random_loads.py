"""Seeded designs of every type, with any of the options of their loads. RANDOM_LOADS sets how many."""

import json
import os
import random
from collections import Counter

import numpy as np
import pytest
from random_designs import draw, draw_further

from CamWorkbench import CamError, speed_sweep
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


def loaded(seed):
    dice = random.Random(seed)
    data = (draw if seed % 2 else draw_further)(seed) | {"loads": {}}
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


def outcome(data):
    try:
        cam = synthesis_of(data)
        json.dumps(cam.report(), allow_nan=False)
    except CamError:
        return "refused"
    assert cam.views.plot().charts
    if cam.forces and cam.forces.elastic:
        found = speed_sweep(data, [cam.forces.rate / cam.forces.by_speed])["max_dynamic_error"][0]
        assert found == pytest.approx(
            cam.figures["max_dynamic_error"], rel=0.3, abs=1e-5 * cam.programme.stroke / cam.programme.s_unit
        )
    return cam.status


def test_a_loaded_design_gives_a_report_or_a_refusal():
    tally = Counter(outcome(loaded(seed)) for seed in range(int(os.environ.get("RANDOM_LOADS", 26))))
    assert tally["refused"] < tally.total() / 3 < tally["ok"] + tally["warning"]
