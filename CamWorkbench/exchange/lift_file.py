"""Lift tables as people save them. What cannot be told from the text is asked, not guessed."""

from __future__ import annotations

import csv
import math
import re
import unicodedata
from collections import Counter
from dataclasses import dataclass
from itertools import pairwise

from ..core.errors import DesignError
from ..core.parameter import MAX_POINTS, shown

ANGLES = {"cam": 1.0, "crank": 0.5, "rad": 180 / math.pi}
UNITS = {"mm": 1.0, "m": 1000.0, "in": 25.4}
MAX_LINES, MAX_LINE_LENGTH = 5 * MAX_POINTS, 2000

_COMMENT = re.compile(r"^\s*(?:[%!*]|;\s*[^\W\d]).*|(?:#|//).*")
_NUMBER = re.compile(r"([-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eEdD][-+]?\d+)?)\s*(°|deg|rad|mm|m|in|\")?")
_UNIT_AFTER_SPACE = re.compile(r"(?<=\d) (?=(?:°|deg|rad|mm|m|in)(?:\s|$))")
_TIDY = str.maketrans({"\u2212": "-", "\u2013": "-", "\u00a0": " ", "\u202f": " ", "\u200b": None, "\ufeff": None})
_ANGLE_TITLE = re.compile(r"angle|winkel|deg|grad|theta|phi|crank|\brad|°", re.I)
_LIFT_TITLE = re.compile(r"lift|hub|displacement|lev[ée]e|alzata", re.I)
_SAID = {
    "angle": {"crank": r"crank|kurbel|\bkw\b", "rad": r"\brad(ians?)?\b", "cam": r"\bcam\b|nocken|\bnw\b"},
    "unit": {
        "mm": r"(?<![a-z])mm\b|millim",
        "in": r"[(\[]in[)\]]| in$|inch|zoll|\"$",
        "m": r"[(\[]m[)\]]| m$|\bmet(er|re)s?\b",
    },
}
_OTHER_UNITS = re.compile(r"(?<![a-z])(cm|[µμu]m|microns?|mils?|thou)\b", re.I)


class Ambiguous(DesignError):
    """The table can be read in more than one way; `option` (angle, unit or column) would settle it."""

    def __init__(self, option: str, question: str) -> None:
        choices = {"angle": "|".join(ANGLES), "unit": "|".join(UNITS), "column": "N"}[option]
        super().__init__(f"{question} Say which with --{option} {choices}.")
        self.option, self.question = option, question


@dataclass(frozen=True)
class _Row:
    line: int
    cells: list[str]

    def cell(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""

    def has(self, index: int) -> bool:
        return bool(_NUMBER.fullmatch(self.cell(index)))

    @property
    def numeric(self) -> tuple[int, ...]:
        return tuple(index for index in range(len(self.cells)) if self.has(index))


def parse_lift_table(
    text: str, *, angle: str | None = None, unit: str | None = None, column: int | None = None
) -> list[tuple[float, float]]:
    """Ascending rows of cam degrees and mm. An option that is None comes from the column's title, if that says."""
    for name, value, known in (("angle", angle, ANGLES), ("unit", unit, UNITS)):
        if value is not None and value not in known:
            raise DesignError(f"{name} must be one of {', '.join(known)}, not {shown(value)}.")
    rows, comments = _rows(text)
    shapes = Counter(row.numeric for row in rows if len(row.numeric) > 1)
    if not shapes:
        raise DesignError("No line holds both an angle and a lift.")
    numeric = shapes.most_common(1)[0][0]
    start = next(index for index, row in enumerate(rows) if set(numeric[:2]) <= set(row.numeric))
    while start and rows[start - 1].has(numeric[0]) and len(rows[start - 1].cells) == len(rows[start].cells):
        start -= 1  # a first row with a faulty lift is no title
    titles = _titles(rows[:start], [c for c in comments if c.line < rows[start].line], len(rows[start].cells), numeric)
    across, up = _columns(numeric, titles, column)
    data = _data(rows, start, across, up)
    said = {
        option: (titles[index] + _NUMBER.sub(r" \2", data[0].cell(index))).strip()
        for option, index in (("angle", across), ("unit", up))
    }
    x, y = _numbers(data, across), _numbers(data, up)
    if min(y) == max(y):
        raise DesignError(f"The lift in column {up + 1} is {y[0]:g} on every line, so that cannot be the lift.")
    angle = angle or _stated("angle", said["angle"]) or _plain_degrees(x)
    unit = unit or _stated("unit", said["unit"]) or _plain_millimetres(y, said["unit"])
    points = [(a * ANGLES[angle], float(f"{b * UNITS[unit]:.12g}")) for a, b in zip(x, y, strict=True)]
    return _ascending(points, data, across)


def _rows(text: str) -> tuple[list[_Row], list[_Row]]:
    """Lines as cells, and comments likewise, since one of them may hold the column titles."""
    lines = unicodedata.normalize("NFKC", text).translate(_TIDY).splitlines()
    if len(lines) > MAX_LINES:
        raise DesignError(f"The table has {len(lines)} lines; the limit is {MAX_POINTS} rows.")
    for number, line in enumerate(lines, 1):
        if len(line) > MAX_LINE_LENGTH:
            raise DesignError(f"Line {number} is longer than the limit of {MAX_LINE_LENGTH} characters.")
    bare = [re.sub(r"^\s*[(\[{]([^()\[\]{}]*)[)\]}][,;]?\s*$", r"\1", _COMMENT.sub("", line)) for line in lines]
    figures = [line for line in bare if re.search(r"\d[^\d\s;|]*[\s;|]+\D*\d|\d\"?,\"?[-+.\d]", line)]

    def mostly(pattern: str) -> bool:
        return 2 * sum(bool(re.search(pattern, line.strip())) for line in figures) > len(figures)

    separator = next((mark for mark in ";|" if mostly(re.escape(mark) + r".*\d")), "")
    if not separator and mostly(r"\t") and not any(re.search(r"\d +[-+.\d]", line) for line in figures):
        separator = "\t"
    if not separator and not mostly(r"[\d°a-z\"] *\s\"?[-+.\d]"):
        separator = ","

    def cells(line: str) -> list[str]:
        if not separator:
            return [
                cell.strip("\"'").rstrip(",;")
                for cell in _UNIT_AFTER_SPACE.sub("", re.sub(r"\s+(?=[(\[])", "_", line.strip())).split()
            ]
        return [
            cell.strip().lstrip("'")
            for cell in next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])
        ]

    rows = [_Row(number, cells(line)) for number, line in enumerate(bare, 1)]
    remarks = [
        _Row(n, cells(line.strip().lstrip("#/%!*; ")))
        for n, line in enumerate(lines[:200], 1)
        if not bare[n - 1].strip()
    ]
    return [row for row in rows if any(row.cells)], remarks


