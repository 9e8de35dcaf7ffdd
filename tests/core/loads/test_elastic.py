"""The elastic follower, against closed forms and against integration in time."""

import numpy as np
import pytest
from core.loads.test_forces import loads_at
from designs import FLAT, ROCKER, changed, checks, design, example, failing, figures, lobe, with_tool
from measuring import loops_at, worst_gap
from scipy.interpolate import CubicSpline
from scipy.signal import lsim

from CamWorkbench import DesignError, analyse, export_report, make_cam, save_design, size_spring, speed_sweep
from CamWorkbench.api import synthesis_of
from CamWorkbench.cli.main import main
from CamWorkbench.core.advice.fixes import fix_for

SOFT = {"speed": 600, "mass": 0.8, "spring_preload": 150, "spring_rate": 8, "stiffness": 600, "damping_ratio": 0.04}
ARM = {"speed": 500, "inertia": 5000, "spring_torque": 9000, "spring_torque_rate": 300, "torsional_stiffness": 60_000}
X = np.arange(0, 360, 0.05)


def lifts(data):
    programme = synthesis_of(data).programme
    return programme.at(*programme.locate(X)).s[:, 0]


def integrated(s, loads, process=0, way=1):
    """The last of many turns: the mass's place less that at rest, its place, and the thrust."""
    if "mass" in loads:
        m, k, rate, preload = (loads[key] for key in ("mass", "stiffness", "spring_rate", "spring_preload"))
    else:
        m, preload = loads["inertia"], loads["spring_torque"]
        k, rate = np.degrees([loads["torsional_stiffness"], loads["spring_torque_rate"]])
    m, s = m / 1000, s if way > 0 else s.max() - s
    force, c = k * s - preload - process, 2 * loads.get("damping_ratio", 0.05) * np.sqrt((k + rate) * m)
    time = np.arange(5 * len(X)) * 0.05 / 6 / loads["speed"]
    y = lsim(([1], [m, c, k + rate]), np.tile(force - force[0], 5), time)[1][-len(X) :] + force[0] / (k + rate)
    return way * (y - force / (k + rate)), y, k * (s - y)


def test_the_leuven_coursework():
    motion = [*lobe(lift=40, spans=(40, 100, 120, 100))]
    loads = {"speed": 120, "mass": 20, "spring_preload": 2500, "stiffness": 17_377, "damping_ratio": 0.091}
    data = design(motion=motion, loads=loads, base_radius=200, width=30)
    assert figures(data)["max_dynamic_error"] == pytest.approx(0.31065, rel=1e-3)
    decay, x = 0.091 * figures(data)["natural_frequency"] * 2 * np.pi / 720, np.arange(40, 50, 0.002)
    assert np.max(np.abs(loads_at(data, x).error[:, 0]) * np.exp(decay * (x - 40))) == pytest.approx(0.01157, rel=2e-3)


@pytest.mark.parametrize("periods", [1.7, 2.5, 4, 7.3])
@pytest.mark.parametrize(
    ("law", "left"),
    [
        ("cycloidal", lambda n: abs(np.sin(np.pi * n)) / (np.pi * n * (n**2 - 1))),
        ("harmonic", lambda n: abs(np.cos(np.pi * n)) / (4 * n**2 - 1)),
    ],
)
def test_an_undamped_rise_leaves_the_closed_form(law, left, periods):
    loads = {"travel_speed": 100, "mass": 1, "spring_preload": 50, "measured_frequency": periods, "damping_ratio": 0}
    data = design(motion=lobe(law, 10, (100, 150, 0, 0)), loads=loads, type="linear")
    assert figures(data)["residual_vibration"] == pytest.approx(10 * left(periods), rel=2e-3, abs=2e-5)


@pytest.mark.parametrize(
    "data",
    [
        design(loads=SOFT),
        design(FLAT, lobe("parabolic", 8), loads=SOFT),
        design(motion=lobe("constant-velocity", 5), loads=SOFT),
        design(ROCKER, loads=ARM, type="conjugate"),
        design(loads=SOFT, type="ring", base_radius=70),
    ],
    ids=["smooth", "steps in acceleration", "steps in velocity", "arm", "ring"],
)
def test_integration_in_time_ends_in_the_periodic_solution(data):
    error, _, thrust = integrated(lifts(data), data["loads"], way=-1 if data["cam"]["type"] == "ring" else 1)
    load, found, size = loads_at(data, X), figures(data), np.degrees(1) if "inertia" in data["loads"] else 1
    assert load.error[:, 0] == pytest.approx(error, abs=5e-3 * np.abs(error).max())
    assert load.thrust[:, 0] == pytest.approx(thrust, abs=5e-3 * thrust.max())
    assert found["max_dynamic_error"] == pytest.approx(np.abs(error).max() * size, rel=3e-3)
    assert found["residual_vibration"] == pytest.approx(np.abs(error[X % 180 >= 120]).max() * size, rel=0.01)


