"""A shaft's design, its rules and its drive, without FreeCAD."""

import random

import numpy as np
import pytest
from designs import ROCKER, ROLLER, changed, checks, design, example, failing, figures, lobe, shaft, waits
from scipy.optimize import brentq

from CamWorkbench import DesignError, analyse, load_design, save_design
from CamWorkbench.api import shaft_analysis
from CamWorkbench.core.machine.fixes import move_for
from CamWorkbench.core.machine.members import dragged

SHORT = lobe("harmonic", spans=(60, 30, 60, 210))


def pair(phase, **options):
    return shaft(design(motion=SHORT), design(motion=SHORT, phase=phase), **options)


def passing(level):
    """The angle at which the harmonic rise does."""
    return 60 * np.arccos(1 - level / 10) / np.pi


def test_a_broken_rule_has_its_range_and_its_worst_lift():
    found = checks(pair(100, rules=[waits()]))["interlock"]
    assert found["status"] == "warning"
    assert found["ranges"] == [pytest.approx([100 + passing(2), 150 - passing(5)], abs=1e-4)]
    assert (found["value"], found["at"]) == pytest.approx((10, 130), abs=1e-4)
    assert found["label"] == "Clash: B 10 mm > 2 mm at 130°, while A is above 5 mm"


def test_a_rule_is_judged_to_a_hair_and_across_the_end_of_the_turn():
    least = 150 - passing(5) - passing(2)
    for phase, status in ((least - 0.001, "warning"), (least + 0.001, "ok"), (250, "warning"), (240, "ok")):
        assert checks(pair(phase, rules=[waits()]))["interlock"]["status"] == status, phase


def test_random_rules_agree_with_sampling_also_at_the_level_of_a_dwell():
    dice, angle = random.Random(1), np.arange(0, 360, 0.01)
    for _ in range(80):
        levels = {key: dice.choice([0, 0, 2, 11, 20]) for key in ("level", "other_level")}
        rule = waits(**levels, **{key: dice.choice(["under", "above"]) for key in ("stays", "while")})
        cams = [design(motion=lobe(dice.choice(["cycloidal", "poly-345"]), spans=(60, 30, 60, 210))) for _ in range(2)]
        found = shaft_analysis(shaft(cams[0], changed(cams[1], phase=dice.randrange(360)), rules=[rule]))
        (a, b), way = (member.lift(angle) for member in found.members), {"above": 1, "under": -1}
        meanwhile = way[rule["while"]] * (a - rule["other_level"]) > 1e-9
        broken = (meanwhile & (way[rule["stays"]] * (rule["level"] - b) > 1e-6)).any()
        assert (found.checks[0].status != "ok", bool(found.checks[0].ranges)) == (broken, broken), rule


def test_a_rule_whose_condition_never_comes_says_so():
    assert "never" in checks(pair(0, rules=[waits(other_level=25)]))["interlock"]["label"]


def test_the_fix_is_the_least_change_of_phase_and_keeps_the_other_rules():
    move = move_for(shaft_analysis(pair(100, rules=[waits()])), "interlock", "rule 1")
    assert (move.label, move.remaining) == ("Set the phase of B to 118°", ())
    cams = [design(motion=SHORT, phase=phase) for phase in (0, 100, 220)]
    move = move_for(shaft_analysis(shaft(*cams, rules=[waits(), waits("C", "B")])), "interlock", "rule 1")
    assert (move.label, move.remaining) == ("Set the phase of A to 342°", ())
    assert move_for(shaft_analysis(shaft(design(), design(), rules=[waits()])), "interlock", "rule 1") is None


def test_two_tools_keep_their_distance():
    """Two stems move along Y, each with a point on the same line."""
    facing = design(ROLLER | {"position_angle": 180}, SHORT, phase=45)
    rule = {"type": "distance", "cam": "A", "other": "B", "least": 15, "point": [0, 0, 5], "other_point": [0, 50, 5]}
    data = shaft(design(motion=SHORT), facing, rules=[rule])
    found = checks(data)["tool_distance"]
    both = 20 * (1 - np.cos(np.pi * 52.5 / 60))  # each is 7.5° from its top
    assert (found["status"], found["value"]) == ("warning", pytest.approx(50 - both, abs=1e-6))
    start = brentq(lambda x: 20 + 10 * (1 - np.cos(np.pi * (x - 45) / 60)) - 35, 60, 90)
    assert found["ranges"][0][0] == pytest.approx(start, abs=1e-3)
    assert move_for(shaft_analysis(data), "tool_distance", "rule 1").remaining == ()


