"""The tables of a drawing, in a designer's words."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from itertools import groupby, zip_longest
from typing import NamedTuple

import numpy as np

from ..cams.cam import Cam
from ..cams.table import type_of
from ..checks.parts import part_text
from ..checks.results import ERROR, OK, STATUSES, quantity
from ..design.declaration import AUTO
from ..design.edits import stations_of
from ..design.parameters import PARAMETERS, SEGMENT_PARAMETERS, choice_text
from ..design.traits import cycle_of
from ..design.units import conversion
from ..geometry.arrays import rounded_up
from ..language import capitalised, decimal, listed, lowered, tr, translatable, wording
from ..views.dimensions import datums_of
from ..views.graphics import text_width
from ..views.subject import positions
from ..views.tables import Column

TYPE, PITCH, PADDING = 2.6, 3.7, 1.0  # mm: of the letters, from row to row, and on either side of a cell
MAX_ROWS = 720  # of coordinates
_LABEL, _VALUE = 34.0, 57.0
_FOLLOWERS = {"translating": translatable("Sliding"), "oscillating": translatable("Swinging")}
_TIPS = {
    "roller": translatable("on a roller"),
    "flat": translatable("on a flat face"),
    "knife": translatable("on a knife edge"),
    "shoe": translatable("on a curved shoe"),
    "ball": translatable("on a ball"),
}
_NOT_FOR_THE_SHOP = ("stem_width", "arm_width", "boss_diameter", "roller_radius", "turret_bore")
_AXES = {"x": "x", "y": "y", "z": "z", "radius": "r", "polar_angle": "θ"}


class Table(NamedTuple):
    """`groups` stand over the heads, one for each column. The first `left` columns are words, the others numbers."""

    title: str
    head: Sequence[str]
    rows: Sequence[Sequence[str]]
    widths: Sequence[float]
    left: int = 0
    groups: Sequence[str] = ()

    @property
    def overhead(self) -> float:
        """Its height without the rows."""
        return PITCH * (1.3 + bool(self.head) + bool(self.groups)) + 1.2

    @property
    def size(self) -> complex:
        return complex(sum(self.widths) + 0.6, self.overhead + PITCH * len(self.rows))


def continued(title: str) -> str:
    return tr("{title} (continued)", title=title)


def _fitting(
    title: str, head: Sequence[str], rows: Sequence[Sequence[str]], left: int, groups: Sequence[str] = ()
) -> Table:
    widths = np.array([max(text_width(cell, TYPE) for cell in column) for column in zip(head, *rows, strict=True)])
    widths += 2 * PADDING + 0.6
    for group, same in groupby(range(len(groups)), groups.__getitem__):
        columns = list(same)
        widths[columns] *= max((text_width(group, TYPE) + 2 * PADDING + 0.6) / widths[columns].sum(), 1)
    widths *= max(text_width(continued(title)) / widths.sum(), 1)
    return Table(title, head, rows, np.round(widths, 1).tolist(), left, groups)


def _wrapped(text: str, width: float) -> Iterator[str]:
    while text_width(text, TYPE) > width - 2 * PADDING:
        fits = next(count for count in range(len(text), 0, -1) if text_width(text[:count], TYPE) <= width - 2 * PADDING)
        cut = space if (space := text.rfind(" ", 0, fits + 1)) > 0 else fits
        yield text[:cut]
        text = text[cut:].lstrip()
    yield text


def _facts(title: str, facts: Sequence[tuple[str, str]]) -> Table:
    lines = (
        zip_longest(_wrapped(label, _LABEL), _wrapped(value, _VALUE), fillvalue="") for label, value in facts if value
    )
    return Table(title, (), [row for rows in lines for row in rows], (_LABEL, _VALUE), left=2)


def part_table(cam: Cam, dimensioned: Collection[str], remarks: Sequence[tuple[str, str]] = ()) -> Table:
    design, figures = cam.design, cam.figures
    failing = sorted((check for check in cam.checks if check.status != OK), key=lambda check: check.status != ERROR)
    cutter, error = figures.get("max_cutter_radius"), figures.get("position_error")
    return _facts(
        tr("Part"),
        [
            *remarks,
            *((tr(STATUSES[check.status]).upper(), check.label) for check in failing),
            (tr("Material"), tr(design["material"])),
            (tr("Hardness"), tr(design["hardness"])),
            *((tr("Datum {letter}", letter=letter), capitalised(what)) for letter, what in datums_of(design).items()),
            *cam.views.sizes(dimensioned),
            (tr("Profile"), tr("Cut it from the STEP file, and inspect it by the coordinates")),
            (
                tr("Its tolerance costs"),
                tr("Up to ±{error} of the motion", error=quantity(error, design.unit("lift"), 2)) if error else "",
            ),
            (tr("Largest cutter"), f"⌀{quantity(2 * cutter, 'mm', 4)}" if cutter else ""),
        ],
    )


def mechanism_table(cam: Cam) -> Table:
    design = cam.design
    kind = tr(type_of(design.values).title) + (tr(", with a rib") if design.get("rib") else "")
    facts = [(tr("Kind"), kind + tr(", with an open track") * bool(design.get("open_track")))]
    if stops := design.get("stops"):
        hand = {"right": tr(", right-handed"), "left": tr(", left-handed"), None: ""}[design.get("hand")]
        rollers = stops * design["rollers_per_stop"]
        facts = [
            (
                tr("Kind"),
                (tr("Indexer with {stops} stops", stops=stops) if stops > 1 else tr("Indexer with 1 stop")) + hand,
            ),
            (tr("Turret"), tr("{rollers} rollers", rollers=rollers)),
        ]
    facts.append((tr("Lobes"), str(design.get("lobes", 1)) * (design.get("lobes", 1) > 1)))
    if "rotation" in design.values:
        facts.append((tr("Turns"), tr("{rotation} in the plan", rotation=choice_text(design["rotation"]))))
    facts.append((tr("Note"), cam.remark))
    if "tip" in design.values:
        facts.append(
            (
                tr("Follower"),
                f"{tr(_FOLLOWERS[design['follower_type']])}, {tr(_TIPS[design['tip']])}"
                + tr(", mirrored") * bool(design.get("mirrored")),
            )
        )
    if "roller_radius" in design.values:
        facts.append((tr("Roller"), f"⌀{quantity(2 * design['roller_radius'], 'mm', 6)}"))
    if "link" in design.values:
        slides = design["output_type"] == "slider"
        facts.append(
            (tr("Motion of"), tr("A slider, which the arm drives") if slides else tr("A rocker, which the arm drives"))
        )
    for parameter in PARAMETERS:
        wanted = parameter.section in ("follower", "output") or parameter.key in ("phase", "track_position")
        value = design.get(parameter.name)
        if (
            wanted
            and parameter.applies(design.values)
            and isinstance(value, float)
            and value
            and parameter.key not in _NOT_FOR_THE_SHOP
        ):
            facts.append((tr(parameter.label), quantity(value, parameter.unit, 6)))
    return _facts(tr("Mechanism"), facts)


def _heading(name: str, unit: str) -> str:
    return f"{name}, {'°' if unit == 'deg' else unit}"


def _option(key: str) -> str:
    return lowered(tr(next(parameter.label for parameter in SEGMENT_PARAMETERS if parameter.key == key)))


def motion_table(cam: Cam) -> Table:
    (along, span_unit), (up, lift_unit) = (conversion(cam.design.unit(name)) for name in ("span", "lift"))
    rows, start, motion = [], 0.0, cam.design.motion or cam.programme.segments
    firsts, cycle = {own.start for own in stations_of(motion)}, cycle_of(cam.design.values)
    for number, segment in enumerate(motion, 1):
        start = 0.0 if number - 1 in firsts else start
        options = [
            f"{_option(key)} {quantity(segment[key], '', 6)}"
            for key in ("ramps", "inflection")
            if segment.get(key, AUTO) != AUTO
        ]
        options += [
            f"{_option(key)} {quantity(segment[key], 'mm', 6)}"
            for key in ("station", "level")
            if key in segment and (key == "station" or segment[key])
        ]
        ends = (start * along, (start + segment["span"]) * along, segment["lift"] * up)
        rows.append(
            (
                str(number),
                listed([choice_text(segment["law"]), *options]),
                *(decimal(f"{round(x, 4):.7g}") for x in ends),
            )
        )
        start += segment["span"]
    head = (
        tr("No."),
        tr("Law"),
        _heading(tr("From"), span_unit),
        _heading(tr("To"), span_unit),
        _heading(tr("Lift"), lift_unit),
    )
    title = tr("Motion") + (
        tr(", and its mirror image") if cycle.mirrored else tr(", of one lobe") * (cycle.repeats > 1)
    )
    return _fitting(title, head, rows, left=2)


def _step(cam: Cam) -> float:
    """A round number in the present units, unless the design gives it."""
    programme, factor = cam.programme, conversion("mm")[0]
    factor = factor if cam.design.unit("span") == "mm" else 1
    own = 5.0 if programme.cyclic else rounded_up(programme.length * factor / 72, 1) / factor
    given = cam.design["table_step"]
    return float(own if given == AUTO else max(given, programme.length / MAX_ROWS))


def _group(part: str, key: str) -> str:
    """The title over a curve's columns."""
    if key == "profile":
        return part_text(part or "profile")
    if wording().language == "en":
        return " ".join([*part.split()[:1], "roller centre"])
    return ", ".join(filter(None, (part_text(part), tr("roller centre"))))


