"""Tables that come as JSON or as a workbook."""

from __future__ import annotations

import io
import json
import re
import warnings
import zipfile
from itertools import islice, zip_longest
from typing import Any

from ...core.design.declaration import MAX_POINTS, shown, suggestion
from ...core.errors import Ambiguous, DesignError
from ...core.language import tr
from ...requirements import require
from ..files import PathLike, decoded, read_bytes

MAX_UNPACKED = 64 * 2**20  # bytes in a workbook


def _text(value: Any) -> str:
    return "" if value is None else repr(value) if isinstance(value, float) else str(value)


def json_table(text: str) -> tuple[list[str], list[list[str]], list[str]] | None:
    """Titles, rows and remarks of a list of numbers, pairs or objects, or of lists side by side; else None."""
    try:
        data = json.loads(text) if text.lstrip()[:1] in ("[", "{") else None
    except (ValueError, RecursionError):
        return None
    remarks: list[str] = []
    while isinstance(data, dict):
        remarks += [f"{key} {value}"[:200] for key, value in data.items() if isinstance(value, str)][:50]
        parts = {key: value for key, value in data.items() if isinstance(value, list | dict) and value}
        columns = {
            key: value
            for key, value in parts.items()
            if isinstance(value, list) and not isinstance(value[0], list | dict)
        }
        if len(columns) > 1 and len(columns) == len(parts):
            data = [dict(zip(columns, row, strict=True)) for row in zip_longest(*columns.values())]
        elif len(parts) == 1:
            (data,) = parts.values()
        elif not parts:
            data = [*map(list, data.items())]
        else:
            raise DesignError(
                tr(
                    "The JSON holds several lists: {parts}. Keep only that of the points.",
                    parts=shown(", ".join(parts)),
                )
            )
    if not isinstance(data, list):
        return None
    if len(data) > MAX_POINTS + 1:
        raise DesignError(
            tr("The table has {count} rows; the limit is {max_points}.", count=len(data), max_points=MAX_POINTS)
        )
    titles = list(dict.fromkeys(key for entry in data if isinstance(entry, dict) for key in entry))[:50]
    rows = (
        [*map(entry.get, titles)] if isinstance(entry, dict) else entry if isinstance(entry, list) else [entry]
        for entry in data
    )
    return titles, [[_text(value)[:80] for value in row[:50]] for row in rows], remarks


def table_text(path: PathLike, sheet: str | None = None) -> str:
    """A file's text; of a workbook, one sheet with a line for each row."""
    raw = read_bytes(path)
    if raw.startswith(b"\xd0\xcf\x11\xe0"):
        raise DesignError(tr("{path} is in Excel's old format. Save it as xlsx or CSV.", path=path))
    if not raw.startswith(b"PK\x03\x04"):
        return decoded(raw, path)
    require("openpyxl")
    try:
        sheets = _sheets(raw)
    except DesignError:
        raise
    except Exception:  # a damaged workbook raises whatever its broken part does
        raise DesignError(tr("{path} is not a workbook that can be read. Save it as xlsx or CSV.", path=path)) from None
    filled = [
        name for name, rows in sheets.items() if sum(any(isinstance(v, int | float) for v in row) for row in rows) > 3
    ]
    if sheet is not None and sheet not in sheets:
        raise DesignError(
            tr("{path} has no sheet {sheet}{hint}", path=path, sheet=shown(sheet), hint=suggestion(sheet, sheets))
        )
    if sheet is None and filled[1:]:
        raise Ambiguous(
            "sheet", tr("The sheets {shown} all hold numbers.", shown=", ".join(map(shown, filled))), filled
        )
    rows = sheets.get(sheet or next(iter(filled), ""), [])
    return "\n".join("|".join(re.sub(r"[\s|;]", " ", _text(value)) for value in row) for row in rows)


def _sheets(raw: bytes) -> dict[str, list[tuple[Any, ...]]]:
    import openpyxl

    if sum(part.file_size for part in zipfile.ZipFile(io.BytesIO(raw)).infolist()) > MAX_UNPACKED:
        raise DesignError(
            tr("The workbook holds more than the limit of {max_unpacked} MiB.", max_unpacked=MAX_UNPACKED // 2**20)
        )
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # on styles and extensions, which are not read
        found = {}
        for sheet in openpyxl.load_workbook(io.BytesIO(raw), read_only=True, data_only=True).worksheets:
            sheet.reset_dimensions()  # which some programs write wrongly
            found[sheet.title] = [row[:50] for row in islice(sheet.iter_rows(values_only=True), 5 * MAX_POINTS + 1)]
        return found
