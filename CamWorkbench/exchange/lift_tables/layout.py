"""Where a table's numbers stand: its rows of data, the columns of angle and lift, and further blocks of them."""

from __future__ import annotations

import re
from collections import Counter
from itertools import pairwise, product
from typing import NamedTuple

from ...core.design.declaration import MAX_POINTS, shown
from ...core.errors import Ambiguous, DesignError
from ...core.language import tr
from . import words
from .cells import Row, split_rows
from .titles import column_titles

_FLANK = f"{words.ANGLE}|{words.CRANK}|clos|schlie|ferme|cierr|chiu|закр|关|閉"


class Layout(NamedTuple):
    """`data` are the rows that hold a point. `titles` are by column; `preamble` has every cell outside the data."""

    data: list[Row]
    across: int | None  # None if there is only one reading on a line
    up: int
    titles: dict[int, str]
    preamble: list[str]
    passed_over: list[int]  # lines
    blocks: int = 1


def layout_of(text: str, angle_column: int | None, column: int | None) -> Layout:
    """The columns count from 1, and are found if they are None."""
    rows, comments = split_rows(text)
    rows = _without_split_decimals(rows)
    shapes: Counter[tuple[int, ...]] = Counter(row.numeric for row in rows if len(row.numeric) > 1)
    singles = Counter(row.numeric for row in rows if row.numeric and sum(map(bool, row.cells)) == 1)
    if singles.total() > 10 * shapes.total() + 3:
        shapes = singles
    if not shapes:
        raise DesignError(tr("No line holds both an angle and a lift."))
    numeric = shapes.most_common(1)[0][0]
    start = next(
        index
        for index, row in enumerate(rows)
        if set(numeric[:2]) <= set(row.numeric) and (numeric[1:] or row.numeric == numeric)
    )
    while numeric[1:] and start and _is_faulty_row(rows[start - 1], rows[start], numeric):
        start -= 1
    body, remarks = rows[start:], [row for row in comments if row.line < rows[start].line]
    if len(numeric) > 12 and len(body) < 4:
        raise DesignError(
            tr(
                "The table has {count} columns, but only {count2} rows. Give each point a row.",
                count=len(numeric),
                count2=len(body),
            )
        )
    widest = next(row for row in body if set(numeric) <= set(row.numeric))
    titles = column_titles(rows[:start], remarks, widest)
    body, titles, blocks = _joined_blocks(body, titles)
    if blocks > 1:
        first, width = min(titles), len(titles)
        angle_column, column = (given and (given - 1 - first) % width + first + 1 for given in (angle_column, column))
    elif len(widest.numeric) > len(numeric) and not any(titles.values()):
        titles = {index: titles[index] for index in numeric}
    across, up = _columns(body, titles, angle_column, column) if numeric[1:] else (None, numeric[0])
    data = _data(body, across, up)
    if across is not None and angle_column is None and (flank := _other_flank(data, titles, across, up)):
        data, blocks = sorted(data + flank, key=lambda row: row.number(across)), 2
    unused = {row.line for row in (*rows, *comments) if any(row.cells)} - {row.line for row in data}
    preamble = [cell for row in (*rows, *comments) if row.line in unused for cell in row.cells]
    return Layout(data, across, up, titles, preamble, sorted(unused - {0}), blocks)


def _without_split_decimals(rows: list[Row]) -> list[Row]:
    """One reading on a line, with a decimal comma, looks like two whole numbers of which the first is no angle."""
    pairs = [row for row in rows if len(row.cells) == 2 and re.fullmatch(r"-?\d+,\d+", ",".join(row.cells))]
    repeats = sum(a.cells[0] == b.cells[0] for a, b in pairwise(pairs))
    if not pairs or 4 * repeats < len(pairs) or any(len(row.cells) > 1 and not row.has(0) for row in rows):
        return rows
    return [Row(row.line, [",".join(row.cells)]) for row in rows]


def _is_faulty_row(row: Row, below: Row, numeric: tuple[int, ...]) -> bool:
    """A row above the data that lacks its lift or its angle is no title."""
    no_angle = row.has(numeric[1]) and not re.search(r"[^\W\d]", "".join(row.cells[: numeric[1]]))
    return len(row.cells) == len(below.cells) and (row.has(numeric[0]) or no_angle)


def _values(rows: list[Row], index: int) -> list[float]:
    return [row.number(index) for row in rows if row.has(index)]


def _rises(rows: list[Row], index: int) -> bool:
    return all(a < b for a, b in pairwise(_values(rows, index)))


