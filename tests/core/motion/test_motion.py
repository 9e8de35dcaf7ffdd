import numpy as np
import pytest
from designs import checks, design, lobe
from measuring import worst_gap
from scipy.special import betainc

from CamWorkbench import DesignError, analyse
from CamWorkbench.core.design.checked import parse_design
from CamWorkbench.core.design.laws import STANDARD_LAWS
from CamWorkbench.core.motion.programme import programme_of
from CamWorkbench.core.motion.shapes import peak_factors

PUBLISHED = {
    "parabolic": (2, 4, np.inf),
    "harmonic": (1.5708, 4.9348, 15.503),
    "cycloidal": (2, 6.2832, 39.478),
    "modified-trapezoid": (2, 4.8881, 61.426),
    "modified-sine": (1.7596, 5.5280, 69.466),
    "modified-constant-velocity": (1.2753, 8.0127, 201.38),
    "poly-345": (1.875, 5.7735, 60),
    "poly-4567": (2.1875, 7.5132, 52.5),
    "cruise": (1.25, 9.8175, 154.21),
}


def motion_at(segments, degrees):
    programme = programme_of(parse_design(design(motion=segments)))
    return [column[:, 0] for column in programme.at(*programme.locate(np.asarray(degrees, float)))[2:]]


@pytest.mark.parametrize("law", PUBLISHED)
def test_peak_factors_are_the_published_ones(law):
    assert peak_factors(law) == pytest.approx(PUBLISHED[law], rel=5e-5)


@pytest.mark.parametrize(
    ("law", "formula"),
    [
        ("constant-velocity", lambda k: k),
        ("harmonic", lambda k: np.sin(np.pi * k / 2) ** 2),
        ("double-harmonic", lambda k: np.sin(np.pi * k / 2) ** 4),
        ("cycloidal", lambda k: k - np.sin(2 * np.pi * k) / (2 * np.pi)),
    ],
)
def test_rise_and_return_follow_the_textbook_formula(law, formula):
    k = np.linspace(0, 1, 31)
    assert motion_at(lobe(law), 120 * k)[0] == pytest.approx(20 * formula(k), abs=1e-12)
    assert motion_at(lobe(law), 300 - 120 * k)[0] == pytest.approx(20 * formula(k), abs=1e-12)


@pytest.mark.parametrize("inflection", [None, 0.3, 0.8])
@pytest.mark.parametrize("law", STANDARD_LAWS)
def test_each_derivative_is_the_slope_of_the_one_before(law, inflection):
    segments = lobe(law, **({"inflection": inflection} if inflection else {}))
    x, h = np.arange(0.37, 360, 1.9), 1e-4
    before, here, after = (motion_at(segments, x + step) for step in (-h, 0, h))
    for order in range(3):
        slope = (after[order] - before[order]) / np.radians(2 * h)
        assert slope == pytest.approx(here[order + 1], abs=1e-6 * np.abs(here[order]).max() * 30)
    assert motion_at(segments, [0, 119.999999, 299.999999])[0] == pytest.approx([0, 20, 0], abs=1e-9)


@pytest.mark.parametrize("law", ["cycloidal", "parabolic", "double-harmonic", "modified-sine"])
def test_inflection_moves_the_peak_velocity_without_a_step(law):
    x = np.linspace(0, 120, 1201)
    assert x[motion_at(lobe(law, inflection=0.25), x)[1].argmax()] == pytest.approx(30, abs=0.1)
    assert "Velocity" not in checks(design(motion=lobe(law, inflection=0.25)))["continuity"]["label"]


def test_polynomial_from_coefficients():
    x = np.linspace(0, 360, 50)
    given = motion_at(lobe("polynomial", coefficients=[0, 0, 0, 10, -15, 6]), x)
    assert np.array(given) == pytest.approx(np.array(motion_at(lobe("poly-345"), x)))


def test_poly_ends_joins_a_constant_velocity_stretch_by_itself():
    segments = [
        {"law": "poly-ends", "span": 40, "lift": 4},
        {"law": "constant-velocity", "span": 60, "lift": 12},
        {"law": "poly-ends", "span": 200, "lift": -16},
        {"law": "dwell", "span": 60},
    ]
    assert checks(design(motion=segments))["continuity"]["status"] == "ok"
    assert motion_at(segments, np.linspace(100, 140, 41))[0].max() > 17  # it overshoots, then returns


def test_displacement_counts_from_a_low_point_inside_a_segment():
    segments = [{"law": "poly-ends", "span": 360, "lift": 0, "start_velocity": 0.1, "end_velocity": 0.1}]
    s, v, *_ = motion_at(segments, np.linspace(0, 360, 36001))
    assert s.min() == pytest.approx(0, abs=1e-6)
    assert v[0] == pytest.approx(np.degrees(0.1))


