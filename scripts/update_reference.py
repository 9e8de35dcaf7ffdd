"""Write docs/parameters.md from the declarations of parameters and figures."""

from __future__ import annotations

import json
from pathlib import Path

from CamWorkbench.core.design.declaration import Parameter, camel_case, plain
from CamWorkbench.core.design.figures import FIGURES
from CamWorkbench.core.design.parameters import PARAMETERS, SEGMENT_PARAMETERS

PAGE = Path(__file__).parents[1] / "docs" / "parameters.md"
_INTRODUCTION = """# Parameters and figures

`scripts/update_reference.py` writes this page from the declarations in the code.

"span" and "lift" stand for the motion's own units: degrees or, on a linear cam, mm of travel; and mm or, for an
oscillating follower, degrees. A key that may be `"auto"` says in its description what is then chosen.
"""
_TITLES = {
    "cam": "cam",
    "follower": "follower, or linkage on a cam-linkage",
    "motion": "motion: each segment",
    "limits": "limits",
    "loads": "loads",
}


def _row(parameter: Parameter) -> str:
    default = "required" if parameter.required else f"`{json.dumps(plain(parameter.default))}`"
    choices = f" One of {', '.join(f'`{choice}`' for choice in parameter.choices)}." if parameter.choices else ""
    unit = parameter.unit.replace("*", "·")
    return f"| `{parameter.key}` | {unit} | {default} | {parameter.help}{choices} | {parameter.scope() or 'always'} |"


def page() -> str:
    lines = [_INTRODUCTION]
    for section, title in _TITLES.items():
        lines += [f"## {title}\n", "| Key | Unit | Default | Meaning | Applies when |", "|" + " --- |" * 5]
        lines += [*(_row(p) for p in (*PARAMETERS, *SEGMENT_PARAMETERS) if p.section == section), ""]
    lines += [
        "## Figures\n",
        "A report lists those that apply, after the sizes that may be automatic, such as `base_radius`.\n",
        "| Figure | Result property | Unit | Meaning |",
        "|" + " --- |" * 4,
    ]
    lines += [
        f"| `{key}` | `{camel_case(key)}` | {f.unit.replace('*', '·')} | {f.label}. {f.help} |"
        for key, f in FIGURES.items()
    ]
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
