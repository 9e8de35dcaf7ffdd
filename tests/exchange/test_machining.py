"""G-code as LinuxCNC's interpreter reads it, measured against the solid; and the knots for a servo."""

import csv
import re
import subprocess

import FreeCAD as App
import numpy as np
import Part
import pytest
from designs import EXAMPLES, ROOT, changed, design, example, lobe
from measuring import displacement, solid
from scipy.interpolate import BPoly
from scipy.spatial import KDTree

from CamWorkbench import DesignError, export_gcode, export_knots, make_cam

BARREL, END = example("barrel-roller"), example("end")
ARM = changed(example("barrel-rib"), "follower", taper_angle=0)


def interpreted(path, unit=1):
    """Rows of X, Y, Z and A in mm and degrees, and whether each is reached by a feed."""
    (path.parent / "tools").write_text("T1 P1 D0 Z0\n")
    command = [ROOT / "scripts/rs274", "-t", "tools", "-g", path, "canon"]
    subprocess.run(command, cwd=path.parent, check=True, stdin=subprocess.DEVNULL, capture_output=True)
    canon = (path.parent / "canon").read_text()
    assert "PROGRAM_END" in canon
    moves = re.findall(r"STRAIGHT_(FEED|TRAVERSE)\((.*)\)", canon)
    rows = np.array([numbers.split(",")[:4] for _, numbers in moves], float) * [unit, unit, unit, 1]
    return rows, np.array([kind == "FEED" for kind, _ in moves])


def in_cam(rows, feeds, share=(0, 0.5)):
    """At these shares of each feed: the cutter's end and axis in the cam's frame, and the row."""
    places = np.concatenate([(rows[:-1] + part * np.diff(rows, axis=0))[feeds[1:]] for part in share])
    x, y, z, a = places.T
    end, axis = (z - 1j * y) * np.exp(-1j * np.radians(a)), np.exp(-1j * np.radians(a))
    return np.c_[end.real, end.imag, x], np.c_[axis.real, axis.imag, 0 * x], places


def wall_points(shape, bottom):
    """Of the faces that the follower touches, and above the cutter's end."""
    points = []
    for face in shape.Faces:
        corners, _ = face.tessellate(0.5)
        level = isinstance(face.Surface, Part.Plane) and min(abs(corners[0].z - z) for z in bottom[1:]) > 1e-6
        if isinstance(face.Surface, Part.BSplineSurface) or (level and abs(face.Surface.Axis.z) > 0.5):
            points += [tuple(point) for point in corners if np.hypot(point.x, point.y) >= bottom[0]]
    return np.array(points)


