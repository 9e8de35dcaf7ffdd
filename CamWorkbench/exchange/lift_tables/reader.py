"""Lift tables as people save them. What cannot be told from the text is asked, not guessed."""

from __future__ import annotations

import re
from collections import Counter
from itertools import pairwise

from ...core.design.declaration import MAX_POINTS, shown
from ...core.errors import DesignError
from .cells import NUMBER, Row, split_rows
from .titles import ANGLES, UNITS, column_titles, columns, plain_degrees, plain_millimetres, stated


def parse_lift_table(
    text: str, *, angle: str | None = None, unit: str | None = None, column: int | None = None
) -> list[tuple[float, float]]:
    """Ascending rows of cam degrees and mm. An option that is None comes from the column's title, if that says."""
    for name, value, known in (("angle", angle, ANGLES), ("unit", unit, UNITS)):
        if value is not None and value not in known:
            raise DesignError(f"{name} must be one of {', '.join(known)}, not {shown(value)}.")
    rows, comments = split_rows(text)
    shapes = Counter(row.numeric for row in rows if len(row.numeric) > 1)
    if not shapes:
        raise DesignError("No line holds both an angle and a lift.")
    numeric = shapes.most_common(1)[0][0]
    start = next(index for index, row in enumerate(rows) if set(numeric[:2]) <= set(row.numeric))
    while start and rows[start - 1].has(numeric[0]) and len(rows[start - 1].cells) == len(rows[start].cells):
        start -= 1  # a first row with a faulty lift is no title
    above, remarks = rows[:start], [row for row in comments if row.line < rows[start].line]
    titles = column_titles(above, remarks, next(row for row in rows[start:] if row.numeric == numeric))
    across, up = columns(rows[start:], titles, column)
    preamble = "\n".join(cell for row in (*above, *remarks) for cell in row.cells)
    data = _data(rows, start, across, up)
    said = {
        option: (titles[index] + NUMBER.sub(r" \2", data[0].cell(index))).strip()
        for option, index in (("angle", across), ("unit", up))
    }
    x, y = _numbers(data, across), _numbers(data, up)
    if min(y) == max(y):
        raise DesignError(f"The lift in column {up + 1} is {y[0]:g} on every line, so that cannot be the lift.")
    angle = angle or stated("angle", said["angle"], preamble) or plain_degrees(x)
    unit = unit or stated("unit", said["unit"], preamble) or plain_millimetres(y)
    points = [(a * ANGLES[angle], float(f"{b * UNITS[unit]:.12g}")) for a, b in zip(x, y, strict=True)]
    return _ascending(points, data, across)


def _data(rows: list[Row], start: int, across: int, up: int) -> list[Row]:
    """Rows of numbers. Titles and totals are passed over, but a row that is half a point is a fault."""
    whole = [index for index, row in enumerate(rows) if row.has(across) and row.has(up)]
    if len(whole) > MAX_POINTS:
        raise DesignError(f"The table has {len(whole)} rows; the limit is {MAX_POINTS}.")
    if len(whole) < 4:
        raise DesignError(f"The table has only {len(whole)} rows of numbers; it needs at least 4.")
    for index, row in enumerate(rows[start:], start):
        begins = bool(re.match(r"[-+.]?\d", row.cell(across)))
        if not (row.has(across) and row.has(up)) and (begins or (row.has(up) and index < whole[-1])):
            what, place = ("lift", up) if row.has(across) else ("angle", across)
            fault = f"{shown(row.cell(place))} is not a number" if row.cell(place) else "is missing"
            raise DesignError(f"Line {row.line}: the {what} {fault}.")
    return [rows[index] for index in whole]


def _numbers(data: list[Row], index: int) -> list[float]:
    matches = [match for row in data if (match := NUMBER.fullmatch(row.cell(index)))]
    marks = [next((mark for mark in ",." if mark in match[1]), "") for match in matches]
    if "," in marks and "." in marks:
        odd = data[marks.index(min(",.", key=marks.count))]
        raise DesignError(f"Line {odd.line}: {shown(odd.cell(index))} has another decimal mark than the other rows.")
    values = [row.number(index) for row in data]
    for row, match, value in zip(data, matches, values, strict=True):
        if not abs(value) < 1e6:
            raise DesignError(f"Line {row.line}: {shown(row.cell(index))} is too large.")
        if match[2] and matches[0][2] and match[2] != matches[0][2]:
            raise DesignError(f"Line {row.line}: {shown(row.cell(index))} has another unit than the first row.")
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
            fault = "is given twice, with different lifts" if angle + turn == result[-1][0] else "is out of order"
            raise DesignError(f"Line {row.line}: the angle {row.cell(across)} {fault}.")
    return result