def test_a_distance_is_between_the_rollers_unless_points_are_given():
    data = shaft(design(), design(ROLLER | {"position_angle": 90}), rules=[])
    data["rules"] = [{"type": "distance", "cam": "A", "other": "B", "least": 1}]
    assert checks(data)["tool_distance"]["value"] == pytest.approx(np.linalg.norm([50, 50, 30]))


def sprung(phase=0):
    """Its torque is 100 N × ds/dθ = 1000 sin θ N·mm."""
    loads = {"mass": 0, "spring_preload": 100}
    return design(motion=lobe("harmonic", spans=(180, 0, 180, 0)), loads=loads, phase=phase)


def test_torque_power_and_flywheel_by_hand():
    found, rate, peak = figures(shaft(sprung(), sprung(90), speed=60, fluctuation=4)), 2 * np.pi, 1000 * np.sqrt(2)
    torques = {"max_torque": peak, "rms_torque": 1000, "mean_torque": 0}
    powers = {"max_power": peak * rate / 1000, "rms_power": rate, "mean_power": 0}
    assert found == pytest.approx(torques | powers | {"flywheel_inertia": 2 * peak / 1000 / 0.04 / rate**2}, rel=1e-4)
    assert figures(shaft(sprung(), sprung(180)))["max_torque"] < 1e-3


def test_the_mean_torque_is_the_work_of_the_process():
    data = sprung()
    data["motion"][0]["process_force"] = 50
    assert figures(shaft(data))["mean_torque"] == pytest.approx(50 * 20 / (2 * np.pi))


def test_a_torque_that_leaves_a_cam_out_says_so():
    assert checks(shaft(sprung(), design()))["loads"]["label"] == "The torque leaves out B"
    assert (figures(shaft(design())), failing(shaft(design()))) == ({}, {})


def test_overlapping_cams_are_moved_apart():
    data = shaft(design(), design(hub_diameter=40, hub_length=25), design())
    assert checks(data)["overlap"]["status"] == "ok"  # the last of them
    move = move_for(shaft_analysis(data), "overlap", "cam 2")
    assert (move.label, move.remaining) == ("Move B and the cams beyond it by 7 mm", ())


def test_the_shaft_is_as_bad_as_its_worst_cam():
    report = analyse(shaft(design(), design(motion=lobe(spans=(30, 150, 30, 150)), base_radius=12)))
    assert [report["status"], *(cam["status"] for cam in report["cams"].values())] == ["error", "ok", "error"]


def test_a_dragged_boundary_leaves_the_others_where_they_are():
    member = shaft_analysis(pair(100)).members[1]
    for segment, shift, phase, spans in (
        (None, -110, 350, [60, 30, 60, 210]),
        (1, 10, 100, [70, 20, 60, 210]),
        (1, 90, 100, [89, 1, 60, 210]),
        (0, -20, 80, [80, 30, 60, 190]),
    ):
        moved = dragged(member, segment, shift)
        assert (moved.phase, [part["span"] for part in moved.cam.design.motion]) == (phase, spans)


def renamed(data, name):
    data["cams"][1]["name"] = name
    return data


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (shaft(), "at least one cam"),
        (shaft(*[design()] * 101), "101 entries; the limit is 100"),
        (renamed(pair(0), "A"), "Two cams are named 'A'"),
        (renamed(pair(0), 5), "cam 2 needs a name"),
        (shaft(design(), design(type="linear")), "B: A linear cam does not turn"),
        (shaft(example("linkage-cruise")), "A: A linkage cam does not turn"),
        (shaft(design(bore=20), bore=25), "A: bore is 20, but the shaft's is 25"),
        (shaft(design(rotation="cw")), "rotation is 'cw', but the shaft's is 'ccw'"),
        (shaft(changed(design(), base_radus=3)), "A: .*did you mean 'base_radius'"),
        (shaft(design(ROCKER | {"arm_length": 20})), "A: .*reach"),
        (shaft(design(), sped=5), "did you mean 'speed'"),
        (pair(0, rules=[waits("C")]), "rule 1: cam is 'C', which is no cam of the shaft"),
        (pair(0, rules=[waits("A")]), "two different cams"),
        (pair(0, rules=[waits(["A"])]), "rule 1: cam is"),
        (pair(0, rules=[waits(level="2")]), "rule 1: level"),
        (pair(0, rules=[{"type": "distance", "cam": "A", "other": "B", "least": 1, "point": [1]}]), "three numbers"),
        (pair(0) | {"format": 2}, "format"),
    ],
)
def test_a_bad_design_names_its_cause(data, cause):
    with pytest.raises(DesignError, match=cause):
        analyse(data)


def test_the_example_passes_and_is_saved_as_it_was_read(tmp_path):
    data = example("machines/packaging")
    save_design(data, tmp_path / "copy.json")
    assert (load_design(tmp_path / "copy.json"), analyse(data)["status"]) == (data, "ok")
