"""The design file: JSON text to and from its content."""

from __future__ import annotations

import json
import re
from typing import Any

from ..core.design.checked import DesignData
from ..core.design.declaration import shown
from ..core.design.shafts import check_design
from ..core.errors import DesignError
from ..core.language import tr
from .files import PathLike, read_text

MAX_NESTING = 16
_STRING_OR_BRACKET = re.compile(r'"(?:[^"\\\n]|\\.)*"?|[\[\]{}]')


def read_design(path: PathLike) -> DesignData:
    """The checked content of a design file."""
    check_design(data := read_json(path))
    return dict(data)


def read_json(path: PathLike) -> Any:
    text = read_text(path)
    if not text.strip():
        raise DesignError(tr("{path} is empty.", path=path))
    _refuse_deep_nesting(text)
    try:
        return json.loads(text, object_pairs_hook=_without_repeats, parse_int=_integer)
    except json.JSONDecodeError as problem:
        raise DesignError(
            tr(
                "{path}, line {lineno}, column {colno}: not JSON ({msg}).",
                path=path,
                lineno=problem.lineno,
                colno=problem.colno,
                msg=problem.msg,
            )
        ) from None


def design_text(data: DesignData) -> str:
    """JSON with one line for each section, segment and rule."""
    return _object_text(data, "") + "\n"


def _object_text(data: DesignData, indent: str) -> str:
    def entry(key: str, value: Any) -> str:
        start, inner = f"{indent}  {json.dumps(key)}: ", indent + "    "
        if key not in ("motion", "cams", "rules") or not value:
            return start + json.dumps(value)
        items = (inner + (_object_text(item, inner) if key == "cams" else json.dumps(item)) for item in value)
        return start + "[\n" + ",\n".join(items) + f"\n{indent}  ]"

    return "{\n" + ",\n".join(entry(*item) for item in data.items()) + f"\n{indent}}}"


def _integer(digits: str) -> int | float:
    return int(digits) if len(digits) < 16 else float(digits)


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for key, value in pairs:
        if key in found:
            raise DesignError(tr("The key {key} is given twice.", key=shown(key)))
        found[key] = value
    return found


def _refuse_deep_nesting(text: str) -> None:
    depth = 0
    for match in _STRING_OR_BRACKET.finditer(text):
        depth += {"[": 1, "{": 1, "]": -1, "}": -1}.get(match[0], 0)
        if depth > MAX_NESTING:
            line = text.count("\n", 0, match.start()) + 1
            raise DesignError(
                tr(
                    "Line {line}: brackets are nested deeper than the limit of {max_nesting}.",
                    line=line,
                    max_nesting=MAX_NESTING,
                )
            )
