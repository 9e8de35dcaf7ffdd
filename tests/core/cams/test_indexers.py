import FreeCAD as App
import numpy as np
import Part
import pytest
from core.loads.test_forces import loads_at
from designs import changed, checks, example, failing, figures
from measuring import solid, through_step
from measuring_indexers import indexer_gaps, parallel_gaps, thread_gaps, thread_penetration
from measuring_metal import edge_angles, overhang, thinnest

from CamWorkbench import CamError, DesignError, analyse, export_step, indexer_design, make_cam, make_shaft, make_turret
from CamWorkbench.api import optimise, synthesis_of
from CamWorkbench.cli.main import main
from CamWorkbench.core.advice.fixes import fix_for
from CamWorkbench.core.design.edits import closed_cycle, refitted
from CamWorkbench.core.design.traits import Cycle
from CamWorkbench.solids.build import turret_shape

GLOBOIDAL, BARREL, PARALLEL = (example(f"{kind}-indexer") for kind in ("globoidal", "barrel", "parallel"))


def index(stops, span, lobes=1):
    return [{"law": "modified-sine", "span": span, "lift": 360 / stops}, {"law": "dwell", "span": 360 / lobes - span}]


def small_turret(stops, radius, length):
    """The hollow all but reaches round the turret, so the ribs run into the ends."""
    data = changed(changed(GLOBOIDAL, stops=stops, radius=radius, length=length), "follower", pivot_distance=80)
    return data | {"motion": index(stops, 270)}


CUT_BACK = changed(PARALLEL, "follower", arm_length=70, turret_bore=118, roller_radius=4)
THREADS = {
    "globoidal": GLOBOIDAL,
    "left-handed, tapered": changed(
        changed(GLOBOIDAL, hand="left", phase=70, clearance=0.04), "follower", taper_angle=6
    ),
    "four stops": small_turret(4, 48, 61),
    "six stops": changed(small_turret(6, 46, 58), rotation="cw"),
    "with necks": changed(changed(GLOBOIDAL, length=112), hub_diameter=44),
    "two rollers a stop": changed(GLOBOIDAL, stops=4, rollers_per_stop=2, radius=60) | {"motion": index(4, 300)},
    "two lobes": changed(GLOBOIDAL, lobes=2, radius=58) | {"motion": index(8, 150, 2)},
    "barrel": BARREL,
    "barrel, clockwise": changed(BARREL, rotation="cw", hand="left"),
}


@pytest.mark.parametrize("name", THREADS)
def test_a_rib_holds_the_turret_and_can_be_made(name, tmp_path):
    data = THREADS[name]
    shape = through_step(solid(data), tmp_path)
    assert (shape.isValid(), len(shape.Solids)) == (True, 1)
    assert np.abs(indexer_gaps(data, shape)).max() < 0.001
    assert min(edge_angles(shape)) >= 40
    assert overhang(shape) < 2
    assert thinnest(shape, 4) >= 2
    assert "thin_metal" not in failing(data)


def test_the_measurements_notice_a_rib_for_other_rollers():
    larger, smaller = (solid(changed(GLOBOIDAL, "follower", roller_radius=radius)) for radius in (8.02, 7.98))
    assert thread_gaps(GLOBOIDAL, larger).min() > 0.019
    assert thread_penetration(GLOBOIDAL, smaller) > 0.015


def test_in_a_dwell_one_rib_stands_between_the_two_rollers_and_none_outside_them():
    shape, facing = solid(GLOBOIDAL), App.Rotation(App.Vector(0, 0, 1), -300)
    metal = [
        shape.isInside(facing.multVec(App.Vector(112 - 65 * np.cos(a), 0, 38 + 65 * np.sin(a))), 1e-6, True)
        for a in np.radians([-35, -22, 0, 22, 35])
    ]
    assert metal == [False, False, True, False, False]


def test_each_wall_falls_back_towards_the_ribs_end():
    shape, thread = solid(BARREL), synthesis_of(BARREL).track
    for wall in thread.cut_walls:
        for exact, last in zip(wall.run, thread.extent_of(wall), strict=True):
            at = thread.locate(np.array([exact, 0.05 * exact + 0.95 * last]))
            centres, normals = (
                thread.centre(wall, *at, -8.0)[0].array()[:, 0],
                thread.normal(wall, *at).array()[:, 0, 0],
            )
            free = [not shape.isInside(App.Vector(*point), 1e-6, True) for point in centres - 8.1 * normals]
            assert free == [False, True]


def test_a_thread_has_its_hand():
    for data, rotation, (hand, way) in (
        (d, r, h) for d in (GLOBOIDAL, BARREL) for r in ("ccw", "cw") for h in (("right", 1), ("left", -1))
    ):
        thread = synthesis_of(changed(data, hand=hand, rotation=rotation)).track
        point, _ = thread.sampled(thread.cut_walls[0], 0.0)
        assert np.sign(np.polyfit(np.unwrap(np.arctan2(point.y, point.x)), point.z, 1)[0]) == way


