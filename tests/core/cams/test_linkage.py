import numpy as np
import pytest
from designs import changed, checks, example, failing, figures
from measuring import distances, inside, loops_at, solid, through_step
from scipy.optimize import brentq

from CamWorkbench import DesignError, analyse, optimise
from CamWorkbench.core.advice.fixes import fix_for

HARMONIC = example("linkage-harmonic")
CYCLOIDAL_BACK = changed(changed(HARMONIC, "linkage", return_law="cycloidal", dwell_end=20, swing=52), keyway=True)
POLYNOMIAL = changed(HARMONIC, "linkage", law="polynomial", coefficients=[0, 0, 3, -2])


def cruise(k):
    def half(k):
        ramp = (k - 0.2 / np.pi * np.sin(np.pi * k / 0.2)) / 2
        return np.where(k < 0.2, ramp, k - 0.1) / 0.8

    return np.where(k < 0.5, half(k), 1 - half(1 - k))


LAWS = {
    "harmonic": lambda k: np.sin(np.pi * k / 2) ** 2,
    "cycloidal": lambda k: k - np.sin(2 * np.pi * k) / (2 * np.pi),
    "polynomial": lambda k: 3 * k**2 - 2 * k**3,
    "cruise": cruise,
}


class Machine:
    """The mechanism solved numerically, with none of the workbench's formulas."""

    def __init__(self, data):
        self.link = link = data["linkage"]
        self.first = brentq(self.rocker_rate, -1, 2)
        self.second = brentq(self.rocker_rate, 2.5, 5)
        low, high = self.rocker(self.first), self.rocker(self.second)
        swing = np.radians(link["swing"]) if "swing" in link else high - low
        self.ends = (low + high - swing) / 2, (low + high + swing) / 2

    def rocker(self, crank):
        pin = self.link["crank"] * np.exp(1j * crank) - self.link["frame"]
        return brentq(
            lambda a: abs(self.link["rocker"] * np.exp(1j * a) - pin) - self.link["coupler"], 0.3, 2.8, xtol=1e-14
        )

    def rocker_rate(self, crank):
        return self.rocker(crank + 1e-4) - self.rocker(crank - 1e-4)

    def asked(self, crank):
        pauses = np.radians([self.link.get("dwell_start", 0), self.link.get("dwell_end", 0)]) / 2
        back = crank > self.second
        start, stop = (self.second, self.first + 2 * np.pi) if back else (self.first, self.second)
        before, after = pauses[::-1] if back else pauses
        law = LAWS[self.link.get("return_law", self.link["law"]) if back else self.link["law"]]
        share = law(np.clip((crank - start - before) / (stop - start - before - after), 0, 1))
        return self.ends[0] + (self.ends[1] - self.ends[0]) * (1 - share if back else share)

    def output_from(self, slot, crank):
        """Swing the bell crank through the slot; the roller fits where it is farthest from both walls."""
        link, rocker = self.link, self.rocker(crank)
        pivot, angles = link["pivot_radius"] * np.exp(1j * rocker), rocker + np.linspace(-1.2, 1.2, 61)
        for _ in range(5):
            centres = pivot + link["roller_arm"] * np.exp(1j * (angles + np.radians(link["arm_angle"])))
            room = np.where(inside([slot], centres), distances(slot, centres), 0)
            best, step = angles[room.argmax()], angles[1] - angles[0]
            angles = best + np.linspace(-step, step, 15)
        return np.angle(pivot + link["slot_arm"] * np.exp(1j * best)), room.max()


@pytest.mark.parametrize(
    "data", [HARMONIC, example("linkage-cruise"), example("linkage-dwell"), CYCLOIDAL_BACK, POLYNOMIAL]
)
def test_the_built_slots_give_the_output_its_law(data, tmp_path):
    shape, machine = through_step(solid(data), tmp_path), Machine(data)
    assert shape.isValid()
    assert len(shape.Solids) == 2
    play = [span for check in analyse(data)["checks"] if check["id"] == "undercut" for span in check["ranges"]]
    tried = 0
    for z, start, stop in ((8, machine.first, machine.second), (18, machine.second, machine.first + 2 * np.pi)):
        slot = max(loops_at(shape, z, 5e-5), key=lambda loop: loop.imag.min())
        for crank in np.linspace(start + 0.1, stop - 0.1, 22):
            output, room = machine.output_from(slot, crank)
            assert room > 5 - 0.001
            if not any(a <= np.degrees(crank - machine.first) <= b for a, b in play):
                assert np.degrees(output) == pytest.approx(np.degrees(machine.asked(crank)), abs=0.01)
                assert room < 5 + 0.001
                tried += 1
    assert tried > 30


