"""The ring, the yoke and the snail; lobes; and the inclined face and the shoe."""

import numpy as np
import pytest
from core.loads.test_forces import loads_at
from designs import (
    FLAT,
    FLAT_ROCKER,
    KNIFE,
    KNIFE_ROCKER,
    LOADS,
    ROCKER,
    ROLLER,
    changed,
    checks,
    design,
    example,
    failing,
    figures,
    lobe,
    with_tool,
)
from measuring import displacement, follower_places, loops_at, solid, through_step, tip_gaps, worst_gap
from scipy.integrate import solve_ivp

from CamWorkbench import DesignError, analyse, export_knots, size_spring, with_lift_table
from CamWorkbench.api import synthesis_of
from CamWorkbench.core.advice.fixes import fix_for

SHOE = {"type": "translating", "tip": "shoe", "shoe_radius": 45}
SHOE_ROCKER = {"type": "oscillating", "tip": "shoe", "shoe_radius": 25, "pivot_distance": 110, "arm_length": 90}
INCLINED = FLAT | {"face_angle": 20, "offset": 6}
RING, BREADTH, DIAMETER, SNAIL = map(example, ("ring", "constant-breadth", "constant-diameter", "snail"))


def snail(follower, **cam):
    lift = 18 if follower["type"] == "translating" else 10
    motion = [
        {"law": "dwell", "span": 60},
        {"law": "modified-sine", "span": 280, "lift": lift},
        {"law": "dwell", "span": 20},
    ]
    return design(follower, motion, type="snail", **cam)


SPIRAL = design(ROLLER, [{"law": "constant-velocity", "span": 120, "lift": 9}], type="snail", lobes=3, phase=25)
SNAILS = {
    "roller": SNAIL,
    "knife": snail(KNIFE | {"offset": 8}),
    "flat": snail(FLAT),
    "shoe": snail(SHOE),
    "arm": snail(ROCKER | {"roller_radius": 4}),
    "knife on an arm": snail(KNIFE_ROCKER | {"mirrored": True}),
    "flat arm": snail(FLAT_ROCKER),
    "three spirals": SPIRAL,
}
DESIGNS = {
    "ring": RING,
    "ring with an arm and a base": design(ROCKER, type="ring", base_radius=60, bore=20, hub_diameter=40),
    "ring with a tool": with_tool(type="ring", base_radius=60),
    "ring with a knife": design(KNIFE | {"offset": -9}, type="ring"),
    "constant breadth": BREADTH,
    "constant breadth, inclined": BREADTH | {"follower": INCLINED},
    "constant diameter": DIAMETER,
    "yoke that starts high": changed(DIAMETER, lobes=1)
    | {"motion": [{"law": "double-harmonic", "span": 180, "lift": -9}]},
    "inclined face": design(INCLINED),
    "inclined faces": design(INCLINED | {"mirrored": True}, type="conjugate"),
    "shoe": design(SHOE),
    "shoe on an arm": design(SHOE_ROCKER),
    "two shoes": design(SHOE_ROCKER, type="conjugate"),
    "four lobes": design(ROCKER, lobe(lift=3, spans=(35, 10, 35, 10)), lobes=4, type="groove"),
    "seven lobes": design(ROLLER, lobe(lift=2, spans=(25.7143, 0, 25.7143, 0)), lobes=7),
} | {f"snail: {name}": data for name, data in SNAILS.items()}


@pytest.mark.parametrize("rotation", ["ccw", "cw"])
@pytest.mark.parametrize("name", DESIGNS)
def test_the_follower_touches_the_exported_solid(name, rotation, tmp_path):
    data = changed(DESIGNS[name], rotation=rotation)
    shape = through_step(solid(data), tmp_path)
    assert "error" not in failing(data).values()
    assert (shape.isValid(), len(shape.Solids)) == (True, 1 + (data["cam"]["type"] == "conjugate"))
    assert worst_gap(data, shape) < 0.001


def test_a_shoe_rides_a_linear_cam():
    assert worst_gap(design(SHOE, lobe(lift=8), type="linear")) < 0.001


def test_a_disc_of_constant_breadth_measures_the_same_every_way():
    (outline, _), ways = (
        sorted(loops_at(solid(BREADTH), 12, 5e-5), key=lambda loop: -np.abs(loop).max()),
        np.exp(1j * np.arange(90)),
    )
    assert np.ptp((outline[:, None] / ways).real, axis=0) == pytest.approx(2 * 30 + 16, abs=0.001)
    assert figures(BREADTH)["yoke_breadth"] == 76