@pytest.mark.parametrize("stops", range(1, 9))
def test_a_parallel_indexer_drives_and_brakes_at_every_angle(stops, tmp_path):
    data = indexer_design("parallel", stops=stops, index_angle=270, centre_distance=80)
    data = changed(
        changed(data, rotation=("cw", "ccw")[stops % 2], phase=20 * stops), "follower", position_angle=-50 * (stops % 3)
    )
    shape = through_step(solid(data), tmp_path)
    assert "error" not in failing(data).values()
    assert np.abs(parallel_gaps(data, shape, 60)).max() < 0.001
    assert edge_angles(shape)[0] >= 40
    assert thinnest(shape, 4) >= 1.6


def test_the_parallel_measurement_notices_other_rollers():
    assert parallel_gaps(PARALLEL, solid(changed(PARALLEL, "follower", roller_radius=9.99)))[0].max() < -0.009


def test_a_parallel_indexers_pressure_angle_in_a_dwell_is_that_of_its_triangle():
    centre = 100 - 60 * np.exp(-1j * np.radians(15))
    expected = np.degrees(np.arccos(np.cos(np.angle(centre / (1j * np.exp(-1j * np.radians(15)))))))
    table = {column.name: column.values for column in synthesis_of(PARALLEL).views.columns(np.array([270.0]))}
    assert table["pressure_angle"] == pytest.approx([expected])


@pytest.mark.parametrize("kind", ["parallel", "globoidal", "barrel"])
@pytest.mark.parametrize(("stops", "angle", "distance"), [(3, 270, 40), (4, 180, 160), (6, 210, 100), (8, 240, 630)])
def test_the_catalogue_gives_what_was_asked_and_it_passes(kind, stops, angle, distance):
    data = indexer_design(kind, stops=stops, index_angle=angle, centre_distance=distance, law="cycloidal")
    assert data["motion"] == [
        {"law": "cycloidal", "span": angle, "lift": 360 / stops},
        {"law": "dwell", "span": 360 - angle},
    ]
    assert (figures(data)["pivot_distance"], failing(data)) == (distance, {})


def test_setting_stops_turns_a_rise_and_return_into_one_index():
    swing, one = example("globoidal")["motion"], index(8, 240)
    assert closed_cycle(swing, (), Cycle(360, 45)) == one
    assert refitted(one, Cycle(360, 45), Cycle(180, 30, 2)) == index(12, 120, 2)
    assert refitted(swing[1:], Cycle(360, 0), Cycle(360, 45)) is None


@pytest.mark.parametrize(
    ("data", "name", "status"),
    [
        (changed(GLOBOIDAL, length=64), "hand_over", "warning"),
        (changed(GLOBOIDAL, length=25), "hand_over", "error"),
        (THREADS["four stops"], "hand_over", "warning"),
        (changed(GLOBOIDAL, stops=24) | {"motion": [{"law": "cycloidal", "span": 360, "lift": 15}]}, "rib", "error"),
        (changed(BARREL, radius=40) | {"limits": {"pressure_angle": 44}}, "pressure_angle", "warning"),
        (changed(PARALLEL, "follower", arm_length=45), "pressure_angle", "warning"),
        (CUT_BACK, "hand_over", "error"),
        (changed(PARALLEL, bore=52, keyway=False, spacer_diameter=0) | {"limits": {"min_wall": 6}}, "bore", "warning"),
    ],
)
def test_faults_are_found_and_fixed(data, name, status):
    assert checks(data)[name]["status"] == status
    assert name not in failing(fix_for(data, name).design)


def test_a_turret_that_is_reported_loose_is_loose():
    short = changed(GLOBOIDAL, length=25)
    assert np.isinf(thread_gaps(short, solid(short))).any()
    assert parallel_gaps(CUT_BACK, solid(CUT_BACK))[1:].max() > 0.1


@pytest.mark.parametrize(
    ("data", "section", "key"),
    [(GLOBOIDAL, "cam", "radius"), (BARREL, "cam", "radius"), (PARALLEL, "follower", "pivot_distance")],
)
def test_the_automatic_size_is_the_smallest(data, section, key):
    data = changed(data, spacer_diameter=0) if data is PARALLEL else data
    report = analyse(changed(data, section, **{key: "auto"}))
    assert report["status"] == "ok"
    assert failing(changed(data, section, **{key: (0.98 if data is BARREL else 0.998) * report["figures"][key]}))


def test_optimising_finds_a_better_turret():
    worse = changed(PARALLEL, "follower", arm_length=50)
    assert (
        figures(optimise(worse))["max_pressure_angle"]
        <= figures(PARALLEL)["max_pressure_angle"]
        < figures(worse)["max_pressure_angle"]
    )


