import numpy as np
import pytest
from designs import FLAT, FLAT_ROCKER, KNIFE, ROCKER, ROLLER, changed, checks, design, failing, figures, lobe

from CamWorkbench import DesignError, analyse

LEUVEN = design(
    ROLLER | {"roller_radius": 42},
    [
        {"law": "dwell", "span": 60},
        {"law": "cycloidal", "span": 120, "lift": 30},
        {"law": "dwell", "span": 20},
        {"law": "cycloidal", "span": 80, "lift": -30},
        {"law": "dwell", "span": 80},
    ],
    base_radius=19,
)


def test_figures_published_for_matcam():
    found = checks(LEUVEN)
    assert found["pressure_angle"]["value"] == pytest.approx(20.960, abs=1e-3)
    assert found["pressure_angle_return"]["value"] == pytest.approx(29.881, abs=1e-3)
    assert found["undercut"]["value"] == pytest.approx(43.458, abs=1e-3)
    found = checks(changed(LEUVEN, "follower", offset=-7.04))
    assert [found[name]["value"] for name in ("pressure_angle", "pressure_angle_return")] == pytest.approx(
        [25.73] * 2, abs=0.01
    )


def test_face_width_published_for_the_mechanism_package():
    assert figures(design(FLAT, lobe(lift=1, spans=(90,) * 4)))["face_width"] == pytest.approx(2.55, abs=0.005)


@pytest.mark.parametrize(("span", "lift"), [(2, 0.3), (2, 20), (120, 20)])
def test_extrema_and_ranges_of_a_short_segment_are_as_exact_as_a_long_one(span, lift):
    k, beta = np.linspace(0, 1, 2_000_001), np.radians(span)
    r = 40 + lift * (k - np.sin(2 * np.pi * k) / (2 * np.pi))
    v, a = lift / beta * (1 - np.cos(2 * np.pi * k)), lift / beta**2 * 2 * np.pi * np.sin(2 * np.pi * k)
    angle = np.degrees(np.arctan(v / r))
    found = checks(design(KNIFE, lobe(lift=lift, spans=(span, 180 - span, 120, 60)), {"pressure_angle": 15}))
    assert found["pressure_angle"]["value"] == pytest.approx(angle.max(), rel=1e-7)
    assert found["pressure_angle"]["at"] == pytest.approx(span * k[angle.argmax()], abs=1e-3 * span)
    assert found["pressure_angle"]["ranges"] == [pytest.approx(span * k[angle > 15][[0, -1]], abs=1e-5 * span)]
    curvature = (r**2 + 2 * v**2 - r * a) / (r**2 + v**2) ** 1.5
    assert found["min_radius"]["value"] == pytest.approx(1 / curvature.max(), rel=1e-5)


def test_a_limit_missed_by_a_hair_is_reported_with_its_range():
    peak = checks(design())["pressure_angle"]["value"]
    check = checks(design(limits={"pressure_angle": peak - 1e-4}))["pressure_angle"]
    assert check["status"] == "warning"
    assert check["ranges"][0][0] < check["at"] < check["ranges"][0][1] < check["at"] + 0.5
    assert failing(design(limits={"pressure_angle": peak + 1e-4})) == {}


@pytest.mark.parametrize("rotation", ["ccw", "cw"])
def test_flat_rocker_radius_matches_the_closed_formula(rotation):
    k, beta, swing = np.linspace(0, 1, 200_001), np.radians(120), np.radians(10)
    least = np.inf
    for way in (1, -1):
        psi = swing * (k - np.sin(2 * np.pi * k) / (2 * np.pi))
        ratio = way * swing / beta * (1 - np.cos(2 * np.pi * k))
        theta, second = np.arcsin(46 / 110) + psi, swing / beta**2 * 2 * np.pi * np.sin(2 * np.pi * k)
        rho = 110 * (second * np.cos(theta) + (1 - ratio) * (1 - 2 * ratio) * np.sin(theta)) / (1 - ratio) ** 3 - 6
        least = min(least, rho.min())
    assert figures(design(FLAT_ROCKER, rotation=rotation))["min_convex_radius"] == pytest.approx(least, rel=1e-6)


def test_a_failing_check_says_what_where_and_how():
    check = checks(design(ROLLER | {"roller_radius": 5}, lobe(lift=25, spans=(90, 60, 150, 60)), base_radius=20))[
        "pressure_angle"
    ]
    assert check["label"] == "Pressure angle 41.7° > 30° at 39°"
    assert "from 22.32° to 58.15°" in check["message"]
    assert "Enlarge the base radius" in check["message"]


