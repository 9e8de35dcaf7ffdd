import numpy as np
import Part
import pytest
from designs import FLAT, FLAT_ROCKER, KNIFE, KNIFE_ROCKER, ROCKER, ROLLER, checks, design, example, lobe
from FreeCAD import Vector
from measuring import planar_gaps, solid, through_step, worst_gap

from CamWorkbench.core.design.laws import STANDARD_LAWS

OFFSET = {"offset": -6}
LINEAR_ROCKER = {"type": "oscillating", "tip": "roller", "roller_radius": 8, "arm_length": 70}
LINEAR_KNIFE_ROCKER = {"type": "oscillating", "tip": "knife", "arm_length": 70, "pivot_height": 35}
UNEVEN = lobe("modified-sine", 10, (140, 30, 110, 80))


@pytest.mark.parametrize("rotation", ["ccw", "cw"])
@pytest.mark.parametrize(
    ("kind", "follower"),
    [
        *(("disc", f) for f in (ROLLER | OFFSET, KNIFE | OFFSET, FLAT | OFFSET, ROCKER, KNIFE_ROCKER, FLAT_ROCKER)),
        *(("groove", f) for f in (ROLLER | OFFSET, ROCKER)),
        *(("conjugate", f) for f in (ROLLER | OFFSET, FLAT, ROCKER | {"second_arm_length": 78}, FLAT_ROCKER)),
    ],
)
def test_every_follower_touches_the_exported_solid(kind, follower, rotation, tmp_path):
    data = design(follower, UNEVEN, type=kind, rotation=rotation, bore=20, keyway=True, hub_diameter=40)
    if kind == "groove":
        data["cam"]["clearance"] = 0.1
    shape = through_step(solid(data), tmp_path)
    assert shape.isValid()
    assert len(shape.Solids) == (2 if kind == "conjugate" else 1)
    assert worst_gap(data, shape) < 0.001


@pytest.mark.parametrize(
    ("follower", "groove"),
    [
        (ROLLER, False),
        (KNIFE, False),
        (LINEAR_ROCKER, False),
        (LINEAR_KNIFE_ROCKER, False),
        (ROLLER, True),
        (LINEAR_ROCKER, True),
    ],
)
def test_linear_cams(follower, groove, tmp_path):
    data = design(follower, [*UNEVEN[:2], {"law": "cycloidal", "span": 50, "lift": -14}], type="linear", groove=groove)
    shape = through_step(solid(data), tmp_path)
    assert shape.isValid()
    assert shape.BoundBox.YMin == pytest.approx(0, abs=1e-6)
    assert worst_gap(data, shape) < 0.001


def test_a_wedge_is_a_linear_cam_without_warnings():
    data = design(motion=[{"law": "constant-velocity", "span": 100, "lift": 20}], type="linear")
    assert {check["status"] for check in checks(data).values()} == {"ok"}
    assert worst_gap(data) < 0.001


def test_the_measurement_notices_a_wrong_shape():
    assert worst_gap(design(), solid(design(KNIFE))) == pytest.approx(0.57, abs=0.01)  # radius = base + s


@pytest.mark.parametrize("law", STANDARD_LAWS)
def test_one_spline_for_each_move_and_a_true_arc_for_each_dwell(law):
    data = design(motion=lobe(law))
    edges = solid(data).Faces[0].OuterWire.OrderedEdges
    assert sorted(type(edge.Curve).__name__ for edge in edges) == ["BSplineCurve"] * 2 + ["Circle"] * 2
    ends = [(e.valueAt(u), e.tangentAt(u)) for e in edges for u in e.ParameterRange]
    for point, tangent in ends:
        assert all(tangent.cross(other).Length < 1e-7 for at, other in ends if (at - point).Length < 1e-6)
    assert worst_gap(data) < 0.001


@pytest.mark.parametrize("tolerance", [0.1, 0.001])
@pytest.mark.parametrize("law", ["cycloidal", "poly-4567"])
def test_curvature_is_within_a_hundredth_of_the_peak(law, tolerance):
    rise = np.polynomial.Polynomial([0, 0, 0, 0, 35, -84, 70, -20]) if law == "poly-4567" else None
    edge = max(
        solid(design(KNIFE, lobe(law, spans=(70, 110, 70, 110)), tolerance=tolerance)).Faces[0].Edges,
        key=lambda e: e.CenterOfMass.x if isinstance(e.Curve, Part.BSplineCurve) else -99,
    )
    u = np.linspace(*edge.ParameterRange, 1500)
    k, beta = np.array([np.arctan2(p.x, p.y) for p in map(edge.valueAt, u)]) / np.radians(70), np.radians(70)
    w = 2 * np.pi * k
    s, v, a = (
        (rise.deriv(n)(k) for n in range(3))
        if rise
        else (k - np.sin(w) / (2 * np.pi), 1 - np.cos(w), 2 * np.pi * np.sin(w))
    )
    r, v, a = 40 + 20 * s, 20 * v / beta, 20 * a / beta**2
    exact = np.abs(r**2 + 2 * v**2 - r * a) / (r**2 + v**2) ** 1.5
    assert np.abs([edge.curvatureAt(x) for x in u] - exact).max() < 0.01 * exact.max()


