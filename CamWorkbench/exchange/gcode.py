"""A four-axis program for a barrel or end cam, in the dialect of LinuxCNC.

The cam's +Z lies along the machine's +X, from X0. A turns the work right-handed about +X. At A0 the cutter comes down
on the cam's +X side, and Z0 is the axis.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..core.design.units import conversion, length, system
from ..core.envelope.milling import Milling
from ..core.errors import DesignError
from ..core.geometry.arrays import Array
from ..core.language import Wording, tr, worded_as

SAFE = 5.0  # mm above the blank
MAX_MOVES = 500_000


class Cut(NamedTuple):
    """In mm, mm/min and rpm."""

    tolerance: float
    step_down: float
    feed: float
    spindle: float


def cautions(milling: Milling) -> list[str]:
    left = tr(
        "The cutter is smaller than the roller, and leaves up to {error} on the walls.", error=length(milling.error, 2)
    )
    return [left] if milling.error else []


def gcode_text(milling: Milling, cut: Cut, name: str, keyway: float | None) -> str:
    """`keyway` is its angle in degrees, if there is one."""
    track, lanes = milling.track, list(milling.lanes())
    blank = track.flanks.blank
    step = cut.step_down if track.programme.cyclic else cut.step_down / 2  # after a turn back it cuts two at once
    passes = math.ceil((blank.radius - milling.bottom) / step - 1e-9)
    _refuse_too_many(len(lanes) * (passes + 1) * 36)
    turns = [milling.turn(lane, cut.tolerance) for lane in lanes]
    _refuse_too_many(sum(len(x) for x, _ in turns) * (passes + 1))
    across = np.concatenate([milling.approach, *(points.real for _, points in turns)])
    low, high = across.min() - milling.radius, across.max() + milling.radius
    with worded_as(Wording()):  # a control takes ASCII only
        notes = _notes(milling, name, keyway, low, high)
    lines = [f"({re.sub(r'[^ -~]|[();%]', '_', note)[:200]})" for note in notes]
    lines += [
        f"G17 G40 G49 G54 G90 G94 {'G20' if system() == 'in' else 'G21'}",
        f"G64 {_word('P', cut.tolerance / 10)}",
    ]
    lines += ["T1 M6", "G43 H1", _retract(milling), f"S{cut.spindle:.0f} M3", "G93"]
    for number, turn in enumerate(turns):
        lines += _lane(milling, cut, *turn, passes, 360 * (passes + 1) * number)
    lines += _entry(milling, cut, passes)
    return "\n".join([*lines, "G94", "M5", "M2", ""])


def _notes(milling: Milling, name: str, keyway: float | None, low: float, high: float) -> list[str]:
    """For the program's head. The tool sweeps from `low` to `high`."""
    blank, taper = milling.track.flanks.blank, math.degrees(milling.track.flanks.taper)
    shape = f", at the blank's surface when at full depth, tapering by {taper:g} degrees a side" * bool(taper)
    return [
        f"Cam: {name}",
        f"Blank: diameter {length(2 * blank.radius)}, from X0 to X{length(blank.length)}. Z0 is the axis.",
        *[f"Hub: diameter {length(milling.hub[0])}, from X{length(-milling.hub[1])} to X0."] * bool(milling.hub[0]),
        "At A0 the cam's +X side is up. A turns the work right-handed about +X.",
        *([] if keyway is None else [f"The keyway is up at A{-keyway % 360:g}."]),
        f"Tool 1: end mill of diameter {length(2 * milling.radius)}{shape}",
        f"It sweeps from X{length(low, 4)} to X{length(high, 4)}.",
        *cautions(milling),
        "This program has not run on a machine. Prove it in the air first.",
    ]


def _refuse_too_many(moves: int) -> None:
    if moves > MAX_MOVES:
        raise DesignError(
            tr(
                "That would be over {max_moves:,} moves. Use a larger cutter, a deeper step or a wider tolerance.",
                max_moves=MAX_MOVES,
            )
        )


def _word(letter: str, value: float) -> str:
    factor = conversion("mm")[0]
    places = 4 if factor == 1 else 6
    return f"{letter}{round(value * factor, places) + 0.0:.{places}f}"


def _retract(milling: Milling) -> str:
    return f"G0 {_word('Z', milling.track.flanks.blank.radius + SAFE)}"


def _lane(milling: Milling, cut: Cut, x: Array, points: Array, passes: int, done: float) -> Iterator[str]:
    """Down along a helix, or to and fro on an open track, and once more at the bottom.

    `done` is how far A has turned before.
    """
    track, top = milling.track, milling.track.flanks.blank.radius
    ways = [1 if track.programme.cyclic or number % 2 == 0 else -1 for number in range(passes + 1)]
    place = np.concatenate([points[:1], *(points[::way][1:] for way in ways)])
    turned = np.concatenate([[0], *(x[::way][1:] + 360 * n * track.programme.cyclic for n, way in enumerate(ways))])
    depth = top + (milling.bottom - top) * np.minimum(np.r_[0, np.cumsum(np.abs(np.diff(turned)))] / x[-1] / passes, 1)
    angle = track.flanks.sense * (done + turned + math.degrees(track.phase))
    # The feed holds at the blank's surface, where the cutter passes the work fastest.
    way = np.sqrt(np.abs(np.diff(place)) ** 2 + np.diff(depth) ** 2 + (top * np.radians(np.diff(turned))) ** 2)
    words = [
        f"{_word('X', p.real)} {_word('Y', -p.imag)} A{a + 0.0:.5f}"
        for p, a in zip(place.tolist(), angle.tolist(), strict=True)
    ]
    yield f"G0 {words[0]}"
    yield f"G1 {_word('Z', top)} F{cut.feed / SAFE:.4f}"
    for word, z, distance in zip(words[1:], depth[1:].tolist(), way.tolist(), strict=True):
        yield f"G1 {word} {_word('Z', z)} F{cut.feed / max(distance, 1e-4):.4f}"
    yield _retract(milling)


def _entry(milling: Milling, cut: Cut, passes: int) -> Iterator[str]:
    """From beyond the blank's end in to the track's start, level by level."""
    track, entry = milling.track, milling.entry
    if entry:
        (outside,) = milling.approach
        angle = track.flanks.sense * math.degrees(track.phase)
        yield f"G0 {_word('X', outside)} {_word('Y', -(entry.low + entry.high) / 2)} A{angle + 0.0:.5f}"
        for z in np.linspace(track.flanks.blank.radius, milling.bottom, passes + 1)[1:].tolist():
            yield f"G0 {_word('Z', z)}"
            yield f"G1 {_word('X', entry.start)} F{cut.feed / abs(outside - entry.start):.4f}"
            yield f"G0 {_word('X', outside)}"
        yield _retract(milling)
