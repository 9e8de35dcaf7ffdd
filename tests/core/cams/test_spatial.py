import FreeCAD as App
import numpy as np
import Part
import pytest
from core.loads.test_forces import loads_at
from designs import LOADS, changed, checks, example, failing, figures, lobe
from measuring import solid, through_step
from measuring_spatial import roller_places, spatial_gaps

from CamWorkbench import CamError, DesignError, analyse, export_step, make_cam
from CamWorkbench.api import synthesis_of
from CamWorkbench.core.advice.fixes import fix_for
from CamWorkbench.core.envelope.tracks import Track

BARREL, RIB, END, CONICAL = map(example, ("barrel-roller", "barrel-rib", "end", "conical"))
GLOBOIDAL, INDEXER = example("globoidal"), example("globoidal-indexer")
ARM = {"type": "oscillating", "tip": "roller", "roller_radius": 8, "arm_length": 90}
SLIDING_RIB = changed(BARREL, rib=True, track_position=10)
KINDS = {
    "barrel": BARREL,
    "tapered": changed(BARREL, "follower", taper_angle=12),
    "barrel with an arm": BARREL | {"follower": ARM, "motion": lobe("harmonic", 16)},
    "rib": SLIDING_RIB,
    "tapered rib with an arm": RIB,
    "end": END,
    "open tube with an arm": {
        **END,
        "cam": {"type": "end", "radius": 50, "wall_thickness": 9, "base_height": 15},
        "follower": ARM,
        "motion": lobe(lift=12),
    },
    "conical": changed(CONICAL, "follower", taper_angle=5),
    "globoidal": GLOBOIDAL,
    "globoidal rib": changed(GLOBOIDAL, rib=True, length=90),
    "conical with an arm": CONICAL | {"follower": ARM, "motion": lobe(lift=14)},
    "conical rib with an arm": changed(CONICAL, rib=True, track_position=12)
    | {"follower": ARM, "motion": lobe(lift=10)},
    "three lobes": changed(BARREL, lobes=3) | {"motion": lobe(lift=8, spans=(50, 10, 50, 10))},
}


def started_later(data, angle):
    """The same cam with the end of its last dwell moved to the front."""
    *moves, dwell = data["motion"]
    return data | {"motion": [{"law": "dwell", "span": angle}, *moves, dwell | {"span": dwell["span"] - angle}]}


@pytest.mark.parametrize("rotation", ["ccw", "cw"])
@pytest.mark.parametrize("kind", KINDS)
def test_the_roller_touches_the_exported_walls_at_every_depth(kind, rotation, tmp_path):
    data = changed(KINDS[kind], rotation=rotation)
    assert "error" not in failing(data).values()
    shape = through_step(solid(data), tmp_path)
    assert shape.isValid()
    assert len(shape.Solids) == 1
    gaps = spatial_gaps(data, shape, per_segment=4)
    assert len(gaps) > 40
    assert np.abs(gaps).max() < 0.001


@pytest.mark.parametrize("kind", ["barrel", "tapered rib with an arm", "conical with an arm", "globoidal"])
def test_the_whole_roller_is_clear_of_the_solid(kind):
    data, shape = KINDS[kind], solid(KINDS[kind])
    depth, radius = data["cam"]["groove_depth"], data["follower"]["roller_radius"]
    end = radius - depth * np.tan(np.radians(data["follower"].get("taper_angle", 0)))
    for point, axis, _ in roller_places(data, 1):
        foot = App.Vector(*(point - (depth - 0.002) * axis))
        rim = Part.makeCircle(end - 0.002, foot, App.Vector(*axis))
        assert not any(shape.isInside(place, 1e-6, True) for place in [foot, *rim.discretize(7)])


def test_the_measurement_notices_a_track_for_another_roller():
    assert np.abs(spatial_gaps(BARREL, solid(changed(BARREL, "follower", roller_radius=7.99)))).max() > 0.009


@pytest.mark.parametrize("rotation", ["ccw", "cw"])
@pytest.mark.parametrize(("data", "angles"), [(BARREL, range(1, 50, 8)), (GLOBOIDAL, (7, 37)), (INDEXER, (37, 79, 90))])
def test_no_start_angle_upsets_the_kernel(data, angles, rotation):
    data = changed(data, rotation=rotation, bore=0)
    data["cam"].pop("keyway", None)
    volume = solid(data).Volume
    for angle in angles:
        shape = solid(started_later(data, angle))
        assert shape.isValid()
        assert shape.Volume == pytest.approx(volume, rel=1e-3)


def test_the_track_takes_its_volume_and_the_blank_keeps_true_surfaces():
    data = changed(CONICAL, bore=0)
    blank = Part.makeCone(70, 70 - 75 * np.tan(np.radians(15)), 75)
    assert blank.Volume - solid(data).Volume == pytest.approx(synthesis_of(data).track.volume(), rel=2e-3)
    for data, surface, radius in (
        (BARREL, Part.Cylinder, "Radius"),
        (GLOBOIDAL, Part.Toroid, "MinorRadius"),
    ):
        radii = {round(getattr(f.Surface, radius), 2) for f in solid(data).Faces if isinstance(f.Surface, surface)}
        assert radii == ({12.5, 43.5, 55} if data is BARREL else {70, 80.9})


