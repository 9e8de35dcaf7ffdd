"""What the titles of a lift table say of its units. What they leave open is asked."""

from __future__ import annotations

import math
import re

from ...core.design.declaration import shown
from ...core.errors import Ambiguous
from ...core.language import tr
from . import words
from .cells import Row

ANGLES = {"cam": 1.0, "crank": 0.5, "rad": 180 / math.pi}
UNITS = {name: size for name, (size, _) in words.LENGTHS.items()}

_NAMES = {
    "angle": {"crank": words.CRANK, "rad": r"\brad(ians?)?\b", "cam": words.CAM},
    "unit": {name: pattern for name, (_, pattern) in words.LENGTHS.items()},
}
_NO_ANGLE = r"[(\[](in\.?|inch\w*|m|cm|gon)[)\]]"
# A unit's share, such as 0.001, 1/100, 1e-3 or 10^-3; and a factor that may as well be meant to divide.
_SHARE = re.compile(
    r"(?<![\d.,])(?:0?[.,](?P<zeros>0*)1(?![\d.,])|(?:1 ?|(?<=[a-z\"]) ?)/ ?10(?P<more>0*)(?!\d)|"
    r"(?:1?e|10 ?\^? ?\(?)-0?(?P<power>[1-6])(?!\d))"
)
_FACTOR = re.compile(r"(?:(?<![a-z])x|mm ?x|in ?x|[×*]) ?\d|[(\[][^)\]]*\d[^)\]]*[)\]]")


def column_titles(before: list[Row], comments: list[Row], first: Row) -> dict[int, str]:
    """By column, from the last rows above the data that fit it: names, and perhaps units under them."""
    numeric = first.numeric

    def fitting(rows: list[Row]) -> list[Row]:
        named = [row for row in rows if sum(bool(row.cell(index)) for index in numeric) >= min(len(numeric), 2)]
        return [row for row in named if not any(row.cells[len(first.cells) :])]

    chosen = (fitting(before) or fitting(comments))[-2:]
    return {index: " ".join(row.cell(index) for row in chosen).strip() for index in numeric}


def _named(option: str, text: str) -> list[str]:
    return [name for name, pattern in _NAMES[option].items() if words.says(pattern, " " + text)]


def stated(option: str, title: str, preamble: list[str]) -> str | None:
    """What a column's title says of its unit. A unit that is named only outside the data raises a question."""
    found, choices = _named(option, title), ANGLES if option == "angle" else UNITS
    if found in (["rad", "cam"], ["in", "mil"]):
        return found[0] if option == "angle" else "mil"
    if len(found) > 1:
        raise Ambiguous(
            option,
            tr(
                "The column title {title} names both {found} and {found2}.",
                title=shown(title),
                found=found[0],
                found2=found[1],
            ),
            choices,
        )
    # Above a table, an engine or a short word such as CAD need not speak of its angles.
    loose = [
        name
        for cell in preamble
        for name in _named(option, re.sub(r"(?i)engine|moteur|\bcad\b|\bot\b|[ \d]m$", "", cell))
    ]
    if not found and (mentioned := [name for name in loose if name not in ("cam", "mm")]):
        question = tr(
            "The text beside the table speaks of '{mentioned}', but no column title says so.", mentioned=mentioned[0]
        )
        raise Ambiguous(option, question, choices)
    return found[0] if found else None


def refuse_other_than_angles(title: str) -> None:
    if words.says(words.TIME, title) and not words.says(f"{words.ANGLE}|{words.CRANK}", title):
        raise Ambiguous(
            "angle_scale",
            tr("The column {title} holds times. How many cam degrees are one unit of it?", title=shown(title)),
        )
    if re.search(_NO_ANGLE, title, re.IGNORECASE):
        raise Ambiguous(
            "angle_scale",
            tr(
                "The column {title} is in neither degrees nor mm. How many of them is one unit of it?",
                title=shown(title),
            ),
        )


def share_in(title: str) -> float | None:
    """By which the title scales its unit; None if it has a number that cannot be read so."""
    text = words.spellings(title).partition("\n")[0]
    if found := _SHARE.search(text):
        return 0.1 ** (int(found["power"]) if found["power"] else 1 + len(found["zeros"] or found["more"] or ""))
    share = next((share for pattern, share in words.FRACTIONS.items() if re.search(pattern, text)), 1.0)
    return None if _FACTOR.search(text) else share


def refuse_other_than_lengths(title: str) -> None:
    reasons = {
        tr("is a share of the whole lift"): words.says(r"%|percent|prozent|normali[sz]|normiert|relative", title),
        tr("is in radians"): words.says(r"\brad\b", title),
        tr("holds diameters"): words.says(words.DIAMETER, title),
        tr("has a factor, which may multiply or divide"): share_in(title) is None,
    }
    for reason in (reason for reason, holds in reasons.items() if holds):
        raise Ambiguous(
            "scale",
            tr("The column {title} {reason}. How much lift is one unit of it?", title=shown(title), reason=reason),
        )


def unknown_unit(title: str) -> bool:
    """Whether it has a word in brackets, as a unit stands, that is none that we know."""
    bracketed = re.search(r"[(\[][^)\]]*[^\W\d][^)\]]*[)\]]", title)
    return bool(bracketed and not _named("unit", title) and not words.says(words.DEGREES, title))


def plain_degrees(angles: list[float]) -> str:
    reach = max(angles) - min(angles)
    if reach < 7:
        raise Ambiguous(
            "angle", tr("The angles span only {reach:g}: they may be radians or degrees.", reach=reach), ANGLES
        )
    if reach > 400:
        raise Ambiguous(
            "angle", tr("The angles span {reach:g}°: they may be of the crank or the cam.", reach=reach), ANGLES
        )
    return "cam"


def plain_millimetres(lifts: list[float]) -> str:
    if (stroke := max(lifts) - min(lifts)) < 1:
        raise Ambiguous(
            "unit", tr("The lift is only {stroke:g}: it may be in mm, metres or inches.", stroke=stroke), UNITS
        )
    return "mm"
