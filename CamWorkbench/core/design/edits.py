"""Changes to the content of a design file. Each returns a copy."""

from __future__ import annotations

import copy
import math
from collections.abc import Collection, Mapping, Sequence
from itertools import accumulate, groupby
from typing import Any

from .checked import DesignData
from .declaration import SET, SMALLEST, Values, plain
from .laws import comes_back, rise_of
from .parameters import BY_NAME
from .traits import Cycle, leading_values, section_key

CLOSING = 1e-6  # spans and lifts that add up this nearly do add up

Segment = dict[str, Any]
Fixed = Collection[tuple[int, str]]


def with_values(data: DesignData, values: Mapping[str, Any]) -> DesignData:
    """With these parameters, given by name, set in their sections."""
    changed = copy.deepcopy(dict(data))
    for name, value in values.items():
        parameter = BY_NAME[name]
        section = section_key(parameter.section, leading_values(data))
        changed.setdefault(section, {})[parameter.key] = plain(value)
    return changed


def stations_of(motion: Sequence[Values]) -> list[range]:
    """The indices of each cycle's segments: all of them, or on a conoid those of each station."""
    runs = [list(run) for _, run in groupby(range(len(motion)), lambda index: motion[index].get("station", 0))]
    return [range(run[0], run[-1] + 1) for run in runs]


def with_span(data: DesignData, number: int, span: float, cyclic: bool) -> DesignData:
    """With one segment's span set. In a cycle the dwells give up the difference, each by its share."""
    changed = copy.deepcopy(data)
    motion = changed["motion"]
    own = next(indices for indices in stations_of(motion) if number in indices)
    dwells = [motion[index] for index in own if motion[index]["law"] == "dwell"] if cyclic else []
    total, needed = sum(dwell["span"] for dwell in dwells), span - motion[number]["span"]
    motion[number]["span"] = plain(span)
    for dwell in dwells:
        given = needed if dwell is dwells[-1] else round(needed * dwell["span"] / total, 1)
        total, needed, dwell["span"] = total - dwell["span"], needed - given, plain(round(dwell["span"] - given, 9))
    return changed


def cycle_gaps(motion: Sequence[Values], cycle: Cycle) -> tuple[float, float]:
    """What the spans and the lifts lack; each 0 if it is only rounding, or free."""
    spans = 0.0 if cycle.span is None else cycle.span - math.fsum(segment["span"] for segment in motion)
    lifts = 0.0 if cycle.lift is None else cycle.lift - math.fsum(map(rise_of, motion))
    return spans if abs(spans) > 360 * CLOSING else 0.0, lifts if abs(lifts) > CLOSING else 0.0


def is_closed(motion: Sequence[Values], cycle: Cycle) -> bool:
    return not any(any(cycle_gaps([motion[index] for index in own], cycle)) for own in stations_of(motion))


def closed_cycle(motion: Sequence[Values], fixed: Fixed, cycle: Cycle) -> list[Values]:
    """Segments whose spans and lifts add up, leaving alone the `fixed` pairs of index and key.

    A segment that is given by points keeps its span and lift too.
    """
    closed: list[Values] = []
    for own in stations_of(motion):
        segments = [dict(motion[index]) for index in own]
        kept = {(index - own.start, key) for index, key in fixed if index in own}
        kept |= {(i, key) for i, s in enumerate(segments) if "points" in s for key in ("span", "lift")}
        kept |= {(i, "lift") for i, s in enumerate(segments) if comes_back(s)}
        if cycle.lift and cycle_gaps(segments, cycle)[1] and not kept:
            segments = _as_index(segments, cycle.lift)
        _close_lifts(segments, kept, cycle)
        _close_spans(segments, kept, cycle)
        station = {"station": motion[own.start]["station"]} if "station" in motion[own.start] else {}
        closed += [segment | station for segment in segments]
    return closed


def _as_index(segments: list[Segment], index: float) -> list[Segment]:
    """A turret only goes forwards. So a rise and a return become one move, and forward moves share the index."""
    moves = [segment for segment in segments if segment.get("lift")]
    if any(move["lift"] < 0 for move in moves):
        moving, whole = (math.fsum(segment["span"] for segment in some) for some in (moves, segments))
        pause = [{"law": "dwell", "span": plain(round(whole - moving, 9))}] if whole > moving + SMALLEST else []
        return [moves[0] | {"span": plain(round(moving, 9)), "lift": plain(round(index, 9))}, *pause]
    total = sum(move["lift"] for move in moves)
    for move in moves:
        move["lift"] = plain(round(move["lift"] * index / total, 9))
    return segments


