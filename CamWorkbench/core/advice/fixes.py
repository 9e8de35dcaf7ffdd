"""A change to the design that clears a failing check. Every proposal is tried before it is made."""

from __future__ import annotations

import copy
import json
import math
from collections.abc import Callable, Collection, Iterator
from contextlib import suppress
from functools import lru_cache, partial
from typing import NamedTuple

import numpy as np

from ..cams.cam import Cam
from ..cams.synthesis import synthesise
from ..checks.results import ERROR, OK, SEVERITY, Check, Rule, quantity, round_up, written
from ..design.checked import DesignData, parse_design
from ..design.declaration import AUTO, plain
from ..design.edits import stations_of, with_span, with_values
from ..design.laws import LAWS, comes_back
from ..design.parameters import BY_NAME, laws_text
from ..design.units import conversion
from ..errors import CamError
from ..geometry.arrays import rounded_up
from ..language import joined, listed, lowered, tr
from ..motion.process import PROCESS_KEYS
from ..progress import tick
from .optimising import optimise
from .remedies import CURVATURE, KINDRED, REMEDIES, Change, Resize
from .springs import spring_for

Key = tuple[str, str]  # a check's id and part
_STEP = 1.15  # the ratio between the values that are tried first
_REMEMBERED = 1500  # smooth pieces, of all the cams that were tried and are kept
Trials = Callable[[str], Cam | None]  # from the text of a design, which can be a key

_SMOOTHER = {name: law.smoother for name, law in LAWS.items() if law.smoother}


class Fix(NamedTuple):
    """`remaining` are the labels of the checks that still fail after it."""

    label: str
    design: DesignData
    remaining: tuple[str, ...] = ()


