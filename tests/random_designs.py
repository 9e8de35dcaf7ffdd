"""Seeded designs of every type, from 3 mm to 1 m, and what becomes of them.

scripts/python tests/random_designs.py FIRST LAST    prints the tally of these seeds, and each fault
"""

import json
import math
import random
import sys
import time
import traceback
from collections import Counter

import FreeCAD  # noqa: F401
import numpy as np
from measuring import distances, inside, loops_at, planar_gaps
from measuring_spatial import spatial_gaps

from CamWorkbench import CamError, DesignError
from CamWorkbench.api import synthesis_of
from CamWorkbench.core.design.laws import STANDARD_LAWS
from CamWorkbench.core.design.parameters import CAM_TYPES, SPATIAL
from CamWorkbench.solids.build import cam_shape


class Dice(random.Random):
    def size(self, low, high):
        """Evenly spread in its logarithm."""
        return float(f"{math.exp(self.uniform(math.log(low), math.log(high))):.4g}")

    def sometimes(self, share=0.3, **values):
        return values if self.random() < share else {}


def _segment(dice, span, lift):
    law = dice.choice([*STANDARD_LAWS * 3, "constant-velocity", "polynomial", "poly-ends", "spline", "table"])
    segment = {"law": law, "span": span, "lift": lift}
    if law in STANDARD_LAWS:
        segment |= dice.sometimes(0.15, inflection=round(dice.uniform(0.15, 0.85), 2))
    options = {
        "cruise": {"ramps": round(dice.uniform(0.05, 1), 2)},
        "polynomial": {"coefficients": dice.choice([[0, 0, 3, -2], [0, 0, 0, 20, -45, 36, -10], [0, 0, -2, 8, -5]])},
        "poly-ends": dice.sometimes(end_velocity=dice.uniform(-1, 1) * lift / span),
        "spline": {"points": [[span * k, lift * (k + dice.uniform(-0.2, 0.2))] for k in (0.3, 0.7)]},
        "table": {"points": [[k, lift * (k / 24 - math.sin(math.pi * k / 12) / math.tau)] for k in range(25)]},
    }
    return segment | options.get(law, {})


def _motion(dice, stroke, length, advance=None):
    count = dice.choice([2, 2, 2, 3, 4])
    levels = [
        0,
        *(stroke * dice.uniform(0.1, 1) for _ in range(count - 1)),
        0 if length == 360 else dice.uniform(0, stroke),
    ]
    lifts = [advance] if advance else np.diff(levels).tolist()
    kinds = [lift for move in lifts for lift in (move, None)[: dice.choice([1, 2, 2])]]
    shares = [
        dice.size(0.01, 0.1) if dice.random() < 0.05 else dice.uniform(0.5, 1) if k else dice.uniform(0.05, 0.6)
        for k in kinds
    ]
    spans = [length * share / sum(shares) for share in shares]
    motion = [
        _segment(dice, span, k) if k else {"law": "dwell", "span": span} for k, span in zip(kinds, spans, strict=True)
    ]
    first = dice.randrange(len(motion))
    return motion[first:] + motion[:first]


def _linkage(dice, size):
    link = {key: size * dice.size(low, high) for key, low, high in (
        ("crank", 0.2, 0.5), ("coupler", 1.2, 1.7), ("rocker", 0.9, 1.3), ("frame", 1.3, 1.7), ("pivot_radius", 0.6, 1),
        ("slot_arm", 0.5, 1.2), ("roller_arm", 0.1, 0.5), ("roller_radius", 0.01, 0.12),
    )}  # fmt: skip
    link |= {"arm_angle": dice.choice([1, -1]) * dice.uniform(50, 130), "law": dice.choice(STANDARD_LAWS)}
    link |= dice.sometimes(return_law=dice.choice(STANDARD_LAWS)) | dice.sometimes(swing=dice.uniform(20, 60))
    return link | dice.sometimes(dwell_start=dice.uniform(1, 90)) | dice.sometimes(dwell_end=dice.uniform(1, 90))


