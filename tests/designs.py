"""Designs for the tests."""

import copy
from pathlib import Path

import CamWorkbench
from CamWorkbench.core.design.parameters import BY_NAME

ROOT = Path(__file__).parents[1]
EXAMPLES = sorted(path.stem for path in (ROOT / "examples").glob("*.json"))

ROLLER = {"type": "translating", "tip": "roller", "roller_radius": 10}
KNIFE = {"type": "translating", "tip": "knife"}
FLAT = {"type": "translating", "tip": "flat"}
ROCKER = {"type": "oscillating", "tip": "roller", "roller_radius": 10, "pivot_distance": 100, "arm_length": 85}
KNIFE_ROCKER = {"type": "oscillating", "tip": "knife", "pivot_distance": 100, "arm_length": 85}
FLAT_ROCKER = {"type": "oscillating", "tip": "flat", "pivot_distance": 110, "face_offset": 6}
LOADS = {"speed": 400, "mass": 0.8, "spring_preload": 60, "spring_rate": 4}
SLIDER = {"type": "slider", "lever": 130, "lever_angle": -67, "link": 140, "x": 100, "y": 126}
TOOL_ROCKER = {"type": "rocker", "lever": 130, "lever_angle": -67, "link": 140, "x": 240, "y": 30, "tool_arm": 100}


def example(name):
    return CamWorkbench.load_design(ROOT / "examples" / f"{name}.json")


def lobe(law="cycloidal", lift=20, spans=(120, 60, 120, 60), **options):
    """Rise, dwell, return, dwell; a dwell of no span is left out."""
    moves = [
        {"law": law, "lift": lift, **options},
        {"law": "dwell"},
        {"law": law, "lift": -lift, **options},
        {"law": "dwell"},
    ]
    return [move | {"span": span} for move, span in zip(moves, spans, strict=True) if span]


def design(follower=ROLLER, motion=None, limits=None, loads=None, **cam):
    kind = cam.get("type", "disc")
    size = {"base_height": 20} if kind == "linear" else {"base_radius": 40}
    depth = {"groove_depth": 8} if kind == "groove" or cam.get("groove") else {}
    data = {
        "format": 1,
        "cam": {"type": kind, **size, "width": 12, **depth, **cam},
        "follower": follower,
        "motion": motion or lobe(lift=20 if follower["type"] == "translating" else 10),
    }
    return copy.deepcopy(data | ({"limits": limits} if limits else {}) | ({"loads": loads} if loads else {}))


def changed(data, section="cam", **values):
    data = copy.deepcopy(data)
    data.setdefault(section, {}).update(values)
    return data


def with_tool(output=SLIDER, lift=20, follower=ROCKER, **options):
    return design(follower, lobe(lift=lift), **options) | {"output": dict(output)}


def shaft(*cams, rules=(), **values):
    """Named A, B, C and so on, 30 mm apart."""
    entries = [{"name": chr(65 + n), "axial_position": 30 * n} | copy.deepcopy(cam) for n, cam in enumerate(cams)]
    entries = [{key: value for key, value in entry.items() if key != "format"} for entry in entries]
    data = {"format": 1, "shaft": {"speed": 100} | values, "cams": entries}
    return data | ({"rules": list(rules)} if rules else {})


def waits(cam="B", other="A", **changes):
    rule = {"type": "interlock", "cam": cam, "stays": "under", "level": 2, "other": other}
    return rule | {"while": "above", "other_level": 5} | changes


def scaled(data, factor):
    """All its lengths."""

    def grown(section):
        sizes = {key for key in section if key in BY_NAME and BY_NAME[key].unit == "mm" and section[key] != "auto"}
        return section | {key: section[key] * factor for key in sizes}

    data = data | {key: grown(data[key]) for key in ("cam", "follower", "linkage") if key in data}
    if data["cam"].get("keyway"):
        data["cam"] |= {"keyway_width": data["cam"]["bore"] / 4, "keyway_depth": data["cam"]["bore"] / 8}
    if data.get("follower", {}).get("type") == "translating":
        data["motion"] = [part | ({"lift": part["lift"] * factor} if "lift" in part else {}) for part in data["motion"]]
    if data["cam"]["type"] == "linear":
        data["motion"] = [part | {"span": part["span"] * factor} for part in data["motion"]]
    return data | {"limits": data.get("limits", {}) | {"min_radius": factor, "min_wall": factor}}


def checks(source):
    """The worst check of each id."""
    return {check["id"]: check for check in CamWorkbench.analyse(source)["checks"]}


def failing(source):
    return {name: check["status"] for name, check in checks(source).items() if check["status"] != "ok"}


def figures(source):
    return CamWorkbench.analyse(source)["figures"]