@pytest.mark.parametrize("data", [BARREL, RIB, CONICAL, GLOBOIDAL])
def test_the_floor_keeps_its_clearance_from_the_rollers_end(data):
    shape, depth = solid(data), data["cam"]["groove_depth"]
    point, axis, _ = next(roller_places(data, 1))
    end = data["follower"]["roller_radius"] - depth * np.tan(np.radians(data["follower"].get("taper_angle", 0)))
    face = Part.Face(Part.Wire(Part.makeCircle(end, App.Vector(*(point - depth * axis)), App.Vector(*axis))))
    floors = Part.Compound(
        [own for own in shape.Faces if own.Surface.TypeId.endswith(("Cylinder", "Cone", "Toroid")) and own.Area > 2500]
    )
    assert floors.distToShape(face)[0] == pytest.approx(0.5, abs=1e-3)


@pytest.mark.parametrize("data", [BARREL, RIB, END, CONICAL, GLOBOIDAL, INDEXER, example("conoid")])
def test_a_hub_stands_below_with_the_bore_through_it(data):
    data = (
        changed(data, bore=20, keyway=False, base_thickness=8) if data is END else changed(data, bore=20, keyway=False)
    )
    bare, shape = solid(data), solid(changed(data, hub_diameter=44, hub_length=15))
    assert shape.Volume - bare.Volume == pytest.approx(np.pi * (22**2 - 10**2) * 15, rel=0.01)
    assert [min(v.Z for v in shape.Vertexes), shape.Faces[0].CenterOfMass.z] == pytest.approx([-15, 0], abs=1e-6)
    assert not shape.isInside(App.Vector(0, 0, -7), 1e-6, True)


def test_a_boolean_that_removes_the_wrong_amount_is_an_error(monkeypatch):
    volume = Track.volume
    monkeypatch.setattr(Track, "volume", lambda track: 1.05 * volume(track))
    with pytest.raises(CamError, match="could not cut"):
        solid(changed(BARREL, track_position=6))


def test_a_tapered_rollers_pressure_angle_and_force_are_those_at_its_end():
    """The rim of the end face, not the sphere about its centre, which touches beyond the roller."""
    data = changed(BARREL, "follower", taper_angle=15) | {"loads": {"speed": 0, "mass": 0, "process_force": 1000}}
    taper, rate = np.radians(15), 1.75960 * 28 / np.radians(130)
    rim, way = 8 - 11 * np.tan(taper), np.linspace(0, np.pi / 2, 400_001)
    # Round the rim from -Z: its points, the cone's normals, and the roller's velocity over the cam.
    x, y = 55 - 11, rim * np.sin(way)
    normal = np.array([-np.sin(taper) + 0 * way, np.cos(taper) * np.sin(way), np.cos(taper) * np.cos(way)])
    touching = np.abs(normal[0] * y - normal[1] * x + normal[2] * rate).argmin()
    assert figures(data)["max_pressure_angle"] == pytest.approx(np.degrees(np.arccos(normal[2, touching])), rel=1e-4)
    assert figures(data)["max_contact_force"] == pytest.approx(1000 / normal[2, touching], rel=1e-4)


def test_the_pressure_angle_is_that_at_the_floor():
    slope = 1.7596 * 28 / np.radians(130)
    assert figures(BARREL)["max_pressure_angle"] == pytest.approx(np.degrees(np.arctan(slope / 44)), rel=1e-4)


@pytest.mark.parametrize("kind", ["barrel", "tapered", "barrel with an arm", "conical with an arm", "globoidal"])
def test_the_least_radius_is_that_of_the_built_walls(kind):
    data = KINDS[kind] | {"motion": lobe(lift=KINDS[kind]["motion"][0]["lift"] / 2, spans=(55, 125, 55, 125))}
    least = np.inf
    for face in solid(data).Faces:
        if isinstance(face.Surface, Part.BSplineSurface):
            first, last, low, high = face.ParameterRange
            way = 1 if face.Orientation == "Forward" else -1
            bends = [
                -way * k for u in np.linspace(first, last, 200) for v in (low, high) for k in face.curvatureAt(u, v)
            ]
            least = min(least, 1 / max(bends))
    assert figures(data)["min_convex_radius"] == pytest.approx(least, rel=0.01)