def _joined_blocks(rows: list[Row], titles: dict[int, str]) -> tuple[list[Row], dict[int, str], int]:
    """If the table goes on in further columns, as a printed one does, with those put below the first."""
    numeric = list(titles)
    for width in (width for width in range(2, len(numeric) // 2 + 1) if len(numeric) % width == 0):
        blocks = [numeric[start : start + width] for start in range(0, len(numeric), width)]
        angles = [_values(rows, block[0]) for block in blocks]
        alike = all([titles[i] for i in block] in ([titles[i] for i in blocks[0]], [""] * width) for block in blocks)
        if not alike or not all(
            _rises(rows, block[0]) and len(own) > 1 for block, own in zip(blocks, angles, strict=True)
        ):
            continue
        below = all(
            0 <= b[0] - a[-1] <= (a[-1] - a[0] if titles[numeric[0]] else 4 * (a[1] - a[0]))
            for a, b in pairwise(angles)
        )
        across = all(a[0] < b[0] < angles[0][1] for a, b in pairwise(angles)) and bool(
            titles[numeric[0]] or angles[-1][-1] >= angles[0][-2]
        )
        if below or across:
            pairs = product(blocks, rows) if below else ((block, row) for row in rows for block in blocks)
            cut = (Row(row.line, [*[""] * numeric[0], *map(row.cell, block)]) for block, row in pairs)
            return (
                [row for row in cut if any(row.cells)],
                {numeric[0] + k: titles[i] for k, i in enumerate(blocks[0])},
                len(blocks),
            )
    return rows, titles, 1


def _columns(data: list[Row], titles: dict[int, str], angle_column: int | None, column: int | None) -> tuple[int, int]:
    """Indices of angle and lift among the numeric columns, which `titles` has as its keys."""

    def listed(indices: list[int]) -> str:
        return ", ".join(str(index + 1) for index in indices)

    def titled(pattern: str, among: list[int]) -> list[int]:
        return [index for index in among if words.says(pattern, titles[index])]

    numeric = list(titles)
    for given in (given for given in (angle_column, column) if given is not None and given - 1 not in numeric):
        raise DesignError(
            tr("Column {given} holds no numbers; those that do are {numeric}.", given=given, numeric=listed(numeric))
        )
    if column is not None and column == angle_column:
        raise DesignError(tr("Column {column} cannot be both the angle and the lift.", column=column))
    plain = [index for index in numeric if index not in titled(words.RATE, numeric)]
    plain = [index for index in (plain if plain[1:] else numeric) if index + 1 != angle_column]
    lifts = titled(words.LIFT, plain) or titled(words.RADIUS, plain)
    up = column - 1 if column is not None else lifts[0] if len(lifts) == 1 else None
    others = [index for index in plain if index != up]
    named = titled(f"{words.ANGLE}|{words.CRANK}", others)
    before = [index for index in named if up is not None and index < up and titles[index] == titles[named[0]]]
    across = angle_column - 1 if angle_column else (before[-1:] or named or others)[0]
    left = [index for index in others if index != across]
    if up is None and left[1:]:
        raise Ambiguous("column", tr("Columns {left} could each be the lift.", left=listed(left)))
    if not (angle_column or named) and up is not None and (rising := [i for i in others if _rises(data, i)])[1:]:
        raise Ambiguous("angle_column", tr("Columns {rising} could each be the angle.", rising=listed(rising)))
    return across, left[0] if up is None else up


def _other_flank(data: list[Row], titles: dict[int, str], across: int, up: int) -> list[Row]:
    """If each lift has the angle at which it opens and that at which it closes, the latter as further rows."""
    others = [i for i in titles if i not in (across, up) and all(row.has(i) for row in data[:-1])]
    others = [i for i in others if not words.says(words.RATE, titles[i]) and words.says(_FLANK, titles[i])]
    if not others or not (_rises(data, up) or _rises(data[::-1], up)):
        return []
    (other, *_), first = others, _values(data, across)
    second = _values(data, other)
    opposite = (first[-1] - first[0]) * (second[-1] - second[0]) < 0
    alike = words.says(words.CRANK, titles[across]) == words.says(words.CRANK, titles[other])
    if not (opposite and alike and (max(first) <= min(second) or max(second) <= min(first))):
        raise Ambiguous(
            "angle_column",
            tr("Columns {across} and {other} could each be the angle of a flank.", across=across + 1, other=other + 1),
        )
    cut = (Row(row.line, [*row.cells[:across], row.cell(other), *row.cells[across + 1 :]]) for row in data[::-1])
    return [row for row in cut if row.has(across)]


def _data(rows: list[Row], across: int | None, up: int) -> list[Row]:
    """Rows of numbers. Titles and totals are passed over, but a row that is half a point is a fault."""
    first = up if across is None else across
    whole = [index for index, row in enumerate(rows) if row.has(first) and row.has(up)]
    if len(whole) > MAX_POINTS:
        raise DesignError(
            tr("The table has {count} rows; the limit is {max_points}.", count=len(whole), max_points=MAX_POINTS)
        )
    if len(whole) < 4:
        raise DesignError(tr("The table has only {count} rows of numbers; it needs at least 4.", count=len(whole)))
    for index, row in enumerate(rows):
        begins = bool(re.match(r"[-+.(\[]?\d", row.cell(first)))
        inside = index < whole[-1] and (row.has(up) or across is None)
        next_to = (
            row.has(up)
            and not row.cell(first)
            and row.line == rows[whole[-1]].line + 1
            and not re.search(r"[^\W\d]", "".join(row.cells[:up]))
        )
        if not (row.has(first) and row.has(up)) and (begins or inside or next_to):
            what, place = (tr("the lift"), up) if row.has(first) or across is None else (tr("the angle"), first)
            if cell := row.cell(place):
                raise DesignError(
                    tr("Line {line}: {what} {cell} is not a number.", line=row.line, what=what, cell=shown(cell))
                )
            raise DesignError(tr("Line {line}: {what} is missing.", line=row.line, what=what))
    return [rows[index] for index in whole]
