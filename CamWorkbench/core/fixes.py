"""A change to the design that clears a failing check. Every proposal is tried before it is made."""

from __future__ import annotations

import copy
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import NamedTuple

from .arrays import rounded_up
from .cam import Cam
from .checks import ERROR, OK, SEVERITY, Check, quantity
from .design import DesignData, parse_design
from .edits import with_span, with_values
from .errors import CamError
from .optimising import optimise
from .parameters import BY_NAME
from .springs import spring_for
from .synthesis import synthesise

# By check: what to try in turn. + enlarges a parameter and - shrinks it; other words name a method of _Search.
_LARGER = "+base_radius +radius"
_SLOWER = "-speed -travel_speed"
_STEEP = f"{_LARGER} -base_radius +spacing +arm_angle +pivot_distance +arm_length -arm_length span bell_crank"
_SHARP = f"{_LARGER} -roller_radius +spacing +arm_angle smooth span"
_REMEDIES = {
    "pressure_angle": _STEEP,
    "pressure_angle_return": _STEEP,
    "undercut": _SHARP,
    "convexity": _SHARP,
    "min_radius": _SHARP,
    "continuity": "smooth",
    "bore": f"{_LARGER} +spacing +arm_angle +pivot_radius -bore",
    "reach": "+slot_arm",
    "transmission_angle": "-crank",
    "end_wall": "+length +track_position -track_position +base_height",
    "rib": "+spacing +arm_angle -roller_radius",
    "hand_over": "+length",
    "engagement": "+groove_depth +radius +arm_length",
    "table_deviation": "",
    "hub": "+hub_diameter",
    "spacer": "+spacer_diameter",
    "rim": "+outer_radius +base_height",
    "floor": "+width",
    "pivot_clearance": "+pivot_distance -base_radius",
    "jump": f"spring smooth {_SLOWER}",
    "contact_stress": f"+width +contact_width +groove_depth +wall_thickness {_LARGER} +roller_radius {_SLOWER}",
    "jamming": f"+guide_length -overhang {_LARGER}",
}
_SMOOTHER = {
    "constant-velocity": "cruise",
    "parabolic": "modified-trapezoid",
    "harmonic": "modified-sine",
    "double-harmonic": "modified-sine",
    "polynomial": "poly-345",
}


class Fix(NamedTuple):
    label: str
    design: DesignData


def fix_for(data: DesignData, check_id: str, part: str = "") -> Fix | None:
    """The first remedy that makes nothing else worse; failing that, the first that brings no new error."""
    cam = synthesise(parse_design(data))
    check = next((c for c in cam.checks if (c.id, c.part) == (check_id, part) and c.status != OK), None)
    if check is None:
        return None
    search, before, second_best = _Search(data, cam, check), _statuses(cam), None
    for fix in search.proposals():
        after = search.cleared(fix.design)
        if after is None:
            continue
        worse = [status for key, status in after.items() if SEVERITY[status] > SEVERITY[before.get(key, OK)]]
        if not worse:
            return fix
        if ERROR not in worse:
            second_best = second_best or fix
    return second_best


def _statuses(cam: Cam) -> dict[tuple[str, str], str]:
    return {(check.id, check.part): check.status for check in cam.checks}


