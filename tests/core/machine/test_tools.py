"""An arm that drives a tool, and the room that arms and stems need."""

import numpy as np
import pytest
from designs import (
    FLAT,
    FLAT_ROCKER,
    KNIFE,
    ROCKER,
    ROLLER,
    SLIDER,
    TOOL_ROCKER,
    changed,
    checks,
    design,
    failing,
    figures,
    lobe,
    with_tool,
)
from measuring import arm_swing, displacement, distances, follower_places, loops_at, solid

from CamWorkbench import DesignError, analyse, optimise, size_spring
from CamWorkbench.api import synthesis_of
from CamWorkbench.core.advice.fixes import fix_for

FIRST = np.arccos((100**2 + 85**2 - 50**2) / (2 * 100 * 85))  # the arm's angle on the base circle
LOADS = {"speed": 300, "mass": 1.2, "spring_preload": 80, "spring_rate": 2, "arm_inertia": 4000}


@pytest.mark.parametrize("output", [SLIDER, TOOL_ROCKER])
def test_curvature_and_pressure_angle_are_those_of_the_rollers_path(output):
    data = with_tool(output, 20)
    x, centre = displacement(data, 801)[0][:801], follower_places(data, per_segment=801)[0][:801]
    tangent, arm = np.gradient(centre, edge_order=2), centre - 100 * np.exp(-1j * np.radians(x))
    bend = (np.gradient(tangent, edge_order=2) / tangent).imag / np.abs(tangent)
    pressure = np.degrees(np.abs(np.arctan((arm / tangent).imag / (arm / tangent).real)))
    cam = synthesis_of(data)
    readings = {reading.key: reading.values.ravel() for reading in cam.views.readings(*cam.programme.locate(x))}
    assert np.abs(np.abs(readings["pressure_angle"]) - pressure).max() < 0.001
    assert np.abs(1 / (1 / readings["curvature"] + 10) + bend)[3:-3].max() < 2e-6


def test_the_work_of_the_drive_is_the_energy_of_spring_tool_and_arm():
    data, rate = with_tool(loads=LOADS), 300 * np.pi / 30
    x, s = (row[:2001] for row in displacement(data, 2001))
    cam, angle = synthesis_of(data), np.radians(x)
    torque = cam.forces.at(*cam.programme.locate(x)).drive[:, 0]
    work = np.r_[0, np.cumsum((torque[1:] + torque[:-1]) / 2 * np.diff(angle))]
    speed, spin = (rate * np.gradient(q, angle) for q in (s, np.radians(arm_swing(data, FIRST, s))))
    assert work == pytest.approx(80 * s + s**2 + (1.2 * speed**2 + 4000 * spin**2) / 2000, abs=0.05)


def test_a_spring_and_a_size_are_found_through_the_linkage():
    fast = with_tool(loads=LOADS | {"speed": 1500})
    assert "contact_force" in failing(fast) or "jump" in failing(fast)
    assert figures(size_spring(fast, 0.21))["jump_speed"] == pytest.approx(1500 * 1.1, rel=0.02)
    data = with_tool(lift=40, base_radius="auto")
    least = figures(data)["base_radius"]
    assert (failing(data), failing(changed(data, base_radius=0.99 * least)) != {}) == ({}, True)
    assert figures(optimise(data))["base_radius"] <= least


def test_transmission_and_dead_point_angles_by_hand():
    """The lever stands upright at first, and the slider's line is 70 mm above its end."""
    output = SLIDER | {"lever_angle": np.degrees(FIRST) - 90, "y": 200}
    found = checks(with_tool(output, 1e-4, limits={"transmission_angle": 61}))
    assert found["transmission_angle"]["value"] == pytest.approx(60, abs=0.001)
    assert found["dead_point"]["value"] == pytest.approx(60, abs=0.001)
    assert (found["transmission_angle"]["status"], found["dead_point"]["status"]) == ("warning", "ok")


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (with_tool(SLIDER | {"y": 400}), "cannot reach.*271 mm from the slider's line, but link is 140"),
        (with_tool(TOOL_ROCKER | {"x": 500}), "cannot reach.*from the rocker's pivot"),
        (with_tool(lift=150), "cannot reach the whole stroke of 150 mm. After 82.6 mm there is a dead point"),
        (with_tool(follower=ROLLER), "output.type does not apply"),
        (with_tool({"type": "slider", "lever": 100}), "output.link"),
        (with_tool(loads={"speed": 100, "mass": 1, "inertia": 5}), "inertia does not apply"),
        (design(type="linear", phase=5), "phase does not apply"),
    ],
)
def test_what_cannot_work_names_its_cause(data, cause):
    with pytest.raises(DesignError, match=cause):
        analyse(data)


@pytest.mark.parametrize(
    ("data", "name"),
    [
        (with_tool(SLIDER | {"y": 240}), "transmission_angle"),
        (with_tool(lift=60, limits={"dead_point_angle": 60, "pressure_angle": 60}), "dead_point"),
        (with_tool(lift=50, limits={"pressure_angle": 25}), "pressure_angle"),
        (design(ROCKER | {"arm_width": 30}), "arm_clearance"),
        (design(ROCKER | {"boss_diameter": 100}), "boss_clearance"),
    ],
)
def test_fix_clears_it(data, name):
    assert name in failing(data)
    assert name not in failing(fix_for(data, name, checks(data)[name].get("part", "")).design)


def test_an_arms_clearance_is_its_distance_from_the_solid():
    data = design(ROCKER | {"arm_width": 12, "boss_diameter": 30}, lobe(lift=20))
    (loop,) = loops_at(solid(data), 12, 1e-4)
    x, centres = displacement(data)[0], follower_places(data)[0]
    pivots = 100 * np.exp(-1j * np.radians(x))
    arm = min(distances(np.array([a, b]), loop[::5]).min() for a, b in zip(centres[::2], pivots[::2], strict=True))
    found = checks(data)
    assert found["arm_clearance"]["value"] == pytest.approx(arm - 6, abs=0.03)
    assert found["boss_clearance"]["value"] == pytest.approx(100 - np.abs(loop).max() - 15, abs=0.002)


def test_an_arm_beside_the_cam_can_still_meet_the_hub():
    data = design(ROCKER | {"arm_width": 40, "beside": True}, hub_diameter=62, bore=20)
    (check,) = (check for check in analyse(data)["checks"] if check["id"] == "arm_clearance")
    assert (check["status"], check["part"]) == ("warning", "hub")
    assert check["value"] == pytest.approx(50 - 20 - 31)  # at the roller's end, on the base circle
    assert check["ranges"]


def test_an_arm_between_two_discs_meets_their_spacer():
    data = design(ROCKER | {"arm_width": 40, "beside": True}, type="conjugate", spacer_diameter=70, gap=10)
    assert checks(data)["arm_clearance"]["label"].startswith("Spacer")


@pytest.mark.parametrize("follower", [ROLLER, FLAT, KNIFE, FLAT_ROCKER | {"face_offset": 0}])
def test_a_slim_stem_or_arm_is_no_clash_with_its_own_contact(follower):
    key = "stem_width" if follower["type"] == "translating" else "arm_width"
    assert checks(design(follower | {key: 8}))["arm_clearance"]["status"] == "ok"
    assert "arm_clearance" not in checks(design(follower))