@pytest.mark.parametrize("data", [GLOBOIDAL, BARREL, PARALLEL, THREADS["two rollers a stop"]])
def test_the_drive_supplies_the_turrets_energy(data):
    load = loads_at(data | {"loads": {"speed": 200, "inertia": 5000}}, np.linspace(0, 360, 3601))
    energy = 2.5 * (load.motion.velocity[:, 0] * 200 * np.pi / 30) ** 2
    work = np.r_[0, np.cumsum((load.drive[1:, 0] + load.drive[:-1, 0]) / 2 * np.radians(0.1))]
    assert work == pytest.approx(energy, abs=1e-4 * energy.max())
    assert load.force.min() >= 0


@pytest.mark.parametrize("data", [GLOBOIDAL, BARREL, PARALLEL])
def test_the_turret_is_one_solid_that_turns_with_its_follower(data, document):
    cam = make_cam(document, changed(data, phase=-100))
    turret = make_turret(cam)
    assert (make_turret(cam), len(turret.Shape.Solids), turret.Shape.isValid()) == (turret, 1, True)
    assert turret.Shape.CenterOfMass.isEqual(turret_shape(synthesis_of(cam)).CenterOfMass, 1e-6)
    shaft, radius = make_shaft(document, [cam]), data["follower"]["roller_radius"]
    for angle in (0, 45, 400):
        shaft.Angle = angle
        document.recompute()
        rollers = [
            f
            for f in turret.Shape.Faces
            if isinstance(f.Surface, Part.Cylinder) and abs(f.Surface.Radius - radius) < 1e-6
        ]
        assert len(rollers) == cam.Stops * figures(cam)["rollers_per_stop"]
        nearest = min(rollers, key=lambda face: np.hypot(face.CenterOfMass.x, face.CenterOfMass.y))
        sides = [face for face in cam.Shape.Faces if face.BoundBox.ZLength > 1 or data is BARREL]
        assert Part.Compound(sides).distToShape(Part.Vertex(nearest.CenterOfMass))[0] <= radius + 1e-3
        assert not any(cam.Shape.isInside(point, 1e-6, False) for point in _just_inside(nearest))
    cam.RollerRadius = radius - 1
    document.recompute()
    assert any(getattr(face.Surface, "Radius", 0) == pytest.approx(radius - 1) for face in turret.Shape.Faces)


def _just_inside(roller):
    first, last, low, high = roller.ParameterRange
    places = [(u, (low + high) / 2) for u in np.linspace(first, last, 25)]
    return [roller.valueAt(*place) - roller.normalAt(*place) * 0.02 for place in places]


def test_the_turret_goes_to_step_by_itself(document, tmp_path):
    cam = make_cam(document, PARALLEL)
    export_step(make_turret(cam), tmp_path / "object.step")
    assert main(["build", "examples/parallel-indexer.json", "--turret", str(tmp_path / "line.step")]) == 0
    one, other = (Part.read(str(tmp_path / f"{name}.step")) for name in ("object", "line"))
    assert one.common(cam.Shape).Volume < 1e-3
    assert (one.Volume, *one.Solids[0].CenterOfMass) == pytest.approx((other.Volume, 100, 0, 17), abs=1e-3)
    with pytest.raises(CamError, match="Only an indexer"):
        make_turret(make_cam(document, example("groove")))
    assert len([obj for obj in document.Objects if obj.Name.startswith("CamTurret")]) == 1


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (changed(PARALLEL, stops=0), "at least 1"),
        (changed(BARREL, stops=0), "at least 1"),
        (changed(PARALLEL, rollers_per_stop=3), "must be even"),
        (changed(PARALLEL, "follower", arm_length=95), "cross the cam's axis"),
        (changed(PARALLEL, spacer_diameter=70), "the rollers leave free"),
        (changed(GLOBOIDAL, stops=2) | {"motion": index(2, 300)}, "fewer than 3 rollers"),
        (changed(BARREL, stops=4) | {"motion": index(4, 300)}, "fewer than 6 rollers"),
        (changed(BARREL, "follower", arm_length=30), "far rollers"),
        (changed(GLOBOIDAL, stops=96, rollers_per_stop=12) | {"motion": index(96, 300)}, "the limit is 200"),
    ],
)
def test_bad_input_names_the_cause(data, cause):
    with pytest.raises(DesignError, match=cause):
        analyse(data)


@pytest.mark.parametrize(
    ("asked", "cause"),
    [({"stops": 0}, "stops must be"), ({"index_angle": 400}, "index_angle"), ({"law": "dwell"}, "law is")],
)
def test_the_catalogue_names_a_bad_answer(asked, cause):
    with pytest.raises(DesignError, match=cause):
        indexer_design("parallel", **{"stops": 4, "index_angle": 270, "centre_distance": 80} | asked)
