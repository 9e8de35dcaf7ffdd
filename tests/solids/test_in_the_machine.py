"""Phases, followers where they really are, and the law at the tool: measured with the follower on the solid."""

import FreeCAD as App
import numpy as np
import pytest
from designs import FLAT, FLAT_ROCKER, KNIFE, ROCKER, ROLLER, SLIDER, TOOL_ROCKER, changed, design, example, with_tool
from measuring import in_machine, solid, worst_gap
from measuring_spatial import spatial_gaps

GROOVE, CONJUGATE = {"type": "groove"}, {"type": "conjugate"}
PLACE = {"position_angle": 142.5, "mirrored": True}


@pytest.mark.parametrize(
    ("follower", "cam"),
    [
        (ROLLER | {"offset": 8}, {}),
        (FLAT, {"rotation": "cw"}),
        (KNIFE, {}),
        (ROCKER, {"rotation": "cw"}),
        (FLAT_ROCKER, {}),
        (ROCKER, GROOVE),
        (ROLLER, CONJUGATE),
        (ROCKER, CONJUGATE),
        (FLAT_ROCKER, CONJUGATE | {"rotation": "cw"}),
    ],
)
@pytest.mark.parametrize("place", [PLACE, {"position_angle": -70}])
def test_a_placed_follower_rides_its_phased_cam(follower, cam, place):
    data = design(follower | place, phase=100, **cam)
    shape = solid(data)
    assert worst_gap(data, shape) < 0.001
    assert worst_gap(changed(data, phase=101), shape) > 0.05


@pytest.mark.parametrize("name", ["barrel-roller", "barrel-rib", "end", "bayonet"])
def test_a_spatial_cam_takes_a_phase(name):
    data = changed(example(name), phase=-75)
    gaps = spatial_gaps(data, solid(data), per_segment=2, depths=(0.6,))
    assert len(gaps) >= 4
    assert np.abs(gaps).max() < 0.001


@pytest.mark.parametrize("data", [design(), design(**CONJUGATE), example("barrel-roller")])
def test_the_keyway_stays_whatever_the_phase(data):
    shape = solid(changed(data, bore=20, keyway=True, keyway_angle=0, phase=90))
    assert [shape.isInside(App.Vector(x, y, 1), 1e-6, True) for x, y in ((12, 0), (0, 12), (0, -12))] == [0, 1, 1]


def moved(output, place):
    """The same linkage on a follower that is placed otherwise."""
    point, way = (in_machine(place, p) for p in (complex(output["x"], output["y"]), 1))
    sides = {"direction": np.degrees(np.angle(way))} if output["type"] == "slider" else {"elbow": "right"}
    return output | {"x": point.real, "y": point.imag, "lever_angle": -output["lever_angle"]} | sides


@pytest.mark.parametrize("output", [SLIDER, SLIDER | {"direction": 170}, TOOL_ROCKER])
@pytest.mark.parametrize(("follower", "cam"), [(ROCKER, {}), (FLAT_ROCKER, {}), (ROCKER, GROOVE), (ROCKER, CONJUGATE)])
def test_the_tool_gets_the_law(output, follower, cam):
    data = with_tool(output, 15, follower, phase=40, **cam)
    assert worst_gap(data) < 0.001


@pytest.mark.parametrize("output", [SLIDER, TOOL_ROCKER])
def test_a_mirrored_machine_that_runs_backwards_has_the_mirrored_cam(output):
    data = with_tool(moved(output, PLACE), 15, ROCKER | PLACE, rotation="cw")
    assert worst_gap(data) < 0.001
    assert solid(data).Volume == pytest.approx(solid(with_tool(output, 15)).Volume, rel=1e-5)