@pytest.mark.parametrize(
    ("name", "angles"), [("harmonic", (14.2, 26.0)), ("cruise", (29.9, 44.4)), ("dwell", (30.1, 44.6))]
)
def test_peak_pressure_angles(name, angles):
    found = checks(example(f"linkage-{name}"))
    assert (found["pressure_angle"]["value"], found["pressure_angle_return"]["value"]) == pytest.approx(
        angles, abs=0.06
    )


def test_play_is_reported_only_where_it_exceeds_the_tolerance():
    assert "undercut" not in failing(example("linkage-dwell"))
    check = checks(example("linkage-cruise"))["undercut"]
    assert check["status"] == "warning"
    assert "play 0.1" in check["label"]
    assert "undercut" not in failing(changed(example("linkage-cruise"), tolerance=0.2))


def test_block_travel_and_distance_between_the_paths():
    machine, link, paths, reaches = Machine(HARMONIC), HARMONIC["linkage"], [], []
    for ends in ((machine.first, machine.second), (machine.second + 1e-9, machine.first + 2 * np.pi)):
        crank = np.linspace(*ends, 400)
        pivot = 100 * np.exp(1j * np.array([machine.rocker(x) for x in crank]))
        way = np.exp(1j * np.array([machine.asked(x) for x in crank]))
        reach = np.array(
            [brentq(lambda d, c=c, w=w: abs(d * w - c) - 100, 110, 210) for c, w in zip(pivot, way, strict=True)]
        )
        paths.append(pivot + (reach * way - pivot) * 0.25 * np.exp(1j * np.radians(link["arm_angle"])))
        reaches.append(reach)
    found = figures(HARMONIC)
    assert found["block_travel"] == pytest.approx(np.ptp(reaches), rel=1e-3)
    assert found["path_distance"] == pytest.approx(distances(np.r_[paths[0], paths[0][::-1]], paths[1]).max(), rel=1e-3)
    assert found["min_transmission_angle"] == pytest.approx(np.degrees(np.arccos((150**2 + 110**2 - 100**2) / 33_000)))


def test_both_plates_share_the_bore_and_the_locating_holes():
    holes = [
        sorted(
            (round(e.Curve.Center.x, 6), round(e.Curve.Center.y, 6), e.Curve.Radius)
            for e in plate.Faces[0].Edges
            if e.isClosed()
        )
        for plate in solid(HARMONIC).Solids
    ]
    assert holes[0] == holes[1]
    assert sorted(radius for *_, radius in holes[0]) == [2.5, 2.5, 10]
    assert (0, 0, 10) in holes[0]


@pytest.mark.parametrize(
    ("values", "name", "status"),
    [
        ({"slot_arm": 12}, "reach", "error"),
        ({"crank": 75}, "transmission_angle", "warning"),
        ({"arm_angle": 5}, "pressure_angle", "error"),
        ({"pivot_radius": 15, "roller_arm": 8}, "bore", "warning"),
    ],
)
def test_faults_are_found_and_fixed(values, name, status):
    data = changed(HARMONIC, "linkage", **values)
    assert failing(data)[name] == status
    if status == "warning" or name == "reach":
        assert name not in failing(fix_for(data, name).design)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (
            changed(HARMONIC, "linkage", crank=120),
            "crank 120 mm, coupler 150 mm, rocker 110 mm and frame 150 mm are not",
        ),
        (changed(HARMONIC, "linkage", law="constant-velocity"), "stand still at the dead centres"),
        (changed(HARMONIC, "linkage", dwell_start=200, dwell_end=140), "lasts only 165.7°"),
        (changed(POLYNOMIAL, "linkage", coefficients=[0, 0, 3]), "forward stroke: coefficients must add up"),
        (HARMONIC | {"motion": []}, "motion does not apply"),
    ],
)
def test_bad_input_names_the_cause(data, cause):
    with pytest.raises(DesignError, match=cause):
        analyse(data)


def test_the_search_lowers_the_peak_pressure_angle_within_its_bounds():
    data = example("linkage-cruise")
    best = optimise(data, {"roller_arm": (22, 40)})
    assert 22 <= best["linkage"]["roller_arm"] <= 40
    assert figures(best)["max_pressure_angle"] < 35 < figures(data)["max_pressure_angle"]
