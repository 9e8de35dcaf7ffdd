"""Lift tables as people save them. What cannot be told from the text is asked, or else said to be assumed."""

from __future__ import annotations

import re
from itertools import pairwise
from typing import Any

from ...core.design.declaration import Parameter, Values, shown
from ...core.design.lift_table import LiftTable
from ...core.design.units import length
from ...core.errors import Ambiguous, DesignError
from ...core.language import tr
from . import words
from .cells import NUMBER, Row, lines_in_words
from .layout import Layout, layout_of
from .titles import (
    ANGLES,
    UNITS,
    plain_degrees,
    plain_millimetres,
    refuse_other_than_angles,
    refuse_other_than_lengths,
    share_in,
    stated,
    unknown_unit,
)

_OPTIONS = (
    Parameter("", "angle", "", "", kind="choice", choices=tuple(ANGLES)),
    Parameter("", "unit", "", "", kind="choice", choices=tuple(UNITS)),
    *(Parameter("", key, "", "", kind="integer", low=1) for key in ("column", "angle_column")),
    *(Parameter("", key, "", "", low=-1e6, high=1e6) for key in ("scale", "angle_scale")),
)


def read_table(text: str, *, travel: bool = False, **given: Any) -> LiftTable:
    """An option that is None, or not given, comes from the titles if they say. `travel` says that a linear cam asks."""
    options = {p.key: None if given.get(p.key) is None else p.checked(given[p.key], p.key) for p in _OPTIONS}
    if 0 in (options["scale"], options["angle_scale"]):
        raise DesignError(tr("A scale must not be 0."))
    layout = layout_of(text, options["angle_column"], options["column"])
    data, across, up = layout[:3]
    if (
        across is None
        and len(data) == data[0].number(up) + 1
        and data[0].number(up) > 2 * max(row.number(up) for row in data[1:])
    ):
        data, layout = data[1:], layout._replace(passed_over=[*layout.passed_over, data[0].line])  # it counts the rest
    y = column_numbers(data, up)
    if min(y) == max(y):
        raise DesignError(
            tr("The lift in column {up} is {y:g} on every line, so that cannot be the lift.", up=up + 1, y=y[0])
        )
    table = LiftTable()
    title = (layout.titles[up] + NUMBER.sub(r" \2", data[0].cell(up))).strip()
    x = _angles(layout, options, travel, table) if across is not None else _even_angles(y, options, table)
    size = _lift_size(title, layout.preamble, y, options)
    points = [(a, float(f"{b * size:.12g}")) for a, b in zip(x, y, strict=True)]
    table += points if across is None else _ascending(points, data, across)
    table.is_radius = words.says(words.RADIUS, title) and not words.says(words.LIFT, title)
    if options["scale"] is None:
        table.unit = (
            "mm"
            if options["unit"] not in (None, "mm") or (not options["unit"] and stated("unit", title, []))
            else "deg" * words.says(words.DEGREES, title)
        )
        _doubt_lifts(table, title, options["unit"])
    blocks = tr(", in {blocks} blocks side by side", blocks=layout.blocks) * (layout.blocks > 1)
    passed = (
        tr("passed over {passed_over}", passed_over=lines_in_words(layout.passed_over))
        if layout.passed_over
        else tr("no line was passed over")
    )
    table.notes[:0] = [tr("Read {count} rows{blocks}; {passed}.", count=len(data), blocks=blocks, passed=passed)]
    if size != 1:
        table.notes.append(tr("One unit of the lift is {size}.", size=length(size)))
    if table.is_radius:
        table.notes.append(tr("The column holds radii, so it gives the base circle too."))
    return table


def _doubt_lifts(table: LiftTable, title: str, unit: str | None) -> None:
    lifts = [lift for _, lift in table]
    near = (max(lifts) - min(lifts)) / 100
    high, low = (sum(abs(lift - end) <= near for lift in lifts) / len(lifts) for end in (max(lifts), min(lifts)))
    dips = min(lifts[0], lifts[-1]) >= max(lifts) - near and low < 0.1 and (high > 0.4 or max(lifts) <= near)
    if unit is None and unknown_unit(title):
        table.assumed, table.settled_by = (
            tr("The unit in {title} is not understood, and may not be mm.", title=shown(title)),
            "unit",
        )
    elif dips and not table.assumed:
        table.assumed = tr(
            "The readings rest at their highest, and dip. If the gauge counts down, their scale is -1; else 1."
        )
        table.settled_by = "scale"


def _angles(layout: Layout, options: Values, travel: bool, table: LiftTable) -> list[float]:
    """In cam degrees. What was assumed goes into the table."""
    assert layout.across is not None
    x, angle, scale = column_numbers(layout.data, layout.across), options["angle"], options["angle_scale"]
    title = (layout.titles[layout.across] + NUMBER.sub(r" \2", layout.data[0].cell(layout.across))).strip()
    if angle is None and scale is None:
        refuse_other_than_angles(title)
        if (
            not travel
            and words.says(r"^\W*x(?![^\W\d])", title)
            and words.says(r"^\W*y(?![^\W\d])", layout.titles[layout.up])
        ):
            raise Ambiguous(
                "angle", tr("Columns x and y look like an outline, which `reverse` reads. Or is x an angle?"), ANGLES
            )
        angle = stated("angle", title, layout.preamble)
        if angle is None and not words.is_understood(title):
            table.assumed = tr(
                "The title {title} is not understood, and may be that of crank degrees.", title=shown(title)
            )
        if angle != "cam":
            angle = angle or plain_degrees(x)
            taken = {
                "rad": tr("The angles are taken as radians."),
                "cam": tr("The angles are taken as cam degrees."),
                "crank": tr("The angles are taken as crank degrees."),
            }
            table.notes.append(taken[angle])
    if backwards := scale is None and words.says(words.BEFORE, title) and not words.says(r"a[tb]dc|n\.? ?ot", title):
        table.notes.append(tr("They count before a dead centre, and so backwards."))
    return [value * ANGLES[angle or "cam"] * (scale or (-1 if backwards else 1)) + 0.0 for value in x]


