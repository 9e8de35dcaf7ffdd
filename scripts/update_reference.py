"""Write docs/parameters.md from the declarations of parameters and figures."""

from __future__ import annotations

import json
from dataclasses import replace
from pathlib import Path

from CamWorkbench.core.design.declaration import Parameter, camel_case, plain
from CamWorkbench.core.design.figures import FIGURES, SHAFT_FIGURES
from CamWorkbench.core.design.parameters import PARAMETERS, SEGMENT_PARAMETERS
from CamWorkbench.core.design.shafts import AXIAL_POSITION, RULE_PARAMETERS, SHAFT_PARAMETERS

PAGE = Path(__file__).parents[1] / "docs" / "parameters.md"
_INTRODUCTION = """# Parameters and figures

`scripts/update_reference.py` writes this page from the declarations in the code.

"span" and "lift" stand for the motion's own units: degrees or, on a linear cam, mm of travel; and mm or, for an
arm that drives no slider, degrees; "load" is then N or N·mm.
A key that may be `"auto"` says in its description what is then chosen.
"""
_TITLES = {
    "cam": "cam",
    "follower": "follower, or linkage on a cam-linkage",
    "output": "output: a tool that the arm drives",
    "motion": "motion: each segment",
    "limits": "limits",
    "loads": "loads",
    "drawing": "drawing: what the workshop is told",
    "shaft": "shaft: what its cams share",
    "member": "cams: each cam of a shaft, besides its `name` and the sections above",
    "rule": "rules: each rule of a shaft, besides the names `cam` and `other`",
}
_MEMBER = replace(AXIAL_POSITION, section="member")
_ALL = *PARAMETERS, *SEGMENT_PARAMETERS, *SHAFT_PARAMETERS, _MEMBER, *RULE_PARAMETERS


def _row(parameter: Parameter) -> str:
    default = "required" if parameter.required else f"`{json.dumps(plain(parameter.default))}`"
    choices = f" One of {', '.join(f'`{choice}`' for choice in parameter.choices)}." if parameter.choices else ""
    unit = parameter.unit.replace("*", "·")
    return f"| `{parameter.key}` | {unit} | {default} | {parameter.help}{choices} | {parameter.scope() or 'always'} |"


def page() -> str:
    lines = [_INTRODUCTION]
    for section, title in _TITLES.items():
        lines += [f"## {title}\n", "| Key | Unit | Default | Meaning | Applies when |", "|" + " --- |" * 5]
        lines += [*(_row(p) for p in _ALL if p.section == section), ""]
    for title, note, figures in (
        ("Figures", "A report lists those that apply, after the sizes that may be automatic.", FIGURES),
        ("Figures of a shaft", "They need at least one cam with loads.", SHAFT_FIGURES),
    ):
        lines += [f"## {title}\n", f"{note}\n", "| Figure | Result property | Unit | Meaning |", "|" + " --- |" * 4]
        for key, f in figures.items():
            lines.append(f"| `{key}` | `{camel_case(key)}` | {f.unit.replace('*', '·')} | {f.label}. {f.help} |")
        lines.append("")
    return "\n".join(lines)


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
