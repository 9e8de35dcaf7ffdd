"""Seeded designs of every type, with any of the options of their loads. RANDOM_LOADS sets how many."""

import json
import os
import random
from collections import Counter

import pytest
from random_designs import draw, draw_further
from random_options import with_any_loads

from CamWorkbench import CamError, speed_sweep
from CamWorkbench.api import synthesis_of


def loaded(seed):
    return with_any_loads(random.Random(seed), (draw if seed % 2 else draw_further)(seed))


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
