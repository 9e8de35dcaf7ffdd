import FreeCAD as App
import numpy as np
import Part
import pytest
from designs import FLAT, KNIFE, LOADS, ROCKER, ROLLER, changed, checks, design, example, failing, figures, shaft
from measuring import follower_places, loops_at, solid, through_step, worst_gap
from measuring_metal import edge_angles
from measuring_spatial import roller_places, spatial_gaps

from CamWorkbench import DesignError, analyse, make_cam
from CamWorkbench.core.advice.fixes import fix_for

SPIRAL, BAYONET, CLAMP = map(example, ("spiral-groove", "bayonet", "clamping-disc"))


def ramp(span, lift, law="cruise"):
    return [{"law": law, "span": span, "lift": lift}]


def opened(follower, motion, **cam):
    return design(follower, motion, open_track=True, **cam)


DRUM = changed(example("barrel-roller"), open_track=True, length=110, track_position=14) | {"motion": ramp(900, 70)}
PLANAR = {
    "clamp": CLAMP,
    "steady rise": opened(ROLLER, ramp(250, 25, "constant-velocity")),
    "fall under an arm": opened(ROCKER, ramp(90, -12), phase=40),
    "flat": opened(FLAT, ramp(200, 10, "constant-velocity")),
    "knife, a whole turn less a little": opened(KNIFE, ramp(340, 15)),
    "spiral": SPIRAL,
    "slot": opened(ROCKER, ramp(200, 14), type="groove", groove_depth=12, bore=20, hub_diameter=40, clearance=0.1),
}
SPATIAL = {
    "bayonet": BAYONET,
    "drum": DRUM,
    "tapered, still moving at its ends": changed(DRUM, "follower", taper_angle=8)
    | {"motion": ramp(100, 30, "constant-velocity")},
    "arm": changed(DRUM, track_position=30)
    | {"follower": ROCKER | {"arm_length": 120, "pivot_distance": "auto"}, "motion": ramp(400, -20)},
}


@pytest.mark.parametrize("rotation", ["ccw", "cw"])
@pytest.mark.parametrize("name", [*PLANAR, *SPATIAL])
def test_the_follower_touches_the_exported_solid(name, rotation, tmp_path):
    data = changed((PLANAR | SPATIAL)[name], rotation=rotation)
    shape = through_step(solid(data), tmp_path)
    assert (failing(data), shape.isValid(), len(shape.Solids)) == ({}, True, 1)
    assert (worst_gap(data, shape) if name in PLANAR else np.abs(spatial_gaps(data, shape, 9)).max()) < 0.001
    assert edge_angles(shape)[0] >= 40


def test_a_grooves_ends_are_the_rollers_own_half_circles():
    loop = min(loops_at(solid(SPIRAL), 12, 5e-5), key=lambda loop: -len(loop))
    centres = follower_places(SPIRAL, per_segment=4001)[0]
    for end, before in (centres[:2], centres[:-3:-1]):
        beyond = loop[(np.abs(loop - end) < 5) & (((loop - end) / (end - before)).real > 0)]
        assert np.abs(beyond - end) == pytest.approx(4, abs=1e-3)
        assert np.ptp(np.angle((beyond - end) / (end - before))) > 3


@pytest.mark.parametrize("name", ["drum", "tapered, still moving at its ends"])
def test_a_barrels_ends_stop_the_roller(name):
    data = SPATIAL[name]
    shape, places, taper = (
        solid(data),
        list(roller_places(data, 20000)),
        np.radians(data["follower"].get("taper_angle", 0)),
    )
    for (point, axis, _), (before, *_) in (places[:2], places[:-3:-1]):
        way, radius = (point - before) / np.linalg.norm(point - before), 8 - 6 * np.tan(taper)
        within = [
            shape.isInside(App.Vector(*(point - 6 * axis + way * (radius + more))), 1e-6, True) for more in (-0.05, 0.1)
        ]
        assert within == [False, True]


def test_a_pin_goes_in_through_the_entry_slot_and_the_slot_goes_through_the_tube():
    for end, heights in (("lower-end", (0.1, 12)), ("upper-end", (39.9, 12))):
        shape = solid(changed(BAYONET, entry_slot=end))
        for z in np.linspace(*heights, 5):
            assert shape.common(Part.makeCylinder(2.999, 7, App.Vector(15, 0, z), App.Vector(1, 0, 0))).Volume < 1e-6
        assert shape.isInside(App.Vector(18, 0, 40 - heights[0]), 1e-6, True)


