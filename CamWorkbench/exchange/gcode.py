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

SAFE = 5.0  # mm above the blank
MAX_MOVES = 500_000


class Cut(NamedTuple):
    """In mm, mm/min and rpm."""

    tolerance: float
    step_down: float
    feed: float
    spindle: float


def cautions(milling: Milling) -> list[str]:
    left = f"The cutter is smaller than the roller, and leaves up to {length(milling.error, 2)} on the walls."
    return [left] if milling.error else []


def gcode_text(milling: Milling, cut: Cut, name: str, keyway: float | None) -> str:
    """`keyway` is its angle in degrees, if there is one."""
    track, lanes = milling.track, list(milling.lanes())
    blank, taper = track.flanks.blank, math.degrees(track.flanks.taper)
    passes = math.ceil((blank.radius - milling.bottom) / cut.step_down - 1e-9)
    _refuse_too_many(len(lanes) * (passes + 1) * 36)
    turns = [milling.turn(lane, cut.tolerance) for lane in lanes]
    _refuse_too_many(sum(len(x) for x, _ in turns) * (passes + 1))
    across = np.concatenate([points.real for _, points in turns])
    shape = f", at the blank's surface when at full depth, tapering by {taper:g} degrees a side" * bool(taper)
    notes = [
        f"Cam: {name}",
        f"Blank: diameter {length(2 * blank.radius)}, from X0 to X{length(blank.length)}. Z0 is the axis.",
        "At A0 the cam's +X side is up. A turns the work right-handed about +X.",
        *([] if keyway is None else [f"The keyway is up at A{-keyway % 360:g}."]),
        f"Tool 1: end mill of diameter {length(2 * milling.radius)}{shape}",
        f"It sweeps from X{length(across.min() - milling.radius, 4)} to X{length(across.max() + milling.radius, 4)}.",
        *cautions(milling),
        "This program has not run on a machine. Prove it in the air first.",
    ]
    lines = [f"({re.sub(r'[^ -~]|[();%]', '_', note)[:200]})" for note in notes]
    lines += [
        f"G17 G40 G49 G54 G90 G94 {'G20' if system() == 'in' else 'G21'}",
        f"G64 {_word('P', cut.tolerance / 10)}",
    ]
    lines += ["T1 M6", "G43 H1", _retract(milling), f"S{cut.spindle:.0f} M3", "G93"]
    for number, turn in enumerate(turns):
        lines += _lane(milling, cut, *turn, passes, 360 * (passes + 1) * number)
    return "\n".join([*lines, "G94", "M5", "M2", ""])


def _refuse_too_many(moves: int) -> None:
    if moves > MAX_MOVES:
        raise DesignError(
            f"That would be over {MAX_MOVES:,} moves. Use a larger cutter, a deeper step or a wider tolerance."
        )


def _word(letter: str, value: float) -> str:
    factor = conversion("mm")[0]
    places = 4 if factor == 1 else 6
    return f"{letter}{round(value * factor, places) + 0.0:.{places}f}"


def _retract(milling: Milling) -> str:
    return f"G0 {_word('Z', milling.track.flanks.blank.radius + SAFE)}"


def _lane(milling: Milling, cut: Cut, x: Array, points: Array, passes: int, done: float) -> Iterator[str]:
    """Down along a helix, and once round at the bottom. `done` is how far A has turned before."""
    track, top = milling.track, milling.track.flanks.blank.radius
    turned = np.concatenate([[0], *(x[1:] + 360 * number for number in range(passes + 1))])
    place = np.concatenate([points[:1], *[points[1:]] * (passes + 1)])
    depth = top + (milling.bottom - top) * np.minimum(turned / 360 / passes, 1)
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
