"""Bring the files in CamWorkbench/translations up to date with the source.

`CamDesign.ts` is the template. In each `CamDesign_CODE.ts`, new texts are added unfinished and old ones dropped.
"""

from __future__ import annotations

import ast
import runpy
from collections.abc import Iterator, Mapping
from pathlib import Path
from xml.sax.saxutils import escape

from CamWorkbench import resources
from CamWorkbench.core.cams.table import TYPES
from CamWorkbench.core.checks.parts import PARTS
from CamWorkbench.core.design.figures import FIGURES, SHAFT_FIGURES
from CamWorkbench.core.design.parameters import PARAMETERS, SEGMENT_PARAMETERS, choice_name
from CamWorkbench.core.design.shafts import AXIAL_POSITION, RULE_PARAMETERS, SHAFT_PARAMETERS
from CamWorkbench.core.language import TRANSLATIONS, catalogue, languages

TEMPLATE = TRANSLATIONS / "CamDesign.ts"
MARK = "<!-- Model-translated: no native speaker has checked it. -->"


def _texts() -> Iterator[str]:
    """The declared texts that reach `tr` as data, and then the literals given to it."""
    for parameter in (*PARAMETERS, *SEGMENT_PARAMETERS, *SHAFT_PARAMETERS, AXIAL_POSITION, *RULE_PARAMETERS):
        yield from (parameter.label, parameter.help, *map(choice_name, parameter.choices))
    yield from (figure.label for figure in (*FIGURES.values(), *SHAFT_FIGURES.values()))
    yield from (text for entry in TYPES.values() for text in entry[:2])
    yield from (*PARTS, *map(resources.example_title, resources.example_files()))
    yield from (field[1] for field in runpy.run_path(str(Path(__file__).with_name("update_templates.py")))["FIELDS"])
    for path in sorted(Path(resources.__file__).parent.rglob("*.py")):
        nodes = ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        calls = (n for n in nodes if isinstance(n, ast.Call) and getattr(n.func, "id", "") in ("tr", "translatable"))
        for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
            if isinstance(call.args[0], ast.Constant):
                yield str(call.args[0].value)


def texts() -> list[str]:
    return [text for text in dict.fromkeys(_texts()) if text]


def file_text(language: str = "", known: Mapping[str, str] | None = None, mark: str = "") -> str:
    lines = ['<?xml version="1.0" encoding="utf-8"?>', "<!DOCTYPE TS>", *filter(None, [mark])]
    lines += [f'<TS version="2.1" language="{language}">' if language else '<TS version="2.1">']
    lines += ["<context>", "<name>CamDesign</name>"]
    for text in texts():
        own = (known or {}).get(text)
        translation = f"<translation>{escape(own)}</translation>" if own else '<translation type="unfinished"/>'
        lines.append(f"<message><source>{escape(text)}</source>{translation}</message>")
    return "\n".join([*lines, "</context>", "</TS>", ""])


def files() -> dict[Path, str]:
    found = {TEMPLATE: file_text()}
    for language in languages()[1:]:
        path = TRANSLATIONS / f"CamDesign_{language}.ts"
        found[path] = file_text(language, catalogue(language), MARK * (MARK in path.read_text(encoding="utf-8")))
    return found


if __name__ == "__main__":
    for path, content in files().items():
        path.write_text(content, encoding="utf-8")
