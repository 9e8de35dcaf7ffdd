"""Putting a lift table into a design, also if another follower measured it."""

from __future__ import annotations

import math
from contextlib import suppress
from typing import Any

import numpy as np

from ..cams.synthesis import synthesise
from ..checks.results import ERROR
from ..checks.table_fit import measuring_notes
from ..design.checked import FORMAT, DesignData, parse_design
from ..design.declaration import AUTO, SMALLEST, Parameter, shown
from ..design.edits import with_values
from ..design.traits import cycle_of, is_inside, leading_values, unit_of
from ..design.units import length
from ..envelope.guides import sense_of
from ..errors import DesignError
from ..language import tr
from ..motion.lift_tables import Rows, closing_notes, with_table
from ..motion.programme import programme_of
from .curves import Curve
from .designs import Bridging, Recovered, followed_design, from_curves


def probe_of(probe: Any) -> dict[str, Any]:
    """The follower that measured: "flat", "knife", or a ball's or roller's radius."""
    if probe in ("flat", "knife"):
        return {"type": "translating", "tip": probe}
    if isinstance(probe, str):
        raise DesignError(tr("probe must be 'flat', 'knife' or a radius, not {probe}.", probe=shown(probe)))
    radius = Parameter("", "probe", "", "").checked(probe, "probe")
    return (
        {"type": "translating", "tip": "roller", "roller_radius": radius} if radius >= SMALLEST else probe_of("knife")
    )


def as_measured_by(data: DesignData, probe: Any) -> Recovered:
    """`data` has a table as its motion, but that is the lift of a probe that points at the axis.

    The probe stands where the design's follower touches the base circle, so that the lobe keeps its timing.
    """
    design = followed_design(data)
    if cycle_of(design.values).lift != 0 or "base_radius" not in design.values or is_inside(design.values):
        raise DesignError(
            tr("A table can be carried over from a probe only as the whole motion of a disc's outer edge.")
        )
    if design["base_radius"] == AUTO:
        raise DesignError(
            tr("base_radius must be that of the measured cam, not automatic: the probe's lift depends on it.")
        )
    resting = synthesise(parse_design(data | {"motion": [{"law": "dwell", "span": design.motion[0]["span"]}]}))
    contact = resting.views.curve(np.zeros(1), None)[0]
    turn = math.degrees(math.atan2(contact[1], contact[0])) + sense_of(design) * design["phase"] - 90
    cam = {key: design[key] for key in ("base_radius", "rotation", "phase", "lobes")} | {"type": "disc", "width": 1}
    follower = probe_of(probe) | {"position_angle": turn % 360}
    gauged = synthesise(
        parse_design(
            {
                "format": FORMAT,
                "cam": cam,
                "follower": follower,
                "motion": data["motion"],
                "limits": {"min_radius": design["min_radius"]},
            }
        )
    )
    points = np.concatenate(
        [
            edge.points(np.linspace(0, 1, int(edge.length / 0.02) + 3)[:-1])
            for edge in gauged.stacks[0].plates[0].outline
        ]
    )
    found = from_curves([Curve(points, True)], data, 0)
    found.design["motion"][0] |= {key: value for key, value in data["motion"][0].items() if key == "checking_lift"}
    notes = [*measuring_notes(gauged.programme), *(note for note in found.notes if isinstance(note, Bridging))]
    notes += [tr("For the probe: {label}.", label=check.label) for check in gauged.checks if check.status == ERROR]
    return Recovered(found.design, [*notes, tr("The lifts are carried over from the probe to the follower.")])


def with_rows(data: DesignData, rows: Rows, segment: int | None, probe: Any, **options: Any) -> Recovered:
    """With a lift table in it. A table of radii is the lift of a knife, and gives the base radius."""
    own, stated = unit_of("lift", leading_values(data)), getattr(rows, "unit", "")
    if (
        stated not in ("", own)
        and probe is None
        and options.get("ratio", 1) == 1
        and not getattr(rows, "is_radius", False)
    ):
        raise DesignError(
            tr(
                "The table's lifts are lengths, but this follower's is its swing. Say which probe measured them, or "
                "give the degrees in one of them as the scale."
            )
            if own == "deg"
            else tr("The table's lifts are angles, but this follower slides. Give the mm in one of them as the scale.")
        )
    changed, cycle = with_table(data, rows, segment, **options), cycle_of(leading_values(data))
    whole = segment is None and cycle.lift == 0
    notes = closing_notes(rows, cycle.span or 360) if whole else []
    if getattr(rows, "is_radius", False) and "base_radius" in data["cam"] and whole:
        programme = programme_of(parse_design(changed))
        x, y = np.array(changed["motion"][0]["points"]).T
        base = float(
            np.mean(
                y - programme.at(*programme.locate(x)).s[:, 0] / programme.s_unit * changed["motion"][0].get("ratio", 1)
            )
        )
        if base < SMALLEST:
            raise DesignError(tr("The column's title says radius, but its least is {base}.", base=length(base, 3)))
        changed, knife = with_values(changed, {"base_radius": round(base, 4)}), data["follower"] == probe_of("knife")
        probe = probe or (None if knife else "knife")
        notes.append(tr("The base radius is {base}.", base=length(base, 5)))
    if probe is not None:
        if not whole:
            raise DesignError(
                tr("A table can be carried over from a probe only as the whole motion of a disc's outer edge.")
            )
        found = as_measured_by(changed, probe)
        return Recovered(found.design, notes + found.notes)
    with suppress(DesignError):  # a segment may leave the cycle open
        notes += measuring_notes(programme_of(parse_design(changed)))
    return Recovered(changed, notes)
