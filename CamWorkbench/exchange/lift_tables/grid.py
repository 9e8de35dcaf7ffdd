"""A conoid's lifts as a spreadsheet holds them: a row of stations, then an angle and its lifts on each line."""

from __future__ import annotations

import re
from itertools import dropwhile

from ...core.design.declaration import shown
from ...core.design.units import INCH, SYSTEMS
from ...core.errors import DesignError
from ...core.language import tr
from .cells import NUMBER, Row, split_rows

_NAME = re.compile(r"^(?:[zw]|station)\s*[=:_]?\s*", re.IGNORECASE)


def _numbers(row: Row, first: int, unit: str) -> list[float]:
    """From the cell `first` to the last that is filled."""
    for index in range(first, max(index for index, cell in enumerate(row.cells) if cell) + 1):
        found = NUMBER.fullmatch(row.cell(index))
        if not found:
            raise DesignError(
                tr(
                    "Line {line}: column {index} holds {cell}, which is no number.",
                    line=row.line,
                    index=index + 1,
                    cell=shown(row.cell(index)),
                )
            )
        if found[2] not in (None, "°", "deg", unit, '"' if unit == "in" else unit):
            raise DesignError(
                tr(
                    "Line {line}: {found} has another unit than degrees or {unit}.",
                    line=row.line,
                    found=shown(found[0]),
                    unit=unit,
                )
            )
    return [row.number(index) for index in row.numeric if index >= first]


def parse_lift_grid(text: str, unit: str = "mm") -> tuple[list[float], list[list[float]]]:
    """The stations and the rows, in degrees and mm. Only lines of words above the stations are passed over."""
    if unit not in SYSTEMS:
        raise DesignError(tr("unit must be 'mm' or 'in', not {unit!r}.", unit=unit))
    rows = [Row(row.line, [_NAME.sub("", cell) for cell in row.cells]) for row in split_rows(text)[0]]
    head, *body = list(dropwhile(lambda row: len(row.numeric) < 2, rows)) or [Row(0, [])]
    if not body:
        raise DesignError(tr("A lift grid needs a row of two or more stations, and below it a row for each angle."))
    lines, stations = [_numbers(row, 0, unit) for row in body], _numbers(head, min(head.numeric), unit)
    if len(stations) == len(lines[0]) and stations[0] == lines[0][0] == 0:  # a zero in the corner
        stations = stations[1:]
    for row, line in zip(body, lines, strict=True):
        if len(line) != len(stations) + 1:
            raise DesignError(
                tr(
                    "Line {line} has an angle and {count} lifts, but line {line2}, which is taken for the stations, "
                    "has {count2}.",
                    line=row.line,
                    count=len(line) - 1,
                    line2=head.line,
                    count2=len(stations),
                )
            )
    factor = INCH if unit == "in" else 1
    return [round(w * factor, 9) for w in stations], [[x, *(round(s * factor, 9) for s in rest)] for x, *rest in lines]
