"""Write CamWorkbench/translations/CamDesign.ts, the template from which Qt Linguist makes a translation."""

from __future__ import annotations

import ast
from pathlib import Path
from xml.sax.saxutils import escape

from CamWorkbench import resources
from CamWorkbench.core.cams.table import TYPES
from CamWorkbench.core.design.figures import FIGURES, SHAFT_FIGURES
from CamWorkbench.core.design.parameters import PARAMETERS, SEGMENT_PARAMETERS, choice_name
from CamWorkbench.core.design.shafts import AXIAL_POSITION, SHAFT_PARAMETERS
from CamWorkbench.core.language import TRANSLATIONS
from CamWorkbench.core.views.charts import CHART_KINDS

TEMPLATE = TRANSLATIONS / "CamDesign.ts"


def template() -> str:
    """The literals given to `tr`, and the declared texts that reach it as data."""
    texts = {title for title, _ in CHART_KINDS.values()} | {
        figure.label for figure in (*FIGURES.values(), *SHAFT_FIGURES.values())
    }
    texts |= {text for starter in TYPES.values() for text in starter[:2]}
    for parameter in (*PARAMETERS, *SEGMENT_PARAMETERS, *SHAFT_PARAMETERS, AXIAL_POSITION):
        texts |= {parameter.label, parameter.help, *map(choice_name, parameter.choices)}
    for path in Path(resources.__file__).parent.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("tr", "translatable"):
                texts |= {str(argument.value) for argument in node.args if isinstance(argument, ast.Constant)}
    messages = "".join(
        f'<message><source>{escape(text)}</source><translation type="unfinished"/></message>\n'
        for text in sorted(texts)
    )
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n<TS version="2.1">\n'
    return f"{head}<context>\n<name>CamDesign</name>\n{messages}</context>\n</TS>\n"


if __name__ == "__main__":
    TEMPLATE.parent.mkdir(exist_ok=True)
    TEMPLATE.write_text(template(), encoding="utf-8")