@pytest.mark.parametrize("name", ["inclined face", "shoe", "shoe on an arm"])
def test_the_face_width_is_that_of_the_contacts_on_the_solid(name):
    data = DESIGNS[name]
    (outline,), (x, s) = loops_at(solid(data), 12, 2e-6), displacement(data, 61)
    places, normals = follower_places(data, motion=(x, s))
    if name == "inclined face":
        along = [
            ((outline[((outline - p) / n).real.argmax()] - p) / n).imag for p, n in zip(places, normals, strict=True)
        ]
        assert figures(data)["max_pressure_angle"] == pytest.approx(20)
        assert figures(data)["face_width"] == pytest.approx(np.ptp(along), rel=0.01)
    else:
        travel = follower_places(data, motion=(x, s + 1e-6))[0] - places
        touched = np.array([outline[np.abs(outline - place).argmin()] - place for place in places]) / (
            travel / np.abs(travel)
        )
        assert figures(data)["face_width"] == pytest.approx(np.abs(touched - touched[:, None]).max(), rel=0.01)


def test_an_inclined_face_loads_its_guide():
    loads = {"speed": 0, "mass": 0, "process_force": 100, "friction": 0.1, "guide_length": 50, "overhang": 30}
    data = design(FLAT | {"face_angle": 20}, loads=loads)
    # In the first instant of the rise the contact is on the normal through the axis.
    side, beside = np.sin(np.radians(20)), 40 * np.tan(np.radians(20))
    reactions = abs(side * 30 + beside) / 50 + abs(side * 80 + beside) / 50
    assert loads_at(data, np.array([1e-3])).force.item() == pytest.approx(
        100 / (np.cos(np.radians(20)) - 0.1 * reactions), rel=1e-4
    )


def test_a_rings_spring_pushes_outwards_and_is_weakest_at_full_lift():
    data = RING | {"loads": LOADS}
    load = loads_at(data, np.linspace(0, 360, 3601))
    x, s, v = (column[:, 0] for column in load.motion[1:4])
    energy = 60 * (14 - s) + 2 * (14 - s) ** 2 + 0.4 * (v * 400 * np.pi / 30) ** 2 / 1000
    work = np.r_[0, np.cumsum((load.drive[1:, 0] + load.drive[:-1, 0]) / 2 * np.diff(x))]
    assert work == pytest.approx(energy - energy[0], abs=1e-4 * energy.max())
    assert load.force[[3300, 1500], 0] == pytest.approx([60 + 4 * 14, 60])
    at_the_limit = changed(data, "loads", speed=figures(data)["jump_speed"])
    assert loads_at(at_the_limit, np.linspace(0, 360, 3601)).force.min() == pytest.approx(0, abs=0.01)
    assert checks(size_spring(changed(data, "loads", speed=3000)))["jump"]["status"] == "ok"


def test_a_ring_drives_on_the_return_so_that_has_the_stricter_limit():
    steep = {
        way: RING | {"motion": lobe(lift=14, spans=spans)}
        for way, spans in (("rise", (42, 99, 120, 99)), ("return", (120, 99, 42, 99)))
    }
    assert "pressure_angle" in failing(steep["return"])
    assert not {"pressure_angle", "pressure_angle_return"} & set(failing(steep["rise"]))


@pytest.mark.parametrize("data", [RING, BREADTH, DIAMETER, SNAIL, DESIGNS["shoe"], DESIGNS["four lobes"]])
def test_the_automatic_base_radius_is_the_smallest(data):
    size = figures(changed(data, base_radius="auto"))["base_radius"]
    assert not failing(changed(data, base_radius=size))
    assert failing(changed(data, base_radius=0.999 * size))


def test_a_yoke_hands_the_load_to_its_second_face():
    load = loads_at(BREADTH | {"loads": {"speed": 600, "mass": 1}}, np.linspace(0, 360, 721))
    assert load.force[:, 0] == pytest.approx(
        np.abs(load.motion.acceleration[:, 0]) * (20 * np.pi) ** 2 / 1000, abs=1e-6
    )
    assert "jump" not in checks(BREADTH | {"loads": LOADS})


def test_a_table_gives_one_lobe():
    rows = [(x, round(2 - 2 * np.cos(np.radians(3 * x)), 6)) for x in range(0, 360, 2)]
    data = with_lift_table(design(lobes=3), rows)
    assert (data["motion"][0]["span"], failing(data)) == (120, {})
    assert figures(data)["max_radius"] == pytest.approx(44, abs=1e-3)


