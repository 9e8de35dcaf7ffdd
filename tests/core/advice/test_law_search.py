"""Laws that fit a segment, and the best law for one."""

import json

import numpy as np
import pytest
from core.loads.test_elastic import SOFT, integrated, lifts
from core.loads.test_forces import loads_at
from core.motion.test_motion import motion_at
from designs import LOADS, ROCKER, ROOT, changed, checks, design, example, failing, figures, lobe
from measuring import worst_gap

from CamWorkbench import DesignError, design_of, find_law, load_design, make_cam, save_design, speed_sweep, suggest_laws
from CamWorkbench.cli.main import main
from CamWorkbench.core.design.laws import STANDARD_LAWS

RISE = np.linspace(0, 120 - 1e-9, 4801)


def derivatives(data, x=RISE):
    """By the degree."""
    return [values * np.radians(1) ** order for order, values in enumerate(motion_at(data["motion"], x))]


def test_between_dwells_the_smooth_laws_are_suggested():
    found = suggest_laws(design(), 1)
    assert {"cycloidal", "modified-sine", "poly-56789", "cruise"} <= set(found)
    assert not {"harmonic", "constant-velocity", "poly-3456", "dwell-reversal"} & set(found)


@pytest.mark.parametrize(
    ("motion", "best"),
    [
        (
            [("cycloidal", 60, 4), ("constant-velocity", 60, 8), ("poly-ends", 180, -12), ("dwell", 60, 0)],
            "half-cycloidal-start",
        ),
        ([("cycloidal", 100, 10), ("reversal-dwell", 100, -10), ("dwell", 160, 0)], "dwell-reversal"),
        ([("cycloidal", 180, 10), ("harmonic", 180, -10)], "harmonic"),
    ],
)
def test_each_suggested_law_joins_without_a_step(motion, best):
    data = design(motion=[dict(zip(("law", "span", "lift"), segment, strict=True)) for segment in motion])
    assert checks(data)["continuity"]["status"] == "warning"
    assert suggest_laws(data, 1) == [best, "poly-ends", "sine-ends"]
    for law in suggest_laws(data, 1):
        data["motion"][0]["law"] = law
        assert checks(data)["continuity"]["status"] == "ok"


@pytest.mark.parametrize("jerk", [40, 61.426])
def test_the_least_acceleration_under_a_jerk_is_the_closed_form(jerk):
    data, found = find_law(design(), 1, conditions=[{"type": "max-jerk", "value": jerk * 20 / 120**3}])
    _, velocity, acceleration, jerks = derivatives(data)
    least = jerk / 4 * (1 - np.sqrt(1 - 32 / jerk)) * 20 / 120**2
    assert least < np.abs(acceleration).max() < 1.015 * least
    assert np.abs(acceleration).max() == pytest.approx(found["value"], rel=2e-3)
    assert np.abs(jerks).max() <= jerk * 20 / 120**3
    assert velocity.min() > -1e-7
    assert found["standard"]["law"] == ("cycloidal" if jerk == 40 else "modified-trapezoid")


def test_the_least_jerk_is_near_32():
    assert 32 < np.abs(derivatives(find_law(design(), 1, minimise="jerk")[0])[3]).max() * 120**3 / 20 < 33.5


def test_conditions_hold_in_the_stored_segment_and_the_solid(document):
    conditions = [
        {"type": "through", "at": 215, "value": 14},
        {"type": "above", "from": 180, "to": 200, "value": 18.5},
        {"type": "below", "from": 270, "value": 2},
        {"type": "velocity", "from": 230, "to": 245, "value": -0.2},
        {"type": "max-velocity", "value": 0.33},
    ]
    data, found = find_law(design(), 3, conditions=conditions)
    s, velocity = derivatives(data, np.arange(0, 360, 0.1))[:2]
    assert s[2150] == pytest.approx(14, abs=1e-5)
    assert (s[2000] > 18.5 - 1e-5, s[2700] < 2 + 1e-5, velocity.min() > -0.3301) == (True, True, True)
    assert velocity[2300:2451] == pytest.approx(-0.2, rel=1.1e-3)
    assert (found["standard"]["meets"], data["motion"][2]["law"], failing(data)) == (False, "spline", {})
    assert worst_gap(data, make_cam(document, data).Shape) < 0.001
    assert design_of(document.Cam) == data


def test_it_joins_moving_neighbours():
    motion = [("poly-ends", 50, 4), ("constant-velocity", 60, 9), ("poly-ends", 190, -13), ("dwell", 60, 0)]
    data = design(ROCKER, [dict(zip(("law", "span", "lift"), segment, strict=True)) for segment in motion])
    for number in (1, 3):
        data, found = find_law(data, number)
        assert found["value"] < found["standard"]["value"]
    assert checks(data)["continuity"]["status"] == "ok"


