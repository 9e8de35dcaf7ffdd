"""Adding, removing and reordering an object's segments, with their expressions."""

from __future__ import annotations

import re
from collections.abc import Sequence

import FreeCAD as App

from ..core.design.declaration import Values
from .cam import store_design
from .storage import SEGMENT_PROPERTY, read_design


def bound_keys(obj: App.DocumentObject) -> set[tuple[int, str]]:
    """Pairs of segment index and key, such as (0, "span"), that an expression drives."""
    matches = (SEGMENT_PROPERTY.fullmatch(name.lstrip(".")) for name, _ in obj.ExpressionEngine)
    return {(int(match[1]) - 1, match[2].lower()) for match in matches if match}


def rearrange(obj: App.DocumentObject, order: Sequence[int | Values]) -> None:
    """Make the motion these segments: each the index of a present one, or a new one.

    Expressions in the document go on meaning the segments they meant. One that reads a removed segment is dropped
    and leaves its last value.
    """
    data = read_design(obj)
    numbers = {old + 1: new for new, old in enumerate(order, 1) if isinstance(old, int)}
    owner = rf"(?<![\w.])(?:{obj.Name}|{re.escape(obj.Label)}|<<{re.escape(obj.Label)}>>)\."
    moved = []
    for holder in {obj, *obj.InList}:
        reference = re.compile(
            rf"({owner}{r'|(?<![^-+*/^%(,;?:=<> ])[.]?' if holder is obj else ''})Segment(\d+)(?=[A-Z])"
        )
        for name, expression in holder.ExpressionEngine:
            texts = [name if holder is obj else "", expression]
            mentioned = {int(match[2]) for text in texts for match in reference.finditer(text)}
            if all(numbers.get(number) == number for number in mentioned):
                continue
            holder.setExpression(name, None)
            if mentioned <= numbers.keys():
                path, formula = (reference.sub(lambda m: f"{m[1]}Segment{numbers[int(m[2])]}", text) for text in texts)
                moved.append((holder, path or name, formula))
    store_design(obj, data | {"motion": [data["motion"][item] if isinstance(item, int) else item for item in order]})
    for holder, path, formula in moved:
        holder.setExpression(path, formula)
