"""Write the drawing's templates: a frame for each size of sheet, with the title block of ISO 7200."""

from __future__ import annotations

from pathlib import Path

from CamWorkbench.core.design.parameters import SHEETS
from CamWorkbench.core.language import Wording, languages, tr, worded_as, wording
from CamWorkbench.core.sheets.layout import FRAME, TITLE_BLOCK
from CamWorkbench.core.views.graphics import text_width
from CamWorkbench.drawing.title_block import template_path

# The name, caption and first text of each field, and its box in mm from the block's upper left corner.
FIELDS = (
    ("Department", "Responsible department", "-", 0, 0, 36, 9),
    ("TechnicalReference", "Technical reference", "-", 36, 0, 48, 9),
    ("Creator", "Created by", "-", 84, 0, 48, 9),
    ("ApprovalPerson", "Approved by", "-", 132, 0, 48, 9),
    ("LegalOwner", "Legal owner", "-", 0, 9, 48, 18),
    ("DocumentType", "Document type", "Part drawing", 48, 9, 36, 9),
    ("DocumentStatus", "Document status", "In preparation", 84, 9, 30, 9),
    ("Title", "Title", "-", 48, 18, 66, 9),
    ("IdentificationNumber", "Identification number", "-", 114, 9, 66, 9),
    ("Revision", "Revision", "A", 114, 18, 12, 9),
    ("DateOfIssue", "Date of issue", "-", 126, 18, 26, 9),
    ("Language", "Language", "en", 152, 18, 13, 9),
    ("SheetNumber", "Sheet", "1/1", 165, 18, 15, 9),
)
_NAMESPACE = "http://www.freecadweb.org/wiki/index.php?title=Svg_Namespace"  # by which TechDraw knows the fields


def template(width: float, height: float) -> str:
    def box(x: float, y: float, across: float, down: float, weight: float) -> str:
        path = f"M{x:g} {y:g}h{across:g}v{down:g}h{-across:g}z"
        return f'<path d="{path}" fill="none" stroke="#000" stroke-width="{weight}"/>'

    inside, corner = complex(width, height) - sum(FRAME), complex(width, height) - FRAME[1] - TITLE_BLOCK
    size = f'width="{width:g}mm" height="{height:g}mm" viewBox="0 0 {width:g} {height:g}"'
    lines = [f'<svg xmlns="http://www.w3.org/2000/svg" xmlns:freecad="{_NAMESPACE}" {size}>']
    lines.append(box(FRAME[0].real, FRAME[0].imag, inside.real, inside.imag, 0.5))
    for name, caption, text, left, top, across, down in FIELDS:
        x, y, style = corner.real + left, corner.imag + top, 'style="font-family:sans-serif;font-size:{}px"'
        place = f'x="{x + 1:g}" y="{y + 7.4:g}"'
        small = min(2, round((across - 1.5) / text_width(tr(caption), 1), 1)) if wording().language != "en" else 2
        lines += [
            box(x, y, across, down, 0.25),
            f'<text x="{x + 1:g}" y="{y + 2.5:g}" {style.format(small)}>{tr(caption)}</text>',
            f'<text freecad:editable="{name}" {place} {style.format(4 if name == "Title" else 3)}>'
            f"<tspan {place}>{wording().language[:2] if name == 'Language' else tr(text)}</tspan></text>",
        ]
    return "\n".join(['<?xml version="1.0" encoding="UTF-8"?>', *lines, "</svg>", ""])


def templates() -> dict[str, str]:
    found: dict[str, str] = {}
    for language in languages():
        with worded_as(Wording(language)):
            found |= {str(template_path(name)): template(*size) for name, size in SHEETS.items()}
    return found


if __name__ == "__main__":
    for path, content in templates().items():
        Path(path).parent.mkdir(exist_ok=True)
        Path(path).write_text(content, encoding="utf-8")