def _close_lifts(segments: list[Segment], fixed: Fixed, cycle: Cycle) -> None:
    spans, lifts = cycle_gaps(segments, cycle)
    moving = [s for i, s in enumerate(segments) if s["law"] != "dwell" and (i, "lift") not in fixed]
    # The last move that can take up the difference without turning round.
    able = [s for s in moving if s["lift"] * (s["lift"] + lifts) > 0 or not s["lift"]]
    if lifts and able:
        able[-1]["lift"] = plain(round(able[-1]["lift"] + lifts, 9))
    elif lifts:
        whole = cycle.span or 360
        span = spans if spans >= whole / 6 else whole / 4
        segments.append({"law": "cycloidal", "span": plain(span), "lift": plain(round(lifts, 9))})


def _close_spans(segments: list[Segment], fixed: Fixed, cycle: Cycle) -> None:
    spans, free = cycle_gaps(segments, cycle)[0], [s for i, s in enumerate(segments) if (i, "span") not in fixed]
    dwells = [s for s in free if s["law"] == "dwell" and s["span"] + spans > 0]
    total = sum(s["span"] for s in free)
    if spans and dwells:
        dwells[-1]["span"] = plain(round(dwells[-1]["span"] + spans, 9))
    elif spans > 0:
        segments.append({"law": "dwell", "span": plain(round(spans, 9))})
    elif spans and total + spans > 0:
        whole = math.fsum([spans, *(s["span"] for s in segments)])
        for segment in free:
            segment["span"] = plain(round(segment["span"] * (total + spans) / total, 2))
        free[-1]["span"] = plain(round(free[-1]["span"] + whole - math.fsum(s["span"] for s in segments), 9))


def refitted(motion: Sequence[Values], old: Cycle, new: Cycle) -> list[Values] | None:
    """For other lobes or stops: a motion that was closed, stretched to the new cycle. None if it cannot be."""
    if not (old.span and new.span and is_closed(motion, old)) or any("points" in segment for segment in motion):
        return None
    stretched: list[Values] = [
        {**segment, "span": plain(round(segment["span"] * new.span / old.span, 9))} for segment in motion
    ]
    return closed_cycle(stretched, (), new) if new.lift else stretched


def heights(motion: Sequence[Values]) -> list[float]:
    """At the start of each segment and at the end of the last, counted from the lowest of them."""
    levels = list(accumulate(map(rise_of, motion), initial=0.0))
    return [round(level - min(levels), 9) for level in levels]


def with_end_angle(motion: Sequence[Values], index: int, angle: float) -> dict[tuple[int, str], float]:
    """The new spans that make a segment end there. The next gives way if it can; else all that follow move."""
    change = angle - math.fsum(segment["span"] for segment in motion[: index + 1])
    spans = {(index, "span"): round(motion[index]["span"] + change, 9)}
    if index + 1 < len(motion) and motion[index + 1]["span"] - change >= SMALLEST:
        spans[index + 1, "span"] = round(motion[index + 1]["span"] - change, 9)
    return spans


def with_end_height(motion: Sequence[Values], index: int, height: float, cyclic: bool) -> dict[tuple[int, str], float]:
    """The new lifts that make a segment end there: of the last move up to it, and of the next, which gives way."""
    change = height - heights(motion)[index + 1]
    moves = [i for i, s in enumerate(motion) if s["law"] != "dwell" and not comes_back(s)]
    earlier, later = [i for i in moves if i <= index], [i for i in moves if i > index]
    if cyclic:
        earlier, later = later + earlier, later + earlier
    if not earlier or later[:1] == earlier[-1:]:
        return {}
    lifts = {(earlier[-1], "lift"): round(motion[earlier[-1]]["lift"] + change, 9)}
    return lifts | {(i, "lift"): round(motion[i]["lift"] - change, 9) for i in later[:1]}


def without_idle_loads(data: DesignData) -> DesignData:
    """Less the keys of its loads that depend on one which is now 0."""
    loads = data["loads"]
    idle = [
        key
        for key in loads
        if key in BY_NAME
        for c in BY_NAME[key].when[:1]
        for name in c
        if loads.get(name) == 0 and c[name] is SET
    ]
    return data | {"loads": {key: value for key, value in loads.items() if key not in idle}}
