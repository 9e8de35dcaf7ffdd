"""Text as rows of cells, whatever separates them."""

from __future__ import annotations

import csv
import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby

from ...core.design.declaration import MAX_POINTS
from ...core.errors import DesignError
from ...core.language import joined, tr
from .containers import json_table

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
        return index in self.numeric

    def number(self, index: int) -> float:
        """Of a cell that `has` one."""
        return float(re.sub("[dD]", "e", NUMBER.sub(r"\1", self.cell(index)).replace(",", ".")))

    @cached_property
    def numeric(self) -> tuple[int, ...]:
        return tuple(index for index, cell in enumerate(self.cells) if NUMBER.fullmatch(cell))


def split_rows(text: str) -> tuple[list[Row], list[Row]]:
    """Lines as cells, and comments likewise, since one of them may hold the column titles."""
    if found := json_table(text):  # whose entries count as its lines
        return [Row(number, cells) for number, cells in enumerate([found[0], *found[1]]) if cells], [
            Row(0, [remark]) for remark in found[2]
        ]
    lines = unicodedata.normalize("NFKC", text).translate(_TIDY).splitlines()
    if len(lines) > MAX_LINES:
        raise DesignError(
            tr("The table has {count} lines; the limit is {max_points} rows.", count=len(lines), max_points=MAX_POINTS)
        )
    for number, line in enumerate(lines, 1):
        if len(line) > MAX_LINE_LENGTH:
            raise DesignError(
                tr(
                    "Line {number} is longer than the limit of {max_line_length} characters.",
                    number=number,
                    max_line_length=MAX_LINE_LENGTH,
                )
            )
    bare = [re.sub(r"^\s*[(\[{]([^()\[\]{}]*)[)\]}][,;]?\s*$", r"\1", _COMMENT.sub("", line)) for line in lines]
    figures = [line for line in bare if re.search(r"\d[^\d\s;|]*[\s;|]+\D*\d|\d\"?,\"?[-+.\d]", line)]

    def mostly(pattern: str) -> bool:
        return 2 * sum(bool(re.search(pattern, line.strip())) for line in figures) > len(figures)

    separator = next((mark for mark in ";|" if mostly(re.escape(mark) + r".*\d")), "")
    if not separator and mostly(r"\t") and not any(re.search(r"\d +[-+.\d]", line) for line in figures):
        separator = "\t"
    if not separator and not mostly(r"[\d°a-z\"] *\s\"?[-+.\d]"):
        separator = ","

    rows = _separated(bare, separator)
    if not any(len(row.numeric) > 1 for row in rows):  # a note with a number in it can hide the true separator
        others = ((_separated(bare, mark), mark) for mark in (",", ";", "\t", ""))
        rows, separator = next(
            (pair for pair in others if 2 * sum(len(r.numeric) > 1 for r in pair[0]) > len(rows)), (rows, separator)
        )
    remarks = [
        Row(n, _cells(line.strip().lstrip("#/%!*; "), separator))
        for n, line in enumerate(lines, 1)
        if (n <= 200 or n > len(lines) - 50) and not bare[n - 1].strip()
    ]
    return rows, remarks


def _separated(lines: list[str], separator: str) -> list[Row]:
    rows = (Row(number, _cells(line, separator)) for number, line in enumerate(lines, 1))
    return [row for row in rows if any(row.cells)]


def _cells(line: str, separator: str) -> list[str]:
    """Without a separator, spaces part them."""
    if separator:
        found = next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])
        return [cell.strip().lstrip("'") for cell in found]
    if not re.match(r"\s*\"?[-+.\d]", line) and len(wide := re.split(r"\s{2,}|\t", line.strip())) > 1:
        return wide  # titles of several words
    joined = _UNIT_AFTER_SPACE.sub("", re.sub(r"\s+(?=[(\[])", "_", line.strip()))
    return [cell.strip("\"'").rstrip(",;") for cell in joined.split()]


def lines_in_words(lines: Iterable[int]) -> str:
    """Such as "lines 1 to 3 and 40"."""
    numbers = sorted(set(lines))
    runs = [[line for _, line in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0])]
    parts = [str(run[0]) if len(run) == 1 else tr("{first} to {last}", first=run[0], last=run[-1]) for run in runs]
    parts = [*parts[:8], tr("{count} more", count=sum(map(len, runs[8:])))] if parts[9:] else parts
    return tr("lines {numbers}", numbers=joined(parts)) if numbers[1:] else tr("line {number}", number=parts[0])
