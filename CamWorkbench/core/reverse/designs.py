"""Designs from an outline, and from a motion that has no laws yet."""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np

from ..cams.synthesis import synthesise
from ..checks.results import position, quantity
from ..design.checked import Design, DesignData, parse_design
from ..design.declaration import Parameter
from ..design.edits import closed_cycle, stations_of, with_values
from ..design.traits import Cycle, cycle_of, tip_radius
from ..design.units import length
from ..envelope.guides import least_radius
from ..errors import CamError, DesignError
from ..geometry.arrays import TURN
from ..language import tr
from ..motion.process import with_process_of
from ..motion.programme import DEGREE, programme_of
from .choosing import working_curve
from .curves import Curve
from .laws import Samples, laws_in_words, recognise, segments_of
from .resting import Resting
from .tabulating import ROWS, tabulated

USUAL_DEVIATION = 0.005  # mm: within which standard laws stand in for an outline
_DEVIATION = Parameter("", "deviation", "", "", high=100)
_FINER = 4  # samples of the outline for each row of a table


class Bridging(str):
    """The note that the follower bridges a hollow, which can be told from the others in any language."""


class Recovered(NamedTuple):
    """`notes` are sentences on how it was found."""

    design: DesignData
    notes: list[str]


def followed_design(data: DesignData) -> Design:
    """Raises DesignError unless it is that of a planar cam with a follower."""
    design = parse_design(data)
    if "width" not in design.values or not design.motion or design.get("stops"):
        raise DesignError(tr("This needs the design of a disc, groove, conjugate, ring, yoke, snail or linear cam."))
    return design


def _with_motion(data: DesignData, motion: list[dict[str, Any]], phase: float, **sizes: float) -> DesignData:
    moved = abs((phase - data["cam"].get("phase", 0) + 180) % 360 - 180) > 1e-6
    motion = with_process_of(data, motion, (phase - data["cam"].get("phase", 0)) * moved)
    return with_values(data, sizes | ({"phase": round(phase % 360, 6)} if moved else {})) | {"motion": motion}


def _stretch(resting: Resting, design: Design) -> tuple[float, float]:
    """Where the motion starts and how long it is, in radians or mm."""
    cycle, start, x = cycle_of(design.values), math.radians(design.get("phase", 0.0)), resting.x[resting.used]
    if cycle.drops:
        return _lip(resting, start), TURN
    if cycle.span:
        return start, TURN
    if resting.sense and "groove_depth" not in design.values and np.ptp(x) > 0:  # nothing marks a disc's ends
        given = math.radians(sum(segment["span"] for segment in design.motion))
        return start + TURN * round(((x.min() + x.max()) / 2 - start - given / 2) / TURN), given
    # What a slot's round ends leave in doubt is rounded off.
    step = 0.1 * DEGREE if resting.sense else 1e-3
    first, last = (start + step * round((end - start) / step) for end in (float(x.min()), float(x.max())))
    return first, last - first


def _lip(resting: Resting, usual: float) -> float:
    """The x at which a snail's follower comes to its sharpest corner. Of several alike, that nearest the usual."""
    corners, sizes = np.unique(resting.touches.corner[resting.touches.corner >= 0], return_counts=True)
    if not len(corners):
        raise DesignError(tr("The outline has no lip for a snail's follower to drop over."))
    firsts = [
        np.flatnonzero(resting.touches.corner == corner)[[0, -1]] for corner in corners[sizes > 0.9 * sizes.max()]
    ]
    # The outline runs against a counter-clockwise cam's position.
    lips = [float(resting.x[(last + 1) % len(resting.x) if resting.sense > 0 else first - 1]) for first, last in firsts]
    lip = min(lips, key=lambda x: -math.cos(x - usual))
    return usual if abs(math.sin((lip - usual) / 2)) < 0.005 else lip


