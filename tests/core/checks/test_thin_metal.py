import pytest
from designs import KNIFE, changed, checks, design, example, failing, lobe
from measuring import solid
from measuring_metal import edge_angles, thinnest

from CamWorkbench.core.advice.fixes import fix_for

LOOSE = {"pressure_angle": 90, "pressure_angle_return": 90, "min_radius": 0}
SMALL_ROLLER = {"type": "translating", "tip": "roller", "roller_radius": 1}
SPIKE = lobe("cycloidal", 12, (2, 1, 2, 355))
THIN = {
    "a thin plate": design(width=1.2),
    "a narrow lobe": design(KNIFE, SPIKE, LOOSE),
    "a narrow tooth on a rail": design(KNIFE, lobe("cycloidal", 9, (1, 1, 1, 30)), LOOSE, type="linear"),
    "a low rail": design(type="linear", base_height=0.8),
    "a tongue in a groove": design(SMALL_ROLLER, lobe("harmonic", 6, (2, 2, 2, 354)), LOOSE, type="groove"),
    "a flange": design(hub_diameter=120, hub_length=1),
    "a thin base": changed(example("end"), base_thickness=0.5),
    "a neck under the groove": design(type="barrel")
    | {"cam": {"type": "barrel", "radius": 8, "length": 80, "groove_depth": 7.3, "track_position": 25}}
    | {"follower": SMALL_ROLLER | {"roller_radius": 0.4}, "motion": lobe(lift=0.2)},
}
SHARP = {
    "a pointed lobe": design(KNIFE, lobe("constant-velocity", 20, (5, 0, 5, 350)), LOOSE),
    "the end of a steep rail": design(
        KNIFE, [{"law": "constant-velocity", "span": 10, "lift": 20}], LOOSE, type="linear"
    ),
    "the ends of a long hourglass": changed(example("globoidal"), length=125),
    "the foot of a flat cone": changed(example("conical"), cone_angle=55, radius=140, length=70, track_position=15)
    | {"motion": lobe(lift=10)},
    "a snail's steep lip": design(
        KNIFE,
        [{"law": "dwell", "span": 345}, {"law": "constant-velocity", "span": 15, "lift": 25}],
        LOOSE,
        type="snail",
    ),
}


@pytest.mark.parametrize("name", THIN)
def test_thin_metal_is_as_thick_as_it_is_reported(name):
    check = checks(THIN[name])["thin_metal"]
    assert (check["status"], check["unit"]) == ("warning", "mm")
    assert 0.6 < check["value"] / thinnest(solid(THIN[name]), 3) < 1.25  # a mesh can miss the thinnest place


@pytest.mark.parametrize("name", SHARP)
def test_a_knife_edge_is_as_sharp_as_it_is_reported(name):
    check = checks(SHARP[name])["thin_metal"]
    assert (check["status"], check["unit"]) == ("warning", "deg")
    assert check["value"] == pytest.approx(edge_angles(solid(SHARP[name]))[0], abs=1)


@pytest.mark.parametrize("name", [*THIN, *SHARP])
def test_each_has_its_fix(name):
    assert "thin_metal" not in failing(fix_for((THIN | SHARP)[name], "thin_metal").design)


def test_the_check_says_where_and_leaves_other_walls_to_their_own():
    assert 0 <= checks(THIN["a narrow lobe"])["thin_metal"]["at"] <= 5
    assert failing(design(bore=78)) == {"bore": "warning"}
