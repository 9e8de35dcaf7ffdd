"""Seeded designs of every type, from 3 mm to 1 m."""

import math
import random
from functools import partial

import numpy as np

from CamWorkbench import indexer_design
from CamWorkbench.core.design.laws import STANDARD_LAWS
from CamWorkbench.core.design.scopes import CAM_TYPES, SPATIAL

KINDS = CAM_TYPES[:9]  # the others are made from these


class Dice(random.Random):
    def __init__(self, seed):
        """Under 2,000 it has only the first ten laws, so that the seeds which tests name keep their designs."""
        super().__init__(seed)
        self.laws = STANDARD_LAWS[: 10 if seed < 2000 else None]

    def size(self, low, high):
        """Evenly spread in its logarithm."""
        return float(f"{math.exp(self.uniform(math.log(low), math.log(high))):.4g}")

    def sometimes(self, share=0.3, **values):
        return values if self.random() < share else {}


def _segment(dice, span, lift):
    law = dice.choice([*dice.laws * 3, "constant-velocity", "polynomial", "poly-ends", "spline", "table"])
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
    link |= {"arm_angle": dice.choice([1, -1]) * dice.uniform(50, 130), "law": dice.choice(dice.laws)}
    link |= dice.sometimes(return_law=dice.choice(dice.laws)) | dice.sometimes(swing=dice.uniform(20, 60))
    return link | dice.sometimes(dwell_start=dice.uniform(1, 90)) | dice.sometimes(dwell_end=dice.uniform(1, 90))


def draw(seed):
    """The cam types take turns. `size` is about the cam's radius."""
    dice = Dice(seed)
    kind, size = KINDS[seed % len(KINDS)], dice.size(1.5, 500)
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


def _like(dice, kind):
    """A design of one of the first kinds, and its size."""
    data = draw(len(KINDS) * dice.randrange(10**6) + KINDS.index(kind))
    return data, data["limits"]["min_wall"] * 30


def _without(section, *keys):
    for key in keys:
        section.pop(key, None)


def _lobed(data, lobes):
    """Steep as they become, the lifts of a cycle shrink with the spans."""
    data["cam"]["lobes"], shrink = lobes, 1 if data["cam"].get("stops") else lobes
    data["motion"] = [_resized(segment, 1 / lobes, 1 / shrink) for segment in data["motion"]]
    return data


def _resized(segment, along, up):
    changed = (
        segment | {"span": segment["span"] * along} | ({"lift": segment["lift"] * up} if "lift" in segment else {})
    )
    changed |= {"end_velocity": segment["end_velocity"] * up / along} if "end_velocity" in segment else {}
    return changed | ({"points": [[x * along, y * up] for x, y in segment["points"]]} if "points" in segment else {})


def _stroke(data):
    return max(abs(segment.get("lift", 0)) for segment in data["motion"])


def _other_tip(dice, data):
    follower = data["follower"]
    if follower["tip"] == "flat" and follower["type"] == "translating":
        follower |= dice.sometimes(0.7, face_angle=dice.uniform(-35, 35))
    elif follower["tip"] == "roller" and dice.random() < 0.4:
        follower |= {"tip": "shoe", "shoe_radius": follower.pop("roller_radius") * dice.size(1, 4)}
    return data


def _tips(dice):
    return _other_tip(dice, _like(dice, dice.choice(["disc", "conjugate"]))[0])


def _lobes(dice):
    return _lobed(
        _like(dice, dice.choice([k for k in KINDS if k not in ("linear", "linkage")]))[0], dice.choice([2, 3, 5])
    )


def _ring(dice):
    data, _ = _like(dice, "groove")
    _without(
        data["cam"],
        "groove_depth",
        "clearance",
        *["bore", "keyway", "keyway_angle", "hub_diameter"] * dice.randrange(2),
    )
    data["cam"]["type"] = "ring"
    data["follower"]["roller_radius"] /= 2
    return data


def _yoke(dice):
    data, size = _like(dice, "disc")
    tip = dice.choice([{"tip": "flat"}, {"tip": "roller", "roller_radius": size * dice.size(0.05, 0.5)}])
    _without(data, "loads")
    data["cam"]["type"], data["follower"] = "yoke", {"type": "translating"} | tip
    data["motion"] = _motion(dice, 0, 180, size * dice.size(0.03, 0.4) * dice.choice([1, -1]))
    return _lobed(_other_tip(dice, data), dice.choice([1, 1, 3]))


def _snail(dice):
    data, _ = _like(dice, "disc")
    data["cam"]["type"], data["motion"] = "snail", _motion(dice, 0, 360, _stroke(data))
    return _lobed(_other_tip(dice, data), dice.choice([1, 1, 2, 4]))


