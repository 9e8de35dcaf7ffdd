"""Weights, springs, dampers and the process, each by the work that it takes."""

import numpy as np
import pytest
from core.loads.test_forces import FREE, loads_at
from designs import LOADS, ROCKER, ROLLER, changed, checks, design, example, failing, figures, lobe, shaft, with_tool
from scipy.integrate import cumulative_trapezoid

from CamWorkbench import DesignError, analyse, design_of, make_cam, size_spring

X = np.linspace(0, 360, 7201)
SLOW = {"speed": 0, "inertia": 0}
COIL = {
    "coil": "tension",
    "coil_force": 80,
    "coil_rate": 3,
    "anchor_x": 30,
    "anchor_y": -70,
    "hook_x": 55,
    "hook_y": 30,
}


def work_of(data):
    load = loads_at(data, X)
    return cumulative_trapezoid(load.drive[:, 0], np.radians(X), initial=0), load.motion.s[:, 0]


def swung(point, s):
    """With the standard rocker, which turns clockwise as it rises."""
    return 100 + (point - 100) * np.exp(-1j * s)


@pytest.mark.parametrize(
    ("angle", "down", "share"), [(0, "-y", 1), (180, "-y", -1), (60, "+x", np.sin(np.pi / 3)), (0, "-z", 0)]
)
def test_a_sliding_follower_has_weight(angle, down, share):
    work, s = work_of(design(ROLLER | {"position_angle": angle}, loads=LOADS | {"speed": 0, "gravity": down}))
    assert work == pytest.approx((60 + share * 0.8 * 9.80665) * s + 2 * s**2, abs=0.01)


def test_an_arm_lifts_its_centre_of_mass():
    work, s = work_of(design(ROCKER, loads=SLOW | {"gravity": "-y", "arm_mass": 2, "centre_x": 40, "centre_y": 45}))
    assert work == pytest.approx(2 * 9.80665 * (swung(40 + 45j, s).imag - 45), abs=1e-3)


def test_a_barrels_follower_and_a_tool_have_weight():
    barrel = example("barrel-roller") | {"loads": FREE | {"speed": 0, "gravity": "-z"}}
    for data in (barrel, with_tool(loads=FREE | {"speed": 0, "gravity": "-x"})):
        work, s = work_of(data)
        assert np.abs(work) == pytest.approx(0.8 * 9.80665 * s, abs=0.01)


@pytest.mark.parametrize(("kind", "anchor", "way"), [("tension", 30 - 70j, 1), ("compression", 80 + 120j, -1)])
def test_a_coil_spring_stores_the_drives_work(kind, anchor, way):
    data = design(ROCKER, loads=SLOW | COIL | {"coil": kind, "anchor_x": anchor.real, "anchor_y": anchor.imag})
    work, s = work_of(data)
    lengths = np.abs(swung(55 + 30j, s) - anchor)
    strain = way * (lengths - lengths[0])
    assert work == pytest.approx(80 * strain + 1.5 * strain**2, abs=0.01)
    assert figures(data)["coil_lengths"] == pytest.approx([lengths.min(), lengths.max()], abs=1e-3)


def test_a_coil_spring_is_sized_or_told_to_move():
    data = design(ROCKER, loads={"speed": 900, "inertia": 9000} | COIL | {"coil_force": 1, "coil_rate": 0})
    assert "jump" in failing(data)
    assert figures(size_spring(data, 0.21))["jump_speed"] == pytest.approx(990, rel=0.01)
    with pytest.raises(DesignError, match="pulls the arm off the cam"):
        size_spring(changed(data, "loads", anchor_y=200))
    with pytest.raises(DesignError, match="has no length"):
        analyse(design(ROCKER, loads=SLOW | {"coil": "tension", "coil_force": 5}))