def _even_angles(lifts: list[float], options: Values, table: LiftTable) -> list[float]:
    """Of readings without angles. By default they go once round, if their number is one that would."""
    step = options["angle_scale"] and options["angle_scale"] * ANGLES[options["angle"] or "cam"]
    if not step:
        counts = [
            count for count in (len(lifts), len(lifts) - 1) if count >= 12 and (720 % count == 0 or count % 360 == 0)
        ]
        question = tr("There are {count} readings but no angles.", count=len(lifts))
        if not counts or abs(lifts[0] - lifts[-1]) > 0.25 * (max(lifts) - min(lifts)):
            raise Ambiguous(
                "angle_scale", tr("{question} How many cam degrees lie between two of them?", question=question)
            )
        step = 360 / counts[0]
        table.assumed, table.settled_by = tr("{question} They may not go once round.", question=question), "angle_scale"
        table.notes.append(tr("The readings are taken to be {step:g}° apart.", step=step))
    if step < 0:
        raise DesignError(tr("angle_scale must be positive for readings without angles."))
    return [round(step * number, 9) for number in range(len(lifts))]


def _lift_size(title: str, preamble: list[str], lifts: list[float], options: Values) -> float:
    """Of one unit of the column, in mm."""
    unit, scale = options["unit"], options["scale"]
    if scale is not None:
        own = stated("unit", title, []) if abs(scale) == 1 and not unit else None  # which only says which way it counts
        return float(scale * (UNITS[own] * (share_in(title) or 1) if own else UNITS[unit or "mm"]))
    share = share_in(title) or 1.0
    if unit is not None:
        return UNITS[unit] * (share if unit in ("mm", "in", "m") else 1)
    refuse_other_than_lengths(title)
    unit = stated("unit", title, preamble)
    if unit is None and share != 1:
        raise Ambiguous(
            "unit",
            tr("The column {title} counts in {share:g} of a unit, but names none.", title=shown(title), share=share),
            UNITS,
        )
    return UNITS[unit or plain_millimetres(lifts)] * (share if unit not in ("um", "mil") else 1)


def column_numbers(data: list[Row], index: int) -> list[float]:
    matches = [match for row in data if (match := NUMBER.fullmatch(row.cell(index)))]
    marks = [next((mark for mark in ",." if mark in match[1]), "") for match in matches]
    if "," in marks and "." in marks:
        odd = data[marks.index(min(",.", key=marks.count))]
        raise DesignError(
            tr(
                "Line {line}: {index} has another decimal mark than the other rows.",
                line=odd.line,
                index=shown(odd.cell(index)),
            )
        )
    values = [row.number(index) for row in data]
    marked = [(abs(value), row) for row, mark, value in zip(data, marks, values, strict=True) if mark]
    grouped = all(re.match(r"[-+]?[1-9]\d{0,2}[.,]\d{3}(?!\d)", row.cell(index)) for _, row in marked)
    if marked and grouped and max(map(abs, values)) > max(2 * max(value for value, _ in marked), 100):
        row = marked[0][1]
        raise DesignError(
            tr(
                "Line {line}: {index} seems to group thousands. Save it without that.",
                line=row.line,
                index=shown(row.cell(index)),
            )
        )
    for row, match, value in zip(data, matches, values, strict=True):
        if not abs(value) < 1e6:
            raise DesignError(tr("Line {line}: {index} is too large.", line=row.line, index=shown(row.cell(index))))
        if match[2] and matches[0][2] and match[2] != matches[0][2]:
            raise DesignError(
                tr(
                    "Line {line}: {index} has another unit than the first row.",
                    line=row.line,
                    index=shown(row.cell(index)),
                )
            )
    return values


def _ascending(points: list[tuple[float, float]], data: list[Row], across: int) -> list[tuple[float, float]]:
    """A table may run backwards, start again at zero once, and repeat a row."""
    rows = list(zip(points, data, strict=True))
    if 2 * sum(b[0] < a[0] for a, b in pairwise(points)) > len(points):
        rows.reverse()
    result, turn = [rows[0][0]], 0.0
    for (angle, lift), row in rows[1:]:
        if not turn and angle < result[-1][0] - 180 and angle <= result[0][0]:
            turn = 360.0
        if angle + turn > result[-1][0]:
            result.append((angle + turn, lift))
        elif (angle + turn, lift) != result[-1]:
            line, given = row.line, row.cell(across)
            if angle + turn == result[-1][0]:
                raise DesignError(
                    tr("Line {line}: the angle {given} is given twice, with different lifts.", line=line, given=given)
                )
            raise DesignError(tr("Line {line}: the angle {given} is out of order.", line=line, given=given))
    return result