def _titles(before: list[_Row], comments: list[_Row], width: int, numeric: tuple[int, ...]) -> dict[int, str]:
    """By column, from the last rows above the data that are as wide as it: names, and perhaps units under them."""
    fitting = [row for row in before if len(row.cells) == width] or [row for row in comments if len(row.cells) == width]
    fitting = [row for row in fitting if sum(bool(row.cell(index)) for index in numeric) > 1][-2:]
    return {index: " ".join(row.cell(index) for row in fitting).strip() for index in numeric}


def _columns(numeric: tuple[int, ...], titles: dict[int, str], column: int | None) -> tuple[int, int]:
    if column is not None and column - 1 not in numeric:
        raise DesignError(
            f"Column {column} holds no numbers; those that do are {', '.join(str(i + 1) for i in numeric)}."
        )
    lifts = [index for index in numeric if _LIFT_TITLE.search(titles[index])]
    up = column - 1 if column is not None else lifts[0] if len(lifts) == 1 else None
    others = [index for index in numeric if index != up]
    across = next((index for index in others if _ANGLE_TITLE.search(titles[index])), others[0])
    if up is None and len(numeric) > 2:
        raise Ambiguous(
            "column", f"Columns {', '.join(str(i + 1) for i in numeric if i != across)} could each be the lift."
        )
    return across, up if up is not None else next(index for index in numeric if index != across)


def _data(rows: list[_Row], start: int, across: int, up: int) -> list[_Row]:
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


def _numbers(data: list[_Row], index: int) -> list[float]:
    matches = [match for row in data if (match := _NUMBER.fullmatch(row.cell(index)))]
    marks = [next((mark for mark in ",." if mark in match[1]), "") for match in matches]
    if "," in marks and "." in marks:
        odd = data[marks.index(min(",.", key=marks.count))]
        raise DesignError(f"Line {odd.line}: {shown(odd.cell(index))} has another decimal mark than the other rows.")
    values = [float(re.sub("[dD]", "e", match[1].replace(",", "."))) for match in matches]
    for row, match, value in zip(data, matches, values, strict=True):
        if not abs(value) < 1e6:
            raise DesignError(f"Line {row.line}: {shown(row.cell(index))} is too large.")
        if match[2] and matches[0][2] and match[2] != matches[0][2]:
            raise DesignError(f"Line {row.line}: {shown(row.cell(index))} has another unit than the first row.")
    return values


def _stated(option: str, title: str) -> str | None:
    found = [name for name, pattern in _SAID[option].items() if re.search(pattern, " " + title.replace("_", " "), re.I)]
    if found == ["rad", "cam"]:
        return "rad"
    if len(found) > 1:
        raise Ambiguous(option, f"The column title {shown(title)} names both {found[0]} and {found[1]}.")
    return found[0] if found else None


def _plain_degrees(angles: list[float]) -> str:
    reach = max(angles) - min(angles)
    if reach < 7:
        raise Ambiguous("angle", f"The angles span only {reach:g}: they may be radians or degrees.")
    if reach > 400:
        raise Ambiguous("angle", f"The angles span {reach:g}°: they may be of the crank or the cam.")
    return "cam"


def _plain_millimetres(lifts: list[float], title: str) -> str:
    if other := _OTHER_UNITS.search(title.replace("_", " ")):
        raise DesignError(f"The lift is in {other[1]}; convert it to mm, m or inches.")
    if 0 < (stroke := max(lifts) - min(lifts)) < 1:
        raise Ambiguous("unit", f"The lift is only {stroke:g}: it may be in mm, metres or inches.")
    return "mm"


def _ascending(points: list[tuple[float, float]], data: list[_Row], across: int) -> list[tuple[float, float]]:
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
