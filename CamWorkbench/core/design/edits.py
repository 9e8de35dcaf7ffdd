"""Changes to the content of a design file. Each returns a copy."""

from __future__ import annotations

import copy
import math
from collections.abc import Collection, Mapping, Sequence
from itertools import accumulate
from typing import Any

from .checked import DesignData
from .declaration import Values, plain
from .parameters import BY_NAME, SMALLEST, leading_values, section_key

CLOSING = 1e-6  # spans and lifts that add up this nearly do add up


def with_values(data: DesignData, values: Mapping[str, Any]) -> DesignData:
    """With these parameters, given by name, set in their sections."""
    changed = copy.deepcopy(dict(data))
    for name, value in values.items():
        parameter = BY_NAME[name]
        section = section_key(parameter.section, leading_values(data))
        changed.setdefault(section, {})[parameter.key] = plain(value)
    return changed


def with_span(data: DesignData, number: int, span: float, cyclic: bool) -> DesignData:
    """With one segment's span set. In a cycle the dwells give up the difference, each by its share."""
    changed = copy.deepcopy(data)
    motion = changed["motion"]
    dwells = [segment for segment in motion if segment["law"] == "dwell"] if cyclic else []
    total, needed = sum(dwell["span"] for dwell in dwells), span - motion[number]["span"]
    motion[number]["span"] = plain(span)
    for dwell in dwells:
        given = needed if dwell is dwells[-1] else round(needed * dwell["span"] / total, 1)
        total, needed, dwell["span"] = total - dwell["span"], needed - given, plain(round(dwell["span"] - given, 9))
    return changed


def cycle_gaps(motion: Sequence[Values], advance: float = 0.0) -> tuple[float, float]:
    """What the spans lack of a turn, and the lifts of closing; each 0 if it is only rounding."""
    spans = 360 - math.fsum(segment["span"] for segment in motion)
    lifts = advance - math.fsum(segment.get("lift", 0) for segment in motion)
    return spans if abs(spans) > 360 * CLOSING else 0.0, lifts if abs(lifts) > CLOSING else 0.0


def closed_cycle(motion: Sequence[Values], fixed: Collection[tuple[int, str]], advance: float = 0.0) -> list[Values]:
    """Segments whose spans and lifts add up, leaving alone the `fixed` pairs of index and key.

    A segment that is given by points keeps its span and lift too.
    """
    segments = [dict(segment) for segment in motion]
    spans, lifts = cycle_gaps(segments, advance)
    fixed = {*fixed, *((i, key) for i, s in enumerate(segments) if "points" in s for key in ("span", "lift"))}
    if lifts:
        moving = [s for i, s in enumerate(segments) if s["law"] != "dwell" and (i, "lift") not in fixed]
        # The last move that can take up the difference without turning round.
        able = [s for s in moving if s["lift"] * (s["lift"] + lifts) > 0 or not s["lift"]]
        if able:
            able[-1]["lift"] = plain(round(able[-1]["lift"] + lifts, 9))
        else:
            segments.append({"law": "cycloidal", "span": spans if spans >= 60 else 90, "lift": plain(round(lifts, 9))})
            spans = cycle_gaps(segments)[0]
    free = [s for i, s in enumerate(segments) if (i, "span") not in fixed]
    dwells = [s for s in free if s["law"] == "dwell" and s["span"] + spans > 0]
    total = sum(s["span"] for s in free)
    if spans and dwells:
        dwells[-1]["span"] = plain(round(dwells[-1]["span"] + spans, 9))
    elif spans > 0:
        segments.append({"law": "dwell", "span": plain(round(spans, 9))})
    elif spans and total + spans > 0:
        for segment in free:
            segment["span"] = plain(round(segment["span"] * (total + spans) / total, 2))
        free[-1]["span"] = plain(round(free[-1]["span"] + 360 - math.fsum(s["span"] for s in segments), 9))
    return list(segments)


def heights(motion: Sequence[Values]) -> list[float]:
    """At the start of each segment and at the end of the last, counted from the lowest of them."""
    levels = list(accumulate((segment.get("lift", 0) for segment in motion), initial=0.0))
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
    change, moves = height - heights(motion)[index + 1], [i for i, s in enumerate(motion) if s["law"] != "dwell"]
    earlier, later = [i for i in moves if i <= index], [i for i in moves if i > index]
    if cyclic:
        earlier, later = later + earlier, later + earlier
    if not earlier or later[:1] == earlier[-1:]:
        return {}
    lifts = {(earlier[-1], "lift"): round(motion[earlier[-1]]["lift"] + change, 9)}
    return lifts | {(i, "lift"): round(motion[i]["lift"] - change, 9) for i in later[:1]}