def fix_for(data: DesignData, check_id: str, part: str = "", fixed: Collection[str] = ()) -> Fix | None:
    """A change that clears the check, and with it as many of the related ones as any single change does.

    The first that makes nothing else worse is taken; failing that, the first that brings no new error. The
    parameters in `fixed` are left alone.
    """
    cam = synthesise(parse_design(data))
    failing = {(check.id, check.part): check for check in cam.checks if check.status != OK}
    if (check_id, part) not in failing:
        return None
    goals = [frozenset(key for key in failing if key[0] in kin) for kin in KINDRED if check_id in kin]
    # The searches for each goal try the same designs.
    second_best, trials = None, lru_cache(1 + _REMEMBERED // cam.programme.count)(_trial)
    searches = [
        _Search(data, cam, failing[check_id, part], goal, trials)
        for goal in dict.fromkeys([*goals, frozenset([(check_id, part)])])
    ]
    # A measured cam is to stay the size that it is, so another fit of its table comes before all else.
    for search, fixes in [*((s, s.refits()) for s in searches), *((s, s.proposals(fixed)) for s in searches)]:
        for fix in fixes:
            left = search.cleared(fix.design)
            if left is None:
                continue
            fix = fix._replace(remaining=tuple(check.label for check in left))
            before = (failing[c.id, c.part].status if (c.id, c.part) in failing else OK for c in left)
            worse = [c.status for c, status in zip(left, before, strict=True) if SEVERITY[c.status] > SEVERITY[status]]
            if not worse:
                return fix
            if ERROR not in worse:
                second_best = second_best or fix
    return second_best


def _using(changes: dict[int, str]) -> str:
    """The label for these laws, by the numbers of their segments."""
    laws, numbers = laws_text(changes.values()), ", ".join(map(str, changes))
    return tr("Use {laws} in segment {numbers}", laws=laws, numbers=numbers)


def _trial(design: str) -> Cam | None:
    tick()
    with suppress(CamError):
        return synthesise(parse_design(json.loads(design)))
    return None


@lru_cache(1)  # since it takes a second, and is the same for each check
def _optimised(design: str) -> dict[str, float]:
    with suppress(CamError):
        return optimise(parse_design(json.loads(design)))
    return {}


def _first(start: float, ratio: float, serves: Callable[[float], bool]) -> float | None:
    """The three-digit value nearest the start, in the direction of the ratio, that serves."""
    bad = start
    for step in range(1, 22):
        good = rounded_up(start * ratio**step, 3)
        if serves(good):
            break
        bad = good
    else:
        return None
    while min(good, bad) < (middle := float(f"{(good + bad) / 2:.3g}")) < max(good, bad):
        good, bad = (middle, bad) if serves(middle) else (good, middle)
    return good


class _Search:
    """For changes that clear all the checks in `goal`, by the remedies of one of them."""

    def __init__(self, data: DesignData, cam: Cam, check: Check, goal: frozenset[Key], trials: Trials) -> None:
        self.data, self.cam, self.check, self.goal, self._trials = data, cam, check, goal, trials
        self.ranges = [span for other in cam.checks if (other.id, other.part) in goal for span in other.ranges]

    def _cam_of(self, data: DesignData) -> Cam | None:
        return self._trials(json.dumps(data))

    def _rules_of(self, cam: Cam) -> list[Rule]:
        """Those of the goal."""
        rules = [rule for rule in cam.rules if (rule.id, rule.part) in self.goal]
        others = cam.forces.other_rules if cam.forces and not rules else ()  # which are slow to set up
        return rules or [rule for rule in others if (rule.id, rule.part) in self.goal]

    def _keeps_rules(self, data: DesignData) -> bool:
        """That is far quicker to tell than all the checks, and mostly decides."""
        with suppress(CamError):
            if cam := self._cam_of(data):
                rules = self._rules_of(cam)
                return not any(rule.excess(refined) > 1e-9 for refined in (False, True) for rule in rules)
        return False

    def cleared(self, data: DesignData) -> list[Check] | None:
        """The checks that still fail, in a design that meets the goal."""
        with suppress(CamError):
            if self._keeps_rules(data) and (cam := self._cam_of(data)):
                left = [check for check in cam.checks if check.status != OK]
                return None if any((check.id, check.part) in self.goal for check in left) else left
        return None

    def proposals(self, fixed: Collection[str]) -> Iterator[Fix]:
        changes = {
            Change.LONGER_SPANS: self._span,
            Change.SMOOTHER_LAWS: self._smooth,
            Change.BELL_CRANK: self._bell_crank,
            Change.LEVER_ANGLE: self._lever_angle,
            Change.SPRING: self._spring,
            Change.MORE_ROLLERS: self._more_rollers,
            Change.WIDER_STATIONS: self._wider_stations,
            Change.SHORTER_SPANS: self._shorter_spans,
            Change.EASED_BLEND: self._eased_blend,
            Change.SMOOTHEST_LAWS: self._smoothest,
            Change.PRELOAD: self._preload,
            Change.OTHER_ENTRY: self._other_entry,
        }
        cornered = self.cam.programme.velocity_steps.any()  # which no size cures
        for remedy in sorted(REMEDIES[self.check.id], key=lambda r: not (cornered and r is Change.SMOOTHER_LAWS)):
            if not isinstance(remedy, Resize):
                yield from changes[remedy]()
            elif remedy.name not in fixed:
                yield from self._scaled(remedy.name, _STEP if remedy.larger else 1 / _STEP)

    def _nearest(self, start: float, ratio: float, change: Callable[[float], DesignData]) -> float | None:
        """The `_first` value that clears the goal."""
        if self._rules_of(self.cam):
            found = _first(start, ratio, lambda value: self._keeps_rules(change(value)))
            if found is None or self.cleared(change(found)) is not None:
                return found
        return _first(start, ratio, lambda value: self.cleared(change(value)) is not None)

    def _scaled(self, name: str, ratio: float, start: float = 0.0) -> Iterator[Fix]:
        start = start or self.cam.design.get(name)
        factor, unit = conversion(BY_NAME[name].unit)

        def change(size: float) -> DesignData:
            return with_values(self.data, {name: float(f"{math.copysign(size, start) / factor:.12g}")})

        if start and (size := self._nearest(abs(start) * factor, ratio, change)):
            value = written(math.copysign(size, start), unit, 3)
            yield Fix(tr("Set {label} to {value}", label=lowered(tr(BY_NAME[name].label)), value=value), change(size))

    def _segments_at(self, positions: list[float]) -> list[int]:
        """The indices of the given segments that are there: in any lobe, and at any station."""
        motion, found = self.cam.asked.motion, []
        for own in stations_of(motion):
            ends = np.cumsum([motion[index]["span"] for index in own])
            found += [own[index] for index in np.searchsorted(ends, np.mod(positions, ends[-1]), side="right")]
        return found

    def _span(self) -> Iterator[Fix]:
        """Lengthen every moving segment that fails."""
        programme, data, done = self.cam.programme, self.data, {}
        middles = [(start + end) / 2 for start, end in self.ranges]
        numbers = self._segments_at(middles)
        numbers = sorted({number for number in numbers if data["motion"][number]["law"] != "dwell"})

        def longer(factor: float) -> DesignData:
            changed = data
            for number in numbers:
                done[number] = round_up(data["motion"][number]["span"] * factor, self.cam.design.unit("span"))
                changed = with_span(changed, number, done[number], programme.cyclic)
            return changed

        factor = self._nearest(1.0, _STEP, longer) if numbers else None
        if factor:
            design, unit = longer(factor), self.cam.design.unit("span")
            spans = joined(
                tr("segment {number} to {span}", number=number + 1, span=quantity(span, unit))
                for number, span in done.items()
            )
            yield Fix(tr("Lengthen {spans}", spans=spans), design)

    def _smooth(self) -> Iterator[Fix]:
        """Replace the laws that have steps: first only the segments that touch a failing place, then all."""
        if "return_law" in self.cam.design.values:
            laws = {key: _SMOOTHER[law] for key in ("law", "return_law") if (law := self.cam.design[key]) in _SMOOTHER}
            data = with_values(self.data, laws)
            for key in laws:
                data["linkage"].pop(key.replace("law", "coefficients"), None)
            yield Fix(tr("Use {laws}", laws=laws_text(laws.values())), data)
        near = self._segments_at([x for a, b in self.ranges for x in np.linspace(a - 1e-6, b + 1e-6, 200).tolist()])
        for everywhere in (False, True):
            data, changes = copy.deepcopy(self.data), {}
            for number, segment in enumerate(data.get("motion", ()), 1):
                if everywhere or number - 1 in near:
                    if segment["law"] in _SMOOTHER:
                        changes[number] = segment["law"] = _SMOOTHER[segment["law"]]
                        segment.pop("coefficients", None)
                    for key in [key for key in segment if key.endswith(("_velocity", "_acceleration"))]:
                        changes[number] = tr("automatic ends")
                        del segment[key]
            if changes:
                yield Fix(_using(changes), data)

    def _smoothest(self) -> Iterator[Fix]:
        """For every move of an elastic follower, a law with no step even in its fourth derivative."""
        motion = [dict(segment) for segment in self.data.get("motion", ()) if "damping_ratio" in self.cam.design.values]
        changes = {}
        for number, segment in enumerate(motion, 1):
            law = "poly-5678910" if comes_back(segment) else "poly-56789"
            if segment["law"] not in ("dwell", "poly-67891011", law):
                kept = ("span", "lift", "station", "level", *PROCESS_KEYS)
                motion[number - 1] = {"law": law} | {key: segment[key] for key in kept if key in segment}
                changes[number] = law
        if changes:
            yield Fix(_using(changes), self.data | {"motion": motion})

    def _preload(self) -> Iterator[Fix]:
        """There may be none to scale, so the search starts from a share of the peak thrust."""
        if forces := self.cam.forces:
            coiled, peak = forces.statics.coiled, float(np.abs(forces.grid.thrust).max())
            name, usual = ("coil_force", 0.0) if coiled else (forces.statics.keys[0], peak / 2)
            for start in dict.fromkeys([self.cam.design[name], usual, 15 * (usual or self.cam.design[name])]):
                yield from self._scaled(name, _STEP, start)

    def _bell_crank(self) -> Iterator[Fix]:
        if "slot_arm" in self.cam.design.values and (best := _optimised(json.dumps(self.data))):
            sizes = listed(quantity(value, BY_NAME[name].unit, 4) for name, value in best.items())
            yield Fix(tr("Set the bell crank to {sizes}", sizes=sizes), with_values(self.data, best))

    def _lever_angle(self) -> Iterator[Fix]:
        """An angle is turned, not scaled: by whole degrees, as few as will do."""
        start = self.cam.design.get("lever_angle")
        for turn in sorted(range(-90, 91), key=abs) if start is not None else ():
            data = with_values(self.data, {"lever_angle": round(start + turn)})
            if self.cleared(data) is not None:
                yield Fix(tr("Set lever angle to {start}", start=quantity(round(start + turn), "deg")), data)
                return

    def _more_rollers(self) -> Iterator[Fix]:
        start = self.cam.design.get("rollers_per_stop")
        for count in range(start + 1, min(start + 5, 13)) if start else ():
            yield Fix(
                tr("Set rollers per stop to {count}", count=count), with_values(self.data, {"rollers_per_stop": count})
            )

    def _stretched(self, key: str, factor: float) -> DesignData:
        """With this key of every segment."""
        motion = [segment | {key: plain(round(segment.get(key, 0) * factor, 6))} for segment in self.data["motion"]]
        return self.data | {"motion": motion}

    def _wider_stations(self) -> Iterator[Fix]:
        design = self.cam.design

        def wider(factor: float) -> DesignData:
            sizes = {"length": round_up(design["length"] + (factor - 1) * design.motion[-1]["station"], "mm")}
            slid = (
                {}
                if self.cam.asked["slide_position"] == AUTO
                else {"slide_position": round(design["slide_position"] * factor, 6)}
            )
            return with_values(self._stretched("station", factor), sizes | slid)

        if "slide_position" in design.values and (factor := self._nearest(1.0, _STEP, wider)):
            yield Fix(tr("Set the stations {factor:g} times as far apart", factor=factor), wider(factor))

    def refits(self) -> Iterator[Fix]:
        """Of the tables, as long as they stay within their limit of deviation."""
        design, misses = self.cam.design, self.cam.deviations.misses
        if self.check.id not in CURVATURE or not len(misses):
            return

        def tables(**keys: object) -> DesignData:
            return self.data | {"motion": [s | keys if s["law"] == "table" else s for s in self.data["motion"]]}

        if any(segment.get("fit") == "plain" for segment in design.motion):
            yield Fix(tr("Fit the table as a measured one"), tables(fit="measured"))
        least = max(float(np.sqrt(np.mean(misses**2))), design["max_deviation"] / 200)
        for smoothing in (rounded_up(least * 1.3**step, 2) for step in range(1, 22)):
            if smoothing < design["max_deviation"]:
                size = quantity(smoothing, design.unit("lift"))
                yield Fix(tr("Set the table's smoothing to {size}", size=size), tables(smoothing=smoothing))

    def _eased_blend(self) -> Iterator[Fix]:
        yield Fix(tr("Set blend to eased"), with_values(self.data, {"blend": "eased"}))

    def _other_entry(self) -> Iterator[Fix]:
        end = "upper" if self.cam.design["entry_slot"] == "lower-end" else "lower"
        label = (
            tr("Lead the entry slot to the upper end") if end == "upper" else tr("Lead the entry slot to the lower end")
        )
        yield Fix(label, with_values(self.data, {"entry_slot": f"{end}-end"}))

    def _shorter_spans(self) -> Iterator[Fix]:
        shorter = partial(self._stretched, "span")
        if self.cam.design.get("open_track") and (factor := self._nearest(1.0, 1 / _STEP, shorter)):
            yield Fix(
                tr(
                    "Shorten the spans to {factor} in all",
                    factor=quantity(factor * self.cam.programme.length, "deg", 4),
                ),
                shorter(factor),
            )

    def _spring(self) -> Iterator[Fix]:
        with suppress(CamError):
            spring = spring_for(parse_design(self.data), 0.3)
            preload, rate = (quantity(value, BY_NAME[name].unit) for name, value in spring.items())
            yield Fix(
                tr("Set the spring to {preload} and {rate}", preload=preload, rate=rate), with_values(self.data, spring)
            )