def test_less_torque_than_any_standard_law():
    data = design(loads=LOADS | {"speed": 900, "spring_preload": 0, "spring_rate": 0}, type="groove")
    best, found = find_law(find_law(data, 3, minimise="torque")[0], 1, minimise="torque")
    assert figures(best)["max_torque"] == pytest.approx(found["value"], rel=0.01)
    others = min(figures(data | {"motion": lobe(law)})["max_torque"] for law in STANDARD_LAWS)
    assert figures(best)["max_torque"] < 0.85 * others


def test_the_example_has_under_a_tenth_of_any_standard_laws_vibration():
    data = load_design(ROOT / "examples/loads/quiet-law.json")
    speeds, spans = (data["loads"]["speed"] * np.linspace(0.9, 1.1, 81)).tolist(), [s["span"] for s in data["motion"]]
    plain = [data | {"motion": lobe(law, data["motion"][0]["lift"], spans)} for law in STANDARD_LAWS]
    own, *others = (max(speed_sweep(each, speeds)["residual_vibration"]) for each in (data, *plain))
    assert own < min(others) / 10
    again = find_law(find_law(plain[4], 1, minimise="vibration")[0], 3, minimise="vibration")[0]
    assert max(speed_sweep(again, speeds)["residual_vibration"]) < min(others) / 10
    error = integrated(lifts(data), data["loads"] | {"speed": speeds[-1]})[0]
    assert np.abs(error[int(20 * spans[0]) : 3600]).max() < min(others) / 10
    assert failing(data) == {}


def test_the_vibration_that_is_promised_includes_that_of_the_process():
    data = design(motion=lobe(spans=(120, 120, 100, 20)), loads=SOFT | {"damping_ratio": 0.1, "speed": 400})
    data["motion"][0]["process_curve"] = [[100, 0], [115, 300], [120, 0]]
    best, found = find_law(
        data, 1, minimise="vibration", speed_range=0, conditions=[{"type": "max-jerk", "value": 5e-4}]
    )
    left = np.abs(loads_at(best, np.arange(120, 240, 0.1)).error).max()
    assert 0.7 * found["value"] < left < 1.03 * found["value"] < found["standard"]["value"]


@pytest.mark.parametrize(
    ("data", "options", "cause"),
    [
        (
            design(),
            {
                "conditions": [
                    {"type": "max-jerk", "value": 1},
                    {"type": "through", "at": 30, "value": 12},
                    {"type": "max-velocity", "value": 0.3},
                ]
            },
            r"cannot hold together .* ends: pass through 12 mm at 30°; velocity at most 0.3 mm/° from 0° to 120°\.$",
        ),
        (design(), {"conditions": [{"type": "max-velocity", "value": 0.1}]}, "This cannot hold .*: velocity at most"),
        (design(), {"conditions": [{"type": "through", "at": 90, "value": 22}]}, "at 90°; never run backwards"),
        (design(), {"conditions": [{"type": "above", "from": 100, "to": 130, "value": 1}]}, "runs from 0° to 120°"),
        (design(), {"conditions": [{"type": "abov", "value": 1}]}, "Condition 1: type .* did you mean 'above'"),
        (design(), {"minimise": "torque"}, "give the loads"),
        (design(loads=LOADS), {"minimise": "vibration"}, "stiffness"),
        (
            design(motion=lobe("harmonic", spans=(180, 0, 180, 0)), loads=SOFT),
            {"minimise": "vibration"},
            "none follows",
        ),
        (design(motion=[{"law": "dwell", "span": 360}]), {}, "ends where it starts"),
        (design(loads=SOFT | {"compensated_speed": 600}), {}, "Set compensated_speed to 0"),
        (example("linkage"), {}, "no cam-linkage"),
    ],
)
def test_what_cannot_be_is_named(data, options, cause):
    with pytest.raises(DesignError, match=cause):
        find_law(data, 1, **options)


def test_the_command(tmp_path, capsys):
    save_design(changed(design(), base_radius=60), path := str(tmp_path / "d.json"))
    assert main(["law", path, "--segment", "1"]) == 0
    assert "cycloidal\n" in capsys.readouterr().out
    assert main(["law", path, "--segment", "1", "--through", "90:22", "--may-reverse", "--minimise", "jerk"]) == 0
    out, err = capsys.readouterr()
    assert derivatives(json.loads(out), [90])[0] == pytest.approx([22])
    assert "none meets the conditions" in err
    assert main(["law", path, "--segment", "9"]) == 2
