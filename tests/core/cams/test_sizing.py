import pytest
from core.checks.test_checks import LEUVEN
from designs import FLAT, FLAT_ROCKER, KNIFE, LOADS, ROCKER, ROLLER, changed, checks, design, failing, figures, lobe

from CamWorkbench import DesignError, analyse, optimise

QUARTERS = lobe(lift=1, spans=(90,) * 4)


def test_sizes_published_for_the_mechanism_package():
    limits = {"pressure_angle": 30, "pressure_angle_return": 30, "min_radius": 0}
    roller = design(ROLLER | {"roller_radius": 0.5}, QUARTERS, limits, base_radius="auto")
    assert figures(roller)["base_radius"] == pytest.approx(1.2509, rel=2e-4)
    flat = design(FLAT, QUARTERS, {"min_radius": 0.25}, base_radius="auto")
    assert figures(flat)["base_radius"] == pytest.approx(1.893, rel=3e-4)


def test_best_offset_published_for_matcam():
    best = optimise(changed(LEUVEN, "limits", pressure_angle=30, pressure_angle_return=30, min_radius=0))
    assert best["follower"]["offset"] == pytest.approx(-7.04, abs=0.01)
    assert figures(best)["max_pressure_angle"] == pytest.approx(25.73, abs=0.01)


@pytest.mark.parametrize("rotation", ["ccw", "cw"])
@pytest.mark.parametrize(
    ("data", "governs"),
    [
        (design(ROLLER | {"offset": 4}), "pressure angle"),
        (design(KNIFE, lobe(spans=(200, 60, 50, 50))), "return pressure angle"),
        (design(limits={"min_radius": 25}), "least radius"),
        (design(bore=40, keyway=True), "wall at the bore"),
        (design(loads=LOADS | {"allowable_stress": 230}), "contact stress"),
        (design(FLAT), "least radius"),
        (design(ROCKER), "pressure angle"),
        (design(FLAT_ROCKER), "least radius"),
        (design(type="groove"), "pressure angle"),
        (
            design(motion=lobe(lift=4, spans=(25, 155, 25, 155)), limits={"pressure_angle": 60}, type="groove"),
            "least radius",
        ),
        (design(ROCKER, type="conjugate"), "pressure angle"),
        (design(FLAT, type="conjugate"), "least radius"),
    ],
)
def test_the_automatic_cam_works_and_a_smaller_one_does_not(data, governs, rotation):
    data = changed(data, base_radius="auto", rotation=rotation)
    report = analyse(data)
    assert report["status"] == "ok"
    assert report["sized_by"].endswith(governs)
    assert failing(changed(data, base_radius=report["figures"]["base_radius"] * 0.999))


def test_a_narrow_window_of_sizes_is_found():
    data = design(ROCKER, lobe(lift=25))

    def peak(radius):
        return figures(changed(data, base_radius=radius))["max_pressure_angle"]

    best = min(peak(radius / 4) for radius in range(120, 360)) + 0.01
    limits = {"pressure_angle": best, "pressure_angle_return": best}
    assert checks(changed(data, base_radius="auto") | {"limits": limits})["pressure_angle"]["status"] == "ok"


def test_no_size_says_why():
    with pytest.raises(DesignError, match=r"no size meets the limits.*ressure angle .* > 10°"):
        analyse(design(ROCKER, lobe(lift=30), {"pressure_angle": 10}, base_radius="auto"))


def test_a_cliff_has_no_size():
    with pytest.raises(DesignError, match="no size meets"):
        analyse(design(motion=lobe(lift=10, spans=(0.01, 0, 359.99, 0)), base_radius="auto"))


def test_optimising_shrinks_an_automatic_cam_within_the_bounds():
    data = design(ROCKER, lobe(lift=18), base_radius="auto")
    best = optimise(data, {"pivot_distance": (70, 110), "arm_length": (60, 100)})
    assert 70 <= best["follower"]["pivot_distance"] <= 110
    assert 60 <= best["follower"]["arm_length"] <= 100
    assert failing(best) == {}
    assert figures(best)["base_radius"] < 0.9 * figures(data)["base_radius"]
    assert data["follower"] == ROCKER


@pytest.mark.parametrize(
    ("follower", "bounds", "cause"),
    [
        (FLAT, None, "no free geometry"),
        (ROLLER, {"ofset": (0, 1)}, "'offset'"),
        (ROLLER, {"offset": (2, 1)}, "wrong way"),
    ],
)
def test_bad_optimisations_are_refused(follower, bounds, cause):
    with pytest.raises(DesignError, match=cause):
        optimise(design(follower), bounds)