def test_a_finer_tolerance_takes_more_poles_and_holds():
    def poles(shape):
        return sum(e.Curve.NbPoles for e in shape.Faces[0].Edges if isinstance(e.Curve, Part.BSplineCurve))

    fine = design(tolerance=1e-5)
    assert poles(solid(fine)) > poles(solid(design()))
    assert worst_gap(fine) < 1e-5


def test_the_first_example_is_small(tmp_path):
    assert len(through_step(solid(example("disc-roller")), tmp_path).Faces) <= 8
    assert (tmp_path / "cam.step").stat().st_size < 80 * 1024


@pytest.mark.parametrize("rotation", ["ccw", "cw"])
@pytest.mark.parametrize(
    ("follower", "motion", "cam"),
    [
        (ROLLER | {"roller_radius": 20}, lobe(spans=(50, 130, 50, 130)), {"base_radius": 12}),
        (ROLLER | {"roller_radius": 20}, lobe(spans=(30, 0, 30, 300)), {"base_radius": 12}),
        (ROLLER, lobe("constant-velocity"), {}),
        (ROLLER, lobe("constant-velocity", spans=(180, 0, 180, 0)), {}),
        (ROCKER, lobe("constant-velocity", 15), {}),
        (FLAT, lobe("constant-velocity"), {}),
        (FLAT, lobe(spans=(80, 100, 80, 100)), {"base_radius": 15}),
        (FLAT_ROCKER, lobe(lift=12, spans=(50, 130, 50, 130)), {}),
    ],
)
def test_a_cam_that_cannot_work_is_what_the_cutter_leaves(follower, motion, cam, rotation):
    data = design(follower, motion, rotation=rotation, **cam)
    shape = solid(data)
    shape.check(True)  # raises on self-intersection
    gaps = planar_gaps(data, shape)
    check = checks(data)["convexity" if follower["tip"] == "flat" else "undercut"]
    assert check["status"] == "error"
    assert gaps.min() > -0.001
    assert np.median(gaps) < 0.001 or gaps.max() > 1
    assert float(check["message"].split("up to ")[1].split()[0]) == pytest.approx(gaps.max(), rel=0.02)


@pytest.mark.parametrize("excess", [1e-7, 1e-5, 1e-3, 1e-2])
def test_the_slightest_undercut_still_gives_a_valid_solid(excess):
    motion = lobe(spans=(50, 130, 50, 130))
    radius = checks(design(motion=motion, base_radius=22))["undercut"]["value"] * (1 + excess)
    data = design(ROLLER | {"roller_radius": radius}, motion, base_radius=32 - radius)
    assert checks(data)["undercut"]["status"] == "error"
    assert planar_gaps(data, solid(data)).min() > -0.001


def test_a_knife_follows_a_corner_exactly():
    assert worst_gap(design(KNIFE, lobe("constant-velocity"))) < 0.001


def test_a_cam_that_only_dwells_is_a_cylinder():
    shape = solid(design(motion=[{"law": "dwell", "span": 100}, {"law": "dwell", "span": 260}]))
    assert len(shape.Faces) == 3
    assert shape.Volume == pytest.approx(np.pi * 40**2 * 12)


def test_keyway_and_hub_have_their_sizes():
    shape = solid(design(bore=25, keyway=True, keyway_angle=90, hub_diameter=44, hub_length=15))

    def filled(x, y, z):
        return shape.isInside(Vector(x, y, z), 1e-6, True)

    for z in (-14, 6):  # DIN 6885 for 25 mm: 8 wide, 3.3 deep
        assert [filled(0, 15.79, z), filled(0, 15.81, z), filled(3.99, 14, z), filled(4.01, 14, z)] == [False, True] * 2
    assert [filled(0, -21.99, -14.9), filled(0, -22.01, -14.9), filled(0, -20, -15.1)] == [True, False, False]


@pytest.mark.parametrize(
    "cam",
    [
        {"bore": 85},
        {"bore": 20, "hub_diameter": 100},
        {"type": "conjugate", "spacer_diameter": 50, "bore": 20, "hub_diameter": 40},
        {"type": "conjugate", "spacer_diameter": 95},
        {"type": "groove", "outer_radius": 70},
    ],
)
def test_outlines_that_cross_or_nest_give_one_valid_solid(cam):
    shape = solid(design(**cam))
    assert shape.isValid()
    assert len(shape.Solids) == 1
    assert shape.Volume > 0


@pytest.mark.parametrize("cam", [{}, {"bore": 20, "hub_diameter": 40}, {"type": "groove", "bore": 20}])
def test_the_end_faces_come_first(cam):
    for motion in (lobe(), lobe(spans=(120, 0, 120, 120))):
        bottom, top = solid(design(motion=motion, **cam)).Faces[:2]
        assert (bottom.CenterOfMass.z, top.CenterOfMass.z) == pytest.approx((0, 12))
        assert (bottom.normalAt(0, 0).z, top.normalAt(0, 0).z) == pytest.approx((-1, 1))
