"""What becomes of a design: a right solid, a check in error, or a refusal."""

import json

import FreeCAD  # noqa: F401
import numpy as np
from measuring import distances, inside, loops_at, planar_gaps, synthesis_of
from measuring_conoid import conoid_gaps
from measuring_dxf import check_dxf
from measuring_indexers import indexer_gaps
from measuring_metal import edge_angles, thinnest
from measuring_spatial import spatial_gaps

from CamWorkbench import CamError, DesignError, analyse
from CamWorkbench.core.advice.fixes import fix_for
from CamWorkbench.core.design.scopes import SPATIAL
from CamWorkbench.solids.build import cam_shape

WALL_CHECKS = {"thin_metal", "bore", "hub", "spacer", "rim", "floor", "end_wall", "rib"}


def linkage_gaps(data, shape):
    """The roller must nowhere be pressed in, and must touch a wall but for the play that is reported."""
    link, cam, found, gaps = data["linkage"], data["cam"], synthesis_of(data), []

    def rocker(crank):
        pin = link["crank"] * np.exp(1j * crank) - link["frame"]
        along = (link["rocker"] ** 2 - link["coupler"] ** 2 + np.abs(pin) ** 2) / (2 * np.abs(pin))
        return np.angle(pin / np.abs(pin) * (along - 1j * np.sqrt(link["rocker"] ** 2 - along**2))) % (2 * np.pi)

    reach = link["crank"] + link["coupler"]
    first, turn = (
        np.arccos((reach**2 + link["frame"] ** 2 - link["rocker"] ** 2) / (2 * reach * link["frame"])),
        found.figures["forward_span"],
    )
    start = (rocker(first) + rocker(first + np.radians(turn)) - np.radians(found.figures["swing"])) / 2
    for z, x in ((cam["width"], np.linspace(0, turn, 90)), (2 * cam["width"] + 2, np.linspace(turn, 360, 90))):
        way = np.exp(1j * (start + found.programme.at(*found.programme.locate(x)).s[:, 0]))
        pivot = link["pivot_radius"] * np.exp(1j * rocker(first + np.radians(x)))
        block = way * ((pivot / way).real + np.sqrt(link["slot_arm"] ** 2 - (pivot / way).imag ** 2))
        centres = pivot + (block - pivot) * link["roller_arm"] / link["slot_arm"] * np.exp(
            1j * np.radians(link["arm_angle"])
        )
        (slot,) = sorted(
            (loop for loop in loops_at(shape, z, cam.get("tolerance", 0.001) / 20) if inside([loop], centres).all()),
            key=lambda loop: np.ptp(loop.real),
        )[:1]
        gaps.append(distances(slot, centres) - link["roller_radius"] - cam.get("clearance", 0) / 2)
    play = max(check.value for check in found.checks if check.id == "undercut")
    return np.concatenate([np.where(gap > 0, np.maximum(gap - play, 0), gap) for gap in gaps])


def check_metal(cam, shape):
    """A thin wall or a knife edge must have its warning, and that warning its thin wall or knife edge."""
    least, failing = cam.design["min_wall"], {check.id for check in cam.checks if check.status != "ok"}
    wall, edge = thinnest(shape, 2 * least), edge_angles(shape)[0]
    if "thin_metal" in failing and wall > 1.5 * least:  # look harder: it may be a wedge, a cone's point or a sliver
        slivers = (face.BoundBox.DiagonalLength for face in shape.Faces)
        wall = min(thinnest(shape, 2 * least, 5000, 12_000, within=40), *slivers)
    found = f"a wall of {wall / least:.2f} of the limit and an edge of {edge:.1f}°"
    assert failing & WALL_CHECKS or (wall > 0.85 * least and edge > 39), f"no warning of {found}"
    assert "thin_metal" not in failing or wall < 1.5 * least or edge < 45, f"a false warning, with {found}"


def outcome(data):
    """ "solid", "error" or "refused". Anything else raises."""
    try:
        cam = synthesis_of(data)
        json.dumps(cam.report(), allow_nan=False)
        shape = cam_shape(cam)
    except DesignError:
        return "refused"
    except CamError:
        if "cam" in locals() and vars(cam).get("_worded") and cam.status == "error":
            return "error"
        raise
    assert shape.isValid()
    assert shape.Solids
    assert all(solid.Volume > 0 for solid in shape.Solids)
    if cam.status == "error":
        return "error"
    sized = {(rule.id, rule.part) for rule in cam.rules if cam.sized_by and not cam.programme.velocity_steps.any()}
    assert all(c.status == "ok" for c in cam.checks if (c.id, c.part) in sized), "its automatic size breaks a limit"
    kind, tolerance = data["cam"]["type"], data["cam"].get("tolerance", 0.001)
    if data["cam"].get("stops"):
        gaps = indexer_gaps(data, shape)
    elif kind == "conoid":
        gaps = conoid_gaps(data, shape, 16)
    elif kind in SPATIAL:
        tube = cam.figures["radius"] - data["cam"].get("bore", 0) / 2 if data["cam"].get("open_track") else np.inf
        metal = min(tube / data["cam"].get("groove_depth", 1), 1)  # a slot goes through it
        gaps = spatial_gaps(data, shape, per_segment=2, depths=(0.6 * metal, 0.9 * metal))
    else:
        gaps = (linkage_gaps if kind == "linkage" else planar_gaps)(data, shape)
    assert gaps.size, "the follower could not be measured"
    assert np.abs(gaps).max() <= tolerance, f"the follower is off by {gaps.min():.3g} to {gaps.max():.3g} mm"
    check_metal(cam, shape)
    refined = shape.copy().removeSplitter()
    assert refined.isValid() and abs(refined.Volume / shape.Volume - 1) < 2e-3, "Refine spoils it"
    check_dxf(cam, shape)
    return "solid"


def check_fix(data, check):
    """Whether a fix is offered. If so, the design file that it gives must pass that check, and fail what it names."""
    fix = fix_for(data, check.id, check.part)
    if fix:
        after = analyse(json.loads(json.dumps(fix.design)))["checks"]
        failing = [c for c in after if c["status"] != "ok"]
        assert (check.id, check.part) not in {(c["id"], c["part"]) for c in failing}, f"'{fix.label}' does not clear it"
        assert [c["label"] for c in failing] == list(fix.remaining), f"'{fix.label}' leaves more than it says"
    return bool(fix)
