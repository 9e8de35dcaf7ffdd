"""Text as rows of cells, whatever separates them."""

from __future__ import annotations

import csv
import re
import unicodedata
from dataclasses import dataclass

from ...core.design.declaration import MAX_POINTS
from ...core.errors import DesignError

MAX_LINES, MAX_LINE_LENGTH = 5 * MAX_POINTS, 2000

_COMMENT = re.compile(r"^\s*(?:[%!*]|;\s*[^\W\d]).*|(?:#|//).*")
NUMBER = re.compile(r"([-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:[eEdD][-+]?\d+)?)\s*(°|deg|rad|mm|m|in|\")?")
_UNIT_AFTER_SPACE = re.compile(r"(?<=\d) (?=(?:°|deg|rad|mm|m|in)(?:\s|$))")
_TIDY = str.maketrans({"\u2212": "-", "\u2013": "-", "\u00a0": " ", "\u202f": " ", "\u200b": None, "\ufeff": None})


@dataclass(frozen=True)
class Row:
    line: int
    cells: list[str]

    def cell(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""

    def has(self, index: int) -> bool:
        return bool(NUMBER.fullmatch(self.cell(index)))

    def number(self, index: int) -> float:
        """Of a cell that `has` one."""
        return float(re.sub("[dD]", "e", NUMBER.sub(r"\1", self.cell(index)).replace(",", ".")))

    @property
    def numeric(self) -> tuple[int, ...]:
        return tuple(index for index in range(len(self.cells)) if self.has(index))


def split_rows(text: str) -> tuple[list[Row], list[Row]]:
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
        if (
            not separator
            and not re.match(r"\s*\"?[-+.\d]", line)
            and len(wide := re.split(r"\s{2,}|\t", line.strip())) > 1
        ):
            return wide  # titles of several words
        if not separator:
            return [
                cell.strip("\"'").rstrip(",;")
                for cell in _UNIT_AFTER_SPACE.sub("", re.sub(r"\s+(?=[(\[])", "_", line.strip())).split()
            ]
        return [
            cell.strip().lstrip("'")
            for cell in next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])
        ]

    rows = [Row(number, cells(line)) for number, line in enumerate(bare, 1)]
    remarks = [
        Row(n, cells(line.strip().lstrip("#/%!*; ")))
        for n, line in enumerate(lines[:200], 1)
        if not bare[n - 1].strip()
    ]
    return [row for row in rows if any(row.cells)], remarks