def test_a_process_force_that_sets_in_makes_the_follower_ring():
    data = design(loads=SOFT)
    data["motion"][1]["process_force"] = 120
    error = integrated(lifts(data), SOFT, 120 * ((X >= 120) & (X < 180)))[0]
    assert figures(data)["residual_vibration"] == pytest.approx(np.abs(error[X % 180 >= 120]).max(), rel=0.01)


def test_the_true_jump_speed_is_below_the_rigid_one():
    data = design(motion=lobe("modified-trapezoid"), loads=SOFT)
    speed, rigid = figures(data)["jump_speed"], {key: SOFT[key] for key in list(SOFT)[:4]}
    assert speed < 0.95 * figures(data | {"loads": rigid})["jump_speed"]
    least = [integrated(lifts(data), SOFT | {"speed": speed * share})[2].min() for share in (0.8, 0.9, 0.995, 1.005)]
    assert np.sign(least).tolist() == [1, 1, 1, -1]
    assert ["jump" in failing(changed(data, "loads", speed=speed * share)) for share in (0.99, 1.01)] == [False, True]
    assert "jump" not in failing(size_spring(changed(data, "loads", speed=speed * 1.01)))


@pytest.mark.parametrize("speed", [0, 0.01, 5])
def test_a_slow_cam_is_rigid(speed):
    found = figures(design(loads=SOFT | {"speed": speed, "stiffness": 1e6, "damping_ratio": 0.001}))
    assert found["max_dynamic_error"] < 3e-5
    assert found["max_contact_force"] == pytest.approx(
        figures(design(loads={"speed": 0, "mass": 1, "spring_preload": 150, "spring_rate": 8}))["max_contact_force"],
        rel=2e-3,
    )


def test_a_measured_frequency_stands_for_the_stiffness():
    given = {key: value for key, value in SOFT.items() if key != "stiffness"}
    frequency = np.sqrt(608 / 0.8e-3) / 2 / np.pi
    assert figures(design(loads=given | {"measured_frequency": frequency})) == pytest.approx(
        figures(design(loads=SOFT))
    )
    for loads, cause in (
        (SOFT | {"measured_frequency": 9}, "does not apply"),
        (given | {"measured_frequency": 9}, "above 15.9 Hz"),
        (SOFT | {"mass": 0}, "needs a mass"),
    ):
        with pytest.raises(DesignError, match=cause):
            analyse(design(loads=loads))


@pytest.mark.parametrize("name", ["barrel-roller", "conoid", "constant-diameter", "spiral-groove", "tool"])
def test_other_cams_take_an_elastic_follower(name, tmp_path):
    data = (with_tool() if name == "tool" else example(name)) | {"loads": SOFT | {"speed": 200}}
    assert 0 < checks(data)["dynamic_error"]["value"] < 0.5
    assert speed_sweep(data, [200])["max_dynamic_error"][0] == pytest.approx(
        figures(data)["max_dynamic_error"], rel=0.01
    )


@pytest.mark.parametrize("name", ["dynamic_error", "residual_vibration", "jump"])
def test_faults_are_found_and_fixed(name):
    data = design(motion=lobe("harmonic", spans=(70, 110, 70, 110)), loads=SOFT, base_radius=70)
    assert checks(data)[name]["status"] == "warning"
    assert name not in failing(fix_for(data, name).design)