@pytest.mark.parametrize(
    ("data", "name", "status"),
    [
        (changed(BARREL, radius=40), "pressure_angle", "warning"),
        (BARREL | {"motion": lobe(spans=(35, 145, 35, 145))}, "undercut", "error"),
        (BARREL | {"motion": lobe("constant-velocity")}, "undercut", "error"),
        (changed(BARREL, track_position=9), "end_wall", "warning"),
        (changed(BARREL, length=60), "end_wall", "error"),
        (changed(CONICAL, bore=95), "bore", "error"),
        (changed(SLIDING_RIB, "follower", spacing=19), "rib", "warning"),
        (changed(SLIDING_RIB, "follower", spacing=17), "rib", "error"),
        (changed(GLOBOIDAL, length=120), "thin_metal", "warning"),
        (changed(END, wall_thickness=1), "thin_metal", "warning"),
        (changed(BARREL, hub_diameter=31), "hub", "error"),
        (changed(BARREL, "follower", pivot_distance=118, **ARM) | {"motion": lobe(lift=14)}, "engagement", "warning"),
        (END | {"loads": LOADS | {"speed": 2000}}, "jump", "warning"),
    ],
)
def test_faults_are_found_and_fixed(data, name, status):
    check = checks(data)[name]
    assert check["status"] == status
    assert name not in failing(fix_for(data, name, check["part"]).design)


@pytest.mark.parametrize("cam", [{"length": 60}, {"track_position": 6}, {"bore": 92}])
def test_a_track_that_breaks_out_is_shown_as_it_would_be_cut(cam):
    data = changed(BARREL, **cam)
    assert analyse(data)["status"] == "error"
    assert solid(data).isValid()


def test_an_undercut_track_has_its_error_and_no_solid(document, tmp_path):
    cam = make_cam(document, BARREL | {"motion": lobe(spans=(35, 145, 35, 145))})
    assert (cam.Status, cam.Shape.isNull()) == ("error", True)
    with pytest.raises(CamError, match="no shape"):
        export_step(cam, tmp_path / "cam.step", force=True)


@pytest.mark.parametrize("data", [BARREL, END, CONICAL, GLOBOIDAL])
def test_the_automatic_radius_is_the_smallest(data):
    report = analyse(changed(data, radius="auto"))
    assert report["status"] == "ok"
    assert failing(changed(data, radius=0.999 * report["figures"]["radius"]))


@pytest.mark.parametrize("kind", ["tapered", "end", "conical", "indexer"])
def test_the_drive_supplies_the_followers_energy(kind):
    turret = kind == "indexer"
    data = KINDS.get(kind, INDEXER) | {"loads": {"speed": 200, "inertia": 5000} if turret else LOADS}
    load = loads_at(data, np.linspace(0, 360, 3601))
    x, s, v = (column[:, 0] for column in load.motion[1:4])
    energy = (
        2.5 * (v * 200 * np.pi / 30) ** 2 if turret else 60 * s + 2 * s**2 + 0.4 * (v * 400 * np.pi / 30) ** 2 / 1000
    )
    work = np.r_[0, np.cumsum((load.drive[1:, 0] + load.drive[:-1, 0]) / 2 * np.diff(x))]
    assert work == pytest.approx(energy, abs=1e-4 * energy.max())
    assert load.force.min() >= 0


def test_a_barrels_groove_is_cut_from_the_users_blank(document):
    blank = document.addObject("Part::Cylinder", "Blank")
    blank.Radius, blank.Height = 55, 120
    cam = make_cam(document, BARREL)
    cam.CutFromBlank, cam.Blank = True, blank
    document.recompute()
    assert cam.Shape.BoundBox.ZMax == pytest.approx(120, abs=0.01)
    assert np.abs(spatial_gaps(BARREL, cam.Shape)).max() < 0.001


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (BARREL | {"follower": {"type": "translating", "tip": "knife"}}, "needs a roller"),
        (GLOBOIDAL | {"follower": BARREL["follower"]}, "must be 'oscillating'"),
        (changed(BARREL, groove_depth=55), "reaches the cam's axis"),
        (changed(BARREL, groove_depth=51), "too large or too far off centre"),
        (changed(BARREL, "follower", taper_angle=40), "to a point"),
        (changed(CONICAL, cone_angle=50), "cone to a point"),
        (changed(GLOBOIDAL, length=150), "half the length"),
        (changed(INDEXER, stops=6), "add up to 45 deg, not 60"),
        (changed(END, base_thickness=0), "needs a base"),
        (changed(BARREL, hub_diameter=110), "less than the end face"),
    ],
)
def test_bad_input_names_the_cause(data, cause):
    with pytest.raises(DesignError, match=cause):
        analyse(data)


@pytest.mark.parametrize("data", [BARREL, RIB, END, CONICAL, GLOBOIDAL, INDEXER])
def test_the_end_faces_come_first(data):
    bottom, top = solid(started_later(data, 10)).Faces[:2]
    far_dwell = data["cam"].get("base_height", 0) + 20  # the top of an end cam, which has no length
    assert (bottom.CenterOfMass.z, top.CenterOfMass.z) == pytest.approx(
        (0, data["cam"].get("length", far_dwell)), abs=1e-6
    )