def _samples(resting: Resting, design: Design, notes: list[str], noise: float) -> tuple[float, Samples]:
    """The start of the motion, and the whole of it from there, in the design's units."""
    cycle, (start, whole) = cycle_of(design.values), _stretch(resting, design)
    x_unit, s_unit = (DEGREE if design.unit(name) == "deg" else 1.0 for name in ("span", "lift"))
    count = ROWS * _FINER * (cycle.repeats if cycle.span else math.ceil(whole / TURN) if resting.sense else 1)
    grid = start + whole * np.arange(count + (not cycle.span)) / count
    s = resting.lifts(grid)
    if not cycle.span and resting.sense:  # an open disc's profile may lie either side of the outline's first point
        s = np.max(
            [s, *(resting.lifts(grid + turn) for turn in (-TURN, TURN) if "groove_depth" not in design.values)], axis=0
        )
    known = np.isfinite(s)
    if known.sum() < 0.9 * len(s):
        raise DesignError(tr("The follower would leave the outline: it does not cover the whole motion."))
    if cycle.drops:  # not the fall
        known &= resting.lifts(grid, resting.touches.corner < 0) > s - 1e-9
        period = count // cycle.repeats
        down = np.flatnonzero(~known[: period // 2]).max(initial=1)
        down += 1 + np.argmax(np.diff(s[down + 1 :]) * resting.levers(s[down + 2 :]) > -1e-3)
        known &= np.tile(np.arange(period) > down, cycle.repeats)
    elif cycle.span and (found := resting.hollow(grid, np.interp(grid, grid[known], s[known])))[0] > 0.005 + 8 * noise:
        where = position(math.degrees(found[1] - start) % 360, "deg")
        notes.append(
            Bridging(
                tr(
                    "The follower bridges a hollow {found} deep at {where}, which its motion does not show.",
                    found=length(found[0], 2),
                    where=where,
                )
            )
        )
    x, s, levers = (grid[known] - start) / x_unit, s[known], resting.normal_levers(grid[known], s[known])
    return start / x_unit, Samples(x, s / s_unit, levers * s_unit, round(whole / x_unit, 9), cycle.lift == 0)


def _one_period(samples: Samples, cycle: Cycle) -> Samples:
    """Raises DesignError if the others are not like it."""
    if cycle.repeats == 1 or not cycle.span:
        return samples
    number, x = np.divmod(samples.x + 1e-9, cycle.span)
    first = number == 0
    own = np.interp(x, samples.x[first], samples.s[first], period=None if cycle.lift is None else cycle.span)
    own = np.where(cycle.mirrored & (number % 2 == 1), samples.s.min() + samples.s.max() - own, own)
    if (apart := float((np.abs(own - samples.s) * samples.weights).max())) > 0.05 + 0.02 * np.ptp(
        samples.s * samples.weights
    ):
        if cycle.mirrored:
            raise DesignError(
                tr("The outline is not of constant breadth or diameter: it differs by {apart}.", apart=length(apart, 2))
            )
        raise DesignError(
            tr(
                "The outline is not {repeats} lobes alike: it differs by {apart}.",
                repeats=cycle.repeats,
                apart=length(apart, 2),
            )
        )
    first |= np.abs(samples.x - cycle.span) < 1e-9 if cycle.mirrored else False
    return Samples(samples.x[first], samples.s[first], samples.weights[first], cycle.span, samples.cyclic)


def from_curves(
    curves: Sequence[Curve], data: DesignData, deviation: Any = USUAL_DEVIATION, loop: int | None = None
) -> Recovered:
    """With standard laws if they fit within the deviation, which is in mm square to the outline; else with a table."""
    design, notes, allowed = followed_design(data), list[str](), _DEVIATION.checked(deviation, "deviation")
    if design.get("compensated_speed"):
        data = with_values(data, {"compensated_speed": 0})
        notes.append(tr("The compensation is taken off, since the outline is that of the finished cam."))
    curve = working_curve(curves, design.values, loop, notes)
    resting = Resting(curve, design)
    start, samples = _samples(resting, design, notes, curve.noise)
    samples = _one_period(samples, cycle_of(design.values))
    notes += [tr("The motion starts at x = {start} of the outline.", start=length(start))] * (
        not resting.sense and abs(start) > 0.01
    )
    some = samples._replace(**{name: getattr(samples, name)[:: _FINER // 2] for name in ("x", "s", "weights")})
    found = recognise(some, allowed) if allowed else None
    if found and found.deviation <= allowed:
        motion, later = segments_of(found, samples.span, samples.cyclic)
        rebuilt = _rebuilt(data, resting, motion, start + later, min([found.first, *(m.level for m in found.moves)]))
        if not _is_undercut(rebuilt):  # as no outline is
            within = length(found.deviation + 1e-9, 2)
            return Recovered(
                rebuilt,
                [
                    *notes,
                    tr(
                        "Recognised {found}, within {within} of the outline.", found=laws_in_words(found), within=within
                    ),
                ],
            )
    motion, later = tabulated(samples, max(1.1 * curve.noise, 4e-4), curve.noise)
    trial = programme_of(parse_design(data | {"motion": motion}))
    misses = samples.s - trial.at(*trial.locate((samples.x - later) % (samples.span + 1e-9))).s[:, 0] / trial.s_unit
    lowest = float(np.median(misses))
    worst = np.abs((misses - lowest) * samples.weights).max()
    notes.append(tr("The motion is a table, within {worst} of the outline.", worst=length(worst, 2)))
    if found and allowed < found.deviation < math.inf:
        notes.append(
            tr(
                "Standard laws ({found}) come within {deviation}.",
                found=laws_in_words(found),
                deviation=length(found.deviation, 2),
            )
        )
    return Recovered(_rebuilt(data, resting, motion, start + later, lowest), notes)


def _rebuilt(
    data: DesignData, resting: Resting, motion: list[dict[str, Any]], start: float, lowest: float
) -> DesignData:
    """`lowest` is the displacement on the outline at which the motion has its 0."""
    lowest *= DEGREE if resting.design.unit("lift") == "deg" else 1.0
    if resting.sense:
        return _with_motion(data, motion, start, base_radius=_tidy(least_radius(resting.guide, lowest, resting.design)))
    height = float(resting.guide.tip(lowest)[0].imag) - tip_radius(resting.design.values)
    return _with_motion(data, motion, 0.0, base_height=_tidy(height))


def _is_undercut(data: DesignData) -> bool:
    """In the wall that the outline is. A design that is unsound for another reason is left to say so itself."""
    with suppress(CamError):
        rules = [rule for rule in synthesise(parse_design(data)).rules if rule.id in ("undercut", "convexity")]
        return bool(rules and rules[0].excess() > 0)
    return False


def _tidy(size: float) -> float:
    return round(size, 2) if abs(size - round(size, 2)) < 5e-4 else round(size, 5)


def with_laws(data: DesignData, deviation: Any) -> Recovered:
    """With dwells and standard laws in place of its motion. The deviation is in the unit of its lift."""
    design, allowed = parse_design(data), _DEVIATION.checked(deviation, "deviation")
    if len(stations_of(design.motion)) != 1:
        raise DesignError(tr("This needs the design of a cam with one motion: no cam-linkage and no conoid."))
    cycle, programme = cycle_of(design.values), programme_of(design)
    programme, span = programme.law or programme, cycle.span or programme.length
    x = np.linspace(0, span - 1e-9, 1441)[: -1 if cycle.lift == 0 else None]
    s = programme.at(*programme.locate(x)).s[:, 0] / programme.s_unit
    found, unit = recognise(Samples(x, s, 1 + 0 * x, span, cycle.lift == 0), max(allowed, 1e-9)), design.unit("lift")
    if not found.deviation <= allowed:
        best = tr(
            "; {found} come within {deviation}",
            found=laws_in_words(found),
            deviation=quantity(found.deviation, unit, 2),
        ) * math.isfinite(found.deviation)
        raise DesignError(
            tr("No dwells and standard laws fit within {allowed}{best}.", allowed=quantity(allowed, unit), best=best)
        )
    motion, later = segments_of(found, span, cycle.lift == 0)
    motion = [dict(segment) for segment in closed_cycle(motion, (), cycle)]
    note = tr(
        "Recognised {found}, within {deviation} of the motion.",
        found=laws_in_words(found),
        deviation=quantity(found.deviation + 1e-09, unit, 2),
    )
    return Recovered(_with_motion(data, motion, design.get("phase", 0.0) + later), [note])