def test_a_damper_takes_work_and_brings_the_jump_sooner():
    data = design(loads=LOADS | {"damping": 0.05})
    velocity = loads_at(data, X).motion.velocity[:, 0]
    assert work_of(data)[0][-1] == pytest.approx(
        0.05 * 400 * np.pi / 30 * np.mean(velocity[1:] ** 2) * 2 * np.pi, rel=1e-4
    )
    speed = figures(data)["jump_speed"]
    assert speed < 0.98 * figures(design(loads=LOADS))["jump_speed"]
    assert loads_at(changed(data, "loads", speed=speed), X).force.min() == pytest.approx(0, abs=1e-3)


@pytest.mark.parametrize("lobes", [1, 2])
def test_a_narrow_peak_of_the_process_is_not_missed(lobes, document):
    data = design(
        motion=lobe(lift=8, spans=np.array([120, 60, 120, 60]) / lobes), loads=LOADS | {"process_force": 5}, lobes=lobes
    )
    data["motion"][1]["process_curve"] = [[14, 0], [14.2, 900], [14.4, 0]]
    at = np.array([14.1, 14.2, 20]) + 360 - 240 / lobes
    assert loads_at(data, at).force[:, 0] == pytest.approx([547, 997, 97])
    assert figures(data)["max_contact_force"] == pytest.approx(997)
    assert design_of(make_cam(document, data)) == data
    data["motion"][1]["process_curve"] = [[0, 1], [61, 2]]
    with pytest.raises(DesignError, match="segment 2: process_curve must ascend from 0 to at most"):
        analyse(data)


@pytest.mark.parametrize("name", ["parallel-indexer", "globoidal-indexer"])
def test_a_turrets_load_as_a_catalogue_works_it_out(name):
    table = {"table_mass": 20, "table_diameter": 400, "payload_mass": 8, "payload_radius": 150}
    data = example(name) | {"loads": {"speed": 60, "inertia": 20_000, "friction_torque": 3000} | table}
    move = next(segment for segment in data["motion"] if segment["law"] == "modified-sine")
    inertial = 600 * 5.528 * np.radians(move["lift"]) / (move["span"] / 360) ** 2
    assert [figures(data)[key] for key in ("turret_inertia", "turret_torque")] == pytest.approx(
        [6e5, inertial + 3000], rel=1e-4
    )
    assert work_of(data)[0][-1] == pytest.approx(3000 * np.radians(move["lift"]), rel=2e-3)


def test_a_linkages_roller_holds_the_bell_crank_in_balance(document):
    data = example("linkage-harmonic") | {
        "loads": {"speed": 0, "inertia": 0, "process_torque": 9000, "return_torque": 0}
    }
    link, cam = data["linkage"], make_cam(document, data).Proxy
    found = cam.last_cam(document.Cam)
    for x in (30, 90, 150):
        place = found.programme.locate([x])
        pose, normal = found.mechanism.pose(found.programme.at(*place)), found.walls[0].at(*place).normal.item()
        push = 9000 / abs(pose.block.item()) * 1j * np.exp(1j * pose.output.item())  # on the block, square to its slot
        moment, arm = (np.conj((point - pose.pivot).item()) for point in (pose.block, pose.roller.centre))
        assert abs(arm) == pytest.approx(link["roller_arm"])
        assert loads_at(data, [x]).force.item() == pytest.approx(abs((moment * push).imag / (arm * normal).imag))
    assert loads_at(data, [280]).force.item() == 0
    assert work_of(data)[0][-1] == pytest.approx(9000 * np.radians(figures(data)["swing"]), rel=1e-4)
    assert design_of(document.Cam) == data


def test_a_linkage_has_the_checks_of_any_roller():
    data = example("linkage-harmonic") | {
        "loads": {"speed": 200, "inertia": 4e5, "roller_rating": 2000, "measured_frequency": 90}
    }
    assert {"contact_stress", "roller_life", "dynamic_error"} <= checks(data).keys()
    assert len(figures(data)["crossovers"]) >= 2


def test_a_shaft_sees_a_narrow_peak_of_its_cam():
    data = design(loads=LOADS)
    data["motion"][0]["process_curve"] = [[61, 0], [61.2, 900], [61.4, 0]]
    assert analyse(shaft(data, speed=400))["figures"]["max_torque"] == pytest.approx(
        figures(data)["max_torque"], rel=1e-4
    )
