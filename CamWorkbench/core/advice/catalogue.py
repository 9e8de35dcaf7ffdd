"""An indexer from the four things that a catalogue asks: stops, index angle, centre distance and law."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import product
from typing import Any

from ..cams.synthesis import synthesise
from ..checks.results import OK, SEVERITY
from ..design.checked import FORMAT, DesignData, parse_design
from ..design.declaration import SMALLEST, Parameter, plain
from ..errors import CamError, DesignError
from ..language import tr
from ..motion.shapes import peak_factors

KINDS = ("parallel", "globoidal", "barrel")
LAWS_AT_REST = (
    "modified-sine",
    "modified-trapezoid",
    "modified-constant-velocity",
    "cycloidal",
    "poly-345",
    "poly-4567",
)
_ASKED = (
    Parameter("", "kind", "", "", kind="choice", choices=KINDS),
    Parameter("", "stops", "", "", kind="integer", low=1, high=96),
    Parameter("", "index_angle", "", "", unit="deg", low=10, high=360),
    Parameter("", "centre_distance", "", "", unit="mm", low=5, high=5000),
    Parameter("", "law", "", "", kind="choice", choices=LAWS_AT_REST),
)
_ROLLER_SHARES = (1.0, 0.75, 0.55)  # of the largest sensible radius, in the order of trial

Sizes = tuple[dict[str, Any], dict[str, Any]]  # of the cam, and of the follower


def _round(value: float) -> Any:
    return plain(float(f"{value:.{2 if value < 100 else 3}g}"))


def _shaft(core_radius: float) -> dict[str, Any]:
    bore = _round(min(1.1 * core_radius, 20 + core_radius / 4))
    return {"bore": bore} | ({"keyway": True} if 10 <= bore <= 500 else {})


def _track(roller: float) -> dict[str, Any]:
    return {"groove_depth": _round(1.2 * roller), "floor_clearance": _round(roller / 16)}


def _parallel(stops: int, gearing: float, distance: float) -> Iterator[list[Sizes]]:
    """Like two gears, cam and turret roll on circles whose sizes follow from `gearing`. The rollers stand near that."""

    def sizes(per_stop: int, share: float, stretch: float) -> Sizes:
        arm = _round(distance * min(stretch * 0.85 / (1 + gearing), 0.72))
        roller = _round(share * min(distance / 10, 0.3 * arm, 0.45 * arm * math.tau / (stops * per_stop)))
        core = distance - arm - roller
        plates = {"width": _round(1.2 * roller), "gap": _round(roller), "spacer_diameter": _round(1.75 * core)}
        cam = {"type": "parallel-indexer", "stops": stops, "rollers_per_stop": per_stop, **plates, **_shaft(0.8 * core)}
        return cam, {"roller_radius": roller, "pivot_distance": plain(distance), "arm_length": arm}

    for share, per_stop in product(_ROLLER_SHARES, {1: (6, 8), 2: (4, 6)}.get(stops, (2,))):
        yield [sizes(per_stop, share, stretch) for stretch in (0.88, 1.0, 1.1, 1.2)]


def _globoidal(stops: int, gearing: float, distance: float) -> Iterator[list[Sizes]]:
    """The distance is shared between turret and cam so that the pressure angle is about 32°."""
    ratio, per_stop = min(max(0.62 / gearing, 0.55), 1.5), math.ceil(6 / stops)
    for more, share in product((0, 1), _ROLLER_SHARES):
        reach, pitch = distance * ratio / (1 + ratio), math.tau / (stops * (per_stop + more))
        roller = _round(
            share * min(distance / 13, reach * pitch / (3.6 * math.hypot(1, gearing * ratio) + 1.2 * pitch))
        )
        radius = _round(distance - reach + 1.2 * roller)
        length = _round(min(2 * reach * math.sin(min(0.95 * pitch, 0.8)) + roller, 1.9 * (distance - radius)))
        cam = {
            "type": "globoidal",
            "radius": radius,
            "length": length,
            "stops": stops,
            "rollers_per_stop": per_stop + more,
        }
        yield [
            (
                cam | _track(roller) | _shaft(distance - reach),
                {"roller_radius": roller, "pivot_distance": plain(distance)},
            )
        ]


def _barrel(stops: int, gearing: float, distance: float) -> Iterator[list[Sizes]]:
    """In a dwell two rollers face the cylinder's axis."""
    per_stop = math.ceil(12 / stops)
    pitch = math.tau / (stops * per_stop)
    for share, larger in product(_ROLLER_SHARES, (1.0, 1.4)):
        arm, core = distance / math.cos(pitch / 2), distance * larger * max(gearing / 0.5, 0.6)
        roller = _round(share * min(distance / 8, arm * pitch / 4.2, 0.3 * distance**2 / core))
        sizes = {"radius": _round(core + 1.2 * roller), "length": _round(2.1 * arm * pitch + roller)}
        cam = {"type": "barrel-indexer", **sizes, "stops": stops, "rollers_per_stop": per_stop}
        yield [
            (
                cam | _track(roller) | _shaft(core),
                {"roller_radius": roller, "pivot_distance": plain(distance), "arm_length": _round(arm)},
            )
        ]


def indexer_design(*asked: Any) -> DesignData:
    """Of a few usual proportions, the first that passes every check; or else the one that comes nearest."""
    kind, stops, angle, distance, law = (p.checked(value, p.key) for p, value in zip(_ASKED, asked, strict=True))
    motion = [{"law": law, "span": plain(angle), "lift": plain(round(360 / stops, 9))}]
    motion += [{"law": "dwell", "span": plain(round(360 - angle, 9))}] * (angle <= 360 - SMALLEST)
    gearing = (peak_factors(law) or (2,))[0] * 360 / stops / angle  # the turret's greatest speed over the cam's
    limits = {"pressure_angle": 50} if kind == "globoidal" else {}
    limits |= {"min_radius": _round(distance / 50), "min_wall": _round(distance / 50)} if distance < 100 else {}
    common, problems = {"motion": motion} | ({"limits": limits} if limits else {}), []
    tried: list[tuple[tuple[float, ...], DesignData]] = []
    for rivals in {"parallel": _parallel, "globoidal": _globoidal, "barrel": _barrel}[kind](stops, gearing, distance):
        for cam, follower in rivals:
            data = {
                "format": FORMAT,
                "cam": cam,
                "follower": {"type": "oscillating", "tip": "roller"} | follower,
            } | common
            try:
                tried.append((_demerits(data), data))
            except CamError as problem:
                problems.append(problem)
        if any(not demerits[0] for demerits, _ in tried):
            break
    if not tried:
        raise DesignError(tr("No such indexer was found. A longer index angle helps. {problems}", problems=problems[0]))
    return min(tried, key=lambda trial: trial[0])[1]


def _demerits(data: DesignData) -> tuple[float, ...]:
    """The worst status, how many checks fail, and the pressure angle."""
    cam = synthesise(parse_design(data))
    failing = [SEVERITY[check.status] for check in cam.checks if check.status != OK]
    return max(failing, default=0), len(failing), cam.figures["max_pressure_angle"]