class _Search:
    def __init__(self, data: DesignData, cam: Cam, check: Check) -> None:
        self.data, self.cam, self.check = data, cam, check

    def cleared(self, data: DesignData) -> dict[tuple[str, str], str] | None:
        """The statuses of a design in which the check passes."""
        key = self.check.id, self.check.part
        with suppress(CamError):
            cam = synthesise(parse_design(data))
            if not any(rule.excess() > 1e-9 for rule in cam.rules if (rule.id, rule.part) == key):
                statuses = _statuses(cam)
                return statuses if statuses.get(key, OK) == OK else None
        return None

    def proposals(self) -> Iterator[Fix]:
        cornered = self.cam.programme.velocity_steps.any()  # which no size cures
        for word in sorted(_REMEDIES.get(self.check.id, "").split(), key=lambda w: not (cornered and w == "smooth")):
            if word[0] in "+-":
                yield from self._scaled(word[1:], 1.15 if word[0] == "+" else 1 / 1.15)
            else:
                yield from getattr(self, f"_{word}")()

    def _nearest(self, start: float, ratio: float, change: Callable[[float], DesignData]) -> float | None:
        """The three-digit value nearest the start, in the direction of the ratio, that clears the check."""
        bad = start
        for step in range(1, 22):
            good = rounded_up(start * ratio**step, 3)
            if self.cleared(change(good)) is not None:
                break
            bad = good
        else:
            return None
        while min(good, bad) < (middle := float(f"{(good + bad) / 2:.3g}")) < max(good, bad):
            good, bad = (good, middle) if self.cleared(change(middle)) is None else (middle, bad)
        return good

    def _scaled(self, name: str, ratio: float) -> Iterator[Fix]:
        start = self.cam.design.get(name)
        value = self._nearest(start, ratio, lambda value: with_values(self.data, {name: value})) if start else None
        if value:
            label = f"Set {BY_NAME[name].label.lower()} to {quantity(value, BY_NAME[name].unit)}"
            yield Fix(label, with_values(self.data, {name: value}))

    def _span(self) -> Iterator[Fix]:
        """Lengthen every moving segment that fails."""
        programme, data, done = self.cam.programme, self.data, {}
        middles = [(start + end) / 2 for start, end in self.check.ranges]
        numbers = programme.segment[programme.locate(middles)[0]].tolist() if "motion" in data else []
        numbers = sorted({number for number in numbers if data["motion"][number]["law"] != "dwell"})

        def longer(factor: float) -> DesignData:
            changed = data
            for number in numbers:
                done[number] = rounded_up(data["motion"][number]["span"] * factor, 3)
                changed = with_span(changed, number, done[number], programme.cyclic)
            return changed

        factor = self._nearest(1.0, 1.15, longer) if numbers else None
        if factor:
            design, unit = longer(factor), self.cam.design.unit("span")
            spans = " and ".join(f"segment {number + 1} to {quantity(span, unit)}" for number, span in done.items())
            yield Fix(f"Lengthen {spans}", design)

    def _smooth(self) -> Iterator[Fix]:
        """Replace the laws that have steps: first only the segments that touch a failing place, then all."""
        if "linkage" in self.data:
            laws = {key: _SMOOTHER[law] for key in ("law", "return_law") if (law := self.cam.design[key]) in _SMOOTHER}
            data = with_values(self.data, laws)
            for key in laws:
                data["linkage"].pop(key.replace("law", "coefficients"), None)
            yield Fix(f"Use {' and '.join(dict.fromkeys(laws.values()))}", data)
        for everywhere in (False, True):
            data, changes, start = copy.deepcopy(self.data), {}, 0.0
            for number, segment in enumerate(data.get("motion", ()), 1):
                end = start + segment["span"]
                near = any(
                    (a - 1e-6 <= end and start <= b + 1e-6) or (a == 0 and number == len(data["motion"]))
                    for a, b in self.check.ranges
                )
                if near or everywhere:
                    if segment["law"] in _SMOOTHER:
                        changes[number] = segment["law"] = _SMOOTHER[segment["law"]]
                        segment.pop("coefficients", None)
                    for key in [key for key in segment if key.endswith(("_velocity", "_acceleration"))]:
                        changes[number] = "automatic ends"
                        del segment[key]
                start = end
            if changes:
                numbers = ", ".join(map(str, changes))
                yield Fix(f"Use {' and '.join(dict.fromkeys(changes.values()))} in segment {numbers}", data)

    def _bell_crank(self) -> Iterator[Fix]:
        if "linkage" in self.data:
            with suppress(CamError):
                best = optimise(self.cam.asked)
                sizes = ", ".join(quantity(value, BY_NAME[name].unit, 4) for name, value in best.items())
                yield Fix(f"Set the bell crank to {sizes}", with_values(self.data, best))

    def _spring(self) -> Iterator[Fix]:
        with suppress(CamError):
            spring = spring_for(parse_design(self.data), 0.3)
            preload, rate = (quantity(value, BY_NAME[name].unit) for name, value in spring.items())
            yield Fix(f"Set the spring to {preload} and {rate}", with_values(self.data, spring))