def coordinates_table(cam: Cam, wanted: str | None = None) -> Table:
    first, *others = cam.views.columns(positions(cam, _step(cam)))
    wanted, named = wanted or cam.design.get("coordinates", "profile"), {column.name: column for column in others}
    chosen: list[tuple[str, str, Column]] = [
        ("", tr("Angle") if first.unit == "deg" else tr("Travel"), first),
        ("", tr("Lift"), named["displacement"]),
    ]
    for key in {"both": ("pitch", "profile"), "profile": ("profile",), "roller-centre": ("pitch",)}[wanted]:
        polar = "rotation" in cam.design.values and len(chosen) == 2
        axes = dict.fromkeys([*cam.views.coordinates, *("radius", "polar_angle") * polar])
        for name in named:
            if name.endswith(f"{key}_x") and "developed" not in name:
                part = name.removesuffix(f"{key}_x").replace("_", " ").strip()
                if not cam.views.tabled(part):
                    continue
                chosen += [(capitalised(_group(part, key)), _AXES[axis], named[name[:-1] + axis]) for axis in axes]

    def texts(column: Column) -> list[str]:
        places = 4 if column.unit == "in" else 3
        form = ".7g" if column is first else f".{places}f"
        return [decimal(f"{round(value, places) + 0.0:{form}}").replace("nan", "–") for value in column.values.tolist()]

    head, rows = (
        [_heading(name, column.unit) for _, name, column in chosen],
        list(zip(*(texts(c) for *_, c in chosen), strict=True)),
    )
    title = tr("Coordinates in the plan") + tr("; θ from X") * ("rotation" in cam.design.values)
    return _fitting(title, head, rows, 0, [group for group, *_ in chosen])
