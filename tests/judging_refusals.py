"""Whether a refusal is true, by another route than the one that made it."""

import math

import FreeCAD  # noqa: F401  (Part loads only after it)
import numpy as np
import pytest

from CamWorkbench import DesignError
from CamWorkbench.api import synthesis_of
from CamWorkbench.solids.build import cam_shape


def _tip_radius(data):
    own = data["follower"].get("roller_radius") or data["follower"].get("shoe_radius", 0)
    own += data["cam"].get("clearance", 0) / 2
    return -own if data["cam"]["type"] == "ring" else own


def _reach(data):
    """The base radii that an arm can touch, by the triangle of the axis, the pivot and the tip."""
    follower = data["follower"]
    pivot, arm, offset = follower["pivot_distance"], follower.get("arm_length"), follower.get("face_offset", 0)
    if follower["tip"] == "flat":
        return -offset, pivot - offset
    return abs(pivot - arm) - _tip_radius(data), pivot + arm - _tip_radius(data)


def _out_of_reach(data):
    least, most = _reach(data)
    slack = data["cam"].get("clearance", 0)
    return not least + slack < data["cam"]["base_radius"] < most - slack


def _no_size_works(data):
    """Sizes are tried one by one, with no search."""
    cam = data["cam"]
    key = "base_radius" if "base_radius" in cam else "radius"
    if key == "base_radius" and "pivot_distance" in data["follower"]:
        least, most = _reach(data)
        sizes = np.linspace(max(least, 0), most, 120)[1:-1]
    else:
        most = data["follower"].get("pivot_distance", 1e5)
        sizes = np.geomspace(data["limits"]["min_wall"], most, 60)
    for size in sizes.tolist():
        try:
            rules = synthesis_of(data | {"cam": cam | {key: size}}).rules
            if all(rule.excess(refined=False) <= 0 for rule in rules) and all(rule.excess() <= 0 for rule in rules):
                return False
        except DesignError:
            continue
    return True


def _spring_has_no_length(data):
    loads = data["loads"]
    return all(loads.get(f"anchor_{axis}", 0) == loads.get(f"hook_{axis}", 0) for axis in "xyz")


def _rollers_meet_the_spacer(data):
    cam, follower = data["cam"], data["follower"]
    nearest = follower["pivot_distance"] - follower["arm_length"] - _tip_radius(data)
    return cam["spacer_diameter"] / 2 > nearest - 0.011


def _hollow_is_too_short(data):
    cam = data["cam"]
    return data["follower"]["pivot_distance"] - cam["radius"] <= 0.505 * cam["length"]


JUDGES = {
    "The arm cannot reach base_radius": _out_of_reach,
    "The coil spring has no length": _spring_has_no_length,
    "must be less than the circle that the rollers leave free": _rollers_meet_the_spacer,
    "must exceed radius by more than half the length": _hollow_is_too_short,
    "The follower misses the cam": lambda data: (
        math.fabs(data["follower"]["offset"]) >= data["cam"]["base_radius"] + _tip_radius(data) - 0.011
    ),
}


def judged(data):
    """ "true" or "not judged"; an untrue one raises. An automatic size may be refused for any cause that all have."""
    with pytest.raises(DesignError) as refusal:
        cam = synthesis_of(data)
        cam.report()
        cam_shape(cam)
    automatic = "auto" in (data["cam"].get("base_radius"), data["cam"].get("radius"))
    judge = _no_size_works if automatic else next((j for text, j in JUDGES.items() if text in str(refusal.value)), None)
    assert not judge or judge(data), f"an untrue refusal: {refusal.value}"
    return "true" if judge else "not judged"