@pytest.mark.parametrize(
    ("data", "name", "status"),
    [
        (design(ROLLER | {"roller_radius": 20}, lobe(spans=(50, 130, 50, 130)), base_radius=12), "undercut", "error"),
        (design(motion=lobe("constant-velocity")), "undercut", "error"),
        (design(KNIFE, lobe("constant-velocity")), "min_radius", "warning"),
        (design(FLAT, lobe(spans=(80, 100, 80, 100)), base_radius=15), "convexity", "error"),
        (design(FLAT_ROCKER, lobe(lift=12, spans=(50, 130, 50, 130))), "convexity", "error"),
        (design(FLAT_ROCKER, lobe(lift=30, spans=(50, 130, 50, 130))), "convexity", "error"),
        (design(motion=lobe(spans=(200, 60, 35, 65))), "pressure_angle_return", "warning"),
        (design(limits={"min_radius": 39}), "min_radius", "warning"),
        (design(bore=78), "bore", "warning"),
        (design(bore=80), "bore", "error"),
        (design(bore=70, keyway=True, keyway_angle=120), "bore", "error"),
        (design(FLAT, bore=70, keyway=True, keyway_angle=120), "bore", "error"),
        (design(bore=20, keyway=True, hub_diameter=28), "hub", "warning"),
        (design(ROCKER | {"pivot_distance": 44, "arm_length": 60}), "pivot_clearance", "warning"),
        (design(type="groove", outer_radius=81), "rim", "warning"),
        (design(type="groove", outer_radius=79), "rim", "error"),
        (design(type="groove", groove_depth=11), "floor", "warning"),
        (design(type="groove", groove_depth=12), "floor", "error"),
        (design(type="linear", groove=True, base_height=1), "rim", "warning"),
    ],
)
def test_faults_are_found(data, name, status):
    assert failing(data)[name] == status


def test_a_keyway_under_the_lobe_does_not_break_through():
    assert failing(design(bore=70, keyway=True, keyway_angle=-60)) == {}


def test_a_lobe_narrower_than_the_roller_is_an_undercut_though_no_bend_is_too_tight():
    motion = [
        {"law": "poly-345", "span": 3, "lift": 150},
        {"law": "harmonic", "span": 12, "lift": 30},
        {"law": "harmonic", "span": 12, "lift": -30},
        {"law": "poly-345", "span": 3, "lift": -150},
        {"law": "dwell", "span": 330},
    ]
    check = checks(design(motion=motion, base_radius=15))["undercut"]
    assert check["status"] == "error"
    assert any(start < 15 < end for start, end in check["ranges"])


def test_a_groove_is_judged_on_both_walls_and_both_ways():
    data = design(
        ROLLER | {"roller_radius": 14}, lobe(lift=10, spans=(140, 60, 30, 130)), type="groove", base_radius=25
    )
    found = {(c["id"], c["part"]): c for c in analyse(data)["checks"]}
    assert found["undercut", "outer wall"]["status"] == "error"
    assert found["undercut", "outer wall"]["label"].startswith("Outer wall: undercut")
    assert found["pressure_angle_return", ""]["limit"] == 30


def test_a_warning_names_the_disc():
    found = [
        c for c in analyse(design(ROLLER | {"spacing": 90}, type="conjugate"))["checks"] if c["id"] == "pressure_angle"
    ]
    assert [(c["part"], c["status"]) for c in found] == [("main disc", "ok"), ("counter disc", "warning")]
    assert found[1]["label"].startswith("Counter disc: pressure angle")


@pytest.mark.parametrize(
    "follower", [ROLLER | {"offset": 6}, FLAT, ROCKER, ROCKER | {"second_arm_length": 70}, FLAT_ROCKER]
)
def test_automatic_spacing_makes_the_discs_alike(follower):
    assert figures(design(follower, type="conjugate"))["counter_base_radius"] == pytest.approx(40)


def test_largest_roller_and_cutter_are_the_limits_they_claim():
    data = design(motion=lobe(spans=(60, 120, 60, 120)))
    found = figures(data)
    largest = found["max_roller_radius"]
    same_path = changed(changed(data, "follower", roller_radius=largest), base_radius=50 - largest)
    assert figures(same_path)["min_convex_radius"] == pytest.approx(3)
    # A roller as large as the cutter would just undercut the hollow, which the outer wall of a groove shares.
    outer = [c for c in analyse(changed(data, type="groove", groove_depth=5))["checks"] if c["part"] == "outer wall"]
    assert found["max_cutter_radius"] == pytest.approx(outer[0]["value"] + 10)
    assert "max_cutter_radius" not in figures(design(motion=lobe(lift=5)))


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (design(ROLLER | {"offset": 50}), "offset 50 mm"),
        (design(ROCKER | {"arm_length": 30}), "between 60 mm and 120 mm"),
        (design(ROCKER, lobe(lift=160)), "swings the arm 160°"),
        (design(FLAT_ROCKER, base_radius=105), "cannot reach"),
        (design(FLAT, type="groove"), "groove needs a roller"),
        (design(KNIFE, type="linear", groove=True), "groove needs a roller"),
        (design(FLAT, type="linear"), "highest point"),
        (design(KNIFE, type="conjugate"), "rollers or flat faces"),
        (design(ROLLER | {"spacing": 75}, type="conjugate"), "spacing 75 is too small"),
        (design(ROCKER | {"arm_angle": 30}, type="conjugate"), "arm_angle 30 is too small"),
        (design(bore=4, keyway=True), "DIN 6885"),
        (design(bore=20, hub_diameter=18), "larger than the bore"),
    ],
)
def test_impossible_mechanisms_name_the_cause(data, cause):
    with pytest.raises(DesignError, match=cause):
        analyse(data)