def test_spline_passes_through_its_points_smoothly():
    points = [[50, 4], [100, 15], [170, 11], [230, 2]]
    segments = [{"law": "spline", "span": 300, "lift": 0, "points": points}, {"law": "dwell", "span": 60}]
    s = motion_at(segments, [0, *(x for x, _ in points)])[0]
    assert s[1:] - s[0] == pytest.approx([y for _, y in points])
    assert checks(design(motion=segments))["continuity"]["status"] == "ok"


@pytest.mark.parametrize(
    ("law", "label", "places"),
    [
        ("constant-velocity", "Velocity step 0.167 mm/° at", [0, 120, 180, 300]),
        ("harmonic", "Acceleration step", [0, 120, 180, 300]),
        ("parabolic", "Acceleration step 0.0111 mm/°² at", [0, 60, 120, 180, 240, 300]),
    ],
)
def test_steps_are_found_between_and_inside_segments(law, label, places):
    check = checks(design(motion=lobe(law)))["continuity"]
    assert check["status"] == "warning"
    assert check["label"].startswith(label)
    assert [start for start, _ in check["ranges"]] == pytest.approx(places)


@pytest.mark.parametrize(
    ("segments", "cause"),
    [
        (lobe(spans=(120, 60, 120, 50)), "spans add up to 350°"),
        ([*lobe()[:2], {"law": "harmonic", "span": 180, "lift": -18}], "lifts add up to 2 mm"),
        (lobe("polynomial", coefficients=[0, 0, 3, -1]), "segment 1: coefficients must add up to 1"),
        (lobe("polynomial", coefficients=[0.5, 0.5]), "must be 0"),
        (lobe("spline", points=[[60, 5], [30, 9]]), r"\(30, 9\) follows \(60, 5\)"),
        (lobe("spline", points=[[130, 5]]), r"\(120, 20\) follows \(130, 5\)"),
    ],
)
def test_impossible_programmes_name_the_cause(segments, cause):
    with pytest.raises(DesignError, match=cause):
        analyse(design(motion=segments))


@pytest.mark.parametrize(
    ("law", "formula"),
    [
        ("half-harmonic-start", lambda k: 1 - np.cos(np.pi * k / 2)),
        ("half-harmonic-end", lambda k: np.sin(np.pi * k / 2)),
        ("half-cycloidal-start", lambda k: k - np.sin(np.pi * k) / np.pi),
        ("half-cycloidal-end", lambda k: k + np.sin(np.pi * k) / np.pi),
        ("poly-56789", lambda k: betainc(5, 5, k)),
        ("poly-67891011", lambda k: betainc(6, 6, k)),
    ],
)
def test_half_laws_and_high_polynomials(law, formula):
    k = np.linspace(0, 0.999, 31)
    assert motion_at(lobe(law), 120 * k)[0] == pytest.approx(20 * formula(k), abs=1e-9)


@pytest.mark.parametrize(
    ("segment", "power"),
    [
        ({"law": "poly-3456"}, 3),
        ({"law": "poly-45678"}, 4),
        ({"law": "poly-5678910"}, 5),
        ({"law": "polynomial", "coefficients": [0, 0, 0, 64, -192, 192, -64]}, 3),
    ],
)
def test_a_rise_and_its_return_in_one_segment(segment, power):
    segments, k = [segment | {"span": 240, "lift": 15}, {"law": "dwell", "span": 120}], np.linspace(0, 1, 31)
    assert motion_at(segments, 240 * k)[0] == pytest.approx(15 * (4 * k * (1 - k)) ** power, abs=1e-9)
    assert {check["status"] for check in checks(design(motion=segments)).values()} == {"ok"}
    assert checks(design(motion=segments))["pressure_angle_return"]["at"] > 120
    assert worst_gap(design(motion=segments)) < 0.001


ENDS = {"dwell": (0, 0), "steady": (0.1, 0), "reversal": (0, 0.004), "motion": (0.05, -0.002)}


@pytest.mark.parametrize("start", ENDS)
@pytest.mark.parametrize("end", ENDS)
def test_sine_ends_makes_all_sixteen_transitions(start, end):
    keys = [f"{side}_{what}" for side in ("start", "end") for what in ("velocity", "acceleration")]
    segment = {"law": "sine-ends", "span": 100, "lift": 12} | dict(zip(keys, ENDS[start] + ENDS[end], strict=True))
    segments = [segment, {"law": "poly-ends", "span": 260, "lift": -12}]
    s, velocity, acceleration, _ = motion_at(segments, [0, 100 - 1e-9])
    assert np.ravel([np.radians(velocity), np.radians(np.radians(acceleration))], "F") == pytest.approx(
        ENDS[start] + ENDS[end], abs=1e-9
    )
    assert s[1] - s[0] == pytest.approx(12)
    assert checks(design(motion=segments))["continuity"]["status"] == "ok"


def test_between_dwells_sine_ends_is_the_modified_sine():
    x = np.linspace(0, 360, 77)
    assert np.array(motion_at(lobe("sine-ends"), x)) == pytest.approx(np.array(motion_at(lobe("modified-sine"), x)))