def _open(dice, kind):
    data, size = _like(dice, kind)
    cam, follower, span = data["cam"], data["follower"], dice.uniform(40, 330)
    _without(cam, "rib")
    cam["open_track"], data["motion"] = True, _motion(dice, _stroke(data) * span / 400, span)
    if kind != "disc" and follower["type"] == "translating" and dice.random() < 0.5:
        turns = dice.uniform(1, 3)
        lift = turns * follower["roller_radius"] * dice.uniform(2, 4)
        data["motion"] = [{"law": dice.choice(["constant-velocity", "cruise"]), "span": 360 * turns, "lift": lift}]
        cam |= {"length": cam["length"] + lift} if kind == "barrel" else {}
    if kind == "groove":
        cam |= dice.sometimes(groove_depth=cam["width"])
    elif kind == "barrel":
        cam |= dice.sometimes(entry_slot=dice.choice(["lower-end", "upper-end"]))
        if "bore" not in cam and cam["radius"] != "auto":
            cam |= dice.sometimes(0.5, bore=2 * size - 1.7 * cam["groove_depth"])
    return data


def _finished_spatial(dice):
    data, size = _like(dice, dice.choice(["barrel", "end", "conical", "conical", "globoidal"]))
    cam, follower = data["cam"], data["follower"]
    cam |= dice.sometimes(0.6, hub_diameter=cam.get("bore", 0) + size * dice.size(0.1, 0.7), hub_length=size / 4)
    cam |= dice.sometimes(0.7 * (cam["type"] != "end"), floor_clearance=size * dice.size(0.002, 0.03))
    if cam["type"] == "conical":
        _without(data, "loads")
        follower |= {"type": "oscillating", "arm_length": size * dice.size(1.5, 3)}
        data["motion"] = [_resized(segment, 1, math.degrees(1 / follower["arm_length"])) for segment in data["motion"]]
    return data


def _indexer(dice, kind):
    """From the catalogue's proportions, each a little off."""
    stops = dice.choice({"parallel": range(1, 9), "globoidal": (2, 3, 4, 6, 8, 12), "barrel": (6, 8, 12, 16, 24)}[kind])
    data = indexer_design(
        kind, stops=stops, index_angle=round(dice.uniform(150, 330)), centre_distance=dice.size(8, 900)
    )
    cam, follower = data["cam"], data["follower"]
    data["motion"][0] = _segment(dice, data["motion"][0]["span"], data["motion"][0]["lift"])
    data["motion"] = data["motion"][:: dice.choice([1, -1])]
    for section, key in ((cam, "length"), (follower, "roller_radius"), (follower, "arm_length")):
        section |= (
            {key: section[key] * dice.uniform(0.8, 1.1)}
            if key in section and (kind, key) != ("barrel", "arm_length")
            else {}
        )
    cam |= {"rotation": dice.choice(["ccw", "cw"])} | dice.sometimes(phase=dice.uniform(-360, 360))
    cam |= dice.sometimes(clearance=follower["roller_radius"] / 200) | dice.sometimes(hub_diameter=1.5 * cam["bore"])
    if kind == "parallel":
        follower |= dice.sometimes(position_angle=dice.uniform(-180, 180))
    else:
        cam["hand"] = dice.choice(["right", "left"])
        follower |= dice.sometimes(taper_angle=dice.uniform(1, 8))
    data |= dice.sometimes(0.2, loads={"speed": dice.size(10, 500), "inertia": dice.size(10, 1e5)})
    return _lobed(data, 2) if stops >= 6 and dice.random() < 0.2 else data


def _conoid(dice):
    data, size = _like(dice, "disc")
    ball, station, motion = size * dice.size(0.05, 0.3), 0.0, []
    for _ in range(dice.choice([2, 3, 4, 6])):
        own = [
            s | {"law": dice.choice(dice.laws[1:])} if s["law"] == "constant-velocity" else s
            for s in _motion(dice, size * dice.size(0.03, 0.25), 360)
        ]
        own[0] |= dice.sometimes(level=size * dice.uniform(-0.1, 0.1))
        motion += [segment | {"station": station} for segment in own]
        station += size * dice.uniform(0.4, 1)
    _without(data["cam"], "width")
    data["cam"] |= {
        "type": "conoid",
        "track_position": ball,
        "length": motion[-1]["station"] + 2 * ball,
    } | dice.sometimes(blend="eased")
    data |= {"follower": {"type": "translating", "tip": "ball", "ball_radius": ball}, "motion": motion}
    return data | ({"loads": {"speed": 100, "mass": 0.1, "spring_preload": 30}} if "loads" in data else {})


FURTHER = [
    _tips, _lobes, _ring, _yoke, _snail, _finished_spatial, _conoid,
    *(partial(_open, kind=kind) for kind in ("disc", "groove", "barrel")),
    *(partial(_indexer, kind=kind) for kind in ("parallel", "globoidal", "barrel")),
]  # fmt: skip


def draw_further(seed):
    """The further types and options take turns."""
    return FURTHER[seed % len(FURTHER)](Dice(seed))