def test_a_pin_in_a_slot_bears_only_on_the_tubes_wall():
    def stress(**loads):
        return checks(changed(BAYONET, groove_depth=9) | {"loads": LOADS | loads})["contact_stress"]["value"]

    assert stress() == pytest.approx(stress(contact_width=20 - 32 / 2))
    with pytest.raises(DesignError, match="more than the track's 4 mm"):
        stress(contact_width=9)


@pytest.mark.parametrize("data", [DRUM, BAYONET, SPIRAL, PLANAR["slot"]])
def test_the_track_is_cut_from_the_users_blank(data, document):
    bare = data | {
        "cam": {key: value for key, value in data["cam"].items() if key not in ("bore", "keyway", "hub_diameter")}
    }
    whole, spatial = (
        solid(data if data is BAYONET else bare),
        "radius" in data["cam"],
    )
    blank = document.addObject("Part::Feature", "Blank")
    radius, height = (data["cam"]["radius"], data["cam"]["length"]) if spatial else (figures(data)["outer_radius"], 12)
    tube = Part.makeCylinder(radius, height, App.Vector(0, 0, 0 if spatial else -12))
    blank.Shape = tube.cut(Part.makeCylinder(16, 40)) if data is BAYONET else tube
    cam = make_cam(document, data)
    cam.CutFromBlank, cam.Blank = True, blank
    document.recompute()
    assert cam.Shape.Volume == pytest.approx(whole.Volume, rel=1e-3)


@pytest.mark.parametrize(
    "data",
    [
        changed(DRUM, bore=90, keyway=False),
        changed(BAYONET, rotation="cw"),
        changed(BAYONET, entry_slot="upper-end", bore=0),
    ],
    ids=["several turns through a tube", "clockwise", "upper end"],
)
def test_refine_leaves_an_open_track_as_it_is(data):
    shape = solid(data)
    refined = shape.copy().removeSplitter()
    assert refined.isValid()
    assert refined.Volume == pytest.approx(shape.Volume, rel=1e-4)


def test_the_rib_between_a_spirals_turns_is_its_pitch_less_the_groove():
    assert checks(SPIRAL)["rib"]["value"] == pytest.approx(16 - 8, abs=0.15)


@pytest.mark.parametrize(
    ("data", "name", "status"),
    [
        (SPIRAL | {"motion": ramp(900, 23, "constant-velocity")}, "rib", "warning"),
        (SPIRAL | {"motion": ramp(900, 15, "constant-velocity")}, "rib", "error"),
        (DRUM | {"motion": ramp(350, 5)}, "rib", "error"),
        (changed(DRUM, entry_slot="upper-end"), "entry", "error"),
        (changed(BAYONET, bore=12, hub_diameter=38), "entry", "error"),
        (opened(FLAT, ramp(330, 15)), "end_clearance", "error"),
        (changed(SPATIAL["tapered, still moving at its ends"], length=54), "end_wall", "warning"),
        (changed(BAYONET, bore=38), "bore", "warning"),
    ],
)
def test_faults_are_found_and_fixed(data, name, status):
    check = checks(data)[name]
    assert check["status"] == status
    assert name not in failing(fix_for(data, name, check["part"]).design)


def test_an_end_that_is_reported_in_the_way_is_in_the_way():
    data = opened(FLAT, ramp(330, 15))
    assert worst_gap(data) == pytest.approx(-checks(data)["end_clearance"]["value"], rel=0.02)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (opened(ROLLER, ramp(400, 10)), "room for one turn"),
        (opened(ROLLER, ramp(360, 10)), "ends overlap"),
        (SPIRAL | {"motion": ramp(9000, 400)}, "the limit is 20 turns"),
        (changed(SPIRAL, lobes=2), "lobes does not apply"),
        (shaft(CLAMP | {"cam": {"type": "disc", "open_track": True}}), "cannot go on a shaft"),
    ],
)
def test_bad_input_names_the_cause(data, cause):
    with pytest.raises(DesignError, match=cause):
        analyse(data)
