import pytest
from designs import FLAT, KNIFE, LOADS, ROCKER, ROLLER, changed, design, failing, figures, lobe

from CamWorkbench import DesignError
from CamWorkbench.core.advice.fixes import fix_for
from CamWorkbench.core.design.edits import closed_cycle
from CamWorkbench.core.design.traits import Cycle

WEDGE = [{"law": "dwell", "span": 10}, {"law": "cycloidal", "span": 30, "lift": 15}]


@pytest.mark.parametrize(
    ("data", "check", "label"),
    [
        (design(base_radius=10), "pressure_angle", "Set base radius to 14.3 mm"),
        (design(ROCKER, base_radius=120), "pressure_angle", "Set base radius"),
        (design(motion=WEDGE, type="linear"), "pressure_angle", "Lengthen segment 2 to 5"),
        (
            design(ROLLER | {"roller_radius": 20}, lobe(spans=(50, 130, 50, 130)), base_radius=12),
            "undercut",
            "Set base",
        ),
        (design(motion=lobe("constant-velocity")), "undercut", "Use cruise in segment 1, 3"),
        (design(FLAT, lobe(spans=(80, 100, 80, 100)), base_radius=15), "convexity", "Set base radius"),
        (design(limits={"min_radius": 39}), "min_radius", "Set base radius"),
        (design(KNIFE, lobe("parabolic")), "continuity", "Use modified-trapezoid"),
        (design(motion=lobe("poly-ends", start_velocity=0.01)), "continuity", "Use automatic ends"),
        (design(bore=80), "bore", "Set base radius to 42 mm"),
        (design(bore=20, hub_diameter=22), "hub", "Set hub diameter to 24 mm"),
        (design(type="groove", outer_radius=79), "rim", "Set outer radius to 82 mm"),
        (design(type="groove", groove_depth=12), "floor", "Set width to 14 mm"),
        (design(ROCKER | {"pivot_distance": 44, "arm_length": 60}), "pivot_clearance", "Set pivot distance"),
        (design(loads=LOADS | {"speed": 1500}), "jump", "Set the spring to"),
        (design(loads=LOADS | {"allowable_stress": 200}), "contact_stress", "Set width"),
        (design(loads=LOADS | {"friction": 0.2, "guide_length": 10, "overhang": 90}), "jamming", "Set guide length"),
    ],
)
def test_a_fix_clears_its_check(data, check, label):
    assert check in failing(data)
    fix = fix_for(data, check)
    assert fix.label.startswith(label)
    assert check not in failing(fix.design)


def test_a_fix_goes_no_further_than_it_must():
    assert "pressure_angle" in failing(
        changed(fix_for(design(base_radius=10), "pressure_angle").design, base_radius=14.2)
    )


def test_the_counter_disc_has_a_fix_of_its_own():
    assert (
        failing(fix_for(design(ROLLER | {"spacing": 90}, type="conjugate"), "pressure_angle", "counter disc").design)
        == {}
    )


def test_a_check_that_passes_has_no_fix():
    assert fix_for(design(), "pressure_angle") is None


@pytest.mark.parametrize(
    "motion",
    [
        lobe()[:1],
        lobe()[:3],
        lobe(spans=(200, 0, 230, 0)),
        lobe(spans=(200, 10, 230, 10)),
        [{"law": "harmonic", "span": 360, "lift": 5}],
        [*lobe()[:2], {"law": "harmonic", "span": 77.7, "lift": -30}],
    ],
)
def test_any_programme_can_be_closed(motion):
    closed = closed_cycle(motion, {(0, "lift")}, Cycle(360, 0))
    assert closed[0]["lift"] == motion[0]["lift"]
    assert all(segment["span"] > 0 for segment in closed)
    assert sum(segment["span"] for segment in closed) == pytest.approx(360)
    assert sum(segment.get("lift", 0) for segment in closed) == pytest.approx(0)


def test_stress_is_not_fixed_by_a_contact_wider_than_the_track():
    data = design(type="groove", width=30, loads={"speed": 100, "mass": 1, "process_force": 4000})
    assert fix_for(data, "contact_stress").label.startswith("Set groove depth")
    with pytest.raises(DesignError, match="more than the track's 8 mm"):
        failing(changed(data, "loads", contact_width=9))


def test_closing_the_cycle_leaves_a_table_alone():
    table = {"law": "table", "span": 100, "lift": -15, "points": [[0, 15], [30, 12], [70, 3], [100, 0]]}
    rise, _, kept, _ = closed_cycle([*lobe()[:2], table, lobe()[3]], (), Cycle(360, 0))
    assert (rise["lift"], kept) == (15, table)


@pytest.mark.parametrize(
    ("data", "check"),
    [
        (design(ROLLER | {"roller_radius": 20}, lobe(spans=(50, 130, 50, 130)), base_radius=12), "undercut"),
        (design(FLAT, lobe(spans=(80, 100, 80, 100)), base_radius=15), "convexity"),
    ],
)
def test_a_fix_clears_the_related_checks_too(data, check):
    fix = fix_for(data, check)
    assert (failing(fix.design), fix.remaining) == ({}, ())
    assert figures(fix.design)["min_convex_radius"] >= 3


def test_a_fix_names_what_still_fails():
    fix = fix_for(design(motion=lobe("harmonic"), base_radius=40, bore=80), "bore")
    assert [label.split(" step")[0] for label in fix.remaining] == ["Acceleration"]