def left_on_the_walls(data, path, radius, least_radius, unit=1):
    """For points of the solid's walls, how far the cutter stays off at its nearest; negative where it cuts in."""
    shape, (rows, feeds) = solid(data), interpreted(path, unit)
    ends = [0, data["cam"].get("length", 0), data["cam"].get("base_height", 0) / 2]
    points = wall_points(shape, [least_radius, *ends])
    points = points[:: max(len(points) // 150, 1)]
    deepest = feeds & (rows[:, 2] < rows[:, 2].min() + 1e-3)
    end, axis, _ = in_cam(rows, deepest & np.roll(deepest, 1), np.linspace(0, 1, 100))
    gaps = []
    for point in points:
        along = np.sum((point - end) * axis, axis=1)
        gaps.append(np.linalg.norm(point - end - along[:, None] * axis, axis=1)[along > -1e-3].min() - radius)
    assert len(gaps) > 50
    return np.array(gaps)


@pytest.mark.parametrize(
    ("data", "radius", "least", "units"),
    [
        (BARREL, 8.02, 44.5, "mm"),
        (changed(BARREL, rotation="cw", phase=40), 8.02, 44.5, "in"),
        (ARM, 8, 51, "mm"),
        (changed(ARM, rib=False, track_position=30), 8, 51, "mm"),
        (END, 8, 0, "mm"),
    ],
)
def test_a_cutter_of_the_rollers_size_leaves_the_solids_walls(data, radius, least, units, tmp_path):
    assert export_gcode(data, tmp_path / "cam.ngc", units=units) == []
    gaps = left_on_the_walls(data, tmp_path / "cam.ngc", radius, least, {"mm": 1, "in": 25.4}[units])
    assert np.abs(gaps).max() < 0.007  # the chord tolerance, and the interpreter's four decimals


def test_a_smaller_cutter_leaves_what_it_says_and_never_cuts_in(tmp_path):
    (caution,) = export_gcode(BARREL, tmp_path / "cam.ngc", cutter_radius=3, tolerance=0.001)
    stated = float(re.search(r"up to ([\d.]+) mm", caution)[1])
    gaps = left_on_the_walls(BARREL, tmp_path / "cam.ngc", 3, 44.2)
    assert gaps.min() > -0.002
    assert 0.4 * stated < gaps.max() < stated + 0.002


@pytest.mark.parametrize(
    ("data", "radius", "cutter"), [(BARREL, 55, 3), (example("barrel-rib"), 60, None), (END, 45, 4)]
)
def test_it_clears_all_that_must_go_in_steps_and_travels_only_in_the_air(data, radius, cutter, tmp_path):
    export_gcode(data, tmp_path / "cam.ngc", cutter_radius=cutter, step_down=3)
    (rows, feeds), shape = interpreted(tmp_path / "cam.ngc"), solid(data)
    sideways = np.abs(np.diff(rows[:, [0, 1, 3]], axis=0)).max(axis=1) > 0
    assert np.all(np.minimum(rows[1:, 2], rows[:-1, 2])[sideways & ~feeds[1:]] > radius + 1)
    assert rows[-1, 2] > radius + 1
    sinking = -np.diff(rows[:, 2])[sideways & feeds[1:]] / np.abs(np.diff(rows[:, 3]))[sideways & feeds[1:]]
    assert 2 < 360 * np.median(sinking[sinking > 0]) <= 3.01
    end, axis, _ = in_cam(rows, feeds & (rows[:, 2] < radius - 4), np.linspace(0, 1, 12))
    level = np.sum(end * axis, axis=1)[:, None]
    swept, dice = KDTree(end + axis * (radius - 3 - level)), np.random.default_rng(1)
    spots = (radius - 3) * np.exp(1j * dice.uniform(0, 7, 60)), dice.uniform(0, shape.BoundBox.ZMax, 60)
    points = np.c_[spots[0].real, spots[0].imag, spots[1]]
    air = np.array([not shape.isInside(App.Vector(*point), 0.3, True) for point in points])
    assert 5 < air.sum() < 55
    assert swept.query(points[air])[0].max() < (cutter or 8) + 0.1


def test_the_feed_is_in_inverse_time_and_a_name_stays_a_comment(tmp_path, document):
    export_gcode(
        make_cam(document, changed(BARREL, keyway_angle=115), name="x) M30 (MSG, é%"), tmp_path / "cam.ngc", feed=300
    )
    lines = (tmp_path / "cam.ngc").read_text(encoding="ascii").splitlines()
    assert lines[0] == "(Cam: x_ M30 _MSG, __)"
    assert "(The keyway is up at A245.)" in lines
    minutes = sum(1 / float(line.rpartition("F")[2]) for line in lines if line.startswith("G1 X"))
    assert 4 * 110 * np.pi / 300 < minutes < 1.05 * 4 * 110 * np.pi / 300  # three passes down, and one at the bottom


@pytest.mark.parametrize(
    ("data", "options", "cause"),
    [
        (design(), {}, "barrel and end cams"),
        (example("conical"), {}, "barrel and end cams"),
        (BARREL, {"cutter_radius": 9}, "would cut into the walls. Use one of 8.02 mm"),
        (example("barrel-rib"), {"cutter_radius": 4}, "tapered roller"),
        (BARREL, {"cutter_radius": 0.01}, "over 500,000 moves"),
        (BARREL, {"feed": 0}, "The feed must be at least"),
        (BARREL, {"units": "cm"}, "units must be"),
    ],
)
def test_what_cannot_be_milled_is_refused(data, options, cause, tmp_path):
    with pytest.raises(DesignError, match=cause):
        export_gcode(data, tmp_path / "cam.ngc", **options)
    assert list(tmp_path.iterdir()) == []


LAWS = [design(motion=lobe(law)) for law in ("harmonic", "parabolic", "constant-velocity", "poly-345")]


@pytest.mark.parametrize(
    "data", [*(example(name) for name in EXAMPLES if not name.startswith(("linkage", "snail"))), *LAWS]
)
def test_quintics_through_the_knots_keep_the_tolerance(data, tmp_path):
    export_knots(data, tmp_path / "knots.csv", tolerance=0.002)
    rows = np.array(list(csv.reader((tmp_path / "knots.csv").read_text().splitlines()))[1:], float)
    x, s = displacement(data, 2001)
    assert np.abs(BPoly.from_derivatives(rows[:, 0], rows[:, 1:])(x) - s).max() <= 0.002
    assert (np.diff(rows[:, 0]).min() > 0, len(rows) <= 30) == (True, True)
    assert data is not LAWS[-1] or len(rows) == 5


def test_an_open_track_is_milled_to_and_fro_with_its_entry_slot(tmp_path):
    data = example("bayonet")
    export_gcode(data, tmp_path / "cam.ngc", step_down=1)
    (rows, feeds), shape = interpreted(tmp_path / "cam.ngc"), solid(data)
    assert (rows[feeds, 3].min(), rows[feeds, 3].max(), rows[feeds, 2].min()) == pytest.approx((0, 90, 15))
    ends, axes, _ = in_cam(rows, feeds & (rows[:, 2] < 15.001), np.linspace(0, 1, 9))
    spindles = Part.Compound([Part.Vertex(*point) for point in (ends + 3 * axes)[ends[:, 2] > 4][::3]])
    sides = Part.Compound([face for face in shape.Faces if face.Area < 1000])
    assert sides.distToShape(spindles)[0] == pytest.approx(3, abs=0.006)
    assert rows[:, 0].min() < -3
    with pytest.raises(DesignError, match="round ends"):
        export_gcode(data, tmp_path / "cam.ngc", cutter_radius=2)


def test_the_head_gives_the_whole_sweep_and_the_hub(tmp_path):
    path = tmp_path / "cam.ngc"
    assert export_gcode(changed(example("bayonet"), entry_slot="upper-end"), path) == []
    assert "sweeps from X9 mm to X47 mm" in path.read_text()
    export_gcode(changed(example("bayonet"), bore=12, hub_diameter=28), path)
    assert "Hub: diameter 28 mm, from X-10 mm to X0" in path.read_text()