def draw(seed):
    """The cam types take turns. `size` is about the cam's radius."""
    dice = Dice(seed)
    kind, size = CAM_TYPES[seed % len(CAM_TYPES)], dice.size(1.5, 500)
    cam = {"type": kind} | dice.sometimes(0.15, tolerance=dice.choice([1e-5, 1e-4, 0.02]))
    if kind != "linear":
        cam |= dice.sometimes(0.5, bore=size * dice.size(0.1, 0.9))
        cam |= dice.sometimes(0.4 * (6 < cam.get("bore", 0) < 500), keyway=True, keyway_angle=dice.uniform(0, 360))
    play = dice.sometimes(0.5, clearance=size * dice.size(1e-4, 0.02))
    if kind == "linkage":
        return {"format": 1, "cam": cam | play | {"width": size / 10}, "linkage": _linkage(dice, size)}
    swings = kind == "globoidal" or (kind != "conical" and dice.random() < 0.45)
    tips = {
        "disc": ["roller", "flat", "knife"],
        "conjugate": ["roller", "flat"],
        "linear": ["roller", "roller", "knife"],
    }
    tip = dice.choice(tips.get(kind, ["roller"]))
    follower = {"type": "oscillating" if swings else "translating", "tip": tip}
    roller, lift = size * dice.size(0.05, 0.25 if kind in SPATIAL else 0.7), size * dice.size(0.03, 0.8)
    follower |= {"roller_radius": roller} if tip == "roller" else {}
    arm, length, advance = size * dice.size(1.5, 3), 360, None
    follower |= {"arm_length": arm} if swings and tip != "flat" and kind != "globoidal" else {}
    radius = "auto" if dice.random() < 0.2 else size
    if kind != "linear":
        cam["rotation"] = dice.choice(["ccw", "cw"])
    if kind == "linear":
        length = size * dice.size(2, 6)
        cam |= {"base_height": size / 2, "width": size / 4}
        cam |= dice.sometimes(0.5 * (tip == "roller"), groove=True, groove_depth=size / 8, **play)
    elif kind not in SPATIAL:
        cam |= {"base_radius": radius, "width": size / 4} | dice.sometimes(hub_diameter=size * dice.size(0.95, 2.5))
        cam |= {"groove_depth": size / 8, **play} if kind == "groove" else {}
        cam |= dice.sometimes(0.5 * (kind == "conjugate"), spacer_diameter=size * dice.size(0.95, 1.8))
        follower |= (
            {"pivot_distance": arm * dice.uniform(1, 1.35)}
            if swings
            else dice.sometimes(offset=size * dice.uniform(-0.5, 0.5))
        )
        follower |= dice.sometimes(0.6 * (swings and tip == "flat"), face_offset=size * dice.uniform(-0.3, 0.3))
    else:
        depth = size * dice.size(0.06, 0.3)
        follower |= dice.sometimes(taper_angle=dice.uniform(1, 12))
        cam |= {"radius": radius} | (
            {"base_height": size / 2, "wall_thickness": depth} if kind == "end" else {"groove_depth": depth, **play}
        )
        rib = dice.sometimes(0.3 * (kind != "end"), rib=True)
        if kind == "globoidal":
            rib = dice.sometimes(0.3, stops=dice.choice([4, 6, 8, 12]), hand=dice.choice(["right", "left"])) or rib
            advance = 360 / rib["stops"] if "stops" in rib else None
            cam |= {"length": arm * dice.uniform(0.8, 1.4)}
            follower["pivot_distance"] = size + arm
        elif kind != "end":
            cam |= {
                "length": lift + roller * dice.uniform(3.5, 7) + size * 0.5 * len(rib),
                "track_position": roller * dice.uniform(0.9, 3),
            }
            cam |= {"cone_angle": dice.uniform(2, 25)} if kind == "conical" else {}
        cam |= rib
    motion = _motion(dice, math.degrees(lift / arm) if swings else lift, length, advance)
    data = {
        "format": 1,
        "cam": cam,
        "follower": follower,
        "motion": motion,
        "limits": {"min_radius": size / 20, "min_wall": size / 30},
    }
    loads = {
        "travel_speed" if kind == "linear" else "speed": dice.size(10, 3000),
        "inertia" if swings else "mass": dice.size(0.01, 100),
    }
    data |= dice.sometimes(0.2, loads=loads)
    if kind != "linear":
        cam |= dice.sometimes(phase=dice.uniform(-360, 360))
    if kind != "linear" and kind not in SPATIAL:
        follower |= dice.sometimes(position_angle=dice.uniform(-360, 360)) | dice.sometimes(mirrored=True)
    return data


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


def outcome(data):
    """ "solid", "error" or "refused". Anything else raises."""
    try:
        cam = synthesis_of(data)
        json.dumps(cam.report(), allow_nan=False)
        shape = cam_shape(cam)
    except DesignError:
        return "refused"
    except CamError:
        return (
            "error" if "cam" in locals() and vars(cam).get("_worded") and cam.status == "error" else "refused: no solid"
        )
    assert shape.isValid()
    assert shape.Solids
    assert all(solid.Volume > 0 for solid in shape.Solids)
    if cam.status == "error":
        return "error"
    kind, tolerance = data["cam"]["type"], data["cam"].get("tolerance", 0.001)
    if kind in SPATIAL:
        gaps = spatial_gaps(data, shape, per_segment=2, depths=(0.6, 0.9))
    else:
        gaps = (linkage_gaps if kind == "linkage" else planar_gaps)(data, shape)
    assert np.abs(gaps).max() <= tolerance, f"the follower is off by {gaps.min():.3g} to {gaps.max():.3g} mm"
    return "solid"


if __name__ == "__main__":
    tally = Counter()
    for seed in range(int(sys.argv[1]), int(sys.argv[2]) + 1):
        data, began = draw(seed), time.perf_counter()
        try:
            result = outcome(data)
        except Exception as problem:
            result, place = "FAULT", traceback.extract_tb(problem.__traceback__)[-1]
            print(seed, data["cam"]["type"], repr(problem), place.name, place.lineno, flush=True)
        if result == "refused: no solid" or time.perf_counter() - began > 20:
            print(seed, data["cam"]["type"], result, f"{time.perf_counter() - began:.1f} s", flush=True)
        tally[result] += 1
    print(dict(tally))