def test_a_compensated_solid_moves_the_mass_by_its_law(document):
    plain = design(FLAT, lobe("poly-56789", 8), loads=SOFT, tolerance=1e-5, base_radius=50)
    data, law = changed(plain, "loads", compensated_speed=600), lifts(plain)
    cam = make_cam(document, plain)
    cam.CompensatedSpeed = 600
    document.recompute()
    (edge,) = loops_at(cam.Shape, 12, 1e-5)
    heights = [(edge * np.exp(1j * np.radians(x))).imag.max() - 50 for x in range(360)]
    s = CubicSpline(np.arange(361), [*heights, heights[0]], bc_type="periodic")(X)
    misses = [np.ptp(integrated(lift, SOFT)[1] - law) for lift in (s, law)]
    assert misses[0] < 2e-4 < 0.1 < misses[1]
    assert figures(data)["max_dynamic_error"] < 1e-5
    assert failing(data) == {}
    slower = SOFT | {"speed": 400, "compensated_speed": 600}
    error = integrated(s, slower)[1] - law
    assert figures(data | {"loads": slower})["max_dynamic_error"] == pytest.approx(
        np.abs(error - np.median(error[X > 330])).max(), rel=0.02
    )
    speed = figures(data)["compensation_from"]
    costs = speed_sweep(data, [0.9 * speed, speed])
    assert np.less(costs["max_dynamic_error"], costs["plain"]["max_dynamic_error"]).tolist() == [False, True]


@pytest.mark.parametrize(
    "data",
    [
        design(ROCKER, lobe("poly-67891011", 10), loads=ARM, type="groove"),
        design(motion=lobe("harmonic", spans=(180, 0, 180, 0)), loads=SOFT),
        design(
            motion=[{"law": "poly-5678910", "span": 130, "lift": 6}, {"law": "dwell", "span": 50}], loads=SOFT, lobes=2
        ),
    ],
)
def test_any_smooth_law_is_compensated(data):
    law, data = lifts(data), changed(data, "loads", compensated_speed=data["loads"]["speed"])
    assert np.ptp(integrated(lifts(data), data["loads"])[1] - law) < 1e-5 * law.max()
    assert worst_gap(data) < 0.001


@pytest.mark.parametrize(
    ("law", "name", "status"), [("cycloidal", "compensation", "error"), ("poly-4567", "continuity", "warning")]
)
def test_a_law_that_is_too_rough_is_told_and_replaced(law, name, status):
    data = design(motion=lobe(law), loads=SOFT | {"compensated_speed": 600})
    assert checks(data)[name]["status"] == status
    fix = fix_for(data, name)
    assert (fix.label, fix.remaining) == ("Use poly-56789 in segment 1, 3", ())


def test_the_blow_at_a_crossover_by_hand():
    loads = {"speed": 300, "mass": 2, "stiffness": 1e5, "damping_ratio": 0}
    data = design(motion=lobe("harmonic", spans=(180, 0, 180, 0)), loads=loads, type="groove", clearance=0.002)
    jerk, slope = 10 * (10 * np.pi) ** 3, np.cos(np.arctan(10 / 60))
    speed = np.cbrt(jerk * (6 * 0.002 / slope) ** 2) / 2
    assert figures(data)["impact_speed"] == pytest.approx(speed, rel=0.04)
    assert figures(data)["impact_force"] == pytest.approx(speed * np.sqrt(1e5 * 0.002) / slope, rel=0.04)


def test_the_sweep_has_its_peaks_at_the_resonances(tmp_path, capsys):
    data = design(motion=lobe(spans=(100, 50, 130, 80)), loads=SOFT | {"damping_ratio": 0.005})
    found, natural = speed_sweep(data), np.sqrt(608 / 0.8e-3) * 30 / np.pi
    order = natural / found["speed"][int(np.argmax(found["residual_vibration"]))]
    assert order == pytest.approx(round(order), abs=0.01)
    assert found["resonances"][-1] == pytest.approx(natural / 10)
    amplitudes = [2 * abs(np.mean(lifts(data) * np.exp(1j * n * np.radians(X)))) for n in range(1, 13)]
    assert found["harmonics"][:12] == pytest.approx(amplitudes, abs=1e-6)
    save_design(data, tmp_path / "d.json")
    assert main(["sweep", str(tmp_path / "d.json"), "--speeds", "500:700", "--chart", str(tmp_path / "c.png")]) == 0
    row = capsys.readouterr().out.splitlines()[101].split(",")
    assert [float(row[0]), float(row[1])] == pytest.approx([600, figures(data)["max_dynamic_error"]], rel=2e-3)
    export_report(data, tmp_path / "r.html")
    assert "Natural frequency" in (tmp_path / "r.html").read_text(encoding="utf-8")
    with pytest.raises(DesignError, match="needs an elastic follower"):
        speed_sweep(design())
