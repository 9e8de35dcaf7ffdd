"""Tables as text."""

from __future__ import annotations

import csv
import io
import math
from collections.abc import Sequence

from ..core.errors import DesignError
from ..core.geometry.arrays import Array
from ..core.language import tr
from ..core.views.tables import Column

SEPARATORS = {",": ",", "comma": ",", ";": ";", "semicolon": ";", "\t": "\t", "tab": "\t", " ": " ", "space": " "}


def _number(value: float, digits: int) -> str:
    """So many decimals, and so many digits of anything smaller than one."""
    if not math.isfinite(value):
        return ""
    places = min(max(digits, digits - 1 - math.floor(math.log10(abs(value) or 1))), 12)
    return f"{round(value, places) + 0.0:.{places}f}".rstrip("0").rstrip(".")


def csv_text(table: Sequence[Column], separator: str, decimal_comma: bool, digits: int = 6) -> str:
    if separator not in SEPARATORS:
        raise DesignError(
            tr("separator must be comma, semicolon, tab or space, not {separator!r}.", separator=separator)
        )
    if decimal_comma and SEPARATORS[separator] == ",":
        raise DesignError(tr("A decimal comma needs another separator than the comma."))
    text = io.StringIO()
    writer = csv.writer(text, delimiter=SEPARATORS[separator])
    writer.writerow(f"{name}[{unit.replace('²', '^2').replace('³', '^3')}]" for name, unit, _ in table)
    for row in zip(*(column.values.tolist() for column in table), strict=True):
        writer.writerow(_number(value, digits).replace(".", "," if decimal_comma else ".") for value in row)
    return text.getvalue()


def points_text(points: Array) -> str:
    """x, y and z with tabs between and no header, which CAD systems read as a curve through points."""
    return "".join("\t".join(f"{round(value, 6) + 0.0:.6f}" for value in point) + "\r\n" for point in points.tolist())