@pytest.mark.parametrize("name", SNAILS)
def test_the_follower_falls_as_it_is_reported(name):
    """It lands when it is first let onto its motion, and nothing is in the way of its drop."""
    data = SNAILS[name]
    found, loops, programme = (
        figures(data),
        loops_at(solid(data), data["cam"]["width"], 5e-5),
        synthesis_of(data).programme,
    )

    def planned(x):
        return np.array([x]), programme.at(*programme.locate([x])).s[:, 0] / programme.s_unit

    x, s = planned(found["fall_span"] + 1e-7)
    drop = np.linspace(0, found["free_fall"], 9)
    assert np.abs(tip_gaps(data, loops, motion=(x + 0 * drop, s + drop))).max() < 0.001
    if found["fall_span"]:
        early = planned(found["fall_span"] - 0.5)
        assert tip_gaps(data, loops, motion=(early[0], early[1] + found["free_fall"])).item() < -0.01
    assert found["drop_height"] == pytest.approx(sum(segment.get("lift", 0) for segment in data["motion"]))


def test_the_fall_of_each_tip_by_hand():
    roller, flat, knife = (figures(SNAILS[name]) for name in ("roller", "flat", "knife"))
    assert (roller["fall_span"], roller["free_fall"]) == pytest.approx(
        (np.degrees(np.arcsin(5 / 50)), np.sqrt(50**2 - 25) - 35), abs=1e-3
    )
    assert (flat["fall_span"], flat["free_fall"]) == pytest.approx((np.degrees(np.arccos(40 / 58)), 0))
    assert (knife["fall_span"], knife["free_fall"]) == (0, 18)
    assert "clockwise only" in checks(changed(SNAIL, rotation="cw"))["one_way"]["message"]


@pytest.mark.parametrize(("name", "radius"), [("knife", 0), ("roller", 5)])
def test_at_speed_the_follower_flies_and_lands_later(name, radius):
    data = SNAILS[name] | {"loads": {"speed": 200, "mass": 0.5, "spring_preload": 30, "spring_rate": 2}}
    top, rate = figures(data)["drop_height"], 200 * np.pi / 30
    # Its spring cannot hold the roller on the lip at all: that would take (50 mm · rate)² / 5 mm of acceleration.
    flight = solve_ivp(
        lambda _, y: [y[1], -(30 + 2 * y[0]) / 0.5e-3], (0, 1), [top, 0], events=lambda _, y: y[0], rtol=1e-9, atol=1e-9
    )
    found = figures(data)
    assert found["landing_angle"] == pytest.approx(np.degrees(rate * flight.t_events[0][0]), rel=2e-3)
    assert found["impact_speed"] == pytest.approx(-flight.y_events[0][0, 1], rel=2e-3)


@pytest.mark.parametrize(
    ("data", "name", "status"),
    [
        (changed(RING, outer_radius=75), "rim", "warning"),
        (RING | {"motion": lobe(lift=14, spans=(14, 166, 14, 166))}, "undercut", "error"),
        (
            BREADTH | {"motion": [{"law": "cycloidal", "span": 60, "lift": 16}, {"law": "dwell", "span": 120}]},
            "convexity",
            "error",
        ),
        (changed(DIAMETER, base_radius=9, bore=0), "pressure_angle", "warning"),
        (design(SHOE, lobe(spans=(50, 130, 50, 130))), "undercut", "error"),
        (SPIRAL | {"loads": {"speed": 900, "mass": 1, "spring_preload": 20}}, "fall", "warning"),
        (example("snail") | {"loads": {"speed": 300, "mass": 1, "spring_preload": 15}}, "fall", "warning"),
        (design(FLAT | {"face_angle": -35}), "pressure_angle", "warning"),
        (design(motion=lobe("harmonic", 6, (40, 20, 40, 20)), lobes=3), "continuity", "warning"),
    ],
)
def test_faults_are_found_and_fixed(data, name, status):
    assert checks(data)[name]["status"] == status
    assert name not in failing(fix_for(data, name).design)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (RING | {"follower": FLAT}, "inside of a ring"),
        (changed(RING, base_radius=8), "does not fit"),
        (changed(RING, bore=10, base_thickness=0), "needs a base"),
        (BREADTH | {"follower": ROCKER}, "must slide"),
        (changed(DIAMETER, "follower", offset=3), "offset must be 0"),
        (changed(DIAMETER, lobes=2) | {"motion": [{"law": "cycloidal", "span": 90, "lift": 3}]}, "must be odd"),
        (BREADTH | {"motion": lobe()}, "not 180°, which is half of the cycle"),
        (design(lobes=3), "not 120°, which is one of 3 lobes"),
        (design(type="snail"), "more than 0"),
        (design(SHOE, type="groove"), "needs a roller"),
    ],
)
def test_bad_input_names_the_cause(data, cause):
    with pytest.raises(DesignError, match=cause):
        analyse(data)


def test_a_servo_gets_every_lobe_but_no_drop(tmp_path):
    export_knots(DIAMETER, tmp_path / "knots.csv")
    assert float((tmp_path / "knots.csv").read_text().splitlines()[-1].split(",")[0]) == 360
    with pytest.raises(DesignError, match="sudden drop"):
        export_knots(SNAIL, tmp_path / "knots.csv")
