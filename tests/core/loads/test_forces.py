import numpy as np
import pytest
from designs import FLAT, FLAT_ROCKER, KNIFE, LOADS, ROCKER, ROLLER, changed, checks, design, failing, figures, lobe

from CamWorkbench import DesignError, size_spring
from CamWorkbench.api import synthesis_of

TORQUES = {"speed": 400, "inertia": 3000, "spring_torque": 5000, "spring_torque_rate": 200}
FREE = {"speed": 400, "mass": 0.8}
SLIDING = {"travel_speed": 900, "mass": 0.8, "spring_preload": 60, "spring_rate": 4}


def loads_at(data, positions):
    cam = synthesis_of(data)
    return cam.forces.at(*cam.programme.locate(np.asarray(positions, float)))


@pytest.mark.parametrize(
    "data",
    [
        design(ROLLER | {"offset": 7}, loads=LOADS),
        design(KNIFE, loads=LOADS, rotation="cw"),
        design(FLAT, loads=LOADS),
        design(ROCKER, loads=TORQUES, rotation="cw"),
        design(FLAT_ROCKER, loads=TORQUES),
        design(loads=FREE, type="groove"),
        design(ROCKER, loads={"speed": 400, "inertia": 3000}, type="conjugate"),
        design(loads=SLIDING, type="linear"),
    ],
)
def test_the_work_of_the_drive_is_the_energy_of_spring_and_mass(data):
    given, load = data["loads"], loads_at(data, np.linspace(0, 360, 7201))
    x, s, v = (column[:, 0] for column in load.motion[1:4])
    rate = given.get("travel_speed") or given["speed"] * np.pi / 30
    stiffness = given.get("spring_rate", np.degrees(given.get("spring_torque_rate", 0)))
    energy = given.get("spring_preload", given.get("spring_torque", 0)) * s + stiffness * s**2 / 2
    energy += given.get("mass", given.get("inertia")) * (rate * v) ** 2 / 2000
    work = np.r_[0, np.cumsum((load.drive[1:, 0] + load.drive[:-1, 0]) / 2 * np.diff(x))]
    assert work == pytest.approx(energy, abs=1e-5 * energy.max())


def test_figures_in_a_dwell_by_hand():
    load = loads_at(design(loads=LOADS), [150])
    assert load.force[0, 0] == pytest.approx(60 + 4 * 20)
    assert load.stress[0, 0] == pytest.approx(0.418 * np.sqrt(140 * 210_000 * (1 / 10 + 1 / 60) / 12), rel=1e-3)
    assert abs(load.spin[0, 0]) == pytest.approx(400 * 60 / 10 * np.pi / 30)
    found = figures(design(loads=LOADS))
    assert found["max_power"] == pytest.approx(found["max_torque"] / 1000 * 400 * np.pi / 30)


def test_contact_is_lost_at_the_jump_speed():
    data = design(loads=LOADS | {"process_force": -15})
    speed, x = figures(data)["jump_speed"], np.linspace(0, 360, 7201)
    assert loads_at(changed(data, "loads", speed=speed), x).force.min() == pytest.approx(0, abs=1e-3)
    assert failing(changed(data, "loads", speed=speed * 1.001)) == {"jump": "warning"}
    assert failing(changed(data, "loads", speed=speed * 0.999)) == {}


def test_a_process_force_may_differ_by_segment():
    data = design(loads=LOADS | {"process_force": 10})
    data["motion"][3]["process_force"] = -70
    assert loads_at(data, [150, 330]).force[:, 0] == pytest.approx([150, -10])
    check = checks(data)["jump"]
    assert (check["value"], check["ranges"]) == (0, [pytest.approx([300, 360])])


def test_a_step_in_velocity_jumps_at_any_speed():
    assert figures(design(KNIFE, lobe("constant-velocity"), loads=LOADS))["jump_speed"] == 0


def test_guide_friction_costs_efficiency_and_then_jams():
    data = design(loads=LOADS | {"friction": 0.15, "guide_length": 30, "overhang": 45})
    angle = np.radians(checks(data)["pressure_angle"]["value"])
    assert figures(data)["min_efficiency"] == pytest.approx(100 * (1 - 0.15 * 4 * np.tan(angle)))
    assert failing(changed(data, "loads", overhang=200))["jamming"] == "warning"
    assert failing(changed(data, "loads", overhang=400))["jamming"] == "error"


def test_the_roller_crosses_the_groove_where_the_load_changes_sign():
    data = design(loads=FREE, type="groove")
    assert figures(data)["crossovers"] == pytest.approx([60, 240], abs=1e-3)
    assert figures(changed(data, "loads", process_force=500))["crossovers"] == []
    assert "jump" not in checks(data)


def test_materials_set_the_allowable_stress_unless_it_is_given():
    soft = design(loads=LOADS | {"materials": "acetal", "spring_preload": 200})
    assert checks(soft)["contact_stress"]["limit"] == 40
    assert failing(soft) == {"contact_stress": "warning"}
    assert failing(changed(soft, "loads", allowable_stress=90)) == {}


@pytest.mark.parametrize("data", [design(loads=FREE), design(ROCKER, loads={"speed": 400, "inertia": 3000})])
def test_a_sized_spring_has_its_margin(data):
    assert failing(data) == {"jump": "warning"}
    assert figures(size_spring(data, 0.44))["jump_speed"] == pytest.approx(400 * 1.2, rel=0.01)


@pytest.mark.parametrize(
    ("data", "cause"), [(design(), "without loads"), (design(loads=FREE, type="groove"), "no spring")]
)
def test_a_spring_is_refused_where_it_makes_no_sense(data, cause):
    with pytest.raises(DesignError, match=cause):
        size_spring(data)


def test_without_loads_the_force_checks_are_absent():
    assert not {"jump", "contact_stress", "jamming"} & set(checks(design()))
    assert "max_torque" not in figures(design())
