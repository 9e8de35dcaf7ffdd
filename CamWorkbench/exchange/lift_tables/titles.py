"""Which columns of a lift table are angle and lift, and in what units. What the text leaves open is asked."""

from __future__ import annotations

import math
import re
from itertools import pairwise

from ...core.design.declaration import shown
from ...core.errors import DesignError
from .cells import Row

ANGLES = {"cam": 1.0, "crank": 0.5, "rad": 180 / math.pi}
UNITS = {"mm": 1.0, "m": 1000.0, "in": 25.4}

_ANGLE_TITLE = re.compile(r"angle|winkel|deg|grad|theta|phi|crank|position|travel|\brad|°", re.I)
_LIFT_TITLE = re.compile(r"lift|hub|displacement|lev[ée]e|alzata", re.I)
_NAMES = {
    "angle": {"crank": r"crank|kurbel|\b(kw|ca)\b", "rad": r"\brad(ians?)?\b", "cam": r"\bcam\b|nocken|\bnw\b"},
    "unit": {
        "mm": r"(?<![a-z])mm\b|millim",
        "in": r"[(\[]in\.?[)\]]| in\.?$|\binch|zoll|\"$",
        "m": r"[(\[]m[)\]]| m$|\bmet(er|re)s?\b",
    },
}
# Units that are not offered: for a lift, also a multiple such as "1/100 mm".
_FOREIGN = {
    "angle": re.compile(r"[(\[](in\.?|inch\w*|m|cm|gon|s|ms)[)\]]", re.I),
    "unit": re.compile(r"(?<![a-z])(cm|[µμu]m|microns?|mils?|thou|rad)\b|(?<=[(\[])[^)\]]*\d[^)\]]*(?=[)\]])", re.I),
}


class Ambiguous(DesignError):
    """The table can be read in more than one way; `option` (angle, unit or column) would settle it."""

    def __init__(self, option: str, question: str) -> None:
        choices = {"angle": "|".join(ANGLES), "unit": "|".join(UNITS), "column": "N"}[option]
        super().__init__(f"{question} Say which with --{option} {choices}.")
        self.option, self.question = option, question


def column_titles(before: list[Row], comments: list[Row], first: Row) -> dict[int, str]:
    """By column, from the last rows above the data that fit it: names, and perhaps units under them."""
    numeric = first.numeric

    def fitting(rows: list[Row]) -> list[Row]:
        named = [row for row in rows if sum(bool(row.cell(index)) for index in numeric) > 1]
        return [row for row in named if not any(row.cells[len(first.cells) :])]

    chosen = (fitting(before) or fitting(comments))[-2:]
    return {index: " ".join(row.cell(index) for row in chosen).strip() for index in numeric}


def columns(data: list[Row], titles: dict[int, str], column: int | None) -> tuple[int, int]:
    """Indices of angle and lift among the numeric columns, which `titles` has as its keys."""

    def listed(indices: list[int]) -> str:
        return ", ".join(str(index + 1) for index in indices)

    numeric = list(titles)
    if column is not None and column - 1 not in numeric:
        raise DesignError(f"Column {column} holds no numbers; those that do are {listed(numeric)}.")
    lifts = [index for index in numeric if _LIFT_TITLE.search(titles[index])]
    up = column - 1 if column is not None else lifts[0] if len(lifts) == 1 else None
    others = [index for index in numeric if index != up]
    named = [index for index in others if _ANGLE_TITLE.search(titles[index])]
    across = (named or others)[0]
    if up is None and len(numeric) > 2:
        raise Ambiguous("column", f"Columns {listed([i for i in numeric if i != across])} could each be the lift.")
    if up is not None and not named and len(rising := [index for index in others if _rises(data, index)]) > 1:
        raise DesignError(f'Columns {listed(rising)} could each be the angle. Give the right one the title "angle".')
    return across, up if up is not None else next(index for index in numeric if index != across)


def _rises(data: list[Row], index: int) -> bool:
    values = [row.number(index) for row in data if row.has(index)]
    return all(a < b for a, b in pairwise(values))


def stated(option: str, title: str, preamble: str) -> str | None:
    """What a column's title says of its unit. A unit that is named only elsewhere above the data raises a question."""

    def names(text: str) -> list[str]:
        spaced = " " + text.replace("_", " ")
        return [name for name, pattern in _NAMES[option].items() if re.search(pattern, spaced, re.I | re.M)]

    if foreign := _FOREIGN[option].search(title.replace("_", " ")):
        wanted = "degrees, radians or mm of travel" if option == "angle" else "mm, m, inches or degrees of an arm"
        raise DesignError(f"The column {shown(title)} is in {foreign[0].strip('([])')}; convert it to {wanted}.")
    found = names(title)
    if found == ["rad", "cam"]:
        return "rad"
    if len(found) > 1:
        raise Ambiguous(option, f"The column title {shown(title)} names both {found[0]} and {found[1]}.")
    mentioned = [name for name in names(preamble) if name not in ("cam", "mm")]
    if mentioned and not found:
        raise Ambiguous(option, f"The text above the table speaks of '{mentioned[0]}', but no column title says so.")
    return found[0] if found else None


def plain_degrees(angles: list[float]) -> str:
    reach = max(angles) - min(angles)
    if reach < 7:
        raise Ambiguous("angle", f"The angles span only {reach:g}: they may be radians or degrees.")
    if reach > 400:
        raise Ambiguous("angle", f"The angles span {reach:g}°: they may be of the crank or the cam.")
    return "cam"


def plain_millimetres(lifts: list[float]) -> str:
    if (stroke := max(lifts) - min(lifts)) < 1:
        raise Ambiguous("unit", f"The lift is only {stroke:g}: it may be in mm, metres or inches.")
    return "mm"
